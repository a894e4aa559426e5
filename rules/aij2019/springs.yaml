- input: analysis.subgrade
  for: building
  choices: [aij2019, aij2001, jsca2000]
  default: aij2019
  label: {ja: 水平地盤反力係数の算定式, en: Formula for the subgrade coefficient}

- input: group_size
  for: placement
  type: count
  min: 1
  label: {ja: 群杭効率に用いる杭本数 Np, en: Number of piles Np for the group efficiency}
  fallback: aij2019.plan_positions.number
  assumption:
    ja: 水平抵抗の群杭効率は、建物の全杭本数と最も近い杭との間隔から求めた。
    en: Lateral group efficiency takes the number of all the building's piles, and the distance to the nearest.

- define: aij2019/modulus-from-ps-logging
  clauses: [aij2019.modulus-from-ps-logging]
  provenance: secondary
  for: layer
  value: E_ps / 30
  examples:
    - {given: {E_ps: 210000 kN/m2}, expect: {value: 7000 kN/m2}}

- define: aij2019/modulus-from-n
  title: {ja: 変形係数を N値から推定している, en: The soil modulus is estimated from N}
  cite: 6.6節
  provenance: secondary
  for: span
  value: not (given(kh) or given(E0) or given(E_ps))

- define: aij2019/spring-modulus
  title: {ja: 地盤ばねに用いる変形係数 E0, en: Modulus E0 for the soil springs}
  cite: 6.6節
  provenance: secondary
  for: span
  value: jsca2000.soil_modulus if analysis.subgrade == "jsca2000" and not given(E_ps) else bri.soil_modulus

- table: aij2019/subgrade-constant
  title: {ja: 基準水平地盤反力係数の定数 α, en: Constant α of the reference subgrade coefficient}
  cite: 6.6節、建研資料 1.2.2項(3)
  provenance: secondary
  keys: [edition]
  unit: 1/m
  rows: {aij2019: 80}

- define: aij2019/subgrade-constant-2001
  title: {ja: 2001年版の定数 α, en: Constant α in the 2001 edition}
  cite: 2001年版 6.6節
  provenance: unverified
  for: span
  value: 60[1/m] if modulus_from_n and soil_class != "sandy" else 80[1/m]

- define: aij2019/subgrade-alpha
  title: {ja: 基準水平地盤反力係数の定数 α, en: Constant α of the chosen formula}
  cite: 6.6節
  provenance: secondary
  for: span
  value: >
    subgrade_constant["aij2019"] if analysis.subgrade == "aij2019" else
    subgrade_constant_2001 if analysis.subgrade == "aij2001" else jsca2000.spring_constant / 1[cm]

- define: aij2019/spacing-ratio
  title: {ja: 杭間隔比 R/B, en: Spacing ratio R/B}
  cite: 6.6節
  provenance: secondary
  note: {ja: 最も近い杭との中心間隔を杭頭部の径で割る。, en: "The distance to the nearest pile, over the diameter at the head."}
  for: pile
  steps:
    R: least_clearance(x, y, 0[m], plan_positions.x, plan_positions.y, plan_positions.no_width)
  scope:
    - {check: R >= head_diameter, reason: {ja: 杭どうしが重なっている, en: two piles overlap}}
  value: R / head_diameter

- define: aij2019/plan-positions
  title: {ja: すべての杭の座標, en: Coordinates of all the piles}
  cite: 6.6節
  provenance: secondary
  for: building
  steps:
    number: count(piles)
    x: "[pile.x for pile in piles]"
    y: "[pile.y for pile in piles]"
    no_width: "[0[m] for pile in piles]"

- define: aij2019/group-factor-2001
  title: {ja: 2001年版の群杭の係数 ξ, en: Group factor ξ in the 2001 edition}
  cite: 2001年版 6.6節
  provenance: unverified
  for: pile
  value: min(0.15 * spacing_ratio + 0.10, 1)

- define: aij2019/group-factor
  clauses: [aij2019.lateral-group-efficiency]
  cite: &program {ja: 6.6節（公開プログラム PileDesign による）, en: "6.6, as in the program PileDesign"}
  provenance: secondary
  for: pile
  steps:
    Np: group_size
    e: 1.2 / exp(0.65 / spacing_ratio * ln(Np))
  value: 1 if plan_positions.number == 1 else group_factor_2001 if analysis.subgrade == "aij2001" else min(e**(4/3), 1)
  examples:  # by hand: (1.2 / 16^(0.65 / 3))^(4/3); 0.15 × 3 + 0.1
    - project: &pair {piles: [{id: X, type: P, boring: B, x: 0 m, y: 0 m}, {id: Y, type: P, boring: B, x: 3 m, y: 0 m}]}
      given: {diameter: 1 m, group_size: 16}
      expect: {value: 0.5724}
    - {project: *pair, given: {diameter: 1 m}, expect: {Np: 2, value: 1}}
    - {project: *pair, given: {diameter: 1 m, analysis.subgrade: aij2001}, expect: {value: 0.55}}
    - {project: *pair, given: {diameter: 4 m}, expect: {value: unknown}}
    - {expect: {value: 1}}
    - {project: *pair, given: {diameter: 0.4 m, analysis.subgrade: aij2001}, expect: {value: 1}}

- define: aij2019/trailing-ratio
  title: {ja: 加力方向の前方にある杭との間隔比 R/B, en: Spacing ratio R/B to the pile ahead in the direction of loading}
  cite: *program
  provenance: secondary
  note:
    ja: 加力方向の左右45°以内で最も近い杭をとる。前方杭と単杭は 1000。向きの指定がなければ不利な向きとする。
    en: The nearest pile within 45° of the direction counts; 1000 stands for a front or single pile. A direction or sign left open is taken at its worst.
  for: pile_case
  steps:
    far: 1000 * head_diameter
    east: distance_ahead(x, y, plan_positions.x, plan_positions.y, 0[deg], far)
    north: distance_ahead(x, y, plan_positions.x, plan_positions.y, 90[deg], far)
    west: distance_ahead(x, y, plan_positions.x, plan_positions.y, 180[deg], far)
    south: distance_ahead(x, y, plan_positions.x, plan_positions.y, 270[deg], far)
    R: >
      east if load_direction == "+x" else west if load_direction == "-x" else min(east, west) if load_direction == "x" else
      north if load_direction == "+y" else south if load_direction == "-y" else min(north, south)
  value: 1000 if plan_positions.number == 1 else max(R / head_diameter, spacing_ratio) if given(load_direction) else spacing_ratio
  examples:
    - {project: *pair, given: {diameter: 1 m, load_direction: +x}, expect: {value: 3}}
    - {project: *pair, given: {diameter: 1 m, load_direction: -x}, expect: {value: 1000}}
    - {project: *pair, given: {diameter: 1 m, load_direction: x}, expect: {value: 3}}
    - {project: *pair, given: {diameter: 1 m, load_direction: y}, expect: {value: 1000}}
    - {project: *pair, given: {diameter: 1 m}, expect: {value: 3}}
    - {expect: {value: 1000}}
    # Each neighbour is at or near the edge of one direction's 45°.
    - project: &ring
        piles:
          [{id: X, type: P, x: 0 m, y: 0 m}, {id: E, type: P, x: 4 m, y: -4 m}, {id: N, type: P, x: 2 m, y: 2.5 m},
           {id: W, type: P, x: -3 m, y: 2 m}, {id: S, type: P, x: -1 m, y: -1.5 m}]
      given: {diameter: 1 m, load_direction: +y}
      expect: {east: 5.657 m, north: 3.2016 m, west: 3.6056 m, south: 1.8028 m, value: 3.2016}
    - {project: *ring, member: W, given: {diameter: 1 m, load_direction: -y}, expect: {value: 4.0311}}
    - {project: *ring, member: S, given: {diameter: 1 m, load_direction: -y}, expect: {value: 1000}}

- define: aij2019/spring-angle
  title: {ja: 塑性水平地盤反力度に用いる内部摩擦角, en: Friction angle for the plastic reaction}
  cite: *program
  provenance: secondary
  note: {ja: 指定がなければ大崎の式による（40° 以下）。, en: "Unless given, it follows Osaki's formula, up to 40°."}
  for: span
  value: given_or(friction_angle, min(sqrt(20 * n_value) + 15, 40) * 1[deg])
  examples:
    - {given: {n_value: 50}, expect: {value: 40 deg}}

- formula: aij2019/reference-kh
  title: {ja: 基準水平地盤反力係数 kh0（液状化による低減前）, en: "Reference subgrade coefficient kh0, before liquefaction"}
  cite: *program
  provenance: secondary
  of: [s, B]
  value: s.kh if given(s.kh) else s.subgrade_alpha * group_factor * s.spring_modulus * (B / 1[cm])**(-3/4)

- formula: aij2019/kh-exponent
  title: {ja: kh = kh0·(y / 1 cm)^n の指数 n, en: Exponent n in kh = kh0·(y / 1 cm)^n}
  cite: *program
  provenance: secondary
  of: [s]
  value: 0 if given(s.kh) else -1/2

- parameter: aij2019/reference-displacement
  title: {ja: kh = kh0 となる変位, en: Displacement at which kh equals kh0}
  cite: *program
  provenance: secondary
  value: 10 mm

- parameter: aij2019/linear-displacement
  title: {ja: これ以下では kh を一定（3.16 kh0）とする変位, en: "Displacement below which kh is constant, at 3.16 kh0"}
  cite: *program
  provenance: secondary
  value: 1 mm

- formula: aij2019/sand-reaction
  title: {ja: 砂質土の塑性水平地盤反力度 κ·Kp·σz', en: Plastic reaction κ·Kp·σz' of sand}
  cite: *program
  provenance: secondary
  of: [phi, stress, ratio]
  value:
    formula: min((0.55 - 0.007 * phi / 1[deg]) * (ratio - 1) + 0.4, 3) * (1 + sin(phi)) / (1 - sin(phi)) * stress
    scope:
      - {check: "stress >= 0[kN/m2]", reason: {ja: 有効上載圧が負である, en: the effective stress is negative}}

- formula: aij2019/clay-reaction
  title: {ja: 粘性土の塑性水平地盤反力度, en: Plastic reaction of clay}
  cite: *program
  provenance: secondary
  of: [cu, depth_ratio, ratio]
  value: 2 * (1 + min(0.6 * ratio - 0.4, 1.4) * depth_ratio) * cu if depth_ratio <= 2.5 else min(3 * ratio, 9) * cu

- formula: aij2019/plastic-reaction
  title: {ja: 塑性水平地盤反力度 py（液状化による低減前）, en: "Plastic reaction py, before liquefaction"}
  cite: *program
  provenance: secondary
  note: {ja: kh を与えた層は線形なので、到達しない大きな値とする。, en: "A layer with its own kh is linear, and takes a value that is never reached."}
  of: [s, B, z]
  value: >
    1e12[kN/m2] if given(s.kh) else
    sand_reaction(s.spring_angle, effective_stress(z), trailing_ratio)
    if (s.acts_as if s.soil_class == "neither" else s.soil_class) == "sandy" else clay_reaction(s.cu, z / B, trailing_ratio)

- formula: aij2019/under-head
  title: {ja: 杭頭直下の地盤, en: The ground just under the head}
  cite: 6.6節
  provenance: secondary
  value: within(spans, max(z_head, 0[m]), max(z_head, 0[m]) + 1[mm])

- define: aij2019/subgrade-coefficient
  title: {ja: 杭頭直下の基準水平地盤反力係数, en: Reference subgrade coefficient just under the head}
  cite: *program
  clauses: [aij2019.subgrade-coefficient]
  provenance: secondary
  for: pile
  steps:
    B: head_diameter
    n: min(kh_exponent(s) for s in under_head)
    initial_factor: exp(n * ln(linear_displacement / reference_displacement))
  value: {formula: "min(reference_kh(s, B) for s in under_head)", unit: kN/m3}
  examples:  # by hand: 80 × 7000 × 100^(-3/4); 60 in place of 80; 63 × 6865 × 100^(-3/4)
    - {given: &head {diameter: 1 m, head_depth: 2 m, soil: clay, n_value: 10}, expect: {value: 17709 kN/m3, n: -0.5, initial_factor: 3.162}}
    - {given: {<<: *head, analysis.subgrade: aij2001}, expect: {value: 13282 kN/m3}}
    - {given: {<<: *head, analysis.subgrade: aij2001, E0: 7000 kN/m2}, expect: {value: 17709 kN/m3}}
    - {given: {<<: *head, analysis.subgrade: jsca2000}, expect: {value: 13676 kN/m3}}
    - {project: *pair, given: {<<: *head, group_size: 16}, expect: {value: 10137 kN/m3}}
    - {project: *pair, given: {<<: *head, group_size: 16, kh: 5000 kN/m3}, expect: {value: 5000 kN/m3, n: 0}}
    - {given: {diameter: 1 m, head_depth: -1 m, layers: [{bottom: 0.5 m, n_value: 10}, {bottom: 9 m, n_value: 2}]}, expect: {value: 17709 kN/m3}}

- define: aij2019/plastic-soil-reaction
  title: {ja: 杭頭直下の塑性水平地盤反力度, en: Plastic reaction just under the head}
  cite: *program
  clauses: [aij2019.plastic-soil-reaction]
  provenance: secondary
  for: pile_case
  steps:
    B: head_diameter
  value: {formula: "min(plastic_reaction(s, B, s.top) for s in under_head)", unit: kN/m2}
  examples:  # by hand: φ = 35°, Kp = 3.690, σ' = 36 kN/m2; κ = 3, or 0.305 × 2 + 0.4 behind another pile
    - {given: &sand {diameter: 1 m, head_depth: 2 m, soil: sand, n_value: 20, unit_weight: 18 kN/m3, groundwater: 5 m}, expect: {value: 398.5 kN/m2}}
    - {project: *pair, given: *sand, expect: {value: 134.17 kN/m2}}
    - {given: {<<: *sand, friction_angle: 30 deg}, expect: {value: 324 kN/m2}}
    - {given: {<<: *sand, soil: fill}, expect: {value: unknown, missing: acts_as}}
    # By hand: 2 × (1 + 1.4 × 2) × 50 and 9 × 50; at R/B = 2, 2 × (1 + 0.8 × 2 / 1.5) × 50 and 6 × 50.
    - {given: &clay {diameter: 1 m, head_depth: 2 m, soil: clay, qu: 100 kN/m2}, expect: {value: 380 kN/m2}}
    - {given: {<<: *clay, head_depth: 4 m}, expect: {value: 450 kN/m2}}
    - {project: *pair, given: {<<: *clay, diameter: 1.5 m}, expect: {value: 206.67 kN/m2}}
    - {project: *pair, given: {<<: *clay, diameter: 1.5 m, head_depth: 4 m}, expect: {value: 300 kN/m2}}
    - {given: {<<: *clay, kh: 5000 kN/m3}, expect: {value: 1e12 kN/m2}}
