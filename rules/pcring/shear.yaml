- define: pcring/ring-resistance
  title: {ja: PCリングの降伏時・終局時のせん断抵抗力, en: Shear resistance of the ring at yield and at the ultimate state}
  cite: 4章 式1〜式3
  clauses: [pcring.front-resistance, pcring.side-resistance, pcring.side-hoop-resistance, pcring.side-dowel-resistance, pcring.ultimate-resistance]
  provenance: primary
  note:
    ja: 終局時に短期許容応力度を圧縮強度に置き換えるのは、Xn を定める圧縮応力度のことと読み、τc は変えない。τp の指定がなければ σp/√3 とする。
    en: >-
      At the ultimate state the compressive strength replaces the allowable stress. That is read as the stress that fixes Xn, and τc is kept.
      Unless it is given, τp is σp/√3.
  for: pile_type
  steps:
    Ha: pc_ring.height
    Hs: pc_ring.loaded_height
    ts: pc_ring.plate.thickness
    sigma_p: pc_ring.plate.strength
    d: pc_ring.front.depth
    T: pc_ring.front.bars * pc_ring.front.bond
    Rp: {formula: 0.5 * pc_ring.plate.shear_strength * pc_ring.front.plate_width * ts, unit: kN}
    Ra: {formula: T * (d - pc_ring.front.neutral_axis / 3) / Ha + Rp, unit: kN}
    Au: pc_ring.spiral.turns * pc_ring.spiral.area
    Rb1: {formula: "2 * (sigma_p * ts * Hs + Au * min(sigma_p, pc_ring.spiral.strength))", unit: kN}
    dowel: {formula: 1.65 * pc_ring.sides.bar_area * sqrt(pc_ring.concrete_strength * pc_ring.sides.bar_strength), unit: kN}
    Rc: {formula: 3/4 * pc_ring.allowable_shear * pi * pc_ring.inner_diameter**2 / 4, unit: kN}
    Rb2: dowel / 1.5 + Rc
    Ry: Ra + min(Rb1, Rb2)
    Ra_u: {formula: T * (d - pc_ring.front.ultimate_neutral_axis / 3) / Ha + Rp, unit: kN}
    Rb1_u: {formula: 2 * (sigma_p * ts * Hs + Au * pc_ring.spiral.strength), unit: kN}
    Rb2_u: dowel + Rc
    Ru: Ra_u + min(Rb1_u, Rb2_u)
  scope:
    - check: Hs <= Ha and max(pc_ring.front.neutral_axis, pc_ring.front.ultimate_neutral_axis) <= d
      reason: {ja: Hs がリングのせいを、または Xn が有効せいを超える, en: "Hs is more than the ring's height, or Xn more than d"}
    - check: pc_ring.plate.shear_strength <= sigma_p
      reason: {ja: 鋼板のせん断降伏点 τp が降伏点 σp を超える, en: "the plate's yield point in shear, τp, is more than σp"}
  examples:
    # An invented ring. By hand: Ra = 3 × 30 × 50 / 150 + 0.5 × 200 × 300 × 3 = 120; Rb1 = 2 × (380 × 3 × 100 + 120 × 380) = 319.2;
    # dowel = 1.65 × 1200 × √(40 × 490) = 277.2; Rc = 0.75 × 1.2 × 138544 = 124.69; Rb1 at the ultimate = 2 × (114 + 120 × 1.4) = 564.
    - given: &ring
        {pc_ring.inner_diameter: 420 mm, pc_ring.height: 150 mm, pc_ring.loaded_height: 100 mm, pc_ring.concrete_strength: 40 N/mm2,
         pc_ring.allowable_shear: 1.2 N/mm2, pc_ring.plate.thickness: 3 mm, pc_ring.plate.strength: 380 N/mm2, pc_ring.plate.shear_strength: 200 N/mm2,
         pc_ring.spiral.turns: 3, pc_ring.spiral.area: 40 mm2, pc_ring.spiral.strength: 1400 N/mm2,
         pc_ring.front.bars: 3, pc_ring.front.bond: 30 kN, pc_ring.front.depth: 60 mm, pc_ring.front.neutral_axis: 30 mm, pc_ring.front.plate_width: 300 mm,
         pc_ring.sides.bar_area: 1200 mm2, pc_ring.sides.bar_strength: 490 N/mm2}
      expect: {Ra: 120 kN, Rb1: 319.2 kN, Rb2: 309.49 kN, Ry: 429.49 kN, Rb1_u: 564 kN, Ru: 521.89 kN}
    # Three times the dowels, so that plate and spiral govern; Xn = 15 mm adds 3 kN.
    - {given: {<<: *ring, pc_ring.sides.bar_area: 3600 mm2, pc_ring.front.ultimate_neutral_axis: 15 mm}, expect: {Ry: 439.2 kN, Ru: 687 kN}}
    - {given: {pc_ring.plate.strength: 380 N/mm2, ts: 3 mm, pc_ring.front.plate_width: 300 mm}, expect: {Rp: 98.73 kN}}

- id: pcring/ring-shear
  clauses: [pcring.shear-resistance]
  provenance: primary
  note:
    ja: 原文は抵抗力だけを示し、安全率も長期の値もない。降伏時の値で検定し、may_yield の指定があるレベル2（グレードSを除く）に限り終局時の値を用いる。
    en: >-
      The source gives resistances only, with no safety factor and nothing for lasting loads. Yield is the limit. The ultimate value
      serves only at level 2 with may_yield, and never for grade S.
  force: shall
  for: pile_case
  member: joint
  when: has_ring
  scope:
    - {check: "axial >= 0[kN]", reason: {ja: 引抜き力を受けるリングは実験されていない, en: no ring was tested in tension}}
    - {check: pc_ring.inner_diameter > head_diameter, reason: {ja: リングの内径が杭径以下である, en: the ring does not fit over the pile}}
  steps:
    Q: shear_between(0[m], 0[m])
    yields: level == "level2" and pc_ring.may_yield and not (given(performance.grade) and performance.grade == "S")
    R: ring_resistance.Ru if yields else ring_resistance.Ry
  require:
    - Q <= R
    - when: level == "permanent"
      check: Q == 0[kN]
      otherwise: manual
      label: {ja: 常時のせん断力に対する耐力は原文にない, en: the source has no resistance to a permanent shear}
  examples:
    - {given: &loaded {<<: *ring, diameter: 400 mm, level: level1, axial: 100 kN, Q: 429 kN}, expect: {limit: 429.49 kN, verdict: pass}}
    - {given: {<<: *loaded, Q: 430 kN}, expect: {verdict: fail}}
    - {given: {<<: *loaded, Q: 430 kN, level: level2}, expect: {verdict: fail}}
    - {given: &yielding {<<: *loaded, Q: 430 kN, level: level2, pc_ring.may_yield: true}, expect: {limit: 521.89 kN, verdict: pass}}
    - {given: {<<: *yielding, performance.grade: S}, expect: {verdict: fail}}
    - {given: {<<: *loaded, Q: 10 kN, level: permanent}, expect: {verdict: manual}}
    - {given: {<<: *loaded, Q: 10 kN, axial: -1 kN}, expect: {verdict: out-of-scope}}
    - {given: {<<: *loaded, Q: 10 kN, diameter: 500 mm}, expect: {verdict: out-of-scope}}
    - {given: {<<: *loaded, Q: 10 kN, pc_ring.loaded_height: 160 mm}, expect: {verdict: out-of-scope}}
    - {given: {level: level1, axial: 1 kN, Q: 10 kN, pc_ring.height: 150 mm}, expect: {verdict: missing}}
    - {given: {<<: *loaded, Q: 10 kN, pc_ring.plate.shear_strength: 400 N/mm2}, expect: {verdict: out-of-scope}}
    - project: {pile_forces: [{pile: X, case: C, depth: 2 m, Q: 100 kN}, {pile: X, case: C, depth: 4 m, Q: 300 kN}]}
      given: {head_depth: 2 m, pc_ring.height: 150 mm}
      expect: {Q: 100 kN}

- id: pcring/tested-range
  clauses: [pcring.tested-range]
  provenance: primary
  note: {ja: 試験体は内径 420 mm、せい 150 mm の2体だけで、軸力は 50〜100 kN であった。, en: "Only two rings were tested, 420 mm inside and 150 mm high, under 50 to 100 kN."}
  force: should
  for: pile_type
  member: joint
  when: has_ring
  require:
    - {check: "pc_ring.inner_diameter <= 420[mm] and pc_ring.height <= 150[mm]", label: {ja: 試験体以下の寸法, en: no larger than the rings tested}}
    - {check: "pc_ring.concrete_strength <= 51.4[N/mm2]", label: {ja: 試験体以下のコンクリート強度, en: concrete no stronger than that tested}}
  examples:
    - {given: *ring, expect: {verdict: pass}}
    - {given: {<<: *ring, pc_ring.inner_diameter: 421 mm}, expect: {verdict: advisory}}
    - {given: {<<: *ring, pc_ring.height: 151 mm}, expect: {verdict: advisory}}
    - {given: {<<: *ring, pc_ring.concrete_strength: 52 N/mm2}, expect: {verdict: advisory}}

- id: pcring/grouted-gap
  clauses: [pcring.grouted-gap]
  provenance: primary
  force: shall
  for: pile_type
  member: joint
  when: has_ring
  ask:
    ja: 杭とPCリングの隙間をモルタルで充填し、両者を一体とする納まりになっていますか。
    en: Do the drawings have the gap between pile and ring filled with mortar, so that the two act as one?
  examples:
    - {given: *ring, expect: {verdict: manual}}

- table: pcring/specimen
  title: {ja: 試験体の諸元と実験結果, en: The specimens and their results}
  cite: 表1〜表4
  clauses: [pcring.specimen-reinforcement, pcring.specimen-materials]
  provenance: primary
  keys: [specimen]
  columns:
    {spiral_size: mm, turns: "", anchor_bars: "", anchor_size: mm, anchorage: mm, plate_yield: N/mm2, spiral_yield: N/mm2, anchor_yield: N/mm2,
     ring: N/mm2, grout: N/mm2, cap: N/mm2, tested_yield: kN, printed_yield: kN, tested_peak: kN, printed_peak: kN}
  rows:
    first: [7.1, 6, 10, 13, 350, 380, 1434, 446, 45.2, 42.6, 40.3, 449.23, 349.12, 633.90, 605.87]
    second: [9.0, 6, 16, 16, 450, 380, 1400, 448, 51.4, 39.8, 41.0, 451.22, 391.12, 863.90, 787.12]
  examples:
    - at: [first]
      expect: {spiral_size: 7.1, turns: 6, anchor_bars: 10, anchor_size: 13, anchorage: 350,
               plate_yield: 380, spiral_yield: 1434, anchor_yield: 446, ring: 45.2, grout: 42.6, cap: 40.3}
    - at: [second]
      expect: {spiral_size: 9.0, turns: 6, anchor_bars: 16, anchor_size: 16, anchorage: 450,
               plate_yield: 380, spiral_yield: 1400, anchor_yield: 448, ring: 51.4, grout: 39.8, cap: 41.0}

- define: pcring/test-ratios
  clauses: [pcring.example-test-ratios, pcring.specimen-reinforcement, pcring.specimen-materials]
  provenance: primary
  note: {ja: 算定値は原文の値である。式の諸元が示されていないため、再計算はできない。, en: "The calculated values are the printed ones. Their inputs are not given, so they cannot be recomputed."}
  for: building
  steps:
    first_yield: specimen["first"].tested_yield / specimen["first"].printed_yield
    first_peak: specimen["first"].tested_peak / specimen["first"].printed_peak
    second_yield: specimen["second"].tested_yield / specimen["second"].printed_yield
    second_peak: specimen["second"].tested_peak / specimen["second"].printed_peak
  examples:  # as printed
    - {expect: {first_yield: 1.29, first_peak: 1.05, second_yield: 1.15, second_peak: 1.10}, tolerance: 0.005}
