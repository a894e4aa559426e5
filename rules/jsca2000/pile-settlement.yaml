- input: analysis.shaft_springs
  for: building
  choices:
    trilinear: {ja: トリリニア型, en: trilinear}
    hyperbolic: {ja: 双曲線型, en: hyperbolic}
  default: trilinear
  label: {ja: 付録1の周面摩擦ばねの形, en: Shape of the shaft springs of Appendix 1}
  assumption: {ja: 付録1の周面摩擦ばねは折れ線近似とした。, en: The shaft springs of Appendix 1 are taken as trilinear.}

- table: jsca2000/trilinear-spring
  clauses: [jsca2000.shaft-spring-trilinear]
  provenance: primary
  note: {ja: 原文で欠けた見出しは τmax、δL、τy、δy と読む。, en: "The lost headings are read as τmax, δL, τy and δy."}
  keys: [spring_soil]
  columns: {per_N: tf/m2, limit_slip: mm, yield_share: "", yield_slip: mm}
  rows:
    gravel: [1/2 tf/m2, 30, 0.7, 10]
    sand: [1/3 tf/m2, 20, 0.8, 5]
    clay: [~, 10, 0.8, 3]
  examples:
    - {at: [gravel], expect: {limit_slip: 30, yield_share: 0.7, yield_slip: 10}}
    - {at: [sand], expect: {limit_slip: 20, yield_share: 0.8, yield_slip: 5}}
    - {at: [clay], expect: {limit_slip: 10, yield_share: 0.8, yield_slip: 3}}

- table: jsca2000/hyperbolic-spring
  clauses: [jsca2000.shaft-spring-hyperbolic]
  provenance: primary
  note: {ja: 原文で欠けた変数を補い、τ/τmax = δ/(a + b·δ)（δ は cm）と読む。, en: "The variables are lost. It is read as τ/τmax = δ/(a + b·δ), with δ in cm."}
  keys: [spring_soil]
  columns: {a: cm, b: "", limit_slip: cm}
  rows:
    gravel: [0.93, 0.69, 3]
    sand: [0.28, 0.86, 2]
    clay: [0.19, 0.81, 1]
  examples:
    - {at: [gravel], expect: {a: 0.93, b: 0.69, limit_slip: 3.0}}
    - {at: [sand], expect: {a: 0.28, b: 0.86, limit_slip: 2.0}}
    - {at: [clay], expect: {a: 0.19, b: 0.81, limit_slip: 1.0}}

- define: jsca2000/tip-settlement-curve
  clauses: [jsca2000.tip-settlement-curve]
  provenance: primary
  note: {ja: 極限先端荷重 Rpu は 5.2節の値とする。, en: The ultimate tip load Rpu is that of section 5.2.}
  for: pile_level
  steps:
    alpha: 0.27
    n: 2.27
    Sp_u: 0.1 * tip_diameter
    Rpu: pile_bearing.Rp
  examples:  # by hand: 15 × 40 × 0.7854 tf
    - given: &sand
        {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, soil: sand, n_value: 40, liquefiable: false, level: permanent}
      expect: {Sp_u: 100 mm, Rpu: 471.2 tf}

- define: jsca2000/spring-friction
  title: {ja: 周面摩擦ばねの最大摩擦力度, en: Greatest friction of a shaft spring}
  cite: 付録1(2)b) 表-1
  clauses: [jsca2000.shaft-spring-trilinear]
  provenance: primary
  note:
    ja: 付録に定めはないが、安全側に、5.2節で摩擦を考えない層は 0 とし、N値には先端と同じ上限を設ける。
    en: The appendix is silent, so on the safe side layers that give no friction in 5.2 give none here, and N is capped as at the tip.
  for: span_level
  value:
    formula: 0[tf/m2] if friction == "none" else cu if friction == "cohesive" else trilinear_spring[spring_soil].per_N * min(n_value, tip_n_cap)
    unit: tf/m2
  examples:
    - {given: {level: permanent, soil: gravel, n_value: 90, liquefiable: false}, expect: {value: 30 tf/m2}}
    - {given: {level: permanent, soil: clay, qu: 12 tf/m2, soft: false}, expect: {value: 6 tf/m2}}
    - {given: {level: permanent, soil: clay, soft: true}, expect: {value: 0 tf/m2}}

- define: jsca2000/load-transfer
  clauses: [jsca2000.settlement-load-transfer]
  provenance: primary
  note: {ja: 引抜き側は付録にないため、周面摩擦を 5.3節の比率で低減した同じばねとする。, en: "The appendix has no uplift, for which the same springs are reduced by the ratio of 5.3."}
  for: pile_level
  scope:
    - check: cast_in_place
      reason: {ja: 付録1のモデルは場所打ち杭のもの（head_spring で指定できる）, en: "Appendix 1 models cast-in-place piles only (see head_spring)"}
  steps:
    L: "[s.length for s in shaft_spans]"
    f: "[s.spring_friction * pi * diameter for s in shaft_spans]"
    f_up: "[uplift_friction_ratio * s.spring_friction * pi * diameter for s in shaft_spans]"
  value: >
    trilinear_transfer(L, f, f_up, [trilinear_spring[s.spring_soil].limit_slip for s in shaft_spans],
    [trilinear_spring[s.spring_soil].yield_slip for s in shaft_spans], [trilinear_spring[s.spring_soil].yield_share for s in shaft_spans],
    EA, tip_settlement_curve.Rpu, tip_settlement_curve.Sp_u, tip_settlement_curve.alpha, tip_settlement_curve.n)
    if analysis.shaft_springs == "trilinear" else
    hyperbolic_transfer(L, f, f_up, [hyperbolic_spring[s.spring_soil].limit_slip for s in shaft_spans],
    [hyperbolic_spring[s.spring_soil].a for s in shaft_spans], [hyperbolic_spring[s.spring_soil].b for s in shaft_spans],
    EA, tip_settlement_curve.Rpu, tip_settlement_curve.Sp_u, tip_settlement_curve.alpha, tip_settlement_curve.n)

- id: jsca2000/pile-settlement
  title: {ja: 杭の沈下量, en: Settlement of a pile}
  cite: 5.1(2) 表8.2、5.4、付録1
  clauses: [jsca2000.pile-settlement, jsca2000.settlement-load-transfer, jsca2000.shaft-spring-hyperbolic]
  provenance: primary
  note:
    ja: 使用限界と損傷限界では、限界値を設定した場合に検定する。付録1は単杭の即時沈下で、群杭効果と圧密は含まない。
    en: Below the safety limit it is checked where a limit is set. Appendix 1 gives a single pile's immediate settlement, with no group effect or consolidation.
  force: shall
  for: pile_case
  when: (given(limits.settlement) or limit_state == "safety") and axial >= 0[kN]
  steps:
    S: {formula: axial / head_spring if given(head_spring) else head_settlement(load_transfer), unit: mm}
  require: S <= limits.settlement
  examples:
    # A rigid pile with half its tip load: Sp = 100 × (0.135 + 0.73 × 0.5^2.27) = 28.64 mm; 235.6 + 40 / 3 × 18 × π = 989.6 tf.
    - given: &rigid {<<: *sand, EA: 1e15 kN, axial: 989.6 tf, limits.settlement: 30 mm}
      expect: {S: 28.64 mm, verdict: pass}
    - {given: {<<: *rigid, limits.settlement: 28 mm}, expect: {verdict: fail}}
    # A tenth of the tip load: Sp = 3.092 mm; 47.12 + 754.0 × 0.8 × 3.092 / 5, or 47.12 + 754.0 × 0.3092 / (0.28 + 0.86 × 0.3092).
    - {given: {<<: *rigid, axial: 420.14 tf}, expect: {S: 3.092 mm}}
    - {given: {<<: *rigid, axial: 474.17 tf, analysis.shaft_springs: hyperbolic}, expect: {S: 3.092 mm}}
    # Gravel at the same slip: 47.12 + 1131.0 × 0.7 × 0.3092, or 47.12 + 1131.0 × 0.3092 / (0.93 + 0.69 × 0.3092).
    - {given: {<<: *rigid, soil: gravel, axial: 291.91 tf}, expect: {S: 3.092 mm}}
    - {given: {<<: *rigid, soil: gravel, axial: 352.98 tf, analysis.shaft_springs: hyperbolic}, expect: {S: 3.092 mm}}
    # Clay with c = 10 tf/m2: 47.12 + 565.5 × (0.8 + 0.2 × 0.092 / 7), or 47.12 + 565.5 × 0.3092 / (0.19 + 0.81 × 0.3092).
    - {given: &clay {<<: *rigid, soil: clay, soft: false, qu: 20 tf/m2, axial: 501.0 tf}, expect: {S: 3.092 mm}, tolerance: 0.01}
    - {given: {<<: *clay, axial: 444.10 tf, analysis.shaft_springs: hyperbolic}, expect: {S: 3.092 mm}}
    # Half the tip load through 20 m of fill and 2 m of air: 28.64 + 2310.6 × 22 / 10000.
    - given: {<<: *rigid, head_depth: -2 m, EA: 1e7 kN, axial: 235.62 tf, layers: [{bottom: 20 m, soil: fill}, {bottom: 30 m}]}
      expect: {S: 33.72 mm}
    - {given: {<<: *rigid, axial: 1230 tf}, expect: {verdict: out-of-scope}}  # beyond 471.2 + 754.0
    - {given: {<<: *rigid, method: driven}, expect: {verdict: out-of-scope}}
    - {given: {<<: *rigid, method: driven, axial: 2000 kN, head_spring: 250000 kN/m}, expect: {S: 8 mm, verdict: pass}}
    - {given: {level: level2, axial: 1 kN, head_spring: 1 kN/m}, expect: {verdict: missing, missing: limits.settlement}}
    - {given: {level: level1, axial: 1 kN}, expect: {verdict: not-applicable}}

- id: jsca2000/foundation-tilt
  title: {ja: 杭基礎の変形角と傾斜角, en: Angular distortion and tilt of a piled foundation}
  cite: 5.1(2) 表8.2、5.4
  clauses: [jsca2000.pile-settlement]
  provenance: primary
  note:
    ja: 安全限界の傾斜角は必ず、その他は限界値を設定した場合に検定する。上部構造と基礎梁の剛性による均しは考えない。
    en: Tilt is always checked at the safety limit, and the rest where a limit is set. The stiffness of the frame and beams evens nothing out.
  force: shall
  for: building_case
  member: pile
  when: >
    has_piles and (limit_state == "safety" or given(limits.tilt) or given(limits.angular_distortion) or given(limits.differential_settlement))
  scope:
    - {check: count(footings) == 0, reason: {ja: 併用基礎の不同沈下は計算できない, en: differential settlement is not calculated for a mixed foundation}}
  steps:
    S: {formula: "[p.pile_settlement.S for p in piles]", unit: mm}
    delta_S: {formula: max(S) - min(S), unit: mm}
    theta: angular_distortion(pile_plan.cap_x, pile_plan.cap_y, S)
    phi: plane_tilt(pile_plan.x, pile_plan.y, S)
  require:
    - {when: limit_state == "safety" or given(limits.tilt), check: phi <= limits.tilt, label: {ja: 傾斜角, en: tilt}}
    - {when: given(limits.angular_distortion), check: theta <= limits.angular_distortion, label: {ja: 変形角, en: angular distortion}}
    - {when: given(limits.differential_settlement), check: delta_S <= limits.differential_settlement, label: {ja: 相対沈下量, en: differential settlement}}
  examples:  # 10, 16 and 10 mm at 0, 6 and 12 m: a sag of 1/1000 and no tilt
    - project: &row
        footings: []
        piles: [{id: A, type: P, x: 0 m, y: 0 m}, {id: B, type: P, x: 6 m, y: 0 m}, {id: C, type: P, x: 12 m, y: 0 m}]
        pile_forces: [{pile: A, case: C, N: 1000 kN}, {pile: B, case: C, N: 1600 kN}, {pile: C, case: C, N: 1000 kN}]
      given: &springs {level: permanent, head_spring: 100000 kN/m, limits.angular_distortion: 1/1000}
      expect: {delta_S: 6 mm, theta: 0.001, phi: 0, verdict: pass}
    - {project: *row, given: {<<: *springs, limits.angular_distortion: 1/1500}, expect: {verdict: fail}}
    - {project: *row, given: {<<: *springs, limits.differential_settlement: 5 mm}, expect: {verdict: fail}}
    - {project: *row, given: {<<: *springs, level: level2}, expect: {verdict: missing, missing: limits.tilt}}
    - {given: *springs, expect: {verdict: out-of-scope}}
    - {project: *row, given: {level: level2, head_spring: 100000 kN/m}, expect: {verdict: missing, missing: limits.tilt}}
    - {project: *row, given: {level: level1}, expect: {verdict: not-applicable}}
    # Two caps 8 m apart, on a plane that falls by 1/1000 along x and along y. Distortion is between the caps' centres.
    - project:
        footings: []
        cap_types: [{id: F, pile_type: P, piles: [{x: -1 m, y: -1 m}, {x: 1 m, y: 1 m}]}]
        supports: [{id: S, cap: F, x: 0 m, y: 0 m}, {id: T, cap: F, x: 8 m, y: 0 m}]
        piles: []
        pile_forces: [{pile: S-1, case: C, N: 1000 kN}, {pile: S-2, case: C, N: 1400 kN}, {pile: T-1, case: C, N: 1800 kN}, {pile: T-2, case: C, N: 2200 kN}]
      given: {<<: *springs, limits.tilt: 1/500}
      expect: {theta: 0.001, phi: 0.001414, verdict: pass}

- id: jsca2000/pile-settlement-limits
  clauses: [jsca2000.pile-settlement-limits]
  provenance: primary
  force: shall
  for: building
  member: pile
  when: has_piles
  ask:
    ja: 沈下量・変形角の限界値を、地盤、基礎形式、上部構造の要求性能、周囲の状況を踏まえて設定したか（設定しない場合は、不要である理由を確認したか）。
    en: Are the limits on settlement and distortion set in view of the ground, the foundation, the superstructure's needs and the surroundings, or shown to be unnecessary?
  examples:
    - {given: {foundation: piles}, expect: {verdict: manual}}
