# From the reactions at the supports to the axial force in each pile. See docs/reactions.md.
- {input: reaction_N, key: N, for: support_case, unit: kN, spellings: [軸力, 鉛直力], label: {ja: 支点の鉛直力（圧縮が正）, en: "Vertical force on the support, compression positive"}}
- input: reaction_Mx
  key: Mx
  for: support_case
  unit: kN*m
  fallback: 0[kN*m]
  label: {ja: 支点のモーメント（+Y側を押し下げる向きが正）, en: Moment on the support that presses the +y side down}
  assumption: &no_moment {ja: 支点反力に記載のないモーメントは 0 とした。, en: A moment that the reactions leave out is taken as zero.}
- input: reaction_My
  key: My
  for: support_case
  unit: kN*m
  fallback: 0[kN*m]
  label: {ja: 支点のモーメント（+X側を押し下げる向きが正）, en: Moment on the support that presses the +x side down}
  assumption: *no_moment
- {input: reaction_Qx, key: Qx, for: support_case, unit: kN, label: {ja: 支点の水平力（基礎を+X向きに押す向きが正）, en: Horizontal force that pushes the support towards +x}}
- {input: reaction_Qy, key: Qy, for: support_case, unit: kN, label: {ja: 支点の水平力（基礎を+Y向きに押す向きが正）, en: Horizontal force that pushes the support towards +y}}
- {input: base_shear, for: building_case, unit: kN, min: 0 kN, label: {ja: 1階の層せん断力, en: Shear in the lowest storey above ground}}
- {input: returned_moment, key: "-", for: pile_case, unit: kN*m, label: {ja: 基礎梁の軸線に曲げ戻す杭頭モーメント, en: Head moment returned to the axis of the foundation beams}}

- {input: reactions.includes_cap_weight, for: building, type: flag, label: {ja: 支点反力がパイルキャップ・フーチングの重量を含むか, en: Whether the reactions include the weight of caps and footings}}
- input: reactions.includes_backfill
  for: building
  type: flag
  fallback: reactions.includes_cap_weight
  label: {ja: 支点反力が埋戻し土の重量を含むか, en: Whether the reactions include the backfill}
  assumption: {ja: 埋戻し土は、パイルキャップの重量を含む支点反力に限り算入済みとした。, en: The reactions include backfill only if they include the caps' weight.}
- input: reactions.includes_buoyancy
  for: building
  type: flag
  fallback: reactions.includes_cap_weight
  label: {ja: 支点反力が浮力を含むか, en: Whether the reactions include buoyancy}
  assumption: {ja: 浮力は、パイルキャップの重量を含む支点反力に限り算入済みとした。, en: The reactions include buoyancy only if they include the caps' weight.}
- {input: reactions.includes_slab_weight, for: building, type: flag, default: false, label: {ja: 支点反力が slab_weight を含むか, en: Whether the reactions include slab_weight}}
- input: reactions.includes_inertia
  for: building
  type: flag
  default: false
  label: {ja: 水平力が基礎の慣性力を含むか, en: Whether the shears include the foundation's inertia}
  assumption: {ja: 水平力は基礎の慣性力を含まないものとして加算した。, en: The foundation's own inertia is added to the shears.}
- input: reactions.includes_moment_return
  for: building
  type: flag
  default: false
  label: {ja: 支点反力が杭頭曲げ戻しによる軸力を含むか, en: Whether the reactions include the axial change from returned head moments}
- input: reactions.eccentricity
  for: building
  unit: mm
  min: 0 mm
  max: 2 m
  default: 0 mm
  label: {ja: 施工誤差として見込む杭の偏心量, en: Eccentricity allowed for construction}
  assumption: {ja: 施工誤差による杭の偏心は見込んでいない。, en: No eccentricity is allowed for construction.}
- input: underground_coefficient
  for: building_level
  min: 0
  max: 2
  label: {ja: 地下部分の水平震度, en: Seismic coefficient below ground}

- parameter: core/grid-tolerance
  title: {ja: 同じ通りとみなす支点のずれ, en: Offset within which supports stand on one grid line}
  value: 0.5 m
  adjust: any

- define: core/statutory-underground-coefficient
  title: {ja: 法令による地下部分の水平震度, en: Statutory seismic coefficient below ground}
  cite: 建築基準法施行令 第88条第4項
  provenance: secondary
  note: {ja: 深さによる低減は行わず、地表（H = 0）の値とする。, en: "The value at the ground level (H = 0), with no reduction for depth."}
  for: building_level
  supplies: underground_coefficient
  when: level == "level1"
  value: 0.1 * building.zone_factor
  examples:
    - {given: {level: level1, building.zone_factor: 0.8}, expect: {value: 0.08}}
    - {given: {level: level2, building.zone_factor: 0.8}, expect: {value: unknown}}

- define: core/is-seismic-case
  title: {ja: 地震時の荷重ケースである, en: The load case is seismic}
  note: {ja: kind の指定がないレベル1・2のケースは地震時とみなす。, en: A level 1 or 2 case with no kind counts as seismic.}
  for: building_case
  value: level != "permanent" and (not given(load_kind) or load_kind == "seismic")

- define: core/foundation-inertia
  title: {ja: 基礎の慣性力, en: Inertia of the foundation}
  for: building_case
  steps:
    W: >
      given_or(building.underground_weight,
      sum(f.footing_weight.W_footing + f.footing_weight.W_fill + f.slab_weight for f in footings) if footings_alone
      else sum(c.cap_weight.W_cap + c.cap_weight.W_fill + c.slab_weight for c in caps))
  value: underground_coefficient * W if is_seismic_case else 0[kN]
  examples:  # by hand: 0.1 × 24 × 6 × 1.5, and 0.4 × 5000
    - {given: {level: level1, building.zone_factor: 1, cap_length_x: 3 m, cap_length_y: 2 m, cap_depth: 1.5 m, head_depth: 1.5 m}, expect: {value: 21.6 kN}}
    - {given: {level: level2, underground_coefficient: 0.4, building.underground_weight: 5000 kN}, expect: {value: 2000 kN}}
    - {given: {level: level2, building.underground_weight: 5000 kN}, expect: {value: unknown, missing: underground_coefficient}}
    - {given: {level: level1, load_kind: wind}, expect: {value: 0 kN}}

- define: core/foundation-shear
  title: {ja: 基礎全体に作用する水平力, en: Horizontal force on the whole foundation}
  note:
    ja: 支点の水平力の和、なければ base_shear による。慣性力は同じ向き（ux, uy）に加える。
    en: The sum of the supports' shears, or else base_shear. Inertia acts the same way, along (ux, uy).
  for: building_case
  steps:
    has_Qx: any(given(s.reaction_Qx) for s in supports) if count(supports) > 0 else false
    has_Qy: any(given(s.reaction_Qy) for s in supports) if count(supports) > 0 else false
    is_given: has_Qx or has_Qy or given(base_shear)
    Qx_above: >
      sum(s.reaction_Qx for s in supports) if has_Qx else 0[kN] if has_Qy else
      base_shear * (1 if load_direction in ("x", "+x") else -1 if load_direction == "-x" else 0)
    Qy_above: >
      sum(s.reaction_Qy for s in supports) if has_Qy else 0[kN] if has_Qx else
      base_shear * (1 if load_direction in ("y", "+y") else -1 if load_direction == "-y" else 0)
    Q_above: hypot(Qx_above, Qy_above) if has_Qx or has_Qy else base_shear
    acts: Q_above > 0.001[kN]
    ux: Qx_above / Q_above if acts else 0
    uy: Qy_above / Q_above if acts else 0
    Q: Q_above + foundation_inertia if acts and not reactions.includes_inertia else Q_above
    Qx: ux * Q
    Qy: uy * Q
  examples:  # by hand: 500 + 0.1 × 1000, shared 3 to 4
    - project: &table {reactions: {rows: []}}
      given: &shaken {level: level1, building.zone_factor: 1, building.underground_weight: 1000 kN, reaction_Qx: -300 kN, reaction_Qy: 400 kN}
      expect: {Qx: -360 kN, Qy: 480 kN}
    - {project: *table, given: {<<: *shaken, reactions.includes_inertia: true}, expect: {Q: 500 kN}}
    - {given: {level: level1, base_shear: 700 kN, load_direction: -y, load_kind: wind}, expect: {Qx: 0 kN, Qy: -700 kN}}
    - {project: *table, given: {level: permanent, reaction_Qx: 100 kN}, expect: {Qy_above: 0 kN, ux: 1}}
    - {project: *table, given: {level: permanent, reaction_Qy: 100 kN}, expect: {Qx_above: 0 kN, uy: 1}}
    - {given: {level: level1, base_shear: 0 kN}, expect: {acts: false, ux: 0, uy: 0, Q: 0 kN}}
    - {given: {level: permanent, base_shear: 0.00105 kN}, expect: {acts: true}}

- define: core/cap-load
  title: {ja: 杭群の図心に作用する鉛直力とモーメント, en: Vertical force and moments at the centroid of a cap's piles}
  for: cap_case
  steps:
    W: >
      (0[kN] if reactions.includes_cap_weight else cap_weight.W_cap)
      + (0[kN] if reactions.includes_backfill else cap_weight.W_fill)
      + (0[kN] if reactions.includes_slab_weight else slab_weight)
      - (0[kN] if reactions.includes_buoyancy else cap_weight.U)
    V: reaction_N + W
    Mx: reaction_Mx + V * (y - pile_layout.yg)
    My: reaction_My + V * (x - pile_layout.xg)
  examples:
    - {project: *table, given: &slab {reactions.includes_cap_weight: true, slab_weight: 80 kN}, expect: {W: 80 kN}}
    - {project: *table, given: {<<: *slab, reactions.includes_slab_weight: true}, expect: {W: 0 kN}}

- define: core/moment-to-beams
  title: {ja: 杭の軸力で負担できず基礎梁に流れるモーメント, en: Moment that the piles cannot take axially and the foundation beams must}
  note: {ja: Me は施工誤差の偏心によるもので、向きは定まらない。, en: "Me comes from the eccentricity allowed for construction, and may act in any direction."}
  for: cap_case
  steps:
    Mx: >
      0[kN*m] if pile_layout.spread else
      cap_load.Mx - sum((p.pile_share.ax * cap_load.My + p.pile_share.ay * cap_load.Mx) * p.pile_share.dy for p in piles)
    My: >
      0[kN*m] if pile_layout.spread else
      cap_load.My - sum((p.pile_share.ax * cap_load.My + p.pile_share.ay * cap_load.Mx) * p.pile_share.dx for p in piles)
    Me: 0[kN*m] if pile_layout.spread else abs(cap_load.V) * reactions.eccentricity
  value: hypot(Mx, My) + Me
  examples:  # one pile 0.2 m off the column: 100 - 1000 × 0.2, and 1000 × 0.1
    - project:
        <<: *table
        supports: [{id: S, x: 0 m, y: 0 m}]
        piles: [{id: X, type: P, support: S, x: 0.2 m, y: 0 m}]
      given: {reaction_N: 1000 kN, reaction_My: 100 kN*m, reactions.includes_cap_weight: true, reactions.eccentricity: 100 mm}
      expect: {Mx: 0 kN*m, My: -100 kN*m, value: 200 kN*m}
    - {given: {pile_layout.spread: true}, expect: {value: 0 kN*m}}

- define: core/leaves-moment
  title: {ja: 基礎梁に流れるモーメントがある, en: "A moment, beyond rounding, is left to the beams"}
  for: cap_case
  value: moment_to_beams > 0.01[kN*m]
  examples:
    - {given: {moment_to_beams: 0.01 kN*m}, expect: {value: false}}
    - {given: {moment_to_beams: 0.0105 kN*m}, expect: {value: true}}

- define: core/left-to-beams
  title: {ja: 基礎梁が負担するモーメントによる軸力, en: Axial force from a moment that is left to the beams}
  for: building
  value: 0[kN]
  assumption:
    ja: 1本杭・1列の杭が軸力で負担できないモーメントは基礎梁が負担するものとし、その梁のせん断力は杭の軸力に加えていない。
    en: A moment that one pile or a line of piles cannot take axially is left to the foundation beams, and their shear from it is not added to the piles.

- formula: core/with-eccentricity
  title: {ja: 施工誤差の偏心を見込んだ軸力, en: An axial force with the eccentricity for construction}
  of: [N, Ne]
  value: (N + Ne if N >= 0[kN] else N - Ne) + (left_to_beams if leaves_moment else 0[kN])

- define: core/rigid-cap
  title: {ja: 剛なパイルキャップによる杭の軸力, en: Axial force in a pile under a rigid cap}
  note: {ja: 施工誤差の偏心は、杭ごとに軸力の絶対値が最も増える向きにとる。, en: The eccentricity for construction acts whichever way adds most to the size of each pile's force.}
  for: pile_case
  scope:
    - check: pile_layout.n == 1 or max(p.diameter for p in cap.piles) == min(p.diameter for p in cap.piles)
      reason: {ja: 1つのパイルキャップの杭は同じ径であること, en: the piles of one cap must be of one diameter}
  steps:
    N0: cap_load.V / pile_layout.n + pile_share.ax * cap_load.My + pile_share.ay * cap_load.Mx
    Ne: abs(cap_load.V) * reactions.eccentricity * hypot(pile_share.ax, pile_share.ay)
  value: with_eccentricity(N0, Ne)
  examples:
    # Three piles are determinate. Moments about the corner pile: 900 × 0.5 + 150 = 2 × N2, 900 × 0.5 = 2 × N3, N1 = 900 - 300 - 225.
    - project: &corner
        <<: *table
        cap_types: [{id: F, pile_type: P, piles: [{x: -0.5 m, y: -0.5 m}, {x: 1.5 m, y: -0.5 m}, {x: -0.5 m, y: 1.5 m}]}]
        supports: [{id: S, cap: F, x: 10 m, y: 5 m}]
        piles: []
      given: &loaded {diameter: 0.5 m, reaction_N: 900 kN, reaction_My: 150 kN*m, reactions.includes_cap_weight: true}
      member: S-1
      expect: {value: 375 kN}
    - {project: *corner, given: *loaded, member: S-2, expect: {value: 300 kN}}
    - {project: *corner, given: {<<: *loaded, reactions.eccentricity: 100 mm}, member: S-2, expect: {value: 345 kN}}  # 900 × 0.1 / 2
    - {project: *corner, given: {diameter: 0.5 m, reaction_N: 900 kN}, expect: {value: unknown, missing: reactions.includes_cap_weight}}
    # One pile takes no moment.
    - project: {<<: *corner, cap_types: [{id: F, pile_type: P, piles: [{x: 0 m, y: 0 m}]}]}
      given: {<<: *loaded, reaction_N: 100 kN}
      expect: {value: 100 kN}

- define: core/has-reactions
  title: {ja: 支点反力が与えられている, en: The support has reactions}
  for: support
  value: any(given(c.reaction_N) for c in cases)

- define: core/axial-before-return
  title: {ja: 曲げ戻しを加える前の杭頭軸力, en: Axial force at the head before head moments are returned}
  for: pile_case
  value: >
    given_or(stated(axial), max(axial_in(0[m], 0[m])) if given(profile.axial) else rigid_cap if has_reactions else stated(axial))
  examples:
    - {given: {axial: 700 kN}, expect: {value: 700 kN}}
    - {project: *corner, given: *loaded, member: S-3, expect: {value: 225 kN}}
    - {expect: {value: unknown, missing: axial}}
    - project: {pile_forces: [{pile: X, case: C, depth: 2 m, N: 900 kN}, {pile: X, case: C, depth: 4 m, N: 1000 kN}]}
      given: {head_depth: 2 m}
      expect: {value: 900 kN}

- define: core/beam-shears
  title: {ja: 曲げ戻しによる基礎梁のせん断力が支点に与える軸力, en: Axial forces on the supports from the beams' shear under returned moments}
  for: building_case
  steps:
    xs: "[c.x for c in caps]"
    ys: "[c.y for c in caps]"
    M: "[sum(abs(p.returned_moment) for p in c.piles) for c in caps]"
    slight: 0 < min(abs(foundation_shear.ux), abs(foundation_shear.uy)) <= skew_tolerance
  value: return_to_beams(xs, ys, M, foundation_shear.ux, foundation_shear.uy, grid_tolerance, skew_tolerance)
  examples:
    - {given: {foundation_shear.ux: 0.999, foundation_shear.uy: 0.04}, expect: {slight: true}}
    - {given: {foundation_shear.ux: 1, foundation_shear.uy: 0}, expect: {slight: false}}

- define: core/no-shear-to-return
  title: {ja: 水平力の指定がない場合の曲げ戻しによる軸力, en: Axial change where no shear is given}
  for: building
  value: 0[kN]
  assumption:
    ja: 水平力（Qx, Qy, base_shear）も杭頭の応力もない荷重ケースには、基礎の慣性力と杭頭曲げ戻しによる軸力を加えていない。
    en: A load case with no Qx, Qy, base_shear or head forces gets neither the foundation's inertia nor an axial change from returned head moments.

- define: core/heads-are-loaded
  title: {ja: 杭頭の曲げモーメントかせん断力が入力されている, en: The project gives some pile a moment or a shear at its head}
  for: building_case
  value: any(p.head_is_loaded for p in piles)

- define: core/head-is-loaded
  title: {ja: この杭の杭頭に 0 でない応力が入力されている, en: The project gives this pile's head a moment or a shear that is not zero}
  for: pile_case
  value: (has_moments and moment_in(0[m], 0[m]) > 0[kN*m]) or (has_own_shear and shear_in(0[m], 0[m]) > 0[kN])
  examples:
    # Forces below the head do not count.
    - project: {pile_forces: [{pile: X, case: C, depth: 2 m, M: 0 kN*m, Q: 0 kN}, {pile: X, case: C, depth: 4 m, M: 50 kN*m, Q: 50 kN}]}
      given: {head_depth: 2 m}
      expect: {value: false}

- define: core/returned-axial
  title: {ja: 杭頭曲げ戻しによる支点の付加軸力, en: Axial change at a support from returned head moments}
  note:
    ja: 曲げ戻しの向きは水平力による。杭頭の応力だけが入力された短期・レベル2のケースには、base_shear か Qx・Qy が必要。
    en: The case's shear gives the sense of the return, so a level 1 or 2 case with head forces needs base_shear, or Qx and Qy.
  for: cap_case
  value:
    formula: >
      0[kN] if reactions.includes_moment_return or (level == "permanent" and not foundation_shear.is_given)
      else no_shear_to_return if not foundation_shear.is_given and not heads_are_loaded
      else 0[kN] if not foundation_shear.acts
      else sum(e.returned_shear for e in beam_ends) if beams_are_framed
      else beam_shear_at(beam_shears, x, y) + (skew_ignored / 1[m] if beam_shears.slight else 0[kN])
    unit: kN
    scope:
      - check: >
          reactions.includes_moment_return or level == "permanent" or not foundation_shear.is_given or foundation_shear.acts
          or not heads_are_loaded
        reason: {ja: 杭頭の応力があるのに水平力が 0 で、曲げ戻しの向きが定まらない, en: "the heads are loaded but the case's shear is zero, so the return has no sense"}
  examples:  # by hand: (300 + 300) / 6, down on the leading side
    - project: &bay
        <<: *table
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0 m}]
        piles: [{id: X, type: P, support: S, x: 0 m, y: 0 m}, {id: Y, type: P, support: T, x: 6 m, y: 0 m}]
      given: &pushed {level: level1, reaction_Qx: 100 kN, returned_moment: 300 kN*m}
      member: T
      expect: {value: 100 kN}
    - {project: *bay, given: {<<: *pushed, reaction_Qx: -100 kN}, member: T, expect: {value: -100 kN}}
    - {project: *bay, given: {<<: *pushed, reactions.includes_moment_return: true}, expect: {value: 0 kN}}
    - {project: *bay, given: {level: level1, reaction_Qy: 100 kN, returned_moment: 300 kN*m}, expect: {value: unknown}}  # no beam along y
    - {project: *bay, given: {<<: *pushed, level: permanent}, member: T, expect: {value: 100 kN}}  # as under earth pressure
    - {project: *bay, given: {level: level1, moment: 300 kN*m}, expect: {value: unknown, missing: base_shear}}
    - {project: *bay, given: {level: level1, moment: 300 kN*m, base_shear: 0 kN}, expect: {value: unknown}}
    - {project: *bay, given: {level: level1, moment: 0 kN*m, shear: 0 kN}, expect: {value: 0 kN}}
    - {project: *bay, given: {level: level1, base_shear: 0 kN, moment: 0 kN*m, shear: 0 kN}, expect: {value: 0 kN}}
    - {project: *bay, given: {<<: *pushed, reaction_Qy: 4 kN}, member: T, expect: {value: 99.92 kN}}  # 100 × cos 2.29°; the part along y is ignored
    # T stands too far off the line for a beam along x.
    - {project: {<<: *bay, supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0.52 m}]}, given: *pushed, expect: {value: unknown}}
    # T gives 300 × 1/3 to the narrow beam and 300 × 2/3 to the wide one: (300 + 100) / 6 - (200 + 300) / 6
    - project:
        <<: *table
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0 m}, {id: U, x: 12 m, y: 0 m}]
        piles: [{id: X, type: P, support: S}, {id: Y, type: P, support: T}, {id: Z, type: P, support: U}]
        beams: [{id: G, supports: [S, T], width: 0.4 m, depth: 2 m}, {id: H, supports: [U, T], width: 0.8 m, depth: 2 m}]
      given: *pushed
      member: T
      expect: {value: -16.667 kN}

- define: core/axial-from-reactions
  title: {ja: 支点反力から求めた杭頭軸力, en: Axial force at the head from the support's reactions}
  for: pile_case
  supplies: axial
  when: has_reactions and not given(profile.axial)
  note: {ja: 施工誤差の偏心の向きは、曲げ戻しを加えた後の軸力で決める。, en: The force after the return decides which way the eccentricity acts.}
  value: with_eccentricity(rigid_cap.N0 + returned_axial / pile_layout.n, rigid_cap.Ne)
  examples:
    - {project: *bay, given: {<<: *pushed, reaction_N: 900 kN, reactions.includes_cap_weight: true}, member: X, expect: {value: 800 kN}}
    # The return lifts a pile that was in compression, and the eccentricity adds to the pull: 100 / 2 - 400 / 2 - 100 × 0.1 / 2.
    - project: {<<: *corner, cap_types: [{id: F, pile_type: P, piles: [{x: -1 m, y: 0 m}, {x: 1 m, y: 0 m}]}]}
      given: {diameter: 0.5 m, reaction_N: 100 kN, reactions.includes_cap_weight: true, reactions.eccentricity: 100 mm, returned_axial: -400 kN}
      expect: {value: -155 kN}
