# The head joint at each limit state. Forces and strengths are in the core pack; see docs/caps.md.
- formula: jsca2000/joint-limit
  title: {ja: 限界状態に応じた杭頭接合部の強度, en: The joint's strength for the limit state}
  cite: 5.7(1)
  provenance: primary
  note:
    ja: 本章に算定式はないため、使用限界・損傷限界は長期・短期の許容耐力、安全限界は終局強度とする。
    en: The chapter has no formulas, so the three limits take the long-term and short-term allowable strengths and the ultimate strength.
  of: [long, short, ultimate]
  value: long if limit_state == "serviceability" else short if limit_state == "damage" else ultimate

- id: jsca2000/head-joint-axial
  title: {ja: 杭頭接合部の押込みと引抜き, en: "Push and pull on the head joint"}
  cite: 5.7
  clauses: [jsca2000.joint-strength]
  topic: joint
  provenance: primary
  force: shall
  for: pile_case
  member: joint
  when: cap_is_described
  steps:
    Na: joint_limit(joint_push.long, joint_push.short, joint_push.ultimate) if axial >= 0[kN] else joint_limit(joint_pull.long, joint_pull.short, joint_pull.ultimate)
  require: abs(axial) <= Na
  examples:  # by hand: √(502655 × 144199) × fc, with fc = 8, 16 or 24; 6080 × 345
    - project: &two
        pile_types: [{id: P, segments: [{}], joint: {bars: 12-D25, grade: SD345, bar_circle: 630 mm}}]
        cap_types:
          - {id: F, pile_type: P, length_x: 2.8 m, length_y: 1.4 m, depth: 1.3 m, concrete: Fc24, grade: SD345, bars_x: 12-D25, cover: 70 mm,
             beam_soffit: 300 mm, column: {length_x: 700 mm, length_y: 700 mm}, piles: [{x: -0.75 m, y: 0 m}, {x: 0.75 m, y: 0 m}]}
        supports: [{id: S, cap: F, x: 0 m, y: 0 m, backfill_depth: 0 m}]
        piles: []
      given: &head_joint_axial
        {level: permanent, method: preboring, product: SC 600x9, joint.type: welded, joint.embedment: 100 mm, axial: 1000 kN, moment: 200 kN*m,
         shear: 100 kN}
      expect: {Na: 2153.8 kN, verdict: pass}
    - {project: *two, given: {<<: *head_joint_axial, level: level1}, expect: {Na: 4307.6 kN, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2}, expect: {Na: 6461.4 kN, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2, axial: 6500 kN}, expect: {verdict: fail}}
    - {project: *two, given: {<<: *head_joint_axial, level: level1, axial: -2100 kN}, expect: {Na: 2097.7 kN, verdict: fail}}
    - {project: *two, given: {<<: *head_joint_axial, joint.type: embedded, axial: -10 kN}, expect: {verdict: out-of-scope}}

- id: jsca2000/head-joint-bending
  title: {ja: 杭頭接合部の曲げ, en: "Bending of the head joint"}
  cite: 5.7
  clauses: [jsca2000.joint-strength, jsca2000.joint-anchor-section]
  topic: joint
  provenance: primary
  force: shall
  for: pile_case
  member: joint
  when: cap_is_described
  steps:
    Ma: joint_limit(joint_moment.long, joint_moment.short, joint_moment.ultimate)
  require: head_forces.M <= Ma
  examples:  # by a separate strip integration; embedded, 16 × 600 × 600² / 6 - 2 × 100e3 × 600 / 3
    - {project: *two, given: *head_joint_axial, tolerance: 0.005, expect: {Ma: 292.3 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level1}, tolerance: 0.005, expect: {Ma: 559.4 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2}, tolerance: 0.005, expect: {Ma: 867.9 kN*m, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2, moment: 880 kN*m}, tolerance: 0.005, expect: {verdict: fail}}
    - {project: *two, given: {<<: *head_joint_axial, level: level1, joint.type: embedded, joint.embedment: 600 mm}, expect: {Ma: 536 kN*m}}

- id: jsca2000/head-joint-shear
  title: {ja: 杭頭接合部のせん断, en: "Shear in the head joint"}
  cite: 5.7
  clauses: [jsca2000.joint-strength]
  topic: joint
  provenance: primary
  force: shall
  for: pile_case
  member: joint
  when: cap_is_described
  steps:
    Qa: joint_limit(joint_shear.long, joint_shear.short, joint_shear.ultimate)
  require: head_forces.Q <= Qa
  examples:  # by hand: 0.6 × (500 + 432.7), halved in the long term; cast in place, 1.5 × 3/4 × 0.73 × 785398
    - {project: *two, given: *head_joint_axial, expect: {Qa: 279.8 kN, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level1}, expect: {Qa: 559.6 kN, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2}, expect: {Qa: 559.6 kN, verdict: pass}}
    - {project: *two, given: {<<: *head_joint_axial, level: level2, shear: 570 kN}, expect: {verdict: fail}}
    - {project: *two, given: {level: level1, method: reverse, diameter: 1 m, joint.embedment: 100 mm}, expect: {Qa: 645 kN}}

- id: jsca2000/head-joint-anchorage
  title: {ja: 定着筋の定着長さ, en: "Anchorage of the head's bars"}
  cite: 5.7
  clauses: [jsca2000.joint-strength]
  topic: joint
  provenance: primary
  force: shall
  for: pile
  member: joint
  when: if_described(joint.type != "embedded")
  require: joint_bond.provided >= joint_bond.ultimate
  examples:  # by hand: 0.86 × 1.25 × 345 × 25 / 15
    - project: *two
      given: &head_joint_anchorage
        {level: permanent, method: preboring, product: SC 600x9, joint.type: welded, joint.embedment: 100 mm, joint.anchorage: 1000 mm}
      expect: {limit: 618.1 mm, verdict: pass}
    - {project: *two, given: {<<: *head_joint_anchorage, joint.anchorage: 580 mm}, expect: {verdict: fail}}
    - {project: *two, given: {<<: *head_joint_anchorage, joint.embedment: 800 mm}, expect: {demand: 500 mm, verdict: fail}}

- id: jsca2000/precast-joint
  clauses: [jsca2000.precast-joint-strength]
  provenance: primary
  note: {ja: 参考として示す。接合部そのものの検定は省略しない。, en: Shown for information. The joint itself is still checked.}
  force: info
  for: pile_case
  member: joint
  when: limit_state == "safety" and if_described(pile_head.phc or pile_head.prc)
  steps:
    Mu: {formula: "min(moment_at(s.ultimate_diagram, axial) for s in segments if count(s.above) == 0)", unit: kN*m}
  require: head_forces.M <= Mu
  examples:  # the pile's ultimate moment is above its JIS minimum of 441 kN*m, and below (1000 + 1408 × 1.42) kN × 0.3 m
    - project: *two
      given: &precast_joint {level: level2, method: preboring, product: PHC 600 B, axial: 1000 kN, moment: 440 kN*m, shear: 100 kN}
      expect: {verdict: pass}
    - {project: *two, given: {<<: *precast_joint, moment: 950 kN*m}, expect: {verdict: advisory}}

- {input: joint.cut, for: pile_type, type: flag, label: {ja: PHC杭の杭頭を切断する, en: The head of a PHC pile is cut off}}
- {input: joint.ductile, for: pile_type, type: flag, default: false, label: {ja: 付録6の方法でPHC杭の杭頭に塑性回転を期待する, en: A PHC head is to rotate plastically by appendix 6}}
- {input: joint.tendon_diameter, for: pile_type, unit: mm, above: 0 mm, max: 40 mm, label: {ja: 杭頭の異形PC鋼棒の径, en: Diameter of the deformed tendons at the head}}

- define: jsca2000/is-cut
  title: {ja: 杭頭を切断したPHC杭である, en: The head is of PHC and cut off}
  cite: 付録5
  provenance: primary
  for: pile_type
  value: pile_head.phc and (joint.ductile or joint.cut)

- id: jsca2000/head-embedment
  title: {ja: 杭頭の埋込み長さ, en: Embedment of the head}
  clauses: [jsca2000.sc-joint-embedment, jsca2000.cut-phc-embedment, jsca2000.embedded-head-depth]
  provenance: primary
  note:
    ja: 埋込みが杭径未満のSC杭は、接合部の破壊（定着・縦割れ・すべり）で強度が決まることを人が確認する。付録6の杭頭は別の規定による。
    en: With an SC pile embedded less than a diameter, a person must confirm the joint's own failure modes (anchorage, splitting, slip). Appendix 6 has its own limits.
  force: shall
  for: pile_type
  member: joint
  when: count(piles) > 0 and not joint.ductile and (pile_head.sc or is_cut or joint.type == "embedded" if all(p.cap_is_described for p in piles) else false)
  require:
    - {when: pile_head.sc, check: joint.embedment >= pile_head.D, otherwise: manual}
    - {when: is_cut or joint.type == "embedded", check: joint.embedment >= pile_head.D, force: should}
  examples:
    - project: *two
      given: &head_embedment {level: permanent, method: preboring, product: SC 600x9, joint.type: welded, joint.embedment: 600 mm}
      expect: {verdict: pass}
    - {project: *two, given: {<<: *head_embedment, joint.embedment: 100 mm}, expect: {verdict: manual}}
    - {project: *two, given: {<<: *head_embedment, product: PHC 600 B, joint.embedment: 100 mm, joint.cut: true}, expect: {limit: 600 mm, verdict: advisory}}
    - {project: *two, given: {<<: *head_embedment, product: PHC 600 B, joint.embedment: 100 mm, joint.cut: false}, expect: {verdict: not-applicable}}
    - {project: *two, given: {<<: *head_embedment, method: rotary, product: SP 600x12, joint.type: embedded, joint.embedment: 500 mm}, expect: {verdict: advisory}}

- id: jsca2000/head-joint-type
  title: {ja: 接合方法と杭種の組合せ, en: Kind of joint against kind of pile}
  clauses: [jsca2000.joint-type-table, jsca2000.joint-ductility]
  provenance: primary
  note: {ja: 表の記号は失われているため、空欄を適用可と読む。PRC杭はPHC杭に準じる。, en: "The table's marks are lost, so a blank is read as usable. PRC goes with PHC."}
  force: info
  for: pile_type
  member: joint
  when: given(joint.type)
  steps:
    prestressed: pile_head.phc or pile_head.prc
    suits: >
      pile_head.rc or pile_head.spc or (prestressed and joint.cut) if joint.type == "pile_bars"
      else prestressed and not joint.cut if joint.type in ("studs", "screwed")
      else pile_head.sc or pile_head.steel or pile_head.spc if joint.type in ("welded", "couplers")
      else prestressed if joint.type == "socket" else not pile_head.rc if joint.type == "infill_cage" else not (pile_head.rc or pile_head.spc)
  require:
    - suits
    - when: joint.type in ("studs", "screwed")
      check: not any(any(c.hinged for c in p.cases) for p in piles)
      label: {ja: この接合方法の塑性変形性能は小さい, en: this joint has little plastic rotation}
  examples:
    - {given: {product: SC 600x9, joint.type: welded}, expect: {verdict: pass}}
    - {given: {product: PHC 600 B, joint.type: welded}, expect: {verdict: advisory}}
    - {given: {product: PHC 600 B, joint.type: studs, joint.cut: false, hinged: true}, expect: {verdict: advisory}}
    - {given: {product: SC 600x9, joint.type: socket}, expect: {verdict: advisory}}
    - {given: &cased {method: reverse, diameter: 1 m, pipe_thickness: 12 mm, joint.type: infill_cage}, expect: {verdict: pass}}
    - {given: {<<: *cased, joint.type: embedded}, expect: {verdict: advisory}}

- id: jsca2000/ductile-head
  title: {ja: 塑性回転を期待するPHC杭の杭頭, en: A PHC head that is to rotate plastically}
  clauses: [jsca2000.ductile-head-embedment, jsca2000.ductile-head-spiral]
  provenance: primary
  note: {ja: らせん筋比の幅は、肉厚の2倍と付録4の有効幅の大きい方とする（安全側）。, en: "The spiral's ratio is taken on twice the wall or appendix 4's effective width, whichever is greater."}
  force: shall
  for: segment
  member: joint
  when: joint.ductile and count(above) == 0
  scope:
    - check: section == "phc" and prestress == 8[N/mm2]
      reason: {ja: 付着応力度はB種のPHC杭の値である, en: the bond stress is that of a class B PHC pile}
  steps:
    La: {formula: "tendon_yield * joint.tendon_diameter / (4 * 90[kgf/cm2])", unit: mm}
    b: max(2 * wall_thickness, (1.19 - 1.24 * wall_thickness / diameter) * concrete_area / diameter)
    pw_sigma_wy: {formula: spiral_force / b, unit: N/mm2}
  require:
    - diameter / 3 <= joint.embedment <= La
    - pw_sigma_wy >= 48.2[kgf/cm2]
  examples:  # by hand: 1275 × 9 / (4 × 8.826); 2 × 33.18 × 1275 / 50 / 241.3
    - given: &ductile
        {product: PHC 600 B, joint.ductile: true, joint.tendon_diameter: 9 mm, joint.embedment: 250 mm,
         spiral.diameter: 6.5 mm, spiral.pitch: 50 mm, spiral.strength: 1275 N/mm2}
      expect: {La: 325 mm, pw_sigma_wy: 7.013 N/mm2, verdict: pass}
    - {given: {<<: *ductile, joint.embedment: 330 mm}, expect: {verdict: fail}}
    - {given: {<<: *ductile, spiral.pitch: 80 mm}, expect: {verdict: fail}}
    - {given: {<<: *ductile, product: PHC 600 A}, expect: {verdict: out-of-scope}}
    - {given: {<<: *ductile, joint.embedment: 195 mm, concrete_area: 100000 mm2}, expect: {b: 180 mm, limit: 200 mm, verdict: fail}}
    - {given: {<<: *ductile, pw_sigma_wy: 48.2 kgf/cm2}, expect: {ratio: 1, verdict: pass}}
