- {input: restraint.beams, for: placement, above: 0, label: {ja: 杭1本に接続する基礎梁の数 m, en: Number m of foundation beams for each pile}}
- {input: restraint.modulus, for: placement, unit: N/mm2, above: 0 N/mm2, label: {ja: 基礎梁のヤング係数 Eb, en: Young's modulus Eb of the beams}}
- {input: restraint.second_moment, for: placement, unit: m4, above: 0 m4, label: {ja: 基礎梁の断面2次モーメント Ib, en: Second moment Ib of a beam}}
- {input: restraint.shear_area, for: placement, unit: m2, above: 0 m2, label: {ja: 基礎梁のせん断用断面積 As, en: Shear area As of a beam}}
- {input: restraint.length, for: placement, unit: m, above: 0 m, label: {ja: 基礎梁の反曲点長さ L（2本なら平均）, en: "Length L to a beam's point of inflection, the mean of two"}}
- {input: restraint.material, for: placement, choices: [rc, steel], label: {ja: 基礎梁の構造種別, en: What the beams are made of}}

- table: jsca2000/beam-shear-constant
  title: {ja: 基礎梁のせん断変形の係数 κ, en: Constant κ for the beams' shear deformation}
  cite: 付録2
  provenance: primary
  keys: [material]
  rows: {rc: 2.3, steel: 2.6}
  examples:
    - {at: [steel], expect: 2.6}

- define: jsca2000/has-restraint
  title: {ja: 基礎梁の諸元が与えられている, en: The restraining beams are described}
  cite: 付録2
  provenance: primary
  for: placement
  value: >
    given(restraint.beams) or given(restraint.modulus) or given(restraint.second_moment) or given(restraint.shear_area)
    or given(restraint.length) or given(restraint.material)

- define: jsca2000/beam-rotational-spring
  clauses: [jsca2000.beam-rotational-spring]
  provenance: primary
  note: {ja: 本文で脱落している記号 κ は、分母の 3·Ib に乗じるものと読む。, en: "The symbol κ, lost from the text, is read as a factor on 3·Ib in the denominator."}
  for: placement
  supplies: rotation_spring
  when: has_restraint
  steps:
    Ib: restraint.second_moment
    As: restraint.shear_area
    L: restraint.length
  value: {formula: "3 * restraint.beams * restraint.modulus * Ib * As * L / (3 * beam_shear_constant[restraint.material] * Ib + As * L**2)", unit: kN*m}
  examples:  # by hand: 3 × 2 × 2e7 × 0.4 × 1 × 3 / (2.76 + 9)
    - given: {restraint.beams: 2, restraint.modulus: 20000 N/mm2, Ib: 0.4 m4, As: 1 m2, L: 3 m, restraint.material: rc}
      expect: {value: 1.22449e7 kN*m}

- define: jsca2000/pile-head-response
  title: {ja: 杭頭変位に対する杭頭の応力と回転角, en: "Shear, moment and rotation of a pile's head at a given displacement"}
  cite: 付録2、5.5節(1)
  clauses:
    [jsca2000.subgrade-coefficient, jsca2000.head-stiffness-ratios, jsca2000.head-shear, jsca2000.head-moment, jsca2000.head-rotation,
     jsca2000.head-formulas-scope]
  provenance: primary
  note:
    ja: 本文に「長い杭」の定義がないため、慣用の βL ≧ 3（β = 1/αB）とする。杭頭の降伏は、M が骨格曲線の降伏モーメントを超えるかで判定する。
    en: The text does not define a long pile, so the customary βL ≥ 3 is taken, with β = 1/αB. The head has yielded if M passes the backbone's yield moment.
  for: pile_case
  steps:
    EI: head_EI
    B: head_diameter
    E0: lateral_soil_spring.E0
    Y: abs(head_displacement)
    Ko: cap_spring
    kh: {formula: 0.8 * E0 * B**(-3/4) * Y**(-1/2), fitted: {E0: kgf/cm2, B: cm, Y: cm}, unit: kgf/cm3}
    alpha: (EI / (4 * kh * B**5))**(1/4)
    Ro: 2 * Ko * B / EI
    H: {formula: (0.93 * Ro + 3.0) * (1 + alpha * Ro) * EI * Y / (2 * (Ro + 3.0) * (2 + alpha * Ro) * (alpha * B)**3), unit: kN}
    M: {formula: (Ro + 42.4) * alpha * Ro * EI * Y / (2 * (Ro + 40.7) * (2 + alpha * Ro) * (alpha * B)**2), unit: kN*m}
    theta: {formula: "(Ro + 42.4) * Y / ((Ro + 40.7) * (2 + alpha * Ro) * alpha * B) * 1[rad]", unit: rad}
  scope:
    - {check: pile_length >= 3 * alpha * B, reason: {ja: 短い杭である, en: the pile is short}}
    - {check: "z_head >= 0[m] and free_length == 0[m]", reason: {ja: 突出杭は対象外, en: the pile has a free length}}
    - check: not ground_liquefies and (all(s.soil_modulus == E0 for s in within(spans, z_head, min(z_head + 3 * alpha * B, z_tip))) or site.uniform)
      reason: {ja: 地盤が均質でない, en: the ground is not uniform}
    - check: given(pile_type.EI) or M <= min(yield_share * moment_at(s.backbone_diagrams.at_ultimate, axial) for s in pile_segments if count(s.above) == 0)
      reason: {ja: 杭頭が降伏している, en: the head has yielded}
  value: H
  examples:  # worked apart from the engine, in kgf and cm
    - given: &long
        {level: permanent, EI: 1e12 kgf*cm2, diameter: 100 cm, n_value: 10, head_depth: 0 m, tip_depth: 20 m, Y: 1 cm, Ko: 5e10 kgf*cm}
      expect: {kh: 1.7709 kgf/cm3, alpha: 1.9384, Ro: 10, H: 61918 kgf, M: 1.24673e7 kgf*cm, theta: 2.4935e-4 rad}
    - project: {pile_types: [{id: P, EI: 1e12 kgf*cm2}]}
      given: *long
      expect: {value: 61918 kgf}
    - project: {pile_types: [{id: P, EI: 1e12 kgf*cm2}]}
      given: {<<: *long, tip_depth: 5 m}
      expect: {value: unknown}
    # Here 3αB = 6.837 m.
    - project: {pile_types: [{id: P, EI: 1e12 kgf*cm2}]}
      given: &wide {<<: *long, diameter: 120 cm, Y: 4 cm, tip_depth: 6.9 m}
      expect: {kh: 0.77228 kgf/cm3, alpha: 1.8992, value: 153066 kgf}
    - project: {pile_types: [{id: P, EI: 1e12 kgf*cm2}]}
      given: {<<: *wide, tip_depth: 20 m, layers: [{bottom: 6.9 m, n_value: 10}, {bottom: 30 m, n_value: 30}]}
      expect: {value: 153066 kgf}
    # The top segment yields at 0.95 × 612.5 = 581.9 kN*m.
    - given: &pipe
        {level: permanent, diameter: 600 mm, n_value: 10, head_depth: 0 m, tip_depth: 20 m, Y: 1 cm, axial: 0 kN, H: 100 kN, M: 575 kN*m,
         segments: [{product: SP 600x12, pipe_grade: SKK400, length: 5 m}, {product: SP 600x9, pipe_grade: SKK400}]}
      expect: {value: 100 kN}
    - {given: {<<: *pipe, M: 590 kN*m}, expect: {value: unknown}}
