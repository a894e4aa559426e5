- parameter: jsca2000/modulus-spread
  title: {ja: N値から推定した E0 に乗除する係数, en: Factor by which an E0 from N is raised and lowered}
  cite: 5.5節(1)
  provenance: primary
  value: 2
  adjust: higher

- id: jsca2000/lateral-springs
  title: {ja: 杭の応力解析に用いる地盤ばね, en: Soil springs in the analysis of the piles}
  cite: 5.5節(1)
  clauses: [jsca2000.lateral-analysis-basis, jsca2000.soil-modulus-bracketing]
  provenance: primary
  note:
    ja: 2倍と1/2倍の両方で解き、曲げもせん断も大きい方をとる。杭頭固定度は解析に必ず用いる。
    en: Both the doubled and the halved modulus are solved, and the worse governs bending and shear alike. The analysis always takes the head's fixity.
  force: shall
  for: building
  when: any_solved
  require:
    - when: any(any(s.aij2019.modulus_from_n for s in within(each.spans, each.z_head, each.z_tip)) for each in placements)
      check: brackets_modulus or analysis.bracket_modulus
      label: {ja: N値から推定した E0 は2倍・1/2倍する, en: an E0 from N is doubled and halved}
    - check: not any(any(given(s.kh) for s in within(each.layers, each.z_head, each.z_tip)) for each in placements)
      otherwise: manual
      label: {ja: 直接与えた kh は線形である。地盤の非線形性を見込んだ値か, en: "a layer's own kh is linear: does it allow for the soil's nonlinearity?"}
  examples:
    - {given: &shaken {level: level1, shear: 100 kN, head_depth: 1 m, tip_depth: 20 m, n_value: 10}, expect: {verdict: missing, missing: analysis.bracket_modulus}}
    - {given: {<<: *shaken, analysis.subgrade: jsca2000}, expect: {verdict: pass}}
    - {given: {<<: *shaken, analysis.bracket_modulus: false}, expect: {verdict: fail}}
    - {given: {<<: *shaken, E0: 5000 kN/m2}, expect: {verdict: pass}}
    - {given: {<<: *shaken, kh: 5000 kN/m3}, expect: {verdict: manual}}

- define: jsca2000/modulus-sensitivity
  clauses: [jsca2000.soil-modulus-sensitivity]
  provenance: primary
  note: {ja: 線形のばねでの β の変化にあたる。解析では E0 を変えて解き直す。, en: It is the change in β on linear springs. The analysis varies E0 and solves again instead.}
  for: building
  steps:
    doubled: modulus_spread**(1/4)
    halved: modulus_spread**(-1/4)
  examples:  # as printed
    - {expect: {doubled: 1.19, halved: 0.84}, tolerance: 0.002}

- id: jsca2000/head-restraint
  clauses: [jsca2000.head-fixity]
  provenance: primary
  force: should
  for: placement
  when: any(any(c.is_solved for c in p.cases) for p in piles)
  steps:
    beams_turn: given(rotation_spring) or has_restraint or (beams_are_framed and all(all(c.held_by_beams for c in p.cases if c.is_solved and not c.at_rest) for p in piles))
  require:
    - {check: beams_turn or head_fixity < 1, label: {ja: 基礎梁の変形によるパイルキャップの回転を評価する, en: the cap turns as the beams deform}}
    - when: not beams_turn and head_fixity < 1
      check: head_fixity == 0
      otherwise: manual
      label: {ja: 杭頭固定度は基礎梁の変形も見込んだ値か, en: does the head fixity also allow for the beams' deformation?}
  examples:
    - {given: {<<: *shaken, head_fixity: 1, rotation_spring: 5e6 kN*m}, expect: {verdict: pass}}
    - {given: {<<: *shaken, head_fixity: 1}, expect: {verdict: advisory}}
    - {given: {<<: *shaken, head_fixity: 0.8}, expect: {verdict: manual}}

- id: jsca2000/ground-displacement-applied
  title: {ja: 地盤の変形による杭の応力, en: Pile forces from the ground's deformation}
  cite: 5.5節、5.5節(2)
  clauses: [jsca2000.seismic-pile-actions, jsca2000.ground-deformation]
  provenance: primary
  force: shall
  for: building_case
  when: is_seismic_case and case_is_solved
  require:
    - check: all(p.ground_moves for p in piles if p.is_solved)
      otherwise: manual
      label:
        ja: 地盤変位を省略した。液状化も地層の剛性の急変もなく、その影響は小さいか
        en: "ground displacement was left out: is its effect small, with no liquefaction and no abrupt change of stiffness?"
  examples:
    - {given: {<<: *shaken, liquefiable: true}, expect: {verdict: pass}}
    - {given: {<<: *shaken, liquefiable: false}, expect: {verdict: manual}}
    - {given: {<<: *shaken, load_kind: wind}, expect: {verdict: not-applicable}}

- id: jsca2000/submitted-analysis
  title: {ja: 入力された杭応力の解析条件, en: The analysis behind submitted pile forces}
  cite: 5.5節
  clauses: [jsca2000.seismic-pile-actions, jsca2000.lateral-analysis-basis, jsca2000.head-fixity, jsca2000.ground-deformation, jsca2000.soil-modulus-bracketing]
  provenance: primary
  force: shall
  for: building
  when: has_piles and not all_solved
  ask:
    ja: >-
      杭応力には、地盤の非線形性（N値による E0 は2倍・1/2倍）、基礎梁の変形を含む杭頭固定度、
      および地盤の変形（特に液状化する地盤や剛性が急変する地盤）を考慮していますか。
    en: >-
      Do the pile forces allow for the soil's nonlinearity (an E0 from N being doubled and halved), for head fixity with the beams' deformation,
      and for the ground's deformation, above all where it liquefies or its stiffness changes abruptly?
  examples:
    - {given: {shear: 100 kN, moment: 250 kN*m}, expect: {verdict: manual}}
    - {given: {shear: 100 kN}, expect: {verdict: not-applicable}}

- id: jsca2000/pile-lateral-capacity
  clauses: [jsca2000.pile-lateral-capacity, jsca2000.ultimate-lateral-capacity]
  provenance: primary
  note:
    ja: 耐力は入力値か、analysis.pushover による。層せん断力の指定がなければ、杭頭せん断力の合計と比べる。
    en: The capacity is typed in, or found by analysis.pushover. With no storey shear, it is compared with the sum of the head shears.
  force: shall
  for: building_case_direction
  when: has_piles and is_level2_along
  steps:
    Q: foundation_shear.Q if foundation_shear.is_given else sum(p.head_shear for p in piles)
  require:
    - Q <= building.foundation_capacity
    - {when: analysis.pushover, check: Q <= pushover.Qu_bending, label: {ja: 杭の曲げによる限界, en: the piles' limit in bending}}
  examples:
    - {given: &typed {level: level2, shear: 900 kN, building.foundation_capacity: 900 kN}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *typed, base_shear: 800 kN, underground_coefficient: 0.3, building.underground_weight: 400 kN}, expect: {Q: 920 kN, verdict: fail}}
    - {given: {level: level2, shear: 900 kN}, expect: {verdict: missing, missing: building.foundation_capacity}}
    - {given: {<<: *typed, liquefiable: false, EI: 1e6 kN*m2, analysis.pushover: true}, expect: {verdict: out-of-scope}}
    # By hand: Mu = 0.8917 × 235 × 8.740e8 / 299 = 612.5 kN*m and β = 0.27055 /m, so the head yields at 2β × 0.95 × Mu.
    - given:
        {level: level2, load_kind: wind, load_direction: x, base_shear: 300 kN, building.mass_centre.y: 0 m, analysis.pushover: true, axial: 0 kN,
         product: SP 600x12, pipe_grade: SKK400, diameter: 600 mm, head_depth: 0 m, tip_depth: 30 m, head_fixity: 1, kh: 6400 kN/m3, x: 0 m, y: 0 m}
      at: x
      expect: {limit: 314.9 kN, verdict: pass}
      tolerance: 0.01

- id: jsca2000/pile-capacity-directions
  title: {ja: 杭基礎の保有水平耐力を検定する方向, en: Directions in which the piles' lateral capacity is checked}
  clauses: [jsca2000.pile-lateral-capacity]
  provenance: primary
  force: shall
  for: building_direction
  when: has_piles and any(c.level == "level2" for c in cases)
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

- id: jsca2000/capacity-of-caps-and-beams
  title: {ja: 保有水平耐力時の接合部・パイルキャップ・基礎梁, en: "Joints, caps and beams at the lateral capacity"}
  cite: 5.5節(1)
  clauses: [jsca2000.pile-lateral-capacity, jsca2000.ultimate-lateral-capacity]
  provenance: primary
  force: shall
  for: building
  when: has_piles and analysis.pushover
  ask:
    ja: 杭が保有水平耐力に達するまで、杭頭接合部・パイルキャップ・基礎梁は曲げ降伏以外の形で破壊しませんか。
    en: Do the joints, caps and beams hold, but for yield in bending, until the piles reach their lateral capacity?
  examples:
    - {given: {analysis.pushover: true}, expect: {verdict: manual}}
    - {expect: {verdict: not-applicable}}
