- {input: tip_curve.alpha, for: pile_type, above: 0, max: 1, label: {ja: 先端の荷重－沈下曲線の係数 α, en: Coefficient α of the tip's load-settlement curve}}
- {input: tip_curve.n, for: pile_type, min: 1, max: 20, label: {ja: 先端の荷重－沈下曲線の次数 n, en: Exponent n of the tip's load-settlement curve}}

- table: aij2019/tip-settlement-curve
  name: tip_shape
  clauses: [aij2019.tip-settlement-curve]
  provenance: secondary
  note:
    ja: 曲線の式は要約になく、公開プログラム PileDesign の Sp/(0.1·dp) = α·r + (1 − α)·r^n による。表にない組合せは tip_curve で指定する。
    en: >-
      The summary omits the curve, which is taken from the program PileDesign: Sp/(0.1·dp) = α·r + (1 − α)·r^n.
      Give tip_curve for a pile or soil that the table lacks.
  keys: [pile, tip_soil]
  columns: {alpha: "", n: ""}
  rows:
    cast_in_place: {sand: [0.23, 2.7], gravel: [0.12, 3.3]}
    bored_concrete: {sand: [0.28, 3.9], gravel: [0.10, 3.7], clay: [0.15, 4.5]}
    bored_steel: {sand: [0.15, 5.9], gravel: [0.14, 3.9]}
    rotary: {sand: [0.28, 3.8], gravel: [0.31, 4.1], clay: [0.31, 4.2]}
    driven: {sand: [~, ~]}

- table: aij2019/trilinear-spring
  title: {ja: 周面摩擦ばねの折れ点, en: Corners of the shaft springs}
  cite: {ja: 6.3節（公開プログラム PileDesign の値による）, en: "Section 6.3, as the program PileDesign gives it"}
  provenance: secondary
  keys: [spring_soil]
  columns: {limit_slip: mm, yield_share: "", yield_slip: mm}
  rows:
    gravel: [30, 0.7, 10]
    sand: [20, 0.8, 5]
    clay: [10, 0.8, 3]
  examples:
    - {at: [sand], expect: {yield_share: 0.8, yield_slip: 5, limit_slip: 20}}
    - {at: [gravel], expect: {yield_share: 0.7, yield_slip: 10, limit_slip: 30}}
    - {at: [clay], expect: {yield_share: 0.8, yield_slip: 3, limit_slip: 10}}

- formula: aij2019/skin-of
  title: {ja: 極限周面抵抗力度, en: Ultimate shaft resistance of a part of a layer}
  cite: 6.2節
  provenance: secondary
  of: [s]
  value: >
    0[kN/m2] if s.friction == "none" else min(skin[method].per_N * s.n_value, skin[method].sand_cap) if s.friction == "sandy"
    else min(skin[method].per_cu * s.cu, skin[method].clay_cap)

- define: aij2019/load-transfer
  title: {ja: 荷重伝達解析による荷重－沈下曲線, en: Load-settlement curve by load transfer}
  cite: 6.3節
  clauses: [aij2019.tip-settlement-curve]
  provenance: secondary
  note: {ja: 引抜き側は、周面抵抗を 6.5節の比率で低減した同じばねとする。, en: In uplift the same springs are reduced by the ratios of 6.5.}
  for: pile_level
  steps:
    kind: >
      "cast_in_place" if cast_in_place else "rotary" if method == "rotary" else "driven" if method == "driven" else
      "bored_steel" if any(s.section == "steel_pipe" for s in segments if count(s.below) == 0) else "bored_concrete"
    tip_soil: '"clay" if not pile_bearing.sandy_tip else "gravel" if all(layer.soil == "gravel" for layer in at_tip) else "sand"'
    alpha: given_or(tip_curve.alpha, tip_shape[kind, tip_soil].alpha)
    n: given_or(tip_curve.n, tip_shape[kind, tip_soil].n)
    L: "[s.length for s in shaft_spans]"
    f: "[tested_share * skin_of(s) * pi * diameter for s in shaft_spans]"
    f_up: '[tested_share * uplift_skin["sandy" if s.friction == "sandy" else "cohesive"] * skin_of(s) * pi * diameter for s in shaft_spans]'
  value: >
    trilinear_transfer(L, f, f_up, [trilinear_spring[s.spring_soil].limit_slip for s in shaft_spans],
    [trilinear_spring[s.spring_soil].yield_slip for s in shaft_spans], [trilinear_spring[s.spring_soil].yield_share for s in shaft_spans],
    EA, tested_share * pile_bearing.Rp, 0.1 * tip_diameter, alpha, n)
  examples:
    - given: &sand {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, soil: sand, n_value: 40, level: permanent, EA: 1e15 kN}
      expect: {alpha: 0.23, n: 2.7}
    - {given: {<<: *sand, soil: gravel}, expect: {alpha: 0.12, n: 3.3}}
    - {given: {<<: *sand, soil: clay}, expect: {alpha: unknown}}
    - {given: {<<: *sand, method: preboring, section: phc}, expect: {alpha: 0.28, n: 3.9}}
    - {given: {<<: *sand, method: preboring, section: phc, soil: gravel}, expect: {alpha: 0.10, n: 3.7}}
    - {given: {<<: *sand, method: preboring, section: phc, soil: clay}, expect: {alpha: 0.15, n: 4.5}}
    - {given: {<<: *sand, method: inner_excavation, section: steel_pipe}, expect: {alpha: 0.15, n: 5.9}}
    - {given: {<<: *sand, method: inner_excavation, section: steel_pipe, soil: gravel}, expect: {alpha: 0.14, n: 3.9}}
    - {given: {<<: *sand, method: rotary}, expect: {alpha: 0.28, n: 3.8}}
    - {given: {<<: *sand, method: rotary, soil: gravel}, expect: {alpha: 0.31, n: 4.1}}
    - {given: {<<: *sand, method: rotary, soil: clay}, expect: {alpha: 0.31, n: 4.2}}

- id: aij2019/pile-settlement
  clauses: [aij2019.single-pile-settlement]
  provenance: secondary
  note:
    ja: 載荷試験の結果は head_spring として与える。終局限界では、限界値を設定した場合に検定する。
    en: A load test is given as head_spring. At the ultimate limit it is checked only where a limit is set.
  force: shall
  for: pile_case
  when: &owed (given(limits.settlement) or limit_state != "ultimate") and axial >= 0[kN]
  steps:
    S: {formula: axial / head_spring if given(head_spring) else head_settlement(load_transfer), unit: mm}
  require: S <= limits.settlement
  examples:
    # A rigid pile with half its tip load: Sp = 100 × (0.115 + 0.77 × 0.5^2.7) = 23.35 mm; 4800 × 0.7854 / 2 + 132 × 18 × π = 9349.4 kN.
    - given: &rigid {<<: *sand, axial: 9349.4 kN, limits.settlement: 25 mm}
      expect: {S: 23.35 mm, verdict: pass}
    - {given: {<<: *rigid, limits.settlement: 20 mm}, expect: {verdict: fail}}
    # A test that reaches half of 3769.9 + 7464.4 kN gives the same settlement at half the load.
    - {given: {<<: *rigid, load_test.plunging: 5617.2 kN, axial: 4674.7 kN}, expect: {S: 23.35 mm}}
    # In uplift 4/5 of 2/3 × 7464.4 kN is reached at 5 mm, and half of that at 2.5 mm.
    - {given: {<<: *rigid, axial: -1990.5 kN}, expect: {S: -2.5 mm, verdict: not-applicable}}
    - {given: {<<: *rigid, load_test.plunging: 5617.2 kN, axial: -995.25 kN}, expect: {S: -2.5 mm}}
    # Fill to 12 m gives nothing: 1885.0 + 132 × 8 × π.
    - {given: {<<: *rigid, layers: [{bottom: 12 m, soil: fill}, {bottom: 30 m}], axial: 5202.5 kN}, expect: {S: 23.35 mm}}
    - {given: {<<: *rigid, axial: 11300 kN}, expect: {verdict: out-of-scope}}
    - {given: {<<: *rigid, method: driven}, expect: {verdict: out-of-scope}}
    # Driven, with the older edition's pair: 100 × (0.15 + 0.7 / 4); 12000 × 0.7854 / 2 + 80 × 18 × π.
    - {given: {<<: *rigid, method: driven, tip_curve.alpha: 0.3, tip_curve.n: 2, axial: 9236.3 kN}, expect: {S: 32.5 mm}}
    - {given: {<<: *sand, axial: 1000 kN}, expect: {verdict: missing, missing: limits.settlement}}
    - {given: {<<: *sand, axial: 1000 kN, level: level2, performance.grade: A}, expect: {verdict: not-applicable}}

- define: aij2019/head-spring
  name: Kp
  clauses: [aij2019.head-spring]
  provenance: secondary
  note: {ja: 指針の簡易式は要約にないため、荷重－沈下曲線の割線勾配とする。, en: "The summary omits the guideline's short formula, so it is the secant of the load-settlement curve."}
  for: pile_case
  value: {formula: axial / pile_settlement.S, unit: kN/m}
  examples:
    - {given: *rigid, expect: {value: 400400 kN/m}}  # 9349.4 / 0.02335

- define: aij2019/consolidation
  title: {ja: 杭位置の圧密沈下量, en: Consolidation settlement at a pile}
  clauses: [aij2019.group-consolidation]
  provenance: secondary
  note:
    ja: 指針は単杭として扱うことを認めるが、安全側に全杭の応力を重ね合わせる。常時のケースのうち最大の値とする。
    en: The guideline lets piles be taken singly; on the safe side the stresses of all are superposed. The worst permanent case governs.
  for: pile
  value:
    formula: >
      max(c.sustained_consolidation for c in cases if c.level == "permanent")
      if any(layer.compressible for layer in under_plane) else 0[mm]
    unit: mm
  examples:
    - {given: {<<: *sand, tip_support: firm}, expect: {value: 0 mm}}
    # A point load 10 m above 0.5 m of clay: 500 / 2.5 × 0.8 × log((246 + 14.3) / 246) = 3.93 mm.
    - project: {piles: [{id: X, type: P, boring: B, x: 0 m, y: 0 m}]}
      given:
        {<<: *sand, diameter: 0.5 m, tip_support: firm, axial: 3000 kN, groundwater: 0 m, unit_weight: 18 kN/m3,
         layers: [{bottom: 29.75 m}, {bottom: 30.25 m, soil: clay, e0: 1.5, Cc: 0.8, pc: 246 kN/m2}, {bottom: 40 m}]}
      expect: {value: 3.93 mm}
      tolerance: 0.005

- id: aij2019/group-settlement
  clauses: [aij2019.group-settlement]
  provenance: unverified
  note:
    ja: 要約は手法名だけを示す。単杭の沈下量に、他の杭の荷重による等価荷重面の即時沈下量と、圧密沈下量を加える。
    en: >-
      The summary only names the methods. To the single pile's settlement are added the immediate settlement of an
      equivalent loaded plane under the other piles' loads, and consolidation.
  force: shall
  for: pile_case
  when: *owed
  steps:
    S_single: pile_settlement.S
    S_group: interaction_settlement
    S_c: consolidation
    S: S_single + S_group + S_c
  require: S <= limits.settlement
  examples:  # by hand: 3000 / 300, and Boussinesq's 3000 × 0.91 / (π × 50000 × 8)
    - project: &pair
        footings: []
        pile_types: [{id: P, diameter: 1 m}]
        piles: [{id: X, type: P, boring: B, x: 0 m, y: 0 m}, {id: Y, type: P, boring: B, x: 8 m, y: 0 m}]
      given: &elastic
        {method: reverse, head_depth: 2 m, tip_depth: 20 m, soil: sand, level: permanent,
         tip_support: firm, Es: 50000 kN/m2, head_spring: 300000 kN/m, axial: 3000 kN, limits.settlement: 12.5 mm}
      expect: {S: 12.17 mm, verdict: pass}
    - {project: *pair, given: {<<: *elastic, limits.settlement: 12 mm}, expect: {verdict: fail}}
    - {project: *pair, given: {<<: *elastic, soil: clay}, expect: {verdict: out-of-scope}}

- id: aij2019/foundation-tilt
  clauses: [aij2019.foundation-tilt]
  provenance: secondary
  note:
    ja: 群杭効果と圧密を含む沈下量による。上部構造と基礎梁の剛性による均しと、水平変位による傾斜は考えない。
    en: From settlements with group effect and consolidation. The frame and beams even nothing out, and tilt from lateral movement is left out.
  force: shall
  for: building_case
  when: >
    has_piles and (given(limits.tilt) or given(limits.angular_distortion) or given(limits.differential_settlement) or limit_state != "ultimate")
  scope:
    - {check: count(footings) == 0, reason: {ja: 併用基礎の不同沈下は計算できない, en: differential settlement is not calculated for a mixed foundation}}
  steps:
    S: {formula: "[p.group_settlement.S for p in piles]", unit: mm}
    delta_S: {formula: max(S) - min(S), unit: mm}
    theta: angular_distortion(pile_plan.cap_x, pile_plan.cap_y, S)
    phi: plane_tilt(pile_plan.x, pile_plan.y, S)
  require:
    - {when: given(limits.tilt) or limit_state != "ultimate", check: phi <= limits.tilt, label: {ja: 傾斜角, en: tilt}}
    - when: given(limits.angular_distortion) or limit_state != "ultimate"
      check: theta <= limits.angular_distortion
      label: {ja: 変形角, en: angular distortion}
    - {when: given(limits.differential_settlement), check: delta_S <= limits.differential_settlement, label: {ja: 相対沈下量, en: differential settlement}}
  examples:  # on rigid ground 2000 and 4400 kN settle by 10 and 22 mm, 8 m apart
    - project: &uneven {<<: *pair, pile_forces: [{pile: X, case: C, N: 2000 kN}, {pile: Y, case: C, N: 4400 kN}]}
      given: &springs
        {method: reverse, head_depth: 2 m, tip_depth: 20 m, level: permanent, tip_support: rock, rigid_base: 20 m,
         head_spring: 200000 kN/m, limits.tilt: 1/500, limits.angular_distortion: 1/500}
      expect: {delta_S: 12 mm, phi: 0.0015, theta: 0.0015, verdict: pass}
    - {project: *uneven, given: {<<: *springs, limits.tilt: 1/1000}, expect: {verdict: fail}}
    - {project: *pair, given: *elastic, expect: {verdict: missing, missing: [limits.angular_distortion, limits.tilt]}}
    - {given: *springs, expect: {verdict: out-of-scope}}
    - {project: *uneven, given: {<<: *springs, limits.differential_settlement: 11 mm}, expect: {verdict: fail}}
