- id: aij2019/damage-limit-performance
  clauses: [aij2019.damage-limit-performance]
  provenance: secondary
  force: shall
  for: building_level
  when: limit_state == "damage"
  ask:
    ja: この荷重レベルで、上部構造と基礎部材に構造上の補修・補強を要する損傷がなく、過大な傾斜・沈下・地盤の残留変形も生じないことを確認しましたか。
    en: At this load level, are superstructure and foundation free of damage that needs structural repair, and of excessive tilt, settlement and residual ground movement?
  examples:
    - {given: {level: level2, performance.grade: S}, expect: {verdict: manual}}
    - {given: {level: level2, performance.grade: A}, expect: {verdict: not-applicable}}

- id: aij2019/ultimate-limit-performance
  clauses: [aij2019.ultimate-limit-performance]
  provenance: secondary
  force: shall
  for: building_level
  when: limit_state == "ultimate"
  ask:
    ja: この荷重レベルで、建物が転倒・崩壊せず、基礎部材に脆性破壊や耐力低下がなく、地盤が鉛直支持力を失わないことを確認しましたか。
    en: At this load level, does the building stand, with no brittle failure or loss of strength in the foundation and no loss of bearing in the ground?
  examples:
    - {given: {level: level2, performance.grade: A}, expect: {verdict: manual}}
    - {given: {level: level1}, expect: {verdict: not-applicable}}

- id: aij2019/spread-foundation
  title: {ja: 直接基礎の検証, en: Verification of a spread foundation}
  cite: 5章
  topic: spread
  note:
    ja: 建研資料は杭基礎の部分だけを紹介している。支持力・沈下・底盤は慣用の式で計算するが、滑動とレベル2の部材は計算しない。
    en: The summary covers piles only. Bearing, settlement and slabs are computed by the usual forms, but not sliding, nor members at level 2.
  provenance: secondary
  force: shall
  for: building_level
  member: footing
  when: has_footings and limit_state in ("serviceability", "damage", "ultimate")
  ask:
    ja: 直接基礎の支持力・沈下・滑動・部材を、この荷重レベルの限界状態について本指針に従い別途検証しましたか。
    en: Were the spread foundation's bearing, settlement, sliding and members verified elsewhere to this guideline, at this load level's limit state?
  examples:
    - {given: {level: level1}, expect: {verdict: manual}}
    - {project: &piled {footings: []}, expect: {verdict: not-applicable}}

- id: aij2019/design-flow
  clauses: [aij2019.design-flow]
  provenance: secondary
  force: info
  for: building
  when: has_piles
  ask:
    ja: 荷重と液状化の評価、杭の選定、支持力・引抜き・沈下・負の摩擦力、レベル1・2の応力、杭頭接合部の各段階を検討しましたか。
    en: Did the design take every step, from loads, liquefaction and choice of pile through vertical resistance to lateral forces and the head joint?
  examples:
    - {expect: {verdict: manual}}
    - {project: &spread {pile_types: [], piles: []}, expect: {verdict: not-applicable}}

- id: aij2019/grade-a-displacement
  clauses: [aij2019.grade-a-displacement]
  provenance: secondary
  force: should
  for: building
  when: has_piles and grade == "A"
  ask:
    ja: レベル2荷重に対して、部材の応力・変形に加えて基礎の変位も検討しましたか。
    en: Were the foundation's displacements under level 2 load examined, as well as member stress and deformation?
  examples:
    - {given: {performance.grade: A}, expect: {verdict: manual}}
    - {given: {performance.grade: S}, expect: {verdict: not-applicable}}

- id: aij2019/dynamic-interaction
  clauses: [aij2019.dynamic-interaction]
  provenance: secondary
  force: should
  for: building
  about: [building, boring, pile_type, footing]
  ask:
    ja: 地盤と建物の動的相互作用の影響が小さいか、大きい場合は時刻歴応答解析で地震荷重を評価していますか。
    en: Is dynamic soil-structure interaction slight, or else does the seismic load come from a time-history analysis?
  examples:
    - {expect: {verdict: manual}}

- id: aij2019/settlement-model
  clauses: [aij2019.settlement-model]
  provenance: secondary
  force: shall
  for: building
  when: has_piles
  ask:
    ja: 上部構造の変動軸力が小さいか、大きい場合は杭先端と周面のばねを持つモデルで沈下・傾斜と上部構造への影響を評価していますか。
    en: Is the varying axial force small, or else were settlement, tilt and their effect on the superstructure found with tip and shaft springs?
  examples:
    - {expect: {verdict: manual}}
    - {project: *spread, expect: {verdict: not-applicable}}

- id: aij2019/improved-precast-limits
  clauses: [aij2019.improved-precast-limits]
  provenance: secondary
  force: info
  for: pile_type
  when: any(each.is_hollow_concrete for each in segments)
  ask:
    ja: 中詰めやせん断補強の増量を理由に設計用限界値を高める場合、その値は実験で検証されていますか。
    en: Is every design limit that is raised for infill, added shear reinforcement or the like backed by tests?
  examples:
    - {given: &phc {method: preboring, section: phc}, expect: {verdict: manual}}
    - {given: &cast {method: earth_drill}, expect: {verdict: not-applicable}}

- id: aij2019/steel-pile-detailing
  clauses: [aij2019.steel-pile-detailing]
  provenance: secondary
  force: info
  for: pile_type
  when: any(each.section == "steel_pipe" for each in segments)
  ask:
    ja: 鋼管杭の外径、板厚、充填コンクリート、施工方法、現場継手、杭頭接合部は、本指針の付録の構造規定を満たしていますか。
    en: Does the steel pile meet the appendix's detailing rules for diameter, wall, infill, installation, site splices and head joint?
  examples:
    - {given: &steel {method: rotary, section: steel_pipe}, expect: {verdict: manual}}
    - {given: *cast, expect: {verdict: not-applicable}}
