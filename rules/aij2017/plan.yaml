- input: performance.design_category
  for: building
  label: {ja: 安全限界設計時の設計カテゴリー（上部－下部）, en: "Design category at the safety limit, upper then lower structure"}
  choices:
    elastic-elastic: {ja: 弾性－弾性, en: nothing yields}
    plastic-elastic: {ja: 塑性－弾性, en: the superstructure may yield}
    plastic-plastic: {ja: 塑性－塑性（杭の降伏を許容）, en: superstructure and piles may yield}
    plastic-plastic-beams: {ja: 塑性－塑性（基礎梁の降伏を許容）, en: superstructure and foundation beams may yield}
    elastic-plastic: {ja: 弾性－塑性, en: the piles may yield}

- input: performance.foundation_level
  for: building
  label: {ja: 基礎構造の要求性能レベル, en: Performance level of the foundation}
  choices:
    I: {ja: Ⅰ（上部構造の保有水平耐力）, en: "I, the superstructure's actual capacity"}
    II: {ja: Ⅱ（上部構造の必要保有水平耐力）, en: "II, the superstructure's required capacity"}
    III: {ja: Ⅲ（設計者の目標値）, en: "III, the designer's target"}

- fact: limit_state
  for: building_level
  label: {ja: 限界状態, en: Limit state}
  choices:
    serviceability: {ja: 使用限界, en: serviceability}
    damage: {ja: 損傷限界, en: damage}
    safety: {ja: 安全限界, en: safety}

- {fact: superstructure_may_yield, type: flag, label: {ja: 上部構造の降伏を許容, en: The superstructure may yield}}
- {fact: beam_may_yield, type: flag, label: {ja: 基礎梁・マットスラブの降伏を許容, en: Foundation beams and mats may yield}}
- {fact: pile_may_yield, type: flag, label: {ja: 杭の降伏を許容, en: Piles may yield}}

- fact: design_force
  label: {ja: 安全限界設計用地震力の下限, en: Least seismic force at the safety limit}
  choices:
    actual: {ja: 上部構造の保有水平耐力, en: the superstructure's actual capacity}
    required: {ja: 上部構造の必要保有水平耐力, en: the superstructure's required capacity}
    target: {ja: 設計者の目標値, en: the designer's target}

- plan: aij2017/limit-states
  title: {ja: 荷重レベルと限界状態, en: Limit state for each load level}
  cite: 4.2節 建研資料 表1.2.2-1
  topic: planning
  provenance: secondary
  note: {ja: 本指針は地震時を扱い、常時の検定は定めていない。, en: The guideline is about earthquakes and asks nothing under permanent load.}
  rows:
    - {level: permanent, then: {limit_state: serviceability}}
    - {level: level1, then: {limit_state: damage}}
    - {level: level2, then: {limit_state: safety}}

- plan: aij2017/design-categories
  clauses: [aij2017.design-categories]
  provenance: secondary
  note:
    ja: 基礎梁の降伏を許容する行は杭の欄が「－」なので、杭は未降伏とする（安全側）。パイルキャップはどのカテゴリーでも降伏を許容しない。
    en: >
      The row in which beams may yield has a dash for piles, read as no yielding, on the safe side.
      A cap may yield in no category.
  rows:
    - if: {performance.design_category: elastic-elastic}
      then: {superstructure_may_yield: false, beam_may_yield: false, pile_may_yield: false}
    - if: {performance.design_category: plastic-elastic}
      then: {superstructure_may_yield: true, beam_may_yield: false, pile_may_yield: false}
    - if: {performance.design_category: plastic-plastic}
      then: {superstructure_may_yield: true, beam_may_yield: false, pile_may_yield: true}
    - if: {performance.design_category: plastic-plastic-beams}
      then: {superstructure_may_yield: true, beam_may_yield: true, pile_may_yield: false}
    - if: {performance.design_category: elastic-plastic}
      then: {superstructure_may_yield: false, beam_may_yield: false, pile_may_yield: true}

- plan: aij2017/performance-levels
  clauses: [aij2017.performance-level-force]
  provenance: secondary
  rows:
    - {if: {performance.foundation_level: I}, then: {design_force: actual}}
    - {if: {performance.foundation_level: II}, then: {design_force: required}}
    - {if: {performance.foundation_level: III}, then: {design_force: target}}

- define: aij2017/has-rc-piles
  title: {ja: 場所打ちRC杭がある, en: There are cast-in-place RC piles}
  cite: 5.4.1
  provenance: secondary
  for: building
  value: has_piles and any(each.is_rc for each in segments)

- define: aij2017/has-steel-pipe-concrete-piles
  title: {ja: 場所打ち鋼管コンクリート杭がある, en: There are steel-pipe-concrete piles}
  cite: 5.4.2
  provenance: secondary
  for: building
  value: has_piles and any(each.section == "steel_pipe_concrete" for each in segments)
  examples:
    - {given: {section: steel_pipe_concrete}, expect: {value: true}}

- define: aij2017/has-phc-piles
  title: {ja: PHC杭がある, en: There are PHC piles}
  cite: 5.5節
  provenance: secondary
  for: building
  value: has_piles and any(each.section == "phc" for each in segments)
  examples:
    - {given: {product: PHC 600 B}, expect: {value: true}}

- define: aij2017/has-prc-piles
  title: {ja: PRC杭がある, en: There are PRC piles}
  cite: 5.5節
  provenance: secondary
  for: building
  value: has_piles and any(each.section == "prc" for each in segments)
  examples:
    - {given: {product: PHC 600 B}, expect: {value: false}}

- plan: aij2017/member-performance
  title: {ja: 限界状態ごとの部材の検定, en: Member checks at each limit state}
  cite: 4.2節 建研資料 表1.2.2-1、5章
  topic: planning
  provenance: secondary
  rows:
    - level: level1
      if: {has_piles: true, limit_state: damage}
      owes: {pile: &damage aij2017.damage-limit-members, cap: *damage}
    - {level: level1, if: {has_beams: true, limit_state: damage}, owes: {beam: *damage}}
    - {level: level1, if: {building.mat: beamless, limit_state: damage}, owes: {mat: *damage}}
    - level: level2
      if: {limit_state: safety}
      owes:
        building: [aij2017.no-prior-foundation-failure, aij2017.strong-superstructure-exception, aij2017.performance-level-force]
    - level: level2
      if: {has_piles: true, limit_state: safety}
      owes: {building: aij2017.foundation-storey-shear, cap: aij2017.cap-no-yield}
    - {level: level2, if: {has_beams: true, limit_state: safety}, owes: {beam: [aij2017.beam-bending, aij2017.beam-shear]}}
    - {level: level2, if: {building.mat: beamless, limit_state: safety}, owes: {mat: [aij2017.mat-bending, aij2017.mat-punching]}}
    - {level: level2, if: {has_rc_piles: true, limit_state: safety}, owes: {pile: [aij2017.cip-bending, aij2017.cip-shear]}}
    - level: level2
      if: {has_steel_pipe_concrete_piles: true, limit_state: safety}
      owes: {pile: [aij2017.spc-bending, aij2017.spc-shear]}
    - {level: level2, if: {has_phc_piles: true, limit_state: safety}, owes: {pile: [aij2017.phc-bending, aij2017.phc-shear]}}
    - {level: level2, if: {has_prc_piles: true, limit_state: safety}, owes: {pile: [aij2017.prc-bending, aij2017.prc-shear]}}
    - {level: level2, if: {has_rc_piles: true, pile_may_yield: true}, owes: {pile: aij2017.cip-plastic-rotation}}
    - {level: level2, if: {beam_may_yield: true}, owes: {beam: aij2017.beam-deformation-limit}}
