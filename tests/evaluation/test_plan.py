"""From the target performance to the checks owed."""

import itertools
import random
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

import kisocheck
from kisocheck.evaluation import chaining
from kisocheck.rulebook.loader import load_rulebook
from kisocheck.rulebook.model import Fact
from kisocheck.schema.types import Choice
from support import check, found, project, refusal

needs_durable = pytest.mark.skipif(
    sys.platform != "linux" or sys.version_info >= (3, 13), reason="durable-rules cannot run here"
)


def at_grade(folder, grade, **changes):
    return check(folder, project(standards=["aij2019"], performance=grade and {"grade": grade}, **changes))


def facts(results):
    return {(chain[-1].name, chain[-1].level): chain for chain in results.plan.facts}


def owed(results, level):
    return {
        check.clause: check
        for check in results.plan.checks
        if check.level == level and check.member == "pile"
    }


def every_combination(book):
    """For each conclusion, the project's own facts that can lead to it, each at every value or absent.

    No conclusion can tell two combinations apart that agree on those, so this covers all of them.
    """

    def sources(condition):
        if book.plan_names[condition.name].kind != "fact":
            return {condition[:2]}
        givers = [p for p in book.productions if any(each[:2] == condition[:2] for each in p.conclusions)]
        return {slot for giver in givers for earlier in giver.conditions for slot in sources(earlier)}

    def values(name, level):
        kind = book.plan_names[name].expr.type
        return [
            None,
            *(
                Fact(name, level, v)
                for v in (kind.options if isinstance(kind, Choice) else ("true", "false"))
            ),
        ]

    leading_to = {}
    for production in book.productions:
        for conclusion in production.conclusions:
            leading_to.setdefault(conclusion, set()).update(*map(sources, production.conditions))
    cones = {
        tuple(sorted(c)) for c in leading_to.values() if not any(c < other for other in leading_to.values())
    }
    combinations = [
        each for cone in sorted(cones) for each in itertools.product(*(values(*slot) for slot in cone))
    ]
    everything = [values(*slot) for slot in sorted(set().union(*leading_to.values()))]
    chance = random.Random(0)
    combinations += [[chance.choice(options) for options in everything] for _ in range(300)]
    return [[fact for fact in combination if fact] for combination in combinations]


@needs_durable
def test_the_plan_is_the_same_with_and_without_durable_rules_for_every_combination_of_facts():
    book, threads = load_rulebook(), threading.active_count()
    combinations = every_combination(book)
    assert len(combinations) > 400
    for seeds in combinations:
        alone = chaining.derive(book.productions, seeds, use_durable=False)
        assert list(chaining.derive(book.productions, seeds).items()) == list(alone.items())
    assert threading.active_count() == threads


@needs_durable
def test_durable_rules_does_the_chaining_itself():
    book, seeds = load_rulebook(), [Fact("performance.grade", "", "S"), Fact("core/has-piles", "", "true")]
    fired = [book.productions[index] for index in chaining.fire_with_durable(book.productions, seeds)]
    concluded = {conclusion for production in fired for conclusion in production.conclusions}
    assert Fact("aij2019.limit_state", "level2", "damage") in concluded
    assert concluded | set(seeds) == set(chaining.derive(book.productions, seeds, use_durable=False))


def test_a_conclusion_that_the_library_loses_is_still_drawn(monkeypatch):
    book, seeds = load_rulebook(), [Fact("performance.grade", "", "S")]
    whole = chaining.derive(book.productions, seeds)
    monkeypatch.setattr(chaining, "fire_with_durable", lambda *_: set())
    assert chaining.derive(book.productions, seeds) == whole


def test_raising_the_grade_changes_the_plan_as_the_tables_say(tmp_path):
    a, s = at_grade(tmp_path, "A"), at_grade(tmp_path, "S")
    assert [link.value for link in facts(a)["aij2019.limit_state", "level2"]] == ["A", "A", "ultimate"]
    assert [link.value for link in facts(s)["aij2019.limit_state", "level2"]] == ["S", "S", "damage"]
    assert "aij2019.member-ultimate-limit" in owed(a, "level2").keys() - owed(s, "level2").keys()
    assert owed(s, "level2").keys() == owed(s, "level1").keys()
    limits = [found(results, "aij2019/pile-bearing", "A", "E2").limit.value for results in (a, s)]
    assert limits[0] / limits[1] == pytest.approx(1.5)


def test_projects_checked_in_threads_share_no_facts(tmp_path):
    def state(number):
        results = at_grade(tmp_path / str(number), "SA"[number % 2])
        return facts(results)["aij2019.limit_state", "level2"][-1].value

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(state, range(8))) == ["damage", "ultimate"] * 4


def test_a_required_level_with_no_load_case_is_missing(tmp_path):
    results = at_grade(tmp_path, "A", load_cases=[{"id": "L", "level": "permanent"}], pile_forces=None)
    gaps = {result.at for result in results if result.missing == ("load_cases",)}
    assert gaps == {"level1", "level2"}
    assert owed(results, "level2")["aij2019.pile-uplift"].verdict == "missing"


@pytest.mark.parametrize(("grade", "verdict"), [(None, "missing"), ("C", "out-of-scope")])
def test_without_a_usable_grade_level_2_is_open(tmp_path, grade, verdict):
    results = at_grade(tmp_path, grade)
    assert owed(results, "level2")["aij2019.pile-bearing"].verdict == verdict
    assert owed(results, "level1")["aij2019.pile-bearing"].verdict == "pass"


def test_a_rank_gives_the_grade_and_may_not_contradict_it(tmp_path):
    results = check(tmp_path, project(standards=["aij2019"], performance={"rank": "S"}))
    chain = facts(results)["aij2019.limit_state", "level2"]
    assert (chain[0].name, chain[-1].value) == ("performance.rank", "damage")
    assert "contradict" in refusal(check, tmp_path, project(performance={"rank": "S", "grade": "A"}))


def test_the_highest_grade_reached_and_what_blocks_the_next(tmp_path):
    design = project(standards=["aij2019"], scope={"topics": ["uplift"]})
    design["pile_forces"][-1]["N"] = (
        "-2400 kN"  # by hand: 2360 kN at the damage limit, 2900 kN at the ultimate
    )
    (reach,) = check(tmp_path, design).reach
    assert [rung.value for rung in reach.rungs] == ["S", "A"]
    assert reach.rungs[0].blockers[0] == ("aij2019/pile-uplift", "fail", 1)
    assert all(blocker.verdict != "fail" for blocker in reach.rungs[1].blockers)


def test_a_reference_pack_stands_beside_the_standard_and_never_blocks(tmp_path):
    design = project(standards=["aij2019"], reference=["jsca2000"])
    design["pile_forces"][0]["N"] = "2900 kN"
    results = check(tmp_path, design)
    assert found(results, "jsca2000/pile-bearing", "A", "L").verdict == "fail"
    assert results.verdict == "incomplete"
    ids = [rule.rule.id for rule in results.rules]
    assert ids.index("jsca2000/pile-bearing") == ids.index("aij2019/pile-bearing") + 1


def test_a_scope_narrows_the_run_and_stands_beside_the_verdict(tmp_path):
    results = check(tmp_path, project(scope={"levels": ["level1"], "topics": ["uplift"]}))
    assert {result.case for result in results} <= {"E1", None}
    assert {rule.rule.topic for rule in results.rules} == {"uplift"}
    assert "within the scope: Level 1, Uplift" in kisocheck.to_text(results).splitlines()[0]


def test_one_absent_input_is_one_item_and_the_most_wanted_comes_first(tmp_path):
    design = project(scope={"topics": ["bearing", "uplift"]})
    del design["borings"][0]["layers"][1]["qu"]
    design["pile_forces"].pop()
    wanted = [each for each in check(tmp_path, design).wanted if each.key in ("qu", "axial")]
    assert [(each.key, each.members) for each in wanted] == [("qu", ("B1/2",)), ("axial", ("E2",))]
    assert wanted[0].checks > wanted[1].checks


def test_snow_does_not_stand_in_for_an_earthquake(tmp_path):
    design = project(scope={"topics": ["bearing"]})
    design["load_cases"][1]["kind"] = "snow"
    assert [result.at for result in check(tmp_path, design) if result.missing == ("load_cases",)] == [
        "level1"
    ]


def test_no_grade_is_claimed_without_level_2_and_a_rank_needs_its_grade(tmp_path):
    assert at_grade(tmp_path, "A", scope={"levels": ["permanent"]}).reach == []
    design = project(standards=["aij2019", "bri"], performance={"rank": "B"}, scope={"topics": ["bearing"]})
    design["pile_forces"][2]["N"] = "99999 kN"
    assert {rung.verdict for reach in check(tmp_path, design).reach for rung in reach.rungs} == {
        "non-compliant"
    }


@pytest.mark.parametrize("standard", ["jsca2000", "aij2019"])
def test_a_case_that_stands_for_both_directions_is_a_listed_assumption(tmp_path, standard):
    def is_listed(*directions):
        cases = [{"id": f"E{n}", "level": "level2"} | each for n, each in enumerate(directions)]
        results = check(tmp_path, project(standards=[standard], load_cases=cases, pile_forces=None))
        return any("both x and y" in each.text.en for each in results.assumptions)

    assert is_listed({})
    assert not is_listed({"direction": "+x"}, {"direction": "-y"})
