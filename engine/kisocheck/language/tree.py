"""The checked form of an expression. Evaluation, the trace and every printed formula read this one tree."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import TYPE_CHECKING

from kisocheck.calc.registry import Function
from kisocheck.catalogs.tables import Table
from kisocheck.messages import Text
from kisocheck.quantities import Unit
from kisocheck.schema.subjects import Axes, Path
from kisocheck.schema.types import Plain, ValueType

if TYPE_CHECKING:
    from kisocheck.language.graph import Named


@dataclass(eq=False, repr=False, slots=True)
class Variable:
    """The row that a loop is at."""

    name: str
    subject: str
    clipped: bool  # cut to a depth range by `within`
    rebinds: Axes  # axes that this loop, or one around it, runs over


@dataclass(slots=True)
class Row:
    """A row reached from a loop variable, or from the rule's own row if `root` is None."""

    root: Variable | None
    path: Path
    subject: str


@dataclass(slots=True)
class Rows:
    """What a loop runs over: a relation of `owner`, or with `axis` its load cases or levels."""

    owner: Row
    name: str
    subject: str
    axis: str = ""
    depths: tuple[Expr, Expr] | None = None


@dataclass(eq=False, repr=False, slots=True)
class Expr:
    type: ValueType


@dataclass(eq=False, repr=False, slots=True)
class Literal(Expr):
    value: Plain
    text: str


@dataclass(eq=False, repr=False, slots=True)
class Ref(Expr):
    named: Named
    row: Row
    text: str


@dataclass(eq=False, repr=False, slots=True)
class Stated(Expr):
    """An input exactly as the project gives it, or a fact as the plan derives it."""

    named: Named


@dataclass(eq=False, repr=False, slots=True)
class Given(Expr):
    """Whether the project states an input. Never unknown."""

    ref: Ref


@dataclass(eq=False, repr=False, slots=True)
class Edge(Expr):
    """`top`, `bottom` or `length` of a row that `within` has cut."""

    variable: Variable
    which: str


@dataclass(eq=False, repr=False, slots=True)
class Binary(Expr):
    """Arithmetic or a comparison."""

    operator: str
    left: Expr
    right: Expr


@dataclass(eq=False, repr=False, slots=True)
class Unary(Expr):
    operator: str  # -, not, recomputed, or known (for findings only: rules cannot write it)
    operand: Expr


@dataclass(eq=False, repr=False, slots=True)
class Among(Expr):
    operand: Expr
    options: tuple[str, ...]


@dataclass(eq=False, repr=False, slots=True)
class Logic(Expr):
    operator: str
    operands: list[Expr]


@dataclass(eq=False, repr=False, slots=True)
class Conditional(Expr):
    test: Expr
    then: Expr
    otherwise: Expr


@dataclass(eq=False, repr=False, slots=True)
class Call(Expr):
    name: str
    arguments: list[Expr]


@dataclass(eq=False, repr=False, slots=True)
class CalcCall(Expr):
    function: Function
    arguments: dict[str, Expr]


@dataclass(eq=False, repr=False, slots=True)
class Lookup(Expr):
    table: Table
    keys: list[Expr]
    column: str
    text: str


@dataclass(eq=False, repr=False, slots=True)
class Aggregate(Expr):
    kind: str  # sum, min, max, mean, count, any, all or list
    variable: Variable
    rows: Rows
    filter: Expr | None
    body: Expr | None  # None for `count(relation)`
    default: Expr | None = None


@dataclass(eq=False, repr=False, slots=True)
class ListOf(Expr):
    items: list[Expr]


@dataclass(eq=False, repr=False, slots=True)
class ColumnOf(Expr):
    table: Expr
    name: str


@dataclass(eq=False, repr=False, slots=True)
class InUnit(Expr):
    """A quantity as a plain number of `unit`, or with `restore` the reverse, for a fitted formula."""

    operand: Expr
    unit: Unit
    restore: bool


@dataclass(eq=False, repr=False, slots=True)
class Guard(Expr):
    """`body` where `test` holds, and out of scope elsewhere."""

    test: Expr
    body: Expr
    reason: Text


@dataclass(eq=False, repr=False, slots=True)
class Sourced(Expr):
    """`body`, resting on a source of this provenance or on an assumption that the report lists."""

    body: Expr
    provenance: str = "primary"
    assumption: Text | None = None
    changed_by: tuple[str, ...] = ()  # the overlays that wrote it


def children(node: Expr) -> list[Expr]:
    """The expressions that `node` is made of. A `Ref` has none: what it names is a tree of its own."""
    found: list[Expr] = []
    for part in (getattr(node, each.name) for each in fields(node)):
        if isinstance(part, Rows):
            found += part.depths or ()
        elif isinstance(part, dict | list):
            found += part.values() if isinstance(part, dict) else part
        elif isinstance(part, Expr):
            found.append(part)
    return found
