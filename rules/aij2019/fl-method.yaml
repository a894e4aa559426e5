- input: analysis.liquefaction
  for: building
  choices: [aij2019, aij2001]
  default: aij2019
  label: {ja: 液状化判定（FL法）に用いる指針の版, en: Edition of the FL method}

- input: analysis.permanent_liquefaction
  for: building
  choices: [level1, level2]
  default: level1
  label: {ja: 常時の検討で液状化のおそれを判定する地震動, en: Earthquake that decides which ground is liquefiable for permanent loads}
  assumption:
    ja: 常時の検討では、レベル1地震動で液状化する層を液状化のおそれのある層とした。
    en: For permanent loads, a layer counts as liquefiable if it liquefies at level 1.

- parameter: aij2019/amax-level1
  title: {ja: レベル1の地表面水平加速度, en: Peak acceleration of the surface at level 1}
  cite: {ja: 3.2節（建築行政情報センター 構造関係基準Q&A 54 による）, en: "3.2, as in question 54 of the ICBA's structural Q&A"}
  provenance: secondary
  value: 1.5 m/s2
  adjust: higher

- parameter: aij2019/amax-level2
  title: {ja: レベル2の地表面水平加速度, en: Peak acceleration of the surface at level 2}
  cite: &program {ja: 3.2節（公開プログラム PileDesign による）, en: "3.2, as in the program PileDesign"}
  provenance: secondary
  value: 3.5 m/s2
  adjust: higher

- parameter: aij2019/magnitude
  title: {ja: 液状化判定に用いるマグニチュード, en: Magnitude for the FL method}
  cite: *program
  provenance: secondary
  value: 7.5
  adjust: higher

- parameter: aij2019/liquefaction-depth
  title: {ja: 液状化判定の対象とする深さ, en: Depth to which liquefaction is assessed}
  cite: &report {ja: 2001年版 4.5節（これを引用した地盤調査報告書による）, en: "4.5 of the 2001 edition, as quoted in a site report"}
  provenance: secondary
  value: 20 m
  adjust: higher

- table: aij2019/fl-edition
  title: {ja: FL法の版による違い, en: Differences between editions of the FL method}
  cite: {ja: 3.2節（PileDesign による）、2001年版（kiso-cloud の手引による）, en: "3.2, as in PileDesign; the 2001 edition, as in kiso-cloud's manual"}
  provenance: secondary
  keys: [edition]
  columns: {reference_stress: kN/m2}
  rows: {aij2019: [100], aij2001: [98]}

- table: aij2019/fines-increment
  title: {ja: 細粒分含有率による補正N値増分 ΔNf, en: Increment ΔNf of N for fines}
  cite: *program
  provenance: secondary
  note: {ja: 50% を超える範囲は 50% の値とする。, en: Beyond 50% the value at 50% is kept.}
  keys: [fines]
  numeric: {unit: "%", between: linear, hold: [low, high]}
  rows: {5: 0, 10: 6, 20: 8, 50: 11}

- table: aij2019/strain-chart
  title: {ja: 繰返しせん断ひずみごとの補正N値の下限, en: Least Na for each cyclic shear strain}
  cite: &chart {ja: 3.2節の図（PileDesign の読取り値）, en: "A chart in 3.2, as read by PileDesign"}
  provenance: secondary
  note: {ja: 図の読取り値であり、ひずみには2倍程度の誤差がありうる。, en: "Read from a chart; a strain may be out by a factor of two."}
  keys: [stress_ratio]
  numeric: {unit: "", between: linear, hold: [low]}
  columns: {none: "", half: "", one: "", two: "", four: ""}
  rows:
    0.05: [0, 0, 0, 0, 0]
    0.08: [5.75, 5.25, 4.75, 4.25, 3.20]
    0.10: [8.45, 7.70, 6.95, 5.75, 4.50]
    0.15: [15.75, 13.00, 11.25, 8.50, 5.85]
    0.20: [20.35, 16.60, 13.85, 10.00, 6.50]
    0.30: [25.00, 20.75, 16.50, 11.05, 6.55]
    0.40: [27.25, 22.25, 17.25, 11.20, 6.25]
    0.50: [28.00, 22.75, 17.50, 11.10, 6.00]
    0.60: [28.00, 22.50, 17.00, 10.75, 5.70]
  examples:
    - {at: [0.05], expect: {none: 0, half: 0, one: 0, two: 0, four: 0}}
    - {at: [0.08], expect: {none: 5.75, half: 5.25, one: 4.75, two: 4.25, four: 3.20}}
    - {at: [0.10], expect: {none: 8.45, half: 7.70, one: 6.95, two: 5.75, four: 4.50}}
    - {at: [0.15], expect: {none: 15.75, half: 13.00, one: 11.25, two: 8.50, four: 5.85}}
    - {at: [0.20], expect: {none: 20.35, half: 16.60, one: 13.85, two: 10.00, four: 6.50}}
    - {at: [0.30], expect: {none: 25.00, half: 20.75, one: 16.50, two: 11.05, four: 6.55}}
    - {at: [0.40], expect: {none: 27.25, half: 22.25, one: 17.25, two: 11.20, four: 6.25}}
    - {at: [0.50], expect: {none: 28.00, half: 22.75, one: 17.50, two: 11.10, four: 6.00}}
    - {at: [0.60], expect: {none: 28.00, half: 22.50, one: 17.00, two: 10.75, four: 5.70}}

- table: aij2019/reduction-chart
  title: {ja: 水平地盤反力の低減係数 βL, en: Factor βL on the soil springs}
  cite: *chart
  provenance: secondary
  keys: [depth, Na]
  numeric: {unit: "", between: linear, hold: [high]}
  rows:
    shallow: {0: 0, 10: 0.1, 15.7: 0.2, 19: 0.3, 21: 0.4, 22.4: 0.5, 23.4: 0.6, 24: 0.7, 24.5: 0.8, 24.8: 0.9, 25: 1}
    deep: {0: 0, 6: 0.1, 10: 0.2, 12.5: 0.3, 14.5: 0.4, 16: 0.5, 17.3: 0.6, 18.3: 0.7, 19: 0.8, 19.6: 0.9, 20: 1}
  examples:
    # Halfway between the points that were read off the chart.
    - {at: [shallow, 5], expect: 0.05}
    - {at: [shallow, 17.35], expect: 0.25}
    - {at: [shallow, 21.7], expect: 0.45}
    - {at: [shallow, 23.7], expect: 0.65}
    - {at: [shallow, 24.65], expect: 0.85}
    - {at: [shallow, 30], expect: 1}
    - {at: [deep, 3], expect: 0.05}
    - {at: [deep, 11.25], expect: 0.25}
    - {at: [deep, 15.25], expect: 0.45}
    - {at: [deep, 17.8], expect: 0.65}
    - {at: [deep, 19.3], expect: 0.85}
    - {at: [deep, 30], expect: 1}

- define: aij2019/amax
  title: {ja: 地表面水平加速度, en: Peak acceleration of the surface}
  cite: *program
  provenance: secondary
  for: building_level
  value: >
    amax_level2 if level == "level2" or (level == "permanent" and analysis.permanent_liquefaction == "level2")
    else amax_level1

- formula: aij2019/normalised-n
  title: {ja: 換算N値 N1, en: N normalised for overburden}
  cite: *program
  provenance: secondary
  of: [N, stress]
  value: N * sqrt(fl_edition[analysis.liquefaction].reference_stress / stress)

- formula: aij2019/stress-ratio
  title: {ja: 繰返しせん断応力比, en: Cyclic stress ratio}
  cite: *program
  provenance: secondary
  note: {ja: 地表より上の水はせん断力を伝えないので全応力に含めない。, en: "Water above the ground carries no shear, and is left out of the total stress."}
  of: [z, stress]
  value:
    formula: >
      0.1 * (magnitude - 1) * amax / 9.8[m/s2] * (1 + water_unit_weight * max(z - max(groundwater, 0[m]), 0[m]) / stress)
      * (1 - 0.015[1/m] * z)
    scope:
      - check: stress > 0[kN/m2] and 0.015[1/m] * z < 1
        reason: {ja: 有効上載圧または低減係数 rd が正でない, en: the effective stress or the factor rd is not positive}

- formula: aij2019/resistance-ratio
  title: {ja: 液状化抵抗比（せん断ひずみ振幅5%の曲線の近似式）, en: "Resistance ratio, by a fit to the curve for 5% strain"}
  cite: *program
  provenance: secondary
  of: [Na]
  value: 0.45 * 0.57 * (16 * sqrt(Na) / 100 + (16 * sqrt(Na) / 80)**14)

- formula: aij2019/charted-strain
  title: {ja: 繰返しせん断ひずみ γcy, en: Cyclic shear strain γcy}
  cite: *chart
  provenance: secondary
  of: [Na, L]
  value: >
    0[%] if Na >= strain_chart[L].none else 0.5[%] if Na >= strain_chart[L].half else 1[%] if Na >= strain_chart[L].one
    else 2[%] if Na >= strain_chart[L].two else 4[%] if Na >= strain_chart[L].four else 8[%]

- formula: aij2019/charted-reduction
  title: {ja: 深さと補正N値による βL, en: βL by depth and Na}
  cite: *chart
  provenance: secondary
  of: [z, Na]
  value: reduction_chart["shallow" if z < 10[m] else "deep", Na]

- formula: aij2019/severity
  title: {ja: 液状化指数 PL の被積分関数, en: Integrand of the liquefaction index PL}
  cite: {ja: 岩崎ほか（1980）, en: Iwasaki and others (1980)}
  provenance: unverified
  of: [z, FL]
  value: max(1 - FL, 0) * max(10 - 0.5[1/m] * z, 0) / 1[m]

- formula: aij2019/low-plasticity
  title: {ja: 低塑性または粘土分が少ないことを示す試験値がある, en: A test shows low plasticity or little clay}
  cite: *report
  provenance: secondary
  of: [sample]
  value: >
    (given(sample.plasticity_index) and sample.plasticity_index <= 15)
    or (given(sample.clay_fraction) and sample.clay_fraction <= 10[%])

- formula: aij2019/susceptible-soil
  title: {ja: 液状化判定の対象となる土質, en: Soil of a kind that is assessed}
  cite: *report
  provenance: secondary
  note:
    ja: 低塑性の試験値がある土は、埋立土・盛土でなくても安全側に対象とする。
    en: Soil shown to be of low plasticity is assessed even where it is not made ground, on the safe side.
  of: [Fc, lean, Ip, Pc]
  value: soil != "rock" and (alluvial or made_ground) and (Fc <= 35[%] or lean or (made_ground and (Ip <= 15 or Pc <= 10[%])))

- define: aij2019/deep-made-ground
  title: {ja: 深さによらず判定する埋立土・盛土, en: Made ground that is assessed at any depth}
  cite: 3.2節
  provenance: unverified
  for: layer
  value: made_ground and analysis.liquefaction == "aij2019"

- define: aij2019/assessed-bottom
  title: {ja: 層内で判定する下端の深さ, en: Depth to which a layer is assessed}
  cite: *report
  provenance: secondary
  for: layer
  value: stratum.z_bottom if stratum.z_bottom <= liquefaction_depth or (made_ground and deep_made_ground) else liquefaction_depth

- define: aij2019/borrows-high-fines
  title: {ja: 砂質土の試験に他の深さの 35% を超える細粒分含有率しかない, en: "A test in sand has only another depth's fines, above 35%"}
  cite: {ja: 本ツールの取り決め, en: Our convention}
  provenance: secondary
  note: {ja: その値を理由に判定の対象から外すことはしない。, en: Such a value does not take the test out of the assessment.}
  for: spt
  value: not (given(fines) or given(layer.fines)) and soil in ("sand", "gravel") and layer.fines > 35[%]
  examples:
    - {given: {soil: sand, spt: [{depth: 2 m, n_value: 3}, {depth: 3 m, n_value: 3, fines: 36%}]}, expect: {value: true}}
    - {given: {soil: sand, spt: [{depth: 2 m, n_value: 3}, {depth: 3 m, n_value: 3, fines: 35%}]}, expect: {value: false}}

- define: aij2019/fl-at-test
  title: {ja: 標準貫入試験の深さでの液状化安全率 FL, en: Safety factor FL at the depth of a penetration test}
  cite: *program
  provenance: secondary
  for: spt_level
  steps:
    z: depth
    Fc: given_or(fines, layer.fines)
    in_range: groundwater <= z <= assessed_bottom
    susceptible: >
      susceptible_soil(fines if borrows_high_fines else Fc, low_plasticity(spt) or low_plasticity(layer),
      given_or(plasticity_index, layer.plasticity_index), given_or(clay_fraction, layer.clay_fraction))
    sigma_eff: {formula: effective_stress(z), unit: kN/m2}
    N1: normalised_n(n_value, sigma_eff)
    dNf: fines_increment[Fc]
    Na: N1 + dNf
    R: resistance_ratio(Na)
    L: stress_ratio(z, sigma_eff)
    FL: R / L
    gamma_cy: charted_strain(Na, L)
    beta_L: charted_reduction(z, Na)
  examples:
    # By hand: σ' = 18 × 6 - 9.8 × 4 = 68.8; Na = 10 × √(100 / 68.8) + 7 = 19.056; R = 0.2565 × (0.6985 + 0.1494);
    # L = 0.65 × 1.5 / 9.8 × 108 / 68.8 × 0.91.
    - given: &test {level: level1, groundwater: 2 m, soil: sand, unit_weight: 18 kN/m3, spt: [{depth: 5.85 m, n_value: 10, fines: 15%}]}
      expect: {sigma_eff: 68.8 kN/m2, Na: 19.056, R: 0.2175, L: 0.14212, FL: 1.530, gamma_cy: 0%, in_range: true, susceptible: true}
    # At L = 0.3316, Na lies between the curves for 0.5% (21.2) and 1% (16.7).
    - {given: {<<: *test, level: level2}, expect: {FL: 0.6558, gamma_cy: 1%, beta_L: 0.3028}}
    - {given: {<<: *test, level: permanent}, expect: {FL: 1.530}}
    - {given: {<<: *test, level: permanent, analysis.permanent_liquefaction: level2}, expect: {FL: 0.6558}}
    - {given: {<<: *test, analysis.liquefaction: aij2001}, expect: {Na: 18.935}}  # 10 × √(98 / 68.8) + 7
    - {given: {<<: *test, groundwater: -3 m}, expect: {L: 0.19874}}  # 0.09949 × 18 / 8.2 × 0.91
    - {given: {<<: *test, groundwater: 7 m}, expect: {in_range: false}}
    - {given: {<<: *test, Na: 25}, expect: {R: 0.4617}}  # 0.2565 × (0.8 + 1)
    - {given: {<<: *test, alluvial: false}, expect: {susceptible: false}}
    - {given: {<<: *test, Fc: 36%}, expect: {susceptible: false, dNf: 9.6}}
    - {given: {<<: *test, Fc: 36%, plasticity_index: 15}, expect: {susceptible: true}}
    - {given: {<<: *test, Fc: 36%, plasticity_index: 16, reclaimed: true}, expect: {susceptible: unknown, missing: clay_fraction}}
    - {given: {<<: *test, Fc: 36%, clay_fraction: 10%}, expect: {susceptible: true}}
    - {given: {<<: *test, Fc: 36%, clay_fraction: 10.5%, plasticity_index: 16, reclaimed: true}, expect: {susceptible: false}}
    # At L = 0.3 the curves for 2% and 4% are at Na = 11.05 and 6.55.
    - {given: {<<: *test, L: 0.3, Na: 11.05}, expect: {gamma_cy: 2%}}
    - {given: {<<: *test, L: 0.3, Na: 6.55}, expect: {gamma_cy: 4%}}
    - {given: {<<: *test, L: 0.3, Na: 6.5}, expect: {gamma_cy: 8%}}
    - {given: {<<: *test, z: 10 m, Na: 10}, expect: {beta_L: 0.2}}
    # rd = 1 - 0.015 z is 0.01 at 66 m, where σ' = 560.8: 0.09949 × 1188 / 560.8 × 0.01.
    - {given: {<<: *test, z: 66 m}, expect: {L: 0.0021076}}
    - {given: {<<: *test, z: 67 m}, expect: {L: unknown}}

- define: aij2019/fl-between-tests
  title: {ja: 試験位置のない区間の液状化安全率 FL, en: Safety factor FL in ground with an N-value and no test}
  cite: *program
  provenance: secondary
  note:
    ja: 地下水位と 1 m ごとの深さで区切った区間の両端と4等分点で計算する。FL と βL はその最小値、ひずみと PL は台形則による。
    en: >-
      The ground is sliced at the water table and at each whole metre, and a slice is worked at its ends and quarter points.
      FL and βL are the least of the five; strain and PL follow the trapezoidal rule.
  for: span_level
  steps:
    z1: min(max(slice_top, groundwater, 1[mm]), z5)
    z2: (z1 + z3) / 2
    z3: (z1 + z5) / 2
    z4: (z3 + z5) / 2
    z5: min(slice_bottom, assessed_bottom)
    Fc: min(fines, min(test.fines for test in stratum_spts if given(test.fines)) if any(given(test.fines) for test in stratum_spts) else fines)
    susceptible: >
      susceptible_soil(min(test.fines for test in stratum_spts) if any(test.borrows_high_fines for test in stratum_spts) else Fc,
      low_plasticity(layer) or any(low_plasticity(test) for test in stratum_spts), plasticity_index, clay_fraction)
    dNf: fines_increment[Fc]
    s1: {formula: effective_stress(z1), unit: kN/m2}
    s2: (s1 + s3) / 2
    s3: (s1 + s5) / 2
    s4: (s3 + s5) / 2
    s5: {formula: effective_stress(z5), unit: kN/m2}
    Na1: normalised_n(n_value, s1) + dNf
    Na2: normalised_n(n_value, s2) + dNf
    Na3: normalised_n(n_value, s3) + dNf
    Na4: normalised_n(n_value, s4) + dNf
    Na5: normalised_n(n_value, s5) + dNf
    L1: stress_ratio(z1, s1)
    L2: stress_ratio(z2, s2)
    L3: stress_ratio(z3, s3)
    L4: stress_ratio(z4, s4)
    L5: stress_ratio(z5, s5)
    FL1: resistance_ratio(Na1) / L1
    FL2: resistance_ratio(Na2) / L2
    FL3: resistance_ratio(Na3) / L3
    FL4: resistance_ratio(Na4) / L4
    FL5: resistance_ratio(Na5) / L5
    FL: min(FL1, FL2, FL3, FL4, FL5)
    gamma_cy: >
      (charted_strain(Na1, L1) + charted_strain(Na5, L5)) / 8
      + (charted_strain(Na2, L2) + charted_strain(Na3, L3) + charted_strain(Na4, L4)) / 4
    beta_L: >  # Na falls with depth, so the least is at the bottom or just above the change of curve
      min(charted_reduction(z5, Na5), reduction_chart["shallow", normalised_n(n_value, effective_stress(10[m])) + dNf])
      if z1 < 10[m] <= z5 else charted_reduction(z5, Na5)
    PL_per_m: (severity(z1, FL1) + severity(z5, FL5)) / 8 + (severity(z2, FL2) + severity(z3, FL3) + severity(z4, FL4)) / 4
  examples:
    # By hand, at 5, 5.25, 5.5, 5.75 and 6 m: FL = 0.7331, 0.7103, 0.6900, 0.6720, 0.6559, and γcy = 1% throughout.
    - given: &slice {level: level2, groundwater: 2 m, soil: sand, n_value: 10, fines: 15%, unit_weight: 18 kN/m3, slice_top: 5 m, slice_bottom: 6 m}
      expect: {FL1: 0.7331, FL2: 0.7103, FL3: 0.6900, FL4: 0.6720, FL: 0.6559, gamma_cy: 1%, beta_L: 0.3028, PL_per_m: 2.2316 1/m}
    # At 2, 3, 4, 5 and 6 m: Na = 23.67, 22.04, 20.81, 19.85, 19.06; L = 0.225, 0.271, 0.300, 0.319, 0.332; γcy = 0, 0.5, 0.5, 1, 1%.
    - {given: {<<: *slice, slice_top: 0 m}, expect: {z1: 2 m, gamma_cy: 0.625%}}
    # At 10 m, Na = 10 × √(100 / 82) = 11.04 on the shallow curve; at 10.5 m, 10.78 on the deep one.
    - {given: &sunk {<<: *slice, groundwater: 0 m, fines: 0%, slice_top: 0 m, slice_bottom: 10.5 m}, expect: {z1: 1 mm, beta_L: 0.1183}}
    - {given: {<<: *sunk, slice_top: 10 m}, expect: {beta_L: 0.2311}}
