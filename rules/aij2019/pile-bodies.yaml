- id: aij2019/pile-bending
  title: {ja: 杭体の軸力と曲げ, en: Axial force and bending in the pile body}
  cite: 6.1節・6.6節 建研資料 表1.2.2-11・表1.2.2-15
  clauses: &limits
    - aij2019.member-serviceability
    - aij2019.member-damage-limit
    - aij2019.member-ultimate-limit
    - aij2019.grade-a-cast-in-place
    - aij2019.grade-a-steel-pipe-concrete
    - aij2019.grade-a-phc-prc
    - aij2019.grade-a-sc
    - aij2019.grade-a-steel-pipe
    - aij2019.section-strength-source
    - aij2019.steel-pile-capacity
  provenance: secondary
  note: &reading
    ja: 終局限界強度は2017年の部材指針による。使用限界・損傷限界の算定式は資料にないため、長期・短期の許容応力度による強度とする。
    en: >
      Ultimate strengths are those of the 2017 member guideline. The summary has no formulas for the serviceability and
      damage limits, so the strengths at the long-term and short-term allowable stresses stand for them.
  force: shall
  for: pile_segment_case
  steps:
    curve: serviceability_diagram if limit_state == "serviceability" else damage_diagram if limit_state == "damage" else ultimate_diagram
    Ma: aij2017.design_moment if limit_state == "ultimate" else moment_on(curve)
  require:
    - {when: carries(curve), check: M_segment <= Ma}
    - {check: N_greatest <= greatest_axial(curve), label: {ja: 圧縮強度, en: strength in compression}}
    - {check: N_least >= least_axial(curve), label: {ja: 引張強度, en: strength in tension}}
  examples:  # RC by a separate strip integration
    - given: &rc
        {level: permanent, performance.grade: A, method: reverse, diameter: 1 m, concrete: Fc27, quality_factor: 0.75, main_bars: 20-D25,
         main_grade: SD345, hoops: D13@150, hoop_grade: SD295, cover: 100 mm, N: 2000 kN, M: 400 kN*m, Q: 330 kN}
      expect: {Ma: 422.3 kN*m, verdict: pass}
      tolerance: 0.005
    - {given: {<<: *rc, level: level1, M: 850 kN*m}, expect: {Ma: 837.3 kN*m, verdict: fail}, tolerance: 0.005}
    - {given: {<<: *rc, level: level2, performance.grade: S}, expect: {Ma: 837.3 kN*m}, tolerance: 0.005}
    - {given: {<<: *rc, level: level2}, expect: {Ma: 1676 kN*m, verdict: pass}, tolerance: 0.005}
    - {given: {<<: *rc, level: level2, N: 5310 kN}, expect: {verdict: out-of-scope}}
    - {given: {<<: *rc, N: 5600 kN, M: 0 kN*m}, expect: {limit: 5564 kN, verdict: fail}}  # 6 × (785398 + 14 × 10134)
    # By hand: 16.749e6 × (24 - 8 - 6.674); 2.9231e6 × (0.8917 × 235 - 49.30)
    - {given: {level: permanent, product: PHC 600 B, N: 1000 kN, M: 0 kN*m}, expect: {Ma: 156.2 kN*m, verdict: pass}, tolerance: 0.003}
    - {given: {level: level1, product: SP 600x12, pipe_grade: SKK400, N: 1000 kN, M: 470 kN*m}, expect: {Ma: 468.4 kN*m, verdict: fail}, tolerance: 0.003}
    # By hand: 20 × (127489 + 5.125 × 14828)
    - {given: {level: permanent, product: SC 600x9, pipe_grade: SKK490, N: 4100 kN, M: 0 kN*m}, expect: {limit: 4070 kN, verdict: fail}}

- id: aij2019/pile-shear
  title: {ja: 杭体のせん断, en: Shear in the pile body}
  cite: 6.1節・6.6節 建研資料 表1.2.2-11・表1.2.2-15
  clauses: *limits
  provenance: secondary
  note: *reading
  force: shall
  for: pile_segment_case
  steps:
    Qa: serviceability_shear if limit_state == "serviceability" else damage_shear if limit_state == "damage" else aij2017.design_shear
  require: Q_segment <= Qa
  examples:  # by hand: 0.57 × 785398 × 3/4, and 1.5 times that; 0.8 × 999.0
    - {given: *rc, expect: {Qa: 335.8 kN, verdict: pass}}
    - {given: {<<: *rc, level: level1, Q: 510 kN}, expect: {Qa: 503.6 kN, verdict: fail}}
    - {given: {<<: *rc, level: level1, Q: 510 kN, shear_strength.damage: 600 kN}, expect: {verdict: pass}}
    - {given: {<<: *rc, level: level2, M: 660 kN*m}, expect: {Qa: 799.2 kN, verdict: pass}}
    - {given: {<<: *rc, level: level2, N: -1 kN}, expect: {verdict: out-of-scope}}

- id: aij2019/pile-splice
  title: {ja: 杭の継手の強度, en: Strength of a pile splice}
  clauses: &members [aij2019.member-serviceability, aij2019.member-damage-limit, aij2019.member-ultimate-limit]
  provenance: secondary
  kind: input
  force: shall
  for: pile_segment_case
  when: is_spliced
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

- id: aij2019/unlisted-splices
  title: {ja: 検定していない継手, en: Splices that the project does not list}
  clauses: *members
  provenance: secondary
  force: shall
  for: pile_type
  when: not cast_in_place and not splices_listed
  ask:
    ja: 杭の継手はすべて、各限界状態の応力に対して十分な強度がありますか（計算で確認するには top_splice と splices_listed を指定）。
    en: Is every splice strong enough at each limit state? To have them computed, give top_splice and splices_listed.
  examples:
    - {given: {method: preboring}, expect: {verdict: manual}}

- define: aij2019/pipe-yields-in-tension-first
  title: {ja: 鋼管の引張降伏が、圧縮降伏とコンクリートの圧壊に先行する, en: The pipe yields in tension before it yields in compression or the concrete crushes}
  cite: 6.6節
  provenance: secondary
  note: {ja: 曲率の差が1%以内の場合は、先行しないものとする。, en: Curvatures within 1% of each other do not count as first.}
  for: pile_segment_case
  steps:
    in_tension: limit_strains(fibre_section, shell_tension=pipe_strength / steel_modulus)
    in_compression: limit_strains(fibre_section, shell_compression=pipe_strength / steel_modulus)
  value: limit_curvature(in_tension, N_greatest) < 0.99 * limit_curvature(in_compression, N_greatest)
  examples:  # both edges yield together at 40000 × (315 / 205000 / 299) × 2/3 × (291³ - 210³) = 2108 kN
    - {given: {product: SC 600x9, pipe_grade: SKK490, N: 1000 kN}, expect: {value: true}}
    - {given: {product: SC 600x9, pipe_grade: SKK490, N: 2120 kN}, expect: {value: false}}

- id: aij2019/pile-deformation
  title: {ja: 曲げ降伏する杭の限界変形, en: Limit deformation of a pile that yields}
  clauses: [aij2019.member-ultimate-limit, aij2019.grade-a-cast-in-place, aij2019.grade-a-steel-pipe-concrete, aij2019.grade-a-phc-prc, aij2019.grade-a-sc, aij2019.grade-a-steel-pipe]
  provenance: secondary
  note:
    ja: 塑性回転角の指定がある杭に適用する。SC杭と鋼管杭の限界値は資料にないため、入力による。
    en: It applies where a plastic rotation is given. The summary has no limit for SC and steel pipe piles, so theirs is typed in.
  force: shall
  for: pile_segment_case
  when: count(above) == 0 and hinged
  steps:
    theta_p: abs(plastic_rotation)
    may_yield: limit_state == "ultimate" and not is_prestressed and (section != "sc" or pipe_yields_in_tension_first)
    demand: abs(pile_drift) if may_yield and section == "steel_pipe_concrete" else theta_p
    capacity: >
      0[rad] if not may_yield else aij2017.cast_in_place_rotation_capacity if section == "rc"
      else aij2017.steel_pipe_concrete_drift.Rud if section == "steel_pipe_concrete" else rotation_limit
  require: demand <= capacity
  examples:
    - {given: &hinged {<<: *rc, level: level2, plastic_rotation: 0.01 rad}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *hinged, plastic_rotation: 0.011 rad}, expect: {verdict: fail}}
    - {given: {<<: *hinged, performance.grade: S}, expect: {verdict: fail}}
    - {given: {<<: *hinged, N: 5310 kN}, expect: {verdict: out-of-scope}}
    - given: &sc {level: level2, performance.grade: A, product: SC 600x9, pipe_grade: SKK490, N: 1000 kN, plastic_rotation: 0.002 rad, rotation_limit: 0.005 rad}
      expect: {verdict: pass}
    - {given: {<<: *sc, N: 3000 kN}, expect: {verdict: fail}}
    - {given: {<<: *sc, product: PHC 600 B}, expect: {verdict: fail}}
    - {given: {<<: *sc, product: SP 600x12, plastic_rotation: 0.006 rad}, expect: {limit: 0.005 rad, verdict: fail}}

- id: aij2019/shaft-yield
  title: {ja: 曲げ降伏する杭の、下部のPHC・PRC区間, en: Lower PHC or PRC segments of a pile that yields}
  clauses: [aij2019.grade-a-phc-prc, aij2019.member-ultimate-limit]
  provenance: secondary
  note:
    ja: 塑性回転角からは降伏位置が分からないため、下部の区間はPC鋼材・鉄筋が降伏するモーメント以下であることを確認する。
    en: A plastic rotation does not say where the pile yields, so a lower segment is held to the moment at which a tendon or bar first yields.
  force: shall
  for: pile_segment_case
  when: count(above) > 0 and hinged and is_prestressed and limit_state == "ultimate"
  steps:
    My: moment_on(prestressed_yield_diagram)
  require: M_segment <= My
  examples:  # My by a separate strip integration
    - given: &below
        {level: level2, performance.grade: A, segments: [{product: SC 600x9, length: 8 m}, {product: PHC 600 B}],
         N: 1000 kN, M_segment: 550 kN*m, plastic_rotation: 0.002 rad}
      member: X/2
      expect: {My: 562 kN*m, verdict: pass}
      tolerance: 0.01
    - {given: {<<: *below, M_segment: 620 kN*m}, member: X/2, expect: {verdict: fail}}
    - {given: {<<: *below, plastic_rotation: 0 rad}, member: X/2, expect: {verdict: not-applicable}}

- id: aij2019/hinge-conditions
  title: {ja: 杭の曲げ降伏を許容する条件, en: Conditions for letting a pile yield}
  clauses: [aij2019.grade-a-cast-in-place, aij2019.grade-a-steel-pipe-concrete]
  provenance: secondary
  note: {ja: いずれの条件も数値は示されていない。, en: None of the conditions is given a number.}
  force: shall
  for: pile_type
  when: cast_in_place and any(any(each.hinged for each in pile.cases) for pile in piles)
  ask:
    ja: 曲げ降伏する杭は、軸力が小さく、せん断余裕度が十分で、鋼管があれば局部座屈しない範囲にありますか。
    en: Do the piles that yield have a small axial force, an ample shear margin and, where there is a pipe, no local buckling?
  examples:
    - {given: {method: reverse, plastic_rotation: 0.005 rad}, expect: {verdict: manual}}
    - {given: {method: reverse}, expect: {verdict: not-applicable}}

- id: aij2019/steel-pipe-buckling
  title: {ja: 液状化層中の鋼管杭の曲げ座屈, en: Column buckling of a steel pipe pile in liquefied ground}
  clauses: [aij2019.steel-pile-capacity]
  provenance: secondary
  note: {ja: 杭体の強度は、地盤が杭を横から支えることを前提としている。, en: The body's strengths assume that the ground braces the pile.}
  force: shall
  for: placement_level
  when: >
    level != "permanent" and not cast_in_place and any(each.section == "steel_pipe" for each in pile_type.segments)
    and any(layer.liquefiable for layer in shaft)
  ask:
    ja: 液状化層の厚さを座屈長さとしても、鋼管杭の圧縮強度は足りますか。
    en: Is the pipe strong enough in compression with the liquefied depth as its buckling length?
  examples:
    - given: {level: level2, method: rotary, product: SP 600x12, head_depth: 1 m, tip_depth: 20 m, liquefiable: true}
      expect: {verdict: manual}
