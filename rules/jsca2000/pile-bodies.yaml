- {input: corrosion_rate, for: pile_type, unit: mm, above: 0 mm, label: {ja: 腐食性試験による1年あたりの腐食量, en: "Loss to corrosion in one year, from tests"}}
- {input: building.service_life, for: building, above: 0, label: {ja: 耐用年数, en: Service life in years}}
- {input: shear_size_factor, for: segment, above: 0, max: 1, label: {ja: 岸田式の断面寸法による補正係数 ku, en: Size factor ku in Kishida's formula}}

- parameter: jsca2000/underwater-factor
  title: {ja: 水中・泥水中で打設するコンクリートの低減率, en: Reduction for concrete placed in water or slurry}
  cite: 5.6節(3)
  provenance: primary
  value: 2/3
  adjust: lower

- parameter: jsca2000/phc-tensile-strength
  title: {ja: PHC杭のコンクリートの引張強度, en: Tensile strength of a PHC pile's concrete}
  cite: 5.6節(1)1)
  provenance: primary
  value: 7.35 N/mm2
  adjust: lower

- parameter: jsca2000/phc-shear-factor
  title: {ja: 岸田式の低減係数 β, en: Reduction β in Kishida's formula}
  cite: 付録4
  provenance: primary
  value: 0.80
  adjust: lower

- define: jsca2000/cast-design-strength
  clauses: [jsca2000.underwater-concrete]
  provenance: primary
  for: segment
  value: underwater_factor * concrete.Fc if placed_in_water else concrete.Fc
  examples:
    - {given: {concrete: Fc27}, expect: {value: 18 N/mm2}}
    - {given: {concrete: Fc27, placed_in_water: false}, expect: {value: 27 N/mm2}}

- id: jsca2000/corrosion-allowance
  title: {ja: 鋼管の腐食しろ, en: Corrosion allowance of the pipe}
  clauses: [jsca2000.steel-corrosion-allowance]
  provenance: primary
  force: shall
  for: segment
  when: has_pipe
  steps:
    c_min: corrosion_rate * building.service_life if given(corrosion_rate) else 1[mm]
  require: corrosion >= c_min
  examples:  # by hand: 0.02 × 80
    - {given: {product: SP 600x12}, expect: {ratio: 1, verdict: pass}}
    - {given: {product: SP 600x12, corrosion: 0.5 mm}, expect: {verdict: fail}}
    - {given: {product: SP 600x12, corrosion_rate: 0.02 mm, building.service_life: 80}, expect: {c_min: 1.6 mm, verdict: fail}}

- define: jsca2000/safety-diagram
  title: {ja: 安全限界のN-M曲線, en: N-M diagram at the safety limit}
  clauses: [jsca2000.phc-section-assumptions, jsca2000.phc-interaction-curve]
  provenance: primary
  note: {ja: 付録3の図の定数は読めないため、2017年の部材指針の値を用いる。, en: "Appendix 3's constants are in a lost figure, so those of the AIJ's 2017 guideline are used."}
  for: segment
  value: interaction_diagram(section_with(cast_concrete_law(cast_design_strength))) if is_cast and not given(nm_table.ultimate) else ultimate_diagram
  examples:
    - {given: {section: phc}, expect: {value: unknown}}

- id: jsca2000/pile-bending
  title: {ja: 杭体の軸力と曲げ, en: Axial force and bending in the pile body}
  cite: 5.1節 表8.2、5.6節、付録3
  clauses: [jsca2000.pile-body-damage, jsca2000.pile-section-design, jsca2000.phc-ultimate-bending, jsca2000.precast-scope]
  provenance: primary
  note: &reading
    ja: 本章が強度を示すのはPHC杭だけで、ほかは別の章による。その章は参照していないため、損傷限界は短期許容応力度、安全限界は慣用の終局強度式による。
    en: >
      The chapter gives strengths for PHC only, and refers the rest to chapters that were not read. Short-term allowable
      stresses stand for their damage limit, and the customary ultimate formulas for their safety limit.
  force: shall
  for: pile_segment_case
  when: limit_state == "safety" or (limit_state == "damage" and (section != "phc" or given(nm_table.damage)))
  steps:
    curve: damage_diagram if limit_state == "damage" else safety_diagram
    Ma: moment_on(curve)
  require:
    - {when: carries(curve), check: M_segment <= Ma}
    - {check: N_greatest <= greatest_axial(curve), label: {ja: 圧縮強度, en: strength in compression}}
    - {check: N_least >= least_axial(curve), label: {ja: 引張強度, en: strength in tension}}
  examples:  # by a separate strip integration
    - given: &rc
        {level: level2, method: reverse, diameter: 1 m, concrete: Fc27, main_bars: 20-D25, main_grade: SD345, hoops: D13@150,
         hoop_grade: SD295, cover: 100 mm, N: 2000 kN, M: 1400 kN*m, Q: 700 kN}
      expect: {Ma: 1715 kN*m, verdict: pass}
      tolerance: 0.005
    - {given: {<<: *rc, level: level1}, expect: {Ma: 837.3 kN*m, verdict: fail}, tolerance: 0.005}
    - {given: &phc {level: level2, product: PHC 600 B, N: 1000 kN, M: 650 kN*m}, expect: {Ma: 641.8 kN*m, verdict: fail}, tolerance: 0.005}
    - {given: {<<: *phc, N: 13000 kN, M: 0 kN*m}, expect: {verdict: fail}}
    - {given: {<<: *rc, N: 14000 kN}, expect: {Ma: 958.4 kN*m}, tolerance: 0.005}
    - {given: {<<: *phc, N: -1000 kN}, expect: {Ma: 226.0 kN*m}, tolerance: 0.003}

- define: jsca2000/cast-in-place-shear
  title: {ja: 場所打ちRC杭の終局せん断強度, en: Ultimate shear of a cast-in-place RC pile}
  cite: {ja: 5.6節(3)。式は2017年の部材指針 5.4.1項, en: "5.6(3), with the formula of the AIJ's 2017 guideline, 5.4.1"}
  provenance: unverified
  for: pile_segment_case
  steps:
    Fc: cast_design_strength
    pt: aij2017.equivalent_section.pt
    span: clamp(shear_span(M_max, Q_span, aij2017.equivalent_section.d), 1, 3)
    sigma_0: {formula: N_least / concrete_area, unit: N/mm2}
    tau_c: {formula: 0.053 * pt**0.23 * (18 + Fc) / (span + 0.12), fitted: {pt: "%", Fc: N/mm2}, unit: N/mm2}
  scope:
    - check: sigma_0 >= 0[N/mm2] and N_greatest / concrete_area <= Fc / 3
      reason: {ja: 平均軸方向応力度が 0〜Fc/3 の範囲外, en: the mean axial stress is outside 0 to Fc/3}
  value:
    formula: >
      aij2017.cast_in_place_shear_factor * up_to_typed_shear((tau_c + aij2017.equivalent_section.tau_w + 0.1 * sigma_0)
      * aij2017.equivalent_section.b * aij2017.equivalent_section.j)
    unit: kN
  examples:  # by hand: 0.8 × (0.6434 + 0.6771 + 0.2546) × 785.4 × 787.5
    - {given: *rc, expect: {value: 779.3 kN}}
    - {given: {<<: *rc, N: -1 kN}, expect: {value: unknown}}
    - {given: {<<: *rc, M: 400 kN*m}, expect: {span: 1}}
    - {given: {<<: *rc, Q: 400 kN}, expect: {span: 3}}
    - {given: {<<: *rc, N: 4710 kN, Q: 0 kN}, expect: {value: 870.7 kN}}  # 0.8 × (0.4830 + 0.6771 + 0.5997) × 785.4 × 787.5

- id: jsca2000/pile-shear
  title: {ja: 杭体のせん断, en: Shear in the pile body}
  cite: 5.1節 表8.2、5.6節
  clauses: [jsca2000.pile-body-damage, jsca2000.pile-section-design]
  provenance: primary
  note: *reading
  force: shall
  for: pile_segment_case
  when: limit_state == "damage" or (limit_state == "safety" and section != "phc")
  steps:
    Qa: >
      damage_shear if limit_state == "damage" else cast_in_place_shear if section == "rc"
      else pipe_shear if section == "steel_pipe_concrete" else aij2017.design_shear
  require: Q_segment <= Qa
  examples:  # by hand: 1.5 × 0.57 × 785398 × 3/4
    - {given: *rc, expect: {Qa: 779.3 kN, verdict: pass}}
    - {given: {<<: *rc, level: level1}, expect: {Qa: 503.6 kN, verdict: fail}}
    - {given: {level: level2, method: reverse, diameter: 1 m, pipe_thickness: 12 mm, pipe_grade: SKK400, N: 0 kN, Q: 700 kN}, expect: {Qa: 2946 kN}}  # 2 × 11 × 987 × 235 / √3

- id: jsca2000/phc-cracking
  title: {ja: PHC杭のひび割れ曲げモーメント, en: Cracking moment of a PHC pile}
  clauses: [jsca2000.phc-cracking-moment, jsca2000.phc-tendon-yield, jsca2000.pile-body-damage]
  provenance: primary
  note:
    ja: Mcr は軸力とともに増え続けるため、終局N-M曲線を上限とする。引張時は、ひび割れ断面でPC鋼棒が降伏するモーメントとも比べる。
    en: Mcr rises without bound with N, so the ultimate diagram caps it. In tension the moment is also held to that at which a tendon of the cracked section yields.
  force: shall
  for: pile_segment_case
  when: section == "phc" and limit_state == "damage"
  steps:
    Ze: {formula: transformed.Ie / (diameter / 2), unit: mm3}
    Ae: transformed.Ae
    sigma_e: prestress
    N: N_least
    Mcr: {formula: Ze * (sigma_e + phc_tensile_strength + N / Ae), unit: kN*m}
    yielding: prestressed_yield_diagram
  require:
    - M_segment <= Mcr
    - {check: carries(ultimate_diagram), label: {ja: 軸力が断面の強度以内, en: the axial force is within the section's strength}}
    - {check: M_segment <= moment_on(ultimate_diagram), label: {ja: 終局曲げ耐力, en: ultimate moment}}
    - {when: "N < 0[kN]", check: "M_segment <= moment_at(yielding, N) and N >= least_axial(yielding)", force: should, label: {ja: PC鋼棒の降伏, en: yield of the tendons}}
  examples:  # by hand: 16.749e6 × (8 + 7.35 + 6.674)
    - {given: &damage {level: level1, product: PHC 600 B, axial: 1000 kN, M: 368 kN*m}, expect: {Ze: 16749000 mm3, Mcr: 368.9 kN*m, verdict: pass}}
    - {given: {<<: *damage, M: 370 kN*m}, expect: {verdict: fail}}
    - {given: {<<: *damage, axial: 13000 kN, M: 0 kN*m}, expect: {verdict: fail}}
    - {given: {<<: *damage, axial: -2100 kN, M: 0 kN*m}, expect: {verdict: fail}}  # Mcr is still positive, but the tendons break at 1999 kN
    - {given: {<<: *damage, axial: -1850 kN, M: 0 kN*m}, expect: {verdict: advisory}}  # they yield at 1408 × 1275 = 1795 kN
    # By a separate strip integration, a tendon yields under 12.4 kN*m.
    - {given: {<<: *damage, axial: -1700 kN, M: 12 kN*m}, expect: {verdict: pass}}
    - {given: {<<: *damage, axial: -1700 kN, M: 13 kN*m}, expect: {verdict: advisory}}

- table: jsca2000/phc-size-factor
  clauses: [jsca2000.phc-shear-size-factor]
  provenance: primary
  keys: [depth]
  numeric: {unit: mm, between: linear}
  rows: {260: 0.83, 270: 0.82, 280: 0.80}

- define: jsca2000/large-pile-size-factor
  title: {ja: 付録4の表より大きい杭の ku, en: ku for a pile larger than Appendix 4's table}
  cite: RC基礎構造部材の耐震設計指針（案）5.5.2項
  provenance: secondary
  note:
    ja: PRC杭の ku は同じ形の式の係数で、径 300 mm（d = 270 mm）で付録4の表と一致する。
    en: A PRC pile's ku belongs to a formula of the same form, and agrees with Appendix 4's at a diameter of 300 mm (d = 270 mm).
  assumption:
    ja: 岸田式の ku は、付録4の表より大きいPHC杭では、2017年の部材指針のPRC杭の値とした。
    en: For a PHC pile larger than Appendix 4's table, Kishida's ku is that of a PRC pile in the AIJ's 2017 guideline.
  for: segment
  value: aij2017.prc_size_factor[diameter]

- id: jsca2000/phc-shear
  title: {ja: PHC杭の終局せん断耐力（岸田式）, en: Ultimate shear of a PHC pile (Kishida)}
  clauses:
    - jsca2000.phc-no-shear-failure
    - jsca2000.phc-shear-strength
    - jsca2000.phc-shear-section
    - jsca2000.phc-shear-concrete
    - jsca2000.phc-shear-size-factor
    - jsca2000.phc-shear-spiral
    - jsca2000.phc-shear-axial
    - jsca2000.phc-shear-infill
    - jsca2000.pile-section-design
  provenance: primary
  note:
    ja: >-
      Ac は π·t·(D − t)、τ2 と τ3 の条件の不等号は ≦ と読んだ。τ4 は判読できないため中詰めを無視する。せん断スパン比は 1 を下限とする。
      表より小さい杭の ku は入力により、大きい杭では入力で下げることだけができる。らせん筋が不明でも、τ2 なしで足りれば適合とする。
    en: >
      Ac is read as π·t·(D − t), and the signs before 7.4 and 27.4 as ≤. τ4 is illegible, so infill is ignored.
      The shear span ratio is held at 1 or more. Below its table ku is typed in; above it, a typed one can only be lower.
      An unknown spiral is asked for only if the pile needs τ2.
  force: shall
  for: pile_segment_case
  when: section == "phc" and limit_state == "safety"
  steps:
    D: {formula: diameter, unit: mm}
    t: wall_thickness
    Fc: concrete.Fc
    be: {formula: (1.19 - 1.24 * t / D) * concrete_area / D, unit: mm}
    d: D - t / 2
    j: 7 * d / 8
    ku: >
      shear_size_factor if d < 260[mm] else phc_size_factor[d] if d <= 280[mm]
      else min(phc_size_factor[280[mm]], large_pile_size_factor, given_or(shear_size_factor, large_pile_size_factor))
    kp: 0.82 * (100 * tendon_area / (be * j) / 4)**0.23
    span: max(shear_span(M_max, Q_span, d), 1)
    sigma_g: prestress + N_least / (be * j)
    tau_1: {formula: 0.115 * ku * kp * (Fc + 17.7) / (span + 0.115), fitted: {Fc: N/mm2}, unit: N/mm2}
    tau_3: 0.102 * sigma_g if sigma_g <= 27.4[N/mm2] else 2.79[N/mm2]
    counts_spiral: spiral_is_typed or product_has_spiral or Q_segment > phc_shear_factor * (tau_1 + tau_3) * be * j
    sigma_w: {formula: 0.785 * spiral_force / be, unit: N/mm2}
    tau_2: 0[N/mm2] if not counts_spiral else 0.657 * sigma_w if sigma_w <= 7.4[N/mm2] else 4.87[N/mm2]
    Qu: {formula: phc_shear_factor * (tau_1 + tau_2 + tau_3) * be * j, unit: kN}
  scope:
    - {check: "sigma_g >= 0[N/mm2]", reason: {ja: 引張力がプレストレスを上回る, en: the tension exceeds the prestress}}
  require: Q_segment <= up_to_typed_shear(Qu)
  examples:  # by hand: 0.8 × (2.917 + 0.9125 + 1.728) × 142.05 × 236.25
    - given: &small
        {level: level2, product: PHC 300 B, spiral.diameter: 4 mm, spiral.pitch: 50 mm, spiral.strength: 500 N/mm2, N: 300 kN, M: 54 kN*m, Q: 100 kN}
      expect: {ku: 0.82, tau_1: 2.917 N/mm2, tau_2: 0.9125 N/mm2, tau_3: 1.728 N/mm2, Qu: 149.2 kN, verdict: pass}
    - {given: {<<: *small, M: 81 kN*m, Q: 150 kN}, expect: {verdict: fail}}
    - {given: {<<: *small, N: -300 kN}, expect: {verdict: out-of-scope}}
    # By hand: 0.8 × (2.500 + 1.686) × 241.3 × 485.6
    - given: &named {level: level2, product: PHC 600 B, N: 1000 kN, M: 333 kN*m, Q: 300 kN}
      expect: {ku: 0.72, tau_2: 0 N/mm2, Qu: 392.5 kN, verdict: pass}
    - {given: {<<: *named, M: 444 kN*m, Q: 400 kN}, expect: {verdict: missing, missing: [spiral.diameter, spiral.pitch, spiral.strength]}}
    - {given: {<<: *named, shear_size_factor: 0.8}, expect: {ku: 0.72}}
    - {given: {<<: *named, shear_size_factor: 0.7}, expect: {ku: 0.7}}
    - {given: {<<: *small, wall_thickness: 80 mm}, expect: {ku: 0.83}}
    - {given: {<<: *small, wall_thickness: 40 mm, tendon_circle: 260 mm}, expect: {ku: 0.80}}
    - {given: {<<: *small, wall_thickness: 82 mm}, expect: {verdict: missing, missing: shear_size_factor}}
    - {given: {<<: *small, product: PHC 350 B, wall_thickness: 100 mm, M: 20 kN*m}, expect: {d: 300 mm, ku: 0.76, span: 1}}
    - {given: {<<: *small, N: 700 kN, spiral.diameter: 9.5 mm}, expect: {tau_2: 4.87 N/mm2, tau_3: 2.79 N/mm2}}  # just past both bends: 7.83 and 28.9 N/mm2
    - {given: {<<: *small, Q: 0 kN}, expect: {span: 3, verdict: pass}}

- id: jsca2000/pile-splice
  title: {ja: 杭の継手の強度, en: Strength of a pile splice}
  cite: 5.1節 表8.2、5.6節
  clauses: [jsca2000.pile-body-damage, jsca2000.pile-section-design]
  provenance: primary
  note: {ja: 本章に継手の規定はない。指定された継手を、杭体の断面の1つとして検定する。, en: The chapter says nothing of splices. One that the project lists is checked as a section of the pile.}
  kind: input
  force: shall
  for: pile_segment_case
  when: limit_state != "serviceability" and is_spliced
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
    - {given: {<<: *splice, M_at_top: 301 kN*m}, member: X/2, expect: {verdict: fail}}
    - {given: {<<: *splice, level: permanent}, member: X/2, expect: {verdict: not-applicable}}
