- formula: law/footing-moment
  title: {ja: 単位幅の許容曲げモーメント, en: Allowable moment per width of a slab or stem}
  cite: &rc {ja: RC規準の慣用の形, en: The usual form of the AIJ RC standard}
  provenance: unverified
  of: [at, size, d]
  value: rc_moment(1[m], d, at * 1[m], bar_tension(main_grade, size), concrete.Fc) / 1[m]

- formula: law/footing-bond
  title: {ja: 直接基礎の鉄筋の許容付着応力度, en: Allowable bond of a footing's bar}
  cite: 令第91条、平12建告第1450号
  provenance: secondary
  of: [size, top_bar]
  value: concrete_bond(concrete.Fc, top_bar) if bar[size].deformed else round_bar_bond(false)

- id: law/footing-slab-bending
  title: {ja: 直接基礎の底盤の曲げ, en: Bending of a footing's slab}
  clauses: [law.allowable-stress-check]
  topic: spread
  provenance: secondary
  force: shall
  for: footing_case
  when: calculation_owed and term != "none"
  steps:
    Ma_x: slab_strength.Ma_x
    Ma_y: slab_strength.Ma_y
    has_x: slab_strength.has_x
    has_y: slab_strength.has_y
    Ma_top_x: slab_strength.Ma_top_x
    Ma_top_y: slab_strength.Ma_top_y
    Ma_top: slab_strength.Ma_top
  require:
    - {when: has_x, check: slab_forces.m_x <= Ma_x, label: {ja: X方向の下端筋, en: bottom bars along x}}
    - {when: has_y, check: slab_forces.m_y <= Ma_y, label: {ja: Y方向の下端筋, en: bottom bars along y}}
    - {check: slab_forces.m_top <= Ma_top, label: {ja: 上端引張, en: tension on top}}
  examples:  # by hand: 100 × 1.2² / 2 against 198.6 / 0.15 × 196.7 × 7 / 8 × 406
    - project: &pad {reactions: {rows: []}, pile_types: [], piles: [], supports: [{id: S, x: 0 m, y: 0 m}], footings: [{id: F, boring: B, supports: [S]}]}
      given: &standing
        {footing_kind: isolated, length_x: 3 m, length_y: 2 m, thickness: 0.5 m, base_depth: 1.5 m, groundwater: 5 m, level: permanent,
         backfill_unit_weight: 18 kN/m3, reactions.includes_cap_weight: false, reaction_N: 600 kN, column.length_x: 0.6 m, column.length_y: 0.6 m,
         building.route: 1, concrete: Fc21, main_grade: SD295, cover: 70 mm, bars_x: D16@150, bars_y: D16@150}
      expect: {demand: 72 kN, limit: 92.50 kN, verdict: pass}
    - {project: *pad, given: {<<: *standing, bars_x: D16@200}, expect: {limit: 69.38 kN, verdict: fail}}
    - {project: *pad, given: {<<: *standing, thickness: 100 mm}, expect: {verdict: out-of-scope}}
    # One mesh in a house's slab: w = 15 and a square panel give 7.5 × 4 / 8 on top, against 126.7 / 0.2 × 196.7 × 7 / 8 × 66.5.
    - project: &raft
        <<: *pad
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0 m}, {id: U, x: 0 m, y: 4 m}, {id: V, x: 6 m, y: 4 m}]
        footings: [{id: F, boring: B, supports: [S, T, U, V]}]
      given: &house
        {footing_kind: mat, length_x: 6 m, length_y: 4 m, thickness: 0.15 m, base_depth: 0.25 m, groundwater: 5 m, level: permanent,
         reactions.includes_cap_weight: true, reaction_N: 111.6 kN, panel.short_span: 2 m, panel.long_span: 2 m, building.route: 1,
         concrete: Fc30, main_grade: SD295, cover: 60 mm, bars_x: D13@200, bars_y: D13@200}
      expect: {Ma_top: 7.250 kN, demand: 5 kN, verdict: pass}
    - {project: *raft, given: {<<: *house, stem.length: 11 m}, expect: {verdict: out-of-scope}}  # 11 × 2 < 24

- id: law/footing-slab-shear
  title: {ja: 直接基礎の底盤のせん断・付着・パンチング, en: "Shear, bond and punching of a footing's slab"}
  clauses: [law.allowable-stress-check]
  topic: spread
  provenance: unverified
  note:
    ja: 算定式は RC規準の慣用の形。パンチングは柱軸力の全部を、底面内にある算定断面で負担する。
    en: The formulas are the AIJ RC standard's usual ones. In punching, the part of the perimeter within the base takes the column's whole force.
  force: shall
  for: footing_case
  when: calculation_owed and term != "none"
  steps:
    d: slab_shear.d
    j: slab_shear.j
    fs: concrete_shear(concrete.Fc)
    q: slab_shear.q
    tau_x: slab_shear.tau_x
    tau_y: slab_shear.tau_y
    b0: slab_shear.b0
  require:
    - {check: q <= fs * j, label: {ja: せん断, en: shear}}
    - {when: slab_strength.has_x, check: "tau_x <= footing_bond(bars_x.size, false)", label: {ja: X方向の付着, en: bond along x}}
    - {when: slab_strength.has_y, check: "tau_y <= footing_bond(bars_y.size, false)", label: {ja: Y方向の付着, en: bond along y}}
    - {when: slab_shear.punches, check: abs(footing_vertical.N) <= slab_shear.A_punch * fs, label: {ja: パンチング, en: punching}}
  examples:  # by hand: 120 × 150 / (50 × 355.25); 2.4 + π × 0.406; 1.5 × 3.675 × 0.35525 × 700
    - {project: *pad, given: *standing, expect: {q: 120 kN/m, tau_x: 1.0134 N/mm2, b0: 3.675 m, verdict: pass}}
    - {project: *pad, given: {<<: *standing, reaction_N: 1260 kN, bars_x: D16@100}, expect: {limit: 248.7 kN/m, verdict: fail}}
    - {project: *pad, given: {<<: *standing, length_x: 2 m, reaction_N: 1380 kN, bars_x: D16@100}, expect: {limit: 1371 kN, verdict: fail}}

- formula: law/stem-depth
  title: {ja: 立上り部分の有効せい, en: Effective depth of a stem}
  cite: *rc
  provenance: unverified
  note: {ja: 複数の主筋は、径の2.7倍の間隔で縦に並ぶものとする。, en: Several main bars are taken to be stacked 2.7 diameters apart.}
  of: [count, size, to_bar]
  value: stem.height + base_depth - to_bar - bar[size].size * (0.5 + 1.35 * (count - 1))

- id: law/stem-strength
  title: {ja: 立上り部分の曲げ・せん断・付着, en: "Bending, shear and bond of a stem"}
  clauses: [law.allowable-stress-check]
  topic: spread
  provenance: unverified
  note:
    ja: 上下の主筋とも同じ曲げで検定する。せん断はコンクリートだけで負担する。人通口などの欠損は考えない。
    en: Top and bottom bars take the same moment, and the concrete alone takes the shear. Openings are not allowed for.
  force: shall
  for: footing_case
  when: calculation_owed and term != "none" and stem_is_a_beam
  steps:
    b: stem_capacity.b
    d_top: stem_capacity.d_top
    d_bottom: stem_capacity.d_bottom
    Ma_top: stem_capacity.Ma_top
    Ma_bottom: stem_capacity.Ma_bottom
    Qa: stem_capacity.bj * concrete_shear(concrete.Fc)
    Q_bond: stem_capacity.Q_bond
  require:
    - {check: stem_forces.M <= Ma_top, label: {ja: 上端の主筋, en: top bars}}
    - {check: stem_forces.M <= Ma_bottom, label: {ja: 下部の主筋, en: bottom bars}}
    - {check: stem_forces.Q <= Qa, label: {ja: せん断, en: shear}}
    - {check: stem_forces.Q <= Q_bond, label: {ja: 付着, en: bond}}
    - check: span_is_borne_out
      otherwise: manual
      label: {ja: 支点の間隔は stem.span より広いが、その間にも立上りを押さえる柱がある, en: "the supports are farther apart than stem.span, but columns between them hold the stem down"}
  examples:  # by hand: w = 30; d = 650 - 50 - 24.05 and 650 - 86 - 24.05; 253.4 × 196.7 × 7 / 8 × 540; 150 × 472.5 × 0.79
    - project: *raft
      given: &stem
        {<<: *house, stem.thickness: 150 mm, stem.height: 400 mm, stem.span: 2 m, stem.cover: 40 mm, stem.top_bars: 2-D13,
         stem.bottom_bars: 2-D13, stem.vertical_bars: D10@200, stem.length: 20 m}
      expect: {d_top: 575.95 mm, Ma_bottom: 23.55 kN*m, Qa: 55.99 kN, verdict: manual}  # the supports are 4 m apart
    - {project: *raft, given: {<<: *stem, support_gap: 1 m}, expect: {demand: 37.5 kN, verdict: pass}}
    - {project: *raft, given: {<<: *stem, stem.span: 2.6 m}, expect: {demand: 25.35 kN*m, verdict: fail}}
    - {project: *pad, given: *standing, expect: {verdict: not-applicable}}
