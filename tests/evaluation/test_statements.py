"""A complete pack: reaching `compliant`, and never keeping it without what it rests on."""

import copy
import zlib

import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import kisocheck
from kisocheck.cli import main
from kisocheck.reports import questions
from support import found, pack, project, refusal, write

CLAUSES = """
    clauses:
      own.bearing: {kind: check, force: shall, topic: bearing, cite: "1", ja: 支持力, en: Bearing}
      own.site: {kind: manual, force: shall, topic: planning, cite: "2", ja: 敷地, en: Site}
      own.method: {kind: manual, force: should, topic: planning, cite: "3", ja: 工法, en: Method}
      own.aside: {kind: manual, force: info, topic: planning, cite: "4", ja: 参考, en: Aside}
      own.history: {kind: scope, force: info, topic: planning, cite: "5", ja: 経緯, en: History}
    """
RULES = """
- {input: target, for: building, choices: [high, low], label: Target}
- {fact: margin, for: building_level, choices: [wide, none], label: Margin}
- plan: own/plan
  title: Plan
  cite: "0"
  provenance: primary
  ladder: {input: target, highest_first: [high, low]}
  rows:
    - {if: {target: high}, then: {margin: wide}}
    - {if: {target: low}, then: {margin: none}}
    - {if: {margin: [wide, none]}, owes: {pile: own.bearing}}
- id: own/bearing
  clauses: own.bearing
  provenance: primary
  force: shall
  for: pile_case
  when: axial >= 0[kN]
  scope: x <= 20[m]
  require: axial <= jsca2000.pile_bearing.Ra / (2 if margin == "wide" else 1)
- {id: own/site, clauses: own.site, provenance: primary, force: shall, for: building, about: boring, ask: Is the site stable?}
- {id: own/method, clauses: own.method, provenance: primary, force: should, for: pile_type, when: cast_in_place, ask: Proven?}
- {id: own/aside, clauses: own.aside, provenance: primary, force: info, for: building, ask: Was the aside read?}
"""
SIGNED = {"by": "Designer", "date": "2026/4/1", "evidence": "S-01"}


class Job:
    def __init__(self, folder, manifest=CLAUSES):
        self.folder = folder
        self.design = project(standards=["own"], target="low", performance=None, name=None)
        self.use(RULES, manifest)

    def use(self, rules, manifest=CLAUSES):
        """Jobs with the same pack share its folder, so that it is compiled once."""
        shared = self.folder.parent / f"pack-{zlib.crc32((rules + manifest).encode())}"
        self.design["rules"] = [str(pack(shared, rules, manifest=manifest))]

    def check(self, design=None, **options):
        return kisocheck.check(write(self.folder, design or self.design), **options)

    def blank_statements(self):
        return yaml.safe_load(questions.report(self.check(), "en", with_failures=True)[0])

    def sign(self, statements=None, **answers):
        """Signs the file that `questions` writes; by default every shall and should is answered yes."""
        statements = statements or self.blank_statements()
        answers = {"site": "yes", "method": "yes"} | answers
        for statement in statements["statements"]:
            statement.update(SIGNED)
            for item in statement["covers"]:
                (field,) = item.keys() & {"answer", "waive", "capacity"}
                item[field] = answers.get(item["rule"].removeprefix("own/"))
        write(self.folder, statements, "answers.yaml")
        self.design["statements"] = "answers.yaml"
        return self.check()


@pytest.fixture
def job(tmp_path):
    return Job(tmp_path)


@pytest.fixture(scope="module")
def signed(tmp_path_factory):
    job = Job(tmp_path_factory.mktemp("signed"))
    job.results = job.sign()
    assert job.results.verdict == "compliant"
    return job


def test_a_project_is_compliant_only_once_its_questions_are_answered(job, capsys):
    path = str(write(job.folder, job.design))
    assert main(["check", path]) == 3
    results = job.sign()
    assert main(["check", path]) == 0
    assert (
        "COMPLIANT  (results resting on waivers: 0, on attestations: 2, on unverified rules: 0)"
        in capsys.readouterr().out
    )
    assert found(results, "own/site").statement[:4] == ("yes", "Designer", "2026-04-01", "S-01")
    assert found(results, "own/aside").verdict == "manual"  # info, so it does not block
    assert [(clause.key, clause.blocks) for clause in results.unchecked] == [("own.history", False)]
    assert results.reach[0].reached == "low"
    assert results.reach[0].rungs[0].blockers == [("own/bearing", "fail", 2)]
    assert main(["check", path, "--ignore-statements"]) == 3


def test_a_clause_with_no_rule_keeps_a_project_from_being_compliant(tmp_path):
    extra = '  own.more: {kind: check, force: should, topic: cap, cite: "6", ja: 他, en: More}\n'
    results = Job(tmp_path, CLAUSES + extra).sign()
    assert results.verdict == "incomplete"
    assert "own.more" in [clause.key for clause in results.unchecked if clause.blocks]


def leaves(node, path=()):
    if isinstance(node, dict | list):
        for key, child in node.items() if isinstance(node, dict) else enumerate(node):
            yield from leaves(child, (*path, key))
    else:
        yield path


def without(data, *paths):
    data = copy.deepcopy(data)
    for *parents, last in paths:
        node = data
        for key in parents:
            node = node[key]
        node[last] = None
    return data


def passes(results):
    return {result[:4]: result for result in results if result.verdict in ("pass", "attested")}


def test_without_any_one_input_no_result_that_read_it_still_passes(signed):
    before = signed.results
    removable = [
        path for path in leaves(signed.design) if path[-1] != "y" and path[0] not in ("format", "rules")
    ]
    assert len(removable) > 45
    for path in removable:
        try:
            after = signed.check(without(signed.design, path))
        except kisocheck.InputError:
            continue
        assert after.verdict != "compliant", path
        assert passes(after).items() <= passes(before).items(), path


@settings(max_examples=20)
@given(st.data())
def test_without_several_inputs_nothing_new_passes(signed, data):
    structural = ("id", "type", "level", "bottom", "pile", "case")
    inputs = [path for path in leaves(signed.design) if len(path) > 2 and path[-1] not in structural]
    paths = data.draw(st.lists(st.sampled_from(inputs), min_size=2, max_size=6, unique=True))
    assert passes(signed.check(without(signed.design, *paths))).items() <= passes(signed.results).items()


@pytest.mark.parametrize("slug", ["site", "method"])
def test_without_any_one_attestation_the_project_is_incomplete(job, slug):
    results = job.sign(**{slug: None})
    assert (results.verdict, results.of_rule(f"own/{slug}").counts) == ("incomplete", {"manual": 1})


def test_an_answer_of_no_fails_a_shall_and_is_advisory_for_a_should(job):
    results = job.sign(site="no", method="no")
    assert [found(results, "own/site").verdict, found(results, "own/method", "P1").verdict] == [
        "fail",
        "advisory",
    ]
    listed = kisocheck.to_text(results).partition("Attestations and waivers")[2].partition("\n\n")[0]
    assert "own/site" in listed and "own/method" in listed


def test_a_statement_goes_stale_visibly_when_its_own_inputs_change(job):
    job.sign()
    job.design["pile_types"][0]["diameter"] = "1000 mm"
    assert job.check().verdict == "compliant"
    job.design["pile_types"][0]["diameter"] = "1.2 m"
    results = job.check()
    stale = found(results, "own/method", "P1")
    assert (stale.verdict, stale.statement.stale, found(results, "own/site").verdict) == (
        "manual",
        True,
        "attested",
    )
    assert "STALE" in kisocheck.to_text(results)


def test_a_statement_goes_stale_when_its_question_changes_but_not_its_title(job):
    job.sign()
    job.use(RULES.replace("ask: Is the site stable?", "title: Stability, ask: Is the site stable?"))
    assert job.check().verdict == "compliant"
    job.use(RULES.replace("stable?", "stable and dry?"))
    assert found(job.check(), "own/site").verdict == "manual"


def test_a_waived_result_keeps_its_figures_until_the_load_changes(job):
    job.design["pile_forces"][0]["N"] = "2800 kN"
    results = job.sign(bearing="Within the rounding of the loads")
    waived = found(results, "own/bearing", "A", "L")
    assert (results.verdict, waived.verdict, waived.ratio) == (
        "compliant",
        "waived",
        pytest.approx(2800 / 2747.1, 1e-4),
    )
    job.design["pile_forces"][0]["N"] = "2801 kN"
    assert job.check().verdict == "non-compliant"


def test_a_legal_requirement_cannot_be_waived(job):
    job.design["pile_forces"][0]["N"] = "2800 kN"
    job.sign(bearing="Accepted")
    job.use(RULES, CLAUSES + "legal: true\n")
    assert "cannot be waived" in refusal(job.check)


@pytest.mark.parametrize(("capacity", "verdict"), [("1000 kN", "attested"), ("999 kN", "fail")])
def test_an_outside_capacity_closes_a_result_that_is_out_of_scope(job, capacity, verdict):
    job.design["piles"][1]["x"] = "21 m"
    result = found(job.sign(bearing=capacity), "own/bearing", "B", "L")
    assert (result.verdict, str(result.limit)) == (verdict, capacity)


def test_one_answer_covers_a_group_of_clauses_and_needs_a_name_and_evidence(job):
    statements = job.blank_statements()
    job.design["statements"] = "answers.yaml"
    statements["statements"][0]["answer"] = "yes"
    write(job.folder, statements, "answers.yaml")
    assert all(f"the key '{key}' is required" in refusal(job.check) for key in SIGNED)
    statements["statements"][0].update(SIGNED)
    write(job.folder, statements, "answers.yaml")
    assert job.check().verdict == "compliant"


def test_a_missing_input_cannot_be_attested_away(job):
    del job.design["pile_types"][0]["method"]
    assert "own/method" not in questions.report(job.check(), "en", with_failures=True)[0]
    assert job.sign().verdict == "incomplete"


def test_a_waiver_does_not_close_what_another_boring_still_lacks(job):
    job.design["borings"].append({"id": "B2", "layers": [{"bottom": "10 m", "soil": "sand"}]})
    job.design["piles"][0]["boring"] = ["B1", "B2"]
    job.design["pile_forces"][0]["N"] = "2800 kN"
    assert found(job.check(), "own/bearing", "A", "L").verdict == "fail"
    result = found(job.sign(bearing="Accepted"), "own/bearing", "A", "L")
    assert (result.verdict, "layers" in result.missing) == ("missing", True)
