# A foundation beam's section and its forces. See docs/beams.md.
- {input: width, for: beam, unit: mm, above: 0 mm, max: 20 m, label: {ja: 基礎梁の幅, en: Width of the foundation beam}}
- {input: concrete, for: beam, type: concrete, label: {ja: コンクリートの設計基準強度, en: Design strength of the concrete}}
- {input: concrete_weight, for: beam, choices_from: concrete_kind, default: normal, label: {ja: コンクリートの種類, en: Kind of concrete}}
- {input: top_bars, for: beam, type: bars, choices_from: bar, label: {ja: 全長に通す上端筋, en: Top bars that run the whole length}}
- {input: bottom_bars, for: beam, type: bars, choices_from: bar, label: {ja: 全長に通す下端筋, en: Bottom bars that run the whole length}}
- {input: bar_layers, for: beam, type: count, min: 1, label: {ja: 主筋の段数（上端・下端の多い方）, en: "Layers of main bars, at the face that has more"}}
- {input: main_grade, for: beam, choices_from: bar_steel, label: {ja: 主筋の種別, en: Grade of the main bars}}
- {input: stirrups, for: beam, type: hoops, choices_from: bar, label: {ja: あばら筋, en: Stirrups}}
- input: stirrup_legs
  for: beam
  type: count
  min: 1
  fallback: 2 if width >= 300[mm] else 1
  label: {ja: あばら筋1組の本数, en: Legs in one set of stirrups}
  assumption: {ja: 指定のないあばら筋は1組2本（幅 300 mm 未満の梁は1本）とした。, en: "Unless stated, stirrups have two legs, or one in a beam narrower than 300 mm."}
- {input: stirrup_grade, for: beam, choices_from: bar_steel, label: {ja: あばら筋の種別, en: Grade of the stirrups}}
- {input: cover, for: beam, unit: mm, above: 0 mm, max: 1 m, label: {ja: かぶり厚さ（あばら筋の外側まで）, en: Cover to the outside of the stirrups}}
- {input: effective_depth, for: beam, unit: mm, above: 0 mm, max: 20 m, label: {ja: 基礎梁の有効せい, en: Effective depth of the beam}}
- input: splice
  for: beam
  default: lap
  label: {ja: 主筋の継手の種類, en: How the main bars are spliced}
  choices:
    lap: {ja: 重ね継手, en: lap}
    mechanical: {ja: 機械式継手, en: mechanical}
    welded: {ja: 圧接・溶接継手, en: welded}
    none: {ja: 継手なし, en: none}
- {input: lap_length, for: beam, unit: mm, min: 0 mm, label: {ja: 主筋の重ね継手長さ, en: Lap length of the main bars}}
- {input: anchorage_length, for: beam, unit: mm, min: 0 mm, label: {ja: 主筋の定着長さ（全長）, en: Whole anchored length of the main bars}}
- input: anchorage
  for: beam
  label: {ja: 主筋の定着方法（直線・標準フック）, en: "How the main bars are anchored, straight or by a standard hook"}
  choices:
    straight: {ja: 直線, en: straight}
    hooked: {ja: 標準フック, en: hooked}
- {input: hook_projection, for: beam, unit: mm, min: 0 mm, label: {ja: フック付き定着の投影長さ, en: Projected length of a hooked anchorage}}
- input: frame_forces
  for: beam
  type: flag
  default: true
  label: {ja: 上部構造の解析による応力を beam_forces で与えるか, en: Whether beam_forces gives this beam's forces from the superstructure's analysis}
- {input: line_load, for: beam, unit: kN/m, min: 0 kN/m, label: {ja: beam_forces に含まれない下向きの等分布荷重（自重を含む）, en: "Downward load per length that beam_forces leaves out, with the beam's weight"}}
- {input: fixed_ends, for: beam, type: flag, default: false, label: {ja: 分布荷重に対して両端固定とみなせるか, en: Whether both ends count as fixed under a distributed load}}

- {input: beam_M1, key: M1, for: beam_case, unit: kN*m, spellings: [左端M], label: {ja: 始端の曲げモーメント（下端引張が正）, en: "Moment at the first end, sagging positive"}}
- {input: beam_Mc, key: Mc, for: beam_case, unit: kN*m, spellings: [中央M], label: {ja: 中央の曲げモーメント（下端引張が正）, en: "Moment at midspan, sagging positive"}}
- {input: beam_M2, key: M2, for: beam_case, unit: kN*m, spellings: [右端M], label: {ja: 終端の曲げモーメント（下端引張が正）, en: "Moment at the second end, sagging positive"}}
- {input: beam_Q, key: Q, for: beam_case, unit: kN, spellings: [せん断力], label: {ja: 基礎梁の最大せん断力, en: Greatest shear in the beam}}
- {input: ground_line_load, key: "-", for: beam_case, unit: kN/m, label: {ja: 接地圧による上向きの等分布荷重, en: Upward load per length from contact pressure}}

- {input: beam_forces.includes_head_moments, for: building, type: flag, default: false, label: {ja: 基礎梁の応力が杭頭の曲げ戻しを含むか, en: Whether the beam forces include returned head moments}}
- input: beam_forces.includes_support_moments
  for: building
  type: flag
  default: false
  label: {ja: 基礎梁の応力が、杭の軸力で負担できない支点のモーメントを含むか, en: Whether the beam forces include the moments that a cap's piles cannot take axially}
- {input: beam_forces.includes_pile_offsets, for: building, type: flag, default: false, label: {ja: 基礎梁の応力が杭の施工偏心によるモーメントを含むか, en: Whether the beam forces include the moments from as-built offsets}}
- {input: beam_forces.includes_ground_pressure, for: building, type: flag, default: false, label: {ja: 基礎梁の応力が接地圧による応力を含むか, en: Whether the beam forces include contact pressure}}

- {input: offset.x, for: pile, unit: mm, min: -2 m, max: 2 m, label: {ja: 施工後の杭心のずれ（X方向）, en: As-built offset of the pile along x}}
- {input: offset.y, for: pile, unit: mm, min: -2 m, max: 2 m, label: {ja: 施工後の杭心のずれ（Y方向）, en: As-built offset of the pile along y}}

- {input: building.basement, for: building, type: flag, label: {ja: 土圧を受ける地下外壁があるか, en: Whether there are basement walls that retain soil}}

- define: core/has-walls
  title: {ja: 地下外壁がある, en: There are basement walls}
  for: building
  value: count(walls) > 0 or building.basement

- define: core/no-ground-load
  title: {ja: 直接基礎がなければ接地圧は作用しない, en: With no footings there is no contact pressure}
  for: beam_case
  supplies: ground_line_load
  when: not has_footings
  value: 0[kN/m]

- define: core/beam-span
  title: {ja: 基礎梁のスパン（支点間距離）, en: Span of a beam between its supports}
  for: beam
  value:
    formula: hypot(max(e.x for e in beam_ends) - min(e.x for e in beam_ends), max(e.y for e in beam_ends) - min(e.y for e in beam_ends))
    unit: m
  examples:
    - project: {supports: [{id: S, x: 0 m, y: 3 m}, {id: T, x: 4 m, y: 0 m}], beams: [{id: G, supports: [S, T]}]}
      expect: {value: 5 m}

- define: core/beam-effective-depth
  title: {ja: 配筋から求めた基礎梁の有効せい, en: Effective depth from the beam's bars}
  note: {ja: 各段は同じ本数とし、あきは径の1.5倍かつ 32 mm とする。, en: "The layers hold equal numbers of bars, and the gap between them is 1.5 diameters and at least 32 mm."}
  for: beam
  supplies: effective_depth
  unsafe: higher
  steps:
    db: max(bar[top_bars.size].size, bar[bottom_bars.size].size)
    dt: cover + bar[stirrups.size].size + db / 2 + (bar_layers - 1) * (db + max(1.5 * db, 32[mm])) / 2
  value: {formula: depth - dt, unit: mm}
  examples:  # by hand: 1500 - (50 + 13 + 12.5 + 62.5 / 2)
    - given: &section
        {width: 500 mm, depth: 1500 mm, top_bars: 8-D25, bottom_bars: 6-D25, bar_layers: 2, stirrups: D13@200, cover: 50 mm}
      expect: {value: 1393.25 mm}
    - {given: {<<: *section, depth: 400 mm, top_bars: 4-D16, bottom_bars: 4-D16}, expect: {value: 305 mm}}  # 400 - (50 + 13 + 8 + 48 / 2)

- define: core/beam-section
  title: {ja: 基礎梁の断面諸元, en: Properties of a beam's section}
  for: beam
  scope:
    - {check: "effective_depth > 0[mm] and effective_depth < depth", reason: {ja: 有効せいは 0 より大きく、梁せいより小さいこと, en: the effective depth must lie within the beam}}
    - {check: concrete_weight == "normal", reason: {ja: 軽量コンクリートの梁の強度は算定しない, en: the strength of a lightweight concrete beam is not computed}}
  steps:
    d: {formula: effective_depth, unit: mm}
    j: {formula: 7 / 8 * d, unit: mm}
    at_top: {formula: "top_bars.count * bar[top_bars.size].area", unit: mm2}
    at_bottom: {formula: "bottom_bars.count * bar[bottom_bars.size].area", unit: mm2}
    pw: {formula: "stirrup_legs * bar[stirrups.size].area / (width * stirrups.spacing)", unit: "%"}
  examples:  # by hand: 2 × 126.7 / (500 × 200)
    - {given: *section, expect: {at_top: 4053.6 mm2, pw: 0.2534%}}
    - {given: {<<: *section, width: 300 mm}, expect: {pw: 0.42233%}}
    - {given: {<<: *section, width: 250 mm}, expect: {pw: 0.2534%}}  # one leg
