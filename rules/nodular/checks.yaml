- id: nodular/node-concrete
  cite: 5.3節、付章5
  clauses: [nodular.concrete-strength, nodular.shear-cracking, nodular.flexural-cracking, nodular.example-concrete-strength]
  topic: [bearing, uplift]
  provenance: primary
  note:
    ja: lN は上下の傾斜部を含む節部の全高。τfu の分母が 0 以下なら曲げひび割れでは決まらない。Fc は杭の中で最も低い値とする。
    en: lN is the node's whole height, with both slopes. Flexure does not govern where the denominator of τfu is not positive. Fc is the pile's lowest.
  force: shall
  for: pile_case
  when: has_node
  steps:
    Rn: &Rn Rn_bearing if axial >= 0[kN] else Rn_uplift
    theta: node.lower_slope if axial >= 0[kN] else node.upper_slope
    Ds: pile_type.diameter
    d: (node.diameter - Ds) / 2
    lN: node.face_height + d / tan(node.upper_slope) + d / tan(node.lower_slope)
    Fc: &Fc min(s.concrete.Fc for s in pile_type.segments) if count(pile_type.segments) > 0 else concrete.Fc
    sigma_s: {formula: 0.33 * sqrt(Fc), fitted: {Fc: N/mm2}, unit: N/mm2}
    sigma_f: {formula: 0.59 * sqrt(Fc), fitted: {Fc: N/mm2}, unit: N/mm2}
    Qsu: {formula: sigma_s / 2 * (1 / tan(theta) + sqrt(1 / tan(theta)**2 + 4)) * lN * pi * Ds, unit: kN}
    bends: 3 * d / lN > 1 / tan(theta)
    Qfu:
      formula: sigma_f / (3 * d / lN - 1 / tan(theta)) * lN * pi * Ds
      unit: kN
      scope: [{check: bends, reason: {ja: 曲げひび割れは生じない, en: the node does not crack in flexure}}]
    Qmax: min(Qsu, Qfu) if bends else Qsu
  require: Rn <= Qmax
  examples:  # as printed; Fc = 45 N/mm2 is not stated, and is what gives the table
    - given: &wide
        {axial: 1 kN, node.diameter: 3 m, node.face_height: 0.5 m, node.upper_slope: 45 deg, node.lower_slope: 45 deg, concrete: Fc45,
         Ds: 2.5 m, Rn: 10520 kN}
      expect: {Qsu: 28100 kN, Qfu: unknown, Qmax: 28100 kN, verdict: pass}
      tolerance: 0.002
    - {given: {<<: *wide, Ds: 2 m, Rn: 18390 kN}, expect: {Qmax: 33720 kN, verdict: pass}, tolerance: 0.002}
    - {given: {<<: *wide, Ds: 1.5 m, Rn: 24510 kN}, expect: {Qsu: 33720 kN, Qfu: 297670 kN}, tolerance: 0.003}
    - {given: {<<: *wide, Ds: 1.2 m, Rn: 27340 kN}, expect: {Qsu: 31020 kN, Qfu: 197590 kN, verdict: pass}, tolerance: 0.002}
    # The source rounds this margin of 0.97 to 1.0.
    - {given: {<<: *wide, Ds: 1 m, Rn: 28880 kN}, expect: {Qsu: 28100 kN, Qfu: 154640 kN, verdict: fail}, tolerance: 0.006}
    # Uplift, by hand: 2.2137 / 2 × (2.7475 + 3.3984) × (0.5 + 0.6869 + 0.25) × π.
    - {given: {<<: *wide, axial: -1 kN, Ds: 1 m, node.diameter: 1.5 m, node.upper_slope: 20 deg}, expect: {Qmax: 30707 kN}}
    # Flexure just begins to count: 3 × 0.26 / (0.5 + 0.52) is under 1, and 3 × 0.55 / (0.5 + 1.1) over it.
    - {given: {<<: *wide, Ds: 2.48 m}, expect: {bends: false}}
    - {given: {<<: *wide, Ds: 1.9 m}, expect: {bends: true}}
    - given: {axial: -1 kN, node.diameter: 1.5 m, Rn_bearing: 4000 kN, Rn_uplift: 5000 kN, segments: [{length: 5 m, concrete: Fc36}, {concrete: Fc27}]}
      expect: {Rn: 5000 kN, Fc: 27 N/mm2}
    - {given: {axial: 1 kN}, expect: {verdict: not-applicable}}

- id: nodular/shaft-stress
  clauses: [nodular.shaft-stress, nodular.example-shaft-stress]
  provenance: primary
  note: {ja: 節部の形状の目安であり、杭体の検定に代わるものではない。, en: "A guide to the node's proportions, which does not replace the check of the pile body."}
  force: should
  for: pile_case
  when: has_node
  steps:
    Rn: *Rn
    Ds: pile_type.diameter
    Fc: *Fc
    sigma: {formula: Rn / (3 * pi * Ds**2 / 4), unit: N/mm2}
  require: sigma <= Fc / 4
  examples:  # as printed, for B-1 at 20°
    - {given: {<<: *wide, Ds: 1.5 m, Rn: 35791 kN}, expect: {sigma: 6.75 N/mm2, limit: 11.25 N/mm2, verdict: pass}}
    - {given: {<<: *wide, Ds: 1.2 m, Rn: 39976 kN}, expect: {sigma: 11.79 N/mm2, verdict: advisory}}
    - {given: {<<: *wide, Ds: 1 m, Rn: 42250 kN}, expect: {sigma: 17.94 N/mm2, verdict: advisory}}

- id: nodular/node-shape
  title: {ja: 推奨される節部の形状, en: Recommended shape of a node}
  cite: 5.4節
  clauses: [nodular.recommended-angles, nodular.recommended-diameter-ratio]
  provenance: primary
  note: {ja: 拡径比の「2.0〜2.3 程度」は、2.3 を上限とする。, en: "Of 'about 2.0 to 2.3' for the ratio of diameters, 2.3 is taken as the limit."}
  force: should
  for: placement
  when: has_node
  require:
    - {check: node.diameter / diameter <= 2.3, label: {ja: 拡径比, en: ratio of diameters}}
    - {check: "20[deg] <= node.upper_slope <= 30[deg]", label: {ja: 上傾斜角, en: upper slope}}
    - {check: "node.lower_slope == 45[deg]", label: {ja: 下傾斜角 45°, en: a lower slope of 45°}}
  examples:
    - {given: &shape {diameter: 1 m, node.diameter: 2.3 m, node.upper_slope: 20 deg, node.lower_slope: 45 deg}, expect: {verdict: pass}}
    - {given: {<<: *shape, node.diameter: 2.4 m}, expect: {verdict: advisory}}
    - {given: {<<: *shape, node.upper_slope: 31 deg}, expect: {verdict: advisory}}
    - {given: {<<: *shape, node.lower_slope: 30 deg}, expect: {verdict: advisory}}

- id: nodular/tested-range
  clauses: [nodular.stress-range]
  topic: [bearing, uplift]
  provenance: primary
  note: {ja: K は地表に近づくと際限なく増える。試験した節部で最も浅いものは 100 kN/m2。, en: K grows without bound towards the surface. The shallowest node tested had 100 kN/m2.}
  force: should
  for: pile_case
  when: has_node
  steps:
    N: node_bearing.N if axial >= 0[kN] else node_uplift.N
    sigma_v: node_bearing.sigma_v
  require:
    - {check: "100[kN/m2] <= sigma_v <= 358[kN/m2]", label: {ja: 有効上載圧が試験の範囲内, en: effective stress within the tests}}
    - {check: 20 <= N <= 50, label: {ja: N値が試験の範囲内, en: N within the tests}}
    - {check: "node.face_height <= 0.5[m]", label: {ja: 立上り高さが試験の範囲内, en: face no higher than those tested}}
  examples:
    - {given: &tested {node.diameter: 1.5 m, node.face_height: 0.5 m, N: 50, sigma_v: 100 kN/m2}, expect: {verdict: pass}}
    - {given: {<<: *tested, node.face_height: 0.51 m}, expect: {verdict: advisory}}
    - {given: {<<: *tested, N: 51}, expect: {verdict: advisory}}
    - {given: {<<: *tested, sigma_v: 99 kN/m2}, expect: {verdict: advisory}}
    - {given: {<<: *tested, N: 20, sigma_v: 358 kN/m2}, expect: {verdict: pass}}
    - {given: {<<: *tested, sigma_v: 359 kN/m2}, expect: {verdict: advisory}}
    - {given: {node.diameter: 1.5 m, axial: -1 kN, node_bearing.N: 30, node_uplift.N: 40}, expect: {N: 40}}

- id: nodular/construction
  clauses: [nodular.construction-checks, nodular.construction-size]
  provenance: primary
  force: should
  for: placement
  when: has_node
  ask:
    ja: 節部は余掘りなしの設計寸法で掘削されます。バケットの深度と開度、安定液の材料と品質、掘削後の実測形状を確認する計画になっていますか。
    en: A node is dug to its design size, with no oversize. Will the works confirm the bucket's depth and opening, the slurry and its quality, and the shape as measured?
  examples:
    - {given: {node.diameter: 1.5 m}, expect: {verdict: manual}}
    - {given: {diameter: 1 m}, expect: {verdict: not-applicable}}
