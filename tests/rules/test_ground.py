"""Liquefaction in whole, invented projects.

By hand, at the bottom of the sand: σ' = 68.8 kN/m2, Na = 19.06, so FL = 1.53 at level 1 and 0.66 at level 2.
Under aij2019 the tip gives 120 × 50 × π/4, the sand 3.3 × 10 × 4 × π, and the gravel 165 × 14 × π.
"""

from math import pi
from pathlib import Path

import pytest

import kisocheck
from kisocheck.results.model import Result, Results
from support import check as check_project
from support import project, rule

FIRM, SAND = (1500 + 165 * 14) * pi, 132 * pi
PROJECT = """
format: 1
name: Invented
standards: [{pack}]
performance: {{grade: A}}
borings:
  - id: B
    groundwater: 2 m
    layers:
      - {{bottom: 6 m, soil: sand, n_value: 10, unit_weight: 18 kN/m3, {sand}}}
      - {{bottom: 30 m, soil: gravel, n_value: 50, unit_weight: 20 kN/m3, liquefiable: false}}
pile_types: [{{id: P, method: earth_drill, diameter: 1 m, head_depth: 2 m, tip_depth: 20 m}}]
piles: [{{id: X, type: P, boring: B}}]
load_cases: [{{id: L, level: permanent}}, {{id: E1, level: level1}}, {{id: E2, level: level2}}]
pile_forces: forces.csv
"""


def check(folder: Path, sand: str, pack: str = "aij2019") -> Results:
    (folder / "project.yaml").write_text(PROJECT.format(sand=sand, pack=pack), encoding="utf-8")
    (folder / "forces.csv").write_text("pile,case,N [kN]\nX,L,100\nX,E1,100\nX,E2,100\n", encoding="utf-8")
    return kisocheck.check(folder)


def rows(results: Results, rule: str) -> dict[str | None, Result]:
    return {each.case or each.at: each for each in results if each.rule == rule}


def capacities(results: Results, pack: str = "aij2019") -> list[float | None]:
    return [
        each.limit.value if each.limit else None for each in rows(results, f"{pack}/pile-bearing").values()
    ]


def test_fl_removes_friction_only_at_the_level_that_liquefies(tmp_path: Path) -> None:
    results = check(tmp_path, "fines: 15%")
    assert capacities(results) == pytest.approx([(FIRM + SAND) / 3, (FIRM + SAND) / 1.5, FIRM])
    assert rows(results, "aij2019/liquefaction")["level2"].verdict == "pass"
    assert "FL" in kisocheck.explain(results, rows(results, "aij2019/pile-bearing")["E2"])


def test_a_flag_overrides_fl(tmp_path: Path) -> None:
    results = check(tmp_path, "fines: 15%, liquefiable: true")
    assert capacities(results) == pytest.approx([(FIRM + SAND) / 3, FIRM / 1.5, FIRM])
    assert all(each.verdict != "fail" for each in rows(results, "aij2019/liquefiable-by-fl").values())
    assert "liquefiable = true" in kisocheck.explain(results, rows(results, "aij2019/pile-bearing")["E1"])


@pytest.mark.parametrize("pack", ["aij2019", "jsca2000"])
def test_a_flag_that_denies_what_fl_shows_fails_under_any_pack(tmp_path: Path, pack: str) -> None:
    findings = rows(check(tmp_path, "fines: 15%, liquefiable: false", pack), "aij2019/liquefiable-by-fl")
    assert [level for level, each in findings.items() if each.verdict == "fail"] == ["level2"]


def test_a_reduction_above_the_charted_one_fails(tmp_path: Path) -> None:
    # The chart gives 0.47, 0.39, 0.34 and 0.30 at 3, 4, 5 and 6 m. The dry ground above raises no mean.
    findings = rows(check(tmp_path, "fines: 15%, kh_reduction: 0.5"), "aij2019/layer-reduction")
    assert [level for level, each in findings.items() if each.verdict == "fail"] == ["level2"]


def test_sand_with_neither_flag_nor_fines_asks_for_the_flag(tmp_path: Path) -> None:
    results = check(tmp_path, "")
    assert rows(results, "aij2019/pile-bearing")["E1"].missing == ("liquefiable",)
    assert rows(results, "aij2019/liquefaction")["level1"].missing == ("liquefiable",)


ALONG_DEPTH = {
    "friction_lost": "sum(layer.length for layer in layers if layer.liquefiable) / 1[m]",
    "least_FL": "min(s.aij2019.span_liquefaction.FL for s in within(spans, 4[m], 9[m]))",
    "PL": "aij2019.PL",
    "Dcy": "aij2019.Dcy / 1[m]",
    "crust": "min(s.aij2019.spring_reduction for s in within(spans, 0[m], 2.5[m]))",
    "springs": "sum(s.aij2019.spring_reduction * s.length * (s.top + s.bottom) for s in spans) / 1[m2]",
    "period": "aij2019.response_spectrum.T0 / 1[s]",
    "surface": "aij2019.liquefied_profile.D_top / 1[m]",
}
SAND_OVER_GRAVEL = [
    {"soil": "sand", "n_value": 10, "fines": "15%", "unit_weight": "18 kN/m3", "bottom": "9 m"},
    {"soil": "gravel", "n_value": 50, "liquefiable": False, "unit_weight": "20 kN/m3", "bottom": "30 m"},
]


@pytest.fixture(scope="module")
def along_depth(tmp_path_factory):
    """The same ground in several borings, its sand cut at different depths."""
    sand, gravel = SAND_OVER_GRAVEL
    tests = [{"depth": f"{z} m", "n_value": 8 + z} for z in (1, 3, 5, 7)]
    tests[2]["fines"] = "12%"
    tested = {"spt": tests, "layers": [{key: sand[key] for key in ("soil", "unit_weight", "bottom")}, gravel]}
    grounds = {
        "whole": {"layers": [sand, gravel]},
        "dry": {"layers": [sand | {"bottom": "1.7 m"}, sand, gravel]},
        "sound": {"layers": [sand | {"bottom": "2.8 m"}, sand, gravel]},  # FL > 1 down to here
        "twice": {"layers": [sand | {"bottom": "5.2 m"}, sand | {"bottom": "5.7 m"}, sand, gravel]},
        "tested": tested,
        "overridden": tested | {"overrides": [{"from": "0 m", "to": "4.6 m", "soil": "sand"}]},
    }
    site = {"groundwater": "2.5 m", "bedrock": {"depth": "9 m", "vs": "400 m/s", "unit_weight": "20 kN/m3"}}
    data = project(
        borings=[{"id": name, **site, **ground} for name, ground in grounds.items()],
        piles=[{"id": name, "type": "P1", "boring": "whole"} for name in "AB"],
        building={"zone_factor": 1},
        analysis={"vs_from_n": "road-bridge"},
    )
    probes = [
        rule(
            "boring_level",
            name.lower().replace("_", "-"),
            when='level == "level2"',
            require=f"{value} <= 1e9",
        )
        for name, value in ALONG_DEPTH.items()
    ]
    found = {name: {} for name in grounds}
    for each in check_project(tmp_path_factory.mktemp("cut"), data, probes):
        if each.rule.startswith("own/") and each.at == "level2":
            found[each.member][each.rule.removeprefix("own/")] = each.demand.value
    return found


@pytest.mark.parametrize(
    ("cut", "whole"), [("dry", "whole"), ("sound", "whole"), ("twice", "whole"), ("overridden", "tested")]
)
def test_nothing_along_depth_depends_on_how_a_stratum_is_cut(along_depth, cut, whole):
    assert len(along_depth[whole]) == len(ALONG_DEPTH)
    assert along_depth[cut] == pytest.approx(along_depth[whole], rel=1e-9)


@pytest.mark.parametrize("ground", ["whole", "tested"])
def test_dry_ground_over_a_liquefied_layer_keeps_its_springs(along_depth, ground):
    assert (along_depth[ground]["crust"], along_depth[ground]["friction-lost"]) == (1, 9)


@pytest.mark.parametrize(("fines", "is_listed"), [("", True), (", fines: 5%", False)])
def test_a_flag_that_fl_cannot_check_is_listed_as_an_assumption(tmp_path, fines, is_listed):
    (tmp_path / "project.yaml").write_text(
        "{format: 1, standards: [aij2019], performance: {grade: A}, scope: {levels: [level1], topics: [ground]},"
        "borings: [{id: B, groundwater: 2 m, layers: "
        f"[{{bottom: 20 m, soil: sand, n_value: 50, unit_weight: 18 kN/m3, liquefiable: false{fines}}}]}}]}}"
    )
    results = kisocheck.check(tmp_path)
    assert rows(results, "aij2019/liquefaction")["level1"].verdict == "pass"
    assert any("not checked by FL" in each.text.en for each in results.assumptions) == is_listed
