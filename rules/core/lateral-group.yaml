# Piles under a rigid floor: each one's share of the storey shear, and the push to their limit. See docs/lateral.md.
- input: analysis.pushover
  for: building
  type: flag
  default: false
  label: {ja: 増分解析で杭基礎の保有水平耐力を求めるか, en: Whether a pushover finds the foundation's lateral capacity}
- {input: building.mass_centre.x, for: building, unit: m, label: {ja: 層せん断力の作用点のX座標, en: x coordinate through which the storey shear acts}}
- {input: building.mass_centre.y, for: building, unit: m, label: {ja: 層せん断力の作用点のY座標, en: y coordinate through which the storey shear acts}}

- parameter: core/push-limit
  title: {ja: 杭頭を押す変位の上限と杭径の比, en: "Displacement to which a head is pushed at most, in diameters"}
  cite: {ja: 本ツールの取り決め, en: Our convention}
  provenance: primary
  value: 0.5
  adjust: lower

- define: core/permanent-axial
  title: {ja: 常時の杭頭軸力, en: Axial force at the head under permanent load}
  for: pile
  value: max(c.axial_before_return for c in cases if c.level == "permanent")

- define: core/mass-centre-x
  title: {ja: 常時軸力の重心のX座標, en: x coordinate of the centre of the permanent axial forces}
  for: building
  supplies: building.mass_centre.x
  when: &weighed any(c.level == "permanent" for c in cases)
  value: sum(p.permanent_axial * p.x for p in piles) / sum(p.permanent_axial for p in piles)
  assumption: &centred
    ja: base_shear は、杭の常時軸力の重心に作用するものとした。
    en: base_shear is taken to act through the centre of the piles' permanent axial forces.
  examples:
    - project:
        piles: [{id: X, type: P, x: 0 m}, {id: Y, type: P, x: 8 m}]
        pile_forces: [{pile: X, case: C, N: 100 kN}, {pile: Y, case: C, N: 300 kN}]
      given: {level: permanent}
      expect: {value: 6 m}

- define: core/mass-centre-y
  title: {ja: 常時軸力の重心のY座標, en: y coordinate of the centre of the permanent axial forces}
  for: building
  supplies: building.mass_centre.y
  when: *weighed
  value: sum(p.permanent_axial * p.y for p in piles) / sum(p.permanent_axial for p in piles)
  assumption: *centred

- define: core/storey-torsion
  title: {ja: 層せん断力の原点まわりのモーメント, en: Moment of the storey shear about the origin}
  note: {ja: 基礎の慣性力は、上部構造の水平力と同じ作用線上に加える。, en: The foundation's inertia acts along the same line as the shear from above.}
  for: building_case
  steps:
    T_supports: >
      (sum(s.reaction_Qy * s.x for s in supports) if foundation_shear.has_Qy else 0[kN*m])
      - (sum(s.reaction_Qx * s.y for s in supports) if foundation_shear.has_Qx else 0[kN*m])
  value: >
    T_supports * (foundation_shear.Q / foundation_shear.Q_above if foundation_shear.acts else 1)
    if foundation_shear.has_Qx or foundation_shear.has_Qy else
    (foundation_shear.Qy * building.mass_centre.x if foundation_shear.Qy != 0[kN] else 0[kN*m])
    - (foundation_shear.Qx * building.mass_centre.y if foundation_shear.Qx != 0[kN] else 0[kN*m])
  examples:
    - {given: {level: level1, load_kind: wind, base_shear: 100 kN, load_direction: x, building.mass_centre.y: 3 m}, expect: {value: -300 kN*m}}
    - {given: {level: level1, load_kind: wind, base_shear: 100 kN, load_direction: y, building.mass_centre.x: 3 m}, expect: {value: 300 kN*m}}
    - project: &couple
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 3 m, y: 1 m}]
        reactions: {rows: [{support: S, case: C, N: 0 kN, Qx: 10 kN}, {support: T, case: C, N: 0 kN, Qx: -10 kN}]}
      expect: {value: 10 kN*m}
    - project: {<<: *couple, reactions: {rows: [{support: S, case: C, N: 0 kN, Qy: 10 kN}, {support: T, case: C, N: 0 kN, Qy: -10 kN}]}}
      expect: {value: -30 kN*m}

- define: core/storey-is-loaded
  title: {ja: 杭全体に水平力かねじれが作用する, en: A shear or a torsion acts on the piles as a whole}
  for: building_case
  value: foundation_shear.acts or (foundation_shear.has_Qx or foundation_shear.has_Qy) and abs(storey_torsion) > 0.01[kN*m]
  examples:
    - {project: *couple, given: {storey_torsion: 0.0105 kN*m}, expect: {value: true}}
    - {project: *couple, given: {storey_torsion: 0.01 kN*m}, expect: {value: false}}

- define: core/sharing-curves
  title: {ja: 分担の計算に用いる杭頭の荷重－変位関係, en: Head shear against displacement for sharing the storey shear}
  for: pile_case
  steps:
    y_end:
      formula: push_limit * head_diameter
      scope: foundation_shear.is_given and storey_is_loaded and any(not p.has_own_shear for p in building.piles)
    intact: head_curve(lateral_beam, intact_springs.plain, y_end, head_fixity, cap_spring, beam_ends.tip, beam_ends.N)
    softened: head_curve(lateral_beam, liquefied_springs.plain, y_end, head_fixity, cap_spring, beam_ends.tip, beam_ends.N)
    liquefied: softened if ground_liquefies else intact
  examples:
    - {given: {level: level1, load_kind: wind, base_shear: 100 kN, diameter: 1.2 m}, expect: {y_end: 0.6 m}}

- formula: core/storey-sharing
  title: {ja: 荷重－変位関係による各杭の分担, en: Each pile's share by its curve}
  of: [curves]
  value: >
    share_storey_shear(curves, aij2019.plan_positions.x, aij2019.plan_positions.y,
    foundation_shear.Qx, foundation_shear.Qy, 0[m], 0[m], storey_torsion)

- define: core/storey-shares
  title: {ja: 剛床による層せん断力の分担, en: Shares of the storey shear under a rigid floor}
  for: building_case
  steps:
    liquefies: any(p.ground_liquefies for p in piles)
    intact: storey_sharing([p.sharing_curves.intact for p in piles])
    liquefied: storey_sharing([p.sharing_curves.liquefied for p in piles])

- {input: several_borings, key: "-", for: pile, type: flag, default: false, label: {ja: 複数のボーリングを指定している, en: The pile names several borings}}

- define: core/in-doubtful-ground
  title: {ja: 複数のボーリングを指定している杭の数, en: Piles that name several borings}
  note: {ja: 2本以上あると、地盤の組合せによって分担が変わる。, en: "With two or more, the shares depend on which mixture of grounds is taken."}
  for: building
  value: count(p.several_borings for p in piles)
  examples:
    - project: {borings: [{id: B}, {id: C}], piles: [{id: X, type: P, boring: [B, C]}, {id: Y, type: P, boring: B}]}
      expect: {value: 1}

- define: core/shared-shear
  title: {ja: 杭頭変位を等しくして分担したせん断力, en: The pile's share of the storey shear}
  for: pile_case
  supplies: shear
  when: not has_own_shear and foundation_shear.is_given
  value:
    formula: >
      0[kN] if not storey_is_loaded else max(shear_share(storey_shares.intact, x, y), shear_share(storey_shares.liquefied, x, y))
      if storey_shares.liquefies else shear_share(storey_shares.intact, x, y)
    unit: kN
    scope:
      - check: not storey_is_loaded or in_doubtful_ground < 2
        reason: {ja: 複数の杭が複数のボーリングを指定しており、分担が定まらない, en: "several piles each name several borings, so their shares are not determined"}
  assumption:
    ja: せん断力の指定がない杭には、層せん断力の全部を剛床で分担させた。根入れ部と直接基礎には負担させていない。
    en: Piles with no shear of their own share the whole storey shear under a rigid floor. The embedment and any footings take none.
  examples:  # Chang: a fixed head is twice as stiff as a pinned one
    - project: &pair
        pile_types:
          - {id: P, diameter: 1 m, head_depth: 0 m, tip_depth: 30 m, EI: 1e6 kN*m2, head_fixity: 1}
          - {id: R, diameter: 1 m, head_depth: 0 m, tip_depth: 30 m, EI: 1e6 kN*m2, head_fixity: 0}
        piles: [{id: X, type: P, boring: B, x: 0 m, y: 0 m}, {id: Y, type: R, boring: B, x: 8 m, y: 0 m}]
      given: &blown {level: level1, load_kind: wind, base_shear: 300 kN, kh: 6400 kN/m3}
      member: X
      expect: {value: unknown, missing: direction}
    - {project: *pair, given: {<<: *blown, load_direction: x, building.mass_centre.y: 0 m}, member: X, expect: {value: 200 kN}, tolerance: 0.005}
    # Across the pair it is a lever: 300 × 6 / 8.
    - {project: *pair, given: {<<: *blown, load_direction: y, building.mass_centre.x: 6 m}, member: Y, expect: {value: 225 kN}}
    - {given: {level: level1, base_shear: 0 kN}, expect: {value: 0 kN}}
    - {project: *pair, given: {<<: *blown, load_direction: x, building.mass_centre.y: 0 m, in_doubtful_ground: 2}, expect: {value: unknown}}

- parameter: core/displacement-spread
  title: {ja: 等しいとみなす杭頭変位の最大と最小の比, en: Ratio within which head displacements count as equal}
  cite: {ja: 本ツールの取り決め, en: Our convention}
  provenance: primary
  value: 1.1
  adjust: lower

- define: core/heads-move-together
  title: {ja: 1本ずつ解いた杭頭変位がそろっている, en: "The heads, solved one by one, move alike"}
  for: building_case
  value: max(p.solved_displacement for p in piles) <= displacement_spread * min(p.solved_displacement for p in piles)
  examples:
    # Linear springs, so the heads move as their shears.
    - project: &unequal
        piles: [{id: X, type: P, boring: B}, {id: Y, type: P, boring: B}]
        pile_forces: [{pile: X, case: C, Q: 100 kN}, {pile: Y, case: C, Q: 111 kN}]
      given: &long {level: permanent, diameter: 1 m, head_depth: 0 m, tip_depth: 30 m, EI: 1e6 kN*m2, head_fixity: 1, kh: 6400 kN/m3}
      expect: {value: false}
    - {project: {<<: *unequal, pile_forces: [{pile: X, case: C, Q: 100 kN}, {pile: Y, case: C, Q: 109 kN}]}, given: *long, expect: {value: true}}

- define: core/pushed-curves
  title: {ja: 限界状態までの杭頭の荷重－変位関係, en: Head shear against displacement up to the pile's limit}
  note:
    ja: せん断破壊時の杭頭せん断力は、設計用荷重での各区間の余裕度を比例させて求める。
    en: The head shear at which a segment fails in shear is scaled from its margin under the design load.
  for: pile_case
  steps:
    y_end:
      formula: push_limit * head_diameter
      scope:
        - analysis.pushover and level == "level2"
        - check: bends_nonlinearly
          reason: {ja: 線形の杭（EI の指定、Chang の方法）では耐力を求められない, en: "a linear pile, by its own EI or Chang's method, has no capacity"}
    theta_u: min(given_or(s.rotation_limit, 0[rad]) for s in pile_segments if count(s.above) == 0)
    radians: theta_u / 1[rad]
    intact: push_curve(lateral_beam, intact_springs.plain, y_end, radians, head_fixity, cap_spring, beam_ends.tip, beam_ends.N)
    softened: push_curve(lateral_beam, liquefied_springs.plain, y_end, radians, head_fixity, cap_spring, beam_ends.tip, beam_ends.N)
    liquefied: softened if ground_liquefies else intact
    Q_shear: min(s.aij2017.design_shear * (min(shear_at_head / s.Q_segment, 1000) if s.Q_segment > 0[kN] else 1) for s in pile_segments)
  examples:
    - given: &certified {product: SC 600x9, shear_strength.ultimate: 1500 kN, rotation_limit: 0.02 rad, shear: 100 kN, Q_segment: 50 kN}
      expect: {radians: 0.02, Q_shear: 3000 kN}
    - {given: {<<: *certified, Q_segment: 0.01 kN}, expect: {Q_shear: 1.5e6 kN}}
    - {given: {<<: *certified, Q_segment: 0 kN}, expect: {Q_shear: 1500 kN}}

- formula: core/storey-capacity
  title: {ja: 最初の杭が限界に達する層せん断力, en: Storey shear at which the first pile reaches its limit}
  of: [curves]
  value: >
    group_lateral_capacity(curves, aij2019.plan_positions.x, aij2019.plan_positions.y,
    foundation_shear.Qx, foundation_shear.Qy, 0[m], 0[m], storey_torsion)

- define: core/storey-reach
  title: {ja: 分担が求まらない場合に到達した層せん断力, en: Storey shear reached where no shares are found}
  for: building_case
  scope: not (known(storey_shares.intact) and (not storey_shares.liquefies or known(storey_shares.liquefied)))
  value:
    formula: min(storey_capacity([p.sharing_curves.intact for p in piles]), storey_capacity([p.sharing_curves.liquefied for p in piles]))
    unit: kN

- define: core/pushover
  title: {ja: 増分解析による杭の保有水平耐力, en: Lateral capacity of the piles by pushover}
  for: building_case
  when: analysis.pushover and level == "level2"
  steps:
    Qu_bending:
      formula: >
        min(storey_capacity([p.pushed_curves.intact for p in piles]), storey_capacity([p.pushed_curves.liquefied for p in piles]))
        if storey_shares.liquefies else storey_capacity([p.pushed_curves.intact for p in piles])
      unit: kN
  value:
    formula: >
      min(storey_capacity([curve_up_to(p.pushed_curves.intact, p.pushed_curves.Q_shear) for p in piles]),
      storey_capacity([curve_up_to(p.pushed_curves.liquefied, p.pushed_curves.Q_shear) for p in piles]))
      if storey_shares.liquefies else storey_capacity([curve_up_to(p.pushed_curves.intact, p.pushed_curves.Q_shear) for p in piles])
    unit: kN
  assumption:
    ja: 保有水平耐力は、軸力を荷重ケースの値に保ち、地盤変位を与えずに杭だけから求めた。rotation_limit の指定がない杭は最初の降伏までとした。
    en: >-
      The lateral capacity is that of the piles alone, at the load case's axial forces and with no ground displacement.
      A pile with no rotation_limit is pushed only to first yield.

- define: core/is-level2-along
  title: {ja: この方向のレベル2の荷重ケースである, en: The load case is at level 2 in this direction}
  for: building_case_direction
  value: level == "level2" and (load_axis != "y" if direction == "x" else load_axis != "x")
  examples:
    - {given: {level: level2, load_direction: x}, at: y, expect: {value: false}}

- define: core/capacity-by-pushover
  title: {ja: 増分解析による基礎の保有水平耐力, en: The foundation's lateral capacity by pushover}
  note: {ja: その方向のレベル2のケースのうち最小の値とする。, en: The least of the level 2 cases in that direction.}
  for: building_direction
  supplies: building.foundation_capacity
  unsafe: higher
  when: analysis.pushover and any(c.is_level2_along for c in cases)
  value: min(c.pushover for c in cases if c.is_level2_along)
