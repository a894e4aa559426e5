- define: aij2017/design-moment
  title: {ja: 杭体の設計用終局曲げ強度, en: Design ultimate moment of the pile body}
  cite: 5.4節・5.5節
  provenance: secondary
  note: &others {ja: SC杭と鋼管杭は指針の対象外で、指針の低減係数はない。, en: "SC and steel pipe piles are outside the guideline, which has no reduction factor for them."}
  for: pile_segment_case
  scope: &stout_pipe
    - check: section != "steel_pipe_concrete" or pipe_thickness >= steel_pipe_concrete_size.t_min
      reason: {ja: 鋼管の板厚が、強度式の前提となる構造規定を満たさない, en: the pipe is thinner than the strength formulas presuppose}
  value: >
    cast_in_place_bending.Mud if section == "rc" else steel_pipe_concrete_bending.Mud if section == "steel_pipe_concrete"
    else precast_bending.Mud if is_prestressed else moment_on(ultimate_diagram)
  examples:  # SC by a separate strip integration; the pipe by hand: 1.25 × (1 - 2000 / 4250.6) × 794.3
    - {given: {product: SC 600x9, pipe_grade: SKK490, N: 1000 kN}, expect: {value: 1287 kN*m}, tolerance: 0.005}
    - {given: {product: SP 600x12, pipe_grade: SKK400, N: 2000 kN}, expect: {value: 525.7 kN*m}}
    - {given: {product: PHC 600 B, N: -100 kN}, expect: {value: unknown}}
    - given: {method: reverse, diameter: 1 m, concrete: Fc27, quality_factor: 0.75, pipe_thickness: 9 mm, pipe_grade: SKK400, N: 1000 kN}
      expect: {value: unknown}
    # By hand, near the two ends of the diagram: 1.25 × (1 - 4500 / 4767.0) × 794.3 and 1.25 × (1 - 4000 / 4250.6) × 794.3
    - {given: {product: SP 600x12, pipe_grade: SKK400, N: -4500 kN}, expect: {value: 55.62 kN*m}}
    - {given: {product: SP 600x12, pipe_grade: SKK400, N: 4000 kN}, expect: {value: 58.54 kN*m}}

- define: aij2017/design-shear
  title: {ja: 杭体の設計用終局せん断強度, en: Design ultimate shear of the pile body}
  cite: 5.4節・5.5節
  provenance: secondary
  note: *others
  for: pile_segment_case
  scope: *stout_pipe
  value: >
    cast_in_place_shear.Qud if section == "rc" else steel_pipe_concrete_shear.Qud if section == "steel_pipe_concrete"
    else phc_shear.Qud if section == "phc" else prc_shear.Qud if section == "prc"
    else pipe_shear if section == "steel_pipe"
    else shear_strength.ultimate if given(shear_strength.ultimate) and typed_shear_is_used else sc_shear
  examples:
    - {given: {product: SC 600x9, shear_strength.ultimate: 1500 kN}, expect: {value: 1500 kN}}
    - {given: {product: SC 600x9, pipe_grade: SKK490, N: 1000 kN}, expect: {value: 628.9 kN}}  # as core/sc-shear works it out

- id: aij2017/pile-damage-limit
  title: {ja: 杭体の損傷限界強度, en: Damage-limit strength of the pile body}
  clauses: [aij2017.damage-limit-members]
  topic: pile-body
  provenance: secondary
  note:
    ja: 損傷限界強度の算定式は資料にないため、短期許容応力度による強度、または指定された値を用いる。
    en: The summary gives no damage-limit strengths, so those at the short-term allowable stresses are used, or the project's own.
  force: shall
  for: pile_segment_case
  when: limit_state == "damage"
  require:
    - {when: carries(damage_diagram), check: M_segment <= moment_on(damage_diagram), label: {ja: 曲げ, en: bending}}
    - {check: Q_segment <= damage_shear, label: {ja: せん断, en: shear}}
    - {check: N_greatest <= greatest_axial(damage_diagram), label: {ja: 圧縮強度, en: strength in compression}}
    - {check: N_least >= least_axial(damage_diagram), label: {ja: 引張強度, en: strength in tension}}
  examples:  # by hand: 16.749e6 × (8 + 4 + 6.674); shear 400.7 kN
    - {given: &phc {level: level1, product: PHC 600 B, N: 1000 kN, M: 310 kN*m, Q: 100 kN}, expect: {limit: 312.8 kN*m, verdict: pass}, tolerance: 0.003}
    - {given: {<<: *phc, M: 315 kN*m}, expect: {verdict: fail}}
    - {given: {<<: *phc, Q: 402 kN}, expect: {limit: 400.7 kN, verdict: fail}}
