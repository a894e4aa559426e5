# A footing slab on several piles, at the allowable stresses. See docs/caps.md.
- define: aijrc2018/is-checked
  title: {ja: 許容応力度設計の対象となる基礎スラブの断面である, en: The section is one that allowable-stress design covers}
  cite: 20条
  provenance: secondary
  for: cap_case_direction
  value: level != "level2" and count(piles) > 1 and if_described(cap_span.spans)

- id: aijrc2018/cap-layout
  clauses: [aijrc2018.multi-pile-slab-scope]
  provenance: secondary
  note: {ja: 10 mm 以内のずれは対称とみなす。, en: Piles within 10 mm of their mirror image count as symmetric.}
  force: should
  for: cap
  when: count(piles) > 1
  require:
    - check: >
        all(any(hypot(p.in_cap.u + q.in_cap.u, p.in_cap.v - q.in_cap.v) <= 10[mm] for q in piles)
        and any(hypot(p.in_cap.u - q.in_cap.u, p.in_cap.v + q.in_cap.v) <= 10[mm] for q in piles) for p in piles)
      label: {ja: 杭は柱心に対して対称に配置する, en: the piles are symmetric about the column}
  examples:
    - project: &two
        pile_types: [{id: P, segments: [{}], joint: {bars: 12-D25, grade: SD345, bar_circle: 630 mm}}]
        cap_types:
          - {id: F, pile_type: P, length_x: 2.8 m, length_y: 1.4 m, depth: 1.3 m, concrete: Fc24, grade: SD345, bars_x: 12-D25, cover: 70 mm,
             beam_soffit: 300 mm, column: {length_x: 700 mm, length_y: 700 mm}, piles: [{x: -0.75 m, y: 0 m}, {x: 0.75 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m, backfill_depth: 0 m}]
        piles: []
      given: {level: level2}
      expect: {verdict: pass}
    - project: {<<: *two, cap_types: [{id: F, pile_type: P, piles: [{x: -0.7 m, y: 0 m}, {x: 0.8 m, y: 0 m}]}]}
      expect: {verdict: advisory}
    - {project: {<<: *two, cap_types: [{id: F, pile_type: P, piles: [{x: -745 mm, y: 0 m}, {x: 755.5 mm, y: 0 m}]}]}, expect: {verdict: advisory}}
    - {project: {<<: *two, cap_types: [{id: F, pile_type: P, piles: [{x: 0 m, y: -745 mm}, {x: 0 m, y: 755.5 mm}]}]}, expect: {verdict: advisory}}

- formula: aijrc2018/slab-moment
  clauses: [aijrc2018.slab-allowable-moment, aijrc2018.slab-moment-depth-range, aijrc2018.slab-moment-balanced-ratio]
  provenance: secondary
  note: {ja: 許容応力度と釣合鉄筋比は資料にないため、法令の値とヤング係数比15による。, en: "The summary has no stresses and no balanced ratio, so the statutory stresses and a modular ratio of 15 give them."}
  of: [at, d, ft, fc]
  value:
    formula: at * ft * 7 * d / 8
    unit: kN*m
    scope:
      - {check: d / aij2017.nearest_pile.lp < 2, reason: {ja: 式(20.4)は d/lp < 2.0 に限る, en: eq. 20.4 holds only below d/lp = 2.0}}
      - check: at * ft <= balanced_depth(fc, ft) * fc * cap_span.l * d / 2
        reason: {ja: 式(20.4)は釣合鉄筋比以下に限る, en: eq. 20.4 holds only up to the balanced ratio}

- id: aijrc2018/cap-bending
  clauses: [aijrc2018.slab-allowable-moment, aijrc2018.slab-moment-depth-range, aijrc2018.slab-moment-balanced-ratio]
  provenance: secondary
  force: shall
  for: cap_case_direction
  when: is_checked
  steps:
    long: level == "permanent"
    fc: cap_stress.fc * (1 if long else 2)
    ft: long_term_bar_stress(cap_grade, cap_span.size) if long else law.bar_strength(cap_grade)
    ft_top: long_term_bar_stress(cap_grade, cap_span.size_top) if long else law.bar_strength(cap_grade)
    MA: slab_moment(cap_span.at, cap_span.d, ft, fc)
    MA_top: slab_moment(cap_span.at_top, cap_span.d_top, ft_top, fc)
  require:
    - cap_face.sagging <= MA
    - {when: "cap_face.hogging > 0[kN*m]", check: cap_face.hogging <= MA_top, label: {ja: 上端引張, en: hogging}}
  examples:  # by hand: 6080 × 215 × 656.25; at d = 600 the balanced force is 1203 kN, below the bars' 1307
    - project: *two
      given: &bending
        {level: permanent, method: preboring, product: SC 600x9, joint.embedment: 100 mm, cap_effective_depth: 750 mm, axial: 1000 kN,
         moment: 200 kN*m, shear: 100 kN}
      at: x
      expect: {MA: 857.9 kN*m, verdict: pass}
    - {project: *two, given: {<<: *bending, axial: 1500 kN}, at: x, expect: {verdict: fail}}
    - {project: *two, given: {<<: *bending, cap_effective_depth: 800 mm}, at: x, expect: {verdict: out-of-scope}}
    - {project: *two, given: {<<: *bending, cap_effective_depth: 600 mm}, at: x, expect: {verdict: out-of-scope}}
    - {project: *two, given: {<<: *bending, cap_effective_depth: 660 mm}, at: x, expect: {MA: 754.96 kN*m}}  # balanced at 1324 kN
    # In hogging: 794.4 × 345 × 656.25
    - project: *two
      given: {<<: *bending, level: level1, axial: -300 kN, cap_top_x: 4-D16, cap_span.d_top: 750 mm}
      at: x
      expect: {fc: 16 N/mm2, limit: 179.86 kN*m, verdict: fail}

- define: aijrc2018/beam-overlap
  clauses: [aijrc2018.slab-shear-bar-beam-overlap]
  provenance: secondary
  note:
    ja: 検討方向の両側に基礎梁があり、重なりが梁せいとスラブせいの双方の3/4以上の場合に、梁幅を除く。
    en: The beam's width is left out where beams run both ways along the axis and overlap 3/4 of both their own depth and the slab's.
  for: cap_direction
  steps:
    ways: >
      count(e for e in beam_ends if abs(e.leaving_cap.u if direction == "x" else e.leaving_cap.v) > 0.99
      and min(cap_depth - beam_soffit, e.depth) >= 0.75 * max(cap_depth, e.depth))
  value: min(min(e.width for e in beam_ends), cap_span.l / 2) if ways >= 2 else 0[mm]
  examples:
    - {project: *two, at: x, expect: {value: 0 mm}}
    - project:  # no more than half the slab is left out
        <<: *two
        supports: [{id: S, cap: F, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0 m}, {id: U, x: -6 m, y: 0 m}]
        beams: [{id: G, supports: [S, T], width: 900 mm, depth: 1.2 m}, {id: H, supports: [U, S], width: 900 mm, depth: 1.2 m}]
      at: x
      expect: {value: 700 mm}

- id: aijrc2018/cap-shear
  clauses: [aijrc2018.slab-allowable-shear, aijrc2018.slab-shear-span-factor, aijrc2018.slab-shear-bar-ratio,
    aijrc2018.slab-shear-bar-beam-overlap]
  provenance: secondary
  note: {ja: 2方向配筋は、幅÷間隔を1組の本数として入力する。, en: "For a grid of single legs, give the width over their pitch as the legs in a set."}
  force: shall
  for: cap_case_direction
  when: is_checked
  steps:
    pw: cap_span.aw / (cap_span.l - beam_overlap) if cap_span.legs > 0 else 0
    alpha: clamp(4 / (cap_span.a / cap_span.d + 1), 1, 2) if pw >= 0.2[%] else 1
    fs: cap_stress.fs * (1 if level == "permanent" else 1.5)
    QA: {formula: cap_span.l * cap_span.j * alpha * fs, unit: kN}
  require: max(cap_face.Q_push, cap_face.Q_pull) <= QA
  examples:  # by hand: 1400 × 962.5 × 0.73; 4 / (750 / 1100 + 1) is above 2; 3 × 126.7 / (150 × (1400 - 500))
    - {project: *two, given: {<<: *bending, cap_effective_depth: 1100 mm}, at: x, expect: {QA: 983.7 kN, verdict: fail}}
    - {project: *two, given: {<<: *bending, cap_effective_depth: 1100 mm, cap_stirrups: D13@150, cap_legs_x: 4}, at: x, expect: {QA: 1967.4 kN, verdict: pass}}
    - project:
        <<: *two
        supports: [{id: S, cap: F, x: 0 m, y: 0 m, backfill_depth: 0 m}, {id: T, x: 6 m, y: 0 m}, {id: U, x: -6 m, y: 0 m}]
        beams: [{id: G, supports: [S, T], width: 500 mm, depth: 1.2 m}, {id: H, supports: [U, S], width: 500 mm, depth: 1.2 m}]
      given: {<<: *bending, cap_effective_depth: 1100 mm, cap_stirrups: D13@150, cap_legs_x: 3}
      at: x
      expect: {pw: 0.002816, alpha: 2}
    # By hand: 4 / (1.5 + 1) and 1.5 × 0.73; 4 / (4 + 1) is below 1
    - {project: *two, given: {<<: *bending, level: level1, cap_span.a: 1125 mm, pw: 0.2%}, at: x, expect: {alpha: 1.6, fs: 1.095 N/mm2}}
    - {project: *two, given: {<<: *bending, cap_span.a: 3 m, pw: 0.2%}, at: x, expect: {alpha: 1}}
