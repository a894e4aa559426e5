# Screw weight soundings. See docs/spread.md.
- {input: groundwater, for: sounding, unit: m, label: {ja: 地下水位（測点の地表からの深さ）, en: Depth of the water table}}
- {input: elevation, for: sounding, unit: m, label: {ja: 測点の標高, en: Elevation of the sounding's ground level}}
- {input: liquefiable, for: sounding, type: flag, label: {ja: 液状化のおそれの有無, en: Whether the ground may liquefy}}
- input: refusal
  for: sounding
  type: flag
  label: {ja: 貫入不能で終了し、以深も最終の測定値以上に硬いとみなすか, en: Whether it ended in refusal on ground that stays at least as firm}

- {input: top, key: "-", for: reading, unit: m, label: {ja: 上端深度, en: Depth of the top}}
- {input: bottom, key: "-", for: reading, unit: m, label: {ja: 貫入深さ, en: Depth reached}}
- {input: length, key: "-", for: reading, unit: m, label: {ja: 貫入量, en: Penetration}}
- {input: Wsw, key: "-", for: reading, unit: kN, label: {ja: 荷重, en: Load}}
- {input: Nsw, key: "-", for: reading, label: {ja: 1 m 当たりの半回転数, en: Half-turns per metre}}
- {input: self_sinking, key: "-", for: reading, type: flag, label: {ja: 自沈, en: The rod sank without turning}}
- input: soil
  key: "-"
  for: reading
  label: {ja: 推定土質, en: Soil class}
  choices:
    gravel: {ja: 礫, en: gravel}
    sand: {ja: 砂, en: sand}
    silt: {ja: シルト, en: silt}
    clay: {ja: 粘土, en: clay}
    fill: {ja: 盛土, en: fill}
    organic: {ja: 有機質土, en: organic}
    rock: {ja: 岩, en: rock}

- define: core/has-soundings
  title: {ja: SWS試験の測点がある, en: There are soundings}
  for: building
  value: count(soundings) > 0
  examples:
    - {expect: {value: false}}

- define: core/needs-borings
  title: {ja: ボーリングが必要である, en: Borings are needed}
  for: building
  value: not (has_soundings and footings_alone)

- define: core/on-soundings
  title: {ja: 地盤をSWS試験で評価する, en: The footing's ground is known from soundings}
  for: footing
  value: count(soundings) > 0

- define: core/has-boring
  title: {ja: 直接基礎にボーリングが指定されている, en: The footing has a boring}
  for: footing
  value: known(count(layers)) and count(layers) > 0

- define: core/above-datum
  title: {ja: 設計GLから測点の地表までの高さ, en: Height of a sounding's ground level above the datum}
  for: sounding
  value: elevation - datum if given(datum) else 0[m]

- formula: core/base-in
  title: {ja: 測点の地表から基礎底面までの深さ, en: Depth of the base at a sounding}
  of: [point]
  value:
    formula: base_depth + point.above_datum
    scope:
      - check: base_depth + point.above_datum >= 0[m]
        reason: {ja: 基礎底面が測点の地表より高く、その間の地盤が不明, en: "the base is above the sounding's ground level, on unknown fill"}

- define: core/sounding-n
  title: {ja: 砂質土の換算N値（稲田式）, en: N of sandy soil from a sounding (Inada)}
  cite: {ja: 稲田式（調査会社の解説 skdoshitsu.jp/sweden.html による）, en: "Inada's formula, as skdoshitsu.jp/sweden.html gives it"}
  provenance: secondary
  note: {ja: Nsw は 150 を上限とする。, en: Nsw is capped at 150.}
  for: reading
  value: 2 * Wsw / 1[kN] + 0.067 * min(Nsw, 150)
  examples:  # by hand: 2 + 0.067 × 40
    - {project: &turned {soundings: [{id: A, readings: [{depth: 0.25 m, load: 1 kN, half_turns: 10}]}]}, expect: {value: 4.68}}
    - {project: &hard {soundings: [{id: A, readings: [{depth: 0.25 m, load: 1 kN, half_turns: 50}]}]}, expect: {value: 12.05}}

- define: core/sounding-cu
  title: {ja: 粘性土の粘着力（稲田式の qu の 1/2）, en: "Cohesion of clay from a sounding, half of Inada's qu"}
  cite: {ja: 稲田式の慣用の形, en: The usual form of Inada's formula}
  provenance: unverified
  for: reading
  value: {formula: "(45 * Wsw + 0.75 * min(Nsw, 150)) / 2", fitted: {Wsw: kN}, unit: kN/m2}
  examples:  # by hand: (45 + 0.75 × 40) / 2
    - {project: *turned, expect: {value: 37.5 kN/m2}}
    - {project: *hard, expect: {value: 78.75 kN/m2}}
