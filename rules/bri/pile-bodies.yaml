- input: ductile_by_test
  for: pile_type
  type: flag
  default: false
  label: {ja: 杭頭部の靭性を実験で確認した既製杭（中実杭工法など）, en: "A precast pile whose head is shown by tests to be ductile, such as a confined solid one"}

- id: bri/pile-bending
  title: {ja: 大地震時の杭体の軸力と曲げ, en: Axial force and bending in the pile body in the major earthquake}
  cite: 1.2.2項(4)Ⅰ、1.2.4項(2)
  clauses: &limits [bri.rank-s-pile-limit, bri.rank-a-pile-limit, bri.rank-b-pile-limit, bri.precast-shaft-strength]
  provenance: primary
  note: &reading
    ja: 終局強度は2017年の部材指針による。損傷限界強度の算定式は本資料にないため、短期許容応力度による強度とする。
    en: Ultimate strengths are those of the AIJ's 2017 guideline. The report has no damage-limit formulas, so short-term allowable stresses are used.
  force: shall
  for: pile_segment_case
  when: level == "level2"
  steps:
    curve: damage_diagram if rank == "S" else ultimate_diagram
    Ma: moment_on(curve) if rank == "S" else aij2017.design_moment
  require:
    - {when: carries(curve), check: M_segment <= Ma}
    - {check: N_greatest <= greatest_axial(curve), label: {ja: 圧縮強度, en: strength in compression}}
    - {check: N_least >= least_axial(curve), label: {ja: 引張強度, en: strength in tension}}
  examples:  # ultimate by a separate strip integration; damage by hand: 16.749e6 × (8 + 4 + 6.674)
    - given: &phc {level: level2, performance.rank: A, product: PHC 600 B, N: 1000 kN, M: 480 kN*m, Q: 320 kN}
      expect: {Ma: 641.8 kN*m, verdict: pass}
      tolerance: 0.005
    - {given: {<<: *phc, performance.rank: S}, expect: {Ma: 312.8 kN*m, verdict: fail}, tolerance: 0.005}
    - {given: {<<: *phc, N: -100 kN}, expect: {verdict: out-of-scope}}

- id: bri/pile-shear
  title: {ja: 大地震時の杭体のせん断, en: Shear in the pile body in the major earthquake}
  cite: 1.2.2項(4)Ⅰ、1.2.4項(2)
  clauses: *limits
  provenance: primary
  note: *reading
  force: shall
  for: pile_segment_case
  when: level == "level2"
  steps:
    Qa: damage_shear if rank == "S" else aij2017.design_shear
  require: Q_segment <= Qa
  examples:  # by hand: 1.087 × 0.775 × 400.7
    - {given: *phc, expect: {Qa: 337.7 kN, verdict: pass}}
    - {given: {<<: *phc, performance.rank: S, Q: 402 kN}, expect: {Qa: 400.7 kN, verdict: fail}}

- id: bri/pile-splice
  title: {ja: 杭の継手の強度, en: Strength of a pile splice}
  cite: 1.2.2項(4)Ⅰ
  clauses: *limits
  provenance: primary
  note: {ja: 設計用限界値は基礎指針の考え方によるため、同指針と同じく継手を含める。, en: "The limits follow the AIJ's 2019 guideline, whose members include splices."}
  kind: input
  force: shall
  for: pile_segment_case
  when: level == "level2" and is_spliced
  steps:
    curve: splice_diagram("damage") if rank == "S" else splice_diagram("ultimate")
    Qa: splice_shear("damage") if rank == "S" else splice_shear("ultimate")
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
    - {given: {<<: *splice, level: level1}, member: X/2, expect: {verdict: not-applicable}}

- id: bri/unlisted-splices
  title: {ja: 検定していない継手, en: Splices that the project does not list}
  cite: 1.2.2項(4)Ⅰ
  clauses: *limits
  provenance: primary
  force: shall
  for: pile_type
  when: not cast_in_place and not splices_listed
  ask:
    ja: 杭の継手はすべて、大地震時の応力に対して目標ランクの限界値以内ですか（計算で確認するには top_splice と splices_listed を指定）。
    en: Is every splice within the rank's limit in the major earthquake? To have them computed, give top_splice and splices_listed.
  examples:
    - {given: {method: preboring}, expect: {verdict: manual}}

- id: bri/pile-deformation
  title: {ja: 杭の塑性ヒンジ, en: Plastic hinge in a pile}
  cite: 1.1節、1.2.2項(4)Ⅰ
  clauses: [bri.hinge-needs-ductile-pile, bri.rank-s-pile-limit, bri.rank-a-pile-limit, bri.rank-b-pile-limit]
  provenance: primary
  note: {ja: 塑性回転角の指定がない杭は、強度型として検定する。, en: A pile with no plastic rotation is checked on strength.}
  force: shall
  for: pile_segment_case
  when: level == "level2" and count(above) == 0 and hinged
  require:
    - {when: rank != "B", check: "abs(plastic_rotation) <= 0[rad]", label: {ja: ランクS・Aは杭のヒンジを許容しない, en: ranks S and A allow no hinge}}
    - {check: not is_hollow_concrete or ductile_by_test, label: {ja: ヒンジは靭性のある杭に限る, en: only a ductile pile may hinge}}
    - {when: rank == "B" and not ductile_by_test, check: aij2019.pile_deformation.demand <= aij2019.pile_deformation.capacity, force: should}
    - {when: rank == "B" and ductile_by_test, check: abs(plastic_rotation) <= rotation_limit, force: should}
  examples:
    - given: &rc
        {level: level2, performance.rank: B, method: reverse, diameter: 1 m, concrete: Fc27, quality_factor: 0.75, main_bars: 20-D25,
         N: 2000 kN, plastic_rotation: 0.01 rad}
      expect: {verdict: pass}
    - {given: {<<: *rc, plastic_rotation: 0.011 rad}, expect: {verdict: advisory}}
    - {given: {<<: *rc, performance.rank: A}, expect: {verdict: fail}}
    - {given: &hinged {<<: *phc, performance.rank: B, plastic_rotation: 0.002 rad}, expect: {verdict: fail}}
    - {given: {<<: *hinged, ductile_by_test: true, rotation_limit: 0.01 rad}, expect: {verdict: pass}}
    - {given: {<<: *hinged, ductile_by_test: true, rotation_limit: 0.001 rad}, expect: {verdict: advisory}}

- id: bri/shaft-yield
  title: {ja: ヒンジが生じる杭の、下部のPHC・PRC区間, en: Lower PHC or PRC segments of a pile that hinges}
  cite: 1.1節、1.2.2項(4)Ⅰ
  clauses: [bri.hinge-needs-ductile-pile, bri.rank-b-pile-limit]
  provenance: primary
  note: {ja: 靭性が確認されているのは杭頭部だけなので、下部の区間は降伏させない。, en: "Only the head is shown to be ductile, so a lower segment may not yield."}
  force: shall
  for: pile_segment_case
  when: level == "level2" and count(above) > 0 and hinged and is_prestressed
  steps:
    My: moment_on(prestressed_yield_diagram)
  require: M_segment <= My
  examples:  # 562 kN*m by a separate strip integration
    - given: &below
        {level: level2, segments: [{product: SC 600x9, length: 8 m}, {product: PHC 600 B}], N: 1000 kN, M_segment: 550 kN*m, plastic_rotation: 0.002 rad}
      member: X/2
      expect: {verdict: pass}
    - {given: {<<: *below, M_segment: 620 kN*m}, member: X/2, expect: {verdict: fail}}

- parameter: bri/head-concrete-strain
  title: {ja: 中空の杭頭部のコンクリートの圧縮ひずみの限界, en: Limit on compressive strain at a hollow pile's head}
  cite: 1.2.4項(2)1) a-1)
  provenance: primary
  value: 0.25%
  adjust: lower

- id: bri/precast-head
  title: {ja: 中空の既製杭の杭頭部の性能限界, en: Performance limit at a hollow precast pile's head}
  clauses: [bri.precast-head-tension-yield, bri.precast-head-concrete-strain, bri.precast-head-flexure-first]
  provenance: primary
  note:
    ja: 鋼材のひずみ限界は示されていないため、PC鋼材は 0.05 とする。曲げ破壊時のせん断力は、応力の M/Q を保って求める。曲率の差が1%以内なら、引張降伏は先行しないものとする。
    en: >
      No strain limit is given for the steel, so tendons take 0.05. The shear at flexural failure keeps the forces' M/Q.
      Curvatures within 1% of each other do not count as tension yielding first.
  force: shall
  for: pile_segment_case
  when: level == "level2" and count(above) == 0 and is_hollow_concrete
  steps:
    crushing: limit_strains(fibre_section, concrete_compression=head_concrete_strain)
    yielding: >
      limit_strains(crushing, tendon_tension=tendon_yield / tendon_modulus,
      bar_tension=main_bar_strength / steel_modulus if has_bars else no_strain_limit,
      shell_tension=pipe_strength / steel_modulus if has_pipe else no_strain_limit)
    curve: interaction_diagram(crushing)
    phi_y: limit_curvature(yielding, N_greatest)
    phi_u: limit_curvature(crushing, N_greatest)
    # A maker's table may understate the moment, and with it the shear at which bending fails.
    Mu: >
      max(moment_at(ultimate_diagram, N_least), moment_at(ultimate_diagram, N_greatest), moment_at(curve, N_least), moment_at(curve, N_greatest))
    Qmu: {formula: "Mu * (shear_spans.steepest if shear_spans.enveloped else Q_max / M_max) if Q_max > 0[kN] else 0[kN]", unit: kN}
  require:
    - {check: carries(curve), label: {ja: 軸力が断面の強度以内, en: the axial force is within the section's strength}}
    - {check: M_segment <= moment_on(curve), label: {ja: コンクリートの圧縮ひずみ, en: compressive strain of the concrete}}
    - {check: phi_y <= 0.99 * phi_u, label: {ja: 引張側の降伏が先行, en: the tension side yields first}}
    - {check: Qmu < aij2017.design_shear, label: {ja: 曲げ破壊がせん断破壊に先行, en: bending fails before shear}}
  examples:  # by hand: 641.8 / 3 m against 0.775 × 400.7 = 310.5 kN; 641.8 / 1.5 m against 337.7 kN
    - {given: {<<: *phc, Q: 160 kN}, expect: {Qmu: 213.9 kN, verdict: pass}, tolerance: 0.005}
    - {given: *phc, expect: {demand: 427.9 kN, limit: 337.7 kN, verdict: fail}, tolerance: 0.005}
    - {given: {<<: *phc, M: 650 kN*m, Q: 100 kN}, expect: {limit: 641.8 kN*m, verdict: fail}, tolerance: 0.005}
    - {given: {<<: *phc, N: 4300 kN, Q: 50 kN}, expect: {verdict: fail}}  # the concrete crushes with the tendons still elastic
    - {given: {<<: *phc, Q: 0 kN}, expect: {Qmu: 0 kN, verdict: pass}}
    # At 0.25% Fc105 concrete carries only 100 N/mm2, so the squash load is 100 × 142791 - 1408 × 351 = 13785 kN.
    - {given: {level: level2, segments: [{product: PHC 600 B, concrete: Fc105}], N: 13800 kN, M: 0 kN*m, Q: 0 kN}, expect: {phi_u: 0 1/m}}
