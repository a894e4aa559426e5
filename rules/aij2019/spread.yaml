# The summary that was read covers piles alone, so the formulas here are the guideline's usual forms. See docs/spread.md.
- define: aij2019/ground-factors
  title: {ja: 支持力係数, en: Bearing capacity factors}
  cite: &usual {ja: 5章の慣用の形, en: The usual form of chapter 5}
  provenance: unverified
  for: layer
  steps:
    phi: min(bearing_soil.phi, 40[deg])
    Nq: exp(pi * tan(phi)) * tan(45[deg] + phi / 2)**2
    Nc: (Nq - 1) / tan(phi) if phi > 0[deg] else pi + 2
    Ngamma: (Nq - 1) * tan(1.4 * phi)
  examples:  # the law's table at 32° and 40°, to its three figures
    - {given: {soil: sand, friction_angle: 32 deg}, expect: {Nc: 35.5, Ngamma: 22.0, Nq: 23.2}, tolerance: 0.002}
    - {given: {soil: sand, friction_angle: 45 deg}, expect: {Nc: 75.3, Ngamma: 93.7, Nq: 64.2}}
    - {given: {soil: clay}, expect: {Nc: 5.142, Ngamma: 0, Nq: 1}}

- formula: aij2019/layer-ultimate
  title: {ja: 1つの層の定数による極限支持力度, en: Ultimate pressure from one layer's constants}
  cite: *usual
  provenance: unverified
  note:
    ja: 安全側に、ic と iq の傾斜角は φ で頭打ちにせず、寸法効果の係数は 1 以下とする。
    en: On the safe side, the inclination in ic and iq is not capped at φ, and the size factor is at most 1.
  of: [layer, B, L, theta]
  value: >
    (1 - theta / 90[deg])**2 * (law.shape_alpha(B, L) * layer.bearing_soil.c * layer.ground_factors.Nc + surcharge * layer.ground_factors.Nq)
    + law.inclination_gamma(theta, layer.ground_factors.phi) * law.shape_beta(B, L) * submerged_weight(layer, footing_plan.B) * B
    * min((B / 1[m])**(-1 / 3), 1) * layer.ground_factors.Ngamma

- id: aij2019/spread-bearing
  title: {ja: 直接基礎の鉛直支持力, en: Bearing of a footing}
  cite: *usual
  topic: spread
  provenance: unverified
  note:
    ja: >
      辺長から偏心距離の2倍を引いた有効面積による。底面から幅の2倍までの各層に適用し、1:2 の荷重分散を見込んだ最小値をとる。
      限界状態ごとの係数は杭と同じとする。
    en: >
      Each side is shortened by twice its eccentricity. The formula is applied to every layer within two widths, with the load spreading
      at 1 in 2, and the least governs. The factors for the limit states are those of a pile.
  force: shall
  for: footing_case
  scope:
    - {check: not on_soil_columns, reason: {ja: 改良地盤の支持力の式は参照した資料にない, en: the sources give no bearing for improved ground}}
  steps:
    Lx: length_x * (1 - 2 * abs(base_contact.ex))
    Ly: length_y * (1 - 2 * abs(base_contact.ey))
    B: min(Lx, Ly)
    L: max(Lx, Ly)
    theta: {formula: "atan2(footing_load.H, footing_vertical.P_w)", unit: deg}
    q_u: min(layer_ultimate(layer, B, L, theta) * load_spread(B, L, layer.top - z_base) for layer in bearing_layers(z_base, footing_plan.B))
    sigma: {formula: "max(footing_vertical.P / (Lx * Ly), contact_pressure.sigma_tributary)", unit: kN/m2}
    qa: {formula: "bearing_factor[limit_state] * q_u", unit: kN/m2}
  require:
    - {when: not given(plate_test), check: sigma <= qa}
    - when: given(plate_test)
      check: sigma <= qa
      otherwise: manual
      label: {ja: 支持力式では不足するが、平板載荷試験により支持できる, en: "the formula falls short, but the plate test shows that the ground carries it"}
    - when: level != "permanent"
      check: not any(layer.liquefied for layer in bearing_layers(z_base, footing_plan.B))
      otherwise: manual
      label: {ja: 基礎の下の層が液状化しても、この支持力度は保たれる, en: this bearing holds although a layer under the base liquefies}
  examples:
    # Sand at 32°: (0.3 × 18 × 2 × 0.7937 × 22.02 + 18 × 23.18) / 3, against 800 / 4.
    - project: &pad {reactions: {rows: []}, pile_types: [], piles: [], supports: [{id: S, x: 0 m, y: 0 m}], footings: [{id: F, boring: B, supports: [S]}]}
      given: &sand
        {footing_kind: isolated, length_x: 2 m, length_y: 2 m, base_depth: 1 m, thickness: 0.5 m, groundwater: 9 m, unit_weight: 18 kN/m3,
         soil: sand, friction_angle: 32 deg, level: permanent, reactions.includes_cap_weight: true, reactions.includes_backfill: true, reaction_N: 800 kN}
      expect: {sigma: 200 kN/m2, qa: 201.99 kN/m2, verdict: pass}
    # With e = 0.6 m and 0.2 m the base is 0.8 × 1.6 m: (0.4 × 18 × 0.8 × 22.02 + 417.2) / 3, against 800 / 1.28.
    - project: *pad
      given: &eccentric {<<: *sand, reaction_My: -480 kN*m, reaction_Mx: 160 kN*m}
      expect: {sigma: 625 kN/m2, qa: 181.35 kN/m2, verdict: fail}
    - {project: *pad, given: {<<: *eccentric, plate_test: 2000 kN/m2}, expect: {verdict: manual}}
    # Inclined by 8°: (0.8301 × 417.2 + 0.5625 × 188.8) / 1.5. On clay 1 m down, 0.8301 × (1.2 × 15 × 5.142 + 18) × 9 / 4.
    - {project: *pad, given: &shaken {<<: *sand, level: level1, calm: true, theta: 8 deg, liquefiable: true}, expect: {qa: 301.67 kN/m2, verdict: manual}}
    - {project: *pad, given: {<<: *shaken, layers: [{bottom: 2 m}, {bottom: 9 m, soil: clay, qu: 30 kN/m2}]}, expect: {q_u: 206.48 kN/m2}}
    - {project: *pad, given: {<<: *sand, q_u: 600 kN/m2}, expect: {ratio: 1, verdict: pass}}
    - {project: *pad, given: {<<: *sand, q_u: 600 kN/m2, plate_test: 900 kN/m2}, expect: {ratio: 1, verdict: pass}}
    - {project: *pad, given: {<<: *sand, soil_columns.length: 4 m}, expect: {verdict: out-of-scope}}

- id: aij2019/spread-settlement
  title: {ja: 直接基礎の沈下量, en: Settlement of a footing}
  cite: *usual
  topic: spread
  provenance: unverified
  force: shall
  for: footing_case
  when: given(limits.settlement)
  require: footing_settlement.S <= limits.settlement
  examples:  # the centre of a flexible square: 1.122 × 200 × 2 × 0.91 / 20000
    - {project: *pad, given: {<<: *sand, Es: 20000 kN/m2, limits.settlement: 20 mm}, expect: {demand: 20.42 mm, verdict: fail}}
    - {given: {footing_settlement.S: 20 mm, limits.settlement: 20 mm, level: permanent}, expect: {ratio: 1, verdict: pass}}

- id: aij2019/spread-tilt
  title: {ja: 直接基礎の変形角と傾斜角, en: Angular distortion and tilt of a spread foundation}
  clauses: [aij2019.foundation-tilt]
  provenance: secondary
  force: shall
  for: building_case
  member: footing
  when: has_footings
  require:
    - {when: given(limits.tilt) or limit_state != "ultimate", check: spread_distortion.phi <= limits.tilt, label: {ja: 傾斜角, en: tilt}}
    - when: given(limits.angular_distortion) or limit_state != "ultimate"
      check: spread_distortion.theta <= limits.angular_distortion
      label: {ja: 変形角, en: angular distortion}
    - when: given(limits.differential_settlement)
      check: spread_distortion.delta_S <= limits.differential_settlement
      label: {ja: 相対沈下量, en: differential settlement}
  examples:  # a rigid square tilts by about 4 × M × 0.91 / (E × B³), which is 1/440 for 100 kN·m
    - project: *pad
      given: &tilted
        {footing_kind: isolated, length_x: 2 m, length_y: 2 m, thickness: 0.5 m, base_depth: 0.5 m, groundwater: 9 m, soil: sand, Es: 20000 kN/m2,
         level: permanent, reactions.includes_cap_weight: true, reaction_N: 500 kN, reaction_My: 100 kN*m, limits.tilt: 1/300, limits.angular_distortion: 1/300}
      expect: {verdict: pass}
    - {project: *pad, given: {<<: *tilted, limits.tilt: 1/500}, expect: {verdict: fail}}
    - given: {level: level2, performance.grade: A, spread_distortion.delta_S: 20 mm, limits.differential_settlement: 20 mm}
      expect: {ratio: 1, verdict: pass}

- id: aij2019/footing-slab
  title: {ja: 直接基礎の底盤の曲げ・せん断・付着・パンチング, en: "Bending, shear, bond and punching of a footing's slab"}
  clauses: &limits [aij2019.member-serviceability, aij2019.member-damage-limit]
  topic: spread
  provenance: unverified
  note: &reading
    ja: 算定式は資料にないため、常時は長期、レベル1は短期の許容応力度による。レベル2は aij2019/spread-foundation で確認する。
    en: The summary has no formula, so permanent load takes the long-term allowable stresses and level 1 the short-term. Level 2 is left to aij2019/spread-foundation.
  force: shall
  for: footing_case
  when: slab_is_described and level != "level2"
  steps:
    fs: rc_shear(concrete.Fc)
  require:
    - {when: slab_strength.has_x, check: slab_forces.m_x <= slab_strength.Ma_x, label: {ja: X方向の下端筋, en: bottom bars along x}}
    - {when: slab_strength.has_y, check: slab_forces.m_y <= slab_strength.Ma_y, label: {ja: Y方向の下端筋, en: bottom bars along y}}
    - {check: slab_forces.m_top <= slab_strength.Ma_top, label: {ja: 上端引張, en: tension on top}}
    - {check: slab_shear.q <= fs * slab_shear.j, label: {ja: せん断, en: shear}}
    - {when: slab_strength.has_x, check: "slab_shear.tau_x <= law.footing_bond(bars_x.size, false)", label: {ja: X方向の付着, en: bond along x}}
    - {when: slab_strength.has_y, check: "slab_shear.tau_y <= law.footing_bond(bars_y.size, false)", label: {ja: Y方向の付着, en: bond along y}}
    - {when: slab_shear.punches, check: abs(footing_vertical.N) <= slab_shear.A_punch * fs, label: {ja: パンチング, en: punching}}
  examples:  # by hand: 0.7 × 100; Fc / 10; 0.7 × 1
    - given: &at_limits
        {footing_kind: isolated, length_x: 3 m, length_y: 2 m, level: permanent, concrete: Fc21, bars_x: D16@150, bars_y: D16@150,
         slab_forces.m_x: 9 kN, slab_forces.m_y: 9 kN, slab_forces.m_top: 9 kN, Ma_x: 9 kN, Ma_y: 9 kN, Ma_top: 9 kN, slab_shear.q: 70 kN/m,
         slab_shear.j: 0.1 m, tau_x: 2.1 N/mm2, tau_y: 2.1 N/mm2, punches: true, A_punch: 1 m2, footing_vertical.N: 700 kN}
      expect: {ratio: 1, verdict: pass}
    - {given: {<<: *at_limits, level: level1, footing_vertical.N: 1060 kN}, expect: {limit: 1050 kN, verdict: fail}}
    - {given: {<<: *at_limits, level: level2}, expect: {verdict: not-applicable}}

- id: aij2019/stem-strength
  title: {ja: 立上り部分の曲げ・せん断・付着, en: "Bending, shear and bond of a stem"}
  clauses: *limits
  topic: spread
  provenance: unverified
  note: *reading
  force: shall
  for: footing_case
  when: slab_is_described and level != "level2" and stem_is_a_beam
  require:
    - {check: stem_forces.M <= stem_capacity.Ma_top, label: {ja: 上端の主筋, en: top bars}}
    - {check: stem_forces.M <= stem_capacity.Ma_bottom, label: {ja: 下部の主筋, en: bottom bars}}
    - {check: stem_forces.Q <= stem_capacity.bj * rc_shear(concrete.Fc), label: {ja: せん断, en: shear}}
    - {check: stem_forces.Q <= stem_capacity.Q_bond, label: {ja: 付着, en: bond}}
    - check: span_is_borne_out
      otherwise: manual
      label: {ja: 支点の間隔は stem.span より広いが、その間にも立上りを押さえる柱がある, en: "the supports are farther apart than stem.span, but columns between them hold the stem down"}
  examples:  # by hand: 0.1 × 700, and 1.5 times that
    - given: &stem
        {footing_kind: strip, level: permanent, concrete: Fc21, stem.span: 2 m, support_gap: 2 m, stem_forces.M: 20 kN*m, stem_forces.Q: 70 kN,
         Ma_top: 20 kN*m, Ma_bottom: 20 kN*m, bj: 0.1 m2, Q_bond: 70 kN}
      expect: {ratio: 1, verdict: pass}
    - {given: {<<: *stem, level: level1, stem_forces.Q: 106 kN, Q_bond: 200 kN}, expect: {limit: 105 kN, verdict: fail}}
    - {given: {<<: *stem, support_gap: 3 m}, expect: {verdict: manual}}
