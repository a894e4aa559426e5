# The forces that contact pressure puts in a footing's slab and stems. See docs/spread.md.
- {input: concrete, for: footing, type: concrete, label: {ja: コンクリートの設計基準強度, en: Design strength of the concrete}}
- {input: main_grade, for: footing, choices_from: bar_steel, label: {ja: 鉄筋の種別, en: Grade of the bars}}
- {input: cover, for: footing, unit: mm, above: 0 mm, max: 1 m, label: {ja: 底盤のかぶり厚さ（捨てコンクリートを除く）, en: "Cover in the slab, without blinding"}}
- {input: bars_x, for: footing, type: hoops, choices_from: bar, label: {ja: 底盤のX方向の鉄筋（下端筋またはシングル配筋）, en: "Slab bars along x, in the bottom or only layer"}}
- {input: bars_y, for: footing, type: hoops, choices_from: bar, label: {ja: 底盤のY方向の鉄筋（下端筋またはシングル配筋）, en: "Slab bars along y, in the bottom or only layer"}}
- {input: top_mesh, for: footing, type: hoops, choices_from: bar, label: {ja: 底盤の上端筋（両方向）, en: "Top bars of the slab, both ways"}}
- {input: edge_bars, for: footing, type: bars, choices_from: bar, label: {ja: 布基礎の底盤の両端の鉄筋（合計）, en: Bars along both edges of a strip}}
- {input: column.length_x, for: footing, unit: mm, above: 0 mm, label: {ja: 柱のX方向の幅, en: Side of the column along x}}
- {input: column.length_y, for: footing, unit: mm, above: 0 mm, label: {ja: 柱のY方向の幅, en: Side of the column along y}}
- {input: panel.short_span, for: footing, unit: m, above: 0 m, label: {ja: 最大のスラブ区画の短辺, en: Short span of the largest slab panel}}
- {input: panel.long_span, for: footing, unit: m, above: 0 m, label: {ja: 最大のスラブ区画の長辺, en: Long span of the largest slab panel}}
- {input: panel.fixed_edges, for: footing, type: flag, default: false, label: {ja: どの区画も4辺固定とみなせるか, en: Whether every panel is fixed on all four edges}}
- {input: stem.span, for: footing, unit: m, above: 0 m, label: {ja: 立上り部分の最大スパン（柱間）, en: Longest span of a stem between columns}}
- {input: stem.top_bars, for: footing, type: bars, choices_from: bar, label: {ja: 立上り部分の上端の主筋, en: Main bars at the top of the stem}}
- {input: stem.bottom_bars, for: footing, type: bars, choices_from: bar, label: {ja: 立上り部分の下部の主筋, en: Main bars at the foot of the stem}}
- {input: stem.vertical_bars, for: footing, type: hoops, choices_from: bar, label: {ja: 立上り部分の縦筋, en: Vertical bars of the stem}}
- {input: stem.cover, for: footing, unit: mm, above: 0 mm, max: 1 m, label: {ja: 立上り部分のかぶり厚さ, en: Cover in the stem}}

- define: core/stems-for-beams
  title: {ja: 基礎梁を直接基礎の立上りとして検定する, en: The footings' stems are the building's only foundation beams}
  for: building
  value: footings_alone and all(given(f.stem.span) for f in footings)

- define: core/spanned-by-beams
  title: {ja: 接地圧を beams の基礎梁が負担する, en: Listed beams carry the footing's contact pressure}
  for: footing
  value: not given(stem.span) and all(count(s.beam_ends) > 0 for s in supports)
  examples:
    - project: &joined {supports: [{id: S}, {id: T}], footings: [{id: F, supports: [S, T]}], beams: [{id: G, supports: [S, T]}]}
      expect: {value: true}
    - {project: {<<: *joined, beams: []}, expect: {value: false}}

- define: core/net-pressure
  title: {ja: 底盤に作用する正味の上向き圧力, en: Net upward pressure on a slab}
  note: {ja: 接地圧と水圧の和の最大値から、底盤と埋戻し土の重量を差し引く。, en: "The peak of soil and water pressure, less the weight of slab and backfill."}
  for: footing_case
  value: {formula: "max(max(contact_pressure, base_contact.sigma + footing_weight.U / footing_plan.A) - footing_weight.g, 0[kN/m2])", unit: kN/m2}

- formula: core/cantilever-moment
  title: {ja: 張出し長さ a の片持ちスラブの単位幅の曲げモーメント, en: Moment per width at the root of an overhang a}
  of: [e, e_across, side, a]
  value: >
    footing_vertical.P_w / footing_plan.A * side**2 * overhang_moment(e, e_across, 0.5 - a / side)
    + (footing_weight.U / footing_plan.A - footing_weight.g) * a**2 / 2

- formula: core/cantilever-shear
  title: {ja: 張出し長さ a の片持ちスラブの単位幅のせん断力, en: Shear per width at the root of an overhang a}
  of: [e, e_across, side, a]
  value: >
    abs(footing_vertical.P_w / footing_plan.A * side * overhang_force(e, e_across, 0.5 - a / side)
    + (footing_weight.U / footing_plan.A - footing_weight.g) * a)

- define: core/pad-forces
  title: {ja: 独立フーチングの柱面の応力, en: Forces in an isolated footing at the faces of its column}
  cite: {ja: RC規準の基礎スラブの慣用の形, en: The usual form of the AIJ RC standard's footing slab}
  provenance: unverified
  note:
    ja: 短辺方向の鉄筋は中央に集める必要があるため、等間隔の配筋に対しては曲げを 2λ/(λ + 1) 倍する（λ は辺長比）。
    en: "Short-way bars belong near the middle, so for even spacing that moment is raised by 2λ/(λ + 1), λ being the ratio of the sides."
  for: footing_case
  scope:
    - {check: count(supports) == 1, reason: {ja: 複数の柱を受ける基礎は strip または mat とすること, en: a footing under several columns must be a strip or a mat}}
  steps:
    ax1: max((length_x - column.length_x) / 2 - mean(s.x - centre_x for s in supports), 0[m])
    ax2: max((length_x - column.length_x) / 2 + mean(s.x - centre_x for s in supports), 0[m])
    ay1: max((length_y - column.length_y) / 2 - mean(s.y - centre_y for s in supports), 0[m])
    ay2: max((length_y - column.length_y) / 2 + mean(s.y - centre_y for s in supports), 0[m])
    ex: base_contact.ex
    ey: base_contact.ey
    mx: "[cantilever_moment(ex, ey, length_x, ax1), cantilever_moment(-ex, ey, length_x, ax2)]"
    my: "[cantilever_moment(ey, ex, length_y, ay1), cantilever_moment(-ey, ex, length_y, ay2)]"
    m_x: max(mx) * 2 * footing_plan.L / (footing_plan.L + length_x)
    m_y: max(my) * 2 * footing_plan.L / (footing_plan.L + length_y)
    m_top: max(-min(mx), -min(my), 0[kN])
    q_x: max(cantilever_shear(ex, ey, length_x, ax1), cantilever_shear(-ex, ey, length_x, ax2))
    q_y: max(cantilever_shear(ey, ex, length_y, ay1), cantilever_shear(-ey, ex, length_y, ay2))
  examples:
    # Net 600 / 6 = 100 kN/m2: 100 × 1.2² / 2; 100 × 0.7² / 2 × 1.2. At e = 1 m, 520 falls to 104 at the face and the far side lifts:
    # (2 × 520 + 104) × 1.2² / 6 - 30 × 0.72; (520 + 104) × 0.6 - 36; 30 × 0.72.
    - project: &pad {reactions: {rows: []}, pile_types: [], piles: [], supports: [{id: S, x: 0 m, y: 0 m}], footings: [{id: F, boring: B, supports: [S]}]}
      given: &standing
        {footing_kind: isolated, length_x: 3 m, length_y: 2 m, thickness: 0.5 m, base_depth: 1.5 m, groundwater: 5 m, level: permanent,
         backfill_unit_weight: 18 kN/m3, reactions.includes_cap_weight: false, reaction_N: 600 kN, column.length_x: 0.6 m, column.length_y: 0.6 m}
      expect: {m_x: 72 kN, m_y: 29.4 kN, q_x: 120 kN/m, m_top: 0 kN}
    - {project: *pad, given: {<<: *standing, reaction_My: -780 kN*m}, expect: {m_x: 252.96 kN, q_x: 338.4 kN/m, m_top: 21.6 kN}}
    - {project: *pad, given: {<<: *standing, centre_y: 0.1 m}, expect: {ay1: 0.8 m, ay2: 0.6 m}}

- define: core/strip-forces
  title: {ja: 布基礎の底盤の応力, en: Forces in the overhang of a strip}
  cite: {ja: 片持ちスラブの慣用の形, en: The usual cantilever}
  provenance: unverified
  note:
    ja: 最大の圧力が張出し全体に作用するものとする。張出しが厚さの半分以下なら曲げは生じないものとする。
    en: The peak pressure acts on the whole overhang. One no longer than half the thickness does not bend.
  for: footing_case
  steps:
    offset: max(abs(s.y - centre_y) if length_x >= length_y else abs(s.x - centre_x) for s in supports)
    overhang: (footing_plan.B - given_or(stem.thickness, 0[m])) / 2 + offset
    a: overhang if overhang > thickness / 2 else 0[m]
    m: net_pressure * a**2 / 2
    m_top: footing_weight.g * a**2 / 2 if base_contact.share < 1 else 0[kN]
    q: net_pressure * a
  examples:  # by hand: (100 + (24 - 18) × 0.2 × 1 / 2) × 0.9² / 2, as the stem takes the place of backfill
    - {project: *pad, given: {<<: *standing, footing_kind: strip, stem.thickness: 0.2 m, stem.height: 0 m}, expect: {m: 40.74 kN, q: 90.54 kN/m, m_top: 0 kN}}
    # The resultant is a quarter of the width off centre, so one edge lifts and hangs: 30 × 1.1² / 2.
    - {project: *pad, given: {<<: *standing, footing_kind: strip, centre_y: 0.1 m, reaction_Mx: -330 kN*m}, expect: {a: 1.1 m, m_top: 18.15 kN}}
    - {project: *pad, given: {<<: *standing, footing_kind: strip, length_y: 0.68 m, stem.thickness: 0.2 m}, expect: {overhang: 0.24 m, a: 0 m}}
    - {project: *pad, given: {<<: *standing, footing_kind: strip, reaction_N: -20 kN}, expect: {q: 0 kN/m}}  # 160 / 6 is less than its own 30

- define: core/panel-forces
  title: {ja: べた基礎のスラブ区画の応力, en: Forces in a panel of a mat}
  cite: {ja: RC規準の長方形スラブの式と、住宅の基礎で用いるピン支持の式の慣用の形, en: "The usual forms of the AIJ RC standard's panel, and of pinned panels in houses"}
  provenance: unverified
  note:
    ja: 4辺固定でなければ、曲げ・せん断とも固定とピンの包絡値とする。外側の支点より外は片持ちとする。
    en: Unless all edges are fixed, moments and shear take the envelope of fixed and pinned. Beyond the outer supports the slab is a cantilever.
  for: footing_case
  scope:
    - {check: not given(building.mat) or building.mat != "beamless", reason: {ja: 基礎梁のないマットスラブの応力は計算できない, en: forces in a mat with no beams are not calculated}}
    - check: >
        not given(stem.length)
        or stem.length * lx >= (max(s.x for s in supports) - min(s.x for s in supports)) * (max(s.y for s in supports) - min(s.y for s in supports))
      reason: {ja: 立上りの総延長が短く、スラブをこの大きさの区画に分けられない, en: the stems are too short in all to divide the slab into panels this small}
  steps:
    lifts: base_contact.share < 1
    w: max(net_pressure, footing_weight.g) if lifts else net_pressure
    lx: min(panel.short_span, panel.long_span)
    wx: w / (1 + (lx / max(panel.short_span, panel.long_span))**4)
    a: >
      max(length_x / 2 - min(max(s.x - centre_x for s in supports), max(centre_x - s.x for s in supports)),
      length_y / 2 - min(max(s.y - centre_y for s in supports), max(centre_y - s.y for s in supports)))
    m_edge: {formula: "max((wx / 12 if panel.fixed_edges else max(wx / 8, w / 12)) * lx**2, w * a**2 / 2)", unit: kN*m/m}
    m_middle: {formula: m_edge if lifts else wx / (18 if panel.fixed_edges else 8) * lx**2, unit: kN*m/m}
    q_fixed: 0.52 * w * lx
    q: max(q_fixed if panel.fixed_edges else max(q_fixed, 5 / 8 * wx * lx), w * a)
  examples:  # by hand: w = 4 × 90 / 24 = 15, wx = 15 × 256 / 337 = 11.395; × 9 / 8, or × 9 / 12 and × 9 / 18
    - project: &raft
        <<: *pad
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0 m}, {id: U, x: 0 m, y: 4 m}, {id: V, x: 6 m, y: 4 m}]
        footings: [{id: F, boring: B, supports: [S, T, U, V]}]
      given: &house
        {footing_kind: mat, length_x: 6 m, length_y: 4 m, thickness: 0.15 m, base_depth: 0.25 m, groundwater: 5 m, level: permanent,
         reactions.includes_cap_weight: false, reaction_N: 90 kN, panel.short_span: 3 m, panel.long_span: 4 m}
      expect: {m_edge: 12.82 kN, m_middle: 12.82 kN, q: 23.4 kN/m}
    - {project: *raft, given: {<<: *house, panel.fixed_edges: true}, expect: {m_edge: 8.546 kN, m_middle: 5.697 kN}}
    # A long panel is a propped cantilever: wx = 15 × 16 / 17, and 5 / 8 × 14.118 × 3.
    - {project: *raft, given: {<<: *house, panel.long_span: 6 m}, expect: {q: 26.47 kN/m}}
    - {project: *raft, given: {<<: *house, panel.long_span: 6 m, panel.fixed_edges: true}, expect: {q: 23.4 kN/m}}
    # Overhangs of 2 m: w = 360 / 40 and 360 / 48.
    - {project: *raft, given: &wide {<<: *house, length_x: 10 m}, expect: {m_edge: 18 kN, q: 18 kN/m}}
    - {project: *raft, given: {<<: *house, length_y: 8 m}, expect: {m_edge: 15 kN}}

- define: core/slab-forces
  title: {ja: 底盤の単位幅の設計用応力, en: "Design forces in a footing's slab, per width"}
  note: {ja: "m_x, m_y は下端引張、m_top は上端引張の曲げ。", en: "m_x and m_y put the bottom in tension, and m_top the top."}
  for: footing_case
  steps:
    along_x: length_x >= length_y
    m_x: &moment
      formula: pad_forces.m_x if footing_kind == "isolated" else panel_forces.m_edge if footing_kind == "mat" else 0[kN] if along_x else strip_forces.m
      unit: kN*m/m
    m_y:
      <<: *moment
      formula: pad_forces.m_y if footing_kind == "isolated" else panel_forces.m_edge if footing_kind == "mat" else strip_forces.m if along_x else 0[kN]
    m_top:
      <<: *moment
      formula: pad_forces.m_top if footing_kind == "isolated" else panel_forces.m_middle if footing_kind == "mat" else strip_forces.m_top
    q_x: pad_forces.q_x if footing_kind == "isolated" else panel_forces.q if footing_kind == "mat" else 0[kN/m] if along_x else strip_forces.q
    q_y: pad_forces.q_y if footing_kind == "isolated" else panel_forces.q if footing_kind == "mat" else strip_forces.q if along_x else 0[kN/m]
  examples:
    - project: *pad
      given: &strip {<<: *standing, footing_kind: strip, stem.thickness: 0.2 m, stem.height: 0 m}
      expect: {m_x: 0 kN, m_y: 40.74 kN, m_top: 0 kN, q_x: 0 kN/m, q_y: 90.54 kN/m}
    - {project: *pad, given: {<<: *strip, length_x: 2 m, length_y: 3 m}, expect: {m_x: 40.74 kN, m_y: 0 kN, q_x: 90.54 kN/m, q_y: 0 kN/m}}
    - {project: *raft, given: {<<: *house, panel.fixed_edges: true, building.mat: none}, expect: {m_x: 8.546 kN, m_top: 5.697 kN, q_y: 23.4 kN/m}}
    - {project: *raft, given: {<<: *house, building.mat: beamless}, expect: {m_x: unknown}}

- define: core/slab-section
  title: {ja: 底盤の有効せいと単位幅の鉄筋量, en: Effective depths of a footing's slab and its steel per width}
  note:
    ja: 両方向とも内側の段にあるものとする。上端筋がなければ、上端引張には下側の1段を下面からの距離で用いる。
    en: Both ways count as the inner layer. With no top bars, the one mesh resists tension on top at its height above the underside.
  for: footing
  steps:
    db: max(bar[bars_x.size].size if given(bars_x.size) else 0[mm], bar[bars_y.size].size if given(bars_y.size) else 0[mm])
    d:
      formula: thickness - cover - 1.5 * db
      scope:
        - {check: thickness > cover + 2 * db, reason: {ja: かぶりと鉄筋が底盤の厚さに収まらない, en: cover and bars do not fit in the slab}}
    d_top: thickness - cover - 1.5 * bar[top_mesh.size].size if given(top_mesh.size) else min(cover + db / 2, d)
    a_x: {formula: "bar[bars_x.size].area / bars_x.spacing", unit: mm2/m}
    a_y: {formula: "bar[bars_y.size].area / bars_y.spacing", unit: mm2/m}
  examples:
    - {given: {thickness: 87 mm, cover: 60 mm, bars_x: D13@200}, expect: {d: 7.5 mm}}
    - {given: {thickness: 150 mm, cover: 60 mm}, expect: {db: 0 mm}}

- define: core/footing-line-load
  title: {ja: 接地圧が立上り・基礎梁に与える等分布荷重, en: Upward load per length on a footing's stems or beams}
  note: {ja: べた基礎では、両側に最大の区画があるものとする。, en: A mat is taken to have its largest panel on both sides.}
  for: footing_case
  value:
    formula: >
      0[kN/m] if footing_kind == "isolated" else net_pressure * footing_plan.B if footing_kind == "strip"
      else net_pressure * max(panel_forces.lx, panel_forces.lx / 2 + panel_forces.a)
    unit: kN/m
  examples:
    - {project: *raft, given: *wide, expect: {value: 31.5 kN/m}}  # 9 × (1.5 + 2)
    - {given: {footing_kind: isolated}, expect: {value: 0 kN/m}}

- define: core/ground-load-on-beam
  title: {ja: 接地圧が基礎梁に与える等分布荷重, en: Upward load per length on a listed beam}
  note: {ja: 両端が布基礎またはべた基礎の上にある梁に、大きい方の値を載せる。, en: A beam with both ends on strips or mats takes the greater of their loads.}
  for: beam_case
  supplies: ground_line_load
  when: has_footings
  steps:
    w: "[sum(f.footing_line_load for f in e.support.footings) for e in beam_ends]"
    loaded: count(building.footings) > 0 and all(any(f.footing_kind != "isolated" for f in e.support.footings) for e in beam_ends)
  value: {formula: "max(w) if loaded else 0[kN/m]", unit: kN/m}
  examples:  # by hand: 15 × 3
    - {project: {<<: *raft, beams: [{id: G, supports: [S, T]}]}, given: *house, expect: {value: 45 kN/m}}
    - {project: {<<: *raft, beams: [{id: G, supports: [S, T]}]}, given: {footing_kind: isolated}, expect: {value: 0 kN/m}}

- define: core/reaction-change
  title: {ja: 常時からの支点反力の変化量, en: Change in a reaction from the permanent cases}
  for: support_case
  steps:
    N_least: min(c.reaction_N for c in cases if c.level == "permanent")
    N_most: max(c.reaction_N for c in cases if c.level == "permanent")
  value: 0[kN] if level == "permanent" else max(reaction_N - N_least, N_most - reaction_N)
  examples:
    - project:
        load_cases: [{id: L, level: permanent}, {id: LS, level: permanent}, {id: K, level: level1}]
        reactions: {rows: [{support: S, case: L, N: 100 kN}, {support: S, case: LS, N: 120 kN}, {support: S, case: K, N: 300 kN}]}
      case: K
      expect: {N_least: 100 kN, N_most: 120 kN, value: 200 kN}

- define: core/support-gap
  title: {ja: 支点の座標から分かる立上り部分のスパンの下限, en: "The least that a stem's longest span can be, from where the supports stand"}
  note: {ja: 布基礎は隣り合う支点の最大間隔、べた基礎は最寄りの支点までの距離の最大値。, en: "A strip's widest gap between supports, or a mat's greatest distance from a support to its nearest."}
  for: footing
  steps:
    gap_x: max(min((t.x - s.x for t in supports if t.x > s.x), default=0[m]) for s in supports)
    gap_y: max(min((t.y - s.y for t in supports if t.y > s.y), default=0[m]) for s in supports)
    nearest: max(min((hypot(t.x - s.x, t.y - s.y) for t in supports if t.x != s.x or t.y != s.y), default=0[m]) for s in supports)
  value: nearest if footing_kind == "mat" else gap_x if length_x >= length_y else gap_y
  examples:
    - {project: *raft, given: {footing_kind: mat}, expect: {gap_y: 4 m, value: 4 m}}
    - {project: *raft, given: {footing_kind: strip, length_x: 6 m, length_y: 4 m}, expect: {value: 6 m}}
    - {project: *pad, expect: {gap_x: 0 m, gap_y: 0 m, nearest: 0 m}}

- define: core/span-is-borne-out
  title: {ja: 支点の間隔が stem.span 以下である, en: The supports stand no farther apart than stem.span}
  for: footing
  value: support_gap <= stem.span + 1[mm]
  examples:
    - {given: {stem.span: 2 m, support_gap: 2.001 m}, expect: {value: true}}
    - {given: {stem.span: 2 m, support_gap: 2.00101 m}, expect: {value: false}}

- define: core/stem-forces
  title: {ja: 立上り部分の応力, en: Forces in a stem}
  cite: {ja: 住宅の基礎梁の慣用の形, en: The usual form for the foundation beams of houses}
  provenance: unverified
  note:
    ja: 接地圧による応力は単純梁と連続梁の包絡値とする。支点反力の変化量 ΔN を1スパンの偶力として加え、支点のモーメントも加える。
    en: Contact pressure gives the envelope of simple and continuous spans. The change ΔN in a reaction adds a couple over one span, and a support's moment adds itself.
  for: footing_case
  steps:
    w: footing_line_load
    delta_N: max(s.reaction_change for s in supports)
    M_support: max(max(abs(s.reaction_Mx), abs(s.reaction_My)) for s in supports)
    a: >
      panel_forces.a if footing_kind == "mat" else footing_plan.L / 2 - (min(max(s.x - centre_x for s in supports), max(centre_x - s.x for s in supports))
      if length_x >= length_y else min(max(s.y - centre_y for s in supports), max(centre_y - s.y for s in supports)))
    M: w * max(stem.span**2 / 8, a**2 / 2) + delta_N * stem.span / 2 + M_support
    Q: w * max(5 / 8 * stem.span, a) + delta_N + 2 * M_support / stem.span
  examples:  # by hand: 45 × 4 / 8; 45 × 1.25. With 30 kN more at each support: w = 60; 30 + 30; 75 + 30
    - {project: *raft, given: {<<: *house, stem.span: 2 m}, expect: {M: 22.5 kN*m, Q: 56.25 kN}}
    - {project: *raft, given: {<<: *house, stem.span: 2 m, w: 60 kN/m, delta_N: 30 kN}, expect: {M: 60 kN*m, Q: 105 kN}}
    # A strip that overhangs by 3 m: 10 × 9 / 2 + 6; 30 + 2 × 6 / 2.
    - project: {<<: *pad, supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0 m}], footings: [{id: F, supports: [S, T]}]}
      given: {footing_kind: strip, length_x: 12 m, length_y: 1 m, level: permanent, stem.span: 2 m, w: 10 kN/m, reaction_N: 50 kN, reaction_My: 6 kN*m}
      expect: {a: 3 m, M: 51 kN*m, Q: 36 kN}
    - {project: *raft, given: {<<: *wide, length_y: 9 m}, expect: {a: 2.5 m}}
