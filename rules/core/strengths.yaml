# A segment's strengths where a pack names a limit state and gives no formula for it.
- {input: nm_table.serviceability, for: segment, choices_from: pile_diagram, label: {ja: 使用限界のN-M曲線, en: N-M table for the serviceability limit}}
- {input: nm_table.damage, for: segment, choices_from: pile_diagram, label: {ja: 損傷限界のN-M曲線, en: N-M table for the damage limit}}
- {input: nm_table.ultimate, for: segment, choices_from: pile_diagram, label: {ja: 終局（安全）限界のN-M曲線, en: N-M table for the ultimate limit}}
- {input: shear_strength.serviceability, for: segment, unit: kN, above: 0 kN, label: {ja: 使用限界せん断強度, en: Shear strength at the serviceability limit}}
- {input: shear_strength.damage, for: segment, unit: kN, above: 0 kN, label: {ja: 損傷限界せん断強度, en: Shear strength at the damage limit}}
- {input: shear_strength.ultimate, for: segment, unit: kN, above: 0 kN, label: {ja: 終局せん断強度, en: Ultimate shear strength}}
- {input: allowable_compression.long_term, for: segment, unit: N/mm2, above: 0 N/mm2, label: {ja: コンクリートの長期許容圧縮応力度, en: Long-term allowable compression of the concrete}}
- {input: allowable_compression.short_term, for: segment, unit: N/mm2, above: 0 N/mm2, label: {ja: コンクリートの短期許容圧縮応力度, en: Short-term allowable compression of the concrete}}
- input: placing_tests
  for: pile_type
  type: text
  label: {ja: 打設の状況を考慮した試験で強度・寸法・形状を確認した評定等の番号, en: "Approval or report whose tests confirm the strength, size and shape of concrete as it is placed"}
- {input: top_splice, for: segment, choices_from: pile_splice, label: {ja: 区間上端の継手, en: Splice at the top of the segment}}
- {input: rotation_limit, for: segment, unit: rad, min: 0 rad, max: 0.2 rad, label: {ja: 実験等による限界塑性回転角, en: "Limit on plastic rotation, from tests or the like"}}

- {input: plastic_rotation, for: pile_case, unit: rad, spellings: [θp, 塑性回転角], label: {ja: 杭頭部の塑性回転角, en: Plastic rotation at the pile head}}
- {input: pile_drift, for: pile_case, unit: rad, spellings: [杭の変形角], label: {ja: 鋼管コンクリート部の変形角, en: Drift of the steel-pipe-concrete part}}
- input: hinged
  key: "-"
  for: pile_case
  type: flag
  label: {ja: 杭頭部が曲げ降伏している, en: The pile has yielded in bending at its head}
  fallback: given(plastic_rotation) and plastic_rotation != 0[rad]

- formula: core/carries
  title: {ja: 区間の軸力がN-M曲線の範囲内にある, en: The segment's axial forces lie within a diagram}
  of: [diagram]
  value: least_axial(diagram) <= N_least and N_greatest <= greatest_axial(diagram)

- formula: core/moment-on
  title: {ja: 最小・最大軸力での曲げ強度の小さい方, en: "A diagram's moment at the worse of the two axial extremes"}
  of: [diagram]
  value: {formula: "min(moment_at(diagram, N_least), moment_at(diagram, N_greatest))", unit: kN*m}

- define: core/typed-diagrams
  title: {ja: 指定されたN-M曲線, en: The N-M tables that the project names}
  for: segment
  steps:
    serviceability: tabulated_diagram(pile_diagram[nm_table.serviceability].N, pile_diagram[nm_table.serviceability].M)
    damage: tabulated_diagram(pile_diagram[nm_table.damage].N, pile_diagram[nm_table.damage].M)
    ultimate: tabulated_diagram(pile_diagram[nm_table.ultimate].N, pile_diagram[nm_table.ultimate].M)

- define: core/table-replaces-diagram
  title: {ja: 算定した曲線に代えて、指定されたN-M曲線を用いる, en: The project's N-M table replaces the computed diagram}
  for: building
  value: true
  assumption:
    ja: nm_table の指定がある区間は、断面から算定した曲線に代えてその表を用いた。
    en: Where a segment names an nm_table, that table replaces the diagram computed from its section.

- define: core/typed-shear-is-used
  title: {ja: 指定されたせん断強度を用いる, en: The project's shear strength is used}
  for: building
  value: true
  assumption:
    ja: shear_strength の指定がある区間は、その値をそのまま用いた。
    en: Where a segment gives a shear_strength, that value is used as given.

- define: core/typed-stress-is-used
  title: {ja: 指定された許容圧縮応力度を用いる, en: The project's allowable compression is used}
  for: building
  value: true
  assumption:
    ja: allowable_compression の指定がある区間は、告示の値に代えてその値を用いた。
    en: Where a segment gives an allowable_compression, it replaces the statutory stress.

- formula: core/up-to-typed-shear
  title: {ja: 指定された終局せん断強度を上限とする, en: "A computed ultimate shear, or the project's own if that is lower"}
  of: [Qu]
  value: min(Qu, shear_strength.ultimate) if given(shear_strength.ultimate) else Qu

- formula: core/splice-diagram
  title: {ja: 区間上端の継手のN-M曲線, en: N-M diagram of the splice at the top of the segment}
  of: [state]
  value: >
    tabulated_diagram(pile_splice[top_splice].N_serviceability, pile_splice[top_splice].M_serviceability) if state == "serviceability"
    else tabulated_diagram(pile_splice[top_splice].N_damage, pile_splice[top_splice].M_damage) if state == "damage"
    else tabulated_diagram(pile_splice[top_splice].N_ultimate, pile_splice[top_splice].M_ultimate)

- formula: core/splice-shear
  title: {ja: 区間上端の継手のせん断強度, en: Shear strength of the splice at the top of the segment}
  of: [state]
  value: >
    pile_splice[top_splice].Q_serviceability if state == "serviceability"
    else pile_splice[top_splice].Q_damage if state == "damage" else pile_splice[top_splice].Q_ultimate

- define: core/is-spliced
  title: {ja: 区間の上端に杭の継手がある, en: A pile splice is listed at the top of the segment}
  for: segment
  value: given(top_splice) or (splices_listed and not is_cast and count(above) > 0)

- define: core/statutory
  title: {ja: 杭体の許容応力度, en: Allowable stresses of the pile body}
  cite: 平成13年国土交通省告示第1113号 第8、建築基準法施行令第90条
  provenance: unverified
  note:
    ja: SC杭は F/4（F/3.5 とする資料もある）、PRC杭はPHC杭の値とする（安全側）。Fc80 または有効プレストレス 4 N/mm2 に満たない杭はPC杭とする。
    en: >
      An SC pile takes F/4 (F/3.5 is also quoted) and a PRC pile the values for PHC, on the safe side. Below Fc80 or a
      prestress of 4 N/mm2, a pile takes the values for plain prestressed piles.
  for: segment
  steps:
    precast_rc: section == "rc" and given(method) and not cast_in_place
    F:
      formula: concrete.Fc
      scope:
        - check: concrete.Fc >= (40[N/mm2] if precast_rc else 18[N/mm2] if is_cast else 50[N/mm2] if is_prestressed else 80[N/mm2])
          reason: {ja: 許容応力度の対象は、場所打ち杭で Fc18、既製RC杭で Fc40、PC杭で Fc50、SC杭で Fc80 以上, en: "the allowable stresses need Fc18 in place, Fc40 in precast RC, Fc50 with prestress and Fc80 in SC"}
        - check: not (precast_rc and given(wall_thickness))
          reason: {ja: 中空の既製RC杭の断面は計算できない, en: a hollow precast RC section cannot be computed}
        - check: concrete_kind[concrete_weight].normal_weight
          reason: {ja: 許容応力度の対象は普通コンクリート, en: the allowable stresses are for normal-weight concrete}
    wet: is_cast and placed_in_water and not given(placing_tests)
    plain_pc: is_prestressed and (F < 80[N/mm2] or prestress < 4[N/mm2])
    high_class: is_prestressed and prestress >= 8[N/mm2] and F >= 85[N/mm2]
    fc_long: >
      allowable_compression.long_term if given(allowable_compression.long_term) and typed_stress_is_used
      else min(F / 4, 15[N/mm2]) if plain_pc else (24[N/mm2] if high_class else 20[N/mm2]) if is_prestressed
      else min(F / 4, 11[N/mm2]) if precast_rc else min(F / 4.5, 6[N/mm2]) if wet else F / 4
    fc_short: >
      allowable_compression.short_term if given(allowable_compression.short_term) and typed_stress_is_used
      else min(42.5[N/mm2], 2 * fc_long) if high_class else 2 * fc_long
    fb_long: min(prestress / 4, 2[N/mm2] if plain_pc else 2.5[N/mm2] if F >= 85[N/mm2] else 1[N/mm2])
    fd_long: min(0.07 * F / 4, 0.9[N/mm2]) if plain_pc else 1.2[N/mm2]
    fs_long: min(0.7[N/mm2] if precast_rc else F / (45 if wet else 40), 0.75 * (0.49[N/mm2] + F / 100))
    fa_long: min(2.3[N/mm2] if precast_rc else F / 15 if wet else 3 * F / 40, 0.75 * (1.35[N/mm2] + F / 25))
    ft_long: >
      min(bar_steel[main_grade].yield / 1.5, 155[N/mm2] if main_grade in ("SR235", "SR295") or not bar[main_bars.size].deformed
      else 215[N/mm2] if bar[main_bars.size].size <= 28[mm] else 195[N/mm2])
  examples:  # by hand: min(30 / 4.5, 6); min(30 / 45, 0.75 × 0.79); dry, 30 / 4
    - given: {method: reverse, concrete: Fc30, main_bars: 20-D29, main_grade: SD390}
      expect: {fc_long: 6 N/mm2, fc_short: 12 N/mm2, fs_long: 0.5925 N/mm2, ft_long: 195 N/mm2}
    - {given: {method: caisson, concrete: Fc30, placed_in_water: false}, expect: {fc_long: 7.5 N/mm2}}
    - {given: {method: reverse, concrete: Fc24, placing_tests: X-1}, expect: {fc_long: 6 N/mm2, fs_long: 0.5475 N/mm2, fa_long: 1.7325 N/mm2}}
    - {given: {method: driven, section: rc, concrete: Fc50}, expect: {fc_long: 11 N/mm2, fs_long: 0.7 N/mm2, fa_long: 2.3 N/mm2}}
    - {given: {method: driven, section: rc, concrete: Fc50, wall_thickness: 60 mm}, expect: {fc_long: unknown}}
    - {given: {section: phc, concrete: Fc50, prestress: 10 N/mm2}, expect: {fc_long: 12.5 N/mm2, fb_long: 2 N/mm2, fd_long: 0.875 N/mm2}}
    - {given: {product: PHC 600 A}, expect: {fc_long: 20 N/mm2, fc_short: 40 N/mm2, fb_long: 1 N/mm2}}
    - {given: {section: phc, concrete: Fc80, prestress: 8 N/mm2}, expect: {fc_long: 20 N/mm2, fb_long: 1 N/mm2}}  # classes B and C need Fc85
    - {given: {main_bars: 20-D25, main_grade: SR295}, expect: {ft_long: 155 N/mm2}}
    - {given: {product: PHC 600 C}, expect: {fc_long: 24 N/mm2, fc_short: 42.5 N/mm2, fb_long: 2.5 N/mm2}}
    - {given: {product: PHC 600 C, allowable_compression.long_term: 24 N/mm2}, expect: {fc_short: 42.5 N/mm2}}  # not twice 24
    - {given: {method: reverse, concrete: Fc30, concrete_weight: lightweight}, expect: {fs_long: unknown}}
    - {given: {method: driven, section: rc, concrete: Fc40}, expect: {fc_long: 10 N/mm2}}
    - {given: {method: caisson, concrete: Fc18, placed_in_water: false, main_bars: 20-D25, main_grade: SD295}, expect: {fa_long: 1.35 N/mm2, ft_long: 196.67 N/mm2}}
    - {given: {main_bars: 20-D25, main_grade: SD345}, expect: {ft_long: 215 N/mm2}}
    - {given: {section: phc, concrete: Fc70, prestress: 4 N/mm2}, expect: {fc_long: 15 N/mm2, fd_long: 0.9 N/mm2}}
    - {given: {product: PHC 600 C, prestress: 12 N/mm2, allowable_compression.long_term: 20 N/mm2}, expect: {fc_short: 40 N/mm2, fb_long: 2.5 N/mm2}}

- define: core/allowable-diagrams
  title: {ja: 許容応力度によるN-M曲線, en: N-M diagrams at the allowable stresses}
  cite: 平成13年国土交通省告示第1113号 第8
  provenance: unverified
  note:
    ja: 場所打ち杭はヤング係数比15とする。PHC杭と長期のPRC杭は全断面有効、ほかはコンクリートの引張を無視する。PC鋼材は降伏点までとする。
    en: >
      Cast concrete has a modular ratio of 15. PHC, and PRC in the long term, stay uncracked; elsewhere concrete
      takes no tension. Tendons stay below yield.
  for: segment
  steps:
    Ec: steel_modulus / 15 if is_cast else concrete_modulus
    cracked: section_with(concrete_law([0, 0.01], [0[N/mm2], 0.01 * Ec]))
    uncracked: section_with(concrete_law([-0.01, 0, 0.01], [-0.01 * Ec, 0[N/mm2], 0.01 * Ec]))
    bar_long: statutory.ft_long / steel_modulus if has_bars else no_strain_limit
    bar_short: bar_steel[main_grade].yield / steel_modulus if has_bars else no_strain_limit
    pipe_short: law.pipe_reference / steel_modulus if has_pipe else no_strain_limit
    long_term: >
      interaction_diagram(limit_strains(uncracked if is_prestressed else cracked,
      concrete_compression=no_strain_limit if section == "steel_pipe" else statutory.fc_long / Ec,
      concrete_tension=statutory.fb_long / Ec if is_prestressed else no_strain_limit,
      bar_compression=bar_long, bar_tension=bar_long,
      shell_compression=local_buckling_factor * pipe_short / 1.5, shell_tension=pipe_short / 1.5, tendon_tension=tendon_yield / tendon_modulus))
    short_term: >
      interaction_diagram(limit_strains(uncracked if section == "phc" else cracked,
      concrete_compression=no_strain_limit if section == "steel_pipe" else statutory.fc_short / Ec,
      concrete_tension=2 * statutory.fb_long / Ec if section == "phc" else no_strain_limit,
      bar_compression=bar_short, bar_tension=bar_short,
      shell_compression=local_buckling_factor * pipe_short, shell_tension=pipe_short, tendon_tension=tendon_yield / tendon_modulus))

- define: core/steel-pipe-diagram
  title: {ja: 鋼管杭の終局N-M曲線, en: Ultimate N-M diagram of a steel pipe pile}
  cite: {ja: 日本建築学会「基礎部材の強度と変形性能」8章（公開プログラム PileDesign による）, en: "AIJ, Strength and Deformation of Foundation Members, chapter 8, as the program PileDesign gives it"}
  provenance: secondary
  note:
    ja: 軸力比 0.2 までは全塑性モーメントとし、そこから直線で低減する。中詰めコンクリートと曲げ座屈は考慮しない。
    en: The plastic moment holds to an axial ratio of 0.2, then falls linearly. Infill and column buckling are not counted.
  for: segment
  steps:
    Nt: {formula: pipe_strength * pipe.A, unit: kN}
    Nc: local_buckling_factor * Nt
    Mp: {formula: local_buckling_factor * pipe_strength * (pipe.D**3 - bore**3) / 6, unit: kN*m}
  value: tabulated_diagram([-Nt, -0.2 * Nt, 0.2 * Nc, Nc], [0[kN*m], Mp, Mp, 0[kN*m]])
  examples:  # by hand: 0.8917 × 235 × 20285; 0.8917 × 235 × (598³ - 576³) / 6
    - {given: {product: SP 600x12, pipe_grade: SKK400}, expect: {Nc: 4250.6 kN, Mp: 794.3 kN*m}}

- define: core/serviceability-diagram
  title: {ja: 使用限界のN-M曲線, en: N-M diagram at the serviceability limit}
  for: segment
  value: typed_diagrams.serviceability if given(nm_table.serviceability) and table_replaces_diagram else allowable_diagrams.long_term

- define: core/damage-diagram
  title: {ja: 損傷限界のN-M曲線, en: N-M diagram at the damage limit}
  for: segment
  value: typed_diagrams.damage if given(nm_table.damage) and table_replaces_diagram else allowable_diagrams.short_term

- define: core/ultimate-diagram
  title: {ja: 終局N-M曲線, en: Ultimate N-M diagram}
  for: segment
  value: >
    typed_diagrams.ultimate if given(nm_table.ultimate) and table_replaces_diagram
    else steel_pipe_diagram if section == "steel_pipe" else sc_diagram if section == "sc" else interaction_diagram(fibre_section)

- define: core/sc-diagram
  title: {ja: SC杭の終局N-M曲線, en: Ultimate N-M diagram of an SC pile}
  cite: {ja: 平面保持による慣用の算定（指針に算定式はない）, en: The customary plane-section calculation; the guidelines give none}
  provenance: unverified
  for: segment
  value: interaction_diagram(fibre_section)

- define: core/prestressed-yield-diagram
  title: {ja: PC鋼材または鉄筋が引張降伏するN-M曲線, en: N-M diagram at which a tendon or bar first yields in tension}
  for: segment
  value: >
    interaction_diagram(limit_strains(fibre_section, tendon_tension=tendon_yield / tendon_modulus,
    bar_tension=main_bar_strength / steel_modulus if has_bars else no_strain_limit))

- formula: core/diagonal-tension-shear
  title: {ja: 斜張応力度が σd に達するせん断力, en: Shear at which a hollow section's diagonal tension reaches σd}
  of: [sigma_g, sigma_d]
  value: >
    wall_thickness * transformed.Ic / ((diameter**3 - bore**3) / 12) * 2 * sqrt(sigma_d * max(sigma_g + sigma_d, 0[N/mm2]))

- define: core/allowable-shear
  title: {ja: 許容せん断力, en: Allowable shear}
  cite: 平成13年国土交通省告示第1113号 第8、建築基準法施行令第90条
  provenance: unverified
  note:
    ja: 弾性の最大応力度による（円形は平均の4/3倍、鋼管は2倍）。帯筋と、鋼管内のコンクリートは算入しない。
    en: From the greatest elastic stress, 4/3 of the mean in a circle and twice it in a pipe. Hoops, and concrete inside a pipe, are not counted.
  for: pile_segment_case
  steps:
    sigma_g: prestress + N_least / transformed.Ae
    long_term:
      formula: >
        diagonal_tension_shear(sigma_g, statutory.fd_long) if is_prestressed
        else law.pipe_reference / (1.5 * sqrt(3)) * pipe.A / 2 if has_pipe else statutory.fs_long * concrete_area * 3 / 4
      unit: kN
    short_term: {formula: "diagonal_tension_shear(sigma_g, 1.5 * statutory.fd_long) if is_prestressed else 1.5 * long_term", unit: kN}
  examples:  # by hand: 36790 × √((14.67 + 2σd)² - 14.67²); 235 / √3 × 20285 / 2; 0.57 × 785398 × 3/4
    - {given: {product: PHC 600 B, N: 1000 kN}, expect: {long_term: 321.1 kN, short_term: 400.7 kN}}
    - {given: {product: PHC 600 B, N: -2000 kN}, expect: {short_term: 0 kN}}
    - {given: {product: SP 600x12, pipe_grade: SKK400}, expect: {short_term: 1376.1 kN}}
    - {given: {method: reverse, diameter: 1 m, concrete: Fc27}, expect: {long_term: 335.8 kN, short_term: 503.6 kN}}

- define: core/serviceability-shear
  title: {ja: 使用限界せん断強度, en: Shear strength at the serviceability limit}
  for: pile_segment_case
  value: shear_strength.serviceability if given(shear_strength.serviceability) and typed_shear_is_used else allowable_shear.long_term

- define: core/damage-shear
  title: {ja: 損傷限界せん断強度, en: Shear strength at the damage limit}
  for: pile_segment_case
  value: shear_strength.damage if given(shear_strength.damage) and typed_shear_is_used else allowable_shear.short_term

- define: core/pipe-shear
  title: {ja: 鋼管だけの終局せん断強度, en: Ultimate shear of the pipe alone}
  cite: RC基礎構造部材の耐震設計指針（案）5.4.2項
  provenance: secondary
  for: pile_segment_case
  steps:
    sQ0: {formula: 2 * pipe.t * (pipe.D - pipe.t) * pipe_strength / sqrt(3), unit: kN}
    eta: max(abs(N_least), abs(N_greatest)) / (pipe_strength * pipe.A)
  scope:
    - {check: eta < 1, reason: {ja: 軸力が鋼管の降伏軸力以上である, en: the axial force alone would yield the pipe}}
  value: up_to_typed_shear(sQ0 * sqrt(1 - eta**2))
  examples:  # by hand: 2 × 11 × 587 × 235 / √3 × √(1 - 0.2098²)
    - {given: {product: SP 600x12, pipe_grade: SKK400, N: 1000 kN}, expect: {value: 1713.2 kN}}
    - {given: {product: SP 600x12, pipe_grade: SKK400, N: 1000 kN, shear_strength.ultimate: 900 kN}, expect: {value: 900 kN}}
    - {given: {product: SP 600x12, pipe_grade: SKK400, N: 5000 kN}, expect: {value: unknown}}

- parameter: core/sc-shear-factor
  title: {ja: SC杭の終局せん断強度の低減係数, en: Reduction on an SC pile's ultimate shear}
  cite: &sc {ja: 日本建築学会「基礎部材の強度と変形性能」7章（公開プログラム PileDesign による）, en: "AIJ, Strength and Deformation of Foundation Members, chapter 7, as the program PileDesign gives it"}
  provenance: secondary
  note: {ja: コンクリートの圧壊や鋼管の座屈が変形性能に影響する場合の推奨値。, en: The value advised where crushing or local buckling bears on the deformation capacity.}
  value: 0.75
  adjust: lower

- define: core/sc-shear
  title: {ja: SC杭の終局せん断強度, en: Ultimate shear of an SC pile}
  cite: *sc
  provenance: secondary
  note:
    ja: 鋼管だけのせん断強度の半分とする。せん断スパン比 1 以下の式は、鋼管の軸力比 0.6 まではこれより大きい値を与えるため用いない。
    en: >
      Half the strength of the pipe alone. The formula for a shear span of one diameter or less is not used: it gives more
      than this up to an axial ratio of 0.6 in the pipe.
  for: pile_segment_case
  steps:
    Ny: {formula: pipe_strength * pipe.A, unit: kN}
  scope:
    - check: -0.3 * Ny <= N_least and N_greatest <= 0.5 * (Ny + concrete_area * concrete.Fc)
      reason: {ja: 軸力比が -0.3〜0.5 の範囲外（shear_strength.ultimate を指定できる）, en: the axial ratio is outside -0.3 to 0.5; shear_strength.ultimate may be given}
    - check: pipe_shear.eta <= 0.6 or shear_span(M_max, Q_max, diameter) > 1
      reason: {ja: 高軸力でせん断スパンが杭径以下である（shear_strength.ultimate を指定できる）, en: the shear span is short and the axial force high; shear_strength.ultimate may be given}
  value: sc_shear_factor * pipe_shear / 2
  examples:  # by hand: Ny = 315 × 14828; 0.75 × 2 × 8 × 590 × 315 / √3 × √(1 - 0.2141²) / 2
    - {given: &pile {product: SC 600x9, pipe_grade: SKK490, N: 1000 kN, M: 600 kN*m, Q: 200 kN}, expect: {Ny: 4671 kN, value: 628.9 kN}}
    - {given: {<<: *pile, N: -1400 kN}, expect: {value: 614.2 kN}}
    - {given: {<<: *pile, N: -1410 kN}, expect: {value: unknown}}
    - {given: {<<: *pile, N: 2810 kN, M: 126 kN*m}, expect: {value: 514.3 kN}}
    - {given: {<<: *pile, N: 2810 kN, M: 120 kN*m}, expect: {value: unknown}}
    - {given: {<<: *pile, product: SC 700x19, N: 12000 kN}, expect: {value: unknown}}  # 0.5 × (12113 + 147847 × 80) = 11970 kN

- formula: core/shear-span
  title: {ja: せん断スパン比（せん断力がなければ上限）, en: "Shear span ratio, held at 3 where there is no shear"}
  of: [M, Q, d]
  value: M / (Q * d) if Q > 0[kN] else 3
