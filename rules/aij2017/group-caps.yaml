# Ultimate strengths and detailing of caps on several piles (5.6.2). See docs/caps.md.
- parameter: aij2017/cap-bending-factor
  title: {ja: 群杭のパイルキャップの曲げ強度の低減係数, en: Reduction on a group cap's bending}
  clauses: [aij2017.group-cap-reduction]
  provenance: secondary
  value: 1
  adjust: lower

- parameter: aij2017/cap-shear-factor
  title: {ja: 群杭のパイルキャップのせん断強度の低減係数, en: Reduction on a group cap's shear}
  clauses: [aij2017.group-cap-reduction]
  provenance: secondary
  value: 1
  adjust: lower

- parameter: aij2017/column-punching-factor
  title: {ja: 柱周囲のパンチング強度の低減係数, en: Reduction on punching round the column}
  clauses: [aij2017.group-cap-reduction]
  provenance: secondary
  value: 1
  adjust: lower

- parameter: aij2017/pile-punching-factor
  title: {ja: 杭周囲のパンチング強度の低減係数, en: Reduction on punching round a pile}
  clauses: [aij2017.group-cap-reduction]
  provenance: secondary
  value: 0.9
  adjust: lower

- {input: cap_reduction, key: reduction, for: cap_type, above: 0, max: 1, label: {ja: 3本杭・5本杭以上のパイルキャップの終局強度に追加する低減係数, en: "Further reduction on the ultimate strengths of a cap on three, or five or more, piles"}}

- define: aij2017/layout-factor
  title: {ja: 杭の本数による低減係数, en: Reduction for the number of piles}
  clauses: [aij2017.precast-cap-scope]
  provenance: secondary
  note: {ja: 3本杭と5本杭以上は設計者が定める。, en: "The designer sets it for three, or five or more, piles."}
  for: cap
  value: given_or(cap_reduction, 1) if count(piles) <= 2 or count(piles) == 4 else cap_reduction
  examples:
    - project: {cap_types: [{id: F, pile_type: P, piles: [{x: 0 m, y: 0 m}, {x: 1 m, y: 0 m}, {x: 0 m, y: 1 m}]}], piles: []}
      expect: {value: unknown}
    - project: {cap_types: [{id: F, pile_type: P, piles: [{x: 0 m, y: 0 m}, {x: 1 m, y: 0 m}, {x: 0 m, y: 1 m}, {x: 1 m, y: 1 m}]}], piles: []}
      expect: {value: 1}

- define: aij2017/direct-shear
  title: {ja: パイルキャップのコンクリートの直接せん断強度, en: Direct shear strength of the cap's concrete}
  cite: 5.6.2項
  provenance: secondary
  for: cap_type
  steps:
    Fc: cap_concrete.Fc
  value: {formula: 0.335 * sqrt(Fc), fitted: {Fc: N/mm2}, unit: N/mm2}

- define: aij2017/nearest-pile
  title: {ja: 柱フェイスに最も近い杭の位置, en: The pile nearest the column's face}
  cite: 5.6.2項
  provenance: secondary
  for: cap_direction
  steps:
    lp: min(p.along_cap.lp for p in piles if p.along_cap.beyond)
    a: min(abs(p.along_cap.s) for p in piles if p.along_cap.beyond)

- formula: aij2017/cap-shape-factor
  clauses: [aij2017.group-cap-shape-factor]
  provenance: secondary
  note: {ja: 杭が複数列ある場合は、柱に最も近い列による（安全側）。, en: "With several rows of piles the nearest to the column counts, on the safe side."}
  of: [d]
  value: 1 if d / nearest_pile.lp < 2 else max(1.24 - 0.12 * d / nearest_pile.lp, nearest_pile.lp / nearest_pile.a)

- define: aij2017/ultimate-cap-moment
  clauses: [aij2017.group-cap-bending, aij2017.group-cap-shape-factor, aij2017.group-cap-reduction]
  provenance: secondary
  for: cap_direction
  steps:
    beta: cap_shape_factor(cap_span.d)
    Mu: {formula: "0.9 * beta * cap_span.at * bar_steel[cap_grade].yield * cap_span.d", unit: kN*m}
    Mu_top: {formula: "0.9 * cap_shape_factor(cap_span.d_top) * cap_span.at_top * bar_steel[cap_grade].yield * cap_span.d_top", unit: kN*m}
    Mud: cap_bending_factor * layout_factor * Mu
    Mud_top: cap_bending_factor * layout_factor * Mu_top
  examples:  # by hand: 1.24 - 0.12 × 2.75; at d / lp = 1.75 there is no reduction
    - project: &two
        pile_types: [{id: P, segments: [{}], joint: {bars: 12-D25, grade: SD345, bar_circle: 630 mm}}]
        cap_types:
          - {id: F, pile_type: P, length_x: 2.8 m, length_y: 1.4 m, depth: 1.3 m, concrete: Fc24, grade: SD345, bars_x: 12-D25, cover: 70 mm,
             beam_soffit: 300 mm, column: {length_x: 700 mm, length_y: 700 mm}, piles: [{x: -0.75 m, y: 0 m}, {x: 0.75 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m, backfill_depth: 0 m}]
        piles: []
      given: {level: level2, joint.embedment: 100 mm, cap_effective_depth: 1100 mm}
      at: x
      expect: {beta: 0.91, Mu: 1889.9 kN*m}
    - {project: *two, given: {level: level2, joint.embedment: 100 mm, cap_effective_depth: 700 mm}, at: x, expect: {beta: 1}}
    # By hand: 1.24 - 0.12 × 2.1; 0.9 × (1.24 - 0.12 × 1206 / 400) × 794.4 × 345 × 1206
    - {project: *two, given: {cap_effective_depth: 840 mm, cap_top_x: 4-D16}, at: x, expect: {beta: 0.988, Mu_top: 261.24 kN*m}}

- formula: aij2017/cap-shear-stress
  clauses: [aij2017.group-cap-shear]
  provenance: secondary
  note: {ja: 杭が複数列ある場合の lp は、最も遠い列による（安全側）。, en: "With several rows of piles lp runs to the farthest, on the safe side."}
  of: [at, d]
  value: 0.053 * (100 * at / (cap_span.l * d))**0.23 * (cap_concrete.Fc + 18[N/mm2]) / (clamp(cap_span.lp / d, 1, 3) + 0.12)

- define: aij2017/ultimate-cap-shear
  clauses: [aij2017.group-cap-shear, aij2017.group-cap-shear-width]
  provenance: secondary
  for: cap_direction
  steps:
    le: min(cap_span.l, 3 * cap_span.r, cap_span.r + 2 * cap_depth)
    Qu: {formula: "le * cap_span.j * cap_shear_stress(cap_span.at, cap_span.d)", unit: kN}
    Qu_top: {formula: "le * 7 * cap_span.d_top / 8 * cap_shear_stress(cap_span.at_top, cap_span.d_top)", unit: kN}
    Qud: cap_shear_factor * layout_factor * Qu
    Qud_top: cap_shear_factor * layout_factor * Qu_top
  examples:  # by hand: 0.053 × 0.3948^0.23 × 42 / 1.12 = 1.605, × 1400 × 962.5
    - {project: *two, given: {level: level2, joint.embedment: 100 mm, cap_effective_depth: 1100 mm}, at: x, expect: {le: 1400 mm, Qu: 2162.8 kN}}
    - {project: *two, given: {cap_effective_depth: 1100 mm, cap_span.lp: 4 m}, at: x, expect: {Qu: 776.39 kN}}  # × 1.12 / 3.12
    - {project: *two, given: {cap_span.l: 9 m}, at: x, expect: {le: 2100 mm}}
    - {project: *two, given: {cap_span.l: 9 m, cap_span.r: 2 m}, at: x, expect: {le: 4600 mm}}

- define: aij2017/ultimate-column-punching
  clauses: [aij2017.group-cap-column-punching]
  provenance: secondary
  for: cap_case_direction
  value: {formula: column_punching_factor * layout_factor * 1.5 * column_punching.b0 * cap_span.j * direct_shear, unit: kN}

- define: aij2017/ultimate-pile-punching
  clauses: [aij2017.group-cap-pile-punching]
  provenance: secondary
  for: pile_case
  value: {formula: pile_punching_factor * layout_factor * pile_punching.bp * pile_punching.dp * direct_shear, unit: kN}

- id: aij2017/cap-reinforcement
  title: {ja: 群杭のパイルキャップの最小鉄筋量, en: Least reinforcement of a cap on several piles}
  clauses: [aij2017.group-cap-min-steel, aij2017.group-cap-effective-width-steel, aij2017.group-cap-shear-bars]
  provenance: secondary
  note:
    ja: 鉄筋は全幅に均等とするため、有効幅内の比率を全幅に求める。有効幅の規定は、柱の外に杭がある方向に適用する。
    en: Bars are spread evenly, so the ratios for the effective width hold over the whole. Those apply along an axis that has piles outside the column.
  force: shall
  for: cap_direction
  when: count(piles) > 1 and cap_is_described
  require:
    - cap_span.at >= 0.2[%] * cap_span.l * cap_depth
    - {when: cap_span.spans, check: cap_span.at >= 0.004 * cap_span.l * cap_span.d, label: {ja: せん断有効幅内の引張鉄筋, en: tension bars in the effective width}}
    - {when: cap_span.spans, check: "cap_span.pw >= 0.2[%]", label: {ja: せん断補強筋比, en: stirrup ratio}}
  examples:  # by hand: 0.004 × 1400 × 1080 = 6048, and 6160 at 1100, against 6080; 0.002 × 2800 × 1300
    - project: *two
      given: &reinforcement {level: level2, joint.embedment: 100 mm, cap_effective_depth: 1080 mm, cap_stirrups: D13@150, cap_legs_x: 4}
      at: x
      expect: {verdict: pass}
    - {project: *two, given: {<<: *reinforcement, cap_effective_depth: 1100 mm}, at: x, expect: {limit: 6160 mm2, verdict: fail}}
    - {project: *two, given: {<<: *reinforcement, cap_legs_x: 3}, at: x, expect: {limit: 0.2%, verdict: fail}}
    - {project: *two, given: {<<: *reinforcement, cap_bars_y: 14-D25}, at: y, expect: {limit: 7280 mm2, verdict: fail}}
