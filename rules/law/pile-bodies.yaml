# The stresses themselves are core/statutory, since the guidelines' damage limits borrow them.
- input: strength_source
  for: segment
  type: text
  label: {ja: 表の値に代える許容応力度・許容耐力の出典（試験報告書、評定番号など）, en: "Source of the allowable values that replace the statutory ones, such as a test report or an approval"}

- define: law/pile-concrete
  title: {ja: 杭体のコンクリートの許容応力度, en: Allowable stresses of a pile's concrete}
  cite: 平13国交告第1113号 第8第1項
  clauses:
    - law.cast-pile-concrete-dry
    - law.cast-pile-concrete-wet
    - law.cast-pile-concrete-wet-bond
    - law.rc-pile-concrete
    - law.sc-pile-concrete
    - law.pc-pile-concrete
    - law.phc-pile-concrete
  provenance: unverified
  note:
    ja: fc は圧縮、fs はせん断、fa は付着、fb は曲げ引張、fd は斜め引張。
    en: "fc is compression, fs shear, fa bond, fb flexural tension and fd diagonal tension."
  for: segment_level
  steps:
    fc: by_term(statutory.fc_long, statutory.fc_short)
    fs: by_term(1, 1.5) * statutory.fs_long
    fa: by_term(1, 1.5) * statutory.fa_long
    fb: by_term(1, 2) * statutory.fb_long
    fd: by_term(1, 1.5) * statutory.fd_long
  examples:  # by hand: 2 × 24 / 4.5; 1.5 × 24 / 45; 1.5 × 24 / 15
    - {given: {level: level1, method: reverse, concrete: Fc24}, expect: {fc: 10.667 N/mm2, fs: 0.8 N/mm2, fa: 2.4 N/mm2}}
    - {given: {level: level1, product: PHC 600 B}, expect: {fc: 42.5 N/mm2, fb: 4 N/mm2, fd: 1.8 N/mm2}}
    - {given: {level: permanent, product: SC 600x9}, expect: {fc: 20 N/mm2}}
    - {given: {level: permanent, method: reverse, concrete: Fc24}, expect: {fs: 0.5333 N/mm2, fa: 1.6 N/mm2}}
    - {given: {level: permanent, product: PHC 600 B}, expect: {fb: 2 N/mm2, fd: 1.2 N/mm2}}

- define: law/pile-diagram
  name: allowable_diagram
  title: {ja: 長期・短期の許容N-M曲線, en: Allowable N-M diagram for the term}
  clauses: [law.pile-concrete-by-test, law.steel-allowable, law.steel-pile-local-buckling]
  provenance: unverified
  note:
    ja: nm_table の serviceability を長期、damage を短期とする。これと allowable_compression は、strength_source がある場合に限り使える。
    en: An nm_table for serviceability is the long-term one, and for damage the short-term. These and allowable_compression need a strength_source.
  for: segment_level
  steps:
    replaced: >
      given(allowable_compression.long_term) or by_term(given(nm_table.serviceability), given(nm_table.damage) or given(allowable_compression.short_term))
  scope:
    - {check: not replaced or strength_source != "", reason: {ja: 出典が空欄である, en: the citation is blank}}
  value: serviceability_diagram if term == "long" else damage_diagram

- id: law/pile-axial-strength
  title: {ja: 杭体で決まる許容支持力・許容引抜き力, en: "Allowable bearing and uplift, as the pile's body limits them"}
  clauses: [law.pile-capacity-lesser]
  provenance: unverified
  force: shall
  for: pile_segment_case
  when: term != "none"
  steps:
    Nc: {formula: greatest_axial(allowable_diagram), unit: kN}
    Nt: {formula: -least_axial(allowable_diagram), unit: kN}
  require:
    - {when: "N_greatest >= 0[kN]", check: N_greatest <= Nc, label: {ja: 圧縮, en: compression}}
    - {when: "N_least < 0[kN]", check: -N_least <= Nt, label: {ja: 引張, en: tension}}
  examples:  # by hand: 6 × (785398 + 14 × 10134); 345 × 10134; 20, then 80 / 3.5, × (127489 + 5.125 × 14828)
    - given: &rc
        {level: permanent, method: reverse, diameter: 1 m, concrete: Fc27, main_bars: 20-D25, main_grade: SD345, hoops: D13@150,
         cover: 100 mm, N: 2000 kN, M: 400 kN*m, Q: 330 kN}
      expect: {Nc: 5564 kN, verdict: pass}
    - {given: {<<: *rc, level: level1, N: -3500 kN}, expect: {Nt: 3496 kN, verdict: fail}}
    - {given: &sc {level: permanent, product: SC 600x9, pipe_grade: SKK490, N: 4100 kN}, expect: {Nc: 4070 kN, verdict: fail}}
    - {given: &raised {<<: *sc, allowable_compression.long_term: 22.857 N/mm2}, expect: {verdict: missing, missing: strength_source}}
    - {given: {<<: *raised, strength_source: Approval 12}, expect: {Nc: 4651 kN, verdict: pass}}
    - {given: {<<: *rc, concrete: Fc15}, expect: {verdict: out-of-scope}}
    - {given: {level: permanent, product: SP 600x12, pipe_grade: SKK400, N: 1000 kN}, expect: {Nc: 2834 kN, Nt: 3178 kN}}  # 235 / 1.5 × 20285, and 0.8917 times that

- id: law/pile-bending
  title: {ja: 杭体の軸力と曲げ, en: Axial force and bending in the pile body}
  cite: 令第82条第3号、平13国交告第1113号 第8
  clauses: [law.allowable-stress-check, law.steel-pile-local-buckling]
  provenance: unverified
  force: shall
  for: pile_segment_case
  when: term != "none"
  steps:
    Ma: moment_on(allowable_diagram)
  require:
    - {when: carries(allowable_diagram), check: M_segment <= Ma}
    - when: not carries(allowable_diagram)
      check: carries(allowable_diagram)
      label: {ja: 軸力だけで許容応力度を超える, en: the axial force alone exceeds the allowable stress}
  examples:  # RC by a separate strip integration; 16.749e6 × (24 - 8 - 6.674); 2.9231e6 × (0.8917 × 325 - 49.30)
    - {given: *rc, expect: {Ma: 422.3 kN*m, verdict: pass}, tolerance: 0.005}
    - {given: {<<: *rc, level: level1, M: 850 kN*m}, expect: {Ma: 837.3 kN*m, verdict: fail}, tolerance: 0.005}
    - {given: {<<: *rc, N: 5600 kN, M: 0 kN*m}, expect: {verdict: fail}}
    - {given: {<<: *rc, level: level2}, expect: {verdict: not-applicable}}
    - {given: {level: permanent, product: PHC 600 B, N: 1000 kN, M: 150 kN*m}, expect: {Ma: 156.2 kN*m, verdict: pass}, tolerance: 0.003}
    - {given: {level: level1, product: SP 600x12, pipe_grade: SKK490, N: 1000 kN, M: 710 kN*m}, expect: {Ma: 703.0 kN*m, verdict: fail}, tolerance: 0.003}

- id: law/pile-shear
  title: {ja: 杭体のせん断, en: Shear in the pile body}
  cite: 令第82条第3号、平13国交告第1113号 第8
  clauses: [law.allowable-stress-check, law.steel-allowable, law.pile-concrete-by-test]
  provenance: unverified
  force: shall
  for: pile_segment_case
  when: term != "none"
  steps:
    Q_allowed: by_term(serviceability_shear, damage_shear)
    Qa: cited(strength_source, Q_allowed) if by_term(given(shear_strength.serviceability), given(shear_strength.damage)) else Q_allowed
  require: Q_segment <= Qa
  examples:  # by hand: 0.57 × 785398 × 3/4, and 1.5 times that; 325 / √3 × 14828 / 2
    - {given: *rc, expect: {Qa: 335.8 kN, verdict: pass}}
    - {given: &sheared {<<: *rc, level: level1, Q: 510 kN}, expect: {Qa: 503.6 kN, verdict: fail}}
    - {given: {<<: *sheared, shear_strength.damage: 600 kN}, expect: {verdict: missing, missing: strength_source}}
    - {given: {<<: *sheared, shear_strength.damage: 600 kN, strength_source: Approval 12}, expect: {verdict: pass}}
    - {given: {<<: *sc, level: level1, Q: 100 kN, M: 0 kN*m}, expect: {Qa: 1391.2 kN}}

- id: law/pile-splice
  title: {ja: 杭の継手の許容耐力, en: Allowable strength of a pile splice}
  clauses: [law.pile-splice-reduction, law.allowable-stress-check]
  provenance: unverified
  note: {ja: 継手の表の serviceability を長期、damage を短期とする。, en: "The splice's serviceability columns are the long-term ones, and its damage columns the short-term."}
  kind: input
  force: shall
  for: pile_segment_case
  when: term != "none" and is_spliced
  steps:
    Ma: aij2019.pile_splice.Ma
    Qa: aij2019.pile_splice.Qa
    Nt: aij2019.pile_splice.Nt
    Nc: aij2019.pile_splice.Nc
  require:
    - {when: Nt <= N_at_top <= Nc, check: M_at_top <= Ma}
    - Q_at_top <= Qa
    - Nt <= N_at_top <= Nc
  examples:  # an invented splice
    - given: &splice
        {level: level1, splices_listed: true, segments: [{product: PHC 600 B, length: 8 m}, {product: PHC 600 A}],
         Ma: 300 kN*m, Qa: 200 kN, Nt: -500 kN, Nc: 4000 kN, N_at_top: 1000 kN, M_at_top: 300 kN*m, Q_at_top: 100 kN}
      member: X/2
      expect: {ratio: 1, verdict: pass}
    - {given: {<<: *splice, N_at_top: 4001 kN}, member: X/2, expect: {verdict: fail}}
    - {given: *splice, member: X/1, expect: {verdict: not-applicable}}
