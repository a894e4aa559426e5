# What the foundation adds to the superstructure's forces in a beam. See docs/beams.md.
- define: core/every-pile-has-a-beam
  title: {ja: すべての杭が、基礎梁の取り付く支点にある, en: Every pile stands on a support that a beam joins}
  for: building
  value: count(caps) > 0 and all(count(c.beam_ends) > 0 for c in caps) and sum(count(c.piles) for c in caps) == count(piles)

- define: core/beams-are-framed
  title: {ja: 基礎梁の配置と断面寸法が与えられている, en: The beams' layout and sizes are given}
  for: building
  value: count(beams) > 0 and every_pile_has_a_beam and all(given(b.width) and given(b.depth) for b in beams)

- define: core/beam-axis
  title: {ja: 支点から見た基礎梁の向きと剛度, en: "Direction of a beam from its support, and its stiffness"}
  for: beam_end
  steps:
    cx: (sum(e.x for e in beam.beam_ends) - 2 * x) / beam_span
    cy: (sum(e.y for e in beam.beam_ends) - 2 * y) / beam_span
    k: width * depth**3 / (12 * beam_span)
  examples:
    - project: {supports: [{id: S, x: 1 m, y: 2 m}, {id: T, x: 5 m, y: 5 m}], beams: [{id: G, supports: [S, T], width: 0.4 m, depth: 1.5 m}]}
      member: G/1
      expect: {cx: 0.8, cy: 0.6, k: 0.0225 m3}  # by hand: 0.4 × 1.5³ / (12 × 5)

- define: core/joint-stiffness
  title: {ja: 支点に集まる基礎梁の回転剛性, en: Rotational stiffness of the beams at a support}
  note:
    ja: Fxx, Fyy, Fxy は剛性の（擬似）逆行列。ねじり剛性は無視し、ほぼ一直線に並ぶ梁は直交方向に抵抗しないものとする。
    en: Fxx, Fyy and Fxy are the (pseudo-)inverse of the stiffness. Torsion is ignored, so beams nearly in one line resist nothing across it.
  for: support
  steps:
    Kxx: sum(e.beam_axis.k * e.beam_axis.cx**2 for e in beam_ends)
    Kyy: sum(e.beam_axis.k * e.beam_axis.cy**2 for e in beam_ends)
    Kxy: sum(e.beam_axis.k * e.beam_axis.cx * e.beam_axis.cy for e in beam_ends)
    K: Kxx + Kyy
    det: Kxx * Kyy - Kxy**2
    two_way: det > 0.0001 * K**2
    Fxx: Kyy / det if two_way else Kxx / K**2
    Fyy: Kxx / det if two_way else Kyy / K**2
    Fxy: -Kxy / det if two_way else Kxy / K**2
  examples:
    # One beam with k = 0.1 along (0.6, 0.8): the pseudo-inverse is (0.36, 0.64, 0.48) / k.
    - {given: {Kxx: 0.036 m3, Kyy: 0.064 m3, Kxy: 0.048 m3}, expect: {two_way: false, Fxx: 3.6 1/m3, Fyy: 6.4 1/m3, Fxy: 4.8 1/m3}}
    - {given: {Kxx: 0.1 m3, Kyy: 0.0000105 m3, Kxy: 0 m3}, expect: {two_way: true}}
    - {given: {Kxx: 0.1 m3, Kyy: 0.0000095 m3, Kxy: 0 m3}, expect: {two_way: false}}

- define: core/beam-share
  title: {ja: 支点の単位モーメントのうち、この梁端が負担する割合, en: The part of a unit moment at the support that this beam end takes}
  note: {ja: sx は+X側、sy は+Y側を押し下げるモーメントに対する値。, en: "sx is for a moment that presses the +x side down, and sy the +y side."}
  for: beam_end
  steps:
    sx: beam_axis.k * (joint_stiffness.Fxx * beam_axis.cx + joint_stiffness.Fxy * beam_axis.cy)
    sy: beam_axis.k * (joint_stiffness.Fxy * beam_axis.cx + joint_stiffness.Fyy * beam_axis.cy)
  examples:  # Two beams are determinate: only H has a y component, so 0.6 × H = 1, and G + 0.8 × H = 0.
    - project: &skew
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0 m}, {id: U, x: 4 m, y: 3 m}]
        beams: [{id: G, supports: [S, T], width: 0.5 m, depth: 1.5 m}, {id: H, supports: [S, U], width: 0.4 m, depth: 1 m}]
      member: G/1
      expect: {sx: 1, sy: -1.3333}
    - {project: *skew, member: H/1, expect: {sy: 1.6667}}

- parameter: core/skew-tolerance
  title: {ja: 基礎梁のない向きで無視できるモーメントの割合, en: Share of a moment that may act where no beam runs}
  note: {ja: 本ツール独自の許容値で、約3度の斜めに当たる。, en: "This tool's own tolerance, a skew of about 3 degrees."}
  value: 0.05
  adjust: lower

- define: core/skew-ignored
  title: {ja: 基礎梁のない向きの小さな成分, en: A small component in a direction that has no beam}
  for: building
  value: 0[kN*m]
  assumption:
    ja: 支点のモーメントのうち、基礎梁のない向きの成分は、全体の skew-tolerance（標準 5%）以下であれば無視した。
    en: A component of a support's moment in a direction that has no beam is ignored, up to skew-tolerance (5% as shipped) of the whole.

- formula: core/moment-across-beam
  title: {ja: 一直線に並ぶ基礎梁に直交するモーメント, en: Moment across beams that all run in one line}
  of: [Mx, My, Me]
  value: 0[kN*m] if joint_stiffness.two_way else max(abs(beam_axis.cx * Mx - beam_axis.cy * My) + Me - 0.01[kN*m], 0[kN*m])

- formula: core/shared-moment
  title: {ja: 支点のモーメントの梁端への分配, en: A beam end's part of a moment at its support}
  note: {ja: Mx と My は向きの定まった成分、Me は任意の向きに作用する大きさ。, en: "Mx and My have a direction, and Me may act in any."}
  of: [Mx, My, Me]
  value:
    formula: beam_share.sx * My + beam_share.sy * Mx + (skew_ignored if moment_across_beam(Mx, My, Me) > 0[kN*m] else 0[kN*m])
    scope:
      - check: moment_across_beam(Mx, My, Me) <= skew_tolerance * hypot(Mx, My)
        reason: {ja: 支点のモーメントを受ける向きに基礎梁がない（ねじりは検定しない）, en: "no beam runs the way the support's moment acts, and torsion is not checked"}

- define: core/head-moment-axis
  title: {ja: 杭頭モーメントの作用方向, en: Direction in which the head moments act}
  for: building_case
  steps:
    by_shear: (foundation_shear.has_Qx or foundation_shear.has_Qy) and foundation_shear.acts
    is_known: by_shear or given(load_direction)
    ux: foundation_shear.ux if by_shear else 1 if is_known and load_axis == "x" else 0
    uy: foundation_shear.uy if by_shear else 1 if is_known and load_axis == "y" else 0
  examples:
    - {given: {level: level1, load_direction: -y}, expect: {ux: 0, uy: 1}}

- define: core/support-head-moment
  title: {ja: 支点の杭頭モーメントの和（基礎梁の軸線位置）, en: "Sum of a support's head moments, at the beams' axis"}
  note: {ja: 水平力も曲げも与えられていない常時のケースでは 0 とする。, en: It is zero in a permanent case that gives the pile neither shear nor moment.}
  for: cap_case
  value:
    formula: sum(abs(p.returned_moment) for p in piles if level != "permanent" or p.has_moments or p.is_solved)
    unit: kN*m

- define: core/offset-moment
  title: {ja: 杭の施工偏心によるモーメント, en: Moment from the piles' as-built offsets}
  note: {ja: 杭の軸力は設計位置での値のままとし、全部を基礎梁が負担する。, en: "The piles keep the forces of their design positions, so the beams take all of it."}
  for: cap_case
  steps:
    Mx: {formula: -sum(p.axial * p.offset.y for p in piles if given(p.offset.y)), unit: kN*m}
    My: {formula: -sum(p.axial * p.offset.x for p in piles if given(p.offset.x)), unit: kN*m}
  examples:  # by hand: 1000 × 0.1
    - {given: {axial: 1000 kN, offset.x: 100 mm}, expect: {Mx: 0 kN*m, My: -100 kN*m}}

- define: core/returned-shear
  title: {ja: 曲げ戻しによる基礎梁のせん断力（支点を押し下げる向きが正）, en: "A beam's shear from returned moments, positive where it presses the support down"}
  for: beam_end_case
  steps:
    Mp: sum(sum(abs(p.returned_moment) for p in c.piles) for c in support.caps)
    M: shared_moment(Mp * foundation_shear.uy, Mp * foundation_shear.ux, 0[kN*m])
  value: (sum(e.returned_shear.M for e in beam.beam_ends) - 2 * M) / beam_span
  examples:
    - project:  # by hand: (10 + 10) / 5, which lifts the trailing support
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 5 m, y: 0 m}]
        beams: [{id: G, supports: [S, T], width: 0.5 m, depth: 1.5 m}]
      given: {level: level1, base_shear: 100 kN, load_direction: +x, Mp: 10 kN*m}
      member: G/1
      expect: {value: -4 kN}

- define: core/added-end-moment
  title: {ja: 基礎から梁端に加わる曲げモーメント, en: Moments that the foundation adds at a beam's end}
  note:
    ja: Mp は杭頭の曲げ戻し、Ms は杭の軸力で負担できないモーメントと施工偏心による。向きが不明な杭頭モーメントは最も不利な向きにとる。
    en: >
      Mp is from the pile heads, and Ms from as-built offsets and what the piles cannot take axially.
      Head moments of unknown direction act whichever way is worst.
  for: beam_end_case
  scope:
    - check: >
        not has_piles or every_pile_has_a_beam
        or (beam_forces.includes_head_moments and beam_forces.includes_support_moments and beam_forces.includes_pile_offsets)
      reason: {ja: すべての杭の支点に、supports を指定した基礎梁が必要, en: every pile must stand on a support that a listed beam joins}
  steps:
    M_heads: 0[kN*m] if not has_piles or beam_forces.includes_head_moments else sum(c.support_head_moment for c in support.caps)
    aimed: head_moment_axis.is_known and not any(any(given(p.moment_x) or given(p.moment_y) or given(p.profile.moment_x) or given(p.profile.moment_y) for p in c.piles) for c in support.caps)
    s_worst: hypot(beam_share.sx, beam_share.sy)
    Mp: >
      0[kN*m] if M_heads == 0[kN*m] else abs(shared_moment(M_heads * head_moment_axis.uy, M_heads * head_moment_axis.ux, 0[kN*m])) if aimed
      else shared_moment(0[kN*m], 0[kN*m], M_heads) + s_worst * M_heads
    add_support: has_piles and not beam_forces.includes_support_moments and has_reactions
    add_offsets: has_piles and not beam_forces.includes_pile_offsets
    Mx: >
      (sum(c.moment_to_beams.Mx for c in support.caps) if add_support else 0[kN*m])
      + (sum(c.offset_moment.Mx for c in support.caps) if add_offsets else 0[kN*m])
    My: >
      (sum(c.moment_to_beams.My for c in support.caps) if add_support else 0[kN*m])
      + (sum(c.offset_moment.My for c in support.caps) if add_offsets else 0[kN*m])
    Me: sum(c.moment_to_beams.Me for c in support.caps) if add_support else 0[kN*m]
    Ms: 0[kN*m] if hypot(Mx, My) + Me == 0[kN*m] else abs(shared_moment(Mx, My, Me)) + s_worst * Me
  examples:  # by hand: 200 + 100 × 1; 1000 × 0.1
    - project: &bay
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0 m}]
        piles: [{id: X, type: P, support: S, x: 0 m, y: 0 m, offset: {x: 100 mm}}, {id: Y, type: P, support: T, x: 6 m, y: 0 m}]
        beams: [{id: G, supports: [S, T], width: 0.5 m, depth: 1.5 m}]
        footings: []
        beam_forces: {rows: []}
      given: &shaken {level: level1, load_direction: x, axial: 1000 kN, moment: 200 kN*m, shear: 100 kN, beam_axis_height: 1 m}
      member: G/1
      expect: {Mp: 300 kN*m, Ms: 100 kN*m}
    - {project: *bay, given: {<<: *shaken, load_direction: y}, member: G/1, expect: {Mp: unknown}}
    - project: *bay
      given: {<<: *shaken, beam_forces.includes_head_moments: true, beam_forces.includes_pile_offsets: true}
      member: G/1
      expect: {Mp: 0 kN*m, Ms: 0 kN*m}
    # Across a line of beams, 5% of the moment and 0.01 kN*m are ignored, and no more.
    - {project: *bay, given: {<<: *shaken, M_heads: 10 kN*m, Mx: 0.5 kN*m, My: 10 kN*m}, member: G/1, expect: {Mp: 10 kN*m, Ms: 10 kN*m}}
    - {project: *bay, given: {<<: *shaken, Mx: 5.3 kN*m, My: 100 kN*m}, member: G/1, expect: {Ms: unknown}}
    - {project: *bay, given: {<<: *shaken, Mx: 0 kN*m, My: 0 kN*m, Me: 0.0105 kN*m}, member: G/1, expect: {Ms: unknown}}
    # With no direction the moment acts the worst way: 10 × hypot(1, 4/3).
    - {project: *skew, given: {level: level1, M_heads: 10 kN*m, aimed: false}, member: G/1, expect: {Mp: 16.667 kN*m}}

- formula: core/parabola-peak
  title: {ja: 両端 A と B、単純梁中央 M0 の放物線の最大値, en: Greatest value of a parabola with ends A and B and rise M0}
  of: [A, B, M0]
  value: (A + B) / 2 + M0 + (B - A)**2 / (16 * M0) if 4 * M0 > abs(B - A) else max(A, B)

- define: core/beam-demand
  title: {ja: 基礎梁の設計用応力, en: Design forces in a foundation beam}
  note:
    ja: >
      基礎からの付加モーメントは正負とも考え、Ms の1/2を他端に伝える。分布荷重は、固定端で wL²/12 と wL/2、
      それ以外で wL²/8 と 5wL/8 を上下端とも加える。応力は支点心の値とする。
    en: >
      Added moments act in either sense, and half of Ms carries over. A distributed load adds wL²/12 and wL/2 between fixed
      ends, and otherwise wL²/8 and 5wL/8, to both faces. Forces are taken at the supports' centres.
  for: beam_case
  steps:
    M1: beam_M1 if frame_forces or given(beam_M1) else 0[kN*m]
    M2: beam_M2 if frame_forces or given(beam_M2) else 0[kN*m]
    M0: beam_Mc - (M1 + M2) / 2 if frame_forces or given(beam_Mc) else 0[kN*m]
    Q0: abs(beam_Q) if frame_forces or given(beam_Q) else 0[kN]
    Mp1: sum(e.added_end_moment.Mp for e in beam_ends if count(e.above) == 0)
    Mp2: sum(e.added_end_moment.Mp for e in beam_ends if count(e.above) > 0)
    Ms1: sum(e.added_end_moment.Ms * (1 if count(e.above) == 0 else 0.5) for e in beam_ends)
    Ms2: sum(e.added_end_moment.Ms * (0.5 if count(e.above) == 0 else 1) for e in beam_ends)
    sway: 1 if level == "permanent" else -1
    w_up: 0[kN/m] if beam_forces.includes_ground_pressure and frame_forces else abs(ground_line_load)
    w: max(w_up, given_or(line_load, 0[kN/m]) if frame_forces or w_up > 0[kN/m] else line_load)
    Mw: 0[kN*m] if w == 0[kN/m] else w * beam_span**2 / (12 if fixed_ends else 8)
    Qw: 0[kN] if w == 0[kN/m] else w * beam_span * (1 / 2 if fixed_ends else 5 / 8)
    M_sagging: >
      Mw + max(0[kN*m], parabola_peak(M1 + Ms1 + Mp1, M2 + Ms2 + sway * Mp2, M0), parabola_peak(M1 + Ms1 + sway * Mp1, M2 + Ms2 + Mp2, M0))
    M_hogging: >
      Mw + max(0[kN*m], parabola_peak(Ms1 + Mp1 - M1, Ms2 + sway * Mp2 - M2, -M0), parabola_peak(Ms1 + sway * Mp1 - M1, Ms2 + Mp2 - M2, -M0))
    M: max(M_sagging, M_hogging)
    M_added: Mp1 + Mp2 + Ms1 + Ms2
    Q_sway: (M2 - M1) / beam_span
    Q_added: Qw + (0[kN] if M_added == 0[kN*m] else M_added / beam_span)
    Q: Q0 + Q_added
  examples:
    # By hand: 400 + 300 + 100; 500 + 300 + 50; 170 + (600 + 150) / 6
    - project: *bay
      given: {<<: *shaken, beam_M1: 400 kN*m, beam_Mc: 0 kN*m, beam_M2: -500 kN*m, beam_Q: 170 kN}
      expect: {M_sagging: 800 kN*m, M_hogging: 850 kN*m, Q: 295 kN}
    # A propped cantilever with wL² = 1280 peaks off centre, at 9wL²/128.
    - project: &bare {<<: *bay, piles: [{id: X, type: P, support: S}]}
      given: {level: permanent, beam_M1: -160 kN*m, beam_Mc: 80 kN*m, beam_M2: 0 kN*m, beam_Q: 133 kN, ground_line_load: 0 kN/m}
      expect: {M_sagging: 90 kN*m, M_hogging: 160 kN*m, Q: 133 kN}
    # By hand: 20 × 36 / 8 and 5 × 20 × 6 / 8; fixed, 20 × 36 / 12
    - {project: *bare, given: &ground {level: permanent, frame_forces: false, ground_line_load: 20 kN/m}, expect: {M: 90 kN*m, Q: 75 kN}}
    - {project: *bare, given: {<<: *ground, fixed_ends: true}, expect: {M: 60 kN*m, Q: 60 kN}}
    - {project: *bare, given: {<<: *ground, ground_line_load: 0 kN/m}, expect: {M: unknown, missing: line_load}}
    - {project: *bare, given: {<<: *ground, frame_forces: true, beam_forces.includes_ground_pressure: true}, expect: {w_up: 0 kN/m}}
    # The parabola's top lies just outside the span, so the end governs.
    - {project: *bare, given: {level: permanent, beam_M1: -419 kN*m, beam_Mc: -109 kN*m, beam_M2: 1 kN*m, ground_line_load: 0 kN/m}, expect: {M_sagging: 1 kN*m}}
    # Each end keeps its own head moment, and the offset of 1000 × 0.1 at the second end carries half over.
    - project:
        <<: *bay
        piles: [{id: X, type: P, support: S, x: 0 m, y: 0 m}, {id: Y, type: P, support: T, x: 6 m, y: 0 m, offset: {x: 100 mm}}]
        pile_forces: [{pile: X, case: C, N: 1000 kN, M: 300 kN*m, Q: 0 kN}, {pile: Y, case: C, N: 1000 kN, M: 200 kN*m, Q: 0 kN}]
      given: {level: level1, load_direction: x, beam_axis_height: 1 m}
      expect: {Mp1: 300 kN*m, Mp2: 200 kN*m, Ms1: 50 kN*m, Ms2: 100 kN*m}
    # Head moments of 300 and 100 oppose under sway, 100 + 400 + 400² / 6400, and otherwise agree, 200 + 400 + 200² / 6400.
    - given: &heads {level: level1, M1: 0 kN*m, M2: 0 kN*m, M0: 400 kN*m, Mp1: 300 kN*m, Mp2: 100 kN*m, Ms1: 0 kN*m, Ms2: 0 kN*m, Mw: 0 kN*m}
      expect: {M_sagging: 525 kN*m}
    - {given: {<<: *heads, level: permanent}, expect: {M_sagging: 606.25 kN*m}}
