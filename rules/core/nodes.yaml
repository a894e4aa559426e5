# A node is a bulge part-way down a cast-in-place pile. See docs/special-methods.md.
- {input: node.depths, for: placement, type: list, unit: m, label: {ja: 節部円筒面の中心の深さ, en: Depth of the middle of each node's cylindrical face}}
- {input: node.diameter, for: pile_type, unit: m, above: 0 m, max: 20 m, label: {ja: 節部径 Dn, en: Diameter Dn of the node}}
- {input: node.face_height, for: pile_type, unit: m, min: 0 m, max: 20 m, label: {ja: 節部の立上り高さ ln, en: Height ln of the node's cylindrical face}}
- {input: node.upper_slope, for: pile_type, unit: deg, above: 0 deg, max: 89 deg, label: {ja: 節部の上傾斜角（杭軸から）, en: "Upper slope of the node, from the pile's axis"}}
- {input: node.lower_slope, for: pile_type, unit: deg, above: 0 deg, max: 89 deg, label: {ja: 節部の下傾斜角（杭軸から）, en: "Lower slope of the node, from the pile's axis"}}

# A method's pack supplies these, and the bearing and uplift checks add them.
- {input: Rn_bearing, key: "-", for: placement, unit: kN, label: {ja: 節部の極限押込み抵抗力, en: Ultimate resistance of the node in compression}}
- {input: Rn_uplift, key: "-", for: placement, unit: kN, label: {ja: 節部の極限引抜き抵抗力, en: Ultimate resistance of the node in uplift}}

- define: core/has-node
  title: {ja: 節付き杭である, en: The pile has a node}
  for: placement
  value: given(node.depths) or given(node.diameter) or given(node.face_height) or given(node.upper_slope) or given(node.lower_slope)

- define: core/node-extent
  title: {ja: 孔口からの節部の深さ, en: Depths of the node in its boring}
  for: placement
  steps:
    d: (node.diameter - diameter) / 2
    z: min(node.depths) + (elevation - datum) if given(datum) else min(node.depths)
    top: z - node.face_height / 2 - d / tan(node.upper_slope)
    bottom: z + node.face_height / 2 + d / tan(node.lower_slope)
  examples:  # by hand: 15 - 0.25 - 0.25 / 0.36397, and 15 + 0.25 + 0.25
    - given: {diameter: 1 m, node.diameter: 1.5 m, node.depths: [15 m], node.face_height: 0.5 m, node.upper_slope: 20 deg, node.lower_slope: 45 deg}
      expect: {top: 14.063 m, bottom: 15.5 m}

- define: core/node-weight
  title: {ja: 支持力から差し引く節部の重量（円柱とみなす）, en: "Weight of a node, as a cylinder, to deduct from a capacity"}
  for: placement
  value: buoyant_weight(pi * (node.diameter**2 - diameter**2) / 4, node_extent.top, node_extent.bottom)
  examples:  # by hand: 0.98175 × 1 × 14.2
    - given: {diameter: 1 m, node.diameter: 1.5 m, node.depths: [15 m], node.face_height: 0.5 m, node.upper_slope: 45 deg, node.lower_slope: 45 deg, groundwater: 2 m}
      expect: {value: 13.941 kN}
    - given: {diameter: 2 m, node.diameter: 3 m, node.depths: [15 m], node.face_height: 1 m, node.upper_slope: 45 deg, node.lower_slope: 45 deg, groundwater: 2 m}
      expect: {value: 111.53 kN}  # 3.927 × 2 × 14.2
