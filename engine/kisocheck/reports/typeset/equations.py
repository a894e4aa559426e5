"""The lines in which a step or a condition is written out."""

from __future__ import annotations

from kisocheck.language.maths import Bracketed, Filled, Math, Name, run
from kisocheck.quantities import Quantity
from kisocheck.results.trace import TraceStep, Working

_ONE_LINE = 64  # characters of the text form


def equation(step: TraceStep) -> list[Math]:
    """name = symbols = numbers = value, with no form said twice; on two lines if it is long."""
    working = step.working
    name, value = Name(step.name, isinstance(working.value, Quantity)), Filled(working.value, working.choice)
    if isinstance(working.value, bool) and working.substituted not in (str(value), ""):
        return [run(name, " = ", value, "  ", Bracketed(working.numbers))]
    is_constant = working.formula == str(value)
    first = name if is_constant or working.formula == step.name else run(name, " = ", working.symbols)
    if working.substituted in (str(value), working.formula, "?", ""):
        return [run(first, " = ", value)]
    second = run(" = ", working.numbers, " = ", value)
    return [run(first, second)] if len(f"{first}{second}") <= _ONE_LINE else [first, second]


def condition(working: Working) -> list[Math]:
    """What is asked, then what is so. Where it holds, the facts say both at once."""
    has_facts = working.substituted not in ("", str(Filled(working.value)))
    if has_facts and (working.value is True or isinstance(working.symbols, Name)):
        return [working.numbers]
    return [working.symbols, working.numbers if working.substituted else Filled(working.value)]
