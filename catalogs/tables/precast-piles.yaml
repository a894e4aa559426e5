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
  examples:
    # A second transcription of the sources, for the rows of this file and of steel-piles.yaml.
    - {at: [PHC 300 A], expect: {section: phc, diameter: 300, wall_thickness: 60, Fc: 80, prestress: 4, tendon_area: 231, tendon_circle: 240}}
    - {at: [PHC 300 B], expect: {section: phc, diameter: 300, wall_thickness: 60, Fc: 85, prestress: 8, tendon_area: 448, tendon_circle: 240}}
    - {at: [PHC 300 C], expect: {section: phc, diameter: 300, wall_thickness: 60, Fc: 85, prestress: 10, tendon_area: 600, tendon_circle: 240}}
    - {at: [PHC 350 A], expect: {section: phc, diameter: 350, wall_thickness: 60, Fc: 80, prestress: 4, tendon_area: 280, tendon_circle: 290}}
    - {at: [PHC 350 B], expect: {section: phc, diameter: 350, wall_thickness: 60, Fc: 85, prestress: 8, tendon_area: 512, tendon_circle: 290}}
    - {at: [PHC 350 C], expect: {section: phc, diameter: 350, wall_thickness: 60, Fc: 85, prestress: 10, tendon_area: 707, tendon_circle: 290}}
    - {at: [PHC 400 A], expect: {section: phc, diameter: 400, wall_thickness: 65, Fc: 80, prestress: 4, tendon_area: 385, tendon_circle: 330}}
    - {at: [PHC 400 B], expect: {section: phc, diameter: 400, wall_thickness: 65, Fc: 85, prestress: 8, tendon_area: 640, tendon_circle: 330}}
    - {at: [PHC 400 C], expect: {section: phc, diameter: 400, wall_thickness: 65, Fc: 85, prestress: 10, tendon_area: 900, tendon_circle: 330}}
    - {at: [PHC 450 A], expect: {section: phc, diameter: 450, wall_thickness: 70, Fc: 80, prestress: 4, tendon_area: 448, tendon_circle: 380}}
    - {at: [PHC 450 B], expect: {section: phc, diameter: 450, wall_thickness: 70, Fc: 85, prestress: 8, tendon_area: 896, tendon_circle: 380}}
    - {at: [PHC 450 C], expect: {section: phc, diameter: 450, wall_thickness: 70, Fc: 85, prestress: 10, tendon_area: 1099, tendon_circle: 380}}
    - {at: [PHC 500 A], expect: {section: phc, diameter: 500, wall_thickness: 80, Fc: 80, prestress: 4, tendon_area: 512, tendon_circle: 420}}
    - {at: [PHC 500 B], expect: {section: phc, diameter: 500, wall_thickness: 80, Fc: 85, prestress: 8, tendon_area: 1024, tendon_circle: 420}}
    - {at: [PHC 500 C], expect: {section: phc, diameter: 500, wall_thickness: 80, Fc: 85, prestress: 10, tendon_area: 1400, tendon_circle: 420}}
    - {at: [PHC 600 A], expect: {section: phc, diameter: 600, wall_thickness: 90, Fc: 80, prestress: 4, tendon_area: 693, tendon_circle: 520}}
    - {at: [PHC 600 B], expect: {section: phc, diameter: 600, wall_thickness: 90, Fc: 85, prestress: 8, tendon_area: 1408, tendon_circle: 520}}
    - {at: [PHC 600 C], expect: {section: phc, diameter: 600, wall_thickness: 90, Fc: 85, prestress: 10, tendon_area: 1884, tendon_circle: 520}}
    - {at: [PHC 700 A], expect: {section: phc, diameter: 700, wall_thickness: 100, Fc: 80, prestress: 4, tendon_area: 924, tendon_circle: 610}}
    - {at: [PHC 700 B], expect: {section: phc, diameter: 700, wall_thickness: 100, Fc: 85, prestress: 8, tendon_area: 1884, tendon_circle: 610}}
    - {at: [PHC 700 C], expect: {section: phc, diameter: 700, wall_thickness: 100, Fc: 85, prestress: 10, tendon_area: 2512, tendon_circle: 610}}
    - {at: [PHC 800 A], expect: {section: phc, diameter: 800, wall_thickness: 110, Fc: 80, prestress: 4, tendon_area: 1231, tendon_circle: 700}}
    - {at: [PHC 800 B], expect: {section: phc, diameter: 800, wall_thickness: 110, Fc: 85, prestress: 8, tendon_area: 2512, tendon_circle: 700}}
    - {at: [PHC 800 C], expect: {section: phc, diameter: 800, wall_thickness: 110, Fc: 85, prestress: 10, tendon_area: 3200, tendon_circle: 700}}
    - {at: [PHC 900 A], expect: {section: phc, diameter: 900, wall_thickness: 120, Fc: 80, prestress: 4, tendon_area: 1530, tendon_circle: 790}}
    - {at: [PHC 900 B], expect: {section: phc, diameter: 900, wall_thickness: 120, Fc: 85, prestress: 8, tendon_area: 2983, tendon_circle: 790}}
    - {at: [PHC 900 C], expect: {section: phc, diameter: 900, wall_thickness: 120, Fc: 85, prestress: 10, tendon_area: 3800, tendon_circle: 790}}
    - {at: [PHC 1000 A], expect: {section: phc, diameter: 1000, wall_thickness: 130, Fc: 80, prestress: 4, tendon_area: 1800, tendon_circle: 880}}
    - {at: [PHC 1000 B], expect: {section: phc, diameter: 1000, wall_thickness: 130, Fc: 85, prestress: 8, tendon_area: 3600, tendon_circle: 880}}
    - {at: [PHC 1000 C], expect: {section: phc, diameter: 1000, wall_thickness: 130, Fc: 85, prestress: 10, tendon_area: 4600, tendon_circle: 880}}
    - {at: [PHC 1100 A], expect: {section: phc, diameter: 1100, wall_thickness: 140, Fc: 80, prestress: 4, tendon_area: 2200, tendon_circle: 980}}
    - {at: [PHC 1100 B], expect: {section: phc, diameter: 1100, wall_thickness: 140, Fc: 85, prestress: 8, tendon_area: 4400, tendon_circle: 980}}
    - {at: [PHC 1100 C], expect: {section: phc, diameter: 1100, wall_thickness: 140, Fc: 85, prestress: 10, tendon_area: 5500, tendon_circle: 980}}
    - {at: [PHC 1200 A], expect: {section: phc, diameter: 1200, wall_thickness: 150, Fc: 80, prestress: 4, tendon_area: 2600, tendon_circle: 1080}}
    - {at: [PHC 1200 B], expect: {section: phc, diameter: 1200, wall_thickness: 150, Fc: 85, prestress: 8, tendon_area: 5000, tendon_circle: 1080}}
    - {at: [PHC 1200 C], expect: {section: phc, diameter: 1200, wall_thickness: 150, Fc: 85, prestress: 10, tendon_area: 6400, tendon_circle: 1080}}
    - {at: [PRC 300 I], expect: {section: prc, diameter: 300, wall_thickness: 60, Fc: 85, prestress: 6.7, tendon_area: 471, tendon_circle: 240, bar_count: 6, bar_size: D13, bar_grade: SD345, bar_circle: 240, spiral_stress: 2.45}}
    - {at: [PRC 300 II], expect: {section: prc, diameter: 300, wall_thickness: 60, Fc: 85, prestress: 6.5, tendon_area: 471, tendon_circle: 240, bar_count: 6, bar_size: D16, bar_grade: SD345, bar_circle: 240, spiral_stress: 2.45}}
    - {at: [PRC 300 III], expect: {section: prc, diameter: 300, wall_thickness: 60, Fc: 85, prestress: 6.3, tendon_area: 471, tendon_circle: 240, bar_count: 6, bar_size: D19, bar_grade: SD345, bar_circle: 240, spiral_stress: 2.45}}
    - {at: [PRC 300 IV], expect: {section: prc, diameter: 300, wall_thickness: 60, Fc: 85, prestress: 6.1, tendon_area: 471, tendon_circle: 240, bar_count: 6, bar_size: D22, bar_grade: SD345, bar_circle: 240, spiral_stress: 2.45}}
    - {at: [PRC 350 I], expect: {section: prc, diameter: 350, wall_thickness: 60, Fc: 85, prestress: 6.5, tendon_area: 550, tendon_circle: 290, bar_count: 7, bar_size: D13, bar_grade: SD345, bar_circle: 290, spiral_stress: 2.45}}
    - {at: [PRC 350 II], expect: {section: prc, diameter: 350, wall_thickness: 60, Fc: 85, prestress: 6.3, tendon_area: 550, tendon_circle: 290, bar_count: 7, bar_size: D16, bar_grade: SD345, bar_circle: 290, spiral_stress: 2.45}}
    - {at: [PRC 350 III], expect: {section: prc, diameter: 350, wall_thickness: 60, Fc: 85, prestress: 6.1, tendon_area: 550, tendon_circle: 290, bar_count: 7, bar_size: D19, bar_grade: SD345, bar_circle: 290, spiral_stress: 2.45}}
    - {at: [PRC 350 IV], expect: {section: prc, diameter: 350, wall_thickness: 60, Fc: 85, prestress: 5.9, tendon_area: 550, tendon_circle: 290, bar_count: 7, bar_size: D22, bar_grade: SD345, bar_circle: 290, spiral_stress: 2.45}}
    - {at: [PRC 400 I], expect: {section: prc, diameter: 400, wall_thickness: 65, Fc: 85, prestress: 6.1, tendon_area: 628, tendon_circle: 335, bar_count: 8, bar_size: D13, bar_grade: SD345, bar_circle: 335, spiral_stress: 2.45}}
    - {at: [PRC 400 II], expect: {section: prc, diameter: 400, wall_thickness: 65, Fc: 85, prestress: 5.9, tendon_area: 628, tendon_circle: 335, bar_count: 8, bar_size: D16, bar_grade: SD345, bar_circle: 335, spiral_stress: 2.45}}
    - {at: [PRC 400 III], expect: {section: prc, diameter: 400, wall_thickness: 65, Fc: 85, prestress: 5.7, tendon_area: 628, tendon_circle: 335, bar_count: 8, bar_size: D19, bar_grade: SD345, bar_circle: 335, spiral_stress: 2.45}}
    - {at: [PRC 400 IV], expect: {section: prc, diameter: 400, wall_thickness: 65, Fc: 85, prestress: 5.5, tendon_area: 628, tendon_circle: 335, bar_count: 8, bar_size: D22, bar_grade: SD345, bar_circle: 335, spiral_stress: 2.45}}
    - {at: [PRC 450 I], expect: {section: prc, diameter: 450, wall_thickness: 70, Fc: 85, prestress: 6.2, tendon_area: 785, tendon_circle: 380, bar_count: 10, bar_size: D13, bar_grade: SD345, bar_circle: 380, spiral_stress: 2.45}}
    - {at: [PRC 450 II], expect: {section: prc, diameter: 450, wall_thickness: 70, Fc: 85, prestress: 6.0, tendon_area: 785, tendon_circle: 380, bar_count: 10, bar_size: D16, bar_grade: SD345, bar_circle: 380, spiral_stress: 2.45}}
    - {at: [PRC 450 III], expect: {section: prc, diameter: 450, wall_thickness: 70, Fc: 85, prestress: 5.8, tendon_area: 785, tendon_circle: 380, bar_count: 10, bar_size: D19, bar_grade: SD345, bar_circle: 380, spiral_stress: 2.45}}
    - {at: [PRC 450 IV], expect: {section: prc, diameter: 450, wall_thickness: 70, Fc: 85, prestress: 5.6, tendon_area: 785, tendon_circle: 380, bar_count: 10, bar_size: D22, bar_grade: SD345, bar_circle: 380, spiral_stress: 2.45}}
    - {at: [PRC 500 I], expect: {section: prc, diameter: 500, wall_thickness: 80, Fc: 85, prestress: 5.9, tendon_area: 942, tendon_circle: 420, bar_count: 12, bar_size: D13, bar_grade: SD345, bar_circle: 420, spiral_stress: 2.45}}
    - {at: [PRC 500 II], expect: {section: prc, diameter: 500, wall_thickness: 80, Fc: 85, prestress: 5.8, tendon_area: 942, tendon_circle: 420, bar_count: 12, bar_size: D16, bar_grade: SD345, bar_circle: 420, spiral_stress: 2.45}}
    - {at: [PRC 500 III], expect: {section: prc, diameter: 500, wall_thickness: 80, Fc: 85, prestress: 5.6, tendon_area: 942, tendon_circle: 420, bar_count: 12, bar_size: D19, bar_grade: SD345, bar_circle: 420, spiral_stress: 2.45}}
    - {at: [PRC 500 IV], expect: {section: prc, diameter: 500, wall_thickness: 80, Fc: 85, prestress: 5.4, tendon_area: 942, tendon_circle: 420, bar_count: 12, bar_size: D22, bar_grade: SD345, bar_circle: 420, spiral_stress: 2.45}}
    - {at: [PRC 600 I], expect: {section: prc, diameter: 600, wall_thickness: 90, Fc: 85, prestress: 5.8, tendon_area: 1256, tendon_circle: 510, bar_count: 16, bar_size: D13, bar_grade: SD345, bar_circle: 510, spiral_stress: 2.45}}
    - {at: [PRC 600 II], expect: {section: prc, diameter: 600, wall_thickness: 90, Fc: 85, prestress: 5.7, tendon_area: 1256, tendon_circle: 510, bar_count: 16, bar_size: D16, bar_grade: SD345, bar_circle: 510, spiral_stress: 2.45}}
    - {at: [PRC 600 III], expect: {section: prc, diameter: 600, wall_thickness: 90, Fc: 85, prestress: 5.5, tendon_area: 1256, tendon_circle: 510, bar_count: 16, bar_size: D19, bar_grade: SD345, bar_circle: 510, spiral_stress: 2.45}}
    - {at: [PRC 600 IV], expect: {section: prc, diameter: 600, wall_thickness: 90, Fc: 85, prestress: 5.3, tendon_area: 1256, tendon_circle: 510, bar_count: 16, bar_size: D22, bar_grade: SD345, bar_circle: 510, spiral_stress: 2.45}}
    - {at: [PRC 700 I], expect: {section: prc, diameter: 700, wall_thickness: 100, Fc: 85, prestress: 5.7, tendon_area: 1600, tendon_circle: 600, bar_count: 16, bar_size: D13, bar_grade: SD345, bar_circle: 600, spiral_stress: 2.45}}
    - {at: [PRC 700 I'], expect: {section: prc, diameter: 700, wall_thickness: 100, Fc: 85, prestress: 5.7, tendon_area: 1600, tendon_circle: 600, bar_count: 8, bar_size: D19, bar_grade: SD345, bar_circle: 600, spiral_stress: 2.45}}
    - {at: [PRC 700 II], expect: {section: prc, diameter: 700, wall_thickness: 100, Fc: 85, prestress: 5.6, tendon_area: 1600, tendon_circle: 600, bar_count: 8, bar_size: D22, bar_grade: SD345, bar_circle: 600, spiral_stress: 2.45}}
    - {at: [PRC 700 II'], expect: {section: prc, diameter: 700, wall_thickness: 100, Fc: 85, prestress: 5.6, tendon_area: 1600, tendon_circle: 600, bar_count: 16, bar_size: D16, bar_grade: SD345, bar_circle: 600, spiral_stress: 2.45}}
    - {at: [PRC 700 III], expect: {section: prc, diameter: 700, wall_thickness: 100, Fc: 85, prestress: 5.5, tendon_area: 1600, tendon_circle: 600, bar_count: 16, bar_size: D19, bar_grade: SD345, bar_circle: 600, spiral_stress: 2.45}}
    - {at: [PRC 700 IV], expect: {section: prc, diameter: 700, wall_thickness: 100, Fc: 85, prestress: 5.4, tendon_area: 1600, tendon_circle: 600, bar_count: 16, bar_size: D22, bar_grade: SD345, bar_circle: 600, spiral_stress: 2.45}}
    - {at: [PRC 700 V], expect: {section: prc, diameter: 700, wall_thickness: 100, Fc: 85, prestress: 5.2, tendon_area: 1600, tendon_circle: 600, bar_count: 16, bar_size: D25, bar_grade: SD345, bar_circle: 600, spiral_stress: 2.45}}
    - {at: [PRC 700 VI], expect: {section: prc, diameter: 700, wall_thickness: 100, Fc: 85, prestress: 5.0, tendon_area: 1600, tendon_circle: 600, bar_count: 16, bar_size: D29, bar_grade: SD345, bar_circle: 600, spiral_stress: 2.45}}
    - {at: [PRC 800 I], expect: {section: prc, diameter: 800, wall_thickness: 110, Fc: 85, prestress: 5.2, tendon_area: 1800, tendon_circle: 690, bar_count: 18, bar_size: D13, bar_grade: SD345, bar_circle: 690, spiral_stress: 2.45}}
    - {at: [PRC 800 I'], expect: {section: prc, diameter: 800, wall_thickness: 110, Fc: 85, prestress: 5.2, tendon_area: 1800, tendon_circle: 690, bar_count: 9, bar_size: D19, bar_grade: SD345, bar_circle: 690, spiral_stress: 2.45}}
    - {at: [PRC 800 II], expect: {section: prc, diameter: 800, wall_thickness: 110, Fc: 85, prestress: 5.1, tendon_area: 1800, tendon_circle: 690, bar_count: 9, bar_size: D22, bar_grade: SD345, bar_circle: 690, spiral_stress: 2.45}}
    - {at: [PRC 800 II'], expect: {section: prc, diameter: 800, wall_thickness: 110, Fc: 85, prestress: 5.1, tendon_area: 1800, tendon_circle: 690, bar_count: 18, bar_size: D16, bar_grade: SD345, bar_circle: 690, spiral_stress: 2.45}}
    - {at: [PRC 800 III], expect: {section: prc, diameter: 800, wall_thickness: 110, Fc: 85, prestress: 5.0, tendon_area: 1800, tendon_circle: 690, bar_count: 18, bar_size: D19, bar_grade: SD345, bar_circle: 690, spiral_stress: 2.45}}
    - {at: [PRC 800 IV], expect: {section: prc, diameter: 800, wall_thickness: 110, Fc: 85, prestress: 4.9, tendon_area: 1800, tendon_circle: 690, bar_count: 18, bar_size: D22, bar_grade: SD345, bar_circle: 690, spiral_stress: 2.45}}
    - {at: [PRC 800 V], expect: {section: prc, diameter: 800, wall_thickness: 110, Fc: 85, prestress: 4.7, tendon_area: 1800, tendon_circle: 690, bar_count: 18, bar_size: D25, bar_grade: SD345, bar_circle: 690, spiral_stress: 2.45}}
    - {at: [PRC 800 VI], expect: {section: prc, diameter: 800, wall_thickness: 110, Fc: 85, prestress: 4.6, tendon_area: 1800, tendon_circle: 690, bar_count: 18, bar_size: D29, bar_grade: SD345, bar_circle: 690, spiral_stress: 2.45}}
    - {at: [PRC 900 I], expect: {section: prc, diameter: 900, wall_thickness: 120, Fc: 85, prestress: 4.8, tendon_area: 2000, tendon_circle: 780, bar_count: 20, bar_size: D13, bar_grade: SD345, bar_circle: 780, spiral_stress: 2.45}}
    - {at: [PRC 900 I'], expect: {section: prc, diameter: 900, wall_thickness: 120, Fc: 85, prestress: 4.7, tendon_area: 2000, tendon_circle: 780, bar_count: 10, bar_size: D19, bar_grade: SD345, bar_circle: 780, spiral_stress: 2.45}}
    - {at: [PRC 900 II], expect: {section: prc, diameter: 900, wall_thickness: 120, Fc: 85, prestress: 4.7, tendon_area: 2000, tendon_circle: 780, bar_count: 10, bar_size: D22, bar_grade: SD345, bar_circle: 780, spiral_stress: 2.45}}
    - {at: [PRC 900 II'], expect: {section: prc, diameter: 900, wall_thickness: 120, Fc: 85, prestress: 4.7, tendon_area: 2000, tendon_circle: 780, bar_count: 20, bar_size: D16, bar_grade: SD345, bar_circle: 780, spiral_stress: 2.45}}
    - {at: [PRC 900 III], expect: {section: prc, diameter: 900, wall_thickness: 120, Fc: 85, prestress: 4.6, tendon_area: 2000, tendon_circle: 780, bar_count: 20, bar_size: D19, bar_grade: SD345, bar_circle: 780, spiral_stress: 2.45}}
    - {at: [PRC 900 IV], expect: {section: prc, diameter: 900, wall_thickness: 120, Fc: 85, prestress: 4.5, tendon_area: 2000, tendon_circle: 780, bar_count: 20, bar_size: D22, bar_grade: SD345, bar_circle: 780, spiral_stress: 2.45}}
    - {at: [PRC 900 V], expect: {section: prc, diameter: 900, wall_thickness: 120, Fc: 85, prestress: 4.4, tendon_area: 2000, tendon_circle: 780, bar_count: 20, bar_size: D25, bar_grade: SD345, bar_circle: 780, spiral_stress: 2.45}}
    - {at: [PRC 900 VI], expect: {section: prc, diameter: 900, wall_thickness: 120, Fc: 85, prestress: 4.2, tendon_area: 2000, tendon_circle: 780, bar_count: 20, bar_size: D29, bar_grade: SD345, bar_circle: 780, spiral_stress: 2.45}}
    - {at: [PRC 1000 I], expect: {section: prc, diameter: 1000, wall_thickness: 130, Fc: 85, prestress: 4.7, tendon_area: 2400, tendon_circle: 870, bar_count: 24, bar_size: D13, bar_grade: SD345, bar_circle: 870, spiral_stress: 2.45}}
    - {at: [PRC 1000 I'], expect: {section: prc, diameter: 1000, wall_thickness: 130, Fc: 85, prestress: 4.7, tendon_area: 2400, tendon_circle: 870, bar_count: 12, bar_size: D19, bar_grade: SD345, bar_circle: 870, spiral_stress: 2.45}}
    - {at: [PRC 1000 II], expect: {section: prc, diameter: 1000, wall_thickness: 130, Fc: 85, prestress: 4.7, tendon_area: 2400, tendon_circle: 870, bar_count: 12, bar_size: D22, bar_grade: SD345, bar_circle: 870, spiral_stress: 2.45}}
    - {at: [PRC 1000 II'], expect: {section: prc, diameter: 1000, wall_thickness: 130, Fc: 85, prestress: 4.7, tendon_area: 2400, tendon_circle: 870, bar_count: 24, bar_size: D16, bar_grade: SD345, bar_circle: 870, spiral_stress: 2.45}}
    - {at: [PRC 1000 III], expect: {section: prc, diameter: 1000, wall_thickness: 130, Fc: 85, prestress: 4.6, tendon_area: 2400, tendon_circle: 870, bar_count: 24, bar_size: D19, bar_grade: SD345, bar_circle: 870, spiral_stress: 2.45}}
    - {at: [PRC 1000 IV], expect: {section: prc, diameter: 1000, wall_thickness: 130, Fc: 85, prestress: 4.5, tendon_area: 2400, tendon_circle: 870, bar_count: 24, bar_size: D22, bar_grade: SD345, bar_circle: 870, spiral_stress: 2.45}}
    - {at: [PRC 1000 V], expect: {section: prc, diameter: 1000, wall_thickness: 130, Fc: 85, prestress: 4.3, tendon_area: 2400, tendon_circle: 870, bar_count: 24, bar_size: D25, bar_grade: SD345, bar_circle: 870, spiral_stress: 2.45}}
    - {at: [PRC 1000 VI], expect: {section: prc, diameter: 1000, wall_thickness: 130, Fc: 85, prestress: 4.2, tendon_area: 2400, tendon_circle: 870, bar_count: 24, bar_size: D29, bar_grade: SD345, bar_circle: 870, spiral_stress: 2.45}}
    - {at: [SC 400x4.5], expect: {section: sc, diameter: 400, wall_thickness: 65, Fc: 80, pipe_thickness: 4.5}}
    - {at: [SC 400x6], expect: {section: sc, diameter: 400, wall_thickness: 65, Fc: 80, pipe_thickness: 6}}
    - {at: [SC 400x9], expect: {section: sc, diameter: 400, wall_thickness: 65, Fc: 80, pipe_thickness: 9}}
    - {at: [SC 400x12], expect: {section: sc, diameter: 400, wall_thickness: 65, Fc: 80, pipe_thickness: 12}}
    - {at: [SC 450x4.5], expect: {section: sc, diameter: 450, wall_thickness: 70, Fc: 80, pipe_thickness: 4.5}}
    - {at: [SC 450x6], expect: {section: sc, diameter: 450, wall_thickness: 70, Fc: 80, pipe_thickness: 6}}
    - {at: [SC 450x9], expect: {section: sc, diameter: 450, wall_thickness: 70, Fc: 80, pipe_thickness: 9}}
    - {at: [SC 450x12], expect: {section: sc, diameter: 450, wall_thickness: 70, Fc: 80, pipe_thickness: 12}}
    - {at: [SC 500x4.5], expect: {section: sc, diameter: 500, wall_thickness: 80, Fc: 80, pipe_thickness: 4.5}}
    - {at: [SC 500x6], expect: {section: sc, diameter: 500, wall_thickness: 80, Fc: 80, pipe_thickness: 6}}
    - {at: [SC 500x9], expect: {section: sc, diameter: 500, wall_thickness: 80, Fc: 80, pipe_thickness: 9}}
    - {at: [SC 500x12], expect: {section: sc, diameter: 500, wall_thickness: 80, Fc: 80, pipe_thickness: 12}}
    - {at: [SC 600x4.5], expect: {section: sc, diameter: 600, wall_thickness: 90, Fc: 80, pipe_thickness: 4.5}}
    - {at: [SC 600x6], expect: {section: sc, diameter: 600, wall_thickness: 90, Fc: 80, pipe_thickness: 6}}
    - {at: [SC 600x9], expect: {section: sc, diameter: 600, wall_thickness: 90, Fc: 80, pipe_thickness: 9}}
    - {at: [SC 600x12], expect: {section: sc, diameter: 600, wall_thickness: 90, Fc: 80, pipe_thickness: 12}}
    - {at: [SC 700x6], expect: {section: sc, diameter: 700, wall_thickness: 100, Fc: 80, pipe_thickness: 6}}
    - {at: [SC 700x9], expect: {section: sc, diameter: 700, wall_thickness: 100, Fc: 80, pipe_thickness: 9}}
    - {at: [SC 700x12], expect: {section: sc, diameter: 700, wall_thickness: 100, Fc: 80, pipe_thickness: 12}}
    - {at: [SC 700x14], expect: {section: sc, diameter: 700, wall_thickness: 100, Fc: 80, pipe_thickness: 14}}
    - {at: [SC 700x16], expect: {section: sc, diameter: 700, wall_thickness: 100, Fc: 80, pipe_thickness: 16}}
    - {at: [SC 700x19], expect: {section: sc, diameter: 700, wall_thickness: 100, Fc: 80, pipe_thickness: 19}}
    - {at: [SC 800x6], expect: {section: sc, diameter: 800, wall_thickness: 110, Fc: 80, pipe_thickness: 6}}
    - {at: [SC 800x9], expect: {section: sc, diameter: 800, wall_thickness: 110, Fc: 80, pipe_thickness: 9}}
    - {at: [SC 800x12], expect: {section: sc, diameter: 800, wall_thickness: 110, Fc: 80, pipe_thickness: 12}}
    - {at: [SC 800x14], expect: {section: sc, diameter: 800, wall_thickness: 110, Fc: 80, pipe_thickness: 14}}
    - {at: [SC 800x16], expect: {section: sc, diameter: 800, wall_thickness: 110, Fc: 80, pipe_thickness: 16}}
    - {at: [SC 800x19], expect: {section: sc, diameter: 800, wall_thickness: 110, Fc: 80, pipe_thickness: 19}}
    - {at: [SC 900x6], expect: {section: sc, diameter: 900, wall_thickness: 120, Fc: 80, pipe_thickness: 6}}
    - {at: [SC 900x9], expect: {section: sc, diameter: 900, wall_thickness: 120, Fc: 80, pipe_thickness: 9}}
    - {at: [SC 900x12], expect: {section: sc, diameter: 900, wall_thickness: 120, Fc: 80, pipe_thickness: 12}}
    - {at: [SC 900x14], expect: {section: sc, diameter: 900, wall_thickness: 120, Fc: 80, pipe_thickness: 14}}
    - {at: [SC 900x16], expect: {section: sc, diameter: 900, wall_thickness: 120, Fc: 80, pipe_thickness: 16}}
    - {at: [SC 900x19], expect: {section: sc, diameter: 900, wall_thickness: 120, Fc: 80, pipe_thickness: 19}}
    - {at: [SC 1000x6], expect: {section: sc, diameter: 1000, wall_thickness: 130, Fc: 80, pipe_thickness: 6}}
    - {at: [SC 1000x9], expect: {section: sc, diameter: 1000, wall_thickness: 130, Fc: 80, pipe_thickness: 9}}
    - {at: [SC 1000x12], expect: {section: sc, diameter: 1000, wall_thickness: 130, Fc: 80, pipe_thickness: 12}}
    - {at: [SC 1000x14], expect: {section: sc, diameter: 1000, wall_thickness: 130, Fc: 80, pipe_thickness: 14}}
    - {at: [SC 1000x16], expect: {section: sc, diameter: 1000, wall_thickness: 130, Fc: 80, pipe_thickness: 16}}
    - {at: [SC 1000x19], expect: {section: sc, diameter: 1000, wall_thickness: 130, Fc: 80, pipe_thickness: 19}}
    - {at: [SC 1100x6], expect: {section: sc, diameter: 1100, wall_thickness: 140, Fc: 80, pipe_thickness: 6}}
    - {at: [SC 1100x9], expect: {section: sc, diameter: 1100, wall_thickness: 140, Fc: 80, pipe_thickness: 9}}
    - {at: [SC 1100x12], expect: {section: sc, diameter: 1100, wall_thickness: 140, Fc: 80, pipe_thickness: 12}}
    - {at: [SC 1100x14], expect: {section: sc, diameter: 1100, wall_thickness: 140, Fc: 80, pipe_thickness: 14}}
    - {at: [SC 1100x16], expect: {section: sc, diameter: 1100, wall_thickness: 140, Fc: 80, pipe_thickness: 16}}
    - {at: [SC 1100x19], expect: {section: sc, diameter: 1100, wall_thickness: 140, Fc: 80, pipe_thickness: 19}}
    - {at: [SC 1200x6], expect: {section: sc, diameter: 1200, wall_thickness: 150, Fc: 80, pipe_thickness: 6}}
    - {at: [SC 1200x9], expect: {section: sc, diameter: 1200, wall_thickness: 150, Fc: 80, pipe_thickness: 9}}
    - {at: [SC 1200x12], expect: {section: sc, diameter: 1200, wall_thickness: 150, Fc: 80, pipe_thickness: 12}}
    - {at: [SC 1200x14], expect: {section: sc, diameter: 1200, wall_thickness: 150, Fc: 80, pipe_thickness: 14}}
    - {at: [SC 1200x16], expect: {section: sc, diameter: 1200, wall_thickness: 150, Fc: 80, pipe_thickness: 16}}
    - {at: [SC 1200x19], expect: {section: sc, diameter: 1200, wall_thickness: 150, Fc: 80, pipe_thickness: 19}}
    - {at: [SP 318.5x6.9], expect: {section: steel_pipe, diameter: 318.5, pipe_thickness: 6.9}}
    - {at: [SP 318.5x10.3], expect: {section: steel_pipe, diameter: 318.5, pipe_thickness: 10.3}}
    - {at: [SP 355.6x6.4], expect: {section: steel_pipe, diameter: 355.6, pipe_thickness: 6.4}}
    - {at: [SP 355.6x7.9], expect: {section: steel_pipe, diameter: 355.6, pipe_thickness: 7.9}}
    - {at: [SP 355.6x11.1], expect: {section: steel_pipe, diameter: 355.6, pipe_thickness: 11.1}}
    - {at: [SP 400x9], expect: {section: steel_pipe, diameter: 400, pipe_thickness: 9}}
    - {at: [SP 400x12], expect: {section: steel_pipe, diameter: 400, pipe_thickness: 12}}
    - {at: [SP 406.4x9], expect: {section: steel_pipe, diameter: 406.4, pipe_thickness: 9}}
    - {at: [SP 406.4x12], expect: {section: steel_pipe, diameter: 406.4, pipe_thickness: 12}}
    - {at: [SP 500x9], expect: {section: steel_pipe, diameter: 500, pipe_thickness: 9}}
    - {at: [SP 500x12], expect: {section: steel_pipe, diameter: 500, pipe_thickness: 12}}
    - {at: [SP 500x14], expect: {section: steel_pipe, diameter: 500, pipe_thickness: 14}}
    - {at: [SP 508x9], expect: {section: steel_pipe, diameter: 508, pipe_thickness: 9}}
    - {at: [SP 508x12], expect: {section: steel_pipe, diameter: 508, pipe_thickness: 12}}
    - {at: [SP 508x14], expect: {section: steel_pipe, diameter: 508, pipe_thickness: 14}}
    - {at: [SP 600x9], expect: {section: steel_pipe, diameter: 600, pipe_thickness: 9}}
    - {at: [SP 600x12], expect: {section: steel_pipe, diameter: 600, pipe_thickness: 12}}
    - {at: [SP 600x14], expect: {section: steel_pipe, diameter: 600, pipe_thickness: 14}}
    - {at: [SP 600x16], expect: {section: steel_pipe, diameter: 600, pipe_thickness: 16}}
    - {at: [SP 609.6x9], expect: {section: steel_pipe, diameter: 609.6, pipe_thickness: 9}}
    - {at: [SP 609.6x12], expect: {section: steel_pipe, diameter: 609.6, pipe_thickness: 12}}
    - {at: [SP 609.6x14], expect: {section: steel_pipe, diameter: 609.6, pipe_thickness: 14}}
    - {at: [SP 609.6x16], expect: {section: steel_pipe, diameter: 609.6, pipe_thickness: 16}}
    - {at: [SP 700x9], expect: {section: steel_pipe, diameter: 700, pipe_thickness: 9}}
    - {at: [SP 700x12], expect: {section: steel_pipe, diameter: 700, pipe_thickness: 12}}
    - {at: [SP 700x14], expect: {section: steel_pipe, diameter: 700, pipe_thickness: 14}}
    - {at: [SP 700x16], expect: {section: steel_pipe, diameter: 700, pipe_thickness: 16}}
    - {at: [SP 711.2x9], expect: {section: steel_pipe, diameter: 711.2, pipe_thickness: 9}}
    - {at: [SP 711.2x12], expect: {section: steel_pipe, diameter: 711.2, pipe_thickness: 12}}
    - {at: [SP 711.2x14], expect: {section: steel_pipe, diameter: 711.2, pipe_thickness: 14}}
    - {at: [SP 711.2x16], expect: {section: steel_pipe, diameter: 711.2, pipe_thickness: 16}}
    - {at: [SP 800x9], expect: {section: steel_pipe, diameter: 800, pipe_thickness: 9}}
    - {at: [SP 800x12], expect: {section: steel_pipe, diameter: 800, pipe_thickness: 12}}
    - {at: [SP 800x14], expect: {section: steel_pipe, diameter: 800, pipe_thickness: 14}}
    - {at: [SP 800x16], expect: {section: steel_pipe, diameter: 800, pipe_thickness: 16}}
    - {at: [SP 812.8x9], expect: {section: steel_pipe, diameter: 812.8, pipe_thickness: 9}}
    - {at: [SP 812.8x12], expect: {section: steel_pipe, diameter: 812.8, pipe_thickness: 12}}
    - {at: [SP 812.8x14], expect: {section: steel_pipe, diameter: 812.8, pipe_thickness: 14}}
    - {at: [SP 812.8x16], expect: {section: steel_pipe, diameter: 812.8, pipe_thickness: 16}}
    - {at: [SP 900x12], expect: {section: steel_pipe, diameter: 900, pipe_thickness: 12}}
    - {at: [SP 900x14], expect: {section: steel_pipe, diameter: 900, pipe_thickness: 14}}
    - {at: [SP 900x16], expect: {section: steel_pipe, diameter: 900, pipe_thickness: 16}}
    - {at: [SP 900x19], expect: {section: steel_pipe, diameter: 900, pipe_thickness: 19}}
    - {at: [SP 914.4x12], expect: {section: steel_pipe, diameter: 914.4, pipe_thickness: 12}}
    - {at: [SP 914.4x14], expect: {section: steel_pipe, diameter: 914.4, pipe_thickness: 14}}
    - {at: [SP 914.4x16], expect: {section: steel_pipe, diameter: 914.4, pipe_thickness: 16}}
    - {at: [SP 914.4x19], expect: {section: steel_pipe, diameter: 914.4, pipe_thickness: 19}}
    - {at: [SP 1000x12], expect: {section: steel_pipe, diameter: 1000, pipe_thickness: 12}}
    - {at: [SP 1000x14], expect: {section: steel_pipe, diameter: 1000, pipe_thickness: 14}}
    - {at: [SP 1000x16], expect: {section: steel_pipe, diameter: 1000, pipe_thickness: 16}}
    - {at: [SP 1000x19], expect: {section: steel_pipe, diameter: 1000, pipe_thickness: 19}}
    - {at: [SP 1016x12], expect: {section: steel_pipe, diameter: 1016, pipe_thickness: 12}}
    - {at: [SP 1016x14], expect: {section: steel_pipe, diameter: 1016, pipe_thickness: 14}}
    - {at: [SP 1016x16], expect: {section: steel_pipe, diameter: 1016, pipe_thickness: 16}}
    - {at: [SP 1016x19], expect: {section: steel_pipe, diameter: 1016, pipe_thickness: 19}}
    - {at: [SP 1100x12], expect: {section: steel_pipe, diameter: 1100, pipe_thickness: 12}}
    - {at: [SP 1100x14], expect: {section: steel_pipe, diameter: 1100, pipe_thickness: 14}}
    - {at: [SP 1100x16], expect: {section: steel_pipe, diameter: 1100, pipe_thickness: 16}}
    - {at: [SP 1100x19], expect: {section: steel_pipe, diameter: 1100, pipe_thickness: 19}}
    - {at: [SP 1117.6x12], expect: {section: steel_pipe, diameter: 1117.6, pipe_thickness: 12}}
    - {at: [SP 1117.6x14], expect: {section: steel_pipe, diameter: 1117.6, pipe_thickness: 14}}
    - {at: [SP 1117.6x16], expect: {section: steel_pipe, diameter: 1117.6, pipe_thickness: 16}}
    - {at: [SP 1117.6x19], expect: {section: steel_pipe, diameter: 1117.6, pipe_thickness: 19}}
    - {at: [SP 1200x14], expect: {section: steel_pipe, diameter: 1200, pipe_thickness: 14}}
    - {at: [SP 1200x16], expect: {section: steel_pipe, diameter: 1200, pipe_thickness: 16}}
    - {at: [SP 1200x19], expect: {section: steel_pipe, diameter: 1200, pipe_thickness: 19}}
    - {at: [SP 1200x22], expect: {section: steel_pipe, diameter: 1200, pipe_thickness: 22}}
    - {at: [SP 1219.2x14], expect: {section: steel_pipe, diameter: 1219.2, pipe_thickness: 14}}
    - {at: [SP 1219.2x16], expect: {section: steel_pipe, diameter: 1219.2, pipe_thickness: 16}}
    - {at: [SP 1219.2x19], expect: {section: steel_pipe, diameter: 1219.2, pipe_thickness: 19}}
    - {at: [SP 1219.2x22], expect: {section: steel_pipe, diameter: 1219.2, pipe_thickness: 22}}
    - {at: [SP 1300x14], expect: {section: steel_pipe, diameter: 1300, pipe_thickness: 14}}
    - {at: [SP 1300x16], expect: {section: steel_pipe, diameter: 1300, pipe_thickness: 16}}
    - {at: [SP 1300x19], expect: {section: steel_pipe, diameter: 1300, pipe_thickness: 19}}
    - {at: [SP 1300x22], expect: {section: steel_pipe, diameter: 1300, pipe_thickness: 22}}
    - {at: [SP 1320.8x14], expect: {section: steel_pipe, diameter: 1320.8, pipe_thickness: 14}}
    - {at: [SP 1320.8x16], expect: {section: steel_pipe, diameter: 1320.8, pipe_thickness: 16}}
    - {at: [SP 1320.8x19], expect: {section: steel_pipe, diameter: 1320.8, pipe_thickness: 19}}
    - {at: [SP 1320.8x22], expect: {section: steel_pipe, diameter: 1320.8, pipe_thickness: 22}}
    - {at: [SP 1400x14], expect: {section: steel_pipe, diameter: 1400, pipe_thickness: 14}}
    - {at: [SP 1400x16], expect: {section: steel_pipe, diameter: 1400, pipe_thickness: 16}}
    - {at: [SP 1400x19], expect: {section: steel_pipe, diameter: 1400, pipe_thickness: 19}}
    - {at: [SP 1400x22], expect: {section: steel_pipe, diameter: 1400, pipe_thickness: 22}}
    - {at: [SP 1422.4x14], expect: {section: steel_pipe, diameter: 1422.4, pipe_thickness: 14}}
    - {at: [SP 1422.4x16], expect: {section: steel_pipe, diameter: 1422.4, pipe_thickness: 16}}
    - {at: [SP 1422.4x19], expect: {section: steel_pipe, diameter: 1422.4, pipe_thickness: 19}}
    - {at: [SP 1422.4x22], expect: {section: steel_pipe, diameter: 1422.4, pipe_thickness: 22}}
    - {at: [SP 1500x16], expect: {section: steel_pipe, diameter: 1500, pipe_thickness: 16}}
    - {at: [SP 1500x19], expect: {section: steel_pipe, diameter: 1500, pipe_thickness: 19}}
    - {at: [SP 1500x22], expect: {section: steel_pipe, diameter: 1500, pipe_thickness: 22}}
    - {at: [SP 1500x25], expect: {section: steel_pipe, diameter: 1500, pipe_thickness: 25}}
    - {at: [SP 1524x16], expect: {section: steel_pipe, diameter: 1524, pipe_thickness: 16}}
    - {at: [SP 1524x19], expect: {section: steel_pipe, diameter: 1524, pipe_thickness: 19}}
    - {at: [SP 1524x22], expect: {section: steel_pipe, diameter: 1524, pipe_thickness: 22}}
    - {at: [SP 1524x25], expect: {section: steel_pipe, diameter: 1524, pipe_thickness: 25}}
    - {at: [SP 1600x16], expect: {section: steel_pipe, diameter: 1600, pipe_thickness: 16}}
    - {at: [SP 1600x19], expect: {section: steel_pipe, diameter: 1600, pipe_thickness: 19}}
    - {at: [SP 1600x22], expect: {section: steel_pipe, diameter: 1600, pipe_thickness: 22}}
    - {at: [SP 1600x25], expect: {section: steel_pipe, diameter: 1600, pipe_thickness: 25}}
    - {at: [SP 1625.6x16], expect: {section: steel_pipe, diameter: 1625.6, pipe_thickness: 16}}
    - {at: [SP 1625.6x19], expect: {section: steel_pipe, diameter: 1625.6, pipe_thickness: 19}}
    - {at: [SP 1625.6x22], expect: {section: steel_pipe, diameter: 1625.6, pipe_thickness: 22}}
    - {at: [SP 1625.6x25], expect: {section: steel_pipe, diameter: 1625.6, pipe_thickness: 25}}
    - {at: [SP 1800x19], expect: {section: steel_pipe, diameter: 1800, pipe_thickness: 19}}
    - {at: [SP 1800x22], expect: {section: steel_pipe, diameter: 1800, pipe_thickness: 22}}
    - {at: [SP 1800x25], expect: {section: steel_pipe, diameter: 1800, pipe_thickness: 25}}
    - {at: [SP 2000x22], expect: {section: steel_pipe, diameter: 2000, pipe_thickness: 22}}
    - {at: [SP 2000x25], expect: {section: steel_pipe, diameter: 2000, pipe_thickness: 25}}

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
