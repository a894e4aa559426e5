- id: jsca2000/spread-load-combinations
  clauses: [jsca2000.spread-load-combinations]
  provenance: primary
  force: shall
  for: building
  member: footing
  about: [building, footing]
  when: has_footings
  ask:
    ja: 直接基礎の荷重ケースは、同マニュアル第1章の荷重の組合せをすべて含んでいますか。
    en: Do the load cases for the spread foundation cover every combination in chapter 1 of the manual?
  examples:
    - {expect: {verdict: manual}}
    - {project: &piled {footings: []}, expect: {verdict: not-applicable}}

- id: jsca2000/spread-constructability
  clauses: [jsca2000.spread-constructability]
  provenance: primary
  force: shall
  for: building
  member: footing
  about: [footing, boring]
  when: has_footings
  ask:
    ja: 直接基礎は、周辺環境への影響と施工性を考慮して計画していますか。
    en: Is the spread foundation planned with regard to its effect on the surroundings and to how it will be built?
  examples:
    - {expect: {verdict: manual}}
    - {project: *piled, expect: {verdict: not-applicable}}

- id: jsca2000/spread-base-depth
  clauses: [jsca2000.spread-base-depth]
  note: {ja: 原文は否定の語が脱落しているものと読む。, en: The printed sentence is read as having lost its negation.}
  provenance: primary
  force: shall
  for: building
  member: footing
  about: [footing, boring]
  when: has_footings
  ask:
    ja: 基礎底面は、凍結・融解による土の体積変化や雨水による洗掘の影響を受けない深さにありますか。
    en: Is every base deep enough to be free of frost heave and of scour by rainwater?
  examples:
    - {expect: {verdict: manual}}
    - {project: *piled, expect: {verdict: not-applicable}}

- id: jsca2000/spread-member-damage
  clauses: [jsca2000.spread-member-damage]
  provenance: primary
  force: shall
  for: building
  member: footing
  when: has_footings
  ask:
    ja: 損傷限界の荷重に対して、基礎部材に補強や修復を要する損傷が生じないことを確認しましたか。
    en: At the damage limit, is every foundation member free of damage that would need repair or strengthening?
  examples:
    - {expect: {verdict: manual}}
    - {project: *piled, expect: {verdict: not-applicable}}

- id: jsca2000/spread-no-collapse
  clauses: [jsca2000.spread-no-collapse]
  provenance: primary
  force: shall
  for: building
  when: has_footings
  ask:
    ja: 安全限界の荷重に対して、地盤と基礎の変状により建物が崩壊・転倒しないことを確認しましたか。
    en: At the safety limit, has it been shown that movement of ground and foundation will not collapse or overturn the building?
  examples:
    - {expect: {verdict: manual}}
    - {project: *piled, expect: {verdict: not-applicable}}

- id: jsca2000/plate-test-standard
  clauses: [jsca2000.plate-test-standard]
  provenance: primary
  force: shall
  for: building
  member: footing
  about: [footing, boring]
  when: has_footings and any(given(each.plate_test) for each in footings)
  ask:
    ja: 平板載荷試験は JGS 1521-1995 に従って実施しましたか。
    en: Did the plate loading test follow JGS 1521-1995?
  examples:
    - {project: &tested {footings: [{id: F, boring: B, plate_test: 600 kN/m2}]}, expect: {verdict: manual}}
    - {project: &isolated {footings: [{id: F, boring: B, kind: isolated}]}, expect: {verdict: not-applicable}}

- id: jsca2000/spread-settlement-limits
  clauses: [jsca2000.spread-settlement-limits]
  provenance: primary
  force: shall
  for: building
  member: footing
  about: [building, footing, boring]
  when: has_footings
  ask:
    ja: 沈下量と変形角の限界値は、地盤、基礎形式、上部構造、周囲の状況、建築主の要求を踏まえて設定しましたか。
    en: Were the limits on settlement and distortion set from the ground, the foundation, the superstructure, the surroundings and the owner's needs?
  examples:
    - {expect: {verdict: manual}}
    - {project: *piled, expect: {verdict: not-applicable}}

- id: jsca2000/spread-settlement-method
  clauses: [jsca2000.spread-settlement-method]
  provenance: primary
  force: shall
  for: building
  member: footing
  about: [footing, boring]
  when: has_footings
  ask:
    ja: 地盤調査の結果に基づき、砂質土は即時沈下量を、粘性土は圧密沈下量を算定していますか。
    en: Is settlement calculated from site data, as immediate settlement in sand and as consolidation in clay?
  examples:
    - {expect: {verdict: manual}}
    - {project: *piled, expect: {verdict: not-applicable}}

- id: jsca2000/isolated-slab-design
  clauses: [jsca2000.isolated-slab-design]
  provenance: primary
  force: shall
  for: building
  member: footing
  when: has_footings and any(each.footing_kind == "isolated" and not each.slab_is_described for each in footings)
  ask:
    ja: 独立フーチングの基礎スラブは、接地圧と埋戻し土の重量を受ける片持ちスラブとして設計していますか（計算で確認するには concrete と配筋を指定）。
    en: Is each isolated footing's slab designed as a cantilever under contact pressure and the weight of backfill? To have it computed, give its concrete and bars.
  examples:
    - {project: *isolated, expect: {verdict: manual}}
    - {project: &strip {footings: [{id: F, boring: B, kind: strip}]}, expect: {verdict: not-applicable}}
    - {project: {footings: [{id: F, kind: isolated, concrete: Fc24}]}, expect: {verdict: not-applicable}}

- id: jsca2000/strip-slab-design
  clauses: [jsca2000.strip-slab-design]
  provenance: primary
  force: shall
  for: building
  member: footing
  when: has_footings and any(each.footing_kind == "strip" and not each.slab_is_described for each in footings)
  ask:
    ja: 布基礎は、スラブを基礎梁からの片持ち、基礎梁を柱脚で支持された連続梁として設計していますか（計算で確認するには concrete と配筋を指定）。
    en: Is each strip footing designed as a slab cantilevered from a beam that is continuous over the column bases? To have it computed, give its concrete and bars.
  examples:
    - {project: *strip, expect: {verdict: manual}}
    - {project: &mat {footings: [{id: F, boring: B, kind: mat}]}, expect: {verdict: not-applicable}}
    - {project: {footings: [{id: F, kind: strip, bars_y: D13@200}]}, expect: {verdict: not-applicable}}

- id: jsca2000/mat-grillage
  clauses: [jsca2000.mat-grillage]
  provenance: primary
  force: shall
  for: building
  member: footing
  when: has_footings and any(each.footing_kind == "mat" for each in footings)
  ask:
    ja: 柱軸力や地盤の鉛直剛性に大きな差がないか、差がある場合は弾性支承上の格子梁として接地圧を求めていますか。
    en: Are column loads and ground stiffness nearly even under the mat, or else is its contact pressure found from a grillage on springs?
  examples:
    - {project: *mat, expect: {verdict: manual}}
    - {project: *isolated, expect: {verdict: not-applicable}}

- id: jsca2000/mat-slab-design
  clauses: [jsca2000.mat-slab-design]
  provenance: primary
  force: shall
  for: building
  member: footing
  when: has_footings and any(each.footing_kind == "mat" and not each.slab_is_described for each in footings)
  ask:
    ja: べた基礎は、スラブを基礎梁で周辺固定された版、基礎梁を柱脚で支持された連続梁として設計していますか（計算で確認するには concrete と配筋を指定）。
    en: Is the mat designed as slabs fixed at beams that are continuous over the column bases? To have it computed, give its concrete and bars.
  examples:
    - {project: *mat, expect: {verdict: manual}}
    - {project: *isolated, expect: {verdict: not-applicable}}
    - {project: {footings: [{id: F, kind: mat, bars_x: D13@200}]}, expect: {verdict: not-applicable}}
