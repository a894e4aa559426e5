# The applicant's own choices. A check uses them, and `recomputed(...)` does not.
- {input: assumptions.tip_n, for: pile_type, adopted: true, min: 0, label: {ja: 設計者が採用した先端N値, en: Design N-value at the tip}}
- {input: assumptions.window_above, for: pile_type, adopted: true, min: 0, label: {ja: 先端N値を平均する上方の範囲（先端径の倍数）, en: "Averaging window above the tip, in tip diameters"}}
- {input: assumptions.window_below, for: pile_type, adopted: true, min: 0, label: {ja: 先端N値を平均する下方の範囲（先端径の倍数）, en: "Averaging window below the tip, in tip diameters"}}
- input: assumptions.tip_capping
  for: pile_type
  adopted: true
  choices:
    mean: {ja: 平均値, en: mean}
    each: {ja: 個々の値, en: each}
  default: mean
  label: {ja: 先端N値の上限を平均値と個々の値のどちらに適用するか, en: Whether the cap at the tip applies to the mean or to each value}
- input: assumptions.shaft_capping
  for: pile_type
  adopted: true
  choices:
    each: {ja: 個々の値, en: each}
    mean: {ja: 平均値, en: mean}
  default: each
  label: {ja: 周面の上限を個々の値と平均値のどちらに適用するか, en: Whether caps along the shaft apply to each value or to the mean}
- {input: assumptions.ignore_friction, for: pile_type, adopted: true, type: flag, default: false, label: {ja: 支持力に周面摩擦を算入しない, en: Shaft friction is left out of bearing}}
- {input: assumptions.deduct_weight, for: pile_type, adopted: true, type: flag, default: false, label: {ja: 支持力から杭の自重を差し引く, en: The pile's weight is deducted from bearing}}
- {input: assumptions.capacity, for: pile_type_level, adopted: true, unit: kN, above: 0 kN, label: {ja: 設計者が採用した支持力, en: Adopted bearing capacity}}
- {input: assumptions.uplift_capacity, for: pile_type_level, adopted: true, unit: kN, above: 0 kN, label: {ja: 設計者が採用した引抜き抵抗力, en: Adopted uplift capacity}}

- {input: load_test.plunging, for: pile_type, unit: kN, above: 0 kN, label: {ja: 載荷試験で沈下が急増した荷重, en: Test load at which the pile plunged}}
- {input: load_test.at_tenth_diameter, for: pile_type, unit: kN, above: 0 kN, label: {ja: 載荷試験で沈下量が杭径の10%となった荷重, en: Test load at a settlement of a tenth of the diameter}}
- {input: load_test.friction, for: pile_type, unit: kN, above: 0 kN, label: {ja: 載荷試験で測定した極限周面摩擦力, en: Ultimate shaft friction measured in a compression test}}
- {input: load_test.uplift, for: pile_type, unit: kN, above: 0 kN, label: {ja: 引抜き試験による極限引抜き抵抗力, en: Ultimate resistance in a pull-out test}}

- define: core/adopts-bearing
  title: {ja: 支持力に設計者の仮定がある, en: The applicant states assumptions on bearing}
  for: pile_type_level
  value: >
    given(assumptions.tip_n) or given(assumptions.window_above) or given(assumptions.window_below)
    or given(assumptions.tip_capping) or given(assumptions.shaft_capping) or given(assumptions.ignore_friction)
    or given(assumptions.deduct_weight) or given(assumptions.capacity)

- define: core/adopts-uplift
  title: {ja: 引抜き抵抗力に設計者の仮定がある, en: The applicant states assumptions on uplift}
  for: pile_type_level
  value: given(assumptions.shaft_capping) or given(assumptions.uplift_capacity)

- define: core/load-tested
  title: {ja: 鉛直載荷試験の結果がある, en: A compression test gives the ultimate resistance}
  for: pile_type
  value: given(load_test.plunging) or given(load_test.at_tenth_diameter)

- define: core/tested-resistance
  title: {ja: 載荷試験による極限支持力, en: Ultimate resistance from the load test}
  for: placement
  scope: &as_deep_as_tested
    check: tip_depth >= max(each.tip_depth for each in pile_type.placements)
    reason: {ja: 同じ符号の他の杭より先端が浅く、載荷試験の値を使えない, en: "the tip is shallower than others of its type, so the load test does not speak for it"}
  value: >
    min(given_or(load_test.plunging, load_test.at_tenth_diameter), given_or(load_test.at_tenth_diameter, load_test.plunging))

- formula: core/despite-liquefaction
  title: {ja: 液状化層がない場合に限り使える試験値, en: A tested value that holds only where no layer liquefies}
  of: [tested]
  value:
    formula: tested
    scope:
      - *as_deep_as_tested
      - check: not any(layer.liquefiable for layer in within(layers, z_head, z_tip))
        reason: {ja: 載荷試験の値は、液状化で失われる摩擦力を含む, en: a load test includes friction that liquefaction would remove}

- formula: core/on-firm-tip
  title: {ja: 先端地盤が液状化しない場合に限り使える値, en: A value that holds only where the ground at the tip does not liquefy}
  of: [resistance]
  value:
    formula: resistance
    scope:
      - check: not any(layer.liquefiable for layer in within(layers, z_tip, z_tip + tip_diameter))
        reason: {ja: 杭先端から下方へ先端径の範囲に、液状化のおそれのある層がある, en: a layer within one diameter below the tip may liquefy}
