- input: splices_listed
  for: pile_type
  type: flag
  default: false
  label: {ja: 継手はすべて区間の境にある（区間の途中にはない）, en: "Every splice is at the top of a segment, and none within one"}

- parameter: aij2017/precast-bending-factor
  title: {ja: PHC杭・PRC杭の曲げ強度の低減係数, en: Reduction on a PHC or PRC pile's bending strength}
  clauses: &reduction [aij2017.phc-reduction, aij2017.prc-reduction]
  provenance: secondary
  value: 1.0
  adjust: lower

- parameter: aij2017/precast-shear-factor
  title: {ja: PHC杭・PRC杭のせん断強度の低減係数, en: Reduction on a PHC or PRC pile's shear strength}
  clauses: *reduction
  provenance: secondary
  value: 1.0
  adjust: lower

- define: aij2017/precast-limit-strain
  clauses: [aij2017.precast-limit-strain]
  provenance: secondary
  note: {ja: Fc85 と Fc105 の間の値はないため、0.0025 とする（安全側）。, en: "None is given between Fc85 and Fc105, so 0.0025 is taken, on the safe side."}
  for: segment
  scope:
    - check: 80[N/mm2] <= concrete.Fc <= 105[N/mm2]
      reason: &concrete {ja: 指針の対象は Fc80〜Fc105, en: the guideline covers Fc80 to Fc105}
  value: 0.002625 if concrete.Fc == 105[N/mm2] else 0.0025
  examples:
    - {given: {concrete: Fc100}, expect: {value: 0.0025}}
    - {given: {concrete: Fc105}, expect: {value: 0.002625}}
    - {given: {concrete: Fc106}, expect: {value: unknown}}

- id: aij2017/precast-scope
  title: {ja: 既製杭の種類と材料, en: Kind and materials of a precast pile}
  clauses: [aij2017.phc-materials, aij2017.prc-materials, aij2017.prc-steel-ratio]
  provenance: secondary
  note:
    ja: カタログの製品は JIS A 5373 または評定に適合するものとみなす。寸法を直接指定した区間は判断を求める。
    en: A catalog product is taken to meet JIS A 5373 or an approval. A section that is typed in goes to a person.
  force: shall
  for: segment
  when: not is_cast
  steps:
    ps: {formula: (tendon_area + main_bar_area) / concrete_area, unit: "%"}
  scope:
    - check: is_prestressed
      reason: &uncovered {ja: 指針にSC杭・鋼管杭の規定はない, en: the guideline has no provisions for SC or steel pipe piles}
    - {check: "not is_prestressed or 80[N/mm2] <= concrete.Fc <= 105[N/mm2]", reason: *concrete}
    - check: section != "prc" or 2.3[%] <= ps <= 6.2[%]
      reason: {ja: 指針の対象は鋼材比 2.3〜6.2% のPRC杭, en: the guideline covers PRC piles with 2.3 to 6.2% of steel}
  require:
    - {check: given(product), otherwise: manual, label: {ja: JIS A 5373 または評定の基準を満たすか, en: whether it meets JIS A 5373 or an approval}}
  examples:  # by hand: (1256 + 16 × 387.1) / 144199; with 16-D13, 2.277%
    - {given: {product: PRC 600 IV}, expect: {ps: 5.166%, verdict: pass}}
    - {given: {product: PRC 600 I}, expect: {ps: 2.277%, verdict: out-of-scope}}
    - {given: {segments: [{product: PHC 600 B, concrete: Fc106}]}, expect: {verdict: out-of-scope}}
    - {given: {section: phc, concrete: Fc85}, expect: {verdict: manual}}
    - {given: {product: SC 600x9}, expect: {verdict: out-of-scope}}
    - {given: {product: PRC 600 I, tendon_area: 1300 mm2}, expect: {ps: 2.307%, verdict: pass}}
    - {given: {product: PRC 600 IV, tendon_area: 2800 mm2}, expect: {ps: 6.237%, verdict: out-of-scope}}

- define: aij2017/precast-in-range
  title: {ja: PHC杭・PRC杭が算定式の適用範囲内にある, en: A PHC or PRC pile is within the formulas' range}
  clauses: [aij2017.phc-axial-range, aij2017.prc-axial-range]
  provenance: secondary
  for: pile_segment_case
  scope:
    - {check: "80[N/mm2] <= concrete.Fc <= 105[N/mm2]", reason: *concrete}
    - {check: 'section != "prc" or 2.3[%] <= precast_scope.ps <= 6.2[%]', reason: {ja: 鋼材比が適用範囲外, en: the steel ratio is out of range}}
  value: N_least >= 0[kN] and N_greatest / concrete_area <= (30[N/mm2] if section == "phc" else 25[N/mm2])
  examples:  # by hand: 30 × 144199 = 4326 kN; 25 × 144199 = 3605 kN
    - {given: {product: PHC 600 B, N: 4325 kN}, expect: {value: true}}
    - {given: {product: PHC 600 B, N: 4327 kN}, expect: {value: false}}
    - {given: {product: PRC 600 IV, N: 3606 kN}, expect: {value: false}}
    - {given: {product: PRC 600 I, N: 1000 kN}, expect: {value: unknown}}
    - {given: {product: PRC 600 I, tendon_area: 1300 mm2, N: 1000 kN}, expect: {value: true}}
    - {given: {product: PRC 600 IV, tendon_area: 2800 mm2, N: 1000 kN}, expect: {value: unknown}}
    - {given: {segments: [{product: PHC 600 B, concrete: Fc106}], N: 1000 kN}, expect: {value: unknown}}

- id: aij2017/precast-bending
  title: {ja: PHC杭・PRC杭の安全限界曲げ強度, en: Safety-limit bending of a PHC or PRC pile}
  clauses: [aij2017.phc-bending, aij2017.prc-bending, aij2017.phc-axial-range, aij2017.prc-axial-range, aij2017.phc-reduction, aij2017.prc-reduction]
  provenance: secondary
  force: shall
  for: pile_segment_case
  when: not is_cast and limit_state == "safety"
  steps:
    Mu: moment_on(ultimate_diagram)
    Mud: precast_bending_factor * Mu
    carried: carries(ultimate_diagram)
  scope:
    - {check: is_prestressed, reason: *uncovered}
    - check: not is_prestressed or not carried or precast_in_range
      reason: &range {ja: 平均軸方向応力度が 0〜30 N/mm2（PRC杭は 25）の範囲外, en: the mean axial stress is outside 0 to 30 N/mm2 (25 for PRC)}
  require:
    - {when: carried, check: M_segment <= Mud}
    - {check: N_greatest <= greatest_axial(ultimate_diagram), label: {ja: 圧縮強度, en: strength in compression}}
    - {check: N_least >= least_axial(ultimate_diagram), label: {ja: 引張強度, en: strength in tension}}
  examples:  # Mu by a separate strip integration
    - {given: &phc {level: level2, product: PHC 600 B, N: 1000 kN, M: 630 kN*m}, expect: {Mu: 641.8 kN*m, verdict: pass}, tolerance: 0.005}
    - {given: {<<: *phc, N: 0 kN}, expect: {Mu: 447.8 kN*m, verdict: fail}, tolerance: 0.005}
    - {given: &prc {<<: *phc, product: PRC 600 IV}, expect: {Mu: 984.9 kN*m, verdict: pass}, tolerance: 0.005}
    - {given: {<<: *phc, N: -1 kN}, expect: {verdict: out-of-scope}}
    - {given: {<<: *phc, product: SC 600x9}, expect: {verdict: out-of-scope}}
    - {given: {<<: *phc, N: -2100 kN, M: 0 kN*m}, expect: {verdict: fail}}  # the tendons break at 1408 × 1420 = 1999 kN

- id: aij2017/phc-shear
  title: {ja: PHC杭の安全限界せん断強度, en: Safety-limit shear of a PHC pile}
  clauses: [aij2017.phc-shear, aij2017.phc-shear-span-factor, aij2017.phc-size-factor, aij2017.phc-axial-range, aij2017.phc-reduction]
  provenance: secondary
  note:
    ja: η の式は数字が欠けており、d = 600 mm で 0.75 に連続する (1800 − d)/1600 と読んだ。σ0 は換算断面積に対する値とする（安全側）。
    en: Digits of η are lost; (1800 − d)/1600 is the reading that meets 0.75 at d = 600 mm. σ0 is taken on the transformed area, on the safe side.
  force: shall
  for: pile_segment_case
  when: section == "phc" and limit_state == "safety"
  steps:
    D: {formula: diameter, unit: mm}
    t: wall_thickness
    dt: (D - tendon_circle) / 2
    sigma_e: prestress
    sigma_0: {formula: N_least / transformed.Ae, unit: N/mm2}
    M: M_max
    Q: Q_span
    d: D - dt
    alpha: clamp(4 / (shear_span(M, Q, d) + 1), 1, 2)
    eta: (1800[mm] - d) / 1600[mm] if d < 600[mm] else 0.75
    I: {formula: pi * ((D / 2)**4 - (D / 2 - t)**4) / 4, unit: mm4}
    S0: {formula: 2 * ((D / 2)**3 - (D / 2 - t)**3) / 3, unit: mm3}
    sigma_g: sigma_e + sigma_0
    sigma_d: 1.8[N/mm2]
    Qsu: {formula: alpha * eta * t * I / S0 * sqrt((sigma_g + 2 * sigma_d)**2 - sigma_g**2), unit: kN}
    Qud: precast_shear_factor * up_to_typed_shear(Qsu)
  scope:
    - {check: precast_in_range, reason: *range}
    - {check: "d >= 270[mm]", reason: {ja: 有効せいが 270 mm 未満の η はない, en: there is no η for an effective depth under 270 mm}}
  require: Q_segment <= Qud
  examples:  # by hand: α = 4 / (2.679 + 1), η = 0.775, and 36790 × √(18.27² - 14.67²) = 400.7 kN
    - {given: &shear {level: level2, product: PHC 600 B, axial: 1000 kN, moment: 300 kN*m, shear: 200 kN}, expect: {alpha: 1.087, eta: 0.775, Qsu: 337.7 kN, verdict: pass}}
    - {given: {<<: *shear, shear_strength.ultimate: 190 kN}, expect: {limit: 190 kN, verdict: fail}}
    - {given: {<<: *shear, shear_strength.ultimate: 900 kN}, expect: {limit: 337.7 kN}}
    - {given: {<<: *shear, moment: 510 kN*m, shear: 340 kN}, expect: {verdict: fail}}
    - {given: {<<: *shear, product: PHC 800 B, moment: 100 kN*m, shear: 200 kN}, expect: {alpha: 2, eta: 0.75}}
    - {given: {<<: *shear, product: PHC 300 B, shear: 10 kN}, expect: {d: 270 mm, verdict: pass}}
    - {given: {<<: *shear, product: PHC 300 B, shear: 10 kN, tendon_circle: 230 mm}, expect: {verdict: out-of-scope}}
    - {given: {<<: *shear, product: PHC 700 B}, expect: {d: 655 mm, eta: 0.75}}

- table: aij2017/prc-size-factor
  clauses: [aij2017.prc-size-factor]
  provenance: secondary
  note: {ja: 表にない径は、次に大きい径の値とする（安全側）。, en: "A diameter between rows takes the next larger one's value, on the safe side."}
  keys: [diameter]
  numeric: {unit: mm, between: above, hold: [high]}
  rows: {300: 0.82, 350: 0.76, 400: 0.73, 450: 0.72}
  examples:
    - {at: [300 mm], expect: 0.82}
    - {at: [400 mm], expect: 0.73}

- id: aij2017/prc-shear
  title: {ja: PRC杭の安全限界せん断強度, en: Safety-limit shear of a PRC pile}
  clauses: [aij2017.prc-shear, aij2017.prc-size-factor, aij2017.prc-steel-factor, aij2017.prc-shear-axial-range, aij2017.prc-reduction]
  provenance: secondary
  note: {ja: 5 N/mm2 を超える σ0 は、曲げの適用範囲内であれば 5 として算定する。, en: "σ0 above 5 N/mm2 is taken as 5, within the range for bending."}
  force: shall
  for: pile_segment_case
  when: section == "prc" and limit_state == "safety"
  steps:
    Fc: concrete.Fc
    b: {formula: concrete_area / diameter, unit: mm}
    d: {formula: (diameter + bar_circle) / 2, unit: mm}
    ku: prc_size_factor[diameter]
    pt: (tendon_area + main_bar_area) / (b * d) / 4
    kp: 0.82 * (100 * pt)**0.23
    span: clamp(shear_span(M_max, Q_span, d), 1, 3)
    sigma_w: {formula: spiral_force / b, unit: N/mm2}
    sigma_0: {formula: "min(N_least / concrete_area, 5[N/mm2])", unit: N/mm2}
    tau_c: {formula: 0.092 * ku * kp * (18 + Fc) / (span + 0.12), fitted: {Fc: N/mm2}, unit: N/mm2}
    tau_w: {formula: 0.85 * sqrt(sigma_w), fitted: {sigma_w: N/mm2}, unit: N/mm2}
    Qu: {formula: (tau_c + tau_w + 0.1 * (sigma_0 + prestress)) * b * 7 * d / 8, unit: kN}
    Qud: precast_shear_factor * up_to_typed_shear(Qu)
  scope:
    - {check: precast_in_range, reason: *range}
  require: Q_segment <= Qud
  examples:  # by hand: (2.140 + 1.151 + 0.1 × (5 + 5.3)) × 240.3 × 485.6
    - {given: {<<: *prc, M: 750 kN*m, Q: 500 kN}, expect: {ku: 0.72, kp: 0.8854, tau_c: 2.140 N/mm2, Qu: 504.4 kN, verdict: pass}}
    - {given: {<<: *prc, M: 765 kN*m, Q: 510 kN}, expect: {verdict: fail}}
    - {given: {<<: *prc, product: PRC 350 II, Q: 10 kN}, expect: {ku: 0.76}}
    - {given: {<<: *prc, N: -1 kN, Q: 10 kN}, expect: {verdict: out-of-scope}}
    - {given: {<<: *prc, M: 200 kN*m, Q: 400 kN}, expect: {span: 1}}
    - {given: {<<: *prc, M: 800 kN*m, Q: 400 kN}, expect: {span: 3}}

- id: aij2017/pile-splice
  title: {ja: PHC杭・PRC杭の継手の安全限界強度, en: Safety-limit strength of a PHC or PRC pile's splice}
  clauses: &splices [aij2017.phc-splice, aij2017.prc-splice]
  topic: pile-body
  provenance: secondary
  kind: input
  force: shall
  for: pile_segment_case
  when: limit_state == "safety" and is_spliced and any(each.is_prestressed for each in pile_type.segments)
  steps:
    curve: splice_diagram(limit_state)
    Qa: splice_shear(limit_state)
    Ma: {formula: "moment_at(curve, N_at_top)", unit: kN*m}
    Nt: {formula: least_axial(curve), unit: kN}
    Nc: {formula: greatest_axial(curve), unit: kN}
  require:
    - M_at_top <= Ma
    - Q_at_top <= Qa
    - Nt <= N_at_top <= Nc
  examples:  # an invented splice
    - given: &splice
        {level: level2, splices_listed: true, segments: [{product: PHC 600 B, length: 8 m}, {product: PHC 600 A}],
         Ma: 300 kN*m, Qa: 200 kN, Nt: -500 kN, Nc: 4000 kN, N_at_top: 1000 kN, M_at_top: 300 kN*m, Q_at_top: 100 kN}
      member: X/2
      expect: {ratio: 1, verdict: pass}
    - {given: {<<: *splice, Q_at_top: 201 kN}, member: X/2, expect: {verdict: fail}}
    - {given: {<<: *splice, N_at_top: -501 kN, M_at_top: 0 kN*m}, member: X/2, expect: {verdict: fail}}
    - {given: *splice, member: X/1, expect: {verdict: not-applicable}}

- id: aij2017/unlisted-splices
  title: {ja: 検定していない継手, en: Splices that the project does not list}
  clauses: *splices
  topic: pile-body
  provenance: secondary
  force: shall
  for: pile_type
  when: not splices_listed and any(each.is_prestressed for each in segments)
  ask:
    ja: 杭の継手はすべて、安全限界時の軸方向力・曲げモーメント・せん断力を伝達できますか（計算で確認するには top_splice と splices_listed を指定）。
    en: Can every splice carry the safety-limit axial force, moment and shear? To have them computed, give top_splice and splices_listed.
  examples:
    - {given: {product: PHC 600 B}, expect: {verdict: manual}}
    - {given: {product: PHC 600 B, splices_listed: true}, expect: {verdict: not-applicable}}
