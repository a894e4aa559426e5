# A mat on piles: its section, its forces and its punching section. See docs/beams.md.
- {input: thickness, for: mat, unit: mm, above: 0 mm, max: 20 m, label: {ja: マットスラブ・耐圧版の厚さ, en: Thickness of the mat}}
- {input: concrete, for: mat, type: concrete, label: {ja: コンクリートの設計基準強度, en: Design strength of the concrete}}
- {input: top_mesh, for: mat, type: hoops, choices_from: bar, label: {ja: 上端筋（2方向の少ない方）, en: "Top bars, in the lighter direction"}}
- {input: bottom_mesh, for: mat, type: hoops, choices_from: bar, label: {ja: 下端筋（2方向の少ない方）, en: "Bottom bars, in the lighter direction"}}
- {input: main_grade, for: mat, choices_from: bar_steel, label: {ja: 主筋の種別, en: Grade of the main bars}}
- {input: cover, for: mat, unit: mm, above: 0 mm, max: 1 m, label: {ja: かぶり厚さ, en: Cover to the outermost bars}}
- input: splice
  for: mat
  default: lap
  label: {ja: 主筋の継手の種類, en: How the main bars are spliced}
  choices:
    lap: {ja: 重ね継手, en: lap}
    mechanical: {ja: 機械式継手, en: mechanical}
    welded: {ja: 圧接・溶接継手, en: welded}
    none: {ja: 継手なし, en: none}
- {input: lap_length, for: mat, unit: mm, min: 0 mm, label: {ja: 主筋の重ね継手長さ, en: Lap length of the main bars}}
- {input: short_span, for: mat, unit: m, above: 0 m, label: {ja: 短辺スパン（梁のないマットでは最小スパン）, en: "Short span of the panel, or a beamless mat's least span"}}
- {input: long_span, for: mat, unit: m, above: 0 m, label: {ja: 長辺スパン（梁のないマットでは最大スパン）, en: "Long span of the panel, or a beamless mat's greatest span"}}
- {input: base_depth, for: mat, unit: m, label: {ja: 底面の深さ, en: Depth of the underside}}
- {input: floor_load, for: mat, unit: kN/m2, min: 0 kN/m2, label: {ja: 仕上げ・積載荷重（自重を除く）, en: "Load on the mat, without its own weight"}}
- {input: least_column, for: mat, unit: mm, above: 0 mm, label: {ja: 柱の最小の辺長または直径, en: Least side or diameter of a column}}
- {input: round_columns, for: mat, type: flag, default: true, label: {ja: 円形の柱があるか, en: Whether any column is round}}
- {input: damage_width, for: mat, unit: m, above: 0 m, label: {ja: 損傷限界時の有効幅 bsy, en: Effective width bsy at the damage limit}}
- input: mat_position
  for: support
  default: corner
  label: {ja: マットスラブ内の柱の位置, en: Where the column stands in the mat}
  choices:
    interior: {ja: 中柱, en: interior}
    edge: {ja: 側柱, en: edge}
    corner: {ja: 隅柱, en: corner}
  assumption: {ja: mat_position の指定がない柱は隅柱とした。, en: A column with no mat_position is taken to stand at a corner.}

- define: core/mat-section
  title: {ja: マットスラブの断面諸元（単位幅）, en: "Properties of a mat's section, per unit width"}
  note: {ja: 有効せいは内側の鉄筋までとする。, en: The effective depth is that of the inner bars.}
  for: mat
  steps:
    db: max(bar[top_mesh.size].size, bar[bottom_mesh.size].size)
    d:
      formula: thickness - cover - 1.5 * db
      unit: mm
      scope: [{check: thickness > 2 * cover + 4 * db, reason: {ja: 上下の鉄筋が版厚に納まらない, en: the two meshes do not fit in the thickness}}]
    at: {formula: "1[m] * min(bar[top_mesh.size].area / top_mesh.spacing, bar[bottom_mesh.size].area / bottom_mesh.spacing)", unit: mm2}
    lx: min(short_span, long_span)
    ly: max(short_span, long_span)
  examples:  # by hand: 400 - 70 - 1.5 × 19; 198.6 / 0.2
    - given: &slab
        {building.mat: with_beams, thickness: 400 mm, cover: 70 mm, top_mesh: D16@200, bottom_mesh: D19@200, concrete: Fc24, main_grade: SD345,
         short_span: 4 m, long_span: 6 m, base_depth: 5 m, floor_load: 5 kN/m2, level: permanent}
      expect: {d: 301.5 mm, at: 993 mm2}
    - {given: {<<: *slab, thickness: 217 mm}, expect: {d: 118.5 mm}}  # the meshes need 2 × 70 + 4 × 19

- define: core/mat-pressure
  title: {ja: 杭に支持されたマットスラブの設計用面荷重, en: Design pressure on a mat that piles carry}
  note: {ja: 地盤は版を支えないものとし、水位は最も浅いボーリングによる。, en: "The ground gives no support, and the water table is the highest of the borings'."}
  for: mat
  steps:
    own: {formula: 'concrete_kind["normal"].unit_weight * thickness', unit: kN/m2}
    head: max(base_depth + (each.elevation - datum if given(datum) else 0[m]) - each.groundwater for each in borings)
  value: {formula: "max(own + floor_load, water_unit_weight * head - own)", unit: kN/m2}
  examples:  # by hand: 9.8 × 4 - 9.6; dry, 9.6 + 5
    - {given: &panel {<<: *slab, groundwater: 1 m}, expect: {value: 29.6 kN/m2}}
    - {given: {<<: *panel, groundwater: 8 m}, expect: {value: 14.6 kN/m2}}

- define: core/mat-panel
  title: {ja: 周辺固定の耐圧版の応力（幅 1 m）, en: "Forces on 1 m of a panel fixed at its edges"}
  cite: RC規準 10条
  provenance: unverified
  for: mat
  steps:
    wx: mat_pressure * mat_section.ly**4 / (mat_section.lx**4 + mat_section.ly**4)
    M: {formula: "wx * 1[m] * mat_section.lx**2 / 12", unit: kN*m}
    Q: {formula: "0.52 * mat_pressure * 1[m] * mat_section.lx", unit: kN}
  examples:  # by hand: 29.6 × 1296 / 1552 × 16 / 12; 0.52 × 29.6 × 4
    - {given: *panel, expect: {M: 32.96 kN*m, Q: 61.57 kN}}

- define: core/the-mat
  title: {ja: 梁のないマットスラブの諸元, en: The figures of the beamless mat}
  for: building
  scope:
    - check: count(mats) == 1 and count(caps) > 0 and sum(count(c.piles) for c in caps) == count(piles)
      reason: {ja: 梁のないマットスラブは1枚とし、すべての杭を支点に配置すること, en: "a beamless mat must be listed as one mat, with every pile on a support"}
  steps:
    d: min(m.mat_section.d for m in mats)
    at: min(m.mat_section.at for m in mats)
    lx: min(m.mat_section.lx for m in mats)
    ly: min(m.mat_section.ly for m in mats)
    column: min(pi * (m.least_column + d) / 4 - d if m.round_columns else m.least_column for m in mats)
  examples:
    - {given: {d: 1 m, least_column: 1.2 m}, expect: {column: 0.72788 m}}  # π × 2.2 / 4 - 1

- define: core/mat-punching-section
  title: {ja: パンチング算定断面, en: Punching section of a beamless mat}
  cite: 鉄筋コンクリート基礎構造部材の耐震設計指針（案） 5.3節
  provenance: secondary
  note:
    ja: >
      柱面から d/2 の断面とし、側柱・隅柱ではスラブのない側を除く。Zs と Zt は τ に乗じて Ms と Mt になる係数、Zf は σ に乗じて Mf になる係数。
      側柱は A と B の小さい方とし、はね出しは考慮しない。複数の杭は最小の1本で代表させる。
    en: >
      The section lies d/2 from the faces, less the sides with no slab. Zs and Zt times τ give Ms and Mt, and Zf times σ gives Mf.
      An edge column takes the lesser of types A and B, a projection adds nothing, and the smallest pile stands for several.
  for: cap
  steps:
    d: the_mat.d
    c: {formula: (the_mat.column + pi * (min(p.head_diameter for p in piles) + d) / 4 - d) / 2, unit: mm}
    Ac: d * (4 * (c + d) if mat_position == "interior" else 3 * c + 2 * d if mat_position == "edge" else 2 * c + d)
    Zf: 0.9 * the_mat.at / 1[m] * d * (2 * (c + d) if mat_position == "interior" else c + d / 2)
    Zs: d * (c + d) * (c + d)
    Zs_edge: d * (c + d) * (c + d / 2)
    Zt: 6 * d**2 * (c + 2 / 3 * d)
    Zc: Zs + Zt if mat_position == "interior" else min(Zs_edge + Zt / 2, Zs / 2 + Zt) if mat_position == "edge" else (Zs_edge + Zt) / 2
  examples:  # d = 1, the pile's c is π × 2.2 / 4 - 1 = 0.72788, so c = 0.76394; Zs = 3.11148, Zs_edge = 2.22951, Zt = 8.58363
    - given: &joint {the_mat.d: 1 m, the_mat.column: 0.8 m, the_mat.at: 5000 mm2, diameter: 1.2 m, mat_position: interior}
      expect: {Ac: 7.0558 m2, Zf: 0.015875 m3, Zc: 11.695 m3}
    - {given: {<<: *joint, mat_position: edge}, expect: {Ac: 4.2918 m2, Zc: 6.5213 m3}}
    - {given: {<<: *joint, mat_position: corner}, expect: {Ac: 2.5279 m2, Zc: 5.4066 m3}}
    # A thin slab at an edge, where type B governs: 0.2 × 4.2² / 2 + 6 × 0.2² × 4.1333; 0.9 × 0.005 × 0.2 × 4.1
    - {given: {<<: *joint, d: 0.2 m, c: 4 m, mat_position: edge}, expect: {Zc: 2.756 m3, Zf: 0.00369 m3}}

- define: core/mat-joint
  title: {ja: 柱・杭からマットスラブに伝わる力, en: Forces that a column and its piles pass to a beamless mat}
  note:
    ja: Vu は杭の軸力の和とし、Mu は柱脚・杭頭・偏心のモーメントが同じ向きに作用するものとする。M_side は片側のスパンが負担する分。
    en: Vu is the sum of the piles' forces. In Mu the moments of column, pile heads and offsets act the same way, and M_side is one span's part.
  for: cap_case
  steps:
    Vu: abs(sum(p.axial for p in piles))
    M_column: hypot(cap_load.Mx, cap_load.My) + abs(cap_load.V) * reactions.eccentricity
    Mu: M_column + support_head_moment + hypot(offset_moment.Mx, offset_moment.My)
    M_side: Mu * the_mat.ly / (the_mat.lx + the_mat.ly) if mat_position == "interior" else Mu

- formula: core/mat-strip-moment
  title: {ja: 有効幅に対するマットスラブの曲げモーメント（幅 1 m）, en: "Moment on 1 m of a beamless mat, for an effective width"}
  note: {ja: 側柱・隅柱の有効幅は1/2とし、面荷重による wL²/8 を加える。, en: "An edge or corner column has half the width, and the pressure adds wL²/8."}
  of: [b]
  value:
    formula: >
      1[m] * (mat_pressure * mat_section.ly**2 / 8
      + max(c.mat_joint.M_side / (b if c.mat_position == "interior" else b / 2) for c in building.caps))
    unit: kN*m

- formula: core/mat-punching-ratio
  title: {ja: パンチングの検定値 Vu/V0 + Mu/M0 の最大値, en: Greatest Vu/V0 + Mu/M0 among the supports}
  of: [tau, sigma]
  value: >
    max(c.mat_joint.Vu / (c.mat_punching_section.Ac * tau)
    + c.mat_joint.Mu / (c.mat_punching_section.Zf * sigma + c.mat_punching_section.Zc * tau) for c in building.caps)

- define: core/mat-allowable
  title: {ja: マットスラブの応力と許容耐力（幅 1 m）, en: Forces and allowable strengths on 1 m of a mat}
  cite: RC規準 13条・15条・20条
  provenance: unverified
  note:
    ja: 梁のないマットのパンチングは、安全限界の相関式の τu を 1.5·fs·j/d に、σy を ft に置き換えて検定する。
    en: Punching of a beamless mat takes the safety limit's interaction formula, with 1.5·fs·j/d for τu and ft for σy.
  for: mat_case
  steps:
    beamless: building.mat == "beamless"
    ft: min(rc_tension(main_grade, top_mesh.size), rc_tension(main_grade, bottom_mesh.size))
    fs: rc_shear(concrete.Fc)
    M: mat_strip_moment(min(damage_width, mat_section.lx)) if beamless else mat_panel.M
    Ma: rc_moment(1[m], mat_section.d, mat_section.at, ft, concrete.Fc)
    Q: >
      1[m] * mat_pressure * mat_section.ly * 5 / 8 + 2 * (M - 1[m] * mat_pressure * mat_section.ly**2 / 8) / mat_section.lx
      if beamless else mat_panel.Q
    Qa: {formula: "1[m] * 7 / 8 * mat_section.d * fs", unit: kN}
    punching: mat_punching_ratio(1.5 * 7 / 8 * fs, ft * 7 / 8 / 0.9)
  examples:  # by hand: 993 × 215 × 263.81; 263.81 × 0.73
    - {given: *panel, expect: {Ma: 56.32 kN*m, Qa: 192.6 kN}}
    - {given: {<<: *panel, mat_section.at: 6000 mm2}, expect: {Ma: 158.62 kN*m}}  # the concrete governs, at k = 0.5298
    # Beamless, at a corner: 30 × 36 / 8 + 600 / (3 / 2), and 30 × 6 × 5/8 + 2 × 400 / 6
    - given: {<<: *panel, building.mat: beamless, short_span: 6 m, damage_width: 3 m, mat_pressure: 30 kN/m2, M_side: 600 kN*m}
      expect: {M: 535 kN*m, Q: 245.83 kN}
