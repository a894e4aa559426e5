- input: building.walled
  for: building
  type: flag
  label: {ja: 耐力壁を用いた構造か, en: Whether the superstructure has shear walls}
- input: building.foundation_capacity
  for: building_direction
  unit: kN
  above: 0 kN
  label: {ja: 基礎構造が曲げまたはせん断で破壊するときの基礎の層せん断力, en: Shear at foundation level when the foundation first fails in bending or shear}
- input: performance.target_shear
  for: building_direction
  unit: kN
  above: 0 kN
  label: {ja: 要求性能レベルⅢで目標とする1階の層せん断力, en: First-storey shear that the designer targets at performance level III}
- input: analysis.response_amplification
  for: building
  above: 0
  label: {ja: 設計用応力に含めた応答値割増係数, en: Amplification for uncertainty that the design forces include}

- parameter: aij2017/strong-base-shear
  title: {ja: 耐力が高いとみなす必要保有水平耐力時のベースシヤー係数, en: Base shear coefficient from which a walled building counts as strong}
  cite: 3.3節
  provenance: secondary
  value: 0.4
  adjust: higher

- parameter: aij2017/least-base-shear
  clauses: [aij2017.foundation-base-shear]
  provenance: secondary
  value: 0.4
  adjust: higher

- define: aij2017/strong-and-walled
  title: {ja: 耐力壁を用いた耐力の高い上部構造である, en: The superstructure is walled and strong}
  cite: 3.3節
  provenance: secondary
  for: building_direction
  value: building.walled and building.required_capacity / building.weight >= strong_base_shear

- define: aij2017/underground-force
  title: {ja: 地下部分の地震力, en: Seismic force on the part below ground}
  cite: 4.4.3項 建研資料 表1.2.2-5
  provenance: secondary
  for: building
  value: level2_underground_coefficient * building.underground_weight

- id: aij2017/no-prior-foundation-failure
  clauses: [aij2017.no-prior-foundation-failure]
  provenance: secondary
  note:
    ja: 崩壊メカニズム時の基礎の層せん断力を、1階の保有水平耐力と地下部分の地震力の和とする。要求性能レベルによらず適用する。
    en: >
      The foundation's shear at the mechanism is the first storey's capacity plus the force below ground.
      It is applied at every performance level.
  force: shall
  kind: input
  for: building_direction
  when: not strong_and_walled
  steps:
    Qf: building.lateral_capacity + underground_force
    Qfu: building.foundation_capacity
  require: Qf <= Qfu
  examples:  # by hand: 4500 + 0.3 × 2000 = 5100
    - given: &frame
        level: level2
        building.walled: false
        building.weight: 10000 kN
        building.underground_weight: 2000 kN
        building.required_capacity: 4000 kN
        building.lateral_capacity: 4500 kN
        building.foundation_capacity: 5100 kN
        underground_coefficient: 0.3
      expect: {Qf: 5100 kN, verdict: pass}
    - {given: {<<: *frame, building.foundation_capacity: 5000 kN}, expect: {verdict: fail}}
    - {given: &walled {<<: *frame, building.walled: true, building.foundation_capacity: 4600 kN}, expect: {verdict: not-applicable}}
    - {given: {<<: *walled, building.required_capacity: 3900 kN}, expect: {verdict: fail}}

- id: aij2017/no-brittle-foundation-failure
  clauses: [aij2017.strong-superstructure-exception]
  provenance: secondary
  note:
    ja: 必要保有水平耐力時までに破壊しなければ満足する。それより早く破壊する場合は、脆性破壊かどうかを人が判断する。
    en: It is met if nothing fails up to the required capacity. If something fails sooner, a person judges whether that is brittle.
  force: shall
  kind: input
  for: building_direction
  when: strong_and_walled
  steps:
    Qf: building.required_capacity + underground_force
    Qfu: building.foundation_capacity
  require:
    - check: Qf <= Qfu
      otherwise: manual
      label:
        ja: 上部構造の必要保有水平耐力時または基礎に必要な保有水平耐力時に、せん断・曲げ圧縮・斜張力・パンチングの破壊がないことを確認しましたか。
        en: >
          At the superstructure's required capacity, or at that required of the foundation, is there no failure by shear,
          flexural compression, diagonal tension or punching?
  examples:  # by hand: 4000 + 600
    - {given: *walled, expect: {Qf: 4600 kN, verdict: pass}}
    - {given: {<<: *walled, building.foundation_capacity: 4500 kN}, expect: {verdict: manual}}
    - {given: *frame, expect: {verdict: not-applicable}}

- id: aij2017/base-shear
  clauses: [aij2017.foundation-base-shear]
  provenance: secondary
  note:
    ja: 基礎の耐力から地下部分の地震力を差し引き、1階のベースシヤー係数に換算する（安全側）。
    en: The force below ground is taken off the capacity before dividing by the weight above, on the safe side.
  force: shall
  kind: input
  for: building_direction
  when: strong_and_walled
  steps:
    CB: (building.foundation_capacity - underground_force) / building.weight
  require: CB >= least_base_shear
  examples:  # by hand: (4600 - 600) / 10000
    - {given: *walled, expect: {CB: 0.4, verdict: pass}}
    - {given: {<<: *walled, building.foundation_capacity: 4500 kN}, expect: {verdict: fail}}
    - {given: *frame, expect: {verdict: not-applicable}}

- id: aij2017/superstructure-inertia
  clauses: [aij2017.performance-level-force]
  provenance: secondary
  force: shall
  for: building_direction
  steps:
    Q1: level2_shear
    Q1_min: >
      building.lateral_capacity if design_force == "actual"
      else building.required_capacity if design_force == "required" else performance.target_shear
  require: Q1 >= Q1_min
  examples:
    - {given: &designed {<<: *frame, base_shear: 4000 kN, performance.foundation_level: II}, expect: {verdict: pass}}
    - {given: {<<: *designed, performance.foundation_level: I}, expect: {limit: 4500 kN, verdict: fail}}
    - {given: {<<: *designed, performance.foundation_level: III, performance.target_shear: 3000 kN}, expect: {ratio: 0.75, verdict: pass}}
    - {given: {level: level2, base_shear: 4000 kN}, expect: {verdict: missing, missing: performance.foundation_level}}

- id: aij2017/foundation-storey-shear
  clauses: [aij2017.foundation-storey-shear]
  provenance: secondary
  note:
    ja: レベル2の各地震ケースで、杭頭せん断力の合力を基礎の層せん断力と比べる。応力表の丸めとして 0.1% を許容する。
    en: >
      In each level 2 earthquake case, the head shears, with their signs, must add up to the foundation's storey shear.
      A shortfall of 0.1% is put down to rounding in the force table.
  force: shall
  for: building_case
  when: has_piles and level == "level2" and is_seismic_case
  scope:
    - check: not has_footings
      reason: {ja: 併用基礎では水平力の一部を直接基礎が負担する, en: in a mixed foundation the footings carry part of the shear}
  steps:
    Qf: superstructure_shear + underground_force
    Q_piles: net_head_shear
  require: Q_piles >= 99.9[%] * Qf
  examples:  # by hand: 4000 + 600
    - {given: &loaded {<<: *designed, shear: 4600 kN}, project: &piled {footings: []}, expect: {Qf: 4600 kN, verdict: pass}}
    - {given: {<<: *loaded, shear: 4500 kN}, project: *piled, expect: {verdict: fail}}
    - given: *designed
      project:
        <<: *piled
        piles: [{id: X, type: P}, {id: Y, type: P}]
        pile_forces: [{pile: X, case: C, Q: 4000 kN}, {pile: Y, case: C, Q: -600 kN}]
      expect: {Q_piles: 3400 kN, verdict: fail}
    - {given: {level: level1}, expect: {verdict: not-applicable}}
    - {given: *loaded, expect: {verdict: out-of-scope}}

- id: aij2017/response-amplification
  clauses: [aij2017.response-amplification]
  provenance: secondary
  note:
    ja: 係数の値は建研資料にないため入力とし、1 以上であることだけを確認する。応力には乗じないので、割増し後の応力を入力する。
    en: >
      The summary prints no values, so the factor is an input, held only to at least 1.
      It is not applied to the forces, which must already include it.
  force: shall
  kind: input
  for: building
  require: analysis.response_amplification >= 1
  examples:
    - {given: {analysis.response_amplification: 1.2}, expect: {verdict: pass}}
    - {given: {analysis.response_amplification: 0.9}, expect: {verdict: fail}}
    - {given: {analysis.response_amplification: 1}, expect: {verdict: pass}}
