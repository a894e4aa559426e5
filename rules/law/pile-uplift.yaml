- parameter: law/uplift-friction-ratio
  title: {ja: 引抜き時の周面摩擦力の比, en: Share of the shaft friction that resists uplift}
  clauses: [law.pile-uplift-formula]
  provenance: unverified
  value: 0.8
  adjust: lower

- id: law/pile-uplift
  title: {ja: 地盤で決まる杭の許容引抜き力, en: "Allowable uplift of a pile, as the ground limits it"}
  cite: 平13国交告第1113号 第5第3号、第6第2号
  clauses: [law.pile-uplift-formula, law.pile-uplift-test, law.approved-pile-uplift, law.pile-capacity-lesser]
  provenance: unverified
  note:
    ja: 告示の 4/15 と 8/15 は、0.8·RF の 1/3 と 2/3 である。杭体で決まる耐力は law/pile-axial-strength で検定する。
    en: The notification's 4/15 and 8/15 are 1/3 and 2/3 of 0.8·RF. The body's own limit is law/pile-axial-strength.
  force: shall
  for: pile_case
  when: term != "none" and axial < 0[kN]
  steps:
    T: -axial
    RF: pile_bearing.RF
    tRu: >
      certified_uplift if given(certificate) else uplift_friction_ratio * RF if not given(load_test.uplift)
      else despite_liquefaction(cited(load_test.report, load_test.uplift)) if test_governs else min(uplift_friction_ratio * RF, load_test.uplift)
    wp: holding_weight
    tRa: given_or(assumptions.uplift_capacity, by_term(1, 2) * tRu / 3 + wp)
  require:
    - T <= tRa
    - when: adopts_uplift and T > recomputed(tRa) and T <= tRa
      check: T <= recomputed(tRa)
      otherwise: manual
      label: {ja: 設計者の仮定によってのみ満足している, en: met only on the applicant's own assumptions}
  examples:
    # By hand: RF = 10/3 × 20 × 18 × 3.1416 = 3769.9 kN; wp = 0.7854 × 18 × 14.2 = 200.7 kN; 8/15 and 4/15 of RF, plus wp.
    - given: &sand
        {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, soil: sand, n_value: 20, liquefiable: false, groundwater: 0 m,
         level: level1, axial: -2200 kN}
      expect: {RF: 3769.9 kN, wp: 200.7 kN, limit: 2211.4 kN, verdict: pass}
    - {given: {<<: *sand, level: permanent}, expect: {limit: 1206.1 kN, verdict: fail}}
    - {given: {<<: *sand, liquefiable: true}, expect: {limit: 200.7 kN, verdict: fail}}
    - {given: {<<: *sand, method: rotary}, expect: {verdict: out-of-scope}}
    - {given: &pulled {<<: *sand, load_test.uplift: 4500 kN, load_test.report: Report 7}, expect: {limit: 3200.7 kN}}
    - {given: {<<: *pulled, liquefiable: true}, expect: {limit: 200.7 kN}}
    - {given: {<<: *sand, load_test.uplift: 4500 kN}, expect: {verdict: missing, missing: load_test.report}}
    - {given: {<<: *sand, method: preboring, certificate: X, certified_uplift: 1500 kN, effective_weight: 40 kN}, expect: {limit: 1040 kN}}
    - {given: {<<: *sand, assumptions.uplift_capacity: 2400 kN, axial: -2300 kN}, expect: {verdict: manual}}

- id: law/adopted-uplift
  title: {ja: 採用された引抜き抵抗力と再計算値の比較, en: Adopted uplift capacity against the recomputed one}
  cite: 平13国交告第1113号 第5第3号、第6第2号
  topic: uplift
  provenance: unverified
  force: shall
  for: pile_case
  when: term != "none" and given(assumptions.uplift_capacity) and axial < 0[kN]
  require: pile_uplift.tRa <= recomputed(pile_uplift.tRa)
  examples:
    - {given: {<<: *sand, assumptions.uplift_capacity: 2210 kN}, expect: {verdict: pass}}
    - {given: {<<: *sand, assumptions.uplift_capacity: 2220 kN}, expect: {verdict: fail}}

- {input: anchor.count, for: support, type: count, min: 1, label: {ja: 鉛直な地盤アンカーの本数, en: Number of vertical ground anchors}}
- {input: anchor.pullout, for: support, unit: kN, above: 0 kN, label: {ja: 引抜き試験によるアンカー1本の極限引抜き抵抗力, en: Ultimate resistance of one anchor in a pull-out test}}
- {input: anchor.report, for: support, type: text, label: {ja: アンカーの引抜き試験の報告書, en: Report of the anchor's pull-out test}}
- {input: anchor.area, for: support, unit: mm2, above: 0 mm2, label: {ja: アンカー体の有効断面積, en: Effective area of the anchor's body}}
- {input: anchor.allowable_stress, for: support_level, unit: N/mm2, above: 0 N/mm2, label: {ja: アンカー体の許容引張応力度, en: Allowable tension of the anchor's body}}
- {input: anchor.lock_off, for: support, unit: kN, min: 0 kN, label: {ja: アンカー1本の定着時緊張力, en: Lock-off force of one anchor}}

- define: law/anchor-use
  title: {ja: 地盤アンカーの検定比, en: Share of an anchor's allowable stress that is used}
  clauses: [law.ground-anchor]
  provenance: unverified
  note: {ja: 支点の引抜き力は、すべてアンカーが負担するものとする。, en: The anchors take all of the support's uplift.}
  for: support_case
  steps:
    T: max(-reaction_N / anchor.count, anchor.lock_off)
    sigma: {formula: T / anchor.area, unit: N/mm2}
    Fa: {formula: "min(by_term(1, 2) * cited(anchor.report, anchor.pullout) / 3 / anchor.area, anchor.allowable_stress)", unit: N/mm2}
  value: sigma / Fa

- id: law/ground-anchors
  clauses: [law.ground-anchor]
  provenance: unverified
  force: shall
  for: building_case
  when: >
    term != "none" and count(supports) > 0
    and any(given(s.anchor.count) or given(s.anchor.pullout) for s in supports)
  steps:
    use: max(s.anchor_use for s in supports if given(s.anchor.count) or given(s.anchor.pullout))
  require: use <= 1
  examples:  # by hand: 500 kN each, against 2/3 × 900 = 600 kN, then 300 kN, then 600 × 800 = 480 kN
    - project: &table {reactions: {rows: []}}
      given: &anchored
        {level: level1, reaction_N: -1000 kN, anchor.count: 2, anchor.pullout: 900 kN, anchor.report: Report 9, anchor.area: 600 mm2,
         anchor.allowable_stress: 1200 N/mm2, anchor.lock_off: 200 kN}
      expect: {use: 0.8333, verdict: pass}
    - {project: *table, given: {<<: *anchored, level: permanent}, expect: {use: 1.6667, verdict: fail}}
    - {project: *table, given: {<<: *anchored, anchor.allowable_stress: 800 N/mm2}, expect: {use: 1.0417, verdict: fail}}
    - {given: {level: level1}, expect: {verdict: not-applicable}}
