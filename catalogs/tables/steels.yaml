- table: catalog/bar-steel
  title: {ja: 鉄筋の強度, en: Reinforcing steel grades}
  cite: {ja: JIS G 3112（公開されている規格表による）, en: "JIS G 3112, as published tables give it"}
  provenance: secondary
  note:
    ja: 規格の下限値。2020年の改正で SD295A は SD295 となり、SD295B は廃止されたが、図面では3つとも使われる。
    en: Specified minima. The 2020 revision renamed SD295A to SD295 and dropped SD295B; drawings use all three.
  keys: [grade]
  columns: {yield: N/mm2, tensile: N/mm2}
  rows:
    SR235: [235, 380]
    SR295: [295, 440]
    SD295, SD295A, SD295B: [295, 440]
    SD345: [345, 490]
    SD390: [390, 560]
    SD490: [490, 620]
  examples:
    - {at: [SR235], expect: {yield: 235, tensile: 380}}
    - {at: [SR295], expect: {yield: 295, tensile: 440}}
    - {at: [SD295], expect: {yield: 295, tensile: 440}}
    - {at: [SD295B], expect: {yield: 295, tensile: 440}}
    - {at: [SD345], expect: {yield: 345, tensile: 490}}
    - {at: [SD390], expect: {yield: 390, tensile: 560}}
    - {at: [SD490], expect: {yield: 490, tensile: 620}}
    - {at: [SD295A], expect: {yield: 295, tensile: 440}}

- table: catalog/pipe-steel
  title: {ja: 鋼管杭の鋼材の強度, en: Steel pipe pile grades}
  cite: {ja: JIS A 5525（公開プログラム PileDesign の値による）, en: "JIS A 5525, as the program PileDesign gives it"}
  provenance: secondary
  note: {ja: 規格の下限値。法令の基準強度 F とは異なる場合がある。, en: Specified minima. The statutory F may differ.}
  keys: [grade]
  columns: {yield: N/mm2, tensile: N/mm2}
  rows:
    SKK400: [235, 400]
    SKK490: [315, 490]
  examples:
    - {at: [SKK400], expect: {yield: 235, tensile: 400}}
    - {at: [SKK490], expect: {yield: 315, tensile: 490}}
