# Allowable strengths of beams, mats and walls: long-term under permanent load, and short-term otherwise.
- formula: core/rc-tension
  title: {ja: 主筋の許容引張応力度, en: Allowable tension of a main bar}
  cite: 建築基準法施行令 第90条
  provenance: secondary
  note: {ja: レベル2を損傷限界で検定する場合は短期の値とする。, en: Level 2 takes the short-term value where it is held to the damage limit.}
  of: [grade, size]
  value: {formula: 'law.bar_strength(grade) if level == "level2" else law.bar_tension(grade, size)', unit: N/mm2}

- formula: core/rc-shear
  title: {ja: コンクリートの許容せん断応力度, en: Allowable shear of concrete}
  cite: RC規準 6条
  provenance: unverified
  note: {ja: 短期はRC規準の耐力式に合わせて長期の1.5倍とする（法令の2倍より安全側）。, en: "The short-term value is 1.5 times the long-term, as the AIJ's formulas assume; the law's 2 is less safe."}
  of: [Fc]
  value: {formula: '(1 if level == "permanent" else 1.5) * min(Fc / 30, 0.49[N/mm2] + Fc / 100)', unit: N/mm2}

- formula: core/neutral-axis-ratio
  title: {ja: 単筋長方形断面の中立軸比, en: Depth of the neutral axis over d in a singly reinforced section}
  of: [npt]
  value: sqrt(npt**2 + 2 * npt) - npt

- formula: core/concrete-moment-factor
  title: {ja: 圧縮縁で決まる曲げの係数 M/(fc·b·d²), en: "M/(fc·b·d²) when the compressed edge governs"}
  of: [k]
  value: k * (1 - k / 3) / 2

- formula: core/rc-moment
  title: {ja: 長方形断面の許容曲げモーメント, en: Allowable moment of a rectangular section}
  cite: RC規準 13条
  provenance: unverified
  note:
    ja: at·ft·j と、圧縮縁が Fc/3（短期はその2倍）に達するモーメントの小さい方。圧縮鉄筋は無視し、ヤング係数比は Fc に応じて 15〜9 とする。
    en: >
      The lesser of at·ft·j and the moment that brings the edge to Fc/3, or twice that in the short term. Compression bars
      are ignored, and the modular ratio falls from 15 to 9 as Fc rises.
  of: [b, d, at, ft, Fc]
  value:
    formula: >
      min(at * ft * 7 / 8 * d, (1 if level == "permanent" else 2) * Fc / 3 * b * d**2
      * concrete_moment_factor(neutral_axis_ratio(rc_modular_ratio[Fc] * at / (b * d))))
    unit: kN*m

- table: core/rc-modular-ratio
  title: {ja: 断面算定用のヤング係数比, en: Modular ratio for section design}
  cite: RC規準 12条
  provenance: unverified
  keys: [Fc]
  numeric: {unit: N/mm2, between: above, hold: [low]}
  rows: {27: 15, 36: 13, 48: 11, 60: 9}
  examples:
    - {at: [27 N/mm2], expect: 15}
    - {at: [30 N/mm2], expect: 13}
    - {at: [48 N/mm2], expect: 11}
    - {at: [60 N/mm2], expect: 9}

- define: core/beam-allowable-moment
  title: {ja: 基礎梁の許容曲げモーメント, en: Allowable moments of a foundation beam}
  for: beam_level
  steps:
    top: rc_moment(width, beam_section.d, beam_section.at_top, rc_tension(main_grade, top_bars.size), concrete.Fc)
    bottom: rc_moment(width, beam_section.d, beam_section.at_bottom, rc_tension(main_grade, bottom_bars.size), concrete.Fc)
  examples:  # by hand: 4053.6 × 215 × 1225, and 3040.2 × 345 × 1225
    - given: &beam
        {level: permanent, width: 500 mm, depth: 1500 mm, effective_depth: 1400 mm, concrete: Fc24, top_bars: 8-D25, bottom_bars: 6-D25,
         main_grade: SD345, stirrups: D13@200, stirrup_grade: SD295}
      expect: {top: 1067.6 kN*m}
    - {given: {<<: *beam, level: level2}, expect: {bottom: 1284.9 kN*m}}
    # Over-reinforced: n·pt = 0.21716, k = 0.47673, so 8 × 500 × 1400² × 0.20049
    - {given: {<<: *beam, top_bars: 20-D25}, expect: {top: 1571.8 kN*m}}
    - {given: {<<: *beam, top_bars: 20-D25, level: level1}, expect: {top: 3143.6 kN*m}}  # twice that, below the bars' 4283

- define: core/beam-allowable-shear
  title: {ja: 基礎梁の許容せん断力, en: Allowable shear of a foundation beam}
  cite:
    ja: RC規準 15条（structural-design-apps.com/rccolumn、kotecs.co.jp の解説による）
    en: AIJ RC standard, article 15, as structural-design-apps.com/rccolumn and kotecs.co.jp explain it
  provenance: secondary
  note:
    ja: Qa は許容せん断力、Qc は長期のひび割れと短期の損傷を抑える値。pw が 0.2% 未満なら α = 1 とし、あばら筋は算入しない。
    en: Qa is the allowable shear, and Qc prevents long-term cracking or short-term damage. Below pw = 0.2%, α is 1 and stirrups add nothing.
  for: beam_case
  steps:
    fs: rc_shear(concrete.Fc)
    wft: min(law.bar_strength(stirrup_grade), 390[N/mm2]) if level == "level2" else law.bar_shear(stirrup_grade)
    pw: {formula: 'min(beam_section.pw, 0.6[%] if level == "permanent" else 1.2[%])', unit: "%"}
    alpha: 1 if pw < 0.2[%] or beam_demand.Q == 0[kN] else clamp(4 / (beam_demand.M / (beam_demand.Q * beam_section.d) + 1), 1, 2)
    Q_concrete: {formula: width * beam_section.j * alpha * fs, unit: kN}
    Q_stirrups: {formula: "width * beam_section.j * 0.5 * wft * max(pw - 0.2[%], 0)", unit: kN}
    Qa: Q_concrete + Q_stirrups
    Qc: Q_concrete if level == "permanent" else 2 / 3 * Q_concrete + Q_stirrups
  examples:  # by hand: α = 4 / 2.5; 612500 × 1.6 × 0.73 = 715.4 kN; 612500 × 0.5 × 195 × 0.000534 = 31.9 kN, or 48.2 kN at 295
    - {given: &sheared {<<: *beam, beam_demand.M: 1050 kN*m, beam_demand.Q: 500 kN}, expect: {alpha: 1.6, Qa: 747.3 kN, Qc: 715.4 kN}}
    - {given: {<<: *sheared, level: level1}, expect: {Qa: 1121.3 kN, Qc: 763.6 kN}}
    - {given: {<<: *sheared, stirrups: D10@200}, expect: {Qa: 447.1 kN}}
    - {given: &dense {<<: *sheared, stirrups: D16@100, stirrup_legs: 4, beam_demand.M: 3000 kN*m}, expect: {pw: 0.6%, alpha: 1}}
    - {given: {<<: *dense, level: level2, stirrup_grade: SD490}, expect: {pw: 1.2%, wft: 390 N/mm2}}
    - {given: {<<: *sheared, pw: 0.2%}, expect: {alpha: 1.6}}
