- define: consistency/permanent-reaction
  title: {ja: 常時の支点反力, en: Reaction under permanent load}
  cite: &own {ja: 本ツールの取り決め, en: Our convention}
  provenance: primary
  for: support
  value: mean(c.reaction_N for c in cases if c.level == "permanent")

- id: consistency/shear-sense
  title: {ja: 水平力の向きと支点反力の転倒モーメント, en: Sense of the shear against the overturning in the reactions}
  cite: *own
  topic: [bearing, uplift]
  provenance: primary
  note:
    ja: 水平力の符号が逆だと、曲げ戻しの軸力が変動軸力を打ち消してしまう。M は常時からの変動軸力が水平力の向きにつくるモーメント。
    en: With the wrong sign, returned moments would relieve the piles that they load. M is the moment, along the shear, of the change from permanent load.
  force: shall
  for: building_case
  when: >
    level != "permanent" and count(caps) >= 2 and not reactions.includes_moment_return and all(c.has_reactions for c in caps)
    and any(c.level == "permanent" for c in cases) and foundation_shear.is_given and foundation_shear.acts
  steps:
    x0: sum(c.permanent_reaction * c.x for c in caps) / sum(c.permanent_reaction for c in caps)
    y0: sum(c.permanent_reaction * c.y for c in caps) / sum(c.permanent_reaction for c in caps)
    M:
      formula: sum(c.reaction_N * ((c.x - x0) * foundation_shear.ux + (c.y - y0) * foundation_shear.uy) for c in caps)
      unit: kN*m
    same_sense:
      formula: M >= -1[kN*m]
      label: {ja: 転倒の向きが水平力と逆でない（丸め誤差は許容）, en: "The overturning does not oppose the shear, rounding aside"}
  require:
    - check: same_sense
      otherwise: manual
      label:
        ja: direction と Qx・Qy の符号が、支点反力の転倒の向きに対して正しい
        en: "the signs of direction, Qx and Qy are right for the way that the reactions overturn"
  examples:  # by hand: about x0 = 3 m, (1200 - 800) × 3
    - project: &bay
        supports: [{id: S, x: 0 m, y: 0 m}, {id: T, x: 6 m, y: 0 m}]
        piles: [{id: X, type: P, support: S}, {id: Y, type: P, support: T}]
        load_cases: [&L {id: L, level: permanent}, &E {id: E, level: level1, base_shear: 400 kN, direction: +x}]
        reactions:
          rows: [{support: S, case: L, N: 1000 kN}, {support: T, case: L, N: 1000 kN}, {support: S, case: E, N: 800 kN}, {support: T, case: E, N: 1200 kN}]
      case: E
      expect: {M: 1200 kN*m, verdict: pass}
    - {project: {<<: *bay, load_cases: [*L, {<<: *E, direction: -x}]}, case: E, expect: {M: -1200 kN*m, verdict: manual}}
    - {project: *bay, case: L, expect: {verdict: not-applicable}}
    - project: {<<: *bay, load_cases: [*E], reactions: {rows: [{support: S, case: E, N: 800 kN}, {support: T, case: E, N: 1200 kN}]}}
      expect: {verdict: not-applicable}
    - {project: *bay, case: E, given: {M: -1.05 kN*m}, expect: {verdict: manual}}
