- input: drawings_differ
  key: "-"
  for: building
  type: flag
  default: false
  label: {ja: 図面と計算書で値の異なる入力がある, en: Some input differs between the drawing and the calculation}

# A check reports this once for each input that differs.
- id: consistency/drawing-and-calculation
  title: {ja: 図面と計算書の整合, en: The drawing against the calculation}
  cite: {ja: 本ツールの取り決め, en: Our convention}
  provenance: primary
  note:
    ja: 照査には、施工される図面の値を用いる。
    en: The checks use the drawing's value, since that is what will be built.
  force: shall
  for: building
  when: drawings_differ
  require: not drawings_differ
  examples:
    - {project: {pile_types: [{id: P, diameter: {drawing: 1 m, calculation: 1000 mm}}]}, expect: {verdict: not-applicable}}
    - {project: {pile_types: [{id: P, diameter: {drawing: 1 m, calculation: 1100 mm}}]}, expect: {verdict: fail}}
