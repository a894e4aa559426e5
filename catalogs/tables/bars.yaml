- table: catalog/bar
  title: {ja: 鉄筋の寸法, en: Reinforcing bar sizes}
  cite: {ja: JIS G 3112（公開されている規格表による）, en: "JIS G 3112, as published tables give it"}
  provenance: secondary
  note:
    ja: size は呼び名の数値。丸鋼（R9 など）の断面積と周長は直径から計算した。
    en: "`size` is the number in the bar's name. Areas and perimeters of round bars (R9 and so on) follow from the diameter."
  keys: [size]
  columns: {size: mm, diameter: mm, area: mm2, perimeter: mm, deformed: flag}
  rows:
    D10: [10, 9.53, 71.3, 29.9, true]
    D13: [13, 12.7, 126.7, 39.9, true]
    D16: [16, 15.9, 198.6, 50.0, true]
    D19: [19, 19.1, 286.5, 60.0, true]
    D22: [22, 22.2, 387.1, 69.8, true]
    D25: [25, 25.4, 506.7, 79.8, true]
    D29: [29, 28.6, 642.4, 89.9, true]
    D32: [32, 31.8, 794.2, 99.9, true]
    D35: [35, 34.9, 956.6, 109.7, true]
    D38: [38, 38.1, 1140, 119.7, true]
    D41: [41, 41.3, 1340, 129.8, true]
    D51: [51, 50.8, 2027, 159.6, true]
    R9: [9, 9, 63.6, 28.3, false]
    R13: [13, 13, 132.7, 40.8, false]
  examples:
    - {at: [D10], expect: {size: 10, diameter: 9.53, area: 71.3, perimeter: 29.9, deformed: true}}
    - {at: [D13], expect: {size: 13, diameter: 12.7, area: 126.7, perimeter: 39.9, deformed: true}}
    - {at: [D16], expect: {size: 16, diameter: 15.9, area: 198.6, perimeter: 50.0, deformed: true}}
    - {at: [D19], expect: {size: 19, diameter: 19.1, area: 286.5, perimeter: 60.0, deformed: true}}
    - {at: [D22], expect: {size: 22, diameter: 22.2, area: 387.1, perimeter: 69.8, deformed: true}}
    - {at: [D25], expect: {size: 25, diameter: 25.4, area: 506.7, perimeter: 79.8, deformed: true}}
    - {at: [D29], expect: {size: 29, diameter: 28.6, area: 642.4, perimeter: 89.9, deformed: true}}
    - {at: [D32], expect: {size: 32, diameter: 31.8, area: 794.2, perimeter: 99.9, deformed: true}}
    - {at: [D35], expect: {size: 35, diameter: 34.9, area: 956.6, perimeter: 109.7, deformed: true}}
    - {at: [D38], expect: {size: 38, diameter: 38.1, area: 1140, perimeter: 119.7, deformed: true}}
    - {at: [D41], expect: {size: 41, diameter: 41.3, area: 1340, perimeter: 129.8, deformed: true}}
    - {at: [D51], expect: {size: 51, diameter: 50.8, area: 2027, perimeter: 159.6, deformed: true}}
    - {at: [R9], expect: {size: 9, diameter: 9, area: 63.6, perimeter: 28.3, deformed: false}}
    - {at: [R13], expect: {size: 13, diameter: 13, area: 132.7, perimeter: 40.8, deformed: false}}
