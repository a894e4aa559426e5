# A cap on one cast-in-place pile at a beam's outer end, by the 2017 member guideline. See docs/caps.md.
- id: aij2019/outer-cap
  title: {ja: 基礎梁外端の場所打ち杭のパイルキャップ, en: A cap on a cast-in-place pile at a beam's outer end}
  cite: 建研資料 表1.2.2-15
  clauses: [aij2019.member-ultimate-limit]
  topic: cap
  provenance: secondary
  force: shall
  for: cap_case
  when: limit_state == "ultimate" and if_described(aij2017.is_outer_single_cap)
  require:
    - {check: aij2017.cap_closing.M <= aij2017.cap_closing.Mud, label: {ja: 閉じる方向, en: closing}}
    - {check: aij2017.cap_closing.M <= aij2017.cap_opening.Mud, label: {ja: 開く方向, en: opening}}
    - {check: cap_depth >= aij2017.single_cap.z_axis, label: {ja: 上面は基礎梁の材軸以上, en: the top is not below the beam's axis}}
  examples:  # as worked for aij2017/cap-opening
    - project: &outer
        cap_types:
          - {id: F, pile_type: P, length_x: 2 m, length_y: 2 m, cover: 70 mm, grade: SD345, beam_soffit: 400 mm, beam_bar_projection: 1400 mm,
             column: {length_x: 1 m, length_y: 1 m, face_bars: 6-D29, grade: SD390, bar_inset: 100 mm}, piles: [{x: 0 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m}, {id: T, x: 7 m, y: 0 m}]
        piles: []
        beams: [{id: G, supports: [S, T], width: 700 mm, depth: 2 m, effective_depth: 1900 mm, top_bars: 6-D29, bottom_bars: 6-D29, bar_layers: 1, main_grade: SD390}]
      given: &outer_cap
        {level: level2, performance.grade: A, method: reverse, diameter: 1.5 m, main_bars: 24-D29, main_grade: SD390, bar_circle: 1200 mm,
         joint.embedment: 100 mm, joint.anchorage: 1600 mm, cap_concrete: Fc24, cap_depth: 2 m, axial: 3000 kN, moment: 1000 kN*m,
         shear: 400 kN}
      member: S
      expect: {verdict: pass}
    - {project: *outer, given: {<<: *outer_cap, moment: 2900 kN*m}, member: S, expect: {limit: 3362.9 kN*m, verdict: fail}}
    - {project: *outer, given: {<<: *outer_cap, moment: 100 kN*m, cap_depth: 1350 mm}, member: S, expect: {limit: 1400 mm, verdict: fail}}  # 400 + 2000 / 2

- id: aij2019/outer-cap-anchorage
  title: {ja: 外端のパイルキャップで算入する鉄筋の定着, en: Anchorage of the bars counted in an outer cap}
  cite: 建研資料 表1.2.2-15、RC基礎構造部材の耐震設計指針（案）5.6.1項
  clauses: [aij2019.member-ultimate-limit]
  topic: cap
  provenance: secondary
  force: shall
  for: building_level
  member: cap
  about: [cap_type, beam, pile_type]
  when: >
    limit_state == "ultimate"
    and any(c.aij2017.is_outer_single_cap for c in caps if given(c.cap_concrete.Fc) and not (given(c.beam_bar_leg) and given(c.column_anchorage)))
  ask:
    ja: >
      場所打ち杭の外端のパイルキャップで、基礎梁主筋・柱主筋・はかまトップ筋は危険断面の先に十分定着されていますか
      （計算で確認するには beam_bar_leg と column.anchorage を指定）。
    en: >
      At outer caps on cast-in-place piles, are the beam's bars, the column's bars and the cap's top bars fully anchored past the critical
      sections? To have it computed, give beam_bar_leg and column.anchorage.
  examples:
    - project: &described
        <<: *outer
        performance: {grade: A}
        cap_types: [{id: F, pile_type: P, concrete: Fc24, piles: [{x: 0 m, y: 0 m}]}]
      given: {level: level2, method: reverse}
      at: level2
      expect: {verdict: manual}
    - {project: *described, given: {level: level2, method: preboring}, at: level2, expect: {verdict: not-applicable}}
    - {project: *described, given: {level: level2, method: reverse, beam_bar_leg: 1 m}, at: level2, expect: {verdict: manual}}
    - {project: *described, given: {level: level2, method: reverse, beam_bar_leg: 1 m, column_anchorage: 1 m}, at: level2, expect: {verdict: not-applicable}}

- id: aij2019/outer-cap-bar-anchorage
  title: {ja: 外端のパイルキャップで算入する鉄筋の定着長さ, en: Anchored lengths of the bars counted in an outer cap}
  cite: &outer_cite 建研資料 表1.2.2-15、RC基礎構造部材の耐震設計指針（案）5.6.1項
  clauses: [aij2019.member-ultimate-limit]
  topic: cap
  provenance: unverified
  force: shall
  for: cap_level
  when: limit_state == "ultimate" and given(beam_bar_leg) and given(column_anchorage) and aij2017.is_outer_single_cap
  require:
    - {check: aij2017.cap_beam_bar_anchorage.top >= aij2017.cap_beam_bar_anchorage.top_needed, label: {ja: 基礎梁の上端筋, en: the beam's top bars}}
    - {check: aij2017.cap_beam_bar_anchorage.bottom >= aij2017.cap_beam_bar_anchorage.bottom_needed, label: {ja: 基礎梁の下端筋, en: the beam's bottom bars}}
    - {when: given(bent_up_bars.count), check: beam_bar_leg >= aij2017.cap_beam_bar_anchorage.leg_needed, label: {ja: 曲上げ筋, en: bent-up bars}}
    - {check: aij2017.cap_column_bar_anchorage.provided >= aij2017.cap_column_bar_anchorage.needed, label: {ja: 柱主筋, en: the column's bars}}
    - when: given(column_deep_bars.count)
      check: area_of(column_deep_bars.count, column_deep_bars.size) <= aij2017.cap_column_bar_anchorage.deep
      label: {ja: 第2危険断面の先に定着される柱主筋, en: column bars anchored past the second critical section}
    - when: given(cap_top_x.count) and given(cap_top_y.count)
      check: aij2017.cap_column_bar_anchorage.top >= aij2017.cap_column_bar_anchorage.top_needed
      label: {ja: はかまトップ筋, en: top bars}
  examples:  # as worked for aij2017/cap-beam-bar-anchorage and aij2017/cap-column-bar-anchorage
    - project: &graded {<<: *outer, performance: {grade: A}}
      given: &anchored
        {<<: &legs {level: level2, method: reverse, diameter: 1.5 m, main_bars: 24-D29, bar_circle: 1200 mm, joint.embedment: 100 mm,
         joint.anchorage: 1600 mm, cap_concrete: Fc24, cap_depth: 2 m, beam_bar_leg: 1500 mm}, column_anchorage: 2 m, bent_up_bars: 2-D29,
         column_deep_bars: 6-D29, cap_top_x: 10-D16, cap_top_y: 10-D16, cap_bend_down: 30 mm}
      expect: {ratio: 1, verdict: pass}
    - {project: *graded, given: {<<: *anchored, beam_bar_leg: 1440 mm}, expect: {demand: 933.3 mm, verdict: fail}}
    - {project: *graded, given: {<<: *anchored, column_deep_bars: 7-D29}, expect: {limit: 3854.4 mm2, verdict: fail}}
    - {project: *graded, given: {<<: *legs, column_anchorage: 1 m}, expect: {demand: 893.3 mm, verdict: fail}}

- id: aij2019/outer-cap-eccentricity
  title: {ja: 外端のパイルキャップの偏心, en: Eccentricity at an outer cap}
  cite: *outer_cite
  clauses: [aij2019.member-ultimate-limit]
  topic: cap
  provenance: secondary
  force: shall
  for: building_level
  member: cap
  about: [cap_type, beam, pile_type, support, pile]
  when: limit_state == "ultimate" and any(c.aij2017.is_outer_single_cap for c in caps if given(c.cap_concrete.Fc))
  ask:
    ja: 場所打ち杭の外端のパイルキャップで、杭・キャップ・基礎梁に極端な偏心はありませんか。
    en: At outer caps on cast-in-place piles, are pile, cap and beam free of extreme eccentricity?
  examples:
    - {project: *described, given: {level: level2, method: reverse}, at: level2, expect: {verdict: manual}}
    - {project: *described, given: {level: level2, method: preboring}, at: level2, expect: {verdict: not-applicable}}
