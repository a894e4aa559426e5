- {input: strip_mesh, for: mat, type: hoops, choices_from: bar, label: {ja: 柱列帯の主筋（上下端の少ない方）, en: "Bars of the column strips, at the lighter face"}}
- {input: shear_bars, for: mat, type: hoops, choices_from: bar, label: {ja: せん断補強筋（縦横の間隔）, en: "Shear bars, on a square grid"}}
- {input: strip_shear_bars, for: mat, type: hoops, choices_from: bar, label: {ja: 柱列帯のせん断補強筋（縦横の間隔）, en: "Shear bars of the column strips, on a square grid"}}
- {input: web_bars, for: mat, type: hoops, choices_from: bar, label: {ja: 腹筋（2方向の少ない方）, en: "Mid-depth bars, in the lighter direction"}}
- {input: projects, for: mat, type: flag, default: false, label: {ja: 外周がはね出しスラブであるか, en: Whether the slab projects all round}}
- {input: perimeter_wall, for: mat, unit: mm, min: 0 mm, label: {ja: 外周の壁の厚さ, en: Thickness of the wall round the perimeter}}

- parameter: aij2017/mat-reduction
  clauses: [aij2017.mat-reduction]
  provenance: secondary
  value: 1.0
  adjust: lower

- define: aij2017/mat-strength
  title: {ja: マットスラブの材料強度と曲げ強度（幅 1 m）, en: "A mat's material strengths, and the bending strength of 1 m"}
  clauses: [aij2017.mat-scope, aij2017.mat-column-size]
  provenance: secondary
  note:
    ja: 柱せいと杭径の両方に 1/20 を求める（安全側）。柱直下とは、柱心が杭群の外形の内側にあることとする。
    en: Both column and pile are held to 1/20, on the safe side. Piles are under a column if its centre lies within their outline.
  for: mat
  scope: &scope
    - check: >
        building.mat != "beamless" or (count(caps) == count(building.supports) and all(
        min(p.x - p.head_diameter / 2 for p in c.piles) <= c.x <= max(p.x + p.head_diameter / 2 for p in c.piles)
        and min(p.y - p.head_diameter / 2 for p in c.piles) <= c.y <= max(p.y + p.head_diameter / 2 for p in c.piles) for c in caps))
      reason: {ja: すべての柱の直下に杭があること, en: every column must have piles straight under it}
    - check: building.mat != "beamless" or min(least_column, min(each.head_diameter for each in pile_types)) >= mat_section.ly / 20
      reason: {ja: 柱せい・杭径は柱間隔の 1/20 以上であること, en: columns and piles must measure at least 1/20 of the span}
  steps:
    sigma_y: material_strength(main_grade)
    tau_u: {formula: 0.335 * sqrt(concrete.Fc), fitted: {concrete.Fc: N/mm2}, unit: N/mm2}
    Mu: {formula: 0.9 * mat_section.at * sigma_y * mat_section.d, unit: kN*m}
  examples:  # by hand: 0.335 × √25; 0.9 × 5067 × 345 × 1000
    - project: &column
        pile_types: [{id: P, diameter: 1.2 m}]
        reactions: {rows: [], includes_cap_weight: true}
        supports: [{id: S, x: 0 m, y: 0 m, mat_position: interior}]
        piles: [{id: X, type: P, boring: B, support: S, x: 0 m, y: 0 m}]
      given: &slab
        {building.mat: beamless, level: level2, thickness: 1107.5 mm, cover: 70 mm, top_mesh: D25@100, bottom_mesh: D25@100, main_grade: SD345,
         concrete: Fc25, short_span: 6 m, long_span: 6 m, base_depth: 2 m, floor_load: 3.42 kN/m2, least_column: 800 mm,
         round_columns: false, damage_width: 3 m}
      expect: {tau_u: 1.675 N/mm2, Mu: 1573.3 kN*m}

- id: aij2017/mat-bending
  title: {ja: マットスラブの曲げ（幅 1 m あたり）, en: "Bending of a mat, per metre of width"}
  cite: 5.3節
  topic: mat
  clauses: [aij2017.mat-bending, aij2017.damage-limit-members, aij2017.mat-reduction]
  provenance: secondary
  note:
    ja: 有効幅 bsu は最小スパンとする。損傷限界の算定式は資料にないため、有効幅 bsy での短期許容曲げモーメントとする。
    en: The width bsu is the least span. The summary has no formula for the damage limit, so the short-term allowable moment over bsy stands for it.
  force: shall
  for: mat_case
  when: &seismic building.mat == "beamless" and limit_state != "serviceability"
  scope: *scope
  steps:
    M: mat_strip_moment(mat_section.lx) if limit_state == "safety" else mat_allowable.M
    Ma: mat_reduction * mat_strength.Mu if limit_state == "safety" else mat_allowable.Ma
  require: M <= Ma
  examples:  # by hand: 30 × 36 / 8 + 3000 / 6; over bsy, 135 + 3000 / 3 against 5067 × 345 × 875
    - project: *column
      given: &mat {<<: *slab, groundwater: 5 m, reaction_N: 5000 kN, reaction_My: 2000 kN*m, returned_moment: 4000 kN*m}
      expect: {M: 635 kN*m, verdict: pass}
    - {project: {<<: *column, piles: [{id: X, type: P, support: S, x: 0.7 m, y: 0 m}]}, given: *mat, expect: {verdict: out-of-scope}}
    - {project: *column, given: {<<: *mat, returned_moment: 16000 kN*m}, expect: {M: 1635 kN*m, verdict: fail}}
    - {project: *column, given: {<<: *mat, level: level1}, expect: {M: 1135 kN*m, Ma: 1529.6 kN*m, verdict: pass}}
    - {project: *column, given: {<<: *mat, least_column: 290 mm}, expect: {verdict: out-of-scope}}
    # The column's centre is on the outline of its pile, at either corner.
    - {project: {<<: *column, piles: [{id: X, type: P, support: S, x: 0.6 m, y: 0.6 m}]}, given: &light {<<: *slab, M: 100 kN*m}, expect: {verdict: pass}}
    - {project: {<<: *column, piles: [{id: X, type: P, support: S, x: -0.6 m, y: -0.6 m}]}, given: *light, expect: {verdict: pass}}

- id: aij2017/mat-punching
  title: {ja: マットスラブのパンチング, en: Punching of a mat}
  cite: 5.3節
  topic: mat
  clauses:
    - aij2017.mat-punching
    - aij2017.mat-punching-shear-strength
    - aij2017.mat-punching-moment-strength
    - aij2017.mat-punching-face-moment
    - aij2017.mat-punching-torsion-moment
    - aij2017.mat-round-column
    - aij2017.damage-limit-members
  provenance: secondary
  note:
    ja: Mf の引張鉄筋は上端・下端の少ない方とする。損傷限界では短期許容応力度により、一方向せん断も検定する。
    en: Mf takes the bars of the lighter face. The damage limit takes the short-term allowable stresses, and checks one-way shear too.
  force: shall
  for: mat_case
  when: *seismic
  scope: *scope
  steps:
    interaction: >
      mat_punching_ratio(mat_strength.tau_u, mat_strength.sigma_y) / mat_reduction if limit_state == "safety" else mat_allowable.punching
  require:
    - interaction <= 1
    - {when: limit_state == "damage", check: mat_allowable.Q <= mat_allowable.Qa, label: {ja: 一方向せん断, en: one-way shear}}
  examples:  # by hand: V0 = 7.0558 × 1675 = 11818; M0 = 0.016088 × 345000 + 11.695 × 1675 = 25140; 5000 / V0 + 6000 / M0
    - {project: *column, given: *mat, expect: {interaction: 0.6617, verdict: pass}}
    - {project: *column, given: {<<: *mat, reaction_N: 9100 kN}, expect: {interaction: 1.0087, verdict: fail}}
    # At the damage limit τ = 1.5 × 7/8 × 1.11 and σ = 345 × 7/8 / 0.9; one-way shear is held to 875 × 1.11.
    - {project: *column, given: {<<: *mat, level: level1}, expect: {interaction: 0.75386, verdict: pass}}
    - {project: *column, given: {<<: *mat, level: level1, mat_allowable.Q: 980 kN}, expect: {limit: 971.25 kN, verdict: fail}}

- id: aij2017/mat-span-ratio
  clauses: [aij2017.mat-span-ratio]
  provenance: secondary
  note: {ja: 隣接するかどうかによらず、最小と最大のスパンを比べる（安全側）。, en: "The least span is held to the greatest, adjacent or not, on the safe side."}
  force: should
  for: mat
  when: &beamless building.mat == "beamless"
  require: mat_section.lx >= 0.8 * mat_section.ly
  examples:
    - {given: {<<: *slab, long_span: 7.5 m}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *slab, long_span: 7.6 m}, expect: {verdict: advisory}}

- id: aij2017/mat-main-bars
  title: {ja: マットスラブの最小鉄筋量, en: Least main bars of a mat}
  clauses: [aij2017.mat-min-steel, aij2017.mat-strip-steel]
  provenance: secondary
  note:
    ja: 柱列帯・柱間帯の幅はスパンの1/2とし、有効幅との組合せは資料のとおり（柱列帯に bsu、柱間帯に bsy）とする。
    en: "Each strip is half a span wide, and is paired with a width as printed: the column strip with bsu and the middle strip with bsy."
  force: shall
  for: mat
  when: *beamless
  steps:
    a: mat_section.at / 1[m]
    at_column: {formula: "(bar[strip_mesh.size].area / strip_mesh.spacing if given(strip_mesh.spacing) else a) * mat_section.lx / 2", unit: mm2}
    at_middle: {formula: a * mat_section.lx / 2, unit: mm2}
  require:
    - a / thickness >= 0.2[%]
    - {check: at_column >= 0.004 * mat_section.lx * mat_section.d, label: {ja: 柱列帯, en: column strip}}
    - {check: at_middle >= 0.004 * damage_width * mat_section.d, label: {ja: 柱間帯, en: middle strip}}
  examples:  # by hand: 9566 × 3 and 5067 × 3, against 0.004 × 6000 × 1000
    - {given: {<<: *slab, strip_mesh: D35@100}, expect: {at_column: 28698 mm2, verdict: pass}}
    - {given: *slab, expect: {demand: 15201 mm2, limit: 24000 mm2, verdict: fail}}
    - {given: {<<: *slab, strip_mesh: D35@100, damage_width: 4 m}, expect: {demand: 15201 mm2, limit: 16000 mm2, verdict: fail}}
    - {given: {<<: *slab, a: 2.2 mm, at_column: 30000 mm2, at_middle: 30000 mm2}, expect: {limit: 0.2%, verdict: fail}}

- id: aij2017/mat-shear-bars
  title: {ja: マットスラブのせん断補強筋, en: Shear bars of a mat}
  clauses: [aij2017.mat-shear-bar-ratio, aij2017.mat-shear-bar-spacing]
  provenance: secondary
  note: {ja: 間隔は 350 mm と版厚の1/2の小さい方以下とする（安全側）。, en: "The spacing is held to the lesser of 350 mm and half the thickness, on the safe side."}
  force: shall
  for: mat
  when: *beamless
  steps:
    own: given(strip_shear_bars.spacing)
    pw: {formula: "bar[shear_bars.size].area / shear_bars.spacing**2", unit: "%"}
    pw_column: {formula: "bar[strip_shear_bars.size].area / strip_shear_bars.spacing**2 if own else pw", unit: "%"}
    s_max: min(350[mm], thickness / 2)
  require:
    - pw >= 0.1[%]
    - pw_column >= 0.2[%]
    - shear_bars.spacing <= s_max
    - bar[shear_bars.size].deformed and bar[shear_bars.size].size >= 13[mm]
    - {when: own, check: strip_shear_bars.spacing <= s_max}
    - {when: own, check: "bar[strip_shear_bars.size].deformed and bar[strip_shear_bars.size].size >= 13[mm]"}
  examples:  # by hand: 126.7 / 350² and 126.7 / 250²
    - {given: {<<: *slab, shear_bars: D13@350, strip_shear_bars: D13@250}, expect: {pw: 0.10343%, pw_column: 0.20272%, verdict: pass}}
    - {given: {<<: *slab, shear_bars: D13@350}, expect: {verdict: fail}}
    - {given: {<<: *slab, shear_bars: D10@150}, expect: {verdict: fail}}
    - {given: {<<: *slab, shear_bars: D19@360}, expect: {s_max: 350 mm, verdict: fail}}
    - {given: {<<: *slab, shear_bars: D19@310, thickness: 600 mm}, expect: {s_max: 300 mm, verdict: fail}}

- id: aij2017/mat-web-bars
  clauses: [aij2017.mat-web-bars]
  provenance: secondary
  note: {ja: 版厚に応じた段数は示されていないため検定しない。, en: "No number of layers is given for a thickness, so none is checked."}
  force: shall
  for: mat
  when: *beamless
  require:
    - web_bars.spacing <= 500[mm]
    - bar[web_bars.size].deformed and bar[web_bars.size].size >= 13[mm]
  examples:
    - {given: {building.mat: beamless, web_bars: D13@500}, expect: {verdict: pass}}
    - {given: {building.mat: beamless, web_bars: D10@200}, expect: {verdict: fail}}
    - {given: {building.mat: beamless, web_bars: D13@510}, expect: {verdict: fail}}

- id: aij2017/mat-perimeter
  clauses: [aij2017.mat-perimeter]
  provenance: secondary
  force: shall
  for: mat
  when: *beamless
  require: projects or perimeter_wall >= 250[mm]
  examples:
    - {given: {building.mat: beamless, projects: true}, expect: {verdict: pass}}
    - {given: {building.mat: beamless, perimeter_wall: 240 mm}, expect: {verdict: fail}}
    - {given: {building.mat: beamless, perimeter_wall: 250 mm}, expect: {verdict: pass}}
