- {input: bearing_wall, for: wall, type: flag, default: true, label: {ja: 耐力壁であるか, en: Whether it is a bearing wall}}
- {input: has_openings, for: wall, type: flag, default: true, label: {ja: 開口があるか, en: Whether the wall has openings}}
- {input: opening_bars, for: wall, type: bars, choices_from: bar, label: {ja: 開口補強筋, en: Bars around openings}}

- id: law/wall-stresses
  title: {ja: 土圧・水圧に対する地下外壁の許容応力度（幅 1 m あたり）, en: "Allowable stresses in a basement wall under earth and water pressure, per metre"}
  topic: beam
  clauses: [law.allowable-stress-check]
  provenance: unverified
  note: {ja: 長期の面外の応力を検定する。軸力、地震時土圧、面内の応力は扱わない。, en: "Long-term forces across the wall are checked. Axial force, seismic earth pressure and in-plane forces are not."}
  force: shall
  for: wall_level
  when: calculation_owed and term == "long"
  steps:
    j: 7 / 8 * wall_forces.d
    Ma: rc_moment(1[m], wall_forces.d, wall_forces.at, bar_tension(main_grade, vertical_bars.size), concrete.Fc)
    Qa: {formula: "1[m] * j * concrete_shear(concrete.Fc)", unit: kN}
    tau: {formula: "wall_forces.Q / 1[m] * vertical_bars.spacing / (bar[vertical_bars.size].perimeter * j)", unit: N/mm2}
  require:
    - {check: wall_forces.M <= Ma, label: {ja: 曲げ, en: bending}}
    - {check: wall_forces.Q <= Qa, label: {ja: せん断, en: shear}}
    - {check: "tau <= bar_bond(concrete.Fc, vertical_bars.size, false)", label: {ja: 付着, en: bond}}
  examples:  # by hand: d = 300 - 50 - 13 - 8 = 229; 993 × 215 × 200.4 against 27.7 propped and 77.7 free; 200.4 × 0.73; 53.535 × 200 / (50 × 200.4)
    - given: &loaded
        {<<: &wall {building.route: 1, thickness: 300 mm, concrete: Fc24, vertical_bars: D16@200, horizontal_bars: D13@200, bar_layers: 2,
         main_grade: SD345, cover: 50 mm}, level: permanent, layers: [{bottom: 10 m, unit_weight: 18 kN/m3}], groundwater: 1 m,
         surcharge: 10 kN/m2, top_depth: 0 m, base_depth: 3 m, propped: true}
      expect: {Ma: 42.78 kN*m, Qa: 146.3 kN, tau: 1.0687 N/mm2, verdict: pass}
    - {given: {<<: *loaded, propped: false}, expect: {verdict: fail}}
    - {given: {<<: *loaded, base_depth: 0 m}, expect: {verdict: out-of-scope}}
    - {given: {<<: *loaded, wall_forces.at: 6000 mm2}, expect: {Ma: 97.726 kN*m}}  # the concrete governs

- id: law/wall-thickness
  clauses: [law.bearing-wall-thickness]
  provenance: secondary
  force: shall
  for: wall
  when: &bearing bearing_wall and member_rules_apply
  require: thickness >= 120[mm]
  examples:
    - {given: {<<: *wall, thickness: 120 mm}, expect: {verdict: pass}}
    - {given: {<<: *wall, thickness: 110 mm}, expect: {verdict: fail}}

- id: law/wall-bars
  clauses: [law.bearing-wall-bars]
  provenance: secondary
  note: {ja: 地階のある建物は平家建ではないものとし、間隔の緩和は用いない。, en: "A building with a basement is not taken as single-storey, so the wider spacings are not used."}
  force: shall
  for: wall
  when: *bearing
  require:
    - {when: detailing_applies, check: "min(bar[vertical_bars.size].size, bar[horizontal_bars.size].size) >= 9[mm]"}
    - {when: detailing_applies, check: "max(vertical_bars.spacing, horizontal_bars.spacing) <= (450[mm] if bar_layers == 2 else 300[mm])"}
    - {when: has_openings, check: "bar[opening_bars.size].size >= 12[mm]", label: {ja: 開口補強筋, en: bars around openings}}
  examples:
    - {given: {<<: *wall, horizontal_bars: D10@450, opening_bars: 2-D13}, expect: {verdict: pass}}
    - {given: {<<: *wall, horizontal_bars: D10@310, bar_layers: 1, has_openings: false}, expect: {verdict: fail}}
    - {given: {<<: *wall, opening_bars: 2-D10, building.route: 3}, expect: {verdict: fail}}
    - {given: {<<: *wall, horizontal_bars: R9@200, has_openings: false}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *wall, horizontal_bars: D10@460, has_openings: false}, expect: {verdict: fail}}

- id: law/wall-joints
  clauses: [law.bearing-wall-joints]
  provenance: secondary
  force: shall
  for: building
  member: wall
  when: member_rules_apply and has_walls and any(each.bearing_wall for each in walls)
  ask:
    ja: >-
      地下の耐力壁は、周囲の柱・梁に応力を伝えられますか。壁式構造では、長さ 450 mm 以上で、端部と隅角部に径 12 mm 以上の縦筋があり、
      壁厚以上の幅の布基礎・基礎梁に緊結されていますか。
    en: >-
      Can each bearing wall below ground pass its forces to the columns and beams around it? In wall construction, is it 450 mm long or
      more, with vertical bars of 12 mm or more at ends and corners, and tied to a footing or beam at least as wide as it is thick?
  examples:
    - {given: {building.route: 1}, expect: {verdict: manual}}
    - {given: {building.route: 1, building.basement: false}, project: {walls: []}, expect: {verdict: not-applicable}}

- id: law/wall-lap-length
  title: {ja: 地下外壁の重ね継手長さ, en: Lap length of a basement wall's bars}
  topic: beam
  clauses: [law.bar-lap]
  provenance: secondary
  note: {ja: 継手の位置は問わず、長い方の値とする。, en: "The longer value is asked for, wherever the laps lie."}
  force: shall
  for: wall
  when: splice == "lap" and detailing_applies
  require: lap_length >= (40 if concrete_weight == "normal" else 50) * max(bar[vertical_bars.size].size, bar[horizontal_bars.size].size)
  examples:  # by hand: 40 × 16
    - {given: {<<: *wall, lap_length: 640 mm}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *wall, lap_length: 630 mm}, expect: {verdict: fail}}
    - {given: {<<: *wall, lap_length: 640 mm, concrete_weight: lightweight}, expect: {limit: 800 mm, verdict: fail}}

- id: law/wall-cover
  title: {ja: 地下外壁のかぶり厚さ, en: Cover in a basement wall}
  clauses: [law.cover-other, law.cover-exemption]
  provenance: secondary
  force: shall
  for: wall
  require:
    - {when: not building.approved_cover, check: "cover >= 40[mm]"}
    - when: building.approved_cover
      check: cover >= 40[mm]
      otherwise: manual
      label: {ja: この部材が大臣の定める構造方法・認定によることを確認すること, en: confirm that the Minister's method or approval covers this member}
  examples:
    - {given: {cover: 40 mm}, expect: {verdict: pass}}
    - {given: {cover: 39 mm}, expect: {verdict: fail}}
    - {given: {cover: 39 mm, building.approved_cover: true}, expect: {limit: 40 mm, verdict: manual}}

- id: law/wall-concrete
  title: {ja: 地下外壁のコンクリート強度, en: Strength of a basement wall's concrete}
  topic: beam
  clauses: [law.concrete-min-strength]
  provenance: secondary
  force: shall
  for: wall
  require: concrete.Fc >= (12[N/mm2] if concrete_weight == "normal" else 9[N/mm2])
  examples:
    - {given: {concrete: Fc12}, expect: {verdict: pass}}
    - {given: {concrete: Fc11}, expect: {verdict: fail}}
    - {given: {concrete: Fc9, concrete_weight: lightweight}, expect: {ratio: 1, verdict: pass}}
