# Spacing and edge distance from the real coordinates. The guidelines give no numbers, so the limits are the designer's.
- {input: limits.pile_spacing, for: building, min: 1, max: 20, label: {ja: 杭の中心間隔の下限（杭径に対する比）, en: "Least spacing of pile centres, in diameters"}}
- {input: limits.edge_distance, for: building, min: 0.5, max: 10, label: {ja: 杭心からパイルキャップの縁までの距離の下限（杭径に対する比）, en: "Least distance from a pile's centre to its cap's edge, in diameters"}}

- define: consistency/spacing-circles
  title: {ja: 必要な間隔を直径とする各杭の円, en: A circle round each pile as wide as its least spacing}
  cite: &designer {ja: 設計者が定める限界値, en: The designer's limit}
  provenance: primary
  for: building
  steps:
    xs: "[p.x for p in piles]"
    ys: "[p.y for p in piles]"
    widths: "[limits.pile_spacing * p.head_diameter for p in piles]"
    number: count(piles)

- id: consistency/pile-spacing
  title: {ja: 杭の中心間隔, en: Spacing of the piles}
  cite: *designer
  topic: cap
  provenance: primary
  note:
    ja: 径の異なる杭どうしは平均径による。s は、この杭と同じ径の杭に換算した最小の中心間隔。
    en: Two piles of different sizes take their mean diameter. s is the least spacing, converted to a neighbour of this pile's size.
  force: shall
  for: pile
  when: given(limits.pile_spacing) and spacing_circles.number >= 2
  steps:
    s_min: limits.pile_spacing * head_diameter
    s: s_min + least_clearance(x, y, s_min, spacing_circles.xs, spacing_circles.ys, spacing_circles.widths)
  require: s >= s_min
  examples:
    - project: &pair {piles: [{id: X, type: P, x: 0 m, y: 0 m}, {id: Y, type: P, x: 0.9 m, y: 1.2 m}]}
      given: {diameter: 0.6 m, limits.pile_spacing: 2.5}
      expect: {s: 1.5 m, verdict: pass}
    - {project: *pair, given: {diameter: 0.7 m, limits.pile_spacing: 2.5}, expect: {limit: 1.75 m, verdict: fail}}

- id: consistency/edge-distance
  title: {ja: 杭のへりあき, en: Edge distance of a pile}
  cite: *designer
  topic: cap
  provenance: primary
  note: {ja: 限界値の指定がなければ、杭がパイルキャップ内に納まることだけを確認する。, en: "With no limit given, the pile need only lie within its cap."}
  force: shall
  for: pile
  member: cap
  when: given(limits.edge_distance) or (given(cap_concrete.Fc) and known(in_cap.clear))
  steps:
    e: min(in_cap.ex, in_cap.ey)
  require: e >= given_or(limits.edge_distance, 0.5) * head_diameter
  examples:
    - project: &capped
        cap_types: [{id: F, pile_type: P, length_x: 2.8 m, length_y: 1.4 m, concrete: Fc24, piles: [{x: 0.75 m, y: 0 m}]}]
        supports: [{id: S, cap: F, x: 0 m, y: 0 m}]
        piles: []
      given: {diameter: 0.5 m, limits.edge_distance: 1.25}
      expect: {e: 0.65 m, verdict: pass}
    - {project: *capped, given: {diameter: 0.6 m, limits.edge_distance: 1.25}, expect: {verdict: fail}}
    - {project: *capped, given: {diameter: 1.4 m}, expect: {limit: 0.7 m, verdict: fail}}

- id: consistency/batter-pile
  title: {ja: 斜杭, en: A batter pile}
  cite: {ja: 本ツールの適用範囲, en: The scope of this tool}
  topic: [bearing, lateral]
  provenance: primary
  force: shall
  for: pile
  when: batter != 0[deg]
  steps:
    has_loads: has_reactions or any(given(c.axial) or given(c.profile.axial) for c in cases)
  scope:
    # has_loads is unknown only with no load case, and then no other check can pass the pile.
    - check: given(strip.width) and not (known(has_loads) and has_loads)
      reason: {ja: 斜杭を扱えるのは ohbdc1983 の擁壁だけで、他の検定では鉛直杭とみなされる, en: "only a wall under ohbdc1983 may have batter piles; other checks take them as vertical"}
  require: given(strip.width)
  examples:
    - {given: {batter: 10 deg}, expect: {verdict: out-of-scope}}
    - {given: {batter: 10 deg, strip.width: 3 m}, expect: {verdict: pass}}
    - {given: {batter: 10 deg, strip.width: 3 m, axial: 500 kN}, expect: {verdict: out-of-scope}}
    - {expect: {verdict: not-applicable}}

- id: consistency/beam-axis-height
  title: {ja: 杭頭から基礎梁の軸線までの高さ, en: Height of the beams' axis above the pile head}
  cite: {ja: パイルキャップと基礎梁の寸法, en: The dimensions of the cap and its beams}
  topic: beam
  provenance: primary
  note:
    ja: 低く入力すると基礎梁へ戻すモーメントが小さくなる。杭天端から測った値でもよい。
    en: Too low a value understates the moment returned to the beams. It may be measured from the pile's top.
  force: shall
  for: pile
  member: beam
  when: given(beam_axis_height) and given(beam_soffit) and any(given(e.depth) for e in beam_ends)
  steps:
    h: {formula: "beam_soffit + min(e.depth for e in beam_ends if given(e.depth)) / 2 - given_or(joint.embedment, 0[mm])", unit: m}
  require: beam_axis_height >= h
  examples:  # by hand: 0.4 + 2 / 2 - 0.1
    - project: &tied
        cap_types: [{id: F, pile_type: P, beam_soffit: 400 mm, piles: [{x: 0 m, y: 0 m}]}]
        supports: [{id: S, cap: F, x: 0 m, y: 0 m}, {id: T, x: 7 m, y: 0 m}]
        piles: []
        beams: [{id: G, supports: [S, T], depth: 2 m}]
      given: {beam_axis_height: 1.3 m, joint.embedment: 100 mm}
      expect: {h: 1.3 m, verdict: pass}
    - {project: *tied, given: {beam_axis_height: 0 m}, expect: {limit: 1.4 m, verdict: fail}, tolerance: 0.0001}
    - {given: {beam_axis_height: 1 m}, expect: {verdict: not-applicable}}
