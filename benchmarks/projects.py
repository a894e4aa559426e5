"""Invented projects and rule packs of any size, for timing."""

from __future__ import annotations

import random
from pathlib import Path

_GROUND = """
borings:
  - id: B1
    groundwater: 2 m
    layers:
      - {bottom: 2 m, soil: fill, n_value: 4, unit_weight: 17 kN/m3, liquefiable: false}
      - {bottom: 9 m, soil: silt, n_value: 4, qu: 70 kN/m2, unit_weight: 16 kN/m3, soft: false}
      - {bottom: 17 m, soil: sand, n_value: 22, unit_weight: 18 kN/m3, liquefiable: false}
      - {bottom: 21 m, soil: clay, n_value: 12, qu: 180 kN/m2, unit_weight: 17 kN/m3, soft: false}
      - {bottom: 40 m, soil: gravel, n_value: 60, unit_weight: 20 kN/m3, liquefiable: false}
"""
_SHAKING = "building: {zone_factor: 1}\nanalysis: {vs_from_n: road-bridge}\n"
_BEDROCK = "    bedrock: {depth: 21 m, vs: 400 m/s, unit_weight: 20 kN/m3}\n"
_HEAD = "    head_fixity: 1\n"
_TYPE = """\
  - id: P{number}
    method: earth_drill
    diameter: {diameter} mm
    head_depth: 2 m
    tip_depth: 25 m
    concrete: Fc27
    quality_factor: 0.75
    segments:
      - {{length: 9 m, main_bars: 28-D29, main_grade: SD390, hoops: D16@150, hoop_grade: SD295, cover: 100 mm}}
      - {{main_bars: 16-D29, main_grade: SD390, hoops: D13@300, hoop_grade: SD295, cover: 100 mm}}
"""
_RULE = """
- id: generated/rule-{number}
  title: {{ja: 生成したルール {number}, en: Generated rule {number}}}
  cite: "{number}"
  provenance: unverified
  force: shall
  for: pile_case
  when: axial > 0[kN]
  steps:
    Ap: pi * diameter**2 / 4
    qp: min({number}[kN/m2] + 120[kN/m2] * mean_N(z_tip - diameter, z_tip + diameter), 7500[kN/m2])
    Rf: pi * diameter * sum({number}[kN/m2] * layer.length for layer in shaft if layer.soil_class == "sandy")
    Ra: (1 / 3 if level == "permanent" else 2 / 3) * (qp * Ap + Rf)
  require: axial <= Ra
  examples:
    - {{given: {{level: permanent, qp: 3000 kN/m2, Ap: 1 m2, Rf: 0 kN, axial: 1000 kN}}, expect: {{verdict: pass}}}}
    - {{given: {{level: permanent, qp: 3000 kN/m2, Ap: 1 m2, Rf: 0 kN, axial: 1001 kN}}, expect: {{verdict: fail}}}}
"""


def write_project(folder: Path, piles: int, cases: int, standards: list[str], solved: bool = False) -> Path:
    """A grid of cast-in-place piles with given head forces. If `solved`, their moments come from the lateral solver."""
    chance = random.Random(0)
    levels = ["permanent", *(("level1", "level2")[number % 2] for number in range(cases - 1))]
    lines = [f"format: 1\nname: Benchmark\nstandards: [{', '.join(standards)}]\nperformance: {{grade: A}}"]
    types = [_TYPE.format(number=n, diameter=1300 + 100 * n) + _HEAD * solved for n in range(4)]
    lines += [_SHAKING * solved, _GROUND + _BEDROCK * solved, "pile_types:", *types, "piles:"]
    lines += [
        f"  - {{id: X{n}, type: P{n % 4}, boring: B1, x: {n % 10 * 7} m, y: {n // 10 * 7} m}}"
        for n in range(piles)
    ]
    lines += ["load_cases:", *(f"  - {{id: C{n}, level: {level}}}" for n, level in enumerate(levels))]
    rows = [
        f"X{pile},C{case},{chance.randint(-900 if case else 2000, 6000)},{chance.randint(0, 600)},{chance.randint(0, 1500)}"
        for pile in range(piles)
        for case in range(cases)
    ]
    rows = ["pile,case,N [kN],Q [kN],M [kN*m]", *rows]
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "forces.csv").write_text(
        "\n".join(row.rpartition(",")[0] if solved else row for row in rows), "utf-8"
    )
    (folder / "project.yaml").write_text("\n".join([*lines, "pile_forces: forces.csv\n"]), "utf-8")
    return folder


def write_pack(folder: Path, rules: int) -> Path:
    """The pack `generated`, of rules about as long as a bearing formula."""
    folder.mkdir(parents=True, exist_ok=True)
    (folder / "pack.yaml").write_text('format: 1\nid: generated\nversion: "1"\ntitle: Generated\n', "utf-8")
    text = "".join(_RULE.format(number=number) for number in range(1, rules + 1))
    (folder / "rules.yaml").write_text(text, "utf-8")
    return folder
