"""Ultimate N-M diagrams side by side with structuralcodes and concreteproperties.

Run `python benchmarks/run.py section`, which makes an environment for the peers.

It takes some named sections and a random sample of every kind, on the laws of the shipped rules. Exits with 1
if a moment differs by more than 1%, or if a named section, or the sample in total, takes more than 1/40 of
the faster peer's time. For another sample, run this file in that environment with a seed as its argument.
"""

from __future__ import annotations

import math
import os
import sys
import time
import warnings
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from pile_sections import (
    CAST_STRAIN,
    CORROSION,
    EC,
    EP,
    ES,
    PRECAST_STRAIN,
    Pile,
    Ring,
    bars,
    columns,
    diagram,
    product,
    typical,
)

from kisocheck.calc.interaction import moment_at
from kisocheck.calc.materials import e_function_law
from kisocheck.calc.registry import Array

MOST_DIFFERENCE, LEAST_SPEEDUP = 0.01, 40
# Shares of the range of N. They have nothing to do with where a diagram puts its points.
SHARES = np.array([0.01, 0.03, *np.linspace(0.1, 0.9, 7), 0.97, 0.99])
# CPU time is the steadier on a busy machine, but Windows counts it in steps of 16 ms.
CLOCK = time.perf_counter if os.name == "nt" else time.process_time
# Never tune the solver on this sample.
SEED, OF_EACH_KIND = 7193, 4

NAMED = [
    Pile("RC", 1500, 20.25, bars=bars(28, "D29", 390, 1250)),
    Pile("RC, 8 bars", 800, 20.25, bars=bars(8, "D25", 390, 560)),
    Pile("RC, parabola", 1500, 27, bars=bars(28, "D29", 390, 1250), parabola=True),
    Pile("RC, parabola, 8 bars", 800, 27, bars=bars(8, "D25", 390, 560), parabola=True),
    Pile("RC in pipe", 1200, 20.25, shell=12, bars=bars(20, "D29", 390, 950)),
    *map(product, ["SP 800x12", "SC 600x9", "PHC 600 B", "PRC 600 IV"]),
]
# The slower peer by far, so it gets one section, and every third force.
FOR_CONCRETEPROPERTIES = NAMED[2]


def tendon_prestrain(pile: Pile) -> float:
    """By elastic equilibrium: the tendons' stretch, plus the concrete's shortening."""
    assert pile.tendons
    Ap = pile.tendons.area
    As = pile.bars.area if pile.bars else 0
    Ac = math.pi / 4 * (pile.D**2 - pile.bore**2) - Ap - As
    return pile.prestress * (Ac + ES / EC * As) / (Ap * EP) + pile.prestress / EC


def centres(ring: Ring, turn: float) -> list[tuple[float, float]]:
    """Turn 0 puts a bar at the extreme fibre, and 0.5 a bar either side of it."""
    angles = 2 * np.pi * (np.arange(ring.number) + turn) / ring.number
    return [(ring.circle / 2 * math.sin(a), ring.circle / 2 * math.cos(a)) for a in angles]


def disc(diameter: float, sides: int) -> Any:
    """A polygon with the circle's area."""
    from shapely import Polygon

    radius = diameter / 2 * math.sqrt(2 * math.pi / sides / math.sin(2 * math.pi / sides))
    angles = 2 * np.pi * np.arange(sides) / sides
    return Polygon(np.column_stack((radius * np.sin(angles), radius * np.cos(angles))))


def structuralcodes(pile: Pile, turns: tuple[float, float] = (0, 0), *, cast: Any, fine: bool) -> Any:
    """Its quickest set-up or, if `fine`, a fine mesh less the concrete that bars displace."""
    from structuralcodes.geometry import CompoundGeometry, PointGeometry, SurfaceGeometry
    from structuralcodes.materials.basic import ElasticPlasticMaterial, GenericMaterial
    from structuralcodes.materials.constitutive_laws import BilinearCompression, ParabolaRectangle
    from structuralcodes.materials.constitutive_laws import UserDefined as Law
    from structuralcodes.sections import BeamSection

    def steel(strength: float) -> Any:
        return ElasticPlasticMaterial(E=ES, fy=strength, density=7850, eps_su=1.0)

    sides, parts, places = 128 if fine else 64, [], []
    core = disc(pile.D - 2 * pile.shell, sides)
    if pile.shell:
        fy, end = pile.shell_yield, pile.buckling_strain
        pipe = steel(fy) if pile.Fc else GenericMaterial(7850, Law([-end, fy / ES, 1], [-end * ES, fy, fy]))
        parts.append(SurfaceGeometry(disc(pile.D - 2 * CORROSION, sides) - core, pipe))
    if pile.bore:
        core -= disc(pile.bore, sides)
    for ring, turn in zip((pile.bars, pile.tendons), turns, strict=True):
        if ring is None:
            continue
        if ring is pile.bars:
            material = steel(ring.law[1][1])
        else:
            strain, stress = (np.concatenate((-np.flip(v[1:]), v)) for v in ring.law)
            material = GenericMaterial(7850, Law(strain - tendon_prestrain(pile), stress, flag=1))
        diameter = math.sqrt(4 * ring.area / ring.number / math.pi)
        for x, y in centres(ring, turn):
            parts.append(PointGeometry((x, y), diameter, material))
            places.append(((x, y), diameter))
    if pile.Fc:
        if pile.bore:
            law = BilinearCompression(pile.Fc, pile.Fc / EC, PRECAST_STRAIN)
        else:
            law = ParabolaRectangle(pile.Fc) if pile.parabola else Law(*cast)
        # Not flagged as concrete, which would bring in Eurocode 2's lower limit for pure compression.
        parts.append(SurfaceGeometry(core, GenericMaterial(2400, law)))
        if fine:
            # As fibres of opposite stress. Holes would overlap where bars and tendons share a circle.
            strain = np.append(np.linspace(law.get_ultimate_strain()[0], 0, 201), 100)
            displaced = GenericMaterial(2400, Law(strain, -law.get_stress(strain)))
            parts += [PointGeometry(*place, displaced) for place in places]
    mesh = {"mesh_size": 0.0003} if fine else {}
    return BeamSection(CompoundGeometry(parts), integrator="fiber", **mesh).section_calculator


def cast_law(pile: Pile) -> Any:
    """Our points on the e-function, if the pile has it, with compression negative and no limit in tension."""
    make, given = columns(pile)["laws"].get("concrete", (None, ()))
    if make is not e_function_law:
        return None
    (law,) = make(*given)
    return np.append(-law["strain"][::-1], 100), np.append(-law["stress"][::-1] / 1e6, 0)


def bending_strength(section: Any, pile: Pile, N: float) -> float:
    from scipy.optimize import brentq

    if -section.n_min >= N:
        return float(section.calculate_bending_strength(n=-N, tol=5, max_iter=200).m_y)

    # Its search stops at the force under a uniform limit strain. A softening concrete carries more when bent.
    def forces(curvature: float) -> Any:
        return section.integrate_strain_profile([curvature * top - CAST_STRAIN, -curvature, 0])

    top = pile.D / 2 - pile.shell
    trials = np.linspace(0, CAST_STRAIN / top, 40)
    peak = min(trials, key=lambda curvature: forces(curvature).n)
    return float(forces(brentq(lambda curvature: forces(curvature).n + N, peak, trials[-1], xtol=1e-15)).m_y)


def concreteproperties(pile: Pile, turn: float = 0) -> Any:
    """Solid RC only. It limits the concrete's strain, and not the steel's."""
    from concreteproperties import stress_strain_profile as laws
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.geometry import Geometry

    assert pile.bars
    ultimate = laws.EurocodeParabolicUltimate(pile.Fc, 0.002, 0.0035, n=2)
    concrete = Concrete("concrete", 2.4e-6, laws.ConcreteLinear(24_000), "grey", ultimate, 0)
    steel = SteelBar("bar", 7.85e-6, laws.SteelElasticPlastic(pile.bars.law[1][1], ES, 1), "black")
    geometry = Geometry(disc(pile.D, 64), concrete)
    for x, y in centres(pile.bars, turn):
        geometry = add_bar(geometry, pile.bars.area / pile.bars.number, steel, x, y)
    return ConcreteSection(geometry)


def differences(pile: Pile) -> dict[str, Array]:
    """Our moment over each peer's, less 1. A peer's is its least with a bar at or astride the extreme."""
    ours = diagram(**columns(pile))
    N = ours["N"][0] + SHARES * np.ptp(ours["N"])
    M = moment_at([ours] * len(N), N) * 1e3
    turns = [(a, b) for a in (0, 0.5)[: 1 + bool(pile.bars)] for b in (0, 0.5)[: 1 + bool(pile.tendons)]]
    sections = [structuralcodes(pile, turn, cast=cast_law(pile), fine=True) for turn in turns]
    found = {
        "structuralcodes": M / np.abs([[bending_strength(s, pile, n) for n in N] for s in sections]).min(0)
    }
    if pile is FOR_CONCRETEPROPERTIES:
        sections = [concreteproperties(pile, turn) for turn, _ in turns]
        moments = [[s.ultimate_bending_capacity(n=n).m_x for n in N[::3]] for s in sections]
        found["concreteproperties"] = M[::3] / np.abs(moments).min(0)
    return {peer: ratio - 1 for peer, ratio in found.items()}


def seconds(work: Callable[[], object], times: int) -> float:
    start = CLOCK()
    for _ in range(times):
        work()
    return (CLOCK() - start) / times


def timings(pile: Pile, rounds: int = 12) -> tuple[float, float]:
    """Our best time and structuralcodes', to build the laws, the section and a diagram. It draws 35 points."""
    ours, cast = partial(diagram, **columns(pile)), cast_law(pile)

    def theirs() -> object:
        return structuralcodes(pile, cast=cast, fine=False).calculate_nm_interaction_domain()

    # Turn about, in bursts of like length, so that a busy machine slows both alike.
    found = [(seconds(ours, LEAST_SPEEDUP), seconds(theirs, 1)) for _ in range(rounds)]
    return min(mine for mine, _ in found), min(peer for _, peer in found)


def compare(pile: Pile) -> tuple[float, float, float]:
    """Prints a line for each peer. Gives our time, the faster peer's, and the greatest difference."""
    mine, theirs = timings(pile)
    times, found = {"structuralcodes": theirs}, differences(pile)
    if pile is FOR_CONCRETEPROPERTIES:
        times["concreteproperties"] = seconds(
            lambda: concreteproperties(pile).moment_interaction_diagram(n_points=32, progress_bar=False), 1
        )
    for peer, time_taken in times.items():
        print(
            f"  {pile.name:26} {f'1/{time_taken / mine:.0f}':8} {mine * 1e3:.2f} ms, {peer} {time_taken * 1e3:.1f} ms;"
            f" moments {found[peer].min():+.2%} to {found[peer].max():+.2%}",
            flush=True,
        )
    return mine, min(times.values()), float(np.abs(np.concatenate(list(found.values()))).max())


def main(seed: int = SEED) -> int:
    warnings.simplefilter("ignore")
    print(f"Time for one diagram, and our moment against the peer's at {len(SHARES)} forces from 1% to 99%")
    mine, theirs, difference = np.transpose([compare(pile) for pile in NAMED])
    met = (theirs / mine).min() >= LEAST_SPEEDUP and difference.max() <= MOST_DIFFERENCE
    print(f"A sample of typical sections, seed {seed}")
    mine, theirs, difference = np.transpose([compare(pile) for pile in typical(seed, OF_EACH_KIND)])
    total, each = theirs.sum() / mine.sum(), theirs / mine
    print(
        f"  In total 1/{total:.0f}, median 1/{np.median(each):.0f}, worst 1/{each.min():.0f};"
        f" greatest difference {difference.max():.2%}"
    )
    met &= total >= LEAST_SPEEDUP and difference.max() <= MOST_DIFFERENCE
    print("Targets met" if met else "A target is missed")
    return 0 if met else 1


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:2])))
