"""What must hold for any project, whatever its packs."""

import functools
import math
import os
import random
import re

import pytest
from hypothesis import Phase, assume, given, settings
from hypothesis import example as always
from hypothesis import strategies as st

from kisocheck.calc import table_rows
from kisocheck.evaluation import rule_run
from kisocheck.language import columns, evaluator, tree
from kisocheck.quantities import Quantity, parse_unit
from kisocheck.rulebook.loader import load_rulebook
from whole_projects import assert_same, metres, outcomes, varied

# The larger examples take seconds, so each runs once unless KISOCHECK_SEARCH asks for that many more.
SEARCH = int(os.environ.get("KISOCHECK_SEARCH", 0))
SMALL, LARGE = ["clinic", "house"], ["apartment", "mid-rise"]
G = 9.80665
OTHER_UNITS = {
    "m": [("mm", 1000), ("cm", 100)],
    "mm": [("m", 0.001), ("cm", 0.1)],
    "m2": [("cm2", 1e4)],
    "kN": [("tf", 1 / G), ("N", 1000), ("MN", 0.001)],
    "kN*m": [("tf*m", 1 / G), ("N*mm", 1e6)],
    "kN/m2": [("kPa", 1), ("N/mm2", 0.001), ("tf/m2", 1 / G), ("kgf/cm2", 0.1 / G)],
    "kN/m3": [("tf/m3", 1 / G)],
    "N/mm2": [("MPa", 1), ("kgf/cm2", 100 / G)],
    "deg": [("rad", math.pi / 180)],
}


def over_projects(test):
    names = st.sampled_from(SMALL + LARGE if SEARCH else SMALL)
    test = given(name=names, seed=st.integers(0, SEARCH or 3))(test)
    for name in LARGE:
        test = always(name=name, seed=0)(test)
    return settings(max_examples=SEARCH or 6, phases=[Phase.explicit, Phase.generate])(test)


@functools.lru_cache(12)
def checked(name, seed):
    job = varied(name, seed)
    return job, job.check()


def in_other_units(value, chance):
    if isinstance(value, dict):
        return {key: in_other_units(item, chance) for key, item in value.items()}
    if isinstance(value, list):
        return [in_other_units(item, chance) for item in value]
    if (match := re.fullmatch(r"(-?[\d.]+) (\S+)", str(value))) and match[2] in OTHER_UNITS:
        unit, factor = chance.choice(OTHER_UNITS[match[2]])
        return f"{float(match[1]) * factor:.15g} {unit}"
    return value


@over_projects
def test_other_units_and_another_order_change_no_result(name, seed):
    (job, results), chance = checked(name, seed), random.Random(seed)
    other = job.copy()._replace(design=in_other_units(job.design, chance))
    for rows in other.tables.values():
        for column, title in enumerate(rows[0]):
            if match := re.fullmatch(r"(\w+) \[(.+)\]", title):
                unit, factor = chance.choice(OTHER_UNITS[match[2]])
                rows[0][column] = f"{match[1]} [{unit}]"
                for row in rows[1:]:
                    row[column] = row[column] and f"{float(row[column]) * factor:.15g}"
        rows[1:] = chance.sample(rows[1:], len(rows) - 1)
    for key in ("supports", "beams", "pile_types", "cap_types", "load_cases", "standards"):
        chance.shuffle(other.design.get(key, []))
    assert_same(outcomes(other.check()), outcomes(results), 1e-6)


@over_projects
def test_a_layer_split_in_two_changes_no_result(name, seed):
    (job, results), chance = checked(name, seed), random.Random(seed)
    assume("borings" in job.design)
    split = job.copy()
    layers = split.design["borings"][0]["layers"]
    at = chance.randrange(len(layers))
    top, bottom = metres(layers[at - 1]["bottom"]) if at else 0, metres(layers[at]["bottom"])
    layers.insert(at, layers[at] | {"bottom": f"{top + (bottom - top) * chance.uniform(0.2, 0.8):.2f} m"})
    of_ground = job.design["borings"][0]["id"] + "/"  # a result for each layer, so there is one more
    found, expected = (
        outcomes(each, lambda r: not (r.member or "").startswith(of_ground))
        for each in (split.check(), results)
    )
    assert_same(found, expected, 5e-3)  # the beam solver puts a node at each boundary


@over_projects
def test_more_load_never_lowers_a_bearing_ratio(name, seed):
    (job, results), chance = checked(name, seed), random.Random(seed)
    light, heavy = (
        outcomes(each, lambda r: r.rule.endswith("bearing") and r.ratio)
        for each in (results, job.loaded(chance.uniform(1.01, 3)).check())
    )
    pushed = [key for key in light.keys() & heavy.keys() if key[2] == "L" or name == "house"]
    assert pushed and all(heavy[key].ratio >= light[key].ratio * (1 - 1e-9) for key in pushed)


@pytest.fixture(scope="module")
def without_fallback():
    """The last words of the keys that have no default, are never derived, and that no rule tests with `given`."""
    book = load_rulebook()
    optional, waiting = set(), [named.expr for named in book.graph.settled]
    for check in filter(None, (entry.check for entry in book.entries.values())):
        waiting += [check.when, *(test for test, _ in check.scope)]
        waiting += [part for each in check.requirements for part in (each.when, each.test)]
    for node in filter(None, waiting):
        waiting += tree.children(node)
        if isinstance(node, tree.Given):
            optional.add(node.ref.named.input.key.rpartition(".")[2])
    return {each.key.rpartition(".")[2] for each in book.inputs} - optional


def leaves(value):
    for key, item in value.items() if isinstance(value, dict) else enumerate(value):
        yield from leaves(item) if isinstance(item, dict | list) else [(value, key)]


@over_projects
def test_dropping_inputs_turns_nothing_into_a_pass(without_fallback, name, seed):
    (job, results), chance = checked(name, seed), random.Random(seed)
    less = job.copy()
    required = ("bottom", "length", "x", "y", "kind", "direction")  # without these a project may be refused
    droppable = [
        leaf for leaf in leaves(less.design) if leaf[1] in without_fallback and leaf[1] not in required
    ]
    for mapping, key in chance.sample(droppable, 3):
        del mapping[key]
    after, before = (outcomes(each, lambda r: r.verdict == "pass") for each in (less.check(), results))
    assert before and after.keys() <= before.keys()


_QUANTITY = re.compile(r"(\d[\d.]*(?:e[+-]?\d+)?) ((?:[a-zA-Z]+\d?[*/]?)+|%|1/m)(?![\w(])")
_FUNCTIONS = {
    "min": lambda *x: min(x),
    "max": lambda *x: max(x),
    "abs": abs,
    "sqrt": math.sqrt,
    "hypot": math.hypot,
    "π": math.pi,
}


def redo_by_hand(printed):
    """The SI value of a line of plain arithmetic, or None for any other line."""
    text = _QUANTITY.sub(lambda m: f"({m[1]} * {parse_unit(m[2]).factor})", printed)
    text = text.replace("×", "*").replace("^", "**")
    if text and re.fullmatch(rf"(?:{'|'.join(_FUNCTIONS)}|[\d.]+(?:e[+-]?\d+)?|[-+*/(), ])++", text):
        return eval(text, {"__builtins__": {}}, _FUNCTIONS)
    return None


@over_projects
def test_a_trace_redone_by_hand_gives_the_numbers_of_the_run(name, seed):
    results, chance = checked(name, seed)[1], random.Random(seed)
    redone = 0
    for result in chance.sample([r for r in results if r.ratio and r.verdict in ("pass", "fail")], 3):
        trace = results.trace(result)
        owed = [test.working.value for test in trace.tests if (test.role, test.force) == ("require", "shall")]
        assert (False in owed) == (result.verdict == "fail")
        for working in (step.working for step in trace.steps if isinstance(step.working.value, Quantity)):
            if (by_hand := redo_by_hand(working.substituted)) is not None:
                unit, redone = parse_unit(working.value.unit), redone + 1
                terms = [
                    float(n) * parse_unit(u).factor
                    for n, u in _QUANTITY.findall(working.substituted)
                    if parse_unit(u).dimension == unit.dimension
                ]
                slack = 1e-4 * sum(terms)  # each is printed to five figures, and they may cancel
                assert by_hand == pytest.approx(working.value.value * unit.factor, rel=2e-3, abs=slack), (
                    working.substituted
                )
    assert redone


def test_blocks_of_any_size_give_the_results_of_whole_columns(monkeypatch):
    job, results = checked("apartment", 0)
    whole = outcomes(results)
    for module, name in (
        (rule_run, "BLOCK"),
        (rule_run, "SMALL"),
        (evaluator, "SMALL"),
        (evaluator, "KEPT_ROWS"),
        (columns, "_LONG"),
        (table_rows, "_FEW_ROWS"),
    ):
        monkeypatch.setattr(module, name, 29)
    assert_same(outcomes(job.check()), whole, 1e-9)
