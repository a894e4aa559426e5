# An invented four-storey apartment block on route 1, checked under the law alone from its support reactions.
# Six two-pile caps stand on certified SC over PHC piles, which pass through sand that liquefies.
#
#     kisocheck check examples/apartment
#
# To copy it: change this file, the two tables and the certificate, then write your own answers.yaml with
# `kisocheck questions`. An answer lapses when the inputs that it was given for change.
format: 1
name: 共同住宅（架空）
standards: [law]      # docs/law.md
rules: [certificate]  # the folder with the pile method's certificate: docs/certificates.md

building:
  route: 1
  structure: rc
  storeys: 4
  height: 12 m
  floor_area: 620 m2
  zone_factor: 1.0
  weight: 8000 kN     # the seismic weight above ground, against which base_shear is checked
  mat: none
  basement: false
site: {heavy_snow: false}

# Where ground liquefies, its displacement acts on the piles as well as the inertia, which needs `bedrock` and
# shear-wave speeds. The law does not ask for it: `ground_displacement: false` here would leave it out.
analysis: {vs_from_n: road-bridge}

# Depths run down from the ground level. docs/ground.md
borings:
  - id: B1
    groundwater: 2.5 m
    bedrock: {depth: 18 m, vs: 400 m/s, unit_weight: 20 kN/m3}
    layers:
      - {bottom: 2.5 m, soil: fill, acts_as: sandy, n_value: 6, unit_weight: 17 kN/m3, liquefiable: false}
      - {bottom: 4 m, soil: clay, n_value: 5, qu: 70 kN/m2, unit_weight: 16 kN/m3, soft: false}
      # `fines` has FL computed. This layer liquefies, so it gives no friction and its springs soften.
      - {bottom: 7 m, soil: sand, n_value: 6, fines: 8%, unit_weight: 18 kN/m3}
      - {bottom: 13 m, soil: clay, n_value: 8, qu: 110 kN/m2, unit_weight: 16.5 kN/m3, soft: false}
      - {bottom: 18 m, soil: sand, n_value: 28, fines: 12%, unit_weight: 19 kN/m3}
      - {bottom: 30 m, soil: gravel, n_value: 55, unit_weight: 20 kN/m3, liquefiable: false, bearing_stratum: true}

# The piles' moments are solved on soil springs, with and without liquefaction. docs/lateral.md
pile_types:
  - id: P1
    method: preboring
    certificate: DEMO-0002
    head_depth: 1.9 m
    tip_depth: 20 m
    head_fixity: 1
    beam_axis_height: 0.8 m  # from the head up to the beams' axis
    splices_listed: true     # there is no splice but the one below
    segments:
      - {length: 9 m, product: SC 600x9, pipe_grade: SKK490}
      - {product: PHC 600 B, top_splice: GJ 600}
    # Bars welded to the SC pile's pipe. docs/caps.md
    joint: {type: welded, embedment: 100 mm, bars: 14-D29, grade: SD345, bar_circle: 630 mm, anchorage: 1.2 m}

cap_types:
  - id: F2
    pile_type: P1
    piles: [{x: -0.75 m, y: 0 m}, {x: 0.75 m, y: 0 m}]
    length_x: 3.0 m
    length_y: 1.5 m
    depth: 1.7 m
    column: {length_x: 700 mm, length_y: 700 mm}
    concrete: Fc27
    cover: 70 mm
    grade: SD345
    bars_x: 12-D25
    top_bars_x: 8-D22
    bar_bend_up: 500 mm      # the legs at the ends of these bars
    top_bar_bend_down: 1.2 m
    beam_soffit: 0 mm        # the beams' soffit is level with the cap's
limits: {pile_spacing: 2.5, edge_distance: 1.25}  # in pile diameters; the law gives none

# Each cap's piles are named after its support: X1Y1-1 and X1Y1-2.
supports:
  - {id: X1Y1, cap: F2, boring: B1, x: 0 m, y: 0 m, slab_weight: 330 kN}
  - {id: X2Y1, cap: F2, boring: B1, x: 7 m, y: 0 m, slab_weight: 540 kN}
  - {id: X3Y1, cap: F2, boring: B1, x: 14 m, y: 0 m, slab_weight: 330 kN}
  - {id: X1Y2, cap: F2, boring: B1, x: 0 m, y: 9 m, slab_weight: 330 kN}
  - {id: X2Y2, cap: F2, boring: B1, x: 7 m, y: 9 m, slab_weight: 540 kN}
  - {id: X3Y2, cap: F2, boring: B1, x: 14 m, y: 9 m, slab_weight: 330 kN}
backfill_unit_weight: 18 kN/m3

# docs/beams.md
beams:
  - &FG {id: FG1, supports: [X1Y1, X2Y1], width: 600 mm, depth: 1800 mm, concrete: Fc27, cover: 50 mm,
         top_bars: 10-D25, bottom_bars: 10-D25, bar_layers: 2, main_grade: SD345,
         stirrups: D13@200, stirrup_grade: SD295, lap_length: 1000 mm, anchorage_length: 1000 mm}
  - {<<: *FG, id: FG2, supports: [X2Y1, X3Y1]}
  - {<<: *FG, id: FG3, supports: [X1Y2, X2Y2]}
  - {<<: *FG, id: FG4, supports: [X2Y2, X3Y2]}
  - {<<: *FG, id: FG5, supports: [X1Y1, X1Y2]}
  - {<<: *FG, id: FG6, supports: [X2Y1, X2Y2]}
  - {<<: *FG, id: FG7, supports: [X3Y1, X3Y2]}

# `permanent` is the long term and `level1` the short term. The shear is Z × 0.2 × 8000 kN, to which the
# foundation's own inertia is added. Wind and snow do not govern here, which one of the answers states.
load_cases:
  - {id: L, level: permanent, base_shear: 0 kN}
  - {id: EX+, level: level1, direction: +x, base_shear: 1600 kN}
  - {id: EX-, level: level1, direction: -x, base_shear: 1600 kN}
  - {id: EY+, level: level1, direction: +y, base_shear: 1600 kN}
  - {id: EY-, level: level1, direction: -y, base_shear: 1600 kN}

# From the frame analysis, on pinned supports. Each row holds a whole case, so EX+ is G + P + K.
# Caps, backfill, `slab_weight` and the axial change from head moments are added here. docs/reactions.md
reactions: {file: reactions.csv, includes_cap_weight: false}

# Sagging is positive. Head moments are added here, and route 1's factor of 1.5 on seismic shear, where Q lacks it.
beam_forces: {file: beams.csv, includes_head_moments: false}

# The four things that a person must confirm.
statements: answers.yaml
