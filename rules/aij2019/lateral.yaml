- id: aij2019/pile-head-displacement
  clauses: [aij2019.pile-head-displacement]
  provenance: secondary
  note:
    ja: 限界値は設計者が定める。常時は、水平力が作用する場合に限って検定する。
    en: The designer sets the limit. Under permanent load it is checked only where a shear acts.
  force: shall
  for: pile_case
  when: level != "permanent" or given(head_displacement) or ((has_own_shear or foundation_shear.is_given) and not at_rest)
  steps:
    y0: max(abs(head_displacement), solved_displacement) if given(head_displacement) and is_solved else abs(head_displacement)
  require: y0 <= limits.head_displacement
  examples:  # Chang, with β = 0.2 /m: 100 / (4e6 × 0.008), and twice that if pinned
    - given: &long
        {level: level1, liquefiable: false, diameter: 1 m, head_depth: 0 m, tip_depth: 30 m, EI: 1e6 kN*m2, head_fixity: 1,
         kh: 6400 kN/m3, Q: 100 kN, limits.head_displacement: 5 mm}
      expect: {y0: 3.125 mm, verdict: pass}
      tolerance: 0.005
    - {given: {<<: *long, head_fixity: 0}, expect: {y0: 6.25 mm, verdict: fail}, tolerance: 0.005}
    - {given: {<<: *long, M: 250 kN*m}, expect: {verdict: missing, missing: head_displacement}}
    - {given: {<<: *long, M: 250 kN*m, head_displacement: -5 mm}, expect: {ratio: 1, verdict: pass}}
    - {given: {<<: *long, analysis.lateral: chang, tip_depth: 14 m}, expect: {verdict: out-of-scope}}
    - {given: {level: permanent, Q: 0 kN}, expect: {verdict: not-applicable}}

- id: aij2019/lateral-model
  title: {ja: 杭応力の評価モデル, en: Model for the piles' lateral forces}
  cite: 6.6節
  clauses: [aij2019.level1-model, aij2019.level2-model, aij2019.roller-tip, aij2019.level1-axial-force, aij2019.permanent-lateral-load]
  provenance: secondary
  note:
    ja: レベル1と常時は単杭モデルも可とする。入力された応力は、レベル2のモデルカテゴリーだけをここで確認する。
    en: A single pile is accepted at level 1 and under permanent load. For submitted forces, only the category of the level 2 model is checked here.
  force: shall
  for: building_case
  when: has_piles and (case_is_solved or (level == "level2" and is_seismic_case))
  steps:
    level2: level == "level2" and is_seismic_case
    nonlinear: all(p.bends_nonlinearly for p in piles if p.is_solved)
  require:
    - {when: case_is_solved, check: all(p.tip_condition == "free" for p in piles if p.is_solved), label: {ja: 杭先端はローラーとする, en: the tip is on a roller}}
    - when: level2
      check: analysis.model_category in ("integrated", "pile_group")
      force: should
      label: {ja: レベル2は群杭フレームモデルによる, en: level 2 takes a frame of all the piles}
    - {when: level2 and case_is_solved, check: nonlinear, force: should, label: {ja: レベル2は杭体の非線形性を考慮する, en: the piles are nonlinear at level 2}}
    - when: level2 and all_solved and analysis.model_category in ("integrated", "pile_group")
      check: heads_move_together
      otherwise: manual
      label: {ja: 杭頭変位がそろっていない。ねじれによる差であり、分担は妥当か, en: "the heads move unequally: is that torsion alone, and are the shares sound?"}
    - when: level != "level2" and case_is_solved
      check: nonlinear
      otherwise: manual
      label:
        ja: "杭体を弾性とした。この軸力でその剛性は妥当か（analysis.nonlinear_pile: all で解析できる）"
        en: "the piles were taken as elastic: does that stiffness hold at this axial force? (analysis.nonlinear_pile: all analyses it)"
  examples:
    - {given: &shaken {level: level1, shear: 100 kN}, expect: {verdict: manual}}
    - {given: {<<: *shaken, analysis.nonlinear_pile: all}, expect: {verdict: pass}}
    - {given: {<<: *shaken, level: permanent, analysis.nonlinear_pile: all, tip_condition: pinned}, expect: {verdict: fail}}
    - {given: {<<: *shaken, level: level2}, expect: {verdict: advisory}}
    - {given: &submitted {level: level2, shear: 100 kN, moment: 250 kN*m}, expect: {verdict: missing, missing: analysis.model_category}}
    - {given: {<<: *submitted, analysis.model_category: pile_group}, expect: {verdict: pass}}
    # Calling the model integrated does not vouch for piles that were solved one by one.
    - {given: {<<: *shaken, level: level2, analysis.model_category: integrated, heads_move_together: false}, expect: {verdict: manual}}

- id: aij2019/ground-displacement-applied
  title: {ja: 杭への地盤変位の載荷, en: Ground displacement imposed on the piles}
  cite: 6.6節
  clauses: [aij2019.level1-ground-displacement, aij2019.level2-ground-displacement, aij2019.simultaneous-loading, aij2019.same-springs-for-ground-displacement]
  provenance: secondary
  note:
    ja: 本ツールの解析は、地盤変位を常に慣性力と同時に、同じ地盤ばねを介して与える。
    en: The analysis here always imposes ground displacement together with inertia, and through the same springs.
  force: should
  for: building_case
  when: is_seismic_case and case_is_solved
  require:
    - check: all(p.ground_moves for p in piles if p.is_solved and (level == "level2" or p.ground_liquefies))
      label: {ja: レベル2と液状化する地盤では地盤変位を作用させる, en: ground displacement acts at level 2 and in ground that liquefies}
    - when: level == "level1"
      check: all(p.ground_moves or p.ground_liquefies for p in piles if p.is_solved)
      otherwise: manual
      label: {ja: 地盤変位を省略した。杭応力への影響は小さいか, en: "ground displacement was left out: is its effect on the piles small?"}
  examples:
    - {given: {<<: *shaken, level: level2}, expect: {verdict: pass}}
    - {given: {<<: *shaken, level: level2, analysis.ground_displacement: false}, expect: {verdict: advisory}}
    - {given: {<<: *shaken, liquefiable: true}, expect: {verdict: pass}}
    - {given: {<<: *shaken, liquefiable: false}, expect: {verdict: manual}}
    - {given: *submitted, expect: {verdict: not-applicable}}
    # One boring liquefies, and the other's displacement is still left out.
    - project:
        borings: [{id: B, layers: [{bottom: 30 m, liquefiable: true}]}, {id: C, layers: [{bottom: 30 m, liquefiable: false}]}]
        piles: [{id: X, type: P, boring: B}, {id: Y, type: P, boring: C}]
      given: *shaken
      expect: {verdict: manual}

- id: aij2019/submitted-analysis
  title: {ja: 入力された杭応力の解析条件, en: The analysis behind submitted pile forces}
  cite: 6.6節
  clauses:
    [aij2019.level1-model, aij2019.level2-model, aij2019.roller-tip, aij2019.level1-axial-force, aij2019.level1-ground-displacement,
     aij2019.level2-ground-displacement, aij2019.simultaneous-loading, aij2019.same-springs-for-ground-displacement]
  provenance: secondary
  force: shall
  for: building
  when: has_piles and not all_solved
  ask:
    ja: >-
      杭応力は、先端をローラーとした梁ばねモデル（杭体はその荷重時の軸力で評価し、レベル2では非線形）に、
      慣性力と地盤変位を同じ地盤ばねで同時に与えて求めていますか（レベル1の地盤変位は、影響が小さければ省略できます）。
    en: >-
      Do the pile forces come from a beam on springs with a roller at the tip (its stiffness taken at that load's axial force, and nonlinear at level 2),
      under inertia and ground displacement together through the same springs? Level 1 may omit a displacement of little effect.
  examples:
    - {given: *submitted, expect: {verdict: manual}}
    - {given: *shaken, expect: {verdict: not-applicable}}

- id: aij2019/permanent-lateral-load
  clauses: [aij2019.permanent-lateral-load]
  provenance: secondary
  force: shall
  for: building
  when: has_piles and not (all_solved and any(c.level == "permanent" and c.case_is_solved for c in cases))
  ask:
    ja: 偏土圧などの常時の水平力は、作用しないか、レベル1と同じ方法で解析していますか。
    en: Is any permanent lateral load, such as one-sided earth pressure, either absent or analysed as level 1 load is?
  examples:
    - {given: *shaken, expect: {verdict: manual}}
    - {given: {<<: *shaken, level: permanent}, expect: {verdict: not-applicable}}

- define: aij2019/passive-displacement
  clauses: [aij2019.passive-displacement]
  provenance: secondary
  note: {ja: 根入れ深さは、最も深い杭頭の深さとする。, en: The embedment is the depth of the deepest pile head.}
  for: building
  steps:
    Df: max(max(each.head_depth for each in placements), 0[m])
  value: {formula: "5[%] * Df", unit: mm}
  examples:
    - {given: {head_depth: 3 m}, expect: {value: 150 mm}}

- id: aij2019/embedment-earth-pressure
  clauses: [aij2019.embedment-earth-pressure]
  provenance: secondary
  note: {ja: 本ツールの解析には土圧合力ばねがないため、常に人が判断する。, en: "The analysis here has no side spring on the embedment, so a person always judges."}
  force: should
  for: building
  when: has_piles and (not known(passive_displacement) or passive_displacement > 0[mm])
  ask:
    ja: 杭頭水平力には、根入れ部の土圧合力（根入れ深さの5%の相対変位で受働土圧）による増減を見込んでいますか。
    en: Do the head shears allow for the earth pressure on the embedment, which turns passive at a relative displacement of 5% of its depth?
  examples:
    - {given: {head_depth: 3 m}, expect: {verdict: manual}}
    - {given: {head_depth: 0 m}, expect: {verdict: not-applicable}}
