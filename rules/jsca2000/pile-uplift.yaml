- table: jsca2000/uplift-factor
  clauses: [jsca2000.uplift-limit-factors]
  provenance: primary
  keys: [limit_state]
  rows: {serviceability: 1/3, damage: 2/3, safety: 1}

- parameter: jsca2000/uplift-friction-ratio
  clauses: [jsca2000.uplift-from-friction, jsca2000.uplift-from-compression-test]
  provenance: primary
  value: 2/3
  adjust: lower

- id: jsca2000/pile-uplift
  title: {ja: 杭の引抜き抵抗力, en: Uplift resistance of a pile}
  cite: 5.1(2) 表8.2、5.3
  clauses: [jsca2000.pile-uplift, jsca2000.uplift-from-compression-test, jsca2000.uplift-from-friction,
    jsca2000.uplift-limit-factors]
  provenance: primary
  note:
    ja: 極限引抜き抵抗力は、原文が望ましいとする RF の 2/3 とする。杭の自重は原文に記述がなく算入しない。
    en: The ultimate resistance is 2/3 of RF, as the text prefers. It does not mention the pile's weight, so none is counted.
  force: shall
  for: pile_case
  when: axial < 0[kN]
  steps:
    T: -axial
    RF: despite_liquefaction(load_test.friction) if given(load_test.friction) else pile_bearing.RF
    Rtu: >
      certified_uplift if given(certificate) else
      despite_liquefaction(load_test.uplift) if given(load_test.uplift) else
      uplift_friction_ratio * (RF - pile_node.displaced) + pile_node.uplift if given(node.depths) and not given(load_test.friction) else
      uplift_friction_ratio * RF
    Rta: given_or(assumptions.uplift_capacity, uplift_factor[limit_state] * Rtu)
  require:
    - T <= Rta
    - when: adopts_uplift and T > recomputed(Rta) and T <= Rta
      check: T <= recomputed(Rta)
      otherwise: manual
      label: {ja: 設計者の仮定によってのみ満足している, en: met only on the applicant's own assumptions}
  examples:
    # By hand: RF = 20 × 18 / 5 × 3.1416 = 226.2 tf = 2218.2 kN; × 2/9, 4/9 and 2/3.
    - given: &sand
        {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, soil: sand, n_value: 20, liquefiable: false, level: level1, axial: -980 kN}
      expect: {RF: 2218.2 kN, demand: 980 kN, limit: 985.9 kN, verdict: pass}
    - {given: {<<: *sand, level: permanent}, expect: {limit: 492.9 kN, verdict: fail}}
    - {given: {<<: *sand, level: level2}, expect: {limit: 1478.8 kN}}
    - {given: {<<: *sand, liquefiable: true}, expect: {limit: 0 kN, ratio: unknown, verdict: fail}}
    - {given: {<<: *sand, load_test.friction: 1800 kN}, expect: {limit: 800 kN}}
    - {given: {<<: *sand, load_test.uplift: 1800 kN}, expect: {limit: 1200 kN}}
    - {given: {<<: *sand, load_test.uplift: 1800 kN, liquefiable: true}, expect: {verdict: out-of-scope}}
    - {given: {<<: *sand, axial: 1 kN}, expect: {verdict: not-applicable}}
    # A certificate's value is already for uplift, so only the limit state's 2/3 applies.
    - {given: {<<: *sand, certificate: X, certified_uplift: 1500 kN}, expect: {limit: 1000 kN, verdict: pass}}
    - {given: {<<: *sand, certificate: X}, expect: {verdict: missing}}
    - {given: {<<: *sand, assumptions.uplift_capacity: 1100 kN, axial: -1000 kN}, expect: {verdict: manual}}

- id: jsca2000/adopted-uplift
  title: {ja: 採用された引抜き抵抗力と再計算値の比較, en: Adopted uplift capacity against the recomputed one}
  cite: "5.3"
  topic: uplift
  provenance: primary
  force: shall
  for: pile_case
  when: adopts_uplift and axial < 0[kN]
  require: pile_uplift.Rta <= recomputed(pile_uplift.Rta)
  examples:
    - {given: {<<: *sand, assumptions.uplift_capacity: 980 kN}, expect: {verdict: pass}}
    - {given: {<<: *sand, assumptions.uplift_capacity: 990 kN}, expect: {verdict: fail}}
