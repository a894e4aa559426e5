# Figures of the superstructure and of its analysis, which no part of the product derives.
- input: building.required_capacity
  for: building_direction
  unit: kN
  above: 0 kN
  label: {ja: 1階の必要保有水平耐力, en: Required lateral capacity of the first storey}
- input: building.lateral_capacity
  for: building_direction
  unit: kN
  above: 0 kN
  label: {ja: 1階の保有水平耐力, en: Actual lateral capacity of the first storey}
- input: performance.raised_capacity
  for: building
  type: flag
  label: {ja: 必要保有水平耐力を上回る耐震性能を目標とするか, en: Whether the target is above the required lateral capacity}

- define: core/superstructure-shear
  title: {ja: 荷重ケースの1階の層せん断力, en: First-storey shear of a load case}
  for: building_case
  value: foundation_shear.Q_above - foundation_inertia if reactions.includes_inertia else foundation_shear.Q_above
  examples:  # by hand: 4600 - 0.3 × 2000
    - {given: &major {level: level2, base_shear: 4600 kN}, expect: {value: 4600 kN}}
    - project: &table {reactions: {rows: []}}
      given: {<<: *major, reactions.includes_inertia: true, underground_coefficient: 0.3, building.underground_weight: 2000 kN}
      expect: {value: 4000 kN}

- define: core/load-axis
  title: {ja: 荷重ケースの加力軸, en: Axis along which a load case acts}
  note: {ja: 方向が分からないケースは、両方向を代表するものとする。, en: A case that shows no direction stands for both.}
  for: building_case
  value: >
    ("x" if load_direction in ("x", "+x", "-x") else "y") if given(load_direction)
    else "both" if not (foundation_shear.has_Qx or foundation_shear.has_Qy)
    else "x" if abs(foundation_shear.Qx_above) >= abs(foundation_shear.Qy_above) else "y"
  examples:
    - {given: {load_direction: -y}, expect: {value: y}}
    - {project: *table, given: {reaction_Qx: 300 kN}, expect: {value: x}}

- define: core/stands-for-both-axes
  title: {ja: 荷重ケースがX・Y両方向を代表する, en: The load case stands for both x and y}
  for: building_case
  value: load_axis == "both"
  assumption:
    ja: 加力方向が分からない地震時の荷重ケースは、X・Y両方向を代表するものとした。
    en: An earthquake case that shows no direction is taken to stand for both x and y.

- define: core/is-level2-earthquake
  title: {ja: この方向のレベル2地震の荷重ケースである, en: The load case is a level 2 earthquake in this direction}
  for: building_case_direction
  value: level == "level2" and is_seismic_case and (stands_for_both_axes if load_axis == "both" else load_axis == direction)

- define: core/level2-shear
  title: {ja: レベル2地震時の1階の設計用層せん断力, en: First-storey design shear in the level 2 earthquake}
  note: {ja: その方向のケースのうち最小の値とする。, en: The least of the cases in that direction.}
  for: building_direction
  scope:
    - check: any(c.is_level2_earthquake for c in cases)
      reason: {ja: この方向のレベル2地震の荷重ケースがない, en: there is no level 2 earthquake case in this direction}
  value: min(c.superstructure_shear for c in cases if c.is_level2_earthquake)
  examples:
    - project: &cases
        load_cases:
          - {id: A, level: level1, direction: x, base_shear: 2000 kN}
          - {id: B, level: level2, direction: +x, base_shear: 4600 kN}
          - {id: C, level: level2, direction: -x, base_shear: 4400 kN}
      at: x
      expect: {value: 4400 kN}
    - {project: *cases, at: y, expect: {value: unknown}}

- define: core/level2-underground-coefficient
  title: {ja: レベル2の地下部分の水平震度, en: Seismic coefficient below ground at level 2}
  for: building
  value: max(each.underground_coefficient for each in levels if each.level == "level2")

# What decides whether a question applies.
- {input: site.sloping, for: building, type: flag, label: {ja: 敷地が傾斜地盤にあるか, en: Whether the site is on sloping ground}}
- input: site.improvement
  for: building
  label: {ja: 地盤改良, en: Ground improvement}
  choices:
    none: {ja: なし, en: none}
    cement_mixing: {ja: セメント系固化材による深層混合処理, en: deep mixing with cement}
    other: {ja: その他の工法, en: another method}
    both: {ja: 深層混合処理とその他の工法, en: deep mixing and another method}
- input: footing_kind
  key: kind
  for: footing
  label: {ja: 直接基礎の形式, en: Kind of spread foundation}
  choices:
    isolated: {ja: 独立フーチング基礎, en: isolated footing}
    strip: {ja: 布基礎, en: strip footing}
    mat: {ja: べた基礎, en: mat}
- {input: plate_test, for: footing, unit: kN/m2, above: 0 kN/m2, label: {ja: 平板載荷試験による極限支持力度, en: Ultimate pressure in a plate loading test}}
- {input: depth, for: beam, unit: mm, above: 0 mm, max: 20 m, label: {ja: 基礎梁のせい, en: Depth of the foundation beam}}
