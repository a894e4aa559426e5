# All that a spot audit needs: one boring and one pile type. spot.csv holds the claims.
format: 1
name: 抜取り照合（架空の例）
standards: [jsca2000]

borings:
  - id: No.1
    groundwater: 3 m
    layers:
      - {bottom: 20 m, soil: 細砂, n_value: 12, liquefiable: false}
      - {bottom: 30 m, soil: 砂礫, n_value: 55, liquefiable: false}

pile_types:
  - {id: P1, method: earth_drill, diameter: 1200 mm, head_depth: 2 m, tip_depth: 22 m, EI: 2.4e6 kN*m2, head_fixity: 1}
