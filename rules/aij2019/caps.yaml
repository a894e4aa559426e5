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
