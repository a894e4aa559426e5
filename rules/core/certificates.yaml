# Certified piling methods. A pile type names its certificate, and the user's pack supplies the rest
# (docs/certificates.md). A project cannot give these values, so it cannot overrule a certificate.
- {input: certificate, for: pile_type, type: text, label: {ja: 認定番号, en: Number of the certificate}}

- {input: certificate.covers, <<: &supplied {key: "-", for: placement}, type: flag, label: {ja: 認定のパック：工法・杭種などの適用条件, en: "Certificate's pack: conditions on the method and the pile"}}
- {input: certificate.covers_tip_soil, <<: *supplied, type: flag, label: {ja: 認定のパック：先端地盤の適用条件, en: "Certificate's pack: condition on the soil at the tip"}}
- {input: certificate.diameters, <<: *supplied, type: list, unit: m, label: {ja: 認定のパック：杭径の範囲, en: "Certificate's pack: range of diameters"}}
- {input: certificate.depths, <<: *supplied, type: list, unit: m, label: {ja: 認定のパック：先端深さの範囲, en: "Certificate's pack: range of tip depths"}}
- {input: certificate.tip_area, <<: *supplied, unit: m2, label: {ja: 認定のパック：先端の有効断面積, en: "Certificate's pack: effective area of the tip"}}
- {input: certificate.single_n_cap, <<: *supplied, label: {ja: 認定のパック：先端付近の個々のN値の上限, en: "Certificate's pack: cap on each N near the tip"}}
- {input: certificate.perimeter, <<: *supplied, unit: m, fallback: pi * diameter, label: {ja: 周長, en: Perimeter}}
- {input: certificate.counts_soft_ground, <<: *supplied, type: flag, default: false, label: {ja: 軟弱な粘性土と、軟弱層・液状化層より上の砂質土の摩擦を算入する, en: "Soft clay, and sand over weak ground, give friction"}}

- {input: certificate.alpha, <<: *supplied, label: {ja: 認定のパック：先端支持力係数 α, en: "Certificate's pack: tip factor α"}}
- {input: certificate.beta, <<: *supplied, label: {ja: 認定のパック：砂質土の周面摩擦力係数 β, en: "Certificate's pack: friction factor β in sand"}}
- {input: certificate.gamma, <<: *supplied, label: {ja: 認定のパック：粘性土の周面摩擦力係数 γ, en: "Certificate's pack: friction factor γ in clay"}}
- {input: certificate.beta_by_layer, <<: *supplied, type: list, fallback: "[certificate.beta for layer in shaft]", label: {ja: 地層ごとの β, en: β in each layer}}
- {input: certificate.gamma_by_layer, <<: *supplied, type: list, fallback: "[certificate.gamma for layer in shaft]", label: {ja: 地層ごとの γ, en: γ in each layer}}
- {input: certificate.window_above, <<: *supplied, unit: m, label: {ja: 認定のパック：N値を平均する先端より上の長さ, en: "Certificate's pack: averaging length above the tip"}}
- {input: certificate.window_below, <<: *supplied, unit: m, label: {ja: 認定のパック：N値を平均する先端より下の長さ, en: "Certificate's pack: averaging length below the tip"}}
- {input: certificate.weight_below, <<: *supplied, label: {ja: 認定のパック：先端より下の平均N値の重み, en: "Certificate's pack: weight of the mean N below the tip"}}
- {input: certificate.tip_n, <<: *supplied, type: list, label: {ja: 認定のパック：先端平均N値の範囲, en: "Certificate's pack: range of the mean N at the tip"}}
- {input: certificate.shaft_n, <<: *supplied, type: list, label: {ja: 認定のパック：周面のN値の範囲, en: "Certificate's pack: range of N along the shaft"}}
- {input: certificate.shaft_qu, <<: *supplied, type: list, unit: kN/m2, label: {ja: 認定のパック：周面の qu の範囲, en: "Certificate's pack: range of qu along the shaft"}}
- {input: certificate.excluded_length, <<: *supplied, unit: m, label: {ja: 認定のパック：摩擦を算入しない先端部の長さ, en: "Certificate's pack: length above the tip with no friction"}}

- {input: certificate.kappa, <<: *supplied, label: {ja: 認定のパック：引抜き方向の先端支持力係数 κ, en: "Certificate's pack: tip factor κ in uplift"}}
- {input: certificate.lambda, <<: *supplied, label: {ja: 認定のパック：引抜き方向の砂質土の係数 λ, en: "Certificate's pack: friction factor λ in sand, in uplift"}}
- {input: certificate.mu, <<: *supplied, label: {ja: 認定のパック：引抜き方向の粘性土の係数 μ, en: "Certificate's pack: friction factor μ in clay, in uplift"}}
- {input: certificate.lambda_by_layer, <<: *supplied, type: list, fallback: "[certificate.lambda for layer in shaft]", label: {ja: 地層ごとの λ, en: λ in each layer}}
- {input: certificate.mu_by_layer, <<: *supplied, type: list, fallback: "[certificate.mu for layer in shaft]", label: {ja: 地層ごとの μ, en: μ in each layer}}
- {input: certificate.uplift_tip_area, <<: *supplied, unit: m2, label: {ja: 認定のパック：引抜き時の先端の有効断面積, en: "Certificate's pack: effective area of the tip, in uplift"}}
- {input: certificate.uplift_window, <<: *supplied, unit: m, label: {ja: 認定のパック：引抜き時にN値を平均する先端より上の長さ, en: "Certificate's pack: averaging length above the tip, in uplift"}}
- {input: certificate.uplift_tip_n, <<: *supplied, type: list, label: {ja: 認定のパック：引抜き時の先端平均N値の範囲, en: "Certificate's pack: range of the mean N at the tip, in uplift"}}
- {input: certificate.uplift_shaft_n, <<: *supplied, type: list, label: {ja: 認定のパック：引抜き時の周面のN値の範囲, en: "Certificate's pack: range of N along the shaft, in uplift"}}
- {input: certificate.uplift_shaft_qu, <<: *supplied, type: list, unit: kN/m2, label: {ja: 認定のパック：引抜き時の周面の qu の範囲, en: "Certificate's pack: range of qu along the shaft, in uplift"}}
- {input: certificate.uplift_excluded_length, <<: *supplied, unit: m, label: {ja: 認定のパック：引抜き時に摩擦を算入しない先端部の長さ, en: "Certificate's pack: length above the tip with no friction, in uplift"}}

- define: core/within-certificate
  title: {ja: 杭が認定の適用範囲内にある, en: The pile is within its certificate}
  for: placement
  scope:
    - check: certificate.covers
      reason: {ja: 工法または杭が認定の適用条件を満たさない, en: the certificate does not cover this method or pile}
    - check: certificate.covers_tip_soil
      reason: {ja: 先端地盤が認定の適用範囲外, en: the certificate does not cover the soil at the tip}
    - check: >
        min(certificate.diameters) <= diameter <= max(certificate.diameters) and (count(segments) == 0 or
        all(min(certificate.diameters) <= each.diameter <= max(certificate.diameters) for each in segments))
      reason: {ja: 杭径が認定の適用範囲外, en: the diameter is outside the certificate's range}
    - check: min(certificate.depths) <= z_tip <= max(certificate.depths)
      reason: {ja: 先端深さが認定の適用範囲外, en: the depth of the tip is outside the certificate's range}
  value: true

- define: core/on-weak-ground
  title: {ja: 軟弱な粘性土、または軟弱層・液状化層より上の砂質土, en: "Soft clay, or sand over soft or liquefiable ground"}
  for: layer_level
  value: is_soft or (soil_class == "sandy" and any(lower.is_soft or lower.liquefiable for lower in below))
  examples:
    - {given: {layers: [{bottom: 5 m, soil: sand}, {bottom: 9 m, soil: clay, soft: true}]}, expect: {value: true}}

- formula: core/certified-grip
  title: {ja: 認定式で摩擦を算入する地層か, en: Whether a layer gives friction under a certificate}
  of: [layer, kind, z_end]
  value: >
    layer.soil_class == kind and layer.top < z_end and not layer.liquefiable
    and (certificate.counts_soft_ground or not layer.on_weak_ground)

# A value below its range counts as nothing, and one above it is capped.
- formula: core/certified-sand
  title: {ja: 地層ごとの Ns·Ls, en: Ns·Ls in each layer}
  of: [range, z_end]
  value: >
    [1[kN/m2] * sum((min(span.n_value, max(range)) if assumptions.shaft_capping == "each" else span.n_value) * span.length
    for span in within(spans, layer.top, min(layer.bottom, z_end)) if span.n_value >= min(range))
    if certified_grip(layer, "sandy", z_end) else 0[kN/m] for layer in shaft]

- formula: core/certified-clay
  title: {ja: 地層ごとの qu·Lc, en: qu·Lc in each layer}
  of: [range, z_end]
  value: >
    [(min(layer.qu, max(range)) if assumptions.shaft_capping == "each" else layer.qu) * (min(layer.bottom, z_end) - layer.top)
    if certified_grip(layer, "cohesive", z_end) and layer.qu >= min(range) else 0[kN/m] for layer in shaft]

- formula: core/certified-friction
  title: {ja: 周長あたりの摩擦力（上限を平均値に適用する仮定を含む）, en: "Friction per unit perimeter, with the mean capped if the applicant assumes so"}
  of: [factors, terms, cap, kind, z_end]
  value: >
    sum_by_layer(factors, terms) if assumptions.shaft_capping == "each" or sum(terms) <= 0[kN/m] else
    sum_by_layer(factors, terms) * min(1, cap / sum(terms)
    * sum(min(layer.bottom, z_end) - layer.top for layer in shaft if certified_grip(layer, kind, z_end)))

- formula: core/capped-mean-n
  name: capped_mean_N
  title: {ja: 個々の値に上限を適用した平均N値, en: "Mean N by length, each value capped"}
  of: [top, bottom, cap]
  value:
    formula: sum(min(span.n_value, cap) * span.length for span in within(spans, top, bottom)) / (bottom - top)
    scope:
      - check: top < bottom
        reason: {ja: N値を平均する範囲に長さがない, en: a window for the mean N has no length}

- define: core/certified-bearing
  title: {ja: 認定工法の極限支持力, en: Ultimate bearing under a certificate}
  cite: {ja: 平成13年国土交通省告示第1113号 第6第1号（認定工法の設計資料による）, en: "MLIT Notice 1113 of 2001, item 6(1), as a maker's design guide applies it"}
  provenance: secondary
  note:
    ja: 認定式の括弧内 α·N·Ap + (β·Ns·Ls + γ·qu·Lc)·ψ を極限支持力とする。液状化のおそれのある層は、どの荷重レベルでも算入しない。載荷試験の値は、認定式より小さい場合に限り用いる。
    en: >-
      The certificate's bracket, α·N·Ap + (β·Ns·Ls + γ·qu·Lc)·ψ, is taken as the ultimate value. Liquefiable ground counts at
      no load level. A load test can lower the value, and cannot raise it.
  for: placement_level
  scope: within_certificate
  steps:
    Ap: certificate.tip_area
    Dp: sqrt(4 * Ap / pi)
    z_upper: z_tip - (assumptions.window_above * Dp if given(assumptions.window_above) else certificate.window_above)
    z_lower: z_tip + (assumptions.window_below * Dp if given(assumptions.window_below) else certificate.window_below)
    N_cap: certificate.single_n_cap if assumptions.tip_capping == "mean" else min(certificate.single_n_cap, max(certificate.tip_n))
    w: {formula: certificate.weight_below, scope: 0 <= certificate.weight_below <= 1}
    N_U: capped_mean_N(z_upper, z_tip, N_cap) if w < 1 else 0
    N_L: capped_mean_N(z_tip, z_lower, N_cap) if w > 0 else 0
    N_mean: given_or(assumptions.tip_n, (1 - w) * N_U + w * N_L)
    N_tip:
      formula: min(N_mean, max(certificate.tip_n))
      scope:
        - check: N_mean >= min(certificate.tip_n)
          reason: &weak_tip {ja: 先端平均N値が認定の下限を下回る, en: the mean N at the tip is below the certificate's range}
    qp: {formula: "on_firm_tip(1[kN/m2] * certificate.alpha * N_tip)", unit: kN/m2}
    z_end: z_tip - certificate.excluded_length
    Ns_Ls: certified_sand(certificate.shaft_n, z_end)
    qu_Lc: certified_clay(certificate.shaft_qu, z_end)
    tau_Ls: {formula: 'certified_friction(certificate.beta_by_layer, Ns_Ls, 1[kN/m2] * max(certificate.shaft_n), "sandy", z_end)', unit: kN/m}
    tau_Lc: {formula: 'certified_friction(certificate.gamma_by_layer, qu_Lc, max(certificate.shaft_qu), "cohesive", z_end)', unit: kN/m}
    Rp: qp * Ap
    Rf: (tau_Ls + tau_Lc) * certificate.perimeter
    Ru: Rp if assumptions.ignore_friction else Rp + Rf
  value: min(Ru, tested_resistance) if load_tested else Ru
  examples:
    # An invented certificate. By hand: N = (40 + 3 × 55) / 4 = 51.25; Rp = 300 × 51.25 × 0.2 = 3075 kN;
    # sand 4 × (10 × 8 + 30 × 2) = 560 kN/m; clay 0.5 × 200 × 6 = 600 kN/m; Rf = 1160 × 1.5708 = 1822.1 kN.
    - given: &pile
        {certificate: X, diameter: 0.5 m, head_depth: 2 m, tip_depth: 20 m, level: permanent,
         layers: [{bottom: 10 m, soil: sand, n_value: 10, liquefiable: false}, {bottom: 16 m, soil: clay, n_value: 15, qu: 250 kN/m2, soft: false},
                  {bottom: 20 m, soil: sand, n_value: 40, liquefiable: false}, {bottom: 30 m, soil: gravel, n_value: 55, liquefiable: false}],
         certificate.covers: true, certificate.covers_tip_soil: true, certificate.diameters: [0.3 m, 0.5 m], certificate.depths: [5 m, 20 m],
         certificate.tip_area: 0.2 m2, certificate.single_n_cap: 100, certificate.alpha: 300, certificate.beta: 4, certificate.gamma: 0.5,
         certificate.window_above: 2 m, certificate.window_below: 1 m, certificate.weight_below: 0.75, certificate.tip_n: [30, 60],
         certificate.shaft_n: [1, 30], certificate.shaft_qu: [10 kN/m2, 200 kN/m2], certificate.excluded_length: 2 m}
      expect: {N_tip: 51.25, Rp: 3075 kN, Rf: 1822.1 kN, value: 4897.1 kN}
    - {given: {<<: *pile, certificate.single_n_cap: 50}, expect: {N_tip: 47.5}}
    - {given: {<<: *pile, certificate.tip_n: [30, 45]}, expect: {N_tip: 45}}
    - {given: {<<: *pile, certificate.tip_n: [52, 60]}, expect: {value: unknown}}
    - {given: {<<: *pile, certificate.shaft_n: [11, 30]}, expect: {tau_Ls: 240 kN/m}}
    - {given: {<<: *pile, certificate.beta_by_layer: [4, 0, 6]}, expect: {tau_Ls: 680 kN/m}}  # 4 × 80 + 6 × 60
    - {given: {<<: *pile, assumptions.shaft_capping: mean}, expect: {tau_Ls: 640 kN/m, tau_Lc: 600 kN/m}}  # 4 × (80 + 80)
    - {given: {<<: *pile, load_test.plunging: 4000 kN}, expect: {value: 4000 kN}}
    - {given: {<<: *pile, load_test.plunging: 6000 kN}, expect: {value: 4897.1 kN}}
    - {given: {<<: *pile, tip_depth: 20.1 m}, expect: {value: unknown}}
    - {given: {<<: *pile, segments: [{length: 5 m, diameter: 0.6 m}, {}]}, expect: {value: unknown}}
    - {given: {<<: *pile, certificate.weight_below: 1}, expect: {N_U: 0, N_tip: 55}}
    - {given: {<<: *pile, certificate.weight_below: 0}, expect: {Dp: 0.5046 m, N_L: 0, N_tip: 40}}
    - {given: {<<: *pile, certificate.weight_below: 1.05}, expect: {value: unknown}}
    - {given: {<<: *pile, assumptions.shaft_capping: mean, certificate.shaft_n: [1, 12]}, expect: {tau_Ls: 480 kN/m}}  # 4 × 12 × 10

- define: core/certified-uplift
  title: {ja: 認定工法の極限引抜き抵抗力, en: Ultimate uplift resistance under a certificate}
  cite: {ja: 平成13年国土交通省告示第1113号 第6第2号, en: "MLIT Notice 1113 of 2001, item 6(2)"}
  provenance: unverified
  note:
    ja: 認定式の括弧内 κ·N·Ap + (λ·Ns·Ls + μ·qu·Lc)·ψ を極限値とする。杭の自重は含まない。
    en: The certificate's bracket, κ·N·Ap + (λ·Ns·Ls + μ·qu·Lc)·ψ, is taken as the ultimate value, without the pile's weight.
  for: placement_level
  scope: within_certificate
  steps:
    N_mean: capped_mean_N(z_tip - certificate.uplift_window, z_tip, certificate.single_n_cap)
    N_tip:
      formula: min(N_mean, max(certificate.uplift_tip_n))
      scope:
        - {check: N_mean >= min(certificate.uplift_tip_n), reason: *weak_tip}
        - check: not any(layer.liquefiable for layer in within(layers, z_tip - certificate.uplift_window, z_tip))
          reason: {ja: 杭先端の直上に液状化のおそれのある層がある, en: the ground just above the tip may liquefy}
    Rp: 0[kN] if certificate.kappa == 0 else 1[kN/m2] * certificate.kappa * N_tip * certificate.uplift_tip_area
    z_end: z_tip - certificate.uplift_excluded_length
    Ns_Ls: certified_sand(certificate.uplift_shaft_n, z_end)
    qu_Lc: certified_clay(certificate.uplift_shaft_qu, z_end)
    tau_Ls: {formula: 'certified_friction(certificate.lambda_by_layer, Ns_Ls, 1[kN/m2] * max(certificate.uplift_shaft_n), "sandy", z_end)', unit: kN/m}
    tau_Lc: {formula: 'certified_friction(certificate.mu_by_layer, qu_Lc, max(certificate.uplift_shaft_qu), "cohesive", z_end)', unit: kN/m}
    Rf: (tau_Ls + tau_Lc) * certificate.perimeter
  value: min(Rp + Rf, load_test.uplift) if given(load_test.uplift) else Rp + Rf
  examples:
    # By hand: N = (15 + 4 × 40) / 5 = 35; Rp = 50 × 35 × 0.1 = 175 kN; Rf = (2 × (80 + 25 × 3) + 0.4 × 150 × 6) × 1.5708 = 1052.4 kN.
    - given: &pulled
        {certificate: X, diameter: 0.5 m, head_depth: 2 m, tip_depth: 20 m, level: level1,
         layers: [{bottom: 10 m, soil: sand, n_value: 10, liquefiable: false}, {bottom: 16 m, soil: clay, n_value: 15, qu: 250 kN/m2, soft: false},
                  {bottom: 30 m, soil: sand, n_value: 40, liquefiable: false}],
         certificate.covers: true, certificate.covers_tip_soil: true, certificate.diameters: [0.3 m, 0.5 m], certificate.depths: [5 m, 20 m],
         certificate.single_n_cap: 100, certificate.kappa: 50, certificate.lambda: 2, certificate.mu: 0.4, certificate.uplift_tip_area: 0.1 m2,
         certificate.uplift_window: 5 m, certificate.uplift_tip_n: [30, 60], certificate.uplift_shaft_n: [1, 25],
         certificate.uplift_shaft_qu: [10 kN/m2, 150 kN/m2], certificate.uplift_excluded_length: 1 m}
      expect: {Rp: 175 kN, Rf: 1052.4 kN, value: 1227.4 kN}
    - {given: {<<: *pulled, certificate.uplift_tip_n: [36, 60]}, expect: {value: unknown}}
    - {given: {<<: *pulled, certificate.uplift_tip_n: [36, 60], certificate.kappa: 0}, expect: {value: 1052.4 kN}}
    - {given: {<<: *pulled, certificate.kappa: 0}, expect: {Rp: 0 kN}}
    - {given: {<<: *pulled, assumptions.shaft_capping: mean, certificate.uplift_shaft_n: [1, 12]}, expect: {tau_Ls: 264 kN/m}}  # 2 × 12 × 11
