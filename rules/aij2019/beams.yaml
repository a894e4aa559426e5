- id: aij2019/beam-bending
  title: {ja: 基礎梁の曲げ, en: Bending of a foundation beam}
  cite: &cite 建研資料 表1.2.2-11
  topic: beam
  clauses: &limits [aij2019.member-serviceability, aij2019.member-damage-limit, aij2019.member-ultimate-limit]
  provenance: secondary
  note: &reading
    ja: 終局限界強度は2017年の部材指針による。使用限界・損傷限界の算定式は資料にないため、長期・短期の許容応力度による強度とする。
    en: >
      Ultimate strengths are those of the 2017 member guideline. The summary has no formulas for the serviceability and
      damage limits, so the strengths at the long-term and short-term allowable stresses stand for them.
  force: shall
  for: beam_case
  steps:
    Ma_top: aij2017.beam_reduction * aij2017.beam_bending.Mu_top if limit_state == "ultimate" else beam_allowable_moment.top
    Ma_bottom: aij2017.beam_reduction * aij2017.beam_bending.Mu_bottom if limit_state == "ultimate" else beam_allowable_moment.bottom
  require:
    - {check: beam_demand.M_hogging <= Ma_top, label: {ja: 上端引張, en: top in tension}}
    - {check: beam_demand.M_sagging <= Ma_bottom, label: {ja: 下端引張, en: bottom in tension}}
  examples:  # by hand: 0.9 × 3040.2 × 345 × 1400; 3040.2 × 345 × 1225; 3040.2 × 215 × 1225
    - given: &beam
        {level: level2, performance.grade: A, width: 500 mm, depth: 1500 mm, effective_depth: 1400 mm, concrete: Fc24, top_bars: 8-D25,
         bottom_bars: 6-D25, main_grade: SD345, stirrups: D13@200, stirrup_grade: SD295,
         beam_demand.M_hogging: 1750 kN*m, beam_demand.M_sagging: 1300 kN*m, beam_demand.Q: 700 kN}
      expect: {Ma_bottom: 1321.6 kN*m, verdict: pass}
    - {given: {<<: *beam, performance.grade: S}, expect: {Ma_bottom: 1284.9 kN*m, verdict: fail}}
    - {given: {<<: *beam, level: permanent}, expect: {Ma_bottom: 800.7 kN*m, verdict: fail}}
    - {given: {<<: *beam, performance.grade: C}, expect: {verdict: out-of-scope}}

- id: aij2019/beam-shear
  title: {ja: 基礎梁のせん断, en: Shear in a foundation beam}
  cite: *cite
  topic: beam
  clauses: *limits
  provenance: secondary
  note: *reading
  force: shall
  for: beam_case
  steps:
    Qa: aij2017.beam_reduction * aij2017.beam_shear.Qsu if limit_state == "ultimate" else beam_allowable_shear.Qc
  require: beam_demand.Q <= Qa
  examples:  # by hand: (0.9642 + 0.7349) × 612500; 612500 × 1.4359 × 0.73
    - {given: *beam, expect: {Qa: 1040.7 kN, verdict: pass}}
    - {given: {<<: *beam, level: permanent}, expect: {Qa: 642.0 kN, verdict: fail}}

- id: aij2019/mat-bending
  title: {ja: マットスラブ・耐圧版の曲げ（幅 1 m あたり）, en: "Bending of a mat, per metre of width"}
  cite: *cite
  topic: mat
  clauses: *limits
  provenance: secondary
  note: *reading
  force: shall
  for: mat_case
  scope: &piled
    - check: has_piles
      reason: {ja: 杭のない建物のマットスラブは検定できない（べた基礎は footings に記載する）, en: a mat in a building with no piles is not checked; list a raft under footings}
  steps:
    M: mat_strip_moment(mat_section.lx) if mat_allowable.beamless and limit_state == "ultimate" else mat_allowable.M
    Ma: aij2017.mat_reduction * aij2017.mat_strength.Mu if limit_state == "ultimate" else mat_allowable.Ma
  require: M <= Ma
  examples:  # by hand: 993 × 215 × 263.81 against (9.8 × 4 - 9.6) × 1.1134, or with 9.8 × 7; 0.9 × 993 × 345 × 301.5
    - given: &panel
        {building.mat: with_beams, thickness: 400 mm, cover: 70 mm, top_mesh: D16@200, bottom_mesh: D19@200, concrete: Fc24, main_grade: SD345,
         short_span: 4 m, long_span: 6 m, base_depth: 5 m, groundwater: 1 m, floor_load: 5 kN/m2, level: permanent, performance.grade: A}
      expect: {M: 32.96 kN*m, Ma: 56.32 kN*m, verdict: pass}
    - {given: {<<: *panel, base_depth: 8 m}, expect: {M: 65.69 kN*m, verdict: fail}}
    - {given: {<<: *panel, level: level2}, expect: {Ma: 92.96 kN*m, verdict: pass}}
    # As worked for aij2017/mat-bending and aij2017/mat-punching
    - project: &column
        pile_types: [{id: P, diameter: 1.2 m}]
        reactions: {rows: [], includes_cap_weight: true}
        supports: [{id: S, x: 0 m, y: 0 m, mat_position: interior}]
        piles: [{id: X, type: P, boring: B, support: S, x: 0 m, y: 0 m}]
      given: &mat
        {building.mat: beamless, level: level2, thickness: 1107.5 mm, cover: 70 mm, top_mesh: D25@100, bottom_mesh: D25@100, main_grade: SD345,
         concrete: Fc25, short_span: 6 m, long_span: 6 m, base_depth: 2 m, floor_load: 3.42 kN/m2, least_column: 800 mm, round_columns: false,
         damage_width: 3 m, groundwater: 5 m, reaction_N: 5000 kN, reaction_My: 2000 kN*m, returned_moment: 4000 kN*m, performance.grade: A}
      expect: {M: 635 kN*m, verdict: pass}

- id: aij2019/mat-shear
  title: {ja: マットスラブ・耐圧版のせん断とパンチング, en: Shear and punching of a mat}
  cite: *cite
  topic: mat
  clauses: *limits
  provenance: secondary
  note:
    ja: 梁のないマットの終局限界は2017年の部材指針のパンチングによる。ほかは算定式が資料にないため、許容応力度による。
    en: A beamless mat's ultimate limit is the punching strength of the 2017 member guideline. The summary has no other formula, so allowable stresses serve.
  force: shall
  for: mat_case
  scope: *piled
  steps:
    interaction: >
      mat_punching_ratio(aij2017.mat_strength.tau_u, aij2017.mat_strength.sigma_y) / aij2017.mat_reduction
      if limit_state == "ultimate" else mat_allowable.punching
  require:
    - {when: not mat_allowable.beamless or limit_state != "ultimate", check: mat_allowable.Q <= mat_allowable.Qa}
    - {when: mat_allowable.beamless, check: interaction <= 1, label: {ja: パンチング, en: punching}}
  examples:  # by hand: 263.81 × 0.73 against 0.52 × 29.6 × 4, or 0.52 × 98.2 × 4
    - {given: *panel, expect: {demand: 61.57 kN, limit: 192.6 kN, verdict: pass}}
    - {given: {<<: *panel, base_depth: 12 m}, expect: {demand: 204.3 kN, verdict: fail}}
    - {project: *column, given: {<<: *mat, mat_allowable.Q: 5000 kN}, expect: {ratio: 0.6617, verdict: pass}}
