- parameter: law/sliding-safety
  title: {ja: 長期の滑動と転倒に対する安全率, en: Long-term factor of safety on sliding and overturning}
  cite: &usual {ja: 慣用値（法令に数値の規定はない）, en: Customary; the law gives no figure}
  provenance: unverified
  value: 1.5
  adjust: higher

- define: law/friction-on-soundings
  title: {ja: SWS試験による基礎底面の摩擦抵抗力, en: Sliding resistance of a base from soundings}
  cite: *usual
  provenance: unverified
  note:
    ja: 土質によらず、擁壁で用いる最小の摩擦係数 0.3 による値と、粘性土とみなした粘着力による値の小さい方とする。
    en: Whatever the soil, the lesser of friction at 0.3, the least used for retaining walls, and the cohesion that it would have as clay.
  for: footing_case
  steps:
    c: min(min(r.sounding_cu for r in within(s.readings, base_in(s), base_in(s) + 0.25[m])) for s in soundings)
  value: min(0.3 * footing_vertical.P_w, c * base_contact.share * footing_plan.A)
  examples:  # by hand: (45 + 0.75 × 20) / 2 × 4, and 0.3 × 200
    - project: &sounded
        reactions: {rows: []}
        pile_types: []
        piles: []
        supports: [{id: S, x: 0 m, y: 0 m}]
        footings: [{id: F, supports: [S]}]
        soundings: [&A {id: A, groundwater: 2 m, readings: [{depth: 1 m, load: 1 kN, Nsw: 20}, {depth: 6 m, load: 1 kN, Nsw: 200}]}]
      given: &light
        {footing_kind: mat, length_x: 2 m, length_y: 2 m, thickness: 0.25 m, base_depth: 0.25 m, level: permanent,
         reactions.includes_cap_weight: true, reaction_N: 500 kN}
      expect: {value: 120 kN}
    - {project: *sounded, given: {<<: *light, reaction_N: 200 kN}, expect: {value: 60 kN}}
    - project: {<<: *sounded, soundings: [{id: A, readings: [{depth: 0.5 m, load: 1 kN, Nsw: 20}, {depth: 6 m, load: 0.25 kN}]}]}
      given: *light
      expect: {c: 30 kN/m2}

- id: law/spread-stability
  title: {ja: 直接基礎の浮上り・転倒・滑動, en: "Lift-off, overturning and sliding of a footing"}
  cite: 令第38条第1項、令第82条
  clauses: [law.foundation-safety, law.allowable-stress-check]
  topic: spread
  provenance: unverified
  note:
    ja: 法令に算定式はない。短期は釣合いそのものを確かめ、ボーリングによる摩擦抵抗力は jsca2000 の式による。根入れ部の抵抗は見込まない。
    en: The law has no formula. Short-term cases are held to bare equilibrium, and friction on a boring is that of jsca2000. The embedment adds nothing.
  force: shall
  for: footing_case
  when: term != "none"
  steps:
    Fs: by_term(sliding_safety, 1)
    P: max(footing_vertical.P_w, 0[kN])
    R: friction_on_soundings if on_soundings else jsca2000.base_friction
  require:
    - {check: footing_vertical.V_up <= footing_vertical.V_down, label: {ja: 浮上り, en: lift-off}}
    - {check: abs(footing_load.My) <= P * length_x / 2 / Fs, label: {ja: X方向の転倒, en: overturning along x}}
    - {check: abs(footing_load.Mx) <= P * length_y / 2 / Fs, label: {ja: Y方向の転倒, en: overturning along y}}
    - {when: "footing_load.H > 0.001[kN]", check: footing_load.H <= R / Fs, label: {ja: 滑動, en: sliding}}
  examples:  # by hand: 0.6 × 800 / 1.5; 800 × 1 / 1.5; a basement's 9.8 × 4 × 3 against 48 + 50
    - project: &pad {<<: *sounded, soundings: [], footings: [{id: F, boring: B, supports: [S]}]}
      given: &sand
        {footing_kind: isolated, length_x: 2 m, length_y: 2 m, base_depth: 1 m, thickness: 0.5 m, groundwater: 9 m, soil: sand,
         friction_angle: 32 deg, level: permanent, backfill_unit_weight: 18 kN/m3, reactions.includes_cap_weight: false, reaction_N: 716 kN}
      expect: {P: 800 kN, verdict: pass}
    - {project: *pad, given: {<<: *sand, reaction_Qx: 300 kN}, expect: {limit: 320 kN, verdict: pass}}
    - {project: *pad, given: {<<: *sand, reaction_Qx: 330 kN}, expect: {verdict: fail}}
    - {project: *pad, given: {<<: *sand, reaction_Mx: 540 kN*m}, expect: {limit: 533.3 kN*m, verdict: fail}}
    - {project: *pad, given: {<<: *sand, footing_kind: mat, base_depth: 4 m, groundwater: 1 m, reaction_N: 50 kN}, expect: {demand: 117.6 kN, verdict: fail}}
    - {project: *pad, given: {<<: *sand, level: level1, calm: true, reaction_My: 790 kN*m}, expect: {limit: 800 kN*m, verdict: pass}}
    - {project: *pad, given: {<<: *sand, reaction_N: -100 kN}, expect: {P: 0 kN, verdict: fail}}

- formula: law/sinks-below
  title: {ja: 深さ z の下に告示の自沈層がある, en: A self-sinking layer of the notification lies below depth z}
  clauses: [law.ground-settlement-trigger]
  provenance: secondary
  of: [point, z]
  value: >
    any(r.self_sinking for r in within(point.readings, z, z + 2[m]))
    or any(r.self_sinking and r.Wsw <= 0.5[kN] for r in within(point.readings, z + 2[m], z + 5[m]))

- id: law/settlement-study
  clauses: [law.ground-settlement-trigger]
  provenance: secondary
  note:
    ja: 告示が自沈層を問うのはSWS試験の式を用いる場合だが、載荷試験による場合も問う。柱状改良では、改良体の先端から下の自沈層と有機質土を調べる。
    en: >-
      The notification asks about self-sinking layers where its sounding formula is used; here a load test does not lift that.
      Under soil-cement columns they, and organic soil, are sought from the tips down.
  force: shall
  for: footing
  steps:
    reach: soil_columns.length if on_soil_columns else 0[m]
  require:
    - check: not any(each.ground_may_liquefy for each in levels if each.term == "short")
      otherwise: manual
      label: {ja: 液状化のおそれがあるが、建物に有害な損傷・変形・沈下は生じない, en: "the ground may liquefy, but will cause no harmful damage, deformation or settlement"}
    - when: on_soundings
      check: not any(sinks_below(s, base_in(s) + reach) for s in soundings)
      otherwise: manual
      label: {ja: 自沈層があるが、自重による沈下などで建物に有害な損傷・変形・沈下は生じない, en: "a layer sinks by itself, but will cause no harmful damage, deformation or settlement"}
    - when: on_soil_columns
      check: >
        not (any(any(r.soil == "organic" for r in within(s.readings, base_in(s) + reach, base_in(s) + reach + 5[m])) for s in soundings)
        if on_soundings else any(layer.soil == "organic" for layer in layers if layer.bottom > z_base + reach))
      otherwise: manual
      label: {ja: 改良体の下に有機質土があるが、建物に有害な沈下は生じない, en: "organic soil lies below the columns, but will cause no harmful settlement"}
  examples:
    - {project: {<<: *sounded, soundings: [{<<: *A, liquefiable: false}]}, given: &shallow {base_depth: 0.25 m, level: permanent}, expect: {verdict: pass}}
    - {project: {<<: *sounded, soundings: [{<<: *A, liquefiable: true}]}, given: *shallow, expect: {verdict: manual}}
    - project: {<<: *sounded, soundings: [{id: A, liquefiable: false, readings: [&top {depth: 3 m, load: 1 kN, Nsw: 20}, {depth: 6 m, load: 0.75 kN}]}]}
      given: *shallow
      expect: {verdict: pass}
    - project: {<<: *sounded, soundings: [{id: A, liquefiable: false, readings: [*top, {depth: 6 m, load: 0.5 kN}]}]}
      given: *shallow
      expect: {verdict: manual}
    - {project: {<<: *sounded, soundings: [{id: A, liquefiable: false, readings: [*top]}]}, given: *shallow, expect: {verdict: missing, missing: readings}}
    # A load test on a crust over a sinking layer; peat 1.75 m below the tips; a boring that liquefies beside a sound point.
    - project: {<<: *sounded, soundings: [{id: A, liquefiable: false, readings: [{depth: 6 m, load: 0.5 kN}]}]}
      given: {<<: *shallow, improved_test: 300 kN/m2}
      expect: {verdict: manual}
    - project:
        <<: *sounded
        soundings: [{id: A, liquefiable: false, readings: [{<<: *top, soil: sand}, {depth: 9 m, load: 1 kN, Nsw: 4, soil: organic}]}]
      given: {<<: *shallow, soil_columns.length: 1 m}
      expect: {verdict: manual}
    - project:
        <<: *sounded
        borings: [{id: B, groundwater: 1 m, layers: [{bottom: 9 m, soil: sand, n_value: 3, liquefiable: true}]}]
        footings: [{id: F, boring: B, soundings: [A], supports: [S]}]
        soundings: [{<<: *A, liquefiable: false}]
      given: *shallow
      expect: {verdict: manual}
    # Just outside each limit: sinking from 2 m under more than 0.5 kN, and from 5 m under 0.5 kN. Then a thin layer just inside.
    - project:
        <<: *sounded
        soundings: [{id: A, liquefiable: false, readings: [&crust {<<: *top, depth: 2.25 m}, {depth: 5.25 m, load: 0.51 kN}, {depth: 6 m, load: 0.5 kN}]}]
      given: *shallow
      expect: {verdict: pass}
    - project: {<<: *sounded, soundings: [{id: A, liquefiable: false, readings: [*crust, {depth: 2.4 m, load: 0.5 kN}, {<<: *top, depth: 6 m}]}]}
      given: *shallow
      expect: {verdict: manual}
    # Peat 5 m below the tips, or above them; sand that liquefies only at level 2.
    - project:
        <<: *sounded
        soundings: [{id: A, liquefiable: false, readings: [{<<: *top, depth: 6.25 m, soil: sand}, {depth: 9 m, load: 1 kN, Nsw: 4, soil: organic}]}]
      given: {<<: *shallow, soil_columns.length: 1 m}
      expect: {verdict: pass}
    - given: {<<: *shallow, soil_columns.length: 1 m, liquefiable: false, layers: [{bottom: 1 m, soil: organic}, {bottom: 9 m, soil: clay}]}
      expect: {verdict: pass}
    - {given: {<<: *shallow, soil: sand, liquefiable: {level1: false, level2: true}}, expect: {verdict: pass}}
