- id: consistency/load-test-represents
  title: {ja: 載荷試験の代表性, en: Whether a load test speaks for these piles}
  cite: {ja: 本ツールの取り決め, en: Our own convention}
  topic: [bearing, uplift]
  provenance: primary
  force: shall
  for: placement
  when: (load_tested or given(load_test.friction) or given(load_test.uplift)) and count(pile_type.placements) >= 2
  ask:
    ja: 試験杭の地盤と根入れは、このボーリング位置・先端深さの杭を代表していますか。
    en: Do the ground and the embedment of the tested pile represent the piles at this boring and tip depth?
  examples:
    - {given: {load_test.plunging: 5000 kN}, expect: {verdict: not-applicable}}
    - project: {piles: [{id: X, type: P, boring: B}, {id: Y, type: P, boring: B, tip_depth: 9 m}]}
      given: {load_test.plunging: 5000 kN}
      expect: {verdict: manual}
