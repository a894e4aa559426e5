# Settlement and tilt of spread footings, for the rules of every pack. See docs/spread.md.
- input: limits.footing_displacement
  for: building_level
  unit: mm
  above: 0 mm
  label: {ja: 直接基礎の水平変位の限界値, en: Limit on the horizontal displacement of a footing}

- parameter: core/rigid-point
  title: {ja: 剛な基礎と沈下量が等しくなる点の中心からの距離（辺長比）, en: "Where a flexible base settles as a rigid one, from the centre over the side"}
  cite: {ja: Grasshoff（1955）の特性点, en: Grasshoff's characteristic point (1955)}
  provenance: unverified
  value: 0.37

- define: core/ground-under-footing
  title: {ja: 基礎底面より下の地盤と、沈下量を求める5点, en: "The ground under a base, and the five points at which it settles"}
  for: footing
  scope:
    - {check: not on_soil_columns, reason: {ja: 改良地盤の沈下量は計算できない, en: settlement of improved ground is not calculated}}
    - {check: not given(rigid_base) or rigid_base > z_base, reason: {ja: rigid_base が基礎底面より深くない, en: rigid_base is not below the base}}
  steps:
    z_end: given_or(rigid_base, max(max(layer.bottom for layer in layers), z_base + 1[mm]))
    dx: rigid_point * length_x
    dy: rigid_point * length_y
    px: "[0[m], -dx, dx, dx, -dx]"
    py: "[0[m], -dy, -dy, dy, dy]"
  examples:
    - {given: {length_x: 2 m, length_y: 3 m, base_depth: 1 m, rigid_base: 5 m}, expect: {dx: 0.74 m, dy: 1.11 m, z_end: 5 m}}

- formula: core/under-base
  title: {ja: 基礎底面より下の地層, en: The layers under a base}
  value: within(layers, z_base, ground_under_footing.z_end)

- define: core/footing-areas
  title: {ja: 沈下を生じさせる載荷面, en: The loaded areas that settle a footing}
  note: {ja: 他の基礎の荷重も、着目する基礎の深さと地盤に載せる。, en: The other footings' loads are put at this one's depth and on its ground.}
  for: footing_case
  scope:
    - {check: count(pile_types) == 0, reason: {ja: 併用基礎の沈下量は計算できない, en: settlement is not calculated for a mixed foundation}}
  value: >
    loaded_areas(length_x, length_y, footing_vertical.P, contact_pressure.ex, contact_pressure.ey,
    [f.centre_x - centre_x for f in building.footings], [f.centre_y - centre_y for f in building.footings],
    [f.length_x for f in building.footings], [f.length_y for f in building.footings], [f.footing_vertical.P for f in building.footings])

- define: core/clay-under-base
  title: {ja: 基礎底面より下の圧密層, en: Compressible layers under a base}
  for: footing
  scope:
    - check: given(rigid_base) or not any(layer.compressible for layer in layers if count(layer.below) == 0)
      reason: {ja: 柱状図が圧密層の途中で終わっている（rigid_base で下端を指定できる）, en: "the log ends in a compressible layer (see rigid_base)"}
  steps:
    z1: "[c.top - z_base for c in under_base if c.compressible]"
    z2: "[c.bottom - z_base for c in under_base if c.compressible]"
    sigma_1: "[effective_stress(c.top) for c in under_base if c.compressible]"
    sigma_w: "[effective_stress(clamp(groundwater, c.top, c.bottom)) for c in under_base if c.compressible]"
    sigma_2: "[effective_stress(c.bottom) for c in under_base if c.compressible]"
  value: >
    clay_slices(z1, z2, groundwater - z_base, sigma_1, sigma_w, sigma_2,
    [c.pc for c in under_base if c.compressible], [c.Cc for c in under_base if c.compressible],
    [c.Cr for c in under_base if c.compressible], [c.e0 for c in under_base if c.compressible])

- define: core/footing-consolidation
  title: {ja: 常時荷重による直接基礎の圧密沈下量, en: Consolidation of a footing under a permanent load case}
  cite: {ja: e-log p 法と Boussinesq の地中応力の慣用の形, en: "The usual e-log p method, with Boussinesq's stresses"}
  provenance: unverified
  note: {ja: 掘削による除荷と浮力は考えない。, en: Relief by excavation and buoyancy are left out.}
  for: footing_case
  scope: [level == "permanent"]
  steps:
    S: {formula: "consolidation_settlement(footing_areas, ground_under_footing.px, ground_under_footing.py, clay_under_base)", unit: mm}
    S_max: {formula: max(S), unit: mm}
    phi: plane_tilt(ground_under_footing.px, ground_under_footing.py, S)
    theta: angular_distortion(ground_under_footing.px, ground_under_footing.py, S)
  examples:
    # A wide load on thin clay: 50 kN/m2 on σ = 8.2 × 2.25 = 18.45. 500 / 2.5 × (0.1 × log(40 / 18.45) + 0.8 × log(68.45 / 40)) = 44.05 mm.
    - project: &pad {reactions: {rows: []}, pile_types: [], piles: [], supports: [{id: S, x: 0 m, y: 0 m}], footings: [{id: F, boring: B, supports: [S]}]}
      given: &wide
        {footing_kind: mat, length_x: 100 m, length_y: 100 m, thickness: 0.5 m, base_depth: 0 m, groundwater: 0 m, level: permanent,
         reactions.includes_cap_weight: true, reaction_N: 500000 kN, unit_weight: 18 kN/m3,
         layers: [{bottom: 2 m, soil: sand}, {bottom: 2.5 m, soil: clay, e0: 1.5, Cc: 0.8, Cr: 0.1, pc: 40 kN/m2}, {bottom: 9 m, soil: gravel}]}
      expect: {S_max: 44.05 mm}
      tolerance: 0.005

- define: core/footing-settlement
  title: {ja: 直接基礎の沈下量・傾斜角・変形角, en: "Settlement, tilt and distortion of one footing"}
  cite: {ja: Steinbrenner の近似解（公開プログラム PileDesign の式による）, en: "Steinbrenner's solution, as the program PileDesign gives it"}
  provenance: secondary
  note:
    ja: 中心と周囲4点の即時沈下に、常時荷重による圧密沈下の最大値を加える。基礎の剛性による均しは考えない。
    en: Immediate settlement at the centre and four points around it, plus the greatest consolidation under a permanent case. The footing's stiffness evens nothing out.
  for: footing_case
  steps:
    H: "[layer.length for layer in under_base]"
    E: "[layer.Es for layer in under_base]"
    nu: "[layer.poisson for layer in under_base]"
    Si:
      formula: >
        immediate_settlement(footing_areas, ground_under_footing.px, ground_under_footing.py, H, E, nu,
        0 if given(rigid_base) else last_layer_continues)
      unit: mm
    consolidates: any(layer.compressible for layer in under_base)
    Sc: {formula: 'max(c.footing_consolidation.S_max for c in cases if c.level == "permanent") if consolidates else 0[mm]', unit: mm}
    S: {formula: max(Si) + Sc, unit: mm}
    S_least: {formula: 'min(Si) + (min(min(c.footing_consolidation.S) for c in cases if c.level == "permanent") if consolidates else 0[mm])', unit: mm}
    phi: >
      plane_tilt(ground_under_footing.px, ground_under_footing.py, Si)
      + (max(c.footing_consolidation.phi for c in cases if c.level == "permanent") if consolidates else 0)
    theta: >
      angular_distortion(ground_under_footing.px, ground_under_footing.py, Si)
      + (max(c.footing_consolidation.theta for c in cases if c.level == "permanent") if consolidates else 0)
  examples:  # the centre of a flexible square on a half-space: 1.122 × 100 × 2 × 0.91 / 20000
    - project: *pad
      given: &sand
        {footing_kind: isolated, length_x: 2 m, length_y: 2 m, thickness: 0.5 m, base_depth: 0.5 m, groundwater: 5 m, level: permanent,
         reactions.includes_cap_weight: true, reaction_N: 400 kN, soil: sand, Es: 20000 kN/m2}
      expect: {S: 10.21 mm, S_least: 7.814 mm, theta: 0.002291}  # four rectangles meet at each point, 1.0465 m from the centre
    - {project: *pad, given: {<<: *sand, soil: clay}, expect: {S: unknown}}
    # 2 m of sand on rock, under 2 × 4 m: Is = 0.3163 by integrating Boussinesq's solution, so 4 × 50 × 0.3163 / 20000.
    - {project: *pad, given: {<<: *sand, length_y: 4 m, rigid_base: 2.5 m}, expect: {S: 3.163 mm}}
    - project: *pad
      given: {<<: *wide, Es: 1e10 kN/m2, footing_consolidation.phi: 0.001, footing_consolidation.theta: 0.002}
      expect: {S: 44.05 mm, S_least: 44.05 mm, phi: 0.001, theta: 0.002}
      tolerance: 0.005

- define: core/spread-distortion
  title: {ja: 直接基礎全体の相対沈下量・変形角・傾斜角, en: "Differential settlement, distortion and tilt of a spread foundation"}
  note:
    ja: 基礎どうしの差と、布基礎・べた基礎（基礎が1つならその基礎）の中での差のうち大きい方をとる。
    en: The greater of what shows between the footings and within a strip, a mat or a footing that stands alone.
  for: building_case
  steps:
    several: count(footings) > 1
    xs: "[f.centre_x for f in footings]"
    ys: "[f.centre_y for f in footings]"
    S: {formula: "[f.footing_settlement.S for f in footings]", unit: mm}
    delta_S:
      formula: max(S) - min(f.footing_settlement.S if f.footing_kind == "isolated" else f.footing_settlement.S_least for f in footings)
      unit: mm
    theta: max(angular_distortion(xs, ys, S) if several else 0, max((f.footing_settlement.theta for f in footings if f.footing_kind != "isolated"), default=0))
    phi: max(plane_tilt(xs, ys, S) if several else 0, max((f.footing_settlement.phi for f in footings if f.footing_kind != "isolated" or not several), default=0))
  examples:  # 10.21 and 20.42 mm, and Boussinesq's 0.91 × P / (π × 20000 × 10) from each other: 1.16 and 0.58 mm
    - project: &pair
        <<: *pad
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 10 m, y: 0 m}]
        footings: [{id: F, boring: B, supports: [S]}, {id: G, boring: B, supports: [T]}]
        reactions: {rows: [{support: S, case: C, N: 400 kN}, {support: T, case: C, N: 800 kN}]}
      given: &pads
        {footing_kind: isolated, length_x: 2 m, length_y: 2 m, thickness: 0.5 m, base_depth: 0.5 m, groundwater: 5 m, level: permanent,
         reactions.includes_cap_weight: true, soil: sand, Es: 20000 kN/m2}
      expect: {delta_S: 9.63 mm, theta: 0.000963, phi: 0.000963}
      tolerance: 0.003
    # Two pads that settle alike: their own tilt is not the building's.
    - {project: {<<: *pair, reactions: {rows: []}}, given: {<<: *pads, reaction_N: 400 kN, reaction_Mx: 50 kN*m}, expect: {phi: 0}}
