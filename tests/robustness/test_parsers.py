"""Any text gives a clear error or the right value. Force tables and boring logs are fuzzed with their readers."""

import math
import operator

import numpy as np
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import kisocheck
from kisocheck import InputError
from kisocheck.design.model import Design
from kisocheck.documents import Scalar, parse_yaml
from kisocheck.evaluation.session import Session, tables_of
from kisocheck.language.checker import check_expression
from kisocheck.language.context import Context
from kisocheck.language.graph import Reads
from kisocheck.messages import Place, Problems
from kisocheck.quantities import parse_quantity
from kisocheck.rulebook.loader import load_rulebook
from kisocheck.schema.notation import NOTATIONS
from kisocheck.schema.subjects import DOMAINS
from support import project, write

WIDE = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}  # as a Japanese keyboard types them
as_typed = st.sampled_from([str, lambda text: text.translate(WIDE), lambda text: f" {text}\u3000"])


def is_clear(error):
    return error.problems and all(all(problem.what) and all(problem.cure) for problem in error.problems)


@pytest.fixture(scope="module")
def compute():
    book = load_rulebook()
    session = Session(book, tables_of(book, Design()), with_plan=False)
    frame = session.evaluator.whole("building", (), frozenset(), 1)

    def value_of(text):
        node = Scalar(text)
        node.place = Place("rules.yaml", 1)
        expr = check_expression(node, Context(book.graph, "own", DOMAINS["building"], Reads()))
        value = session.evaluator.run(expr, frame)
        return None if np.any(session.ledger.unknown(value.marks)) else float(value.data[0])

    return value_of


def joined(parts):
    (left, a), (sign, apply), (right, b) = parts
    return f"({left} {sign} {right})", None if None in (a, b) or (sign == "/" and b == 0) else apply(a, b)


def called(parts):
    (name, apply), (left, a), (right, b) = parts
    return f"{name}({left}, {right})", None if None in (a, b) else apply(a, b)


SIGNS = {
    "+": operator.add,
    "-": operator.sub,
    "−": operator.sub,
    "*": operator.mul,
    "×": operator.mul,
    "/": operator.truediv,
}
NUMBERS = {
    "0": 0.0,
    "2": 2.0,
    ".5": 0.5,
    "1e2": 100.0,
    "-3": -3.0,
    "25[%]": 0.25,
    "2^3": 8.0,
    "(3[m] / 2[m])": 1.5,
}
expressions = st.recursive(
    st.sampled_from(list(NUMBERS.items())),
    lambda inner: (
        st.tuples(inner, st.sampled_from(list(SIGNS.items())), inner).map(joined)
        | st.tuples(st.sampled_from([("min", min), ("max", max)]), inner, inner).map(called)
    ),
    max_leaves=8,
)


@settings(max_examples=200)
@given(expressions)
def test_an_expression_has_the_value_of_its_tree_and_none_after_a_division_by_zero(compute, expression):
    text, value = expression
    assert compute(text) == (None if value is None else pytest.approx(value))


@settings(max_examples=200)
@given(expressions, st.integers(0, 40), st.integers(0, 3), st.text("()[]^*,.e 1x\"'\\\n{}:", max_size=3))
def test_a_damaged_expression_is_a_clear_error_or_a_number(compute, expression, at, cut, insert):
    try:
        value = compute(expression[0][:at] + insert + expression[0][at + cut :])
    except InputError as error:
        assert is_clear(error)
    except (TypeError, ValueError):  # the damage made it a list or a word, which this fixture cannot show
        assert set(insert) & set("[]\"'")
    else:
        assert value is None or math.isfinite(value)


IN_SI = {
    "kN": 1e3,
    "tf": 9806.65,
    "mm": 1e-3,
    "kN/m2": 1e3,
    "N/mm2": 1e6,
    "kgf/cm2": 98066.5,
    "kN*m": 1e3,
    "%": 0.01,
}


@settings(max_examples=200)
@given(st.integers(-(10**7), 10**7), st.sampled_from(list(IN_SI)), st.sampled_from(["", " "]), as_typed)
def test_a_quantity_has_the_value_that_was_typed(hundredths, unit, gap, typed):
    value, _ = parse_quantity(typed(f"{hundredths / 100:.2f}{gap}{unit}"))
    assert value == pytest.approx(hundredths / 100 * IN_SI[unit], rel=1e-12)


@settings(max_examples=150)
@given(
    st.integers(1, 999),
    st.integers(6, 51),
    st.sampled_from(["{}-D{}", "{}D{}", "{}本-d{}", "D{1}×{0}"]),
    as_typed,
)
def test_bars_have_the_count_and_size_that_were_typed(count, size, form, typed):
    parts = NOTATIONS["bars"].split(typed(form.format(count, size)))
    assert (int(parts["count"]), parts["size"]) == (count, f"D{size}")


@settings(max_examples=400)
@given(
    st.sampled_from(list(NOTATIONS)),
    st.lists(st.sampled_from([*"0129.-@ DφFc×本,", "D13", "Fc", "150"]), max_size=7),
)
def test_any_notation_is_a_clear_error_or_keeps_every_digit(kind, pieces):
    text = "".join(pieces)
    try:
        parts = NOTATIONS[kind].split(text)
    except InputError as error:
        assert is_clear(error)
    else:
        read = "".join(part.split()[0] for part in parts.values())
        assert sorted(filter(str.isdigit, read)) == sorted(filter(str.isdigit, text))


@settings(max_examples=300)
@given(
    st.lists(
        st.sampled_from([*"[]{}:,-?&*!|>#'\"%\t \n", "a", "<<", "&a ", "*a", "---\n", "!!x "]), max_size=12
    )
)
def test_any_yaml_is_a_clear_error_or_a_tree(pieces):
    try:
        assert parse_yaml("".join(pieces), "f.yaml", Problems()).place.file == "f.yaml"
    except InputError as error:
        assert is_clear(error)


TEXT = yaml.safe_dump(project(scope={"topics": ["bearing"]}), sort_keys=False, default_flow_style=None)


@settings(max_examples=25)
@given(
    st.integers(0, len(TEXT)),
    st.integers(0, 12),
    st.sampled_from(["", "[]", "{}", "-", "\n", "0", "1e400 m", ": "]),
)
def test_a_damaged_project_is_a_clear_error_or_a_verdict(tmp_path_factory, at, cut, insert):
    path = write(tmp_path_factory.mktemp("p"), TEXT[:at] + insert + TEXT[at + cut :])
    try:
        assert kisocheck.check(path).verdict in (
            "incomplete",
            "non-compliant",
        )  # its questions are unanswered
    except InputError as error:
        assert is_clear(error) and all(problem.place for problem in error.problems)
