# For `calc` alone: comparing shapes and methods, and reading a load test. No check reads these.
- define: nodular/node-efficiency
  clauses: [nodular.volume-efficiency, nodular.example-angle-sweep]
  provenance: primary
  note:
    ja: 体積の式は原文になく、表の値から、軸部を含む円柱と2つの円錐台とした。抵抗力は押込み時の値。
    en: The volume's formula is not printed. A cylinder and two frusta, core included, give the table. The resistance is that in compression.
  for: placement
  steps:
    Rn: node_bearing.Rn
    slopes: (node.diameter - diameter) / 2 * (1 / tan(node.upper_slope) + 1 / tan(node.lower_slope))
    Vn: pi / 4 * node.diameter**2 * node.face_height + pi / 12 * (node.diameter**2 + node.diameter * diameter + diameter**2) * slopes
    Rv: Rn / Vn
  examples:  # as printed, for the ground of A-1 and then of B-1
    - given: &a1 {N: 44, sigma_v: 300 kN/m2, diameter: 1 m, node.diameter: 1.5 m, node.face_height: 0.5 m, node.upper_slope: 20 deg, node.lower_slope: 20 deg}
      expect: {Rn: 5824 kN, Vn: 2.59 m3, Rv: 2249 kN/m3}
      tolerance: 0.006
    - {given: &at12 {<<: *a1, node.upper_slope: 12 deg, node.lower_slope: 12 deg}, expect: {Rn: 6589 kN, Vn: 3.80 m3}, tolerance: 0.007}
    - {given: &at30 {<<: *a1, node.upper_slope: 30 deg, node.lower_slope: 30 deg}, expect: {Rn: 5059 kN, Vn: 1.95 m3}, tolerance: 0.007}
    - {given: &at45 {<<: *a1, node.upper_slope: 45 deg, node.lower_slope: 45 deg}, expect: {Rn: 4118 kN, Vn: 1.51 m3}, tolerance: 0.007}
    - {given: &at55 {<<: *a1, node.upper_slope: 55 deg, node.lower_slope: 55 deg}, expect: {Rn: 3552 kN, Vn: 1.31 m3}, tolerance: 0.008}
    - {given: {<<: *at12, N: 50, sigma_v: 100 kN/m2}, expect: {Rn: 7874 kN}, tolerance: 0.013}
    - {given: {<<: *a1, N: 50, sigma_v: 100 kN/m2}, expect: {Rn: 6907 kN}, tolerance: 0.007}
    - {given: {<<: *at30, N: 50, sigma_v: 100 kN/m2}, expect: {Rn: 5962 kN}, tolerance: 0.007}
    - {given: {<<: *at45, N: 50, sigma_v: 100 kN/m2}, expect: {Rn: 4821 kN}, tolerance: 0.007}
    - {given: {<<: *at55, N: 50, sigma_v: 100 kN/m2}, expect: {Rn: 4134 kN}, tolerance: 0.007}
    - {given: {<<: *at45, diameter: 2 m, node.diameter: 3 m}, expect: {Vn: 8.508 m3}}  # by hand: 3.534 + π / 12 × 19

- define: nodular/earlier-methods
  title: {ja: 既往の経験式による節部抵抗力, en: A node's resistance by the earlier empirical methods}
  cite: 1.2節 式(1.5)〜(1.7)
  clauses: [nodular.shear-method, nodular.bearing-method, nodular.bearing-method-window, nodular.earlier-theories]
  provenance: secondary
  note:
    ja: >-
      N値を平均する範囲は長さだけが示されているので、節部の中心から上下に等しくとり、両方の式に用いる。
      あわせて紹介されている4つの理論式は、係数が示されていないため計算しない。
    en: >-
      Only the length of the averaging range is printed, so it is centred on the node, and serves both methods.
      The four theoretical formulas quoted beside them lack their factors, and are not calculated.
  for: placement
  steps:
    Ds: diameter
    Dn: node.diameter
    window: node.face_height + 3 * (Dn - Ds) / 2
    N: mean_N(node_extent.z - window / 2, node_extent.z + window / 2)
    Rn_by_shear:
      formula: pi * Dn * 2 * Dn * min(5[kN/m2] * N, 300[kN/m2])
      scope: [{check: "node.upper_slope == 12[deg]", reason: {ja: せん断法は上傾斜角 12° の引抜きに限る, en: the shear method is for uplift on a slope of 12°}}]
    Rn_by_bearing:
      formula: 100[kN/m2] * min(N, 60) * pi * (Dn**2 - Ds**2) / 4
      scope:
        - check: node.upper_slope == 20[deg] and node.lower_slope == 45[deg]
          reason: {ja: 支圧法は上傾斜角 20°、下傾斜角 45° に限る, en: the bearing method is for slopes of 20° above and 45° below}
  examples:  # by hand: 100 × 44 × 0.98175; π × 1.5 × 3 × 300
    - {given: {N: 44, Ds: 1 m, Dn: 1.5 m, node.face_height: 0.5 m, node.upper_slope: 20 deg, node.lower_slope: 45 deg}, expect: {window: 1.25 m, Rn_by_bearing: 4319.7 kN, Rn_by_shear: unknown}}
    - {given: {N: 70, Ds: 1 m, Dn: 1.5 m, node.upper_slope: 12 deg}, expect: {Rn_by_shear: 4241.2 kN, Rn_by_bearing: unknown}}
    # The window 14 to 16 m, half at N = 30 and half at 50: π × 3 × 6 × 200. Then 100 × 60 × π × 5 / 4.
    - given: &wide
        {diameter: 2 m, node.diameter: 3 m, node.depths: [15 m], node.face_height: 0.5 m, node.upper_slope: 12 deg, node.lower_slope: 45 deg,
         layers: [{bottom: 15 m, n_value: 30}, {bottom: 30 m, n_value: 50}]}
      expect: {N: 40, Rn_by_shear: 11310 kN}
    - {given: {<<: *wide, N: 70, node.upper_slope: 20 deg}, expect: {Rn_by_bearing: 23562 kN}}

- {input: gauged.above, key: "-", for: placement, unit: kN, label: {ja: 節部上端の軸力, en: Axial force at the top of the node}}
- {input: gauged.below, key: "-", for: placement, unit: kN, label: {ja: 節部下端の軸力, en: Axial force at the bottom of the node}}
- {input: gauged.shaft, key: "-", for: placement, unit: kN, default: 0 kN, label: {ja: 計測区間に含まれる軸部の抵抗力, en: Friction of the plain shaft between the gauges}}
- {input: gauged.friction, key: "-", for: placement, unit: kN/m2, label: {ja: 最大周面摩擦力度の実測値, en: Measured peak unit friction}}
- {input: gauged.strain, key: "-", for: placement, min: 0, label: {ja: 鋼材の平均ひずみ, en: Mean strain of the bars}}
- {input: gauged.steel_area, key: "-", for: placement, unit: mm2, label: {ja: 鋼材の全断面積, en: Total area of the bars}}
- {input: gauged.steel_modulus, key: "-", for: placement, unit: N/mm2, label: {ja: 鋼材のヤング係数, en: Young's modulus of the bars}}
- {input: gauged.concrete_modulus, key: "-", for: placement, unit: N/mm2, label: {ja: そのひずみでのコンクリートの弾性係数, en: Modulus of the concrete at that strain}}

- define: nodular/tested-resistance
  name: node_as_tested
  clauses: [nodular.test-ultimate, nodular.example-measured, nodular.example-test-bearing]
  provenance: primary
  note: {ja: 軸力は、節部の変位が節部径の 10% となった時点の値とする。, en: The forces are those at a displacement of a tenth of the node's diameter.}
  for: placement
  steps:
    Rn: gauged.above - gauged.below - gauged.shaft
    q: {formula: Rn / (pi * (node.diameter**2 - diameter**2) / 4), unit: kN/m2}
    alpha: {formula: q / node_bearing.N, unit: kN/m2}
  examples:  # as printed
    - {given: {gauged.above: 6810 kN, gauged.below: 529 kN}, expect: {Rn: 6281 kN}}
    - {given: {gauged.above: 6718 kN, gauged.below: 3845 kN}, expect: {Rn: 2873 kN}}
    - {given: {gauged.above: 25917 kN, gauged.below: 20037 kN}, expect: {Rn: 5880 kN}}
    - {given: {Rn: 7000 kN, N: 44, diameter: 1 m, node.diameter: 1.5 m}, expect: {q: 7160 kN/m2, alpha: 160 kN/m2}, tolerance: 0.015}
    - {given: {Rn: 6400 kN, N: 50, diameter: 1 m, node.diameter: 1.5 m}, expect: {q: 6500 kN/m2, alpha: 130 kN/m2}, tolerance: 0.005}
    - {given: {gauged.above: 900 kN, gauged.below: 400 kN, diameter: 2 m, node.diameter: 3 m}, expect: {q: 127.32 kN/m2}}  # by hand: 500 / 3.927

- define: nodular/tested-earth-pressure
  title: {ja: 周面摩擦力度の実測値から逆算した土圧係数, en: Earth pressure coefficient worked back from measured friction}
  clauses: [nodular.unit-friction, nodular.example-earth-pressure]
  provenance: primary
  for: placement
  steps:
    phi: node_bearing.phi
    delta: node_bearing.delta
    K0: 1 - sin(phi)
    K_measured: gauged.friction / (node_bearing.sigma_v * tan(delta))
    K_formula: node_bearing.K
  examples:  # the first and last rows, as printed
    - {given: {N: 21, sigma_v: 139 kN/m2, gauged.friction: 84.4 kN/m2}, expect: {phi: 35.5 deg, delta: 26.6 deg, K0: 0.42, K_measured: 1.21}, tolerance: 0.005}
    - {given: {N: 46, sigma_v: 121 kN/m2, gauged.friction: 294 kN/m2}, expect: {phi: 45.3 deg, delta: 34.0 deg, K0: 0.29, K_measured: 3.60}, tolerance: 0.005}

- define: nodular/force-from-strain
  title: {ja: ひずみの実測値から求める軸力, en: Axial force from a measured strain}
  cite: 式(2.1)〜(2.5)
  clauses: [nodular.test-tension-force, nodular.test-compression-force]
  provenance: primary
  note: {ja: 原文で % とされる Pg は、ε2 が負にならないよう比として読む。, en: "Pg is printed as a percentage, which would make ε2 negative, so it is read as a fraction."}
  for: placement
  steps:
    eps: gauged.strain
    Ec: gauged.concrete_modulus
    Ac: pi * diameter**2 / 4
    eps1: 70e-6
    eps2: 0.0016 - 0.024 * gauged.steel_area / Ac
    sigma1: eps1 * Ec
    sigma2: (0.6 - concrete.Fc / 180[N/mm2]) * sigma1
    sigma_t: eps * Ec if eps <= eps1 else sigma2 if eps >= eps2 else sigma1 + (sigma2 - sigma1) * (eps - eps1) / (eps2 - eps1)
    Nt: {formula: eps * gauged.steel_modulus * gauged.steel_area + sigma_t * Ac, unit: kN}
    Nc: {formula: eps * (Ec * Ac + gauged.steel_modulus * gauged.steel_area), unit: kN}
  examples:  # by hand: σ1 = 2.1, σ2 = 0.84 and ε2 = 0.00112; half way down σt = 1.47; 2380 + 1470; 17850 + 2380
    - given: &strained
        {Ac: 1 m2, gauged.steel_area: 20000 mm2, gauged.steel_modulus: 200000 N/mm2, Ec: 30000 N/mm2, concrete: Fc36, eps: 0.000595}
      expect: {sigma_t: 1.47 N/mm2, Nt: 3850 kN, Nc: 20230 kN}
    - {given: {<<: *strained, eps: 0.002}, expect: {Nt: 8840 kN}}
    - {given: {<<: *strained, eps: 0.00005}, expect: {Nt: 1700 kN}}
    - {given: {diameter: 2 m}, expect: {Ac: 3.1416 m2}}
