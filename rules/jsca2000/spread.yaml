- table: jsca2000/bearing-factors
  clauses: [jsca2000.spread-bearing-factors]
  provenance: unverified
  note:
    ja: 本文は値を載せず1988年版の基礎指針を参照する。同指針の慣用の値で、原文とは照合していない。
    en: The text prints no values and refers to the AIJ's 1988 edition. These are its customary ones, not checked against it.
  keys: [phi]
  numeric: {unit: deg, between: linear, hold: [high]}
  columns: {Nc: "", Ngamma: "", Nq: ""}
  rows:
    0: [5.3, 0, 3.0]
    5: [5.3, 0, 3.4]
    10: [5.3, 0, 3.9]
    15: [6.5, 1.2, 4.7]
    20: [7.9, 2.0, 5.9]
    25: [9.9, 3.3, 7.6]
    28: [11.4, 4.4, 9.1]
    32: [20.9, 10.6, 16.1]
    36: [42.2, 30.5, 33.6]
    40: [95.7, 114.0, 83.2]
  examples:
    # No text was at hand, so these only guard the rows against a slip. At 40° they are Terzaghi's, with 2 added to Nq.
    - {at: [5 deg], expect: {Nc: 5.3, Ngamma: 0, Nq: 3.4}}
    - {at: [10 deg], expect: {Nc: 5.3, Ngamma: 0, Nq: 3.9}}
    - {at: [15 deg], expect: {Nc: 6.5, Ngamma: 1.2, Nq: 4.7}}
    - {at: [20 deg], expect: {Nc: 7.9, Ngamma: 2.0, Nq: 5.9}}
    - {at: [25 deg], expect: {Nc: 9.9, Ngamma: 3.3, Nq: 7.6}}
    - {at: [28 deg], expect: {Nc: 11.4, Ngamma: 4.4, Nq: 9.1}}
    - {at: [32 deg], expect: {Nc: 20.9, Ngamma: 10.6, Nq: 16.1}}
    - {at: [36 deg], expect: {Nc: 42.2, Ngamma: 30.5, Nq: 33.6}}
    - {at: [40 deg], expect: {Nc: 95.7, Ngamma: 114, Nq: 83.2}}

- define: jsca2000/shape-factors
  title: {ja: 形状係数, en: Shape factors}
  clauses: [jsca2000.spread-bearing-factors]
  provenance: unverified
  note: {ja: 布基礎は連続基礎の値とする。, en: A strip takes the values of an endless one.}
  for: footing
  steps:
    ratio: 0 if footing_kind == "strip" else footing_plan.B / footing_plan.L
    alpha: 1 + 0.3 * ratio
    beta: 0.5 - 0.1 * ratio
  examples:
    - {given: {footing_kind: isolated, length_x: 2 m, length_y: 2 m}, expect: {alpha: 1.3, beta: 0.4}}
    - {given: {footing_kind: strip}, expect: {alpha: 1, beta: 0.5}}

- table: jsca2000/ground-share
  title: {ja: 限界状態ごとの支持力度の係数, en: Share of the ground's strength at each limit state}
  clauses: [jsca2000.spread-bearing-formula, jsca2000.plate-test-bearing]
  provenance: primary
  keys: [limit_state]
  rows: {serviceability: 1/3, damage: 2/3, safety: 1}

- formula: jsca2000/layer-bearing
  title: {ja: 1つの層の定数による支持力度, en: Bearing pressure from one layer's constants}
  clauses: [jsca2000.spread-bearing-formula]
  provenance: primary
  of: [layer, B]
  value: >
    ground_share[limit_state] * (shape_factors.alpha * layer.bearing_soil.c * bearing_factors[layer.bearing_soil.phi].Nc
    + shape_factors.beta * submerged_weight(layer, B) * B * bearing_factors[layer.bearing_soil.phi].Ngamma)
    + surcharge * bearing_factors[layer.bearing_soil.phi].Nq / 3

- formula: jsca2000/under-sole
  title: {ja: 基礎底面に接する地層, en: The layer that a base touches}
  cite: 4.2
  provenance: primary
  value: within(layers, z_base, z_base + 1[mm])

- define: jsca2000/ground-bearing
  title: {ja: 地盤の検証用支持力度, en: Bearing pressure of the ground at a limit state}
  clauses: [jsca2000.spread-bearing-formula, jsca2000.plate-test-bearing]
  provenance: primary
  note:
    ja: 算定式は底面から幅の2倍までの各層に適用し、1:2 の荷重分散を見込んだ最小値をとる。
    en: The formula is applied to every layer within two widths of the base, with the load spreading at 1 in 2, and the least governs.
  for: footing_level
  scope:
    - {check: not on_soil_columns, reason: {ja: 改良地盤の支持力は本章の範囲外, en: this chapter gives no bearing for improved ground}}
  steps:
    B: footing_plan.B
    q_test: >
      ground_share[limit_state] * plate_test + surcharge * min(bearing_factors[layer.bearing_soil.phi].Nq for layer in under_sole) / 3
    q_formula: min(layer_bearing(layer, B) * load_spread(B, footing_plan.L, layer.top - z_base) for layer in bearing_layers(z_base, B))
  value: {formula: q_test if given(plate_test) else q_formula, unit: kN/m2}
  examples:
    # Sand at 32°: 0.4 × 18 × 2 × 10.6 = 152.64, and 18 × 16.1 / 3 = 96.6. A plate test: 2 × 600 / 3 + 96.6.
    - given: &sand
        {footing_kind: isolated, length_x: 2 m, length_y: 2 m, base_depth: 1 m, groundwater: 9 m, unit_weight: 18 kN/m3, soil: sand,
         friction_angle: 32 deg, level: permanent}
      expect: {value: 147.48 kN/m2}
    - {given: {<<: *sand, level: level1}, expect: {value: 198.36 kN/m2}}
    - {given: {<<: *sand, level: level2}, expect: {value: 249.24 kN/m2}}
    - {given: {<<: *sand, level: level1, plate_test: 600 kN/m2}, expect: {value: 496.6 kN/m2}}
    # Clay 1 m below the base: (1.3 × 15 × 5.3 / 3 + 18 × 3 / 3) × 9 / 4.
    - {given: {<<: *sand, layers: [{bottom: 2 m}, {bottom: 9 m, soil: clay, qu: 30 kN/m2}]}, expect: {value: 118.01 kN/m2}}
    - {given: {<<: *sand, rigid_base: 8 m, layers: [{bottom: 5 m}, {bottom: 9 m, soil: organic}]}, expect: {value: 147.48 kN/m2}}  # peat two widths down

- id: jsca2000/spread-bearing
  clauses: [jsca2000.spread-bearing, jsca2000.isolated-contact-pressure, jsca2000.strip-contact-pressure, jsca2000.mat-contact-pressure]
  title: {ja: 直接基礎の接地圧, en: Contact pressure under a footing}
  provenance: primary
  note:
    ja: 接地圧係数 α は釣合いから直接求める。布基礎とべた基礎は、全体の直線分布の最大値が支配面積の値より大きければそれを用いる。
    en: The factor α is solved from equilibrium. A strip or mat takes the peak of the overall linear pressure where that exceeds the tributary one.
  force: shall
  for: footing_case
  steps:
    sigma_e: contact_pressure
    q: ground_bearing
  require:
    - sigma_e <= q
    - when: level != "permanent"
      check: not any(layer.aij2019.liquefied for layer in bearing_layers(z_base, footing_plan.B))
      otherwise: manual
      label: {ja: 基礎の下の層が液状化しても、この支持力度は保たれる, en: this bearing holds although a layer under the base liquefies}
    - when: given(plate_test)
      check: known(ground_bearing.q_formula) and (count(bearing_layers(z_base, footing_plan.B)) == 1 or sigma_e <= ground_bearing.q_formula)
      otherwise: manual
      label: {ja: 底面から幅の2倍の深さまでに、平板載荷試験の値を下回る弱い層はない, en: no layer within two widths of the base is too weak for the plate test's value}
  examples:  # by hand: (480 + 48 + 36) / 4
    - project: &pad {reactions: {rows: []}, pile_types: [], piles: [], supports: [{id: S, x: 0 m, y: 0 m}], footings: [{id: F, boring: B, supports: [S]}]}
      given: &loaded {<<: *sand, thickness: 0.5 m, backfill_unit_weight: 18 kN/m3, reactions.includes_cap_weight: false, reaction_N: 480 kN}
      expect: {sigma_e: 141 kN/m2, verdict: pass}
    - {project: *pad, given: {<<: *loaded, reaction_My: 20 kN*m}, expect: {sigma_e: 156 kN/m2, verdict: fail}}
    # A plate on uniform sand, and on a crust over clay that carries 118.01.
    - {project: *pad, given: &tested {<<: *loaded, plate_test: 600 kN/m2, reaction_My: 20 kN*m}, expect: {q: 296.6 kN/m2, verdict: pass}}
    - {project: *pad, given: {<<: *tested, layers: [{bottom: 2 m}, {bottom: 9 m, soil: clay, qu: 30 kN/m2}]}, expect: {verdict: manual}}
    - {project: *pad, given: {<<: *loaded, soil: fill}, expect: {verdict: out-of-scope}}
    - {project: {<<: *pad, pile_types: [{id: P}], piles: [{id: X, type: P, support: S}]}, given: *loaded, expect: {verdict: out-of-scope}}
    - {project: *pad, given: {<<: *loaded, level: level1, calm: true, liquefiable: true}, expect: {verdict: manual}}

- id: jsca2000/spread-uplift
  title: {ja: 直接基礎の浮上り, en: Lift-off of a footing}
  clauses: [jsca2000.spread-no-uplift, jsca2000.spread-uplift-resistance]
  provenance: primary
  note:
    ja: 浮力は引抜き側に加える。偏心による底面の一部の浮上りを認めるかは本文から読めないため、設計者が判断する。
    en: Buoyancy counts with the pull. The text does not say whether part of an eccentric base may lift, so that is left to a person.
  force: shall
  for: footing_case
  when: limit_state != "safety"
  steps:
    T: footing_vertical.V_up
    R: footing_vertical.V_down
    p_least: min(tributary_pressure) + (footing_vertical.P_w - footing_vertical.N) / footing_plan.A
    in_contact: base_contact.share > 0.999999
  require:
    - T <= R
    - {when: footing_kind != "isolated", check: "p_least >= 0[kN/m2]", label: {ja: 柱位置ごとの浮上り, en: lift-off at each column}}
    - when: T < R
      check: in_contact
      otherwise: manual
      label: {ja: 偏心による底面の一部の浮上りは許容できる, en: the lifting of part of the base under eccentric load is acceptable}
  examples:  # by hand: 48 + 36; the kern ends at 564 × 2 / 6 = 188 kN·m
    - {project: *pad, given: {<<: *loaded, reaction_N: -80 kN}, expect: {R: 84 kN, verdict: pass}}
    - {project: *pad, given: {<<: *loaded, reaction_N: -80 kN, groundwater: 0.5 m}, expect: {T: 99.6 kN, verdict: fail}}
    - {project: *pad, given: {<<: *loaded, reaction_My: 200 kN*m}, expect: {verdict: manual}}
    - {project: *pad, given: {<<: *loaded, level: level2}, expect: {verdict: not-applicable}}
    - {project: *pad, given: {<<: *loaded, footing_kind: strip, p_least: -1 kN/m2}, expect: {verdict: fail}}

- id: jsca2000/frost-depth
  title: {ja: 凍結深度に対する根入れ深さ, en: Depth of a base against the frost depth}
  clauses: [jsca2000.spread-base-depth]
  provenance: primary
  note: {ja: 洗掘と、凍結深度の指定がない場合は jsca2000/spread-base-depth で確認する。, en: "Scour, and frost where no depth is given, are left to jsca2000/spread-base-depth."}
  force: shall
  for: footing
  when: given(site.frost_depth)
  require: embedment >= site.frost_depth
  examples:
    - {given: {base_depth: 0.6 m, site.frost_depth: 0.6 m}, expect: {ratio: 1, verdict: pass}}
    - {given: {base_depth: 1 m, embedment: 0.5 m, site.frost_depth: 0.6 m}, expect: {verdict: fail}}

- id: jsca2000/spread-overturning
  title: {ja: 直接基礎の転倒, en: Overturning of a footing}
  cite: 4.1(1) 表8.1、4.3(1)
  clauses: [jsca2000.isolated-contact-pressure]
  provenance: primary
  note: {ja: 合力が底面の外に出ると、釣り合う接地圧は存在しない。, en: No contact pressure can balance a resultant outside the base.}
  force: shall
  for: footing_case
  require:
    - abs(footing_load.My) <= max(footing_vertical.P_w, 0[kN]) * length_x / 2
    - abs(footing_load.Mx) <= max(footing_vertical.P_w, 0[kN]) * length_y / 2
  examples:  # by hand: 564 × 1
    - {project: *pad, given: {<<: *loaded, reaction_Mx: 500 kN*m}, expect: {limit: 564 kN*m, verdict: pass}}
    - {project: *pad, given: {<<: *loaded, reaction_My: -570 kN*m}, expect: {limit: 564 kN*m, verdict: fail}}
    - {project: *pad, given: &lifted {<<: *loaded, reaction_N: -200 kN, reaction_My: 10 kN*m}, expect: {limit: 0 kN*m, verdict: fail}}
    - {project: *pad, given: {<<: *loaded, reaction_N: -200 kN, reaction_Mx: 10 kN*m}, expect: {limit: 0 kN*m, verdict: fail}}

- {parameter: jsca2000/greatest-base-friction, title: {ja: 底面の摩擦係数の上限, en: Ceiling on the friction of a base}, clauses: [jsca2000.sliding-sand], provenance: primary, value: 0.6, adjust: lower}

- define: jsca2000/base-friction
  title: {ja: 基礎底面の摩擦抵抗力, en: Sliding resistance of a base}
  clauses: [jsca2000.sliding-sand, jsca2000.sliding-clay]
  provenance: primary
  note:
    ja: 粘性土の式は単位長さ当たりと読み、接地している面積に qu/2 を乗じる。W は浮力を差し引いた値。
    en: The formula for clay is read as per length, so qu/2 acts on the area in contact. W is net of buoyancy.
  for: footing_case
  steps:
    W: max(footing_vertical.P_w, 0[kN])
    mu: min(min(tan(layer.bearing_soil.phi) for layer in under_sole), greatest_base_friction)
    c: min(layer.bearing_soil.c for layer in under_sole)
  value: mu * W + (c * base_contact.share * footing_plan.A if c > 0[kN/m2] and W > 0[kN] else 0[kN])
  examples:  # by hand: 0.6 × 564; tan 25° × 564; at e = 0.5 m three quarters of the base touch, 50 × 3
    - {project: *pad, given: *loaded, expect: {value: 338.4 kN}}
    - {project: *pad, given: {<<: *loaded, friction_angle: 25 deg}, expect: {value: 263.0 kN}}
    - {project: *pad, given: {<<: *loaded, soil: clay, qu: 100 kN/m2, reaction_My: 282 kN*m}, expect: {value: 150 kN}}
    - {project: *pad, given: *lifted, expect: {value: 0 kN}}

- id: jsca2000/spread-sliding
  title: {ja: 直接基礎の滑動, en: Sliding of a footing}
  clauses: [jsca2000.sliding-sand, jsca2000.sliding-clay]
  provenance: primary
  note: {ja: 安全限界は jsca2000/spread-lateral-capacity で建物全体として検定する。, en: At the safety limit jsca2000/spread-lateral-capacity checks the building as a whole.}
  force: shall
  for: footing_case
  when: limit_state != "safety" and footing_load.H > 0.001[kN]
  require: footing_load.H <= base_friction
  examples:
    - {project: *pad, given: {<<: *loaded, reaction_Qx: 330 kN}, expect: {limit: 338.4 kN, verdict: pass}}
    - {project: *pad, given: {<<: *loaded, reaction_Qx: 240 kN, reaction_Qy: 240 kN}, expect: {verdict: fail}}

- input: building.side_resistance
  for: building
  unit: kN
  min: 0 kN
  default: 0 kN
  label: {ja: 地下外壁・基礎・基礎梁の側面の水平地盤反力（小さい方向の値）, en: "Soil reaction on basement walls, footings and beams, in the weaker direction"}

- id: jsca2000/spread-lateral-capacity
  clauses: [jsca2000.spread-lateral-capacity]
  provenance: primary
  note: {ja: 側面の地盤反力の算定式は本文にないため、入力がある場合だけ加える。, en: "The text has no formula for the reaction on the sides, so it counts only where it is given."}
  force: shall
  for: building_case
  when: has_footings and limit_state == "safety"
  scope:
    - {check: count(pile_types) == 0, reason: {ja: 杭と直接基礎の水平力の分担は計算できない, en: the share of shear between piles and footings is not calculated}}
  steps:
    Qu: sum(f.base_friction for f in footings) + building.side_resistance
  require: foundation_shear.Q <= Qu
  examples:  # by hand: 300 + 0.4 × 84
    - project: *pad
      given: &major {<<: *loaded, level: level2, base_shear: 300 kN, load_direction: x, underground_coefficient: 0.4}
      expect: {demand: 333.6 kN, Qu: 338.4 kN, verdict: pass}
    - {project: *pad, given: {<<: *major, base_shear: 310 kN}, expect: {verdict: fail}}
    - {project: *pad, given: {<<: *major, base_shear: 310 kN, building.side_resistance: 10 kN}, expect: {verdict: pass}}

- id: jsca2000/spread-capacity-directions
  title: {ja: 直接基礎の保有水平耐力を検定する方向, en: Directions in which the footings' lateral capacity is checked}
  clauses: [jsca2000.spread-lateral-capacity]
  provenance: primary
  force: shall
  for: building_direction
  when: has_footings and any(c.level == "level2" for c in cases)
  require:
    - check: any(c.is_level2_earthquake for c in cases)
      otherwise: manual
      label:
        ja: この方向のレベル2地震の荷重ケースはないが、この方向でも安全限界の目標性能を満たす
        en: there is no level 2 earthquake case in this direction, but the safety limit is met in it too
  examples:
    - {given: &along_x {level: level2, load_direction: x}, at: x, expect: {verdict: pass}}
    - {given: *along_x, at: y, expect: {verdict: manual}}
    - {given: {level: level2}, at: y, expect: {verdict: pass}}
    - {given: {<<: *along_x, level: level1}, at: y, expect: {verdict: not-applicable}}

- define: jsca2000/base-spring
  title: {ja: 基礎底面の水平ばね, en: Horizontal spring of a base}
  cite: {ja: 半無限弾性体上の剛な円板の解, en: A rigid disc on an elastic half-space}
  provenance: unverified
  note: {ja: 面積の等しい円板とし、幅の2倍の深さまでで最も軟らかい層を用いる。, en: "A disc of the same area, on the softest layer within two widths."}
  for: footing
  steps:
    r: sqrt(footing_plan.A / pi)
  value: {formula: "min(4 * layer.Es * r / ((1 + layer.poisson) * (2 - layer.poisson)) for layer in bearing_layers(z_base, footing_plan.B))", unit: kN/m}
  examples:  # by hand: 8 × 7692 × 1.1284 / 1.7
    - {given: {<<: *sand, Es: 20000 kN/m2}, expect: {value: 40846 kN/m}}

- id: jsca2000/spread-displacement
  clauses: [jsca2000.spread-lateral-displacement-limit]
  provenance: primary
  note: {ja: 本文に算定式はないため、滑動しない範囲の弾性変位とする。, en: "The text gives no method, so this is the elastic movement of a base that does not slide."}
  force: shall
  for: footing_case
  when: footing_load.H > 0.001[kN]
  scope:
    - {check: footing_load.H <= base_friction, reason: {ja: 底面が滑動する, en: the base slides}}
  steps:
    delta: {formula: footing_load.H / base_spring, unit: mm}
  require: delta <= limits.footing_displacement
  examples:  # by hand: 200 / 40846
    - {project: *pad, given: &pushed {<<: *loaded, Es: 20000 kN/m2, reaction_Qx: 200 kN, limits.footing_displacement: 5 mm}, expect: {delta: 4.896 mm, verdict: pass}}
    - {project: *pad, given: {<<: *pushed, reaction_Qx: 210 kN}, expect: {verdict: fail}}
    - {project: *pad, given: {<<: *pushed, reaction_Qx: 340 kN}, expect: {verdict: out-of-scope}}

- id: jsca2000/spread-settlement
  clauses: [jsca2000.spread-settlement]
  provenance: primary
  force: shall
  for: footing_case
  when: given(limits.settlement)
  require: footing_settlement.S <= limits.settlement
  examples:  # the centre of a flexible square: 1.122 × 141 × 2 × 0.91 / 20000
    - {project: *pad, given: &elastic {<<: *loaded, Es: 20000 kN/m2, limits.settlement: 15 mm}, expect: {demand: 14.40 mm, verdict: pass}}
    - {project: *pad, given: {<<: *elastic, limits.settlement: 14 mm}, expect: {verdict: fail}}
    - {project: *pad, given: {<<: *elastic, soil: clay}, expect: {verdict: out-of-scope}}

- id: jsca2000/spread-tilt
  title: {ja: 直接基礎の変形角と傾斜角, en: Angular distortion and tilt of a spread foundation}
  clauses: [jsca2000.spread-settlement]
  provenance: primary
  force: shall
  for: building_case
  member: footing
  when: has_footings
  require:
    - {when: given(limits.tilt), check: spread_distortion.phi <= limits.tilt, label: {ja: 傾斜角, en: tilt}}
    - {when: given(limits.angular_distortion), check: spread_distortion.theta <= limits.angular_distortion, label: {ja: 変形角, en: angular distortion}}
    - when: given(limits.differential_settlement)
      check: spread_distortion.delta_S <= limits.differential_settlement
      label: {ja: 相対沈下量, en: differential settlement}
  examples:  # a rigid square tilts by about 4 × M × 0.91 / (E × B³), which is 1/440 for 100 kN·m
    - {project: *pad, given: &tilted {<<: *elastic, reaction_My: 100 kN*m, limits.tilt: 1/300}, expect: {verdict: pass}}
    - {project: *pad, given: {<<: *tilted, limits.tilt: 1/500}, expect: {verdict: fail}}
    - {project: *pad, given: *elastic, expect: {verdict: not-applicable}}
    - given: {level: permanent, spread_distortion.theta: 0.001, limits.angular_distortion: 1/1000, spread_distortion.delta_S: 20 mm, limits.differential_settlement: 20 mm}
      expect: {ratio: 1, verdict: pass}
