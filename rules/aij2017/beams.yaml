- parameter: aij2017/beam-reduction
  clauses: [aij2017.beam-reduction]
  provenance: secondary
  value: 1.0
  adjust: lower

- id: aij2017/beam-bending
  title: {ja: 基礎梁の曲げ, en: Bending of a foundation beam}
  cite: 5.2節
  topic: beam
  clauses: [aij2017.beam-bending, aij2017.damage-limit-members, aij2017.beam-reduction]
  provenance: secondary
  note:
    ja: 略算式により、スラブ筋は算入しない。損傷限界の算定式は資料にないため、短期許容曲げモーメントとする。
    en: The simple formula is used, without slab bars. The summary has no formula for the damage limit, so the short-term allowable moment stands for it.
  force: shall
  for: beam_case
  when: limit_state != "serviceability"
  steps:
    sigma_y: bar_steel[main_grade].yield
    Mu_top: {formula: 0.9 * beam_section.at_top * sigma_y * beam_section.d, unit: kN*m}
    Mu_bottom: {formula: 0.9 * beam_section.at_bottom * sigma_y * beam_section.d, unit: kN*m}
    Ma_top: beam_reduction * Mu_top if limit_state == "safety" else beam_allowable_moment.top
    Ma_bottom: beam_reduction * Mu_bottom if limit_state == "safety" else beam_allowable_moment.bottom
  require:
    - {check: beam_demand.M_hogging <= Ma_top, label: {ja: 上端引張, en: top in tension}}
    - {check: beam_demand.M_sagging <= Ma_bottom, label: {ja: 下端引張, en: bottom in tension}}
  examples:  # by hand: 0.9 × 4053.6 × 345 × 1400, and with 3040.2; 3040.2 × 345 × 1225
    - given: &beam
        {level: level2, width: 500 mm, depth: 1500 mm, effective_depth: 1400 mm, concrete: Fc24, top_bars: 8-D25, bottom_bars: 6-D25, main_grade: SD345,
         stirrups: D13@200, stirrup_grade: SD295, beam_demand.M_hogging: 1750 kN*m, beam_demand.M_sagging: 1300 kN*m, beam_demand.Q: 700 kN}
      expect: {Mu_top: 1762.1 kN*m, Mu_bottom: 1321.6 kN*m, verdict: pass}
    - {given: {<<: *beam, beam_demand.M_sagging: 1330 kN*m}, expect: {verdict: fail}}
    - {given: {<<: *beam, level: level1}, expect: {Ma_bottom: 1284.9 kN*m, verdict: fail}}
    - {given: {<<: *beam, concrete_weight: lightweight}, expect: {verdict: out-of-scope}}

- id: aij2017/beam-shear
  title: {ja: 基礎梁のせん断, en: Shear in a foundation beam}
  cite: 5.2節
  topic: beam
  clauses: [aij2017.beam-shear, aij2017.damage-limit-members]
  provenance: secondary
  note:
    ja: pt は上端・下端の小さい方とする。損傷限界の算定式は資料にないため、RC規準の損傷制御のための短期許容せん断力とする。
    en: pt is that of the lighter face. The summary has no formula for the damage limit, so the RC standard's short-term shear for damage control stands for it.
  force: shall
  for: beam_case
  when: limit_state != "serviceability"
  steps:
    b: {formula: width, unit: mm}
    d: {formula: beam_section.d, unit: mm}
    pt: {formula: "min(beam_section.at_top, beam_section.at_bottom) / (b * d)", unit: "%"}
    Fc: concrete.Fc
    pw: {formula: beam_section.pw, unit: "%"}
    sigma_wy: bar_steel[stirrup_grade].yield
    M: beam_demand.M
    Q: beam_demand.Q
    span_ratio: clamp(M / (Q * d), 1, 3) if Q > 0[kN] else 3
    tau_u:
      formula: 0.053 * pt**0.23 * (Fc + 18) / (span_ratio + 0.12) + 0.85 * sqrt(pw * sigma_wy)
      fitted: {pt: "%", pw: "", Fc: N/mm2, sigma_wy: N/mm2}
      unit: N/mm2
    Qsu: {formula: tau_u * b * 7 / 8 * d, unit: kN}
    Qa: beam_reduction * Qsu if limit_state == "safety" else beam_allowable_shear.Qc
  require: Q <= Qa
  examples:  # by hand: (0.053 × 0.82546 × 42 / 1.90571 + 0.85 × 0.86460) × 612500; with M/(Qd) = 1.0417, 1.58167 for the first term
    - {given: *beam, expect: {Qsu: 1040.7 kN, verdict: pass}}
    - {given: {<<: *beam, beam_demand.Q: 1200 kN}, expect: {Qsu: 1419.0 kN}}
    - {given: {<<: *beam, beam_demand.Q: 1600 kN}, expect: {span_ratio: 1, verdict: fail}}
    - {given: {<<: *beam, level: level1}, expect: {Qa: 690.3 kN, verdict: fail}}  # 612500 × 2/3 × 1.4359 × 1.095 + 48.2 kN
    - {given: {<<: *beam, beam_demand.Q: 300 kN}, expect: {span_ratio: 3}}
    - {given: {<<: *beam, beam_demand.Q: 0 kN}, expect: {span_ratio: 3}}

- id: aij2017/beam-anchorage
  clauses: [aij2017.beam-anchorage]
  provenance: unverified
  note:
    ja: RC規準17条の式は、同じ資料の杭頭定着筋の式から λ を除いたものとし、α = 1.25（横補強筋による拘束なし）とする。標準フックの S = 0.7 と最小長さは原文未確認。
    en: >
      Article 17's formula is taken as the summary's one for pile anchor bars without λ, with α = 1.25 for unconfined concrete.
      S = 0.7 for a standard hook and the least lengths are not checked against the text.
  force: shall
  for: beam
  scope:
    - {check: "bar[top_bars.size].deformed and bar[bottom_bars.size].deformed", reason: {ja: 異形鉄筋に限る, en: the formula is for deformed bars}}
  steps:
    db: max(bar[top_bars.size].size, bar[bottom_bars.size].size)
    fb: concrete.Fc / 40 + 0.9[N/mm2]
    S: 0.7 if anchorage == "hooked" else 1.0
    lab: {formula: "1.25 * S * bar_steel[main_grade].yield * db / (10 * fb * (1 if concrete_weight == 'normal' else 0.8))", unit: mm}
  require:
    - {when: anchorage == "straight", check: "anchorage_length >= max(lab, 300[mm])"}
    - {when: anchorage == "hooked", check: "hook_projection >= hooked_length(lab / S, db)"}
  examples:  # by hand: 1.25 × 345 × 25 / 15, and 0.7 times that
    - given: &bars {concrete: Fc24, top_bars: 8-D25, bottom_bars: 6-D22, main_grade: SD345, anchorage: straight, anchorage_length: 720 mm}
      expect: {lab: 718.75 mm, verdict: pass}
    - {given: {<<: *bars, anchorage: hooked, hook_projection: 500 mm}, expect: {lab: 503.1 mm, verdict: fail}}
    - {given: {<<: *bars, concrete_weight: lightweight}, expect: {lab: 898.4 mm, verdict: fail}}
    - {given: {<<: *bars, lab: 100 mm}, expect: {limit: 300 mm}}
    - {given: &short {<<: *bars, lab: 100 mm, anchorage: hooked, hook_projection: 500 mm}, expect: {limit: 200 mm}}
    - {given: {<<: *short, db: 16 mm}, expect: {limit: 150 mm}}

- id: aij2017/beam-bar-layers
  clauses: [aij2017.beam-bar-layers]
  provenance: secondary
  note: {ja: 3段はやむを得ない場合に限られ、4段以上は認められていない。, en: "Three layers are for where they cannot be avoided, and no more are provided for."}
  force: should
  for: beam
  require:
    - bar_layers <= 2
    - {check: bar_layers <= 3, force: shall}
    - when: bar_layers == 3
      check: bar_layers <= 2
      force: shall
      otherwise: manual
      label: {ja: 3段筋の有効せいと付着を考慮していること, en: effective depth and bond must allow for the third layer}
  examples:
    - {given: {bar_layers: 2}, expect: {ratio: 1, verdict: pass}}
    - {given: {bar_layers: 3}, expect: {limit: 2, verdict: manual}}
    - {given: {bar_layers: 4}, expect: {limit: 3, verdict: fail}}
