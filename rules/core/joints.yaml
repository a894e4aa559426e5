# The head joint's strengths at the long-term, short-term and ultimate stresses. See docs/caps.md.
- input: joint.type
  for: pile_type
  label: {ja: 杭頭の接合方法, en: Kind of head joint}
  choices:
    pile_bars: {ja: 杭体主筋の定着, en: the pile's own bars anchored}
    studs: {ja: 端板へのスタッド溶接, en: bars stud-welded to the end plate}
    screwed: {ja: 端板へのねじ込み, en: bars screwed into the end plate}
    welded: {ja: 鋼管への定着筋の溶接, en: bars welded to the pipe}
    couplers: {ja: 鋼管への機械式継手の溶接, en: couplers welded to the pipe}
    socket: {ja: 鋼製ソケット, en: a steel socket}
    embedded: {ja: 埋込み, en: embedment alone}
    embedded_with_bars: {ja: 埋込みと補強筋, en: embedment with added bars}
    infill_cage: {ja: 中詰め補強筋, en: a cage in the infill}
- {input: joint.embedment, for: pile_type, unit: mm, min: 0 mm, max: 10 m, label: {ja: 杭のパイルキャップへの埋込み長さ, en: Embedment of the pile in its cap}}
- {input: joint.bars, for: pile_type, type: bars, choices_from: bar, label: {ja: 杭頭の定着筋, en: Anchor bars at the head}}
- {input: joint.grade, for: pile_type, choices_from: bar_steel, label: {ja: 定着筋の種別, en: Grade of the anchor bars}}
- {input: joint.bar_circle, for: pile_type, unit: mm, above: 0 mm, max: 20 m, label: {ja: 定着筋の配置直径, en: Diameter through the anchor bars}}
- {input: joint.anchorage, for: pile_type, unit: mm, min: 0 mm, max: 10 m, label: {ja: 杭天端からの定着筋の定着長さ, en: Length of the anchor bars above the pile's top}}
- {input: joint.confined, for: pile_type, type: flag, default: false, label: {ja: 定着筋が横補強筋で拘束されたコア内にある, en: The anchor bars lie in a core confined by hoops}}
- {input: joint.rotation_limit, for: pile_type, unit: rad, min: 0 rad, max: 0.2 rad, label: {ja: 実験等による杭頭接合部の限界回転角, en: "Limit on the joint's rotation, from tests or the like"}}
- {input: joint_rotation, for: pile_case, unit: rad, spellings: [接合部回転角], label: {ja: 杭頭接合部の回転角, en: Rotation of the head joint}}

- define: core/pile-head
  title: {ja: 最上部の区間の種類, en: What the top segment is}
  for: pile_type
  steps:
    rc: any(s.section == "rc" for s in segments if count(s.above) == 0)
    spc: any(s.section == "steel_pipe_concrete" for s in segments if count(s.above) == 0)
    phc: any(s.section == "phc" for s in segments if count(s.above) == 0)
    prc: any(s.section == "prc" for s in segments if count(s.above) == 0)
    sc: any(s.section == "sc" for s in segments if count(s.above) == 0)
    steel: any(s.section == "steel_pipe" for s in segments if count(s.above) == 0)
    D: {formula: "max(s.diameter for s in segments if count(s.above) == 0)", unit: mm}
    hollow: {formula: "max(s.bore for s in segments if count(s.above) == 0) if (phc or prc or sc) and joint.type != 'infill_cage' else 0[mm]", unit: mm}
  examples:
    - {given: {method: rotary, product: SP 600x12}, expect: {steel: true, D: 600 mm, hollow: 0 mm}}

- define: core/rc-head-joint
  title: {ja: 場所打ちRC杭は主筋を定着する, en: A cast-in-place RC pile anchors its own bars}
  for: pile_type
  supplies: joint.type
  when: cast_in_place and pile_head.rc
  value: '"pile_bars"'

- define: core/is-anchored
  title: {ja: 定着筋で曲げを伝える接合である, en: The joint passes its moment through anchor bars}
  for: pile_type
  value: joint.type not in ("embedded", "embedded_with_bars")

- define: core/anchors
  title: {ja: 定着筋, en: The anchor bars}
  for: pile_type
  steps:
    own: joint.type == "pile_bars" and not given(joint.bars.count)
    n: max(s.main_bars.count for s in segments if count(s.above) == 0) if own else joint.bars.count
    db: max(bar[s.main_bars.size].size for s in segments if count(s.above) == 0) if own else bar[joint.bars.size].size
    As: {formula: "max(s.main_bar_area for s in segments if count(s.above) == 0) if own else area_of(n, joint.bars.size)", unit: mm2}
    circle: max(s.bar_circle for s in segments if count(s.above) == 0) if own else joint.bar_circle
    ft: >
      max(long_term_bar_stress(s.main_grade, s.main_bars.size) for s in segments if count(s.above) == 0) if own
      else long_term_bar_stress(joint.grade, joint.bars.size)
    F: max(law.bar_strength(s.main_grade) for s in segments if count(s.above) == 0) if own else law.bar_strength(joint.grade)
    sigma_y: max(s.main_bar_strength for s in segments if count(s.above) == 0) if own else material_strength(joint.grade)
  examples:
    - given: {method: reverse, diameter: 1 m, main_bars: 20-D29, main_grade: SD390, hoops: D13@150, cover: 100 mm}
      expect: {As: 12848 mm2, circle: 745 mm, ft: 195 N/mm2, F: 390 N/mm2}
    - {given: {joint.type: welded, joint.bars: 8-R13, joint.grade: SR235}, expect: {ft: unknown}}
    - {given: &raised {joint.type: welded, joint.grade: SD345, analysis.steel_strength: raised}, expect: {sigma_y: 379.5 N/mm2}}
    - {given: {<<: *raised, joint.grade: SD490}, expect: {sigma_y: 490 N/mm2}}

- define: core/virtual-column
  title: {ja: 杭頭接合部の仮想RC円柱, en: The virtual RC column at the head}
  cite: {ja: 慣用の方法（杭径＋200 mm は RC基礎構造部材の耐震設計指針（案）5.4.2項）, en: "The customary method; the added 200 mm is from the AIJ member guideline, 5.4.2"}
  provenance: unverified
  note:
    ja: >
      場所打ちRC杭は杭径のままとする。ヤング係数比は15。コンクリートは、その杭符号が取り付くパイルキャップの最も低い強度とする。
      PHC杭・PRC杭の終局時は、支圧強度による接触面の断面とする。
    en: >
      A cast-in-place RC pile keeps its own diameter. The modular ratio is 15, and the concrete is the weakest of the caps on
      this pile type. At the ultimate limit a PHC or PRC pile takes the section of contact, at the bearing strength.
  for: pile_type
  steps:
    Fc: min(p.cap_concrete.Fc for p in piles)
    Dv: pile_head.D + (0[mm] if pile_head.rc else 200[mm])
    Av: {formula: pi * Dv**2 / 4, unit: mm2}
    Ac: {formula: pi * (pile_head.D**2 - pile_head.hollow**2) / 4, unit: mm2}
    phi_c: min(sqrt(Av / Ac), aij2017.joint_bearing_factor)
    Ec: steel_modulus / 15
    steel: steel_law([0, anchors.sigma_y / steel_modulus, 1], [0[N/mm2], anchors.sigma_y, anchors.sigma_y])
    elastic: anchored_section(Dv, concrete_law([0, 0.01], [0[N/mm2], 0.01 * Ec]), 0[mm], steel, anchors.circle)
    plastic: >
      anchored_section(pile_head.D, cast_concrete_law(phi_c * Fc), pile_head.hollow, steel, anchors.circle)
      if pile_head.phc or pile_head.prc else anchored_section(Dv, cast_concrete_law(Fc), 0[mm], steel, anchors.circle)
    yielding: limit_strains(plastic, bar_tension=anchors.sigma_y / steel_modulus)
    long: >
      interaction_diagram(limit_strains(elastic, concrete_compression=Fc / 3 / Ec,
      bar_compression=anchors.ft / steel_modulus, bar_tension=anchors.ft / steel_modulus))
    short: >
      interaction_diagram(limit_strains(elastic, concrete_compression=2 * Fc / 3 / Ec,
      bar_compression=anchors.F / steel_modulus, bar_tension=anchors.F / steel_modulus))
    ultimate: interaction_diagram(plastic)
    first_yield: interaction_diagram(yielding)

- formula: core/anchored-section
  title: {ja: 定着筋をもつ円形断面, en: A round section with the anchor bars}
  of: [D, law, hollow, steel, circle]
  value: round_section(D, law, hollow, bars=steel, bar_count=anchors.n, bar_total_area=anchors.As, bar_circle=circle)

- define: core/joint-fits
  title: {ja: 接合部がパイルキャップ内に納まる, en: The joint lies within its cap}
  for: pile
  scope:
    - check: in_cap.c >= (virtual_column.Dv - pile_head.D) / 2
      reason: {ja: 仮想RC円柱がパイルキャップからはみ出す, en: the virtual column is not wholly within the cap}
    - check: joint.embedment < cap_depth
      reason: {ja: 埋込み長さがパイルキャップのせい以上である, en: the pile is embedded as deep as the cap}
  value: true
  examples:
    - {given: &fitted {method: preboring, product: SC 600x9, joint.embedment: 100 mm, cap_depth: 1 m, in_cap.c: 100 mm}, expect: {value: true}}
    - {given: {<<: *fitted, in_cap.c: 95 mm}, expect: {value: unknown}}

- define: core/joint-push
  title: {ja: 杭頭の押込み耐力, en: Strength of the joint in compression}
  cite: &customary {ja: 慣用の方法, en: The customary method}
  provenance: unverified
  note:
    ja: 接触面の支圧による。割増しは仮想RC円柱との面積比の平方根で、2以下。鋼管杭は中詰めコンクリートで全断面が接するものとする。
    en: Bearing on the contact area, raised by the root of its ratio to the virtual column's, at most 2. A steel pipe bears on its whole circle, through infill.
  for: pile
  when: joint_fits
  steps:
    ultimate: {formula: virtual_column.phi_c * virtual_column.Ac * cap_stress.Fc, unit: kN}
    long: ultimate / 3
    short: 2 * ultimate / 3
  examples:
    # The root of the ratio of areas is 2.24, which is held to 2.
    - {given: {<<: *fitted, cap_concrete: Fc24, virtual_column.Ac: 100000 mm2}, expect: {ultimate: 4800 kN}}

- define: core/joint-pull
  title: {ja: 杭頭の引抜き耐力, en: Strength of the joint in tension}
  for: pile_type
  scope:
    - check: joint.type != "embedded"
      reason: {ja: 定着筋のない埋込み接合の引抜き耐力は算定できない, en: there is no formula for pulling out a head that has no anchor bars}
  steps:
    long: {formula: anchors.As * anchors.ft, unit: kN}
    short: {formula: anchors.As * anchors.F, unit: kN}
    ultimate: {formula: anchors.As * anchors.sigma_y, unit: kN}

- define: core/joint-bond
  title: {ja: 定着筋の必要定着長さ, en: Anchorage that the bars need}
  cite: *customary
  provenance: unverified
  note:
    ja: 鉄筋の許容応力度を許容付着応力度で伝える長さ。パイルキャップの上端を超える部分は算入しない。
    en: The length over which allowable bond develops the bar's allowable stress. What stands above the cap is not counted.
  for: pile
  steps:
    provided: {formula: "min(joint.anchorage, cap_depth - joint.embedment)", unit: mm}
    allowable: bond_length(anchors.ft, anchors.F, anchors.db, cap_stress.fa)
    ultimate: max(allowable, aij2017.anchor_bond_length)

- formula: core/joint-moment-at
  title: {ja: 仮想RC円柱または埋込み部の支圧による曲げ耐力, en: "Moment that the virtual column, or bearing on the embedded part, can take"}
  cite: RC基礎構造部材の耐震設計指針（案）5.6.2項
  provenance: secondary
  note: {ja: 埋込みの式は Mu = fc·D·h²·L/(6L + 4h) を M について解いたもの。, en: "For embedment it is Mu = fc·D·h²·L/(6L + 4h), solved for M."}
  of: [diagram, fc]
  value:
    formula: moment_at(diagram, axial) if is_anchored else fc * pile_head.D * joint.embedment**2 / 6 - 2 * head_forces.Q * joint.embedment / 3
    unit: kN*m

- define: core/joint-moment
  title: {ja: 杭頭接合部の曲げ耐力, en: Strength of the joint in bending}
  for: pile_case
  when: joint_fits
  steps:
    long: joint_moment_at(virtual_column.long, cap_stress.fc)
    short: joint_moment_at(virtual_column.short, 2 * cap_stress.fc)
    ultimate: joint_moment_at(virtual_column.ultimate, cap_stress.Fc)

- define: core/joint-shear
  title: {ja: 杭頭接合部のせん断耐力, en: Strength of the joint in shear}
  cite: {ja: RC基礎構造部材の耐震設計指針（案）5.6.2項、場所打ち杭は慣用の方法, en: "AIJ member guideline, 5.6.2; the customary method for cast-in-place piles"}
  provenance: unverified
  note:
    ja: >
      場所打ち杭は仮想RC円柱の最大せん断応力度（平均の4/3倍）により、終局時は長期の3倍（材料強度）とする。
      既製杭は杭前面のコンクリートの強度により、指針に値のない長期・短期は、接合法Aで短期の1/2、接合法Bで終局の1/3・2/3とする。
    en: >
      A cast-in-place pile is held to the greatest stress in its virtual column, 4/3 of the mean, with three times the long-term
      stress as the material strength. Other piles rely on the concrete in front of them. Where the guideline gives no value,
      method A's long-term strength is half the short-term, and method B's are 1/3 and 2/3 of the ultimate.
  for: pile_case
  when: joint_fits
  steps:
    Qc: {formula: 3 / 4 * cap_stress.fs * virtual_column.Av, unit: kN}
    ultimate: 3 * Qc if cast_in_place else aij2017.anchored_head_shear.Qud if is_anchored else aij2017.embedded_head_shear.Qud
    short: 1.5 * Qc if cast_in_place else ultimate if is_anchored else 2 * ultimate / 3
    long: Qc if cast_in_place else short / 2
  examples:
    # By hand: 3 × 3/4 × 0.73 × 785398; 2/3 of 0.7 × 1.6412 × 100 × 700
    - {given: {method: reverse, diameter: 1 m, cap_concrete: Fc24, joint_fits: true}, expect: {ultimate: 1290 kN}}
    - {given: {<<: *fitted, cap_concrete: Fc24, joint.type: embedded}, expect: {short: 53.61 kN, long: 26.81 kN}}
