- table: jsca2000/tip-factor
  title: {ja: 先端支持力係数, en: Tip resistance per blow}
  clauses: [jsca2000.ultimate-driven, jsca2000.ultimate-cement-milk, jsca2000.ultimate-cast-in-place]
  cite: 5.2(1)2) a〜d
  provenance: primary
  note:
    ja: 深礎に場所打ち杭の式を使えるかは、杭長と杭径の比から設計者が判断する。
    en: Whether a caisson may take the cast-in-place formula is a judgement on its length over its diameter.
  keys: [method]
  unit: tf/m2
  rows:
    driven: 30
    cement_milk: 20
    all_casing, reverse, earth_drill, caisson: 15

- table: jsca2000/shaft-cap
  clauses: [jsca2000.shaft-friction-caps]
  provenance: primary
  note: {ja: 原文の qu の上限に単位はないが、RF が tf なので tf/m2 と読む。, en: "The caps on qu are printed with no unit; RF is in tf, so they are read as tf/m2."}
  keys: [method]
  columns: {N: "", qu: tf/m2}
  rows:
    driven: [50, 20]
    cement_milk, all_casing, reverse, earth_drill, caisson: [25, 10]
  examples:
    - {at: [driven], expect: {N: 50, qu: 20}}
    - {at: [cement_milk], expect: {N: 25, qu: 10}}

- table: jsca2000/bearing-factor
  clauses: [jsca2000.bearing-limit-factors]
  provenance: primary
  keys: [limit_state]
  rows: {serviceability: 1/3, damage: 2/3, safety: 1}

- parameter: jsca2000/tip-n-cap
  clauses: [jsca2000.tip-blow-count-cap]
  provenance: primary
  value: 60

- parameter: jsca2000/window-above
  title: {ja: 先端N値を平均する上方の範囲（先端径の倍数）, en: "Averaging window above the tip, in tip diameters"}
  cite: {ja: 5.2(1)2)「先端付近」に対する本ツールの取り決め, en: "Our convention for 'near the tip' in 5.2(1)2)"}
  provenance: primary
  value: 1

- parameter: jsca2000/window-below
  title: {ja: 先端N値を平均する下方の範囲（先端径の倍数）, en: "Averaging window below the tip, in tip diameters"}
  cite: {ja: 5.2(1)2)「先端付近」に対する本ツールの取り決め, en: "Our convention for 'near the tip' in 5.2(1)2)"}
  provenance: primary
  value: 1

- define: jsca2000/friction
  title: {ja: 周面摩擦を算入する土の区分, en: Class of soil for shaft friction}
  clauses: [jsca2000.shaft-friction-exclusions]
  provenance: primary
  note:
    ja: 液状化層より上の粘性土は、原文に除く定めがないので算入する。
    en: Cohesive soil above a liquefiable layer is counted, since the text does not exclude it.
  for: layer_level
  steps:
    over_weak: any(lower.is_soft or lower.liquefiable for lower in below)
  value: >
    "none" if soil_class == "neither" or liquefiable or is_soft or (soil_class == "sandy" and over_weak) else soil_class
  examples:
    - given: {level: level1, layers: [{bottom: 5 m, soil: sand, liquefiable: false}, {bottom: 9 m, soil: clay, soft: true}]}
      expect: {value: none}
    - given: {level: level1, layers: [{bottom: 5 m, soil: clay, soft: false}, {bottom: 9 m, soil: sand, liquefiable: true}]}
      expect: {value: cohesive}
    - given: {level: level1, layers: [{bottom: 5 m, soil: sand, liquefiable: false}, {bottom: 9 m, soil: sand}]}
      expect: {value: unknown, missing: liquefiable}

- id: jsca2000/pile-bearing
  title: {ja: 杭の鉛直支持力, en: Axial bearing of a pile}
  cite: 5.1(2) 表8.2、5.2
  clauses: [jsca2000.pile-bearing, jsca2000.shaft-friction, jsca2000.pile-load-test-ultimate,
    jsca2000.approved-method-bearing, jsca2000.ultimate-driven, jsca2000.ultimate-cement-milk,
    jsca2000.ultimate-cast-in-place, jsca2000.tip-blow-count-cap, jsca2000.shaft-friction-caps,
    jsca2000.bearing-limit-factors]
  provenance: primary
  note:
    ja: 原文の RF の式には周長 ψ が欠けているので補った。周長は軸部径による。開端の打込み杭の有効断面積は η 倍とする。
    en: The printed RF has lost its perimeter ψ, which is restored and taken on the shaft. An open driven tip has η times the full area.
  force: shall
  for: pile_case
  when: axial >= 0[kN]
  steps:
    D: pile_type.diameter
    Dp: certified_bearing.Dp if given(certificate) else tip_diameter
    Ap: certified_bearing.Ap if given(certificate) else tip_plugging * pi * Dp**2 / 4
    z_upper: z_tip - given_or(assumptions.window_above, window_above) * Dp
    z_lower: z_tip + given_or(assumptions.window_below, window_below) * Dp
    N_mean: >
      mean_N(z_upper, z_lower) if assumptions.tip_capping == "mean" else
      sum(min(span.n_value, tip_n_cap) * span.length for span in within(spans, z_upper, z_lower)) / (z_lower - z_upper)
    N_tip: min(given_or(assumptions.tip_n, N_mean), tip_n_cap)
    Rp:
      formula: certified_bearing.Rp if given(certificate) else on_firm_tip(tip_factor[method] * N_tip * Ap)
      scope:
        - check: all(layer.soil_class != "neither" or layer.soil == "rock" for layer in at_tip)
          reason: {ja: 先端地盤が盛土または有機質土である（acts_as で区分を指定できる）, en: "the tip is in fill or organic soil (see acts_as)"}
    Ls: sum(layer.length for layer in shaft if layer.friction == "sandy")
    Lc: sum(layer.length for layer in shaft if layer.friction == "cohesive")
    Ns_Ls: >
      sum(sum(min(span.n_value, shaft_cap[method].N) * span.length for span in layer.spans)
      for layer in shaft if layer.friction == "sandy")
      if assumptions.shaft_capping == "each" else
      min(sum(sum(span.n_value * span.length for span in layer.spans) for layer in shaft if layer.friction == "sandy"),
      shaft_cap[method].N * Ls)
    qu_Lc:
      unit: tf/m
      formula: >
        sum(min(layer.qu, shaft_cap[method].qu) * layer.length for layer in shaft if layer.friction == "cohesive")
        if assumptions.shaft_capping == "each" else
        min(sum(layer.qu * layer.length for layer in shaft if layer.friction == "cohesive"), shaft_cap[method].qu * Lc)
    psi: certificate.perimeter if given(certificate) else pi * D
    RF:
      formula: certified_bearing.Rf if given(certificate) else (1[tf/m2] * Ns_Ls / 5 + qu_Lc / 2) * psi
      scope:
        - check: given(certificate) or method not in ("preboring", "inner_excavation", "rotary")
          reason: {ja: この工法の支持力式は本章になく、認定による, en: "the chapter has no formula for this method, which needs a certificate"}
    Ru: >
      certified_bearing if given(certificate) else
      on_firm_tip(despite_liquefaction(tested_resistance)) if load_tested else
      Rp if assumptions.ignore_friction else
      Rp + RF - pile_node.displaced + pile_node.bearing if given(node.depths) else Rp + RF
    W: deducted_weight if assumptions.deduct_weight else 0[kN]
    Ra: given_or(assumptions.capacity, bearing_factor[limit_state] * Ru - W)
  require:
    - axial <= Ra
    - when: adopts_bearing and axial > recomputed(Ra) and axial <= Ra
      check: axial <= recomputed(Ra)
      otherwise: manual
      label: {ja: 設計者の仮定によってのみ満足している, en: met only on the applicant's own assumptions}
  examples:
    # By hand: Rp = 15 × 50 × 0.7854 = 589.0 tf; RF = (20 × 10 / 5 + 10 × 6 / 2 + 25 × 2 / 5) × 3.1416 = 251.3 tf.
    - given: &ground
        {method: earth_drill, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, level: permanent, axial: 2700 kN,
         layers: [{bottom: 12 m, soil: sand, n_value: 20, liquefiable: false}, {bottom: 18 m, soil: clay, n_value: 9, qu: 150 kN/m2, soft: false},
                  {bottom: 30 m, soil: gravel, n_value: 50, liquefiable: false}]}
      expect: {Rp: 589.0 tf, Lc: 6 m, RF: 251.3 tf, W: 0 kN, Ra: 2747 kN, verdict: pass}
    - {given: {<<: *ground, axial: 2760 kN}, expect: {verdict: fail}}
    # Driven: 30 × 50 × 0.7854 = 1178.1 tf; (40 + 15.296 × 6 / 2 + 50 × 2 / 5) × 3.1416 = 332.7 tf; × 2/3.
    - {given: {<<: *ground, method: driven, level: level1}, expect: {RF: 332.7 tf, Ra: 9877 kN}}
    - {given: {<<: *ground, method: driven, open_tip: true}, expect: {verdict: missing, missing: plugging}}
    # Cement milk: 20 × 50 × 0.7854 + 251.3 = 1036.7 tf.
    - {given: {<<: *ground, method: cement_milk, level: level2}, expect: {Ra: 10167 kN}}
    - {given: {<<: *ground, method: preboring}, expect: {verdict: out-of-scope}}
    # Belled: the window 18 to 22 m is all gravel; 15 × 50 × 3.1416; the lowest 2 m give no friction: 70 × 3.1416.
    - given: {<<: *ground, bell.diameter: 2.1 m, bell.effective_diameter: 2 m, bell.height: 2 m}
      expect: {Rp: 2356 tf, RF: 219.9 tf}
    # The window 17.5 to 19.5 m: (9 × 0.5 + 50 × 1.5) / 2.
    - {given: {<<: *ground, tip_depth: 18.5 m}, expect: {N_tip: 39.75}}
    - {given: {<<: *ground, tip_depth: 29.5 m}, expect: {verdict: missing, missing: layers}}
    - given: {<<: *ground, layers: [{bottom: 30 m, soil: fill, n_value: 20, liquefiable: false}]}
      expect: {verdict: out-of-scope}
    - given: &over_loose_sand
        {<<: *ground, layers: [{bottom: 20.5 m, soil: clay, n_value: 20, qu: 1 tf/m2, soft: false}, {bottom: 30 m, soil: sand, n_value: 9, liquefiable: true}]}
      expect: {verdict: out-of-scope}
    - {given: {<<: *over_loose_sand, load_test.plunging: 9000 kN}, expect: {verdict: out-of-scope}}
    # Sand that may liquefy at level 1 gives no friction in service either: (30 + 10) × 3.1416.
    - given:
        <<: *ground
        layers: [{bottom: 12 m, soil: sand, n_value: 20, liquefiable: {permanent: false, level1: true}},
                 {bottom: 18 m, soil: clay, n_value: 9, qu: 150 kN/m2, soft: false}, {bottom: 30 m, soil: gravel, n_value: 50, liquefiable: false}]
      expect: {RF: 125.66 tf}
    - project: {piles: [{id: X, type: P, boring: B, tip_depth: 5 m}, {id: Y, type: P, boring: B}]}
      given: {<<: *ground, load_test.plunging: 9000 kN}
      expect: {verdict: out-of-scope}
    - {given: {<<: *ground, N_mean: 70}, expect: {N_tip: 60}}
    - {given: {<<: *ground, load_test.plunging: 9000 kN, load_test.at_tenth_diameter: 8400 kN}, expect: {Ra: 2800 kN}}
    # The mean of 20 over 10 m and 50 over 2 m is 25, so capping the mean leaves all of 300 m.
    - {given: {<<: *ground, assumptions.shaft_capping: mean}, expect: {Ns_Ls: 300 m}}
    # At the tip (10 + 100) / 2, or (10 + 60) / 2. Along the shaft 4 × 10 + 10 × 8, or 4 × 10 + 15 × 8, which is under 10 × 18.
    - given: &uneven
        {<<: *ground, soft: false, liquefiable: false,
         layers: [{bottom: 12 m, soil: clay, qu: 4 tf/m2}, {bottom: 20 m, soil: clay, n_value: 10, qu: 15 tf/m2}, {bottom: 30 m, soil: sand, n_value: 100}]}
      expect: {N_tip: 55, qu_Lc: 120 tf/m}
    - {given: {<<: *uneven, assumptions.tip_capping: each, assumptions.shaft_capping: mean}, expect: {N_tip: 35, qu_Lc: 160 tf/m}}
    # 589.05 × 9.80665 / 3 - 0.7854 × 18 × 14.2
    - given: {<<: *ground, assumptions.ignore_friction: true, assumptions.deduct_weight: true, groundwater: 0 m}
      expect: {Ra: 1724.8 kN, verdict: fail}
    - {given: {<<: *ground, assumptions.capacity: 3000 kN, axial: 2900 kN}, expect: {Ra: 3000 kN, verdict: manual}}
    # A certificate replaces the formula: a third of 6000 kN.
    - {given: {<<: *ground, certificate: X, certified_bearing: 6000 kN}, expect: {Ra: 2000 kN, verdict: fail}}
    - {given: {<<: *ground, certificate: X}, expect: {verdict: missing}}

- id: jsca2000/adopted-bearing
  title: {ja: 採用された支持力と再計算値の比較, en: Adopted bearing capacity against the recomputed one}
  cite: "5.2"
  topic: bearing
  provenance: primary
  force: shall
  for: pile_case
  when: adopts_bearing and axial >= 0[kN]
  require: pile_bearing.Ra <= recomputed(pile_bearing.Ra)
  examples:
    - {given: {<<: *ground, assumptions.tip_n: 45}, expect: {limit: 2747 kN, verdict: pass}}
    - {given: {<<: *ground, assumptions.tip_n: 60}, expect: {demand: 3132 kN, verdict: fail}}  # (706.9 + 251.3) × 9.80665 / 3
    - {given: *ground, expect: {verdict: not-applicable}}
