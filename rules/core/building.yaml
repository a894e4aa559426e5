- input: foundation
  for: building
  label: {ja: 基礎形式, en: Kind of foundation}
  choices:
    piles: {ja: 杭基礎, en: piles}
    spread: {ja: 直接基礎, en: spread}
    mixed: {ja: 併用基礎, en: mixed}

- define: core/foundation-as-listed
  title: {ja: 部材の一覧から分かる基礎形式, en: Kind of foundation that the listed members show}
  for: building
  supplies: foundation
  when: count(pile_types) + count(footings) > 0
  value: '"piles" if count(footings) == 0 else "spread" if count(pile_types) == 0 else "mixed"'

- define: core/has-piles
  title: {ja: 杭がある, en: The foundation has piles}
  for: building
  value: count(pile_types) > 0 or foundation != "spread"

- define: core/has-footings
  title: {ja: 直接基礎がある, en: The foundation has spread footings}
  for: building
  value: count(footings) > 0 or foundation != "piles"

- {input: datum, for: building, unit: m, label: {ja: 設計GLの標高, en: Elevation that pile depths run from}}

- input: building.structure
  for: building
  label: {ja: 構造種別, en: Kind of structure}
  choices:
    rc: {ja: 鉄筋コンクリート造, en: reinforced concrete}
    src: {ja: 鉄骨鉄筋コンクリート造, en: steel reinforced concrete}
    steel: {ja: 鉄骨造, en: steel}
    timber: {ja: 木造, en: timber}
    masonry: {ja: 組積造, en: masonry}
- {input: building.storeys, for: building, type: count, min: 1, label: {ja: 地上階数, en: Storeys above ground}}
- {input: building.height, for: building, unit: m, above: 0 m, label: {ja: 建物の高さ, en: Height}}
- {input: building.floor_area, for: building, unit: m2, above: 0 m2, label: {ja: 延べ面積, en: Total floor area}}
- {input: building.zone_factor, for: building, symbol: Z, above: 0, max: 2, label: {ja: 地震地域係数, en: Seismic zone factor}}
- {input: building.weight, for: building, unit: kN, above: 0 kN, label: {ja: 地上部の地震用重量, en: Seismic weight above ground}}
- input: building.underground_weight
  for: building
  unit: kN
  min: 0 kN
  label: {ja: 地下部分（基礎を含む）の地震用重量, en: "Seismic weight below ground, with the foundation"}

- input: limits.head_displacement
  for: building_level
  unit: mm
  above: 0 mm
  label: {ja: 杭頭水平変位の限界値, en: Limit on pile-head displacement}

- input: building.mat
  for: building
  label: {ja: 耐圧版・マットスラブの有無, en: Whether there is a mat}
  choices:
    none: {ja: なし, en: none}
    with_beams: {ja: 基礎梁のある耐圧版, en: a mat between foundation beams}
    beamless: {ja: 基礎梁のないマットスラブ, en: a mat with no beams}

- define: core/has-mat
  title: {ja: 耐圧版またはマットスラブがある, en: The foundation has a mat}
  for: building
  note: {ja: 直接基礎の底版は footings で扱う。, en: The slab of a spread foundation is one of the footings.}
  value: count(mats) > 0 or (has_piles and building.mat != "none")
  examples:
    - {project: {mats: []}, given: {building.mat: none}, expect: {value: false}}
    - {project: {mats: []}, given: {building.mat: with_beams}, expect: {value: true}}

- define: core/has-beams
  title: {ja: 基礎梁がある, en: The foundation has beams}
  for: building
  value: >
    count(beams) > 0 or not (stems_for_beams or (given(building.mat) and building.mat == "beamless")
    or (not has_piles and not building.foundation_beams))
  examples:
    - {project: {pile_types: [], piles: [], beams: []}, given: {building.foundation_beams: false}, expect: {value: false}}
    - {project: {beams: []}, given: {building.foundation_beams: false}, expect: {value: true}}

- input: building.foundation_beams
  for: building
  type: flag
  default: true
  label: {ja: 直接基礎に基礎梁があるか, en: Whether spread footings are joined by foundation beams}
