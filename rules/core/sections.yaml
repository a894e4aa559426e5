# The materials and fibre section of a segment, which every pack's member checks share.
- input: analysis.steel_strength
  for: building
  default: specified
  label: {ja: 鉄筋・鋼管の材料強度, en: Material strength of bars and pipes}
  choices:
    specified: {ja: 規格降伏点, en: the specified yield point}
    raised: {ja: 規格降伏点の1.1倍, en: 1.1 times the specified yield point}
- {input: high_quality_control, for: pile_type, type: flag, default: false, label: {ja: 高品質な施工管理を行う, en: High-grade quality control is applied}}
- {input: concrete_modulus, for: segment, unit: N/mm2, min: 5000 N/mm2, max: 60000 N/mm2, label: {ja: コンクリートのヤング係数, en: Young's modulus of the concrete}}

- parameter: core/steel-modulus
  title: {ja: 鉄筋・鋼管のヤング係数, en: Young's modulus of bars and pipes}
  cite: &library {ja: 公開プログラム PileDesign の値, en: As the program PileDesign gives it}
  provenance: secondary
  value: 205000 N/mm2
- {parameter: core/tendon-modulus, title: {ja: PC鋼材のヤング係数, en: Young's modulus of tendons}, cite: *library, provenance: secondary, value: 200000 N/mm2}
- {parameter: core/tendon-yield, title: {ja: PC鋼材の規格降伏点, en: Yield point of tendons}, cite: *library, provenance: secondary, value: 1275 N/mm2, adjust: lower}
- {parameter: core/tendon-strength, title: {ja: PC鋼材の規格引張強さ, en: Tensile strength of tendons}, cite: *library, provenance: secondary, value: 1420 N/mm2, adjust: lower}

- parameter: core/steel-strength-factor
  title: {ja: JIS材の材料強度の割増し, en: Raise on the yield point of JIS steel}
  cite: 平成12年建設省告示第2464号 第3
  provenance: secondary
  value: 1.1
  adjust: lower

- define: core/precast-modulus
  title: {ja: 既製杭のコンクリートのヤング係数, en: Young's modulus of precast concrete}
  cite: *library
  provenance: secondary
  for: segment
  supplies: concrete_modulus
  when: is_hollow_concrete
  value: 40000[N/mm2]

- define: core/cast-modulus
  title: {ja: 場所打ちコンクリートのヤング係数, en: Young's modulus of cast concrete}
  cite: {ja: 日本建築学会 RC規準 5条, en: "AIJ RC standard, article 5"}
  provenance: unverified
  note: {ja: 気乾単位体積重量を 23 kN/m3 とする。, en: The air-dry unit weight is taken as 23 kN/m3.}
  for: segment
  supplies: concrete_modulus
  when: is_cast and concrete_kind[concrete_weight].normal_weight
  steps:
    Fc: concrete.Fc
  value: {formula: 33500 * (23 / 24)**2 * (Fc / 60)**(1 / 3), fitted: {Fc: N/mm2}, unit: N/mm2}
  examples:  # by hand: 33500 × 0.9184 × 0.7663
    - {given: {method: reverse, concrete: Fc27}, expect: {value: 23577 N/mm2}}

- define: core/main-bar-strength
  title: {ja: 主筋の材料強度, en: Material strength of the main bars}
  note: {ja: SD490 とPRC杭の鉄筋は割り増さない。, en: SD490 and a PRC pile's bars are never raised.}
  for: segment
  value: >
    bar_steel[main_grade].yield
    * (steel_strength_factor if analysis.steel_strength == "raised" and is_cast and main_grade != "SD490" else 1)
  examples:
    - {given: {method: reverse, main_grade: SD390}, expect: {value: 390 N/mm2}}
    - {given: {method: reverse, main_grade: SD390, analysis.steel_strength: raised}, expect: {value: 429 N/mm2}}
    - {given: {method: reverse, main_grade: SD490, analysis.steel_strength: raised}, expect: {value: 490 N/mm2}}

- define: core/pipe-strength
  title: {ja: 鋼管の材料強度, en: Material strength of the pipe}
  for: segment
  value: pipe_steel[pipe_grade].yield * (steel_strength_factor if analysis.steel_strength == "raised" else 1)

- define: core/local-buckling-factor
  title: {ja: 鋼管杭の局部座屈による低減率, en: Reduction for local buckling of a steel pipe pile}
  cite: 平成13年国土交通省告示第1113号 第8第3項
  provenance: unverified
  for: segment
  scope:
    - check: section != "steel_pipe" or pipe.t / (diameter / 2) > 0.01
      reason: {ja: 低減率の式は、腐食しろを除いた板厚が半径の 1/100 を超える鋼管に限る, en: the reduction holds only where the corroded wall is over 1/100 of the radius}
  value: min(0.80 + 2.5 * pipe.t / (diameter / 2), 1) if section == "steel_pipe" else 1
  examples:  # by hand: 0.8 + 2.5 × 11 / 300
    - {given: {product: SP 600x12}, expect: {value: 0.8917}}
    - {given: {section: steel_pipe, diameter: 1 m, pipe_thickness: 6 mm}, expect: {value: unknown}}  # 5 / 500
    - {given: {section: steel_pipe, diameter: 1 m, pipe_thickness: 6.2 mm}, expect: {value: 0.826}}
    - {given: {section: steel_pipe, diameter: 400 mm, pipe_thickness: 19 mm}, expect: {value: 1}}  # 18 / 200 is over 0.08
    - {given: {product: SC 600x9}, expect: {value: 1}}

- define: core/spiral-is-typed
  title: {ja: らせん筋の指定がある, en: The project describes the spiral}
  for: segment
  value: given(spiral.diameter) or given(spiral.pitch) or given(spiral.strength)

- define: core/product-has-spiral
  title: {ja: 製品のらせん筋がカタログにある, en: The catalog gives the product's spiral}
  for: segment
  value: given(product) and known(pile_product[product].spiral_stress)

- define: core/spiral-force
  title: {ja: らせん筋の単位長さあたりの降伏力 aw·σwy/x, en: "Yield force of the spiral for each unit of length, aw·σwy/x"}
  for: segment
  value:
    formula: >
      2 * wall_thickness * pile_product[product].spiral_stress if product_has_spiral and not spiral_is_typed
      else 2 * pi * spiral.diameter**2 / 4 * spiral.strength / spiral.pitch
    unit: kN/m
  examples:  # by hand: 2 × 90 × 2.45; 2 × 12.57 × 500 / 50
    - {given: {product: PRC 600 IV}, expect: {value: 441 kN/m}}
    - {given: {spiral.diameter: 4 mm, spiral.pitch: 50 mm, spiral.strength: 500 N/mm2}, expect: {value: 251.3 kN/m}}
    - {given: {product: PRC 600 IV, spiral.pitch: 50 mm}, expect: {value: unknown}}

- define: core/transformed
  title: {ja: コンクリートに換算した断面, en: The section transformed to concrete}
  note: {ja: PC鋼材にも鉄筋と同じく、置き換わるコンクリートを差し引く。, en: Bars and tendons displace the concrete that they stand in.}
  for: segment
  steps:
    A_bars: (steel_modulus / concrete_modulus - 1) * main_bar_area if has_bars else 0[mm2]
    A_tendons: (tendon_modulus / concrete_modulus - 1) * tendon_area if is_prestressed else 0[mm2]
    Ae: {formula: "concrete_area + A_bars + A_tendons + (steel_modulus / concrete_modulus * pipe.A if has_pipe else 0[mm2])", unit: mm2}
    Ic: {formula: pi * (concrete_diameter**4 - bore**4) / 64, unit: mm4}
    Ie:
      formula: >
        Ic + (A_bars * bar_circle**2 / 8 if has_bars else 0[mm4]) + (A_tendons * tendon_circle**2 / 8 if is_prestressed else 0[mm4])
        + (steel_modulus / concrete_modulus * pipe.I if has_pipe else 0[mm4])
      unit: mm4
  examples:  # by hand: 144199 + 4 × 1408; 4.8343e9 + 4 × 1408 × 520² / 8
    - {given: {product: PHC 600 B}, expect: {Ae: 149831 mm2, Ie: 5.0246e9 mm4}}
    # By hand: 4.125 × 16 × 387.1; 4 × 1256; 4.8343e9 + their sum × 510² / 8
    - {given: {product: PRC 600 IV}, expect: {A_bars: 25549 mm2, A_tendons: 5024 mm2, Ie: 5.8283e9 mm4}}
    - {given: {product: SC 600x9}, expect: {A_bars: 0 mm2, A_tendons: 0 mm2, Ie: 7.4119e9 mm4}}  # π/64 × (582⁴ - 420⁴ + 5.125 × (598⁴ - 582⁴))
    - {given: {product: PHC 600 A}, expect: {Ae: 146971.1 mm2}, tolerance: 0.000002}  # 144199.1 + 4 × 693

- define: core/section-stiffness
  name: section_EI
  title: {ja: 区間の初期曲げ剛性, en: Initial bending stiffness of the segment}
  note: {ja: 場所打ちRC杭は、慣用どおり主筋を算入しない。, en: "A cast-in-place RC pile's bars are left out, as is customary."}
  for: segment
  value:
    formula: steel_modulus * pipe.I if section == "steel_pipe" else concrete_modulus * (transformed.Ic if is_rc else transformed.Ie)
    unit: kN*m2
  examples:  # by hand: 23577 × π × 1000⁴ / 64; 40000 × 5.0246e9; 205000 × 8.740e8
    - {given: {method: reverse, diameter: 1 m, concrete: Fc27}, expect: {value: 1157316 kN*m2}}
    - {given: {product: PHC 600 B}, expect: {value: 200985 kN*m2}}
    - {given: {product: SP 600x12}, expect: {value: 179170 kN*m2}}

- define: core/no-strain-limit
  title: {ja: 限界を設けない材料のひずみの上限, en: The strain that stands for no limit}
  for: building
  value: 1

- define: core/steel-laws
  title: {ja: 鋼材の応力度－ひずみ関係, en: Stress-strain laws of the steels}
  cite: RC基礎構造部材の耐震設計指針（案）5.4節・5.5節
  provenance: secondary
  note:
    ja: 資料にない第2勾配は安全側とした。鉄筋と鋼管は降伏後一定、PC鋼材は限界ひずみ 0.05 で引張強さに達する。
    en: >
      The slopes after yield are not given, so the safe ones are taken: bars and pipes stay at yield,
      and tendons reach their tensile strength only at the limit strain of 0.05.
  for: segment
  steps:
    bars: steel_law([0, main_bar_strength / steel_modulus, no_strain_limit], [0[N/mm2], main_bar_strength, main_bar_strength])
    shell: steel_law([0, pipe_strength / steel_modulus, no_strain_limit], [0[N/mm2], pipe_strength, pipe_strength])
    tendons: steel_law([0, tendon_yield / tendon_modulus, 0.05], [0[N/mm2], tendon_yield, tendon_strength])

- formula: core/cast-concrete-law
  title: {ja: 場所打ちコンクリートの e 関数, en: The e-function for cast concrete}
  cite: {ja: 梅村の e 関数。限界ひずみ 0.003, en: "Umemura's e-function, to a limit strain of 0.003"}
  provenance: unverified
  of: [strength]
  value: e_function_law(strength, 0.002, 0.003, 6.75, 0.812, 1.218)

- formula: core/section-with
  title: {ja: 与えたコンクリートの特性をもつファイバー断面, en: The fibre section with a given law for its concrete}
  note: {ja: PC鋼材は、12本を等間隔に配置したものとする。, en: The tendons are taken as 12 equal bars.}
  of: [law]
  value: >
    round_section(diameter, shell=steel_laws.shell, shell_thickness=pipe_thickness, corrosion=corrosion)
    if section == "steel_pipe" and bore > 0[mm] else
    round_section(diameter, law, bore, bars=steel_laws.bars, bar_count=main_bars.count, bar_total_area=main_bar_area, bar_circle=bar_circle)
    if section == "rc" else
    round_section(diameter, law, bore, tendons=steel_laws.tendons, tendon_count=12, tendon_total_area=tendon_area,
    tendon_circle=tendon_circle, prestress=prestress)
    if section == "phc" else
    round_section(diameter, law, bore, bars=steel_laws.bars, bar_count=main_bars.count, bar_total_area=main_bar_area, bar_circle=bar_circle,
    tendons=steel_laws.tendons, tendon_count=12, tendon_total_area=tendon_area, tendon_circle=tendon_circle, prestress=prestress)
    if section == "prc" else
    round_section(diameter, law, bore, steel_laws.shell, pipe_thickness, corrosion,
    bars=steel_laws.bars, bar_count=main_bars.count, bar_total_area=main_bar_area, bar_circle=bar_circle)
    if has_bars else
    round_section(diameter, law, bore, steel_laws.shell, pipe_thickness, corrosion)

- define: core/cast-strength
  title: {ja: 場所打ちコンクリートの材料強度 ξ·Fc, en: Material strength ξ·Fc of cast concrete}
  cite: RC基礎構造部材の耐震設計指針（案）5.4.1項
  provenance: secondary
  for: segment
  scope:
    - check: quality_factor <= aij2017.cast_in_place_quality_factor.xi_max
      reason: {ja: ξ が施工管理に応じた上限を超える, en: ξ is above the ceiling for the quality control}
    - check: 21[N/mm2] <= concrete.Fc <= 40[N/mm2] and concrete_kind[concrete_weight].normal_weight
      reason: {ja: 算定式の対象は Fc21〜Fc40 の普通コンクリート, en: the formulas cover normal-weight concrete of Fc21 to Fc40}
  value: quality_factor * concrete.Fc
  examples:
    - {given: {concrete: Fc28, quality_factor: 0.75}, expect: {value: 21 N/mm2}}
    - {given: {concrete: Fc28, quality_factor: 0.8}, expect: {value: unknown}}
    - {given: {concrete: Fc41, quality_factor: 0.75}, expect: {value: unknown}}
    - {given: {concrete: Fc21, quality_factor: 0.75}, expect: {value: 15.75 N/mm2}}

- define: core/fibre-section
  title: {ja: 終局時の限界ひずみをもつファイバー断面, en: "The fibre section, with its ultimate limit strains"}
  cite: RC基礎構造部材の耐震設計指針（案）5.4節・5.5節
  provenance: secondary
  note:
    ja: SC杭の規定はないため、PHC杭と同じコンクリートの特性を用いる。鋼管杭は局部座屈時のひずみが不明なため、圧縮降伏までとする。
    en: >
      There is no provision for SC piles, so their concrete is taken as a PHC pile's. A steel pipe ends at
      first yield in compression, since the strain at which it buckles is not known.
  for: segment
  steps:
    Fc: concrete.Fc
    law: >
      cast_concrete_law(cast_strength) if is_cast
      else concrete_law([0, Fc / concrete_modulus, no_strain_limit], [0[N/mm2], Fc, Fc])
  value: >
    limit_strains(section_with(law), concrete_compression=aij2017.precast_limit_strain if is_hollow_concrete else no_strain_limit,
    shell_compression=local_buckling_factor * pipe_strength / steel_modulus if section == "steel_pipe" else no_strain_limit)
