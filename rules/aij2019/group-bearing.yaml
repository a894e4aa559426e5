# Bearing that weaker ground beneath, or the other piles of a cap, may reduce.
- {input: lower_tip_resistance, for: placement, unit: kN/m2, min: 0 kN/m2, label: {ja: 下層で決まる極限先端支持力度 qp2, en: Tip resistance qp2 that the layers beneath allow}}

- parameter: aij2019/load-spread
  title: {ja: 支持層内の荷重分散の勾配 tanθ, en: Slope tanθ at which the tip load spreads}
  cite: &usual {ja: 慣用の形（要約に式はない）, en: "The usual form; the summary prints no formula"}
  provenance: unverified
  value: 0.3
  adjust: lower

- parameter: aij2019/group-spacing
  title: {ja: 支点の指定がない杭を群杭と疑う中心間隔（軸部径の倍数）, en: "Spacing, in diameters, under which piles with no support may be a group"}
  cite: {ja: 本ツールの取り決め, en: Our convention}
  provenance: unverified
  value: 2.5
  adjust: higher

- formula: aij2019/allowed-from-beneath
  title: {ja: 幅 B の底面に対して下層で決まる支持力度, en: Resistance that the layers beneath allow a base of width B}
  cite: *usual
  provenance: unverified
  note:
    ja: 支持層のうち先端N値の平均範囲より下の部分も下層に含める。液状化する層は支持力を持たない。
    en: Sand of the bearing layer below the averaging window counts too. A layer that liquefies allows nothing.
  of: [B]
  value: >
    min(((1 + 2 * load_spread * (s.top - z_tip) / B)**2
    * (0[kN/m2] if s.liquefied else tip[method].per_N * tip_plugging * s.n_value if s.soil_class == "sandy" else 6 * s.cu)
    for s in spans if (s.layer.top > z_tip + 1[mm] or (s.top >= pile_bearing.z_lower and s.soil_class == "sandy"))
    and (s.soil != "rock" or given(s.acts_as))), default=pile_bearing.qp)

- define: aij2019/tested-share
  title: {ja: 載荷試験の極限支持力と算定式の値の比（1 以下）, en: "A load test's ultimate resistance over the formula's, up to 1"}
  cite: {ja: 本ツールの取り決め, en: Our convention}
  provenance: secondary
  note: {ja: 試験値が算定式を下回る場合、先端と周面の抵抗をこの比で低減する。, en: "Where a test falls short of the formula, tip and shaft resistance are both scaled by it."}
  for: pile_level
  value: min(pile_bearing.Ru / (pile_bearing.Rp + pile_bearing.Rf), 1) if load_tested else 1

- id: aij2019/thin-bearing-layer
  clauses: [aij2019.thin-bearing-layer]
  provenance: unverified
  note:
    ja: 要約に qp2 の式はない。慣用の (1 + 2·H/D·tanθ)²·6cu を柱状図の下層すべてに適用する（砂質土は 6cu に代えて N値による値）。
    en: The summary has no formula for qp2. The usual (1 + 2·H/D·tanθ)²·6cu is applied to every lower layer of the log, with the value from N in sand.
  force: should
  for: pile_case
  when: axial >= 0[kN] and qp2 < qp1
  steps:
    qp1: pile_bearing.qp
    qp2: {formula: "given_or(lower_tip_resistance, allowed_from_beneath(pile_bearing.Dp))", unit: kN/m2}
    Ru: {formula: "tested_share * (min(qp1, qp2) * pile_bearing.Ap + (0[kN] if assumptions.ignore_friction else pile_bearing.Rf))", unit: kN}
    Ra: bearing_factor[limit_state] * Ru - pile_bearing.W
  require: axial <= Ra
  examples:  # by hand: (1 + 0.6 × 2)² × 600 = 2904 kN/m2; (2904 × 0.7854 + 165 × 10 × π) / 3 = 2488 kN
    - given: &thin
        {method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 12 m, level: permanent, axial: 2480 kN,
         layers: [{bottom: 14 m, soil: sand, n_value: 50}, {bottom: 30 m, soil: clay, qu: 200 kN/m2}]}
      expect: {qp1: 6000 kN/m2, qp2: 2904 kN/m2, Ra: 2488 kN, verdict: pass}
    - {given: {<<: *thin, axial: 2500 kN}, expect: {verdict: advisory}}
    - {given: {<<: *thin, lower_tip_resistance: 4000 kN/m2}, expect: {Ra: 2775 kN}}
    - {given: {<<: *thin, tip_depth: 10 m}, expect: {qp2: 6936 kN/m2, verdict: not-applicable}}  # 3.4² × 600
    - {given: {<<: *thin, layers: [{bottom: 14 m, soil: sand, n_value: 50}, {bottom: 30 m, soil: sand, n_value: 5}]}, expect: {qp2: 2904 kN/m2}}
    - {given: {<<: *thin, layers: [{bottom: 14 m, soil: sand, n_value: 50}, {bottom: 30 m, soil: clay}]}, expect: {verdict: missing, missing: qu}}
    - {given: {<<: *thin, load_test.plunging: 4948 kN}, expect: {Ra: 1244 kN, verdict: advisory}}  # half of 4712.4 + 5183.6
    - {given: {<<: *thin, load_test.plunging: 20000 kN}, expect: {Ra: 2488 kN}}
    - {given: {<<: *thin, assumptions.ignore_friction: true}, expect: {Ru: 2280.8 kN}, tolerance: 0.0001}
    # N falls to 5 from 14 m down within the bearing layer.
    - given: {<<: *thin, layers: [{bottom: 30 m, soil: sand}], spt: [{depth: 11.85 m, n_value: 50}, {depth: 15.85 m, n_value: 5}]}
      expect: {qp2: 2904 kN/m2}
    - given:
        {<<: *thin, level: level1,
         layers: [{bottom: 14 m, soil: sand, n_value: 50, liquefiable: false}, {bottom: 30 m, soil: sand, n_value: 12, liquefiable: true}]}
      expect: {qp2: 0 kN/m2, Ra: 3455.8 kN}  # 5183.6 / 1.5

- define: aij2019/in-group
  title: {ja: 群杭の1本である, en: The pile is one of a group}
  cite: *usual
  provenance: unverified
  for: pile
  value: >
    count(cap.piles) >= 2 if count(cap.piles) > 0 else
    pile_plan.n >= 2 and points_within(pile_plan.x, pile_plan.y, x, y, group_spacing * diameter) >= 2

- define: aij2019/block
  title: {ja: 群杭を包絡するブロック, en: The block that encloses a cap's piles}
  cite: *usual
  provenance: unverified
  for: cap
  scope:
    - check: max(p.tip_depth for p in piles) == min(p.tip_depth for p in piles)
      reason: {ja: 1つのパイルキャップの杭は先端深さが同じであること, en: the piles of one cap must end at one depth}
  steps:
    D: min(p.diameter for p in piles)
    Dp: min(p.tip_diameter for p in piles)
    psi_0: hull_perimeter([p.x for p in piles], [p.y for p in piles])
    A_0: hull_area([p.x for p in piles], [p.y for p in piles])
    psi: psi_0 + pi * D
    A: A_0 + psi_0 * D / 2 + pi * D**2 / 4
    Ap: A_0 + psi_0 * Dp / 2 + pi * Dp**2 / 4

- id: aij2019/group-bearing
  title: {ja: 群杭のブロックとしての鉛直支持力, en: Bearing of a pile group as a block}
  cite: *usual
  topic: bearing
  provenance: unverified
  note:
    ja: ブロックの周面には単杭の周面抵抗力度、底面には単杭の qp と、等面積の円に対して下層で決まる値の小さい方を用いる。
    en: The block's sides take a single pile's friction. Its base takes the lesser of qp and what the layers beneath allow a circle of its area.
  force: should
  for: pile_case
  when: in_group and axial >= 0[kN]
  steps:
    P: sum(max(p.axial, 0[kN]) for p in cap.piles)
    qp: min(pile_bearing.Rp / pile_bearing.Ap, allowed_from_beneath(sqrt(4 * block.Ap / pi)))
    Rf: 0[kN] if assumptions.ignore_friction else pile_bearing.Rf * block.psi / pile_bearing.psi
    Ra: {formula: "bearing_factor[limit_state] * tested_share * (qp * block.Ap + Rf)", unit: kN}
  require: P <= Ra
  examples:
    # Four piles on a 1 m square: ψ = 4 + 0.5π = 5.571 m, A = 1 + 1 + 0.196 = 2.196 m2; (300 × 2.196 + 50 × 20 × 5.571) / 3 = 2076.6 kN.
    - project: &four
        cap_types: [{id: F, pile_type: P, piles: [{x: 0 m, y: 0 m}, {x: 1 m, y: 0 m}, {x: 1 m, y: 1 m}, {x: 0 m, y: 1 m}]}]
        supports: [{id: S, cap: F, boring: B, x: 0 m, y: 0 m}]
        piles: []
      given: &clay
        {method: reverse, diameter: 0.5 m, head_depth: 0 m, tip_depth: 20 m, soil: clay, qu: 100 kN/m2, unit_weight: 16 kN/m3,
         groundwater: 0 m, level: permanent, axial: 515 kN}
      expect: {P: 2060 kN, Ra: 2076.6 kN, verdict: pass}
    - {project: *four, given: {<<: *clay, axial: 525 kN}, expect: {verdict: advisory}}
    - {project: *four, given: {<<: *clay, load_test.plunging: 814.85 kN}, expect: {Ra: 1038.3 kN, verdict: advisory}}  # half of 58.9 + 1570.8
    - {given: *clay, expect: {verdict: not-applicable}}
    - project: {piles: [{id: X, type: P, boring: B, x: 0 m, y: 0 m}, {id: Y, type: P, boring: B, x: 1 m, y: 0 m}]}
      given: *clay
      expect: {verdict: missing, missing: support}
    - project: {piles: [{id: X, type: P, boring: B, x: 0 m, y: 0 m}, {id: Y, type: P, boring: B, x: 1.3 m, y: 0 m}]}
      given: *clay
      expect: {verdict: not-applicable}
    # Weaker clay 1 m under a base as large as a circle of 1.6723 m: (1 + 0.6 / 1.6723)² × 60, and 110.78 × 2.196 / 3.
    - project: *four
      given: {<<: *clay, assumptions.ignore_friction: true, layers: [{bottom: 21 m}, {bottom: 30 m, qu: 20 kN/m2}]}
      expect: {qp: 110.78 kN/m2, Rf: 0 kN, Ra: 81.10 kN}
    # A pile in tension does not relieve the block.
    - project: &rocking
        <<: *four
        cap_types: [{id: F, pile_type: P, piles: [{x: 0 m, y: 0 m}, {x: 1 m, y: 0 m}]}]
        pile_forces: [{pile: S-1, case: C, N: 400 kN}, {pile: S-2, case: C, N: -100 kN}]
      given: &unloaded {method: reverse, diameter: 0.5 m, head_depth: 0 m, tip_depth: 20 m, soil: clay, qu: 100 kN/m2, level: permanent}
      expect: {P: 400 kN, Rf: 3570.8 kN, verdict: pass}  # 50 × 20 × (2 + 0.5π)

- id: aij2019/group-uplift
  title: {ja: 群杭のブロックとしての引抜き抵抗力, en: Uplift resistance of a pile group as a block}
  cite: *usual
  topic: uplift
  provenance: unverified
  note:
    ja: 単杭と同じ式で、周長をブロックの周長、自重をブロック内の土の有効重量とする。
    en: The single pile's formula, with the block's perimeter and the effective weight of the soil in it.
  force: should
  for: pile_case
  when: in_group and axial < 0[kN]
  steps:
    T: sum(max(-p.axial, 0[kN]) for p in cap.piles)
    S: pile_uplift.S * block.psi / pile_bearing.psi
    W: {formula: block.A * (effective_stress(z_tip) - effective_stress(z_head)), unit: kN}
    Rta: uplift_form[limit_state].share * (uplift_form[limit_state].friction * S + W)
  require: T <= Rta
  examples:  # by hand: S = 0.8 × 50 × 20 × 5.571 = 4456.6 kN; W = 2.196 × 6.2 × 20 = 272.3 kN; 2/3 × S + W = 3243.4 kN
    - {project: *four, given: {<<: *clay, level: level1, axial: -810 kN}, expect: {W: 272.3 kN, Rta: 3243.4 kN, verdict: pass}}
    - {project: *four, given: {<<: *clay, level: level1, axial: -815 kN}, expect: {verdict: advisory}}
    - {project: *four, given: *clay, expect: {verdict: not-applicable}}
    - {project: *rocking, given: *unloaded, member: S-2, expect: {T: 100 kN}}
