- parameter: aij2017/cast-in-place-bending-factor
  title: {ja: 場所打ち杭の曲げ強度の低減係数, en: Reduction on a cast-in-place pile's bending strength}
  clauses: [aij2017.cip-reduction]
  provenance: secondary
  value: 0.95
  adjust: lower

- parameter: aij2017/cast-in-place-shear-factor
  title: {ja: 場所打ち杭のせん断強度の低減係数, en: Reduction on a cast-in-place pile's shear strength}
  clauses: [aij2017.cip-reduction]
  provenance: secondary
  value: 0.8
  adjust: lower

- parameter: aij2017/plastic-rotation-limit
  title: {ja: 場所打ち杭の限界塑性変形角, en: Limit on a cast-in-place pile's plastic rotation}
  cite: 5.4.1項
  provenance: secondary
  value: 0.01 rad
  adjust: lower

- id: aij2017/cast-in-place-bending
  title: {ja: 場所打ち杭の安全限界曲げ強度, en: Safety-limit bending of a cast-in-place pile}
  clauses: [aij2017.cip-bending, aij2017.cip-axial-range, aij2017.cip-reduction, aij2017.spc-rc-part]
  provenance: secondary
  note:
    ja: e 関数の係数は資料にないため慣用値とした。N-M曲線の外の軸力は、適用範囲外ではなく不適合とする。
    en: The e-function's constants are not given, so the usual ones are taken. An axial force outside the diagram fails, whatever the stated range.
  force: shall
  for: pile_segment_case
  when: is_rc and limit_state == "safety"
  steps:
    Mu: moment_on(ultimate_diagram)
    Mud: cast_in_place_bending_factor * Mu
    carried: carries(ultimate_diagram)
  scope:
    - check: not carried or (-0.05 * cast_strength <= N_least / concrete_area and N_greatest / concrete_area <= cast_strength / 3)
      reason: {ja: 平均軸方向応力度が -0.05ξFc〜ξFc/3 の範囲外, en: the mean axial stress is outside -0.05ξFc to ξFc/3}
  require:
    - {when: carried, check: M_segment <= Mud}
    - {check: N_greatest <= greatest_axial(ultimate_diagram), label: {ja: 圧縮強度, en: strength in compression}}
    - {check: N_least >= least_axial(ultimate_diagram), label: {ja: 引張強度, en: strength in tension}}
  examples:  # Mu by a separate strip integration; the range is -795 to 5301 kN
    - given: &pile
        {level: level2, method: reverse, diameter: 1 m, concrete: Fc27, quality_factor: 0.75, main_bars: 20-D25, main_grade: SD345,
         hoops: D13@150, hoop_grade: SD295, cover: 100 mm, N: 2000 kN, M: 1600 kN*m, Q: 700 kN}
      expect: {Mu: 1764 kN*m, limit: 1676 kN*m, verdict: pass}
      tolerance: 0.005
    - {given: {<<: *pile, M: 1700 kN*m}, expect: {verdict: fail}}
    - {given: {<<: *pile, N: 5300 kN}, expect: {verdict: pass}}
    - {given: {<<: *pile, N: 5310 kN}, expect: {verdict: out-of-scope}}
    - {given: {<<: *pile, N: -800 kN}, expect: {verdict: out-of-scope}}
    - {given: {<<: *pile, N: 20000 kN, M: 0 kN*m}, expect: {demand: 20000 kN, verdict: fail}}
    - {given: {<<: *pile, N: -3500 kN, M: 0 kN*m}, expect: {limit: -3496 kN, verdict: fail}}  # 20 × 506.7 × 345

- define: aij2017/equivalent-section
  clauses: [aij2017.cip-equivalent-section]
  provenance: secondary
  for: segment
  steps:
    b: pi * diameter / 4
    d: 0.9 * diameter
    j: 7 * d / 8
    pg: {formula: main_bar_area / (b * d), unit: "%"}
    pt: pg / 4
    pw: {formula: "2 * bar[hoops.size].area / (b * hoops.spacing)", unit: "%"}
    sigma_w: pw * hoop_yield
    tau_w: {formula: 0.85 * sqrt(sigma_w), fitted: {sigma_w: N/mm2}, unit: N/mm2}
  examples:  # by hand: 10134 / (785.4 × 900) / 4; 0.85 × √(253.4 / (785.4 × 150) × 295)
    - {given: {diameter: 1 m, main_bars: 20-D25, hoops: D13@150, hoop_grade: SD295}, expect: {pt: 0.3584%, tau_w: 0.6771 N/mm2}}
    - {given: {diameter: 1 m, hoops: D13@150, hoop_grade: SD295, high_strength_hoops: true}, expect: {tau_w: unknown}}

- id: aij2017/cast-in-place-shear
  title: {ja: 場所打ち杭の安全限界せん断強度, en: Safety-limit shear of a cast-in-place pile}
  clauses: [aij2017.cip-shear, aij2017.cip-shear-axial-range, aij2017.cip-reduction, aij2017.spc-rc-part]
  provenance: secondary
  note: {ja: σ0 は円形の全断面積に対する値とし、区間の最小軸力で強度を求める。, en: "σ0 is taken on the gross circle, and the strength at the segment's least axial force."}
  force: shall
  for: pile_segment_case
  when: is_rc and limit_state == "safety"
  steps:
    pt: equivalent_section.pt
    xi_Fc: cast_strength
    span: clamp(shear_span(M_max, Q_span, equivalent_section.d), 1, 3)
    sigma_0: {formula: N_least / concrete_area, unit: N/mm2}
    tau_c: {formula: 0.053 * pt**0.23 * (18 + xi_Fc) / (span + 0.12), fitted: {pt: "%", xi_Fc: N/mm2}, unit: N/mm2}
    Qu: {formula: (tau_c + equivalent_section.tau_w + 0.1 * sigma_0) * equivalent_section.b * equivalent_section.j, unit: kN}
    Qud: cast_in_place_shear_factor * up_to_typed_shear(Qu)
  scope:
    - check: sigma_0 >= 0[N/mm2] and N_greatest / concrete_area <= xi_Fc / 3
      reason: {ja: 平均軸方向応力度が 0〜ξFc/3 の範囲外, en: the mean axial stress is outside 0 to ξFc/3}
  require: Q_segment <= Qud
  examples:  # by hand: (0.6836 + 0.6771 + 0.2546) × 785.4 × 787.5
    - {given: {<<: *pile, M: 1400 kN*m}, expect: {span: 2.222, tau_c: 0.6836 N/mm2, Qu: 999.0 kN, limit: 799.2 kN, verdict: pass}}
    - {given: {<<: *pile, M: 1600 kN*m, Q: 800 kN}, expect: {verdict: fail}}
    - {given: {<<: *pile, M: 1400 kN*m, shear_strength.ultimate: 800 kN}, expect: {limit: 640 kN, verdict: fail}}
    - {given: {<<: *pile, M: 400 kN*m}, expect: {span: 1}}
    - {given: {<<: *pile, Q: 0 kN}, expect: {span: 3, verdict: pass}}
    - {given: {<<: *pile, N: -1 kN}, expect: {verdict: out-of-scope}}
    - {given: {<<: *pile, N: 5310 kN}, expect: {verdict: out-of-scope}}
    - {given: {<<: *pile, N: 5300 kN, Q: 500 kN}, expect: {span: 3, verdict: pass}}  # 1600 / (500 × 0.9) = 3.56

- define: aij2017/cast-in-place-rotation-capacity
  title: {ja: 場所打ち杭の杭頭部の限界塑性変形角, en: Plastic rotation that a cast-in-place pile's head can take}
  clauses: [aij2017.cip-plastic-rotation-range]
  provenance: secondary
  note: {ja: 主筋比は b·d に対する値とする（安全側）。, en: "The bar ratio is taken on b·d, on the safe side."}
  for: pile_segment_case
  scope:
    - check: given(rotation_limit) or (N_least >= 0[kN] and N_greatest / concrete_area <= cast_strength / 3 and equivalent_section.pg <= 1.8[%])
      reason: {ja: 1/100 が使えるのは 0 ≦ σ0 ≦ ξFc/3、主筋比 1.8% 以下の場合, en: 1/100 holds only for 0 ≤ σ0 ≤ ξFc/3 and a bar ratio up to 1.8%}
  value: given_or(rotation_limit, plastic_rotation_limit)
  examples:  # by hand: 26 × 506.7 / (785.4 × 900) = 1.86%
    - {given: *pile, expect: {value: 0.01 rad}}
    - {given: {<<: *pile, main_bars: 26-D25}, expect: {value: unknown}}
    - {given: {<<: *pile, N: -1 kN}, expect: {value: unknown}}
    - {given: {<<: *pile, main_bars: 26-D25, rotation_limit: 0.008 rad}, expect: {value: 0.008 rad}}
    - {given: {<<: *pile, N: 5300 kN}, expect: {value: 0.01 rad}}

- id: aij2017/plastic-rotation
  title: {ja: 杭頭部の塑性変形角, en: Plastic rotation at the pile head}
  clauses: [aij2017.cip-plastic-rotation, aij2017.phc-no-plastic-rotation, aij2017.prc-no-plastic-rotation]
  provenance: secondary
  note:
    ja: 杭の降伏を許容しない設計カテゴリーで塑性回転角の指定がなければ、曲げ強度の検定による。
    en: Where the design category lets no pile yield and no rotation is given, the bending check governs.
  force: shall
  for: pile_segment_case
  when: count(above) == 0 and limit_state == "safety" and (hinged or (pile_may_yield and (is_rc or is_prestressed)))
  steps:
    theta_p: abs(plastic_rotation)
  scope:
    - check: is_cast or is_prestressed or not pile_may_yield
      reason: {ja: 指針にSC杭・鋼管杭の規定はない, en: the guideline has no provisions for SC or steel pipe piles}
  require:
    - {when: is_rc, check: theta_p <= cast_in_place_rotation_capacity, force: should}
    - {when: is_prestressed, check: "theta_p <= 0[rad]", label: {ja: PHC杭・PRC杭は曲げ降伏させない, en: a PHC or PRC pile may not yield}}
    - {when: not pile_may_yield, check: "theta_p <= 0[rad]", label: {ja: 設計カテゴリーが杭の降伏を許容しない, en: the design category lets no pile yield}}
  examples:
    - {given: &yielding {<<: *pile, performance.design_category: plastic-plastic, plastic_rotation: 0.01 rad}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *yielding, plastic_rotation: -0.011 rad}, expect: {verdict: advisory}}
    - {given: {<<: *yielding, N: -1 kN}, expect: {verdict: out-of-scope}}
    - {given: {<<: *yielding, performance.design_category: plastic-elastic}, expect: {verdict: fail}}
    - {given: {<<: *pile, performance.design_category: plastic-plastic}, expect: {verdict: missing, missing: plastic_rotation}}
    - {given: &phc {level: level2, product: PHC 600 B, performance.design_category: plastic-plastic, plastic_rotation: 0 rad}, expect: {verdict: pass}}
    - {given: {<<: *phc, product: PRC 600 IV, plastic_rotation: 0.001 rad}, expect: {verdict: fail}}
    - {given: {<<: *phc, product: SC 600x9, plastic_rotation: 0.001 rad}, expect: {verdict: out-of-scope}}
