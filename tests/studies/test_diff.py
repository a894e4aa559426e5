"""Two submissions, as projects or as saved reports."""

import json

import pytest

from kisocheck.cli import main
from kisocheck.results.model import Result
from kisocheck.studies.diffing import compare_results
from support import project, write

BEARING = {"topics": ["bearing"]}


@pytest.mark.parametrize(
    ("before", "after", "kind"),
    [
        ("fail", "pass", "closed"),
        ("fail", None, "vanished"),
        ("fail", "not-applicable", "vanished"),
        ("fail", "waived", "accepted"),
        ("fail", "missing", "still-open"),
        ("pass", "missing", "opened"),
        (None, "fail", "opened"),
        ("pass", None, "removed"),
        ("attested", "pass", "changed"),
    ],
)
def test_only_a_pass_closes_a_finding_as_passed(before, after, kind):
    sides = ([Result("a/rule", "X", "L", None, verdict)] if verdict else [] for verdict in (before, after))
    assert [change.kind for change in compare_results(*sides)] == [kind]


@pytest.fixture(scope="module")
def submissions(tmp_path_factory):
    """Both piles fail at first. Then A is relieved, B is gone, and the same diameter is written in mm."""
    folder = tmp_path_factory.mktemp("diff")
    first, second = project(scope=BEARING), project(scope=BEARING)
    first["pile_forces"][0]["N"] = first["pile_forces"][3]["N"] = "3000 kN"
    second["pile_types"][0]["diameter"] = "1000 mm"
    second["piles"], second["pile_forces"] = second["piles"][:1], second["pile_forces"][:3]
    second["pile_forces"][1]["N"] = "6000 kN"  # above 2/3 of 8241 kN
    paths = write(folder, first, "first.yaml"), write(folder, second, "second.yaml")
    main(["check", str(paths[0]), "--out", str(folder / "first.json")])
    return folder


def diff(capsys, *paths):
    capsys.readouterr()
    assert main(["diff", *map(str, paths), "--format", "json"]) == 0
    return json.loads(capsys.readouterr().out)


@pytest.mark.parametrize("first", ["first.yaml", "first.json"])
def test_inputs_and_findings_are_compared(submissions, capsys, first):
    found = diff(capsys, submissions / first, submissions / "second.yaml")
    assert [tuple(each.values()) for each in found["inputs"] if each["key"]] == [
        ("pile A (L)", "axial", "3000 kN", "2000 kN"),
        ("pile A (E1)", "axial", "3000 kN", "6000 kN"),
    ]
    assert "pile B" in [each["member"] for each in found["inputs"] if each["after"] is None]
    bearing = [
        (c["kind"], c["member"], c["case"]) for c in found["changes"] if c["rule"] == "jsca2000/pile-bearing"
    ]
    assert bearing == [("opened", "A", "E1"), ("vanished", "B", "L"), ("closed", "A", "L")]
    assert found["notes"] == []


def test_a_report_without_inputs_still_opens_and_says_so(submissions, capsys, tmp_path):
    saved = json.loads((submissions / "first.json").read_text("utf-8"))
    older = write(
        tmp_path, json.dumps({key: saved[key] for key in ("format", "verdict", "results")}), "old.json"
    )
    assert diff(capsys, older, submissions / "first.json")["changes"] == []
    assert main(["diff", str(older), str(submissions / "first.json"), "--lang", "en"]) == 0
    printed = capsys.readouterr().out
    assert "Inputs were not compared" in printed and "Scope: - → bearing" in printed


@pytest.mark.parametrize(
    "text", ["", "[]", '{"format": 2}', '{"format": 1, "verdict": "compliant", "results": [1]}']
)
def test_other_json_is_refused(submissions, capsys, tmp_path, text):
    assert main(["diff", str(write(tmp_path, text, "x.json")), str(submissions / "first.json")]) == 2
    assert "x.json" in capsys.readouterr().err
