"""The sections that `section.py` times, in N and mm, and their diagrams as rules/core/sections.yaml builds them."""

from __future__ import annotations

import math
import random
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import yaml

from kisocheck.calc.interaction import interaction_diagram
from kisocheck.calc.materials import concrete_law, e_function_law, parabola_law, steel_law
from kisocheck.calc.registry import Array, Table
from kisocheck.calc.section import limit_strains, round_section

Points = tuple[list[float], list[float]]

EC, ES, EP = 40_000, 205_000, 200_000
PRECAST_STRAIN, CAST_STRAIN, CORROSION = 0.0025, 0.003, 1
TENDON: Points = ([0, 1275 / EP, 0.05], [0, 1275, 1420])
KINDS = ("rc", "steel_pipe_concrete", "phc", "prc", "sc", "steel_pipe")


def plastic(strength: float, modulus: float = ES) -> Points:
    return [0, strength / modulus, 1], [0, strength, strength]


class Ring(NamedTuple):
    law: Points
    number: int
    area: float  # Of them all.
    circle: float


class Pile(NamedTuple):
    name: str
    D: float
    Fc: float = 0.0
    bore: float = 0.0  # A hollow pile's concrete is bilinear, and a solid one's is on the e-function.
    shell: float = 0.0  # Its thickness before corrosion.
    shell_yield: float = 315
    bars: Ring | None = None
    tendons: Ring | None = None
    prestress: float = 0.0
    parabola: bool = False  # No shipped rule uses this law, but both peers have it built in.

    @property
    def buckling_strain(self) -> float:
        """Where a bare pipe ends in compression."""
        return min(0.8 + 5 * (self.shell - CORROSION) / self.D, 1) * self.shell_yield / ES


@cache
def catalog(file: str) -> dict[str, dict[str, Any]]:
    path = Path(__file__).resolve().parents[1] / "catalogs" / "tables" / f"{file}.yaml"
    entries = yaml.safe_load(path.read_text(encoding="utf-8"))
    return {
        name: row if isinstance(row, dict) else dict(zip(entries[0]["columns"], row, strict=True))
        for entry in entries
        if entry.get("table", entry.get("add_to")) in ("catalog/bar", "catalog/pile-product")
        for name, row in entry["rows"].items()
    }


def products() -> dict[str, dict[str, Any]]:
    return catalog("precast-piles") | catalog("steel-piles")


def bars(count: int, size: str, strength: float, circle: float) -> Ring:
    return Ring(plastic(strength), count, count * catalog("bars")[size]["area"], circle)


def product(name: str, shell_yield: float = 315) -> Pile:
    row = products()[name]
    pile = Pile(name, row["diameter"], shell=row.get("pipe_thickness") or 0, shell_yield=shell_yield)
    if row.get("Fc"):
        pile = pile._replace(Fc=row["Fc"], bore=pile.D - 2 * row["wall_thickness"])
    if row.get("prestress"):
        tendons = Ring(TENDON, 12, row["tendon_area"], row["tendon_circle"])
        pile = pile._replace(tendons=tendons, prestress=row["prestress"])
    if row.get("bar_count"):
        pile = pile._replace(bars=bars(row["bar_count"], row["bar_size"], 345, row["bar_circle"]))
    return pile


def cast_pile(draw: random.Random, in_pipe: bool) -> Pile:
    """With 0.4 to 2.5% of bars, at least 100 mm apart."""
    D, size = draw.randrange(800, 2600, 100), draw.choice(["D22", "D25", "D29", "D32", "D35"])
    circle, area = D - draw.choice([260, 310, 360]), catalog("bars")[size]["area"]
    wanted = draw.uniform(0.004, 0.025) * math.pi / 4 * D**2 / area
    count = max(6, round(min(wanted, math.pi * circle / 100)))
    ring = bars(count, size, draw.choice([345, 390, 490]), circle)
    pile = Pile(f"RC {D}, {count}-{size}", D, 0.75 * draw.randrange(21, 40, 3), bars=ring)
    if not in_pipe:
        return pile
    shell = round(D / draw.uniform(60, 110))
    return pile._replace(name=f"{pile.name} in pipe", shell=shell, shell_yield=draw.choice([235, 315]))


def typical(seed: int, each: int) -> list[Pile]:
    """So many of every kind. Those made in a factory are from the catalog."""
    draw, piles = random.Random(seed), []
    for kind in KINDS:
        names = [name for name, row in products().items() if row["section"] == kind]
        for _ in range(each):
            if names:
                piles.append(product(draw.choice(names), draw.choice([235, 315])))
            else:
                piles.append(cast_pile(draw, in_pipe=kind != "rc"))
    return piles


def columns(pile: Pile) -> dict[str, Any]:
    """The pile's figures in SI, as the columns of one row that a rule hands to the solver."""

    def one(*values: float) -> list[Array]:
        return [np.array([value], dtype=float) for value in values]

    def lists(law: Points) -> list[list[Array]]:
        return [[np.array(law[0], dtype=float)], [np.array(law[1]) * 1e6]]

    laws: dict[str, Any] = {}
    sizes, limits = {"D": pile.D / 1e3, "bore": pile.bore / 1e3}, {}
    if pile.bore:
        laws["concrete"] = concrete_law, lists(plastic(pile.Fc, EC))
        limits["concrete_compression"] = PRECAST_STRAIN
    elif pile.parabola:
        laws["concrete"] = parabola_law, one(pile.Fc * 1e6, 0.002, 0.0035)
    elif pile.Fc:
        laws["concrete"] = e_function_law, one(pile.Fc * 1e6, 0.002, CAST_STRAIN, 6.75, 0.812, 1.218)
    if pile.shell:
        laws["shell"] = steel_law, lists(plastic(pile.shell_yield))
        sizes |= {"shell_thickness": pile.shell / 1e3, "corrosion": CORROSION / 1e3}
        limits["shell_compression"] = 1 if pile.Fc else pile.buckling_strain
    for name, ring in ("bar", pile.bars), ("tendon", pile.tendons):
        if ring:
            laws[f"{name}s"] = steel_law, lists(ring.law)
            sizes[f"{name}_count"] = ring.number
            sizes[f"{name}_total_area"] = ring.area / 1e6
            sizes[f"{name}_circle"] = ring.circle / 1e3
    if pile.tendons:
        sizes["prestress"] = pile.prestress * 1e6
    limits = {"concrete_compression": 1, "shell_compression": 1} | limits
    return {
        "laws": laws,
        "sizes": dict(zip(sizes, one(*sizes.values()), strict=True)),
        "limits": dict(zip(limits, one(*limits.values()), strict=True)),
    }


def diagram(laws: dict[str, Any], sizes: dict[str, Any], limits: dict[str, Any]) -> Table:
    """All that is timed: the laws, the section, its limit strains and its ultimate diagram."""
    section: Any = round_section(**sizes, **{name: make(*given) for name, (make, given) in laws.items()})
    limited: Any = limit_strains(section, **limits)
    (found,) = interaction_diagram(limited)
    assert found is not None
    return found
