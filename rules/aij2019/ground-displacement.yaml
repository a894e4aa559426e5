- {input: bedrock.depth, for: boring, unit: m, above: 0 m, label: {ja: 工学的基盤の上面の深さ, en: Depth of the engineering bedrock}}
- {input: bedrock.vs, for: boring, unit: m/s, min: 100 m/s, max: 4000 m/s, label: {ja: 工学的基盤のS波速度, en: Shear-wave speed of the bedrock}}
- {input: bedrock.unit_weight, for: boring, unit: kN/m3, min: 10 kN/m3, max: 35 kN/m3, label: {ja: 工学的基盤の単位体積重量, en: Unit weight of the bedrock}}
- {input: ground_period, for: boring_level, unit: s, above: 0 s, label: {ja: 地震時の地盤の卓越周期 Tg, en: Period Tg of the ground in the earthquake}}
- {input: building.period, for: building, unit: s, above: 0 s, label: {ja: 建物の固有周期, en: Natural period of the building}}

- input: surface_soil
  for: boring
  label: {ja: 表層地盤の主な土質, en: Prevailing soil above the bedrock}
  choices:
    sandy: {ja: 砂質土, en: sand}
    cohesive: {ja: 粘性土, en: clay}

- {input: ground_displacement.depths, for: boring_level, type: list, unit: m, label: {ja: 地盤変位を与える深さ（0 から下へ）, en: "Depths of a given ground displacement, from 0 down"}}
- {input: ground_displacement.values, for: boring_level, type: list, unit: mm, label: {ja: 液状化しない場合の地盤変位（最下端で 0）, en: "Ground displacement without liquefaction, ending in 0"}}
- {input: ground_displacement.liquefied, for: boring_level, type: list, unit: mm, label: {ja: 液状化する場合の地盤変位（最下端で 0）, en: "Ground displacement with liquefaction, ending in 0"}}
- input: ground_displacement.method
  for: boring
  label: {ja: 与えた地盤変位の算定法, en: Method behind a given ground displacement}
  choices:
    spectrum: {ja: 応答スペクトル法, en: response spectrum}
    equivalent_linear: {ja: 等価線形解析, en: equivalent-linear analysis}
    nonlinear: {ja: 逐次非線形解析・有効応力解析, en: nonlinear or effective-stress analysis}
    other: {ja: その他, en: other}

- input: analysis.vs_from_n
  for: building
  choices:
    none: {ja: 推定しない, en: none}
    road-bridge: {ja: 道路橋示方書の式, en: road-bridge}
  default: none
  label: {ja: N値から S波速度を推定する相関式, en: Correlation that estimates the shear-wave speed from N}

- input: analysis.period_band
  for: building
  above: 0
  max: 1
  label: {ja: Tb/Tg ≒ 1 とみなす幅（1 からの差）, en: How far from 1 the ratio Tb/Tg still counts as about 1}

- table: aij2019/spectrum-constants
  title: {ja: 応答スペクトル法の土質別の定数, en: Constants of the response-spectrum method}
  cite: &program {ja: 4.5節（公開プログラム PileDesign による）, en: "4.5, as in the program PileDesign"}
  provenance: secondary
  keys: [surface_soil]
  columns: {C_alpha: m/s, C1: "", C2: ""}
  rows: {cohesive: [25, 0.0028, 0.53], sandy: [40, 0.0015, 0.66]}

- table: aij2019/motion-level
  title: {ja: 地震荷重のレベル係数 L, en: Factor L for the load level}
  cite: *program
  provenance: secondary
  keys: [level]
  rows: {permanent: 0, level1: 0.2, level2: 1.0}
  examples:
    - {at: [permanent], expect: 0}

- parameter: aij2019/vs-below-one-blow
  title: {ja: N値が 1 未満の土の S波速度, en: Shear-wave speed of soil with N below 1}
  cite: {ja: 道路橋示方書（N = 0 の値）, en: "The road-bridge specifications, for N = 0"}
  provenance: unverified
  value: 50 m/s

- define: aij2019/vs-from-n
  title: {ja: N値による S波速度の推定, en: Shear-wave speed estimated from N}
  cite: {ja: 道路橋示方書の式（地震調査研究推進本部の報告による）, en: "The road-bridge formula, as in a report of the Headquarters for Earthquake Research Promotion"}
  provenance: secondary
  note: {ja: 式の範囲（砂質土 50、粘性土 25）を超える N値は上限値とする。, en: "An N above the formula's range, 50 in sand and 25 in clay, is taken at that limit."}
  for: span
  scope:
    - check: soil_class != "neither"
      reason: {ja: 推定式は砂質土と粘性土に限る（vs または acts_as を指定できる）, en: the correlation holds for sand and clay only (give vs or acts_as)}
  value: >
    vs_below_one_blow if n_value < 1 else
    80[m/s] * min(n_value, 50)**(1/3) if soil_class == "sandy" else 100[m/s] * min(n_value, 25)**(1/3)
  assumption:
    ja: vs の指定がない層の S波速度は、道路橋示方書の式で N値から推定した。
    en: Where a layer has no vs, it is estimated from N by the road-bridge formula.
  examples:
    - {given: {soil: sand, n_value: 27}, expect: {value: 240 m/s}}
    - {given: {soil: clay, n_value: 8}, expect: {value: 200 m/s}}
    - {given: {soil: clay, n_value: 64}, expect: {value: 292.4 m/s}}
    - {given: {soil: clay, n_value: 0}, expect: {value: 50 m/s}}
    - {given: {soil: fill, n_value: 8}, expect: {value: unknown}}
    - {given: {soil: sand, n_value: 1}, expect: {value: 80 m/s}}
    - {given: {soil: sand, n_value: 64}, expect: {value: 294.7 m/s}}  # 80 × 50^(1/3)

- define: aij2019/wave-speed
  title: {ja: 初期S波速度, en: Initial shear-wave speed}
  cite: *program
  provenance: secondary
  for: span
  value: vs if given(vs) or analysis.vs_from_n == "none" else vs_from_n
  examples:
    - {given: {soil: sand, n_value: 27, analysis.vs_from_n: road-bridge}, expect: {value: 240 m/s}}
    - {given: {soil: sand, n_value: 27}, expect: {value: unknown, missing: vs}}

- formula: aij2019/soil-column
  title: {ja: 工学的基盤より上の地盤, en: The ground above the bedrock}
  cite: *program
  provenance: secondary
  value: within(spans, 0[m], bedrock.depth)

- define: aij2019/prevailing-soil
  title: {ja: 層厚による表層地盤の土質, en: Prevailing soil by thickness}
  cite: *program
  provenance: secondary
  for: boring
  supplies: surface_soil
  value: >
    "sandy" if sum(s.length for s in soil_column if s.soil_class == "sandy") > bedrock.depth / 2 else "cohesive"
  assumption:
    ja: 表層地盤は、砂質土が層厚の半分を超えれば砂質土、そうでなければ粘性土とした。
    en: The surface ground counts as sand if more than half its thickness is sandy, and otherwise as clay.
  examples:
    - {given: {bedrock.depth: 20 m, layers: [{bottom: 10 m, soil: sand}, {bottom: 20 m, soil: clay}]}, expect: {value: cohesive}}

- define: aij2019/response-spectrum
  title: {ja: 応答スペクトル法による地盤変位, en: Ground displacement by the response-spectrum method}
  cite: *program
  provenance: secondary
  note: {ja: 地震荷重の設定位置の指定がなければ、変位の大きい方をとる。, en: "Unless the project says where the load is defined, the larger displacement is taken."}
  for: boring_level
  steps:
    H: bedrock.depth
    T0: {formula: 4 * sum(s.length / s.wave_speed for s in soil_column), unit: s}
    Rz0:
      formula: sum(s.unit_weight * s.wave_speed * s.length for s in soil_column) / (bedrock.unit_weight * bedrock.vs * H)
      scope:
        - check: sum(s.unit_weight * s.wave_speed * s.length for s in soil_column) < bedrock.unit_weight * bedrock.vs * H
          reason: {ja: 工学的基盤が表層地盤より硬くない, en: the bedrock is no stiffer than the ground above it}
    alpha: 1 + motion_level[level] * building.zone_factor * spectrum_constants[surface_soil].C_alpha * T0 / H
    fA: min(1.6[1/s] * alpha * T0, 1)
    D_bedrock: {formula: "spectrum_constants[surface_soil].C1 * (alpha**2 - 1) * fA * H", unit: mm}
    D_surface: {formula: "D_bedrock * (spectrum_constants[surface_soil].C2 * (1 - 1 / alpha**2) + 2 * Rz0 / alpha)", unit: mm}
    Dmax: >
      max(D_surface, D_bedrock) if not given(analysis.load_defined_at)
      else D_surface if analysis.load_defined_at == "surface" else D_bedrock
    b: 0.75 * (1 - 2**(1 - alpha)) / (1 - Rz0)
    omega_squared: 40 / (alpha * T0)**2
  value: >
    shear_column_profile([s.length for s in soil_column], [s.unit_weight for s in soil_column],
    [s.wave_speed * exp(b * ln(s.unit_weight * s.wave_speed / (bedrock.unit_weight * bedrock.vs))) for s in soil_column],
    omega_squared, Dmax)
  examples:
    # By hand: T0 = 80 / 150; α = 1 + 40 × 0.5333 / 20; 0.0015 × 3.271 × 20 m; times (0.66 × 0.7659 + 0.675 / 2.0667).
    - given: &column
        {level: level2, building.zone_factor: 1, bedrock.depth: 20 m, bedrock.vs: 400 m/s, bedrock.unit_weight: 20 kN/m3,
         soil: sand, vs: 150 m/s, unit_weight: 18 kN/m3}
      expect: {T0: 0.5333 s, Rz0: 0.3375, alpha: 2.0667, D_surface: 81.66 mm, Dmax: 98.13 mm, b: 0.5916, omega_squared: 32.925 1/s2}
    - {given: {<<: *column, analysis.load_defined_at: surface}, expect: {Dmax: 81.66 mm}}
    # By hand: α = 1 + 0.2 × 25 × 0.5333 / 20; 0.0028 × 0.2844 × 0.9671 × 20 m; times (0.53 × 0.2215 + 0.675 / 1.1333).
    - {given: {<<: *column, level: level1, soil: clay}, expect: {fA: 0.9671, D_bedrock: 15.405 mm, D_surface: 10.983 mm}}
    - {given: {<<: *column, vs: 450 m/s}, expect: {value: unknown}}

- define: aij2019/lengthened-period
  title: {ja: 地震時の地盤の周期 αT0, en: Period αT0 of the strained ground}
  cite: *program
  provenance: secondary
  for: boring_level
  supplies: ground_period
  value: response_spectrum.alpha * response_spectrum.T0
  examples:
    - {given: *column, expect: {value: 1.1022 s}}

- define: aij2019/profile-given
  title: {ja: 地盤変位が与えられている, en: The project gives the ground displacement}
  cite: 4.5節
  provenance: secondary
  for: boring_level
  value: given(ground_displacement.depths) or given(ground_displacement.values) or given(ground_displacement.liquefied)

- define: aij2019/ground-profile
  title: {ja: 液状化しない場合の地盤変位, en: Ground displacement without liquefaction}
  cite: 4.5節、建研資料 表1.2.2-9
  provenance: secondary
  for: boring_level
  steps:
    profile: >
      still_ground if level == "permanent" else
      listed_profile(ground_displacement.depths, ground_displacement.values) if profile_given else response_spectrum
    D_top: {formula: max(profile.displacement), unit: mm}
  value: profile
  examples:
    - {given: *column, expect: {D_top: 98.13 mm}}
    - given: &listed {level: level2, ground_displacement.depths: [0 m, 10 m, 20 m], ground_displacement.values: [60 mm, 40 mm, 0 mm]}
      expect: {D_top: 60 mm}
    - {given: {<<: *listed, ground_displacement.values: [60 mm, 0 mm]}, expect: {D_top: unknown}}
    - {given: {level: permanent}, expect: {D_top: 0 mm}}

- define: aij2019/liquefied-profile
  title: {ja: 液状化する場合の地盤変位, en: Ground displacement with liquefaction}
  cite: 4.5節、建研資料 表1.2.2-10
  provenance: secondary
  for: boring_level
  steps:
    profile: >
      ground_profile if not may_liquefy else
      listed_profile(ground_displacement.depths, ground_displacement.liquefied) if given(ground_displacement.liquefied) else
      add_layer_slips(ground_profile, [s.span_slip.z_upper for s in spans], [s.span_slip.z_lower for s in spans], [s.span_slip for s in spans])
    D_top: {formula: max(profile.displacement), unit: mm}
  value: profile
  examples:  # by hand: 60 mm + 2% × 4 m
    - given: &slipping {<<: *listed, layers: [{bottom: 4 m, liquefiable: true, cyclic_strain: 2%}, {bottom: 30 m, soil: clay}]}
      expect: {D_top: 140 mm}
    - {given: {<<: *slipping, ground_displacement.liquefied: [200 mm, 50 mm, 0 mm]}, expect: {D_top: 200 mm}}
    - {given: {<<: *listed, soil: clay}, expect: {D_top: 60 mm}}

- define: aij2019/displacement-is-own
  title: {ja: 地盤変位を設計者が求めている, en: The designer worked out the ground's displacement}
  cite: 4.5節
  provenance: secondary
  note: {ja: 入力された応力は設計者の地盤変位によるので、本ツールで変位を計算できても算定法を確認する。, en: "Submitted moments rest on the designer's displacement, whatever can be calculated here."}
  for: boring_level
  steps:
    this_level: level
  value: >
    profile_given or given(ground_displacement.method)
    or (count(building.piles) > 0 and any(any(c.has_moments and c.level == this_level for c in p.cases) for p in building.piles))

- formula: aij2019/least-spectrum-displacement
  title: {ja: 応答スペクトル法による地表の変位（設定位置の指定がなければ小さい方）, en: "Surface displacement by the spectrum method, the lesser where the load's place is open"}
  cite: *program
  provenance: secondary
  value: response_spectrum.Dmax if given(analysis.load_defined_at) else min(response_spectrum.D_surface, response_spectrum.D_bedrock)

- id: aij2019/ground-displacement
  title: {ja: 地盤の水平変位の算定法, en: Method for the ground's displacement}
  cite: 4.5節、建研資料 表1.2.2-9・10
  clauses: [aij2019.ground-displacement-non-liquefied, aij2019.ground-displacement-liquefied]
  provenance: secondary
  note:
    ja: 表にある方法はいずれも可とする。レベル1は、液状化する場合と変位が与えられた場合に限って確認する。
    en: Any method in the tables is accepted. Level 1 is checked only where ground liquefies or a profile is given.
  force: should
  for: boring_level
  when: has_piles and (level == "level2" or (level == "level1" and (may_liquefy or profile_given)))
  steps:
    D_top: liquefied_profile.D_top
  scope: D_top >= 0[mm]
  require:
    - not displacement_is_own or ground_displacement.method != "other"
    - when: profile_given and ground_displacement.method == "spectrum" and known(response_spectrum)
      check: ground_profile.D_top >= 90[%] * least_spectrum_displacement
      label: {ja: 応答スペクトル法で再計算した地表の変位の 90% 以上, en: at least 90% of the surface displacement that the spectrum method gives here}
    - when: profile_given and ground_displacement.method == "spectrum"
      check: known(response_spectrum)
      otherwise: manual
      label: {ja: 応答スペクトル法で再計算できない（bedrock、vs など）。与えた変位は妥当か, en: "the spectrum method cannot be redone here (bedrock, vs and the like): is the given displacement sound?"}
  examples:
    - {given: {<<: *column, liquefiable: false}, expect: {D_top: 98.13 mm, verdict: pass}}
    - {given: {<<: *slipping, ground_displacement.method: nonlinear}, expect: {verdict: pass}}
    - {given: {<<: *slipping, ground_displacement.method: other}, expect: {verdict: advisory}}
    - {given: {<<: *slipping, ground_displacement.method: spectrum}, expect: {verdict: manual}}
    - {given: {<<: *column, liquefiable: false, vs: 450 m/s}, expect: {verdict: out-of-scope}}
    - {given: {level: level2, soil: clay}, expect: {verdict: missing}}
    - {given: {<<: *column, liquefiable: false, ground_displacement.method: other}, expect: {verdict: advisory}}
    - {given: {<<: *column, liquefiable: false, moment: 100 kN*m}, expect: {verdict: missing, missing: ground_displacement.method}}
    - given:
        {<<: *column, liquefiable: false, ground_displacement.method: spectrum,
         ground_displacement.depths: [0 m, 20 m], ground_displacement.values: [60 mm, 0 mm]}
      expect: {demand: 60 mm, limit: 73.49 mm, verdict: advisory}  # 0.9 × 81.66
    - {given: {<<: *slipping, level: level1, ground_displacement.method: other}, expect: {verdict: advisory}}
    - {given: {level: level1, soil: clay}, expect: {verdict: not-applicable}}

- define: aij2019/phase-factor
  clauses: [aij2019.phase-factors]
  provenance: secondary
  note:
    ja: >-
      地盤変位が卓越する組合せでは β1、上部構造慣性力が卓越する組合せでは α1 = β2 がこの値で、他は 1。
      「≒ 1」の幅は設計者が定め、その間は直線で補間する。幅の指定がない場合と、液状化で Tg が延びる場合は低減しない。
    en: >-
      This is β1 where ground displacement governs and α1 = β2 where inertia governs; the others are 1.
      The designer sets the band for "about 1", across which it falls linearly. Nothing is reduced with no band, or where liquefaction lengthens Tg.
  for: boring_level
  steps:
    ratio: building.period / ground_period
  value: >
    1 - 0.5 * clamp((ratio - 1 + analysis.period_band) / (2 * analysis.period_band), 0, 1)
    if given(analysis.period_band) and not may_liquefy else 1
  examples:
    - {given: &periods {level: level2, soil: clay, analysis.period_band: 0.2, ground_period: 1 s, building.period: 0.7 s}, expect: {value: 1}}
    - {given: {<<: *periods, building.period: 1 s}, expect: {value: 0.75}}
    - {given: {<<: *periods, building.period: 1.5 s}, expect: {value: 0.5}}
    - {given: {<<: *periods, building.period: 1.5 s, liquefiable: true}, expect: {value: 1}}
    - {given: {level: level2}, expect: {value: 1}}

- define: aij2019/opposed-loading
  clauses: [aij2019.loading-directions]
  provenance: secondary
  note:
    ja: 真なら、上部構造慣性力を地盤変位と逆方向にも載荷する。「≒ 1」の幅の指定がなければ常に両方向とする。
    en: If true, the superstructure's inertia is also applied against the ground displacement. With no band for "about 1" it always is.
  for: boring_level
  value: not given(analysis.period_band) or phase_factor.ratio >= 1 - analysis.period_band
  examples:
    - {given: *periods, expect: {value: false}}
    - {given: {<<: *periods, building.period: 0.8 s}, expect: {value: true}}
    - {given: {level: level2}, expect: {value: true}}
