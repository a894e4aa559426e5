- input: equivalent_capacity
  for: segment
  type: text
  label: {ja: 告示第1347号の仕様と同等以上の支持力があることの出典, en: Source showing a capacity equal to that of Notification 1347's details}
- {input: corrosion_protection, for: segment, type: text, label: {ja: 鋼管の有効な防食措置の仕様, en: Specification of the pipe's effective protection against corrosion}}
- {input: timber_pile, for: pile_type, type: flag, default: false, label: {ja: 木杭である, en: The pile is of timber}}
- {input: permanent_water, for: boring, unit: m, label: {ja: 常水面（孔口からの深さ）, en: Depth below which the ground is always under water}}

- define: law/shown-equivalent
  title: {ja: 同等以上の支持力があることの出典がある, en: An equivalent capacity is cited}
  cite: 平12建告第1347号 第1第2項第3号
  provenance: primary
  for: segment
  value: given(equivalent_capacity) and equivalent_capacity != ""

- id: law/cast-in-place-main-bars
  title: {ja: 場所打ち杭の主筋の本数, en: Number of main bars in a cast-in-place pile}
  clauses: [law.cast-pile-bar-count]
  provenance: primary
  force: shall
  for: segment
  when: is_rc and prescriptive and not shown_equivalent
  require:
    - main_bars.count >= 6
    - {check: "bar[main_bars.size].deformed", label: {ja: 主筋は異形鉄筋とする, en: the main bars are deformed}}
    - {check: "hoops.spacing > 0[mm]", label: {ja: 帯筋を設ける, en: there are hoops}}
  examples:
    - given: &pile {building.route: 1, method: reverse, diameter: 1 m, concrete: Fc18, main_bars: 6-D29, hoops: D13@150, cover: 60 mm}
      expect: {verdict: pass}
    - {given: {<<: *pile, main_bars: 5-D32}, expect: {verdict: fail}}
    - {given: {<<: *pile, main_bars: 30-R13}, expect: {verdict: fail}}
    - {given: {<<: *pile, main_bars: 5-D32, building.foundation_calculation: true}, expect: {verdict: not-applicable}}

- id: law/cast-in-place-main-bar-ratio
  clauses: [law.cast-pile-bar-ratio]
  provenance: primary
  force: shall
  for: segment
  when: is_rc and prescriptive and not shown_equivalent
  steps:
    pg: {formula: main_bar_area / (pi * diameter**2 / 4), unit: "%"}
  require: pg >= 0.4[%]
  examples:  # by hand: 6 × 642.4 / 785398; 6 × 506.7 / 785398
    - {given: *pile, expect: {pg: 0.4908%, verdict: pass}}
    - {given: {<<: *pile, main_bars: 6-D25}, expect: {pg: 0.3871%, verdict: fail}}
    - {given: {<<: *pile, main_bars: 6-D25, equivalent_capacity: Report 4}, expect: {verdict: not-applicable}}
    - {given: {<<: *pile, diameter: 1.2 m}, expect: {pg: 0.3408%, limit: 0.4%}}  # 6 × 642.4 / 1130973

- id: law/cast-in-place-concrete
  clauses: [law.cast-pile-concrete-class, law.concrete-min-strength]
  cite: 平13国交告第1113号 第8第1項第1号
  title: {ja: 場所打ち杭のコンクリートの強度と区分, en: Strength and class of a cast-in-place pile's concrete}
  provenance: unverified
  force: shall
  for: segment
  when: is_cast
  require:
    - concrete.Fc >= 18[N/mm2]
    - when: not placed_in_water and not given(placing_tests)
      check: method != "reverse"
      label: {ja: リバース工法は孔内に水があるため、区分(一)には placing_tests が必要, en: "reverse circulation fills the bore with water, so the higher class needs placing_tests"}
    - {when: given(placing_tests), check: placing_tests != "", label: {ja: 試験の出典を記載する, en: the tests are cited}}
  examples:
    - {given: *pile, expect: {verdict: pass}}
    - {given: {<<: *pile, concrete: Fc16}, expect: {verdict: fail}}
    - {given: {<<: *pile, placed_in_water: false}, expect: {verdict: fail}}
    - {given: {<<: *pile, placed_in_water: false, placing_tests: Report 4}, expect: {verdict: pass}}

- id: law/cast-in-place-cover
  title: {ja: 場所打ち杭のかぶり厚さ, en: Cover in a cast-in-place pile}
  clauses: [law.cover-foundation]
  provenance: secondary
  force: shall
  for: segment
  when: is_rc
  require: cover >= 60[mm]
  examples:
    - {given: *pile, expect: {verdict: pass}}
    - {given: {<<: *pile, cover: 59 mm, building.route: 3}, expect: {verdict: fail}}

- id: law/cast-in-place-lap-length
  title: {ja: 場所打ち杭の主筋の重ね継手長さ, en: Lap length of a cast-in-place pile's main bars}
  clauses: [law.bar-lap]
  provenance: primary
  force: shall
  for: segment
  when: is_rc and splice == "lap" and detailing_applies
  steps:
    d: bar[main_bars.size].size
    light: not concrete_kind[concrete_weight].normal_weight
    L_least: (30 if light else 25) * d
    L_usual: (50 if light else 40) * d
  require:
    - lap_length >= L_least
    - check: lap_length >= L_usual
      otherwise: manual
      label: {ja: これより短い継手は、引張力が最も小さい位置に限る, en: a shorter lap must lie where tension is least}
  examples:  # by hand: 25 × 29 and 40 × 29
    - {given: {<<: *pile, lap_length: 1160 mm}, expect: {verdict: pass}}
    - {given: {<<: *pile, lap_length: 725 mm}, expect: {verdict: manual}}
    - {given: {<<: *pile, lap_length: 720 mm}, expect: {verdict: fail}}
    - {given: {<<: *pile, lap_length: 860 mm, concrete_weight: lightweight}, expect: {L_least: 870 mm, L_usual: 1450 mm, verdict: fail}}
    - {given: {<<: *pile, lap_length: 720 mm, building.route: 3}, expect: {verdict: not-applicable}}

- id: law/steel-pile-thickness
  clauses: [law.steel-pile-thickness]
  provenance: primary
  force: shall
  for: segment
  when: section == "steel_pipe" and prescriptive and not shown_equivalent
  steps:
    t_min: max(6[mm], diameter / 100)
  require: pipe_thickness >= t_min
  examples:
    - {given: &pipe {building.route: 1, product: SP 900x12, pipe_thickness: 9 mm}, expect: {t_min: 9 mm, verdict: pass}}
    - {given: {<<: *pipe, pipe_thickness: 8.9 mm}, expect: {verdict: fail}}
    - {given: {<<: *pipe, product: SP 400x9, pipe_thickness: 5.8 mm}, expect: {t_min: 6 mm, verdict: fail}}

- id: law/corrosion-allowance
  clauses: [law.steel-pile-corrosion]
  provenance: unverified
  note: {ja: SC杭と場所打ち鋼管コンクリート杭の鋼管にも適用する。, en: It is applied to the pipes of SC and steel-pipe-concrete piles too.}
  force: shall
  for: segment
  when: has_pipe and not (given(corrosion_protection) and corrosion_protection != "")
  require: corrosion >= 1[mm]
  examples:
    - {given: {product: SC 600x9}, expect: {verdict: pass}}
    - {given: {product: SP 600x12, corrosion: 0.9 mm}, expect: {verdict: fail}}
    - {given: {product: SP 600x12, corrosion: 0 mm, corrosion_protection: Coating sheet 2}, expect: {verdict: not-applicable}}

- id: law/timber-pile-water
  clauses: [law.timber-pile-water]
  provenance: secondary
  force: shall
  for: placement
  when: timber_pile and not (building.structure == "timber" and building.storeys == 1)
  require: z_head >= permanent_water
  examples:
    - {given: &timber {timber_pile: true, building.structure: timber, building.storeys: 2, head_depth: 1.5 m, permanent_water: 1.5 m}, expect: {verdict: pass}}
    - {given: {<<: *timber, head_depth: 1.4 m}, expect: {verdict: fail}}
    - {given: {<<: *timber, head_depth: 1.4 m, building.storeys: 1}, expect: {verdict: not-applicable}}
