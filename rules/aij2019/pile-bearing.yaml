- input: tip_from_cone
  for: pile_type
  type: flag
  default: false
  label: {ja: 打込み杭の先端支持力をコーン貫入抵抗から求める, en: A driven pile's tip resistance is taken from the cone}

- table: aij2019/tip
  title: {ja: 極限先端支持力度, en: Ultimate tip resistance}
  clauses: [aij2019.tip-cast-in-place, aij2019.tip-preboring, aij2019.tip-inner-excavation, aij2019.tip-rotary, aij2019.tip-driven]
  provenance: secondary
  note:
    ja: セメントミルク工法はプレボーリングとして扱う。中掘りの 150N と 9000 はプレボーリングとの結合セル。η は閉塞効率、qc はコーン貫入抵抗と読む。
    en: >-
      Cement milk counts as preboring. Inner excavation shares its cells for 150 N and 9000 with preboring.
      η is read as the plugging factor, and qc as the cone resistance.
  keys: [method]
  columns: {per_N: kN/m2, clay_by_N: flag, per_cu: "", per_qc: "", cap: kN/m2, cap_by_plugging: flag}
  rows:
    earth_drill, all_casing, reverse, caisson: [120, false, 6, ~, 7500, false]
    preboring, cement_milk: [150, true, ~, ~, 9000, false]
    inner_excavation: [150, false, 6, ~, 9000, false]
    rotary: [150, true, ~, ~, 9000, true]
    driven: [300, false, 6, 0.7, 18000, false]
  examples:
    - {at: [earth_drill], expect: {per_N: 120, clay_by_N: false, per_cu: 6, cap: 7500, cap_by_plugging: false}}
    - {at: [preboring], expect: {per_N: 150, clay_by_N: true, cap: 9000, cap_by_plugging: false}}
    - {at: [inner_excavation], expect: {per_N: 150, clay_by_N: false, per_cu: 6, cap: 9000, cap_by_plugging: false}}
    - {at: [rotary], expect: {per_N: 150, clay_by_N: true, cap: 9000, cap_by_plugging: true}}
    - {at: [driven], expect: {per_N: 300, clay_by_N: false, per_cu: 6, per_qc: 0.7, cap: 18000, cap_by_plugging: false}}

- table: aij2019/skin
  title: {ja: 極限周面抵抗力度, en: Ultimate shaft resistance}
  clauses: [aij2019.skin-cast-in-place, aij2019.skin-preboring, aij2019.skin-inner-excavation, aij2019.skin-rotary, aij2019.skin-driven]
  provenance: secondary
  keys: [method]
  columns: {per_N: kN/m2, sand_cap: kN/m2, per_cu: "", clay_cap: kN/m2}
  rows:
    earth_drill, all_casing, reverse, caisson: [3.3, 165, 1, 100]
    preboring, cement_milk: [2.5, 125, 1, 125]
    inner_excavation: [1.5, 75, 0.4, 50]
    rotary: [2.0, 100, 0.5, 62.5]
    driven: [2.0, 100, 0.8, 100]

- table: aij2019/bearing-factor
  title: {ja: 極限支持力に乗じる係数, en: Share of the ultimate bearing capacity}
  cite: 6.1節、建研資料 表1.2.2-13
  provenance: secondary
  keys: [limit_state]
  rows: {serviceability: 1/3, damage: 1/1.5, ultimate: 1}

- parameter: aij2019/window-above
  title: {ja: 先端N値を平均する上方の範囲（先端径の倍数）, en: "Averaging window above the tip, in tip diameters"}
  cite: {ja: 要約に記載がないための本ツールの取り決め, en: "Our convention, since the summary gives none"}
  provenance: secondary
  value: 1

- parameter: aij2019/window-below
  title: {ja: 先端N値を平均する下方の範囲（先端径の倍数）, en: "Averaging window below the tip, in tip diameters"}
  cite: {ja: 要約に記載がないための本ツールの取り決め, en: "Our convention, since the summary gives none"}
  provenance: secondary
  value: 1

- define: aij2019/friction
  title: {ja: 周面抵抗を算入する土の区分, en: Class in which a layer gives friction}
  cite: 6.2節
  provenance: secondary
  note:
    ja: 要約に除外の定めはない。液状化層の摩擦は常時荷重に限って算入する。
    en: The summary states no exclusion. A liquefiable layer is counted for permanent loads only.
  for: layer_level
  value: '"none" if soil_class == "neither" or (level != "permanent" and liquefiable) else soil_class'

- id: aij2019/pile-bearing
  title: {ja: 単杭の鉛直支持力, en: Axial bearing of a single pile}
  cite: 6.1節・6.2節、建研資料 表1.2.2-13・14
  clauses: [aij2019.pile-bearing, aij2019.ultimate-bearing, aij2019.tip-cast-in-place,
    aij2019.tip-preboring, aij2019.tip-inner-excavation, aij2019.tip-rotary,
    aij2019.tip-driven, aij2019.skin-cast-in-place, aij2019.skin-preboring,
    aij2019.skin-inner-excavation, aij2019.skin-rotary, aij2019.skin-driven]
  provenance: secondary
  note:
    ja: >-
      要約には先端と周面の和の式がないため、慣用の Ru = qp·Ap + Rf とする。周長は軸部径による。
      0.7qc の脚注は欠けているので、安全側に、砂質土では N値の式と同じく η を乗じる。
    en: >-
      The summary does not print the sum, so the usual Ru = qp·Ap + Rf is taken, with the perimeter of the shaft.
      The footnote to 0.7qc is lost, so in sand it takes η as the formula from N does, on the safe side.
  force: shall
  for: pile_case
  when: axial >= 0[kN]
  steps:
    D: pile_type.diameter
    Dp: certified_bearing.Dp if given(certificate) else tip_diameter
    Ap: pi * Dp**2 / 4
    eta: tip_plugging
    qp_max: tip[method].cap * eta if tip[method].cap_by_plugging else tip[method].cap
    z_upper: z_tip - given_or(assumptions.window_above, window_above) * Dp
    z_lower: z_tip + given_or(assumptions.window_below, window_below) * Dp
    N_mean: >
      mean_N(z_upper, z_lower) if assumptions.tip_capping == "mean" else
      sum(min(span.n_value, tip[method].cap / tip[method].per_N) * span.length for span in within(spans, z_upper, z_lower))
      / (z_lower - z_upper)
    N_tip: given_or(assumptions.tip_n, N_mean)
    sandy_tip:
      formula: all(layer.soil_class == "sandy" for layer in at_tip)
      scope:
        - check: all(layer.soil_class != "neither" for layer in at_tip)
          reason: {ja: 先端地盤が砂質土でも粘性土でもない（acts_as で指定できる）, en: "the tip is in neither sandy nor cohesive soil (see acts_as)"}
    qp_soil: >
      tip[method].per_qc * (eta if sandy_tip else 1) * min(layer.qc for layer in at_tip) if tip_from_cone else
      tip[method].per_N * eta * N_tip if sandy_tip or (tip[method].clay_by_N and not sandy_tip) else
      tip[method].per_cu * min(layer.cu for layer in at_tip)
    qp: certified_bearing.qp if given(certificate) else min(qp_soil, qp_max)
    Rp: qp * Ap if level == "permanent" else on_firm_tip(qp * Ap)
    Ls: sum(layer.length for layer in shaft if layer.friction == "sandy")
    Lc: sum(layer.length for layer in shaft if layer.friction == "cohesive")
    tau_Ls: >
      sum(sum(min(skin[method].per_N * span.n_value, skin[method].sand_cap) * span.length for span in layer.spans)
      for layer in shaft if layer.friction == "sandy")
      if assumptions.shaft_capping == "each" else
      min(skin[method].per_N * sum(sum(span.n_value * span.length for span in layer.spans) for layer in shaft if layer.friction == "sandy"),
      skin[method].sand_cap * Ls)
    tau_Lc: >
      sum(min(skin[method].per_cu * layer.cu, skin[method].clay_cap) * layer.length for layer in shaft if layer.friction == "cohesive")
      if assumptions.shaft_capping == "each" else
      min(skin[method].per_cu * sum(layer.cu * layer.length for layer in shaft if layer.friction == "cohesive"), skin[method].clay_cap * Lc)
    psi: certificate.perimeter if given(certificate) else pi * D
    Rf: certified_bearing.Rf if given(certificate) else (tau_Ls + tau_Lc) * psi
    Ru: >
      certified_bearing if given(certificate) else
      (tested_resistance if level == "permanent" else on_firm_tip(despite_liquefaction(tested_resistance))) if load_tested else
      Rp if assumptions.ignore_friction else
      Rp + Rf - pile_node.displaced + pile_node.bearing if given(node.depths) else Rp + Rf
    W: deducted_weight if assumptions.deduct_weight else 0[kN]
    Ra: given_or(assumptions.capacity, bearing_factor[limit_state] * Ru - W)
  require:
    - axial <= Ra
    - when: adopts_bearing and axial > recomputed(Ra) and axial <= Ra
      check: axial <= recomputed(Ra)
      otherwise: manual
      label: {ja: 設計者の仮定によってのみ満足している, en: met only on the applicant's own assumptions}
  examples:
    # By hand: 120 × 50 × 0.7854 = 4712 kN; (3.3 × 20 × 10 + 75 × 6 + 165 × 2) × 3.1416 = 4524 kN.
    - given: &ground
        {method: earth_drill, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, level: permanent, axial: 3070 kN,
         layers: [{bottom: 12 m, soil: sand, n_value: 20, liquefiable: true}, {bottom: 18 m, soil: clay, n_value: 9, qu: 150 kN/m2},
                  {bottom: 30 m, soil: gravel, n_value: 50, liquefiable: false, qc: 20000 kN/m2}]}
      expect: {Rp: 4712 kN, Ls: 12 m, Lc: 6 m, Rf: 4524 kN, W: 0 kN, Ra: 3078.8 kN, verdict: pass}
    - {given: {<<: *ground, axial: 3090 kN}, expect: {verdict: fail}}
    # In an earthquake the upper sand gives nothing: Ru = 4712.4 + 780 × 3.1416 = 7162.8 kN.
    - {given: {<<: *ground, level: level1}, expect: {Ra: 4775 kN}}
    - {given: {<<: *ground, level: level2, performance.grade: A}, expect: {Ra: 7163 kN}}
    - {given: {<<: *ground, level: level2, performance.grade: S}, expect: {Ra: 4775 kN}}
    - {given: {<<: *ground, level: level2, performance.grade: C}, expect: {verdict: out-of-scope}}
    - {given: {<<: *ground, level: level2}, expect: {verdict: missing, missing: performance.grade}}
    - {given: {<<: *ground, level: level1, tip_depth: 10 m}, expect: {verdict: out-of-scope}}
    - {given: {<<: *ground, method: preboring}, expect: {qp: 7500 kN/m2, tau_Ls: 750 kN/m, tau_Lc: 450 kN/m}}
    - {given: {<<: *ground, method: inner_excavation}, expect: {qp: 7500 kN/m2, tau_Ls: 450 kN/m, tau_Lc: 180 kN/m}}
    - {given: {<<: *ground, method: rotary, plugging: 0.8}, expect: {qp: 6000 kN/m2, tau_Ls: 600 kN/m, tau_Lc: 225 kN/m}}
    - {given: {<<: *ground, method: rotary}, expect: {verdict: missing, missing: plugging}}
    - {given: {<<: *ground, method: driven}, expect: {qp: 15000 kN/m2, tau_Ls: 600 kN/m, tau_Lc: 360 kN/m}}
    - {given: {<<: *ground, method: driven, open_tip: true, plugging: 0.5}, expect: {qp: 7500 kN/m2}}
    - {given: {<<: *ground, method: driven, tip_from_cone: true}, expect: {qp: 14000 kN/m2}}
    - {given: {<<: *ground, method: driven, tip_from_cone: true, open_tip: true, plugging: 0.5}, expect: {qp: 7000 kN/m2}}
    - {given: {<<: *ground, method: driven, tip_from_cone: true, plugging: 0.5, tip_depth: 15 m, qc: 1000 kN/m2}, expect: {qp: 700 kN/m2}}
    # A tip in the clay: 6 × 75, or 150 × 9.
    - {given: {<<: *ground, tip_depth: 15 m}, expect: {qp: 450 kN/m2}}
    - {given: {<<: *ground, tip_depth: 15 m, method: inner_excavation}, expect: {qp: 450 kN/m2}}
    - {given: {<<: *ground, tip_depth: 15 m, method: driven}, expect: {qp: 450 kN/m2}}
    - {given: {<<: *ground, tip_depth: 15 m, method: preboring}, expect: {qp: 1350 kN/m2}}
    # Every cap: 10 m of sand at N = 100, under 8 m of clay with cu = 200 kN/m2.
    - given: &hard
        {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, level: permanent,
         layers: [{bottom: 10 m, soil: clay, qu: 400 kN/m2}, {bottom: 30 m, soil: sand, n_value: 100}]}
      expect: {qp: 7500 kN/m2, tau_Ls: 1650 kN/m, tau_Lc: 800 kN/m}
    - {given: {<<: *hard, method: cement_milk}, expect: {qp: 9000 kN/m2, tau_Ls: 1250 kN/m, tau_Lc: 1000 kN/m}}
    - {given: {<<: *hard, method: inner_excavation}, expect: {qp: 9000 kN/m2, tau_Ls: 750 kN/m, tau_Lc: 400 kN/m}}
    - {given: {<<: *hard, method: rotary, plugging: 0.5}, expect: {qp: 4500 kN/m2, tau_Ls: 1000 kN/m, tau_Lc: 500 kN/m}}
    - {given: {<<: *hard, method: driven}, expect: {qp: 18000 kN/m2, tau_Ls: 1000 kN/m, tau_Lc: 800 kN/m}}
    - {given: {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 9 m, level: permanent, axial: 1 kN, soil: rock, n_value: 99}, expect: {verdict: out-of-scope}}
    # A certificate replaces the formula: a third of 6000 kN.
    - {given: {<<: *ground, certificate: X, certified_bearing: 6000 kN}, expect: {Ra: 2000 kN, verdict: fail}}
    - {given: {<<: *ground, certificate: X}, expect: {verdict: missing}}
    # The window 17.5 to 19.5 m: (10 × 0.5 + 100 × 1.5) / 2, or with each N held to 7500 / 120 = 62.5.
    # Sand: 66 × 10 + 165 × 0.5, or 3.3 × 250. Clay: 50 × 4 + 100 × 2, or 50 × 4 + 175 × 2.
    - given: &uneven
        {<<: *ground, tip_depth: 18.5 m,
         layers: [{bottom: 12 m, soil: sand, n_value: 20}, {bottom: 16 m, soil: clay, qu: 100 kN/m2},
                  {bottom: 18 m, soil: clay, n_value: 10, qu: 350 kN/m2}, {bottom: 30 m, soil: gravel, n_value: 100}]}
      expect: {N_tip: 77.5, tau_Ls: 742.5 kN/m, tau_Lc: 400 kN/m}
    - given: {<<: *uneven, assumptions.tip_capping: each, assumptions.shaft_capping: mean}
      expect: {N_tip: 49.375, tau_Ls: 825 kN/m, tau_Lc: 550 kN/m}
    - {given: {<<: *ground, assumptions.capacity: 3200 kN, axial: 3100 kN}, expect: {verdict: manual}}
    # A load test says nothing of an earthquake that liquefies the ground under the tip.
    - given: &tested
        {<<: *ground, load_test.plunging: 9600 kN,
         layers: [{bottom: 20.5 m, soil: clay}, {bottom: 30 m, soil: sand, liquefiable: true}]}
      expect: {Ra: 3200 kN, verdict: pass}
    - {given: {<<: *tested, level: level1}, expect: {verdict: out-of-scope}}

- id: aij2019/adopted-bearing
  title: {ja: 採用された支持力と再計算値の比較, en: Adopted bearing capacity against the recomputed one}
  cite: 6.2節
  topic: bearing
  provenance: secondary
  force: shall
  for: pile_case
  when: adopts_bearing and axial >= 0[kN]
  require: pile_bearing.Ra <= recomputed(pile_bearing.Ra)
  examples:
    - {given: {<<: *ground, assumptions.capacity: 3000 kN}, expect: {limit: 3078.8 kN, verdict: pass}}
    - {given: {<<: *ground, assumptions.capacity: 3100 kN}, expect: {verdict: fail}}
