# Caps on one cast-in-place pile (5.6.1). x runs from the pile's axis towards the beam, and z up from the cap's soffit.
- parameter: aij2017/cap-closing-factor
  title: {ja: 閉じる方向の曲げ強度の低減係数, en: Reduction on the closing strength}
  clauses: [aij2017.cip-cap-reduction]
  provenance: secondary
  value: 1
  adjust: lower

- parameter: aij2017/cap-opening-factor
  title: {ja: 開く方向の曲げ強度の低減係数, en: Reduction on the opening strength}
  clauses: [aij2017.cip-cap-reduction]
  provenance: secondary
  value: 0.8
  adjust: lower

- {input: beam_bar_projection, for: cap_type, unit: mm, above: 0 mm, max: 20 m, label: {ja: 基礎梁主筋のパイルキャップ側面からの水平投影長さ, en: Horizontal length of the beam's bars from the cap's side to their bend}}
- {input: column_face_bars, key: column.face_bars, for: cap_type, type: bars, choices_from: bar, label: {ja: 柱の引張側端部主筋（少ない面）, en: "Bars in the column's tension face, on the face that has fewest"}}
- {input: column_middle_bars, key: column.middle_bars, for: cap_type, type: bars, choices_from: bar, label: {ja: 柱の中間主筋, en: The column's bars between its two faces}}
- {input: column_deep_bars, key: column.deep_bars, for: cap_type, type: bars, choices_from: bar, label: {ja: 第2危険断面の先に十分定着される柱主筋, en: Column bars fully anchored past the second critical section}}
- {input: column_grade, key: column.grade, for: cap_type, choices_from: bar_steel, label: {ja: 柱主筋の種別, en: Grade of the column's bars}}
- {input: column_bar_inset, key: column.bar_inset, for: cap_type, unit: mm, above: 0 mm, max: 1 m, label: {ja: 柱の外面から主筋の重心までの距離, en: Distance from the column's face to the centre of its bars}}
- {input: bent_up_bars, for: cap_type, type: bars, choices_from: bar, label: {ja: 第2危険断面の先に十分定着される基礎梁下端筋（1段目以外）, en: "The beam's bottom bars, other than the first layer, bent up and anchored past the second critical section"}}

- define: aij2017/is-outer-single-cap
  title: {ja: 基礎梁外端の、場所打ち杭1本のパイルキャップである, en: The cap is on one cast-in-place pile at a beam's outer end}
  clauses: [aij2017.cip-cap-scope]
  provenance: secondary
  for: cap
  value: count(piles) == 1 and all(p.cast_in_place for p in piles) and at_outer_end

- define: aij2017/bend-projection
  title: {ja: パイルキャップ内で折り曲げる基礎梁主筋の水平投影長さ, en: Horizontal length of beam bars that are bent within the cap}
  cite: 5.6.1項
  provenance: secondary
  for: cap
  scope:
    - check: beam_bar_projection <= max(cap_length_x, cap_length_y)
      reason: {ja: 基礎梁主筋の折曲げ位置がパイルキャップの外にある, en: the bend in the beam's bars lies outside the cap}
    - check: not any(e.anchorage == "straight" for e in beam_ends if given(e.anchorage))
      reason: {ja: 算定式は基礎梁主筋の折曲げ定着を前提とする, en: "the formula needs the beam's bars to be bent, not straight"}
  value: beam_bar_projection

- define: aij2017/single-cap
  title: {ja: 場所打ち杭のパイルキャップの寸法, en: Dimensions of a cap on a cast-in-place pile}
  clauses: [aij2017.cip-cap-scope, aij2017.cip-cap-materials]
  provenance: secondary
  note:
    ja: 取り付く基礎梁と、柱・パイルキャップの2方向のうち、それぞれ不利な値をとる。基礎梁が柱より幅広の場合、B 点はパイルキャップの外側面とする。
    en: Each value is the worst of the beams that meet the cap, and of its two directions. A beam wider than the column puts B at the cap's far side.
  for: cap
  scope:
    - check: count(piles) == 1 and all(p.is_anchored for p in piles)
      reason: {ja: 対象は、軸方向鉄筋を定着する場所打ち杭1本のパイルキャップ, en: it covers a cap on one cast-in-place pile with anchored bars}
    - check: 21[N/mm2] <= cap_concrete.Fc <= 60[N/mm2] and cap_grade in ("SD295", "SD295A", "SD295B", "SD345", "SD390")
      reason: {ja: 対象は Fc21〜Fc60、SD295〜SD390, en: it covers Fc21 to Fc60 and SD295 to SD390}
    - check: count(beam_ends) > 0
      reason: {ja: この支点に取り付く基礎梁の記載（beams）が必要, en: the beams that meet this support must be listed}
    - check: column_x <= cap_length_x and column_y <= cap_length_y
      reason: {ja: 柱がパイルキャップより大きい, en: the column is larger than the cap}
  steps:
    L: {formula: "min(cap_length_x, cap_length_y)", unit: mm}
    r: min(column_x, column_y)
    xB: -(L if max(e.width for e in beam_ends) > r else r) / 2
    z_axis: beam_soffit + max(e.depth for e in beam_ends) / 2
    x_bend: max(max(cap_length_x, cap_length_y) / 2 - bend_projection, -r / 2)
    sigma_y: min(single_cap_strength(e.main_grade) for e in beam_ends)

- formula: aij2017/single-cap-strength
  title: {ja: パイルキャップの強度に算入する鉄筋の材料強度, en: Material strength of a bar that counts in the cap's strength}
  clauses: [aij2017.cip-cap-materials]
  provenance: secondary
  of: [grade]
  value:
    formula: material_strength(grade)
    scope:
      - {check: 'grade not in ("SR235", "SR295", "SD490")', reason: &grades {ja: 対象は SD295〜SD390, en: it covers SD295 to SD390}}

- define: aij2017/opening-section
  clauses: [aij2017.cip-cap-opening-section]
  provenance: secondary
  for: cap
  steps:
    z_end: sum(p.joint.embedment + p.joint_bond.provided for p in piles)
    zB: beam_soffit + max(e.depth - e.effective_depth for e in beam_ends)
    xD: sum(p.anchors.circle for p in piles) / 2
    zD: z_end - 8 * sum(p.anchors.db for p in piles)
    slope:
      formula: (zD - zB) / (xD - single_cap.x_bend)
      scope:
        - check: single_cap.x_bend < 0[mm] and zD > zB
          reason: {ja: 基礎梁下端筋が杭心を越えず、または杭主筋がその上まで伸びていない, en: "the beam's bottom bars stop short of the pile's axis, or the pile's bars do not rise above them"}
    zC: zB - slope * single_cap.x_bend

- id: aij2017/cast-in-place-cap
  title: {ja: 場所打ち杭のパイルキャップの適用条件と構造規定, en: Conditions and detailing for a cap on a cast-in-place pile}
  clauses: [aij2017.cip-cap-scope, aij2017.cip-cap-top-level, aij2017.cip-cap-height,
    aij2017.cip-cap-equal-bars, aij2017.cip-cap-materials]
  provenance: secondary
  note: {ja: 縦筋と横筋は、4側面で同じ配筋として入力する。, en: Vertical and horizontal bars are taken to be the same in all four sides.}
  force: shall
  for: cap
  when: any(p.cast_in_place for p in piles) and cap_is_described
  require:
    - {check: cap_depth >= single_cap.z_axis, label: {ja: 上面は基礎梁の材軸以上, en: the top is not below the beam's axis}}
    - {check: "cap_depth >= max(1500[mm], max(p.head_diameter for p in piles) - 200[mm])", force: should}
    - check: >
        area_of(cap_bars_x.count, cap_bars_x.size) == area_of(cap_bars_y.count, cap_bars_y.size)
        and area_of(cap_top_x.count, cap_top_x.size) == area_of(cap_top_y.count, cap_top_y.size)
      label: {ja: 両方向に同量の配筋, en: equal bars in both directions}
  examples:
    - project: &outer
        cap_types:
          - {id: F, pile_type: P, length_x: 2 m, length_y: 2 m, cover: 70 mm, grade: SD345, beam_soffit: 400 mm, beam_bar_projection: 1400 mm,
             column: {length_x: 1 m, length_y: 1 m, face_bars: 6-D29, grade: SD390, bar_inset: 100 mm}, piles: [{x: 0 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m}, {id: T, x: 7 m, y: 0 m}]
        piles: []
        beams: [{id: G, supports: [S, T], width: 700 mm, depth: 2 m, effective_depth: 1900 mm, top_bars: 6-D29, bottom_bars: 6-D29, bar_layers: 1, main_grade: SD390}]
      given: &cast_in_place_cap {level: level2, method: reverse, diameter: 1.5 m, cap_concrete: Fc24, cap_depth: 2 m}
      member: S
      expect: {verdict: missing}
    - project: *outer
      given: {<<: *cast_in_place_cap, cap_bars_x: 10-D19, cap_bars_y: 10-D19, cap_top_x: 10-D16, cap_top_y: 10-D16}
      expect: {verdict: pass}
    - {project: *outer, given: {<<: *cast_in_place_cap, cap_bars_x: 10-D19, cap_bars_y: 10-D19, cap_top_x: 10-D16, cap_top_y: 8-D16}, expect: {verdict: fail}}
    - project: *outer
      given: &cast_in_place_cap1
        {level: level2, method: reverse, diameter: 1.5 m, cap_concrete: Fc24, cap_depth: 1450 mm, cap_bars_x: 10-D19, cap_bars_y: 10-D19,
         cap_top_x: 10-D16, cap_top_y: 10-D16}
      expect: {verdict: advisory}
    - {project: *outer, given: {<<: *cast_in_place_cap1, cap_depth: 1350 mm}, expect: {verdict: fail}}
    - {project: *outer, given: {<<: *cast_in_place_cap1, cap_concrete: Fc18, cap_depth: 2 m}, expect: {verdict: out-of-scope}}
    - {project: *outer, given: {<<: *cast_in_place_cap1, cap_concrete: Fc21}, expect: {limit: 1500 mm, verdict: advisory}}
    - {project: *outer, given: {<<: *cast_in_place_cap1, diameter: 1.9 m}, expect: {limit: 1700 mm, verdict: advisory}}
    - {project: *outer, given: {<<: *cast_in_place_cap1, cap_concrete: Fc63}, expect: {verdict: out-of-scope}}

- id: aij2017/cap-closing
  clauses: [aij2017.cip-cap-closing, aij2017.cip-cap-closing-section, aij2017.cap-no-yield,
    aij2017.cip-cap-reduction]
  provenance: secondary
  note:
    ja: >
      設計用モーメントは資料にないため、式の釣合いに合う基礎梁材軸位置の値 M + Q·z とし、どの荷重ケースも開閉の両方を検定する。
      基礎梁上端筋は1段目（本数÷段数）だけを算入する。
    en: >
      The summary gives no design moment, so it is M + Q·z at the beam's axis, which the equation balances; every case is checked
      both closing and opening. Only the first layer of the beam's top bars counts, taken as their number over the layers.
  force: shall
  for: cap_case
  when: limit_state == "safety" and if_described(is_outer_single_cap)
  steps:
    M: {formula: sum(p.head_forces.M for p in piles) + cap_neck.Q * single_cap.z_axis + cap_neck.Me, unit: kN*m}
    xC: 0.8 * single_cap.L / 2 + 0.2 * min(single_cap.xB, -max(column_x, column_y) / 2)
    zC: cap_depth + 0.8 * (beam_soffit - cap_depth)
    Tgu: {formula: "min(area_of(e.top_bars.count, e.top_bars.size) / e.bar_layers for e in beam_ends) * single_cap.sigma_y", unit: kN}
    Tc: {formula: "area_of(column_face_bars.count, column_face_bars.size) * single_cap_strength(column_grade)", unit: kN}
    Tcm: >
      area_of(column_middle_bars.count, column_middle_bars.size) * single_cap_strength(column_grade)
      if given(column_middle_bars.count) else 0[kN]
    Mh: >
      min(area_of(cap_top_x.count, cap_top_x.size), area_of(cap_top_y.count, cap_top_y.size)) * material_strength(cap_grade)
      * (cap_depth - cap_cover - 1.5 * max(bar[cap_top_x.size].size, bar[cap_top_y.size].size) - zC)
      if given(cap_top_x.count) and given(cap_top_y.count) else 0[kN*m]
    Mju:
      formula: >
        Tgu * (xC - single_cap.x_bend) + Tc * (xC + single_cap.r / 2 - column_bar_inset) + Tcm * xC + Mh
        + cap_neck.N * xC + cap_neck.Q * (single_cap.z_axis - zC)
      unit: kN*m
    Mud: cap_closing_factor * Mju
  require: M <= Mud
  examples:  # by hand: C is at (700, 720); 1503.2 × 1.1 × 2 + 3000 × 0.7 + 400 × 0.68; top bars add 685.2 × 1.186
    - project: *outer
      given: &closing
        {level: level2, method: reverse, diameter: 1.5 m, main_bars: 24-D29, main_grade: SD390, bar_circle: 1200 mm, cap_concrete: Fc24,
         cap_depth: 2 m, axial: 3000 kN, moment: 1000 kN*m, shear: 400 kN}
      expect: {M: 1560 kN*m, Tcm: 0 kN, Mh: 0 kN*m, Mju: 5679.1 kN*m, verdict: pass}
    - {project: *outer, given: {<<: *closing, moment: 6000 kN*m, cap_top_x: 10-D16, cap_top_y: 10-D16}, expect: {Mh: 812.6 kN*m, Mju: 6491.7 kN*m, verdict: fail}}
    - project:
        <<: *outer
        cap_types:
          - &square {id: F, pile_type: P, length_x: 2 m, length_y: 2 m, grade: SD345, beam_soffit: 400 mm, beam_bar_projection: 2100 mm,
                     column: {length_x: 1 m, length_y: 1 m, face_bars: 6-D29, grade: SD390, bar_inset: 100 mm}, piles: [{x: 0 m, y: 0 m}]}
      given: *closing
      expect: {verdict: out-of-scope}
    - {project: {<<: *outer, cap_types: [{<<: *square, beam_bar_projection: 2 m}]}, given: *closing, expect: {verdict: pass}}
    - project: {<<: *outer, cap_types: [{<<: *square, beam_bar_projection: 2 m, column: {length_x: 2.1 m, length_y: 1 m}}]}
      given: *closing
      expect: {verdict: out-of-scope}
    - project: {<<: *outer, beams: [{id: G, supports: [S, T], width: 700 mm, depth: 2 m, top_bars: 6-D29, bar_layers: 1, main_grade: SD390, anchorage: straight}]}
      given: *closing
      expect: {verdict: out-of-scope}
    # A beam wider than the column: C is at 0.8 × 1000 - 0.2 × 1000. Of a column 1.4 m the other way, 800 - 0.2 × 700.
    - project: {<<: *outer, beams: [{id: G, supports: [S, T], width: 1010 mm}]}
      given: *closing
      expect: {xC: 600 mm}
    - project: {<<: *outer, beams: [{id: G, supports: [S, T], width: 1 m}], cap_types: [{<<: *square, column: {length_x: 1 m, length_y: 1.4 m}}]}
      given: *closing
      expect: {xC: 660 mm}
    - project: {<<: *outer, beams: [{id: G, supports: [S, T], top_bars: 6-D29, bar_layers: 1, main_grade: SD490}]}
      given: *closing
      expect: {Tgu: unknown}

- id: aij2017/cap-opening
  clauses: [aij2017.cip-cap-opening, aij2017.cip-cap-opening-section, aij2017.cap-no-yield]
  provenance: secondary
  note:
    ja: >
      引張縁近傍の杭主筋は円周の1/4、圧縮側は1/2とする。どちらも、危険断面との最も高い交点から付着長さ Ld 以上伸びる場合だけ算入する。
      曲上げ筋は、基礎梁下端筋のうち1段目を除く量を上限とする。
    en: >
      The pile's bars near the tension edge are a quarter of the ring, and those in compression a half. Each counts only if it runs
      the bond length Ld past its highest crossing of the section. Bent-up bars count only up to the beam's bottom bars outside the first layer.
  force: shall
  for: cap_case
  when: limit_state == "safety" and if_described(is_outer_single_cap)
  steps:
    z_end: opening_section.z_end
    xB: single_cap.x_bend
    zB: opening_section.zB
    xD: opening_section.xD
    zD: opening_section.zD
    zC: opening_section.zC
    Ld: sum(p.anchor_bond_length for p in piles)
    Tp:
      formula: sum(p.anchors.As * p.anchors.sigma_y for p in piles)
      unit: kN
      scope: [{check: "all(p.anchors.F <= 390[N/mm2] for p in piles)", reason: *grades}]
    Tgb: {formula: "min(area_of(e.bottom_bars.count, e.bottom_bars.size) for e in beam_ends) * single_cap.sigma_y", unit: kN}
    Tpt: Tp / 4 if z_end - (zC + (beam_soffit - zC) * sqrt(2) * xD / max(cap_length_x, cap_length_y)) >= Ld else 0[kN]
    Tpc: Tp / 2 if z_end - zC >= Ld else 0[kN]
    Tc: area_of(column_deep_bars.count, column_deep_bars.size) * single_cap_strength(column_grade) if given(column_deep_bars.count) else 0[kN]
    Tgu: >
      min(area_of(bent_up_bars.count, bent_up_bars.size) * single_cap.sigma_y, Tgb * min(1 - 1 / e.bar_layers for e in beam_ends))
      if given(bent_up_bars.count) else 0[kN]
    Mju:
      formula: >
        Tgb * (zC - zB) + Tpt * xD * 2 * sqrt(2) / pi + (Tc + Tpc + Tgu + cap_neck.N) * (xD - xB) / 2 - cap_neck.Q * (zD - zB) / 2
      unit: kN*m
    Mud: cap_opening_factor * Mju
  require: cap_closing.M <= Mud
  examples:
    # By hand: B (-400, 500), D (600, 1468), zC = 887.2. The compression bars run 812.8, just past Ld = 810.6.
    # 0.8 × (1503.2 × 0.3872 + 1503.2 × 0.5402 + (3006.4 + 3000) × 0.5 - 400 × 0.484)
    - {project: *outer, given: {<<: *closing, joint.embedment: 100 mm, joint.anchorage: 1600 mm}, expect: {zC: 887.2 mm, Tc: 0 kN, Tgu: 0 kN, Mud: 3362.9 kN*m, verdict: pass}}
    - {project: *outer, given: {<<: *closing, joint.embedment: 100 mm, joint.anchorage: 1600 mm, moment: 2900 kN*m}, expect: {verdict: fail}}
    - {project: *outer, given: {<<: *closing, joint.embedment: 100 mm, joint.anchorage: 1500 mm}, expect: {Tpc: 0 kN}}
    - {project: *outer, given: {<<: *closing, joint.embedment: 100 mm, joint.anchorage: 500 mm}, expect: {verdict: out-of-scope}}
    # One layer leaves no bars to bend up; of 6-D29 in two layers, 3 × 642.4 × 390.
    - {project: *outer, given: {<<: *closing, bent_up_bars: 6-D29}, expect: {Tgu: 0 kN}}
    - project: {<<: *outer, beams: [{id: G, supports: [S, T], bottom_bars: 6-D29, bar_layers: 2, main_grade: SD390}]}
      given: {<<: *closing, bent_up_bars: 6-D29}
      expect: {Tgu: 751.6 kN}
    - {project: *outer, given: {<<: *closing, main_grade: SD490}, expect: {Tp: unknown}}
    # The tension bars cross AC at 887.2 - 487.2 × 0.4243, and so run 1019.5 past it.
    - {project: *outer, given: {<<: *closing, joint.embedment: 100 mm, joint.anchorage: 1600 mm, Ld: 1022 mm}, expect: {Tpt: 0 kN}}
    # A bend counts no further than the column's outer face.
    - {project: {<<: *outer, cap_types: [{<<: *square, beam_bar_projection: 2 m}]}, given: *closing, expect: {xB: -500 mm}}
