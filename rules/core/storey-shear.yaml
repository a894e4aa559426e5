- formula: core/at-head
  title: {ja: 深さごとの応力の杭頭での値, en: The value at the head of a force given by depth}
  of: [forces]
  value: within_table(0[m], 0[m], max(forces_between(profile.depth, forces, table_head, table_head)))

- define: core/signed-head-shear
  title: {ja: 符号付きの杭頭せん断力, en: "Shear at the head, with its sign"}
  for: pile_case
  steps:
    in_components: given(shear_x) or given(shear_y) or given(profile.shear_x) or given(profile.shear_y)
    Qx: given_or(shear_x, at_head(profile.shear_x) if given(profile.shear_x) else shear_x)
    Qy: given_or(shear_y, at_head(profile.shear_y) if given(profile.shear_y) else shear_y)
  value: given_or(shear, at_head(profile.shear) if given(profile.shear) else shear)
  examples:
    - {given: {head_depth: 2 m, profile.depth: [2 m, 2.5 m], profile.shear: [-50 kN, -20 kN]}, expect: {value: -50 kN}}

- define: core/net-head-shear
  title: {ja: 杭頭せん断力の合力, en: Resultant of the piles' head shears}
  note:
    ja: 符号を付けて合計するので、逆向きの杭は差し引かれる。応力表の符号は全杭で同じ向きを正とする。
    en: Shears are summed with their signs, so a pile that opposes the rest takes away. The table must use one sign convention for all piles.
  for: building_case
  value:
    formula: >
      hypot(sum(p.signed_head_shear.Qx for p in piles), sum(p.signed_head_shear.Qy for p in piles))
      if any(p.signed_head_shear.in_components for p in piles) else abs(sum(p.signed_head_shear for p in piles))
    unit: kN
  examples:  # by hand: 500 - 200; (400 - 100, 100 + 300)
    - project:
        piles: &pair [{id: X, type: P}, {id: Y, type: P}]
        pile_forces: [{pile: X, case: C, Q: -500 kN}, {pile: Y, case: C, Q: 200 kN}]
      expect: {value: 300 kN}
    - project: {piles: *pair, pile_forces: [{pile: X, case: C, Qx: 400 kN, Qy: 100 kN}, {pile: Y, case: C, Qx: -100 kN, Qy: 300 kN}]}
      expect: {value: 500 kN}
    - project:
        piles: *pair
        pile_forces: [{pile: X, case: C, z: 2 m, Q: 500 kN}, {pile: X, case: C, z: 9 m, Q: -900 kN}, {pile: Y, case: C, Q: -200 kN}]
      given: {head_depth: 2 m, tip_depth: 9 m}
      expect: {value: 300 kN}
