"""Summaries, figures and comparisons leave out much, but never so that something open looks passed."""

import json

import pytest

import kisocheck
from kisocheck.cli import main
from kisocheck.messages import same
from kisocheck.reports.document.blocks import plain
from kisocheck.reports.document.findings import findings
from kisocheck.reports.document.summary import summary
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.letter import letter_sheet
from kisocheck.results.plan import OwedCheck
from kisocheck.schema.subjects import TOPICS
from support import pack, project, rule, write

CLAUSES = """
clauses:
  own.size: {kind: check, en: Size, ja: Size, cite: "1", topic: detailing, force: shall}
  own.load: {kind: check, en: Load, ja: Load, cite: "2", topic: bearing, force: shall}
"""
RULES = [
    rule("pile", "size", clauses=["own.size"], require="diameter >= 0.5[m]"),
    rule("pile_case", "load", clauses=["own.load"], require="N <= 9000[kN]"),
    rule("cap", "group", clauses=["own.load"], member="pile", require="count(p for p in piles) <= 1"),
]


@pytest.fixture(scope="module")
def packs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("packs")
    pack(folder, RULES, "own", CLAUSES)
    pack(folder, [{"withdraws": "own/load", "reason": "Checked elsewhere"}], "city", "extends: own")
    return folder


def in_plan(results):
    return [member.verdict for member in results.figures.plan().members]


def on_supports(*names):
    return [pile | {"support": name} for pile, name in zip(project()["piles"], names, strict=True)]


def typed(**changes):
    return [project()["pile_types"][0] | changes]


@pytest.mark.parametrize(
    ("changes", "verdict"),
    [
        ({}, "pass"),
        ({"load_cases": None, "pile_forces": None}, "missing"),
        ({"standards": ["city"]}, "not-checked"),
        ({"pile_types": typed(diameter={"drawing": "1 m", "calculation": "1.2 m"})}, "fail"),
        ({"piles": on_supports("S", "S")}, "fail"),
    ],
    ids=["sound", "no load case", "withdrawn", "drawing differs", "group fails"],
)
def test_a_pile_in_plan_passes_only_if_all_its_checks_do(packs, tmp_path, changes, verdict):
    supports = [{"id": "S", "x": "0 m", "y": "0 m"}, {"id": "T", "x": "8 m", "y": "0 m"}]
    sound = {"standards": ["own"], "supports": supports, "piles": on_supports("S", "T")}
    results = kisocheck.check(write(tmp_path, project(**sound | changes)), rules=[packs])
    assert in_plan(results) == [verdict, verdict]


def test_a_pile_in_plan_is_open_where_a_load_level_that_is_owed_has_no_case(tmp_path):
    data = project(scope={"topics": ["bearing"]})
    data["load_cases"].pop()
    data["pile_forces"] = [each for each in data["pile_forces"] if each["case"] != "E2"]
    assert in_plan(kisocheck.check(write(tmp_path, data))) == ["missing", "missing"]


def test_having_checked_nothing_is_a_finding_and_a_query(tmp_path):
    results = kisocheck.check(write(tmp_path, project(scope={"topics": ["mat"]})))
    assert "nothing is verified" in findings(results, Voice("en"))[0].content
    (row,) = letter_sheet(results, "en").rows
    assert "nothing is verified" in row[6]


def test_comparisons_say_that_a_verdict_is_only_within_a_scope(packs, tmp_path, capsys):
    path = str(write(tmp_path, project(standards=["own"], scope={"topics": ["detailing"]})))
    for command in (["diff", path, path], ["rules", "impact", "own", "city", path]):
        assert main([*command, "--rules", str(packs)]) == 0
        assert capsys.readouterr().out.count("COMPLIANT (limited scope)") == 2


@pytest.mark.parametrize("standards", [["an-overlay-that-is-not-loaded"], None])
def test_impact_does_not_call_a_project_unrelated_without_knowing(packs, tmp_path, capsys, standards):
    path = str(write(tmp_path, project(standards=standards)))
    assert main(["rules", "impact", "own", "city", path, "--rules", str(packs), "--format", "json"]) == 2
    assert json.loads(capsys.readouterr().out)["projects"][0]["status"] == "failed"


def test_a_rule_without_examples_is_named_as_untested(packs, capsys):
    main(["rules", "test", "own/load", "--rules", str(packs)])
    assert "own/load has no example" in capsys.readouterr().err


def test_a_topic_does_not_pass_while_a_check_that_it_owes_is_not_made(packs, tmp_path):
    """As when a cap's rule is withdrawn, and its clause, being for all members, stands under another topic."""
    results = kisocheck.check(
        write(tmp_path, project(standards=["own"], scope={"topics": ["detailing"]})), rules=[packs]
    )
    owed = OwedCheck(
        "own.load", "own", same("Load"), "level1", "pile", "", (), ("own/size",), "not-checked", True
    )
    results.plan.checks.append(owed)
    rows = {row[0]: plain(row[1]) for row in summary(results, Voice("en"))[-1].rows}
    assert rows[TOPICS["detailing"].en] == "not checked"
