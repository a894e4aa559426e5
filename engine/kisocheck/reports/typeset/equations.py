"""The lines in which a step or a condition is written out."""

from __future__ import annotations

from kisocheck.language.maths import Bracketed, Filled, Math, Name, run
from kisocheck.quantities import Quantity
from kisocheck.results.trace import TraceStep, Working

_ONE_LINE = 64  # characters of the text form


def equation(step: TraceStep) -> list[Math]:
    """name = symbols = numbers = value, with no form said twice; on two lines if it is long."""
    return [*_equation(step.name, step.working), *_parts(step.working)]


def _parts(working: Working) -> list[Math]:
    return [line for name, part in working.parts.items() for line in _equation(name, part)]


def _equation(text: str, working: Working) -> list[Math]:
    name, value = Name(text, isinstance(working.value, Quantity)), Filled(working.value, working.choice)
    if isinstance(working.value, bool) and working.substituted not in (str(value), ""):
        return [run(name, " = ", value, "  ", Bracketed(working.numbers))]
    is_constant = working.formula == str(value)
    first = name if is_constant or working.formula == text else run(name, " = ", working.symbols)
    if working.substituted in (str(value), working.formula, "?", ""):
        return [run(first, " = ", value)]
    second = run(" = ", working.numbers, " = ", value)
    return [run(first, second)] if len(f"{first}{second}") <= _ONE_LINE else [first, second]


def condition(working: Working) -> list[Math]:
    """What is asked, then what is so. Where it holds, the facts say both at once."""
    if not working.substituted or isinstance(working.numbers, Filled):
        lines: list[Math] = [run(working.symbols, " → ", Filled(working.value))]
    elif working.value is True or isinstance(working.symbols, Name):
        lines = [working.numbers]
    else:
        lines = [working.symbols, working.numbers]
    return [*lines, *_parts(working)]
