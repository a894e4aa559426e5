"""Nodes, PC rings and OHBDC pile groups in whole projects."""

import math

import numpy as np
import pytest
from scipy.optimize import linprog

import kisocheck
from kisocheck.calc.group_envelope import envelope_reserve
from support import check, found, project

METHODS = ("nodular", "pcring", "ohbdc1983")
PILE = {"id": "P1", "method": "earth_drill", "diameter": "1 m", "head_depth": "2 m", "tip_depth": "20 m"}
NODE = {
    "depths": ["15 m"],
    "diameter": "1.5 m",
    "face_height": "0.5 m",
    "upper_slope": "20 deg",
    "lower_slope": "45 deg",
}
SAND = {"bottom": "30 m", "soil": "sand", "n_value": 44, "unit_weight": "20 kN/m3", "liquefiable": False}
# The node of test pile A-1, by hand: 236.64 + 3239.77 + 2369.54 in uplift, and 651.6 for the wedge at 45°.
UPLIFT, BEARING, HEIGHT = 5845.9, 4128.0, 1.43687


def nodular(node=NODE, layers=(SAND,), **changes):
    return project(
        standards=["jsca2000", "aij2019"],
        scope={"topics": ["bearing", "uplift"]},
        borings=[{"id": "B1", "groundwater": "25 m", "layers": list(layers)}],
        pile_types=[PILE | {"concrete": "Fc30", "node": node} | changes],
    )


def limit(results, rule, member, case):
    return found(results, rule, member, case).limit.value


def test_a_node_replaces_the_friction_over_its_height_under_each_packs_factor(tmp_path):
    results, shaft = check(tmp_path, nodular()), math.pi * (18 - HEIGHT)
    RF, Rp = 5 * 9.80665 * shaft, 15 * 44 * 9.80665 * math.pi / 4
    Rf, W = 3.3 * 44 * shaft, 24 * 18 * math.pi / 4
    expected = {
        ("jsca2000/pile-uplift", "B", "E1"): 2 / 3 * (2 / 3 * RF + UPLIFT),
        ("jsca2000/pile-bearing", "A", "L"): (Rp + RF + BEARING) / 3,
        ("aij2019/pile-uplift", "B", "E2"): (2 / 3 * Rf + UPLIFT) / 1.2 + W,
        ("aij2019/pile-bearing", "A", "L"): (120 * 44 * math.pi / 4 + Rf + BEARING) / 3,
    }
    assert {key: limit(results, *key) for key in expected} == pytest.approx(expected, rel=2e-4)
    # The node's own checks run although its pack is not named.
    assert found(results, "nodular/node-concrete", "B", "E1").demand.value == pytest.approx(UPLIFT, rel=1e-4)


@pytest.mark.parametrize(
    ("data", "verdict"),
    [
        (nodular(NODE | {"depths": ["9 m", "15 m"]}), "out-of-scope"),
        (nodular(layers=[SAND | {"n_value": 19}]), "out-of-scope"),
        (nodular(layers=[SAND | {"liquefiable": True}]), "out-of-scope"),
        (nodular({"depths": ["15 m"]}), "missing"),
    ],
)
def test_a_node_beyond_the_method_never_passes(tmp_path, data, verdict):
    results = check(tmp_path, data)
    assert {found(results, f"{p}/pile-uplift", "B", "E1").verdict for p in ("jsca2000", "aij2019")} == {
        verdict
    }


def test_plain_piles_see_nothing_of_the_methods(tmp_path):
    results = check(tmp_path, project(standards=["jsca2000", "aij2019"]))
    report = kisocheck.to_json(results)
    assert [word for word in (*METHODS, "node.", "pc_ring") if word in report] == []
    assert "node" not in kisocheck.explain(results, found(results, "jsca2000/pile-uplift", "B", "E1"))


def test_a_ring_softens_the_head_in_the_lateral_solver(tmp_path):
    # Chang, with β = 0.2 /m: αr = 6e5 / (6e5 + 1e6 × 0.2) = 0.75, so y0 = 100 × 1.25 / (4e6 × 0.008).
    ring = {"EI": "1e6 kN*m2", "tip_depth": "30 m", "pc_ring": {"rotational_stiffness": "6e5 kN*m"}}
    data = project(
        standards=["aij2019"],
        scope={"topics": ["lateral", "joint"], "levels": ["level1"]},
        limits={"head_displacement": "20 mm"},
        borings=[{"id": "B1", "layers": [SAND | {"bottom": "40 m", "kh": "6400 kN/m3"}]}],
        pile_types=[PILE | ring],
        pile_forces=[{"pile": "A", "case": "E1", "N": "1000 kN", "Q": "100 kN"}],
    )
    results = check(tmp_path, data)
    moved = found(results, "aij2019/pile-head-displacement", "A", "E1").demand.value
    assert moved == pytest.approx(3.906, rel=0.005)
    assert "pc_ring.height" in found(results, "pcring/ring-shear", "A", "E1").missing


def test_a_wall_on_batter_piles_needs_no_load_cases(tmp_path):
    strip = {"width": "1.5 m", "earth_force": "100 kN/m", "earth_height": "2.7 m"}
    strip |= {"concrete_weight": "200 kN/m", "concrete_offset": "0.25 m"}
    strip |= {"soil_weight": "350 kN/m", "soil_offset": "-0.65 m"}
    strip["front"] = {"friction_angle": "30 deg", "unit_weight": "18 kN/m3"}
    resistance = {"factored": {"bearing": "1500 kN", "uplift": "200 kN"}, "axial_strength": "3000 kN"}
    pile = {"type": "P1", "boring": "B1", "support": "W", "y": "0 m"}
    data = project(
        standards=["ohbdc1983"],
        pile_types=[PILE | {"method": "driven", "diameter": "0.4 m"} | resistance],
        supports=[{"id": "W", "strip": strip}],
        piles=[
            pile | {"id": f"P{x + 3}", "x": f"{x} m", "batter": f"{10 * (x > 0)} deg"} for x in (3, 1, -1, -3)
        ],
        load_cases=None,
        pile_forces=None,
    )
    results = check(tmp_path, data)
    # By hand: 152.05 + 1.5 × (230 + 40.1) × tan 10°.
    assert limit(results, "ohbdc1983/horizontal-resistance", "W", None) == pytest.approx(223.49, rel=1e-4)
    assert found(results, "ohbdc1983/group-envelope", "W").verdict == "pass"
    assert found(results, "consistency/batter-pile", "P6").verdict == "pass"
    assert results.verdict == "incomplete"  # two questions are open


def test_the_envelope_agrees_with_a_linear_program():
    random = np.random.default_rng(1)
    for count in (1, 2, 3, 5, 8) * 6:
        x, push = random.uniform(-4, 4, count), random.uniform(1, 9, count)
        pull, (V, M) = random.choice([0.0, 1.0], count), random.uniform(-9, 9, 2)
        balance = [[*np.ones(count), -V], [*x, -M]]
        bounds = [*zip(-pull, push, strict=True), (0, None)]
        best = linprog([*np.zeros(count), -1], A_eq=balance, b_eq=[0, 0], bounds=bounds)
        reserve = envelope_reserve([x], [push], [pull], np.array([V]), np.array([M]))
        assert reserve == pytest.approx([-best.fun], abs=1e-7)
