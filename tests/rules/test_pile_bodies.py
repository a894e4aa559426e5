"""Pile bodies in whole projects. The products, splices and forces are invented."""

from pathlib import Path

import pytest

import kisocheck
from kisocheck.results.model import Result, Results

PROJECT = """
format: 1
name: Invented precast piles
standards: [aij2019, aij2017, jsca2000, bri]
performance: {{grade: {grade}, rank: {grade}}}
borings:
  - id: B1
    groundwater: 3 m
    layers: [{{bottom: 40 m, soil: sand, n_value: 30, liquefiable: false}}]
pile_types:
  - {{id: P1, method: preboring, head_depth: 2 m, tip_depth: 22 m, splices_listed: true, {pile_type}}}
piles: [{{id: A, type: P1, boring: B1}}]
load_cases: [{{id: E, level: {level}}}]
pile_forces: forces.csv
"""
PACK = "{format: 1, id: maker, version: '1', title: An invented maker}"
CATALOG = """
- add_to: catalog/pile-product
  cite: An invented catalog
  provenance: secondary
  rows:
    XP 600: {section: phc, diameter: 600, wall_thickness: 100, Fc: 105, prestress: 8,
             tendon_area: 1500, tendon_circle: 500}
- add_to: catalog/pile-diagram
  cite: An invented catalog
  provenance: secondary
  rows:
    XP 600 ultimate: {N: [-1000, 0, 2000, 4000], M: [0, 400, 800, 600]}
- add_to: catalog/pile-splice
  cite: An invented catalog
  provenance: secondary
  rows:
    XJ 600: {N_ultimate: [-500, 0, 4000], M_ultimate: [0, 150, 350], Q_ultimate: 300,
             N_damage: [-500, 0, 4000], M_damage: [0, 250, 250], Q_damage: 40}
"""
HEAD = "pile,case,N [kN],Q [kN],M [kN*m]\nA,E,{},{},{}\n"
BY_DEPTH = """pile,case,depth [m],N [kN],Q [kN],M [kN*m]
A,E,2,1000,200,600
A,E,10,1000,50,220
A,E,22,1000,0,0
"""
SC_OVER_PHC = """segments: [
    {product: SC 700x9, pipe_grade: SKK490, length: 8 m}, {product: PHC 600 B, top_splice: XJ 600}]"""


def run(folder: Path, pile_type: str, forces: str, level: str = "level2", grade: str = "A") -> Results:
    (folder.parent / "maker").mkdir(exist_ok=True)  # beside every test's folder, so it is compiled once
    for name, text in {
        "project.yaml": PROJECT.format(pile_type=pile_type, level=level, grade=grade),
        "forces.csv": forces,
        "../maker/pack.yaml": PACK,
        "../maker/catalog.yaml": CATALOG,
    }.items():
        (folder / name).write_text(text, encoding="utf-8")
    return kisocheck.check(folder, rules=[folder.parent / "maker"])


def result_of(results: Results, rule: str, member: str) -> Result:
    return next(each for each in results if (each.rule, each.member) == (rule, member))


def limit_of(result: Result) -> float:
    assert result.limit is not None
    return result.limit.value


def test_a_users_product_gives_the_whole_section(tmp_path: Path) -> None:
    # By hand: Ae = 157080 + 4 × 1500 = 163080 mm2, Ie = 5.1051e9 + 4 × 1500 × 500² / 8 = 5.2926e9 mm4,
    # and (Ie / 300) × (8 + 4 + 1000e3 / Ae) = 319.9 kN*m.
    results = run(tmp_path, "segments: [{product: xp-600}]", HEAD.format(1000, 100, 300), "level1")
    bending = result_of(results, "aij2019/pile-bending", "A/1")
    assert bending.verdict == "pass"
    assert limit_of(bending) == pytest.approx(319.9, rel=3e-3)


def test_a_users_table_replaces_the_diagram_and_the_trace_says_so(tmp_path: Path) -> None:
    segments = "segments: [{product: XP 600, nm_table: {ultimate: XP 600 ultimate}}]"
    results = run(tmp_path, segments, HEAD.format(1000, 100, 610))
    bending = result_of(results, "aij2019/pile-bending", "A/1")
    assert bending.verdict == "fail"
    assert limit_of(bending) == pytest.approx(600)  # halfway from 400 to 800
    assert "replaces the diagram" in kisocheck.explain(results, bending)
    assert any("nm_table" in each.text.en for each in results.assumptions)


def test_each_segment_is_checked_on_its_own_product_and_forces(tmp_path: Path) -> None:
    results = run(tmp_path, SC_OVER_PHC, BY_DEPTH)
    upper, lower = (result_of(results, "aij2019/pile-bending", member) for member in ("A/1", "A/2"))
    assert (upper.verdict, lower.verdict) == ("pass", "pass")
    assert limit_of(upper) > 1287  # what the thinner SC 600x9 carries, by a separate strip integration
    assert limit_of(lower) == pytest.approx(641.8, rel=5e-3)  # by the same
    # By hand: 0.75 × 2 × 8 × 690 × 315 / √3 × √(1 - (1000 / 5463)²) / 2
    assert limit_of(result_of(results, "aij2019/pile-shear", "A/1")) == pytest.approx(740.2, rel=1e-3)
    assert result_of(results, "jsca2000/phc-shear", "A/2").verdict == "pass"  # on the product's name alone


def test_a_splice_is_checked_against_the_forces_at_its_depth(tmp_path: Path) -> None:
    results = run(tmp_path, SC_OVER_PHC, BY_DEPTH)
    for pack in "aij2019", "aij2017", "jsca2000", "bri":
        splice = result_of(results, f"{pack}/pile-splice", "A/2")
        assert splice.verdict == "fail"
        assert splice.ratio == pytest.approx(220 / 200)  # 150 + 200 × 1000 / 4000


def test_the_highest_grade_holds_a_splice_to_its_damage_limit_at_level_2(tmp_path: Path) -> None:
    results = run(tmp_path, SC_OVER_PHC, BY_DEPTH, grade="S")
    for pack in "aij2019", "bri":
        assert result_of(results, f"{pack}/pile-splice", "A/2").ratio == pytest.approx(50 / 40)


def test_moments_about_two_axes_combine(tmp_path: Path) -> None:
    forces = "pile,case,N [kN],Qx [kN],Qy [kN],Mx [kN*m],My [kN*m]\nA,E,1000,60,80,420,-560\n"
    bending = result_of(
        run(tmp_path, "segments: [{product: PHC 600 B}]", forces), "aij2019/pile-bending", "A/1"
    )
    assert bending.ratio == pytest.approx(700 / 641.8, rel=5e-3)


def test_head_forces_alone_leave_deeper_segments_open(tmp_path: Path) -> None:
    results = run(tmp_path, SC_OVER_PHC, HEAD.format(1000, 200, 600))
    for rule in ("aij2019/pile-bending", "aij2019/pile-shear", "aij2019/pile-splice"):
        assert result_of(results, rule, "A/2").verdict == "missing"


@pytest.mark.parametrize("segments", [SC_OVER_PHC, "segments: [{length: 8 m}, {diameter: 600 mm}]"])
def test_a_shaft_thicker_than_its_thinnest_segment_is_a_finding(tmp_path: Path, segments: str) -> None:
    results = run(tmp_path, f"diameter: 700 mm, {segments}", BY_DEPTH)
    assert result_of(results, "core/product-shaft-diameter", "P1").verdict == "fail"


@pytest.mark.parametrize(
    ("product", "axial", "level"),
    [
        ("PHC 600 B", 20_000, "level2"),
        ("PRC 600 IV", -20_000, "level1"),
        ("SC 600x9", 20_000, "permanent"),
        ("SP 600x12", -20_000, "level2"),
    ],
)
def test_an_axial_force_outside_the_diagram_fails_with_no_moment(
    tmp_path: Path, product: str, axial: int, level: str
) -> None:
    segments = f"segments: [{{product: {product}, pipe_grade: SKK400}}]"
    results = run(tmp_path, segments, HEAD.format(axial, 0, 0), level)
    assert result_of(results, "aij2019/pile-bending", "A/1").verdict == "fail"
