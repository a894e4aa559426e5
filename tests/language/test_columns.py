"""The short cuts for long or repetitive columns give what the plain way gives."""

import numpy as np
import pytest

from kisocheck.language.columns import both, choose
from kisocheck.language.values import MISSING, OUT_OF_SCOPE, PROVENANCE, Ledger, Mark, Value, objects, spread
from support import check, project, rule

ROWS = 5000


@pytest.mark.parametrize("kind", [bool, np.uint8, np.int32, np.intp, float])
@pytest.mark.parametrize("sizes", [(ROWS, ROWS), (1, ROWS), (ROWS, 1), (1, 1)])
def test_choosing_is_numpys_where(kind, sizes):
    chance = np.random.default_rng(0)
    mask = chance.random(ROWS) < 0.5
    one, other = (chance.integers(-1, 9, size).astype(kind) for size in sizes)
    chosen = choose(mask, one, other)
    assert (chosen.dtype, chosen.tolist()) == (one.dtype, np.where(mask, one, other).tolist())


@pytest.mark.parametrize("some", [[True], [False], [True, False, True]])
@pytest.mark.parametrize("others", [[True], [False], [True, True, False]])
def test_both_is_and(some, others):
    some, others = np.array(some), np.array(others)
    assert spread(both(some, others), 3).tolist() == spread(some & others, 3).tolist()


@pytest.mark.parametrize("sets", [3, 60, 5000])
def test_each_rows_marks_are_the_union_of_its_sets(sets):
    ledger, chance = Ledger(), np.random.default_rng(sets)
    kinds = (MISSING, OUT_OF_SCOPE, PROVENANCE)
    numbers = np.array([0, *(ledger.number([Mark(kinds[n % 3], str(n))]) for n in range(sets))])
    for _ in range(3):  # the later ones meet sets that the first did not
        some, others = chance.choice(numbers, (2, ROWS))
        for other in (others, int(numbers[1])):
            joined = spread(ledger.union(some, other), ROWS)
            pairs = zip(some, spread(other, ROWS), strict=True)
            assert [ledger.sets[each] for each in joined] == [
                ledger.sets[a] | ledger.sets[b] for a, b in pairs
            ]
        numbers = np.append(numbers, joined[:20])


def test_only_a_column_of_the_very_same_entries_is_kept_as_one():
    table = {"N": 1}
    columns = [
        np.array([2.0, 2.0, 2.0]),
        objects([table] * 3),
        np.array([2.0, 3.0, 2.0]),
        np.array([0.0, -0.0]),
    ]
    assert [len(Value(data).compact().data) for data in columns] == [1, 1, 3, 2]


def test_a_function_that_is_called_again_with_other_values_answers_anew(tmp_path):
    steps = {
        "diagram": "tabulated_diagram([-1000[kN], 9000[kN]], [0[kN*m], 10000[kN*m]])",  # M = N + 1000
        "first": "moment_at(diagram, axial)",
        "again": "moment_at(diagram, 1 * axial)",
        "other": "moment_at(diagram, axial + 1[kN])",
    }
    results = check(tmp_path, project(), [rule(steps=steps, require="first + again + other <= 1e9[kN*m]")])
    forces = [2000, 3000, 4000, 1000, -300, -900]
    found = [each.demand.value for each in results.of_rule("own/rule").results()]
    assert found == pytest.approx([3 * (force + 1000) + 1 for force in forces])


def test_a_call_that_left_out_unknown_rows_is_not_the_answer_where_they_are_known(tmp_path):
    steps = {
        "diagram": "tabulated_diagram([-1000[kN], 9000[kN]], [0[kN*m], 10000[kN*m]])",  # M = N + 1000
        "pushing": {"formula": "axial", "scope": "axial > 0[kN]"},  # the same numbers, two out of scope
        "some": "moment_at(diagram, pushing)",
        "every": "moment_at(diagram, axial)",
    }
    require = "(some if axial > 0[kN] else 0[kN*m]) + every <= 1e9[kN*m]"
    results = check(tmp_path, project(), [rule(steps=steps, require=require)])
    found = [each.demand.value for each in results.of_rule("own/rule").results()]
    assert found == pytest.approx([6000, 8000, 10000, 4000, 700, 100])


@pytest.mark.parametrize(
    ("last", "expected"),
    [
        ("-1e-3", ("pass", 0)),
        ("0", ("pass", 0)),
        ("2000.000001", ("pass", 1)),
        ("2000.00001", ("fail", 1.000000005)),
    ],
)
def test_a_ratio_is_never_negative_and_the_tolerance_holds_among_rows_that_are_clear(
    tmp_path, last, expected
):
    data = project()
    for row, force in zip(data["pile_forces"], ["1000", "2000", "3000", "500", "4000", last], strict=True):
        row["N"] = f"{force} kN"
    results = check(tmp_path, data, [rule(require="axial <= 2000[kN]")]).of_rule("own/rule").results()
    clear = [("pass", 0.5), ("pass", 1), ("fail", 1.5), ("pass", 0.25), ("fail", 2)]
    assert [(each.verdict, each.ratio) for each in results] == [*clear, expected]
