"""Overlays on a small pack whose figures can be read off by eye, and on the shipped packs."""

import json

import pytest

import kisocheck
from kisocheck.cli import main
from kisocheck.rulebook.loader import load_rulebook
from support import ULTIMATE, found, pack, project, refusal, write

CLAUSES = "clauses:\n" + "".join(
    f"  base.{key}: {{kind: check, force: shall, topic: bearing, cite: '1', ja: 条項, en: {key}}}\n"
    for key in ("push", "pull", "size", "depth")
)
BASE = """
- {parameter: base/phi, title: Phi, cite: '1', provenance: primary, value: 0.8, adjust: lower}
- table: base/capacity
  title: Capacity
  clauses: [base.pull]
  provenance: secondary
  keys: [level]
  columns: {push: kN, pull: kN}
  rows: {permanent: [3000, 0], 'level1, level2': [6000, 1000]}
- {define: base/most, title: Most, cite: '1', provenance: primary, for: building, value: '2[m]'}
- id: base/push
  clauses: [base.push]
  provenance: primary
  force: shall
  for: pile_case
  when: axial >= 0[kN]
  steps: {R: 'capacity[level].push', Rd: phi * R}
  require: axial <= Rd
  examples: [{given: {level: permanent, axial: 1 kN}, expect: {Rd: 2400 kN}}]
- &rule
  id: base/pull
  clauses: [base.pull]
  provenance: primary
  force: shall
  for: pile_case
  when: axial < 0[kN]
  require: -axial <= capacity[level].pull
- {<<: *rule, id: base/size, clauses: [base.size], for: pile, when: 'true', require: diameter <= most}
- {<<: *rule, id: base/depth, clauses: [base.depth], for: pile, when: 'true', require: 'tip_depth <= 30[m]'}
"""
REVISED = """
- {replaces: base/phi, cite: '2', provenance: primary, value: 0.6}
- {replaces: capacity, cite: '3', provenance: primary, rows: {level2: {pull: 800}}}
- {replaces: base/most, cite: '4', provenance: primary, value: 'wider'}
- {define: e2027/wider, title: Wider, cite: '4', provenance: primary, for: building, value: '4[m]'}
"""


def overlay(folder, name, entries, base="base", more=""):
    return pack(folder, entries, name, f"extends: {base}\n{more}")


@pytest.fixture(scope="module")
def packs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("packs")
    pack(folder, BASE, "base", CLAUSES)
    overlay(folder, "e2027", REVISED, more="effective: {from: 2027-04-01, until: 2030-03-31}")
    overlay(folder, "city", "- {withdraws: base/pull, reason: Not here}")
    overlay(folder, "ward", "- {withdraws: base.pull, reason: Repealed}", "city")
    return folder


@pytest.fixture
def check(packs, tmp_path):
    def run(*standards, rules=(), **changes):
        data = project(standards=list(standards), **changes)
        return kisocheck.check(write(tmp_path, data), rules=[packs, *rules])

    return run


def marked(results):
    return {(r.rule, r.member, r.case) for r in results if r.changed_by}


def test_an_overlay_that_is_not_selected_changes_nothing(check):
    results = check("base")
    assert (results.verdict, marked(results), results.withdrawn) == ("compliant", set(), [])
    assert found(results, "base/push", "A", "L").limit.value == pytest.approx(2400)
    assert "'e2027' revises 'base', and is loaded but not applied" in [w.what.en for w in results.warnings]


def test_only_the_results_that_rest_on_a_change_are_marked(check):
    results = check("e2027")
    assert [(each.id, each.extends, len(each.digest)) for each in results.packs] == [
        ("base", "", 64),
        ("e2027", "base", 64),
    ]
    push, pull = found(results, "base/push", "A", "L"), found(results, "base/pull", "B", "E2")
    assert (push.limit.value, push.verdict, push.changed_by) == (pytest.approx(1800), "fail", ("e2027",))
    assert (pull.limit.value, pull.provenance) == (pytest.approx(800), "secondary")
    assert found(results, "base/size", "A").limit.value == 4
    assert marked(results) == {
        *(("base/push", *where) for where in [("A", "L"), ("A", "E1"), ("A", "E2"), ("B", "L")]),
        ("base/pull", "B", "E2"),
        ("base/size", "A", None),
        ("base/size", "B", None),
    }
    text = " ".join(kisocheck.to_text(results).split())
    assert "changed by an overlay * 7" in text and "A L * 2000 kN / 1800 kN" in text


def test_a_project_chooses_a_parameter_under_the_editions_own_ceiling(check):
    results = check("e2027", parameters={"base/phi": 0.5})
    assert found(results, "base/push", "A", "L").limit.value == pytest.approx(1500)
    assert "0.6" in refusal(check, "e2027", parameters={"base/phi": 0.7})


@pytest.mark.parametrize(
    ("standard", "more", "packs_used", "warns"),
    [
        ("base", {"application_date": "2027/3/31"}, ["base"], False),
        ("base", {"application_date": "令和9年4月1日"}, ["base", "e2027"], False),
        ("base", {"application_date": "2030-04-01"}, ["base"], False),
        ("base", {"application_date": "2028-01-01", "pinned": "base"}, ["base"], False),
        ("e2027", {"application_date": "2026-01-01"}, ["base", "e2027"], True),
    ],
)
def test_the_date_chooses_the_edition_unless_one_is_pinned(check, standard, more, packs_used, warns):
    results = check(standard, **more)
    assert [each.id for each in results.packs] == packs_used
    assert any("not in force" in each.what.en for each in results.warnings) == warns


def test_a_withdrawn_rule_leaves_its_clause_unchecked_though_a_table_claims_it(check):
    results = check("city")
    assert "base/pull" not in {result.rule for result in results}
    assert (results.verdict, [clause.key for clause in results.unchecked]) == ("incomplete", ["base.pull"])
    results = check("ward")
    assert (results.verdict, [each.id for each in results.withdrawn]) == (
        "compliant",
        ["base/pull", "base.pull"],
    )
    assert "base.pull  ward  pull: Repealed" in kisocheck.to_text(results)


@pytest.mark.parametrize(
    ("entry", "message"),
    [
        ("{replaces: base/phy, cite: x, provenance: primary}", "Did you mean 'base/phi'"),
        ("{replaces: law/pile-bearing, cite: x, provenance: primary}", "base has no 'law/pile-bearing'"),
        (
            "{replaces: base/phi, cite: x, provenance: primary, value: 0.5}",
            "both e2027 and bad change base/phi",
        ),
        (
            "{parameter: bad/phi, title: x, cite: x, provenance: primary, value: 1}",
            "Add 'replaces: base/phi'",
        ),
        ("{replaces: base/push, cite: x, provenance: primary, steps: {Rd: '1[m]'}}", "base/rules.yaml"),
    ],
)
def test_a_faulty_overlay_is_refused(check, tmp_path, entry, message):
    assert message in refusal(check, "e2027", "bad", rules=[overlay(tmp_path, "bad", f"- {entry}")])


def test_one_run_holds_one_edition(check):
    assert "rules impact base e2027" in refusal(check, "base", reference=["e2027"])


def test_a_change_needs_an_example_that_the_old_value_fails(packs, tmp_path, capsys):
    idle = "- {examples_for: base/push, examples: [{given: {level: permanent}, expect: {R: 3000 kN}}]}\n"
    proof = "- {examples_for: base/capacity, examples: [{at: [level2], expect: {pull: 800}}]}\n"
    folder = overlay(tmp_path, "next", REVISED.replace("e2027", "next") + idle + proof)
    assert (
        main(["rules", "test", "next", "--rules", str(packs), "--rules", str(folder), "--format", "json"])
        == 1
    )
    out, err = capsys.readouterr()
    assert sorted(each["rule"] for each in json.loads(out)["failures"]) == ["base/most", "base/phi"]
    assert json.loads(out)["passed"] == 3  # with the base's own example, which expects 0.8
    assert "Add 'was: " in err


def test_the_diff_names_each_change_and_what_it_bears_on(packs, capsys):
    assert main(["rules", "diff", "base", "e2027", "--rules", str(packs)]) == 0
    lines = [line.strip() for line in capsys.readouterr().out.splitlines()]
    assert lines[2] == "changed 3, added 1"
    assert "value: lowered from 0.8 to 0.6 (-25.0%)" in lines
    assert "cell [level2].pull: lowered from 1000 kN to 800 kN (-20.0%)" in lines
    assert "bears on: base/push" in lines


def test_two_copies_of_a_pack_are_compared_by_folder(packs, tmp_path, capsys):
    edited = pack(tmp_path, BASE.replace("30[m]", "25[m]"), "base", CLAUSES.replace("shall", "should", 1))
    assert main(["rules", "diff", str(packs / "base"), str(edited), "--format", "json"]) == 0
    clause, rule = json.loads(capsys.readouterr().out)["changes"]
    assert (clause["id"], clause["differences"][0]["after"]) == ("base.push", "should")
    assert (rule["id"], rule["differences"][0]["numbers"]) == ("base/depth", [["30[m]", "25[m]"]])


def test_impact_goes_on_past_a_broken_project(packs, tmp_path, capsys):
    write(tmp_path, project(standards=["base"], application_date="2028-01-01"), "a.yaml")
    write(tmp_path, project(standards=["base"], piles=[{"id": "A", "type": "none"}]), "b.yaml")
    write(tmp_path, project(), "c.yaml")
    arguments = ["base", "e2027", str(tmp_path), "--rules", str(packs), "--jobs", "1", "--format", "json"]
    assert main(["rules", "impact", *arguments]) == 2
    a, b, c = json.loads(capsys.readouterr().out)["projects"]
    assert (a["before"], a["after"], b["status"], c["status"]) == (
        "compliant",
        "non-compliant",
        "failed",
        "unrelated",
    )
    flips = {(each["rule"], each["case"]) for each in a["changes"] if each["kind"] == "opened"}
    assert flips == {("base/push", "L"), ("base/push", "E2"), ("base/pull", "E2")}
    assert sum(each["kind"] == "moved" for each in a["changes"]) == 4


SHIPPED = """
- {replaces: jsca2000/pile-bearing, was: 0ld, cite: x, provenance: primary, require: axial <= Ra / 2}
- {define: firm/qu, title: x, cite: x, provenance: primary, for: layer, when: soil == "clay", supplies: qu, value: '150[kN/m2]'}
"""


def test_a_shipped_rule_is_revised_in_place_with_a_warning_that_it_has_changed(tmp_path):
    data = project(standards=["firm", "aij2019"], scope={"topics": ["bearing", "uplift"]})
    del data["borings"][0]["layers"][1]["qu"]
    results = kisocheck.check(write(tmp_path, data), rules=[overlay(tmp_path, "firm", SHIPPED, "jsca2000")])
    revised = found(results, "jsca2000/pile-bearing", "A", "L")
    assert (revised.limit.value, revised.verdict) == (pytest.approx(ULTIMATE / 6, rel=1e-4), "fail")
    assert found(results, "aij2019/pile-bearing", "A", "L").changed_by == ("firm",)  # through the supplied qu
    owed = [each for each in results.plan.checks if "jsca2000/pile-bearing" in each.rules]
    assert owed and not any(each.verdict == "not-checked" for each in owed)
    assert any("jsca2000/pile-bearing has itself changed" in each.what.en for each in results.warnings)


ASKING = """
- {formula: base/twice, title: x, cite: x, provenance: primary, of: x, value: 2 * x}
- {input: cover_depth, for: building, unit: m, default: 1 m, label: x}
- {define: base/deep, title: x, cite: x, provenance: primary, for: building, supplies: cover_depth, value: '3[m]'}
- {fact: strict, for: building, type: flag, label: x}
- {plan: base/plan, title: x, cite: x, provenance: primary, rows: [{if: {has_piles: true}, then: {strict: false}}]}
- &rule {id: base/asked, title: x, cite: x, provenance: primary, force: shall, for: building, ask: Drained}
- {<<: *rule, id: base/reworded}
- {<<: *rule, id: base/doubled, ask: ~, require: twice(1) <= 5}
- {<<: *rule, id: base/covered, ask: ~, require: 'cover_depth >= 2[m]'}
- {<<: *rule, id: base/planned, ask: ~, require: not strict}
"""
AMENDED = """
- {id: next/reworded, replaces: base/reworded, cite: x, provenance: primary, force: shall, for: building, ask: Dry}
- {replaces: base/twice, cite: x, provenance: primary, value: 6 * x}
- {withdraws: base/deep, reason: x}
- {replaces: base/plan, cite: x, provenance: primary, rows: [{if: {has_piles: true}, then: {strict: true}}]}
"""


def test_answers_follow_the_slug_and_marks_cross_formulas_suppliers_and_plans(tmp_path):
    rules = [pack(tmp_path, ASKING, "base"), overlay(tmp_path, "next", AMENDED)]
    before = kisocheck.check(write(tmp_path, project(standards=["base"])), rules=rules)
    assert [result.verdict for result in before if result.rule.startswith("base/")].count("pass") == 3
    covers = [
        {"rule": f"next/{r.rule.partition('/')[2]}", "results": [{"seal": before.of_rule(r.rule).seal(r)}]}
        for r in before
        if r.verdict == "manual"
    ]
    signed = {
        "by": "A. Checker",
        "date": "2027-04-01",
        "evidence": "Drawings",
        "answer": "yes",
        "covers": covers,
    }
    write(tmp_path, {"format": 1, "statements": [signed]}, "answers.yaml")
    after = kisocheck.check(
        write(tmp_path, project(standards=["next"], statements="answers.yaml")), rules=rules
    )
    assert {r.rule: (r.verdict, r.changed_by) for r in after if r.rule.startswith("base/")} == {
        "base/asked": ("attested", ()),
        "base/reworded": ("manual", ("next",)),
        **{f"base/{slug}": ("fail", ("next",)) for slug in ("doubled", "covered", "planned")},
    }


def test_an_overlay_on_the_law_is_legal(tmp_path):
    rule = (
        "- {id: local/x, title: x, cite: x, provenance: primary, force: shall, for: pile, require: 'false'}"
    )
    results = kisocheck.check(
        write(tmp_path, project(standards=["local"], scope={"topics": ["uplift"]})),
        rules=[overlay(tmp_path, "local", rule, "law")],
    )
    assert results.of_rule("local/x").rule.legal
    assert found(results, "local/x", "A").changed_by == ("local",)


def test_nothing_reads_a_value_from_before_the_overlay(tmp_path):
    """Only part of the rulebook is compiled again, and the rest must not point into what was dropped."""
    entry = "- {replaces: aij2019/bearing-factor, cite: x, provenance: primary, rows: {ultimate: 0.9}}"
    book = load_rulebook([overlay(tmp_path, "firm", entry, "aij2019")], editions=["firm"])
    current, checks = set(book.graph.settled), [e.check for e in book.entries.values() if e.check]
    assert all(holder.reads.names <= current for holder in (*current, *checks))
    assert list(book.entries) == list(load_rulebook().entries)
