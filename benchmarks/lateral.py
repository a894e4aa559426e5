"""Laterally loaded piles side by side with OpenSees and openpile.

`python benchmarks/run.py lateral` installs the peers and runs this; openpile is skipped if absent. Exits with 1
if a result differs from OpenSees by more than 2%, or if a pile takes more than 1/10 of the faster peer's time.
"""

from __future__ import annotations

import contextlib
import importlib.util
import io
import math
import statistics
import sys
import time
from collections.abc import Callable
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from kisocheck.calc.lateral_model import ground_movement, pile_beam, soil_springs
from kisocheck.calc.lateral_response import lateral_response
from kisocheck.calc.registry import Array

try:
    ops: Any = importlib.import_module("openseespy.opensees")
except RuntimeError:  # which is all that openseespy says of an absent library
    sys.exit(
        "OpenSees does not load. Install the system's BLAS and LAPACK (on Debian, libblas3 and liblapack3)."
    )

B, LENGTH, EI = 1.5, 30.0, 6e9
# Top, bottom, kh0, and py at the top and at the bottom. Boundaries fall on the peers' nodes.
LAYERS = ((0, 3, 4e6, 6e4, 2e5), (3, 9, 1.5e7, 4e5, 1e6), (9, 15, 6e6, 4e5, 4e5), (15, 30, 5e7, 2e6, 4e6))
Y_REF, Y_LINEAR = 0.01, 0.001
# Mc, My, Mu, phi_y and phi_u of the segments above and below the joint.
BACKBONES, JOINT = ((1.5e6, 5e6, 6e6, 2.2e-3, 0.02), (1.3e6, 3e6, 3.8e6, 2e-3, 0.025)), 7.5
GROUND_DEPTHS, GROUND_SHAPE = (0.0, 9.0, 15.0, 30.0), (1.0, 0.8, 0.1, 0.0)
SHEARS = np.linspace(1e6, 2e6, 100)


class Case(NamedTuple):
    name: str
    shear: float
    fixity: float = 1.0
    ground: float = 0.0
    yields: bool = False
    axial: float = 0.0


CASES = (
    Case("fixed head", 1.5e6),
    Case("pinned head", 1.5e6, fixity=0.0),
    Case("ground displacement", 1e6, ground=0.15),
    Case("P-delta", 1.5e6, fixity=0.0, axial=1e7),
    Case("moment-curvature", 1.6e6, yields=True),
    Case("moment-curvature, ground", 1.1e6, ground=0.1, yields=True),
)


def ours(case: Case, shears: Array) -> list[float]:
    """Head displacement, least and greatest moment and greatest shear of the first pile."""

    def lists(*columns: Any) -> list[Any]:
        return [[np.array(column, dtype=float)] * len(shears) for column in columns]

    def every(value: float) -> Array:
        return np.full(len(shears), value)

    top, bottom, kh0, py_top, py_bottom, exponent = lists(*zip(*LAYERS, strict=True), [-0.5] * len(LAYERS))
    springs = soil_springs(top, bottom, kh0, exponent, every(Y_REF), every(Y_LINEAR), None, py_top, py_bottom)
    backbone = zip(*BACKBONES, strict=True) if case.yields else ()
    pile = pile_beam(*lists((0, JOINT), (JOINT, LENGTH), (B, B), (EI, EI), *backbone))
    tables: list[Any] = [
        pile,
        springs,
        ground_movement(*lists(GROUND_DEPTHS, case.ground * np.array(GROUND_SHAPE))),
    ]
    profiles = lateral_response(
        tables[0], tables[1], shears, fixity=case.fixity, ground=tables[2], axial=case.axial
    )
    first = profiles[0]
    assert first and all(profiles)
    return [first["displacement"][0], first["moment"].min(), first["moment"].max(), abs(first["shear"]).max()]


def reaction(z: float, y: Array) -> Array:
    """p per length, written out afresh for the peers."""
    top, bottom, kh0, py_top, py_bottom = next(layer for layer in LAYERS if z <= layer[1])
    py = py_top + (py_bottom - py_top) * (z - top) / (bottom - top)
    p: Array = B * np.minimum(kh0 * (np.maximum(y, Y_LINEAR) / Y_REF) ** -0.5 * y, py)
    return p


@cache
def node_springs(elements: int, points: int) -> list[tuple[list[float], list[float]]]:
    """Each node's displacements and forces. Cached, so that the peer is not timed on our Python."""
    dz, y = LENGTH / elements, np.geomspace(Y_LINEAR, 0.5, points)
    springs = []
    for node in range(elements + 1):
        halves = [z for z in ((node - 0.25) * dz, (node + 0.25) * dz) if 0 < z < LENGTH]
        force = np.sum([reaction(z, y) for z in halves], axis=0) * dz / 2
        springs.append(
            ([*(-y[::-1]).tolist(), 0.0, *y.tolist()], [*(-force[::-1]).tolist(), 0.0, *force.tolist()])
        )
    return springs


def opensees(case: Case, elements: int = 300, points: int = 120, steps: int = 40) -> list[float]:
    dz = LENGTH / elements
    ops.wipe()
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("PDelta" if case.axial else "Linear", 1)
    ops.timeSeries("Linear", 1)
    ops.pattern("Plain", 1, 1)
    for tag, (Mc, My, Mu, phi_y, phi_u) in enumerate(BACKBONES if case.yields else (), start=5000):
        strain, stress = (
            (-phi_u, -phi_y, -Mc / EI, 0.0, Mc / EI, phi_y, phi_u),
            (-Mu, -My, -Mc, 0.0, Mc, My, Mu),
        )
        ops.uniaxialMaterial("ElasticMultiLinear", tag, 0.0, "-strain", *strain, "-stress", *stress)
        ops.uniaxialMaterial("Elastic", tag + 10, 1e13)
        ops.section("Aggregator", tag, tag + 10, "P", tag, "Mz")
        ops.beamIntegration("Legendre", tag, tag, 3)
    for node, (y, force) in enumerate(node_springs(elements, points), start=1):
        z, soil = (node - 1) * dz, 1000 + node
        ops.node(node, 0.0, -z)
        ops.node(soil, 0.0, -z)
        ops.fix(soil, 0 if case.ground else 1, 1, 1)
        if case.ground:
            ops.sp(soil, 1, case.ground * float(np.interp(z, GROUND_DEPTHS, GROUND_SHAPE)))
        ops.uniaxialMaterial("ElasticMultiLinear", node, 0.0, "-strain", *y, "-stress", *force)
        ops.element("zeroLength", soil, soil, node, "-mat", node, "-dir", 1)
        if node > 1 and case.yields:
            ops.element("dispBeamColumn", node, node - 1, node, 1, 5000 + (z - dz / 2 > JOINT))
        elif node > 1:
            ops.element("elasticBeamColumn", node, node - 1, node, 1e13, 1.0, EI, 1)
    ops.fix(1, 0, 0, int(case.fixity))
    ops.fix(elements + 1, 0, 1, 0)
    ops.load(1, case.shear, -case.axial, 0.0)
    ops.system("BandGeneral" if case.ground else "BandSPD")
    ops.numberer("RCM")
    ops.constraints("Transformation" if case.ground else "Plain")
    ops.test("NormDispIncr", 1e-8, 100)
    ops.algorithm("KrylovNewton" if case.yields else "Newton")
    ops.integrator("LoadControl", 1 / steps)
    ops.analysis("Static")
    assert ops.analyze(steps) == 0
    moment = np.array([-ops.eleForce(node, 3) for node in range(2, elements + 2)])
    bars = np.diff(moment) / dz
    # Carried on from the first two bars to the head.
    shear = max(abs(bars).max(), abs(1.5 * bars[0] - 0.5 * bars[1]))
    return [ops.nodeDisp(1, 1), moment.min(), moment.max(), shear]


def openpile(shear: float) -> float:
    """The head's displacement. openpile works in kN, and takes 15 points a spring."""
    build, materials, soils, solver = (
        importlib.import_module(f"openpile.{name}")
        for name in ("construct", "materials", "soilmodels", "winkler")
    )

    class Springs(soils.API_sand):  # type: ignore[misc, name-defined]
        def py_spring_fct(self, X: float, output_length: int = 15, **_: Any) -> tuple[Array, Array]:
            y = np.append(0.0, np.geomspace(Y_LINEAR, 0.5, output_length - 1))
            return y, reaction(min(X, LENGTH), y) / 1e3

    material = materials.PileMaterial.custom(24.0, EI / 1e3 / (math.pi * B**4 / 64), 0.2)
    section = build.CircularPileSection(top=0, bottom=-LENGTH, diameter=B, thickness=B / 2)
    layer = build.Layer(
        name="soil", top=0, bottom=-LENGTH, weight=18, lateral_model=Springs(phi=30, kind="static")
    )
    model = build.Model(
        name="model",
        pile=build.Pile(name="pile", material=material, sections=[section]),
        soil=build.SoilProfile(name="ground", top_elevation=0, water_line=0, layers=[layer]),
        coarseness=LENGTH / 100 + 1e-6,
        element_type="EulerBernoulli",
        distributed_axial=False,
        base_axial=False,
    )
    model.set_support(elevation=-LENGTH, Tz=True)
    model.set_support(elevation=0, Rx=True)
    model.set_pointload(elevation=0, Py=shear / 1e3)
    with contextlib.redirect_stdout(io.StringIO()):
        return float(solver.winkler(model).deflection["Deflection [m]"].iloc[0])


def seconds(run: Callable[[], object]) -> float:
    start = time.process_time()
    run()
    return time.process_time() - start


def main() -> int:
    worst = 0.0
    print(f"{'':26}{'head, mm':>10}   difference from OpenSees: head, least M, greatest M, greatest Q")
    for case in CASES:
        mine, theirs = np.array(ours(case, np.array([case.shear]))), np.array(opensees(case))
        # A pinned pile's least moment is next to nothing.
        differences = (mine - theirs) / np.maximum(abs(theirs), [0, 0.05 * theirs[2], 0, 0])
        worst = max(worst, abs(differences).max())
        print(f"{case.name:26}{mine[0] * 1e3:10.2f}   " + "  ".join(f"{d:+.2%}" for d in differences))

    # The peer at its quickest: 100 elements, 15 points a spring, and the whole load in one step.
    timed = CASES[0]
    rounds = [
        (
            seconds(lambda: ours(timed, SHEARS)) / len(SHEARS),
            seconds(lambda: [opensees(timed._replace(shear=q), 100, 15, 1) for q in SHEARS]) / len(SHEARS),
        )
        for _ in range(5)
    ]
    our_time, peer_time = (statistics.median(times) for times in zip(*rounds, strict=True))
    print(f"\nPer pile, over {len(SHEARS)} distinct loads, model building included")
    print(f"kisocheck {our_time * 1e3:8.3f} ms\nOpenSees  {peer_time * 1e3:8.3f} ms")
    if importlib.util.find_spec("openpile"):
        head = openpile(timed.shear)
        slower = statistics.median(seconds(lambda: openpile(timed.shear)) for _ in range(3))
        print(f"openpile  {slower * 1e3:8.3f} ms (one load; head {head * 1e3:.2f} mm)")
        peer_time = min(peer_time, slower)
    print(f"1/{peer_time / our_time:.1f} of the faster peer's time; at most {worst:.2%} from OpenSees")
    return int(not (worst <= 0.02 and our_time <= peer_time / 10))


if __name__ == "__main__":
    sys.exit(main())
