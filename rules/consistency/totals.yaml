- parameter: consistency/least-share
  title: {ja: 杭の応力の合計が満たすべき割合, en: Share of the building's load that the piles' forces must reach}
  cite: &own {ja: 本ツールの取り決め, en: Our convention}
  provenance: primary
  value: 0.95
  adjust: higher

- id: consistency/total-axial
  title: {ja: 杭の軸力の合計と建物重量, en: Sum of the piles' axial forces against the building's weight}
  cite: *own
  topic: bearing
  provenance: primary
  note:
    ja: 浮力が大きい建物や、杭ごとの最小値を集めた荷重ケースでは、誤りがなくても下回る。
    en: Much buoyancy, or a case made of each pile's least force, falls short without any mistake.
  force: should
  for: building_case
  when: given(building.weight) and count(piles) > 0 and count(footings) == 0
  steps:
    W: building.weight + given_or(building.underground_weight, 0[kN])
    N_total: sum(p.axial for p in piles)
  require: N_total >= least_share * W
  examples:  # by hand: 0.95 × 1200
    - {project: &piled {footings: []}, given: {building.weight: 1000 kN, building.underground_weight: 200 kN, axial: 1140 kN}, expect: {limit: 1140 kN, verdict: pass}}
    - {project: *piled, given: {building.weight: 200 kN, axial: 102 kN}, expect: {limit: 190 kN, verdict: advisory}}
    - {project: *piled, given: {building.weight: 1000 kN}, expect: {verdict: missing, missing: axial}}

- id: consistency/total-shear
  title: {ja: 杭頭せん断力の合計と層せん断力, en: Sum of the piles' head shears against the base shear}
  cite: *own
  topic: lateral
  provenance: primary
  note:
    ja: 地下部分の慣性力は building.underground_weight がある場合に加える。根入れ部による低減は考えない。
    en: Inertia below ground is added where building.underground_weight is given. No share is taken by the embedment.
  force: should
  for: building_case
  when: foundation_shear.is_given and any(p.has_own_shear for p in piles) and count(piles) > 0 and count(footings) == 0
  steps:
    Q: foundation_shear.Q if given(building.underground_weight) else foundation_shear.Q_above
    Q_total: net_head_shear
  require: Q_total >= least_share * Q
  examples:  # by hand: 0.95 × (200 + 0.1 × 400)
    - {project: *piled, given: &sheared {level: level1, base_shear: 200 kN, shear: -200 kN}, expect: {verdict: pass}}
    - project: *piled
      given: {<<: *sheared, building.underground_weight: 400 kN, building.zone_factor: 1}
      expect: {limit: 228 kN, verdict: advisory}
    - project: {<<: *piled, reactions: {rows: []}}
      given: {level: level1, reaction_Qx: 200 kN, shear: 200 kN, building.underground_weight: 400 kN, reactions.includes_inertia: true}
      expect: {limit: 190 kN, verdict: pass}

- id: consistency/reaction-shears
  title: {ja: 支点の水平力の合計と層せん断力, en: Sum of the supports' shears against the base shear}
  cite: *own
  topic: [bearing, uplift, lateral]
  provenance: primary
  note: {ja: 両方の指定があると、杭は支点の水平力で検定される。, en: "Where both are given, the piles are checked for the supports' shears."}
  force: shall
  for: building_case
  when: given(base_shear) and (foundation_shear.has_Qx or foundation_shear.has_Qy)
  require:
    - check: foundation_shear.Q_above >= least_share * base_shear
      otherwise: manual
      label: {ja: 支点の Qx・Qy の合計は base_shear を下回るが、入力は正しい, en: "the supports' Qx and Qy fall short of base_shear, yet are right"}
  examples:  # by hand: 0.95 × 200
    - {project: &table {reactions: {rows: []}}, given: {base_shear: 200 kN, reaction_Qx: -190 kN}, expect: {limit: 190 kN, verdict: pass}}
    - {project: *table, given: {base_shear: 200 kN, reaction_Qy: 0 kN}, expect: {verdict: manual}}
    - {given: {base_shear: 200 kN}, expect: {verdict: not-applicable}}

- id: consistency/moment-left-to-beams
  title: {ja: 基礎梁で処理する支点のモーメント, en: Moment at a support that is left to the foundation beams}
  cite: *own
  topic: beam
  provenance: primary
  force: info
  for: cap_case
  when: given(reaction_N) and leaves_moment
  require:
    - check: moment_to_beams <= 0[kN*m]
      label: {ja: 杭の軸力では負担できないため、基礎梁の設計に見込むこと, en: "the piles cannot take it axially, so the beams must be designed for it"}
  examples:
    - project: {reactions: {rows: []}, supports: [{id: S, x: 0 m, y: 0 m}], piles: [{id: X, type: P, support: S, x: 0 m, y: 0 m}]}
      given: {reaction_N: 1000 kN, reaction_Mx: 80 kN*m, reactions.includes_cap_weight: true}
      expect: {demand: 80 kN*m, verdict: advisory}
