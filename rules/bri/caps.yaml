# Shear in an outer cap on one pile (eq. 3.4-1), and the limits of a precast pile's head joint. See docs/caps.md.
- {input: cap_hoops, key: hoops, for: cap_type, type: bars, choices_from: bar, label: {ja: 基礎梁主筋間にあるパイルキャップの横筋（全脚数）, en: Legs of the cap's hoops between the beam's top and bottom bars}}
- {input: cap_hoop_grade, key: hoop_grade, for: cap_type, choices_from: bar_steel, label: {ja: パイルキャップの横筋の種別, en: Grade of the cap's hoops}}
- {input: column_hoops, key: column.hoops, for: cap_type, type: bars, choices_from: bar, label: {ja: パイルキャップ内で基礎梁主筋間にある柱の帯筋（全脚数）, en: "Legs of the column's hoops in the cap, between the beam's top and bottom bars"}}
- {input: column_hoop_grade, key: column.hoop_grade, for: cap_type, choices_from: bar_steel, label: {ja: 柱の帯筋の種別, en: Grade of the column's hoops}}

- id: bri/pile-cap-shear
  title: {ja: ト形部分架構のパイルキャップのせん断, en: Shear in an outer cap on one pile}
  cite: 1.2.3項 式(3.4-1)〜(3.4-6)
  clauses:
    [bri.cap-shear, bri.cap-shear-strength, bri.cap-effective-depth, bri.cap-tension-ratio, bri.cap-axial-force,
     bri.cap-beam-bar-distance, bri.cap-hoop-ratios, bri.cap-shear-specimens]
  provenance: primary
  note:
    ja: >
      Npc = N ± Qb は釣合いから杭の軸力に等しい。T は基礎梁主筋の降伏時、Vc は支点の水平力（なければ 0）とし、開閉の両方を検定する。
      この式は実験の平均値で、安全率を含まない。
    en: >
      By equilibrium Npc = N ± Qb is the pile's axial force. T is the yield force of the beam's bars and Vc the support's shear, or 0,
      and every case is checked both closing and opening. The formula is a mean of tests, with no margin.
  force: should
  for: cap_case
  when: level == "level2" and count(piles) == 1 and if_described(at_outer_end)
  steps:
    b: {formula: "min(cap_length_x, cap_length_y)", unit: mm}
    Dp: sqrt(pi / 4) * (sum(p.pile_head.D for p in piles) + 200[mm])
    Dpc: min(beam_bar_projection, b)
    de: {formula: "(min(column_x, column_y) + Dpc + Dp) / 3", unit: mm}
    Lb:
      formula: max(2 * e.effective_depth - e.depth for e in beam_ends)
      unit: mm
      scope: [{check: count(beam_ends) > 0, reason: {ja: この支点に取り付く基礎梁の記載（beams）が必要, en: the beams that meet this support must be listed}}]
    Fc: cap_concrete.Fc
    pt: {formula: "area_of(column_face_bars.count, column_face_bars.size) / (b * de)", unit: "%"}
    pt_opening: pt + sum(p.anchors.As * floor((p.anchors.n - 1) / 2) / p.anchors.n for p in piles if p.joint.type != "embedded") / (b * de)
    c_pw: {formula: "area_of(column_hoops.count, column_hoops.size) / (b * Lb) if given(column_hoops.count) else 0", unit: "%"}
    c_sigma_wy: bar_steel[column_hoop_grade].yield if given(column_hoops.count) else 0[N/mm2]
    pc_pw: {formula: "area_of(cap_hoops.count, cap_hoops.size) / (b * Lb) if given(cap_hoops.count) else 0", unit: "%"}
    pc_sigma_wy: bar_steel[cap_hoop_grade].yield if given(cap_hoops.count) else 0[N/mm2]
    Npc: cap_neck.N
    tau_c: 0.068 * (Fc + 18[N/mm2]) / (Lb / de + 0.12)
    tau_w: 0.85 * sqrt((c_pw * c_sigma_wy + pc_pw * pc_sigma_wy) * 1[N/mm2])
    sigma_0: {formula: Npc / (b * de), unit: N/mm2}
    Qu: {formula: ((100 * pt)**0.23 * tau_c + tau_w + 0.1 * sigma_0) * b * 7 * de / 8, unit: kN}
    Qu_opening: {formula: ((100 * pt_opening)**0.23 * tau_c + tau_w + 0.1 * sigma_0) * b * 7 * de / 8, unit: kN}
    Vc: hypot(given_or(reaction_Qx, 0[kN]), given_or(reaction_Qy, 0[kN]))
    T_top: {formula: "max(area_of(e.top_bars.count, e.top_bars.size) * material_strength(e.main_grade) for e in beam_ends)", unit: kN}
    T_bottom: {formula: "max(area_of(e.bottom_bars.count, e.bottom_bars.size) * material_strength(e.main_grade) for e in beam_ends)", unit: kN}
  require:
    - {check: T_top - Vc <= Qu, label: {ja: 閉じる方向, en: closing}}
    - {check: T_bottom - Vc <= Qu_opening, label: {ja: 開く方向, en: opening}}
  examples:  # by a separate calculation; 11 of the 24 anchor bars count when opening
    - project: &outer
        cap_types:
          - {id: F, pile_type: P, length_x: 2 m, length_y: 2 m, cover: 70 mm, grade: SD345, beam_soffit: 400 mm, beam_bar_projection: 1400 mm,
             column: {length_x: 1 m, length_y: 1 m, face_bars: 6-D29, grade: SD390, bar_inset: 100 mm}, piles: [{x: 0 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m}, {id: T, x: 7 m, y: 0 m}]
        piles: []
        beams: [{id: G, supports: [S, T], depth: 2 m, effective_depth: 1900 mm, top_bars: 6-D29, bottom_bars: 6-D29, bar_layers: 1, main_grade: SD390}]
      given: &pile_cap_shear
        {level: level2, method: reverse, diameter: 1.5 m, main_bars: 24-D29, main_grade: SD390, bar_circle: 1200 mm, cap_concrete: Fc24,
         cap_depth: 2 m, axial: 3000 kN, moment: 1000 kN*m, shear: 400 kN}
      expect: {de: 1302.2 mm, Qu: 3054.3 kN, Qu_opening: 3809.9 kN, demand: 1503.2 kN, verdict: pass}
    - {project: *outer, given: {<<: *pile_cap_shear, T_top: 3200 kN}, expect: {verdict: advisory}}
    # Of 25 anchor bars 12 count: (6 + 12) × 642.4 / (2000 × 1302.2). No hoops and no column shear are given.
    - project: *outer
      given: {<<: *pile_cap_shear, main_bars: 25-D29}
      expect: {pt_opening: 0.44399%, c_pw: 0%, c_sigma_wy: 0 N/mm2, pc_pw: 0%, pc_sigma_wy: 0 N/mm2, Vc: 0 kN}
    # The bars count no further than the cap's far side: (1000 + 2000 + 1506.6) / 3
    - {given: {b: 2 m, column_x: 1 m, column_y: 1 m, Dp: 1506.6 mm, beam_bar_projection: 5 m}, expect: {de: 1502.2 mm}}
    # Specimen No.1, closing, of table 1.2.3-1, with its unprinted width of 500 mm
    - given:
        {b: 500 mm, de: 343 mm, Lb: 521.3 mm, pt: 0.30%, Fc: 25.4 N/mm2, c_pw: 0.22%, c_sigma_wy: 365.7 N/mm2, pc_pw: 0.11%,
         pc_sigma_wy: 365.7 N/mm2, Npc: 1052.2 kN}
      expect: {Qu: 436.2 kN}
      tolerance: 0.005
    # All 14 specimens, as printed. de is 8j/7, tau_w is from the printed products pw·σwy, and SC-01 implies a width of 750 mm.
    - given: &s1 {b: 500 mm, de: 420.9 mm, Lb: 521.9 mm, Fc: 27.0 N/mm2, pt: 0.24%, tau_w: 0.797 N/mm2, Npc: 1100.9 kN}  # Standard
      expect: {Qu: 543.3 kN}
      tolerance: 0.005
    - {given: {<<: *s1, pt_opening: 0.24%, Npc: 628.0 kN}, expect: {Qu_opening: 501.9 kN}, tolerance: 0.005}
    - given: &s2 {b: 500 mm, de: 420.9 mm, Lb: 521.9 mm, Fc: 27.0 N/mm2, pt: 0.24%, tau_w: 0.664 N/mm2, Npc: 1073.0 kN}  # Caged
      expect: {Qu: 515.6 kN}
      tolerance: 0.005
    - {given: {<<: *s2, pt_opening: 0.24%, Npc: 631.9 kN}, expect: {Qu_opening: 477.0 kN}, tolerance: 0.005}
    - given: &s3 {b: 500 mm, de: 343.0 mm, Lb: 521.3 mm, Fc: 25.4 N/mm2, pt: 0.3%, tau_w: 0.931 N/mm2, Npc: 1052.2 kN}  # No.1
      expect: {Qu: 436.2 kN}
      tolerance: 0.005
    - {given: {<<: *s3, pt_opening: 0.3%, Npc: 703.2 kN}, expect: {Qu_opening: 405.7 kN}, tolerance: 0.005}
    - given: &s4 {b: 500 mm, de: 343.0 mm, Lb: 521.3 mm, Fc: 25.4 N/mm2, pt: 0.3%, tau_w: 0.931 N/mm2, Npc: 1051.7 kN}  # No.2
      expect: {Qu: 436.2 kN}
      tolerance: 0.005
    - {given: {<<: *s4, pt_opening: 0.3%, Npc: 691.7 kN}, expect: {Qu_opening: 404.7 kN}, tolerance: 0.005}
    - given: &s5 {b: 500 mm, de: 341.5 mm, Lb: 519.1 mm, Fc: 25.4 N/mm2, pt: 0.3%, tau_w: 1.006 N/mm2, Npc: 1066.0 kN}  # No.3
      expect: {Qu: 446.4 kN}
      tolerance: 0.005
    - {given: {<<: *s5, pt_opening: 0.3%, Npc: 678.2 kN}, expect: {Qu_opening: 412.5 kN}, tolerance: 0.005}
    - given: &s6 {b: 500 mm, de: 341.5 mm, Lb: 519.1 mm, Fc: 26.6 N/mm2, pt: 0.3%, tau_w: 1.150 N/mm2, Npc: 1076.9 kN}  # No.4
      expect: {Qu: 474.8 kN}
      tolerance: 0.005
    - {given: {<<: *s6, pt_opening: 0.75%, Npc: 696.6 kN}, expect: {Qu_opening: 491.0 kN}, tolerance: 0.005}
    - given: &s7 {b: 500 mm, de: 341.5 mm, Lb: 519.1 mm, Fc: 29.0 N/mm2, pt: 0.3%, tau_w: 1.150 N/mm2, Npc: 1202.7 kN}  # No.5
      expect: {Qu: 497.0 kN}
      tolerance: 0.005
    - {given: {<<: *s7, pt_opening: 0.3%, Npc: 766.7 kN}, expect: {Qu_opening: 458.8 kN}, tolerance: 0.005}
    - given: &s8 {b: 750 mm, de: 401.0 mm, Lb: 798.0 mm, Fc: 29.0 N/mm2, pt: 0.26%, tau_w: 0.802 N/mm2, Npc: 1368.7 kN}  # SC-01
      expect: {Qu: 623.6 kN}
      tolerance: 0.005
    - {given: {<<: *s8, pt_opening: 0.94%, Npc: 677.8 kN}, expect: {Qu_opening: 662.3 kN}, tolerance: 0.005}
    - given: &s9 {b: 500 mm, de: 282.6 mm, Lb: 520.0 mm, Fc: 27.2 N/mm2, pt: 0.36%, tau_w: 0.931 N/mm2, Npc: 911.0 kN}  # A-1
      expect: {Qu: 347.6 kN}
      tolerance: 0.005
    - {given: {<<: *s9, pt_opening: 1.17%, Npc: 558.7 kN}, expect: {Qu_opening: 364.7 kN}, tolerance: 0.005}
    - given: &s10 {b: 500 mm, de: 282.6 mm, Lb: 520.0 mm, Fc: 28.2 N/mm2, pt: 0.36%, tau_w: 0.931 N/mm2, Npc: 948.5 kN}  # A-2
      expect: {Qu: 354.3 kN}
      tolerance: 0.005
    - {given: {<<: *s10, pt_opening: 1.17%, Npc: 592.0 kN}, expect: {Qu_opening: 372.0 kN}, tolerance: 0.005}
    - given: &s11 {b: 500 mm, de: 282.6 mm, Lb: 520.0 mm, Fc: 28.2 N/mm2, pt: 0.36%, tau_w: 0.931 N/mm2, Npc: 938.8 kN}  # A-3
      expect: {Qu: 353.5 kN}
      tolerance: 0.005
    - {given: {<<: *s11, pt_opening: 1.17%, Npc: 587.5 kN}, expect: {Qu_opening: 371.6 kN}, tolerance: 0.005}
    - given: &s12 {b: 500 mm, de: 332.7 mm, Lb: 519.0 mm, Fc: 28.2 N/mm2, pt: 0.3%, tau_w: 0.931 N/mm2, Npc: 986.8 kN}  # B-1
      expect: {Qu: 428.1 kN}
      tolerance: 0.005
    - {given: {<<: *s12, pt_opening: 0.99%, Npc: 534.0 kN}, expect: {Qu_opening: 453.0 kN}, tolerance: 0.005}
    - given: &s13 {b: 500 mm, de: 349.3 mm, Lb: 520.4 mm, Fc: 29.2 N/mm2, pt: 0.29%, tau_w: 0.931 N/mm2, Npc: 836.8 kN}  # C-1
      expect: {Qu: 444.4 kN}
      tolerance: 0.005
    - {given: {<<: *s13, pt_opening: 0.95%, Npc: 666.7 kN}, expect: {Qu_opening: 501.2 kN}, tolerance: 0.005}
    - given: &s14 {b: 500 mm, de: 349.3 mm, Lb: 520.4 mm, Fc: 27.2 N/mm2, pt: 0.29%, tau_w: 1.055 N/mm2, Npc: 916.5 kN}  # C-2
      expect: {Qu: 460.7 kN}
      tolerance: 0.005
    - {given: {<<: *s14, pt_opening: 0.95%, Npc: 531.0 kN}, expect: {Qu_opening: 495.6 kN}, tolerance: 0.005}

- id: bri/pile-cap-shear-range
  clauses: [bri.cap-shear-scope]
  provenance: primary
  note: {ja: 試験体の範囲を表から読んだもので、原文が定める適用範囲ではない。, en: "The range of the specimens, read from the table; the report states no limit."}
  force: info
  for: cap_case
  when: level == "level2" and count(piles) == 1 and if_described(at_outer_end)
  steps:
    span: pile_cap_shear.Lb / pile_cap_shear.de
    hooping: pile_cap_shear.c_pw * pile_cap_shear.c_sigma_wy + pile_cap_shear.pc_pw * pile_cap_shear.pc_sigma_wy
  require:
    - 25.4[N/mm2] <= cap_concrete.Fc <= 29.2[N/mm2]
    - 1.24 <= span <= 1.99
    - 0.24[%] <= pile_cap_shear.pt <= 1.17[%]
    - 0.61[N/mm2] <= hooping <= 1.83[N/mm2]
  examples:  # by hand: 60 × 126.7 × 295 / (2000 × 1800)
    - {project: *outer, given: {level: level2, diameter: 1.5 m, cap_concrete: Fc24}, expect: {verdict: advisory}}
    - project: *outer
      given: {level: level2, diameter: 1.5 m, cap_concrete: Fc27, cap_hoops: 60-D13, cap_hoop_grade: SD295, pt: 0.3%}
      expect: {hooping: 0.6229 N/mm2, verdict: pass}
    - {project: *outer, given: &least {level: level2, cap_concrete: Fc27, span: 1.24, pt: 0.24%, hooping: 0.61 N/mm2}, expect: {verdict: pass}}
    - {project: *outer, given: {<<: *least, cap_concrete: Fc30}, expect: {limit: 29.2 N/mm2, verdict: advisory}}
    - {project: *outer, given: {<<: *least, span: 2}, expect: {limit: 1.99, verdict: advisory}}
    - {project: *outer, given: {<<: *least, pt: 1.2%}, expect: {limit: 1.17%, verdict: advisory}}
    - {project: *outer, given: {<<: *least, hooping: 1.9 N/mm2}, expect: {limit: 1.83 N/mm2, verdict: advisory}}

- id: bri/precast-head-joint
  title: {ja: 既製コンクリート杭の杭頭接合部の性能限界, en: Limits of a precast concrete pile's head joint}
  clauses: [bri.precast-joint-tension-yield, bri.precast-joint-bearing]
  provenance: primary
  note:
    ja: 定着筋のひずみ限界の値は示されていないため、降伏する場合は joint.rotation_limit と joint_rotation を必要とする。
    en: No strain limit is given for the bars, so a joint that yields needs joint.rotation_limit and joint_rotation.
  force: shall
  for: pile_case
  member: joint
  when: level == "level2" and (pile_head.phc or pile_head.prc or pile_head.sc) and cap_is_described
  steps:
    yields: is_anchored and head_forces.M > moment_at(virtual_column.first_yield, axial)
  require:
    - {check: axial <= joint_push.ultimate, label: {ja: 支圧, en: bearing}}
    - {check: head_forces.M <= joint_moment.ultimate, label: {ja: 圧縮側の支圧, en: bearing on the compression side}}
    - {when: is_anchored, check: aij2017.bars_yield_first, label: {ja: 引張側の降伏が先行する, en: the tension side yields first}}
    - {when: yields, check: abs(joint_rotation) <= joint.rotation_limit}
  examples:  # by a separate strip integration, the bars yield at 679 and the concrete crushes at 868 kN*m
    - project: &two
        pile_types: [{id: P, segments: [{}], joint: {bars: 12-D25, grade: SD345, bar_circle: 630 mm}}]
        cap_types:
          - {id: F, pile_type: P, length_x: 2.8 m, length_y: 1.4 m, depth: 1.3 m, concrete: Fc24, grade: SD345, bars_x: 12-D25, cover: 70 mm,
             beam_soffit: 300 mm, column: {length_x: 700 mm, length_y: 700 mm}, piles: [{x: -0.75 m, y: 0 m}, {x: 0.75 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m, backfill_depth: 0 m}]
        piles: []
      given: &precast_head_joint
        {level: level2, method: preboring, product: SC 600x9, joint.type: welded, joint.embedment: 100 mm, axial: 1000 kN, moment: 200 kN*m,
         shear: 100 kN}
      expect: {verdict: pass}
    - {project: *two, given: {<<: *precast_head_joint, moment: 700 kN*m}, expect: {verdict: missing}}
    - {project: *two, given: {<<: *precast_head_joint, moment: 700 kN*m, joint_rotation: 0.02 rad, joint.rotation_limit: 0.01 rad}, expect: {verdict: fail}}
    - {project: *two, given: {<<: *precast_head_joint, axial: 6400 kN}, expect: {verdict: fail}}
