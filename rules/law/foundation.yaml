- {input: building.lowest_floor_area, for: building, unit: m2, above: 0 m2, label: {ja: 最下階の床面積, en: Area of the lowest floor}}
- {input: building.total_load, for: building, unit: kN, above: 0 kN, label: {ja: 基礎に作用する建物の長期荷重の合計, en: Total long-term load on the foundation}}

- id: law/mixed-foundations
  clauses: [law.no-mixed-foundations]
  provenance: secondary
  force: shall
  for: building
  when: prescriptive
  require:
    - check: not (has_piles and has_footings)
      label: {ja: 杭基礎と直接基礎を併用しない（併用には building.foundation_calculation が必要）, en: "piles are not mixed with footings, which would need building.foundation_calculation"}
    - when: has_piles
      check: all(t.friction_pile for t in pile_types) or not any(t.friction_pile for t in pile_types)
      label: {ja: 支持杭と摩擦杭を併用しない（併用には building.foundation_calculation が必要）, en: "end-bearing and friction piles are not mixed, which would need building.foundation_calculation"}
    - when: has_piles
      check: all(all(t.method == u.method for u in pile_types) for t in pile_types)
      otherwise: manual
      label: {ja: 施工法の異なる杭は、異なる構造方法の基礎に当たらない, en: the piles of different methods do not amount to different kinds of foundation}
  examples:
    - {project: &piled {footings: []}, given: &route {building.route: 1, method: reverse}, expect: {verdict: pass}}
    - {given: {<<: *route, foundation: mixed}, expect: {verdict: fail}}
    - {given: {<<: *route, foundation: mixed, building.foundation_calculation: true}, expect: {verdict: not-applicable}}
    - {project: {<<: *piled, pile_types: [{id: P}, {id: Q, friction_pile: true}]}, given: *route, expect: {verdict: fail}}
    - {project: {<<: *piled, pile_types: [{id: P, method: reverse}, {id: Q, method: driven}]}, given: {building.route: 1}, expect: {verdict: manual}}

- define: law/piles-total
  title: {ja: 杭の軸力の合計, en: Sum of the piles' axial forces}
  cite: 令第38条第3項
  provenance: secondary
  for: building_case
  value: sum(p.axial for p in piles)

- define: law/on-good-ground
  title: {ja: 杭先端が支持層に達している, en: The pile's tip is in the bearing stratum}
  cite: 令第38条第3項
  provenance: secondary
  for: placement
  value: not friction_pile and all(layer.bearing_stratum for layer in at_tip)

- id: law/good-ground
  clauses: [law.heavy-building-good-ground]
  provenance: secondary
  note:
    ja: 良好な地盤の数値的な定義はないため、bearing_stratum と指定された層とする。
    en: The law gives good ground no figure, so it is the layers flagged as bearing_stratum.
  force: shall
  for: building
  when: prescriptive and (building.height > 13[m] or building.floor_area > 3000[m2]) and w > 100[kN/m2]
  steps:
    W: >
      building.total_load if has_footings
      else max(given_or(building.total_load, 0[kN]), max(c.piles_total for c in cases if c.term == "long"))
    w: {formula: W / building.lowest_floor_area, unit: kN/m2}
  require:
    - {when: has_piles, check: all(each.on_good_ground for each in placements), label: {ja: すべての杭先端が支持層に達している, en: every tip is in the bearing stratum}}
    - {check: not has_footings, otherwise: manual, label: {ja: 直接基礎の底部が良好な地盤に達している, en: the footings' bases are on good ground}}
  examples:  # by hand: 10100 / 100
    - project: *piled
      given: &heavy
        {building.route: 2, building.height: 13.1 m, building.floor_area: 900 m2, building.lowest_floor_area: 100 m2, level: permanent,
         axial: 10100 kN, tip_depth: 20 m, layers: [{bottom: 19 m, bearing_stratum: false}, {bottom: 30 m, bearing_stratum: true}]}
      expect: {w: 101 kN/m2, verdict: pass}
    - {project: *piled, given: {<<: *heavy, tip_depth: 18 m}, expect: {verdict: fail}}
    - {project: *piled, given: {<<: *heavy, tip_depth: 18 m, axial: 10000 kN}, expect: {verdict: not-applicable}}
    - {project: *piled, given: {<<: *heavy, tip_depth: 18 m, building.height: 13 m}, expect: {verdict: not-applicable}}
    - {given: {<<: *heavy, foundation: mixed, building.total_load: 20000 kN}, expect: {verdict: manual}}
    - {project: *piled, given: {<<: *heavy, tip_depth: 18 m, building.height: 13 m, building.floor_area: 3001 m2}, expect: {verdict: fail}}

- id: law/cap-concrete
  title: {ja: パイルキャップのコンクリート強度, en: Strength of a pile cap's concrete}
  topic: cap
  clauses: [law.concrete-min-strength]
  provenance: secondary
  force: shall
  for: cap_type
  require: cap_concrete.Fc >= 12[N/mm2]
  examples:
    - {given: {cap_concrete: Fc12}, expect: {verdict: pass}}
    - {given: {cap_concrete: Fc11}, expect: {verdict: fail}}
