- input: method
  for: pile_type
  label: {ja: 施工法, en: Construction method}
  choices:
    earth_drill: {ja: アースドリル, en: earth drill}
    all_casing: {ja: オールケーシング, en: all casing}
    reverse: {ja: リバース, en: reverse circulation}
    caisson: {ja: 深礎, en: hand-dug caisson}
    cement_milk: {ja: セメントミルク, en: cement milk}
    preboring: {ja: プレボーリング, en: preboring}
    inner_excavation: {ja: 中掘り, en: inner excavation}
    rotary: {ja: 回転貫入, en: rotary}
    driven: {ja: 打込み, en: driven}
- {input: diameter, for: pile_type, unit: m, min: 50 mm, max: 20 m, label: {ja: 軸部径, en: Shaft diameter}}
- {input: head_depth, for: placement, unit: m, label: {ja: 杭頭深さ, en: Depth of the head}}
- {input: tip_depth, for: placement, unit: m, max: 300 m, label: {ja: 杭先端深さ, en: Depth of the tip}}
- {input: bell.diameter, for: pile_type, unit: m, above: 0 m, max: 20 m, label: {ja: 拡底部の施工径, en: Built diameter of the bell}}
- {input: bell.effective_diameter, for: pile_type, unit: m, above: 0 m, max: 20 m, label: {ja: 拡底部の有効径, en: Effective diameter of the bell}}
- {input: bell.height, for: pile_type, unit: m, above: 0 m, label: {ja: 拡底部の高さ, en: Height of the bell}}
- {input: enlarged_head.diameter, for: pile_type, unit: m, above: 0 m, max: 20 m, label: {ja: 拡頭部の径, en: Diameter of the enlarged head}}
- {input: enlarged_head.length, for: pile_type, unit: m, above: 0 m, label: {ja: 拡頭部の長さ, en: Length of the enlarged head}}
- {input: wing_diameter, for: pile_type, unit: m, above: 0 m, max: 20 m, label: {ja: 回転貫入杭の羽根の有効径, en: Effective diameter of a rotary pile's wing}}
- {input: open_tip, for: pile_type, type: flag, default: false, label: {ja: 開端杭か, en: Whether a driven pile's tip is open}}
- {input: plugging, for: pile_type, symbol: η, above: 0, max: 1, label: {ja: 先端の閉塞効率 η, en: Plugging factor η of the tip}}
- {input: effective_weight, for: placement, unit: kN, label: {ja: 浮力を差し引いた杭の自重, en: Weight of the pile less buoyancy}}

- {input: x, for: pile, unit: m, label: {ja: X座標, en: x coordinate}}
- {input: y, for: pile, unit: m, label: {ja: Y座標, en: y coordinate}}
- {input: x, for: support, unit: m, label: {ja: X座標, en: x coordinate}}
- {input: y, for: support, unit: m, label: {ja: Y座標, en: y coordinate}}
- {input: rotation, for: support, unit: deg, default: 0 deg, label: {ja: キャップの回転角（反時計回り）, en: Anticlockwise turn of the cap}}

- define: core/cast-in-place
  title: {ja: 場所打ち杭である, en: The pile is cast in place}
  for: pile_type
  value: method in ("earth_drill", "all_casing", "reverse", "caisson")

- define: core/belled
  title: {ja: 拡底杭である, en: The pile has a bell}
  for: pile_type
  value: given(bell.diameter) or given(bell.effective_diameter) or given(bell.height)

- define: core/has-enlarged-head
  title: {ja: 拡頭杭である, en: The pile has an enlarged head}
  for: pile_type
  value: given(enlarged_head.diameter) or given(enlarged_head.length)

- define: core/head-diameter
  title: {ja: 杭頭部の径, en: Diameter at the head}
  for: pile_type
  value: enlarged_head.diameter if has_enlarged_head else diameter

- define: core/tip-diameter
  title: {ja: 杭先端の有効径, en: Effective diameter of the tip}
  for: pile_type
  value:
    formula: bell.effective_diameter if belled else given_or(wing_diameter, diameter)
    scope:
      - check: (cast_in_place or not belled) and (method == "rotary" or not given(wing_diameter))
        reason: {ja: 拡底は場所打ち杭、羽根は回転貫入杭に限る, en: "only a cast-in-place pile has a bell, and only a rotary pile a wing"}
  examples:
    - {given: {method: rotary, diameter: 400 mm, wing_diameter: 800 mm}, expect: {value: 0.8 m}}
    - {given: {method: earth_drill, diameter: 1.5 m, bell.diameter: 2.4 m}, expect: {value: unknown, missing: bell.effective_diameter}}
    - {given: {method: driven, diameter: 0.5 m, bell.effective_diameter: 1 m}, expect: {value: unknown}}

- define: core/tip-plugging
  title: {ja: 先端の閉塞効率, en: Plugging factor of the tip}
  for: pile_type
  value: plugging if method == "rotary" or (method == "driven" and (open_tip or given(plugging))) else 1

- define: core/z-head
  title: {ja: 孔口からの杭頭深さ, en: Depth of the head in its boring}
  for: placement
  value: head_depth + (elevation - datum) if given(datum) else head_depth

- define: core/z-tip
  title: {ja: 孔口からの杭先端深さ, en: Depth of the tip in its boring}
  for: placement
  value: tip_depth + (elevation - datum) if given(datum) else tip_depth
  examples:  # the boring starts 1.5 m above the datum
    - {given: {tip_depth: 20 m, datum: 10 m, elevation: 11.5 m}, expect: {value: 21.5 m}}
    - {given: {tip_depth: 20 m, datum: 10 m}, expect: {value: unknown, missing: elevation}}

- define: core/z-shaft-end
  title: {ja: 周面摩擦を考える下端の深さ, en: Depth at which shaft friction ends}
  for: placement
  value: z_tip - bell.height if belled else z_tip

- formula: core/shaft
  title: {ja: 杭周面の地層, en: The layers along the shaft}
  value: within(layers, z_head, z_shaft_end)

- formula: core/at-tip
  title: {ja: 杭先端直下の地層, en: The layer just under the tip}
  value: within(layers, z_tip, z_tip + 1[mm])

- formula: core/mean-n
  name: mean_N
  title: {ja: 深さ範囲の平均N値（長さで重み付け）, en: Mean N by length over a depth range}
  of: [top, bottom]
  value: sum(span.n_value * span.length for span in within(spans, top, bottom)) / (bottom - top)

- formula: core/buoyant-weight
  title: {ja: 浮力を差し引いたコンクリート柱の重量, en: Weight of a concrete column less buoyancy}
  of: [area, top, bottom]
  value: >
    area * (concrete_kind[pile_type.concrete_weight].unit_weight * (bottom - top)
    - water_unit_weight * (bottom - clamp(groundwater, top, bottom)))

- define: core/shaft-weight
  title: {ja: 場所打ち杭の自重（軸部径、浮力を差し引く）, en: "Weight of a cast-in-place pile on its shaft diameter, less buoyancy"}
  for: placement
  supplies: effective_weight
  unsafe: higher
  when: cast_in_place
  value: buoyant_weight(pi * diameter**2 / 4, z_head, z_tip)
  examples:  # by hand: 0.7854 × (24 × 20 - 9.8 × 17)
    - given: {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 22 m, groundwater: 5 m}
      expect: {value: 246.1 kN}
    - {given: {method: reverse, diameter: 2 m, head_depth: 2 m, tip_depth: 12 m, groundwater: 15 m}, expect: {value: 754.0 kN}}  # π × 24 × 10

- define: core/holding-weight
  title: {ja: 引抜き抵抗に算入する杭の自重, en: Weight that resists uplift}
  for: placement
  note: {ja: 入力値は、軸部径の中実なコンクリート柱の重量までしか算入しない。, en: A given weight counts only up to that of a solid concrete shaft.}
  value: >
    (min(effective_weight, shaft_weight) if given(effective_weight) else shaft_weight) if cast_in_place else
    min(effective_weight, concrete_kind["normal"].unit_weight * pi * diameter**2 / 4 * (z_tip - z_head))
    if given(effective_weight) else weight_left_out
  examples:  # by hand: 24 × 0.19635 × 10
    - {given: &heavy {method: driven, diameter: 0.5 m, head_depth: 0 m, tip_depth: 10 m, effective_weight: 5000 kN}, expect: {value: 47.12 kN}}
    - {given: {<<: *heavy, method: reverse}, expect: {value: unknown, missing: groundwater}}

- define: core/weight-left-out
  title: {ja: 自重が不明な既製杭, en: A precast or steel pile of unknown weight}
  for: building
  value: 0[kN]
  assumption:
    ja: effective_weight の指定がない既製杭・鋼管杭は、自重を引抜き抵抗に算入していない。
    en: The weight of a precast or steel pile with no effective_weight is left out of its uplift resistance.

- define: core/deducted-weight
  title: {ja: 支持力から差し引く杭の自重, en: Weight deducted from a capacity}
  note: {ja: 拡底部と拡頭部は、安全側に円柱として算入する。, en: "A bell and an enlarged head count as cylinders, on the safe side."}
  for: placement
  steps:
    W_bell: buoyant_weight(pi * (bell.diameter**2 - diameter**2) / 4, z_shaft_end, z_tip) if belled else 0[kN]
    W_head: >
      buoyant_weight(pi * (head_diameter**2 - diameter**2) / 4, z_head, z_head + enlarged_head.length)
      if has_enlarged_head else 0[kN]
  value: >
    given_or(effective_weight, effective_weight + W_bell + W_head + node_weight if given(node.depths) else effective_weight + W_bell + W_head)
  examples:  # by hand: 246.1 + (3.1416 - 0.7854) × 2 × 14.2
    - given: {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 22 m, groundwater: 5 m, bell.diameter: 2 m, bell.height: 2 m}
      expect: {value: 313.1 kN}
    # Above the water: π × (9 - 4) / 4 × 24 over 2 m of bell, and over 3 m of head.
    - {given: &dry {method: reverse, diameter: 2 m, head_depth: 2 m, tip_depth: 12 m, groundwater: 15 m}, expect: {W_bell: 0 kN, W_head: 0 kN}}
    - given: {<<: *dry, bell.diameter: 3 m, bell.height: 2 m, enlarged_head.diameter: 3 m, enlarged_head.length: 3 m}
      expect: {W_bell: 188.5 kN, W_head: 282.7 kN, value: 1225.2 kN}
