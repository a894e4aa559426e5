# A basement wall under earth and water pressure. See docs/beams.md.
- {input: thickness, for: wall, unit: mm, above: 0 mm, max: 10 m, label: {ja: 壁厚, en: Thickness of the wall}}
- {input: concrete, for: wall, type: concrete, label: {ja: コンクリートの設計基準強度, en: Design strength of the concrete}}
- {input: concrete_weight, for: wall, choices_from: concrete_kind, default: normal, label: {ja: コンクリートの種類, en: Kind of concrete}}
- {input: vertical_bars, for: wall, type: hoops, choices_from: bar, label: {ja: 縦筋（片面あたり、少ない方）, en: Vertical bars of the lighter face}}
- {input: horizontal_bars, for: wall, type: hoops, choices_from: bar, label: {ja: 横筋（片面あたり、少ない方）, en: Horizontal bars of the lighter face}}
- {input: bar_layers, for: wall, type: count, min: 1, max: 2, label: {ja: 配筋（シングルは 1、ダブルは 2）, en: "Layers of bars: 1 at the centre, or 2 at the faces"}}
- {input: main_grade, for: wall, choices_from: bar_steel, label: {ja: 鉄筋の種別, en: Grade of the bars}}
- {input: cover, for: wall, unit: mm, above: 0 mm, max: 1 m, label: {ja: かぶり厚さ, en: Cover to the outermost bars}}
- input: splice
  for: wall
  default: lap
  label: {ja: 鉄筋の継手の種類, en: How the bars are spliced}
  choices:
    lap: {ja: 重ね継手, en: lap}
    mechanical: {ja: 機械式継手, en: mechanical}
    welded: {ja: 圧接・溶接継手, en: welded}
    none: {ja: 継手なし, en: none}
- {input: lap_length, for: wall, unit: mm, min: 0 mm, label: {ja: 鉄筋の重ね継手長さ, en: Lap length of the bars}}
- {input: top_depth, for: wall, unit: m, label: {ja: 上端の支点の深さ（地上は負）, en: "Depth of the top support, negative above ground"}}
- {input: base_depth, for: wall, unit: m, label: {ja: 下端の支点の深さ, en: Depth of the bottom support}}
- {input: propped, for: wall, type: flag, default: false, label: {ja: 上端が床で支持されているか, en: Whether a floor props the top}}
- {input: surcharge, for: wall, unit: kN/m2, min: 0 kN/m2, label: {ja: 地表面の上載荷重, en: Surcharge on the ground surface}}
- input: earth_pressure_coefficient
  for: wall
  min: 0.2
  max: 3
  fallback: at_rest_coefficient
  label: {ja: 土圧係数, en: Coefficient of earth pressure}
  assumption: {ja: 指定のない地下外壁の土圧係数は、水平な地盤の静止土圧の慣用値とした。, en: A wall with no coefficient takes the customary at-rest value for level ground.}

- parameter: core/at-rest-coefficient
  title: {ja: 静止土圧係数, en: Coefficient of earth pressure at rest}
  cite: {ja: 慣用値, en: Customary value}
  provenance: unverified
  value: 0.5
  adjust: higher

- formula: core/wall-pressure
  title: {ja: 深さ z の土圧と水圧, en: Earth and water pressure at depth z}
  of: [z]
  value:
    formula: earth_pressure_coefficient * (effective_stress(max(z, 0[m])) + surcharge) + water_unit_weight * max(z - groundwater, 0[m])
    unit: kN/m2

- formula: core/wall-bulge
  title: {ja: 上下端を結ぶ直線を超える深さ z の圧力, en: Pressure at depth z above the straight line between the wall's ends}
  of: [z, z1, z2]
  value: wall_pressure(z) - (wall_pressure(z1) * (z2 - z) + wall_pressure(z2) * (z - z1)) / (z2 - z1)

- define: core/wall-forces
  title: {ja: 地下外壁の応力と断面諸元（幅 1 m）, en: Forces and section on 1 m of a basement wall}
  note:
    ja: 下端固定の鉛直方向の一方向版とし、圧力は実際の分布を包む直線分布とする。最大モーメントを両面の鉄筋に対して用いる。
    en: The wall spans vertically from a fixed base, under a linear pressure that nowhere falls below the real one. The greatest moment is held against either face.
  for: wall
  scope:
    - {check: base_depth > top_depth, reason: {ja: 下端は上端より深いこと, en: the base must lie below the top}}
    - {check: concrete_weight == "normal", reason: {ja: 軽量コンクリートの壁の強度は算定しない, en: the strength of a lightweight concrete wall is not computed}}
  steps:
    shift: elevation - datum if given(datum) else 0[m]
    h: base_depth - top_depth
    z_top: top_depth + shift
    z_base: base_depth + shift
    bulge:
      formula: >
        max(wall_bulge(clamp(groundwater, z_top, z_base), z_top, z_base), 0[kN/m2],
        max((wall_bulge(each.bottom, z_top, z_base) for each in layers if z_top < each.bottom < z_base), default=0[kN/m2]))
      unit: kN/m2
    p_top: wall_pressure(z_top) + bulge
    p_base: wall_pressure(z_base) + bulge
    M: {formula: "1[m] * h**2 * (p_top / 8 + (p_base - p_top) / 15 if propped else p_top / 2 + (p_base - p_top) / 6)", unit: kN*m}
    Q: {formula: "1[m] * h * (5 / 8 * p_top + 0.4 * (p_base - p_top) if propped else (p_top + p_base) / 2)", unit: kN}
    d:
      formula: thickness - cover - bar[horizontal_bars.size].size - bar[vertical_bars.size].size / 2 if bar_layers == 2 else thickness / 2
      unit: mm
      scope: [{check: "thickness > 2 * (cover + bar[horizontal_bars.size].size)", reason: {ja: 鉄筋が壁厚に納まらない, en: the bars do not fit in the thickness}}]
    at: {formula: "1[m] * bar[vertical_bars.size].area / vertical_bars.spacing", unit: mm2}
  examples:  # by hand: 0.5 × 10; 0.5 × (54 - 19.6 + 10) + 19.6; 9 × (5 / 8 + 36.8 / 15); 3 × (3.125 + 14.72); 9 × (2.5 + 36.8 / 6)
    - given: &wall
        {layers: [{bottom: 10 m, unit_weight: 18 kN/m3}], groundwater: 1 m, surcharge: 10 kN/m2, top_depth: 0 m, base_depth: 3 m, propped: true}
      expect: {p_top: 5 kN/m2, p_base: 41.8 kN/m2, M: 27.705 kN*m, Q: 53.535 kN}
    - {given: {<<: *wall, propped: false}, expect: {M: 77.7 kN*m, Q: 70.2 kN}}
    # A heavy layer over a light one, dry: 0, 11 and 24 at 0, 1 and 3 m, so the line is raised by 11 - 8.
    - given: {<<: *wall, layers: [{bottom: 1 m, unit_weight: 22 kN/m3}, {bottom: 10 m, unit_weight: 13 kN/m3}], groundwater: 9 m, surcharge: 0 kN/m2}
      expect: {p_top: 3 kN/m2, p_base: 27 kN/m2}
    # With a coefficient of 2 the slope falls at the water table: 20, 56 and 108.4, so the line is raised by 56 - 49.467.
    - {given: {<<: *wall, earth_pressure_coefficient: 2}, expect: {bulge: 6.533 kN/m2}}
    - {given: &thin {<<: *wall, thickness: 130 mm, cover: 50 mm, horizontal_bars: D13@200, bar_layers: 1}, expect: {d: 65 mm}}
    - {given: {<<: *thin, thickness: 126 mm}, expect: {d: unknown}}
