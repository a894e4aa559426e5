"""Head joints and caps in whole projects. The buildings and forces are invented."""

import pytest
import yaml

from support import check, found, project

GROUND = """
format: 1
name: Invented caps
borings:
  - id: B1
    groundwater: 5 m
    layers: [{bottom: 40 m, soil: sand, n_value: 30, unit_weight: 18 kN/m3, liquefiable: false}]
"""
APARTMENTS = """
standards: [law]
building: {route: "1"}
limits: {pile_spacing: 2.5, edge_distance: 1.0}
pile_types:
  - id: P1
    method: preboring
    head_depth: 1.3 m
    tip_depth: 22 m
    segments: [{length: 7 m, product: SC 600x9, pipe_grade: SKK490}, {product: PHC 600 B}]
    joint: {type: welded, embedment: 100 mm, bars: 12-D25, grade: SD345, bar_circle: 630 mm, anchorage: 1 m}
cap_types:
  - {id: F2, pile_type: P1, length_x: 2.8 m, length_y: 1.4 m, depth: 1.3 m, concrete: Fc24, cover: 70 mm,
     grade: SD345, bars_x: 12-D25, bar_bend_up: 500 mm, top_bars_x: 6-D16,
     stirrups: D13@150, stirrup_legs_x: 4, beam_soffit: 0 mm,
     column: {length_x: 700 mm, length_y: 700 mm}, piles: [{x: -0.75 m, y: 0 m}, {x: 0.75 m, y: 0 m}]}
supports: [{id: A, cap: F2, boring: B1, x: 0 m, y: 0 m, rotation: 90 deg}]
load_cases: [{id: L, level: permanent}, {id: E, level: level1}]
pile_forces:
  - {pile: A-1, case: L, N: 1200 kN, Q: 0 kN, M: 0 kN*m}
  - {pile: A-2, case: L, N: 1200 kN, Q: 0 kN, M: 0 kN*m}
  - {pile: A-1, case: E, N: 500 kN, Q: 150 kN, M: 300 kN*m}
  - {pile: A-2, case: E, N: 1900 kN, Q: 150 kN, M: 300 kN*m}
"""
MID_RISE = """
standards: [jsca2000, aij2019, aij2017, aijrc2018, bri]
performance: {grade: A, rank: A}
pile_types:
  - id: P1
    method: earth_drill
    diameter: 1.5 m
    head_depth: 2.4 m
    tip_depth: 25 m
    concrete: Fc30
    bell: {diameter: 2.2 m, effective_diameter: 2.1 m, height: 2 m}
    segments: [{main_bars: 28-D29, main_grade: SD390, hoops: D13@150, hoop_grade: SD295, cover: 100 mm}]
    joint: {embedment: 100 mm, anchorage: 1800 mm}
cap_types:
  - {id: F1, pile_type: P1, length_x: 2.2 m, length_y: 2.2 m, depth: 2.4 m, concrete: Fc30, cover: 70 mm,
     grade: SD345, bars_x: 11-D19, bars_y: 11-D19, top_bars_x: 11-D16, top_bars_y: 11-D16,
     beam_soffit: 400 mm, beam_bar_projection: 1500 mm, piles: [{x: 0 m, y: 0 m}],
     column: {length_x: 1 m, length_y: 1 m, face_bars: 6-D29, grade: SD390, bar_inset: 100 mm}}
supports: [{id: A, cap: F1, boring: B1, x: 0 m, y: 0 m}, {id: B, cap: F1, boring: B1, x: 8 m, y: 0 m}]
beams:
  - {id: G, supports: [A, B], width: 700 mm, depth: 2 m, effective_depth: 1900 mm, top_bars: 8-D29,
     bottom_bars: 8-D29, bar_layers: 1, main_grade: SD390}
load_cases: [{id: L, level: permanent}, {id: E1, level: level1}, {id: E2, level: level2}]
pile_forces:
  - {pile: A-1, case: L, N: 5000 kN, Q: 0 kN, M: 0 kN*m}
  - {pile: B-1, case: L, N: 5000 kN, Q: 0 kN, M: 0 kN*m}
  - {pile: A-1, case: E1, N: 3500 kN, Q: 400 kN, M: 1100 kN*m}
  - {pile: B-1, case: E1, N: 6500 kN, Q: 400 kN, M: 1100 kN*m}
  - {pile: A-1, case: E2, N: 2000 kN, Q: 700 kN, M: 2000 kN*m}
  - {pile: B-1, case: E2, N: 8000 kN, Q: 700 kN, M: 2000 kN*m}
"""


def owed(results):
    """The plan's verdicts for joints and caps."""
    return {each.verdict for each in results.plan.checks if each.member in ("joint", "cap")}


def computed(results):
    """The results of the joint and cap rules, other than questions and rules that do not apply."""
    runs = [run for run in results.rules if run.rule.topic in ("joint", "cap")]
    return [r for run in runs for r in run.results() if r.verdict not in ("manual", "not-applicable")]


def test_two_pile_caps_with_sc_heads_pass_under_the_law(tmp_path):
    results = check(tmp_path, yaml.safe_load(GROUND + APARTMENTS))
    assert {each.verdict for each in computed(results)} == {"pass"}
    # By hand, along the turned cap's own x: 1900 × 0.4 + 300 + 150 × 0.65
    (bending,) = [r for r in results.of_rule("law/cap-bending").results() if (r.case, r.at) == ("E", "x")]
    assert bending.demand.value == pytest.approx(1157.5)


def test_one_lifted_pile_fails_the_top_bars(tmp_path):
    data = yaml.safe_load(GROUND + APARTMENTS.replace("N: 500 kN", "N: -600 kN"))
    failed = {each.rule for each in computed(check(tmp_path, data)) if each.verdict == "fail"}
    assert "law/cap-bending" in failed


def test_single_pile_caps_pass_to_level_2(tmp_path):
    results = check(tmp_path, yaml.safe_load(GROUND + MID_RISE))
    unmet = {each.rule for each in computed(results) if each.verdict != "pass"}
    assert unmet == {"bri/pile-cap-shear-range"}  # a real cap is larger than the specimens
    assert owed(results) == {"pass", "manual"}  # a person confirms that the counted bars are anchored
    assert found(results, "aij2017/cap-opening", "A", "E2").demand.value == pytest.approx(2000 + 700 * 1.4)


def test_piles_with_no_caps_name_only_the_caps(tmp_path):
    results = check(tmp_path, project(standards=["jsca2000", "aij2019", "aij2017", "law"]))
    assert owed(results) == {"missing"}
    assert {name for each in computed(results) for name in each.missing} == {"cap_types"}


def test_solved_head_moments_reach_the_joint(tmp_path):
    data = yaml.safe_load(GROUND + APARTMENTS) | {"scope": {"topics": ["joint"]}}
    data["borings"][0]["layers"][0]["kh"] = "20000 kN/m3"
    data["pile_types"][0] |= {"head_fixity": 1, "EI": "300000 kN*m2"}
    for row in data["pile_forces"]:
        del row["M"]
    result = found(check(tmp_path, data), "law/head-joint-bending", "A-1", "E")
    # Chang: β = (20000 × 0.6 / 1.2e6)^(1/4) = 0.3162 /m, and M = 150 / 2β
    assert result.demand.value == pytest.approx(237.2, rel=0.01)
