"""What expressions compute, on a project with two piles, three layers and three load cases."""

import math

import pytest

from support import check, define, found, project, rule

UNKNOWN = "building.height > 0[m]"  # the project gives no height
NUMBERS = {
    "2 ^ 3 * 2": 16,
    "-2 ** 2": -4,
    "0.2[%] * 1000": 2,
    "3[tf] / 1[kN]": 29.41995,
    "80[1/m] * 50[cm]": 40,
    "sqrt(16[m2]) / 1[m]": 4,
    "(8[m3]) ^ (1/3) / 1[m]": 2,
    "sin(30[deg]) + cos(0[rad])": 1.5,
    "atan2(1[m], 100[cm]) / 1[deg]": 45,
    "clamp(7, 1, 3) + floor(0.3 / 0.1) + ceil(1.2)": 8,
    "hypot(3[kN], 4[kN]) / 1[kN]": 5,
    "2 × π": 2 * math.pi,
    "1 if 2 ≦ 3 else 0": 1,
    "count(piles) + count(b for b in borings)": 3,
    'sum(sum(l.length for l in b.layers if l.soil != "clay") for b in borings) / 1[m]': 24,
    "sum(sum(l.length * l.n_value for l in within(b.layers, 10[m], 13[m])) for b in borings) / 1[m]": 49,
    "sum(sum(sum(s.length for s in l.spans) for l in within(b.layers, -5[m], 1[m])) for b in borings) / 1[m]": 1,
    'sum(count(any(u.soil == "clay" for u in l.below) for l in b.layers) for b in borings)': 1,
    "max(max(c.axial for c in p.cases) for p in piles) / 1[kN]": 4000,
    'min(sum(p.axial for p in piles) for c in cases if c.level != "permanent") / 1[kN]': 2700,
    "mean(p.x for p in piles) / 1[m]": 4,
    "max((p.x for p in piles if p.x < 0[m]), default=-1[m]) / 1[m]": -1,
    "max([p.x for p in piles]) / 1[m] + sum([1, 2])": 11,
    "given_or(building.height, 5[m]) / 1[m]": 5,
    "1 if true else building.height / 1[m]": 1,
}
LOGIC = {
    "1 / exp(400) ** 2 <= 1": "out-of-scope",  # an overflow must not come back as zero
    "1 / (exp(400) * exp(400)) <= 1": "out-of-scope",
    "(exp(709) / 0.01) ** -1 <= 1": "out-of-scope",
    f"false and {UNKNOWN}": "fail",
    f"not ({UNKNOWN} and false)": "pass",
    f"{UNKNOWN} or true": "pass",
    f"{UNKNOWN} or false": "missing",
    f"not (true and {UNKNOWN})": "missing",
    f"true if {UNKNOWN} else true": "missing",
    "min(building.height, 1[m]) <= 2[m]": "missing",
    "0 * building.height <= 1[m]": "missing",
    f"sum(1 for p in piles if {UNKNOWN}) >= 0": "missing",
    f"any(p.x > 1[m] or {UNKNOWN} for p in piles)": "pass",
    f"all(p.x > 1[m] or {UNKNOWN} for p in piles)": "missing",
    "sum(1 for s in supports) == 0": "missing",
    "all(false for s in supports)": "missing",
    "count(supports) == 0": "pass",
    "known(count(piles))": "pass",
    "known(2 * building.height)": "fail",
    "known(min(p.x for p in piles if false))": "fail",  # out of scope is no answer either
    "known(1 / (count(piles) - 2))": "fail",
    "count(p for p in piles if known(1[m] / p.x)) == 1": "pass",  # row by row
    f"not known(building.height) and {UNKNOWN}": "missing",  # it does not settle the value itself
    "min(p.x for p in piles if false) <= 1[m]": "out-of-scope",
    "sum(sum(l.length for l in within(b.layers, 0[m], 31[m])) for b in borings) > 0[m]": "missing",
}


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    entries = [rule("building", f"n{i}", require=f"({text}) <= 1e9") for i, text in enumerate(NUMBERS)]
    entries += [rule("building", f"l{i}", require=text) for i, text in enumerate(LOGIC)]
    table = {"title": "T", "cite": "1", "provenance": "secondary"}
    entries += [
        rule(
            "building",
            "keywords",
            steps={"lambda": "2", "as": "3[mm2]", "σ0": "lambda * as"},
            require="σ0 <= 7[mm2]",
        ),
        rule(
            "building",
            "fitted",
            require="tau <= 2[N/mm2]",
            steps={
                "Fc": "25000[kN/m2]",
                "tau": {"formula": "0.335 * sqrt(Fc)", "fitted": {"Fc": "N/mm2"}, "unit": "N/mm2"},
            },
        ),
        rule("building", "unknown-when", when=UNKNOWN, require="true"),
        rule("pile", "scope", scope="x < 5[m]", require="x <= 100[m]", steps={"twice": "2 * x"}),
        rule("pile", "reads-scoped", require="scope.twice <= 100[m]"),
        rule(
            "pile",
            "several",
            require=[
                {"check": "x <= 4[m]", "force": "should"},
                {"when": "y > 1[m]", "check": "false"},
                "x <= 10[m]",
            ],
        ),
        rule("pile", "range", require="-2[m] <= x - 1[m] <= 5[m]"),
        rule("building", "negative-limit", require="-3[kN] >= -2[kN]"),
        {
            "table": "own/line-table",
            "name": "line",
            **table,
            "keys": ["x"],
            "numeric": {"unit": "m", "between": "linear"},
            "rows": {2: 10, 10: 30},
        },
        {
            "table": "own/held-table",
            "name": "held",
            **table,
            "keys": ["x"],
            "numeric": {"unit": "m", "between": "below", "hold": "low"},
            "rows": {2: 10, 10: 30},
        },
        rule("pile", "line", require="line[x] <= 99"),
        rule("pile", "held", require="held[x] <= 99"),
        {
            "formula": "own/skin",
            **table,
            "of": ["layer", "factor"],
            "value": "factor * layer.n_value * layer.length",
        },
        rule("pile", "formula", require="sum(skin(layer, 2) for layer in shaft) <= 999[m]"),
        define("guess", "pile", "x", provenance="unverified"),
        rule("pile", "provenance", require="(guess if x > 1[m] else x) <= 99[m]"),
        rule("building_case", "children", require="sum(p.axial for p in piles) <= 3000[kN]"),
        rule("pile_direction", "direction", require='(x if direction == "x" else y) <= 1[m]'),
        rule(
            "building",
            "calc",
            require="moment_at(tabulated_diagram([0[kN], 100[kN]], [10[kN*m], 30[kN*m]]), 25[kN]) <= 99[kN*m]",
        ),
    ]
    return check(tmp_path_factory.mktemp("expressions"), project(), entries)


@pytest.mark.parametrize(("number", "text"), list(enumerate(NUMBERS)))
def test_value(results, number, text):
    assert found(results, f"own/n{number}").demand.value == pytest.approx(NUMBERS[text])


@pytest.mark.parametrize(("number", "text"), list(enumerate(LOGIC)))
def test_three_valued_logic(results, number, text):
    assert found(results, f"own/l{number}").verdict == LOGIC[text]


def test_python_keywords_and_greek_letters_are_names(results):
    assert found(results, "own/keywords").demand == (6, "mm2")


def test_a_fitted_formula_works_in_the_units_that_it_declares(results):
    assert found(results, "own/fitted").demand == (pytest.approx(0.335 * 5), "N/mm2")


def test_an_unknown_condition_is_missing_and_not_inapplicable(results):
    assert found(results, "own/unknown-when").missing == ("building.height",)


@pytest.mark.parametrize("slug", ["scope", "reads-scoped"])
def test_beyond_a_rules_scope_neither_it_nor_a_reader_of_its_steps_passes(results, slug):
    assert [found(results, f"own/{slug}", pile).verdict for pile in "AB"] == ["pass", "out-of-scope"]


def test_the_worst_requirement_governs(results):
    result = found(results, "own/several", "B")
    assert (result.verdict, result.limit, result.ratio) == ("advisory", (4, "m"), 2)


def test_a_ratio_is_above_one_exactly_where_a_check_fails(results):
    assert [found(results, "own/range", pile).ratio for pile in "AB"] == [0.5, 1.4]
    assert found(results, "own/negative-limit").ratio == 1.5


def test_a_table_is_not_extrapolated_unless_it_says_so(results):
    assert found(results, "own/line", "A").verdict == "out-of-scope"
    assert found(results, "own/line", "B").demand.value == 25
    assert [found(results, "own/held", pile).demand.value for pile in "AB"] == [10, 10]


def test_a_shared_formula_takes_rows_and_values(results):
    assert found(results, "own/formula", "A").demand.value == 2 * (20 * 10 + 9 * 6 + 50 * 2)


def test_provenance_is_that_of_the_branch_taken(results):
    assert [found(results, "own/provenance", pile).provenance for pile in "AB"] == ["primary", "unverified"]


def test_children_are_read_in_the_same_load_case(results):
    assert [r.demand.value for r in results.of_rule("own/children").results()] == [3000, 2700, 3100]


def test_a_direction_is_told_by_at(results):
    assert [(r.at, r.verdict) for r in results.of_rule("own/direction").results(member="B")] == [
        ("x", "fail"),
        ("y", "pass"),
    ]


def test_calc_functions_take_lists_and_pass_tables(results):
    assert found(results, "own/calc").demand.value == pytest.approx(15)


def test_every_trace_agrees_with_its_result(results):
    for result in results:
        truths = [test.working.value for test in results.trace(result).tests if test.role == "require"]
        if result.verdict in ("pass", "fail", "advisory"):
            assert all(truths) == (result.verdict == "pass"), result
