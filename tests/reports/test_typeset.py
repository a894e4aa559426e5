"""Typeset formulas: what is printed must work out, by hand, to the value that is printed."""

import math
import re
import xml.etree.ElementTree as ET

import pytest

from kisocheck.language.maths import (
    Applied,
    Comparison,
    Constant,
    Filled,
    Fraction,
    Name,
    Power,
    Side,
    joined,
)
from kisocheck.quantities import Quantity, parse_unit
from kisocheck.reports.typeset.boxes import ems, symbol, unit_text
from kisocheck.reports.typeset.equations import condition, equation
from kisocheck.reports.typeset.mathml import mathml
from kisocheck.reports.typeset.plain_text import plain_text
from kisocheck.reports.typeset.setting import pieces
from support import check, found, project, rule

_FORMS = {
    "fraction": "(({})/({}))",
    "power": "({})**({})",
    "index": "{}_{}",
    "prefix": "{1}_{0}",
    "root": "sqrt({})",
}
_FENCES = {"()": "({})", "[]": "[{}]", "||": "abs({})", "⌊⌋": "floor({})", "⌈⌉": "ceil({})"}
_FUNCTIONS = vars(math) | {
    "π": math.pi,
    "ln": math.log,
    "log_10": math.log10,
    "clamp": lambda x, low, high: min(max(x, low), high),
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "mean": lambda *values: sum(values) / len(values),
}


def spelt(box):
    """A box as a reader sees it, on one line."""
    parts = [spelt(part) for part in box.parts]
    if box.kind == "fence":
        return _FENCES[box.text].format(*parts)
    return _FORMS[box.kind].format(*parts) if box.kind in _FORMS else box.text + "".join(parts)


def read(math, lang="en", units="si"):
    return "".join(map(spelt, pieces(math, lang, units))).replace("\u00a0", " ")


def by_hand(printed):
    def factor(unit):
        plain = unit.translate(str.maketrans("²³⁴·", "234*")).replace("°", "deg")
        return parse_unit(re.sub("^/", "1/", plain)).factor

    units = r"( /?(?:[a-zA-Z]+[²³⁴]?[·/]?)+(?![(\w])| %|°)"
    text = re.sub(rf"([\d.]+){units}", lambda m: f"({m[1]}*{factor(m[2].strip())})", printed)
    text = re.sub(rf"(?<=\)){units}", lambda m: f"*{factor(m[1].strip())}", text)
    return eval(text.replace("×", "*").replace("−", "-"), _FUNCTIONS)


@pytest.fixture(scope="module")
def school_traces(school):
    return [
        each.trace(each.worst(1)[0]) for each in school.rules if each.applies and each.rule.kind != "manual"
    ]


@pytest.mark.parametrize("units", ["si", "gravitational"])
def test_printed_numbers_work_out_to_the_printed_value(school_traces, units):
    steps = {step.identity: step for trace in school_traces for step in trace.steps}
    worked = 0
    for step in steps.values():
        working = step.working
        printed = read(working.numbers, units=units)
        if isinstance(working.value, Quantity) and not re.search(r"[a-z]=|\[|unknown", printed):
            value = by_hand(read(Filled(working.value), units=units))
            assert by_hand(printed) == pytest.approx(value, rel=2e-3, abs=1e-9), (step.name, printed)
            assert units == "si" or "kN" not in printed
            worked += not isinstance(working.numbers, Filled | Constant)
    assert worked > 60


def test_each_number_points_at_the_step_input_or_cell_that_has_it(school_traces):
    def numbers(node):
        if isinstance(node, Filled):
            yield node
        elif isinstance(node, tuple):
            yield from (each for part in node for each in numbers(part))
        elif hasattr(node, "__slots__"):
            yield from numbers(tuple(getattr(node, name) for name in node.__slots__))

    kinds = set()
    for trace in school_traces:
        values = {
            "step": [step.working.value for step in trace.steps],
            "input": [each.value for each in trace.inputs],
            "cell": [cell.value for cell in trace.cells],
        }
        for number in (n for step in trace.steps for n in numbers(step.working.numbers) if n.target):
            source = values[number.target.kind][number.target.position]
            kinds.add(number.target.kind)
            if isinstance(source, Quantity) and source.unit != number.value.unit:
                assert number.value.unit == "" or by_hand(read(number)) == pytest.approx(
                    by_hand(read(Filled(source)))
                )
            else:
                assert source == number.value
    assert kinds == {"step", "input", "cell"}


def test_every_piece_of_a_long_formula_fits_a_line(school_traces):
    steps = {step.identity: step for trace in school_traces for step in trace.steps}
    lines = [pieces(line, "en") for step in steps.values() for line in equation(step)]
    assert max(map(ems, lines)) > 60
    assert max(ems([piece]) for line in lines for piece in line if piece.kind != "prose") < 42


def filled(value):
    return Filled(Quantity(value, ""))


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        (Applied("sqrt", (joined([filled(10)] * 40, " + "),)), 20),  # too long for a root sign
        (Power(filled(4e10), filled(0.5)), 2e5),
        (Power(filled(4), Fraction(filled(1e9), filled(2e9))), 2),
    ],
)
def test_a_formula_in_a_spreadsheet_works_out_as_it_reads(formula, value):
    assert by_hand(plain_text(formula, "en").replace("^", "**")) == pytest.approx(value)


def test_a_fraction_within_a_fraction_is_bracketed():
    (stack,) = pieces(Fraction(Fraction(filled(1), filled(2)), filled(3)), "en")
    assert [part.kind for part in stack.parts] == ["fence", "number"]


def test_values_that_differ_do_not_look_equal_in_two_units():
    values = {"gap": Quantity(2.499999, "m"), "least": Quantity(2500, "mm")}
    left, right = (Side(Name(name, False), Filled(value), value) for name, value in values.items())
    assert read(Comparison(left, ">=", right, False)) == "gap=2.499999 m<least=2500 mm"


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    steps = {
        "Ap": "pi * diameter^2 / 4",
        "tau_c": {"formula": "0.5 * sqrt(axial)", "fitted": {"axial": "kN"}, "unit": "N/mm2"},
        "long": " + ".join(f"{n} * sqrt((axial / Ap)^2 + (axial / Ap) * 1000[kN/m2])" for n in range(1, 6)),
        "R": "hypot(axial, 1500[kN]) - 98.0665[kN]",
    }
    require = ["axial <= 1999.9999[kN] + 0 * R + 0 * long * Ap", "axial / Ap <= tau_c", "moment <= 1[kN*m]"]
    results = check(tmp_path_factory.mktemp("own"), project(), [rule(steps=steps, require=require)])
    return results.trace(found(results, "own/rule", "A", "L"))


def lines_of(trace, name, **options):
    (step,) = [step for step in trace.steps if step.name == name]
    return "".join(read(line, **options) for line in equation(step))


def test_a_step_is_symbols_then_numbers_then_the_value(own):
    assert lines_of(own, "Ap") == "A_p=((π×(diameter)**(2))/(4))=((π×((1 m))**(2))/(4))=0.7854 m²"


def test_gravitational_units_convert_the_numbers_but_not_the_rules_own_formula(own):
    symbols, numbers, value = lines_of(own, "R", units="gravitational").split("=")[1:]
    assert symbols.endswith("(1500 kN))**(2))−98.0665 kN")
    assert numbers == "sqrt(((203.94 tf))**(2)+((152.96 tf))**(2))−10 tf"
    assert value == "244.93 tf"


def test_a_fitted_formula_keeps_the_units_it_was_fitted_in(own):
    printed = lines_of(own, "tau_c", units="gravitational")
    assert printed.endswith("axial[kN])) N/mm²=(0.5×sqrt(2000)) N/mm²=228.02 kgf/cm²")


def test_what_a_long_formula_repeats_is_worked_out_once(own):
    (step,) = [step for step in own.steps if step.name == "long"]
    ((name, part),) = step.working.parts.items()
    root = math.sqrt(2546.479**2 + 2546.479 * 1000)
    assert step.working.formula == " + ".join(f"{n} × {name}" for n in range(1, 6))
    assert by_hand(read(part.numbers)) == pytest.approx(root * 1e3, rel=1e-4)
    assert by_hand(read(step.working.numbers)) == pytest.approx(15 * root * 1e3, rel=1e-4)
    assert lines_of(own, "long").count("sqrt") == 2  # in symbols and in numbers


def test_a_failed_comparison_is_turned_round_and_never_looks_equal(own):
    asked, so = (read(line) for line in condition(own.tests[0].working))
    assert "≤" in asked
    assert so.startswith("axial=2000 kN>")
    assert so.endswith("=1999.9999 kN")


def test_both_sides_of_a_comparison_are_in_one_unit(own):
    (line,) = condition(own.tests[1].working)
    assert "=2.5465 N/mm²≦τ_c=22.361 N/mm²" in read(line, "ja")


def test_an_unknown_comparison_is_not_stated_as_true(own):
    assert read(condition(own.tests[2].working)[-1]) == "moment=unknown≤1 kN·m (unknown)"


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("tau_Ls", "τ_Ls"),
        ("beta0", "β_0"),
        ("Qsu", "Q_su"),
        ("kh0", "k_h0"),
        ("Ma_top", "M_a,top"),
        ("pw_sigma_wy", "p_w,σ,wy"),
        ("tRu", "t_R_u"),
        ("layer.cu", "layer.c_u"),
        ("EI", "EI"),
        ("at", "a_t"),
        ("at_column", "at_column"),
        ("pile_length", "pile_length"),
        ("top", "top"),
    ],
)
def test_names_become_symbols_and_words_stay_words(name, printed):
    assert spelt(symbol(name, True)) == printed


def test_units_are_printed_without_ambiguity():
    written = ["kN*m2", "N/mm2", "1/m", "kN/m*s", "kN*m/m", "deg"]
    assert list(map(unit_text, written)) == ["kN·m²", "N/mm²", "/m", "kN/(m·s)", "kN·m/m", "°"]


def test_mathml_is_well_formed_links_its_numbers_and_keeps_text_as_text(own):
    (step,) = [step for step in own.steps if step.name == "Ap"]
    words = joined([step.working.numbers, Filled("<script>&"), Name('"><b>', False)], ", ")
    html = mathml(words, "en", href=lambda target: f"#{own.inputs[target.position].name}")
    root = ET.fromstring(html.replace("<wbr>", ""))
    assert ["".join(each.itertext()) for each in root.iterfind(".//*[@data-href='#diameter']")] == [
        "1\u00a0m"
    ]
    assert root.find(".//mfrac//msup") is not None
    assert "<script>&" in "".join(root.itertext())
    assert not {each.tag for each in root.iter()} & {"script", "b"}
