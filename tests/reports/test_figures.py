"""Figures show what the checks found, and never make an open or failed member look passed."""

import xml.etree.ElementTree as ET

import numpy as np
import pytest

import kisocheck
from kisocheck.reports.figures import figures, plan, plan_svg
from kisocheck.reports.figures.canvas import ticks
from kisocheck.reports.layout import Wording
from kisocheck.results.figures import PlanMember, PlanView
from support import ROOT, ULTIMATE, check, found, project

SVG = "{http://www.w3.org/2000/svg}"
ODD = '<b>&"#$'


def members(svg):
    return {g.get("data-member"): g for g in ET.fromstring(svg).iter(f"{SVG}g") if g.get("data-member")}


def texts(svg):
    return [each.text for each in ET.fromstring(svg).iter(f"{SVG}text")]


@pytest.fixture(scope="module")
def bearing(tmp_path_factory):
    """One pile passes, one fails, one has no forces, and one has no coordinates."""
    piles = [
        {"id": name, "type": "P1", "boring": "B1", "x": f"{8 * n} m", "y": "0 m"}
        for n, name in enumerate(["A", "B", ODD])
    ]
    loads = {"A": "2000 kN", "B": "3000 kN", "D": "1000 kN"}
    data = project(
        scope={"topics": ["bearing"], "levels": ["permanent"]},
        piles=[*piles, {"id": "D", "type": "P1", "boring": "B1"}],
        load_cases=[{"id": "L", "level": "permanent"}, {"id": "E", "level": "level1"}],
        pile_forces=[{"pile": pile, "case": "L", "N": load} for pile, load in loads.items()]
        + [{"pile": "A", "case": "E", "N": "99000 kN"}],
    )
    return check(tmp_path_factory.mktemp("bearing"), data)


def test_the_plan_gives_each_pile_its_worst_verdict_and_greatest_ratio_within_the_scope(bearing):
    piles = {each.id: each for each in bearing.figures.plan().members}
    assert (
        found(bearing, "jsca2000/pile-bearing", "A", "L").verdict == "pass"
    )  # but a question on its type is open
    assert [piles[name].verdict for name in ("A", "B", ODD)] == ["manual", "fail", "missing"]
    assert piles["A"].ratio == pytest.approx(2000 / (ULTIMATE / 3), rel=1e-4)
    assert piles[ODD].ratio is None
    assert (piles["B"].centre, piles["D"].centre) == ((8, 0), None)


def test_the_plan_names_every_member_and_keeps_names_as_text(bearing):
    svg = plan_svg(bearing, "en")
    assert members(svg).keys() == {"A", "B", "D", ODD}
    assert {ODD, "0.73 ？", "1.09"} <= set(texts(svg))
    assert any("No coordinates" in text for text in texts(svg))


@pytest.mark.parametrize("kind", ["pile", "footing"])
def test_no_other_verdict_looks_like_a_pass_even_without_colour(kind):
    def look(verdict):
        view = PlanView([PlanMember("A", kind, (0, 0), (1, 1), verdict, 0.4)], [])
        parts = members(plan.draw(view, Wording("en")))["A"]
        return [(part.get("d"), part.get("stroke-dasharray")) for part in parts.iter(f"{SVG}path")]

    for verdict in (
        "fail",
        "missing",
        "manual",
        "out-of-scope",
        "not-checked",
        "waived",
        "attested",
        "advisory",
    ):
        assert look(verdict) != look("pass")


def test_a_plan_of_2000_piles_stays_small_and_draws_them_all():
    piles = [
        PlanMember(f"P{n}", "pile", (n % 50 * 6, n // 50 * 6), (1, 1), "pass", n / 2000) for n in range(2000)
    ]
    svg = plan.draw(PlanView(piles, []), Wording("ja"))
    assert len(members(svg)) == 2000
    assert len(svg) < 600_000


@pytest.mark.parametrize("values", [[0, 0], [1e20, 1e20], [0.3, 0.1 + 0.2]])
def test_an_axis_has_a_length_where_its_values_are_all_alike(values):
    marks = ticks(values)
    assert len({f"{mark:.9g}" for mark in marks}) == len(marks) > 1
    assert marks[0] <= values[0] * (1 + 1e-12) <= marks[-1]


def test_the_boring_has_its_layers_water_and_pile(bearing):
    (boring,) = bearing.figures.borings()
    assert [(each.bottom, each.soil) for each in boring.strata] == [
        (12, "sand"),
        (18, "clay"),
        (30, "gravel"),
    ]
    assert [band.value for band in boring.n_values] == [20, 9, 50]
    assert (boring.groundwater, boring.shafts[0].outline) == (2, [(2, 1), (20, 1)])


def test_a_failing_pile_shows_its_worst_failing_ratio_and_not_an_advisory_one(school):
    own = [r for r in school if r.ratio and (r.member or "").partition("/")[0] in ("X2Y1", "P1", "P1@B1")]
    (pile,) = [each for each in school.figures.plan().members if each.id == "X2Y1"]
    assert pile.ratio == pytest.approx(max(r.ratio for r in own if r.verdict == "fail"))
    assert pile.ratio < max(r.ratio for r in own)


def test_a_load_point_lies_outside_its_curve_exactly_where_it_fails(school):
    (interaction,) = school.figures.interactions()
    verdicts = set()
    for diagram in (each for diagrams in interaction.segments.values() for each in diagrams):
        for point in diagram.points:
            capacity = diagram.factor * np.interp(point.axial, *zip(*diagram.curve, strict=True))
            assert (point.moment > capacity) == (point.verdict == "fail")
            verdicts.add(point.verdict)
    assert verdicts == {"pass", "fail"}
    assert {point.axial for point in interaction.segments["P1/1"][1].points} == {
        2100e3,
        2300e3,
        4400e3,
        4600e3,
    }


def test_the_response_is_drawn_against_the_limit_of_the_governing_result(school):
    (response,) = school.figures.responses()
    _, moment, shear = response.series
    governing = school.of_rule("aij2019/pile-bending").worst(1)[0]
    assert (f"{moment.pile}/1", moment.case) == (governing.member, governing.case)
    assert moment.limits[0] == (2, 10, pytest.approx(governing.limit.value * 1e3))
    assert max(value for _, value in moment.solved) == pytest.approx(governing.demand.value * 1e3)
    assert shear.solved[0] == pytest.approx((2, 600e3))


@pytest.fixture(scope="module")
def level2(tmp_path_factory):
    """Head forces alone, in two borings, of which one has fines data."""
    segment = {
        "main_bars": "20-D29",
        "main_grade": "SD390",
        "hoops": "D13@150",
        "hoop_grade": "SD295",
        "cover": "100 mm",
    }
    data = project(
        standards=["aij2019"],
        building={"zone_factor": 1},
        load_cases=[{"id": "E2", "level": "level2"}],
        piles=[{"id": "A", "type": "P1", "boring": ["B1", "B2"]}],
        pile_forces=[{"pile": "A", "case": "E2", "N": "2000 kN", "Q": "300 kN", "M": "900 kN*m"}],
    )
    data["pile_types"][0] |= {
        "concrete": "Fc30",
        "quality_factor": 0.75,
        "segments": [segment | {"length": "6 m"}, segment],
    }
    sand = {"soil": "sand", "n_value": 5, "unit_weight": "18 kN/m3"}
    layers = [
        sand | {"bottom": "8 m", "fines": "5%"},
        sand | {"bottom": "12 m"},
        sand | {"bottom": "30 m", "liquefiable": False},
    ]
    data["borings"].append({"id": "B2", "groundwater": "2 m", "layers": layers})
    return check(tmp_path_factory.mktemp("level2"), data)


def test_the_curve_is_reduced_as_the_rule_reduces_it_and_unknown_forces_are_not_points(level2):
    (interaction,) = level2.figures.interactions()
    (upper,), (lower,) = interaction.segments.values()
    limit = found(level2, "aij2019/pile-bending", "A/1", "E2").limit.value * 1e3
    assert upper.factor < 1
    assert upper.factor * np.interp(2e6, *zip(*upper.curve, strict=True)) == pytest.approx(limit, rel=1e-5)
    assert (upper.points, lower.points) == ([(2e6, 9e5, "pass")], [])
    assert level2.figures.responses() == []


def test_fl_is_that_of_the_check_and_a_layer_without_data_is_unknown(level2):
    (series,) = level2.figures.liquefaction()
    checked = next(
        r for r in level2.of_rule("aij2019/liquefaction-factor").results(member="B2/1") if r.at == "level2"
    )
    (bands,) = series.factors.values()
    assert [band[:2] for band in bands[:6]] == [(z, z + 1) for z in range(2, 8)]
    assert bands[5:] == [(7, 8, pytest.approx(checked.demand.value)), (8, 12, None)]


def test_figures_are_whole_svg_in_either_language_and_system_and_repeat_exactly(school, level2):
    for results, kinds in ((school, {"response", "interaction"}), (level2, {"liquefaction", "interaction"})):
        drawn = figures(results, "ja", "gravitational")
        assert {each.kind for each in drawn} == {"plan", "boring", *kinds}
        assert drawn == figures(results, "ja", "gravitational")
        assert not any("kN" in text for each in drawn for text in texts(each.svg) if text)
    moments = next(each.svg for each in figures(school, "en", "gravitational") if each.kind == "response")
    assert any(text.startswith("61.183 /") for text in texts(moments))  # 600 kN


def test_a_house_has_its_mat_and_its_soundings():
    results = kisocheck.check(ROOT / "examples/house")
    (mat,) = results.figures.plan().members
    assert mat[1:5] == ("footing", (3.64, 3.64), (7.43, 7.43), "pass")
    assert [each.kind for each in figures(results, "en")] == ["plan", "sounding", "sounding"]
