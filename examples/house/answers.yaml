# Invented answers, in the file that `kisocheck questions` writes.
format: 1
statements:

  # Planning
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: law/general-duties
        # General duties for the foundation (令第38条第1項・第5項、令第73条第1項、令第93条、平12建告第1347号 第1第2項、平13国交告第1113号 第1、規則第1条の3)
        # Have you confirmed all of these? (1) The foundation carries the real loads, with horizontal ones in both senses, safely into the ground, and stays safe as the ground settles or deforms. (2) Ground values come from an accepted investigation or article 93's table, and the application states the results, bearing layer, water level, foundation and calculation. (3) Any piles are laid out safely, withstand their installation, and have the required beams under timber sills and masonry or block walls. (4) Hooks, and splices other than laps, are as the law prescribes.
        answer: yes
        results:
          - {seal: "a000118d257b"}
      - rule: law/load-combinations
        # Load combinations (令第82条第2号)
        answer: yes
        results:
          - {seal: "49965a86d1d2"}  # the snow and wind combinations that have no load case do not govern the foundation

  # Lateral response
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: law/underground-inertia
        # Seismic coefficient below ground (令第88条第4項)
        answer: yes
        results:
          - {at: "level1", seal: "3efb7ca8b698"}  # the given forces include inertia below ground at 0.1(1 − H/40)Z or more (underground_coefficient would have it computed)

  # Spread foundations
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: law/footing-construction
        # Continuity and local bars of mats and strips (平12建告第1347号 第1第3項第1号・第2号、第4項第1号)
        # Is the foundation of monolithic reinforced concrete, with a continuous stem under sills and masonry or block walls? Are the main bars tied to the others, and are vents and other openings reinforced with bars of at least 9 mm?
        answer: yes
        results:
          - {seal: "198b9feaf072"}

  # Ground improvement
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: law/improvement-quality
        # Quality and layout of improved ground (平13国交告第1113号 第3)
        # Will 28-day cores of the columns reach their design strength in this soil, and do the columns stand under the stems, or else is the slab designed for their reactions? If a load test is used, does it represent the method, extent and ground?
        answer: yes
        results:
          - {seal: "36988e2f6241"}
      - rule: law/column-lateral
        # Horizontal resistance of soil-cement columns (令第82条第3号)
        # Has it been shown that the columns' bending and shear under earthquake and wind are within their allowable stresses, or that they take no horizontal force?
        answer: yes
        results:
          - {seal: "48452ac83436"}
