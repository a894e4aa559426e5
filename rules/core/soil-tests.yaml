# Results of soil tests, and the project's own values for what they would give.
- {input: fines, for: layer, unit: "%", min: 0%, max: 100%, label: {ja: 細粒分含有率, en: Fines content}}
- {input: fines, for: spt, unit: "%", min: 0%, max: 100%, label: {ja: 細粒分含有率, en: Fines content}}
- {input: clay_fraction, for: layer, unit: "%", min: 0%, max: 100%, label: {ja: 粘土分含有率, en: Clay content}}
- {input: clay_fraction, for: spt, unit: "%", min: 0%, max: 100%, label: {ja: 粘土分含有率, en: Clay content}}
- {input: plasticity_index, for: layer, min: 0, label: {ja: 塑性指数, en: Plasticity index}}
- {input: plasticity_index, for: spt, min: 0, label: {ja: 塑性指数, en: Plasticity index}}
- {input: alluvial, for: layer, type: flag, default: true, label: {ja: 沖積層またはそれより新しい層か, en: Whether the layer is alluvial or younger}}
- {input: reclaimed, for: layer, type: flag, label: {ja: 埋立土・盛土か, en: Whether the layer is reclaimed or filled ground}}
- {input: friction_angle, for: layer, unit: deg, min: 0 deg, max: 50 deg, label: {ja: 内部摩擦角, en: Angle of internal friction}}
- {input: vs, for: layer, unit: m/s, min: 20 m/s, max: 4000 m/s, label: {ja: S波速度, en: Shear-wave speed}}
- {input: E0, for: layer, unit: kN/m2, above: 0 kN/m2, label: {ja: 孔内水平載荷試験または圧縮試験による変形係数, en: Modulus from a borehole or compression test}}
- {input: E_ps, for: layer, unit: kN/m2, above: 0 kN/m2, label: {ja: PS検層によるヤング係数, en: Young's modulus from PS logging}}
- {input: kh, for: layer, unit: kN/m3, min: 0 kN/m3, label: {ja: 水平地盤反力係数（線形）, en: Linear subgrade coefficient}}
- {input: kh_reduction, for: layer_level, min: 0, max: 1, label: {ja: 液状化による水平地盤反力の低減係数, en: Factor on the soil springs in liquefaction}}
- {input: cyclic_strain, for: layer_level, unit: "%", min: 0%, max: 30%, label: {ja: 液状化時の繰返しせん断ひずみ, en: Cyclic shear strain in liquefaction}}

- define: core/made-ground
  title: {ja: 埋立土・盛土である, en: Reclaimed or filled ground}
  for: layer
  value: soil == "fill" or given_or(reclaimed, false)

- define: core/has-fines-data
  title: {ja: 細粒分含有率の試験値がある, en: The layer or one of its tests has a fines content}
  for: layer
  value: given(fines) or any(given(test.fines) for test in stratum_spts)

- define: core/least-fines
  title: {ja: 層内で最小の細粒分含有率, en: Least fines content among a layer's tests}
  for: layer
  supplies: fines
  when: any(given(test.fines) for test in stratum_spts)
  value: min(test.fines for test in stratum_spts if given(test.fines))
  assumption:
    ja: 細粒分含有率のない深さには、同じ層の試験値の最小値を用いた。
    en: A depth with no fines content takes the least among the tests in its layer.
  examples:
    - given: {spt: [{depth: 3 m, n_value: 5, fines: 12%}, {depth: 4 m, n_value: 5}, {depth: 5 m, n_value: 5, fines: 30%}]}
      expect: {value: 12%}
