# What a footing's slab and stems can carry at the allowable stresses, for the rules of every pack. See docs/spread.md.
- define: core/slab-is-described
  title: {ja: 底盤の材料または配筋が与えられている, en: The slab's concrete or bars are given}
  for: footing
  value: given(concrete.Fc) or given(bars_x.size) or given(bars_y.size)

- define: core/slab-strength
  title: {ja: 底盤の単位幅の許容曲げモーメント, en: Allowable moments per width of a footing's slab}
  note: {ja: 布基礎の底盤は幅方向にだけ曲げを受ける。, en: A strip's slab bends only across its width.}
  for: footing_level
  steps:
    has_x: footing_kind != "strip" or length_x < length_y
    has_y: footing_kind != "strip" or length_x >= length_y
    Ma_x: {formula: "law.footing_moment(slab_section.a_x, bars_x.size, slab_section.d)", unit: kN*m/m}
    Ma_y: {formula: "law.footing_moment(slab_section.a_y, bars_y.size, slab_section.d)", unit: kN*m/m}
    Ma_top_x: {formula: "law.footing_moment(slab_section.a_x, bars_x.size, slab_section.d_top)", unit: kN*m/m}
    Ma_top_y: {formula: "law.footing_moment(slab_section.a_y, bars_y.size, slab_section.d_top)", unit: kN*m/m}
    Ma_top:
      formula: >
        law.footing_moment(bar[top_mesh.size].area / top_mesh.spacing, top_mesh.size, slab_section.d_top) if given(top_mesh.size)
        else min(Ma_top_x, Ma_top_y) if has_x and has_y else Ma_top_x if has_x else Ma_top_y
      unit: kN*m/m
  examples:  # by hand: at × 196.67 × 7 / 8 × d, with d = 406 at the bottom, 78 for the one mesh and 410.5 for top bars
    - given: &slab
        {footing_kind: isolated, length_x: 3 m, length_y: 2 m, thickness: 0.5 m, level: permanent, concrete: Fc30, main_grade: SD295, cover: 70 mm,
         bars_x: D16@300, bars_y: D13@300}
      expect: {Ma_x: 46.25 kN, Ma_y: 29.51 kN, Ma_top_x: 8.886 kN, Ma_top: 5.669 kN}
    - {given: {<<: *slab, top_mesh: D13@200}, expect: {Ma_top: 44.75 kN}}
    - {given: {<<: *slab, footing_kind: strip, length_y: 4 m}, expect: {has_x: true, has_y: false, Ma_top: 8.886 kN}}
    - {given: {<<: *slab, footing_kind: strip, length_y: 3 m}, expect: {has_x: false, has_y: true, Ma_top: 5.669 kN}}
    # The concrete governs: n·pt = 0.14675 and k = 0.41453, so 6 × 406² × 0.17863.
    - {given: {<<: *slab, concrete: Fc18, bars_x: D16@50}, expect: {Ma_x: 176.66 kN}}

- define: core/slab-shear
  title: {ja: 底盤のせん断力・付着応力度とパンチングの算定断面, en: "Shear and bond stress in a footing's slab, and its punching section"}
  cite: &rc {ja: RC規準の慣用の形, en: The usual form of the AIJ RC standard}
  provenance: unverified
  note:
    ja: b0 は柱面から d/2 の算定断面のうち底面内にある部分。A_punch に許容せん断応力度を乗じるとパンチング耐力になる。
    en: b0 is the part of the perimeter at d/2 from the column that lies within the base. A_punch times the allowable shear is the punching strength.
  for: footing_case
  steps:
    d: slab_section.d
    j: 7 / 8 * d
    q: max(slab_forces.q_x, slab_forces.q_y)
    tau_x: {formula: "slab_forces.q_x * bars_x.spacing / (bar[bars_x.size].perimeter * j)", unit: N/mm2}
    tau_y: {formula: "slab_forces.q_y * bars_y.spacing / (bar[bars_y.size].perimeter * j)", unit: N/mm2}
    b0: >
      (column.length_y + pi * d / 4) * ((1 if pad_forces.ax1 >= d / 2 else 0) + (1 if pad_forces.ax2 >= d / 2 else 0))
      + (column.length_x + pi * d / 4) * ((1 if pad_forces.ay1 >= d / 2 else 0) + (1 if pad_forces.ay2 >= d / 2 else 0))
    A_punch: 1.5 * b0 * j
    punches: footing_kind == "isolated" and b0 > 0[m]
  examples:  # by hand: 120 × 150 / (50 × 350); 140 × 200 / (39.9 × 350); 2 × (0.5 + 0.6) + 0.4π
    - project: &pad {footings: [{id: F, supports: [S]}]}
      given: &punched
        {footing_kind: isolated, slab_section.d: 0.4 m, slab_forces.q_x: 120 kN/m, slab_forces.q_y: 140 kN/m, bars_x: D16@150, bars_y: D13@200,
         column.length_x: 0.6 m, column.length_y: 0.5 m, ax1: 0.2 m, ax2: 0.2 m, ay1: 0.2 m, ay2: 0.2 m}
      expect: {q: 140 kN/m, tau_x: 1.0286 N/mm2, tau_y: 2.005 N/mm2, b0: 3.4566 m, A_punch: 1.8147 m2, punches: true}
    - {project: *pad, given: {<<: *punched, ax1: 0.199 m, ax2: 0.199 m, ay1: 0.199 m, ay2: 0.199 m}, expect: {b0: 0 m, punches: false}}

- define: core/stem-is-a-beam
  title: {ja: 立上り部分が接地圧を負担する, en: The stem carries the contact pressure}
  for: footing
  value: footing_kind != "isolated" and not spanned_by_beams

- define: core/stem-capacity
  title: {ja: 立上り部分の許容耐力, en: Allowable forces of a stem}
  cite: *rc
  provenance: unverified
  note: {ja: bj に許容せん断応力度を乗じると許容せん断力になる。, en: bj times the allowable shear stress is the allowable shear.}
  for: footing_level
  steps:
    b: stem.thickness
    d_top: law.stem_depth(stem.top_bars.count, stem.top_bars.size, stem.cover + bar[stem.vertical_bars.size].size)
    d_bottom: law.stem_depth(stem.bottom_bars.count, stem.bottom_bars.size, cover + 2 * slab_section.db)
    Ma_top: b * law.footing_moment(stem.top_bars.count * bar[stem.top_bars.size].area / b, stem.top_bars.size, d_top)
    Ma_bottom: b * law.footing_moment(stem.bottom_bars.count * bar[stem.bottom_bars.size].area / b, stem.bottom_bars.size, d_bottom)
    bj: b * 7 / 8 * min(d_top, d_bottom)
    Q_bond: >
      7 / 8 * min(stem.top_bars.count * bar[stem.top_bars.size].perimeter * d_top * law.footing_bond(stem.top_bars.size, true),
      stem.bottom_bars.count * bar[stem.bottom_bars.size].perimeter * d_bottom * law.footing_bond(stem.bottom_bars.size, false))
  examples:  # by hand: d = 650 - 50 - 24.05 and 650 - 102 - 24.05; 253.4 × 196.67 × 7 / 8 × d; 7 / 8 × 79.8 × 575.95 × 1.7
    - given: &stem
        {<<: *slab, base_depth: 0.25 m, stem.thickness: 150 mm, stem.height: 400 mm, stem.cover: 40 mm, stem.top_bars: 2-D13,
         stem.bottom_bars: 2-D13, stem.vertical_bars: D10@200}
      expect: {d_top: 575.95 mm, d_bottom: 523.95 mm, Ma_top: 25.115 kN*m, Ma_bottom: 22.847 kN*m, bj: 68768 mm2, Q_bond: 68.37 kN}
    - {given: {<<: *stem, stem.bottom_bars: 1-D13}, expect: {Q_bond: 48.21 kN}}  # 7 / 8 × 39.9 × 541.5 × 2.55
