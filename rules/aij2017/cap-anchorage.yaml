# Anchorage of the beam's and the column's bars in a cap on one cast-in-place pile (5.6.1). Axes are those of single-caps.yaml.
- {input: beam_bar_leg, for: cap_type, unit: mm, min: 0 mm, max: 20 m, label: {ja: 基礎梁主筋の折曲げ後の鉛直長さ（上端筋・下端筋の短い方）, en: "Vertical length of the beam's bars after their bend, the shorter of top and bottom"}}
- {input: column_anchorage, key: column.anchorage, for: cap_type, unit: mm, min: 0 mm, max: 20 m, label: {ja: パイルキャップ上面からの柱主筋の定着長さ, en: Length of the column's bars below the cap's top}}

- formula: aij2017/development-length
  title: {ja: 拘束されていない直線鉄筋の必要定着長さ, en: Anchorage that a straight bar needs in unconfined concrete}
  cite: 5.4.2項
  provenance: secondary
  note:
    ja: 杭頭定着筋の付着長さの式から λ を除き、α = 1.25、S = 1.0 としたもの。資料が数値を示さない「十分な定着長さ」にも用いる。
    en: The bond length of a head's bars without λ, with α = 1.25 and S = 1.0. It also stands for the "sufficient anchorage" to which the summary gives no figure.
  of: [sigma_y, db, Fc]
  value: {formula: "1.25 * sigma_y * db / (10 * (Fc / 40 + 0.9[N/mm2]))", unit: mm}

- formula: aij2017/hooked-length
  title: {ja: 標準フックをもつ鉄筋の必要投影長さ, en: Projected length that a bar with a standard hook needs}
  cite: RC規準 17条
  provenance: unverified
  of: [straight, db]
  value: max(0.7 * straight, 8 * db, 150[mm])

- formula: aij2017/closing-section-height
  title: {ja: 位置 x での危険断面 AB の高さ, en: Height of the critical section AB at x}
  cite: 5.6.1項
  provenance: secondary
  of: [at_x]
  value: cap_depth + (beam_soffit - cap_depth) * (at_x - single_cap.xB) / (single_cap.L / 2 - single_cap.xB)

- formula: aij2017/cap-development-length
  title: {ja: パイルキャップ内の鉄筋の必要定着長さ, en: Anchorage that a bar needs in the cap}
  cite: 5.6.1項
  provenance: secondary
  of: [grade, size]
  value: deformed_only(size, development_length(material_strength(grade), bar[size].size, cap_concrete.Fc))

- id: aij2017/cap-beam-bar-anchorage
  title: {ja: 外端のパイルキャップへの基礎梁主筋の定着, en: Anchorage of the beam's bars in an outer cap}
  clauses: [aij2017.cip-cap-beam-anchorage]
  provenance: unverified
  note:
    ja: 上端筋は危険断面 AB から先の曲下げ部を直線定着として、下端筋は第1危険断面 AC から先の水平部を標準フック付きとして検定する。
    en: The top bars' legs are straight anchorages past the section AB. The bottom bars are standard hooks past the section AC.
  force: shall
  for: cap
  when: given(beam_bar_leg) and is_outer_single_cap
  steps:
    z_top: beam_soffit + max(e.depth for e in beam_ends)
    z_end: max(z_top - beam_bar_leg, cap_cover)
    top: {formula: "min(closing_section_height(single_cap.x_bend), z_top) - z_end", unit: mm}
    top_needed: max(cap_development_length(e.main_grade, e.top_bars.size) for e in beam_ends)
    bottom: {formula: single_cap.L / 2 * (opening_section.zC - opening_section.zB) / (opening_section.zC - beam_soffit) - single_cap.x_bend, unit: mm}
    bottom_needed: max(hooked_length(cap_development_length(e.main_grade, e.bottom_bars.size), bar[e.bottom_bars.size].size) for e in beam_ends)
    leg_needed: max(cap_development_length(e.main_grade, e.bottom_bars.size) for e in beam_ends)
  require:
    - {check: top >= top_needed, label: {ja: 上端筋, en: top bars}}
    - {check: bottom >= bottom_needed, label: {ja: 下端筋, en: bottom bars}}
    - {when: given(bent_up_bars.count), check: beam_bar_leg >= leg_needed, label: {ja: 曲上げ筋, en: bent-up bars}}
  examples:
    # By hand: AB is at 2000 - 1600 × 100 / 1500 = 1893.3 over the bend, and the legs end at 2400 - 1500. 1.25 × 390 × 29 / 15.
    # AC crosses the bottom bars at 1000 × 387.2 / 487.2, and they bend at -400.
    - project: &outer
        cap_types:
          - {id: F, pile_type: P, length_x: 2 m, length_y: 2 m, depth: 2 m, concrete: Fc24, cover: 70 mm, grade: SD345, beam_soffit: 400 mm,
             column: {length_x: 1 m, length_y: 1 m, face_bars: 6-D29, grade: SD390, bar_inset: 100 mm}, piles: [{x: 0 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m}, {id: T, x: 7 m, y: 0 m}]
        piles: []
        beams: [{id: G, supports: [S, T], width: 700 mm, depth: 2 m, effective_depth: 1900 mm, top_bars: 6-D29, bottom_bars: 6-D29, main_grade: SD390}]
      given: &bent
        {<<: &pile {method: reverse, diameter: 1.5 m, main_bars: 24-D29, bar_circle: 1200 mm, joint.embedment: 100 mm, joint.anchorage: 1600 mm,
         beam_bar_projection: 1400 mm}, beam_bar_leg: 1500 mm}
      expect: {top: 993.3 mm, top_needed: 942.5 mm, bottom: 1194.7 mm, bottom_needed: 659.75 mm, leg_needed: 942.5 mm, verdict: pass}
    - {project: *outer, given: {<<: *bent, beam_bar_leg: 1440 mm}, expect: {demand: 933.3 mm, verdict: fail}}
    - {project: *outer, given: {<<: *bent, beam_bar_leg: 3 m, bottom: 650 mm}, expect: {z_end: 70 mm, verdict: fail}}
    - project: *outer
      given: {<<: *bent, bent_up_bars: 2-D29, top: 900 mm, top_needed: 900 mm, bottom: 659.75 mm, leg_needed: 1500 mm}
      expect: {verdict: pass}
    - {project: *outer, given: {<<: *bent, bent_up_bars: 2-D29, leg_needed: 1510 mm}, expect: {verdict: fail}}
    - {project: *outer, given: *pile, expect: {verdict: not-applicable}}

- id: aij2017/cap-column-bar-anchorage
  title: {ja: 場所打ち杭のパイルキャップへの柱主筋とはかまトップ筋の定着, en: Anchorage of the column's bars and the top bars in a cap on a cast-in-place pile}
  clauses: [aij2017.cip-cap-column-anchorage]
  provenance: unverified
  note:
    ja: >
      柱主筋は直線定着とする。外端では、式(5.6.1)と式(5.6.2)に算入する鉄筋の長さを危険断面から測る。
      中間主筋は、両側面に半数ずつ等間隔に並ぶものとする。長方形の柱では不利な方向の値をとる。
    en: >
      The column's bars are straight. In an outer cap, the bars that eqs. 5.6.1 and 5.6.2 count are measured from the critical
      sections. The middle bars stand evenly spaced, half in each side face. A rectangular column takes its worse direction.
  force: shall
  for: cap
  when: given(column_anchorage) and any(p.cast_in_place for p in piles)
  steps:
    z_end: max(cap_depth - column_anchorage, cap_cover)
    has_middle: given(column_middle_bars.count)
    needed: >
      max(cap_development_length(column_grade, column_face_bars.size),
      cap_development_length(column_grade, column_middle_bars.size) if has_middle else 0[mm])
    a_short: single_cap.r / 2 - column_bar_inset
    a_long: max(column_x, column_y) / 2 - column_bar_inset
    x_last: a_long if has_middle else -a_short
    provided: {formula: (closing_section_height(x_last) if is_outer_single_cap else cap_depth) - z_end, unit: mm}
    x_deep: single_cap.x_bend + max(z_end + needed - opening_section.zB, 0[mm]) / opening_section.slope
    a: a_long if x_deep < 0[mm] else a_short  # whichever leaves fewer bars beyond x_deep
    face: area_of(column_face_bars.count, column_face_bars.size)
    per_side: floor(column_middle_bars.count / 2)
    middle: area_of(2 * clamp(floor((a - x_deep) / (2 * a) * (per_side + 1)), 0, per_side), column_middle_bars.size) if has_middle else 0[mm2]
    deep: {formula: "middle + face * (2 if x_deep <= -a else 1 if x_deep <= a else 0)", unit: mm2}
    top_needed: max(cap_development_length(cap_grade, cap_top_x.size), cap_development_length(cap_grade, cap_top_y.size))
    ledge: min(single_cap.L / 2 + single_cap.xB, (cap_length_x - column_x) / 2, (cap_length_y - column_y) / 2)
    top: {formula: "top_bar_length(max(ledge - cap_cover, 0[mm]), top_needed)", unit: mm}
  require:
    - {check: provided >= needed, label: {ja: 柱主筋, en: the column's bars}}
    - when: is_outer_single_cap and given(column_deep_bars.count)
      check: area_of(column_deep_bars.count, column_deep_bars.size) <= deep
      label: {ja: 第2危険断面の先に定着される柱主筋, en: column bars anchored past the second critical section}
    - {when: is_outer_single_cap and given(cap_top_x.count) and given(cap_top_y.count), check: top >= top_needed, label: {ja: はかまトップ筋, en: top bars}}
  examples:
    # By hand: AB is at 1893.3 over the outer bars, which end at 2000 - 1100. BD rises 968 in 1000 from (-400, 500).
    - {project: *outer, given: &deep {<<: *pile, column_anchorage: 1100 mm}, expect: {provided: 993.3 mm, needed: 942.5 mm, deep: 0 mm2, verdict: pass}}
    # Over the bars at +400, AB is at 1040. The bars are anchored past BD from x = -400 + (70 + 942.5 - 500) / 0.968 = 129.4,
    # which takes in the near face, and of those at ±240 and ±80 the pair at +240: 8 × 642.4
    - project: *outer
      given: &middle {<<: *pile, column_anchorage: 2 m, column_middle_bars: 8-D29, column_deep_bars: 8-D29}
      expect: {provided: 970 mm, x_deep: 129.4 mm, deep: 5139.2 mm2, verdict: pass}
    - {project: *outer, given: {<<: *middle, column_deep_bars: 9-D29}, expect: {verdict: fail}}
    - {project: *outer, given: {<<: *middle, x_deep: -400 mm, column_middle_bars: 8-D32}, expect: {needed: 1040 mm, deep: 14062 mm2, verdict: fail}}
    - {project: *outer, given: {<<: *middle, x_deep: 400 mm}, expect: {deep: 3854.4 mm2}}
    - {project: *outer, given: {<<: *middle, x_deep: -85 mm}, expect: {deep: 7708.8 mm2}}
    # By hand: 1000 - 500 - 70, against 1.25 × 345 × 16 / 15 = 460
    - {project: *outer, given: &caged {<<: *deep, cap_top_x: 10-D16, cap_top_y: 10-D13}, expect: {verdict: missing, missing: top_bar_bend_down}}
    - {project: *outer, given: {<<: *caged, cap_bend_down: 0 mm}, expect: {demand: 430 mm, limit: 460 mm, verdict: fail}}
    - {project: *outer, given: {<<: *caged, cap_bend_down: 30 mm, provided: 942.5 mm}, expect: {ratio: 1, verdict: pass}}
    - {project: *outer, given: {<<: *deep, is_outer_single_cap: false, column_anchorage: 940 mm}, expect: {demand: 940 mm, verdict: fail}}
    - {project: *outer, given: *pile, expect: {verdict: not-applicable}}
    - {project: *outer, given: {<<: *middle, x_deep: 241 mm}, expect: {deep: 3854.4 mm2}}  # just short of the pair at +240
    # Under a beam wider than the column, B is at the cap's side and only the legs count.
    - {project: *outer, given: {<<: *caged, single_cap.xB: -1 m, cap_bend_down: 30 mm}, expect: {top: 30 mm}}
    # A column 1.4 m one way leaves (2000 - 1400) / 2 - 70 beyond B, whichever way that is.
    - project: &oblong
        <<: *outer
        cap_types:
          - {id: F, pile_type: P, length_x: 2 m, length_y: 2 m, depth: 2 m, concrete: Fc24, cover: 70 mm, grade: SD345, beam_soffit: 400 mm,
             column: {face_bars: 6-D29, grade: SD390, bar_inset: 100 mm}, piles: [{x: 0 m, y: 0 m}]}
      given: {<<: *caged, column_x: 1.4 m, column_y: 1 m, cap_bend_down: 30 mm}
      expect: {top: 260 mm, verdict: fail}
    - {project: *oblong, given: {<<: *caged, column_x: 1 m, column_y: 1.4 m, cap_bend_down: 30 mm}, expect: {top: 260 mm}}
    # Its bars are at ±600, ±360 and ±120 one way, so 6 + 3 × 2 lie beyond -300; the other way only the face at +400 lies beyond 300.
    - {project: *oblong, given: &uneven {<<: *middle, column_x: 1.4 m, column_y: 1 m, x_deep: -300 mm}, expect: {deep: 7708.8 mm2}}
    - {project: *oblong, given: {<<: *uneven, x_deep: 300 mm}, expect: {deep: 3854.4 mm2}}
    # BD starts at (-300, 1100), above the 70 + 942.5 that a bar needs. The face at -400 never crosses it, which leaves 14 × 642.4.
    - {project: *outer, given: {<<: *middle, beam_bar_projection: 1300 mm, opening_section.zB: 1100 mm}, expect: {x_deep: -300 mm, deep: 8993.6 mm2}}
