# An invented five-storey RC office, 16 m by 12 m, on six belled earth-drill piles with caps and foundation beams,
# checked to level 2. The frame analysis gives reactions.csv and beams.csv; the piles' forces are derived.
# The docs folder explains the keys: planning.md, lateral.md, pile-bodies.md, caps.md, beams.md and reactions.md.
format: 1
name: 事務所ビル（架空の例）
standards: [aij2019, aij2017, jsca2000, law]
# The superstructure may yield at level 2; piles, caps and beams may not.
performance: {grade: A, design_category: plastic-elastic, foundation_level: II, raised_capacity: false}
analysis:
  model_category: pile_group
  ground_displacement: true    # at level 1 as well as level 2
  nonlinear_pile: all
  pushover: true               # finds the foundation's own lateral capacity
  input_reduction: false
  response_amplification: 1
building:
  structure: rc
  storeys: 5
  height: 17 m
  floor_area: 960 m2
  lowest_floor_area: 192 m2
  route: "3"
  zone_factor: 1
  weight: 12600 kN             # above ground
  underground_weight: 6500 kN  # caps, beams and ground slab
  required_capacity: 3780 kN   # Qun, with Ds = 0.3
  lateral_capacity: 3900 kN    # Qu
  mat: none
  basement: false
site: {sloping: false, heavy_snow: false, improvement: none}
limits:  # the guidelines leave these to the designer
  settlement: {permanent: 20 mm, level1: 40 mm, level2: 100 mm}
  angular_distortion: {permanent: 1/1000, level1: 1/500, level2: 1/200}
  tilt: {permanent: 1/1000, level1: 1/500, level2: 1/200}
  head_displacement: {permanent: 10 mm, level1: 20 mm, level2: 100 mm}
  pile_spacing: 2.5   # in diameters
  edge_distance: 0.7  # from the pile's centre, in diameters

borings:
  - id: No.1
    groundwater: 4 m
    bedrock: {depth: 18 m, vs: 420 m/s, unit_weight: 20 kN/m3}
    layers:
      - {bottom: 7 m, soil: clay, qu: 120 kN/m2, unit_weight: 16 kN/m3, vs: 190 m/s, E0: 12000 kN/m2, soft: false, bearing_stratum: false}
      - {bottom: 18 m, soil: sand, unit_weight: 18.5 kN/m3, vs: 270 m/s, E0: 20000 kN/m2, liquefiable: false, bearing_stratum: false}
      - {bottom: 35 m, soil: gravel, unit_weight: 20 kN/m3, vs: 420 m/s, E0: 42000 kN/m2, Es: 150000 kN/m2, liquefiable: false, bearing_stratum: true}
    spt:  # or read the whole log from its XML, with `file`
      - {depth: 3.15 m, blows: 7, penetration: 30 cm}
      - {depth: 6.15 m, blows: 9, penetration: 30 cm}
      - {depth: 9.15 m, blows: 24, penetration: 30 cm}
      - {depth: 15.15 m, blows: 32, penetration: 30 cm}
      - {depth: 19.15 m, blows: 56, penetration: 30 cm}
      - {depth: 23.15 m, blows: 60, penetration: 30 cm}

pile_types:
  - id: P1
    method: earth_drill
    diameter: 1500 mm
    bell:
      diameter: 2000 mm
      effective_diameter: 1900 mm
      height: 1.8 m
      upstand: 0.5 m
      limits:  # invented: copy these from the approval of your belling method
        {slope: 12 deg, area_ratio: 3.2, upstand: 0.5 m, diameter: 4 m, margin: 0.1 m, least_fc: 24 N/mm2, greatest_fc: 42 N/mm2,
         clearance: 1 m, embedment: 1 m, thickness: 5 m}
    tip_support: firm
    head_depth: 2.3 m
    tip_depth: 21 m
    concrete: Fc30
    quality_factor: 0.75
    head_fixity: 1
    rotation_spring: 4000000 kN*m  # the beams' restraint, for 1 rad
    beam_axis_height: 1.4 m        # beam_soffit plus half the beams' depth
    joint: {embedment: 100 mm, anchorage: 1900 mm}  # the main bars run on into the cap
    segments:  # from the head down
      - &upper {length: 9 m, main_bars: 30-D32, main_grade: SD390, hoops: D16@100, hoop_grade: SD345, cover: 100 mm, bar_layers: 1, bundle: 1, splice: lap, lap_length: 1500 mm}
      - {<<: *upper, length: 9.7 m, main_bars: 20-D32, hoops: D16@150}

cap_types:
  - id: F1
    pile_type: P1
    piles: [{x: 0 m, y: 0 m}]
    length_x: 2.2 m
    length_y: 2.2 m
    depth: 2.4 m
    concrete: Fc30
    cover: 70 mm
    grade: SD345
    bars_x: 11-D19
    bars_y: 11-D19
    top_bars_x: 11-D16
    top_bars_y: 11-D16
    beam_soffit: 400 mm           # above the cap's underside
    beam_bar_projection: 1500 mm  # from the cap's side to the bend in the beams' bars
    beam_bar_leg: 1200 mm         # their vertical length after it
    column:
      length_x: 900 mm
      length_y: 900 mm
      grade: SD390
      bar_inset: 100 mm
      anchorage: 2300 mm  # below the cap's top
      face_bars: 7-D32
      middle_bars: 10-D32
      deep_bars: 11-D32  # of 24: those on the beam's side, which run down far enough to resist opening

supports:  # slab_weight is the ground slab and beams, which the reactions leave out
  - {id: X1Y1, cap: F1, boring: No.1, x: 0 m, y: 0 m, slab_weight: 650 kN}
  - {id: X2Y1, cap: F1, boring: No.1, x: 8 m, y: 0 m, slab_weight: 1100 kN}
  - {id: X3Y1, cap: F1, boring: No.1, x: 16 m, y: 0 m, slab_weight: 650 kN}
  - {id: X1Y2, cap: F1, boring: No.1, x: 0 m, y: 12 m, slab_weight: 650 kN}
  - {id: X2Y2, cap: F1, boring: No.1, x: 8 m, y: 12 m, slab_weight: 1100 kN}
  - {id: X3Y2, cap: F1, boring: No.1, x: 16 m, y: 12 m, slab_weight: 650 kN}

beams:
  - &FG1
    id: GX1
    supports: [X1Y1, X2Y1]
    width: 900 mm
    depth: 2000 mm
    concrete: Fc30
    cover: 50 mm
    top_bars: 16-D32
    bottom_bars: 16-D32
    bar_layers: 2
    main_grade: SD390
    stirrups: D13@100
    stirrup_legs: 4
    stirrup_grade: SD295
    splice: mechanical
    anchorage: hooked
    anchorage_length: 1500 mm
    hook_projection: 1500 mm
  - {<<: *FG1, id: GX2, supports: [X2Y1, X3Y1]}
  - {<<: *FG1, id: GX3, supports: [X1Y2, X2Y2]}
  - {<<: *FG1, id: GX4, supports: [X2Y2, X3Y2]}
  - {<<: *FG1, id: GY1, supports: [X1Y1, X1Y2]}
  - {<<: *FG1, id: GY2, supports: [X2Y1, X2Y2]}
  - {<<: *FG1, id: GY3, supports: [X3Y1, X3Y2]}

load_cases:  # base_shear is the first storey's: 0.2 × weight at level 1, and Qu at level 2
  - {id: L, level: permanent, base_shear: 0 kN}
  - {id: E1X+, level: level1, kind: seismic, direction: +x, base_shear: 2520 kN}
  - {id: E1X-, level: level1, kind: seismic, direction: -x, base_shear: 2520 kN}
  - {id: E1Y+, level: level1, kind: seismic, direction: +y, base_shear: 2520 kN}
  - {id: E1Y-, level: level1, kind: seismic, direction: -y, base_shear: 2520 kN}
  - {id: E2X+, level: level2, kind: seismic, direction: +x, base_shear: 3900 kN}
  - {id: E2X-, level: level2, kind: seismic, direction: -x, base_shear: 3900 kN}
  - {id: E2Y+, level: level2, kind: seismic, direction: +y, base_shear: 3900 kN}
  - {id: E2Y-, level: level2, kind: seismic, direction: -y, base_shear: 3900 kN}

# The caps' weight, the foundation's inertia and the piles' head moments are added to these two tables.
reactions: {file: reactions.csv, includes_cap_weight: false}
beam_forces: {file: beams.csv, includes_head_moments: false}
statements: answers.yaml
