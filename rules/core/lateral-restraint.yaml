# How the foundation beams hold a pile's head against turning. See docs/lateral.md.
- define: core/shear-axis
  title: {ja: 杭頭せん断力の作用方向, en: Direction of the pile's head shear}
  for: pile_case
  steps:
    own: given(shear_x) or given(shear_y)
    is_known: >
      hypot(shear_x, shear_y) > 0[kN] if own else head_moment_axis.is_known and not (given(profile.shear_x) or given(profile.shear_y))
    ux: shear_x / hypot(shear_x, shear_y) if own else head_moment_axis.ux
    uy: shear_y / hypot(shear_x, shear_y) if own else head_moment_axis.uy

- define: core/held-by-beams
  title: {ja: 杭頭の回転ばねを beams から求める, en: The head's rotational spring comes from the listed beams}
  note:
    ja: 複数の杭があるパイルキャップは杭の軸力でも回転が拘束され、基礎梁だけでは杭頭モーメントを過小評価するため、対象としない。
    en: A cap on several piles is also held by their axial forces, so its beams alone would understate the head moment.
  for: pile_case
  value: beams_are_framed and not (given(rotation_spring) or jsca2000.has_restraint) and count(cap.piles) == 1 and shear_axis.is_known

- define: core/beam-end-spring
  title: {ja: 基礎梁1本の回転ばね, en: Rotational spring of one beam}
  cite: &appendix {ja: JSCA（2000）付録2, en: "JSCA (2000), Appendix 2"}
  provenance: unverified
  note:
    ja: 反曲点はスパン中央、断面はひび割れのない長方形、せん断用断面積は全断面の 1/1.2 とする。Eb は RC規準の式（原文未確認）による。
    en: >
      The point of inflection is at midspan, the section is an uncracked rectangle, and its shear area is the whole over 1.2.
      Eb follows the AIJ RC standard, which was not checked against its text.
  for: beam
  scope:
    - check: concrete_kind[concrete_weight].normal_weight
      reason: {ja: 軽量コンクリートの梁のばねは算定しない（rotation_spring を指定できる）, en: the spring of a lightweight beam is not computed (give rotation_spring)}
  steps:
    Fc: concrete.Fc
    Eb: {formula: 33500 * (23 / 24)**2 * (Fc / 60)**(1 / 3), fitted: {Fc: N/mm2}, unit: N/mm2}
    Ib: {formula: width * depth**3 / 12, unit: m4}
    As: {formula: width * depth / 1.2, unit: m2}
    L: beam_span / 2
  value: {formula: '3 * Eb * Ib * As * L / (3 * jsca2000.beam_shear_constant["rc"] * Ib + As * L**2)', unit: kN*m}

- define: core/support-spring
  title: {ja: 支点に集まる基礎梁の回転ばね, en: Rotational springs of the beams at a support}
  cite: *appendix
  provenance: primary
  for: support
  steps:
    Kxx: sum(e.beam_end_spring * e.beam_axis.cx**2 for e in beam_ends)
    Kyy: sum(e.beam_end_spring * e.beam_axis.cy**2 for e in beam_ends)
    Kxy: sum(e.beam_end_spring * e.beam_axis.cx * e.beam_axis.cy for e in beam_ends)

- define: core/spring-from-beams
  title: {ja: 加力方向の基礎梁による回転ばね Ko, en: Rotational spring Ko of the beams in the direction of loading}
  cite: *appendix
  provenance: primary
  for: pile_case
  steps:
    ux: shear_axis.ux
    uy: shear_axis.uy
    Ko: {formula: support_spring.Kxx * ux**2 + 2 * support_spring.Kxy * ux * uy + support_spring.Kyy * uy**2, unit: kN*m}
  scope:
    - check: Ko > 0.001 * (support_spring.Kxx + support_spring.Kyy)
      reason: {ja: 加力方向に杭頭を拘束する基礎梁がない（rotation_spring を指定できる）, en: no beam holds the head in the direction of loading (give rotation_spring)}
  value: Ko
  assumption:
    ja: 1本杭の杭頭の回転ばねは、反曲点をスパン中央とした基礎梁から求めた。柱・壁・スラブによる拘束は含まない。
    en: A single pile's head is held by its beams, with inflection at midspan. Columns, walls and slabs add no restraint.

- define: core/cap-spring
  title: {ja: 解析に用いる杭頭の回転ばね, en: Rotational spring at the head in the analysis}
  for: pile_case
  value: spring_from_beams if held_by_beams and not (given(head_fixity) and head_fixity == 0) else rotation_spring
  examples:  # by hand: Eb = 33500 × (23 / 24)² × (24 / 60)^(1/3) = 22669; 3 × Eb × 0.4 × 1 × 3 / (2.76 + 9) for each beam
    - project: &bay
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0 m}, {id: U, x: 12 m, y: 0 m}]
        piles: [{id: X, type: P, support: S}, {id: Y, type: P, support: T}, {id: Z, type: P, support: U}]
        beams: [&beam {id: G, supports: [S, T], width: 0.6 m, depth: 2 m, concrete: Fc24}, {<<: *beam, id: H, supports: [T, U]}]
      given: &along {level: level1, load_direction: x, head_fixity: 1}
      member: X
      expect: {value: 6.9395e6 kN*m}
    - {project: *bay, given: *along, member: Y, expect: {value: 1.3879e7 kN*m}}
    - {project: *bay, given: {<<: *along, shear_x: -30 kN, shear_y: 40 kN}, member: X, expect: {value: 2.4982e6 kN*m}}  # × 0.6²
    - {project: *bay, given: {<<: *along, rotation_spring: 5e5 kN*m}, member: X, expect: {value: 5e5 kN*m}}
    - {project: *bay, given: {<<: *along, load_direction: y}, member: X, expect: {value: unknown}}
    - {project: *bay, given: {level: level1, head_fixity: 1}, member: X, expect: {value: 1e14 kN*m}}
    - project: {<<: *bay, piles: [{id: X, type: P, support: S}, {id: Y, type: P, support: S}]}
      given: *along
      member: X
      expect: {value: 1e14 kN*m}
    # Along a skew beam the spring is whole. Almost across one, it is 0.00105 of that.
    - project: {<<: *bay, supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 3.6 m, y: 4.8 m}, {id: U, x: 12 m, y: 0 m}]}
      given: {<<: *along, shear_x: 30 kN, shear_y: 40 kN}
      member: X
      expect: {value: 6.9395e6 kN*m}
    - {project: *bay, given: {<<: *along, shear_x: 32.404 kN, shear_y: 999.475 kN}, member: X, expect: {value: 7286.5 kN*m}}
    - {project: *bay, given: {<<: *along, load_direction: y, head_fixity: 0}, member: X, expect: {value: 1e14 kN*m}}
