# Head joints and caps at each limit state. Forces and strengths are in core and aij2017; see docs/caps.md.
- formula: aij2019/cap-limit
  title: {ja: 限界状態に応じた杭頭接合部・パイルキャップの強度, en: A joint's or a cap's strength for the limit state}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  provenance: secondary
  note:
    ja: 使用限界・損傷限界の算定式は資料にないため、長期・短期の許容耐力とする。終局限界は2017年の部材指針による。
    en: The summary has no formulas for the first two limits, so the long-term and short-term allowable strengths stand for them. The ultimate is the 2017 member guideline's.
  of: [long, short, ultimate]
  value: long if limit_state == "serviceability" else short if limit_state == "damage" else ultimate

- id: aij2019/head-joint-axial
  title: {ja: 杭頭接合部の押込みと引抜き, en: "Push and pull on the head joint"}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  clauses: &limits [aij2019.member-serviceability, aij2019.member-damage-limit, aij2019.member-ultimate-limit]
  topic: joint
  provenance: secondary
  force: shall
  for: pile_case
  member: joint
  when: cap_is_described
  steps:
    Na: cap_limit(joint_push.long, joint_push.short, joint_push.ultimate) if axial >= 0[kN] else cap_limit(joint_pull.long, joint_pull.short, joint_pull.ultimate)
  require: abs(axial) <= Na
  examples:  # by hand: √(502655 × 144199) × fc, with fc = 8, 16 or 24; 6080 × 345
    - project: &two
        pile_types: [{id: P, segments: [{}], joint: {bars: 12-D25, grade: SD345, bar_circle: 630 mm}}]
        cap_types:
          - {id: F, pile_type: P, length_x: 2.8 m, length_y: 1.4 m, depth: 1.3 m, concrete: Fc24, grade: SD345, bars_x: 12-D25, cover: 70 mm,
             beam_soffit: 300 mm, column: {length_x: 700 mm, length_y: 700 mm}, piles: [{x: -0.75 m, y: 0 m}, {x: 0.75 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m, backfill_depth: 0 m}]
        piles: []
      given: &head_joint_axial
        {level: permanent, performance.grade: A, method: preboring, product: SC 600x9, joint.type: welded, joint.embedment: 100 mm,
         axial: 1000 kN, moment: 200 kN*m, shear: 100 kN}
      expect: {Na: 2153.8 kN, verdict: pass}
    - {project: *two, given: {<<: *head_joint_axial, level: level1}, expect: {Na: 4307.6 kN, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2}, expect: {Na: 6461.4 kN, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2, axial: 6500 kN}, expect: {verdict: fail}}
    - {project: *two, given: {<<: *head_joint_axial, level: level1, axial: -2100 kN}, expect: {Na: 2097.7 kN, verdict: fail}}
    - {project: *two, given: {<<: *head_joint_axial, joint.type: embedded, axial: -10 kN}, expect: {verdict: out-of-scope}}

- id: aij2019/head-joint-bending
  title: {ja: 杭頭接合部の曲げ, en: "Bending of the head joint"}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  clauses: [aij2019.member-serviceability, aij2019.member-damage-limit, aij2019.member-ultimate-limit, aij2019.steel-pile-head-virtual-diameter]
  topic: joint
  provenance: secondary
  force: shall
  for: pile_case
  member: joint
  when: cap_is_described
  steps:
    Ma: cap_limit(joint_moment.long, joint_moment.short, joint_moment.ultimate)
  require: head_forces.M <= Ma
  examples:  # by a separate strip integration; embedded, 16 × 600 × 600² / 6 - 2 × 100e3 × 600 / 3
    - {project: *two, given: *head_joint_axial, tolerance: 0.005, expect: {Ma: 292.3 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level1}, tolerance: 0.005, expect: {Ma: 559.4 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2}, tolerance: 0.005, expect: {Ma: 867.9 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2, moment: 880 kN*m}, tolerance: 0.005, expect: {verdict: fail}}
    - {project: *two, given: {<<: *head_joint_axial, level: level1, joint.type: embedded, joint.embedment: 600 mm}, expect: {Ma: 536 kN*m}}

- id: aij2019/head-joint-shear
  title: {ja: 杭頭接合部のせん断, en: "Shear in the head joint"}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  clauses: *limits
  topic: joint
  provenance: secondary
  force: shall
  for: pile_case
  member: joint
  when: cap_is_described
  steps:
    Qa: cap_limit(joint_shear.long, joint_shear.short, joint_shear.ultimate)
  require: head_forces.Q <= Qa
  examples:  # by hand: 0.6 × (500 + 432.7), halved in the long term; cast in place, 1.5 × 3/4 × 0.73 × 785398
    - {project: *two, given: *head_joint_axial, expect: {Qa: 279.8 kN, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level1}, expect: {Qa: 559.6 kN, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2}, expect: {Qa: 559.6 kN, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2, shear: 570 kN}, expect: {verdict: fail}}
    - {project: *two, given: {level: level1, method: reverse, diameter: 1 m, joint.embedment: 100 mm}, expect: {Qa: 645 kN}}

- id: aij2019/head-joint-anchorage
  title: {ja: 定着筋の定着長さ, en: "Anchorage of the head's bars"}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  clauses: *limits
  topic: joint
  provenance: secondary
  force: shall
  for: pile
  member: joint
  when: if_described(joint.type != "embedded")
  require: joint_bond.provided >= joint_bond.ultimate
  examples:  # by hand: 0.86 × 1.25 × 345 × 25 / 15
    - project: *two
      given: &head_joint_anchorage
        {level: permanent, performance.grade: A, method: preboring, product: SC 600x9, joint.type: welded, joint.embedment: 100 mm,
         joint.anchorage: 1000 mm}
      expect: {limit: 618.1 mm, verdict: pass}
    - {project: *two, given: {<<: *head_joint_anchorage, joint.anchorage: 580 mm}, expect: {verdict: fail}}
    - {project: *two, given: {<<: *head_joint_anchorage, joint.embedment: 800 mm}, expect: {demand: 500 mm, verdict: fail}}

- id: aij2019/cap-bending
  title: {ja: パイルキャップの曲げ, en: "Bending of the cap"}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  clauses: *limits
  topic: cap
  provenance: secondary
  force: shall
  for: cap_case_direction
  when: if_described(cap_span.spans)
  steps:
    Ma: cap_limit(cap_moment.long, cap_moment.short, aij2017.ultimate_cap_moment.Mud)
    Ma_top: cap_limit(cap_moment.long_top, cap_moment.short_top, aij2017.ultimate_cap_moment.Mud_top)
  require:
    - cap_face.sagging <= Ma
    - {when: "cap_face.hogging > 0[kN*m]", check: cap_face.hogging <= Ma_top, label: {ja: 上端引張, en: hogging}}
  examples:  # by hand: β = 0.91, × 6080 × 215 × 962.5; 0.91 × 6080 × 345 × 962.5; 0.9 × 0.91 × 6080 × 345 × 1100
    - project: *two
      given: &bending
        {level: permanent, performance.grade: A, method: preboring, product: SC 600x9, joint.embedment: 100 mm, cap_effective_depth: 1100 mm,
         axial: 1000 kN, moment: 200 kN*m, shear: 100 kN}
      at: x
      expect: {Ma: 1145 kN*m, verdict: pass}
    - {project: *two, given: {<<: *bending, level: level1}, at: x, expect: {Ma: 1837.4 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *bending, level: level2}, at: x, expect: {Ma: 1889.9 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *bending, level: level2, axial: 4100 kN}, at: x, expect: {verdict: fail}}
    - {project: *two, given: {<<: *bending, level: level1, axial: -300 kN, cap_top_x: 4-D16}, at: x, expect: {demand: 409.08 kN*m, verdict: fail}}
    - {project: *two, given: {<<: *bending, axial: -300 kN}, at: x, expect: {verdict: missing}}
    - {project: *two, given: *bending, at: y, expect: {verdict: not-applicable}}

- id: aij2019/cap-shear
  title: {ja: パイルキャップのせん断, en: "Shear in the cap"}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  clauses: *limits
  topic: cap
  provenance: secondary
  force: shall
  for: cap_case_direction
  when: if_described(cap_span.spans)
  steps:
    Qa: cap_limit(core.cap_shear.long, core.cap_shear.short, aij2017.ultimate_cap_shear.Qud)
    Qa_top: cap_limit(Qa, Qa, aij2017.ultimate_cap_shear.Qud_top)
  require:
    - cap_face.Q_push <= Qa
    - {when: "cap_face.Q_pull > 0[kN]", check: cap_face.Q_pull <= Qa_top, label: {ja: 上端引張, en: hogging}}
  examples:  # by hand: 1400 × 962.5 × 0.73; 1.5 × 983.7; 1400 × 962.5 × 1.605
    - {project: *two, given: {<<: *bending, axial: 900 kN}, at: x, expect: {Qa: 983.7 kN, verdict: pass}}
    - {project: *two, given: {<<: *bending, level: level1, axial: 900 kN}, at: x, expect: {Qa: 1475.5 kN, verdict: pass}}
    - {project: *two, given: {<<: *bending, level: level2, axial: 900 kN}, at: x, expect: {Qa: 2162.8 kN, verdict: pass}}
    - {project: *two, given: {<<: *bending, level: level2, axial: 2200 kN}, at: x, expect: {verdict: fail}}
    # In hogging, 300 + 45.86 against 1400 × 7/8 × 1206 × 0.053 × 0.04705^0.23 × 42 / 1.12
    - {project: *two, given: {<<: *bending, level: level2, axial: -300 kN, cap_top_x: 4-D16}, at: x, expect: {demand: 345.86 kN, limit: 1453.7 kN, verdict: pass}}

- id: aij2019/cap-bond
  title: {ja: パイルキャップの主筋の付着, en: "Bond of the cap's bars"}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  clauses: *limits
  topic: cap
  provenance: secondary
  note: {ja: 終局時は、長期の3倍である付着の材料強度による。, en: "At the ultimate limit bond takes its material strength, three times the long-term stress."}
  force: shall
  for: cap_case_direction
  when: if_described(cap_span.spans)
  steps:
    k: cap_limit(1, 2, 3)
  require:
    - core.cap_bond.tau <= k * cap_stress.fa
    - {when: "cap_face.Q_pull > 0[kN]", check: core.cap_bond.tau_top <= k * cap_stress.fa_top, label: {ja: 上端筋, en: top bars}}
  examples:  # by hand: 1000e3 / (12 × 79.8 × 962.5) = 1.085 against k × 2.31
    - {project: *two, given: *bending, at: x, expect: {limit: 2.31 N/mm2, verdict: pass}}
    - {project: *two, given: {<<: *bending, level: level1}, at: x, expect: {limit: 4.62 N/mm2, verdict: pass}}
    - {project: *two, given: {<<: *bending, level: level2}, at: x, expect: {limit: 6.93 N/mm2, verdict: pass}}
    - {project: *two, given: {<<: *bending, level: level2, axial: 6400 kN}, at: x, expect: {verdict: fail}}
    # The top bars: 345.86e3 / (4 × 50 × 7/8 × 1206), against 2 × 1.54
    - {project: *two, given: {<<: *bending, level: level1, axial: -300 kN, cap_top_x: 4-D16}, at: x, expect: {demand: 1.6388 N/mm2, limit: 3.08 N/mm2, verdict: pass}}

- id: aij2019/cap-bar-anchorage
  title: {ja: パイルキャップの主筋端部の定着, en: "Anchorage of the ends of the cap's bars"}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  clauses: *limits
  topic: cap
  provenance: unverified
  force: shall
  for: cap_direction
  when: if_described(cap_span.spans)
  steps:
    needed: cap_bar_ends.ultimate
    needed_top: cap_bar_ends.ultimate_top
  require:
    - bottom_bar_length(needed) >= needed
    - {when: cap_bar_ends.hogs, check: "top_bar_length(cap_bar_ends.straight, needed_top) >= needed_top", label: {ja: 上端筋, en: top bars}}
  examples:  # by hand: 580 mm and the leg, against 1.25 × 345 × 25 / 15
    - {project: *two, given: {<<: *bending, cap_bend_up: 138.75 mm, needed_top: 580 mm, axial: -300 kN}, at: x, expect: {needed: 718.75 mm, verdict: pass}}
    - {project: *two, given: {<<: *bending, cap_bend_up: 130 mm, needed_top: 580 mm}, at: x, expect: {verdict: fail}}
    - {project: *two, given: {<<: *bending, cap_bend_up: 500 mm, axial: -300 kN, cap_top_x: 6-D19, cap_bend_down: 0 mm}, at: x, expect: {limit: 663 mm, verdict: fail}}

- id: aij2019/cap-column-punching
  title: {ja: 柱周囲のパンチング, en: "Punching round the column"}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  clauses: *limits
  topic: cap
  provenance: secondary
  force: shall
  for: cap_case_direction
  when: if_described(cap_span.spans)
  steps:
    Va: cap_limit(column_punching.long, column_punching.short, aij2017.ultimate_column_punching)
  require: column_punching.V <= Va
  examples:  # by hand: 1.5 × 5077.7 × 962.5 × 0.73; 1.5 × 5351.6; 1.5 × 5077.7 × 962.5 × 1.6412
    - {project: *two, given: *bending, at: x, expect: {Va: 5351.6 kN, verdict: pass}}
    - {project: *two, given: {<<: *bending, level: level1}, at: x, expect: {Va: 8027.4 kN, verdict: pass}}
    - {project: *two, given: {<<: *bending, level: level2}, at: x, expect: {Va: 12031 kN, verdict: pass}}
    - {project: *two, given: {<<: *bending, level: level2, axial: 6100 kN}, at: x, expect: {verdict: fail}}

- id: aij2019/cap-pile-punching
  title: {ja: 杭周囲のパンチング, en: "Punching round a pile"}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  clauses: *limits
  topic: cap
  provenance: secondary
  force: shall
  for: pile_case
  member: cap
  when: if_described(in_cap.off_column)
  steps:
    Va: cap_limit(pile_punching.long, pile_punching.short, aij2017.ultimate_pile_punching)
  require: abs(axial) <= Va
  examples:  # by hand: bp = 1800 × asin(7/9) = 1604, × 1.5 × 1050 × 0.73; 1.5 × 1844.2; 0.9 × 1604 × 1200 × 1.6412
    - project: *two
      given: &pile_punching
        {level: permanent, performance.grade: A, method: preboring, product: SC 600x9, joint.embedment: 100 mm, joint.anchorage: 1000 mm,
         axial: 1000 kN, moment: 200 kN*m, shear: 100 kN}
      expect: {Va: 1844.2 kN, verdict: pass}
    - {project: *two, given: {<<: *pile_punching, level: level1}, expect: {Va: 2766.3 kN, verdict: pass}}
    - {project: *two, given: {<<: *pile_punching, level: level2}, expect: {Va: 2843 kN, verdict: pass}}
    - {project: *two, given: {<<: *pile_punching, level: level2, axial: 2900 kN}, expect: {verdict: fail}}

- id: aij2019/cap-horizontal-section
  title: {ja: 基礎梁下端位置のパイルキャップの水平断面, en: "The cap's horizontal section at the beams' soffit"}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  clauses: *limits
  topic: cap
  provenance: secondary
  force: shall
  for: cap_case
  when: cap_is_described
  steps:
    Ma: cap_limit(neck_strength.long, neck_strength.short, neck_strength.ultimate)
    Qa: cap_limit(1, 1.5, 1.5) * neck_strength.Q_long
    Na: cap_limit(1, 2, 3) * neck_strength.N_long
  require:
    - {when: "beam_soffit > 0[mm]", check: cap_neck.M <= Ma}
    - {when: "beam_soffit > 0[mm]", check: cap_neck.Q <= Qa}
    - {when: "beam_soffit > 0[mm] and cap_neck.N < 0[kN]", check: "Ma > 0[kN*m]", label: {ja: 引抜きを伝える縦筋, en: vertical bars to carry the uplift}}
    - cap_neck.N <= Na
  examples:  # by hand, with no vertical bars: 2000 × (0.7 - x / 3), x = 0.4764 m long and 0.4373 m short
    - {project: *two, given: {<<: *head_joint_axial, joint.anchorage: 1000 mm}, expect: {Ma: 1082.4 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level1, joint.anchorage: 1000 mm}, expect: {Ma: 1108.5 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2, joint.anchorage: 1000 mm}, expect: {Ma: 1108.5 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2, joint.anchorage: 1000 mm, moment: 530 kN*m}, expect: {verdict: fail}}
    - {project: *two, given: {<<: *head_joint_anchorage, axial: -10 kN, moment: 0 kN*m, shear: 0 kN}, expect: {verdict: fail}}
    # By hand: 2800 × 7/8 × 1330 × 0.73 and 8 × 2800 × 1400 in the long term
    - {project: *two, given: {<<: *head_joint_axial, level: permanent, joint.anchorage: 1 m, cap_neck.M: 0 kN*m, cap_neck.Q: 3600 kN}, expect: {Qa: 2378.7 kN, Na: 31360 kN, verdict: fail}}
    - {project: *two, given: {<<: *head_joint_axial, level: level1, joint.anchorage: 1 m, cap_neck.M: 0 kN*m, cap_neck.Q: 3600 kN}, expect: {Qa: 3568.1 kN, Na: 62720 kN, verdict: fail}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2, joint.anchorage: 1 m, cap_neck.M: 0 kN*m, cap_neck.Q: 3600 kN}, expect: {Qa: 3568.1 kN, Na: 94080 kN, verdict: fail}}

- id: aij2019/outer-cap
  title: {ja: 基礎梁外端の場所打ち杭のパイルキャップ, en: A cap on a cast-in-place pile at a beam's outer end}
  cite: 建研資料 表1.2.2-15
  clauses: [aij2019.member-ultimate-limit]
  topic: cap
  provenance: secondary
  force: shall
  for: cap_case
  when: limit_state == "ultimate" and if_described(aij2017.is_outer_single_cap)
  require:
    - {check: aij2017.cap_closing.M <= aij2017.cap_closing.Mud, label: {ja: 閉じる方向, en: closing}}
    - {check: aij2017.cap_closing.M <= aij2017.cap_opening.Mud, label: {ja: 開く方向, en: opening}}
    - {check: cap_depth >= aij2017.single_cap.z_axis, label: {ja: 上面は基礎梁の材軸以上, en: the top is not below the beam's axis}}
  examples:  # as worked for aij2017/cap-opening
    - project: &outer
        cap_types:
          - {id: F, pile_type: P, length_x: 2 m, length_y: 2 m, cover: 70 mm, grade: SD345, beam_soffit: 400 mm, beam_bar_projection: 1400 mm,
             column: {length_x: 1 m, length_y: 1 m, face_bars: 6-D29, grade: SD390, bar_inset: 100 mm}, piles: [{x: 0 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m}, {id: T, x: 7 m, y: 0 m}]
        piles: []
        beams: [{id: G, supports: [S, T], width: 700 mm, depth: 2 m, effective_depth: 1900 mm, top_bars: 6-D29, bottom_bars: 6-D29, bar_layers: 1, main_grade: SD390}]
      given: &outer_cap
        {level: level2, performance.grade: A, method: reverse, diameter: 1.5 m, main_bars: 24-D29, main_grade: SD390, bar_circle: 1200 mm,
         joint.embedment: 100 mm, joint.anchorage: 1600 mm, cap_concrete: Fc24, cap_depth: 2 m, axial: 3000 kN, moment: 1000 kN*m,
         shear: 400 kN}
      member: S
      expect: {verdict: pass}
    - {project: *outer, given: {<<: *outer_cap, moment: 2900 kN*m}, member: S, expect: {limit: 3362.9 kN*m, verdict: fail}}
    - {project: *outer, given: {<<: *outer_cap, moment: 100 kN*m, cap_depth: 1350 mm}, member: S, expect: {limit: 1400 mm, verdict: fail}}  # 400 + 2000 / 2

- id: aij2019/outer-cap-anchorage
  title: {ja: 外端のパイルキャップで算入する鉄筋の定着, en: Anchorage of the bars counted in an outer cap}
  cite: 建研資料 表1.2.2-15、RC基礎構造部材の耐震設計指針（案）5.6.1項
  clauses: [aij2019.member-ultimate-limit]
  topic: cap
  provenance: secondary
  force: shall
  for: building_level
  member: cap
  about: [cap_type, beam, pile_type]
  when: >
    limit_state == "ultimate"
    and any(c.aij2017.is_outer_single_cap for c in caps if given(c.cap_concrete.Fc) and not (given(c.beam_bar_leg) and given(c.column_anchorage)))
  ask:
    ja: >
      場所打ち杭の外端のパイルキャップで、基礎梁主筋・柱主筋・はかまトップ筋は危険断面の先に十分定着されていますか
      （計算で確認するには beam_bar_leg と column.anchorage を指定）。
    en: >
      At outer caps on cast-in-place piles, are the beam's bars, the column's bars and the cap's top bars fully anchored past the critical
      sections? To have it computed, give beam_bar_leg and column.anchorage.
  examples:
    - project: &described
        <<: *outer
        performance: {grade: A}
        cap_types: [{id: F, pile_type: P, concrete: Fc24, piles: [{x: 0 m, y: 0 m}]}]
      given: {level: level2, method: reverse}
      at: level2
      expect: {verdict: manual}
    - {project: *described, given: {level: level2, method: preboring}, at: level2, expect: {verdict: not-applicable}}
    - {project: *described, given: {level: level2, method: reverse, beam_bar_leg: 1 m}, at: level2, expect: {verdict: manual}}
    - {project: *described, given: {level: level2, method: reverse, beam_bar_leg: 1 m, column_anchorage: 1 m}, at: level2, expect: {verdict: not-applicable}}

- id: aij2019/outer-cap-bar-anchorage
  title: {ja: 外端のパイルキャップで算入する鉄筋の定着長さ, en: Anchored lengths of the bars counted in an outer cap}
  cite: &outer_cite 建研資料 表1.2.2-15、RC基礎構造部材の耐震設計指針（案）5.6.1項
  clauses: [aij2019.member-ultimate-limit]
  topic: cap
  provenance: unverified
  force: shall
  for: cap_level
  when: limit_state == "ultimate" and given(beam_bar_leg) and given(column_anchorage) and aij2017.is_outer_single_cap
  require:
    - {check: aij2017.cap_beam_bar_anchorage.top >= aij2017.cap_beam_bar_anchorage.top_needed, label: {ja: 基礎梁の上端筋, en: the beam's top bars}}
    - {check: aij2017.cap_beam_bar_anchorage.bottom >= aij2017.cap_beam_bar_anchorage.bottom_needed, label: {ja: 基礎梁の下端筋, en: the beam's bottom bars}}
    - {when: given(bent_up_bars.count), check: beam_bar_leg >= aij2017.cap_beam_bar_anchorage.leg_needed, label: {ja: 曲上げ筋, en: bent-up bars}}
    - {check: aij2017.cap_column_bar_anchorage.provided >= aij2017.cap_column_bar_anchorage.needed, label: {ja: 柱主筋, en: the column's bars}}
    - when: given(column_deep_bars.count)
      check: area_of(column_deep_bars.count, column_deep_bars.size) <= aij2017.cap_column_bar_anchorage.deep
      label: {ja: 第2危険断面の先に定着される柱主筋, en: column bars anchored past the second critical section}
    - when: given(cap_top_x.count) and given(cap_top_y.count)
      check: aij2017.cap_column_bar_anchorage.top >= aij2017.cap_column_bar_anchorage.top_needed
      label: {ja: はかまトップ筋, en: top bars}
  examples:  # as worked for aij2017/cap-beam-bar-anchorage and aij2017/cap-column-bar-anchorage
    - project: &graded {<<: *outer, performance: {grade: A}}
      given: &anchored
        {<<: &legs {level: level2, method: reverse, diameter: 1.5 m, main_bars: 24-D29, bar_circle: 1200 mm, joint.embedment: 100 mm,
         joint.anchorage: 1600 mm, cap_concrete: Fc24, cap_depth: 2 m, beam_bar_leg: 1500 mm}, column_anchorage: 2 m, bent_up_bars: 2-D29,
         column_deep_bars: 6-D29, cap_top_x: 10-D16, cap_top_y: 10-D16, cap_bend_down: 30 mm}
      expect: {ratio: 1, verdict: pass}
    - {project: *graded, given: {<<: *anchored, beam_bar_leg: 1440 mm}, expect: {demand: 933.3 mm, verdict: fail}}
    - {project: *graded, given: {<<: *anchored, column_deep_bars: 7-D29}, expect: {limit: 3854.4 mm2, verdict: fail}}
    - {project: *graded, given: {<<: *legs, column_anchorage: 1 m}, expect: {demand: 893.3 mm, verdict: fail}}

- id: aij2019/outer-cap-eccentricity
  title: {ja: 外端のパイルキャップの偏心, en: Eccentricity at an outer cap}
  cite: *outer_cite
  clauses: [aij2019.member-ultimate-limit]
  topic: cap
  provenance: secondary
  force: shall
  for: building_level
  member: cap
  about: [cap_type, beam, pile_type, support, pile]
  when: limit_state == "ultimate" and any(c.aij2017.is_outer_single_cap for c in caps if given(c.cap_concrete.Fc))
  ask:
    ja: 場所打ち杭の外端のパイルキャップで、杭・キャップ・基礎梁に極端な偏心はありませんか。
    en: At outer caps on cast-in-place piles, are pile, cap and beam free of extreme eccentricity?
  examples:
    - {project: *described, given: {level: level2, method: reverse}, at: level2, expect: {verdict: manual}}
    - {project: *described, given: {level: level2, method: preboring}, at: level2, expect: {verdict: not-applicable}}

- id: aij2019/head-joint-details
  title: {ja: 杭頭とパイルキャップの納まり, en: Details of the heads and caps}
  cite: 建研資料 表1.2.2-11・表1.2.2-15
  clauses: *limits
  topic: joint
  provenance: secondary
  force: shall
  for: building
  member: joint
  about: [pile_type, cap_type]
  when: count(caps) > 0 and (any(count(c.piles) > 1 for c in caps) or any(not t.pile_head.rc for t in pile_types))
  ask:
    ja: >
      定着筋と杭体との接合（溶接・ねじ・中詰め・ずれ止め）は鉄筋の強度を発揮でき、
      1列に並ぶ杭の列に直交する杭頭モーメントは基礎梁へ伝わる納まりですか。
    en: >
      Do the anchor bars' fixings to the pile (welds, threads, infill, shear keys) develop the bars' strength,
      and can head moments across a line of piles reach the foundation beams?
  examples:
    - {project: *two, given: {level: permanent, performance.grade: A, method: preboring, product: SC 600x9}, expect: {verdict: manual}}
    - {given: {method: reverse}, expect: {verdict: not-applicable}}
