# The forces in a cap, and its strengths at the long-term, short-term and ultimate stresses. See docs/caps.md.
- define: core/cap-span
  title: {ja: 検討方向のパイルキャップの断面, en: The cap's section for the axis being checked}
  note:
    ja: 有効せいの指定がなければ、ベース筋は杭天端の上にあり、上側の段にあるものとする。鉄筋は全幅に均等に配置する。
    en: "With no effective depth given, the bottom bars lie above the piles' tops, in the upper layer. Bars are spread evenly over the width."
  for: cap_direction
  steps:
    on_x: direction == "x"
    spans: any(p.along_cap.beyond for p in piles)
    l: {formula: cap_length_y if on_x else cap_length_x, unit: mm}
    r: column_y if on_x else column_x
    overhang: (cap_length_x - column_x if on_x else cap_length_y - column_y) / 2
    a: max(abs(p.along_cap.s) for p in piles)
    lp: max(p.along_cap.lp for p in piles)
    n: cap_bars_x.count if on_x else cap_bars_y.count
    size: cap_bars_x.size if on_x else cap_bars_y.size
    at: deformed_only(size, area_of(n, size))
    d:
      formula: given_or(cap_effective_depth, cap_depth - max(p.joint.embedment for p in piles) - cap_cover - 1.5 * bar[size].size)
      unit: mm
      scope:
        - check: not given(cap_effective_depth) or cap_effective_depth < cap_depth - cap_cover
          reason: {ja: 有効せいが、せいからかぶり厚さを引いた値以上である, en: the effective depth leaves no room for the cover}
        - check: given(cap_effective_depth) or cap_depth > max(p.joint.embedment for p in piles) + cap_cover + 1.5 * bar[size].size
          reason: {ja: 杭天端の上にベース筋が納まらない, en: there is no room for the bottom bars above the piles}
    j: 7 * d / 8
    n_top: cap_top_x.count if on_x else cap_top_y.count
    size_top: cap_top_x.size if on_x else cap_top_y.size
    at_top: deformed_only(size_top, area_of(n_top, size_top))
    d_top: {formula: "cap_depth - cap_cover - 1.5 * bar[size_top].size", unit: mm}
    legs: cap_legs_x if on_x else cap_legs_y
    aw: deformed_only(cap_stirrups.size, area_of(legs, cap_stirrups.size)) / cap_stirrups.spacing if legs > 0 else 0[mm]
    pw: aw / l
  examples:  # by hand: 1300 - 100 - 70 - 1.5 × 25; 4 × 126.7 / (1400 × 150)
    - project: &two
        cap_types:
          - {id: F, pile_type: P, length_x: 2.8 m, length_y: 1.4 m, depth: 1.3 m, cover: 70 mm, bars_x: 12-D25, stirrups: D13@150,
             stirrup_legs_x: 4, column: {length_x: 700 mm, length_y: 700 mm}, piles: [{x: -0.75 m, y: 0 m}, {x: 0.75 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m, backfill_depth: 0 m}]
        piles: []
      given: {joint.embedment: 100 mm}
      at: x
      expect: {spans: true, lp: 0.4 m, d: 1092.5 mm, pw: 0.002413}
    - {project: *two, at: y, expect: {spans: false, legs: 0}}
    - {project: *two, given: {cap_effective_depth: 1250 mm}, at: x, expect: {d: unknown}}
    - {project: *two, given: {joint.embedment: 1190 mm}, at: x, expect: {d: 2.5 mm}}
    - project: {<<: *two, cap_types: [{id: F, pile_type: P, stirrups: R13@150, stirrup_legs_x: 4, piles: [{x: 1 m, y: 0 m}]}]}
      at: x
      expect: {aw: unknown}

- define: core/cap-bending-from-pile
  title: {ja: 杭頭の曲げとせん断力がパイルキャップの材軸に与えるモーメント, en: Moment that a head's moment and shear put on the cap's axis}
  for: pile_case
  value: head_forces.M + head_forces.Q * cap_depth / 2

- formula: core/face-moment
  title: {ja: 片側の柱フェイスの曲げモーメント, en: Moment at the column face on one side}
  of: [far_side, sense]
  value: >
    sum(sense * p.axial * p.along_cap.lp + p.cap_bending_from_pile for p in piles if p.along_cap.beyond and (p.along_cap.is_far if far_side else p.along_cap.is_near))

- formula: core/face-shear
  title: {ja: 片側の柱フェイスのせん断力, en: Shear at the column face on one side}
  of: [far_side]
  value: sum(p.axial for p in piles if p.along_cap.beyond and (p.along_cap.is_far if far_side else p.along_cap.is_near))

- define: core/cap-face
  title: {ja: 柱フェイス位置の応力, en: Forces at the column faces}
  note:
    ja: >
      杭心が柱の外にある杭を算入する。杭頭モーメントは向きが分からないため、合成値を両方向・正負とも不利な側に加える。
      張出し部の重量は、上端引張の側にだけ算入する。
    en: >
      A pile counts if its centre is outside the column. Head moments have no sign, so their resultant acts on both axes and in
      the worse sense. The overhang's weight counts only towards hogging.
  for: cap_case_direction
  steps:
    W: {formula: cap_unit_weight * (cap_depth + backfill_depth) * cap_span.l * cap_span.overhang, unit: kN}
    near: any(p.along_cap.beyond and p.along_cap.is_near for p in piles)
    far: any(p.along_cap.beyond and p.along_cap.is_far for p in piles)
    sagging: {formula: "max(face_moment(true, 1), face_moment(false, 1), 0[kN*m])", unit: kN*m}
    hogging:
      formula: >
        max(face_moment(true, -1) + W * cap_span.overhang / 2 if far else 0[kN*m],
        face_moment(false, -1) + W * cap_span.overhang / 2 if near else 0[kN*m], 0[kN*m])
      unit: kN*m
    Q_push: max(face_shear(true), face_shear(false), 0[kN])
    Q_pull: max(W - face_shear(true) if far else 0[kN], W - face_shear(false) if near else 0[kN], 0[kN])
  examples:  # by hand: W = 24 × 1.3 × 1.4 × 1.05 = 45.86; Mh = 200 + 100 × 0.65; 1000 × 0.4 + 265; 300 × 0.4 + 265 + 24.08
    - {project: *two, given: {axial: 1000 kN, moment: 200 kN*m, shear: 100 kN}, at: x, expect: {sagging: 665 kN*m, hogging: 0 kN*m, Q_push: 1000 kN}}
    - {project: *two, given: {axial: -300 kN, moment: 200 kN*m, shear: 100 kN}, at: x, expect: {sagging: 145 kN*m, hogging: 409.08 kN*m, Q_pull: 345.86 kN}}
    - {project: *two, given: &lifted {axial: -300 kN, moment: 0 kN*m, shear: 0 kN}, at: x, expect: {sagging: 0 kN*m, Q_push: 0 kN}}
    # One pile on either side alone: 300 × 0.4 + 45.86 × 1.05 / 2
    - project: &far
        <<: *two
        cap_types: [&one {id: F, pile_type: P, length_x: 2.8 m, length_y: 1.4 m, depth: 1.3 m, column: {length_x: 700 mm}, piles: [{x: 0.75 m, y: 0 m}]}]
      given: *lifted
      at: x
      expect: &hogged {hogging: 144.08 kN*m, Q_pull: 345.86 kN}
    - {project: &near {<<: *two, cap_types: [{<<: *one, piles: [{x: -0.75 m, y: 0 m}]}]}, given: *lifted, at: x, expect: *hogged}
    - {project: *far, given: {<<: *lifted, axial: 300 kN}, at: x, expect: &sagged {sagging: 120 kN*m, hogging: 0 kN*m, Q_push: 300 kN, Q_pull: 0 kN}}
    - {project: *near, given: {<<: *lifted, axial: 300 kN}, at: x, expect: *sagged}

- formula: core/balanced-depth
  title: {ja: 釣合い時の中立軸比（ヤング係数比15）, en: "Depth ratio of the neutral axis at balance, with a modular ratio of 15"}
  cite: {ja: 弾性の平面保持による慣用の方法, en: The customary elastic plane-section method}
  provenance: unverified
  of: [fc, ft]
  value: 15 * fc / (15 * fc + ft)

- formula: core/allowable-cap-moment
  title: {ja: 釣合鉄筋比までの鉄筋による許容曲げモーメント, en: "Allowable moment, counting bars up to the balanced ratio"}
  cite: RC規準 20条 式(20.4)、RC基礎構造部材の耐震設計指針（案）5.6.2項
  provenance: secondary
  note: {ja: 式(20.4)の範囲外となる d/lp ≥ 2 では、部材指針の形状係数 β を乗じる。, en: "From d/lp = 2, where eq. 20.4 ends, the member guideline's shape factor β applies."}
  of: [at, d, fc, ft]
  value: {formula: "aij2017.cap_shape_factor(d) * min(at * ft, balanced_depth(fc, ft) * fc * cap_span.l * d / 2) * 7 * d / 8", unit: kN*m}

- define: core/cap-moment
  title: {ja: パイルキャップの曲げ耐力（下端引張、top は上端引張）, en: "Strength of the cap in sagging and, with top, in hogging"}
  for: cap_direction
  steps:
    long: allowable_cap_moment(cap_span.at, cap_span.d, cap_stress.fc, long_term_bar_stress(cap_grade, cap_span.size))
    short: allowable_cap_moment(cap_span.at, cap_span.d, 2 * cap_stress.fc, law.bar_strength(cap_grade))
    long_top: allowable_cap_moment(cap_span.at_top, cap_span.d_top, cap_stress.fc, long_term_bar_stress(cap_grade, cap_span.size_top))
    short_top: allowable_cap_moment(cap_span.at_top, cap_span.d_top, 2 * cap_stress.fc, law.bar_strength(cap_grade))
  examples:
    # Above the balanced ratio the concrete governs: 240 / 585 × 16 × 1400 × 700 / 2 × 612.5
    - project: *two
      given: {cap_concrete: Fc24, cap_grade: SD345, cap_span.at: 12000 mm2, cap_span.at_top: 12000 mm2, cap_span.d: 700 mm, cap_span.d_top: 700 mm}
      at: x
      expect: {short: 1970.1 kN*m, short_top: 1970.1 kN*m}

- define: core/cap-shear
  title: {ja: パイルキャップの許容せん断力, en: Allowable shear of the cap}
  cite: RC規準 20条 式(20.5)
  provenance: secondary
  for: cap_direction
  steps:
    alpha: clamp(4 / (cap_span.a / cap_span.d + 1), 1, 2) if cap_span.pw >= 0.2[%] else 1
    long: {formula: cap_span.l * cap_span.j * alpha * cap_stress.fs, unit: kN}
    short: 1.5 * long
  examples:
    - {given: &stirruped {cap_span.pw: 0.2%, cap_span.d: 1 m, cap_span.a: 1.5 m}, expect: {alpha: 1.6}}  # 4 / (1.5 + 1)
    - {given: {<<: *stirruped, cap_span.a: 4 m}, expect: {alpha: 1}}
    - {given: {<<: *stirruped, cap_span.a: 0.5 m}, expect: {alpha: 2}}

- define: core/cap-bond
  title: {ja: パイルキャップの主筋の付着応力度, en: Bond stress on the cap's bars}
  cite: &customary {ja: 慣用の方法, en: The customary method}
  provenance: unverified
  for: cap_case_direction
  steps:
    psi: {formula: "deformed_only(cap_span.size, cap_span.n * bar[cap_span.size].perimeter)", unit: mm}
    psi_top: {formula: "deformed_only(cap_span.size_top, cap_span.n_top * bar[cap_span.size_top].perimeter)", unit: mm}
    tau: {formula: "cap_face.Q_push / (psi * cap_span.j)", unit: N/mm2}
    tau_top: {formula: "cap_face.Q_pull / (psi_top * 7 * cap_span.d_top / 8)", unit: N/mm2}

- define: core/column-punching
  title: {ja: 柱周囲のパンチング, en: Punching round the column}
  cite: {ja: 慣用の許容せん断力 1.5·b0·j·fs。b0 は RC基礎構造部材の耐震設計指針（案）5.6.2項, en: "The customary 1.5·b0·j·fs, with b0 from the AIJ member guideline, 5.6.2"}
  provenance: unverified
  for: cap_case_direction
  steps:
    V: max(sum(max(p.axial, 0[kN]) for p in piles if p.in_cap.off_column), sum(max(-p.axial, 0[kN]) for p in piles if p.in_cap.off_column))
    c: min(p.in_cap.c for p in piles)
    b0: 2 * (column_x + column_y) + pi * (cap_span.d + min(cap_span.d, c)) / 2
    long: {formula: 1.5 * b0 * cap_span.j * cap_stress.fs, unit: kN}
    short: 1.5 * long
  examples:
    - {given: {axial: 0 kN, off_column: true}, expect: {V: 0 kN}}

- define: core/pile-punching
  title: {ja: 杭周囲のパンチング, en: Punching round a pile}
  cite: *customary
  provenance: unverified
  note:
    ja: >
      算定断面は杭表面から dp/2 の円とし、縁や隅へ抜ける線と幅を横切る円弧を含めて最短のものをとる。
      引抜き時の dp は、定着筋の定着長さとする。
    en: >
      The perimeter is the shortest of a circle dp/2 from the pile, that circle run out to an edge or a corner, and its arc across
      the cap's width. In tension dp is the length of the anchor bars.
  for: pile_case
  when: joint_fits
  steps:
    dp: {formula: "cap_depth - joint.embedment if axial >= 0[kN] else joint_bond.provided", unit: mm}
    R: (pile_head.D + dp) / 2
    half_width: min(cap_length_x, cap_length_y) / 2
    bp:
      formula: >
        min(pi * R + 2 * min(in_cap.ex, in_cap.ey), pi * R / 2 + in_cap.ex + in_cap.ey,
        2 * R * asin(half_width / R) / 1[rad] if R > half_width else 2 * pi * R)
      unit: mm
    long: {formula: 1.5 * bp * 7 * dp / 8 * cap_stress.fs, unit: kN}
    short: 1.5 * long
  examples:
    # With R = 1 m: the whole circle, 2π; out to one edge, π + 2.4; out to a corner, π/2 + 2.4
    - {given: &wide {joint_fits: true, R: 1 m, half_width: 5 m, in_cap.ex: 5 m, in_cap.ey: 5 m}, expect: {bp: 6283.2 mm}}
    - {given: {<<: *wide, in_cap.ex: 1.2 m}, expect: {bp: 5541.6 mm}}
    - {given: {<<: *wide, in_cap.ex: 1.2 m, in_cap.ey: 1.2 m}, expect: {bp: 3970.8 mm}}

- define: core/cap-neck
  title: {ja: 基礎梁下端位置の水平断面の応力, en: Forces on the cap's horizontal section at the beams' soffit}
  for: cap_case
  steps:
    N: sum(p.axial for p in piles)
    Q: sum(p.head_forces.Q for p in piles)
    Me: hypot(sum(p.axial * p.in_cap.u for p in piles), sum(p.axial * p.in_cap.v for p in piles))
    M: {formula: "sum(p.head_forces.M for p in piles) + Q * beam_soffit + Me", unit: kN*m}

- define: core/neck-section
  title: {ja: パイルキャップの水平断面（弱軸）, en: "The cap's horizontal section, about its weaker axis"}
  for: cap_type
  scope:
    - {check: beam_soffit <= cap_depth, reason: {ja: 基礎梁の下端がパイルキャップの上端より上にある, en: the beams' soffit is above the top of the cap}}
  steps:
    b: max(cap_length_x, cap_length_y)
    D: min(cap_length_x, cap_length_y)
    barred: given(cap_vertical.count)
    at: area_of(cap_vertical.count, cap_vertical.size) if barred else 0[mm2]
    d: D - cap_cover - (2 * bar[cap_vertical.size].size if barred else 0[mm])
    ft: long_term_bar_stress(cap_grade, cap_vertical.size) if barred else 215[N/mm2]
    F: law.bar_strength(cap_grade) if barred else 490[N/mm2]
  examples:
    - {given: {cap_length_x: 0.6 m, cap_length_y: 0.8 m, cap_depth: 1 m, beam_soffit: 0.3 m, cap_cover: 70 mm}, expect: {at: 0 mm2, d: 530 mm}}

- formula: core/neck-moment
  title: {ja: 長方形RC柱の弾性限界モーメントの下限, en: A lower bound on the elastic moment of a rectangular RC column}
  note: {ja: 純引張、片側の鉄筋だけの引張、釣合い、純圧縮の各点を直線で結ぶ。, en: "Straight lines join pure tension, one face in tension, balance and pure compression."}
  of: [fc, x, T]
  value:
    formula: >
      max(min((cap_neck.N + 2 * T) * (neck_section.d - neck_section.D / 2),
      (T * (neck_section.d - neck_section.D / 2) + min(cap_neck.N + T, fc * neck_section.b * x / 2) * (neck_section.D / 2 - x / 3))
      * min((fc * neck_section.b * neck_section.D - cap_neck.N) / (fc * neck_section.b * (neck_section.D - x / 2) + T), 1)), 0[kN*m])
    unit: kN*m

- define: core/neck-strength
  title: {ja: パイルキャップの水平断面の耐力, en: Strength of the cap's horizontal section}
  cite: *customary
  provenance: unverified
  note:
    ja: >
      曲げは、縦筋による長方形断面と、1本杭で定着筋がこの断面から必要長さ以上伸びる場合の仮想RC円柱との大きい方。
      終局時も、長方形断面は降伏まで、せん断は短期許容せん断力までとする（安全側）。
    en: >
      Bending is the greater of the rectangle with its vertical bars and, on one pile whose bars are fully anchored above this section,
      the virtual column. Even at the ultimate limit the rectangle stops at first yield, and shear at the short-term allowable.
  for: cap_case
  steps:
    fc: cap_stress.fc
    through: >
      count(piles) == 1 and all(p.is_anchored and p.joint.embedment + p.joint_bond.provided - beam_soffit >= p.joint_bond.ultimate for p in piles)
    long: >
      max(neck_moment(fc, balanced_depth(fc, neck_section.ft) * neck_section.d, neck_section.at * neck_section.ft),
      sum(p.joint_moment.long for p in piles) if through else 0[kN*m])
    short: >
      max(neck_moment(2 * fc, balanced_depth(2 * fc, neck_section.F) * neck_section.d, neck_section.at * neck_section.F),
      sum(p.joint_moment.short for p in piles) if through else 0[kN*m])
    ultimate: >
      max(short, neck_moment(3 * fc, balanced_depth(3 * fc, neck_section.F) * neck_section.d, neck_section.at * neck_section.F),
      sum(p.joint_moment.ultimate for p in piles) if through else 0[kN*m])
    Q_long: {formula: neck_section.b * 7 * neck_section.d / 8 * cap_stress.fs, unit: kN}
    N_long: {formula: fc * cap_length_x * cap_length_y, unit: kN}
  examples:
    # Beyond the balanced point, on the straight line from it to fc·b·D, with fc = 8, 16 and 24. Worked out apart from the engine.
    - given: &neck
        {cap_length_x: 2.8 m, cap_length_y: 1.4 m, cap_depth: 1.3 m, beam_soffit: 0.3 m, cap_cover: 70 mm, cap_concrete: Fc24, cap_grade: SD345,
         cap_vertical: 10-D16, cap_neck.N: 25000 kN, joint.type: embedded}
      expect: {through: false, long: 740.22 kN*m, short: 4867.1 kN*m, ultimate: 10557 kN*m}
    - {given: {<<: *neck, cap_neck.N: -2000 kN}, expect: {ultimate: 0 kN*m}}
    # The anchor bars run 100 + 820 - 300 past the section, and need 0.86 × 1.25 × 345 × 25 / 15 = 618.1.
    - project: &barred {pile_types: [{id: P, segments: [{}], joint: {bars: 12-D25, grade: SD345}}]}
      given: &through {<<: *neck, joint.type: welded, joint.embedment: 100 mm, joint.anchorage: 820 mm}
      expect: {through: true}
    - {project: *barred, given: {<<: *through, joint.anchorage: 815 mm}, expect: {through: false}}
