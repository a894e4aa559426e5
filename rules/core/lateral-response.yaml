# Which piles are solved, under what, and what the member checks take from them. See docs/lateral.md.
- input: analysis.recompute
  for: building
  type: flag
  default: false
  label: {ja: 曲げモーメントが入力された杭も再計算するか, en: Whether piles with submitted moments are recomputed}
- input: analysis.ground_displacement
  for: building
  type: flag
  label: {ja: 地震時の地盤変位を杭に作用させるか, en: Whether the ground's displacement in an earthquake is imposed on the piles}
- input: beam_axis_height
  for: placement
  unit: m
  min: 0 m
  label: {ja: 杭頭から基礎梁の軸線までの高さ, en: Height of the foundation beams' axis above the pile head}

- define: core/has-moments
  title: {ja: 曲げモーメントが入力されている, en: The project gives the pile's moments}
  for: pile_case
  value: given(moment) or given(moment_x) or given(moment_y) or has_moment_profile

- define: core/has-own-shear
  title: {ja: せん断力が入力されている, en: The project gives the pile's shear}
  for: pile_case
  value: given(stated(shear)) or given(shear_x) or given(shear_y) or has_shear_profile

- define: core/moments-recomputed
  title: {ja: 入力された応力を再計算する, en: Submitted forces are recomputed}
  for: building
  value: true
  assumption:
    ja: 入力された杭の応力は杭頭せん断力から再計算し、大きい方で検定した。
    en: Submitted pile forces were recomputed from the head shears, and the checks use the greater.

- define: core/moments-accepted
  title: {ja: 入力された応力をそのまま用いる, en: Submitted forces are accepted}
  for: building
  value: true
  assumption:
    ja: 入力された杭の曲げモーメントは再計算していない（analysis.recompute で再計算できる）。
    en: Submitted pile moments were not recomputed (analysis.recompute does that).

- define: core/is-solved
  title: {ja: 杭の応力を本ツールで解析する, en: The pile's forces are analysed here}
  for: pile_case
  value: >
    (moments_recomputed if analysis.recompute else not moments_accepted) if has_moments else has_own_shear or foundation_shear.is_given
  examples:
    - {given: {Q: 100 kN}, expect: {value: true}}
    - {given: {Q: 100 kN, M: 200 kN*m}, expect: {value: false}}
    - {given: {Q: 100 kN, M: 200 kN*m, analysis.recompute: true}, expect: {value: true}}
    - {given: {N: 100 kN}, expect: {value: false}}

- define: core/any-solved
  title: {ja: 本ツールで解析する杭がある, en: Some pile is analysed here}
  for: building
  value: count(piles) > 0 and any(any(c.is_solved for c in p.cases) for p in piles)

- define: core/all-solved
  title: {ja: 水平力による杭の応力は、すべて本ツールの解析による, en: All the piles' lateral forces come from the analysis here}
  for: building
  value: any_solved and all(all(not c.has_moments and (c.is_solved or c.level == "permanent") for c in p.cases) for p in piles)
  examples:
    - project:
        load_cases: [{id: L, level: permanent}, {id: E, level: level1}]
        pile_forces: [{pile: X, case: L, N: 100 kN}, {pile: X, case: E, N: 100 kN, Q: 10 kN}]
      expect: {value: true}

- define: core/rests-on-chang
  title: {ja: Chang の方法だけで応力を求めた杭がある, en: Some pile's forces come from Chang's method alone}
  note: {ja: このとき、analysis.model_category の指定によらず一様地盤の単杭モデルとして扱う。, en: "The model is then a single pile in uniform ground, whatever analysis.model_category says."}
  for: building
  value: analysis.lateral == "chang" and any_solved and any(any(c.is_solved and not c.has_moments for c in p.cases) for p in piles)

- define: core/ground-left-still
  title: {ja: 地盤変位を作用させない, en: No ground displacement is imposed}
  for: building
  value: true
  assumption:
    ja: 地盤変位は、指定がなければレベル2、液状化する場合、変位が与えられた場合に限って作用させる。それ以外の地震時は慣性力だけで解いた。
    en: Some earthquake cases were solved for inertia alone. Unless the project chooses, ground displacement acts only at level 2, in liquefaction, or where a profile is given.

- define: core/ground-moves
  title: {ja: 地盤変位を作用させる, en: Ground displacement is imposed}
  for: boring_case
  value: >
    is_seismic_case and (given_or(analysis.ground_displacement, level == "level2" or aij2019.profile_given or ground_liquefies)
    or not ground_left_still)
  examples:
    - {given: {level: level2}, expect: {value: true}}
    - {given: {level: level2, analysis.ground_displacement: false}, expect: {value: false}}
    - {given: {level: level1, liquefiable: false}, expect: {value: false}}
    - {given: {level: level1, liquefiable: true}, expect: {value: true}}
    - {given: {level: level2, load_kind: wind}, expect: {value: false}}

- formula: core/still-ground
  title: {ja: 変位しない地盤, en: Ground that does not move}
  value: listed_profile([0[m], 1[m]], [0[m], 0[m]])

- define: core/at-rest
  title: {ja: 水平力も地盤変位も作用しない, en: Neither shear nor ground displacement acts}
  for: pile_case
  value: shear_at_head == 0[kN] and not ground_moves

- define: core/lateral-load
  title: {ja: 杭頭せん断力と地盤変位の組合せ, en: The head shear and the ground displacement that act together}
  note:
    ja: 低減係数は基礎部慣性力には乗じず、内訳が不明な入力せん断力は低減しない。慣性力が卓越する組合せでは杭頭せん断力の全体を低減しない。
    en: The phase factor spares the foundation's inertia, and all of a shear that the project gives, whose parts are not known. Where inertia governs, none of the shear is reduced.
  for: pile_case
  when: is_solved and not at_rest
  scope:
    - check: analysis.lateral == "layered" or chang > 0[mm] or chang.Q == 0[kN]
  steps:
    Q: shear_at_head
    still: still_ground
    intact: aij2019.ground_profile if ground_moves else still
    liquefied: aij2019.liquefied_profile if ground_moves else still
    phase: aij2019.phase_factor if ground_moves else 1
    opposed: 1 if ground_moves and aij2019.opposed_loading else 0
    steady: min(foundation_inertia / foundation_shear.Q, 1) if not has_own_shear and phase < 1 and foundation_shear.acts else 1
  examples:
    - {given: {level: level1, liquefiable: false, shear: 100 kN}, expect: {phase: 1, opposed: 0, steady: 1}}
    # The foundation's inertia is 0.25 × 400 of 400 + 100.
    - given: &shared
        {level: level2, base_shear: 400 kN, underground_coefficient: 0.25, building.underground_weight: 400 kN, Q: 500 kN, phase: 0.5}
      expect: {opposed: 1, steady: 0.2}
    - {given: {<<: *shared, phase: 1}, expect: {steady: 1}}
    - {given: {<<: *shared, foundation_shear.Q: 50 kN}, expect: {steady: 1}}

- define: core/lateral-solutions
  title: {ja: 液状化しない場合とする場合の杭の応答, en: The pile's response without and with liquefaction}
  for: pile_case
  steps:
    intact: >
      lateral_envelope(lateral_beam, intact_springs.soft, intact_springs.stiff, lateral_load.Q, lateral_load.intact,
      lateral_load.phase, lateral_load.opposed, lateral_load.steady, head_fixity, cap_spring, beam_ends.tip, beam_ends.N)
    liquefied: >
      lateral_envelope(lateral_beam, liquefied_springs.soft, liquefied_springs.stiff, lateral_load.Q, lateral_load.liquefied,
      lateral_load.phase, lateral_load.opposed, lateral_load.steady, head_fixity, cap_spring, beam_ends.tip, beam_ends.N)
    worse: worse_profile(intact, liquefied) if ground_liquefies else intact

- define: core/unanswered-shear
  title: {ja: 解が得られなかった杭頭せん断力, en: A head shear for which no answer was found}
  for: pile_case
  value:
    formula: lateral_load.Q
    scope: not known(lateral_solutions.worse)

- define: core/load-reached
  title: {ja: 釣合いが得られた荷重の割合, en: Share of the load for which equilibrium was found}
  for: pile_case
  steps:
    intact: >
      envelope_load_reached(lateral_beam, intact_springs.soft, intact_springs.stiff, unanswered_shear, lateral_load.intact,
      lateral_load.phase, lateral_load.opposed, lateral_load.steady, head_fixity, cap_spring, beam_ends.tip, beam_ends.N)
    liquefied: >
      envelope_load_reached(lateral_beam, liquefied_springs.soft, liquefied_springs.stiff, unanswered_shear, lateral_load.liquefied,
      lateral_load.phase, lateral_load.opposed, lateral_load.steady, head_fixity, cap_spring, beam_ends.tip, beam_ends.N)
  value: 1 if known(lateral_solutions.worse) else min(intact, liquefied) if ground_liquefies else intact
  examples:
    - given: {level: permanent, diameter: 1 m, head_depth: 0 m, tip_depth: 30 m, EI: 1e6 kN*m2, head_fixity: 1, kh: 6400 kN/m3, shear: 100 kN}
      expect: {value: 1}

- define: core/lateral-profile
  title: {ja: 深さごとの変位と応力の包絡, en: Envelope of displacement and forces by depth}
  for: pile_case
  when: is_solved and not at_rest
  scope:
    - check: load_reached >= 1
      reason:
        ja: 杭が終局曲率に達するか地盤が支えきれず、全荷重での解がない（到達荷重は consistency/shear-reached）
        en: the section or the ground gives way before the full load (consistency/shear-reached shows the load reached)
  value: lateral_solutions.worse

- parameter: core/submitted-excess
  title: {ja: 再計算した応力分布を深部に使える、入力モーメントと再計算値の比の上限, en: Submitted over recomputed moment up to which the solution stands for deeper segments}
  cite: {ja: 本ツールの取り決め, en: Our convention}
  provenance: primary
  value: 1.25
  adjust: lower

- define: core/unexplained-moment
  title: {ja: 入力された曲げモーメントのうち再計算値を超える分, en: The part of a submitted moment beyond the recomputed one}
  note: {ja: 深さ方向の分布が不明なため、全長にそのまま加える。, en: "How it dies away is not known, so it is added all the way down."}
  for: pile_case
  steps:
    M_recomputed: {formula: "solved_moment(0[m], pile_length)", unit: kN*m}
  scope:
    - check: submitted_moment <= submitted_excess * M_recomputed
      reason:
        ja: 入力された曲げモーメントが再計算値を大きく超え、深部の応力が定まらない（深さごとの応力が必要）
        en: the submitted moment is far above the recomputed one, so deeper forces are not known (give forces by depth)
  value: max(submitted_moment - M_recomputed, 0[kN*m])
  examples:  # Chang, with β = 0.2 /m: 300 - 100 / 0.4
    - given: &long {level: level1, liquefiable: false, diameter: 1 m, head_depth: 0 m, tip_depth: 30 m, EI: 1e6 kN*m2, head_fixity: 1, kh: 6400 kN/m3, Q: 100 kN}
      expect: {M_recomputed: 250 kN*m}
      tolerance: 0.005
    - {given: {<<: *long, M: 300 kN*m, analysis.recompute: true}, expect: {value: 50 kN*m}, tolerance: 0.01}
    - {given: {<<: *long, M: 320 kN*m, analysis.recompute: true}, expect: {value: unknown}}
    - {given: {<<: *long, M: 200 kN*m, M_recomputed: 250 kN*m}, expect: {value: 0 kN*m}}

- formula: core/solved-moment
  title: {ja: 解析による最大曲げモーメント, en: "Greatest moment between two distances from the head, as analysed"}
  of: [top, bottom]
  value: 0[kN*m] if at_rest else greatest_moment(lateral_profile, z_head + top, z_head + bottom)

- formula: core/solved-shear
  title: {ja: 解析による最大せん断力, en: "Greatest shear between two distances from the head, as analysed"}
  of: [top, bottom]
  value: 0[kN] if at_rest else greatest_shear(lateral_profile, z_head + top, z_head + bottom)

- define: core/solved-displacement
  title: {ja: 解析による杭頭変位, en: "Displacement of the head, as analysed"}
  note: {ja: 地盤変位を作用させた場合は、それを含む。, en: It includes any ground displacement that is imposed.}
  for: pile_case
  supplies: head_displacement
  when: is_solved
  value: {formula: "0[mm] if at_rest else greatest_displacement(lateral_profile, z_head, z_head)", unit: mm}
  examples:  # Chang, with β = 0.2 /m: 100 / (4e6 × 0.008); 100 × 1.5 / 32000; with 2 m free, 100 × (1.4³ + 2) / (12e6 × 0.008)
    - {given: *long, expect: {value: 3.125 mm}, tolerance: 0.005}
    - {given: {<<: *long, head_fixity: 0.5, analysis.lateral: chang}, expect: {value: 4.6875 mm}, tolerance: 0.005}
    - {given: {<<: *long, free_length: 2 m}, expect: {value: 4.942 mm}, tolerance: 0.005}
    - {given: {<<: *long, analysis.lateral: chang, tip_depth: 14 m}, expect: {value: unknown}}
    - {given: {level: permanent, Q: 0 kN}, expect: {value: 0 mm}}
    # A layer's own kh is not bracketed. One from N is halved, to 8854 kN/m3, so β = 0.21691 /m.
    - {given: {<<: *long, analysis.bracket_modulus: true}, expect: {value: 3.125 mm}, tolerance: 0.005}
    - given:
        {level: permanent, diameter: 1 m, head_depth: 0 m, tip_depth: 30 m, EI: 1e6 kN*m2, head_fixity: 1, n_value: 10, Q: 100 kN,
         analysis.lateral: chang, analysis.bracket_modulus: true}
      expect: {value: 2.450 mm}
      tolerance: 0.005
    # A sixteenth of kh halves β.
    - given: &loose {<<: *long, liquefiable: true, kh_reduction: 0.0625, tip_depth: 60 m, analysis.ground_displacement: false}
      expect: {value: 25 mm}
      tolerance: 0.005
    - {given: {<<: *loose, analysis.lateral: chang}, expect: {value: unknown}}

- define: core/solved-rotation
  title: {ja: 解析による塑性回転角, en: "Plastic rotation, as analysed"}
  note: {ja: 地中部の降伏による分も加える。, en: Yield in the ground is added to that at the head.}
  for: pile_case
  supplies: plastic_rotation
  when: is_solved and bends_nonlinearly
  steps:
    theta_p: hinge_rotation(lateral_profile, lateral_beam)
  value: 0[rad] if at_rest else theta_p * 1[rad]
  examples:
    - {given: &blown {level: level2, load_kind: wind, shear: 0 kN}, expect: {value: 0 rad}}
    - {given: {<<: *blown, shear: 100 kN, theta_p: 0.01}, expect: {value: 0.01 rad}}

- define: core/solved-hinge
  title: {ja: 解析で杭が曲げ降伏する, en: The pile yields in the analysis}
  for: pile_case
  supplies: hinged
  when: is_solved and bends_nonlinearly
  value: plastic_rotation != 0[rad] or solved_rotation > 0[rad]
  examples:
    - {given: *blown, expect: {value: false}}
    - {given: {<<: *blown, plastic_rotation: 0.01 rad}, expect: {value: true}}
    - {given: {<<: *blown, plastic_rotation: 0 rad, solved_rotation: 0.01 rad}, expect: {value: true}}

- define: core/moment-at-beam-axis
  title: {ja: 基礎梁の軸線での杭頭モーメント, en: Head moment at the axis of the foundation beams}
  for: pile_case
  supplies: returned_moment
  value: head_moment + shear_at_head * beam_axis_height
  examples:
    - {given: {Q: 100 kN, M: -250 kN*m, beam_axis_height: 1.2 m}, expect: {value: 370 kN*m}}

- define: core/model-as-analysed
  title: {ja: 本ツールの解析のモデルカテゴリー, en: Category of the model that is analysed here}
  for: building
  supplies: analysis.model_category
  when: all_solved
  value: >
    "uniform_ground" if analysis.lateral == "chang" else
    "single_pile" if any(any(c.has_own_shear and c.level != "permanent" for c in p.cases) for p in piles) else "pile_group"
  examples:
    - {given: {level: level1, shear: 100 kN}, expect: {value: single_pile}}
    - {given: {level: level1, base_shear: 100 kN}, expect: {value: pile_group}}

- define: core/case-is-solved
  title: {ja: この荷重ケースに、水平力を解析した杭がある, en: Some pile is analysed under a lateral load in this case}
  for: building_case
  value: count(piles) > 0 and any(p.is_solved and not p.at_rest for p in piles)
