- table: aij2019/uplift-skin
  clauses: [aij2019.uplift-skin]
  provenance: secondary
  keys: [soil_class]
  rows: {sandy: 2/3, cohesive: 4/5}

- table: aij2019/uplift-form
  title: {ja: 限界状態ごとの引抜き抵抗力, en: Uplift resistance at each limit state}
  cite: {ja: 6.5節（公開プログラム PileDesign の式による）, en: "Section 6.5, as the program PileDesign computes it"}
  provenance: unverified
  note:
    ja: 要約は最大・降伏・残留引抜き抵抗力の名称だけを示す。それぞれ S + W、2/3·S + W、S/1.2 + W とし、使用限界は最大値の 1/3 とする。
    en: >-
      The summary only names the maximum, yield and residual resistances. They are taken as S + W, 2/3·S + W
      and S/1.2 + W, with a third of the maximum in service.
  keys: [limit_state]
  columns: {friction: "", share: ""}
  rows:
    serviceability: [1, 1/3]
    damage: [2/3, 1]
    ultimate: [1/1.2, 1]

- formula: aij2019/up-to-pull-test
  title: {ja: 引抜き試験の値を上限とする周面抵抗, en: "Shaft resistance, up to what a pull-out test shows"}
  cite: {ja: 本ツールの取り決め, en: Our convention}
  provenance: secondary
  note: {ja: 試験値は杭の自重を含むので、これを差し引く。, en: "The tested load includes the pile's weight, which is taken off."}
  of: [resistance]
  value: min(resistance, load_test.uplift - holding_weight) if given(load_test.uplift) else resistance

- id: aij2019/pile-uplift
  title: {ja: 単杭の引抜き抵抗力, en: Uplift resistance of a single pile}
  cite: 6.1節・6.5節、建研資料 表1.2.2-13
  clauses: [aij2019.pile-uplift, aij2019.uplift-skin]
  provenance: unverified
  note:
    ja: 拡底部と拡頭部による抵抗と重量の増分は算入しない。引抜き試験と周面摩擦力の実測値は、算定式を下回る場合に限り用いる。
    en: >-
      The extra resistance and weight of a bell or an enlarged head are left out.
      A pull-out test, or friction measured in compression, can lower the formula's value and cannot raise it.
  force: shall
  for: pile_case
  when: axial < 0[kN]
  steps:
    T: -axial
    S_formula: >
      certified_uplift if given(certificate) else
      (uplift_skin["sandy"] * pile_bearing.tau_Ls + uplift_skin["cohesive"] * pile_bearing.tau_Lc) * pile_bearing.psi
    measured_share: load_test.friction / pile_bearing.Rf if given(load_test.friction) and load_test.friction < pile_bearing.Rf else 1
    S: up_to_pull_test(measured_share * S_formula)
    W: holding_weight
    Rta: >
      given_or(assumptions.uplift_capacity, uplift_form[limit_state].share * (uplift_form[limit_state].friction
      * (up_to_pull_test(S - uplift_skin["sandy"] * pile_node.displaced + pile_node.uplift)
      if given(node.depths) and not given(certificate) else S) + W))
  require:
    - T <= Rta
    - when: adopts_uplift and T > recomputed(Rta) and T <= Rta
      check: T <= recomputed(Rta)
      otherwise: manual
      label: {ja: 設計者の仮定によってのみ満足している, en: met only on the applicant's own assumptions}
  examples:
    # By hand: S = (2/3 × 66 × 10 + 4/5 × 50 × 8) × 3.1416 = 2387.6 kN; W = 0.7854 × 18 × 14.2 = 200.7 kN.
    - given: &ground
        {method: earth_drill, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, groundwater: 1 m, level: level1, axial: -1790 kN,
         layers: [{bottom: 10 m, soil: clay, qu: 100 kN/m2}, {bottom: 30 m, soil: sand, n_value: 20, liquefiable: false}]}
      expect: {S: 2387.6 kN, W: 200.7 kN, limit: 1792.5 kN, verdict: pass}
    - {given: {<<: *ground, level: permanent}, expect: {limit: 862.8 kN, verdict: fail}}
    - {given: {<<: *ground, level: level2, performance.grade: A}, expect: {limit: 2190.4 kN}}
    - {given: {<<: *ground, method: driven}, expect: {W: 0 kN}}
    - {given: {<<: *ground, method: driven, effective_weight: 40 kN}, expect: {W: 40 kN}}
    - {given: {<<: *ground, certificate: X, certified_uplift: 1500 kN}, expect: {limit: 1200.7 kN, verdict: fail}}  # 2/3 × 1500 + 200.7
    - {given: {<<: *ground, certificate: X}, expect: {verdict: missing}}
    - {given: {<<: *ground, load_test.uplift: 1700.7 kN}, expect: {S: 1500 kN, limit: 1200.7 kN, verdict: fail}}
    - {given: {<<: *ground, load_test.friction: 1665 kN}, expect: {S: 1193.8 kN, verdict: fail}}  # half of (660 + 400) × π
    - {given: {<<: *ground, load_test.uplift: 5000 kN, load_test.friction: 5000 kN}, expect: {S: 2387.6 kN}}
    - {given: {<<: *ground, assumptions.uplift_capacity: 2000 kN, axial: -1900 kN}, expect: {verdict: manual}}

- id: aij2019/adopted-uplift
  title: {ja: 採用された引抜き抵抗力と再計算値の比較, en: Adopted uplift capacity against the recomputed one}
  cite: 6.5節
  topic: uplift
  provenance: unverified
  force: shall
  for: pile_case
  when: adopts_uplift and axial < 0[kN]
  require: pile_uplift.Rta <= recomputed(pile_uplift.Rta)
  examples:
    - {given: {<<: *ground, assumptions.uplift_capacity: 1790 kN}, expect: {verdict: pass}}
    - {given: {<<: *ground, assumptions.uplift_capacity: 1800 kN}, expect: {verdict: fail}}
