- {input: concrete, for: pile_type, type: concrete, label: {ja: コンクリートの設計基準強度, en: Design strength of the concrete}}
- input: concrete_weight
  for: pile_type
  choices_from: concrete_kind
  default: normal
  label: {ja: コンクリートの種類, en: Kind of concrete}
- {input: quality_factor, for: pile_type, symbol: ξ, above: 0, label: {ja: 施工の品質管理に関する係数 ξ, en: Factor ξ for quality control}}
- {input: placed_in_water, for: pile_type, type: flag, default: true, label: {ja: 水中または泥水中でコンクリートを打設する, en: The concrete is placed in water or slurry}}

- {input: product, for: segment, choices_from: pile_product, label: {ja: 杭の製品名, en: Product from the catalog}}
- input: section
  for: segment
  label: {ja: 杭体の種類（product を指定してもよい）, en: "Kind of section, or give its product"}
  choices:
    rc: {ja: 場所打ちRC, en: cast-in-place RC}
    steel_pipe_concrete: {ja: 場所打ち鋼管コンクリート, en: cast-in-place steel-pipe-concrete}
    phc: {ja: PHC, en: PHC}
    prc: {ja: PRC, en: PRC}
    sc: {ja: SC, en: SC}
    steel_pipe: {ja: 鋼管, en: steel pipe}
- {input: length, for: segment, unit: m, above: 0 m, label: {ja: 区間の長さ, en: Length of the segment}}
- input: diameter
  for: segment
  unit: m
  min: 50 mm
  max: 20 m
  label: {ja: 区間の径, en: Diameter of the segment}
  fallback: enlarged_head.diameter if has_enlarged_head and below_head < enlarged_head.length else pile_type.diameter
- {input: concrete, for: segment, type: concrete, fallback: pile_type.concrete.Fc, label: {ja: コンクリートの設計基準強度, en: Design strength of the concrete}}
- {input: wall_thickness, for: segment, unit: mm, above: 0 mm, max: 1 m, label: {ja: 既製コンクリート杭の肉厚（SC杭は鋼管を含む）, en: "Wall of a precast concrete pile, with an SC pile's pipe"}}
- {input: prestress, for: segment, unit: N/mm2, min: 0 N/mm2, max: 30 N/mm2, label: {ja: 有効プレストレス, en: Effective prestress}}
- {input: tendon_area, for: segment, unit: mm2, above: 0 mm2, label: {ja: PC鋼材の全断面積, en: Total area of the tendons}}
- {input: tendon_circle, for: segment, unit: mm, above: 0 mm, label: {ja: PC鋼材の配置直径, en: Diameter through the tendons}}
- {input: spiral.diameter, for: segment, unit: mm, above: 0 mm, max: 30 mm, label: {ja: らせん筋の径, en: Diameter of the spiral wire}}
- {input: spiral.pitch, for: segment, unit: mm, above: 0 mm, label: {ja: らせん筋のピッチ, en: Pitch of the spiral}}
- {input: spiral.strength, for: segment, unit: N/mm2, above: 0 N/mm2, max: 2000 N/mm2, label: {ja: らせん筋の規格降伏点, en: Specified yield point of the spiral}}
- {input: pipe_thickness, for: segment, unit: mm, above: 0 mm, max: 40 mm, label: {ja: 鋼管の板厚（腐食しろを含む）, en: "Thickness of the pipe, before corrosion"}}
- {input: pipe_grade, for: segment, choices_from: pipe_steel, label: {ja: 鋼管の種別, en: Grade of the pipe}}
- input: corrosion
  for: segment
  unit: mm
  min: 0 mm
  default: 1 mm
  label: {ja: 鋼管の腐食しろ（外面）, en: Corrosion allowance on the pipe's outer face}
  assumption: {ja: 指定のない鋼管の腐食しろは、外面 1 mm とした。, en: A pipe with no corrosion allowance is taken to lose 1 mm from its outer face.}
- {input: main_bars, for: segment, type: bars, choices_from: bar, label: {ja: 主筋, en: Main bars}}
- {input: main_grade, for: segment, choices_from: bar_steel, label: {ja: 主筋の種別, en: Grade of the main bars}}
- {input: hoops, for: segment, type: hoops, choices_from: bar, label: {ja: 帯筋, en: Hoops}}
- {input: hoop_grade, for: segment, choices_from: bar_steel, label: {ja: 帯筋の種別, en: Grade of the hoops}}
- {input: cover, for: segment, unit: mm, above: 0 mm, max: 1 m, label: {ja: かぶり厚さ（帯筋の外側まで）, en: Cover to the outside of the hoops}}
- input: bar_circle
  for: segment
  unit: mm
  above: 0 mm
  label: {ja: 主筋の配置直径, en: Diameter through the main bars}
  fallback:
    formula: diameter - 2 * (cover + bar[hoops.size].size) - bar[main_bars.size].size
    scope:
      - {check: "given_or(bar_layers, 1) == 1", reason: {ja: 多段配筋では bar_circle の指定が必要, en: bars in several layers need their bar_circle}}
- {input: high_strength_hoops, for: segment, type: flag, default: false, label: {ja: 帯筋が高強度せん断補強筋である, en: The hoops are high-strength shear bars}}
- {input: hoop_yield, for: segment, unit: N/mm2, above: 0 N/mm2, max: 1300 N/mm2, label: {ja: 帯筋の規格降伏点, en: Specified yield point of the hoops}}
- {input: lap_length, for: segment, unit: mm, min: 0 mm, label: {ja: 主筋の重ね継手長さ, en: Lap length of the main bars}}
- input: splice
  for: segment
  choices:
    lap: {ja: 重ね継手, en: lap}
    mechanical: {ja: 機械式継手, en: mechanical}
    welded: {ja: 圧接・溶接継手, en: welded}
    none: {ja: 継手なし, en: none}
  default: lap
  label: {ja: 主筋の継手の種類, en: How the main bars are spliced}
- {input: bundle, for: segment, type: count, min: 1, label: {ja: 主筋1束の本数, en: Main bars in one bundle}}
- {input: bar_layers, for: segment, type: count, min: 1, label: {ja: 主筋の段数, en: Layers of main bars}}

- define: core/cast-in-place-section
  title: {ja: 場所打ち杭は、鋼管の指定がなければRC断面とする, en: A cast-in-place pile is of RC unless it has a pipe}
  for: segment
  supplies: section
  when: cast_in_place and not given(product)
  value: '"steel_pipe_concrete" if given(pipe_thickness) else "rc"'

- define: core/is-rc
  title: {ja: 場所打ちRCの区間である, en: The segment is of cast-in-place RC}
  for: segment
  value: (cast_in_place or given(section)) and section == "rc"

- define: core/below-head
  title: {ja: 杭頭から区間上端までの距離, en: Distance from the pile head to the top of the segment}
  for: segment
  value: sum(upper.length for upper in above)

- define: core/reach
  title: {ja: 杭頭から区間下端までの距離, en: Distance from the pile head to the bottom of the segment}
  note: {ja: 最後の区間は、その符号で最も長い杭の先端まで。, en: The last segment reaches the tip of the longest pile of its type.}
  for: segment
  value: below_head + length if given(length) or count(below) > 0 else max(each.tip_depth - each.head_depth for each in placements)
  examples:
    - {given: {head_depth: 2 m, tip_depth: 20 m, segments: [{length: 5 m}, {}]}, member: P/2, expect: {value: 18 m}}

- define: core/main-bar-area
  title: {ja: 主筋の全断面積, en: Total area of the main bars}
  for: segment
  value: main_bars.count * bar[main_bars.size].area

- define: core/hoop-yield-of-grade
  title: {ja: 種別による帯筋の規格降伏点, en: Yield point of the hoops' grade}
  for: segment
  supplies: hoop_yield
  unsafe: higher
  when: not high_strength_hoops
  value: bar_steel[hoop_grade].yield
  examples:
    - {given: {hoop_grade: SD345}, expect: {value: 345 N/mm2}}

- define: core/is-cast
  title: {ja: 場所打ちの区間である, en: The segment is cast in place}
  for: segment
  value: section in ("rc", "steel_pipe_concrete")

- define: core/is-prestressed
  title: {ja: PHC・PRCの区間である, en: The segment is PHC or PRC}
  for: segment
  value: section in ("phc", "prc")

- define: core/is-hollow-concrete
  title: {ja: 中空の既製コンクリート杭の区間である, en: The segment is of hollow precast concrete}
  for: segment
  value: section in ("phc", "prc", "sc")

- define: core/has-pipe
  title: {ja: 鋼管のある区間である, en: The segment has a steel pipe}
  for: segment
  value: section in ("steel_pipe_concrete", "sc", "steel_pipe")

- define: core/has-bars
  title: {ja: 主筋のある区間である, en: The segment has main bars}
  for: segment
  value: section in ("rc", "prc") or (section == "steel_pipe_concrete" and given(main_bars.count))

- define: core/bore
  title: {ja: 中空部の径, en: Diameter of the hollow}
  for: segment
  scope:
    - check: not given(product) or (section == pile_product[product].section and diameter == pile_product[product].diameter)
      reason: {ja: section または diameter が product と一致しない, en: the section or diameter is not that of the product}
    - check: given(diameter) or given(product) or not has_enlarged_head or below_head >= enlarged_head.length or reach <= enlarged_head.length
      reason: {ja: 区間の途中で径が変わる（拡頭部の下端で区間を分ける）, en: the diameter changes within the segment; split it where the enlarged head ends}
  value: diameter - 2 * wall_thickness if is_hollow_concrete else diameter - 2 * pipe_thickness if section == "steel_pipe" else 0[mm]
  examples:
    - {given: {product: PHC 600 B}, expect: {value: 420 mm}}
    - {given: {product: PHC 600 B, section: prc}, expect: {value: unknown}}
    - {given: {segments: [{product: PHC 600 B, diameter: 700 mm}]}, expect: {value: unknown}}
    - {given: &head {method: reverse, enlarged_head.diameter: 1.2 m, enlarged_head.length: 6 m, segments: [{length: 6 m}, {}]}, expect: {value: 0 mm}}
    - {given: {<<: *head, segments: [{length: 7 m}, {}]}, expect: {value: unknown}}

- define: core/concrete-diameter
  title: {ja: コンクリート部分の外径, en: Outer diameter of the concrete}
  for: segment
  value: diameter - 2 * pipe_thickness if has_pipe else diameter

- define: core/concrete-area
  title: {ja: コンクリートの断面積（鉄筋・PC鋼材を差し引かない）, en: "Area of the concrete, with no deduction for bars or tendons"}
  for: segment
  value: {formula: pi * (concrete_diameter**2 - bore**2) / 4, unit: mm2}
  examples:  # by hand: π/4 × (600² - 420²); π/4 × (582² - 420²)
    - {given: {product: phc-600-b}, expect: {value: 144199 mm2}}
    - {given: {product: SC 600x9}, expect: {value: 127489 mm2}}
    - {given: {method: reverse, diameter: 1 m}, expect: {value: 785398 mm2}}

- define: core/pipe
  title: {ja: 腐食しろを除いた鋼管の断面, en: The pipe's section after corrosion}
  for: segment
  scope:
    - {check: corrosion < pipe_thickness, reason: {ja: 腐食しろが板厚以上である, en: corrosion takes the whole wall}}
  steps:
    D: {formula: diameter - 2 * corrosion, unit: mm}
    t: pipe_thickness - corrosion
    A: {formula: pi * t * (D - t), unit: mm2}
    I: {formula: pi * (D**4 - (D - 2 * t)**4) / 64, unit: mm4}
  examples:  # by hand: π × 11 × 587; π/64 × (598⁴ - 576⁴)
    - {given: {product: SP 600x12}, expect: {A: 20285 mm2, I: 8.740e8 mm4}}

- define: core/concrete-range
  title: {ja: 杭の全区間での Fc の範囲, en: Range of Fc over a pile's segments}
  for: pile_type
  steps:
    least: min((each.concrete.Fc for each in segments), default=concrete.Fc)
    greatest: max((each.concrete.Fc for each in segments), default=concrete.Fc)
  examples:
    - {given: {concrete: Fc27, segments: [{length: 5 m, concrete: Fc45}, {}]}, expect: {least: 27 N/mm2, greatest: 45 N/mm2}}
