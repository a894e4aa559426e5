# A spread footing, and the pressure under it. See docs/spread.md.
- {input: length_x, for: footing, unit: m, above: 0 m, max: 500 m, label: {ja: 基礎底面のX方向の長さ, en: Length of the base along x}}
- {input: length_y, for: footing, unit: m, above: 0 m, max: 500 m, label: {ja: 基礎底面のY方向の長さ, en: Length of the base along y}}
- {input: thickness, for: footing, unit: mm, above: 0 mm, max: 20 m, label: {ja: 底盤の厚さ, en: Thickness of the base slab}}
- {input: base_depth, for: footing, unit: m, min: 0 m, max: 100 m, label: {ja: 基礎底面の深さ, en: Depth of the base}}
- input: centre_x
  key: x
  for: footing
  unit: m
  fallback: (min(s.x for s in supports) + max(s.x for s in supports)) / 2
  label: {ja: 基礎底面の中心のX座標, en: x of the centre of the base}
  assumption: &centred {ja: 座標の指定がない直接基礎は、その支点の範囲の中央にあるものとした。, en: A footing with no coordinates is centred on its supports.}
- input: centre_y
  key: y
  for: footing
  unit: m
  fallback: (min(s.y for s in supports) + max(s.y for s in supports)) / 2
  label: {ja: 基礎底面の中心のY座標, en: y of the centre of the base}
  assumption: *centred
- input: embedment
  for: footing
  unit: m
  min: 0 m
  fallback: base_depth
  label: {ja: 近接する最低地盤面からの根入れ深さ, en: Depth of the base below the lowest ground beside it}
  assumption: {ja: embedment の指定がない直接基礎の周囲は、平坦な地盤とした。, en: The ground around a footing with no embedment is level.}
- input: backfill_depth
  for: footing
  unit: m
  min: 0 m
  fallback: 0[m] if footing_kind == "mat" else max(base_depth - thickness, 0[m])
  label: {ja: 底盤上の埋戻し土の厚さ, en: Depth of backfill over the slab}
  assumption: {ja: 独立基礎と布基礎は地表まで埋め戻し、べた基礎の上には土がないものとした。, en: "Isolated and strip footings are backfilled to the ground level, and a mat carries no soil."}
- input: slab_weight
  for: footing
  unit: kN
  min: 0 kN
  default: 0 kN
  label: {ja: 支点反力のほかに基礎が負担する床・基礎梁の重量, en: Weight of floor and beams that the footing carries besides the reactions}
  assumption: {ja: slab_weight の指定がない直接基礎には、床・基礎梁の重量を加えていない。, en: No weight of floor or beams is added to a footing with no slab_weight.}
- input: load_height
  for: footing
  unit: m
  min: 0 m
  fallback: max(base_depth + given_or(stem.height, 0[m]), thickness)
  label: {ja: 基礎底面から支点までの高さ, en: Height of the supports above the base}
  assumption: {ja: 水平力は、地表（立上りがあればその天端）の高さで直接基礎に作用するものとした。, en: "Shear acts on a footing at the ground level, or at the top of its stem."}
- {input: stem.thickness, for: footing, unit: mm, above: 0 mm, max: 5 m, label: {ja: 立上り部分の厚さ, en: Thickness of the stem}}
- {input: stem.height, for: footing, unit: mm, min: 0 mm, max: 10 m, label: {ja: 立上り部分の地上の高さ, en: Height of the stem above ground}}
- input: stem.length
  for: footing
  unit: m
  above: 0 m
  label: {ja: べた基礎の立上り部分の総延長, en: Total length of a mat's stems}
- input: building.tied_footings
  for: building
  type: flag
  default: false
  label: {ja: 基礎梁や床版により、水平力が直接基礎の間で再配分されるか, en: Whether beams or a slab share the shear among the footings}

- define: core/footings-alone
  title: {ja: 直接基礎だけで支持されている, en: The building stands on footings alone}
  for: building
  value: count(footings) > 0 and count(pile_types) == 0

- define: core/footing-plan
  title: {ja: 基礎底面の短辺・長辺・面積, en: "Short side, long side and area of a base"}
  for: footing
  steps:
    B: min(length_x, length_y)
    L: max(length_x, length_y)
    A: length_x * length_y

- define: core/z-base
  title: {ja: 孔口からの基礎底面の深さ, en: Depth of the base in its boring}
  for: footing
  value:
    formula: base_depth + (elevation - datum) if given(datum) else base_depth
    scope:
      - check: not given(datum) or base_depth + (elevation - datum) >= 0[m]
        reason: {ja: 基礎底面が孔口より高く、その間の地盤が不明, en: "the base is above the boring's ground level, on unknown fill"}
  examples:
    - {given: {base_depth: 1 m, datum: 10 m, elevation: 10.5 m}, expect: {value: 1.5 m}}
    - {given: {base_depth: 1 m, datum: 10 m, elevation: 8.5 m}, expect: {value: unknown}}

- define: core/has-stem
  title: {ja: 立上り部分の寸法が入力されている, en: The project gives a size of the stem}
  for: footing
  value: given(stem.height) or given(stem.thickness)

- define: core/no-stem-area
  title: {ja: 寸法の指定がない立上り部分の平面積, en: Plan area of a stem whose size is not given}
  for: building
  value: 0[m2]
  assumption:
    ja: stem の指定がない布基礎・べた基礎には、立上り部分の重量を加えていない。
    en: No weight of a stem is added to a strip or mat with no stem.

- define: core/footing-weight
  title: {ja: 直接基礎と埋戻し土の重量、浮力, en: "Weight of a footing and its backfill, and their buoyancy"}
  note: {ja: g は底盤と埋戻し土の単位面積当たりの重量。, en: g is the weight of slab and backfill on a unit area.}
  for: footing
  steps:
    gamma_c: concrete_kind["normal"].unit_weight
    A_stem: >
      stem.thickness * (footing_plan.L if footing_kind == "strip" else stem.length) if has_stem
      else 0[m2] if footing_kind == "isolated" else no_stem_area
    W_footing: gamma_c * (footing_plan.A * thickness + (A_stem * max(stem.height + base_depth - thickness, 0[m]) if has_stem else 0[m3]))
    q_fill: backfill_unit_weight * backfill_depth if backfill_depth > 0.1[mm] else 0[kN/m2]
    W_fill: q_fill * (footing_plan.A - A_stem)
    g: gamma_c * thickness + q_fill
    h_water: >
      max(max(base_in(s) - s.groundwater for s in soundings) if on_soundings else 0[m],
      z_base - groundwater if has_boring or not on_soundings else 0[m], 0[m])
    U: water_unit_weight * footing_plan.A * (h_water if footing_kind == "mat" else min(h_water, thickness + backfill_depth))
  examples:  # by hand: 24 × 6 × 0.5; 18 × 6 × 1; 9.8 × 6 × 0.5. Then 24 × (5 × 0.15 + 1.5 × 0.55); 18 × 0.15 × 3.5
    - given: {footing_kind: isolated, length_x: 3 m, length_y: 2 m, thickness: 0.5 m, base_depth: 1.5 m, groundwater: 1 m, backfill_unit_weight: 18 kN/m3}
      expect: {W_footing: 72 kN, W_fill: 108 kN, U: 29.4 kN}
    - given: {footing_kind: strip, length_x: 10 m, length_y: 0.5 m, thickness: 0.15 m, base_depth: 0.3 m, groundwater: 1 m,
              backfill_unit_weight: 18 kN/m3, stem.thickness: 0.15 m, stem.height: 0.4 m}
      expect: {W_footing: 37.8 kN, W_fill: 9.45 kN, U: 0 kN}

- define: core/footing-vertical
  title: {ja: 基礎底面の鉛直力, en: Vertical force on a base}
  note: {ja: P は浮力を除く前、P_w は除いた後の値。, en: "P is before buoyancy is taken off, and P_w after."}
  for: footing_case
  scope:
    - check: all(count(s.piles) == 0 for s in supports)
      reason: {ja: 杭と直接基礎の荷重分担（パイルド・ラフト）は計算できない, en: the share of load between a raft and its piles is not calculated}
  steps:
    N: sum(s.reaction_N for s in supports)
    W: >
      (0[kN] if reactions.includes_cap_weight else footing_weight.W_footing)
      + (0[kN] if reactions.includes_backfill else footing_weight.W_fill)
      + (0[kN] if reactions.includes_slab_weight else slab_weight)
    V_down: W + max(N, 0[kN])
    V_up: (0[kN] if reactions.includes_buoyancy else footing_weight.U) + max(-N, 0[kN])
    P_w: V_down - V_up
    P: P_w + footing_weight.U
  examples:
    - project: &pad {reactions: {rows: []}, pile_types: [], piles: [], supports: [{id: S, x: 0 m, y: 0 m}], footings: [{id: F, boring: B, supports: [S]}]}
      given: {reactions.includes_cap_weight: true, reactions.includes_slab_weight: true, slab_weight: 50 kN}
      expect: {W: 0 kN}

- define: core/load-on-footings
  title: {ja: 直接基礎の鉛直力の合計, en: Vertical force on all the footings}
  for: building_case
  value: sum(max(f.footing_vertical.P, 0[kN]) for f in footings)
  examples:
    - project: &pair
        <<: *pad
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0 m}]
        footings: [{id: F, boring: B, supports: [S]}, {id: G, boring: B, supports: [T]}]
        reactions: {includes_cap_weight: true, rows: [{support: S, case: C, N: -50 kN}, {support: T, case: C, N: 200 kN}]}
      given: &dry {footing_kind: mat, length_x: 2 m, length_y: 2 m, base_depth: 1 m, groundwater: 5 m}
      expect: {value: 200 kN}

- define: core/no-standing-shear
  title: {ja: 水平力の指定がない常時・積雪時の水平力, en: Shear of a permanent or snow case that gives none}
  for: building
  value: 0[kN]
  assumption: {ja: 水平力の指定がない常時・積雪時のケースでは、直接基礎に水平力は作用しないものとした。, en: A permanent or snow case with no shear puts none on the footings.}

- define: core/footing-load
  title: {ja: 基礎底面の中心に作用する水平力とモーメント, en: Shear and moments at the centre of a base}
  note:
    ja: 支点ごとに与えられていない水平力（base_shear、基礎の慣性力）は、鉛直力の比で直接基礎に分配する。モーメントはすべて地盤が負担する。
    en: Shear that is not given by support (base_shear, the foundation's inertia) is shared by vertical force. The ground takes every moment.
  for: footing_case
  scope:
    - check: all(abs(s.x - centre_x) <= length_x / 2 and abs(s.y - centre_y) <= length_y / 2 for s in supports)
      reason: {ja: 支点が基礎底面の外にある, en: a support is outside the base}
  steps:
    calm: not foundation_shear.is_given and (level == "permanent" or (given(load_kind) and load_kind == "snow"))
    share: 1 if count(building.footings) == 1 else max(footing_vertical.P, 0[kN]) / load_on_footings
    Hx: >
      no_standing_shear if calm else share * foundation_shear.Qx + (sum(s.reaction_Qx for s in supports) - share * foundation_shear.Qx_above
      if foundation_shear.has_Qx and not building.tied_footings else 0[kN])
    Hy: >
      no_standing_shear if calm else share * foundation_shear.Qy + (sum(s.reaction_Qy for s in supports) - share * foundation_shear.Qy_above
      if foundation_shear.has_Qy and not building.tied_footings else 0[kN])
    H: hypot(Hx, Hy)
    Mx: sum(s.reaction_Mx + s.reaction_N * (s.y - centre_y) for s in supports) + Hy * load_height
    My: sum(s.reaction_My + s.reaction_N * (s.x - centre_x) for s in supports) + Hx * load_height
  examples:  # by hand: 100 + 0.1 × (72 + 108); 50 - 600 × 0.2 + 118 × 1.5
    - project: *pad
      given: &shaken
        {footing_kind: isolated, length_x: 3 m, length_y: 2 m, thickness: 0.5 m, base_depth: 1.5 m, groundwater: 5 m, centre_x: 0.2 m,
         backfill_unit_weight: 18 kN/m3, reactions.includes_cap_weight: false, building.zone_factor: 1, level: level1,
         reaction_N: 600 kN, reaction_My: 50 kN*m, base_shear: 100 kN, load_direction: x}
      expect: {Hx: 118 kN, Hy: 0 kN, My: 107 kN*m}
    - {project: *pad, given: {level: level1, load_direction: x}, expect: {H: unknown}}
    - {project: *pad, given: {level: level1, load_kind: snow}, expect: {share: 1, H: 0 kN}}
    - {project: *pair, given: *dry, member: F, expect: {share: 0}}

- define: core/base-contact
  title: {ja: 浮力を考慮した偏心率と接地率, en: "Eccentricity and area in contact, with buoyancy"}
  note: {ja: "ex, ey は偏心距離を辺長で除した値。", en: ex and ey are eccentricities over the sides.}
  for: footing_case
  scope:
    - check: footing_vertical.P_w > 0[kN] and max(abs(footing_load.My) / length_x, abs(footing_load.Mx) / length_y) < footing_vertical.P_w / 2
      reason: {ja: 基礎が浮き上がるか転倒する, en: the footing lifts off or overturns}
  steps:
    ex: footing_load.My / (footing_vertical.P_w * length_x)
    ey: footing_load.Mx / (footing_vertical.P_w * length_y)
    alpha: peak_pressure_factor(ex, ey)
    sigma: alpha * footing_vertical.P_w / footing_plan.A
    share: contact_share(ex, ey)

- define: core/tributary-pressure
  title: {ja: 支配面積当たりの支点反力, en: Each reaction over its tributary area}
  for: footing_case
  steps:
    dx: "[s.x - centre_x for s in supports]"
    dy: "[s.y - centre_y for s in supports]"
  value: {formula: "tributary_pressures(dx, dy, [s.reaction_N for s in supports], length_x, length_y)", unit: kN/m2}

- define: core/contact-pressure
  title: {ja: 設計用接地圧, en: Design contact pressure}
  note:
    ja: >
      引張を負担しない直線分布の最大値を、浮力がある場合とない場合について求める。布基礎とべた基礎では支配面積ごとの値とも比べ、
      布基礎のその値には幅方向の偏心による割増しを乗じる。
    en: >
      The peak of a linear pressure with no tension, with and without buoyancy. A strip or mat also takes the pressure
      on each tributary area, which for a strip is raised for eccentricity across its width.
  for: footing_case
  steps:
    P: footing_vertical.P
    ex: base_contact.ex * footing_vertical.P_w / P
    ey: base_contact.ey * footing_vertical.P_w / P
    alpha: peak_pressure_factor(ex, ey)
    sigma_linear: alpha * P / footing_plan.A
    sigma_tributary: >
      0[kN/m2] if footing_kind == "isolated" else (max(tributary_pressure) + (P - footing_vertical.N) / footing_plan.A)
      * (peak_pressure_factor(ey if length_x >= length_y else ex, 0) if footing_kind == "strip" else 1)
  value: {formula: "max(sigma_linear, base_contact.sigma, sigma_tributary)", unit: kN/m2}
  examples:
    # P = 600 + 180. In the kern, 130 × (1 + 6 × 0.05 + 6 × 0.05). At e = 1 m, a triangle 1.5 m long: 2 × 780 / (2 × 1.5).
    - project: *pad
      given: &standing
        {footing_kind: isolated, length_x: 3 m, length_y: 2 m, thickness: 0.5 m, base_depth: 1.5 m, groundwater: 5 m, level: permanent,
         backfill_unit_weight: 18 kN/m3, reactions.includes_cap_weight: false, reaction_N: 600 kN, reaction_My: 117 kN*m, reaction_Mx: -78 kN*m}
      expect: {alpha: 1.6, sigma_tributary: 0 kN/m2, value: 208 kN/m2}
    - {project: *pad, given: {<<: *standing, reaction_My: 780 kN*m, reaction_Mx: 0 kN*m}, expect: {value: 520 kN/m2}}
    - {project: *pad, given: {<<: *standing, reaction_My: 1200 kN*m}, expect: {value: unknown}}
    - {project: *pad, given: {<<: *standing, centre_x: 1.6 m, reaction_My: 960 kN*m}, expect: {value: unknown}}
    # A strip: the middle column's 300 kN on 4 m × 1 m, and 24 × 0.5 of slab.
    - project: &row
        <<: *pad
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 4 m, y: 0 m}, {id: U, x: 8 m, y: 0 m}]
        footings: [{id: F, boring: B, supports: [S, T, U]}]
        reactions: {rows: [{support: S, case: C, N: 100 kN}, {support: T, case: C, N: 300 kN}, {support: U, case: C, N: 100 kN}]}
      given: &strip
        {footing_kind: strip, length_x: 10 m, length_y: 1 m, thickness: 0.5 m, base_depth: 0.5 m, groundwater: 5 m, level: permanent,
         reactions.includes_cap_weight: false}
      expect: {sigma_linear: 62 kN/m2, value: 87 kN/m2}
    - {project: *row, given: {<<: *strip, centre_y: 0.062 m}, expect: {value: 113.1 kN/m2}}  # 500 × 0.062 / 620 = 0.05, so 87 × 1.3
    - {project: *pad, given: {<<: *standing, reaction_My: 1123.2 kN*m, reaction_Mx: 0 kN*m}, expect: {value: 4333 kN/m2}}  # 2 × 780 / (2 × 0.18)

- formula: core/bearing-layers
  title: {ja: 深さ z から幅の2倍までの地層, en: The layers within two widths below depth z}
  of: [z, width]
  value: within(layers, z, max(min(z + 2 * width, given_or(rigid_base, z + 2 * width)), z + 1[mm]))

- formula: core/load-spread
  title: {ja: 1:2 の荷重分散による深さ d での面積比, en: "Growth of the loaded area at depth d, spreading at 1 in 2"}
  of: [B, L, d]
  value: (B + d) * (L + d) / (B * L)

- formula: core/submerged-weight
  title: {ja: 層の単位体積重量（幅 B 以内に水位があれば水中重量）, en: "Unit weight of a layer, submerged if water is within B of its top"}
  of: [layer, B]
  value: layer.unit_weight - (water_unit_weight if groundwater < layer.top + B else 0[kN/m3])

- define: core/bearing-soil
  title: {ja: 支持力式に用いる強度定数, en: Strength of a layer for a bearing formula}
  note: {ja: 砂質土は c = 0、粘性土は φ = 0 とする。, en: "Sand has c = 0, and clay φ = 0."}
  for: layer
  scope:
    - {check: soil_class != "neither", reason: {ja: 盛土・有機質土・岩には acts_as が必要, en: "fill, organic soil or rock needs acts_as"}}
  steps:
    c: cu if soil_class == "cohesive" else 0[kN/m2]
    phi: friction_angle if soil_class == "sandy" else 0[deg]

- define: core/surcharge
  title: {ja: 根入れによる押さえ圧 γ2·Df, en: Surcharge γ2·Df beside a base}
  note: {ja: SWS試験だけの地盤では単位体積重量が分からないため 0 とする。, en: "Soundings give no unit weight, so on them it is zero."}
  for: footing
  value: {formula: "0[kN/m2] if on_soundings else effective_stress(z_base) - effective_stress(max(z_base - embedment, 0[m]))", unit: kN/m2}
  examples:  # by hand: 18 × 1.5 - 9.8 × 0.5; with the ground 1 m lower beside it, 8.2 × 0.5
    - {given: &wet {base_depth: 1.5 m, groundwater: 1 m, unit_weight: 18 kN/m3}, expect: {value: 22.1 kN/m2}}
    - {given: {<<: *wet, embedment: 0.5 m}, expect: {value: 4.1 kN/m2}}
    - project: {footings: [{id: F}], soundings: [{id: A, readings: [{depth: 1 m, load: 1 kN, Nsw: 20}]}]}
      expect: {value: 0 kN/m2}

- {input: soil_columns.diameter, for: footing, unit: mm, above: 0 mm, max: 5 m, label: {ja: 柱状改良体の径, en: Diameter of the soil-cement columns}}
- {input: soil_columns.length, for: footing, unit: m, above: 0 m, max: 60 m, label: {ja: 柱状改良体の基礎底面からの長さ, en: Length of the columns below the base}}
- {input: soil_columns.strength, for: footing, unit: kN/m2, above: 0 kN/m2, max: 10 N/mm2, label: {ja: 改良体の設計基準強度, en: Design strength of the soil cement}}
- {input: soil_columns.count_x, for: footing, type: count, min: 1, label: {ja: 改良体のX方向の本数, en: Columns along x}}
- {input: soil_columns.count_y, for: footing, type: count, min: 1, label: {ja: 改良体のY方向の本数, en: Columns along y}}
- {input: soil_columns.spacing_x, for: footing, unit: m, above: 0 m, label: {ja: 改良体のX方向の間隔, en: Spacing of the columns along x}}
- {input: soil_columns.spacing_y, for: footing, unit: m, above: 0 m, label: {ja: 改良体のY方向の間隔, en: Spacing of the columns along y}}

- define: core/on-soil-columns
  title: {ja: 柱状改良体で支持されている, en: The footing stands on soil-cement columns}
  for: footing
  value: given(soil_columns.diameter) or given(soil_columns.length) or given(soil_columns.strength)
