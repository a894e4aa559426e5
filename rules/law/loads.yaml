- {input: site.heavy_snow, for: building, type: flag, label: {ja: 多雪区域か, en: Whether the site is in a designated heavy-snow area}}
- {input: site.very_soft_area, for: building, type: flag, label: {ja: 地盤が著しく軟弱な区域に指定されているか, en: Whether the site is in an area designated as very soft ground}}
- {input: site.ground_class, for: building, choices: ["1", "2", "3"], label: {ja: 地盤種別（第1種〜第3種）, en: "Class of ground for Rt, 1 to 3"}}
- {input: snow_factor, for: building_case, min: 0, label: {ja: この荷重ケースに含まれる積雪荷重 S の係数, en: Factor on the snow load S that the case includes}}
- input: building.light_height_ratio
  for: building
  min: 0
  max: 1
  fallback: 1 if building.structure in ("steel", "timber") else 0
  label: {ja: 木造・鉄骨造の階の高さの合計の、建物の高さに対する比 α, en: Share α of the height that is of timber or steel}
- input: building.underground_depth
  for: building
  unit: m
  min: 0 m
  default: 0 m
  label: {ja: 地下部分の水平震度を求める深さ H, en: Depth H at which the seismic coefficient below ground is taken}
- {input: building.assembly_floors, for: building, type: flag, label: {ja: 劇場・集会場などの客席や集会室があるか, en: Whether any floor is a theatre's seating or an assembly room}}
- {input: live_load_factor, for: support, above: 0, max: 1, label: {ja: 支点反力に用いた積載荷重の低減率, en: Factor by which the live load in the reactions was reduced}}
- {input: floors_carried, for: support, type: count, min: 1, label: {ja: 支える床の数, en: Floors that the support carries}}

- define: law/loads-are-static
  title: {ja: 令第82条の荷重の組合せと令第88条の地震力による, en: The loads are those of articles 82 and 88}
  cite: 令第81条、平12建告第1347号 第2
  provenance: secondary
  for: building
  value: building.foundation_calculation or building.route in ("1", "2", "3")

- define: law/is-earthquake
  title: {ja: 短期の地震時の荷重ケースである, en: The load case is a short-term earthquake}
  cite: 令第82条第2号
  provenance: primary
  for: building_case
  value: term == "short" and is_seismic_case

- define: law/shakes
  title: {ja: 地震時の荷重ケースが作用する方向, en: Axes along which an earthquake case acts}
  cite: 令第82条第2号
  provenance: primary
  note:
    ja: 支点の水平力があればその向き、なければ direction による。どちらもないケースは両方向の包絡とみなす。
    en: The supports' shears tell, or else the direction. A case with neither is taken as the envelope of both.
  for: building_case
  steps:
    enveloped: not head_moment_axis.is_known
    along_x: is_earthquake and (enveloped or abs(head_moment_axis.ux) > 0.75)
    along_y: is_earthquake and (enveloped or abs(head_moment_axis.uy) > 0.75)
  examples:
    - {project: {reactions: {rows: [{support: S, case: C, Qx: 80 kN, Qy: 60 kN}]}}, given: {level: level1}, expect: {along_x: true, along_y: false}}
    - {project: {reactions: {rows: [{support: S, case: C, Qx: 60 kN, Qy: -80 kN}]}}, given: {level: level1}, expect: {along_x: false, along_y: true}}

- id: law/load-combinations
  clauses: [law.load-combinations]
  provenance: primary
  note:
    ja: 必要な荷重ケースがそろっているかを確かめる。各ケースの中身は law/general-duties で確認する。
    en: It checks that the load cases are there. What went into each is part of law/general-duties.
  force: shall
  for: building
  when: loads_are_static
  scope:
    - check: any(c.shakes.along_x for c in cases) and any(c.shakes.along_y for c in cases)
      reason: {ja: X・Y両方向のレベル1地震の荷重ケースが必要, en: level 1 earthquake cases are needed along both x and y}
  steps:
    has_snow: any(c.term == "short" and given(c.load_kind) and c.load_kind == "snow" and given_or(c.snow_factor, 1) >= 1 for c in cases)
    has_wind: >
      any(c.term == "short" and given(c.load_kind) and c.load_kind == "wind" and given_or(c.snow_factor, 0) == 0 for c in cases)
    has_wind_on_snow: >
      any(c.term == "short" and given(c.load_kind) and c.load_kind == "wind" and given_or(c.snow_factor, 0) >= 0.35 for c in cases)
  require:
    - {check: any(c.term == "long" for c in cases), label: {ja: 長期 G + P, en: long-term G + P}}
    - when: site.heavy_snow
      check: max(c.snow_factor for c in cases if c.term == "long") >= 0.7
      label: {ja: 多雪区域の長期 G + P + 0.7S, en: long-term G + P + 0.7S in a heavy-snow area}
    - when: site.heavy_snow
      check: min(c.snow_factor for c in cases if c.is_earthquake) >= 0.35
      label: {ja: 多雪区域の地震時 G + P + 0.35S + K, en: G + P + 0.35S + K in a heavy-snow area}
    - check: has_snow and has_wind and (has_wind_on_snow or not site.heavy_snow)
      otherwise: manual
      label: {ja: 荷重ケースにない積雪時・暴風時の組合せは、基礎の設計を支配しない, en: the snow and wind combinations that have no load case do not govern the foundation}
    - when: site.heavy_snow
      check: any(c.term == "long" and c.snow_factor == 0 for c in cases)
      otherwise: manual
      label: {ja: 積雪のない長期 G + P は、基礎の設計を支配しない, en: long-term G + P with no snow does not govern the foundation}
  examples:
    - project:
        load_cases: [&L {id: L, level: permanent}, &K {id: K, level: level1}, {id: W, level: level1, kind: wind}, {id: S, level: level1, kind: snow}]
      given: &mild {building.route: 1, site.heavy_snow: false}
      expect: {verdict: pass}
    - {project: {load_cases: [*L, *K]}, given: *mild, expect: {verdict: manual}}
    - {project: {load_cases: [*L, {<<: *K, direction: x}]}, given: *mild, expect: {verdict: out-of-scope}}
    - {project: {load_cases: [*L, *K], reactions: {rows: [{support: S, case: K, Qx: 100 kN}]}}, given: *mild, expect: {verdict: out-of-scope}}
    - project: {load_cases: [{<<: *L, snow_factor: 0.7}, {<<: *K, snow_factor: 0.3}]}
      given: {<<: *mild, site.heavy_snow: true}
      expect: {verdict: fail}
    - {given: {building.route: none}, expect: {verdict: not-applicable}}
    # A heavy-snow area owes both long-term cases, and wind with and without snow.
    - project:
        load_cases:
          - &G {<<: *L, snow_factor: 0}
          - &GS {id: LS, level: permanent, snow_factor: 0.7}
          - &KS {<<: *K, snow_factor: 0.35}
          - &W {id: W, level: level1, kind: wind}
          - &WS {id: WS, level: level1, kind: wind, snow_factor: 0.35}
          - &S {id: S, level: level1, kind: snow, snow_factor: 1}
      given: &snowy {<<: *mild, site.heavy_snow: true}
      expect: {ratio: 1, verdict: pass}
    - {project: {load_cases: [*GS, *KS, *W, *WS, *S]}, given: *snowy, expect: {verdict: manual}}
    - {project: {load_cases: [*G, *GS, *KS, *W, {<<: *WS, snow_factor: 0.349}, *S]}, given: *snowy, expect: {has_wind_on_snow: false, verdict: manual}}
    - project: {load_cases: [*G, {<<: *GS, snow_factor: 0.69}, *KS, *WS, {<<: *S, snow_factor: 0.999}]}
      given: *snowy
      expect: {has_snow: false, has_wind: false, limit: 0.7, verdict: fail}
    - {project: {load_cases: [*K, *W]}, given: *mild, expect: {has_snow: false, verdict: fail}}

- table: law/corner-period
  title: {ja: 地盤種別による周期 Tc, en: Period Tc by class of ground}
  cite: 昭55建告第1793号 第2
  provenance: primary
  keys: [class]
  unit: s
  rows: {"1": 0.4, "2": 0.6, "3": 0.8}
  examples:
    - {at: ["1"], expect: 0.4 s}
    - {at: ["2"], expect: 0.6 s}
    - {at: ["3"], expect: 0.8 s}

- {parameter: law/standard-shear, title: {ja: 標準せん断力係数 C0, en: Standard shear coefficient C0}, clauses: [law.seismic-shear], provenance: primary, value: 0.2, adjust: higher}

- id: law/base-shear
  title: {ja: 1階の地震層せん断力, en: Seismic shear in the lowest storey}
  cite: 令第88条第1項・第2項、昭55建告第1793号
  clauses: [law.seismic-shear]
  provenance: primary
  note:
    ja: 1階なので Ai = 1。地盤種別の指定がなければ Rt = 1 とする。レベル1地震のケースのうち最小のせん断力で検定する。
    en: Ai is 1 in the lowest storey, and Rt is 1 unless the class of ground is given. The least shear of the level 1 earthquakes is checked.
  force: shall
  for: building
  when: loads_are_static
  steps:
    has_figures: >
      given(building.weight) and any(c.is_earthquake for c in cases) and all(c.foundation_shear.is_given for c in cases if c.is_earthquake)
    T: building.height * (0.02[s/m] + 0.01[s/m] * building.light_height_ratio)
    Tc: corner_period[site.ground_class]
    Rt: 1 if not given(site.ground_class) or T < Tc else 1 - 0.2 * (T / Tc - 1)**2 if T < 2 * Tc else 1.6 * Tc / T
    C0: max(standard_shear, 0.3) if building.structure == "timber" and site.very_soft_area else standard_shear
    Q_min: building.zone_factor * Rt * C0 * building.weight
    Q1: min(c.superstructure_shear for c in cases if c.is_earthquake)
  require:
    - {when: has_figures, check: Q1 >= Q_min}
    - {when: "given(building.zone_factor) and building.zone_factor < 0.7", check: building.zone_factor >= 0.7}
    - check: has_figures
      otherwise: manual
      label:
        ja: 基礎の設計用地震力は Z·Rt·C0·W 以上である（building.weight と base_shear があれば計算する）
        en: the foundation is designed for Z·Rt·C0·W or more (building.weight and base_shear would have it computed)
  examples:  # by hand: 0.9 × 0.2 × 10000; T = 0.9 s, so 1 - 0.2 × 0.5² and 1.6 × 0.4 / 0.9
    - given: &shaken {building.route: 1, building.structure: rc, building.zone_factor: 0.9, building.weight: 10000 kN, level: level1, base_shear: 1800 kN}
      expect: {Q_min: 1800 kN, verdict: pass}
    - {given: {<<: *shaken, base_shear: 1790 kN}, expect: {verdict: fail}}
    - {given: &tall {<<: *shaken, building.structure: steel, building.height: 30 m, site.ground_class: 2}, expect: {Rt: 0.95}}
    - {given: {<<: *tall, site.ground_class: 1}, expect: {Rt: 0.7111}}
    - {given: {<<: *shaken, building.structure: timber, site.very_soft_area: true}, expect: {Q_min: 2700 kN, verdict: fail}}
    - {given: {<<: *shaken, building.zone_factor: 0.6}, expect: {limit: 0.7, verdict: fail}}
    - {given: {building.route: 1, level: level1}, expect: {verdict: manual}}
    - {given: {<<: *shaken, building.zone_factor: 0.7}, expect: {limit: 1400 kN, verdict: pass}}
    - {given: {<<: *shaken, building.height: 42 m, site.ground_class: 1}, expect: {T: 0.84 s, Rt: 0.7619}}  # 1.6 × 0.4 / 0.84

- id: law/underground-inertia
  clauses: [law.underground-seismic-coefficient]
  provenance: primary
  force: shall
  for: building_level
  when: term == "short" and loads_are_static
  steps:
    added_here: >
      has_piles and not reactions.includes_inertia and all(c.foundation_shear.is_given for c in cases if c.is_earthquake)
      and not any(any(c.has_own_shear for c in p.cases if c.is_earthquake) for p in piles)
    has_figures: given(underground_coefficient) or added_here
    H: min(building.underground_depth, 20[m])
    k_min: 0.1 * (1 - H / 40[m]) * building.zone_factor
  require:
    - {when: has_figures, check: underground_coefficient >= k_min}
    - check: has_figures
      otherwise: manual
      label:
        ja: 入力した応力は、水平震度 0.1(1 − H/40)Z 以上の地下部分の地震力を含む（underground_coefficient があれば計算する）
        en: the given forces include inertia below ground at 0.1(1 − H/40)Z or more (underground_coefficient would have it computed)
  examples:  # by hand: 0.1 × 0.9; × (1 - 20 / 40)
    - {given: *shaken, expect: {k_min: 0.09, verdict: pass}}
    - {given: {<<: *shaken, underground_coefficient: 0.08}, expect: {verdict: fail}}
    - {given: {<<: *shaken, underground_coefficient: 0.045, building.underground_depth: 25 m}, expect: {k_min: 0.045, verdict: pass}}
    - {given: {<<: *shaken, shear: 100 kN}, expect: {verdict: manual}}

- table: law/live-load-floor
  title: {ja: 積載荷重の低減率の下限, en: Least factor on the live load}
  clauses: [law.live-load-reduction]
  provenance: primary
  keys: [floors]
  numeric: {between: exact, hold: [high]}
  rows: {1: 1, 2: 0.95, 3: 0.9, 4: 0.85, 5: 0.8, 6: 0.75, 7: 0.7, 8: 0.65, 9: 0.6}
  examples:
    - {at: [1], expect: 1}
    - {at: [2], expect: 0.95}
    - {at: [3], expect: 0.9}
    - {at: [4], expect: 0.85}
    - {at: [5], expect: 0.8}
    - {at: [6], expect: 0.75}
    - {at: [7], expect: 0.7}
    - {at: [8], expect: 0.65}
    - {at: [9], expect: 0.6}

- id: law/live-load-reduction
  clauses: [law.live-load-reduction]
  provenance: primary
  force: shall
  for: building
  when: count(supports) > 0 and any(given_or(s.live_load_factor, 1) < 1 for s in supports)
  steps:
    excess: max(live_load_floor[s.floors_carried] / s.live_load_factor for s in supports if given(s.live_load_factor))
  require:
    - excess <= 1
    - check: not building.assembly_floors
      otherwise: manual
      label: {ja: 客席・集会室の積載荷重は低減していない, en: the live load of seating and assembly rooms was not reduced}
  examples:  # by hand: 0.8 / 0.75
    - {given: &reduced {live_load_factor: 0.8, floors_carried: 5, building.assembly_floors: false}, expect: {verdict: pass}}
    - {given: {<<: *reduced, live_load_factor: 0.75}, expect: {excess: 1.0667, verdict: fail}}
    - {given: {<<: *reduced, live_load_factor: 0.6, floors_carried: 14}, expect: {verdict: pass}}
    - {given: {<<: *reduced, building.assembly_floors: true}, expect: {verdict: manual}}
    - {given: {live_load_factor: 1}, expect: {verdict: not-applicable}}
