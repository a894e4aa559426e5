- id: aij2017/design-ground-displacement
  clauses: [aij2017.design-ground-displacement]
  note: {ja: 解析モデル④は地盤変位を考慮しない。, en: Model 4 takes no ground displacement.}
  provenance: secondary
  force: shall
  for: building
  member: ground
  about: [building, boring]
  when: has_piles and not uniform_model
  ask:
    ja: 設計用地盤変位は、工学的基盤で定義した入力地震動に対する応答変位（またはそれを増幅した値）としていますか。
    en: Is the design ground displacement the response to a motion defined at engineering bedrock, or that response amplified?
  examples:
    - {given: {analysis.model_category: single_pile}, expect: {verdict: manual}}
    - {given: {analysis.model_category: uniform_ground}, expect: {verdict: not-applicable}}

- id: aij2017/underground-coefficient
  clauses: [aij2017.foundation-storey-shear]
  title: {ja: 設計用地下震度, en: Design seismic coefficient below ground}
  note: {ja: 両者を対応させる式は建研資料にない。, en: The summary gives no formula that relates the two.}
  provenance: secondary
  force: shall
  for: building
  about: [building]
  ask:
    ja: 地下部分の水平震度は、設定した1階の層せん断力に対応する値以上ですか。
    en: Is the seismic coefficient below ground at least that which matches the design shear of the first storey?
  examples:
    - {expect: {verdict: manual}}

- id: aij2017/model-content
  clauses: [aij2017.model-categories]
  provenance: secondary
  force: shall
  for: building
  when: has_piles
  ask:
    ja: 入力した応力は、申告した解析モデルカテゴリーの解析条件（杭・杭頭ばね・地盤ばねの非線形性、変動軸力、地盤変位）を満たす解析によるものですか。
    en: Do the forces come from an analysis with all that the stated model category calls for in piles, head springs, soil springs and ground displacement?
  examples:
    - {expect: {verdict: manual}}
    - {project: &spread {pile_types: [], piles: []}, expect: {verdict: not-applicable}}

- id: aij2017/capacity-design
  clauses: [aij2017.capacity-design]
  provenance: secondary
  force: shall
  for: building
  ask:
    ja: 基礎部材、パイルキャップ、杭の接合部について、4.5節の保証設計を行いましたか。
    en: Have the members, caps and pile joints been given the capacity design of section 4.5?
  examples:
    - {expect: {verdict: manual}}

- id: aij2017/beam-deformation-limit
  clauses: [aij2017.beam-deformation-limit]
  provenance: secondary
  force: shall
  for: building
  member: beam
  when: has_beams and beam_may_yield
  ask:
    ja: 降伏を許容する基礎梁の変形角は、設計用せん断力とせん断強度の比に応じて定めた限界変形角以下ですか。
    en: Does each yielding foundation beam stay within a limit drift that suits its ratio of design shear to shear strength?
  examples:
    - {given: {performance.design_category: plastic-plastic-beams}, expect: {verdict: manual}}
    - {given: {performance.design_category: plastic-plastic}, expect: {verdict: not-applicable}}

- id: aij2017/mat-edge-anchorage
  clauses: [aij2017.mat-edge-anchorage]
  provenance: secondary
  force: shall
  for: building
  member: mat
  about: [building, pile_type, support, mat]
  when: building.mat == "beamless"
  ask:
    ja: マットスラブの外周部と隅角部で、主筋を柱や杭と連続するように定着していますか。
    en: At edges and corners, are the mat's main bars anchored for continuity with the columns and piles?
  examples:
    - {given: {building.mat: beamless}, expect: {verdict: manual}}
    - {given: {building.mat: none}, expect: {verdict: not-applicable}}

- id: aij2017/cast-in-place-construction
  clauses: [aij2017.cip-construction]
  provenance: secondary
  force: shall
  for: pile_type
  when: any(each.is_rc for each in segments)
  ask:
    ja: この杭は JASS 4 に従って施工し、主筋をパイルキャップに定着して接合しますか。
    en: Is the pile built to JASS 4, and joined to the cap by anchoring its main bars?
  examples:
    - {given: &cast {method: earth_drill}, expect: {verdict: manual}}
    - {given: &phc {method: preboring, section: phc}, expect: {verdict: not-applicable}}

- id: aij2017/cast-in-place-no-welded-hoops
  clauses: [aij2017.cip-no-welded-hoops]
  provenance: secondary
  force: shall
  for: pile_type
  when: cast_in_place and pile_may_yield
  ask:
    ja: 曲げ降伏を許容する範囲で、帯筋を主筋に溶接しないことを図面に明記していますか。
    en: Do the drawings keep the hoops from being welded to the main bars wherever the pile may yield?
  examples:
    - {given: {method: earth_drill, performance.design_category: plastic-plastic}, expect: {verdict: manual}}
    - {given: {method: earth_drill, performance.design_category: plastic-elastic}, expect: {verdict: not-applicable}}

- id: aij2017/steel-pipe-concrete-method
  clauses: [aij2017.spc-composite-method]
  provenance: secondary
  force: shall
  for: pile_type
  when: any(each.section == "steel_pipe_concrete" for each in segments)
  ask:
    ja: 鋼管とコンクリートの一体挙動が確認された工法で、鋼管の現場溶接継手を含め、確立した管理のもとで施工しますか。
    en: Is the method one in which pipe and concrete are proven to act as one, built under established control, site welds included?
  examples:
    - {given: &spc {method: earth_drill, section: steel_pipe_concrete}, expect: {verdict: manual}}
    - {given: *cast, expect: {verdict: not-applicable}}

- id: aij2017/prc-joint-outlasts-pile
  clauses: [aij2017.prc-joint-outlasts-pile]
  provenance: secondary
  force: shall
  for: pile_type
  member: joint
  about: [pile_type, cap_type]
  when: any(each.section == "prc" and count(each.above) == 0 for each in segments)
  ask:
    ja: PRC杭の杭頭接合部が、杭体より先に損傷・破壊しないことを確認しましたか。
    en: Has it been shown that the PRC pile's head joint is neither damaged nor broken before the pile is?
  examples:
    - {given: &prc {method: preboring, section: prc}, expect: {verdict: manual}}
    - {given: *phc, expect: {verdict: not-applicable}}

- id: aij2017/pile-deformation-model
  clauses: [aij2017.pile-deformation-model]
  provenance: secondary
  force: shall
  for: pile_type
  about: [pile_type, pile]
  when: any(each.section in ("rc", "steel_pipe_concrete", "phc", "prc") for each in segments)
  ask:
    ja: 解析に用いた杭の軸・せん断・曲げの変形特性は 6.2節によっていますか（軸方向は線形。場所打ち鋼管コンクリート杭は、軸方向と抜け出しを含む杭頭回転をバイリニア）。
    en: Does the analysis model the pile as section 6.2 does, axially linear, or for steel-pipe-concrete bilinear both axially and in head rotation with bar pull-out?
  examples:
    - {given: *cast, expect: {verdict: manual}}
    - {given: &steel {method: rotary, section: steel_pipe}, expect: {verdict: not-applicable}}

- id: aij2017/cast-in-place-cap-beam-anchorage
  clauses: [aij2017.cip-cap-beam-anchorage]
  provenance: secondary
  force: shall
  for: building
  member: cap
  about: [cap_type, beam, pile_type]
  when: >
    has_piles and any(each.cast_in_place for each in pile_types)
    and not (every_pile_has_a_beam and all(given(c.beam_bar_leg) and count(c.piles) == 1 for c in caps if any(p.cast_in_place for p in c.piles)))
  ask:
    ja: 場所打ち杭の外端のパイルキャップで、基礎梁の1段目上端筋と下端筋はキャップ内に、その他の上端筋はキャップ内か柱梁接合部内に、十分な長さで定着されていますか（計算で確認するには beam_bar_leg を指定）。
    en: At outer caps on cast-in-place piles, are the beam's first top layer and bottom bars fully anchored in the cap, and its other top bars there or in the column joint? To have it computed, give beam_bar_leg.
  examples:
    - {given: *cast, expect: {verdict: manual}}
    - {given: *phc, expect: {verdict: not-applicable}}
    - project: &tied
        cap_types: [{id: F, pile_type: P, piles: [{x: 0 m, y: 0 m}]}]
        supports: [{id: S, cap: F, x: 0 m, y: 0 m}, {id: T, cap: F, x: 7 m, y: 0 m}]
        piles: []
        beams: [{id: G, supports: [S, T]}]
      given: {<<: *cast, beam_bar_leg: 1 m}
      expect: {verdict: not-applicable}
    - {project: *tied, given: *cast, expect: {verdict: manual}}

- id: aij2017/cast-in-place-cap-column-anchorage
  clauses: [aij2017.cip-cap-column-anchorage]
  provenance: secondary
  force: shall
  for: building
  member: cap
  about: [cap_type, beam, pile_type]
  when: >
    has_piles and any(each.cast_in_place for each in pile_types)
    and not (every_pile_has_a_beam and all(given(c.column_anchorage) for c in caps if any(p.cast_in_place for p in c.piles)))
  ask:
    ja: 場所打ち杭のパイルキャップで、柱主筋とはかまトップ筋は危険断面の先に十分な長さで定着されていますか（計算で確認するには column.anchorage を指定）。
    en: In each cap on a cast-in-place pile, are the column's main bars and the cap's top bars fully anchored past the critical sections? To have it computed, give column.anchorage.
  examples:
    - {given: *cast, expect: {verdict: manual}}
    - {given: *phc, expect: {verdict: not-applicable}}
    - {project: *tied, given: {<<: *cast, column_anchorage: 1 m}, expect: {verdict: not-applicable}}
    - {project: *tied, given: *cast, expect: {verdict: manual}}

- id: aij2017/cast-in-place-cap-eccentricity
  clauses: [aij2017.cip-cap-eccentricity]
  provenance: secondary
  force: shall
  for: building
  member: cap
  about: [cap_type, beam, pile_type, support, pile]
  when: has_piles and any(each.cast_in_place for each in pile_types)
  ask:
    ja: 場所打ち杭、パイルキャップ、基礎梁の芯は、極端な偏心なく納まっていますか。
    en: Are cast-in-place pile, cap and foundation beam free of extreme eccentricity to one another?
  examples:
    - {given: *cast, expect: {verdict: manual}}
    - {given: *phc, expect: {verdict: not-applicable}}

- id: aij2017/cast-in-place-cap-interior
  clauses: [aij2017.cip-cap-interior]
  provenance: secondary
  force: shall
  for: building
  member: cap
  about: [cap_type, beam, pile_type, pile]
  when: has_piles and any(each.cast_in_place for each in pile_types)
  ask:
    ja: 基礎梁の外端以外にある場所打ち杭のパイルキャップは、杭頭の曲げモーメントとせん断力に対して検定したか、検討を省略できる条件を満たしていますか。
    en: Is each cap on a cast-in-place pile away from a beam's outer end either checked for the head moment and shear, or within the conditions for omitting that?
  examples:
    - {given: *cast, expect: {verdict: manual}}
    - {given: *phc, expect: {verdict: not-applicable}}

- id: aij2017/cast-in-place-cap-force-transfer
  clauses: [aij2017.cip-cap-force-transfer]
  provenance: secondary
  force: shall
  for: building
  member: cap
  about: [cap_type, beam, pile_type, pile]
  when: has_piles and any(each.cast_in_place for each in pile_types)
  ask:
    ja: 場所打ち杭のパイルキャップは、安全限界時の応力を周囲の部材へ確実に伝えられる形状と配筋ですか。
    en: Can the shape and bars of each cap on a cast-in-place pile pass the safety-limit forces to the members around it?
  examples:
    - {given: *cast, expect: {verdict: manual}}
    - {given: *phc, expect: {verdict: not-applicable}}
