# What the settlement rules of every pack share. See docs/settlement.md.
- {input: limits.settlement, for: building_level, unit: mm, above: 0 mm, label: {ja: 沈下量の限界値, en: Limit on settlement}}
- {input: limits.differential_settlement, for: building_level, unit: mm, above: 0 mm, label: {ja: 相対沈下量（最大と最小の差）の限界値, en: Limit on the greatest less the least settlement}}
- {input: limits.angular_distortion, for: building_level, above: 0, max: 0.1, label: {ja: 変形角の限界値, en: Limit on angular distortion}}
- {input: limits.tilt, for: building_level, above: 0, max: 0.1, label: {ja: 傾斜角の限界値, en: Limit on tilt}}

- {input: EA, for: pile_type, unit: kN, above: 0 kN, label: {ja: 杭体の軸剛性, en: Axial stiffness of the pile}}
- {input: head_spring, for: pile_type_level, unit: kN/m, above: 0 kN/m, label: {ja: 杭頭の鉛直ばね定数（載荷試験などによる割線剛性）, en: "Secant vertical spring at the head, as from a load test"}}
- input: tip_support
  for: placement
  label: {ja: 杭の支持形式, en: How the pile is supported}
  choices:
    friction: {ja: 摩擦杭・不完全支持杭, en: by friction or on weak ground}
    firm: {ja: 砂層・砂礫層への支持杭, en: on firm sand or gravel}
    rock: {ja: 岩盤・硬質土丹への支持杭, en: on rock or hard mudstone}

- {input: rigid_base, for: boring, unit: m, above: 0 m, label: {ja: それ以深は圧縮しないとみなす深さ, en: Depth below which the ground does not compress}}
- {input: Es, for: layer, unit: kN/m2, above: 0 kN/m2, label: {ja: 即時沈下の計算に用いるヤング係数, en: Young's modulus for immediate settlement}}
- input: poisson
  for: layer
  min: 0
  max: 0.5
  default: 0.3
  label: {ja: ポアソン比, en: Poisson's ratio}
  assumption: {ja: 指定のない地盤のポアソン比は 0.3 とした。, en: A layer with no Poisson's ratio takes 0.3.}
- input: compressible
  for: layer
  type: flag
  fallback: soil_class == "cohesive" or soil == "organic"
  label: {ja: 圧密沈下を計算する層か, en: Whether the layer consolidates}
- {input: e0, for: layer, above: 0, max: 30, label: {ja: 初期間隙比, en: Initial void ratio}}
- {input: Cc, for: layer, above: 0, max: 20, label: {ja: 圧縮指数, en: Compression index}}
- input: Cr
  for: layer
  min: 0
  max: 5
  fallback: 0.114 * Cc
  label: {ja: 再圧縮指数, en: Recompression index}
  assumption: {ja: 指定のない再圧縮指数は 0.114·Cc（慣用値）とした。, en: A layer with no Cr takes the customary 0.114·Cc.}
- {input: pc, for: layer, unit: kN/m2, above: 0 kN/m2, label: {ja: 圧密降伏応力, en: Consolidation yield stress}}

- define: core/section-axial-stiffness
  title: {ja: 断面から求めた杭体の軸剛性, en: Axial stiffness from the sections}
  cite: {ja: RC規準のヤング係数の式（γ = 23 kN/m3）, en: "The AIJ RC standard's modulus, with γ = 23 kN/m3"}
  provenance: unverified
  note: {ja: 最も小さい区間の値を全長に用いる。鉄筋と拡底部は算入しない。, en: The least of the segments holds all the way down. Bars and bells are left out.}
  for: pile_type
  supplies: EA
  when: concrete_weight == "normal"
  value:
    unit: kN
    formula: >
      min((0[kN] if s.section == "steel_pipe" else
      33500[N/mm2] * (23 / 24)**2 * (s.concrete.Fc / 60[N/mm2])**(1 / 3) * s.concrete_area)
      + (205000[N/mm2] * s.pipe.A if s.has_pipe else 0[kN]) for s in segments)
  examples:  # by hand: 33500 × 0.9184 × 0.7937 × 785398; 205000 × π × 11 × 587
    - {given: {method: reverse, diameter: 1 m, concrete: Fc30}, expect: {value: 19178937.55 kN}, tolerance: 0.00000001}
    - {given: {method: driven, diameter: 0.6 m, section: steel_pipe, pipe_thickness: 12 mm}, expect: {value: 4158479.1 kN}, tolerance: 0.0000001}

- define: core/spring-soil
  title: {ja: 周面摩擦ばねの土質区分, en: Class of soil for a shaft spring}
  for: layer
  value: '"gravel" if soil == "gravel" else "sand" if soil_class == "sandy" else "clay"'

- formula: core/shaft-spans
  title: {ja: 杭周面の地盤（N値ごと）, en: "The ground along the shaft, by N-value"}
  value: within(spans, z_head, z_shaft_end)

- formula: core/head-settlement
  title: {ja: 荷重－沈下曲線による杭頭の沈下量（突出部の縮みを含む）, en: "Settlement of the head on a curve, with the shortening above ground"}
  of: [curve]
  value: settlement_within_capacity(curve, axial) + (axial * -z_head / EA if z_head < 0[m] else 0[mm])

- define: core/pile-plan
  title: {ja: 全杭の平面位置, en: Where all the piles stand}
  note: {ja: cap_x と cap_y は各杭が属する杭群の図心。, en: cap_x and cap_y are the centroid of each pile's cap.}
  for: building
  steps:
    n: count(piles)
    x: "[p.x for p in piles]"
    y: "[p.y for p in piles]"
    cap_x: "[p.pile_layout.xg if count(p.cap.piles) >= 2 else p.x for p in piles]"
    cap_y: "[p.pile_layout.yg if count(p.cap.piles) >= 2 else p.y for p in piles]"

- define: core/loaded-plane
  title: {ja: 等価荷重面, en: Equivalent loaded plane}
  cite: {ja: 等価荷重面法の慣用の形, en: The usual form of the equivalent loaded plane}
  provenance: unverified
  note:
    ja: 支持杭は先端、摩擦杭は先端から杭長の 1/3 上に置く。摩擦杭の荷重は杭頭から 1:4 で広げる。幅 B は杭1本あたり。
    en: At the tip, or a third of the length above it for a friction pile, whose load spreads at 1 in 4 from the head. B is for one pile.
  for: placement
  steps:
    L: z_tip - max(z_head, 0[m])
    z: z_tip - L / 3 if tip_support == "friction" else z_tip
    B: sqrt(pi) / 2 * tip_diameter + (2 * (2 / 3 * L) / 4 if tip_support == "friction" else 0[m])
    z_base:
      formula: given_or(rigid_base, max(max(layer.bottom for layer in layers), z_tip + 1[mm]))
      scope:
        - {check: not given(rigid_base) or rigid_base >= z_tip, reason: {ja: rigid_base が杭先端より浅い, en: rigid_base is above the tip}}
  examples:  # by hand: 20 - 18 / 3; 0.886 + 6
    - {given: {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, tip_support: friction}, expect: {z: 14 m, B: 6.886 m}}
    - {given: {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, tip_support: firm, rigid_base: 19 m}, expect: {z: 20 m, z_base: unknown}}
    - {given: {method: reverse, diameter: 1 m, head_depth: -2 m, tip_depth: 21 m, tip_support: friction}, expect: {L: 21 m, z: 14 m}}

- formula: core/under-plane
  title: {ja: 等価荷重面より下の地層, en: The layers under the loaded plane}
  value: within(layers, loaded_plane.z, loaded_plane.z_base)

- define: core/last-layer-continues
  title: {ja: 柱状図の最下層が続くとみなす, en: The last layer of the log goes on}
  for: building
  value: 1
  assumption:
    ja: rigid_base の指定がないボーリングでは、最下層が無限に続くものとして沈下量を求めた。
    en: For settlement, the last layer of a boring with no rigid_base is taken to go on for ever.

- define: core/interaction-settlement
  title: {ja: 他の杭の荷重による即時沈下量, en: Immediate settlement from the other piles' loads}
  cite: {ja: Steinbrenner の近似解（公開プログラム PileDesign の式による）, en: "Steinbrenner's solution, as the program PileDesign gives it"}
  provenance: secondary
  note: {ja: すべての荷重を、着目する杭の等価荷重面と地盤に載せる。, en: Every load is put on this pile's own plane and ground.}
  for: pile_case
  steps:
    H: "[layer.length for layer in under_plane]"
    E: "[layer.Es for layer in under_plane]"
    nu: "[layer.poisson for layer in under_plane]"
    ground: ground_influence(H, E, nu, loaded_plane.B, 0 if given(rigid_base) else last_layer_continues)
    P: "[p.axial for p in building.piles]"
  value:
    formula: settlement_from_others(pile_plan.x, pile_plan.y, P, x, y, axial, ground) if pile_plan.n >= 2 else 0[mm]
    unit: mm
  examples:  # Boussinesq's point load: 3000 × 0.91 / (π × 50000 × 8)
    - project: &pair {piles: [{id: X, type: P, boring: B, x: 0 m, y: 0 m}, {id: Y, type: P, boring: B, x: 8 m, y: 0 m}]}
      given: &elastic {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, tip_support: firm, Es: 50000 kN/m2, axial: 3000 kN}
      expect: {value: 2.172 mm}
      tolerance: 0.003
    - {project: *pair, given: {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, tip_support: firm, axial: 1 kN}, expect: {value: unknown, missing: Es}}
    # Less what the ground below 15 m would give, at R = 17 m: 3000 × 1.3 / (2π × 50000 × 17) × (1.4 + 225 / 289) = 1.591 mm.
    - {project: *pair, given: {<<: *elastic, rigid_base: 35 m}, expect: {value: 0.582 mm}, tolerance: 0.005}
    - {given: *elastic, expect: {value: 0 mm}}

- define: core/clay-under-plane
  title: {ja: 等価荷重面より下の圧密層, en: Compressible layers under the loaded plane}
  for: placement
  scope:
    - check: given(rigid_base) or not any(layer.compressible for layer in layers if count(layer.below) == 0)
      reason: {ja: 柱状図が圧密層の途中で終わっている（rigid_base で下端を指定できる）, en: "the log ends in a compressible layer (see rigid_base)"}
  steps:
    z1: "[c.top - loaded_plane.z for c in under_plane if c.compressible]"
    z2: "[c.bottom - loaded_plane.z for c in under_plane if c.compressible]"
    sigma_1: "[effective_stress(c.top) for c in under_plane if c.compressible]"
    sigma_w: "[effective_stress(clamp(groundwater, c.top, c.bottom)) for c in under_plane if c.compressible]"
    sigma_2: "[effective_stress(c.bottom) for c in under_plane if c.compressible]"
  value: >
    clay_slices(z1, z2, groundwater - loaded_plane.z, sigma_1, sigma_w, sigma_2,
    [c.pc for c in under_plane if c.compressible], [c.Cc for c in under_plane if c.compressible],
    [c.Cr for c in under_plane if c.compressible], [c.e0 for c in under_plane if c.compressible])

- define: core/sustained-consolidation
  title: {ja: 常時荷重による圧密沈下量, en: Consolidation under a permanent load case}
  cite: {ja: e-log p 法と Boussinesq の地中応力の慣用の形, en: "The usual e-log p method, with Boussinesq's stresses"}
  provenance: unverified
  note: {ja: 掘削による除荷と、盛土や地下水位低下による応力は考えない。, en: "Relief by excavation, and stress from fill or a falling water table, are left out."}
  for: pile_case
  when: level == "permanent"
  steps:
    P: {formula: "[p.axial for p in building.piles]", scope: [level == "permanent"]}
  value: {formula: "consolidation_under_piles(pile_plan.x, pile_plan.y, P, x, y, loaded_plane.B, clay_under_plane)", unit: mm}
  examples:
    # A point load 10 m above 0.5 m of clay: Δσ = 3 × 3000 / (2π × 100) = 14.3 on σ = 8.2 × 30 = 246 kN/m2.
    # 500 / 2.5 × (0.1 × log(250 / 246) + 0.8 × log(260.3 / 250)) = 2.94 mm.
    - project: &alone {piles: [{id: X, type: P, boring: B, x: 0 m, y: 0 m}]}
      given: &over_clay
        {method: reverse, diameter: 0.5 m, head_depth: 2 m, tip_depth: 20 m, tip_support: firm, level: permanent, axial: 3000 kN,
         groundwater: 0 m, unit_weight: 18 kN/m3,
         layers: [{bottom: 29.75 m, soil: sand}, {bottom: 30.25 m, soil: clay, e0: 1.5, Cc: 0.8, Cr: 0.1, pc: 250 kN/m2}, {bottom: 40 m, soil: gravel}]}
      expect: {value: 2.94 mm}
      tolerance: 0.005
    - {project: *alone, given: {<<: *over_clay, layers: [{bottom: 40 m, soil: clay}]}, expect: {value: unknown}}
    # Far below the yield stress, with no Cr: 500 / 2.5 × 0.114 × 0.8 × log(260.3 / 246).
    - project: *alone
      given: {<<: *over_clay, soil: sand, layers: [{bottom: 29.75 m}, {bottom: 30.25 m, soil: clay, e0: 1.5, Cc: 0.8, pc: 900 kN/m2}, {bottom: 40 m}]}
      expect: {value: 0.448 mm}
      tolerance: 0.005
