# No guideline fixes these limits, so each is an input: the project gives it, or a user's pack supplies it.
- {input: bell.approval, for: pile_type, type: text, label: {ja: 拡底工法の評定番号, en: Number of the bell's approval}}
- {input: bell.upstand, for: pile_type, unit: m, min: 0 m, label: {ja: 拡底部の立上り高さ（拡底部の高さに含む）, en: "Upstand of the bell, which is part of its height"}}
- {input: bell.limits.slope, for: pile_type, unit: deg, above: 0 deg, max: 89 deg, label: {ja: 拡底部の傾斜角（鉛直から）の上限, en: "Greatest slope of the bell, from the vertical"}}
- {input: bell.limits.area_ratio, for: pile_type, min: 1, label: {ja: 拡底率（有効底面積/軸部断面積）の上限, en: Greatest ratio of effective base area to shaft area}}
- {input: bell.limits.upstand, for: pile_type, unit: m, min: 0 m, label: {ja: 立上り高さの下限, en: Least upstand}}
- {input: bell.limits.diameter, for: pile_type, unit: m, above: 0 m, max: 20 m, label: {ja: 拡底部の施工径の上限, en: Greatest built diameter of the bell}}
- {input: bell.limits.margin, for: pile_type, unit: m, min: 0 m, label: {ja: 施工径と有効径の差の下限, en: Least excess of built over effective diameter}}
- {input: bell.limits.least_fc, for: pile_type, unit: N/mm2, above: 0 N/mm2, label: {ja: 評定による Fc の下限, en: Least Fc in the approval}}
- {input: bell.limits.greatest_fc, for: pile_type, unit: N/mm2, above: 0 N/mm2, label: {ja: 評定による Fc の上限, en: Greatest Fc in the approval}}
- {input: bell.limits.clearance, for: pile_type, unit: m, min: 0 m, label: {ja: 拡底部と隣の杭のあきの下限, en: Least clear gap between the bell and the next pile}}
- {input: bell.limits.embedment, for: pile_type, unit: m, min: 0 m, label: {ja: 支持層への根入れ長さの下限, en: Least embedment in the bearing stratum}}
- {input: bell.limits.thickness, for: pile_type, unit: m, min: 0 m, label: {ja: 杭先端より下の支持層厚の下限, en: Least thickness of the bearing stratum below the tip}}
- {input: bearing_stratum, for: layer, type: flag, label: {ja: 支持層か, en: Whether the layer is part of the bearing stratum}}

- id: approvals/bell-shape
  title: {ja: 拡底部の形状, en: Shape of the bell}
  cite: &cite {ja: 拡底工法の評定書, en: The approval of the belling method}
  topic: detailing
  provenance: primary
  note:
    ja: 傾斜角は施工径、拡底率は有効径による。軸部径は、区間のうち最も細いものとする。
    en: The slope is taken on the built diameter and the area ratio on the effective one, both from the narrowest part of the shaft.
  force: shall
  for: pile_type
  when: belled
  steps:
    D: diameter if count(segments) == 0 else min(diameter, min(each.diameter for each in segments))
    theta: atan2((bell.diameter - D) / 2, bell.height - bell.upstand)
    area_ratio: (bell.effective_diameter / D)**2
  require:
    - {check: theta <= bell.limits.slope, label: {ja: 傾斜角, en: slope}}
    - {check: area_ratio <= bell.limits.area_ratio, label: {ja: 拡底率, en: area ratio}}
    - {check: bell.upstand >= bell.limits.upstand, label: {ja: 立上り高さ, en: upstand}}
    - {check: bell.diameter <= bell.limits.diameter, label: {ja: 施工径, en: built diameter}}
    - {check: bell.effective_diameter <= bell.diameter - bell.limits.margin, label: {ja: 有効径, en: effective diameter}}
  examples:
    # Invented limits. By hand: atan(0.4 / 2.0) = 11.31°; (2.3 / 1.6)² = 2.066.
    - given: &bell
        {method: earth_drill, diameter: 1.6 m, bell.diameter: 2.4 m, bell.effective_diameter: 2.3 m, bell.height: 2.5 m, bell.upstand: 0.5 m,
         bell.limits.slope: 12 deg, bell.limits.area_ratio: 3.2, bell.limits.upstand: 0.5 m, bell.limits.diameter: 4 m, bell.limits.margin: 0.1 m}
      expect: {theta: 11.31 deg, area_ratio: 2.066, verdict: pass}
    - {given: {<<: *bell, bell.height: 2.3 m}, expect: {demand: 12.53 deg, verdict: fail}}  # atan(0.4 / 1.8)
    - {given: {<<: *bell, bell.height: 0.4 m}, expect: {verdict: fail}}
    - {given: {<<: *bell, bell.limits.area_ratio: 2}, expect: {demand: 2.066, verdict: fail}}
    - {given: {<<: *bell, bell.upstand: 0.3 m}, expect: {demand: 0.3 m, verdict: fail}}
    - {given: {<<: *bell, bell.limits.diameter: 2.3 m}, expect: {demand: 2.4 m, verdict: fail}}
    - {given: {<<: *bell, bell.effective_diameter: 2.35 m}, expect: {limit: 2.3 m, verdict: fail}}
    - {given: {method: earth_drill, diameter: 1.6 m, bell.diameter: 2.4 m, bell.effective_diameter: 2.3 m, bell.height: 2.5 m}, expect: {verdict: missing}}
    - {given: {method: earth_drill, diameter: 1.6 m}, expect: {verdict: not-applicable}}
    - {given: {<<: *bell, segments: [{length: 5 m}, {diameter: 1.5 m}]}, expect: {D: 1.5 m}}

- id: approvals/bell-concrete
  title: {ja: 拡底杭のコンクリート強度の範囲, en: Range of concrete strength in a belled pile}
  cite: *cite
  topic: detailing
  provenance: primary
  force: shall
  for: pile_type
  when: belled
  require:
    - concrete_range.least >= bell.limits.least_fc
    - concrete_range.greatest <= bell.limits.greatest_fc
  examples:
    - given: &concrete {bell.diameter: 2.4 m, concrete: Fc42, bell.limits.least_fc: 24 N/mm2, bell.limits.greatest_fc: 42 N/mm2}
      expect: {verdict: pass}
    - {given: {<<: *concrete, concrete: Fc45}, expect: {verdict: fail}}
    - {given: {<<: *concrete, concrete: Fc21}, expect: {verdict: fail}}
    - {given: {<<: *concrete, segments: [{length: 5 m}, {concrete: Fc21}]}, expect: {demand: 21 N/mm2, verdict: fail}}

- define: approvals/base-width
  title: {ja: 杭の下部の最大径, en: Greatest width of the lower part of a pile}
  cite: *cite
  provenance: primary
  for: pile_type
  value: bell.diameter if belled else given_or(wing_diameter, diameter)

- define: approvals/layout
  title: {ja: すべての杭の位置と径, en: Place and width of every pile}
  cite: *cite
  provenance: primary
  for: building
  steps:
    number: count(piles)
    all_x: "[each.x for each in piles]"
    all_y: "[each.y for each in piles]"
    all_D: "[each.base_width for each in piles]"

- id: approvals/bell-clearance
  title: {ja: 拡底部のあき, en: Clearance around a bell}
  cite: *cite
  topic: detailing
  provenance: primary
  note:
    ja: 施工径による平面上のあき。隣の杭は、拡底の有無と先端深さによらずすべて対象とする。
    en: The gap in plan, on built diameters. Every other pile counts, belled or not, whatever the depth of its tip.
  force: shall
  for: pile
  when: belled and layout.number >= 2
  steps:
    gap: least_clearance(x, y, base_width, layout.all_x, layout.all_y, layout.all_D)
  require: gap >= bell.limits.clearance
  examples:
    # By hand: from A, B is 5 - 2.4 = 2.6 m clear and C is 3 - (2.4 + 1) / 2 = 1.3 m.
    - project:
        pile_types: &types [{id: P, diameter: 1.6 m, bell: {diameter: 2.4 m, limits: {clearance: 1.3 m}}}, {id: Q, diameter: 1 m}]
        piles: [&a {id: A, type: P, boring: B, x: 0 m, y: 0 m}, {id: B, type: P, boring: B, x: 3 m, y: 4 m}, {id: C, type: Q, boring: B, x: -3 m, y: 0 m}]
      member: A
      expect: {gap: 1.3 m, verdict: pass}
    - {project: {pile_types: *types, piles: [*a, {<<: *a, id: B, x: 3.6 m}]}, member: A, expect: {gap: 1.2 m, verdict: fail}}
    - {project: {pile_types: *types, piles: [*a, {id: B, type: Q, boring: B}]}, member: A, expect: {verdict: missing, missing: [x, y]}}

- define: approvals/in-stratum
  title: {ja: 支持層に属する地層, en: The layer is part of the bearing stratum}
  cite: *cite
  provenance: primary
  note:
    ja: 支持層は設計者が bearing_stratum で指定する。指定のある柱状図では、指定のない層を支持層に含めない。
    en: The designer marks the stratum with bearing_stratum. In a boring where any layer is marked, an unmarked one is outside it.
  for: layer
  value: given_or(bearing_stratum, false) if any(given_or(each.bearing_stratum, false) for each in layers) else bearing_stratum

- id: approvals/bell-embedment
  title: {ja: 拡底杭の支持層への根入れ, en: Embedment of a belled pile in the bearing stratum}
  cite: *cite
  topic: bearing
  provenance: primary
  force: shall
  for: placement
  when: belled
  steps:
    z_top: max((layer.bottom for layer in within(layers, 0[m], z_tip) if not layer.in_stratum), default=0[m])
    embedment: z_tip - max(z_top, z_head)
  require:
    - embedment >= bell.limits.embedment
    - {check: all(layer.in_stratum for layer in at_tip), label: {ja: 杭先端が支持層内にある, en: the tip is in the stratum}}
  examples:
    # The stratum runs from 20 to 26 m, in two layers. The one at 10 m is cut off from it by clay.
    - given: &ground
        {bell.diameter: 2.4 m, head_depth: 2 m, tip_depth: 22 m, bell.limits.embedment: 2 m, bell.limits.thickness: 4 m,
         layers: [{bottom: 10 m}, {bottom: 12 m, bearing_stratum: true}, {bottom: 20 m, soil: clay}, {bottom: 21 m, bearing_stratum: true},
                  {bottom: 26 m, bearing_stratum: true}, {bottom: 30 m}, {bottom: 40 m, bearing_stratum: true}]}
      expect: {embedment: 2 m, verdict: pass}
    - {given: {<<: *ground, tip_depth: 21.5 m}, expect: {embedment: 1.5 m, verdict: fail}}
    - {given: {<<: *ground, tip_depth: 26 m}, expect: {verdict: fail}}
    - {given: {<<: *ground, layers: [{bottom: 40 m, soil: gravel, n_value: 60}]}, expect: {verdict: missing, missing: bearing_stratum}}
    - {given: {<<: *ground, head_depth: 0 m, layers: [{bottom: 40 m, bearing_stratum: true}]}, expect: {embedment: 22 m}}
    - {given: {<<: *ground, head_depth: 0 m, layers: [{bottom: 0.5 m}, {bottom: 40 m, bearing_stratum: true}]}, expect: {embedment: 21.5 m}}

- id: approvals/bell-stratum-thickness
  title: {ja: 拡底杭の先端より下の支持層厚, en: Thickness of the bearing stratum under a belled pile}
  cite: *cite
  topic: bearing
  provenance: primary
  note: {ja: 支持層が柱状図の下端まで続く場合は、確認できた厚さだけを算入する。, en: "Where the stratum runs to the end of the log, only the logged thickness counts."}
  force: shall
  for: placement
  when: belled
  steps:
    z_log: max(layer.bottom for layer in layers)
    z_base: min((layer.top for layer in within(layers, z_tip, z_log) if not layer.in_stratum), default=z_log)
    # A log that ends too soon leaves the thickness unknown, not short.
    thickness: >
      z_base - z_tip if z_base < z_log or z_base - z_tip >= bell.limits.thickness else
      sum(layer.length for layer in within(layers, z_tip, z_tip + bell.limits.thickness))
  require: thickness >= bell.limits.thickness
  examples:
    - {given: *ground, expect: {thickness: 4 m, verdict: pass}}
    - {given: {<<: *ground, tip_depth: 23 m}, expect: {thickness: 3 m, verdict: fail}}
    - {given: {<<: *ground, tip_depth: 36 m}, expect: {thickness: 4 m, verdict: pass}}
    - {given: {<<: *ground, tip_depth: 37 m}, expect: {verdict: missing, missing: layers}}
