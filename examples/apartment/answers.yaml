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
          - {seal: "54a12be56d41"}
      - rule: law/load-combinations
        # Load combinations (令第82条第2号)
        answer: yes
        results:
          - {seal: "280084bf642d"}  # the snow and wind combinations that have no load case do not govern the foundation

  # Pile detailing
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: law/precast-products
        # Standard and tendons of precast concrete piles (平12建告第1347号 第1第2項第3号、平13国交告第1113号 第8第2項、令第79条第2項)
        # Do the precast concrete piles conform to JIS or equal it, with cover by a method that the Minister has set, and tendons within their statutory allowable stress?
        answer: yes
        results:
          - {seal: "d46e6706fecc"}

  # Head joints
  - by: Structural designer (example)
    date: 2026-04-01
    evidence: Structural drawings and calculations (invented)
    covers:
      - rule: law/head-joint-details
        # Details of the heads and caps (令第82条第3号)
        # Do the anchor bars' fixings to the pile (welds, threads, infill, shear keys) develop the bars' strength, and can head moments across a line of piles reach the foundation beams?
        answer: yes
        results:
          - {seal: "6f3db1d1ba00"}
