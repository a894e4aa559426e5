- parameter: aij2017/head-zone
  title: {ja: 杭頭部とみなす範囲（杭径の倍数）, en: "Depth of the head zone, in pile diameters"}
  cite: 5.4.1 構造規定
  provenance: secondary
  value: 5
  adjust: higher

- define: aij2017/near-head
  title: {ja: 区間の一部が杭頭部にある, en: Part of the segment lies in the head zone}
  cite: 5.4.1 構造規定
  provenance: secondary
  note: {ja: 径が変わる杭は、最も大きい径で範囲を決める（安全側）。, en: "Where the diameter changes, the largest sets the zone, on the safe side."}
  for: segment
  value: count(above) == 0 or below_head < head_zone * max(each.diameter for each in pile_type.segments)

- id: aij2017/cast-in-place-main-bar-ratio
  title: {ja: 場所打ち杭の主筋比, en: Main bar ratio of a cast-in-place pile}
  clauses: [aij2017.cip-main-bar-ratio]
  provenance: secondary
  note: {ja: 主筋比は全断面積に対する値とする（b·d による値より安全側）。, en: "The ratio is taken on the gross area, which is safer than on b·d."}
  force: shall
  for: segment
  when: is_rc
  steps:
    D: diameter
    Ag: main_bar_area
    pg: {formula: Ag / (pi * D**2 / 4), unit: "%"}
    pg_min: 0.6[%] if near_head else 0.4[%]
  require: pg >= pg_min
  examples:  # by hand: 10 × 506.7 / 785398 = 0.645%; 9 bars 0.581%; 7 bars 0.452%; 6 bars 0.387%
    - {given: &pile {method: earth_drill, diameter: 1 m, main_bars: 10-D25}, expect: {pg: 0.6452%, ratio: 0.930, verdict: pass}}
    - {given: {<<: *pile, main_bars: 9-D25}, expect: {verdict: fail}}
    - {given: {<<: *pile, main_bars: 7-D25, segments: [{length: 5 m}, {}]}, member: P/2, expect: {limit: 0.4%, verdict: pass}}
    - {given: {<<: *pile, main_bars: 7-D25, segments: [{length: 4.9 m}, {}]}, member: P/2, expect: {verdict: fail}}
    - {given: {<<: *pile, main_bars: 6-D25, segments: [{length: 5 m}, {}]}, member: P/2, expect: {verdict: fail}}
    - {given: {<<: *pile, enlarged_head.diameter: 1.2 m, enlarged_head.length: 6 m}, expect: {pg: 0.4480%, verdict: fail}}
    - {given: {<<: *pile, method: driven}, expect: {verdict: not-applicable}}

- id: aij2017/cast-in-place-hoop-spacing
  title: {ja: 場所打ち杭の帯筋間隔, en: Hoop spacing of a cast-in-place pile}
  clauses: [aij2017.cip-hoop-spacing-head, aij2017.cip-hoop-spacing-shaft]
  provenance: secondary
  note:
    ja: 杭頭部の 150 mm は「原則として」なので推奨とし、300 mm は全長にわたる上限とする。
    en: The 150 mm near the head is 'in principle', so a should; 300 mm bounds the whole pile.
  force: shall
  for: segment
  when: is_rc
  steps:
    x: hoops.spacing
  require:
    - {when: near_head, check: "x <= 150[mm]", force: should, label: {ja: 杭頭から杭径の5倍まで, en: within five diameters of the head}}
    - x <= 300[mm]
  examples:
    - {given: {<<: *pile, hoops: D13@150}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *pile, hoops: D13@151}, expect: {limit: 150 mm, verdict: advisory}}
    - {given: {<<: *pile, hoops: D13@301}, expect: {limit: 300 mm, verdict: fail}}
    - {given: {<<: *pile, hoops: D13@300, segments: [{length: 5 m}, {}]}, member: P/2, expect: {verdict: pass}}

- id: aij2017/cast-in-place-hoop-ratio
  title: {ja: 場所打ち杭の杭頭部のせん断補強筋比, en: Hoop ratio near the head of a cast-in-place pile}
  clauses: [aij2017.cip-hoop-ratio-head]
  provenance: secondary
  force: should
  for: segment
  when: is_rc and near_head
  steps:
    D: diameter
    b: pi * D / 4
    aw: 2 * bar[hoops.size].area
    x: hoops.spacing
    pw: {formula: aw / (b * x), unit: "%"}
  require: pw >= 0.1[%]
  examples:  # by hand: 2 × 71.3 / (785.4 × 180) = 0.1009%
    - {given: {<<: *pile, hoops: D10@180}, expect: {pw: 0.1009%, verdict: pass}}
    - {given: {<<: *pile, hoops: D10@185}, expect: {verdict: advisory}}
    - {given: {<<: *pile, hoops: D10@300, segments: [{length: 5 m}, {}]}, member: P/2, expect: {verdict: not-applicable}}

- id: aij2017/cast-in-place-hoop-size
  title: {ja: 場所打ち杭の帯筋の径, en: Hoop size of a cast-in-place pile}
  clauses: [aij2017.cip-hoop-size]
  provenance: secondary
  force: shall
  for: segment
  when: is_rc
  require:
    - bar[hoops.size].size >= 10[mm]
    - {check: "bar[hoops.size].deformed", label: {ja: 異形鉄筋であること, en: deformed bars}}
  examples:
    - {given: {<<: *pile, hoops: D10@150}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *pile, hoops: φ13@150}, expect: {verdict: fail}}

- id: aij2017/cast-in-place-lap-length
  title: {ja: 場所打ち杭の主筋の重ね継手長さ, en: Lap length of a cast-in-place pile's main bars}
  clauses: [aij2017.cip-lap-length]
  provenance: secondary
  force: shall
  for: segment
  when: is_rc and splice == "lap"
  steps:
    L_min: 40 * bar[main_bars.size].size
  require: lap_length >= L_min
  examples:
    - {given: {<<: *pile, lap_length: 1 m}, expect: {L_min: 1000 mm, verdict: pass}}
    - {given: {<<: *pile, lap_length: 990 mm}, expect: {verdict: fail}}
    - {given: {<<: *pile, splice: mechanical}, expect: {verdict: not-applicable}}

- id: aij2017/cast-in-place-bundles
  title: {ja: 場所打ち杭の束ね筋の本数, en: Bars in a bundle in a cast-in-place pile}
  clauses: [aij2017.cip-bundles]
  provenance: secondary
  force: shall
  for: segment
  when: is_rc
  require: bundle <= 2
  examples:
    - {given: {<<: *pile, bundle: 2}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *pile, bundle: 3}, expect: {verdict: fail}}

- id: aij2017/cast-in-place-single-layer
  title: {ja: 場所打ち杭の主筋の段数, en: Layers of main bars in a cast-in-place pile}
  clauses: [aij2017.cip-single-layer]
  provenance: secondary
  force: shall
  for: segment
  when: is_rc
  require: bar_layers <= 1
  examples:
    - {given: {<<: *pile, bar_layers: 1}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *pile, bar_layers: 2}, expect: {verdict: fail}}

- id: aij2017/cast-in-place-concrete
  title: {ja: 場所打ち杭のコンクリート, en: Concrete of a cast-in-place pile}
  clauses: [aij2017.cip-concrete]
  provenance: secondary
  force: shall
  for: pile_type
  when: cast_in_place
  steps:
    Fc: concrete_range.least if concrete_range.least < 21[N/mm2] else concrete_range.greatest
  scope:
    - check: 21[N/mm2] <= Fc <= 40[N/mm2]
      reason: {ja: 指針の対象は Fc21〜Fc40, en: the guideline covers Fc21 to Fc40}
    - check: concrete_kind[concrete_weight].normal_weight
      reason: {ja: 指針の対象は普通コンクリート, en: the guideline covers normal-weight concrete}
  require: 21[N/mm2] <= Fc <= 40[N/mm2]
  examples:
    - {given: {method: reverse, concrete: Fc21}, expect: {verdict: pass}}
    - {given: {method: reverse, concrete: Fc40}, expect: {ratio: 1, verdict: pass}}
    - {given: {method: reverse, concrete: Fc42}, expect: {verdict: out-of-scope}}
    - {given: {method: reverse, concrete: Fc18}, expect: {verdict: out-of-scope}}
    - {given: {method: reverse, concrete: Fc21, segments: [{length: 5 m, concrete: Fc45}, {}]}, expect: {verdict: out-of-scope}}
    - {given: {method: reverse, concrete: Fc24, concrete_weight: lightweight}, expect: {verdict: out-of-scope}}

- id: aij2017/cast-in-place-bar-grades
  title: {ja: 場所打ち杭の鉄筋の種別, en: Bar grades of a cast-in-place pile}
  clauses: [aij2017.cip-bar-grades]
  provenance: secondary
  force: shall
  for: segment
  when: is_rc
  steps:
    listed: >
      main_grade in ("SD295", "SD295A", "SD295B", "SD345", "SD390", "SD490") and
      (high_strength_hoops or hoop_grade in ("SD295", "SD295A", "SD295B", "SD345", "SD390", "SD490"))
  scope:
    - check: listed
      reason: {ja: 指針の対象は SD295〜SD490 と高強度せん断補強筋, en: the guideline covers SD295 to SD490 and high-strength shear bars}
  require: listed
  examples:
    - {given: {<<: *pile, main_grade: SD490, hoop_grade: SD295A}, expect: {verdict: pass}}
    - {given: {<<: *pile, main_grade: SD345, hoop_grade: SR235}, expect: {verdict: out-of-scope}}

- id: aij2017/cast-in-place-quality-factor
  title: {ja: 場所打ち杭の品質管理係数 ξ, en: Quality factor ξ of a cast-in-place pile}
  clauses: [aij2017.cip-quality-factor]
  provenance: secondary
  force: shall
  for: pile_type
  when: cast_in_place
  steps:
    xi_max: 1.0 if high_quality_control else 0.75
  require: quality_factor <= xi_max
  examples:
    - {given: {method: reverse, quality_factor: 0.75}, expect: {verdict: pass}}
    - {given: {method: reverse, quality_factor: 0.76}, expect: {verdict: fail}}
    - {given: {method: reverse, quality_factor: 1, high_quality_control: true}, expect: {ratio: 1, verdict: pass}}
