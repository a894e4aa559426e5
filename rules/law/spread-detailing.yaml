# Part 1 of Notification 1347, and the Order's cover and concrete, for footings.
- input: building.type_exception
  for: building
  default: none
  label: {ja: 基礎形式の規定の適用除外, en: Exception from the choice of foundation type}
  choices:
    none: {ja: なし, en: none}
    minor: {ja: 木造の茶室・あずまや、10 m2 以内の物置、門・塀, en: "a timber tea house, arbour or shed of up to 10 m2, a gate or a fence"}
    no_sills: {ja: 令第42条第1項ただし書による土台のない木造, en: "timber with no sills, under article 42(1)"}
- {input: site.frost_depth, for: building, unit: m, min: 0 m, max: 5 m, label: {ja: 凍結深度（なければ 0 m）, en: "Frost depth, 0 m if there is none"}}
- input: firm_base
  for: footing
  type: flag
  default: false
  label: {ja: 底部が雨水などの影響を受けない密実で良好な地盤に達しているか, en: Whether the base is on dense good ground that rain does not affect}

- define: law/long-term-ground-stress
  title: {ja: 地盤の長期許容応力度, en: Long-term allowable ground stress}
  clauses: [law.foundation-type-by-bearing]
  provenance: secondary
  for: footing
  value: min(c.ground_stress for c in cases if c.term == "long")

- id: law/foundation-type
  clauses: [law.foundation-type-by-bearing, law.foundation-type-exceptions]
  title: {ja: 地盤の許容応力度に応じた基礎形式, en: Type of foundation for the ground's allowable stress}
  provenance: secondary
  force: shall
  for: footing
  when: prescriptive and not minor and not no_sills
  steps:
    qa: long_term_ground_stress
    minor: building.type_exception == "minor" and given_or(building.storeys, 1) == 1
    no_sills: building.type_exception == "no_sills" and building.structure == "timber" and qa >= 70[kN/m2]
  require:
    - {when: footing_kind == "mat", check: "qa >= 20[kN/m2]"}
    - {when: footing_kind == "strip", check: "qa >= 30[kN/m2]"}
    - check: footing_kind != "isolated"
      label: {ja: 独立基礎には building.foundation_calculation の構造計算が必要, en: an isolated footing needs the building.foundation_calculation}
  examples:
    - {given: &plain {building.route: none, level: permanent, footing_kind: mat, ground_kind: clay}, expect: {qa: 20 kN/m2, verdict: pass}}
    - {given: {<<: *plain, footing_kind: strip}, expect: {verdict: fail}}
    - {given: {<<: *plain, improved_test: 57 kN/m2}, expect: {verdict: fail}}
    - {given: &pad {<<: *plain, footing_kind: isolated, ground_kind: stiff_loam}, expect: {verdict: fail}}
    - {given: {<<: *pad, building.type_exception: no_sills, building.structure: timber}, expect: {verdict: not-applicable}}
    - {given: {<<: *pad, building.type_exception: no_sills, building.structure: rc}, expect: {verdict: fail}}
    - {given: {<<: *pad, building.type_exception: minor}, expect: {verdict: not-applicable}}
    - {given: {<<: *pad, building.type_exception: minor, building.storeys: 2}, expect: {verdict: fail}}
    - {given: {<<: *plain, footing_kind: strip, improved_test: 90 kN/m2}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *pad, building.type_exception: no_sills, building.structure: timber, improved_test: 210 kN/m2}, expect: {verdict: not-applicable}}

- define: law/prescribed-footing
  title: {ja: 仕様規定によるべた基礎・布基礎である, en: A mat or strip under the prescriptive rules}
  cite: 平12建告第1347号 第1第3項・第4項
  provenance: secondary
  for: footing
  value: prescriptive and footing_kind != "isolated"

- id: law/stem-dimensions
  clauses: [law.stem-dimensions]
  provenance: secondary
  force: shall
  for: footing
  when: prescribed_footing
  require: ["stem.height >= 300[mm]", "stem.thickness >= 120[mm]"]
  examples:
    - {given: &stem {<<: *plain, stem.height: 300 mm, stem.thickness: 120 mm}, expect: {verdict: pass}}
    - {given: {<<: *stem, stem.height: 290 mm}, expect: {verdict: fail}}
    - {given: {<<: *stem, stem.thickness: 110 mm}, expect: {verdict: fail}}
    - {given: {<<: *plain, building.foundation_calculation: true}, expect: {verdict: not-applicable}}

- id: law/base-thickness
  clauses: [law.base-thickness]
  provenance: secondary
  force: shall
  for: footing
  when: prescribed_footing
  require: thickness >= (120[mm] if footing_kind == "mat" else 150[mm])
  examples:
    - {given: {<<: *plain, thickness: 120 mm}, expect: {verdict: pass}}
    - {given: &strip {<<: *plain, footing_kind: strip, thickness: 140 mm}, expect: {limit: 150 mm, verdict: fail}}

- id: law/footing-embedment
  clauses: [law.shallow-embedment]
  provenance: secondary
  force: shall
  for: footing
  when: prescribed_footing and not firm_base
  require:
    - embedment >= (120[mm] if footing_kind == "mat" else 240[mm])
    - check: embedment > site.frost_depth
      otherwise: manual
      label: {ja: 凍結深度より浅いが、凍上を防ぐ有効な措置がある, en: the base is above the frost depth but is protected from heave}
  examples:
    - {given: &mild {<<: *plain, base_depth: 120 mm, site.frost_depth: 0 m}, expect: {verdict: pass}}
    - {given: {<<: *mild, footing_kind: strip}, expect: {limit: 240 mm, verdict: fail}}
    - {given: {<<: *mild, site.frost_depth: 0.6 m}, expect: {verdict: manual}}

- id: law/stem-bars
  title: {ja: 立上り部分の配筋, en: Bars of a stem}
  clauses: [law.stem-bars, law.no-plain-concrete]
  provenance: secondary
  note: {ja: 無筋の基礎は認めない（2025年4月の改正）。緊結と換気口の補強は law/footing-construction で確認する。, en: "Plain concrete is not accepted, as from April 2025. Ties and bars around vents are part of law/footing-construction."}
  force: shall
  for: footing
  when: prescribed_footing
  require:
    - {check: "bar[stem.top_bars.size].deformed and bar[stem.bottom_bars.size].deformed", label: {ja: 主筋は異形鉄筋, en: deformed main bars}}
    - min(bar[stem.top_bars.size].size, bar[stem.bottom_bars.size].size) >= 12[mm]
    - bar[stem.vertical_bars.size].size >= 9[mm]
    - stem.vertical_bars.spacing <= 300[mm]
  examples:
    - {given: &barred {<<: *plain, stem.top_bars: 1-D13, stem.bottom_bars: 1-D13, stem.vertical_bars: R9@300}, expect: {verdict: pass}}
    - {given: {<<: *barred, stem.bottom_bars: 2-D10}, expect: {verdict: fail}}
    - {given: {<<: *barred, stem.top_bars: 1-R13}, expect: {verdict: fail}}
    - {given: {<<: *barred, stem.vertical_bars: D13@310}, expect: {verdict: fail}}

- id: law/mat-bars
  title: {ja: べた基礎の底盤の配筋, en: Bars of a mat's slab}
  clauses: [law.mat-bars, law.no-plain-concrete]
  provenance: secondary
  force: shall
  for: footing
  when: prescriptive and footing_kind == "mat"
  require:
    - min(bar[bars_x.size].size, bar[bars_y.size].size) >= 9[mm]
    - max(bars_x.spacing, bars_y.spacing) <= 300[mm]
  examples:
    - {given: {<<: *plain, bars_x: R9@300, bars_y: D10@300}, expect: {verdict: pass}}
    - {given: {<<: *plain, bars_x: D10@300, bars_y: D13@350}, expect: {limit: 300 mm, verdict: fail}}

- table: law/least-strip-width
  title: {ja: 布基礎の底盤の最小幅, en: Least width of a strip}
  clauses: [law.strip-width]
  provenance: secondary
  keys: [qa]
  numeric: {unit: kN/m2, between: below, hold: [high]}
  columns: {light_one: mm, light_two: mm, other: mm}
  rows:
    30: [300, 450, 600]
    50: [240, 360, 450]
    70: [180, 240, 300]
  examples:
    - {at: [49 kN/m2], expect: {light_one: 30 cm, light_two: 45 cm, other: 60 cm}}
    - {at: [50 kN/m2], expect: {light_one: 24 cm, light_two: 36 cm, other: 45 cm}}
    - {at: [100 kN/m2], expect: {light_one: 18 cm, light_two: 24 cm, other: 30 cm}}

- id: law/strip-width
  clauses: [law.strip-width]
  provenance: secondary
  force: shall
  for: footing
  when: prescriptive and footing_kind == "strip"
  steps:
    qa: long_term_ground_stress
    B_min: >
      least_strip_width[qa].other if building.structure not in ("timber", "steel") or building.storeys > 2
      else least_strip_width[qa].light_two if building.storeys == 2 else least_strip_width[qa].light_one
  require: footing_plan.B >= B_min
  examples:
    - given: &narrow {<<: *strip, ground_kind: loam, building.structure: timber, building.storeys: 2, length_x: 9 m, length_y: 360 mm}
      expect: {B_min: 360 mm, verdict: pass}
    - {given: {<<: *narrow, improved_test: 147 kN/m2}, expect: {B_min: 450 mm, verdict: fail}}
    - {given: {<<: *narrow, building.structure: rc, ground_kind: rock}, expect: {B_min: 300 mm}}
    - {given: {<<: *narrow, ground_kind: clay}, expect: {verdict: out-of-scope}}

- id: law/strip-bars
  clauses: [law.strip-base-bars]
  provenance: secondary
  force: shall
  for: footing
  when: prescriptive and footing_kind == "strip" and footing_plan.B > 240[mm]
  require:
    - (bar[bars_y.size].size if length_x >= length_y else bar[bars_x.size].size) >= 9[mm]
    - (bars_y.spacing if length_x >= length_y else bars_x.spacing) <= 300[mm]
    - bar[edge_bars.size].size >= 9[mm]
    - edge_bars.count >= 2
  examples:
    - {given: &based {<<: *narrow, length_y: 241 mm, bars_y: R9@300, edge_bars: 2-R9}, expect: {verdict: pass}}
    - {given: {<<: *based, bars_y: D10@350}, expect: {limit: 300 mm, verdict: fail}}
    - {given: {<<: *based, edge_bars: 1-D13}, expect: {verdict: fail}}
    - {given: {<<: *narrow, length_y: 240 mm}, expect: {verdict: not-applicable}}

- id: law/footing-cover
  title: {ja: 直接基礎のかぶり厚さ, en: Cover in a footing}
  clauses: [law.cover-foundation, law.cover-other]
  provenance: secondary
  note:
    ja: べた基礎の立上りは、慣例により土に接する壁として 40 mm とする。底盤上面が 60 mm 未満なら、床とみなせるかを設計者が判断する。
    en: A mat's stem takes 40 mm as a wall against soil, as is customary. Where the slab's top has under 60 mm, a person judges whether it counts as a floor.
  force: shall
  for: footing
  steps:
    top_cover: thickness - cover - 2 * slab_section.db
  require:
    - {check: "cover >= 60[mm]", label: {ja: 底盤, en: slab}}
    - {when: given(stem.thickness) or given(stem.height), check: "stem.cover >= 40[mm]", label: {ja: 立上り部分, en: stem}}
    - when: given(stem.vertical_bars.size) and given(stem.top_bars.size)
      check: stem.thickness - stem.cover - bar[stem.vertical_bars.size].size - bar[stem.top_bars.size].size >= 40[mm]
      label: {ja: 立上り部分の反対側, en: far face of the stem}
    - {check: "top_cover >= (20[mm] if footing_kind == 'mat' else 60[mm])", label: {ja: 底盤の上面, en: top of the slab}}
    - check: top_cover >= 60[mm]
      otherwise: manual
      label: {ja: 底盤の上面は土に接しない床とみなせる, en: the top of the slab counts as a floor that touches no soil}
  examples:  # by hand: 150 - 60 - 26
    - {given: &covered {<<: *stem, thickness: 150 mm, cover: 60 mm, stem.cover: 40 mm, bars_x: D13@200}, expect: {top_cover: 64 mm, verdict: pass}}
    - {given: {<<: *covered, cover: 50 mm}, expect: {verdict: fail}}
    - {given: {<<: *covered, stem.cover: 30 mm}, expect: {verdict: fail}}
    # 120 - 60 - 10 - 13
    - {given: {<<: *covered, stem.cover: 60 mm, stem.vertical_bars: D10@200, stem.top_bars: 1-D13}, expect: {demand: 37 mm, limit: 40 mm, verdict: fail}}
    - {given: {<<: *covered, thickness: 120 mm}, expect: {verdict: manual}}
    - {given: {<<: *covered, thickness: 105 mm}, expect: {limit: 20 mm, verdict: fail}}
    - {given: {<<: *covered, footing_kind: strip, thickness: 145 mm}, expect: {limit: 60 mm, verdict: fail}}

- id: law/footing-concrete
  title: {ja: 直接基礎のコンクリートの強度, en: Strength of a footing's concrete}
  clauses: [law.concrete-min-strength]
  provenance: secondary
  force: shall
  for: footing
  require: concrete.Fc >= 12[N/mm2]
  examples:
    - {given: {concrete: Fc12}, expect: {verdict: pass}}
    - {given: {concrete: Fc10}, expect: {verdict: fail}}

- id: law/footing-construction
  title: {ja: べた基礎・布基礎の一体性と補強, en: Continuity and local bars of mats and strips}
  clauses: [law.shallow-monolithic, law.stem-bars, law.no-plain-concrete]
  provenance: secondary
  force: shall
  for: building
  member: footing
  about: [footing]
  when: has_footings and any(f.prescribed_footing for f in footings)
  ask:
    ja: >-
      基礎は一体の鉄筋コンクリート造で、土台・組積造の壁・ブロック造の耐力壁の下に立上りが連続していますか。
      また、主筋は補強筋と緊結され、換気口や人通口の周囲は径 9 mm 以上の鉄筋で補強されていますか。
    en: >-
      Is the foundation of monolithic reinforced concrete, with a continuous stem under sills and masonry or block walls? Are the main
      bars tied to the others, and are vents and other openings reinforced with bars of at least 9 mm?
  examples:
    - {given: {building.route: none, footing_kind: mat}, expect: {verdict: manual}}
    - {project: {footings: []}, given: {building.route: 1}, expect: {verdict: not-applicable}}
