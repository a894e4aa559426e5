# Which allowable stresses a load level takes, and which prescriptive rules a calculation route keeps.
- fact: term
  for: building_level
  label: {ja: 長期・短期の別, en: Term of the allowable stresses}
  choices:
    long: {ja: 長期, en: long-term}
    short: {ja: 短期, en: short-term}
    none: {ja: 許容応力度計算の対象外, en: outside allowable-stress design}

- plan: law/terms
  title: {ja: 荷重レベルと長期・短期の対応, en: Term for each load level}
  cite: 令第82条第2号・第3号
  provenance: primary
  rows:
    - {level: permanent, then: {term: long}}
    - {level: level1, then: {term: short}}
    - {level: level2, then: {term: none}}

- input: building.route
  for: building
  label: {ja: 構造計算のルート, en: Route of the structural calculation}
  choices:
    none: {ja: 仕様規定のみ, en: prescriptive rules alone}
    "1": {ja: ルート1（許容応力度計算）, en: "route 1, allowable stress"}
    "2": {ja: ルート2（許容応力度等計算）, en: "route 2, allowable stress with drift and balance"}
    "3": {ja: ルート3（保有水平耐力計算）, en: "route 3, ultimate lateral strength"}
    limit_strength: {ja: 限界耐力計算, en: limit strength calculation}
    time_history: {ja: 時刻歴応答解析, en: time-history analysis}
- input: building.foundation_calculation
  for: building
  type: flag
  default: false
  label:
    ja: 令第38条第4項の構造計算（沈下の検討を含む）により、基礎の仕様規定を適用しない
    en: "The calculation of Order article 38(4), settlement included, lifts the prescriptive foundation rules"

- define: law/member-rules-apply
  title: {ja: 耐久性等関係規定以外の仕様規定（令第78条など）が適用される, en: "Prescriptive rules beyond durability, such as article 78, apply"}
  clauses: [law.detailing-exemption]
  provenance: secondary
  for: building
  value: building.route in ("none", "1", "2", "3")
  examples:
    - {given: {building.route: 3}, expect: {value: true}}
    - {given: {building.route: limit_strength}, expect: {value: false}}

- define: law/detailing-applies
  title: {ja: 令第73条と令第78条の2第1項第3号が適用される, en: Articles 73 and 78-2(1)(iii) apply}
  clauses: [law.detailing-exemption]
  provenance: secondary
  for: building
  value: building.route in ("none", "1", "2")
  examples:
    - {given: {building.route: 2}, expect: {value: true}}
    - {given: {building.route: 3}, expect: {value: false}}

- define: law/prescriptive
  title: {ja: 令第38条第2項・第3項と告示第1347号第1が適用される, en: Article 38(2) and (3) and part 1 of Notification 1347 apply}
  clauses: [law.calculation-exemption]
  provenance: secondary
  note:
    ja: ルート1〜3を選んだだけでは除外されない。沈下の検討を含む基礎の構造計算を行う旨の宣言が必要。
    en: Routes 1 to 3 alone do not lift them. The project must declare the foundation calculation, which includes settlement.
  for: building
  value: not building.foundation_calculation and member_rules_apply
  examples:
    - {given: {building.route: 1}, expect: {value: true}}
    - {given: {building.route: 1, building.foundation_calculation: true}, expect: {value: false}}
    - {given: {building.route: time_history}, expect: {value: false}}

- define: law/calculation-owed
  title: {ja: 基礎の構造計算が必要である, en: The foundation must be calculated}
  cite: 令第81条、令第38条第4項
  provenance: secondary
  for: building
  value: building.foundation_calculation or building.route != "none"
  examples:
    - {given: {building.route: none}, expect: {value: false}}
    - {given: {building.route: none, building.foundation_calculation: true}, expect: {value: true}}

- id: law/calculation-not-needed
  title: {ja: 構造計算を要しない規模, en: Size of a building that needs no calculation}
  cite: 法第20条第1項第4号（2025年4月施行の規模）
  topic: planning
  provenance: unverified
  note:
    ja: 仕様規定のみとすると短期の検定をすべて省くため、規模を確かめる。超える場合は、旧法の適用などを人が確認する。
    en: Route none drops every short-term check, so the size is checked. Beyond it a person decides, as under the earlier law.
  force: shall
  for: building
  when: not calculation_owed
  steps:
    timber: building.structure == "timber"
  require:
    - check: >
        building.storeys <= (2 if timber else 1) and building.floor_area <= (300[m2] if timber else 200[m2])
        and (not timber or building.height <= 16[m])
      otherwise: manual
      label:
        ja: 木造で2階・300 m2・高さ16 m、その他で平家・200 m2 を超えるが、構造計算を要しない建築物である
        en: "it needs no calculation, though over 2 storeys, 300 m2 or 16 m in timber, or else over 1 storey or 200 m2"
  examples:
    - given: &house {building.route: none, building.structure: timber, building.storeys: 2, building.floor_area: 300 m2, building.height: 9 m}
      expect: {verdict: pass}
    - {given: {<<: *house, building.floor_area: 301 m2}, expect: {verdict: manual}}
    - {given: {<<: *house, building.structure: rc, building.floor_area: 100 m2}, expect: {verdict: manual}}
    - {given: {<<: *house, building.route: 1}, expect: {verdict: not-applicable}}
    - {given: {<<: *house, building.height: 16.1 m}, expect: {verdict: manual}}
    - {given: &shed {<<: *house, building.structure: steel, building.storeys: 1, building.floor_area: 200 m2}, expect: {verdict: pass}}
    - {given: {<<: *shed, building.floor_area: 201 m2}, expect: {verdict: manual}}

- id: law/route-for-size
  title: {ja: 建物の規模に応じた構造計算のルート, en: Route of calculation for the building's size}
  cite:
    ja: 法第20条第1項、令第36条の2、令第81条第2項（2025年4月の改正前の条文）
    en: 法第20条第1項、令第36条の2、令第81条第2項 (as worded before April 2025)
  topic: planning
  provenance: secondary
  note:
    ja: >
      高さと階数だけを確かめる。軒の高さと、平19国交告第593号の壁量・スパンなど上部構造の条件は検定しない。
      木造・鉄骨造の高さと木造の階数は2025年4月に改正されたため、超える場合は人が確認する。
    en: >
      Only height and storeys are checked, not the eaves, nor the walls, spans and the like that Notification 593 asks of a superstructure.
      The heights for timber and steel and the storeys for timber changed in April 2025, so beyond them a person decides.
  force: shall
  for: building
  when: building.route in ("1", "2", "3", "limit_strength")
  steps:
    first: building.route == "1"
    h_max: >
      20[m] if first and building.structure in ("rc", "src") else 31[m] if first or building.route == "2" else 60[m]
  require:
    - {check: building.height <= h_max, label: {ja: 高さ, en: height}}
    - {when: 'first and building.structure in ("steel", "masonry")', check: building.storeys <= 3, label: {ja: 地上階数, en: storeys}}
    - when: first and building.structure in ("steel", "timber")
      check: building.height <= 13[m] and building.storeys <= 3
      otherwise: manual
      label: {ja: 高さ 13 m または3階を超えるが、ルート1によることができる建築物である, en: "it may take route 1, though over 13 m or 3 storeys"}
  examples:
    - {given: &rc {building.route: 1, building.structure: rc, building.height: 20 m}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *rc, building.height: 20.1 m}, expect: {verdict: fail}}
    - {given: {building.route: 2, building.height: 32 m}, expect: {limit: 31 m, verdict: fail}}
    - {given: {building.route: limit_strength, building.height: 61 m}, expect: {limit: 60 m, verdict: fail}}
    - {given: &steel {building.route: 1, building.structure: steel, building.height: 13 m, building.storeys: 3}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *steel, building.storeys: 4}, expect: {limit: 3, verdict: fail}}
    - {given: {<<: *steel, building.height: 13.01 m}, expect: {verdict: manual}}
    - {given: {<<: *steel, building.structure: timber, building.storeys: 4}, expect: {verdict: manual}}
    - {given: {building.route: time_history}, expect: {verdict: not-applicable}}
