- parameter: consistency/least-recomputed-share
  title: {ja: 入力された応力が満たすべき、再計算値に対する割合, en: Share of the recomputed force that a submitted one must reach}
  cite: &own {ja: 本ツールの取り決め, en: Our convention}
  provenance: primary
  value: 0.9
  adjust: higher

- id: consistency/recomputed-forces
  title: {ja: 入力された杭の応力と再計算値, en: Submitted pile forces against the recomputed ones}
  cite: *own
  topic: lateral
  provenance: primary
  note: {ja: 杭全長での最大値どうしを比べる。, en: The greatest values along the pile are compared.}
  force: should
  for: pile_case
  when: analysis.recompute and has_moments and is_solved and not at_rest
  steps:
    M_submitted: moment_in(0[m], pile_length)
    M_recomputed: {formula: "solved_moment(0[m], pile_length)", unit: kN*m}
    Q_submitted: shear_in(0[m], pile_length)
    Q_recomputed: {formula: "solved_shear(0[m], pile_length)", unit: kN}
  require:
    - M_submitted >= least_recomputed_share * M_recomputed
    - {when: Q_recomputed > 1.01 * Q_submitted, check: Q_submitted >= least_recomputed_share * Q_recomputed}
  examples:  # Chang, with β = 0.2 /m: 100 / 0.4
    - given: &long
        {level: level1, liquefiable: false, diameter: 1 m, head_depth: 0 m, tip_depth: 30 m, EI: 1e6 kN*m2, head_fixity: 1,
         kh: 6400 kN/m3, Q: 100 kN, M: 230 kN*m, analysis.recompute: true}
      expect: {M_recomputed: 250 kN*m, verdict: pass}
      tolerance: 0.005
    - {given: {<<: *long, M: 220 kN*m}, expect: {demand: 220 kN*m, verdict: advisory}}
    - {given: {<<: *long, analysis.lateral: chang, tip_depth: 14 m}, expect: {verdict: out-of-scope}}
    - given: &by_depth
        {level: level1, liquefiable: false, diameter: 1 m, head_depth: 0 m, tip_depth: 30 m, EI: 1e6 kN*m2, head_fixity: 1, kh: 6400 kN/m3,
         analysis.recompute: true, profile.depth: [0 m, 2 m, 30 m], profile.shear: [100 kN, 50 kN, 0 kN], profile.moment: [250 kN*m, 90 kN*m, 0 kN*m]}
      expect: {M_submitted: 250 kN*m, Q_submitted: 100 kN, Q_recomputed: 100 kN, verdict: pass}
    - {given: {<<: *by_depth, M_recomputed: 250 kN*m, Q_recomputed: 110 kN}, expect: {ratio: 0.99, verdict: pass}}
    - {given: {<<: *by_depth, M_recomputed: 250 kN*m, Q_recomputed: 112 kN}, expect: {limit: 100.8 kN, verdict: advisory}}

- id: consistency/recomputed-rotation
  title: {ja: 入力された塑性回転角と再計算値, en: A submitted plastic rotation against the recomputed one}
  cite: *own
  topic: lateral
  provenance: primary
  note: {ja: 回転角の検定は入力値を用いるため、過小な入力値は不適合とする。, en: "The rotation checks read the submitted value, so one that is too low fails here."}
  force: shall
  for: pile_case
  when: given(plastic_rotation) and is_solved and bends_nonlinearly
  require: abs(plastic_rotation) >= least_recomputed_share * solved_rotation
  examples:  # By hand, the head yields at 2β × 0.95 × Mu = 2 × 0.27055 × 0.95 × 612.5 = 314.9 kN.
    - given: &pipe
        {level: level2, load_kind: wind, product: SP 600x12, pipe_grade: SKK400, diameter: 600 mm, head_depth: 0 m, tip_depth: 30 m,
         head_fixity: 1, kh: 6400 kN/m3, N: 0 kN, Q: 300 kN, plastic_rotation: 0 rad}
      expect: {verdict: pass}
    - {given: {<<: *pipe, Q: 325 kN}, expect: {verdict: fail}}
    - {given: {<<: *pipe, Q: 500 kN}, expect: {verdict: out-of-scope}}

- id: consistency/lateral-equilibrium
  title: {ja: 解が得られない杭が到達した杭頭せん断力, en: Head shear reached by a pile that has no answer}
  cite: *own
  topic: lateral
  provenance: primary
  note: {ja: 杭頭せん断力と地盤変位を比例させて増やす。, en: The head shear and the ground displacement rise in proportion.}
  force: shall
  for: pile_case
  when: is_solved and known(load_reached) and load_reached < 1
  steps:
    Q_reached: load_reached * lateral_load.Q
  scope:
    - check: load_reached >= 1
      reason: {ja: 表示の杭頭せん断力を超えると釣合いが得られない, en: there is no equilibrium beyond the head shear shown}
  require: Q_reached >= lateral_load.Q
  examples:  # a short fixed pile drags the clay with it: by hand, (100 + 450) / 2 × 2.5 + 450 × 0.5
    - given: &dragged
        <<: &clay {level: level1, soil: clay, qu: 100 kN/m2, E0: 5000 kN/m2, diameter: 1 m, head_depth: 0 m, tip_depth: 3 m, EI: 1e6 kN*m2, head_fixity: 1}
        Q: 2000 kN
      expect: {demand: 912.5 kN, verdict: out-of-scope}
      tolerance: 0.005
    - {given: {<<: *dragged, load_reached: 1}, expect: {verdict: not-applicable}}

- id: consistency/shear-reached
  title: {ja: 杭頭せん断力と、釣合いが得られた値, en: Head shear against the one that the pile reached}
  cite: *own
  topic: lateral
  provenance: primary
  note: {ja: 到達荷重を報告に示す。この杭の各検定は適用範囲外となる。, en: It puts the load reached in the report. The pile's own checks are out of scope.}
  force: should
  for: pile_case
  when: is_solved and known(load_reached) and load_reached < 1
  require:
    - {when: "lateral_load.Q > 0[kN]", check: lateral_load.Q <= load_reached * lateral_load.Q}
    - {when: "lateral_load.Q == 0[kN]", check: 1 <= load_reached, label: {ja: 地盤変位のうち到達した割合, en: share of the ground displacement reached}}
  examples:
    - {given: *dragged, expect: {demand: 2000 kN, limit: 912.5 kN, verdict: advisory}, tolerance: 0.005}
    - {given: {<<: *dragged, Q: 50 kN}, expect: {verdict: not-applicable}}
    - {given: {<<: *dragged, level: level2, Q: 0 kN, analysis.lateral: chang, tip_depth: 30 m, load_reached: 0.5}, expect: {demand: 1, limit: 0.5, verdict: advisory}}

- id: consistency/storey-shear-reached
  title: {ja: 層せん断力と、杭が分担できた値, en: Storey shear against the one that the piles could share}
  cite: *own
  topic: lateral
  provenance: primary
  note:
    ja: 地盤が支えきれなくなるか、杭頭変位が上限に達する値。杭体はそれ以前に破壊することがあり、保有水平耐力ではない。
    en: It is where the ground gives way or a head moves too far. A section may fail sooner, so it is no capacity.
  force: should
  for: building_case
  when: count(piles) > 0 and foundation_shear.is_given and known(storey_reach) and storey_reach < foundation_shear.Q
  require: foundation_shear.Q <= storey_reach
  examples:
    - given: &blown {<<: *clay, load_kind: wind, load_direction: x, base_shear: 2000 kN, building.mass_centre.y: 0 m, x: 0 m, y: 0 m}
      expect: {limit: 912.5 kN, verdict: advisory}
      tolerance: 0.01
    - {given: {<<: *blown, base_shear: 50 kN}, expect: {verdict: not-applicable}}
    - {given: {<<: *blown, load_direction: y, building.mass_centre.x: 0 m}, expect: {limit: 912.5 kN, verdict: advisory}, tolerance: 0.01}
