- id: aijrc2018/eccentric-single-pile
  clauses: [aijrc2018.eccentric-single-pile-strut-tie]
  provenance: secondary
  force: info
  for: building
  member: cap
  about: [cap_type, support, pile]
  when: >
    has_piles and any(count(each.piles) == 1 and any(hypot(p.x - each.x, p.y - each.y) > 1[mm] for p in each.piles)
    for each in supports)
  ask:
    ja: 偏心する1本打ち杭の基礎スラブは、ストラット・タイモデルなどで力の流れを確認しましたか。
    en: Has the flow of force in each slab on one eccentric pile been checked, as by a strut-and-tie model?
  examples:
    - {project: &offset {supports: [{id: S, cap: F, x: 0 m, y: 0 m}], piles: [{id: X, type: P, boring: B, support: S, x: 0.3 m, y: 0 m}]}, expect: {verdict: manual}}
    - {project: &centred {supports: [{id: S, cap: F, x: 0 m, y: 0 m}], piles: [{id: X, type: P, boring: B, support: S, x: 0 m, y: 0 m}]}, expect: {verdict: not-applicable}}
    - {project: {<<: *offset, piles: [{id: X, type: P, boring: B, support: S, x: 1.05 mm, y: 0 m}]}, expect: {verdict: manual}}
