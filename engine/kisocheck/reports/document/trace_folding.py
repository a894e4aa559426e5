"""Choose how much of each step of a trace to print."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from enum import Enum, auto

from kisocheck.language.maths import Comparison, Constant, Filled, Math, Name, Target
from kisocheck.quantities import Quantity
from kisocheck.reports.document.trace_sums import says_nothing_new
from kisocheck.results.trace import Trace, TraceStep, Working


class Form(Enum):
    FULL = auto()
    VALUE = auto()  # its name and value, in its place among the others
    ROW = auto()  # worked out for one row of a sum: its value, with the inputs
    EARLIER = auto()  # an earlier trace has it
    HIDDEN = auto()  # it serves only steps whose working is not printed


def leaves(item: object) -> Iterator[Name | Filled]:
    """The names and numbers that stand for a step, an input or a table's cell."""
    left = [item]
    while left:
        item = left.pop()
        if isinstance(item, (Name, Filled)):
            if item.target:
                yield item
        elif isinstance(item, (tuple, list)):
            left += item
        elif isinstance(item, Working):
            left += [item.symbols, item.numbers, item.reasons, item.tables, *item.parts.values()]
        elif not isinstance(item, (str, Constant)) and isinstance(item, Math):
            left += [getattr(item, name) for name in item.__slots__]


def read_by(item: object) -> set[Target]:
    return {leaf.target for leaf in leaves(item) if leaf.target}


def briefly(reason: Math) -> Math:
    """A comparison that only chose a branch gives its sides' values without their working."""
    if not isinstance(reason, Comparison):
        return reason
    left, right = (
        side if isinstance(side.numbers, Filled | Constant) else side._replace(numbers=Filled(side.value))
        for side in (reason.left, reason.right)
    )
    return Comparison(left, reason.sign, right, reason.holds)


def forms_of(trace: Trace, is_earlier: Callable[[TraceStep, Form], bool]) -> list[Form]:
    """From the checks backwards. A step that no formula names is kept, since nothing shows it to be minor."""
    reads = [read_by(step.working) for step in trace.steps]
    needed = read_by([test.working for test in trace.tests])
    named = needed.union(*reads)
    forms = [Form.HIDDEN] * len(trace.steps)
    for position, step in reversed(list(enumerate(trace.steps))):
        target, form = Target("step", position), _form(step, trace.rule.id)
        if target in needed or (target not in named and not step.minor):
            forms[position] = Form.EARLIER if is_earlier(step, form) else form
            if forms[position] is Form.FULL:
                needed |= reads[position]
            elif forms[position] is Form.VALUE and _only_passes_on(step):
                needed |= read_by([step.working.symbols, step.working.numbers, step.working.tables])
    return forms


def is_list(step: TraceStep) -> bool:
    return isinstance(step.working.value, str) and step.working.value.startswith("[")


def _only_passes_on(step: TraceStep) -> bool:
    """It is another name for a value, a constant, a cell of a table, or a list of such."""
    working = step.working
    target = working.numbers.target if isinstance(working.numbers, Filled) else None
    if working.tables:
        return is_list(step) and all(map(says_nothing_new, working.tables))
    is_constant = working.formula == working.substituted and not read_by(working.symbols)
    return (
        isinstance(working.symbols, Name | Constant)
        or is_constant
        or (target is not None and target.kind == "cell")
    )


def _form(step: TraceStep, rule: str) -> Form:
    """The rule's own steps, and whatever the applicant's assumptions change, are always worked out."""
    value = step.working.value
    if step.recomputed is not None or (step.source == rule and not step.minor):
        return Form.FULL
    if step.minor:
        return Form.ROW
    is_zero = isinstance(value, Quantity) and value.value == 0
    return Form.VALUE if is_zero or _only_passes_on(step) else Form.FULL
