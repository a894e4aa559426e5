# A cap's weight, and how a rigid cap shares a force and two moments among its piles.
- {input: cap_length_x, key: length_x, for: cap_type, unit: m, above: 0 m, max: 200 m, label: {ja: パイルキャップのX方向の長さ, en: Length of the cap along its x axis}}
- {input: cap_length_y, key: length_y, for: cap_type, unit: m, above: 0 m, max: 200 m, label: {ja: パイルキャップのY方向の長さ, en: Length of the cap along its y axis}}
- {input: cap_depth, key: depth, for: cap_type, unit: m, above: 0 m, max: 20 m, label: {ja: パイルキャップのせい, en: Depth of the cap}}
- input: cap_unit_weight
  key: unit_weight
  for: cap_type
  unit: kN/m3
  min: 10 kN/m3
  max: 35 kN/m3
  fallback: concrete_kind["normal"].unit_weight
  label: {ja: パイルキャップの単位体積重量, en: Unit weight of the cap}
- input: backfill_depth
  for: cap
  unit: m
  min: 0 m
  fallback: max(min(p.head_depth for p in piles) - cap_depth, 0[m])
  label: {ja: パイルキャップ上の埋戻し土の厚さ, en: Depth of backfill over the cap}
  assumption:
    ja: パイルキャップの下端は杭頭の深さにあり、上端から地表までは埋め戻されるものとした。
    en: A cap's underside is at its piles' heads, and it is backfilled from its top to the ground level.
- {input: backfill_unit_weight, for: building, unit: kN/m3, min: 0 kN/m3, max: 35 kN/m3, label: {ja: 埋戻し土の単位体積重量, en: Unit weight of backfill}}
- input: slab_weight
  for: cap
  unit: kN
  min: 0 kN
  default: 0 kN
  label: {ja: 支点が負担する床版・基礎梁の重量, en: Weight of the slab and beams that the support carries}
  assumption:
    ja: slab_weight の指定がない支点には、床版・基礎梁の重量を加えていない。
    en: No weight of slab or beams is added at a support with no slab_weight.

- define: core/cap-weight
  title: {ja: パイルキャップと埋戻し土の重量、浮力, en: "Weight of a cap and its backfill, and their buoyancy"}
  for: cap
  steps:
    A: cap_length_x * cap_length_y
    W_cap: cap_unit_weight * A * cap_depth
    W_fill: backfill_unit_weight * A * backfill_depth if backfill_depth > 0.1[mm] else 0[kN]
    h_water: clamp(min(p.z_head - p.groundwater for p in piles), 0[m], cap_depth + backfill_depth)
    U: water_unit_weight * A * h_water
  examples:  # by hand: 24 × 6 × 1.5; 18 × 6 × 0.5; 9.8 × 6 × 1.2
    - given: {cap_length_x: 3 m, cap_length_y: 2 m, cap_depth: 1.5 m, head_depth: 2 m, groundwater: 0.8 m, backfill_unit_weight: 18 kN/m3}
      expect: {W_cap: 216 kN, W_fill: 54 kN, U: 70.56 kN}
    - {given: {cap_length_x: 3 m, cap_length_y: 2 m, cap_depth: 1.5 m, head_depth: 2 m, groundwater: 3 m}, expect: {W_fill: unknown, U: 0 kN}}
    - {given: {cap_length_x: 3 m, cap_length_y: 2 m, backfill_depth: 0.105 mm, backfill_unit_weight: 18 kN/m3}, expect: {W_fill: 0.01134 kN}}

- define: core/pile-layout
  title: {ja: 杭群の図心と二次モーメント, en: Centroid and second moments of a cap's piles}
  note:
    ja: Jxx, Jyy, Jxy は二次モーメントの（擬似）逆行列。列からのずれが長さの約1%未満の配置は1列とみなす。
    en: Jxx, Jyy and Jxy are the (pseudo-)inverse of the second moments. Piles within about 1% of a line count as a line.
  for: cap
  steps:
    n: count(piles)
    xg: mean(p.x for p in piles)
    yg: mean(p.y for p in piles)
    Sxx: sum((p.x - xg)**2 for p in piles)
    Syy: sum((p.y - yg)**2 for p in piles)
    Sxy: sum((p.x - xg) * (p.y - yg) for p in piles)
    S: Sxx + Syy
    det: Sxx * Syy - Sxy**2
    spread: det > 0.0001 * S**2
    Jxx: 0[1/m2] if n == 1 else Syy / det if spread else Sxx / S**2
    Jyy: 0[1/m2] if n == 1 else Sxx / det if spread else Syy / S**2
    Jxy: 0[1/m2] if n == 1 else -Sxy / det if spread else Sxy / S**2
  examples:
    - {given: {n: 1}, expect: {Jxx: 0 1/m2, Jyy: 0 1/m2, Jxy: 0 1/m2}}
    # Two piles 4 m apart along (0.6, 0.8): S = 8, and the pseudo-inverse is (0.36, 0.64, 0.48) / S.
    - {given: {n: 2, Sxx: 2.88 m2, Syy: 5.12 m2, Sxy: 3.84 m2}, expect: {spread: false, Jxx: 0.045 1/m2, Jyy: 0.08 1/m2, Jxy: 0.06 1/m2}}
    - {given: {Sxx: 8 m2, Syy: 0.00084 m2, Sxy: 0 m2}, expect: {spread: true}}

- define: core/pile-share
  title: {ja: 単位モーメントによる杭の軸力, en: Axial force in a pile for a unit moment on its cap}
  for: pile
  steps:
    dx: x - pile_layout.xg
    dy: y - pile_layout.yg
    ax: pile_layout.Jxx * dx + pile_layout.Jxy * dy
    ay: pile_layout.Jxy * dx + pile_layout.Jyy * dy
