# The source has no moment-rotation law. The maker's stiffness is a spring at the head, in series with the beams.
- define: pcring/fixity-typed
  title: {ja: 杭頭固定度が入力されている, en: The project gives the head fixity}
  cite: &own {ja: 本ツールの取り決め（原文に回転性状の式はない）, en: "Our convention, since the source has no formula for rotation"}
  provenance: primary
  for: pile_type
  value: given(stated(head_fixity))

- define: pcring/spring-typed
  title: {ja: 杭頭の回転ばねが入力されている, en: The project gives the head's rotational spring}
  cite: *own
  provenance: primary
  for: placement
  value: given(stated(rotation_spring))

- define: pcring/head-spring
  title: {ja: PCリングと基礎梁を直列にした回転ばね, en: Rotational spring of ring and beams in series}
  cite: *own
  provenance: primary
  for: placement
  supplies: rotation_spring
  when: given(pc_ring.rotational_stiffness) and not fixity_typed
  steps:
    K: pc_ring.rotational_stiffness
  value: {formula: "1 / (1 / K + 1 / jsca2000.beam_rotational_spring) if jsca2000.has_restraint else K", unit: kN*m}
  assumption:
    ja: PCリングは全荷重レベルで同じ線形の回転ばねとした。restraint の指定がなければパイルキャップは回転しない。
    en: A PC ring is one linear rotational spring at every load level. Without restraint, its cap does not turn.
  examples:  # by hand: 1 / (1 / 2e5 + 1 / 6e5)
    - {given: {pc_ring.rotational_stiffness: 2e5 kN*m}, expect: {value: 2e5 kN*m}}
    - {given: {pc_ring.rotational_stiffness: 2e5 kN*m, restraint.beams: 1, beam_rotational_spring: 6e5 kN*m}, expect: {value: 1.5e5 kN*m}}
    - {given: {pc_ring.rotational_stiffness: 2e5 kN*m, head_fixity: 0.8}, expect: {value: unknown}}

- define: pcring/head-fixity
  name: held_by_spring
  title: {ja: PCリングの回転ばねに剛結した杭頭, en: A head that is fixed to the ring's spring}
  cite: *own
  provenance: primary
  note: {ja: 固定度の低下は回転ばねが表すので、ばねに対する固定度は 1 とする。, en: "The spring holds all of the joint's flexibility, so the fixity to it is 1."}
  for: pile_type
  supplies: head_fixity
  when: given(pc_ring.rotational_stiffness)
  scope:
    - check: analysis.lateral == "layered"
      reason: {ja: Chang の方法には head_fixity が必要（pcring/equivalent-fixity を参照）, en: Chang's method needs a head_fixity (see pcring/equivalent-fixity)}
    - check: not any(each.spring_typed for each in placements)
      reason: {ja: rotation_spring と PCリングの回転剛性は併用できない。基礎梁は restraint で与える, en: "rotation_spring would hide the ring's stiffness: give the beams as restraint"}
  value: 1
  examples:
    - {given: {pc_ring.rotational_stiffness: 2e5 kN*m}, expect: {value: 1}}
    - {given: {pc_ring.rotational_stiffness: 2e5 kN*m, analysis.lateral: chang}, expect: {value: unknown}}
    - {project: {pile_types: [{id: P, rotation_spring: 1e6 kN*m}]}, given: {pc_ring.rotational_stiffness: 2e5 kN*m}, expect: {value: unknown}}

- define: pcring/equivalent-fixity
  title: {ja: 回転剛性に相当する杭頭固定度 αr, en: Head fixity αr that the ring's stiffness amounts to}
  cite: {ja: 一様地盤中の長い杭の弾性解（Chang）, en: Chang's elastic long pile in uniform ground}
  provenance: secondary
  for: pile_case
  steps:
    K: pc_ring.rotational_stiffness
    EI: head_EI
    beta: chang_ground.beta0
  value: K / (K + EI * beta)
  examples:  # by hand: 6e5 / (6e5 + 1e6 × 0.2)
    - {given: {K: 6e5 kN*m, EI: 1e6 kN*m2, beta: 0.2 1/m}, expect: {value: 0.75}}

- define: pcring/semi-rigid-heads
  title: {ja: PCリングの杭頭は半剛接合である, en: A head with a PC ring is semi-rigid}
  cite: 1章
  provenance: primary
  for: building
  supplies: building.semi_rigid_heads
  unsafe: "false"
  when: any(t.has_ring for t in pile_types) if count(pile_types) > 0 else false
  value: true
  examples:
    - {given: {pc_ring.height: 150 mm}, expect: {value: true}}

- define: pcring/semi-rigid-joint
  title: {ja: この杭の杭頭はPCリングによる半剛接合である, en: This pile's head is semi-rigid by its PC ring}
  cite: 1章
  provenance: primary
  for: pile_type
  supplies: joint_is_semi_rigid
  when: has_ring
  value: true
  examples:
    - {given: {pc_ring.height: 150 mm}, expect: {value: true}}

- id: pcring/joint-rotation
  title: {ja: PCリング接合部の回転性状, en: Rotational behaviour of the ring joint}
  cite: *own
  topic: joint
  provenance: primary
  force: shall
  for: pile_type
  member: joint
  when: has_ring
  ask:
    ja: 解析に用いた回転剛性または固定度は、各荷重レベルの軸力と回転角に見合う値で、接合部はその曲げモーメントと回転角に耐えることを、工法の資料で確認しましたか。
    en: Do the maker's data show that the stiffness or fixity in the analysis suits the axial force and rotation at each load level, and that the joint takes that moment and rotation?
  examples:
    - {given: {pc_ring.height: 150 mm}, expect: {verdict: manual}}
    - {given: {diameter: 1 m}, expect: {verdict: not-applicable}}
