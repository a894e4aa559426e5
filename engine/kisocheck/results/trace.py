"""How one result came about, in a form that an engineer can redo by hand."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from kisocheck.language.maths import Bracketed, Math, Run, joined, run
from kisocheck.language.maths import Shown as Shown
from kisocheck.messages import Place, Text
from kisocheck.quantities import Quantity
from kisocheck.results.model import Result, RuleInfo
from kisocheck.results.plan import Link


class TraceInput(NamedTuple):
    name: str
    label: Text
    member: str
    value: Shown
    how: str  # given, default, parameter, plan or missing
    origin: Place | None
    derived: Shown = None  # what the rules derive, where the project's own value overrides it
    why: tuple[Link, ...] = ()
    choice: Text | None = None  # the value's label, if it is one of a choice


def without_inner_depths(inputs: list[TraceInput]) -> list[TraceInput]:
    """A layer is read in slices, one for each test in it, but nobody wrote the depths between them."""
    depths = {
        position: (each.origin, each.value.value)
        for position, each in enumerate(inputs)
        if each.name in ("top", "bottom") and isinstance(each.value, Quantity)
    }

    def is_inner(origin: Place | None, depth: float) -> bool:
        others = [other for place, other in depths.values() if place == origin]
        return min(others) < depth < max(others)

    return [each for at, each in enumerate(inputs) if not (at in depths and is_inner(*depths[at]))]


class TraceCell(NamedTuple):
    """A value that was read from a table."""

    lookup: str
    value: Shown
    table: Text
    cite: Text
    provenance: str
    origin: Place


class SumRow(NamedTuple):
    member: str
    caption: Text  # its depths and soil
    term: Math  # with its numbers; or the filter that left the row out
    value: Shown
    counted: bool | None
    reasons: tuple[Math, ...] = ()  # the conditions that chose the term's branches

    @property
    def explained(self) -> Math:
        return run(self.term, "  ", Bracketed(joined(self.reasons, "; "))) if self.reasons else self.term

    @property
    def description(self) -> str:
        return self.caption.en

    @property
    def working(self) -> str:
        return str(self.explained)


@dataclass
class Working:
    """A formula in symbols and in numbers. `reasons` holds the conditions that chose its branches."""

    value: Shown = None
    symbols: Math = field(default_factory=lambda: Run(()))
    numbers: Math = field(default_factory=lambda: Run(()))
    reasons: list[Math] = field(default_factory=list)
    tables: list[list[SumRow]] = field(default_factory=list)
    parts: dict[str, Working] = field(default_factory=dict)  # what a long formula repeats, by its name there
    choice: Text | None = None  # the value's label, if it is one of a choice

    @property
    def formula(self) -> str:
        return str(self.symbols)

    @property
    def substituted(self) -> str:
        return str(self.numbers)

    @property
    def because(self) -> list[str]:
        return [str(each) for each in self.reasons]


class TraceStep(NamedTuple):
    name: str
    label: Text | None
    member: str
    source: str  # the entry that holds it
    working: Working
    recomputed: Shown  # without the applicant's assumptions, where that differs
    minor: bool  # worked out for one row of a sum
    at: str = ""  # the load case, level or direction that it depends on
    identity: tuple[object, ...] = ()  # equal in every trace of a run that reaches the same step


class TraceTest(NamedTuple):
    role: str  # when, scope or require
    force: str
    label: Text | None
    working: Working


class TraceSource(NamedTuple):
    id: str
    title: Text
    cite: Text
    provenance: str
    note: Text | None


@dataclass
class Trace:
    rule: RuleInfo
    result: Result | None
    publication: Text
    read_in: Text | None
    sources: list[TraceSource] = field(default_factory=list)  # the rule, then each entry that it read
    inputs: list[TraceInput] = field(default_factory=list)
    cells: list[TraceCell] = field(default_factory=list)
    steps: list[TraceStep] = field(default_factory=list)
    tests: list[TraceTest] = field(default_factory=list)
    assumptions: list[Text] = field(default_factory=list)


@dataclass
class Calculation:
    """One rule worked out by itself. A step that lacks an input has the value None."""

    rule: str
    values: dict[str, Shown]
    missing: tuple[str, ...]
    result: Result | None
    find_trace: Callable[[], Trace] = field(repr=False)

    @cached_property
    def trace(self) -> Trace:
        return self.find_trace()
