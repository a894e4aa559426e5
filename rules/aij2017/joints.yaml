# Head joints of precast and steel-pipe-concrete piles (5.4.2, 5.5, 5.6.2). See docs/caps.md.
- parameter: aij2017/joint-bearing-factor
  title: {ja: 支圧による圧縮強度の増大係数の上限, en: Ceiling on the raise for bearing}
  clauses: [aij2017.phc-joint-a-bending]
  provenance: secondary
  value: 2
  adjust: lower

- parameter: aij2017/anchored-shear-factor
  title: {ja: 接合法Aのせん断強度の低減係数, en: Reduction on method A's shear}
  clauses: [aij2017.precast-cap-joint-reduction]
  provenance: secondary
  value: 0.6
  adjust: lower

- parameter: aij2017/embedded-bending-factor
  title: {ja: 接合法Bの曲げ強度の低減係数, en: Reduction on method B's bending}
  clauses: [aij2017.precast-cap-joint-reduction]
  provenance: secondary
  value: 1
  adjust: lower

- parameter: aij2017/embedded-shear-factor
  title: {ja: 接合法Bのせん断強度の低減係数, en: Reduction on method B's shear}
  clauses: [aij2017.precast-cap-joint-reduction]
  provenance: secondary
  value: 0.7
  adjust: lower

- parameter: aij2017/joint-rotation-factor
  title: {ja: 杭頭接合部の限界変形角の低減係数, en: Reduction on the joint's limit rotation}
  clauses: [aij2017.spc-head-rotation]
  provenance: secondary
  value: 0.95
  adjust: lower

- id: aij2017/anchored-head-shear
  clauses: [aij2017.precast-cap-a-shear, aij2017.precast-cap-cone-area, aij2017.precast-cap-joint-reduction]
  provenance: secondary
  note: &nearest {ja: c は、加力方向によらず最も近い側面までの距離とする。, en: "c runs to the nearest side, whichever way the load acts."}
  force: shall
  for: pile_case
  member: joint
  when: limit_state != "serviceability" and not cast_in_place and if_described(is_anchored)
  steps:
    Fc: cap_concrete.Fc
    D: pile_head.D
    c: in_cap.c
    h: joint.embedment
    A1: {formula: pi / 2 * (c + D / 2) * c + 2 * c * h, unit: mm2}
    sigma_t: {formula: 0.31 * sqrt(Fc), fitted: {Fc: N/mm2}, unit: N/mm2}
    Qu: {formula: "0.5 * max(axial, 0[kN]) + 2 / 3 * sigma_t * A1", unit: kN}
    Qud: anchored_shear_factor * Qu
  require: head_forces.Q <= Qud
  examples:  # by hand: π/2 × 650 × 350 + 70000; 500 + 1.0125 × 427356
    - project: &two
        pile_types: [{id: P, segments: [{}], joint: {bars: 12-D25, grade: SD345, bar_circle: 630 mm}}]
        cap_types:
          - {id: F, pile_type: P, length_x: 2.8 m, length_y: 1.4 m, depth: 1.3 m, concrete: Fc24, grade: SD345, bars_x: 12-D25, cover: 70 mm,
             beam_soffit: 300 mm, column: {length_x: 700 mm, length_y: 700 mm}, piles: [{x: -0.75 m, y: 0 m}, {x: 0.75 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m, backfill_depth: 0 m}]
        piles: []
      given: &anchored_head_shear
        {level: level2, method: preboring, product: SC 600x9, joint.type: welded, joint.embedment: 100 mm, axial: 1000 kN, moment: 200 kN*m,
         shear: 100 kN}
      expect: {A1: 427356 mm2, Qu: 932.7 kN, verdict: pass}
    - {project: *two, given: {<<: *anchored_head_shear, axial: -100 kN, shear: 270 kN}, expect: {Qud: 259.6 kN, verdict: fail}}

- id: aij2017/embedded-head-bending
  clauses: [aij2017.precast-cap-b-bending, aij2017.phc-joint-b-bending]
  provenance: secondary
  note: {ja: PHC杭では、杭体の曲げ強度も上限とする。, en: A PHC pile's joint is also no stronger than the pile.}
  force: shall
  for: pile_case
  member: joint
  when: limit_state == "safety" and not cast_in_place and if_described(not is_anchored)
  steps:
    Fc: cap_concrete.Fc
    D: pile_head.D
    h: joint.embedment
    M: head_forces.M
    Q: head_forces.Q
    L: {formula: M / Q, unit: m}
    Mu: {formula: "Fc * D * h**2 * L / (6 * L + 4 * h) if Q > 0[kN] and M > 0[kN*m] else Fc * D * h**2 / 6", unit: kN*m}
  require:
    - M <= embedded_bending_factor * Mu
    - when: pile_head.phc
      check: M <= min(s.design_moment for s in pile_segments if count(s.above) == 0)
      label: {ja: 杭体の曲げ強度, en: the pile's own bending strength}
  examples:  # by hand: 24 × 600 × 600² × 2000 / 14400
    - {project: *two, given: {<<: *anchored_head_shear, joint.type: embedded, joint.embedment: 600 mm}, expect: {Mu: 720 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *anchored_head_shear, joint.type: embedded, joint.embedment: 600 mm, moment: 740 kN*m, shear: 370 kN}, expect: {verdict: fail}}
    - {project: *two, given: &embedded {<<: *anchored_head_shear, joint.type: embedded, joint.embedment: 600 mm, shear: 0 kN}, expect: {Mu: 864 kN*m}}
    - {project: *two, given: {<<: *embedded, product: PHC 600 B, design_moment: 190 kN*m}, expect: {limit: 190 kN*m, verdict: fail}}

- id: aij2017/embedded-head-shear
  clauses: [aij2017.precast-cap-b-shear]
  provenance: secondary
  note: {ja: c は最も近い側面までの距離とし、杭径を上限とする。, en: "c runs to the nearest side, and counts up to the diameter."}
  force: shall
  for: pile_case
  member: joint
  when: limit_state == "safety" and not cast_in_place and if_described(not is_anchored)
  steps:
    Fc: cap_concrete.Fc
    D: pile_head.D
    c: min(in_cap.c, D)
    As: {formula: c * (c + D), unit: mm2}
    Qu: {formula: direct_shear * As, unit: kN}
    Qud: embedded_shear_factor * Qu
  require: head_forces.Q <= Qud
  examples:  # by hand: 0.7 × 1.6412 × 350 × 950
    - project: *two
      given: &embedded_head_shear {level: level2, method: preboring, product: SC 600x9, joint.type: embedded, shear: 100 kN}
      expect: {Qud: 382 kN, verdict: pass}
    - {project: *two, given: {<<: *embedded_head_shear, shear: 390 kN}, expect: {verdict: fail}}

- id: aij2017/head-joint-type
  title: {ja: 杭種に応じた接合方法と埋込み深さ, en: Kind of joint and embedment for the kind of pile}
  clauses: [aij2017.spc-head-joint-type, aij2017.phc-head-joint-type, aij2017.prc-embedment]
  provenance: secondary
  force: shall
  for: pile_type
  member: joint
  when: count(piles) > 0 and (pile_head.spc or pile_head.phc or pile_head.prc) and all(p.cap_is_described for p in piles)
  scope:
    - check: not pile_head.spc or is_anchored
      reason: {ja: 定着筋によらない接合には信頼できる資料が必要, en: a joint without anchor bars needs reliable supporting data}
    - check: not pile_head.phc or joint.type != "socket"
      reason: {ja: PHC杭の接合は接合法Aまたは接合法Bに限る, en: a PHC pile is joined by method A or B}
  require:
    - {when: pile_head.prc, check: not is_anchored, label: {ja: PRC杭は埋込みにより接合する, en: a PRC pile is joined by embedment}}
    - {when: pile_head.prc, check: joint.embedment >= 2 * pile_head.D}
    - {when: not pile_head.prc, check: "joint.embedment >= 0[mm]"}
  examples:
    - project: *two
      given: &head_joint_type {level: level2, method: preboring, product: PRC 600 IV, joint.type: embedded, joint.embedment: 1200 mm}
      expect: {verdict: pass}
    - {project: *two, given: {<<: *head_joint_type, joint.embedment: 600 mm}, expect: {verdict: fail}}
    - {project: *two, given: {<<: *head_joint_type, product: PHC 600 B, joint.type: socket, joint.embedment: 100 mm}, expect: {verdict: out-of-scope}}
    - {project: *two, given: {<<: *head_joint_type, product: PHC 600 B, joint.type: studs, joint.embedment: 100 mm}, expect: {verdict: pass}}

- define: aij2017/anchor-bond-length
  clauses: [aij2017.spc-anchor-bond-length]
  provenance: secondary
  note: {ja: 直線定着（S = 1.0）とする。, en: "The bars are straight, so S is 1.0."}
  for: pile
  steps:
    alpha: 1 if joint.confined else 1.25
    fb: cap_concrete.Fc / 40 + 0.9[N/mm2]
  value: {formula: 0.86 * alpha * anchors.sigma_y * anchors.db / (10 * fb), unit: mm}
  examples:  # by hand: 0.86 × 345 × 25 / 15
    - project: *two
      given: {level: level2, method: preboring, product: SC 600x9, joint.type: welded, joint.confined: true}
      expect: {value: 494.5 mm}

- id: aij2017/head-joint-rotation
  clauses: [aij2017.spc-head-rotation]
  provenance: secondary
  note:
    ja: 回転角の指定がなければ、定着筋の降伏までは θy·M/My とする。降伏後は解析による joint_rotation が必要。
    en: With no rotation given it is θy·M/My until the bars yield. Beyond that, joint_rotation must come from an analysis.
  force: shall
  for: pile_case
  member: joint
  when: limit_state == "safety" and pile_head.spc and cap_is_described
  steps:
    phi_ty: limit_curvature(virtual_column.yielding, axial)
    theta_y: {formula: "phi_ty * anchor_bond_length * 1[rad]", unit: rad}
    My: {formula: "moment_at(virtual_column.first_yield, axial)", unit: kN*m}
    theta: theta_y * head_forces.M / My if not given(joint_rotation) and head_forces.M <= My else abs(joint_rotation)
    theta_u: given_or(joint.rotation_limit, 15 * theta_y if bars_yield_first else theta_y)
  require: theta <= joint_rotation_factor * theta_u
  examples:  # by a separate strip integration, φty = 3.825e-6 /mm and My = 679.2; × 618.1
    - project: *two
      given: &head_joint_rotation
        {level: level2, method: reverse, diameter: 600 mm, pipe_thickness: 9 mm, joint.type: welded, axial: 1000 kN, moment: 200 kN*m}
      expect: {theta_y: 0.002364 rad, My: 679.2 kN*m, verdict: pass}
      tolerance: 0.005
    - {project: *two, given: {<<: *head_joint_rotation, joint_rotation: 0.034 rad}, expect: {verdict: fail}}
    - {project: *two, given: {<<: *head_joint_rotation, moment: 700 kN*m}, expect: {verdict: missing, missing: joint_rotation}}

- define: aij2017/bars-yield-first
  title: {ja: 定着筋の引張降伏がコンクリートの圧壊に先行する, en: The anchor bars yield in tension before the concrete crushes}
  cite: 5.4.2項
  provenance: secondary
  note: {ja: 曲率の差が1%以内の場合は、先行しないものとする。, en: Curvatures within 1% of each other do not count as first.}
  for: pile_case
  value: limit_curvature(virtual_column.yielding, axial) < 0.99 * limit_curvature(virtual_column.plastic, axial)
