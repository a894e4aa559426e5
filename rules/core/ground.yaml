- {input: groundwater, for: boring, unit: m, label: {ja: 地下水位（孔口からの深さ）, en: Depth of the water table}}
- {input: elevation, for: boring, unit: m, label: {ja: 孔口標高, en: Elevation of the boring's ground level}}

- {input: top, key: "-", for: layer, unit: m, label: {ja: 上端深度, en: Depth of the top}}
- {input: bottom, key: "-", for: layer, unit: m, label: {ja: 下端深度, en: Depth of the bottom}}
- {input: length, key: "-", for: layer, unit: m, label: {ja: 層厚, en: Thickness}}
- {input: top, key: "-", for: span, unit: m, label: {ja: 上端深度, en: Depth of the top}}
- {input: bottom, key: "-", for: span, unit: m, label: {ja: 下端深度, en: Depth of the bottom}}
- {input: length, key: "-", for: span, unit: m, label: {ja: 長さ, en: Length}}
- {input: slice_top, key: "-", for: span, unit: m, fallback: top, label: {ja: 判定区間の上端深度, en: Top of the slice that is assessed as one}}
- {input: slice_bottom, key: "-", for: span, unit: m, fallback: bottom, label: {ja: 判定区間の下端深度, en: Bottom of the slice that is assessed as one}}
- {input: n_value, key: "-", for: span, label: {ja: N値, en: N-value}}
- {input: depth, key: "-", for: spt, unit: m, label: {ja: 試験深度（貫入量の中央）, en: Depth of the middle of the test}}
- {input: n_value, for: spt, min: 0, label: {ja: N値, en: N-value}}

- input: soil
  for: layer
  label: {ja: 土質, en: Soil class}
  choices:
    gravel: {ja: 礫, en: gravel}
    sand: {ja: 砂, en: sand}
    silt: {ja: シルト, en: silt}
    clay: {ja: 粘土, en: clay}
    fill: {ja: 盛土, en: fill}
    organic: {ja: 有機質土, en: organic soil}
    rock: {ja: 岩, en: rock}
- input: acts_as
  for: layer
  label: {ja: 盛土・有機質土・岩を砂質土または粘性土とみなす指定, en: "Class that fill, organic soil or rock acts as"}
  choices:
    sandy: {ja: 砂質土, en: sand}
    cohesive: {ja: 粘性土, en: clay}
- {input: n_value, for: layer, min: 0, label: {ja: N値, en: N-value}}
- {input: qu, for: layer, unit: kN/m2, min: 0 kN/m2, max: 500 N/mm2, label: {ja: 一軸圧縮強さ, en: Unconfined compressive strength}}
- {input: qc, for: layer, unit: kN/m2, min: 0 kN/m2, label: {ja: コーン貫入抵抗, en: Cone resistance}}
- {input: unit_weight, for: layer, unit: kN/m3, min: 5 kN/m3, max: 35 kN/m3, label: {ja: 単位体積重量, en: Unit weight}}
- {input: soft, for: layer, type: flag, label: {ja: 軟弱な粘性土か, en: Whether the layer is soft}}
- {input: liquefiable, for: layer_level, type: flag, permanent_follows: level1, label: {ja: 液状化のおそれの有無, en: Whether the layer may liquefy}}

- input: analysis.qu_from_n
  for: building
  choices: [none, terzaghi-peck]
  default: none
  label: {ja: N値から qu を推定する相関式, en: Correlation that estimates qu from N}

- parameter: core/water-unit-weight
  title: {ja: 水の単位体積重量, en: Unit weight of water}
  value: 9.8 kN/m3

- formula: core/total-stress
  title: {ja: 深さ z の全上載圧, en: Total vertical stress at depth z}
  note: {ja: 地下水位が負なら、地表より上の水の重さを含める。, en: "A negative depth of the water table is water standing above the ground, and its weight counts."}
  of: [z]
  value: >
    sum(layer.unit_weight * layer.length for layer in within(boring.layers, 0[m], z))
    + water_unit_weight * max(min(z, 0[m]) - groundwater, 0[m])

- formula: core/effective-stress
  title: {ja: 深さ z の有効上載圧（静水圧）, en: "Effective vertical stress at depth z, under hydrostatic water"}
  of: [z]
  value: total_stress(z) - water_unit_weight * max(z - groundwater, 0[m])

- define: core/overburden
  title: {ja: 層中央の有効上載圧, en: Effective stress at the middle of a layer}
  for: layer
  steps:
    z: (top + bottom) / 2
  value: {formula: effective_stress(z), unit: kN/m2}
  examples:  # by hand: 18 × 5 - 9.8 × 3, and (18 - 9.8) × 5 under any depth of standing water
    - {given: {groundwater: 2 m, layers: [{bottom: 10 m, unit_weight: 18 kN/m3}]}, expect: {value: 60.6 kN/m2}}
    - {given: {groundwater: -3 m, layers: [{bottom: 10 m, unit_weight: 18 kN/m3}]}, expect: {value: 41 kN/m2}}
    - {given: {groundwater: 2 m}, expect: {value: unknown, missing: unit_weight}}

- define: core/stratum
  title: {ja: 一様な地層の範囲, en: Extent of the uniform stratum}
  note: {ja: 入力値がすべて同じで隣り合う層は、1つの地層として扱う。, en: Neighbouring layers with the same inputs count as one stratum.}
  for: layer
  steps:
    z_top: min(span.top for span in stratum_spans)
    z_bottom: max(span.bottom for span in stratum_spans)
  examples:
    - given: {layers: [{bottom: 2 m, n_value: 5}, {bottom: 3 m, n_value: 6}, {bottom: 5 m, n_value: 6}, {bottom: 9 m, n_value: 5}]}
      member: B/3
      expect: {z_top: 2 m, z_bottom: 5 m}

- define: core/soil-class
  title: {ja: 砂質土・粘性土の区分, en: "Sandy, cohesive or neither"}
  for: layer
  value: >
    "sandy" if soil in ("gravel", "sand") else "cohesive" if soil in ("silt", "clay")
    else given_or(acts_as, "neither")
  examples:
    - {given: {soil: gravel}, expect: {value: sandy}}
    - {given: {soil: fill}, expect: {value: neither}}
    - {given: {soil: fill, acts_as: cohesive}, expect: {value: cohesive}}
    - {expect: {value: unknown, missing: soil}}

- define: core/is-soft
  title: {ja: 軟弱な粘性土である, en: Soft cohesive or organic soil}
  for: layer
  value: (soil_class == "cohesive" or soil == "organic") and soft
  examples:
    - {given: {soil: sand}, expect: {value: false}}
    - {given: {soil: organic, soft: true}, expect: {value: true}}
    - {given: {soil: clay}, expect: {value: unknown, missing: soft}}

- define: core/cu
  title: {ja: 非排水せん断強さ, en: Undrained shear strength}
  for: layer
  value: qu / 2

- define: core/fine-soil-does-not-liquefy
  title: {ja: シルト・粘土は液状化しないとみなす, en: Silt and clay are taken not to liquefy}
  note:
    ja: 埋立土・盛土、低塑性の試験値がある層、いずれかのレベルで液状化の指定がある層には適用しない。
    en: Not for made ground, a layer that a test shows to be of low plasticity, or one flagged as liquefiable at some level.
  for: layer
  supplies: liquefiable
  when: >
    soil in ("silt", "clay") and not (made_ground or any(at.flagged_liquefiable for at in levels)
    or tested_as_lean(layer) or any(tested_as_lean(test) for test in stratum_spts))
  value: false
  assumption:
    ja: 指定のないシルト・粘土層は液状化しないものとした。
    en: Silt and clay with no flag are taken not to liquefy.

- formula: core/tested-as-lean
  title: {ja: 試験値があり、低塑性である, en: "A sample has been tested, and is of low plasticity"}
  of: [sample]
  value: (given(sample.plasticity_index) or given(sample.clay_fraction)) and aij2019.low_plasticity(sample)

- define: core/flagged-liquefiable
  title: {ja: 液状化するとの指定がある, en: The project flags the layer as liquefiable}
  for: layer_level
  value: given_or(stated(liquefiable), false)

- define: core/liquefies-by-other-flag
  title: {ja: レベル1の指定から液状化のおそれがあると分かる, en: A flag at level 1 shows that the layer may liquefy}
  for: layer_level
  value: any(at.flagged_liquefiable for at in layer.levels if at.level == "level1")

- define: core/liquefaction-is-flagged
  title: {ja: 液状化の有無が指定によって決まる, en: A flag decides whether the layer liquefies}
  for: layer_level
  value: given(stated(liquefiable)) or liquefies_by_other_flag

- define: core/level1-flag-carries-over
  title: {ja: レベル1で液状化する層は他のレベルでも液状化のおそれがある, en: A layer that liquefies at level 1 is liquefiable at the other levels}
  for: layer_level
  supplies: liquefiable
  when: liquefies_by_other_flag
  value: true

- define: core/qu-from-n
  title: {ja: N値による qu の推定（Terzaghi-Peck）, en: qu estimated from N (Terzaghi and Peck)}
  cite: Terzaghi & Peck, Soil Mechanics in Engineering Practice (1948)
  provenance: unverified
  note: {ja: qu = N/8 kgf/cm2。層内で最小の N値を用いる。, en: "qu = N/8 kgf/cm2, with the least N in the layer."}
  for: layer
  supplies: qu
  when: analysis.qu_from_n == "terzaghi-peck" and soil_class == "cohesive"
  steps:
    N: min(span.n_value for span in stratum_spans)
  value: {formula: N / 8, fitted: {}, unit: kgf/cm2}
  assumption:
    ja: qu の指定がない粘性土層は、N値から qu = N/8 kgf/cm2（Terzaghi-Peck）で推定した。
    en: Where a cohesive layer has no qu, it is estimated as N/8 kgf/cm2 (Terzaghi and Peck).
  examples:  # by hand: 4 / 8 × 98.0665
    - {given: {soil: clay, n_value: 4, analysis.qu_from_n: terzaghi-peck}, expect: {value: 49.03 kN/m2}}
    - {given: {soil: clay, n_value: 4}, expect: {value: unknown}}
