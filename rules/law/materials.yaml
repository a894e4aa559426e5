# Allowable stresses for the term of the row that asks. A level 2 row has none.
- formula: law/by-term
  title: {ja: 長期・短期に応じた値, en: The long-term or the short-term value}
  cite: 令第82条第3号
  provenance: primary
  of: [long_term, short_term]
  value:
    formula: long_term if term == "long" else short_term
    scope:
      - {check: term != "none", reason: {ja: レベル2に対する許容応力度の規定はない, en: the law sets no allowable stress for level 2}}

- formula: law/cited
  title: {ja: 出典の記載がある場合に限り使える値, en: A value that holds only with its citation}
  cite: 規則第1条の3
  provenance: primary
  of: [source, value]
  value:
    formula: value
    scope:
      - {check: source != "", reason: {ja: 出典が空欄である, en: the citation is blank}}

- table: law/bar-reference
  title: {ja: 鉄筋の基準強度, en: Reference strength of bars}
  clauses: [law.steel-reference-strength]
  provenance: primary
  keys: [grade]
  unit: N/mm2
  rows:
    SR235: 235
    SR295, SD295, SD295A, SD295B: 295
    SD345: 345
    SD390: 390

- parameter: law/sd490-strength
  clauses: [law.sd490-reference-strength]
  provenance: unverified
  value: 490 N/mm2
  adjust: lower

- formula: law/bar-strength
  title: {ja: 鉄筋の基準強度 F, en: Reference strength F of a bar}
  clauses: [law.steel-reference-strength]
  provenance: primary
  of: [grade]
  value: sd490_strength if grade == "SD490" else bar_reference[grade]

- formula: law/bar-tension
  title: {ja: 鉄筋の許容引張・圧縮応力度, en: Allowable tension or compression of a bar}
  clauses: [law.deformed-bar-allowable, law.round-bar-allowable]
  provenance: primary
  of: [grade, size]
  value:
    formula: >
      by_term(min(bar_strength(grade) / 1.5, 155[N/mm2] if grade in ("SR235", "SR295") or not bar[size].deformed
      else 215[N/mm2] if bar[size].size <= 28[mm] else 195[N/mm2]), bar_strength(grade))
    unit: N/mm2

- formula: law/bar-shear
  title: {ja: せん断補強筋の許容引張応力度, en: Allowable tension of shear reinforcement}
  clauses: [law.deformed-bar-allowable, law.round-bar-allowable]
  provenance: primary
  note: {ja: 丸鋼の短期の上限 295 N/mm2 は、基準強度がこれを超えないため書かない。, en: "Round bars' short-term cap of 295 N/mm2 is left out, since none is stronger."}
  of: [grade]
  value:
    formula: >
      by_term(min(bar_strength(grade) / 1.5, 195[N/mm2]),
      min(bar_strength(grade), 390[N/mm2]))
    unit: N/mm2

- formula: law/concrete-compression
  title: {ja: コンクリートの許容圧縮応力度, en: Allowable compression of concrete}
  clauses: [law.concrete-allowable]
  provenance: primary
  of: [Fc]
  value: {formula: "by_term(1, 2) * Fc / 3", unit: N/mm2}

- formula: law/concrete-shear
  title: {ja: コンクリートの許容せん断・引張応力度, en: Allowable shear or tension of concrete}
  clauses: [law.concrete-allowable, law.concrete-shear-high-strength]
  provenance: primary
  note: {ja: 短期は法令どおり長期の2倍とする（RC規準は1.5倍）。, en: "The short-term value is twice the long-term, as the law has it; the AIJ takes 1.5 times."}
  of: [Fc]
  value: {formula: "by_term(1, 2) * (Fc / 30 if Fc <= 21[N/mm2] else 0.49[N/mm2] + Fc / 100)", unit: N/mm2}

- formula: law/concrete-bond
  title: {ja: 異形鉄筋の許容付着応力度, en: Allowable bond of a deformed bar}
  clauses: [law.concrete-bond]
  provenance: primary
  of: [Fc, top_bar]
  value:
    formula: >
      by_term(1, 2) * ((Fc / 15 if top_bar else Fc / 10) if Fc <= 22.5[N/mm2]
      else 0.9[N/mm2] + 2 * Fc / 75 if top_bar else 1.35[N/mm2] + Fc / 25)
    unit: N/mm2

- formula: law/round-bar-bond
  title: {ja: 丸鋼の許容付着応力度, en: Allowable bond of a round bar}
  clauses: [law.concrete-allowable]
  provenance: primary
  of: [lightweight]
  value: by_term(1, 2) * (0.6[N/mm2] if lightweight else 0.7[N/mm2])

- define: law/pipe-reference
  title: {ja: 鋼管の基準強度 F, en: Reference strength F of a pipe}
  clauses: [law.steel-reference-strength]
  provenance: primary
  note: {ja: 板厚 40 mm 以下の値。SKK490 以外は規格降伏点とする。, en: For walls up to 40 mm. Grades other than SKK490 take their yield point.}
  for: segment
  value: 325[N/mm2] if pipe_grade == "SKK490" else pipe_steel[pipe_grade].yield
  examples:
    - {given: {pipe_grade: SKK490}, expect: {value: 325 N/mm2}}
    - {given: {pipe_grade: SKK400}, expect: {value: 235 N/mm2}}

- define: law/material-values
  title: {ja: 鉄筋とコンクリートの許容応力度・材料強度の一覧, en: Allowable stresses and material strengths of bars and concrete}
  clauses: [law.concrete-material-strength, law.deformed-bar-allowable, law.round-bar-allowable,
    law.sd490-reference-strength, law.concrete-allowable, law.concrete-shear-high-strength,
    law.concrete-bond]
  provenance: primary
  note:
    ja: 参照用の値であり、杭体の検定には用いない。材料強度（F で始まる値）のせん断と付着は、長期許容応力度の3倍。
    en: For reference, and not for a pile's body. The material strengths, named with F, are three times the long-term stresses in shear and bond.
  for: segment_level
  steps:
    ft: bar_tension(main_grade, main_bars.size)
    wft: bar_shear(hoop_grade)
    fc: concrete_compression(concrete.Fc)
    fs: concrete_shear(concrete.Fc)
    fa_top: concrete_bond(concrete.Fc, true)
    fa: concrete_bond(concrete.Fc, false)
    fa_round: round_bar_bond(not concrete_kind[concrete_weight].normal_weight)
    Fc: concrete.Fc
    Fs: 3 * fs / by_term(1, 2)
    Fa: 3 * fa / by_term(1, 2)
  examples:  # by hand: 0.49 + 0.24; 0.9 + 48 / 75; 1.35 + 24 / 25; 18 / 30, 18 / 15 and 18 / 10, doubled
    - given: &steel {level: permanent, concrete: Fc24, main_bars: 8-D29, main_grade: SD490, hoop_grade: SD490}
      expect: {ft: 195 N/mm2, wft: 195 N/mm2, fc: 8 N/mm2, fs: 0.73 N/mm2, fa_top: 1.54 N/mm2, fa: 2.31 N/mm2, Fs: 2.19 N/mm2}
    - given: {<<: *steel, level: level1, concrete: Fc18}
      expect: {ft: 490 N/mm2, wft: 390 N/mm2, fc: 12 N/mm2, fs: 1.2 N/mm2, fa_top: 2.4 N/mm2, fa: 3.6 N/mm2, Fs: 1.8 N/mm2}
    - {given: {<<: *steel, main_bars: 8-D25, main_grade: SD345}, expect: {ft: 215 N/mm2}}
    - {given: {<<: *steel, main_bars: 8-D25, main_grade: SD295}, expect: {ft: 196.67 N/mm2}}
    - {given: {<<: *steel, main_bars: 8-R13, main_grade: SR295, hoop_grade: SR235}, expect: {ft: 155 N/mm2, wft: 156.67 N/mm2}}
    - {given: {<<: *steel, level: level2}, expect: {ft: unknown, fc: unknown}}
    - {given: {<<: *steel, concrete: Fc23}, expect: {fs: 0.72 N/mm2, fa_round: 0.7 N/mm2, Fa: 6.81 N/mm2}}  # 3 × (1.35 + 23 / 25)
    - {given: {<<: *steel, level: level1, concrete_weight: lightweight}, expect: {fa_round: 1.2 N/mm2, Fa: 6.93 N/mm2}}
