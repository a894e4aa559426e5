- {input: lap_at_least_tension, for: beam, type: flag, default: false, label: {ja: 重ね継手が引張力の最も小さい位置にあるか, en: Whether the laps lie where tension is least}}
- input: anchorage_proviso
  for: beam
  type: flag
  default: false
  label: {ja: 主筋を柱の主筋に溶接するか、大臣の定める計算で定着を確かめるか, en: "Whether the bars are welded to the column's, or their anchorage is calculated as the Minister sets"}
- {input: touches_soil, for: beam, type: flag, default: true, label: {ja: 土に接するか, en: Whether the beam touches soil}}
- input: building.approved_cover
  for: building
  type: flag
  default: false
  label: {ja: 大臣が定めた構造方法・認定によるかぶり厚さの部材があるか, en: Whether some members take their cover from a method that the Minister has set or approved}

- formula: law/bar-bond
  title: {ja: 鉄筋の種類に応じた許容付着応力度, en: Allowable bond for the kind of bar}
  cite: 令第91条、平12建告第1450号 第1
  provenance: primary
  of: [Fc, size, top_bar]
  value: {formula: "concrete_bond(Fc, top_bar) if bar[size].deformed else round_bar_bond(false)", unit: N/mm2}

- id: law/beam-bending
  title: {ja: 基礎梁の曲げ, en: Bending of a foundation beam}
  topic: beam
  clauses: &stress [law.allowable-stress-check]
  provenance: secondary
  force: shall
  for: beam_case
  when: &calculated calculation_owed and term != "none"
  require:
    - {check: beam_demand.M_hogging <= beam_allowable_moment.top, label: {ja: 上端引張, en: top in tension}}
    - {check: beam_demand.M_sagging <= beam_allowable_moment.bottom, label: {ja: 下端引張, en: bottom in tension}}
  examples:  # by hand: 3040.2 × 345 × 1225, and × 215
    - given: &loaded
        {<<: &beam {building.route: 1, width: 500 mm, depth: 1500 mm, effective_depth: 1400 mm, concrete: Fc24, top_bars: 8-D25, bottom_bars: 6-D25,
         main_grade: SD345, stirrups: D13@200, stirrup_grade: SD295}, level: level1, beam_demand.M_hogging: 900 kN*m, beam_demand.M_sagging: 1050 kN*m}
      expect: {limit: 1284.9 kN*m, verdict: pass}
    - {given: {<<: *loaded, level: permanent}, expect: {limit: 800.7 kN*m, verdict: fail}}
    - {given: {<<: *loaded, concrete_weight: lightweight}, expect: {verdict: out-of-scope}}

- id: law/beam-shear
  title: {ja: 基礎梁のせん断, en: Shear in a foundation beam}
  topic: beam
  clauses: *stress
  provenance: secondary
  force: shall
  for: beam_case
  when: *calculated
  require: beam_demand.Q <= beam_allowable_shear.Qa
  examples:  # by hand: 612500 × (1.6 × 0.73 + 0.5 × 195 × 0.000534), and with α = 2
    - {given: {<<: *loaded, level: permanent, beam_demand.Q: 500 kN}, expect: {limit: 747.3 kN, verdict: pass}}
    - {given: {<<: *loaded, level: permanent, beam_demand.Q: 930 kN}, expect: {limit: 926.1 kN, verdict: fail}}

- table: law/seismic-shear-factor
  title: {ja: 地震時せん断力の割増し係数 n, en: Factor n on seismic shear}
  cite:
    ja: 昭55建告第1791号 第3第1号ロ、平19国交告第593号 第2号イ(2)（後者は exstructure.blogspot.com の引用による）
    en: 昭55建告第1791号 第3第1号ロ、平19国交告第593号 第2号イ(2), the latter as exstructure.blogspot.com quotes it
  provenance: secondary
  keys: [route, structure]
  rows:
    "1": {rc: 1.5, src: 1.0}
    "2": {"rc, src": 2.0}

- formula: law/amplified-shear
  title: {ja: 常時の荷重ケースに対する QL + n·QE, en: QL + n·QE against one permanent case}
  cite: &route_shear 昭55建告第1791号 第3第1号ロ、平19国交告第593号 第2号イ(2)
  provenance: secondary
  note:
    ja: 上部構造による QE は両端モーメントの変化から求めるため、入力した Q が割増し済みでも二重には割り増さない。
    en: The frame's QE comes from the change in its end moments, so a Q that was given with the factor in it is not amplified twice.
  of: [n, QL, sway_L, added_L]
  value: >
    max(beam_demand.Q0, QL + n * abs(beam_demand.Q_sway - sway_L))
    + beam_demand.Q_added + (n - 1) * max(beam_demand.Q_added - added_L, 0[kN])

- id: law/beam-seismic-shear
  title: {ja: ルート1・2の設計用せん断力に対する基礎梁のせん断, en: Shear in a foundation beam under the design shear of route 1 or 2}
  cite: *route_shear
  topic: beam
  provenance: secondary
  note:
    ja: >
      杭頭の曲げ戻しによるせん断力も割り増す。Q0 + Qy は、途中で止まる主筋・スラブ筋・内法スパンが分からないため計算せず、
      その下限 Qy が許容せん断力以下の場合は人が確認する。
    en: >
      The shear from returned head moments is amplified too. Q0 + Qy needs cut-off bars, slab bars and the clear span, so a person
      decides where its lower bound Qy is within the allowable shear.
  force: shall
  for: beam_case
  when: is_earthquake and building.route in ("1", "2") and building.structure in ("rc", "src")
  steps:
    n: seismic_shear_factor[building.route, building.structure]
    QD:
      formula: >
        max((amplified_shear(n, c.beam_demand.Q0, c.beam_demand.Q_sway, c.beam_demand.Q_added) for c in cases if c.level == "permanent"),
        default=n * beam_demand.Q)
      unit: kN
    Qy: {formula: 0.9 * (beam_section.at_top + beam_section.at_bottom) * bar_strength(main_grade) * beam_section.d / beam_span, unit: kN}
    Qa: beam_allowable_shear.Qa
  require:
    - {when: Qy > Qa, check: QD <= Qa}
    - when: Qy <= Qa
      check: QD <= Qa
      otherwise: manual
      label:
        ja: QL + n·QE が超える場合は、すべての主筋とスラブ筋による Q0 + Qy が許容せん断力以下であることを確認すること
        en: if QL + n·QE is too great, confirm that Q0 + Qy, with every main bar and slab bar, is within the allowable shear
  examples:
    # By hand: 160 + 1.5 × (1050 - 150) / 6, and 1.5 × (300 + 300) / 6 from the heads. 0.9 × 7093.8 × 345 × 1400 / 6000
    - project: &bay
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0 m}]
        piles: [{id: X, type: P, support: S, x: 0 m, y: 0 m}, {id: Y, type: P, support: T, x: 6 m, y: 0 m}]
        beams: [{id: G, supports: [S, T]}]
        footings: []
        load_cases: [{id: E, level: level1, direction: x}, {id: L, level: permanent}]
        pile_forces: [{pile: X, case: E, M: 300 kN*m, Q: 0 kN}, {pile: Y, case: E, M: 300 kN*m, Q: 0 kN}]
        beam_forces:
          rows:
            - &long {beam: G, case: L, M1: -60 kN*m, Mc: 110 kN*m, M2: -210 kN*m, Q: 160 kN}
            - &swayed {beam: G, case: E, M1: 460 kN*m, Mc: 180 kN*m, M2: -590 kN*m, Q: 310 kN}
      given: &framed
        {building.route: 1, building.structure: rc, width: 500 mm, depth: 1500 mm, effective_depth: 1400 mm, top_bars: 8-D25, bottom_bars: 6-D25,
         main_grade: SD345, beam_axis_height: 1 m, Qa: 535 kN}
      expect: {QD: 535 kN, Qy: 513.9 kN, verdict: pass}
    - {project: {<<: *bay, beam_forces: {rows: [*long, {<<: *swayed, Q: 385 kN}]}}, given: *framed, expect: {QD: 535 kN}}
    - {project: {<<: *bay, beam_forces: {rows: [*long, {<<: *swayed, Q: 400 kN}]}}, given: *framed, expect: {QD: 550 kN, verdict: manual}}
    - {project: *bay, given: {<<: *framed, building.route: 2, Qa: 500 kN}, expect: {QD: 660 kN, verdict: fail}}
    - {project: *bay, given: {<<: *framed, building.structure: src, Qa: 410 kN}, expect: {QD: 410 kN, verdict: pass}}
    - {project: *bay, given: {<<: *framed, building.route: 2, building.structure: src, Qy: 535 kN}, expect: {n: 2, verdict: manual}}
    # A permanent load of 20 kN/m adds 5 × 20 × 6 / 8, which is not amplified.
    - {project: *bay, given: {<<: *framed, line_load: 20 kN/m}, expect: {QD: 610 kN}}
    # With no permanent case the whole shear counts as seismic.
    - {given: {<<: *framed, level: level1, beam_demand.Q: 300 kN}, expect: {QD: 450 kN}}
    - {project: *bay, given: {<<: *framed, building.structure: steel}, expect: {verdict: not-applicable}}
    - {project: *bay, given: {<<: *framed, building.route: 3}, expect: {verdict: not-applicable}}
    - {project: *bay, given: {<<: *framed, beam_forces.includes_head_moments: true}, expect: {QD: 385 kN}}

- id: law/beam-bond
  title: {ja: 基礎梁主筋の曲げ付着, en: Flexural bond of a foundation beam's bars}
  topic: beam
  clauses: *stress
  provenance: unverified
  note: {ja: τ = Q/(ψ·j) を上端筋・下端筋の両方で検定する。, en: τ = Q/(ψ·j) is checked for both faces.}
  force: shall
  for: beam_case
  when: *calculated
  steps:
    tau_top: {formula: "beam_demand.Q / (top_bars.count * bar[top_bars.size].perimeter * beam_section.j)", unit: N/mm2}
    tau_bottom: {formula: "beam_demand.Q / (bottom_bars.count * bar[bottom_bars.size].perimeter * beam_section.j)", unit: N/mm2}
  require:
    - tau_top <= bar_bond(concrete.Fc, top_bars.size, true)
    - tau_bottom <= bar_bond(concrete.Fc, bottom_bars.size, false)
  examples:  # by hand: Q / (8 × 79.8 × 1225) against 0.9 + 48 / 75
    - {given: {<<: *beam, level: permanent, beam_demand.Q: 1200 kN}, expect: {demand: 1.5344 N/mm2, limit: 1.54 N/mm2, verdict: pass}}
    - {given: {<<: *beam, level: permanent, beam_demand.Q: 1210 kN}, expect: {verdict: fail}}

- id: law/beam-stirrups
  clauses: [law.beam-stirrups]
  provenance: secondary
  force: shall
  for: beam
  when: member_rules_apply
  require:
    - stirrups.spacing <= 3 / 4 * depth
    - {check: top_bars.count > 0 and bottom_bars.count > 0, label: {ja: 複筋梁であること, en: there must be bars at both faces}}
  examples:
    - {given: {<<: *beam, depth: 400 mm, stirrups: D10@300}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *beam, depth: 390 mm, stirrups: D10@300}, expect: {verdict: fail}}

- id: law/beam-lap-length
  title: {ja: 基礎梁主筋の重ね継手長さ, en: Lap length of a foundation beam's bars}
  topic: beam
  clauses: [law.bar-lap]
  provenance: secondary
  force: shall
  for: beam
  when: &lapped splice == "lap" and detailing_applies
  steps:
    d: &db "max(bar[top_bars.size].size, bar[bottom_bars.size].size)"
    light: concrete_weight != "normal"
  require: lap_length >= ((30 if light else 25) if lap_at_least_tension else 50 if light else 40) * d
  examples:  # by hand: 40, 25 and 50 × 25
    - {given: {<<: *beam, lap_length: 990 mm}, expect: {limit: 1000 mm, verdict: fail}}
    - {given: {<<: *beam, lap_length: 625 mm, lap_at_least_tension: true}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *beam, lap_length: 1000 mm, concrete_weight: lightweight}, expect: {limit: 1250 mm, verdict: fail}}
    - {given: {<<: *beam, lap_length: 750 mm, concrete_weight: lightweight, lap_at_least_tension: true}, expect: {ratio: 1, verdict: pass}}

- id: law/beam-anchorage
  clauses: [law.beam-bar-anchorage]
  provenance: secondary
  note: {ja: 柱への定着の規定なので、木造と組積造の基礎には適用しない。, en: "It is about anchorage in a column, so it leaves out the foundations of timber and masonry buildings."}
  force: shall
  for: beam
  when: detailing_applies and not (given(building.structure) and building.structure in ("timber", "masonry"))
  steps:
    d: *db
    L: (40 if concrete_weight == "normal" else 50) * d
  require:
    - {when: not anchorage_proviso, check: anchorage_length >= L}
    - when: anchorage_proviso
      check: anchorage_length >= L
      otherwise: manual
      label: {ja: 溶接または大臣の定める計算を確認すること, en: confirm the welding or the calculation that the Minister sets}
  examples:  # by hand: 40 × 25
    - {given: {<<: *beam, anchorage_length: 1000 mm}, expect: {verdict: pass}}
    - {given: {<<: *beam, anchorage_length: 990 mm}, expect: {verdict: fail}}
    - {given: {<<: *beam, anchorage_length: 700 mm, anchorage_proviso: true}, expect: {verdict: manual}}
    - {given: {<<: *beam, anchorage_length: 1000 mm, concrete_weight: lightweight, building.structure: rc}, expect: {limit: 1250 mm, verdict: fail}}
    - {given: {<<: *beam, building.structure: timber}, expect: {verdict: not-applicable}}

- id: law/beam-cover
  title: {ja: 基礎梁のかぶり厚さ, en: Cover in a foundation beam}
  topic: beam
  clauses: [law.cover-other, law.cover-exemption]
  provenance: secondary
  note: {ja: 基礎梁と布基礎の立上りは、「基礎」ではなく梁・立上り部分の値による。, en: "Foundation beams and stems take the values for beams and stems, not the one for foundations."}
  force: shall
  for: beam
  steps:
    least: 40[mm] if touches_soil else 30[mm]
  require: &cover
    - {when: not building.approved_cover, check: cover >= least}
    - when: building.approved_cover
      check: cover >= least
      otherwise: manual
      label: {ja: この部材が大臣の定める構造方法・認定によることを確認すること, en: confirm that the Minister's method or approval covers this member}
  examples:
    - {given: {cover: 40 mm}, expect: {verdict: pass}}
    - {given: {cover: 39 mm}, expect: {verdict: fail}}
    - {given: {cover: 25 mm, touches_soil: false, building.approved_cover: true}, expect: {verdict: manual}}
    - {given: {cover: 30 mm, touches_soil: false}, expect: {ratio: 1, verdict: pass}}

- id: law/beam-concrete
  title: {ja: 基礎梁のコンクリート強度, en: Strength of a foundation beam's concrete}
  topic: beam
  clauses: [law.concrete-min-strength]
  provenance: secondary
  force: shall
  for: beam
  require: concrete.Fc >= (12[N/mm2] if concrete_weight == "normal" else 9[N/mm2])
  examples:
    - {given: {concrete: Fc12}, expect: {verdict: pass}}
    - {given: {concrete: Fc11}, expect: {verdict: fail}}
    - {given: {concrete: Fc9, concrete_weight: lightweight}, expect: {ratio: 1, verdict: pass}}

- id: law/mat-stresses
  title: {ja: 杭に支持されたマットスラブの許容応力度（幅 1 m あたり）, en: "Allowable stresses in a mat on piles, per metre of width"}
  topic: mat
  clauses: *stress
  provenance: unverified
  force: shall
  for: mat_case
  when: *calculated
  scope:
    - check: has_piles
      reason: {ja: 杭のない建物のマットスラブは検定できない（べた基礎は footings に記載する）, en: a mat in a building with no piles is not checked; list a raft under footings}
  steps:
    tau_top: {formula: "mat_allowable.Q / 1[m] * top_mesh.spacing / (bar[top_mesh.size].perimeter * 7 / 8 * mat_section.d)", unit: N/mm2}
    tau_bottom: {formula: "mat_allowable.Q / 1[m] * bottom_mesh.spacing / (bar[bottom_mesh.size].perimeter * 7 / 8 * mat_section.d)", unit: N/mm2}
  require:
    - {check: mat_allowable.M <= mat_allowable.Ma, label: {ja: 曲げ, en: bending}}
    - {check: mat_allowable.Q <= mat_allowable.Qa, label: {ja: せん断, en: shear}}
    - {check: "tau_top <= bar_bond(concrete.Fc, top_mesh.size, true)", label: &bond {ja: 付着, en: bond}}
    - {check: "tau_bottom <= bar_bond(concrete.Fc, bottom_mesh.size, false)", label: *bond}
    - {when: mat_allowable.beamless, check: mat_allowable.punching <= 1, label: {ja: パンチング, en: punching}}
  examples:  # by hand: 61.57 × 200 / (50 × 263.81); 3 m deeper, 65.69 against 56.32 kN*m
    - given: &panel
        {building.route: 1, building.mat: with_beams, thickness: 400 mm, cover: 70 mm, top_mesh: D16@200, bottom_mesh: D19@200, concrete: Fc24,
         main_grade: SD345, short_span: 4 m, long_span: 6 m, base_depth: 5 m, groundwater: 1 m, floor_load: 5 kN/m2, level: permanent}
      expect: {tau_top: 0.9335 N/mm2, tau_bottom: 0.77793 N/mm2, verdict: pass}
    - {given: {<<: *panel, base_depth: 8 m}, expect: {verdict: fail}}
    - {given: {<<: *panel, has_piles: false}, expect: {verdict: out-of-scope}}
    - given: {<<: *panel, building.mat: beamless, mat_allowable.M: 10 kN*m, mat_allowable.Q: 10 kN, mat_allowable.punching: 1}
      expect: {ratio: 1, verdict: pass}

- id: law/mat-lap-length
  title: {ja: マットスラブの重ね継手長さ, en: Lap length of a mat's bars}
  topic: mat
  clauses: [law.bar-lap]
  provenance: secondary
  note: {ja: 継手の位置は問わず、長い方の値とする。, en: "The longer value is asked for, wherever the laps lie."}
  force: shall
  for: mat
  when: *lapped
  require: lap_length >= 40 * mat_section.db
  examples:  # by hand: 40 × 19
    - {given: &meshes {building.route: 1, top_mesh: D16@200, bottom_mesh: D19@200, lap_length: 760 mm}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *meshes, lap_length: 750 mm}, expect: {verdict: fail}}

- id: law/mat-cover
  title: {ja: マットスラブのかぶり厚さ, en: Cover in a mat}
  topic: mat
  clauses: [law.cover-foundation, law.cover-exemption]
  provenance: secondary
  force: shall
  for: mat
  steps:
    least: 60[mm]
  require: *cover
  examples:
    - {given: {cover: 60 mm}, expect: {verdict: pass}}
    - {given: {cover: 59 mm}, expect: {verdict: fail}}

- id: law/mat-concrete
  title: {ja: マットスラブのコンクリート強度, en: Strength of a mat's concrete}
  topic: mat
  clauses: [law.concrete-min-strength]
  provenance: secondary
  force: shall
  for: mat
  require: concrete.Fc >= 12[N/mm2]
  examples:
    - {given: {concrete: Fc12}, expect: {verdict: pass}}
    - {given: {concrete: Fc11}, expect: {verdict: fail}}
