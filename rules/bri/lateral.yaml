- id: bri/lateral-model
  clauses: [bri.group-frame-analysis]
  provenance: primary
  note:
    ja: 本ツールは層せん断力を分担させた後に地盤変位を1本ずつ与えるため、杭頭変位がそろう場合に限って群杭フレームモデルと同等とする。
    en: The analysis here shares the storey shear first and then moves the ground pile by pile, so it counts as a frame only where the heads still move alike.
  force: shall
  for: building_case
  when: has_piles and level == "level2" and is_seismic_case
  require:
    - {check: 'analysis.model_category in ("integrated", "pile_group") and not rests_on_chang', label: {ja: 群杭フレームモデルによる, en: the model is a frame of all the piles}}
    - {when: all_solved, check: all(p.ground_moves for p in piles), label: {ja: 地盤変位を作用させる, en: ground displacement acts}}
    - check: heads_move_together if all_solved else false
      otherwise: manual
      label:
        ja: 杭応力は、群杭フレームモデルに慣性力と地盤変位を与えた結果といえるか
        en: are the pile forces those of a frame under both inertia and ground displacement?
  examples:
    - {given: &submitted {level: level2, shear: 100 kN, moment: 250 kN*m, analysis.model_category: pile_group}, expect: {verdict: manual}}
    - {given: {<<: *submitted, analysis.model_category: single_pile}, expect: {verdict: fail}}
    - given: &solved
        {level: level2, liquefiable: false, diameter: 1 m, head_depth: 0 m, tip_depth: 30 m, EI: 1e6 kN*m2, head_fixity: 1, kh: 6400 kN/m3,
         shear: 100 kN, analysis.model_category: pile_group, ground_displacement.depths: [0 m, 20 m], ground_displacement.values: [40 mm, 0 mm]}
      expect: {verdict: pass}
    - {given: {<<: *solved, analysis.ground_displacement: false}, expect: {verdict: fail}}
    - {given: {level: level1}, expect: {verdict: not-applicable}}
    - {given: {<<: *solved, analysis.lateral: chang, heads_move_together: true}, expect: {verdict: fail}}
