# Soil-cement columns under a small building. The law gives only the stress in the body; the rest is the usual method.
- formula: law/width-on-head
  title: {ja: 改良体の負担幅を、頭部が底面の下にある割合で除した値, en: Width that a column carries over the part of its head that is under the base}
  cite: &usual
    ja: 日本建築センターの改良地盤指針と、日本建築学会の小規模建築物基礎設計指針の慣用の形
    en: The usual form of the Building Center's guideline for improved ground and the AIJ's for small buildings
  provenance: unverified
  of: [side, grid, spacing, outline]
  value: >
    side * soil_columns.diameter / outline if grid == 0[m]
    else max(spacing, (side - grid + spacing) * soil_columns.diameter / (outline - grid + soil_columns.diameter))

- define: law/column-grid
  title: {ja: 柱状改良体の配置, en: Layout of the soil-cement columns}
  cite: *usual
  provenance: unverified
  note:
    ja: 格子は基礎の中央に置く。a は1本の最大の負担面積、ap は最小の改良率、bx と by は改良体群の外形。
    en: The grid is centred on the base. a is the largest area that one column carries, ap the least improvement ratio, and bx and by the outline of the group.
  for: footing
  scope:
    - check: building.storeys <= 3 and building.height <= 13[m] and building.floor_area <= 500[m2]
      reason: {ja: 地上3階、高さ 13 m、延べ面積 500 m2 以下の小規模建築物に限る, en: "the method is for buildings of up to 3 storeys, 13 m and 500 m2"}
    - check: sx >= soil_columns.diameter and sy >= soil_columns.diameter and gx <= length_x and gy <= length_y
      reason: {ja: 改良体が重なるか、基礎底面の外にある, en: the columns overlap or stand outside the base}
  steps:
    sx: soil_columns.spacing_x if soil_columns.count_x > 1 else max(length_x, soil_columns.diameter)
    sy: soil_columns.spacing_y if soil_columns.count_y > 1 else max(length_y, soil_columns.diameter)
    gx: (soil_columns.count_x - 1) * sx
    gy: (soil_columns.count_y - 1) * sy
    a: min(max(sx, (length_x - gx + sx) / 2), length_x) * min(max(sy, (length_y - gy + sy) / 2), length_y)
    bx: min(gx + soil_columns.diameter, length_x)
    by: min(gy + soil_columns.diameter, length_y)
    Ap: pi * soil_columns.diameter**2 / 4
    ap: Ap / (width_on_head(length_x, gx, sx, bx) * width_on_head(length_y, gy, sy, by))
  examples:  # by hand: 2 × 2; with two rows 1 m apart, an outer one carries 2 × 2 m of the 4 m
    - given: &grid
        {length_x: 6 m, length_y: 4 m, soil_columns.diameter: 0.6 m, soil_columns.count_x: 3, soil_columns.count_y: 2,
         soil_columns.spacing_x: 2 m, soil_columns.spacing_y: 2 m, building.storeys: 2, building.height: 8 m, building.floor_area: 48 m2}
      expect: {a: 4 m2, bx: 4.6 m, by: 2.6 m, ap: 0.07069}
    - {given: {<<: *grid, soil_columns.spacing_y: 1 m}, expect: {a: 4 m2, by: 1.6 m}}
    - {given: {<<: *grid, soil_columns.spacing_y: 4 m}, expect: {ap: 0.03534}}  # half under the base: 0.1414 / (2 × 2)
    - {given: {<<: *grid, soil_columns.spacing_x: 1 m}, expect: {a: 5 m2}}  # an end column carries 2.5 m of the 6 m

- define: law/column-in-reading
  title: {ja: SWS試験による改良体の極限周面摩擦力度と先端支持力度, en: Ultimate friction and tip pressure of a column from a sounding}
  cite: *usual
  provenance: unverified
  note: &neither {ja: 盛土・有機質土と、液状化のおそれのある砂の抵抗は見込まない。, en: "Fill, organic soil and sand that may liquefy give nothing."}
  for: reading
  steps:
    sandy: soil in ("gravel", "sand") and not sounding.liquefiable
    cohesive: soil in ("silt", "clay", "rock")
    tau: 10[kN/m2] * sounding_n / 3 if sandy else sounding_cu if cohesive else 0[kN/m2]
    qp: 75[kN/m2] * sounding_n if sandy else 6 * sounding_cu if cohesive else 0[kN/m2]
  examples:  # by hand: N = 4.68
    - project: {soundings: [{id: A, liquefiable: false, readings: [{depth: 1 m, load: 1 kN, Nsw: 40, soil: 砂質土}]}]}
      expect: {tau: 15.6 kN/m2, qp: 351 kN/m2}
    - project: {soundings: [{id: A, readings: [{depth: 1 m, load: 1 kN, Nsw: 40, soil: fill}]}]}
      expect: {tau: 0 kN/m2, qp: 0 kN/m2}

- define: law/column-in-span
  title: {ja: ボーリングによる改良体の極限周面摩擦力度と先端支持力度, en: Ultimate friction and tip pressure of a column from a boring}
  cite: *usual
  provenance: unverified
  note: {ja: 見込まない土はSWS試験の場合と同じ。N は 30、粘着力は 100 kN/m2 を上限とする。, en: "The same soils give nothing as with a sounding. N is capped at 30, and cohesion at 100 kN/m2."}
  for: span
  steps:
    sandy: soil_class == "sandy" and not any(each.aij2019.liquefied for each in levels if each.term == "short")
    tau: 10[kN/m2] * min(n_value, 30) / 3 if sandy else min(cu, 100[kN/m2]) if soil_class == "cohesive" else 0[kN/m2]
    qp: 75[kN/m2] * min(n_value, 30) if sandy else 6 * min(cu, 100[kN/m2]) if soil_class == "cohesive" else 0[kN/m2]
  examples:
    - {given: {soil: clay, qu: 60 kN/m2}, expect: {tau: 30 kN/m2, qp: 180 kN/m2}}
    - {given: {soil: sand, n_value: 9, liquefiable: false}, expect: {tau: 30 kN/m2, qp: 675 kN/m2}}
    - {given: {level: permanent, soil: sand, n_value: 40, liquefiable: {level1: false, level2: true}}, expect: {tau: 100 kN/m2, qp: 2250 kN/m2}}
    - {given: {soil: clay, qu: 300 kN/m2}, expect: {tau: 100 kN/m2, qp: 600 kN/m2}}
    - {given: {soil: fill}, expect: {tau: 0 kN/m2, qp: 0 kN/m2}}

- formula: law/sounded-friction
  title: {ja: 測点での Στ·h, en: Στ·h at a sounding}
  cite: *usual
  provenance: unverified
  of: [point]
  value: sum(r.column_in_reading.tau * r.length for r in within(point.readings, base_in(point), base_in(point) + soil_columns.length))

- formula: law/sounded-tip
  title: {ja: 測点での先端支持力度（上下 1D の平均と下 1D の平均の小さい方）, en: "Tip pressure at a sounding: the lesser mean, of 1D each way or 1D below"}
  cite: *usual
  provenance: unverified
  of: [point, z, D]
  value: >
    min(sum(r.column_in_reading.qp * r.length for r in within(point.readings, z - D, z + D)) / (2 * D),
    sum(r.column_in_reading.qp * r.length for r in within(point.readings, z, z + D)) / D)

- formula: law/sounded-base
  title: {ja: 測点での下部地盤の極限支持力度, en: Ultimate pressure of the ground below the columns at a sounding}
  cite: *usual
  provenance: unverified
  note: {ja: 告示式の定数 30 に Wsw を乗じて自沈層を低減し、3倍する。, en: "Three times the notification's formula, its constant 30 scaled by Wsw for self-sinking layers."}
  of: [point, z]
  value: 3 * (30[kN/m2] * sum(r.Wsw * r.length for r in within(point.readings, z, z + 2[m])) / 2[kN*m] + 0.6[kN/m2] * mean_turns(point, z))

- define: law/column-capacity
  title: {ja: 改良体1本と複合地盤の極限鉛直支持力, en: Ultimate bearing of one column and of the composite ground}
  cite: *usual
  provenance: unverified
  note:
    ja: 最も不利な測点の値とする。改良体の間の地盤の支持力は見込まない。複合地盤は改良体群を1つの塊とみなす。
    en: The worst point governs. The ground between the columns carries nothing, and the composite ground is the group as one block.
  for: footing
  steps:
    D: soil_columns.diameter
    H: soil_columns.length
    B: min(column_grid.bx, column_grid.by)
    L: max(column_grid.bx, column_grid.by)
    z: z_base + H
    friction: sum(s.column_in_span.tau * s.length for s in within(spans, z_base, z))
    qp: >
      min(sum(s.column_in_span.qp * s.length for s in within(spans, z - D, z + D)) / (2 * D),
      sum(s.column_in_span.qp * s.length for s in within(spans, z, z + D)) / D)
    qd: min(layer_ultimate(layer, B, L, 0[deg]) * load_spread(B, L, layer.top - z) for layer in bearing_layers(z, B))
    Ru: >
      min(sounded_tip(s, base_in(s) + H, D) * column_grid.Ap + pi * D * sounded_friction(s) for s in soundings) if on_soundings
      else qp * column_grid.Ap + pi * D * friction
    R_block: >
      min(sounded_base(s, base_in(s) + H) * B * L + 2 * (B + L) * sounded_friction(s) for s in soundings) if on_soundings
      else qd * B * L + 2 * (B + L) * friction
  examples:
    # Clay with c = 11.25 for 3 m, then sand with N = 8.7 for 1 m: Στh = 62.75. 652.5 × 0.2827 + 1.885 × 62.75; 270 × 11.96 + 14.4 × 62.75.
    - project: &sounded
        reactions: {rows: []}
        pile_types: []
        piles: []
        supports: [{id: S, x: 0 m, y: 0 m}]
        footings: [{id: F, supports: [S]}]
        soundings:
          - {id: A, groundwater: 2 m, liquefiable: false, readings: [{depth: 3.25 m, load: 0.5 kN, soil: clay}, {depth: 10 m, load: 1 kN, Nsw: 100, soil: sand}]}
      given: &placed {<<: *grid, soil_columns.length: 4 m, soil_columns.strength: 900 kN/m2, base_depth: 0.25 m, level: permanent}
      expect: {Ru: 302.8 kN, R_block: 4133 kN}
    # In a boring of clay with c = 30: 180 × 0.2827 + 1.885 × 120; (1.113 × 30 × 5.1 + 4) × 11.96 + 14.4 × 120.
    - {given: {<<: *grid, soil_columns.length: 4 m, base_depth: 0.25 m, groundwater: 2 m, soil: clay, qu: 60 kN/m2, unit_weight: 16 kN/m3}, expect: {Ru: 277.1 kN, R_block: 3813 kN}}
    # In dry sand at 32°: 0.38696 × 18 × 2.6 × 22 + 4.5 × 23.2.
    - given: {<<: *placed, groundwater: 20 m, soil: sand, friction_angle: 32 deg, unit_weight: 18 kN/m3}
      expect: {qd: 502.8 kN/m2}

- id: law/column-stress
  title: {ja: 改良体の圧縮応力度, en: Compressive stress in a soil-cement column}
  clauses: [law.cement-improved-ground]
  provenance: unverified
  note: {ja: 接地圧の最大値が負担面積全体に作用し、すべて改良体に集中するものとする。, en: "The peak contact pressure acts on a column's whole area, and all of it goes into the column."}
  force: shall
  for: footing_case
  when: on_soil_columns and term != "none"
  steps:
    qp: {formula: contact_pressure / column_grid.ap, unit: kN/m2}
    fc: by_term(1, 2) * soil_columns.strength / 3
  require: qp <= fc
  examples:  # by hand: 20 × 4 / 0.2827
    - project: *sounded
      given: &house {<<: *placed, footing_kind: mat, thickness: 0.15 m, reactions.includes_cap_weight: true, reaction_N: 480 kN}
      expect: {qp: 282.9 kN/m2, fc: 300 kN/m2, verdict: pass}
    - {project: *sounded, given: {<<: *house, soil_columns.strength: 800 kN/m2}, expect: {verdict: fail}}
    - {project: *sounded, given: {<<: *house, building.storeys: 4}, expect: {verdict: out-of-scope}}
    - {project: *sounded, given: {<<: *house, soil_columns.spacing_x: 3.1 m}, expect: {verdict: out-of-scope}}
    - {project: *sounded, given: {<<: *house, building.height: 13.1 m}, expect: {verdict: out-of-scope}}
    - {project: *sounded, given: {<<: *house, building.floor_area: 501 m2}, expect: {verdict: out-of-scope}}

- id: law/column-bearing
  title: {ja: 改良体1本の鉛直支持力, en: Bearing of one soil-cement column}
  cite: *usual
  clauses: [law.allowable-stress-check]
  topic: improvement
  provenance: unverified
  force: shall
  for: footing_case
  when: on_soil_columns and term != "none"
  steps:
    P: contact_pressure * column_grid.a
    Ra: by_term(1, 2) * column_capacity.Ru / 3
  require: P <= Ra
  examples:  # by hand: 302.8 / 3; stopping in the clay, (67.5 × 0.2827 + 1.885 × 22.5) / 3
    - {project: *sounded, given: *house, expect: {P: 80 kN, Ra: 100.9 kN, verdict: pass}}
    - {project: *sounded, given: {<<: *house, soil_columns.length: 2 m}, expect: {Ra: 20.5 kN, verdict: fail}}

- id: law/composite-bearing
  title: {ja: 複合地盤の鉛直支持力度, en: Bearing of the composite ground}
  cite: *usual
  clauses: [law.allowable-stress-check]
  topic: improvement
  provenance: unverified
  force: shall
  for: footing_case
  when: on_soil_columns and term != "none"
  steps:
    qa: {formula: "by_term(1, 2) * column_capacity.R_block / (3 * footing_plan.A)", unit: kN/m2}
  require: contact_pressure <= qa
  examples:  # by hand: 4133 / 72; in the clay, (45 × 11.96 + 14.4 × 11.25) / 72
    - {project: *sounded, given: *house, expect: {qa: 57.4 kN/m2, verdict: pass}}
    - {project: *sounded, given: {<<: *house, soil_columns.length: 1 m}, expect: {qa: 9.725 kN/m2, verdict: fail}}

- define: law/stress-on-columns
  title: {ja: 柱状改良した地盤の許容応力度, en: Allowable stress of ground improved with columns}
  cite: *usual
  provenance: unverified
  for: footing_case
  value: {formula: "min(column_stress.fc * column_grid.ap, column_bearing.Ra / column_grid.a, composite_bearing.qa)", unit: kN/m2}
  examples:  # by hand: 300 × 0.2827 / 4
    - {project: *sounded, given: *placed, expect: {value: 21.21 kN/m2}}
    # Short-term, each of the three doubles: 21.21, then 100.9 / 4 and 57.4 as the others are set aside.
    - {project: *sounded, given: &short {<<: *placed, level: level1}, expect: {value: 42.41 kN/m2}}
    - {project: *sounded, given: &strong {<<: *short, soil_columns.strength: 3000 kN/m2}, expect: {value: 50.47 kN/m2}}
    - {project: *sounded, given: {<<: *strong, column_bearing.Ra: 900 kN}, expect: {value: 114.8 kN/m2}}

- id: law/improvement-quality
  title: {ja: 改良地盤の品質と配置, en: Quality and layout of improved ground}
  clauses: [law.cement-improved-ground, law.improved-ground-by-test]
  provenance: unverified
  force: shall
  for: building
  member: footing
  about: [footing, sounding, boring]
  when: count(footings) > 0 and any(f.on_soil_columns or given(f.improved_test) for f in footings)
  ask:
    ja: >-
      改良体は、この土で材齢28日のコアなどが設計基準強度に達し、立上りの下に配置されていますか（そうでなければ底盤をその反力で設計していますか）。
      載荷試験による場合は、工法・範囲・地盤を代表する試験ですか。
    en: >-
      Will 28-day cores of the columns reach their design strength in this soil, and do the columns stand under the stems, or else is the
      slab designed for their reactions? If a load test is used, does it represent the method, extent and ground?
  examples:
    - {given: {soil_columns.length: 4 m}, expect: {verdict: manual}}
    - {expect: {verdict: not-applicable}}

- id: law/column-lateral
  title: {ja: 柱状改良体の水平抵抗, en: Horizontal resistance of soil-cement columns}
  cite: 令第82条第3号
  clauses: [law.allowable-stress-check]
  topic: improvement
  provenance: secondary
  note: {ja: 改良体の引張・せん断の許容応力度は、参照した法令にないため計算しない。, en: "The law that was read sets no allowable tension or shear for soil cement, so it is not computed."}
  force: shall
  for: building
  member: ground
  about: [building, footing, sounding, boring, support]
  when: count(footings) > 0 and any(f.on_soil_columns for f in footings) and calculation_owed
  ask:
    ja: 地震時・暴風時の水平力で改良体に生じる曲げとせん断が許容応力度以下であること、または水平力を改良体に負担させないことを確かめましたか。
    en: Has it been shown that the columns' bending and shear under earthquake and wind are within their allowable stresses, or that they take no horizontal force?
  examples:
    - {given: {soil_columns.length: 4 m, building.route: 1}, expect: {verdict: manual}}
    - {given: {soil_columns.length: 4 m, building.route: none}, expect: {verdict: not-applicable}}
    - {project: {footings: []}, given: {building.route: 1}, expect: {verdict: not-applicable}}
