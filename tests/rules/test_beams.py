"""Foundation beams in whole projects. The building is invented: one bay of 6 m by 8 m on four piles."""

import pytest

from support import check, found, project

CORNERS = {"A": (0, 0), "B": (6, 0), "C": (0, 8), "D": (6, 8)}
SECTION = {
    "width": "500 mm",
    "depth": "1500 mm",
    "concrete": "Fc24",
    "top_bars": "6-D25",
    "bottom_bars": "6-D25",
    "bar_layers": 2,
    "main_grade": "SD345",
    "stirrups": "D13@200",
    "stirrup_grade": "SD295",
    "cover": "50 mm",
    "lap_length": "1000 mm",
    "anchorage": "straight",
    "anchorage_length": "1000 mm",
}
SPANS = ("AB", "CD", "AC", "BD")
HEAD_SHEAR = {"L": 0, "E1": 100, "E2": 200}  # kN, along x; the head moment is 2 m times it


def bay(offset=None, spans=SPANS, included=(), **changes):
    piles = [{"id": f"P{s}", "type": "P1", "boring": "B1", "support": s} for s in CORNERS]
    if offset:
        piles[0]["offset"] = offset
    rows = [
        {"beam": b, "case": c, "M1": "-200 kN*m", "Mc": "100 kN*m", "M2": "-200 kN*m", "Q": "200 kN"}
        for b in spans
        for c in HEAD_SHEAR
    ]
    data = project(
        standards=["law", "aij2017", "aij2019"],
        scope={"topics": ["beam", "mat"]},
        building={"route": 1, "structure": "rc", "mat": "none", "basement": False},
        supports=[{"id": s, "x": f"{x} m", "y": f"{y} m"} for s, (x, y) in CORNERS.items()],
        piles=piles,
        beams=[{"id": b, "supports": list(b), **SECTION} for b in spans],
        load_cases=[
            {"id": "L", "level": "permanent"},
            {"id": "E1", "level": "level1", "direction": "x"},
            {"id": "E2", "level": "level2", "direction": "x"},
        ],
        pile_forces=[
            {"pile": f"P{s}", "case": c, "N": "2000 kN", "Q": f"{q} kN", "M": f"{2 * q} kN*m"}
            for s in CORNERS
            for c, q in HEAD_SHEAR.items()
        ],
        beam_forces={"rows": rows} | {f"includes_{each}": True for each in included},
    )
    data["pile_types"][0]["beam_axis_height"] = "1 m"
    return data | changes


def demand(results, rule, beam, case):
    return found(results, rule, beam, case).demand.value


def test_head_moments_go_to_the_beams_along_the_load(tmp_path):
    results = check(tmp_path, bay())
    # By hand: 200 + (200 + 100 × 1), and 200 + 2 × 300 / 6.
    assert demand(results, "law/beam-bending", "AB", "E1") == pytest.approx(500)
    assert demand(results, "law/beam-shear", "AB", "E1") == pytest.approx(300)
    assert demand(results, "law/beam-bending", "AC", "E1") == pytest.approx(200)
    for rule in ("aij2017/beam-bending", "aij2017/beam-shear", "aij2019/beam-bending", "aij2019/beam-shear"):
        assert found(results, rule, "AB", "E2").verdict == "pass"


def test_route_1_amplifies_the_shear_from_head_moments(tmp_path):
    # By hand: 200 + 1.5 × 2 × 300 / 6.
    assert demand(check(tmp_path, bay()), "law/beam-seismic-shear", "AB", "E1") == pytest.approx(350)


def test_an_as_built_offset_can_fail_the_beam_that_it_points_along(tmp_path):
    results = check(tmp_path, bay(offset={"y": "300 mm"}))
    # By hand: 200 + 2000 × 0.3, against 3040.2 × 215 × 7/8 × 1393.25 = 796.9 kN*m.
    assert demand(results, "law/beam-bending", "AC", "L") == pytest.approx(800)
    assert found(results, "law/beam-bending", "AC", "L").verdict == "fail"
    assert found(results, "law/beam-bending", "AB", "L").verdict == "pass"


def test_a_slight_moment_across_a_line_of_beams_is_ignored_and_listed(tmp_path):
    def assumptions(offset):
        results = check(tmp_path, bay(offset=offset, spans=("AB", "CD")))
        return " ".join(each.text.en for each in results.assumptions)

    assert "skew-tolerance" in assumptions({"x": "100 mm", "y": "4 mm"})
    assert "skew-tolerance" not in assumptions({"x": "100 mm"})


def test_what_the_table_includes_is_not_added_again(tmp_path):
    results = check(tmp_path, bay(offset={"x": "300 mm"}, included=("head_moments", "pile_offsets")))
    assert demand(results, "law/beam-bending", "AB", "E1") == pytest.approx(200)


def test_a_head_moment_with_no_beam_to_take_it_is_not_passed(tmp_path):
    results = check(tmp_path, bay(spans=("AC", "BD")))
    assert found(results, "law/beam-bending", "AC", "E1").verdict == "out-of-scope"


def test_a_pile_that_no_listed_beam_reaches_is_not_passed_over(tmp_path):
    results = check(tmp_path, bay(spans=("AB",)))
    assert found(results, "law/beam-bending", "AB", "E1").verdict == "out-of-scope"


def test_a_beam_with_no_row_of_forces_is_missing(tmp_path):
    data = bay()
    del data["beam_forces"]["rows"][0]
    assert found(check(tmp_path, data), "law/beam-bending", "AB", "L").verdict == "missing"


def test_a_beamless_mat_is_punched_at_its_worst_support(tmp_path):
    mat = {"id": "M", "thickness": "1107.5 mm", "cover": "70 mm", "concrete": "Fc25", "main_grade": "SD345"}
    mat |= {"top_mesh": "D25@100", "bottom_mesh": "D25@100", "short_span": "6 m", "long_span": "8 m"}
    data = bay(beams=[], mats=[mat | {"least_column": "1 m"}], building={"route": 1, "mat": "beamless"})
    del data["beam_forces"]
    for pile, (x, y) in zip(data["piles"], CORNERS.values(), strict=True):
        pile |= {"x": f"{x} m", "y": f"{y} m"}
    rows = [
        {"support": s, "case": c, "N": "2000 kN", "My": "900 kN*m" if s == "D" else "0 kN*m"}
        for s in CORNERS
        for c in HEAD_SHEAR
    ]
    results = check(tmp_path, data | {"reactions": {"rows": rows, "includes_cap_weight": True}})
    # By hand, at a corner with d = 1 m and c = π/2 - 1: V0 = 2.1416 × 1675 and
    # M0 = 0.9 × 5067 × 345 × 1.0708 / 1000 + (1.6820 + 7.4248) / 2 × 1675.
    punching = found(results, "aij2017/mat-punching", "M", "E2")
    assert punching.ratio == pytest.approx(2000 / 3587.2 + (900 + 600) / 9311.6, rel=1e-3)
