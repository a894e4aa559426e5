- input: ground_kind
  for: footing
  label: {ja: 基礎底面の地盤の種類（令第93条の表）, en: "Kind of ground at the base, as article 93 lists it"}
  choices:
    rock: {ja: 岩盤, en: rock}
    cemented_sand: {ja: 固結した砂, en: cemented sand}
    mudstone: {ja: 土丹盤, en: mudstone}
    dense_gravel: {ja: 密実な礫層, en: dense gravel}
    dense_sand: {ja: 密実な砂質地盤, en: dense sandy ground}
    sand: {ja: 砂質地盤, en: sandy ground}
    stiff_clay: {ja: 堅い粘土質地盤, en: stiff clayey ground}
    clay: {ja: 粘土質地盤, en: clayey ground}
    stiff_loam: {ja: 堅いローム層, en: stiff loam}
    loam: {ja: ローム層, en: loam}
- input: plate_test_yield
  for: footing
  unit: kN/m2
  above: 0 kN/m2
  fallback: plate_test
  label: {ja: 平板載荷試験による降伏荷重度, en: Yield pressure in a plate loading test}
  assumption: {ja: 降伏荷重度の指定がない平板載荷試験では、極限応力度の 1/3 が支配するものとした。, en: "In a plate test with no yield pressure, a third of the ultimate governs."}
- {input: improved_test, for: footing, unit: kN/m2, above: 0 kN/m2, label: {ja: 改良地盤の載荷試験による極限応力度, en: Ultimate pressure in a load test on improved ground}}

- table: law/presumptive-stress
  clauses: [law.presumptive-bearing]
  provenance: secondary
  keys: [ground_kind]
  unit: kN/m2
  rows:
    {rock: 1000, cemented_sand: 500, mudstone: 300, dense_gravel: 300, dense_sand: 200, sand: 50, stiff_clay: 100, clay: 20, stiff_loam: 100, loam: 50}
  examples:
    - {at: [rock], expect: 1000 kN/m2}
    - {at: [cemented_sand], expect: 500 kN/m2}
    - {at: [mudstone], expect: 300 kN/m2}
    - {at: [dense_gravel], expect: 300 kN/m2}
    - {at: [dense_sand], expect: 200 kN/m2}
    - {at: [sand], expect: 50 kN/m2}
    - {at: [stiff_clay], expect: 100 kN/m2}
    - {at: [clay], expect: 20 kN/m2}
    - {at: [stiff_loam], expect: 100 kN/m2}
    - {at: [loam], expect: 50 kN/m2}

- table: law/bearing-factors
  clauses: [law.bearing-capacity-factors]
  provenance: secondary
  keys: [phi]
  numeric: {unit: deg, between: linear, hold: [high]}
  columns: {Nc: "", Ngamma: "", Nq: ""}
  rows:
    0: [5.1, 0, 1.0]
    5: [6.5, 0.1, 1.6]
    10: [8.3, 0.4, 2.5]
    15: [11.0, 1.1, 3.9]
    20: [14.8, 2.9, 6.4]
    25: [20.7, 6.8, 10.7]
    28: [25.8, 11.2, 14.7]
    32: [35.5, 22.0, 23.2]
    36: [50.6, 44.4, 37.8]
    40: [75.3, 93.7, 64.2]
  examples:
    - {at: [0 deg], expect: {Nc: 5.1, Ngamma: 0, Nq: 1.0}}
    - {at: [5 deg], expect: {Nc: 6.5, Ngamma: 0.1, Nq: 1.6}}
    - {at: [10 deg], expect: {Nc: 8.3, Ngamma: 0.4, Nq: 2.5}}
    - {at: [15 deg], expect: {Nc: 11.0, Ngamma: 1.1, Nq: 3.9}}
    - {at: [20 deg], expect: {Nc: 14.8, Ngamma: 2.9, Nq: 6.4}}
    - {at: [25 deg], expect: {Nc: 20.7, Ngamma: 6.8, Nq: 10.7}}
    - {at: [28 deg], expect: {Nc: 25.8, Ngamma: 11.2, Nq: 14.7}}
    - {at: [32 deg], expect: {Nc: 35.5, Ngamma: 22.0, Nq: 23.2}}
    - {at: [36 deg], expect: {Nc: 50.6, Ngamma: 44.4, Nq: 37.8}}
    - {at: [45 deg], expect: {Nc: 75.3, Ngamma: 93.7, Nq: 64.2}}

- {formula: law/shape-alpha, title: {ja: 形状係数 α, en: Shape factor α}, clauses: [law.shape-factors], provenance: unverified, of: [B, L], value: 1 + 0.2 * B / L}
- {formula: law/shape-beta, title: {ja: 形状係数 β, en: Shape factor β}, clauses: [law.shape-factors], provenance: unverified, of: [B, L], value: 0.5 - 0.2 * B / L}

- formula: law/inclination-q
  title: {ja: 荷重の傾斜による補正係数 ic・iq, en: Inclination factors ic and iq}
  clauses: [law.load-inclination-factors]
  provenance: secondary
  of: [theta, phi]
  value: (1 - min(theta, phi) / 90[deg])**2

- formula: law/inclination-gamma
  title: {ja: 荷重の傾斜による補正係数 iγ, en: Inclination factor iγ}
  clauses: [law.load-inclination-factors]
  provenance: secondary
  of: [theta, phi]
  value: (1 - theta / phi)**2 if theta < phi else 0

- formula: law/layer-ultimate
  title: {ja: 1つの層の定数による極限支持力度, en: Ultimate pressure from one layer's constants}
  clauses: [law.ground-bearing-formula]
  provenance: secondary
  of: [layer, B, L, theta]
  value: >
    inclination_q(theta, layer.bearing_soil.phi) * (shape_alpha(B, L) * layer.bearing_soil.c * bearing_factors[layer.bearing_soil.phi].Nc
    + surcharge * bearing_factors[layer.bearing_soil.phi].Nq)
    + inclination_gamma(theta, layer.bearing_soil.phi) * shape_beta(B, L) * submerged_weight(layer, B) * B * bearing_factors[layer.bearing_soil.phi].Ngamma

- parameter: law/short-term-ground
  title: {ja: 地盤の短期許容応力度の長期に対する比, en: Short-term over long-term ground stress}
  clauses: [law.ground-bearing-short-term, law.ground-bearing-sws-short-term]
  provenance: unverified
  value: 2
  adjust: lower

- define: law/stress-by-formula
  title: {ja: 支持力式による許容応力度, en: Allowable ground stress by the bearing formula}
  clauses: [law.ground-bearing-formula, law.ground-bearing-short-term, law.load-inclination-factors,
    law.shape-factors, law.bearing-capacity-factors]
  provenance: secondary
  note:
    ja: 底面から幅の2倍までの各層に適用し、1:2 の荷重分散を見込んだ最小値をとる。
    en: It is applied to every layer within two widths of the base, with the load spreading at 1 in 2, and the least governs.
  for: footing_case
  steps:
    B: footing_plan.B
    L: footing_plan.L
    theta: {formula: "atan2(footing_load.H, max(footing_vertical.P_w, 0[kN]))", unit: deg}
    q_u: min(layer_ultimate(layer, B, L, theta) * load_spread(B, L, layer.top - z_base) for layer in bearing_layers(z_base, B))
  value: {formula: "by_term(1, short_term_ground) * q_u / 3", unit: kN/m2}
  examples:
    # Sand at 32°: (0.3 × 18 × 2 × 22 + 18 × 23.2) / 3. Inclined by 8°: 2 × (0.5625 × 237.6 + 0.8301 × 417.6) / 3. Clay: (1.2 × 50 × 5.1 + 18) / 3.
    - project: &pad {reactions: {rows: []}, pile_types: [], piles: [], supports: [{id: S, x: 0 m, y: 0 m}], footings: [{id: F, boring: B, supports: [S]}]}
      given: &sand
        {footing_kind: isolated, length_x: 2 m, length_y: 2 m, base_depth: 1 m, thickness: 0.5 m, groundwater: 9 m, unit_weight: 18 kN/m3,
         soil: sand, friction_angle: 32 deg, level: permanent, backfill_unit_weight: 18 kN/m3, reactions.includes_cap_weight: false,
         reaction_N: 716 kN, building.route: 1}
      expect: {value: 218.4 kN/m2}
    - {project: *pad, given: {<<: *sand, level: level1, theta: 8 deg}, expect: {value: 320.2 kN/m2}}
    - {project: *pad, given: {<<: *sand, soil: clay, qu: 100 kN/m2}, expect: {value: 108 kN/m2}}
    # Steeper than φ, only the surcharge is left: (1 - 32 / 90)² × 417.6 / 3.
    - {project: *pad, given: {<<: *sand, theta: 35 deg}, expect: {value: 57.81 kN/m2}}
    - {project: *pad, given: {<<: *sand, reaction_N: -500 kN, reaction_Qx: 1 kN}, expect: {theta: 90 deg}}

- define: law/stress-by-plate
  title: {ja: 平板載荷試験による許容応力度, en: Allowable ground stress from a plate test}
  clauses: [law.ground-bearing-plate-test]
  provenance: unverified
  note: {ja: ground_kind が砂質地盤でなければ、最も小さい N′ = 3 とする。, en: "Unless ground_kind is sandy, N′ takes its least value, 3."}
  for: footing_level
  steps:
    qt: min(plate_test_yield / 2, plate_test / 3)
    N_dash: 3 if not given(ground_kind) else 12 if ground_kind in ("dense_sand", "dense_gravel") else 6 if ground_kind == "sand" else 3
  value: by_term(1, 2) * qt + N_dash * surcharge / 3
  examples:  # by hand: 200 + 18; 2 × 150 + 4 × 18
    - {given: &plate {base_depth: 1 m, groundwater: 9 m, unit_weight: 18 kN/m3, plate_test: 600 kN/m2, level: permanent}, expect: {value: 218 kN/m2}}
    - {given: {<<: *plate, level: level1, plate_test_yield: 300 kN/m2, ground_kind: dense_sand}, expect: {value: 372 kN/m2}}
    - {given: {<<: *plate, ground_kind: sand}, expect: {value: 236 kN/m2}}
    - {given: {<<: *plate, ground_kind: stiff_clay}, expect: {value: 218 kN/m2}}

- formula: law/mean-turns
  title: {ja: 深さ z から 2 m の Nsw の平均, en: Mean Nsw over the 2 m below depth z}
  clauses: [law.ground-bearing-sws]
  provenance: secondary
  of: [point, z]
  value: sum(min(r.Nsw, 150) * r.length for r in within(point.readings, z, z + 2[m])) / 2[m]

- define: law/stress-by-sounding
  title: {ja: SWS試験による許容応力度, en: Allowable ground stress from soundings}
  clauses: [law.ground-bearing-sws, law.ground-bearing-sws-short-term]
  provenance: secondary
  note: {ja: 最も不利な測点の値とする。, en: The worst point governs.}
  for: footing_level
  steps:
    Nsw: min(mean_turns(s, base_in(s)) for s in soundings)
  value: by_term(1, short_term_ground) * (30[kN/m2] + 0.6[kN/m2] * Nsw)
  examples:  # by hand: A has (0.75 × 20 + 1.25 × 150) / 2 = 101.25, and B has 40
    - project: &sounded
        <<: *pad
        footings: [{id: F, supports: [S]}]
        soundings: [&A {id: A, readings: [{depth: 1 m, load: 1 kN, Nsw: 20}, {depth: 6 m, load: 1 kN, Nsw: 200}]}]
      given: &shallow {base_depth: 0.25 m, level: permanent}
      expect: {value: 90.75 kN/m2}
    - project: {<<: *sounded, soundings: [*A, {id: B, readings: [{depth: 6 m, load: 1 kN, Nsw: 40}]}]}
      given: {<<: *shallow, level: level1}
      expect: {value: 108 kN/m2}
    # A point 0.75 m above the datum has its base 1 m down, on Nsw = 150.
    - {project: {<<: *sounded, soundings: [{<<: *A, elevation: 10.75 m}]}, given: {<<: *shallow, datum: 10 m}, expect: {value: 120 kN/m2}}
    - {project: *sounded, given: {<<: *shallow, base_depth: 4.5 m}, expect: {value: unknown, missing: readings}}

- define: law/stress-by-improved-test
  title: {ja: 載荷試験による改良地盤の許容応力度, en: Allowable stress of improved ground from a load test}
  clauses: [law.improved-ground-by-test]
  provenance: unverified
  for: footing_level
  value: by_term(1, 2) * improved_test / 3
  examples:
    - {given: {improved_test: 300 kN/m2, level: level1}, expect: {value: 200 kN/m2}}

- define: law/ground-may-liquefy
  title: {ja: 基礎の下の地盤に液状化のおそれがある, en: The ground under the footing may liquefy}
  clauses: [law.ground-settlement-trigger]
  provenance: secondary
  for: footing_level
  value: >
    (on_soundings and any(s.liquefiable for s in soundings))
    or ((has_boring or not on_soundings) and any(layer.aij2019.liquefied for layer in layers if layer.bottom > z_base))

- define: law/stress-by-table
  title: {ja: 令第93条の表による許容応力度, en: Allowable ground stress from article 93's table}
  clauses: [law.presumptive-bearing]
  provenance: secondary
  for: footing_level
  scope:
    - check: ground_kind != "sand" or not any(each.ground_may_liquefy for each in levels if each.term == "short")
      reason: {ja: 表の砂質地盤は液状化のおそれのないものに限る, en: the table's sandy ground is only that which cannot liquefy}
  value: by_term(1, 2) * presumptive_stress[ground_kind]
  examples:
    - {given: {ground_kind: loam, level: level1}, expect: {value: 100 kN/m2}}
    - {given: {ground_kind: sand, level: permanent, base_depth: 1 m, soil: sand, liquefiable: true}, expect: {value: unknown}}
    - given: {ground_kind: sand, level: permanent, base_depth: 1 m, soil: sand, liquefiable: {level1: false, level2: true}}
      expect: {value: 50 kN/m2}

- define: law/ground-method
  title: {ja: 地盤の許容応力度の求め方, en: How the allowable ground stress is found}
  cite: 令第93条、平13国交告第1113号 第2〜第4
  provenance: secondary
  for: footing
  value: >
    "columns" if on_soil_columns else "improved" if given(improved_test) else "plate" if given(plate_test)
    else "sounding" if on_soundings else "table" if given(ground_kind) else "formula"

- define: law/ground-stress
  title: {ja: 地盤の許容応力度, en: Allowable ground stress}
  cite: 令第93条、平13国交告第1113号 第2〜第4
  provenance: secondary
  for: footing_case
  value:
    formula: >
      stress_on_columns if ground_method == "columns" else stress_by_improved_test if ground_method == "improved"
      else stress_by_plate if ground_method == "plate" else stress_by_sounding if ground_method == "sounding"
      else stress_by_table if ground_method == "table" else stress_by_formula
    unit: kN/m2

- id: law/spread-bearing
  title: {ja: 直接基礎の接地圧, en: Contact pressure under a footing}
  cite: 令第82条第3号、令第93条
  clauses: [law.allowable-stress-check]
  topic: spread
  provenance: secondary
  force: shall
  for: footing_case
  when: term != "none"
  steps:
    sigma_e: contact_pressure
    qa: ground_stress
  require: sigma_e <= qa
  examples:  # by hand: (716 + 48 + 36) / 4; × (1 + 6 × 0.0375 / 2)
    - {project: *pad, given: *sand, expect: {sigma_e: 200 kN/m2, qa: 218.4 kN/m2, verdict: pass}}
    - {project: *pad, given: {<<: *sand, reaction_Mx: 30 kN*m}, expect: {sigma_e: 222.5 kN/m2, verdict: fail}}
    - {project: *pad, given: {<<: *sand, reaction_Mx: 900 kN*m}, expect: {verdict: out-of-scope}}

- id: law/ground-below-base
  title: {ja: 平板載荷試験や令第93条の表の値が、下の地層にも通用すること, en: A plate test or article 93's table holds for the layers below}
  clauses: [law.ground-bearing-plate-test, law.presumptive-bearing]
  provenance: unverified
  note:
    ja: どちらも底面直下の地盤しか表さない。支持力式またはSWS試験の式でも接地圧を支持できると確かめられなければ、設計者が判断する。
    en: Both speak only for the ground at the base. A person judges, unless the bearing or sounding formula also carries the pressure.
  force: shall
  for: footing
  when: ground_method in ("plate", "table")
  require:
    - check: >
        all((known(c.stress_by_sounding) and c.contact_pressure <= c.stress_by_sounding) if on_soundings
        else (known(c.stress_by_formula) and c.contact_pressure <= c.stress_by_formula) for c in cases if c.term != "none")
      otherwise: manual
      label: {ja: 底面から幅の2倍の深さまでに、採用した値を下回る弱い層はない, en: no layer within two widths of the base is too weak for the value taken}
  examples:  # by hand: 200 against 218.4; on clay 0.3 m down, (1.2 × 5 × 5.1 + 18) / 3 × 1.15² = 21.4
    - {project: *pad, given: &tested {<<: *sand, plate_test: 900 kN/m2}, expect: {verdict: pass}}
    - {project: *pad, given: {<<: *tested, layers: [{bottom: 1.3 m}, {bottom: 9 m, soil: clay, qu: 10 kN/m2}]}, expect: {verdict: manual}}
    - {project: *pad, given: {<<: *sand, ground_kind: rock, soil: rock}, expect: {verdict: manual}}
    - {project: *pad, given: *sand, expect: {verdict: not-applicable}}
    - {project: *sounded, given: {<<: *shallow, plate_test: 600 kN/m2, contact_pressure: 90 kN/m2}, expect: {verdict: pass}}  # the sounding gives 90.75
