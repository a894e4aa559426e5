# An invented office on six earth-drill piles, as a plan checker would enter it from a submission.
# claims.csv holds what its calculation claims, with five slips; corrected.csv holds the same without them.
format: 1
name: 事務所（架空の申請）
standards: [jsca2000]
scope: {levels: [permanent, level1], topics: [bearing]}

borings:
  - id: No.1
    groundwater: 3 m
    layers:
      - {bottom: 2 m, soil: fill, n_value: 4, liquefiable: false}
      - {bottom: 9 m, soil: 砂質シルト, n_value: 6, qu: 80 kN/m2, soft: false}
      - {bottom: 17 m, soil: 細砂, n_value: 22, liquefiable: false}
      - {bottom: 30 m, soil: 砂礫, n_value: 72, liquefiable: false}
  - id: No.2
    groundwater: 1.5 m
    layers:
      - {bottom: 2 m, soil: fill, n_value: 3, liquefiable: false}
      - {bottom: 8 m, soil: 細砂, n_value: 11, liquefiable: true}
      - {bottom: 18 m, soil: 粘土, n_value: 10, qu: 140 kN/m2, soft: false}
      - {bottom: 30 m, soil: 砂礫, n_value: 52, liquefiable: false}

pile_types:
  - {id: P1, method: earth_drill, diameter: 1200 mm, head_depth: 2 m, tip_depth: 19 m}
  - {id: P2, method: earth_drill, diameter: 1300 mm, head_depth: 2 m, tip_depth: 20 m}
  - {id: P3, method: earth_drill, diameter: 1000 mm, head_depth: 2 m, tip_depth: 20 m}
  - {id: P4, method: earth_drill, diameter: 1500 mm, head_depth: 2 m, tip_depth: 19 m}
  - {id: P5, method: earth_drill, diameter: 1100 mm, head_depth: 2 m, tip_depth: 19 m}

piles:
  - {id: X1Y1, type: P1, boring: No.1, x: 0 m, y: 0 m}
  - {id: X2Y1, type: P4, boring: No.1, x: 8 m, y: 0 m}
  - {id: X3Y1, type: P2, boring: No.2, x: 16 m, y: 0 m}
  - {id: X1Y2, type: P5, boring: No.1, x: 0 m, y: 9 m}
  - {id: X2Y2, type: P1, boring: No.1, x: 8 m, y: 9 m}
  - {id: X3Y2, type: P3, boring: No.2, x: 16 m, y: 9 m}

load_cases:
  - {id: L, level: permanent}
  - {id: E1, level: level1}

pile_forces:
  - {pile: X1Y1, case: L, N: 3100 kN}
  - {pile: X2Y1, case: L, N: 5200 kN}
  - {pile: X3Y1, case: L, N: 3650 kN}
  - {pile: X1Y2, case: L, N: 2500 kN}
  - {pile: X2Y2, case: L, N: 4450 kN}
  - {pile: X3Y2, case: L, N: 2300 kN}
  - {pile: X1Y1, case: E1, N: 4700 kN}
  - {pile: X2Y1, case: E1, N: 5900 kN}
  - {pile: X3Y1, case: E1, N: 5400 kN}
  - {pile: X1Y2, case: E1, N: 4100 kN}
  - {pile: X2Y2, case: E1, N: 5100 kN}
  - {pile: X3Y2, case: E1, N: 3900 kN}
