- parameter: jsca2000/spring-constant
  title: {ja: 水平地盤反力の式の係数, en: Coefficient of the lateral soil reaction}
  cite: 5.5節(1)
  provenance: primary
  value: 0.63

- define: jsca2000/soil-modulus
  clauses: [jsca2000.soil-modulus]
  provenance: primary
  note: {ja: 平均N値は、各N値が代表する区間ごとの値とする。, en: The mean N is read as the N-value of each stretch of ground.}
  for: span
  value: {formula: "given_or(E0, 7[kgf/cm2] * n_value)", unit: kN/m2}
  examples:  # by hand: 70 × 98.0665
    - {given: {n_value: 10}, expect: {value: 6865 kN/m2}}
    - {given: {n_value: 10, E0: 5000 kN/m2}, expect: {value: 5000 kN/m2}}

- define: jsca2000/lateral-soil-spring
  title: {ja: 杭頭直下の水平地盤反力（変位 1 cm）, en: "Lateral soil reaction just under the head, at 1 cm"}
  clauses: [jsca2000.lateral-soil-spring]
  provenance: primary
  note: {ja: "analysis.subgrade: jsca2000 とすると、杭全長の地盤ばねにこの式を用いる。", en: "With analysis.subgrade: jsca2000 the springs along the whole pile follow this formula."}
  for: placement
  steps:
    E0: min(s.soil_modulus for s in aij2019.under_head)
    B: head_diameter
    y: 1[cm]
  value: {formula: spring_constant * E0 * B**(1/4) * y**(1/2), fitted: {E0: kgf/cm2, B: cm, y: cm}, unit: kgf/cm}
  examples:  # by hand: 0.63 × 70 × 3 × 2
    - {given: {n_value: 10, diameter: 81 cm, head_depth: 1 m, y: 4 cm}, expect: {value: 264.6 kgf/cm}}
    - {given: {n_value: 10, diameter: 81 cm, head_depth: 1 m}, expect: {value: 132.3 kgf/cm}}

- id: jsca2000/soil-modulus-measured
  clauses: [jsca2000.soil-modulus-measured]
  provenance: primary
  note: {ja: PS検層による値と、直接与えた kh も、N値からの推定でないものとして扱う。, en: "A value from PS logging, or a layer's own kh, also counts as not estimated from N."}
  force: should
  for: placement
  require: not any(s.aij2019.modulus_from_n for s in within(spans, z_head, z_tip))
  examples:
    - {given: {head_depth: 1 m, tip_depth: 20 m, E0: 5000 kN/m2}, expect: {verdict: pass}}
    - {given: {head_depth: 1 m, tip_depth: 20 m, n_value: 10}, expect: {verdict: advisory}}
