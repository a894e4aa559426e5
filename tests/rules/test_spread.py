"""Whole projects on spread foundations."""

import shutil

import pytest
import yaml

import kisocheck
from support import ROOT, check, found, refusal

HOUSE = ROOT / "examples" / "house"
FIRM = {"depth": "1 m", "load": "1 kN", "Nsw": 120, "soil": "sand"}


@pytest.fixture
def house(tmp_path):
    shutil.copytree(HOUSE, tmp_path, dirs_exist_ok=True)
    return yaml.safe_load((HOUSE / "project.yaml").read_text("utf-8"))


def point(*readings, **keys):
    return {"id": "X", "groundwater": "2 m", "liquefiable": False, "readings": list(readings), **keys}


def test_the_house_is_compliant_with_no_boring():
    assert kisocheck.check(HOUSE).verdict == "compliant"


def test_a_stem_never_loses_its_weight_unnoticed(tmp_path, house):
    del house["footings"][0]["stem"]["height"]
    slab = check(tmp_path, house).of_rule("law/footing-slab-bending").results()
    assert {(each.verdict, each.missing) for each in slab} == {("missing", ("stem.height",))}
    del house["footings"][0]["stem"]
    assert any("No weight of a stem" in each.text.en for each in check(tmp_path, house).assumptions)


def test_one_soft_point_governs_and_reopens_the_answers(tmp_path, house):
    house["soundings"].append(point({"depth": "12 m", "load": "0.25 kN", "soil": "clay"}))
    results = check(tmp_path, house)
    column = found(results, "law/column-bearing", "FS1", "L")
    # By hand: c = 45 × 0.25 / 2, and (6 × 0.2827 + 1.885 × 4.5) × c / 3.
    assert (column.verdict, column.limit.value) == ("fail", pytest.approx(19.09, rel=1e-3))
    assert found(results, "law/settlement-study", "FS1").verdict == "manual"
    assert found(results, "law/improvement-quality").verdict == "manual"


@pytest.mark.parametrize(("refused", "verdict"), [(False, "missing"), (True, "pass")])
def test_ground_below_a_sounding_is_unknown_unless_it_refused(tmp_path, house, refused, verdict):
    house["soundings"].append(point(FIRM, refusal=refused))
    assert found(check(tmp_path, house), "law/column-bearing", "FS1", "L").verdict == verdict


def test_faults_in_soundings_and_their_links_are_refused(tmp_path, house):
    house["soundings"] += [point(FIRM | {"Nsw": 8}, refusal=True), {"id": "No.9", "file": "soundings.csv"}]
    house["footings"].append({"id": "F2", "supports": ["X1Y1"], "soundings": ["No.7"]})
    text = refusal(check, tmp_path, house)
    for words in (
        "marked as a refusal",
        "no point 'No.9'",
        "not among the soundings",
        "on both 'FS1' and 'F2'",
    ):
        assert words in text


def test_a_reaction_that_no_footing_carries_is_left_open(tmp_path, house):
    house["footings"][0]["supports"].remove("X3Y3")
    assert found(check(tmp_path, house), "consistency/supports-carried", "X3Y3").verdict == "out-of-scope"


def test_two_pads_meet_everything_that_the_guidelines_compute(tmp_path):
    sand = {"soil": "sand", "friction_angle": "36 deg", "unit_weight": "18 kN/m3", "Es": "50000 kN/m2"}
    pad = {"kind": "isolated", "boring": "B", "length_x": "2 m", "length_y": "2 m", "thickness": "1 m"}
    pad |= {
        "concrete": "Fc24",
        "main_grade": "SD345",
        "cover": "70 mm",
        "bars_x": "D16@200",
        "bars_y": "D16@200",
    }
    pad |= {"column": {"length_x": "0.6 m", "length_y": "0.6 m"}}
    shaken = {"direction": "x", "base_shear": "200 kN"}
    loads = {"L": (600, 600), "E1": (300, 900), "E2": (100, 1100)}
    data = {
        "format": 1,
        "standards": ["jsca2000", "aij2019"],
        "performance": {"grade": "A"},
        "scope": {"topics": ["spread"]},
        "underground_coefficient": {"level1": 0.1, "level2": 0.4},
        "limits": {"settlement": "20 mm", "tilt": "1/200", "footing_displacement": "10 mm"},
        "borings": [
            {"id": "B", "groundwater": "9 m", "layers": [{"bottom": "20 m", "liquefiable": False, **sand}]}
        ],
        "supports": [{"id": "A", "x": "0 m", "y": "0 m"}, {"id": "B", "x": "6 m", "y": "0 m"}],
        "footings": [{"id": f"F{s}", "supports": [s], "base_depth": "1 m", **pad} for s in "AB"],
        "load_cases": [
            {"id": "L", "level": "permanent"},
            {"id": "E1", "level": "level1", **shaken},
            {"id": "E2", "level": "level2", **shaken},
        ],
        "reactions": {
            "includes_cap_weight": False,
            "rows": [
                {"support": s, "case": case, "N": f"{N} kN"}
                for case, pair in loads.items()
                for s, N in zip("AB", pair, strict=True)
            ],
        },
    }
    results = check(tmp_path, data)
    assert {verdict for run in results.rules for verdict in run.counts} == {
        "pass",
        "manual",
        "not-applicable",
    }
    assert not results.unchecked
    # By hand: (200 + 0.1 × 192) × 996 / 1392 acts 1 m above the base, whose section modulus is 4/3.
    bearing = found(results, "jsca2000/spread-bearing", "FB", "E1")
    assert bearing.demand.value == pytest.approx(996 / 4 + 156.84 * 0.75, rel=1e-4)
    # By hand: 996 / 4 ± 117.63 falls to 284.29 at the face, 0.7 m in, less the slab's 24.
    slab = found(results, "jsca2000/footing-slab", "FB", "E1")
    assert slab.demand.value == pytest.approx((2 * 366.63 + 284.29) * 0.7**2 / 6 - 12 * 0.7**2, rel=1e-4)
    assert found(results, "aij2019/footing-slab", "FB", "E1").ratio == slab.ratio
    assert found(results, "jsca2000/isolated-slab-design").verdict == "not-applicable"
