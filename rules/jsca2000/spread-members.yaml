# Slabs, stems and beams of a spread foundation (4.3). See docs/spread.md.
- id: jsca2000/footing-slab
  title: {ja: 直接基礎の底盤の曲げ・せん断・付着・パンチング, en: "Bending, shear, bond and punching of a footing's slab"}
  clauses: [jsca2000.isolated-slab-design, jsca2000.strip-slab-design, jsca2000.mat-slab-design, jsca2000.spread-member-damage]
  provenance: unverified
  note: &reading
    ja: 部材の耐力は本章にないため、使用限界は長期、損傷限界は短期の許容応力度による。安全限界では部材の塑性化が許容される。
    en: The chapter gives no member strengths, so long-term and short-term allowable stresses stand for serviceability and damage. At the safety limit members may yield.
  force: shall
  for: footing_case
  when: slab_is_described and limit_state != "safety"
  steps:
    fs: rc_shear(concrete.Fc)
  require:
    - {when: slab_strength.has_x, check: slab_forces.m_x <= slab_strength.Ma_x, label: {ja: X方向の下端筋, en: bottom bars along x}}
    - {when: slab_strength.has_y, check: slab_forces.m_y <= slab_strength.Ma_y, label: {ja: Y方向の下端筋, en: bottom bars along y}}
    - {check: slab_forces.m_top <= slab_strength.Ma_top, label: {ja: 上端引張, en: tension on top}}
    - {check: slab_shear.q <= fs * slab_shear.j, label: {ja: せん断, en: shear}}
    - {when: slab_strength.has_x, check: "slab_shear.tau_x <= law.footing_bond(bars_x.size, false)", label: {ja: X方向の付着, en: bond along x}}
    - {when: slab_strength.has_y, check: "slab_shear.tau_y <= law.footing_bond(bars_y.size, false)", label: {ja: Y方向の付着, en: bond along y}}
    - {when: slab_shear.punches, check: abs(footing_vertical.N) <= slab_shear.A_punch * fs, label: {ja: パンチング, en: punching}}
  examples:  # by hand: 100 × 1.2² / 2 against 198.6 / 0.15 × 196.7 × 7 / 8 × 406; in the short term 1.5 × 3.675 × 0.35525 × 1050
    - project: &pad {reactions: {rows: []}, pile_types: [], piles: [], supports: [{id: S, x: 0 m, y: 0 m}], footings: [{id: F, boring: B, supports: [S]}]}
      given: &standing
        {footing_kind: isolated, length_x: 3 m, length_y: 2 m, thickness: 0.5 m, base_depth: 1.5 m, groundwater: 5 m, level: permanent,
         backfill_unit_weight: 18 kN/m3, reactions.includes_cap_weight: false, reaction_N: 600 kN, column.length_x: 0.6 m, column.length_y: 0.6 m,
         concrete: Fc21, main_grade: SD295, cover: 70 mm, bars_x: D16@150, bars_y: D16@150}
      expect: {demand: 72 kN, limit: 92.50 kN, verdict: pass}
    - project: *pad
      given: {<<: *standing, level: level1, calm: true, length_x: 2 m, reaction_N: 2060 kN, bars_x: D16@100, bars_y: D16@100}
      expect: {limit: 2056 kN, verdict: fail}
    - {project: *pad, given: {<<: *standing, level: level2}, expect: {verdict: not-applicable}}
    - {given: {level: permanent}, expect: {verdict: not-applicable}}
    - given: &at_limits
        {footing_kind: isolated, length_x: 3 m, length_y: 2 m, level: permanent, concrete: Fc21, bars_x: D16@150, bars_y: D16@150,
         slab_forces.m_x: 9 kN, slab_forces.m_y: 9 kN, slab_forces.m_top: 9 kN, Ma_x: 9 kN, Ma_y: 9 kN, Ma_top: 9 kN, slab_shear.q: 70 kN/m,
         slab_shear.j: 0.1 m, tau_x: 2.1 N/mm2, tau_y: 2.1 N/mm2, punches: true, A_punch: 1 m2, footing_vertical.N: 700 kN}
      expect: {ratio: 1, verdict: pass}

- id: jsca2000/stem-strength
  title: {ja: 立上り部分の曲げ・せん断・付着, en: "Bending, shear and bond of a stem"}
  clauses: &beams [jsca2000.strip-slab-design, jsca2000.mat-slab-design, jsca2000.spread-member-damage]
  provenance: unverified
  note: *reading
  force: shall
  for: footing_case
  when: slab_is_described and limit_state != "safety" and stem_is_a_beam
  require:
    - {check: stem_forces.M <= stem_capacity.Ma_top, label: {ja: 上端の主筋, en: top bars}}
    - {check: stem_forces.M <= stem_capacity.Ma_bottom, label: {ja: 下部の主筋, en: bottom bars}}
    - {check: stem_forces.Q <= stem_capacity.bj * rc_shear(concrete.Fc), label: {ja: せん断, en: shear}}
    - {check: stem_forces.Q <= stem_capacity.Q_bond, label: {ja: 付着, en: bond}}
    - check: span_is_borne_out
      otherwise: manual
      label: {ja: 支点の間隔は stem.span より広いが、その間にも立上りを押さえる柱がある, en: "the supports are farther apart than stem.span, but columns between them hold the stem down"}
  examples:  # by hand: 0.1 × 700, and 1.5 times that
    - given: &stem
        {footing_kind: strip, level: permanent, concrete: Fc21, stem.span: 2 m, support_gap: 2 m, stem_forces.M: 20 kN*m, stem_forces.Q: 70 kN,
         Ma_top: 20 kN*m, Ma_bottom: 20 kN*m, bj: 0.1 m2, Q_bond: 70 kN}
      expect: {ratio: 1, verdict: pass}
    - {given: {<<: *stem, level: level1, stem_forces.Q: 106 kN, Q_bond: 200 kN}, expect: {limit: 105 kN, verdict: fail}}
    - {given: {<<: *stem, support_gap: 3 m}, expect: {verdict: manual}}

- define: jsca2000/ground-beam-use
  title: {ja: 直接基礎の基礎梁の検定比, en: Share of a beam's allowable moment or shear that is used}
  clauses: *beams
  provenance: unverified
  for: beam_case
  value: >
    max(beam_demand.M_hogging / beam_allowable_moment.top, beam_demand.M_sagging / beam_allowable_moment.bottom,
    beam_demand.Q / beam_allowable_shear.Qc)
  examples:
    # By hand: 4053.6 × 215 × 1225 = 1067.6 on top, and 800.7 at the bottom; with α = 2, 612500 × 2 × 0.73 = 894.25 in shear.
    - given: &beam
        {level: permanent, width: 500 mm, depth: 1500 mm, effective_depth: 1400 mm, concrete: Fc24, top_bars: 8-D25, bottom_bars: 6-D25,
         main_grade: SD345, stirrups: D13@200, stirrup_grade: SD295,
         beam_demand.M_hogging: 500 kN*m, beam_demand.M_sagging: 300 kN*m, beam_demand.Q: 400 kN}
      expect: {value: 0.4683}
    - {given: {<<: *beam, beam_demand.M_sagging: 500 kN*m}, expect: {value: 0.6244}}
    - {given: {<<: *beam, beam_demand.Q: 800 kN}, expect: {value: 0.8946}}

- id: jsca2000/ground-beams
  title: {ja: 直接基礎につながる基礎梁の曲げとせん断, en: Bending and shear of the beams that join a footing}
  clauses: *beams
  provenance: unverified
  note: *reading
  force: shall
  for: footing_case
  when: slab_is_described and limit_state != "safety" and any(count(s.beam_ends) > 0 for s in supports)
  steps:
    use: max(max(e.ground_beam_use for e in s.beam_ends) for s in supports if count(s.beam_ends) > 0)
  require: use <= 1
  examples:
    - project: &joined {<<: *pad, supports: [{id: S}, {id: T}, {id: U}], footings: [{id: F, supports: [S, U]}], beams: [{id: G, supports: [S, T]}]}
      given: &used {level: permanent, slab_is_described: true, ground_beam_use: 1}
      expect: {ratio: 1, verdict: pass}
    - {project: *joined, given: {<<: *used, ground_beam_use: 1.1}, expect: {verdict: fail}}
    - {project: *pad, given: *standing, expect: {verdict: not-applicable}}
