# How far a cap's bottom and top bars run past its outermost piles. See docs/caps.md.
- {input: cap_bend_up, key: bar_bend_up, for: cap_type, unit: mm, min: 0 mm, max: 20 m, label: {ja: ベース筋端部の曲上げ長さ（直線なら 0）, en: "Length of the bottom bars' bent-up ends, 0 if straight"}}
- {input: cap_bend_down, key: top_bar_bend_down, for: cap_type, unit: mm, min: 0 mm, max: 20 m, label: {ja: 上端筋端部の曲下げ長さ（直線なら 0）, en: "Length of the top bars' bent-down ends, 0 if straight"}}

- formula: core/bond-length
  title: {ja: 鉄筋の許容応力度を許容付着応力度で伝える長さ, en: Length over which allowable bond develops a bar's allowable stress}
  cite: &customary {ja: 慣用の方法, en: The customary method}
  provenance: unverified
  note: {ja: ft と fa は長期の値。短期は鉄筋が F、付着が 2·fa となる。, en: "ft and fa are long-term. In the short term the bar takes F, and bond 2·fa."}
  of: [ft, F, db, fa]
  value: {formula: "max(ft, F / 2) * db / (4 * fa)", unit: mm}

- define: core/cap-bar-ends
  title: {ja: パイルキャップの主筋の必要定着長さ, en: Anchorage that a cap's bars need}
  cite: *customary
  provenance: unverified
  note:
    ja: 鉄筋の引張力は杭の位置まで減らないものとし、最も外側の杭心から先の長さで鉄筋の強度を定着する。
    en: The bars' force is taken to last as far as the piles, so their strength is developed beyond the centre of the outermost.
  for: cap_direction
  steps:
    straight: {formula: "(cap_length_x if cap_span.on_x else cap_length_y) / 2 - cap_span.a - cap_cover", unit: mm}
    hogs: any(c.cap_face.hogging > 0[kN*m] for c in cases)
    db: bar[cap_span.size].size
    db_top: bar[cap_span.size_top].size
    allowable: bond_length(long_term_bar_stress(cap_grade, cap_span.size), law.bar_strength(cap_grade), db, cap_stress.fa)
    allowable_top: bond_length(long_term_bar_stress(cap_grade, cap_span.size_top), law.bar_strength(cap_grade), db_top, cap_stress.fa_top)
    ultimate: max(allowable, aij2017.development_length(material_strength(cap_grade), db, cap_stress.Fc))
    ultimate_top: max(allowable_top, aij2017.development_length(material_strength(cap_grade), db_top, cap_stress.Fc))
  examples:  # by hand: 1400 - 750 - 70; 215 × 25 / (4 × 2.31) and 215 × 16 / (4 × 1.54); 1.25 × 345 × 25 / 15
    - project: &two
        cap_types:
          - {id: F, pile_type: P, length_x: 2.8 m, length_y: 1.4 m, depth: 1.3 m, concrete: Fc24, cover: 70 mm, bars_x: 12-D25, top_bars_x: 6-D16,
             column: {length_x: 700 mm, length_y: 700 mm}, piles: [{x: -0.75 m, y: 0 m}, {x: 0.75 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m, backfill_depth: 0 m}]
        piles: []
      given: {cap_grade: SD345, hogging: 0 kN*m}
      at: x
      expect: {straight: 580 mm, hogs: false, allowable: 581.7 mm, allowable_top: 558.4 mm, ultimate: 718.75 mm, ultimate_top: 558.4 mm}
    # By hand: 700 - 70; the short term governs, 245 × 25 / (4 × 2.31); 1.25 × 490 × 16 / 15
    - project: *two
      given: {cap_grade: SD490, cap_bars_y: 8-D25, cap_top_y: 6-D16, hogging: 0.001 kN*m}
      at: y
      expect: {straight: 630 mm, hogs: true, allowable: 662.9 mm, ultimate_top: 653.3 mm}

- formula: core/bottom-bar-length
  title: {ja: 杭心から先のベース筋の長さ, en: Length of the bottom bars beyond the pile's centre}
  note: {ja: 直線部で足りる場合、曲上げ長さの入力は要らない。, en: The bent-up length need not be given where the straight part is enough.}
  of: [needed]
  value: >
    cap_bar_ends.straight
    + (min(cap_bend_up, cap_span.d - cap_cover) if given(cap_bend_up) or cap_bar_ends.straight < needed else 0[mm])

- formula: core/top-bar-length
  title: {ja: 直線部と曲下げ部を合わせた上端筋の長さ, en: "Length of the top bars, straight and bent down"}
  note: {ja: 直線部で足りる場合、曲下げ長さの入力は要らない。, en: The bent-down length need not be given where the straight part is enough.}
  of: [straight, needed]
  value: straight + (min(cap_bend_down, cap_depth - 2 * cap_cover) if given(cap_bend_down) or straight < needed else 0[mm])
