# What the member checks read. Moments and shears are magnitudes, with both directions combined.
- {input: N_least, key: "-", for: pile_segment_case, unit: kN, label: {ja: 区間の最小軸力, en: Least axial force in the segment}}
- {input: N_greatest, key: "-", for: pile_segment_case, unit: kN, label: {ja: 区間の最大軸力, en: Greatest axial force in the segment}}
- {input: N_at_top, key: "-", for: pile_segment_case, unit: kN, label: {ja: 区間上端の軸力, en: Axial force at the top of the segment}}
- {input: M_segment, key: "-", for: pile_segment_case, unit: kN*m, label: {ja: 区間の曲げモーメント, en: "Moment in the segment"}, fallback: "needs_depth(0[kN*m])"}
- {input: Q_segment, key: "-", for: pile_segment_case, unit: kN, label: {ja: 区間のせん断力, en: "Shear in the segment"}, fallback: "needs_depth(0[kN])"}
- {input: M_at_top, key: "-", for: pile_segment_case, unit: kN*m, label: {ja: 区間上端の曲げモーメント, en: "Moment at the top of the segment"}, fallback: "needs_depth(0[kN*m])"}
- {input: Q_at_top, key: "-", for: pile_segment_case, unit: kN, label: {ja: 区間上端のせん断力, en: "Shear at the top of the segment"}, fallback: "needs_depth(0[kN])"}
- input: M_max
  key: "-"
  for: pile_case
  unit: kN*m
  label: {ja: 杭に生じる最大曲げモーメント, en: Greatest moment in the pile}
  fallback: moment_between(0[m], pile_length) if has_moment_profile or is_solved or head_moment_governs else needs_depth(0[kN*m])
- {input: Q_max, key: "-", for: pile_case, unit: kN, label: {ja: 杭に生じる最大せん断力, en: Greatest shear in the pile}, fallback: "shear_between(0[m], pile_length)"}

- formula: core/needs-depth
  title: {ja: 深さごとの応力がなければ定まらない値, en: A value that waits for forces by depth}
  of: [value]
  value: {formula: value, scope: depth != depth}  # never true: a row of head forces has no depth, which is then named as missing

- define: core/pile-length
  title: {ja: 杭長, en: Length of the pile}
  for: placement
  value: tip_depth - head_depth

- define: core/segment-end
  title: {ja: 杭頭から、この杭の区間下端までの距離, en: Distance from this pile's head to the bottom of the segment}
  for: pile_segment
  value: below_head + segment.length if count(below) > 0 else pile_length

- define: core/table-head
  title: {ja: 応力表の深さで表した杭頭の位置, en: Where the head is among the force table's depths}
  for: placement
  value: 0[m] if pile_forces.depth_from == "head" else head_depth
  examples:
    - {project: {pile_forces: {rows: [], depth_from: head}}, given: {head_depth: 2 m}, expect: {value: 0 m}}

- define: core/has-moment-profile
  title: {ja: 深さごとの曲げモーメントがある, en: Moments are given by depth}
  for: pile_case
  value: given(profile.moment) or given(profile.moment_x) or given(profile.moment_y)

- define: core/has-shear-profile
  title: {ja: 深さごとのせん断力がある, en: Shears are given by depth}
  for: pile_case
  value: given(profile.shear) or given(profile.shear_x) or given(profile.shear_y)

- define: core/submitted-moment
  title: {ja: 入力された杭頭の曲げモーメント（2方向を合成）, en: "Submitted moment at the head, both directions combined"}
  for: pile_case
  value: >
    max(hypot(moment_x, moment_y), abs(given_or(moment, 0[kN*m]))) if given(moment_x) or given(moment_y) else abs(moment)
  examples:
    - {given: {Mx: 300 kN*m, My: -400 kN*m}, expect: {value: 500 kN*m}}
    - {given: {Mx: 300 kN*m}, expect: {value: unknown, missing: moment_y}}
    - {given: {M: -200 kN*m}, expect: {value: 200 kN*m}}
    - {given: {Mx: 0 kN*m, My: 0 kN*m}, expect: {value: 0 kN*m}}

- define: core/head-shear
  title: {ja: 杭頭のせん断力（2方向を合成）, en: "Shear at the head, both directions combined"}
  for: pile_case
  value: max(hypot(shear_x, shear_y), abs(given_or(shear, 0[kN]))) if given(shear_x) or given(shear_y) else abs(shear)
  examples:
    - {given: {Qx: 30 kN, Qy: 40 kN}, expect: {value: 50 kN}}
    - {given: {Qx: 0 kN, Qy: 0 kN}, expect: {value: 0 kN}}

- formula: core/within-table
  title: {ja: 応力表が覆う深さ範囲でだけ使える値, en: A value that holds only where the force table covers the range}
  of: [top, bottom, value]
  value:
    formula: value
    scope:
      - check: min(profile.depth) <= table_head + top + 0.001[mm] and table_head + bottom <= max(profile.depth)
        reason: {ja: 深さごとの応力が区間の全長を覆っていない, en: the forces by depth do not cover the whole segment}

- formula: core/moment-in
  title: {ja: 杭頭からの距離の範囲での最大曲げモーメント, en: Greatest moment between two distances from the head}
  note: {ja: 杭頭の応力だけがある場合は、その値を最大値とする。, en: Head forces alone stand for the greatest.}
  of: [top, bottom]
  value: >
    submitted_moment if not has_moment_profile else within_table(top, bottom, max(
    peak_moment(profile.depth, profile.moment_x, table_head + top, table_head + bottom, profile.moment_y)
    if given(profile.moment_x) or given(profile.moment_y) else 0[kN*m],
    peak_moment(profile.depth, profile.moment, table_head + top, table_head + bottom) if given(profile.moment) else 0[kN*m],
    submitted_moment if top == 0[m] and (given(moment) or given(moment_x) or given(moment_y)) else 0[kN*m]))

- formula: core/shear-in
  title: {ja: 杭頭からの距離の範囲での最大せん断力, en: Greatest shear between two distances from the head}
  of: [top, bottom]
  value: >
    head_shear if not has_shear_profile else within_table(top, bottom, max(
    peak_shear(profile.depth, profile.shear_x, table_head + top, table_head + bottom, profile.shear_y)
    if given(profile.shear_x) or given(profile.shear_y) else 0[kN],
    peak_shear(profile.depth, profile.shear, table_head + top, table_head + bottom) if given(profile.shear) else 0[kN],
    head_shear if top == 0[m] and (given(shear) or given(shear_x) or given(shear_y)) else 0[kN]))

- define: core/shear-at-head
  title: {ja: 杭頭のせん断力（深さごとの応力も含む）, en: "Shear at the head, from head forces or from forces by depth"}
  for: pile_case
  value: shear_in(0[m], 0[m])
  examples:
    - given: &rising
        {head_depth: 0 m, tip_depth: 20 m, profile.depth: [0 m, 2 m, 20 m], profile.axial: [900 kN, 950 kN, 500 kN],
         profile.shear: [100 kN, 150 kN, 0 kN], profile.moment: [100 kN*m, 300 kN*m, 0 kN*m]}
      expect: {value: 100 kN}
    - {given: {<<: *rising, Q: 120 kN}, expect: {value: 120 kN}}
    - {given: {<<: *rising, profile.shear: [0 kN, 0 kN, 0 kN]}, expect: {value: 0 kN}}
    - {given: {head_depth: 0 m, profile.depth: [0 m, 2 m], profile.shear_x: [0 kN, 9 kN], profile.shear_y: [0 kN, 9 kN]}, expect: {value: 0 kN}}

- formula: core/moment-between
  title: {ja: 検定に用いる曲げモーメント, en: Moment that the checks use}
  note: {ja: 入力値と再計算値の両方があれば大きい方とする。, en: "Where there are both a submitted and a recomputed one, it is the greater."}
  of: [top, bottom]
  value: >
    moment_in(top, bottom) if not is_solved else max(moment_in(top, bottom), solved_moment(top, bottom))
    if has_moments and (top == 0[m] or has_moment_profile) else solved_moment(top, bottom) + unexplained_moment
    if has_moments else solved_moment(top, bottom)

- formula: core/shear-between
  title: {ja: 検定に用いるせん断力, en: Shear that the checks use}
  note: {ja: 杭頭固定度の指定がない杭は、入力されたせん断力をそのまま用いる。, en: A pile with no head_fixity keeps the shear that was submitted for it.}
  of: [top, bottom]
  value: >
    shear_in(top, bottom) if not is_solved or (has_own_shear and not given(head_fixity) and (top == 0[m] or has_shear_profile))
    else max(shear_in(top, bottom), solved_shear(top, bottom))
    if top == 0[m] or has_shear_profile else deeper_shear(top, bottom)

- formula: core/deeper-shear
  title: {ja: 深部の区間に用いる解析のせん断力, en: The analysed shear as it stands for a deeper segment}
  of: [top, bottom]
  value:
    formula: solved_shear(top, bottom)
    scope: not has_moments or has_moment_profile or unexplained_moment >= 0[kN*m]

- define: core/shear-spans
  title: {ja: 解析した各組合せと入力値の M/Q の範囲, en: Range of M/Q over the loadings solved and the submitted forces}
  for: pile_case
  steps:
    enveloped: is_solved and not at_rest
    M: moment_in(0[m], pile_length) if has_moments else 0[kN*m]
    Q: shear_in(0[m], pile_length) if has_moments else 0[kN]
    longest: max(max(lateral_profile.span), M / Q if Q > 0[kN] else 0[m], M_max / Q_max)
    steepest: max(max(lateral_profile.per_span), Q / M if M > 0[kN*m] else 0[1/m], Q_max / M_max)
  examples:
    # Chang: a fixed head has M/Q = 1 / 2β, and β = 0.2 /m, or 1 /m in the stiffer ground.
    - given: &long {level: level1, liquefiable: false, diameter: 1 m, head_depth: 0 m, tip_depth: 30 m, EI: 1e6 kN*m2, head_fixity: 1, kh: 6400 kN/m3, shear: 100 kN}
      expect: {M: 0 kN*m, Q: 0 kN, longest: 2.5 m, steepest: 0.4 1/m}
      tolerance: 0.005
    - {given: {<<: *long, kh: 4e6 kN/m3, tip_depth: 8 m}, expect: {longest: 0.5 m}, tolerance: 0.02}
    - {given: {<<: *long, M: 400 kN*m, Q: 100 kN}, expect: {longest: 4 m}}
    - given: &falling {<<: *rising, profile.shear: [300 kN, 100 kN, 0 kN], profile.moment: [1000 kN*m, 300 kN*m, 0 kN*m]}
      expect: {M: 1000 kN*m, Q: 300 kN}

- define: core/span-shear
  name: Q_span
  title: {ja: せん断スパン比で M_max と組み合わせるせん断力, en: Shear that goes with M_max in the shear span}
  note:
    ja: 包絡値の Q_max は別の組合せで生じることがある。スパンは、各組合せの最大の M/Q と M_max / 区間のせん断力の小さい方とする（どちらも安全側）。
    en: >
      An envelope's Q_max may come from another loading than the segment's shear. The span is the lesser of two safe ones:
      the longest M/Q of any loading, and M_max over the segment's shear.
  for: pile_segment_case
  value: >
    min(Q_max, max(Q_segment, M_max / shear_spans.longest)) if shear_spans.enveloped and Q_max > 0[kN] and M_max > 0[kN*m] else Q_max
  examples:
    - {given: *falling, expect: {value: 300 kN}}
    - {given: {<<: *falling, shear_spans.enveloped: true, shear_spans.longest: 5 m, Q_segment: 120 kN}, expect: {value: 200 kN}}  # 1000 / 5

- define: core/head-moment
  title: {ja: 杭頭の曲げモーメント, en: Moment at the head}
  for: pile_case
  value: moment_between(0[m], 0[m])
  examples:
    - {given: *rising, expect: {value: 100 kN*m}}
    - {given: {<<: *rising, M: 120 kN*m}, expect: {value: 120 kN*m}}
    - {given: {<<: *rising, profile.moment: [0 kN*m, 300 kN*m, 0 kN*m]}, expect: {value: 0 kN*m}}
    - {given: {head_depth: 0 m, profile.depth: [0 m, 2 m], profile.moment_x: [0 kN*m, 9 kN*m], profile.moment_y: [0 kN*m, 9 kN*m]}, expect: {value: 0 kN*m}}
    - {given: {level: permanent, Q: 0 kN}, expect: {value: 0 kN*m}}

- formula: core/axial-in
  title: {ja: 杭頭からの距離の範囲での軸力, en: Axial forces between two distances from the head}
  note: {ja: 深さごとの軸力がなければ、杭頭の軸力を全長に用いる。, en: "With no axial force by depth, the head's holds all the way down."}
  of: [top, bottom]
  value: >
    within_table(top, bottom, forces_between(profile.depth, profile.axial, table_head + top, table_head + bottom))

- define: core/axial-from-profile
  title: {ja: 深さごとの軸力の杭頭での値, en: The axial force by depth at the head}
  for: pile_case
  supplies: axial
  when: given(profile.axial)
  value: max(axial_in(0[m], 0[m]))
  examples:
    - {given: *rising, expect: {value: 900 kN}}

- define: core/segment-least-axial
  title: {ja: 区間の最小軸力, en: Least axial force in the segment}
  for: pile_segment_case
  supplies: N_least
  value: >
    axial if not given(profile.axial) else min(axial_in(below_head, segment_end)) if count(above) > 0
    else min(axial, min(axial_in(below_head, segment_end)))
  examples:
    - {given: {<<: *rising, N: 400 kN}, expect: {value: 400 kN}}

- define: core/segment-greatest-axial
  title: {ja: 区間の最大軸力, en: Greatest axial force in the segment}
  for: pile_segment_case
  supplies: N_greatest
  value: >
    axial if not given(profile.axial) else max(axial_in(below_head, segment_end)) if count(above) > 0
    else max(axial, max(axial_in(below_head, segment_end)))
  examples:
    - {given: {<<: *rising, N: 1000 kN}, expect: {value: 1000 kN}}

- define: core/segment-top-axial
  title: {ja: 区間上端の軸力, en: Axial force at the top of the segment}
  for: pile_segment_case
  supplies: N_at_top
  value: max(axial_in(below_head, below_head)) if given(profile.axial) and count(above) > 0 else axial
  examples:
    - {given: {<<: *rising, segments: [{length: 2 m}, {}]}, member: X/2, expect: {value: 950 kN}}

- parameter: core/least-governing-fixity
  title: {ja: 杭頭モーメントを最大とみなせる杭頭固定度の下限, en: Least head fixity at which the head's moment counts as the greatest}
  cite: &own {ja: 本ツールの取り決め, en: Our convention}
  provenance: primary
  note: {ja: Chang の式では、固定度が約 0.41 を下回ると地中部の方が大きい。, en: "In Chang's solution the moment in the ground is the greater below about 0.41."}
  value: 0.5
  adjust: higher

- parameter: core/least-governing-span
  title: {ja: 杭頭モーメントを最大とみなせる M/(Q·D) の下限, en: Least M/(Q·D) at which the head's moment counts as the greatest}
  cite: *own
  provenance: primary
  value: 0.5
  adjust: higher

- define: core/head-taken-as-fixed
  title: {ja: 杭頭を固定とみなす, en: The head is taken to be fixed}
  for: building
  value: true
  assumption:
    ja: head_fixity の指定がない杭は杭頭を固定とみなし、入力された杭頭モーメントを最大値とした。半剛接合やピンでは head_fixity を入力する。
    en: A pile with no head_fixity is taken as fixed, and its submitted head moment as its greatest. Give head_fixity if it is semi-rigid or pinned.

- input: joint_is_semi_rigid
  key: "-"
  for: pile_type
  type: flag
  label: {ja: 杭頭が半剛接合でありうる, en: The head's joint may be semi-rigid}
  fallback: given_or(building.semi_rigid_heads, false)

- define: core/head-is-held
  title: {ja: 杭頭の回転が十分に拘束されている, en: The head is held well enough against turning}
  for: pile_type
  value: head_fixity >= least_governing_fixity if given(head_fixity) else not joint_is_semi_rigid and head_taken_as_fixed
  examples:
    - {given: {diameter: 1 m}, expect: {value: true}}
    - {given: {building.semi_rigid_heads: true}, expect: {value: false}}
    - {given: {building.semi_rigid_heads: true, head_fixity: 0.8}, expect: {value: true}}

- define: core/head-moment-governs
  title: {ja: 入力された杭頭モーメントを最大値とみなせる, en: The submitted head moment can stand for the greatest}
  note: {ja: ピンに近い杭頭では、曲げモーメントは地中部で最大になる。, en: "Under a head that is nearly pinned, the moment peaks in the ground."}
  for: pile_case
  value: >
    not has_moments or (has_own_shear and shear_at_head == 0[kN])
    or ((not has_own_shear or submitted_moment >= least_governing_span * shear_at_head * head_diameter) and head_is_held)
  examples:
    - {given: &held {diameter: 1.2 m, Q: 100 kN, M: 60 kN*m}, expect: {value: true}}
    - {given: {<<: *held, M: 59 kN*m}, expect: {value: false}}
    - {given: {<<: *held, head_fixity: 0.5}, expect: {value: true}}
    - {given: {<<: *held, head_fixity: 0.49}, expect: {value: false}}
    - {given: {<<: *held, head_fixity: 0, Q: 0 kN, M: 0 kN*m}, expect: {value: true}}
    - {given: {M: 60 kN*m}, expect: {value: true}}
    - {given: {M: 60 kN*m, head_fixity: 0.49}, expect: {value: false}}

- define: core/segment-moment
  title: {ja: 区間の最大曲げモーメント, en: Greatest moment in the segment}
  for: pile_segment_case
  supplies: M_segment
  when: has_moment_profile or is_solved or (count(above) == 0 and head_moment_governs)
  value: moment_between(below_head, segment_end)
  examples:  # the lower segment starts 6 m down, halfway between 800 and 200 kN*m
    - project: &by_depth
        pile_types: [{id: P, head_depth: 2 m, tip_depth: 22 m, segments: [{length: 4 m}, {}]}]
        pile_forces:
          - {pile: X, case: C, depth: 2 m, N: 900 kN, Q: 300 kN, M: -1000 kN*m}
          - {pile: X, case: C, depth: 5 m, N: 950 kN, Q: 100 kN, M: -800 kN*m}
          - {pile: X, case: C, depth: 7 m, N: 800 kN, Q: -120 kN, M: -200 kN*m}
          - {pile: X, case: C, depth: 22 m, N: 500 kN, Q: 0 kN, M: 0 kN*m}
      member: X/2
      expect: {value: 500 kN*m}
    - {project: *by_depth, member: X/1, expect: {value: 1000 kN*m}}
    - project: {<<: *by_depth, pile_types: [{id: P, head_depth: 2 m, tip_depth: 23 m, segments: [{length: 4 m}, {}]}]}
      member: X/2
      expect: {value: unknown}
    - {given: {M: 100 kN*m, segments: [{length: 4 m}, {}]}, member: X/2, expect: {value: unknown}}
    - {given: {<<: *held, M: 0 kN*m}, expect: {value: unknown}}
    # Chang: 250·e^(-π/2) at βz = π/2, and the 50 kN*m by which the submitted moment exceeds 250.
    - given: &resubmitted {<<: *long, moment: 300 kN*m, analysis.recompute: true, segments: [{length: 7.854 m}, {}]}
      member: X/2
      expect: {value: 101.97 kN*m}
      tolerance: 0.01

- define: core/segment-shear
  title: {ja: 区間の最大せん断力, en: Greatest shear in the segment}
  for: pile_segment_case
  supplies: Q_segment
  when: count(above) == 0 or has_shear_profile or is_solved
  value: shear_between(below_head, segment_end)
  examples:
    - {project: *by_depth, member: X/2, expect: {value: 120 kN}}
    - {given: *resubmitted, member: X/2, expect: {value: 6.702 kN}, tolerance: 0.02}  # 100·e^(-3π/4) / √2
    - {given: {level: permanent, Q: 0 kN, head_fixity: 1, head_depth: 0 m, tip_depth: 9 m}, expect: {value: 0 kN}}

- define: core/segment-top-moment
  title: {ja: 区間上端の曲げモーメント, en: Moment at the top of the segment}
  for: pile_segment_case
  supplies: M_at_top
  when: count(above) == 0 or has_moment_profile or is_solved
  value: moment_between(below_head, below_head)
  examples:
    - {given: *held, expect: {value: 60 kN*m}}

- define: core/segment-top-shear
  title: {ja: 区間上端のせん断力, en: Shear at the top of the segment}
  for: pile_segment_case
  supplies: Q_at_top
  when: count(above) == 0 or has_shear_profile or is_solved
  value: shear_between(below_head, below_head)
  examples:  # halfway between 100 and -120 kN
    - {project: *by_depth, member: X/2, expect: {value: 10 kN}}
    - {given: *held, expect: {value: 100 kN}}
