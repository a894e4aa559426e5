# The source prints neither the ring's stiffness nor the dimensions of its idealised front, so the maker's data give them.
- {input: pc_ring.rotational_stiffness, for: pile_type, unit: kN*m, above: 0 kN*m, label: {ja: PCリング接合部の割線回転剛性（1 rad あたり）, en: "Secant rotational stiffness of the ring joint, for 1 rad"}}
- {input: pc_ring.inner_diameter, for: pile_type, unit: mm, above: 0 mm, max: 20 m, label: {ja: PCリングの内径, en: Inner diameter of the ring}}
- {input: pc_ring.height, for: pile_type, unit: mm, above: 0 mm, max: 3 m, label: {ja: PCリングのせい Ha, en: Height Ha of the ring}}
- {input: pc_ring.loaded_height, for: pile_type, unit: mm, above: 0 mm, max: 3 m, label: {ja: 水平力が作用する範囲の高さ Hs, en: Height Hs over which the pile bears on the ring}}
- {input: pc_ring.concrete_strength, for: pile_type, unit: N/mm2, above: 0 N/mm2, max: 200 N/mm2, label: {ja: リングとパイルキャップのうち低い方のコンクリート強度 σB, en: "Concrete strength σB, the lower of ring and cap"}}
- {input: pc_ring.allowable_shear, for: pile_type, unit: N/mm2, min: 0 N/mm2, max: 5 N/mm2, label: {ja: コンクリートの短期許容せん断応力度 τc, en: Short-term allowable shear stress τc of the concrete}}
- {input: pc_ring.plate.thickness, for: pile_type, unit: mm, above: 0 mm, max: 100 mm, label: {ja: 鋼板リングの厚さ ts, en: Thickness ts of the steel plate ring}}
- {input: pc_ring.plate.strength, for: pile_type, unit: N/mm2, above: 0 N/mm2, max: 1000 N/mm2, label: {ja: 鋼板リングの降伏点 σp, en: Yield point σp of the plate}}
- input: pc_ring.plate.shear_strength
  for: pile_type
  unit: N/mm2
  above: 0 N/mm2
  max: 1000 N/mm2
  fallback: pc_ring.plate.strength / sqrt(3)
  label: {ja: 鋼板リングのせん断降伏点 τp, en: Yield point τp of the plate in shear}
- {input: pc_ring.spiral.turns, for: pile_type, min: 0, label: {ja: Hs の範囲にあるスパイラル筋の巻数 Nu, en: Turns Nu of the spiral within Hs}}
- {input: pc_ring.spiral.area, for: pile_type, unit: mm2, above: 0 mm2, label: {ja: スパイラル筋1本の断面積 au, en: Area au of the spiral's wire}}
- {input: pc_ring.spiral.strength, for: pile_type, unit: N/mm2, above: 0 N/mm2, max: 2000 N/mm2, label: {ja: スパイラル筋の降伏点, en: Yield point of the spiral}}
- {input: pc_ring.front.bars, for: pile_type, type: count, min: 0, label: {ja: 加力前面の定着筋の本数 na, en: Number na of anchor bars in the front}}
- {input: pc_ring.front.bond, for: pile_type, unit: kN, min: 0 kN, label: {ja: 定着筋1本のリング側の付着耐力 Tb, en: Bond strength Tb of one anchor bar in the ring}}
- {input: pc_ring.front.depth, for: pile_type, unit: mm, above: 0 mm, max: 2 m, label: {ja: 加力前面の有効せい d, en: Effective depth d of the front}}
- {input: pc_ring.front.neutral_axis, for: pile_type, unit: mm, min: 0 mm, label: {ja: 降伏時の加力前面の中立軸深さ Xn, en: Depth Xn of the front's neutral axis at yield}}
- input: pc_ring.front.ultimate_neutral_axis
  for: pile_type
  unit: mm
  min: 0 mm
  fallback: pc_ring.front.neutral_axis
  label: {ja: 終局時の加力前面の中立軸深さ Xn, en: Depth Xn of the front's neutral axis at the ultimate state}
- {input: pc_ring.front.plate_width, for: pile_type, unit: mm, min: 0 mm, max: 20 m, label: {ja: 加力前面の鋼板リングの等価幅 Bp, en: Equivalent width Bp of the plate in the front}}
- {input: pc_ring.sides.bar_area, for: pile_type, unit: mm2, min: 0 mm2, label: {ja: 加力側面の定着筋の全断面積 ad, en: Total area ad of the anchor bars in the sides}}
- {input: pc_ring.sides.bar_strength, for: pile_type, unit: N/mm2, above: 0 N/mm2, max: 1300 N/mm2, label: {ja: 定着筋の降伏点 σy, en: Yield point σy of the anchor bars}}
- {input: pc_ring.may_yield, for: pile_type, type: flag, default: false, label: {ja: レベル2で鋼板リングの降伏を許容するか, en: Whether the plate may yield at level 2}}

- define: pcring/has-ring
  title: {ja: 杭頭にPCリングを用いる, en: The pile's head has a PC ring}
  clauses: [pcring.scope]
  provenance: primary
  for: pile_type
  value: >
    given(pc_ring.rotational_stiffness) or given(pc_ring.inner_diameter) or given(pc_ring.height) or given(pc_ring.loaded_height)
    or given(pc_ring.concrete_strength) or given(pc_ring.allowable_shear) or given(pc_ring.plate.thickness) or given(pc_ring.plate.strength)
    or given(pc_ring.spiral.turns) or given(pc_ring.front.bars) or given(pc_ring.sides.bar_area) or given(pc_ring.may_yield)
    or given(pc_ring.plate.shear_strength) or given(pc_ring.spiral.area) or given(pc_ring.spiral.strength) or given(pc_ring.sides.bar_strength)
    or given(pc_ring.front.bond) or given(pc_ring.front.depth) or given(pc_ring.front.neutral_axis)
    or given(pc_ring.front.ultimate_neutral_axis) or given(pc_ring.front.plate_width)
  examples:
    - {given: {pc_ring.height: 150 mm}, expect: {value: true}}
    - {expect: {value: false}}
    - {given: {pc_ring.front.bond: 30 kN}, expect: {value: true}}
