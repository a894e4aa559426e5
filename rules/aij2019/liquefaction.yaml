- define: aij2019/span-liquefaction
  title: {ja: N値ごとの区間の液状化判定, en: Liquefaction of the ground that one N-value stands for}
  cite: &program {ja: 3.2節（公開プログラム PileDesign による）, en: "3.2, as in the program PileDesign"}
  provenance: secondary
  note:
    ja: 同じN値でも深いほど FL は下がるため、試験の 1.5 m 下より深くまで続く区間は、試験位置のない区間として計算する。
    en: FL falls with depth at one N, so ground that runs on more than 1.5 m below its test is worked as ground with no test.
  for: span_level
  steps:
    H: max(min(bottom, assessed_bottom) - max(top, groundwater), 0[m])
    in_range: max(slice_top, groundwater) < min(slice_bottom, assessed_bottom)
    tested: >
      not given(layer.n_value)
      and any(slice_top <= t.depth < slice_bottom and t.fl_at_test.in_range
      and min(slice_bottom, assessed_bottom) - t.depth <= 1.5[m] for t in stratum_spts)
    susceptible: any(t.fl_at_test.susceptible for t in stratum_spts if slice_top <= t.depth < slice_bottom) if tested else fl_between_tests.susceptible
    FL: min(t.fl_at_test.FL for t in stratum_spts if slice_top <= t.depth < slice_bottom) if tested else fl_between_tests.FL
    liquefies: in_range and susceptible and FL <= 1
    gamma_cy: max(t.fl_at_test.gamma_cy for t in stratum_spts if slice_top <= t.depth < slice_bottom) if tested else fl_between_tests.gamma_cy
    beta_L: min(t.fl_at_test.beta_L for t in stratum_spts if slice_top <= t.depth < slice_bottom) if tested else fl_between_tests.beta_L
  examples:  # FL as in aij2019/fl-at-test
    - given: &wet
        {level: level2, groundwater: 2 m, spt: [{depth: 5.85 m, n_value: 10}],
         layers: [&dry {bottom: 2 m, soil: sand, unit_weight: 18 kN/m3}, {<<: *dry, bottom: 7.5 m, fines: 15%}]}
      member: B/2
      expect: {H: 5.5 m, tested: true, FL: 0.6558, liquefies: true}
    - {given: {<<: *wet, groundwater: 7.5 m}, member: B/2, expect: {H: 0 m, liquefies: false}}
    - {given: {<<: *wet, layers: [*dry, {<<: *dry, bottom: 7.6 m, fines: 15%}]}, member: B/2, expect: {tested: false}}
    - {given: {<<: *wet, FL: 1}, member: B/2, expect: {liquefies: true}}
    - {given: {<<: *wet, FL: 1.01}, member: B/2, expect: {liquefies: false}}
    # FL is 1.52 at a lone test at 2.2 m, but 0.6558 at 6 m.
    - given: {<<: *wet, layers: [*dry, {<<: *dry, bottom: 6 m, fines: 15%}], spt: [{depth: 2.05 m, n_value: 10}]}
      member: B/2
      expect: {tested: false, FL: 0.6558, liquefies: true}

- define: aij2019/liquefiable-by-fl
  title: {ja: FL法による液状化のおそれ, en: Liquefiable by the FL method}
  cite: *program
  topic: ground
  provenance: secondary
  note: {ja: 一部でも FL ≤ 1 となる層は、層全体を液状化のおそれのある層とする。, en: A layer with FL ≤ 1 anywhere counts as liquefiable throughout.}
  for: layer_level
  supplies: liquefiable
  unsafe: false
  when: has_fines_data and (given(stated(liquefiable)) or not liquefies_by_other_flag)
  value: any(span.span_liquefaction.liquefies for span in stratum_spans)
  examples:
    - given: &tested
        {level: level2, groundwater: 2 m, layers: [{bottom: 7 m, soil: sand, fines: 15%, unit_weight: 18 kN/m3}], spt: [{depth: 5.85 m, n_value: 10}]}
      expect: {value: true}
    - {given: {<<: *tested, level: level1}, expect: {value: false}}
    - {given: {level: level2, soil: silt, fines: 80%}, expect: {value: false}}
    - {given: {level: level2, soil: sand, fines: 5%, n_value: 5, groundwater: 1 m}, expect: {value: unknown, missing: unit_weight}}
    # One silty sample does not clear the rest of a loose sand.
    - given: &patchy
        {level: level2, groundwater: 2 m, layers: [{bottom: 4 m, soil: sand, unit_weight: 18 kN/m3}],
         spt: [{depth: 2.15 m, n_value: 3, fines: 40%}, {depth: 3.15 m, n_value: 3}]}
      expect: {value: unknown, missing: fines}
    - {given: {<<: *patchy, spt: [{depth: 2.15 m, n_value: 3, fines: 40%}, {depth: 3.15 m, n_value: 3, fines: 45%}]}, expect: {value: false}}
    - {given: {<<: *patchy, layers: [{bottom: 4 m, soil: silt, unit_weight: 18 kN/m3}]}, expect: {value: false}}
    # Below 20 m only made ground is assessed, and only by the 2019 edition.
    - given: &deep
        {level: level2, groundwater: 20 m, layers: [{bottom: 25 m, soil: sand, n_value: 2, fines: 5%, unit_weight: 18 kN/m3}]}
      expect: {value: false}
    - {given: {<<: *deep, reclaimed: true}, expect: {value: true}}
    - {given: {<<: *deep, reclaimed: true, analysis.liquefaction: aij2001}, expect: {value: false}}

- define: aij2019/liquefied
  title: {ja: その地震動で液状化するものとして扱う層, en: A layer that is treated as liquefied in this earthquake}
  cite: *program
  provenance: secondary
  note: {ja: 岩、地下水位より上の層、判定する深さより下の層は、指定がなければ液状化しない。, en: "Unless flagged, rock and layers above the water or below the assessed depth do not liquefy."}
  for: layer_level
  value: >
    level != "permanent" and liquefiable
    and (liquefaction_is_flagged or (soil != "rock" and max(stratum.z_top, groundwater) < assessed_bottom))
  examples:
    - {given: {level: permanent, liquefiable: true}, expect: {value: false}}
    - {given: {level: level1, groundwater: 3 m, layers: [{bottom: 2 m, soil: fill}]}, expect: {value: false}}
    - {given: {level: level1, groundwater: 1 m, layers: [{bottom: 2 m, soil: fill}]}, expect: {value: unknown, missing: liquefiable}}
    - {given: &silt {level: level2, groundwater: 1 m, soil: silt}, expect: {value: false}}
    - {given: {<<: *silt, reclaimed: true}, expect: {value: unknown, missing: liquefiable}}
    - {given: {<<: *silt, plasticity_index: 10}, expect: {value: unknown, missing: liquefiable}}
    - {given: {level: level2, groundwater: 1 m, layers: [{bottom: 5 m, soil: silt, liquefiable: {level1: true}}]}, expect: {value: true}}
    - {given: {level: level1, groundwater: 1 m, layers: [{bottom: 5 m, soil: silt, liquefiable: {level2: true}}]}, expect: {value: unknown}}

- define: aij2019/may-liquefy
  title: {ja: 液状化する層がある, en: Some layer liquefies}
  cite: *program
  provenance: secondary
  for: boring_level
  value: any(layer.liquefied for layer in layers)

- define: aij2019/chart-applies
  title: {ja: 液状化層の低減係数とひずみを図から求められる, en: The charts can give a liquefied layer's factor and strain}
  cite: *program
  provenance: secondary
  note: {ja: 液状化の指定がある層は、飽和した部分の全体が判定範囲にある場合に限る。, en: A flagged layer needs saturated ground that lies wholly within the assessed depth.}
  for: layer_level
  value: has_fines_data and (not liquefaction_is_flagged or groundwater < stratum.z_bottom <= assessed_bottom)

- define: aij2019/span-softens
  title: {ja: 液状化層のうち低減する区間, en: The part of a liquefied layer that softens}
  cite: *program
  provenance: secondary
  note:
    ja: 液状化の指定がある層と、1つのN値で代表する層は、各深さの FL によらず飽和した部分の全体とする。
    en: In a flagged layer, or one that has a single N-value, it is all the saturated ground, whatever the FL at each depth.
  for: span_level
  value: >
    span_liquefaction.in_range if liquefaction_is_flagged or given(layer.n_value) or count(stratum_spts) == 0
    else span_liquefaction.liquefies

- define: aij2019/layer-reduction
  title: {ja: 液状化層の低減係数 βL の平均, en: "Factor βL of a liquefied layer, averaged over the ground that softens"}
  cite: *program
  topic: ground
  provenance: secondary
  for: layer_level
  supplies: kh_reduction
  unsafe: higher
  when: liquefied and chart_applies and any(s.span_softens for s in stratum_spans)
  value: >
    sum(s.span_liquefaction.beta_L * s.length for s in stratum_spans if s.span_softens)
    / sum(s.length for s in stratum_spans if s.span_softens)
  examples:
    - {given: *tested, expect: {value: 0.3028}}

- define: aij2019/spring-reduction
  title: {ja: 液状化による地盤ばねの低減係数 βL, en: Factor βL on the soil springs in liquefaction}
  cite: *program
  provenance: secondary
  for: span_level
  value: >
    1 if not liquefied else kh_reduction if given(kh_reduction) or not chart_applies
    else span_liquefaction.beta_L if span_softens else 1
  examples:
    - {given: *wet, member: B/2, expect: {value: 0.3028}}
    - {given: *tested, expect: {value: 1}}  # above the water
    - {given: {<<: *wet, level: level1}, member: B/2, expect: {value: 1}}
    - {given: {<<: *wet, level: level1, liquefiable: true}, member: B/2, expect: {value: 0.3028}}
    # From 2 to 3 m FL is above 1, and Na falls to 22.04. Only a test of its own there keeps the springs whole.
    - {given: {level: level2, groundwater: 2 m, layers: [*dry, {<<: *dry, bottom: 6 m, fines: 15%, n_value: 10}]}, member: B/2, expect: {value: 0.4744}}
    - {given: {<<: *wet, spt: [{depth: 2.35 m, n_value: 10}, {depth: 3.35 m, n_value: 10}, {depth: 5.85 m, n_value: 10}]}, member: B/2, expect: {value: 1}}
    - {given: {<<: *tested, kh_reduction: 0.1}, expect: {value: 0.1}}
    - {given: {level: level1, liquefiable: true}, expect: {value: unknown, missing: kh_reduction}}
    - {given: {<<: *deep, liquefiable: true}, expect: {value: unknown, missing: kh_reduction}}

- define: aij2019/span-slip
  title: {ja: 区間の液状化による水平変位 γcy·H, en: Displacement γcy·H across a span in liquefaction}
  cite: *program
  provenance: secondary
  for: span_level
  steps:
    charted: not given(cyclic_strain) and chart_applies
    z_upper: clamp(groundwater, top, bottom) if liquefied and charted else top
    z_lower: z_upper + span_liquefaction.H if liquefied and charted else bottom
  value:
    formula: >
      0[m] if not liquefied else cyclic_strain * length if not charted
      else span_liquefaction.gamma_cy * span_liquefaction.H if span_softens else 0[m]
    unit: mm

- define: aij2019/cyclic-displacement
  name: Dcy
  title: {ja: 液状化による地表の動的水平変位 Dcy, en: Cyclic displacement Dcy of the surface}
  cite: *program
  provenance: secondary
  for: boring_level
  value: sum(span.span_slip for span in spans)
  examples:  # by hand: 1% × 5 m; 2% × 4 m
    - {given: *tested, expect: {value: 50 mm}}
    - {given: {level: level1, layers: [{bottom: 4 m, liquefiable: true, cyclic_strain: 2%}]}, expect: {value: 80 mm}}
    - {given: {level: level1, liquefiable: true}, expect: {value: unknown, missing: cyclic_strain}}

- define: aij2019/liquefaction-index
  name: PL
  title: {ja: 液状化指数 PL, en: Liquefaction index PL}
  cite: {ja: 岩崎ほか（1980）, en: Iwasaki and others (1980)}
  provenance: unverified
  note: {ja: FL から求め、液状化の指定は、細粒分含有率のない層を除く場合にだけ用いる。, en: It follows FL; a flag serves only to leave out a layer with no fines data.}
  for: boring_level
  value: >
    sum((severity(max(s.top, groundwater) + s.span_liquefaction.H / 2, s.span_liquefaction.FL) if s.span_liquefaction.tested
    else s.fl_between_tests.PL_per_m) * s.span_liquefaction.H
    for s in spans if (s.has_fines_data or s.liquefiable) and s.span_liquefaction.liquefies)
  examples:  # by hand: (1 - 0.6558) × (10 - 0.5 × 4.5) × 5
    - {given: *tested, expect: {value: 13.34}}
    - {given: {<<: *tested, level: level1}, expect: {value: 0}}
    # Made ground below 20 m adds nothing.
    - {given: {<<: *deep, reclaimed: true}, expect: {value: 0}}

- define: aij2019/cleared-by-flag
  title: {ja: 指定だけによって液状化しないとする層, en: A layer that only its flag keeps from liquefying}
  cite: *program
  provenance: secondary
  for: layer_level
  value: not liquefied
  assumption:
    ja: 細粒分含有率のない層の「液状化のおそれなし」は入力のままとし、FL 法では確かめていない。
    en: Where a layer has no fines, its flag against liquefaction is taken as entered, and is not checked by FL.
  examples:
    - {given: {level: level1, soil: sand, liquefiable: false}, expect: {value: true}}

- formula: aij2019/liquefaction-assessed
  title: {ja: すべての層の液状化の有無が決まっている, en: Every layer has a verdict on liquefaction}
  cite: *program
  provenance: secondary
  value: >
    all(layer.cleared_by_flag if layer.liquefaction_is_flagged and not layer.has_fines_data and not layer.liquefied
        else layer.liquefied or not layer.liquefied for layer in layers)

- formula: aij2019/log-covers-liquefaction
  title: {ja: 柱状図が判定する深さまたは岩に達している, en: The log reaches the assessed depth or ends in rock}
  cite: *program
  provenance: secondary
  value: any(layer.bottom >= liquefaction_depth or (layer.soil == "rock" and count(layer.below) == 0) for layer in layers)

- id: aij2019/liquefaction
  clauses: [aij2019.liquefaction]
  provenance: secondary
  note:
    ja: 判定を行うことを求める規定であり、液状化すること自体は不適合でない。層の指定は設計者の判定とみなす。
    en: The clause asks for an assessment, so ground that liquefies does not fail it. A layer's flag counts as the designer's assessment.
  force: shall
  for: boring_level
  when: level != "permanent"
  require:
    - {check: liquefaction_assessed, label: {ja: すべての層を判定している, en: every layer is assessed}}
    - check: log_covers_liquefaction
      otherwise: manual
      label: {ja: 柱状図より下に液状化する層がない, en: no ground below the end of the log liquefies}
  examples:
    - given: &typed
        {level: level2, groundwater: 2 m, layers: [{bottom: 6 m, soil: sand, n_value: 10, fines: 15%, unit_weight: 18 kN/m3}, {bottom: 20 m, soil: clay}]}
      expect: {verdict: pass}
    - {given: *tested, expect: {verdict: manual}}
    - {given: {level: level1, groundwater: 2 m, soil: sand}, expect: {verdict: missing, missing: liquefiable}}
    - {given: {level: permanent}, expect: {verdict: not-applicable}}
    - {given: {level: level1, layers: [{bottom: 5 m, soil: clay}, {bottom: 8 m, soil: rock}]}, expect: {verdict: pass}}

- id: aij2019/liquefaction-factor
  title: {ja: 層内で最小の液状化安全率 FL（参考）, en: "Least safety factor FL in a layer, for information"}
  cite: *program
  topic: ground
  provenance: secondary
  force: info
  for: layer_level
  when: level != "permanent" and has_fines_data and any(s.span_liquefaction.H > 0[m] and s.span_liquefaction.susceptible for s in spans)
  require: min(s.span_liquefaction.FL for s in spans if s.span_liquefaction.H > 0[m] and s.span_liquefaction.susceptible) > 1
  examples:
    - {given: {<<: *tested, level: level1}, expect: {demand: 1.530, limit: 1, verdict: pass}}
    - {given: *tested, expect: {demand: 0.6558, verdict: advisory}}
    - {given: {<<: *tested, groundwater: 7 m}, expect: {verdict: not-applicable}}

- id: aij2019/liquefaction-at-test
  title: {ja: 試験深度ごとの液状化安全率 FL（参考）, en: "Safety factor FL at each penetration test, for information"}
  cite: *program
  topic: ground
  provenance: secondary
  force: info
  for: spt_level
  when: level != "permanent" and has_fines_data and not given(layer.n_value) and fl_at_test.in_range and fl_at_test.susceptible
  require: fl_at_test.FL > 1
  examples:
    - {given: {<<: *tested, level: level1}, expect: {demand: 1.530, verdict: pass}}
    - {given: *tested, expect: {demand: 0.6558, limit: 1, verdict: advisory}}
    - {given: {<<: *tested, groundwater: 6.5 m}, expect: {verdict: not-applicable}}

- id: aij2019/liquefaction-softening
  title: {ja: 液状化層で最小の地盤ばねの低減係数 βL（参考）, en: "Least factor βL on the springs of a liquefied layer, for information"}
  cite: *program
  topic: ground
  provenance: secondary
  force: info
  for: layer_level
  when: (has_fines_data or given(kh_reduction)) and liquefied
  require: min(s.spring_reduction for s in spans) >= 1
  examples:
    - {given: *tested, expect: {demand: 0.3028, verdict: advisory}}
    - {given: {<<: *tested, kh_reduction: 1}, expect: {verdict: pass}}
    - {given: {<<: *tested, level: level1}, expect: {verdict: not-applicable}}

- id: aij2019/liquefaction-severity
  title: {ja: 液状化の程度 Dcy・PL（参考）, en: "Severity of liquefaction by Dcy and PL, for information"}
  cite: 3.2節
  topic: ground
  provenance: unverified
  force: info
  for: boring_level
  when: any(layer.has_fines_data for layer in layers) and may_liquefy
  require:
    - {check: "Dcy <= 50[mm]", label: {ja: 液状化の程度が軽微である, en: liquefaction is slight}}
    - {check: PL <= 5, label: {ja: 液状化の危険度が低い, en: the risk of liquefaction is low}}
  examples:  # by hand: PL = ∫ (1 - FL)(10 - z / 2) dz from 2 to 6 m, in steps of 0.25 m
    - {given: *typed, expect: {demand: 4.244, limit: 5, verdict: pass}}
    - {given: {<<: *typed, cyclic_strain: 1%}, expect: {demand: 60 mm, limit: 50 mm, verdict: advisory}}
    - {given: *tested, expect: {demand: 13.34, verdict: advisory}}
