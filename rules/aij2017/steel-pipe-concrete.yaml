- {input: pipe_lap, for: segment, unit: mm, min: 0 mm, label: {ja: 主筋と直上の鋼管の重ね長さ, en: Lap of the main bars into the pipe above}}

- parameter: aij2017/steel-pipe-concrete-bending-factor
  title: {ja: 鋼管コンクリート部の曲げ強度の低減係数, en: Reduction on the piped part's bending strength}
  clauses: &reduction [aij2017.spc-reduction]
  provenance: secondary
  value: 0.95
  adjust: lower

- parameter: aij2017/steel-pipe-concrete-shear-factor
  title: {ja: 鋼管コンクリート部のせん断強度の低減係数, en: Reduction on the piped part's shear strength}
  clauses: *reduction
  provenance: secondary
  value: 0.8
  adjust: lower

- parameter: aij2017/steel-pipe-concrete-drift-factor
  title: {ja: 鋼管コンクリート部の安全限界変形角の低減係数, en: Reduction on the piped part's limit drift}
  clauses: *reduction
  provenance: secondary
  value: 0.95
  adjust: lower

- define: aij2017/steel-pipe-concrete-in-range
  clauses: [aij2017.spc-axial-range]
  provenance: secondary
  for: pile_segment_case
  value: -0.07 * cast_strength <= N_least / transformed.Ae and N_greatest / transformed.Ae <= 0.15 * cast_strength
  examples:  # by hand: Ae = 748151 + 8.695 × 34108 = 1044722 mm2, so -1481 to 3173 kN
    - given: &pile
        {level: level2, method: reverse, diameter: 1 m, concrete: Fc27, quality_factor: 0.75, pipe_thickness: 12 mm, pipe_grade: SKK400,
         corrosion: 1 mm, N: 2000 kN, M: 3300 kN*m, Q: 3400 kN}
      expect: {value: true}
    - {given: {<<: *pile, N: 3170 kN}, expect: {value: true}}
    - {given: {<<: *pile, N: 3180 kN}, expect: {value: false}}
    - {given: {<<: *pile, N: -1490 kN}, expect: {value: false}}

- id: aij2017/steel-pipe-concrete-bending
  title: {ja: 鋼管コンクリート部の安全限界曲げ強度, en: Safety-limit bending of the steel-pipe-concrete part}
  clauses: [aij2017.spc-bending, aij2017.spc-axial-range, aij2017.spc-reduction]
  provenance: secondary
  note:
    ja: 鋼管の第2勾配は資料にないため 0 とした（安全側）。鋼管は引張強さの85%に達しないので、コンクリートの限界ひずみで決まる。
    en: The pipe's slope after yield is not given and is taken as zero, on the safe side. It never reaches 85% of its tensile strength, so the concrete's strain governs.
  force: shall
  for: pile_segment_case
  when: section == "steel_pipe_concrete" and limit_state == "safety"
  steps:
    Mu: moment_on(ultimate_diagram)
    Mud: steel_pipe_concrete_bending_factor * Mu
    carried: carries(ultimate_diagram)
  scope:
    - check: not carried or steel_pipe_concrete_in_range
      reason: &range {ja: 平均軸方向応力度が -0.07ξFc〜0.15ξFc の範囲外, en: the mean axial stress is outside -0.07ξFc to 0.15ξFc}
  require:
    - {when: carried, check: M_segment <= Mud}
    - {check: N_greatest <= greatest_axial(ultimate_diagram), label: {ja: 圧縮強度, en: strength in compression}}
    - {check: N_least >= least_axial(ultimate_diagram), label: {ja: 引張強度, en: strength in tension}}
  examples:  # Mu by a separate strip integration
    - {given: *pile, expect: {Mu: 3498 kN*m, limit: 3323 kN*m, verdict: pass}, tolerance: 0.005}
    - {given: {<<: *pile, M: 3350 kN*m}, expect: {verdict: fail}}
    - {given: {<<: *pile, N: 3180 kN}, expect: {verdict: out-of-scope}}
    - {given: {<<: *pile, N: 30000 kN, M: 0 kN*m}, expect: {verdict: fail}}

- id: aij2017/steel-pipe-concrete-shear
  title: {ja: 鋼管コンクリート部の安全限界せん断強度, en: Safety-limit shear of the steel-pipe-concrete part}
  clauses: [aij2017.spc-shear, aij2017.spc-pipe-plastic-moment, aij2017.spc-reduction]
  provenance: secondary
  note:
    ja: 2つのモーメントの添字は判読できず、記号の定義の順から scMu/sMu と読んだ。添字1は最小軸力、2は最大軸力での値。
    en: The two moments' subscripts are illegible; the order of their definitions gives scMu/sMu. 1 is at the least axial force and 2 at the greatest.
  force: shall
  for: pile_segment_case
  when: section == "steel_pipe_concrete" and limit_state == "safety"
  steps:
    R: pipe.D / 2
    sQ0: {formula: 2 * pipe.t * (pipe.D - pipe.t) * pipe_strength / sqrt(3), unit: kN}
    sMu0: {formula: 4 / 3 * R**3 * (1 - (1 - pipe.t / R)**3) * pipe_strength, unit: kN*m}
    eta_1: N_least / (pipe_strength * pipe.A)
    eta_2: N_greatest / (pipe_strength * pipe.A)
    Qu_1: sQ0 * sqrt(1 - eta_1**2) * moment_at(ultimate_diagram, N_least) / (sMu0 * cos(90[deg] * eta_1))
    Qu_2: sQ0 * sqrt(1 - eta_2**2) * moment_at(ultimate_diagram, N_greatest) / (sMu0 * cos(90[deg] * eta_2))
    Qud: {formula: "steel_pipe_concrete_shear_factor * up_to_typed_shear(min(Qu_1, Qu_2))", unit: kN}
  scope:
    - {check: steel_pipe_concrete_in_range, reason: *range}
  require: Q_segment <= Qud
  examples:  # by hand: 0.8 × 2946 × √(1 - 0.2495²) × 3498 / (2518 × cos 22.46°)
    - {given: *pile, expect: {sQ0: 2946 kN, sMu0: 2518 kN*m, limit: 3431 kN, verdict: pass}, tolerance: 0.005}
    - {given: {<<: *pile, Q: 3460 kN}, expect: {verdict: fail}}
    - {given: {<<: *pile, N: 3180 kN}, expect: {verdict: out-of-scope}}
    # By hand: 2946 × √(1 - 0.3743²) × 3650 / (2518 × cos 33.68°), with 3650 kN*m by a separate strip integration
    - {given: {<<: *pile, N: 3000 kN}, expect: {Qu_1: 4759 kN, Qu_2: 4759 kN}, tolerance: 0.003}

- id: aij2017/steel-pipe-concrete-drift
  title: {ja: 鋼管コンクリート部の安全限界変形角, en: Safety-limit drift of the steel-pipe-concrete part}
  clauses: [aij2017.spc-drift-limit, aij2017.spc-reduction]
  provenance: secondary
  note:
    ja: 式は (σB − 39)/55、単位は % と読んだ。引張力による割増しは見込まない。降伏しない杭は、変形角の指定がなければ強度の検定による。
    en: Read with (σB − 39)/55, and in %. Tension gives no increase. A pile that does not yield is left to the strength checks, unless its drift is given.
  force: should
  for: pile_segment_case
  when: section == "steel_pipe_concrete" and limit_state == "safety" and (hinged or given(pile_drift) or pile_may_yield)
  steps:
    sigma_B: concrete.Fc
    sigma_y: pipe_strength
    D_t: diameter / pipe.t
    n: max(N_greatest, 0[kN]) / (pipe.A * sigma_y + concrete_area * sigma_B)
    Ru: {formula: 7.5 - (sigma_B - 39) / 55 - 0.05 * D_t * sqrt(sigma_y / 324) - 5.0 * n, fitted: {sigma_B: N/mm2, sigma_y: N/mm2}, unit: "%"}
    Rud: steel_pipe_concrete_drift_factor * Ru * 1[rad]
  scope:
    - {check: steel_pipe_concrete_in_range, reason: *range}
  require: abs(pile_drift) <= Rud
  examples:  # by hand: 7.5 + 0.218 - 3.871 - 5 × 2000 / 28216
    - {given: {<<: *pile, pile_drift: 0.033 rad}, expect: {Ru: 3.493%, limit: 0.03318 rad, verdict: pass}}
    - {given: {<<: *pile, pile_drift: 0.034 rad}, expect: {verdict: advisory}}
    - {given: {<<: *pile, pile_drift: 0.01 rad, N: 3180 kN}, expect: {verdict: out-of-scope}}
    - {given: {<<: *pile, pile_drift: 0.01 rad, N: -500 kN}, expect: {n: 0}}

- id: aij2017/steel-pipe-concrete-scope
  title: {ja: 場所打ち鋼管コンクリート杭の工法と材料, en: Method and materials of a steel-pipe-concrete pile}
  clauses: [aij2017.spc-excavation, aij2017.spc-materials]
  provenance: secondary
  note: {ja: RC部の鉄筋は、場所打ち杭の規定で確認する。, en: The RC part's bars are checked as a cast-in-place pile's.}
  force: shall
  for: segment
  when: section == "steel_pipe_concrete"
  steps:
    bored: method in ("earth_drill", "reverse", "all_casing")
  scope:
    - check: bored
      reason: {ja: 指針の対象はアースドリル・リバース・オールケーシング工法, en: "the guideline covers earth drill, reverse circulation and all casing"}
    - check: 21[N/mm2] <= concrete.Fc <= 40[N/mm2] and concrete_kind[concrete_weight].normal_weight
      reason: {ja: 指針の対象は Fc21〜Fc40 の普通コンクリート, en: the guideline covers normal-weight concrete of Fc21 to Fc40}
    - check: pipe_grade in ("SKK400", "SKK490") and (not has_bars or main_grade in ("SD295", "SD295A", "SD295B", "SD345", "SD390", "SD490"))
      reason: {ja: 指針の対象は SKK400・SKK490 と SD295〜SD490, en: "the guideline covers SKK400, SKK490 and SD295 to SD490"}
  require: bored
  examples:
    - {given: &part {method: reverse, diameter: 1 m, concrete: Fc27, pipe_thickness: 10 mm, pipe_grade: SKK400}, expect: {verdict: pass}}
    - {given: {<<: *part, method: caisson}, expect: {verdict: out-of-scope}}
    - {given: {<<: *part, concrete: Fc42}, expect: {verdict: out-of-scope}}
    - {given: {<<: *part, main_bars: 12-D25, main_grade: SR235}, expect: {verdict: out-of-scope}}
    - {given: {<<: *part, concrete: Fc21}, expect: {verdict: pass}}

- id: aij2017/corrosion-allowance
  title: {ja: 鋼管の腐食しろ, en: Corrosion allowance of the pipe}
  clauses: [aij2017.spc-corrosion]
  provenance: secondary
  note:
    ja: 数値の規定はない。設計者が腐食しろを見込んでいれば適合とし、指定がないか 0 の場合は判断を求める。
    en: No figure is set. An allowance that the designer states passes; none, or zero, goes to a person.
  force: shall
  for: segment
  when: section == "steel_pipe_concrete"
  require:
    - {check: given(corrosion), otherwise: manual, label: &suits {ja: 腐食しろは施工法に見合っているか, en: whether the allowance suits the construction method}}
    - {check: "corrosion > 0[mm]", otherwise: manual, label: *suits}
  examples:
    - {given: {<<: *part, corrosion: 1 mm}, expect: {verdict: pass}}
    - {given: {<<: *part, corrosion: 0 mm}, expect: {verdict: manual}}
    - {given: *part, expect: {verdict: manual}}

- id: aij2017/steel-pipe-concrete-size
  title: {ja: 鋼管の直径と板厚, en: Diameter and thickness of the pipe}
  clauses: [aij2017.spc-pipe-diameter, aij2017.spc-pipe-thickness]
  provenance: secondary
  force: shall
  for: segment
  when: section == "steel_pipe_concrete"
  steps:
    t_min: max(6[mm], diameter / 100)
  require:
    - pipe_thickness >= t_min
    - 600[mm] <= diameter <= 2500[mm]
  examples:
    - {given: *part, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *part, pipe_thickness: 9 mm}, expect: {verdict: fail}}
    - {given: {<<: *part, diameter: 590 mm}, expect: {verdict: fail}}
    - {given: {<<: *part, diameter: 2600 mm, pipe_thickness: 28 mm}, expect: {verdict: fail}}
    - {given: {<<: *part, diameter: 600 mm, pipe_thickness: 6 mm}, expect: {t_min: 6 mm, verdict: pass}}

- id: aij2017/steel-pipe-concrete-length
  title: {ja: 鋼管の長さ, en: Length of the pipe}
  clauses: [aij2017.spc-pipe-length]
  provenance: secondary
  force: should
  for: pile
  when: cast_in_place and any(each.section == "steel_pipe_concrete" for each in pile_segments)
  steps:
    L: sum(each.segment_end - each.below_head for each in pile_segments if each.section == "steel_pipe_concrete")
    D: max(each.diameter for each in pile_segments if each.section == "steel_pipe_concrete")
  require: L >= 5 * D
  examples:
    - {given: {method: reverse, diameter: 1 m, segments: [{length: 5 m, pipe_thickness: 10 mm}, {}]}, expect: {ratio: 1, verdict: pass}}
    - {given: {method: reverse, diameter: 1 m, segments: [{length: 4.9 m, pipe_thickness: 10 mm}, {}]}, expect: {verdict: advisory}}
    - {given: {method: reverse, segments: [{length: 6 m, diameter: 1.2 m, pipe_thickness: 12 mm}, {diameter: 1 m}]}, expect: {D: 1.2 m}}
    - {given: {method: reverse, diameter: 1 m}, expect: {verdict: not-applicable}}

- id: aij2017/steel-pipe-concrete-lap
  title: {ja: RC部の主筋と鋼管の重ね長さ, en: Lap of the RC part's bars into the pipe}
  clauses: [aij2017.spc-lap-length]
  provenance: secondary
  force: should
  for: segment
  when: is_rc and any(upper.section == "steel_pipe_concrete" and upper.reach == below_head for upper in above)
  require: pipe_lap >= 45 * bar[main_bars.size].size
  examples:
    - given: {method: reverse, segments: [&pipe {length: 5 m, pipe_thickness: 10 mm}, {main_bars: 20-D25, pipe_lap: 1125 mm}]}
      member: P/2
      expect: {ratio: 1, verdict: pass}
    - {given: {method: reverse, segments: [*pipe, {main_bars: 20-D25, pipe_lap: 1100 mm}]}, member: P/2, expect: {verdict: advisory}}
    - {given: {method: reverse, segments: [*pipe, {length: 3 m}, {}]}, member: P/3, expect: {verdict: not-applicable}}
