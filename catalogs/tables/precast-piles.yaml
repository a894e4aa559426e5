- table: catalog/pile-product
  title: {ja: 既製杭・鋼管杭の製品, en: Precast and steel pile products}
  cite: {ja: JIS A 5373 のPHC杭（公開プログラム PileDesign の杭ライブラリによる）, en: "PHC piles to JIS A 5373, as the pile library of the program PileDesign gives them"}
  provenance: secondary
  note:
    ja: PC鋼材の量と配置はメーカーにより異なる。径400の肉厚は、同ライブラリに 60 と 65 があり、65 を採った。
    en: Tendons vary by maker. The library has walls of both 60 and 65 for a diameter of 400; 65 is taken.
  keys: [product]
  columns:
    section: choice
    diameter: mm
    wall_thickness: mm  # of an SC pile, with its pipe
    Fc: N/mm2
    prestress: N/mm2
    tendon_area: mm2
    tendon_circle: mm
    bar_count: ""
    bar_size: choice
    bar_grade: choice
    bar_circle: mm
    spiral_stress: N/mm2  # area of one spiral wire × its yield / (wall × pitch)
    pipe_thickness: mm
  rows:
    PHC 300 A: [phc, 300, 60, 80, 4, 231, 240, ~, ~, ~, ~, ~, ~]
    PHC 300 B: [phc, 300, 60, 85, 8, 448, 240, ~, ~, ~, ~, ~, ~]
    PHC 300 C: [phc, 300, 60, 85, 10, 600, 240, ~, ~, ~, ~, ~, ~]
    PHC 350 A: [phc, 350, 60, 80, 4, 280, 290, ~, ~, ~, ~, ~, ~]
    PHC 350 B: [phc, 350, 60, 85, 8, 512, 290, ~, ~, ~, ~, ~, ~]
    PHC 350 C: [phc, 350, 60, 85, 10, 707, 290, ~, ~, ~, ~, ~, ~]
    PHC 400 A: [phc, 400, 65, 80, 4, 385, 330, ~, ~, ~, ~, ~, ~]
    PHC 400 B: [phc, 400, 65, 85, 8, 640, 330, ~, ~, ~, ~, ~, ~]
    PHC 400 C: [phc, 400, 65, 85, 10, 900, 330, ~, ~, ~, ~, ~, ~]
    PHC 450 A: [phc, 450, 70, 80, 4, 448, 380, ~, ~, ~, ~, ~, ~]
    PHC 450 B: [phc, 450, 70, 85, 8, 896, 380, ~, ~, ~, ~, ~, ~]
    PHC 450 C: [phc, 450, 70, 85, 10, 1099, 380, ~, ~, ~, ~, ~, ~]
    PHC 500 A: [phc, 500, 80, 80, 4, 512, 420, ~, ~, ~, ~, ~, ~]
    PHC 500 B: [phc, 500, 80, 85, 8, 1024, 420, ~, ~, ~, ~, ~, ~]
    PHC 500 C: [phc, 500, 80, 85, 10, 1400, 420, ~, ~, ~, ~, ~, ~]
    PHC 600 A: [phc, 600, 90, 80, 4, 693, 520, ~, ~, ~, ~, ~, ~]
    PHC 600 B: [phc, 600, 90, 85, 8, 1408, 520, ~, ~, ~, ~, ~, ~]
    PHC 600 C: [phc, 600, 90, 85, 10, 1884, 520, ~, ~, ~, ~, ~, ~]
    PHC 700 A: [phc, 700, 100, 80, 4, 924, 610, ~, ~, ~, ~, ~, ~]
    PHC 700 B: [phc, 700, 100, 85, 8, 1884, 610, ~, ~, ~, ~, ~, ~]
    PHC 700 C: [phc, 700, 100, 85, 10, 2512, 610, ~, ~, ~, ~, ~, ~]
    PHC 800 A: [phc, 800, 110, 80, 4, 1231, 700, ~, ~, ~, ~, ~, ~]
    PHC 800 B: [phc, 800, 110, 85, 8, 2512, 700, ~, ~, ~, ~, ~, ~]
    PHC 800 C: [phc, 800, 110, 85, 10, 3200, 700, ~, ~, ~, ~, ~, ~]
    PHC 900 A: [phc, 900, 120, 80, 4, 1530, 790, ~, ~, ~, ~, ~, ~]
    PHC 900 B: [phc, 900, 120, 85, 8, 2983, 790, ~, ~, ~, ~, ~, ~]
    PHC 900 C: [phc, 900, 120, 85, 10, 3800, 790, ~, ~, ~, ~, ~, ~]
    PHC 1000 A: [phc, 1000, 130, 80, 4, 1800, 880, ~, ~, ~, ~, ~, ~]
    PHC 1000 B: [phc, 1000, 130, 85, 8, 3600, 880, ~, ~, ~, ~, ~, ~]
    PHC 1000 C: [phc, 1000, 130, 85, 10, 4600, 880, ~, ~, ~, ~, ~, ~]
    PHC 1100 A: [phc, 1100, 140, 80, 4, 2200, 980, ~, ~, ~, ~, ~, ~]
    PHC 1100 B: [phc, 1100, 140, 85, 8, 4400, 980, ~, ~, ~, ~, ~, ~]
    PHC 1100 C: [phc, 1100, 140, 85, 10, 5500, 980, ~, ~, ~, ~, ~, ~]
    PHC 1200 A: [phc, 1200, 150, 80, 4, 2600, 1080, ~, ~, ~, ~, ~, ~]
    PHC 1200 B: [phc, 1200, 150, 85, 8, 5000, 1080, ~, ~, ~, ~, ~, ~]
    PHC 1200 C: [phc, 1200, 150, 85, 10, 6400, 1080, ~, ~, ~, ~, ~, ~]

- add_to: catalog/pile-product
  cite: {ja: Fc85 のCPRC杭（公開プログラム PileDesign の杭ライブラリによる）, en: "CPRC piles of Fc 85, as the pile library of the program PileDesign gives them"}
  provenance: secondary
  rows:
    PRC 300 I: [prc, 300, 60, 85, 6.7, 471, 240, 6, D13, SD345, 240, 2.45, ~]
    PRC 300 II: [prc, 300, 60, 85, 6.5, 471, 240, 6, D16, SD345, 240, 2.45, ~]
    PRC 300 III: [prc, 300, 60, 85, 6.3, 471, 240, 6, D19, SD345, 240, 2.45, ~]
    PRC 300 IV: [prc, 300, 60, 85, 6.1, 471, 240, 6, D22, SD345, 240, 2.45, ~]
    PRC 350 I: [prc, 350, 60, 85, 6.5, 550, 290, 7, D13, SD345, 290, 2.45, ~]
    PRC 350 II: [prc, 350, 60, 85, 6.3, 550, 290, 7, D16, SD345, 290, 2.45, ~]
    PRC 350 III: [prc, 350, 60, 85, 6.1, 550, 290, 7, D19, SD345, 290, 2.45, ~]
    PRC 350 IV: [prc, 350, 60, 85, 5.9, 550, 290, 7, D22, SD345, 290, 2.45, ~]
    PRC 400 I: [prc, 400, 65, 85, 6.1, 628, 335, 8, D13, SD345, 335, 2.45, ~]
    PRC 400 II: [prc, 400, 65, 85, 5.9, 628, 335, 8, D16, SD345, 335, 2.45, ~]
    PRC 400 III: [prc, 400, 65, 85, 5.7, 628, 335, 8, D19, SD345, 335, 2.45, ~]
    PRC 400 IV: [prc, 400, 65, 85, 5.5, 628, 335, 8, D22, SD345, 335, 2.45, ~]
    PRC 450 I: [prc, 450, 70, 85, 6.2, 785, 380, 10, D13, SD345, 380, 2.45, ~]
    PRC 450 II: [prc, 450, 70, 85, 6.0, 785, 380, 10, D16, SD345, 380, 2.45, ~]
    PRC 450 III: [prc, 450, 70, 85, 5.8, 785, 380, 10, D19, SD345, 380, 2.45, ~]
    PRC 450 IV: [prc, 450, 70, 85, 5.6, 785, 380, 10, D22, SD345, 380, 2.45, ~]
    PRC 500 I: [prc, 500, 80, 85, 5.9, 942, 420, 12, D13, SD345, 420, 2.45, ~]
    PRC 500 II: [prc, 500, 80, 85, 5.8, 942, 420, 12, D16, SD345, 420, 2.45, ~]
    PRC 500 III: [prc, 500, 80, 85, 5.6, 942, 420, 12, D19, SD345, 420, 2.45, ~]
    PRC 500 IV: [prc, 500, 80, 85, 5.4, 942, 420, 12, D22, SD345, 420, 2.45, ~]
    PRC 600 I: [prc, 600, 90, 85, 5.8, 1256, 510, 16, D13, SD345, 510, 2.45, ~]
    PRC 600 II: [prc, 600, 90, 85, 5.7, 1256, 510, 16, D16, SD345, 510, 2.45, ~]
    PRC 600 III: [prc, 600, 90, 85, 5.5, 1256, 510, 16, D19, SD345, 510, 2.45, ~]
    PRC 600 IV: [prc, 600, 90, 85, 5.3, 1256, 510, 16, D22, SD345, 510, 2.45, ~]
    PRC 700 I: [prc, 700, 100, 85, 5.7, 1600, 600, 16, D13, SD345, 600, 2.45, ~]
    PRC 700 I': [prc, 700, 100, 85, 5.7, 1600, 600, 8, D19, SD345, 600, 2.45, ~]
    PRC 700 II: [prc, 700, 100, 85, 5.6, 1600, 600, 8, D22, SD345, 600, 2.45, ~]
    PRC 700 II': [prc, 700, 100, 85, 5.6, 1600, 600, 16, D16, SD345, 600, 2.45, ~]
    PRC 700 III: [prc, 700, 100, 85, 5.5, 1600, 600, 16, D19, SD345, 600, 2.45, ~]
    PRC 700 IV: [prc, 700, 100, 85, 5.4, 1600, 600, 16, D22, SD345, 600, 2.45, ~]
    PRC 700 V: [prc, 700, 100, 85, 5.2, 1600, 600, 16, D25, SD345, 600, 2.45, ~]
    PRC 700 VI: [prc, 700, 100, 85, 5.0, 1600, 600, 16, D29, SD345, 600, 2.45, ~]
    PRC 800 I: [prc, 800, 110, 85, 5.2, 1800, 690, 18, D13, SD345, 690, 2.45, ~]
    PRC 800 I': [prc, 800, 110, 85, 5.2, 1800, 690, 9, D19, SD345, 690, 2.45, ~]
    PRC 800 II: [prc, 800, 110, 85, 5.1, 1800, 690, 9, D22, SD345, 690, 2.45, ~]
    PRC 800 II': [prc, 800, 110, 85, 5.1, 1800, 690, 18, D16, SD345, 690, 2.45, ~]
    PRC 800 III: [prc, 800, 110, 85, 5.0, 1800, 690, 18, D19, SD345, 690, 2.45, ~]
    PRC 800 IV: [prc, 800, 110, 85, 4.9, 1800, 690, 18, D22, SD345, 690, 2.45, ~]
    PRC 800 V: [prc, 800, 110, 85, 4.7, 1800, 690, 18, D25, SD345, 690, 2.45, ~]
    PRC 800 VI: [prc, 800, 110, 85, 4.6, 1800, 690, 18, D29, SD345, 690, 2.45, ~]
    PRC 900 I: [prc, 900, 120, 85, 4.8, 2000, 780, 20, D13, SD345, 780, 2.45, ~]
    PRC 900 I': [prc, 900, 120, 85, 4.7, 2000, 780, 10, D19, SD345, 780, 2.45, ~]
    PRC 900 II: [prc, 900, 120, 85, 4.7, 2000, 780, 10, D22, SD345, 780, 2.45, ~]
    PRC 900 II': [prc, 900, 120, 85, 4.7, 2000, 780, 20, D16, SD345, 780, 2.45, ~]
    PRC 900 III: [prc, 900, 120, 85, 4.6, 2000, 780, 20, D19, SD345, 780, 2.45, ~]
    PRC 900 IV: [prc, 900, 120, 85, 4.5, 2000, 780, 20, D22, SD345, 780, 2.45, ~]
    PRC 900 V: [prc, 900, 120, 85, 4.4, 2000, 780, 20, D25, SD345, 780, 2.45, ~]
    PRC 900 VI: [prc, 900, 120, 85, 4.2, 2000, 780, 20, D29, SD345, 780, 2.45, ~]
    PRC 1000 I: [prc, 1000, 130, 85, 4.7, 2400, 870, 24, D13, SD345, 870, 2.45, ~]
    PRC 1000 I': [prc, 1000, 130, 85, 4.7, 2400, 870, 12, D19, SD345, 870, 2.45, ~]
    PRC 1000 II: [prc, 1000, 130, 85, 4.7, 2400, 870, 12, D22, SD345, 870, 2.45, ~]
    PRC 1000 II': [prc, 1000, 130, 85, 4.7, 2400, 870, 24, D16, SD345, 870, 2.45, ~]
    PRC 1000 III: [prc, 1000, 130, 85, 4.6, 2400, 870, 24, D19, SD345, 870, 2.45, ~]
    PRC 1000 IV: [prc, 1000, 130, 85, 4.5, 2400, 870, 24, D22, SD345, 870, 2.45, ~]
    PRC 1000 V: [prc, 1000, 130, 85, 4.3, 2400, 870, 24, D25, SD345, 870, 2.45, ~]
    PRC 1000 VI: [prc, 1000, 130, 85, 4.2, 2400, 870, 24, D29, SD345, 870, 2.45, ~]

- add_to: catalog/pile-product
  cite: {ja: Fc80 のSC杭（公開プログラム PileDesign の杭ライブラリによる）, en: "SC piles of Fc 80, as the pile library of the program PileDesign gives them"}
  provenance: secondary
  rows:
    SC 400x4.5: {section: sc, diameter: 400, wall_thickness: 65, Fc: 80, pipe_thickness: 4.5}
    SC 400x6: {section: sc, diameter: 400, wall_thickness: 65, Fc: 80, pipe_thickness: 6}
    SC 400x9: {section: sc, diameter: 400, wall_thickness: 65, Fc: 80, pipe_thickness: 9}
    SC 400x12: {section: sc, diameter: 400, wall_thickness: 65, Fc: 80, pipe_thickness: 12}
    SC 450x4.5: {section: sc, diameter: 450, wall_thickness: 70, Fc: 80, pipe_thickness: 4.5}
    SC 450x6: {section: sc, diameter: 450, wall_thickness: 70, Fc: 80, pipe_thickness: 6}
    SC 450x9: {section: sc, diameter: 450, wall_thickness: 70, Fc: 80, pipe_thickness: 9}
    SC 450x12: {section: sc, diameter: 450, wall_thickness: 70, Fc: 80, pipe_thickness: 12}
    SC 500x4.5: {section: sc, diameter: 500, wall_thickness: 80, Fc: 80, pipe_thickness: 4.5}
    SC 500x6: {section: sc, diameter: 500, wall_thickness: 80, Fc: 80, pipe_thickness: 6}
    SC 500x9: {section: sc, diameter: 500, wall_thickness: 80, Fc: 80, pipe_thickness: 9}
    SC 500x12: {section: sc, diameter: 500, wall_thickness: 80, Fc: 80, pipe_thickness: 12}
    SC 600x4.5: {section: sc, diameter: 600, wall_thickness: 90, Fc: 80, pipe_thickness: 4.5}
    SC 600x6: {section: sc, diameter: 600, wall_thickness: 90, Fc: 80, pipe_thickness: 6}
    SC 600x9: {section: sc, diameter: 600, wall_thickness: 90, Fc: 80, pipe_thickness: 9}
    SC 600x12: {section: sc, diameter: 600, wall_thickness: 90, Fc: 80, pipe_thickness: 12}
    SC 700x6: {section: sc, diameter: 700, wall_thickness: 100, Fc: 80, pipe_thickness: 6}
    SC 700x9: {section: sc, diameter: 700, wall_thickness: 100, Fc: 80, pipe_thickness: 9}
    SC 700x12: {section: sc, diameter: 700, wall_thickness: 100, Fc: 80, pipe_thickness: 12}
    SC 700x14: {section: sc, diameter: 700, wall_thickness: 100, Fc: 80, pipe_thickness: 14}
    SC 700x16: {section: sc, diameter: 700, wall_thickness: 100, Fc: 80, pipe_thickness: 16}
    SC 700x19: {section: sc, diameter: 700, wall_thickness: 100, Fc: 80, pipe_thickness: 19}
    SC 800x6: {section: sc, diameter: 800, wall_thickness: 110, Fc: 80, pipe_thickness: 6}
    SC 800x9: {section: sc, diameter: 800, wall_thickness: 110, Fc: 80, pipe_thickness: 9}
    SC 800x12: {section: sc, diameter: 800, wall_thickness: 110, Fc: 80, pipe_thickness: 12}
    SC 800x14: {section: sc, diameter: 800, wall_thickness: 110, Fc: 80, pipe_thickness: 14}
    SC 800x16: {section: sc, diameter: 800, wall_thickness: 110, Fc: 80, pipe_thickness: 16}
    SC 800x19: {section: sc, diameter: 800, wall_thickness: 110, Fc: 80, pipe_thickness: 19}
    SC 900x6: {section: sc, diameter: 900, wall_thickness: 120, Fc: 80, pipe_thickness: 6}
    SC 900x9: {section: sc, diameter: 900, wall_thickness: 120, Fc: 80, pipe_thickness: 9}
    SC 900x12: {section: sc, diameter: 900, wall_thickness: 120, Fc: 80, pipe_thickness: 12}
    SC 900x14: {section: sc, diameter: 900, wall_thickness: 120, Fc: 80, pipe_thickness: 14}
    SC 900x16: {section: sc, diameter: 900, wall_thickness: 120, Fc: 80, pipe_thickness: 16}
    SC 900x19: {section: sc, diameter: 900, wall_thickness: 120, Fc: 80, pipe_thickness: 19}
    SC 1000x6: {section: sc, diameter: 1000, wall_thickness: 130, Fc: 80, pipe_thickness: 6}
    SC 1000x9: {section: sc, diameter: 1000, wall_thickness: 130, Fc: 80, pipe_thickness: 9}
    SC 1000x12: {section: sc, diameter: 1000, wall_thickness: 130, Fc: 80, pipe_thickness: 12}
    SC 1000x14: {section: sc, diameter: 1000, wall_thickness: 130, Fc: 80, pipe_thickness: 14}
    SC 1000x16: {section: sc, diameter: 1000, wall_thickness: 130, Fc: 80, pipe_thickness: 16}
    SC 1000x19: {section: sc, diameter: 1000, wall_thickness: 130, Fc: 80, pipe_thickness: 19}
    SC 1100x6: {section: sc, diameter: 1100, wall_thickness: 140, Fc: 80, pipe_thickness: 6}
    SC 1100x9: {section: sc, diameter: 1100, wall_thickness: 140, Fc: 80, pipe_thickness: 9}
    SC 1100x12: {section: sc, diameter: 1100, wall_thickness: 140, Fc: 80, pipe_thickness: 12}
    SC 1100x14: {section: sc, diameter: 1100, wall_thickness: 140, Fc: 80, pipe_thickness: 14}
    SC 1100x16: {section: sc, diameter: 1100, wall_thickness: 140, Fc: 80, pipe_thickness: 16}
    SC 1100x19: {section: sc, diameter: 1100, wall_thickness: 140, Fc: 80, pipe_thickness: 19}
    SC 1200x6: {section: sc, diameter: 1200, wall_thickness: 150, Fc: 80, pipe_thickness: 6}
    SC 1200x9: {section: sc, diameter: 1200, wall_thickness: 150, Fc: 80, pipe_thickness: 9}
    SC 1200x12: {section: sc, diameter: 1200, wall_thickness: 150, Fc: 80, pipe_thickness: 12}
    SC 1200x14: {section: sc, diameter: 1200, wall_thickness: 150, Fc: 80, pipe_thickness: 14}
    SC 1200x16: {section: sc, diameter: 1200, wall_thickness: 150, Fc: 80, pipe_thickness: 16}
    SC 1200x19: {section: sc, diameter: 1200, wall_thickness: 150, Fc: 80, pipe_thickness: 19}
