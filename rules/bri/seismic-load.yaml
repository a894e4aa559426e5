- parameter: bri/least-base-shear
  clauses: [bri.base-shear-minimum]
  provenance: primary
  value: 0.4
  adjust: higher

- parameter: bri/underground-acceleration
  clauses: [bri.underground-inertia]
  provenance: primary
  note: {ja: 原文の「4m/s」は加速度なので 4 m/s2 と読む。, en: "Printed as 4 m/s, and read as an acceleration."}
  value: 4 m/s2
  adjust: higher

- define: bri/underground-coefficient
  title: {ja: 大地震時の地下部分の水平震度, en: Seismic coefficient below ground in the major earthquake}
  cite: 1.2.2項(4)Ⅴ
  provenance: primary
  for: building_level
  supplies: underground_coefficient
  when: level == "level2" and given(building.zone_factor)
  value: underground_acceleration * building.zone_factor / 9.80665[m/s2]
  assumption:
    ja: レベル2の地下部分の水平震度は、建研資料の最大加速度（標準は 4 m/s2）× Z から求め、深さによる低減は行っていない。
    en: The level 2 coefficient below ground comes from the BRI report's acceleration (normally 4 m/s2) times Z, with no reduction for depth.
  examples:  # by hand: 4 × 0.9 / 9.80665
    - {given: {level: level2, building.zone_factor: 0.9}, expect: {value: 0.3671}}

- id: bri/superstructure-inertia
  clauses: [bri.superstructure-inertia]
  provenance: primary
  force: shall
  for: building_direction
  when: has_piles
  steps:
    Q1: level2_shear
    Qun: building.required_capacity
    Qu: building.lateral_capacity
  require:
    - Q1 >= Qun
    - {when: performance.raised_capacity, check: Q1 >= Qu, label: {ja: より高い耐震性能を目標とする場合, en: with a raised target}}
  examples:
    - given: &usual {performance.raised_capacity: false, building.required_capacity: 4000 kN, level: level2, base_shear: 4000 kN}
      expect: {verdict: pass}
    - {given: {<<: *usual, level: level2, base_shear: 3900 kN}, expect: {verdict: fail}}
    - {given: {<<: *usual, performance.raised_capacity: true, building.lateral_capacity: 5000 kN}, expect: {limit: 5000 kN, verdict: fail}}
    - {given: {<<: *usual, building.required_capacity: {x: 4000 kN, y: 4100 kN}}, at: y, expect: {verdict: fail}}

- id: bri/base-shear
  clauses: [bri.base-shear-minimum]
  provenance: primary
  note: {ja: 試設計と軸力比の範囲の前提なので、必須として扱う。地域係数は乗じない。, en: "A premise of the trial designs, so a shall. The zone factor does not lower it."}
  force: shall
  for: building_direction
  when: has_piles
  steps:
    CB: level2_shear / building.weight
  require: CB >= least_base_shear
  examples:
    - {given: {level: level2, base_shear: 4000 kN, building.weight: 10000 kN}, expect: {CB: 0.4, verdict: pass}}
    - {given: {level: level2, base_shear: 3900 kN, building.weight: 10000 kN}, expect: {verdict: fail}}

- id: bri/underground-inertia
  clauses: [bri.underground-inertia]
  provenance: primary
  force: shall
  for: building
  when: has_piles
  steps:
    k: level2_underground_coefficient
    k_min: underground_acceleration * building.zone_factor / 9.80665[m/s2]
  require: k >= k_min
  examples:  # by hand: 4 × 0.9 / 9.80665 = 0.3671
    - {given: {level: level2, underground_coefficient: 0.37, building.zone_factor: 0.9}, expect: {k_min: 0.3671, verdict: pass}}
    - {given: {level: level2, underground_coefficient: 0.35, building.zone_factor: 0.9}, expect: {verdict: fail}}

- id: bri/foundation-storey-shear
  title: {ja: 杭頭せん断力の合力と大地震時の慣性力, en: The piles' head shears against the inertia in the major earthquake}
  clauses: [bri.superstructure-inertia, bri.underground-inertia]
  provenance: primary
  note:
    ja: 不足分は根入れ部の土圧合力ばねが負担しうるので、人が判断する。応力表の丸めとして 0.1% を許容する。
    en: The side spring on the buried part may carry a shortfall, so a person judges it. 0.1% is put down to rounding in the force table.
  force: shall
  for: building_case
  when: has_piles and level == "level2" and is_seismic_case
  scope:
    - check: not has_footings
      reason: {ja: 併用基礎では水平力の一部を直接基礎が負担する, en: in a mixed foundation the footings carry part of the shear}
  steps:
    Qf: superstructure_shear + foundation_inertia
    Q_piles: net_head_shear
  require:
    - check: Q_piles >= 99.9[%] * Qf
      otherwise: manual
      label:
        ja: 杭頭せん断力の合力が慣性力に満たない分は、根入れ部の土圧合力ばねが負担していることを解析結果で確認しましたか。
        en: Does the analysis show that the side spring on the buried part carries what the piles' head shears lack of the inertia?
  examples:  # by hand: 4000 + 0.3671 × 2000
    - project: &piled {footings: []}
      given: &loaded {level: level2, base_shear: 4000 kN, building.zone_factor: 0.9, building.underground_weight: 2000 kN, shear: 4735 kN}
      expect: {Qf: 4734.2 kN, verdict: pass}
    - {project: *piled, given: {<<: *loaded, shear: 4000 kN}, expect: {verdict: manual}}
    - {given: *loaded, expect: {verdict: out-of-scope}}
    - {given: {level: level1}, expect: {verdict: not-applicable}}

- id: bri/trial-design-range
  clauses: [bri.trial-design-scope]
  provenance: primary
  note: {ja: 適用範囲の規定ではなく、試設計で扱った範囲である。, en: "This is what the trial designs covered, not a stated limit."}
  force: info
  for: building
  require:
    - building.structure in ("rc", "src")
    - 3 <= building.storeys <= 11
    - check: not any(any(any(at.liquefiable for at in layer.levels) for layer in log.layers) for log in borings)
      label: {ja: 液状化しない地盤, en: ground that does not liquefy}
  examples:
    - {given: &tried {building.structure: rc, building.storeys: 11, liquefiable: false}, expect: {verdict: pass}}
    - {given: {<<: *tried, building.storeys: 12}, expect: {verdict: advisory}}
    - {given: {<<: *tried, liquefiable: true}, expect: {verdict: advisory}}
    - {given: {<<: *tried, building.storeys: 3}, expect: {verdict: pass}}
