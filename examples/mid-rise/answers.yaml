# Invented answers, in the file that `kisocheck questions` writes.
format: 1
statements:

  # Planning
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: aij2017/capacity-design
        # Capacity design of members (4.5節)
        # Have the members, caps and pile joints been given the capacity design of section 4.5?
        answer: yes
        results:
          - {seal: "b9bb4fabe4fd"}
      - rule: aij2019/damage-limit-performance
        # Performance required at the damage limit (2.4節 建研資料 表1.2.2-8)
        # At this load level, are superstructure and foundation free of damage that needs structural repair, and of excessive tilt, settlement and residual ground movement?
        answer: yes
        results:
          - {at: "level1", seal: "15fa5fb2bc5b"}
      - rule: aij2019/design-flow
        # Design procedure for pile foundations (6.1節 建研資料 図1.2.2-6)
        # Did the design take every step, from loads, liquefaction and choice of pile through vertical resistance to lateral forces and the head joint?
        answer: yes
        results:
          - {seal: "8bee80615b0f"}
      - rule: aij2019/dynamic-interaction
        # Seismic load under strong soil-structure interaction (4.4節)
        # Is dynamic soil-structure interaction slight, or else does the seismic load come from a time-history analysis?
        answer: yes
        results:
          - {seal: "5891eed16f0f"}
      - rule: law/general-duties
        # General duties for the foundation (令第38条第1項・第5項、令第73条第1項、令第93条、平12建告第1347号 第1第2項、平13国交告第1113号 第1、規則第1条の3)
        # Have you confirmed all of these? (1) The foundation carries the real loads, with horizontal ones in both senses, safely into the ground, and stays safe as the ground settles or deforms. (2) Ground values come from an accepted investigation or article 93's table, and the application states the results, bearing layer, water level, foundation and calculation. (3) Any piles are laid out safely, withstand their installation, and have the required beams under timber sills and masonry or block walls. (4) Hooks, and splices other than laps, are as the law prescribes.
        answer: yes
        results:
          - {seal: "9abc922b9be0"}
      - rule: law/load-combinations
        # Load combinations (令第82条第2号)
        answer: yes
        results:
          - {seal: "173e95a1ee45"}  # the snow and wind combinations that have no load case do not govern the foundation
      - rule: jsca2000/material-constants
        # Materials and their constants (2節)
        # Where this chapter gives none, do the materials and their constants follow the guide's concrete and steel chapters?
        answer: yes
        results:
          - {seal: "b75b1d524e9a"}
      - rule: aij2017/model-content
        # Analysis model categories (4.3節 建研資料 表1.2.2-2)
        # Do the forces come from an analysis with all that the stated model category calls for in piles, head springs, soil springs and ground displacement?
        answer: yes
        results:
          - {seal: "e05a5c317d0a"}
      - rule: jsca2000/pile-load-combinations
        # Load combinations for pile foundations (5.1節(3))
        # Do the load cases for the piles cover every combination in chapter 1 of the manual?
        answer: yes
        results:
          - {seal: "3a52ff88ca68"}
      - rule: jsca2000/pile-method-selection
        # Choice of piling method (5.1節(1))
        # Can this piling method be built reliably in this ground and these surroundings, and meet the target performance?
        answer: yes
        results:
          - {member: "P1", seal: "289505d29013"}
      - rule: aij2019/ultimate-limit-performance
        # Performance required at the ultimate limit (2.4節 建研資料 表1.2.2-8)
        # At this load level, does the building stand, with no brittle failure or loss of strength in the foundation and no loss of bearing in the ground?
        answer: yes
        results:
          - {at: "level2", seal: "ac8308882777"}
      - rule: aij2017/underground-coefficient
        # Design seismic coefficient below ground (4.4.3項 建研資料 表1.2.2-5)
        # Is the seismic coefficient below ground at least that which matches the design shear of the first storey?
        answer: yes
        results:
          - {seal: "aadf2fb3dbbe"}

  # Ground
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: aij2017/design-ground-displacement
        # Design ground displacement (4.4.3項 建研資料 表1.2.2-5)
        # Is the design ground displacement the response to a motion defined at engineering bedrock, or that response amplified?
        answer: yes
        results:
          - {seal: "1b67d3db2c68"}

  # Bearing
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: jsca2000/pile-load-test
        # Confirming bearing by a load test (5.2節(1)1))
        # Was the bearing resistance established by a vertical load test to JGS 1811-1993?
        answer: no
        results:
          - {member: "P1", seal: "9e498ec11267"}

  # Settlement
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: aij2019/grade-a-displacement
        # Examining displacements for grade A (6.1節)
        # Were the foundation's displacements under level 2 load examined, as well as member stress and deformation?
        answer: yes
        results:
          - {seal: "e60bf5ae9c31"}
      - rule: jsca2000/pile-settlement-limits
        # Setting settlement limits for piles (5.4節)
        # Are the limits on settlement and distortion set in view of the ground, the foundation, the superstructure's needs and the surroundings, or shown to be unnecessary?
        answer: yes
        results:
          - {seal: "6252cd6eeb77"}
      - rule: aij2019/settlement-model
        # Settlement and tilt under varying axial force (6.6節)
        # Is the varying axial force small, or else were settlement, tilt and their effect on the superstructure found with tip and shaft springs?
        answer: yes
        results:
          - {seal: "3e18cb009894"}

  # Lateral response
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: jsca2000/capacity-of-caps-and-beams
        # Joints, caps and beams at the lateral capacity (5.5節(1))
        # Do the joints, caps and beams hold, but for yield in bending, until the piles reach their lateral capacity?
        answer: yes
        results:
          - {seal: "ac0da15a665c"}
      - rule: aij2019/embedment-earth-pressure
        # Seismic earth pressure on the buried part (4.3節・4.4節)
        # Do the head shears allow for the earth pressure on the embedment, which turns passive at a relative displacement of 5% of its depth?
        answer: yes
        results:
          - {seal: "bfcf2ccc7d1c"}
      - rule: aij2019/permanent-lateral-load
        # Pile forces under permanent lateral load (6.6節)
        # Is any permanent lateral load, such as one-sided earth pressure, either absent or analysed as level 1 load is?
        answer: yes
        results:
          - {seal: "46d09900dbd2"}

  # Pile bodies
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: jsca2000/cast-in-place-design
        # Section design of a cast-in-place pile (5.6節(3))
        # Is the pile designed as a round column by the manual's concrete chapter, with its concrete strength and cover inside that chapter's range?
        answer: yes
        results:
          - {member: "P1", seal: "8b409a60fa30"}
      - rule: aij2017/pile-deformation-model
        # Modelling the deformation of the pile body (6.2節)
        # Does the analysis model the pile as section 6.2 does, axially linear, or for steel-pipe-concrete bilinear both axially and in head rotation with bar pull-out?
        answer: yes
        results:
          - {member: "P1", seal: "0fafd44b5ef2"}

  # Pile detailing
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: aij2017/cast-in-place-construction
        # Construction and head joint of cast-in-place piles (5.4.1項 適用条件)
        # Is the pile built to JASS 4, and joined to the cap by anchoring its main bars?
        answer: yes
        results:
          - {member: "P1", seal: "aa7afbb4de75"}

  # Head joints
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: jsca2000/cast-in-place-joint
        # Joint strength of a cast-in-place pile (5.7節(2)3))
        # Has the pile enough shear reinforcement for its flexural crushing to set the joint's strength?
        answer: yes
        results:
          - {member: "P1", seal: "60b23365d5c9"}
      - rule: jsca2000/joint-fixity
        # Fixity assumed for joint forces (5.7節(1))
        # Are the joint's forces found with its real fixity at each load stage, or with full fixity where that is not established?
        answer: yes
        results:
          - {member: "P1", seal: "c9c5795cc9c2"}
      - rule: jsca2000/joint-type-selection
        # Choice of head joint type (付録5)
        # Does the head joint's detail suit its target performance at the damage and safety limits?
        answer: yes
        results:
          - {member: "P1", seal: "0f21c5451809"}

  # Pile caps
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: aij2017/cast-in-place-cap-eccentricity
        # Eccentricity between pile, cap and beam (5.6.1項 適用条件)
        # Are cast-in-place pile, cap and foundation beam free of extreme eccentricity to one another?
        answer: yes
        results:
          - {seal: "18212c551e84"}
      - rule: aij2017/cast-in-place-cap-force-transfer
        # Force transfer from cap to adjoining members (5.6.1項 構造規定)
        # Can the shape and bars of each cap on a cast-in-place pile pass the safety-limit forces to the members around it?
        answer: yes
        results:
          - {seal: "84072447100e"}
      - rule: aij2017/cast-in-place-cap-interior
        # Limit values for interior caps (5.6.1項)
        # Is each cap on a cast-in-place pile away from a beam's outer end either checked for the head moment and shear, or within the conditions for omitting that?
        answer: yes
        results:
          - {seal: "b29595035247"}
      - rule: aij2019/outer-cap-eccentricity
        # Eccentricity at an outer cap (建研資料 表1.2.2-15、RC基礎構造部材の耐震設計指針（案）5.6.1項)
        # At outer caps on cast-in-place piles, are pile, cap and beam free of extreme eccentricity?
        answer: yes
        results:
          - {at: "level2", seal: "6a6d695b7e53"}
