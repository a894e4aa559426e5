- input: analysis.model_category
  for: building
  label: {ja: 解析モデルカテゴリー, en: Category of the analysis model}
  choices:
    integrated: {ja: ① 一体型, en: "1, superstructure and foundation together"}
    pile_group: {ja: ② 分離型1（複数杭、多層地盤）, en: "2, the piles and beams in layered ground"}
    single_pile: {ja: ③ 分離型2（単杭、多層地盤）, en: "3, a single pile in layered ground"}
    uniform_ground: {ja: ④ 分離型3（単杭、一様地盤）, en: "4, a single pile in uniform ground"}
- input: building.axial_variation
  for: building
  unit: "%"
  min: 0%
  label: {ja: 柱軸力変動率の最大値, en: Greatest variation of a column's axial force}
- {input: building.semi_rigid_heads, for: building, type: flag, label: {ja: 杭頭半剛接合を用いるか, en: Whether any pile head is semi-rigid}}
- {input: site.uniform, for: building, type: flag, label: {ja: 一様地盤と仮定できるか, en: Whether the ground can be taken as uniform}}
- {input: site.soft, for: building, type: flag, label: {ja: 基礎指針で軟弱地盤と判定されるか, en: Whether the AIJ recommendations class the ground as soft}}
- {input: site.elastic_period, for: building, unit: s, above: 0 s, label: {ja: 地盤の弾性固有周期, en: Elastic period of the ground}}

- table: aij2017/model
  clauses: [aij2017.model-categories]
  cite: 4.3節・4.4.2項 建研資料 表1.2.2-2・表1.2.2-3
  provenance: secondary
  note: {ja: 表の結合セルは、各モデルの解析条件から読み取った。, en: Merged cells are read from what each model contains.}
  keys: [model_category]
  columns: {yielding_beam: flag, one_pile: flag, uniform: flag}
  rows:
    integrated: [true, false, false]
    pile_group: [false, false, false]
    single_pile: [false, true, false]
    uniform_ground: [false, true, true]
  examples:
    - {at: [integrated], expect: {yielding_beam: true, one_pile: false, uniform: false}}
    - {at: [pile_group], expect: {yielding_beam: false, one_pile: false, uniform: false}}
    - {at: [single_pile], expect: {yielding_beam: false, one_pile: true, uniform: false}}
    - {at: [uniform_ground], expect: {yielding_beam: false, one_pile: true, uniform: true}}

- define: aij2017/one-pile-model
  title: {ja: 単杭モデル（③、④）による解析である, en: "The analysis is of a single pile, by model 3 or 4"}
  cite: 4.3節
  provenance: secondary
  for: building
  value: has_piles and (rests_on_chang or model[analysis.model_category].one_pile)

- define: aij2017/uniform-model
  title: {ja: 一様地盤モデル（④）による解析である, en: "The analysis is in uniform ground, by model 4"}
  cite: 4.3節
  provenance: secondary
  for: building
  value: has_piles and (rests_on_chang or model[analysis.model_category].uniform)

- id: aij2017/model-for-yielding-beam
  clauses: [aij2017.model-for-yielding-beam]
  provenance: secondary
  force: shall
  for: building
  when: beam_may_yield
  require: model[analysis.model_category].yielding_beam
  examples:
    - {given: {performance.design_category: plastic-plastic-beams, analysis.model_category: integrated}, expect: {verdict: pass}}
    - {given: {performance.design_category: plastic-plastic-beams, analysis.model_category: pile_group}, expect: {verdict: fail}}
    - {given: {performance.design_category: plastic-plastic}, expect: {verdict: not-applicable}}

- id: aij2017/model-for-pile-hinge
  clauses: [aij2017.model-for-pile-hinge]
  provenance: secondary
  force: shall
  for: building
  when: has_piles and pile_may_yield
  require: not uniform_model
  examples:
    - {given: {performance.design_category: elastic-plastic, analysis.model_category: single_pile}, expect: {verdict: pass}}
    - {given: {performance.design_category: plastic-plastic, analysis.model_category: uniform_ground}, expect: {verdict: fail}}
    - {given: {performance.design_category: plastic-elastic}, expect: {verdict: not-applicable}}

- id: aij2017/model-for-uplift
  clauses: [aij2017.model-for-uplift]
  provenance: secondary
  force: shall
  for: building_case
  when: one_pile_model
  steps:
    N_min: min(each.axial for each in piles)
  require: N_min >= 0[kN]
  examples:
    - {given: {<<: &single {analysis.model_category: single_pile}, axial: 0 kN}, expect: {verdict: pass}}
    - {given: {<<: *single, axial: -1 kN}, expect: {verdict: fail}}
    - {given: &group {analysis.model_category: pile_group}, expect: {verdict: not-applicable}}

- id: aij2017/model-axial-variation
  clauses: [aij2017.model-axial-variation]
  provenance: secondary
  force: shall
  for: building
  when: one_pile_model
  require: building.axial_variation < 50[%]
  examples:
    - {given: {<<: *single, building.axial_variation: 49%}, expect: {verdict: pass}}
    - {given: {<<: *single, building.axial_variation: 50%}, expect: {verdict: fail}}
    - {given: *group, expect: {verdict: not-applicable}}

- id: aij2017/model-rigid-beam
  clauses: [aij2017.model-rigid-beam]
  provenance: secondary
  note: {ja: 最も小さい梁せいと最も大きい杭頭径を比べる（安全側）。, en: "The shallowest beam is held to the largest pile head, on the safe side."}
  force: shall
  for: building
  when: one_pile_model
  scope:
    - check: has_beams
      reason: {ja: 基礎梁のないマットスラブの剛性の条件は示されていない, en: no stiffness condition is given for a mat with no beams}
  steps:
    D: max(each.head_diameter for each in pile_types)
    depth_min: min(each.depth for each in beams)
  require: depth_min >= 1.5 * D
  examples:
    - given: *single
      project: {pile_types: &types [{id: P, diameter: 1.2 m}], beams: [{id: G, depth: 1800 mm}]}
      expect: {ratio: 1, verdict: pass}
    - given: *single
      project: {pile_types: *types, beams: [{id: G, depth: 1800 mm}, {id: H, depth: 1750 mm}]}
      expect: {verdict: fail}
    - {given: {<<: *single, building.mat: beamless}, project: {beams: []}, expect: {verdict: out-of-scope}}
    - {given: *group, expect: {verdict: not-applicable}}

- id: aij2017/model-semi-rigid-head
  clauses: [aij2017.model-semi-rigid-head]
  provenance: secondary
  force: shall
  for: building
  when: uniform_model
  require: not building.semi_rigid_heads
  examples:
    - {given: {<<: &uniform {analysis.model_category: uniform_ground}, building.semi_rigid_heads: false}, expect: {verdict: pass}}
    - {given: {<<: *uniform, building.semi_rigid_heads: true}, expect: {verdict: fail}}
    - {given: *single, expect: {verdict: not-applicable}}

- id: aij2017/model-uniform-ground
  clauses: [aij2017.model-uniform-ground]
  provenance: secondary
  force: shall
  for: building
  when: uniform_model
  require: site.uniform
  examples:
    - {given: {<<: *uniform, site.uniform: true}, expect: {verdict: pass}}
    - {given: {<<: *uniform, site.uniform: false}, expect: {verdict: fail}}
    - {given: *single, expect: {verdict: not-applicable}}
    # Forces found by Chang's method are those of model 4, whatever the project calls its model.
    - {given: {<<: *group, analysis.lateral: chang, level: level1, shear: 100 kN, site.uniform: false}, expect: {verdict: fail}}

- id: aij2017/model-no-liquefaction
  clauses: [aij2017.model-no-liquefaction]
  provenance: secondary
  force: shall
  for: building_level
  when: level != "permanent" and uniform_model
  require: not any(any(layer.liquefiable for layer in log.layers) for log in borings)
  examples:
    - {given: {<<: *uniform, level: level2, liquefiable: false}, expect: {verdict: pass}}
    - {given: {<<: *uniform, level: level2, liquefiable: true}, expect: {verdict: fail}}
    - {given: {<<: *uniform, level: level2, soil: sand}, expect: {verdict: missing}}
    - {given: {<<: *single, level: level2}, expect: {verdict: not-applicable}}

- id: aij2017/model-ground-period
  clauses: [aij2017.model-ground-period]
  provenance: secondary
  force: shall
  for: building
  when: uniform_model
  steps:
    Tg: site.elastic_period
  require:
    - Tg <= 0.75[s]
    - not site.soft
  examples:
    - {given: &stiff {<<: *uniform, site.elastic_period: 0.75 s, site.soft: false}, expect: {verdict: pass}}
    - {given: {<<: *stiff, site.elastic_period: 0.76 s}, expect: {verdict: fail}}
    - {given: {<<: *stiff, site.soft: true}, expect: {verdict: fail}}
    - {given: *single, expect: {verdict: not-applicable}}
