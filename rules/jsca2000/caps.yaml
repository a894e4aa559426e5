# Caps at the safety limit (5.8). See docs/caps.md.
- id: jsca2000/cap-punching
  clauses: [jsca2000.cap-push-through, jsca2000.cap-punching-strength, jsca2000.cap-bearing-strength]
  provenance: primary
  note:
    ja: 原文で脱落している π を補う。Hb は、ずれ止めの有無によらず杭天端から測る（ずれ止めは天端より下にあるため安全側）。
    en: The π that the text has lost is restored. Hb runs from the pile's top even with shear keys, which lie below it, so it is on the safe side.
  force: shall
  for: pile_case
  member: cap
  when: limit_state == "safety" and if_described(axial > 0[kN])
  steps:
    Fc: cap_concrete.Fc
    B: pile_head.D
    Hb: cap_depth - joint.embedment
    Ps: {formula: "Fc / 15 * pi * (B + Hb) * max(Hb, 0[m])", unit: kN}
    Pc: {formula: 1.5 * Fc * pi * B**2 / 4, unit: kN}
    Psc: min(Ps, Pc)
  require: axial < Psc
  examples:  # by hand: 1.6 × π × 1800 × 1200; 36 × 282743
    - project: &two
        pile_types: [{id: P, segments: [{}], joint: {bars: 12-D25, grade: SD345, bar_circle: 630 mm}}]
        cap_types:
          - {id: F, pile_type: P, length_x: 2.8 m, length_y: 1.4 m, depth: 1.3 m, concrete: Fc24, grade: SD345, bars_x: 12-D25, cover: 70 mm,
             beam_soffit: 300 mm, column: {length_x: 700 mm, length_y: 700 mm}, piles: [{x: -0.75 m, y: 0 m}, {x: 0.75 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m, backfill_depth: 0 m}]
        piles: []
      given: &punching {level: level2, method: preboring, product: SC 600x9, joint.embedment: 100 mm, axial: 1000 kN, moment: 200 kN*m, shear: 100 kN}
      expect: {Ps: 10857 kN, Psc: 10179 kN, verdict: pass}
    - {project: *two, given: {<<: *punching, axial: 10200 kN}, expect: {verdict: fail}}
    - {given: {Fc: 28.4 N/mm2, B: 440 mm, Hb: 0.754 m}, expect: {Psc: 5354.9 kN}}  # 1.8933 × π × 1194 × 754

- id: jsca2000/cap-horizontal-section
  title: {ja: 基礎梁下端位置のパイルキャップの水平断面, en: The cap's horizontal section at the beams' soffit}
  clauses: [jsca2000.cap-horizontal-bending, jsca2000.cap-horizontal-shear, jsca2000.cap-capacity-design]
  provenance: primary
  note: {ja: 「Ha が大きい」の数値はないため、Ha > 0 なら検定する。, en: "No number says when Ha is large, so any Ha above 0 is checked."}
  force: shall
  for: cap_case
  when: limit_state == "safety" and if_described(beam_soffit > 0[mm])
  steps:
    Mh: neck_strength.ultimate
    Qh: 1.5 * neck_strength.Q_long
  require: [cap_neck.M < Mh, cap_neck.Q < Qh]
  examples:  # by hand: 2 × 200 + 200 × 0.3; 2000 × (0.7 - 0.4373 / 3); 1.5 × 2800 × 1163.75 × 0.73
    - project: *two
      given: {<<: *punching, joint.type: welded, joint.anchorage: 1000 mm}
      expect: {demand: 460 kN*m, Mh: 1108.5 kN*m, Qh: 3568.1 kN, verdict: pass}
    - {project: *two, given: {<<: *punching, joint.type: welded, joint.anchorage: 1000 mm, moment: 530 kN*m}, expect: {verdict: fail}}
    # In tension, with T = 1986 × 345 = 685.2 and d = 1298: (1370.3 - 1000) × 0.598
    - project: *two
      given: {<<: *punching, joint.type: welded, joint.anchorage: 1000 mm, axial: -500 kN, cap_vertical: 10-D16}
      expect: {Mh: 221.5 kN*m, verdict: fail}

- define: jsca2000/straddles
  title: {ja: 群杭で、検討方向に柱心から離れた杭がある, en: "The cap has several piles, and some stand off the column's centre along this axis"}
  cite: 5.8(1)
  provenance: primary
  for: cap_direction
  value: count(piles) > 1 and any(p.along_cap.is_far or p.along_cap.is_near for p in piles)

- define: jsca2000/cap-centre
  title: {ja: 柱中心位置と杭中心位置の応力, en: Forces at the column's centre and the piles'}
  cite: 5.8(1)
  provenance: primary
  note: {ja: 杭頭モーメントは、合成値を正負とも不利な側に加える。, en: The resultant of each head moment acts in the worse sense.}
  for: cap_case_direction
  steps:
    spans: straddles
    Mb: max(p.cap_bending_from_pile for p in piles)
    sagging: {formula: "max(centre_moment(true, 1), centre_moment(false, 1), Mb)", unit: kN*m}
    hogging: {formula: "max(centre_moment(true, -1), centre_moment(false, -1), Mb)", unit: kN*m}
    Q_push: max(centre_shear(true), centre_shear(false), 0[kN])
    Q_pull: max(-centre_shear(true), -centre_shear(false), 0[kN])
  examples:
    # By hand: 1000 × 0.75, and 400 × 0.75 from the other pile, whichever side each is on
    - project: {<<: *two, pile_forces: [{pile: S-1, case: C, N: 1000 kN, M: 0 kN*m, Q: 0 kN}, {pile: S-2, case: C, N: -400 kN, M: 0 kN*m, Q: 0 kN}]}
      at: x
      expect: &rocked {sagging: 750 kN*m, hogging: 300 kN*m, Q_push: 1000 kN, Q_pull: 400 kN}
    - project: {<<: *two, pile_forces: [{pile: S-1, case: C, N: -400 kN, M: 0 kN*m, Q: 0 kN}, {pile: S-2, case: C, N: 1000 kN, M: 0 kN*m, Q: 0 kN}]}
      at: x
      expect: *rocked
    - {project: *two, given: {axial: 0 kN}, at: x, expect: {Q_push: 0 kN, Q_pull: 0 kN}}

- formula: jsca2000/centre-moment
  title: {ja: 片側の杭による柱中心位置の曲げモーメント, en: Moment at the column's centre from the piles on one side}
  cite: 5.8(1)
  provenance: primary
  of: [far_side, sense]
  value: sum(sense * p.axial * abs(p.along_cap.s) + p.cap_bending_from_pile for p in piles if (p.along_cap.is_far if far_side else p.along_cap.is_near))

- formula: jsca2000/centre-shear
  title: {ja: 片側の杭によるせん断力, en: Shear from the piles on one side}
  cite: 5.8(1)
  provenance: primary
  of: [far_side]
  value: sum(p.axial for p in piles if (p.along_cap.is_far if far_side else p.along_cap.is_near))

- id: jsca2000/cap-bending
  clauses: [jsca2000.cap-vertical-bending, jsca2000.cap-capacity-design]
  provenance: unverified
  note: &beam {ja: RC梁の強度式は別の章にあるため、慣用の式による。, en: "The strength of an RC beam is in another chapter, so the usual formula is taken."}
  force: shall
  for: cap_case_direction
  when: limit_state == "safety" and if_described(cap_centre.spans)
  steps:
    Mv: {formula: 0.9 * cap_span.at * material_strength(cap_grade) * cap_span.d, unit: kN*m}
    Mv_top: {formula: 0.9 * cap_span.at_top * material_strength(cap_grade) * cap_span.d_top, unit: kN*m}
  require:
    - cap_centre.sagging < Mv
    - {when: "cap_centre.hogging > 0[kN*m]", check: cap_centre.hogging < Mv_top, label: {ja: 上端引張, en: hogging}}
  examples:  # by hand: 0.9 × 6080 × 345 × 1100 against 1000 × 0.75 + 265; 0.9 × 794.4 × 345 × 1206 against 265
    - {project: *two, given: {<<: *punching, cap_effective_depth: 1100 mm, cap_top_x: 12-D16}, at: x, expect: {demand: 1015 kN*m, Mv: 2076.8 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *punching, cap_effective_depth: 1100 mm, moment: 240 kN*m, cap_top_x: 4-D16}, at: x, expect: {Mv_top: 297.5 kN*m, verdict: fail}}

- id: jsca2000/cap-bar-anchorage
  title: {ja: パイルキャップの主筋端部の定着, en: "Anchorage of the ends of the cap's bars"}
  clauses: [jsca2000.cap-vertical-bending]
  topic: cap
  provenance: unverified
  force: shall
  for: cap_direction
  when: if_described(straddles)
  steps:
    needed: cap_bar_ends.ultimate
    needed_top: cap_bar_ends.ultimate_top
    hogs: any(c.cap_centre.hogging > 0[kN*m] for c in cases if c.limit_state == "safety")
  require:
    - bottom_bar_length(needed) >= needed
    - {when: hogs, check: "top_bar_length(cap_bar_ends.straight, needed_top) >= needed_top", label: {ja: 上端筋, en: top bars}}
  examples:  # by hand: 580 mm and the leg, against 1.25 × 345 × 25 / 15
    - {project: *two, given: {<<: *punching, cap_bend_up: 138.75 mm, needed_top: 580 mm, axial: -300 kN}, at: x, expect: {needed: 718.75 mm, verdict: pass}}
    - {project: *two, given: {<<: *punching, cap_bend_up: 130 mm, needed_top: 580 mm}, at: x, expect: {verdict: fail}}
    - {project: *two, given: {<<: *punching, cap_bend_up: 500 mm, axial: -300 kN, cap_top_x: 6-D19, cap_bend_down: 0 mm}, at: x, expect: {limit: 663 mm, verdict: fail}}

- formula: jsca2000/cap-beam-shear
  title: {ja: RC梁としての終局せん断強度, en: Ultimate shear as an RC beam}
  cite: {ja: 荒川の下限式, en: Arakawa's lower-bound formula}
  provenance: unverified
  note: {ja: せん断補強筋の強度は SD295 の値とする。, en: Stirrups are taken as SD295.}
  of: [at, d]
  value:
    formula: >
      (0.053 * (100 * at / (cap_span.l * d))**0.23 * (cap_concrete.Fc + 18[N/mm2]) / (clamp(cap_span.a / d, 1, 3) + 0.12)
      + 0.85[N/mm2] * sqrt(min(cap_span.pw, 0.012) * 295)) * cap_span.l * 7 * d / 8
    unit: kN

- id: jsca2000/cap-shear
  clauses: [jsca2000.cap-vertical-shear, jsca2000.cap-capacity-design]
  provenance: unverified
  note: *beam
  force: shall
  for: cap_case_direction
  when: limit_state == "safety" and if_described(cap_centre.spans)
  steps:
    Qv: cap_beam_shear(cap_span.at, cap_span.d)
    Qv_top: cap_beam_shear(cap_span.at_top, cap_span.d_top)
  require:
    - cap_centre.Q_push < Qv
    - {when: "cap_centre.Q_pull > 0[kN]", check: cap_centre.Q_pull < Qv_top, label: {ja: 上端引張, en: hogging}}
  examples:  # by hand: 1.605 × 1400 × 962.5; stirrups add 0.85 × √(0.002413 × 295) = 0.717
    - {project: *two, given: {<<: *punching, cap_effective_depth: 1100 mm, axial: 2200 kN}, at: x, expect: {Qv: 2162.8 kN, verdict: fail}}
    - project: *two
      given: {<<: *punching, cap_effective_depth: 1100 mm, axial: 2200 kN, cap_stirrups: D13@150, cap_legs_x: 4}
      at: x
      expect: {Qv: 3129.2 kN, verdict: pass}
    # At the formula's limits: 1.605 × 1.12 / 3.12 + 0.85 × √(0.012 × 295). In hogging, 0.053 × 0.04705^0.23 × 42 / 1.12 × 1400 × 1055.25
    - {project: *two, given: {<<: *punching, cap_effective_depth: 1100 mm, cap_span.a: 4 m, cap_span.pw: 2%}, at: x, expect: {Qv: 2931.4 kN}}
    - {project: *two, given: {<<: *punching, axial: -1500 kN, cap_top_x: 4-D16}, at: x, expect: {limit: 1453.7 kN, verdict: fail}}

- input: prying_resistance
  for: cap_type
  unit: kN
  min: 0 kN
  default: 0 kN
  label: {ja: 杭前面を下向きの片持ち梁とみなした曲げ強度時の水平力 Ra, en: "Force Ra at which the cap's edge, as a downward cantilever, reaches its bending strength"}
- input: prying_bars
  for: cap_type
  type: bars
  choices_from: bar
  label: {ja: 杭天端より下で杭の両側を通る水平下端筋（少ない方向）, en: "Bottom bars that pass the pile below its top, in the direction that has fewer"}

- define: jsca2000/anchor-column
  title: {ja: 杭径と同じ径の仮想RC円柱, en: The virtual RC column of the pile's own diameter}
  cite: 5.8(2)
  provenance: primary
  note: {ja: 鋼管の外側の定着筋は、円柱の縁に寄せて算入する。, en: Bars outside the pipe are moved in to the column's edge.}
  for: pile_type
  value: >
    interaction_diagram(anchored_section(pile_head.D, cast_concrete_law(virtual_column.Fc), 0[mm], virtual_column.steel,
    min(anchors.circle, pile_head.D - anchors.db)))

- id: jsca2000/cap-prying
  clauses: [jsca2000.cap-prying, jsca2000.cap-prying-exemption]
  provenance: primary
  note:
    ja: 図が失われているため Ra は入力とし、指定がなければ 0 とする。Rb は prying_bars の降伏強度で、杭天端より下にある場合だけ算入する。
    en: The figure is lost, so Ra is an input, 0 unless given. Rb is the yield force of prying_bars, which count only below the pile's top.
  force: shall
  for: pile_case
  member: cap
  when: limit_state == "safety" and if_described(head_forces.M > Mc)
  steps:
    B: pile_head.D
    Mc: {formula: "moment_at(anchor_column, axial) if joint.type != 'embedded' else 0[kN*m]", unit: kN*m}
    Hc: joint.embedment
    Dc: max(Hc - cap_cover - 1.5 * bar[prying_bars.size].size, 0[mm]) if given(prying_bars.count) else 0[mm]
    Rb: {formula: "area_of(prying_bars.count, prying_bars.size) * material_strength(cap_grade) if Dc > 0[mm] else 0[kN]", unit: kN}
    resisting: {formula: (prying_resistance + Rb) * (Dc + 0.8 * 0.4 * B) + Mc, unit: kN*m}
    Qss: resisting / (Hc + 0.8 * 0.4 * B + head_forces.M / head_forces.Q)
  require:
    - {when: "head_forces.Q > 0[kN]", check: head_forces.Q < Qss}
    - {when: "head_forces.Q == 0[kN]", check: head_forces.M < resisting}
  examples:  # Mc by a separate strip integration. By hand: 638.7 / (0.292 + 7); 790.7 × (0.5015 + 0.192) / (0.792 + 2)
    - {project: *two, given: {<<: *punching, joint.type: welded}, expect: {Mc: 638.7 kN*m, verdict: not-applicable}, tolerance: 0.005}
    - {project: *two, given: {<<: *punching, joint.type: welded, moment: 700 kN*m}, expect: {Qss: 87.6 kN, verdict: fail}, tolerance: 0.005}
    - project: *two
      given: {<<: *punching, joint.type: embedded, joint.embedment: 600 mm, prying_bars: 8-D19}
      expect: {Qss: 196.4 kN, verdict: pass}
    # Bars above the pile's top count for nothing. With no shear the moment is held to Ra × 0.192.
    - project: *two
      given: {<<: *punching, joint.type: embedded, joint.embedment: 50 mm, prying_bars: 8-D19, prying_resistance: 1000 kN, shear: 0 kN}
      expect: {Dc: 0 mm, Rb: 0 kN, limit: 192 kN*m, verdict: fail}

- id: jsca2000/cap-design-forces
  title: {ja: パイルキャップの検定に用いる応力, en: The forces for which caps are checked}
  clauses: [jsca2000.cap-capacity-design]
  provenance: primary
  force: shall
  for: building_direction
  member: cap
  when: count(caps) > 0 and any(c.level == "level2" for c in cases)
  steps:
    has_figures: >
      given(building.lateral_capacity) and any(c.is_level2_earthquake for c in cases)
      and all(c.foundation_shear.is_given for c in cases if c.is_level2_earthquake)
    Q: level2_shear
  require:
    - when: has_figures
      check: Q >= building.lateral_capacity
      otherwise: manual
      label:
        ja: レベル2の層せん断力が上部構造の保有水平耐力に満たない場合は、杭がそれ以下で保有水平耐力に達することを確認すること
        en: if the level 2 shear is below the superstructure's lateral capacity, confirm that the piles reach theirs at no more
    - check: has_figures
      otherwise: manual
      label:
        ja: レベル2の応力は、上部構造または杭が保有水平耐力に達したときの応力以上である（building.lateral_capacity と base_shear があれば計算する）
        en: >-
          the level 2 forces are at least those at which the superstructure or the piles reach their ultimate lateral capacity
          (building.lateral_capacity and base_shear would have it computed)
  examples:
    - {given: {level: level2}, expect: {verdict: manual}}
    - {given: &strong {level: level2, building.lateral_capacity: 3900 kN, base_shear: 3900 kN}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *strong, base_shear: 3800 kN}, expect: {verdict: manual}}
    - {given: {<<: *strong, load_kind: wind}, expect: {verdict: manual}}
    - {given: {<<: *strong, level: level1}, expect: {verdict: not-applicable}}
