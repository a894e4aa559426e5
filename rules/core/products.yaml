# What a segment takes from its product, unless the project gives the value itself.
- {define: core/product-section, title: &listed {ja: 製品の値, en: From the product}, for: segment, supplies: section, when: given(product), value: "pile_product[product].section"}
- {define: core/product-diameter, title: *listed, for: segment, supplies: diameter, when: given(product), value: "pile_product[product].diameter"}
- {define: core/product-wall, title: *listed, for: segment, supplies: wall_thickness, when: given(product), value: "pile_product[product].wall_thickness"}
- {define: core/product-concrete, title: *listed, for: segment, supplies: concrete.Fc, when: given(product), value: "pile_product[product].Fc"}
- {define: core/product-prestress, title: *listed, for: segment, supplies: prestress, when: given(product), value: "pile_product[product].prestress"}
- {define: core/product-tendon-area, title: *listed, for: segment, supplies: tendon_area, when: given(product), value: "pile_product[product].tendon_area"}
- {define: core/product-tendon-circle, title: *listed, for: segment, supplies: tendon_circle, when: given(product), value: "pile_product[product].tendon_circle"}
- {define: core/product-bar-count, title: *listed, for: segment, supplies: main_bars.count, when: given(product), value: "pile_product[product].bar_count"}
- {define: core/product-bar-size, title: *listed, for: segment, supplies: main_bars.size, when: given(product), value: "pile_product[product].bar_size"}
- {define: core/product-bar-grade, title: *listed, for: segment, supplies: main_grade, when: given(product), value: "pile_product[product].bar_grade"}
- {define: core/product-bar-circle, title: *listed, for: segment, supplies: bar_circle, when: given(product), value: "pile_product[product].bar_circle"}
- {define: core/product-pipe, title: *listed, for: segment, supplies: pipe_thickness, when: given(product), value: "pile_product[product].pipe_thickness"}

- define: core/own-diameter
  title: {ja: 区間に指定された径（なければ 0）, en: "Diameter that the segment itself states, or else zero"}
  for: segment
  value: pile_product[product].diameter if given(product) else given_or(stated(diameter), 0[m])
  examples:
    - {given: {method: reverse, diameter: 1 m}, expect: {value: 0 m}}

- define: core/product-shaft-diameter
  title: {ja: 区間から決まる軸部径, en: Shaft diameter that the segments give}
  note: {ja: 支持力は軸部径で算定するため、最も細い区間の径とする。, en: "Bearing is worked out on the shaft diameter, so the thinnest segment sets it."}
  for: pile_type
  supplies: diameter
  unsafe: higher
  when: >
    count(segments) > 0 and (all(each.own_diameter > 0[m] for each in segments) or any(given(each.product) for each in segments)
    or given_or(stated(diameter), 0[m]) > min((each.own_diameter for each in segments if each.own_diameter > 0[m]), default=20[m]))
  value: min(each.own_diameter for each in segments if each.own_diameter > 0[m])
  examples:
    - {given: {method: preboring, segments: [{product: SC 700x9, length: 8 m}, {product: PHC 600 B}]}, expect: {value: 600 mm}}
    - {given: {method: preboring, segments: [{product: SC 700x9, length: 8 m}, {section: phc, diameter: 500 mm}]}, expect: {value: 500 mm}}
    - {given: {method: reverse, segments: [{diameter: 1.2 m, length: 8 m}, {diameter: 1 m}]}, expect: {value: 1 m}}
    - {given: {method: reverse, diameter: 1.2 m, segments: [{length: 8 m}, {diameter: 1 m}]}, expect: {value: 1 m}}
