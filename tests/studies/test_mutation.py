"""`rules test --mutate` and `rules coverage`, on a pack whose gaps are known."""

import json
from pathlib import Path

import pytest

from kisocheck.cli import main, rule_testing
from kisocheck.studies.mutation.witnesses import Witnesses
from support import pack

MANIFEST = """
clauses:
  own.length: {kind: check, force: shall, topic: detailing, cite: "1", ja: 長さ, en: Length}
  own.survey: {kind: manual, force: shall, topic: detailing, cite: "2", ja: 調査, en: Survey}
  own.later: {kind: check, force: shall, topic: detailing, cite: "3", ja: 未定, en: Later}
"""
RULES = """
- table: own/most
  clauses: [own.length]
  provenance: secondary
  keys: [method]
  rows:
    earth_drill, reverse: 60
    driven: 80
    rotary: 90
  examples:
    - {at: [rotary], expect: 90}
- {formula: own/doubled, title: Doubled, cite: "1", provenance: primary, of: [x], value: 2 * x}
- id: own/length
  clauses: [own.length]
  provenance: primary
  force: shall
  for: pile
  steps:
    L: doubled(tip_depth) if tip_depth > 0[m] else doubled(7[m])
  require: 3 <= L / diameter <= most[method]
  examples:
    - {given: {method: reverse, diameter: 1 m, tip_depth: 30 m}, expect: {L: 60 m, limit: 60, verdict: pass}}
- {id: own/survey, clauses: [own.survey], provenance: unverified, force: shall, for: building, ask: Surveyed}
"""


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return str(pack(tmp_path_factory.mktemp("rules"), RULES, manifest=MANIFEST))


@pytest.fixture(scope="module", autouse=True)
def compiled_once(folder):
    """Both commands compile every pack afresh, which takes seconds."""
    witnesses = Witnesses([Path(folder)])
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(rule_testing, "Witnesses", lambda *_: witnesses)
        yield


def test_mutation_lists_just_the_changes_that_no_example_notices(folder, capsys):
    code = main(
        ["rules", "test", "own", "--rules", folder, "--mutate", "--at-least", "95", "--format", "json"]
    )
    found = json.loads(capsys.readouterr().out)["mutation"]
    # Three cells, the numbers 2, 7 m and 3, and three comparisons. The 2 counts once for both its uses.
    assert (code, found["changes"], found["noticed"]) == (1, 9, 6)
    assert [
        (each["line"], each["part"], each["becomes"], each["reached"]) for each in found["unnoticed"]
    ] == [
        (8, "80", "88", False),
        (19, "7[m]", "7.7 m", False),
        (20, "3", "3.3", True),
    ]


def test_a_share_to_reach_is_not_passed_over_without_mutation(folder, capsys):
    assert main(["rules", "test", "own", "--rules", folder, "--at-least", "95"]) == 2
    with pytest.raises(SystemExit):
        main(["rules", "test", "own", "--rules", folder, "--mutate", "--at-least", "nan"])
    assert "from 0 to 100" in capsys.readouterr().err


def test_coverage_sorts_the_clauses_and_names_what_no_example_reaches(folder, capsys):
    assert main(["rules", "coverage", "own", "--rules", folder, "--format", "json"]) == 0
    (found,) = json.loads(capsys.readouterr().out)["packs"]
    assert [(each["kind"], each["provenance"]) for each in found["clauses"]] == [
        ("computed", "secondary"),
        ("manual", "unverified"),
        ("not-encoded", None),
    ]
    assert (found["branches"], found["cells"]) == (2, 3)
    assert [(each["line"], each["part"]) for each in found["unreached"]] == [(8, "80"), (19, "else")]


def test_an_example_of_a_table_fails_where_the_cell_differs(tmp_path, capsys):
    folder = pack(tmp_path, RULES.replace("expect: 90", "expect: 95"), manifest=MANIFEST)
    assert main(["rules", "test", "own/most", "--rules", str(folder)]) == 1
    assert "rules.yaml:11: own/most: value is 90, not 95" in capsys.readouterr().out
