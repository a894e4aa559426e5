- {input: friction_pile, for: pile_type, type: flag, default: false, label: {ja: 摩擦杭である（先端支持力を算入しない）, en: "It is a friction pile, whose tip counts for nothing"}}
- {input: load_test.report, for: pile_type, type: text, label: {ja: 載荷試験・引抜き試験の報告書, en: Report of the load or pull-out test}}
- input: site.settlement_study
  for: building
  type: text
  label: {ja: 軟弱な粘性土の沈下が建物に有害でないことを確かめた検討書, en: Study showing that settlement of the soft clay does the building no harm}

- table: law/tip-factor
  title: {ja: N値あたりの先端の極限支持力度, en: Ultimate tip resistance per blow}
  clauses: [law.pile-bearing-formula]
  provenance: unverified
  keys: [method]
  unit: kN/m2
  rows:
    driven: 300
    cement_milk: 200
    earth_drill, reverse, all_casing: 150

- {parameter: law/tip-n-cap, title: {ja: 先端平均N値の上限, en: Cap on the mean N at the tip}, clauses: [law.pile-bearing-formula], provenance: unverified, value: 60, adjust: lower}
- {parameter: law/shaft-n-cap, title: {ja: 周面のN値の上限, en: Cap on N along the shaft}, clauses: [law.pile-shaft-friction], provenance: unverified, value: 30, adjust: lower}
- {parameter: law/shaft-qu-cap, title: {ja: 周面の qu の上限, en: Cap on qu along the shaft}, clauses: [law.pile-shaft-friction], provenance: unverified, value: 200 kN/m2, adjust: lower}

- parameter: law/window-above
  title: {ja: 先端N値を平均する上方の範囲（先端径の倍数）, en: "Averaging window above the tip, in tip diameters"}
  cite: &near {ja: 告示の「先端付近」に対する本ツールの取り決め, en: Our convention for the notification's 'near the tip'}
  provenance: primary
  value: 1

- parameter: law/window-below
  title: {ja: 先端N値を平均する下方の範囲（先端径の倍数）, en: "Averaging window below the tip, in tip diameters"}
  cite: *near
  provenance: primary
  value: 1

- formula: law/by-listed-method
  title: {ja: 告示の式の対象となる工法に限り使える値, en: A value that holds only for the methods that the notification lists}
  clauses: [law.pile-formula-scope]
  provenance: unverified
  of: [resistance]
  value:
    formula: resistance
    scope:
      - check: method in ("driven", "cement_milk", "earth_drill", "reverse", "all_casing")
        reason:
          ja: この工法は告示の式の対象外であり、認定（certificate）か、軟弱層・液状化層のない地盤での載荷試験が必要
          en: "the formulas do not cover this method; it needs a certificate, or a load test in ground that is neither soft nor liquefiable"

- define: law/friction
  title: {ja: 周面摩擦を算入する土の区分, en: Class of soil for shaft friction}
  clauses: [law.pile-friction-exclusions]
  provenance: unverified
  note:
    ja: 液状化層より上の層は、除く定めがないので算入する。軟弱な粘性土とその上の砂質土は、site.settlement_study がある場合に限り算入する。
    en: Ground above a liquefiable layer is counted, since the rule does not exclude it. Soft clay and the sand above it count only with a site.settlement_study.
  for: layer_level
  steps:
    settles: is_soft or (soil_class == "sandy" and any(lower.is_soft for lower in below))
    studied: given(site.settlement_study) and site.settlement_study != ""
  value: '"none" if soil_class == "neither" or liquefiable or (settles and not studied) else soil_class'
  examples:
    - {given: &over_clay {level: level1, layers: [{bottom: 5 m, soil: sand, liquefiable: false}, {bottom: 9 m, soil: clay, soft: true}]}, expect: {value: none}}
    - {given: {<<: *over_clay, site.settlement_study: Report 3}, expect: {value: sandy}}
    - {given: {level: permanent, soil: sand, liquefiable: true, site.settlement_study: Report 3}, expect: {value: none}}

- define: law/test-governs
  title: {ja: 周囲に軟弱層も液状化層もなく、試験値をそのまま使える, en: "The shaft meets no soft or liquefiable ground, so a test stands by itself"}
  clauses: [law.pile-bearing-load-test, law.pile-uplift-test]
  provenance: unverified
  for: placement_level
  value: not any(layer.liquefiable or layer.friction.settles for layer in within(layers, z_head, z_tip))

- id: law/pile-bearing
  title: {ja: 地盤で決まる杭の許容支持力, en: "Allowable bearing of a pile, as the ground limits it"}
  cite: 平13国交告第1113号 第5第1号・第2号、第6第1号
  clauses: [law.pile-bearing-formula, law.pile-shaft-friction, law.friction-pile,
    law.pile-bearing-load-test, law.approved-pile-bearing, law.pile-capacity-lesser,
    law.pile-formula-scope]
  provenance: secondary
  note:
    ja: 杭体で決まる耐力は law/pile-axial-strength で検定する。軟弱層・液状化層がある場合、載荷試験の値は式の値を下げる場合にだけ用いる。
    en: The body's own limit is law/pile-axial-strength. In soft or liquefiable ground, a load test can only lower the formula's value.
  force: shall
  for: pile_case
  when: term != "none" and axial >= 0[kN]
  steps:
    Dp: certified_bearing.Dp if given(certificate) else tip_diameter
    Ap: certified_bearing.Ap if given(certificate) else tip_plugging * pi * Dp**2 / 4
    z_upper: z_tip - given_or(assumptions.window_above, window_above) * Dp
    z_lower: z_tip + given_or(assumptions.window_below, window_below) * Dp
    N_mean: mean_N(z_upper, z_lower) if assumptions.tip_capping == "mean" else capped_mean_N(z_upper, z_lower, tip_n_cap)
    N_tip: min(given_or(assumptions.tip_n, N_mean), tip_n_cap)
    qp:
      formula: on_firm_tip(by_listed_method(N_tip) * tip_factor[method])
      unit: kN/m2
      scope:
        - check: all(layer.soil_class != "neither" or layer.soil == "rock" for layer in at_tip)
          reason: {ja: 先端地盤が盛土または有機質土である（acts_as で区分を指定できる）, en: "the tip is in fill or organic soil (see acts_as)"}
    Rp: 0[kN] if friction_pile else certified_bearing.Rp if given(certificate) else qp * Ap
    Ls: sum(layer.length for layer in shaft if layer.friction == "sandy")
    Lc: sum(layer.length for layer in shaft if layer.friction == "cohesive")
    Ns_Ls: >
      sum(sum(min(span.n_value, shaft_n_cap) * span.length for span in layer.spans) for layer in shaft if layer.friction == "sandy")
      if assumptions.shaft_capping == "each" else
      min(sum(sum(span.n_value * span.length for span in layer.spans) for layer in shaft if layer.friction == "sandy"), shaft_n_cap * Ls)
    qu_Lc:
      unit: kN/m
      formula: >
        sum(min(layer.qu, shaft_qu_cap) * layer.length for layer in shaft if layer.friction == "cohesive")
        if assumptions.shaft_capping == "each" else
        min(sum(layer.qu * layer.length for layer in shaft if layer.friction == "cohesive"), shaft_qu_cap * Lc)
    psi: certificate.perimeter if given(certificate) else pi * pile_type.diameter
    RF: certified_bearing.Rf if given(certificate) else by_listed_method((10[kN/m2] * Ns_Ls / 3 + qu_Lc / 2) * psi)
    R: Rp if assumptions.ignore_friction else Rp + RF
    Ru: >
      min(R, certified_bearing) if given(certificate) else R if not load_tested
      else on_firm_tip(cited(load_test.report, tested_resistance)) if test_governs else min(R, tested_resistance)
    W: deducted_weight if assumptions.deduct_weight else 0[kN]
    Ra: given_or(assumptions.capacity, by_term(1, 2) * Ru / 3 - W)
  require:
    - axial <= Ra
    - when: adopts_bearing and axial > recomputed(Ra) and axial <= Ra
      check: axial <= recomputed(Ra)
      otherwise: manual
      label: {ja: 設計者の仮定によってのみ満足している, en: met only on the applicant's own assumptions}
  examples:
    # By hand: Rp = 150 × 50 × 0.7854 = 5890.5 kN; RF = (10/3 × (20 × 10 + 30 × 2) + 200 × 6 / 2) × 3.1416 = 4607.7 kN.
    - given: &ground
        {method: earth_drill, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, level: permanent, axial: 3490 kN,
         layers: [{bottom: 12 m, soil: sand, n_value: 20, liquefiable: false}, {bottom: 18 m, soil: clay, n_value: 9, qu: 250 kN/m2, soft: false},
                  {bottom: 30 m, soil: gravel, n_value: 50, liquefiable: false}]}
      expect: {Rp: 5890.5 kN, Lc: 6 m, W: 0 kN, RF: 4607.7 kN, Ra: 3499.4 kN, verdict: pass}
    - {given: {<<: *ground, axial: 3510 kN}, expect: {verdict: fail}}
    - {given: {<<: *ground, method: driven, level: level1}, expect: {Ra: 10925.8 kN}}  # 2/3 × (11781.0 + 4607.7)
    - {given: {<<: *ground, method: cement_milk, N_mean: 70}, expect: {Rp: 9424.8 kN}}  # 200 × 60 × 0.7854
    - {given: {<<: *ground, friction_pile: true}, expect: {Rp: 0 kN, Ra: 1535.9 kN, verdict: fail}}
    - {given: {<<: *ground, level: level2}, expect: {verdict: not-applicable}}
    - {given: {<<: *ground, method: preboring}, expect: {verdict: out-of-scope}}
    - {given: {<<: *ground, layers: [{bottom: 30 m, soil: fill, n_value: 20, liquefiable: false}]}, expect: {verdict: out-of-scope}}
    - {given: {<<: *ground, method: caisson, friction_pile: true}, expect: {verdict: out-of-scope}}
    - {given: &tested {<<: *ground, method: preboring, load_test.plunging: 12000 kN}, expect: {verdict: missing, missing: load_test.report}}
    - {given: {<<: *tested, load_test.report: Report 7}, expect: {Ra: 4000 kN, verdict: pass}}
    - given: {<<: *tested, load_test.report: Report 7,  # a test says nothing of ground that liquefies under the tip
              layers: [{bottom: 20.3 m, soil: gravel, n_value: 50, liquefiable: false}, {bottom: 30 m, soil: sand, n_value: 8, liquefiable: true}]}
      expect: {verdict: out-of-scope}
    # Liquefiable sand: the test gives way to (5890.5 + 10/3 × 30 × 2 × 3.1416) / 3.
    - given: {<<: *tested, method: reverse, load_test.report: Report 7,
              layers: [{bottom: 18 m, soil: sand, n_value: 8, liquefiable: true}, {bottom: 30 m, soil: gravel, n_value: 50, liquefiable: false}]}
      expect: {Ra: 2172.9 kN, verdict: fail}
    - {given: {<<: *ground, assumptions.shaft_capping: mean}, expect: {Ns_Ls: 300 m}}
    - {given: {<<: *ground, assumptions.capacity: 3800 kN, axial: 3600 kN}, expect: {verdict: manual}}
    - {given: {<<: *ground, certificate: X, R: 6000 kN, certified_bearing: 6000 kN}, expect: {Ra: 2000 kN, verdict: fail}}
    - {given: {<<: *ground, certificate: X}, expect: {verdict: missing}}
    - {given: {<<: *ground, diameter: 1.5 m}, expect: {Ap: 1.767 m2, z_upper: 18.5 m, z_lower: 21.5 m}}
    # The tip's mean is capped after averaging, (0.5 × 20 + 1.5 × 100) / 2, and each qu before, 3 × 100 + 3 × 200.
    - given: &uneven
        {<<: *ground, soft: false, liquefiable: false,
         layers: [{bottom: 5 m, soil: clay, qu: 100 kN/m2}, {bottom: 8 m, soil: clay, qu: 300 kN/m2}, {bottom: 19.5 m, soil: sand, n_value: 20},
                  {bottom: 30 m, soil: gravel, n_value: 100}]}
      expect: {N_mean: 80, N_tip: 60, qu_Lc: 900 kN/m}
    - {given: {<<: *uneven, assumptions.tip_capping: each, assumptions.shaft_capping: mean}, expect: {N_tip: 50, qu_Lc: 1200 kN/m}}

- id: law/adopted-bearing
  title: {ja: 採用された支持力と再計算値の比較, en: Adopted bearing capacity against the recomputed one}
  cite: 平13国交告第1113号 第5、第6
  topic: bearing
  provenance: secondary
  force: shall
  for: pile_case
  when: term != "none" and adopts_bearing and axial >= 0[kN]
  steps:
    averaging_only: not (given(assumptions.capacity) or given(assumptions.tip_n) or given(certificate))
  require:
    - {when: not averaging_only, check: pile_bearing.Ra <= recomputed(pile_bearing.Ra)}
    - when: averaging_only
      check: pile_bearing.Ra <= recomputed(pile_bearing.Ra)
      otherwise: manual
      label: {ja: 告示が定めていない平均の取り方による差である, en: "the difference comes from the way of averaging, which the notification leaves open"}
  examples:
    - {given: {<<: *ground, assumptions.tip_n: 45}, expect: {limit: 3499.4 kN, verdict: pass}}
    - {given: {<<: *ground, assumptions.tip_n: 60}, expect: {demand: 3892.1 kN, verdict: fail}}  # (7068.6 + 4607.7) / 3
    - {given: {<<: *ground, assumptions.shaft_capping: mean}, expect: {verdict: manual}}
