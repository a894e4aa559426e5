# A cap's materials and bars, and where its piles stand in it. See docs/caps.md.
- {input: cap_concrete, key: concrete, for: cap_type, type: concrete, label: {ja: パイルキャップのコンクリートの設計基準強度, en: Design strength of the cap's concrete}}
- {input: cap_cover, key: cover, for: cap_type, unit: mm, above: 0 mm, max: 1 m, label: {ja: パイルキャップの最小かぶり厚さ, en: Least cover in the cap}}
- {input: cap_grade, key: grade, for: cap_type, choices_from: bar_steel, label: {ja: ベース筋・上端筋・縦筋の種別, en: "Grade of the cap's bottom, top and vertical bars"}}
- {input: cap_bars_x, key: bars_x, for: cap_type, type: bars, choices_from: bar, label: {ja: X方向のベース筋, en: Bottom bars along the cap's x axis}}
- {input: cap_bars_y, key: bars_y, for: cap_type, type: bars, choices_from: bar, label: {ja: Y方向のベース筋, en: Bottom bars along the cap's y axis}}
- {input: cap_top_x, key: top_bars_x, for: cap_type, type: bars, choices_from: bar, label: {ja: X方向の上端筋（はかまトップ筋）, en: Top bars along the cap's x axis}}
- {input: cap_top_y, key: top_bars_y, for: cap_type, type: bars, choices_from: bar, label: {ja: Y方向の上端筋（はかまトップ筋）, en: Top bars along the cap's y axis}}
- {input: cap_vertical, key: vertical_bars, for: cap_type, type: bars, choices_from: bar, label: {ja: 各側面の縦筋, en: Vertical bars in each side face}}
- {input: cap_stirrups, key: stirrups, for: cap_type, type: hoops, choices_from: bar, label: {ja: パイルキャップのせん断補強筋, en: The cap's stirrups}}
- {input: cap_legs_x, key: stirrup_legs_x, for: cap_type, type: count, min: 0, default: 0, label: {ja: X方向のスパンに対するせん断補強筋1組の本数, en: Legs in one set of stirrups for the span along x}}
- {input: cap_legs_y, key: stirrup_legs_y, for: cap_type, type: count, min: 0, default: 0, label: {ja: Y方向のスパンに対するせん断補強筋1組の本数, en: Legs in one set of stirrups for the span along y}}
- {input: cap_effective_depth, key: effective_depth, for: cap_type, unit: mm, above: 0 mm, max: 20 m, label: {ja: ベース筋の有効せい, en: Effective depth of the bottom bars}}
- {input: column_x, key: column.length_x, for: cap_type, unit: mm, above: 0 mm, max: 20 m, label: {ja: 柱のX方向の寸法, en: Size of the column along the cap's x axis}}
- {input: column_y, key: column.length_y, for: cap_type, unit: mm, above: 0 mm, max: 20 m, label: {ja: 柱のY方向の寸法, en: Size of the column along the cap's y axis}}
- {input: beam_soffit, for: cap_type, unit: mm, min: 0 mm, max: 20 m, label: {ja: パイルキャップ底面から基礎梁下端（最も高いもの）までの高さ, en: Height of the highest beam soffit above the cap's}}

- formula: core/area-of
  title: {ja: 鉄筋の断面積の和, en: Total area of a set of bars}
  of: [number, size]
  value: {formula: "number * bar[size].area", unit: mm2}

- formula: core/long-term-bar-stress
  title: {ja: 異形鉄筋の長期許容応力度, en: Long-term allowable stress of a deformed bar}
  cite: 建築基準法施行令 第90条
  provenance: primary
  of: [grade, size]
  value:
    formula: min(law.bar_strength(grade) / 1.5, 215[N/mm2] if bar[size].size <= 28[mm] else 195[N/mm2])
    scope:
      - check: bar[size].deformed and grade not in ("SR235", "SR295")
        reason: {ja: パイルキャップと杭頭の鉄筋は異形鉄筋に限る, en: bars in a cap or a head joint must be deformed}

- formula: core/deformed-only
  title: {ja: 異形鉄筋に限って算入する量, en: An amount that counts only for deformed bars}
  of: [size, amount]
  value:
    formula: amount
    scope:
      - {check: "bar[size].deformed", reason: {ja: パイルキャップと杭頭の鉄筋は異形鉄筋に限る, en: bars in a cap or a head joint must be deformed}}

- formula: core/material-strength
  title: {ja: 鉄筋の材料強度, en: Material strength of a bar}
  of: [grade]
  value: bar_steel[grade].yield * (steel_strength_factor if analysis.steel_strength == "raised" and grade != "SD490" else 1)

- define: core/cap-stress
  title: {ja: パイルキャップのコンクリートの長期許容応力度, en: Long-term allowable stresses of the cap's concrete}
  cite: 建築基準法施行令 第91条、平成12年建設省告示第1450号
  provenance: primary
  note:
    ja: 普通コンクリートとする。短期は圧縮と付着が2倍、せん断はRC規準の算定式に合わせて1.5倍（法令の2倍より安全側）。
    en: For normal-weight concrete. In the short term compression and bond double, and shear takes the AIJ's 1.5, which is below the law's 2.
  for: cap_type
  steps:
    Fc: cap_concrete.Fc
    fc: Fc / 3
    fs: min(Fc / 30, 0.49[N/mm2] + Fc / 100)
    fa: min(Fc / 10, 1.35[N/mm2] + Fc / 25)
    fa_top: min(Fc / 15, 0.9[N/mm2] + 2 * Fc / 75)
  examples:
    - {given: {cap_concrete: Fc24}, expect: {fc: 8 N/mm2, fs: 0.73 N/mm2, fa: 2.31 N/mm2, fa_top: 1.54 N/mm2}}
    - {given: {cap_concrete: Fc18}, expect: {fs: 0.6 N/mm2, fa: 1.8 N/mm2, fa_top: 1.2 N/mm2}}

- define: core/cap-is-described
  title: {ja: パイルキャップの材料が与えられている, en: The cap's material is given}
  note: {ja: パイルキャップの記述がなければ、各検定はこの1項目だけを未入力として示す。, en: "Where a cap is not described, each check names this one input."}
  for: cap_type
  value: cap_concrete.Fc > 0[N/mm2] if caps_are_listed else false

- define: core/caps-are-listed
  title: {ja: パイルキャップの記載がある, en: The project lists caps}
  for: building
  value: sum(1 for c in caps) > 0

- formula: core/if-described
  title: {ja: パイルキャップの記述がある場合の適用条件, en: A condition that is looked at only once the cap is described}
  of: [condition]
  value: condition if cap_is_described else false

- define: core/in-cap
  title: {ja: パイルキャップの軸で表した杭の位置と縁距離, en: "A pile's place in the cap's own axes, and its edge distances"}
  note: {ja: 柱とパイルキャップの中心は支点にあるものとする。, en: The column and the cap are both centred on the support.}
  for: pile
  steps:
    u: (x - support.x) * cos(rotation) + (y - support.y) * sin(rotation)
    v: (y - support.y) * cos(rotation) - (x - support.x) * sin(rotation)
    ex: cap_length_x / 2 - abs(u)
    ey: cap_length_y / 2 - abs(v)
    clear: {formula: "min(ex, ey) - head_diameter / 2", unit: mm}
    c:
      formula: clear
      scope: [{check: "clear > 0[mm]", reason: {ja: 杭がパイルキャップからはみ出している, en: the pile is not wholly within its cap}}]
    off_column: hypot(u, v) > 1[mm] and (abs(u) > column_x / 2 or abs(v) > column_y / 2)
  examples:  # the cap is turned, so its x axis is the building's y
    - project:
        cap_types: [{id: F, pile_type: P, length_x: 2.8 m, length_y: 1.4 m, piles: [{x: 0.75 m, y: 0 m}]}]
        supports: [{id: S, cap: F, x: 10 m, y: 5 m, rotation: 90 deg}]
        piles: []
      given: {diameter: 0.6 m}
      expect: {u: 0.75 m, ex: 0.65 m, ey: 0.7 m, c: 350 mm}
    - {given: &beside {u: 0.34 m, v: 0.44 m, column_x: 0.7 m, column_y: 0.9 m}, expect: {off_column: false}}
    - {given: {<<: *beside, v: 0.46 m}, expect: {off_column: true}}
    - {given: {u: 1.05 mm, v: 0 m}, expect: {off_column: unknown}}  # only a centred pile needs no column

- define: core/along-cap
  title: {ja: 検討方向の杭の位置, en: A pile's place along the axis being checked}
  for: pile_direction
  steps:
    s: in_cap.u if direction == "x" else in_cap.v
    is_far: s > 1[mm]
    is_near: s < -1[mm]
    lp: abs(s) - (column_x if direction == "x" else column_y) / 2 if is_far or is_near else 0[m]
    beyond: lp > 0[m]
  examples:
    - {given: {s: 1 m, column_x: 0.7 m, column_y: 0.9 m}, at: x, expect: {lp: 0.65 m}}
    - {given: {s: 1.05 mm}, expect: {is_far: true, is_near: false}}
    - {given: {s: -1.05 mm}, expect: {is_far: false, is_near: true}}

- define: core/head-forces
  title: {ja: 杭頭接合部に作用する力, en: Forces on the head joint}
  for: pile_case
  steps:
    M: {formula: head_moment, unit: kN*m}
    Q: {formula: "shear_between(0[m], 0[m])", unit: kN}

- define: core/leaving-cap
  title: {ja: 支点から基礎梁が伸びる向き（パイルキャップの軸）, en: "The way a beam leaves its support, in the cap's own axes"}
  for: beam_end
  steps:
    dx: (sum(e.x for e in beam.beam_ends) - 2 * x) / beam_span
    dy: (sum(e.y for e in beam.beam_ends) - 2 * y) / beam_span
    u: dx * cos(rotation) + dy * sin(rotation)
    v: dy * cos(rotation) - dx * sin(rotation)
  examples:
    - project: {supports: [{id: S, x: 1 m, y: 2 m, rotation: 90 deg}, {id: T, x: 5 m, y: 5 m}], beams: [{id: G, supports: [S, T]}]}
      member: G/1
      expect: {u: 0.6, v: -0.8}

- define: core/at-outer-end
  title: {ja: 基礎梁の外端にあるパイルキャップである, en: The cap is at the outer end of a foundation beam}
  note: {ja: 反対側に続く梁のない基礎梁があるもの。基礎梁の記載がない支点も外端とみなす。, en: "Some beam has none running on opposite it. A support with no beams listed counts too."}
  for: cap
  value: >
    count(beam_ends) == 0 or any(all(e.leaving_cap.u * o.leaving_cap.u + e.leaving_cap.v * o.leaving_cap.v > -0.7 for o in beam_ends)
    for e in beam_ends)
  examples:
    - project: &row
        supports: [{id: S, cap: F, x: 0 m, y: 0 m}, {id: T, cap: F, x: 6 m, y: 0 m}, {id: U, cap: F, x: 12 m, y: 1 m}]
        beams: [{id: G, supports: [S, T]}, {id: H, supports: [T, U]}]
      member: S
      expect: {value: true}
    - {project: *row, member: T, expect: {value: false}}
    - project: {<<: *row, supports: [{id: S, cap: F, x: 0 m, y: 0 m}, {id: T, cap: F, x: 6 m, y: 0 m}, {id: U, cap: F, x: 13.2 m, y: 6.94 m}]}
      member: T
      expect: {value: false}  # the beams turn by 44 degrees
