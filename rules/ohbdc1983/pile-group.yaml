- input: batter
  for: pile
  unit: deg
  min: -45 deg
  max: 45 deg
  default: 0 deg
  label: {ja: 斜杭の鉛直からの傾斜角（先端が +X 側なら正。ohbdc1983 だけが用いる）, en: "Batter from the vertical, positive with the tip towards +x (for ohbdc1983 only)"}
- {input: factored.bearing, for: placement, unit: kN, above: 0 kN, label: {ja: 軸方向押込み支持力の設計用値, en: Factored axial resistance in compression}}
- {input: factored.uplift, for: placement, unit: kN, min: 0 kN, default: 0 kN, label: {ja: 軸方向引抜き抵抗力の設計用値, en: Factored axial resistance in tension}}
- {input: axial_strength, for: pile_type, unit: kN, above: 0 kN, label: {ja: 杭本体の断面の圧縮耐力, en: Strength of the pile's section in compression}}

- parameter: ohbdc1983/section-factor
  title: {ja: 支持力修正係数, en: Bearing modification factor}
  clauses: [ohbdc1983.resistance-factors]
  provenance: secondary
  value: 0.5
  adjust: lower

- id: ohbdc1983/axial-resistance
  clauses: [ohbdc1983.axial-resistance-cap, ohbdc1983.scope]
  provenance: secondary
  note: {ja: 支持力公式は紹介されていないため、支持力の設計用値は入力とする。, en: "The account does not print the code's bearing formulas, so the factored resistance is an input."}
  force: shall
  kind: input
  for: placement
  require: max(factored.bearing, factored.uplift) <= section_factor * axial_strength
  examples:
    - {given: {factored.bearing: 150 tf, axial_strength: 300 tf}, expect: {verdict: pass}}
    - {given: {factored.bearing: 150 tf, axial_strength: 299 tf}, expect: {verdict: fail}}
    - {given: {factored.bearing: 150 tf, factored.uplift: 190 tf, axial_strength: 300 tf}, expect: {verdict: fail}}

- define: ohbdc1983/vertical-resistance
  clauses: [ohbdc1983.batter-components, ohbdc1983.example-batter]
  provenance: secondary
  for: pile
  steps:
    push: factored.bearing * cos(batter)
    pull: factored.uplift * cos(batter)
  examples:  # as printed
    - {given: {factored.bearing: 150 tf, factored.uplift: 19 tf, batter: 10 deg}, expect: {push: 147.7 tf, pull: 18.7 tf}}
    - {given: {factored.bearing: 150 tf}, expect: {push: 150 tf, pull: 0 tf}}

- formula: ohbdc1983/reserve
  title: {ja: 相関図の包絡線に達するまでの荷重の倍率, en: Factor on the loads at which they reach the envelope}
  clauses: [ohbdc1983.group-resistance, ohbdc1983.interaction-envelope]
  provenance: secondary
  of: [pulls, concrete, soil, earth]
  value: >
    envelope_reserve([p.pile_share.dx for p in piles], [p.vertical_resistance.push for p in piles], pulls,
    strip.width * vertical_load(concrete, soil), strip.width * overturning(concrete, soil, earth))

- formula: ohbdc1983/least-reserve
  title: {ja: 死荷重の係数の組合せのうち最小の倍率, en: Least of those factors over the factors on dead load}
  cite: &cite 松井ほか 3-1節
  provenance: secondary
  of: [pulls, earth]
  value: >
    min(reserve(pulls, load_factor["concrete"].high, load_factor["soil"].high, earth),
    reserve(pulls, load_factor["concrete"].high, load_factor["soil"].low, earth),
    reserve(pulls, load_factor["concrete"].low, load_factor["soil"].high, earth),
    reserve(pulls, load_factor["concrete"].low, load_factor["soil"].low, earth))

- id: ohbdc1983/group-envelope
  clauses: [ohbdc1983.envelope-check, ohbdc1983.row-spacing, ohbdc1983.group-resistance,
    ohbdc1983.interaction-envelope]
  provenance: secondary
  note:
    ja: 引抜き杭を含む包絡線で判定する。引抜き杭を除く包絡線に収まる最大の奥行き間隔を width_without_tension に示す。
    en: The envelope with tension piles decides. width_without_tension is the greatest spacing of rows that needs none.
  force: shall
  for: cap
  member: pile
  steps:
    pulls: "[p.vertical_resistance.pull for p in piles]"
    no_pulls: "[0[kN] for p in piles]"
    reserve_factor: min(least_reserve(pulls, load_factor["earth"].high), least_reserve(pulls, load_factor["earth"].low))
    width_without_tension: >
      strip.width * min(least_reserve(no_pulls, load_factor["earth"].high), least_reserve(no_pulls, load_factor["earth"].low))
  require: reserve_factor >= 1
  examples:  # an invented wall; the factors are from a linear program over the piles' forces
    - project: &row
        piles:
          - {id: A, type: P, boring: B, support: S, x: 3 m, y: 0 m, batter: 10 deg}
          - {id: B, type: P, boring: B, support: S, x: 1 m, y: 0 m, batter: 10 deg}
          - {id: C, type: P, boring: B, support: S, x: -1 m, y: 0 m}
          - {id: D, type: P, boring: B, support: S, x: -3 m, y: 0 m}
      given: &wall
        {strip.width: 3 m, strip.concrete_weight: 200 kN/m, strip.concrete_offset: 0.25 m, strip.soil_weight: 350 kN/m, strip.soil_offset: -0.65 m,
         strip.earth_force: 240 kN/m, strip.earth_height: 2.7 m, strip.front.friction_angle: 30 deg, strip.front.unit_weight: 18 kN/m3,
         factored.bearing: 1500 kN, factored.uplift: 200 kN}
      expect: {reserve_factor: 2.2627, width_without_tension: 6.788 m, verdict: pass}
    - {project: *row, given: {<<: *wall, strip.width: 7 m}, expect: {reserve_factor: 0.9697, verdict: fail}}
    - {project: *row, given: {<<: *wall, strip.width: 6.7 m}, expect: {verdict: pass}}
    # Two piles 2 m apart under V = 0.9 × 100 and M = 1.25 × 80: the rear one must pull (100 - 90) / 2 = 5 kN.
    - project: {piles: [{id: A, type: P, support: S, x: 1 m, y: 0 m}, {id: B, type: P, support: S, x: -1 m, y: 0 m}]}
      given: {<<: *wall, strip.width: 1 m, strip.concrete_weight: 100 kN/m, strip.concrete_offset: 0 m, strip.soil_weight: 0 kN/m,
              strip.earth_force: 80 kN/m, strip.earth_height: 1 m, factored.uplift: 10 kN}
      expect: {reserve_factor: 2, width_without_tension: 0 m}
    # One pile takes no moment.
    - {project: &single {piles: [{id: A, type: P, boring: B, support: S, x: 0 m, y: 0 m}]}, given: *wall, expect: {reserve_factor: 0, verdict: fail}}
    - {project: *single, expect: {verdict: missing}}

- define: ohbdc1983/passive-resistance
  clauses: [ohbdc1983.passive-zone, ohbdc1983.group-lateral-scope]
  provenance: secondary
  note:
    ja: 式は示されていないため Rankine の受働土圧とし、杭の本数によらず最も細い杭について1回だけ算入する。幅は奥行き間隔を超えない。
    en: No formula is printed, so Rankine's is taken. It counts once for the row, on its thinnest pile, and over no more than the row's width.
  for: cap
  scope:
    - check: all(p.pile_length >= 6 * p.diameter for p in piles)
      reason: {ja: 杭長が杭径の6倍に満たない, en: a pile is shorter than six diameters}
  steps:
    D: min(p.diameter for p in piles)
    phi_f: atan(soil_strength_factor * tan(strip.front.friction_angle))
    Kp: tan(45[deg] + phi_f / 2)**2
    h: 6 * D
    b: min(3 * D, strip.width)
    Pp: {formula: Kp * (strip.front.overburden + strip.front.unit_weight * h / 2) * h * b, unit: kN}
  value: Pp
  examples:  # by hand: 2.4442 × 18 × 2.4² / 2 × 1.2; and 2.4442 × 10 × 2.4 × 1.2 more
    - {given: &front {strip.width: 3 m, strip.front.friction_angle: 30 deg, strip.front.unit_weight: 18 kN/m3, diameter: 0.4 m, head_depth: 0 m, tip_depth: 15 m},
       expect: {Kp: 2.4442, value: 152.05 kN}}
    - {given: {<<: *front, strip.front.overburden: 10 kN/m2}, expect: {value: 222.44 kN}}
    - {given: {<<: *front, tip_depth: 2.4 m}, expect: {value: 152.05 kN}}
    - {given: {<<: *front, tip_depth: 2 m}, expect: {value: unknown}}

- formula: ohbdc1983/pile-force
  title: {ja: 剛なフーチングが杭に伝える鉛直力, en: Vertical force that a rigid footing puts on a pile}
  cite: *cite
  provenance: secondary
  of: [p, V, M]
  value: clamp(strip.width * (V / pile_layout.n + M * p.pile_share.dx / pile_layout.Sxx), -p.vertical_resistance.pull, p.vertical_resistance.push)

- define: ohbdc1983/pile-forces
  title: {ja: ケース a・b・c の杭の軸力, en: "Axial force in a pile in cases a, b and c"}
  cite: *cite
  provenance: secondary
  note: {ja: 剛なフーチングの弾性分配で、支持力による頭打ちはしない。, en: "The elastic share under a rigid footing, not limited to the pile's resistance."}
  for: pile
  steps:
    share: strip.width / pile_layout.n / cos(batter)
    lever: strip.width * pile_share.dx / pile_layout.Sxx / cos(batter)
    Na: share * factored_loads.V_max + lever * factored_loads.Ma
    Nb: share * factored_loads.V_min + lever * factored_loads.Mb
    Nc: share * factored_loads.V_max + lever * factored_loads.Mc
  examples:  # by hand: V = 677.5 and M = 585.625; 3 × (677.5 / 4 + 585.625 × 3 / 20) / 0.98481
    - project: *row
      given: {strip.width: 3 m, strip.concrete_weight: 200 kN/m, strip.concrete_offset: 0.25 m, strip.soil_weight: 350 kN/m, strip.soil_offset: -0.65 m,
              strip.earth_force: 240 kN/m, strip.earth_height: 2.7 m}
      expect: {Na: 783.56 kN}

- formula: ohbdc1983/thrust
  title: {ja: 斜杭反力の水平成分の和, en: Horizontal part of the batter piles' reactions}
  cite: *cite
  provenance: secondary
  of: [concrete, soil, earth]
  value: sum(pile_force(p, vertical_load(concrete, soil), overturning(concrete, soil, earth)) * tan(p.batter) for p in piles if p.batter != 0[deg])

- formula: ohbdc1983/least-thrust
  title: {ja: 死荷重の係数の組合せのうち最小の水平成分, en: Least of those sums over the factors on dead load}
  cite: *cite
  provenance: secondary
  of: [earth]
  value: >
    min(thrust(load_factor["concrete"].high, load_factor["soil"].high, earth), thrust(load_factor["concrete"].high, load_factor["soil"].low, earth),
    thrust(load_factor["concrete"].low, load_factor["soil"].high, earth), thrust(load_factor["concrete"].low, load_factor["soil"].low, earth))

- id: ohbdc1983/horizontal-resistance
  clauses: [ohbdc1983.lateral-resistance]
  provenance: secondary
  note:
    ja: 斜杭の反力は、支持力ではなく、その荷重で実際に生じる軸力（弾性分配、支持力以下）とする。
    en: A batter pile's reaction is the force that the loads really put on it, by elastic sharing and up to its resistance, not the resistance itself.
  force: shall
  for: cap
  member: pile
  steps:
    Pp: passive_resistance
    Hb_max: least_thrust(load_factor["earth"].high)
    Hb_min: least_thrust(load_factor["earth"].low)
  require:
    - {check: strip.width * factored_loads.H_max <= Pp + Hb_max, label: {ja: 最大の土圧, en: greatest earth pressure}}
    - {check: strip.width * factored_loads.H_min <= Pp + Hb_min, label: {ja: 最小の土圧, en: least earth pressure}}
  examples:
    # By hand, with both weights low: V = 460, M = 45 - 182 + 810 = 673; 3 × (460 / 2 + 673 × 4 / 20) × tan 10° = 192.87.
    - {project: *row, given: &piled {<<: *wall, diameter: 0.4 m, head_depth: 0 m, tip_depth: 15 m}, expect: {Hb_max: 192.87 kN, demand: 900 kN, limit: 344.92 kN, verdict: fail}}
    # At 1.5 m and 100 kN/m: M = 200.5; 152.05 + 1.5 × (230 + 40.1) × tan 10°.
    - {project: *row, given: {<<: *piled, strip.width: 1.5 m, strip.earth_force: 100 kN/m}, expect: {demand: 187.5 kN, limit: 223.49 kN, verdict: pass}}
    - {project: *row, given: {<<: *piled, tip_depth: 2 m}, expect: {verdict: out-of-scope}}

- id: ohbdc1983/overall-stability
  clauses: [ohbdc1983.inclined-load-stability]
  provenance: secondary
  note: {ja: 柔軟度係数の式、境界値、低減の方法は紹介されていない。, en: "The account gives no formula, threshold or reduction for the flexibility factor."}
  force: shall
  for: cap
  member: pile
  ask:
    ja: 傾斜荷重に対する地盤と群杭の全体の安定を検討し、杭が剛体として挙動するおそれがあれば支持力の設計用値を低減しましたか。
    en: Was the overall stability of ground and group examined under the inclined load, with the factored resistance reduced if the piles may act as rigid bodies?
  examples:
    - {expect: {verdict: manual}}

- id: ohbdc1983/other-loads
  title: {ja: 死荷重と主働土圧以外の荷重, en: Loads other than dead load and active pressure}
  cite: 松井ほか 表1
  topic: [bearing, lateral]
  provenance: secondary
  force: shall
  for: building
  ask:
    ja: この照査は strip の荷重だけを用い、荷重ケースと支点反力は用いません。活荷重・水圧・地震力など他の荷重は、作用しないか別途照査済みですか。
    en: These checks read only the loads under strip, not load cases or reactions. Are other loads, such as live load, water and earthquake, absent or checked elsewhere?
  examples:
    - {expect: {verdict: manual}}
