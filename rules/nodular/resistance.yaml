- parameter: nodular/n-cap
  clauses: [nodular.blow-count-cap]
  provenance: primary
  note: {ja: 算定式に上限の定めはないが、コンクリートの支圧の検討が 75 を前提とする。, en: "The formula states no cap, but the study of bearing on the concrete assumes 75."}
  value: 75
  adjust: lower

- parameter: nodular/ring-factor
  title: {ja: 節部の支持力係数 α, en: Ring pressure α for each blow}
  cite: 3.2.2項(2)
  provenance: primary
  value: 75 kN/m2
  adjust: lower

- formula: nodular/n-beside-node
  name: N_beside_node
  title: {ja: 節部に接する範囲の平均N値, en: Mean N over a range next to the node}
  clauses: [nodular.scope, nodular.blow-count-window]
  provenance: primary
  note:
    ja: 平均する範囲が軸部に収まること、節部以深が沈下しないことは、本ツールが加えた条件である。
    en: That the range lies along the plain shaft, and that no ground from the node down subsides, are our own conditions.
  of: [upper, lower]
  value:
    formula: min(mean_N(upper, lower), n_cap)
    scope:
      - {check: cast_in_place and not belled, reason: {ja: 拡底のない場所打ち杭に限る, en: the method is for a cast-in-place pile with no bell}}
      - {check: min(node.depths) == max(node.depths), reason: {ja: 複数の節部は適用範囲外, en: the method is for a single node}}
      - check: min(upper, node_extent.top) >= z_head + given_or(enlarged_head.length, 0[m]) and max(lower, node_extent.bottom) <= z_tip
        reason: {ja: 節部またはN値を平均する範囲が軸部からはみ出す, en: "the node, or the range for its N, reaches beyond the shaft"}
      - check: all(layer.soil_class == "sandy" for layer in within(layers, min(upper, node_extent.top), max(lower, node_extent.bottom)))
        reason: {ja: 節部の周囲が砂質地盤でない, en: the ground at the node is not sandy}
      - check: not any(given_or(layer.subsiding, false) for layer in within(layers, node_extent.top, z_tip))
        reason: {ja: 節部以深に沈下する層がある, en: ground at or below the node subsides}

- define: nodular/node-uplift
  title: {ja: 節部の極限引抜き抵抗力, en: Ultimate resistance of a node in uplift}
  cite: &cite 3.2節 式(3.1)〜(3.7)
  clauses:
    [nodular.resistance, nodular.ultimate-definition, nodular.cylinder-friction, nodular.interface-angle, nodular.friction-angle,
     nodular.earth-pressure-coefficient, nodular.soil-range, nodular.ring-bearing, nodular.wedge-friction, nodular.angle-range,
     nodular.example-dense-uplift, nodular.example-loose-uplift]
  topic: uplift
  provenance: primary
  note: &note
    ja: >-
      φ は原文の √(20N + 15) を、表の値に合う √(20N) + 15 と読む。θ は地盤を押す側の傾斜角。K の式は洪積層のものだが、地層の年代は判定しない。
      安全率の定めはなく、杭の検定に用いる規準の係数による。
    en: >-
      The printed φ = √(20N + 15) is read as √(20N) + 15, which the tables follow. θ is the slope that presses on the soil. K was fitted
      to diluvial sand, and the ground's age is not checked. The source has no safety factor, so that of the pile's own check applies.
  for: placement
  supplies: Rn_uplift
  steps:
    Ds: diameter
    Dn: node.diameter
    ln: node.face_height
    theta: node.upper_slope
    N: N_beside_node(node_extent.top - Dn, node_extent.top)
    sigma_v: &sigma_v {formula: effective_stress(node_extent.z), unit: kN/m2}
    phi: &phi (sqrt(20 * N) + 15) * 1[deg]
    delta: &delta 3/4 * phi
    K: &K 1 - sin(phi) + (sigma_v / 150[kN/m2])**(-2.26)
    Rs: &Rs {formula: K * sigma_v * pi * Dn * ln * tan(delta), unit: kN}
    Rtb: &Rtb {formula: ring_factor * N * pi * (Dn**2 - Ds**2) / 4, unit: kN}
    Rts: &Rts Rtb * tan(90[deg] - theta - delta) * tan(phi)
    Rn: &Rn
      formula: Rs + Rtb + Rts
      scope:
        - {check: 20 <= N <= n_cap, reason: {ja: N値が適用範囲（20 から上限まで）の外, en: "N is below 20, or above its cap"}}
        - {check: "sigma_v >= 38[kN/m2]", reason: {ja: 有効上載圧が試験データの下限 38 kN/m2 未満, en: "the effective stress is below the data's 38 kN/m2"}}
        - check: 12[deg] <= theta <= 55[deg] and theta + delta <= 90[deg]
          reason: {ja: 傾斜角が 12°〜55° の外か、θ + δ が 90° を超える, en: "the slope is outside 12° to 55°, or θ + δ is over 90°"}
        - {check: Dn >= Ds, reason: {ja: 節部径が軸部径より小さい, en: the node is narrower than the shaft}}
  value: Rn
  examples:
    # Test pile A-1 as printed, with the ring's area rounded to 0.98 m2; then unrounded, by hand.
    - given: &a1 {N: 44, sigma_v: 300 kN/m2, theta: 20 deg, Ds: 1 m, Dn: 1.5 m, ln: 0.5 m}
      expect: {phi: 44.7 deg, delta: 33.5 deg, Rs: 234 kN, Rtb: 3234 kN, Rts: 2356 kN, Rn: 5824 kN}
      tolerance: 0.012
    - {given: *a1, expect: {K: 0.506, Rs: 236.64 kN, Rtb: 3239.8 kN, Rts: 2369.5 kN, Rn: 5845.9 kN}}
    # A-2. The printed Rts of 1036 kN does not follow from the formula: 1693.5 × tan 42.66° × tan 36.45° = 1152.7.
    - {given: {<<: *a1, N: 23, sigma_v: 150 kN/m2}, expect: {Rs: 257 kN, Rtb: 1691 kN, Rts: 1152.7 kN, Rn: 3103.1 kN}, tolerance: 0.002}
    # On both lower bounds, by hand: φ = 35°, K = 0.4264 + 22.27; 1002.0 + 1472.6 + 987.1.
    - {given: {<<: *a1, N: 20, sigma_v: 38 kN/m2}, expect: {Rn: 3461.7 kN}}
    - {given: {<<: *a1, N: 19}, expect: {Rn: unknown}}
    - {given: {<<: *a1, sigma_v: 37 kN/m2}, expect: {Rn: unknown}}
    - {given: {<<: *a1, theta: 11 deg}, expect: {Rn: unknown}}
    - {given: {<<: *a1, theta: 56 deg}, expect: {Rn: unknown}}
    - {given: {<<: *a1, theta: 55 deg, N: 51}, expect: {Rn: unknown}}
    - {given: {<<: *a1, Dn: 0.9 m}, expect: {Rn: unknown}}
    # The same node in the ground: N over 12.56 to 14.06 m, and 20 kN/m3 × 15 m above the water.
    - given: &ground
        {method: earth_drill, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, groundwater: 25 m, unit_weight: 20 kN/m3,
         node.depths: [15 m], node.diameter: 1.5 m, node.face_height: 0.5 m, node.upper_slope: 20 deg, node.lower_slope: 45 deg,
         layers: [{bottom: 12.5 m, soil: clay, n_value: 5}, {bottom: 14.1 m, soil: sand, n_value: 44}, {bottom: 30 m, soil: gravel, n_value: 90}]}
      expect: {N: 44, sigma_v: 300 kN/m2, value: 5845.9 kN}
    - {given: {<<: *ground, node.depths: [14.9 m]}, expect: {value: unknown}}
    - {given: {<<: *ground, node.depths: [15 m, 18 m]}, expect: {value: unknown}}
    - {given: {<<: *ground, bell.height: 2 m}, expect: {value: unknown}}
    - {given: {<<: *ground, method: driven}, expect: {value: unknown}}
    - {given: {<<: *ground, head_depth: 12.5 m}, expect: {value: 5845.9 kN}}
    - {given: {<<: *ground, head_depth: 13 m}, expect: {value: unknown}}
    - {given: {<<: *ground, subsiding: true}, expect: {value: unknown}}

- define: nodular/node-bearing
  title: {ja: 節部の極限押込み抵抗力, en: Ultimate resistance of a node in compression}
  cite: *cite
  clauses: [nodular.resistance, nodular.example-compression, nodular.example-ratio-sweep]
  provenance: primary
  note: *note
  for: placement
  supplies: Rn_bearing
  steps:
    Ds: diameter
    Dn: node.diameter
    ln: node.face_height
    theta: node.lower_slope
    N: N_beside_node(node_extent.bottom, node_extent.bottom + Dn)
    sigma_v: *sigma_v
    phi: *phi
    delta: *delta
    K: *K
    Rs: *Rs
    Rtb: *Rtb
    Rts: *Rts
    Rn: *Rn
  value: Rn
  examples:  # test pile B-1, and its wider nodes, as printed
    - given: &b1 {N: 50, sigma_v: 100 kN/m2, theta: 45 deg, Ds: 1 m, Dn: 1.5 m, ln: 0.5 m}
      expect: {K: 2.77, Rs: 456 kN, Rtb: 3675 kN, Rts: 689 kN, Rn: 4820 kN}
      tolerance: 0.003
    - {given: {<<: *b1, Dn: 3 m, Ds: 3 m}, expect: {Rn: 912 kN}, tolerance: 0.003}
    - {given: {<<: *b1, Dn: 3 m, Ds: 2.5 m}, expect: {Rn: 10526 kN}, tolerance: 0.003}
    - {given: {<<: *b1, Dn: 3 m, Ds: 2 m}, expect: {Rn: 18392 kN}, tolerance: 0.003}
    - {given: {<<: *b1, Dn: 3 m, Ds: 1.5 m}, expect: {Rn: 24511 kN}, tolerance: 0.003}
    - {given: {<<: *b1, Dn: 3 m, Ds: 1.2 m}, expect: {Rn: 27343 kN}, tolerance: 0.003}
    - {given: {<<: *b1, Dn: 3 m}, expect: {Rn: 28881 kN}, tolerance: 0.003}
    - {given: *ground, expect: {N: 75, Rtb: 5522 kN}}  # by hand: 75 × 75 × 0.98175
    - {given: {<<: *ground, tip_depth: 16.9 m}, expect: {value: unknown}}
