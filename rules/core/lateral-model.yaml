# A pile as a beam on springs: its bending stiffness, its ends and the ground beside it. See docs/lateral.md.
- input: analysis.lateral
  for: building
  default: layered
  label: {ja: 杭の水平抵抗の解析法, en: Method for a pile's lateral response}
  choices:
    layered: {ja: 多層地盤の梁ばねモデル, en: a beam on layered springs}
    chang: {ja: Chang の方法（一様地盤の長い杭）, en: "Chang's long pile in uniform ground"}
- input: analysis.nonlinear_pile
  for: building
  default: level2
  label: {ja: 杭体の曲げ非線形を考慮する荷重レベル, en: Load levels at which the pile bends nonlinearly}
  choices:
    level2: {ja: レベル2のみ, en: level 2 alone}
    all: {ja: すべてのレベル, en: every level}
- {input: analysis.p_delta, for: building, type: flag, default: false, label: {ja: P-Δ 効果を考慮するか, en: Whether P-Δ is included}}
- {input: analysis.bracket_modulus, for: building, type: flag, label: {ja: N値から推定した E0 を2倍・1/2倍して解くか, en: Whether an E0 from N is both doubled and halved}}

- {input: EI, for: pile_type, unit: kN*m2, above: 0 kN*m2, label: {ja: 杭の曲げ剛性（線形）, en: "Bending stiffness of the pile, linear"}}
- {input: head_fixity, for: pile_type, min: 0, max: 1, label: {ja: 杭頭固定度 αr（固定 1、ピン 0）, en: "Head fixity αr: 1 fixed, 0 pinned"}}
- input: rotation_spring
  for: placement
  unit: kN*m
  min: 0 kN*m
  fallback: 1e14[kN*m]
  label: {ja: 基礎梁による杭1本あたりの回転ばね（1 rad あたり）, en: "Rotational spring that the beams give one pile, for 1 rad"}
  assumption:
    ja: rotation_spring も restraint も指定がなく、beams から回転ばねを求められない杭では、パイルキャップは回転しないものとした。
    en: Where a pile has neither rotation_spring nor restraint, and the listed beams give it no spring, its cap is taken not to turn.
- input: tip_condition
  for: placement
  default: free
  label: {ja: 杭先端の水平方向の支持条件, en: Lateral support of the tip}
  choices:
    free: {ja: 自由（ローラー）, en: "free, on a roller"}
    pinned: {ja: ピン, en: pinned}
    fixed: {ja: 固定, en: fixed}
- input: free_length
  for: placement
  unit: m
  min: 0 m
  default: 0 m
  label: {ja: 杭頭から地盤ばねを設けない長さ, en: Length below the head that has no soil springs}

- parameter: core/yield-share
  title: {ja: 骨格曲線の降伏モーメントと終局モーメントの比, en: Yield moment of the backbone over its ultimate moment}
  cite: &own {ja: 本ツールの取り決め, en: Our convention}
  provenance: unverified
  value: 0.95

- parameter: core/hinge-length-ratio
  title: {ja: 杭頭の降伏がパイルキャップ内に及ぶ長さと杭径の比, en: "Length over which a head's yield spreads into the cap, in diameters"}
  cite: *own
  provenance: unverified
  value: 0.5
  adjust: lower

- define: core/semi-rigid-heads-as-typed
  title: {ja: 杭頭固定度が 1 未満の杭がある, en: Some pile's head fixity is below 1}
  for: building
  supplies: building.semi_rigid_heads
  unsafe: "false"
  when: any(given(t.head_fixity) for t in pile_types) if count(pile_types) > 0 else false
  value: any(t.head_fixity < 1 for t in pile_types)
  examples:
    - {given: {head_fixity: 0.8}, expect: {value: true}}
    - {given: {head_fixity: 1}, expect: {value: false}}

- define: core/bends-nonlinearly
  title: {ja: 杭体の曲げ非線形を考慮する, en: The pile's bending is nonlinear}
  for: pile_type_level
  value: (level == "level2" or analysis.nonlinear_pile == "all") and analysis.lateral == "layered" and not given(EI)

- define: core/backbone-diagrams
  title: {ja: 引張鋼材の降伏時と終局時の断面, en: "The section at first yield in tension, and at its ultimate"}
  for: segment
  steps:
    yielding: >
      limit_strains(fibre_section, bar_tension=main_bar_strength / steel_modulus if has_bars else 1,
      shell_tension=pipe_strength / steel_modulus if has_pipe else 1, tendon_tension=tendon_yield / tendon_modulus)
    at_yield: interaction_diagram(yielding)
    at_ultimate: interaction_diagram(fibre_section)

- define: core/backbone
  title: {ja: 区間のトリリニア M-φ 関係, en: Trilinear moment-curvature backbone of the segment}
  cite: *own
  provenance: unverified
  note:
    ja: 降伏点は、初降伏点を通る割線を終局モーメントの近くまで延ばした点とする。軸力は曲げ戻し前の値とし、低減係数は乗じない。
    en: >
      The yield point lies on the secant through first yield, drawn out almost to the ultimate moment.
      The axial force is that before head moments are returned, and no reduction factor is applied.
  for: pile_segment_case
  when: bends_nonlinearly
  steps:
    N: axial_before_return
    Mu:
      formula: moment_at(backbone_diagrams.at_ultimate, N)
      unit: kN*m
      scope:
        - check: least_axial(backbone_diagrams.at_yield) < N < greatest_axial(backbone_diagrams.at_ultimate)
          reason: {ja: 軸力だけで断面が降伏または圧壊する, en: the axial force alone yields or crushes the section}
    phi_u: limit_curvature(fibre_section, N)
    My: yield_share * Mu
    secant: {formula: "min(moment_at(backbone_diagrams.at_yield, N) / limit_curvature(backbone_diagrams.yielding, N), section_EI)", unit: kN*m2}
    phi_y: min(My / secant, yield_share * phi_u)
    Fc: concrete.Fc
    ft: {formula: 0.56 * sqrt(Fc), fitted: {Fc: N/mm2}, unit: N/mm2}
    Mc:
      formula: >
        0[kN*m] if section == "steel_pipe" else clamp((ft + (prestress if is_prestressed else 0[N/mm2]) + N / transformed.Ae)
        * transformed.Ie / (concrete_diameter / 2), 0[kN*m], yield_share * min(My, section_EI * phi_y))
      unit: kN*m
  examples:  # by hand: (0.56 × √85 + 8 + 1000 / 149.831) × 5.0246e9 / 300
    - {given: {level: level2, product: PHC 600 B, concrete: Fc85, N: 1000 kN}, expect: {Mc: 332.2 kN*m}}
    - {given: {level: level2, product: PHC 600 B, N: -3000 kN}, expect: {Mu: unknown}}
    - {given: {level: level2, product: SP 600x12, pipe_grade: SKK400, N: 0 kN}, expect: {Mc: 0 kN*m}}
    # By hand: (0.56 × √25 + 800 / 800) × 0.05 / 0.5
    - given: &bored
        {level: level2, method: reverse, diameter: 1 m, concrete: Fc25, N: 800 kN, transformed.Ae: 0.8 m2, transformed.Ie: 0.05 m4,
         My: 2000 kN*m, section_EI: 1e6 kN*m2, phi_y: 0.003 1/m}
      expect: {Mc: 380 kN*m}
    - {given: {<<: *bored, N: -3000 kN}, expect: {Mc: 0 kN*m}}

- define: core/elastic-beam
  title: {ja: 弾性の杭, en: The pile as an elastic beam}
  for: pile
  steps:
    z_step: z_head + (enlarged_head.length if has_enlarged_head else 0[m])
    tops: "[z_head + s.below_head for s in pile_segments]"
    bottoms: "[z_head + s.segment_end for s in pile_segments]"
    widths:
      formula: "[s.segment.diameter for s in pile_segments]"
      scope:
        - check: not has_enlarged_head or any(s.below_head == enlarged_head.length for s in pile_segments)
          reason: {ja: 拡頭部の下端で区間を分けること, en: a segment must begin where the enlarged head ends}
  value: >
    pile_beam([z_head, z_step], [z_step, z_tip], [head_diameter, diameter], [EI, EI]) if given(EI) and count(pile_segments) < 2
    else pile_beam(tops, bottoms, widths, [given_or(EI, s.section_EI) for s in pile_segments])
  examples:
    - {given: &plain {diameter: 1 m, head_depth: 2 m, tip_depth: 20 m, EI: 1e6 kN*m2}, expect: {z_step: 2 m}}
    - {given: &headed {<<: *plain, enlarged_head.diameter: 1.2 m, enlarged_head.length: 3 m}, expect: {z_step: 5 m, value: table}}
    - {given: {<<: *headed, segments: [{length: 4 m}, {}]}, expect: {value: unknown}}

- define: core/lateral-beam
  title: {ja: 解析に用いる杭, en: The pile as it is analysed}
  note: {ja: Chang の方法では、先端の影響がなくなる長さまで延ばす。, en: "For Chang's method it is drawn out until its tip has no effect."}
  for: pile_case
  steps:
    hinge_length: hinge_length_ratio * head_diameter
  value: >
    pile_beam([z_head], [chang_ground.z_end], [head_diameter], [head_EI]) if analysis.lateral == "chang"
    else elastic_beam if not bends_nonlinearly else
    pile_beam(elastic_beam.tops, elastic_beam.bottoms, elastic_beam.widths, [s.section_EI for s in pile_segments],
    [s.backbone.Mc for s in pile_segments], [s.backbone.My for s in pile_segments], [s.backbone.Mu for s in pile_segments],
    [s.backbone.phi_y for s in pile_segments], [s.backbone.phi_u for s in pile_segments], hinge_length)
  examples:
    - {given: {diameter: 1.2 m}, expect: {hinge_length: 0.6 m}}

- define: core/head-stiffness
  name: head_EI
  title: {ja: 杭頭部の曲げ剛性, en: Bending stiffness at the head}
  for: pile_type
  value: given_or(EI, min(s.section_EI for s in segments if count(s.above) == 0))
  examples:
    # By hand, with 1 mm of corrosion: 205000 × π × (598⁴ - 576⁴) / 64
    - {given: {diameter: 600 mm, segments: [{product: SP 600x12, length: 4 m}, {product: SP 600x9}]}, expect: {value: 179170 kN*m2}}

- define: core/beam-ends
  title: {ja: 杭先端の拘束数と P-Δ に用いる軸力, en: "Restraints at the tip, and the axial force for P-Δ"}
  for: pile_case
  steps:
    tip: 0 if tip_condition == "free" else 1 if tip_condition == "pinned" else 2
    N: max(axial_before_return, 0[kN]) if analysis.p_delta else 0[kN]
  examples:
    - {given: {tip_condition: pinned, axial: 900 kN}, expect: {tip: 1, N: 0 kN}}
    - {given: {tip_condition: fixed, axial: -900 kN, analysis.p_delta: true}, expect: {tip: 2, N: 0 kN}}
    - {given: {axial: 900 kN, analysis.p_delta: true}, expect: {tip: 0, N: 900 kN}}

- formula: core/sprung-ground
  title: {ja: 地盤ばねを設ける地盤, en: The ground that has springs}
  value: within(spans, max(z_head + free_length, 0[m]), z_tip)

- formula: core/reaction-bend
  title: {ja: 区間内で塑性水平地盤反力度の勾配が変わる深さ, en: Depth within a span at which the plastic reaction changes slope}
  of: [s]
  value: >
    s.top if given(s.kh) else
    clamp(groundwater if (s.acts_as if s.soil_class == "neither" else s.soil_class) == "sandy" else 2.5 * head_diameter, s.top, s.bottom)

- define: core/spring-layers
  title: {ja: 杭に沿った地盤ばねの諸元, en: The soil springs along the pile}
  note: {ja: py は杭頭部の径で求める。, en: py is worked for the diameter at the head.}
  for: pile_case
  steps:
    top: "[s.top for s in sprung_ground]"
    bend: "[reaction_bend(s) for s in sprung_ground]"
    bottom: "[s.bottom for s in sprung_ground]"
    kh0: {formula: "[aij2019.reference_kh(s, head_diameter) for s in sprung_ground]", unit: kN/m3}
    n: "[aij2019.kh_exponent(s) for s in sprung_ground]"
    on_width: "[0 if given(s.kh) else -3/4 for s in sprung_ground]"
    py_top: "[aij2019.plastic_reaction(s, head_diameter, s.top) for s in sprung_ground]"
    py_bend: "[aij2019.plastic_reaction(s, head_diameter, reaction_bend(s)) for s in sprung_ground]"
    py_bottom: "[aij2019.plastic_reaction(s, head_diameter, s.bottom) for s in sprung_ground]"
    whole: "[1 for s in sprung_ground]"
    beta_L: "[s.aij2019.spring_reduction for s in sprung_ground]"
  examples:
    - {given: {<<: *plain, layers: [{bottom: 5 m, kh: 5000 kN/m3}, {bottom: 30 m, n_value: 10}]}, expect: {on_width: "[0, -0.75]"}}

- formula: core/layered-springs
  title: {ja: 多層地盤の地盤ばね, en: Springs of layered ground}
  of: [on_modulus, reduction]
  value: >
    soil_springs(spring_layers.top, spring_layers.bottom, spring_layers.kh0, spring_layers.n,
    aij2019.reference_displacement, aij2019.linear_displacement, py_top=spring_layers.py_top, py_bottom=spring_layers.py_bottom,
    middle=spring_layers.bend, py_middle=spring_layers.py_bend, width=head_diameter, width_exponent=spring_layers.on_width,
    kh_factor=on_modulus, reduction=reduction)

- formula: core/modulus-factors
  title: {ja: N値から推定した E0 に乗じる係数, en: Factors on an E0 that is estimated from N}
  of: [factor]
  value: "[factor if s.aij2019.modulus_from_n else 1 for s in sprung_ground]"

- formula: core/uniform-springs
  title: {ja: 一様地盤の線形の地盤ばね, en: Linear springs of uniform ground}
  of: [kh]
  value: soil_springs([z_head], [chang_ground.z_end], [kh])

- define: core/brackets-modulus
  title: {ja: E0 を2倍・1/2倍して解く, en: E0 is both doubled and halved}
  for: building
  value: given_or(analysis.bracket_modulus, analysis.subgrade == "jsca2000")

- define: core/modulus-bracket
  title: {ja: N値から推定した E0 に乗じる上下の係数, en: Lower and upper factors on an E0 from N}
  for: building
  steps:
    low: 1 / jsca2000.modulus_spread
    high: jsca2000.modulus_spread

- define: core/chang-bracket
  title: {ja: E0 を上下させたときの一様地盤の kh, en: kh of uniform ground with E0 lowered and raised}
  for: pile_case
  steps:
    kh_soft: {formula: chang_kh(modulus_bracket.low if brackets_modulus and chang_ground.from_n else 1), unit: kN/m3}
    kh_stiff: {formula: chang_kh(modulus_bracket.high if brackets_modulus and chang_ground.from_n else 1), unit: kN/m3}
  examples:  # by hand: kh0 = 80 × 7000 / 100^(3/4) = 17709, and the head moves less than 1 cm
    - given: &estimated {diameter: 1 m, head_depth: 0 m, tip_depth: 30 m, EI: 1e6 kN*m2, head_fixity: 1, n_value: 10, shear: 100 kN, analysis.bracket_modulus: true}
      expect: {kh_soft: 8854.4 kN/m3, kh_stiff: 35417.5 kN/m3}
    - {given: {<<: *estimated, E0: 7000 kN/m2}, expect: {kh_soft: 17709 kN/m3, kh_stiff: 17709 kN/m3}}
    # Halved, β = 0.21691 and EI·β halves the fixity. On kh0 / 2 the head would move 36.746 mm, so kh = 8854.4 × 3.6746^(-0.8).
    - {given: {<<: *estimated, shear: 1000 kN, rotation_spring: 216908 kN*m}, expect: {kh_soft: 3126.0 kN/m3}}

- define: core/intact-springs
  title: {ja: 液状化しない場合の地盤ばね, en: Soil springs without liquefaction}
  for: pile_case
  steps:
    plain: uniform_springs(chang_ground.kh0) if analysis.lateral == "chang" else layered_springs(spring_layers.whole, spring_layers.whole)
    soft: >
      uniform_springs(chang_bracket.kh_soft) if analysis.lateral == "chang"
      else layered_springs(modulus_factors(modulus_bracket.low), spring_layers.whole) if brackets_modulus else plain
    stiff: >
      soft if not brackets_modulus else uniform_springs(chang_bracket.kh_stiff)
      if analysis.lateral == "chang" else layered_springs(modulus_factors(modulus_bracket.high), spring_layers.whole)

- define: core/liquefied-springs
  title: {ja: 液状化する場合の地盤ばね, en: Soil springs with liquefaction}
  for: pile_case
  when: ground_liquefies
  scope:
    - check: analysis.lateral == "layered"
      reason: {ja: 液状化する地盤は一様でないため Chang の方法を使えない, en: "ground that liquefies is not uniform, so Chang's method does not hold"}
  steps:
    plain: layered_springs(spring_layers.whole, spring_layers.beta_L)
    soft: layered_springs(modulus_factors(modulus_bracket.low), spring_layers.beta_L) if brackets_modulus else plain
    stiff: layered_springs(modulus_factors(modulus_bracket.high), spring_layers.beta_L) if brackets_modulus else plain

- define: core/ground-liquefies
  title: {ja: この荷重ケースで地盤が液状化する, en: The ground liquefies in this load case}
  for: boring_case
  value: is_seismic_case and aij2019.may_liquefy

- define: core/chang-ground
  title: {ja: Chang の方法に用いる一様地盤, en: Uniform ground for Chang's method}
  cite: &chang {ja: Chang（1937）。公開プログラム PileDesign による, en: "Chang (1937), as in the program PileDesign"}
  provenance: unverified
  note:
    ja: kh0 は杭頭から 1/β の範囲の平均とし、β は2回の反復で求める。長い杭の条件 βL ≧ 3 は慣用値。
    en: kh0 is the mean over 1/β below the head, with β found in two rounds. The test βL ≥ 3 for a long pile is the customary one.
  for: pile
  steps:
    B: head_diameter
    L1: min((4 * head_EI / (aij2019.subgrade_coefficient * B))**(1/4), pile_length)
    kh1: {formula: "sum(aij2019.reference_kh(s, B) * s.length for s in within(spans, z_head, z_head + L1)) / L1", unit: kN/m3}
    L2: min((4 * head_EI / (kh1 * B))**(1/4), pile_length)
    kh0: {formula: "sum(aij2019.reference_kh(s, B) * s.length for s in within(spans, z_head, z_head + L2)) / L2", unit: kN/m3}
    beta0: (kh0 * B / (4 * head_EI))**(1/4)
    n: min(aij2019.kh_exponent(s) for s in within(spans, z_head, z_head + L2))
    from_n: any(s.aij2019.modulus_from_n for s in within(spans, z_head, z_head + L2))
    z_end: z_head + max(pile_length, 12 / beta0)
    uniform: all(aij2019.reference_kh(s, B) == kh0 for s in within(spans, z_head, min(z_head + 3 / beta0, z_tip)))
  scope:
    - {check: "z_head >= 0[m] and free_length == 0[m]", reason: {ja: 突出杭は対象外, en: the pile has a free length}}
    - {check: uniform or site.uniform, reason: {ja: 地盤が一様でない, en: the ground is not uniform}}
  examples:
    # By hand: L1 = (4e6 / 3200)^(1/4), then the mean of kh over each length in turn.
    - given: {<<: *plain, head_depth: 0 m, site.uniform: true, layers: [{bottom: 2 m, kh: 3200 kN/m3}, {bottom: 30 m, kh: 12800 kN/m3}]}
      expect: {L1: 5.946 m, kh1: 9571 kN/m3, L2: 4.5214 m, kh0: 8553.6 kN/m3, z_end: 55.80 m, uniform: false}
    # 3/β = 15 m below the head.
    - {given: {<<: *plain, layers: [{bottom: 17 m, kh: 6400 kN/m3}, {bottom: 30 m, kh: 12800 kN/m3}]}, expect: {uniform: true}}

- formula: core/chang-fixity
  title: {ja: 基礎梁の回転ばねを含めた杭頭固定度, en: Head fixity with the beams' rotational spring}
  note: {ja: 長い杭の杭頭は M / (EI·β) だけ回転する。, en: The head of a long pile turns by M / (EI·β).}
  of: [beta]
  value: head_fixity * cap_spring / (cap_spring + head_EI * beta)

- formula: core/chang-kh
  title: {ja: 杭頭変位が 1 cm を超える分を低減した kh, en: "kh, lowered where the head moves more than 1 cm"}
  cite: *chang
  provenance: secondary
  note: {ja: kh = kh0·(y0 / 1 cm)^n と y0 の式を連立して解いた形。, en: It solves kh = kh0·(y0 / 1 cm)^n together with the formula for y0.}
  of: [factor]
  value:
    formula: >
      factor * chang_ground.kh0 * exp(chang_ground.n / (1 + 3/4 * chang_ground.n) * ln(max(1,
      shear_at_head * (2 - chang_fixity(chang_ground.beta0 * factor**(1/4)))
      / (4 * head_EI * chang_ground.beta0**3 * factor**(3/4) * aij2019.reference_displacement))))

- define: core/chang
  title: {ja: Chang の式による杭頭変位と曲げモーメント, en: Head displacement and moments by Chang's closed form}
  cite: *chang
  provenance: secondary
  for: pile_case
  steps:
    Q: shear_at_head
    kh: {formula: chang_kh(1), unit: kN/m3}
    beta: (kh * head_diameter / (4 * head_EI))**(1/4)
    alpha_r: chang_fixity(beta)
    y0: {formula: Q * (2 - alpha_r) / (4 * head_EI * beta**3), unit: mm}
    M0: {formula: Q * alpha_r / (2 * beta), unit: kN*m}
    lm: atan2(1, 1 - alpha_r) / 1[rad] / beta
    Mmax: {formula: Q / (2 * beta) * exp(-beta * lm) * sqrt((1 - alpha_r)**2 + 1), unit: kN*m}
  scope:
    - {check: beta * pile_length >= 3, reason: {ja: βL が 3 未満の短い杭である, en: "the pile is short, with βL below 3"}}
  value: y0
  examples:  # by hand: β = (6400 / 4e6)^(1/4) = 0.2 /m; 100 × 1.5 / (4e6 × 0.008); 250 × 0.3695
    - given: &long {diameter: 1 m, head_depth: 0 m, tip_depth: 15 m, EI: 1e6 kN*m2, head_fixity: 0.5, layers: [{bottom: 30 m, kh: 6400 kN/m3}], shear: 100 kN}
      expect: {value: 4.6875 mm, M0: 125 kN*m, lm: 5.536 m, Mmax: 92.38 kN*m}
    - {given: {<<: *long, tip_depth: 14 m}, expect: {value: unknown}}
    - {given: {<<: *long, free_length: 1 m}, expect: {value: unknown}}
    # By hand: kh0 = 80 × 2529.8 / 100^(3/4) = 6400; at 40 mm kh = 3200, β = 0.16818 and Q = 4e6 × β³ × 0.04.
    - given: &softening {diameter: 1 m, head_depth: 0 m, tip_depth: 20 m, EI: 1e6 kN*m2, head_fixity: 1, E0: 2529.8 kN/m2, shear: 761.1 kN}
      expect: {kh: 3200 kN/m3, value: 40 mm}
    # A head that nothing holds moves as far under half the shear, and a spring of EI·β halves the fixity.
    - {given: {<<: *softening, rotation_spring: 0 kN*m, shear: 380.55 kN}, expect: {kh: 3200 kN/m3, value: 40 mm}}
    - {given: {<<: *long, head_fixity: 1, rotation_spring: 2e5 kN*m}, expect: {value: 4.6875 mm, M0: 125 kN*m}}
