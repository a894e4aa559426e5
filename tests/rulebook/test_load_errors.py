"""A pack that is wrong is refused at load, with the place and a cure."""

import contextlib

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from kisocheck import InputError
from kisocheck.documents import Scalar
from kisocheck.language.checker import check_expression
from kisocheck.language.context import Context
from kisocheck.language.graph import Reads
from kisocheck.language.render import formula_text
from kisocheck.messages import Place
from kisocheck.rulebook.loader import load_rulebook
from kisocheck.schema.subjects import DOMAINS
from support import check, define, pack, project, refusal, rule


@pytest.fixture(scope="module")
def graph():
    return load_rulebook().graph


def checked(graph, text, subject="pile"):
    node = Scalar(text)
    node.place = Place("rules.yaml", 4)
    return check_expression(node, Context(graph, "own", DOMAINS[subject], Reads()))


def test_a_dimension_error_underlines_its_part_of_the_expression(graph):
    assert refusal(checked, graph, "min(2[m]^1, diameter + 1)").splitlines() == [
        "rules.yaml:4: cannot add a length and a plain number",
        "    min(2[m]^1, diameter + 1)",
        "                ^^^^^^^^^^^^",
        "  Give the number its unit, such as 1[m].",
    ]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("diamter", "Did you mean 'diameter'?"),
        ('method == "earthdrill"', "Did you mean 'earth_drill'?"),
        ('method in ("driven", "drivn")', "Did you mean 'driven'?"),
        ("2[furlong]", "unknown unit"),
        ("diameter[m]", "x * 1[m]"),
        ("sin(30)", "an angle is needed"),
        ("diameter ** x", "a plain number is needed"),
        ("1 if diameter else 2", "true or false is needed"),
        ("axial", "Write 'for: pile_case'"),
        ("2 diameter", "cannot read this expression"),
        ("diameter # remark", "cannot read this expression"),
        ("layers", "is not a value"),
        ("sqr(2)", "Did you mean 'sqrt'?"),
        ('bar["D13"].aera', "Did you mean 'area'?"),
        ("strain_at_stress(1, 2)", "a table (strain, stress) is needed"),
        ('__import__("os")', "unknown function"),
        ("diameter.__class__", "has no part"),
        ("(" * 500 + "1" + ")" * 500, "expression"),
    ],
)
def test_a_faulty_expression_is_explained(graph, text, words):
    assert words in refusal(checked, graph, text)


@pytest.mark.parametrize(
    "text", ["1 - (2 - 3)", "(1 + 2) × 3", "1 / (2 × 3)", "(2 m)^2", "-(1 + 2)", "(-1)^2"]
)
def test_a_printed_formula_keeps_the_brackets_that_matter(graph, text):
    assert formula_text(checked(graph, text.replace("2 m", "2[m]"))) == text


TOKENS = [
    "x",
    "diameter",
    "method",
    "layers",
    "l",
    "l.qu",
    "bar",
    "1",
    "0",
    "2[m]",
    "1e999",
    '"driven"',
    "σ",
    "　",
]
TOKENS += [
    *"+-*/^()[],.<=:",
    "sum(",
    "min(",
    "within(",
    "given(",
    " for l in ",
    " if ",
    " else ",
    " and ",
    " in ",
    "not ",
]


@settings(max_examples=700)
@given(st.lists(st.sampled_from(TOKENS), max_size=9).map("".join) | st.text(max_size=12))
def test_any_text_is_an_expression_or_a_clear_error(graph, text):
    with contextlib.suppress(InputError):
        assert formula_text(checked(graph, text)) is not None


def test_a_cycle_is_named_even_across_an_input(tmp_path):
    entries = [
        define("a", "layer", "b"),
        define("b", "layer", "2 * qu"),
        define("c", "layer", "a", supplies="qu"),
    ]
    assert "qu → c → a → b → qu" in refusal(load_rulebook, [pack(tmp_path, entries)])


def test_two_entries_cannot_share_an_id(tmp_path):
    message = refusal(load_rulebook, [pack(tmp_path, [rule(require="true"), rule(require="false")])])
    assert "the id 'own/rule' is already used at" in message


def test_all_faults_of_a_pack_are_listed_at_once_and_each_once(tmp_path):
    entries = [
        rule(steps={"a": "nothing", "b": "2 * a"}, require="b <= 1"),
        rule(
            slug="fitted", steps={"t": {"formula": "sqrt(diameter)", "fitted": {"x": "m"}}}, require="t <= 1"
        ),
        rule(slug="loop", require="again(1) <= 1"),
        {
            "formula": "own/again",
            "title": "T",
            "cite": "1",
            "provenance": "primary",
            "of": "a",
            "value": "again(a)",
        },
    ]
    with pytest.raises(InputError) as caught:
        load_rulebook([pack(tmp_path, entries)])
    assert [problem.what.en for problem in caught.value.problems] == [
        "unknown name 'nothing'",
        "the fitted formula names no unit for 'diameter'",
        "again calls itself or has other arguments",
    ]


def test_an_edited_pack_is_never_served_from_the_cache(tmp_path):
    titles = [
        load_rulebook([pack(tmp_path, [rule(require="true", title=t)])]).entries["own/rule"].title.en
        for t in "aba"
    ]
    assert titles == ["a", "b", "a"]


def test_a_chain_too_deep_to_evaluate_is_refused_with_its_rule(tmp_path):
    steps = {"s0": "axial"} | {f"s{n}": "abs(" * 12 + f"s{n - 1}" + ")" * 12 for n in range(1, 40)}
    entries = [rule(steps=steps, require="s39 <= 1[kN]")]
    assert "own/rule is nested too deeply" in refusal(check, tmp_path, project(), entries)
