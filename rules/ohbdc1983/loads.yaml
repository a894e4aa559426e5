# A support stands for one strip of a retaining wall, with one row of piles across it. The earth pushes towards +x.
- {input: strip.width, for: cap, unit: m, above: 0 m, max: 100 m, label: {ja: 奥行き方向の杭間隔, en: Spacing of the rows of piles along the wall}}
- {input: strip.concrete_weight, for: cap, unit: kN/m, above: 0 kN/m, label: {ja: 奥行き 1 m あたりの躯体の重量, en: "Weight of wall and footing, for each metre"}}
- {input: strip.concrete_offset, for: cap, unit: m, label: {ja: 群杭の重心から躯体の重心までの距離（+X が正）, en: "Offset of that weight from the piles' centroid, towards +x"}}
- {input: strip.soil_weight, for: cap, unit: kN/m, min: 0 kN/m, label: {ja: 奥行き 1 m あたりの鉛直土圧, en: "Weight of soil on the footing, for each metre"}}
- {input: strip.soil_offset, for: cap, unit: m, label: {ja: 群杭の重心から鉛直土圧の作用位置までの距離（+X が正）, en: "Offset of the soil's weight from the piles' centroid, towards +x"}}
- {input: strip.height, for: cap, unit: m, above: 0 m, max: 100 m, label: {ja: 杭頭から裏込め土の天端までの高さ, en: Height of the backfill above the pile heads}}
- {input: strip.backfill.friction_angle, for: cap, unit: deg, min: 0 deg, max: 50 deg, label: {ja: 裏込め土の内部摩擦角, en: Friction angle of the backfill}}
- {input: strip.backfill.unit_weight, for: cap, unit: kN/m3, min: 5 kN/m3, max: 35 kN/m3, label: {ja: 裏込め土の単位体積重量, en: Unit weight of the backfill}}
- {input: strip.front.friction_angle, for: cap, unit: deg, min: 0 deg, max: 50 deg, label: {ja: 杭前面の地盤の内部摩擦角, en: Friction angle of the ground in front of the piles}}
- {input: strip.front.unit_weight, for: cap, unit: kN/m3, min: 0 kN/m3, max: 35 kN/m3, label: {ja: 杭前面の地盤の有効単位体積重量, en: Effective unit weight of the ground in front of the piles}}
- {input: strip.front.overburden, for: cap, unit: kN/m2, min: 0 kN/m2, default: 0 kN/m2, label: {ja: 杭前面の杭頭位置での有効上載圧, en: Effective overburden in front of the pile heads}}
- input: strip.earth_force
  for: cap
  unit: kN/m
  min: 0 kN/m
  fallback: ohbdc1983.active_pressure.Ka_f * strip.backfill.unit_weight * strip.height**2 / 2
  label: {ja: 奥行き 1 m あたりの主働土圧合力（強度係数を考慮し、荷重係数を乗じる前）, en: "Active force for each metre, with the factored friction angle and before its load factor"}
  assumption: {ja: 主働土圧は、地表面が水平で載荷重も水圧もない裏込め土の Rankine 土圧とした。, en: "The active force is Rankine's for level backfill, with no surcharge or water."}
- input: strip.earth_height
  for: cap
  unit: m
  min: 0 m
  fallback: strip.height / 3
  label: {ja: 杭頭から主働土圧合力までの高さ, en: Height of the active force above the pile heads}
  assumption: {ja: 主働土圧は三角形分布とした。, en: The active pressure is taken as triangular.}

- table: ohbdc1983/load-factor
  clauses: [ohbdc1983.load-factors]
  provenance: secondary
  keys: [load]
  columns: {high: "", low: ""}
  rows: {concrete: [1.20, 0.9], soil: [1.25, 0.8], earth: [1.25, 0.6]}

- parameter: ohbdc1983/soil-strength-factor
  title: {ja: 土の強度係数 Fφ, en: Factor Fφ on the soil's strength}
  clauses: [ohbdc1983.resistance-factors]
  provenance: secondary
  note: {ja: 計算例の土圧係数 0.41 に合うよう、tanφ に乗じる。, en: "It multiplies tanφ, which gives the example's 0.41."}
  value: 0.8
  adjust: lower

- define: ohbdc1983/active-pressure
  title: {ja: 主働土圧係数とその設計用値, en: "Active coefficient, plain and factored"}
  clauses: [ohbdc1983.example-factored-pressure, ohbdc1983.resistance-factors]
  provenance: secondary
  note: {ja: 式は示されていない。Rankine の式で計算例の値が得られる。, en: No formula is printed. Rankine's gives the example's values.}
  for: cap
  steps:
    phi: strip.backfill.friction_angle
    phi_f: atan(soil_strength_factor * tan(phi))
    Ka: tan(45[deg] - phi / 2)**2
    Ka_f: tan(45[deg] - phi_f / 2)**2
  examples:  # as printed
    - {given: {phi: 30 deg}, expect: {phi_f: 24.79 deg, Ka: 0.33, Ka_f: 0.41}, tolerance: 0.011}

- formula: ohbdc1983/vertical-load
  title: {ja: 鉛直荷重の設計用値, en: Factored vertical load}
  cite: &cite 松井ほか 3-1節
  provenance: secondary
  of: [concrete, soil]
  value: concrete * strip.concrete_weight + soil * strip.soil_weight

- formula: ohbdc1983/overturning
  title: {ja: 群杭の重心回りのモーメントの設計用値, en: Factored moment about the piles' centroid}
  cite: *cite
  provenance: secondary
  of: [concrete, soil, earth]
  value: >
    concrete * strip.concrete_weight * strip.concrete_offset + soil * strip.soil_weight * strip.soil_offset
    + earth * strip.earth_force * strip.earth_height

- define: ohbdc1983/factored-loads
  title: {ja: 奥行き 1 m あたりの荷重の設計用値, en: Factored loads for each metre of wall}
  clauses: [ohbdc1983.load-cases, ohbdc1983.example-horizontal-loads, ohbdc1983.example-load-slopes,
    ohbdc1983.load-factors]
  provenance: secondary
  note:
    ja: a は最大 V と最大 H、b は最小 V と最大 H、c は最大 V と最小 H。照査では、この3つを含む8通りの組合せをすべて調べる。
    en: Case a has the greatest V and H, b the least V and greatest H, and c the greatest V and least H. The checks try all eight combinations.
  for: cap
  steps:
    V_max: vertical_load(load_factor["concrete"].high, load_factor["soil"].high)
    V_min: vertical_load(load_factor["concrete"].low, load_factor["soil"].low)
    H_max: load_factor["earth"].high * strip.earth_force
    H_min: load_factor["earth"].low * strip.earth_force
    Ma: overturning(load_factor["concrete"].high, load_factor["soil"].high, load_factor["earth"].high)
    Mb: overturning(load_factor["concrete"].low, load_factor["soil"].low, load_factor["earth"].high)
    Mc: overturning(load_factor["concrete"].high, load_factor["soil"].high, load_factor["earth"].low)
    slope_a: V_max / Ma
    slope_b: V_min / Mb
    slope_c: V_max / Mc
  examples:  # as printed; the unfactored loads are not, and are solved from the printed cases
    - given:
        {strip.concrete_weight: 21.318 tf/m, strip.concrete_offset: 0.2404 m, strip.soil_weight: 34.855 tf/m, strip.soil_offset: -0.6553 m,
         strip.earth_force: 23.616 tf/m, strip.earth_height: 2.7029 m}
      expect:
        {V_max: 69.15 tf/m, V_min: 47.07 tf/m, H_max: 29.52 tf/m, H_min: 14.17 tf/m, Ma: 57.39 tf, Mb: 66.13 tf, Mc: 15.90 tf,
         slope_a: 1.205 1/m, slope_b: 0.712 1/m, slope_c: 4.349 1/m}
    # By hand: 1.25 × 0.40913 × 1.8 × 8² / 2.
    - {given: {strip.height: 8 m, strip.backfill.friction_angle: 30 deg, strip.backfill.unit_weight: 1.8 tf/m3}, expect: {H_max: 29.457 tf/m}}
    # Earth pressure alone, at a third of the height: 1.25 × 100 × 2.
    - given: {strip.height: 6 m, strip.earth_force: 100 kN/m, strip.concrete_weight: 1 kN/m, strip.concrete_offset: 0 m, strip.soil_weight: 0 kN/m, strip.soil_offset: 0 m}
      expect: {Ma: 250 kN}
