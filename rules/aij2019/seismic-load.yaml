- input: analysis.input_reduction
  for: building
  type: flag
  label: {ja: 基礎による地震入力の低減を見込むか, en: Whether the foundation is taken to reduce the seismic input}
- input: analysis.load_defined_at
  for: building
  label: {ja: 地震荷重を設定する位置, en: Where the seismic load is defined}
  choices:
    surface: {ja: 地表面（保有水平耐力計算など）, en: the ground surface}
    bedrock: {ja: 工学的基盤（限界耐力計算）, en: engineering bedrock}

- id: aij2019/input-reduction
  clauses: [aij2019.input-loss]
  provenance: secondary
  force: shall
  for: building
  when: analysis.input_reduction
  require: analysis.load_defined_at == "bedrock"
  examples:
    - {given: {analysis.input_reduction: true, analysis.load_defined_at: bedrock}, expect: {verdict: pass}}
    - {given: {analysis.input_reduction: true, analysis.load_defined_at: surface}, expect: {verdict: fail}}
    - {given: {analysis.input_reduction: false}, expect: {verdict: not-applicable}}

- id: aij2019/superstructure-inertia
  clauses: [aij2019.inertia-for-stronger-superstructure]
  provenance: secondary
  force: should
  for: building_direction
  when: performance.raised_capacity
  steps:
    Q1: level2_shear
    Qu: building.lateral_capacity
  require: Q1 >= Qu
  examples:
    - {given: &raised {performance.raised_capacity: true, building.lateral_capacity: 5000 kN, level: level2, base_shear: 5000 kN}, expect: {verdict: pass}}
    - {given: {<<: *raised, level: level2, base_shear: 4000 kN}, expect: {ratio: 1.25, verdict: advisory}}
    - {given: {performance.raised_capacity: false}, expect: {verdict: not-applicable}}

- id: aij2019/seismic-directions
  title: {ja: 地震時の検討を行う方向, en: Directions in which earthquakes are examined}
  clauses: [aij2019.level2-design]
  provenance: secondary
  force: shall
  for: building_level
  when: level != "permanent" and any(c.level == level for c in cases)
  require:
    - check: any(c.is_seismic_case and (c.load_axis == "x" or c.stands_for_both_axes) for c in cases if c.level == level)
      otherwise: manual
      label: {ja: X方向の地震時の荷重ケースはないが、X方向でも要求性能を満たす, en: "there is no earthquake case along x, but the required performance is met that way too"}
    - check: any(c.is_seismic_case and (c.load_axis == "y" or c.stands_for_both_axes) for c in cases if c.level == level)
      otherwise: manual
      label: {ja: Y方向の地震時の荷重ケースはないが、Y方向でも要求性能を満たす, en: "there is no earthquake case along y, but the required performance is met that way too"}
  examples:
    - project: &one_way
        load_cases: [{id: A, level: level1, direction: x}, {id: B, level: level1, direction: -y}, {id: C, level: level2, direction: x}]
      at: level1
      expect: {verdict: pass}
    - {project: *one_way, at: level2, expect: {verdict: manual}}
    - {project: {load_cases: [{id: C, level: level1, direction: y}]}, at: level1, expect: {verdict: manual}}
    - {project: {load_cases: [{id: C, level: level1, kind: wind}]}, at: level1, expect: {verdict: manual}}
    - {project: {load_cases: [{id: C, level: level2}]}, at: level2, expect: {verdict: pass}}
