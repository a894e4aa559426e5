- {input: subsiding, for: layer, type: flag, label: {ja: 圧密による地盤沈下が進行中、またはそのおそれのある層か, en: Whether the layer is or may be subsiding}}
- input: drag_factor
  for: pile_type
  min: 0.6
  max: 1
  default: 1
  label: {ja: 負の摩擦力の施工法による係数 λ, en: Factor λ on negative friction for the method}
- {input: short_term_compression, for: pile_type, unit: kN, above: 0 kN, label: {ja: 杭体の短期許容圧縮力, en: Short-term allowable compression of the pile body}}

- define: aij2019/only-soft-ground-subsides
  title: {ja: 軟弱でない層は地盤沈下しないとみなす, en: A layer that is not soft is taken not to subside}
  cite: {ja: 本ツールの取り決め, en: Our convention}
  provenance: secondary
  for: layer
  supplies: subsiding
  when: not is_soft
  value: false
  assumption:
    ja: subsiding の指定がない軟弱でない層は、負の摩擦力を生じないものとした。
    en: A layer that is not soft and has no subsiding flag is taken to cause no negative friction.

- define: aij2019/cast-short-term-compression
  title: {ja: 場所打ち杭の短期許容圧縮力, en: Short-term allowable compression of a cast-in-place pile}
  cite: 平成13年国土交通省告示第1113号 第8第1項第1号 表(二)
  provenance: secondary
  note: {ja: 安全側に、水中・泥水中で打設する場合の値とする。, en: "The value for placing under water or slurry, on the safe side."}
  for: pile_type
  supplies: short_term_compression
  when: cast_in_place
  value: {formula: "min(2 * min(s.concrete.Fc / 4.5, 6[N/mm2]) * s.concrete_area for s in segments)", unit: kN}
  examples:  # by hand: 2 × 24 / 4.5 × 785.4, and 12 × 785.4
    - {given: {method: reverse, diameter: 1 m, concrete: Fc24}, expect: {value: 8378 kN}}
    - {given: {method: reverse, diameter: 1 m, concrete: Fc36}, expect: {value: 9425 kN}}

- table: aij2019/neutral-point
  title: {ja: 圧密層下端の深さに対する中立点の深さ, en: Depth of the neutral point over that of the subsiding ground}
  cite: &circular {ja: 昭和50年住指発第2号の慣用の形, en: The usual form of the 1975 circular on negative friction}
  provenance: unverified
  keys: [tip_support]
  rows: {friction: 0.8, firm: 0.9, rock: 1.0}

- parameter: aij2019/drag-safety-factor
  title: {ja: 負の摩擦力に対する安全率, en: Safety factor against negative friction}
  cite: *circular
  provenance: unverified
  value: 1.2
  adjust: higher

- formula: aij2019/mean-stress
  title: {ja: 層内の範囲の平均有効上載圧, en: Mean effective stress over a part of one layer}
  cite: *circular
  provenance: unverified
  of: [top, water, bottom]
  value: >
    (effective_stress((top + water) / 2) * (water - top) + effective_stress((water + bottom) / 2) * (bottom - water)) / (bottom - top)

- formula: aij2019/drag-in-sand
  title: {ja: 砂質土の負の摩擦力度, en: Negative friction in sand}
  cite: *circular
  provenance: unverified
  of: [s]
  value: 30[kN/m2] + 2[kN/m2] * s.n_value

- formula: aij2019/drag-in-clay
  title: {ja: 粘性土の負の摩擦力度, en: Negative friction in clay}
  cite: *circular
  provenance: unverified
  of: [s]
  value: 0.3 * mean_stress(s.top, clamp(groundwater, s.top, s.bottom), s.bottom)

- formula: aij2019/drag-of
  title: {ja: 負の摩擦力度, en: Negative friction on a part of a layer}
  cite: *circular
  provenance: unverified
  note: {ja: 区分の指定がない盛土は、砂質土と粘性土の大きい方とする。, en: Fill of no stated class takes the greater of sand's and clay's.}
  of: [s]
  value: >
    drag_factor * (drag_in_sand(s) if s.soil_class == "sandy" else
    max(drag_in_sand(s), drag_in_clay(s)) if s.soil == "fill" and s.soil_class == "neither" else drag_in_clay(s))

- id: aij2019/negative-friction
  clauses: [aij2019.negative-friction]
  provenance: unverified
  note:
    ja: >-
      要約は名称だけを示すため、昭和50年の通達の慣用の形による。安全側に、中立点の比は杭頭からの距離に適用し、中立点より下の摩擦は 6.2節の値以下とし、
      負の摩擦力は杭頭部の径で求め、群杭による低減は行わない。
    en: >-
      The summary only names it, so the usual form of the 1975 circular is taken. On the safe side, the neutral point's ratio is
      measured from a buried head, friction below it is at most that of 6.2, the drag acts on the head's diameter, and a group reduces nothing.
  force: shall
  for: pile_case
  when: level == "permanent" and any(layer.subsiding for layer in within(layers, z_head, z_tip))
  scope:
    - check: drag_factor == 1 or method != "driven" or open_tip
      reason: {ja: 閉端の打込み杭の λ（drag_factor）は 1 である, en: λ (drag_factor) is 1 for a driven pile with a closed tip}
  steps:
    z0: max(z_head, 0[m])
    La: max(layer.bottom for layer in within(layers, z_head, z_tip) if layer.subsiding)
    Ln: z0 + neutral_point[tip_support] * (La - z0)
    PFN: pi * head_diameter * sum(drag_of(s) * s.length for s in within(spans, z_head, Ln))
    RF: >
      0[kN] if assumptions.ignore_friction else
      pi * diameter * sum(min(drag_of(s), skin_of(s)) * s.length for s in within(spans, Ln, z_shaft_end))
    Rup: pile_bearing.Rp
    P: {formula: axial + PFN, unit: kN}
  require:
    - {check: P <= tested_share * (Rup + RF) / drag_safety_factor, label: {ja: 地盤の支持力, en: bearing of the ground}}
    - {check: P <= short_term_compression, label: {ja: 杭体の圧縮力, en: compression of the pile body}}
  examples:
    # By hand: σ' = 15 z to 2 m, then 30 + 5.2 (z - 2). PFN = π × 0.3 × (30 + (30 + 113.2) / 2 × 16) = 1108.0 kN.
    # RF = π × (25 × 2 + 130 × 2) = 973.9 kN; (4712.4 + 973.9) / 1.2 = 4738.6 kN.
    - given: &soft
        {method: reverse, diameter: 1 m, head_depth: 0 m, tip_depth: 22 m, concrete: Fc24, tip_support: firm, groundwater: 2 m,
         level: permanent, axial: 3600 kN, unit_weight: 15 kN/m3,
         layers: [{bottom: 20 m, soil: clay, qu: 50 kN/m2, soft: true, subsiding: true}, {bottom: 30 m, soil: gravel, n_value: 50}]}
      expect: {Ln: 18 m, PFN: 1108.0 kN, RF: 973.9 kN, limit: 4738.6 kN, verdict: pass}
    - {given: {<<: *soft, axial: 3650 kN}, expect: {verdict: fail}}
    - {given: {<<: *soft, short_term_compression: 4700 kN}, expect: {limit: 4700 kN, verdict: fail}}
    # A test that reaches half of 4712.4 + π × (25 × 20 + 165 × 2).
    - {given: {<<: *soft, load_test.plunging: 3660 kN}, expect: {limit: 2369.3 kN, verdict: fail}}
    # The top 2 m as fill with N = 5: π × 40 × 2 in place of π × 0.3 × 30.
    - given:
        {<<: *soft, layers: [{bottom: 2 m, soil: fill, n_value: 5}, {bottom: 20 m, soil: clay, qu: 50 kN/m2, soft: true, subsiding: true},
                             {bottom: 30 m, soil: gravel, n_value: 50}]}
      expect: {PFN: 1331.0 kN, verdict: fail}
    - {given: {<<: *soft, tip_support: friction}, expect: {Ln: 16 m}}
    - {given: {<<: *soft, tip_support: rock}, expect: {Ln: 20 m}}
    - {given: {<<: *soft, layers: [{bottom: 30 m, soil: clay, soft: true}]}, expect: {verdict: missing, missing: subsiding}}
    - {given: {<<: *soft, layers: [{bottom: 30 m, soil: clay, soft: false}]}, expect: {verdict: not-applicable}}
    - {given: {<<: *soft, level: level1}, expect: {verdict: not-applicable}}
    # Under a deep basement: 10 + 0.9 × 10, and π × 0.3 × (71.6 + 118.4) / 2 × 9.
    - {given: {<<: *soft, head_depth: 10 m, assumptions.ignore_friction: true}, expect: {Ln: 19 m, PFN: 805.8 kN, RF: 0 kN}}
    - {given: {<<: *soft, drag_factor: 0.6}, expect: {PFN: 664.8 kN, verdict: pass}}
    - {given: &driven {<<: *soft, method: driven, short_term_compression: 9000 kN}, expect: {verdict: pass}}
    - {given: {<<: *driven, drag_factor: 0.6}, expect: {verdict: out-of-scope}}
