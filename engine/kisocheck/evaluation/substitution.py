"""Write a formula as it stands for one row: the branches taken, and then the numbers."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from kisocheck.evaluation.tables import Record
from kisocheck.language import tree
from kisocheck.language.aggregates import expand, search_test
from kisocheck.language.frames import Frame
from kisocheck.language.graph import CORE, Graph
from kisocheck.language.lookups import find_cell
from kisocheck.language.maths import (
    Applied,
    Comparison,
    Constant,
    Fact,
    Filled,
    Math,
    Name,
    Side,
    Target,
    distinct,
    joined,
    run,
)
from kisocheck.language.render import (
    ATOM,
    COMPARISON,
    PRODUCT,
    SUM,
    Renderer,
    Written,
    binding_of,
    formula_math,
    label_of,
    sign_of,
)
from kisocheck.messages import Text, same
from kisocheck.quantities import Quantity, format_number
from kisocheck.results.trace import Shown, SumRow, TraceCell, Working
from kisocheck.schema.types import Choice, Flag, Number, NumberList

if TYPE_CHECKING:
    from kisocheck.evaluation.tracing import Tracer

# A sum over these shows each member's value; how that came about belongs to the member's own trace.
_OTHER_MEMBERS = frozenset({"pile", "support", "cap", "placement", "footing", "beam", "mat", "wall"})
_MOST_MEMBERS = 60  # of those, a longer table is left out


def words(value: Shown) -> str:
    return str(Filled(value))


def described(record: Record, graph: Graph) -> Text:
    """A layer with no name of its own is described by its soil class, which has one in each language."""
    soil = graph.find("soil", "layer", CORE)
    return (label_of(soil[0].expr.type, record.description) if soil else None) or same(record.description)


def _frame_of(expr: tree.Ref, frame: Frame) -> Frame:
    while frame.variable is not expr.row.root and frame.outer:
        frame = frame.outer
    return frame


class TakenBranches(Renderer):
    """Symbols, without the branches that this row does not take."""

    def __init__(self, tracer: Tracer, frame: Frame) -> None:
        self.tracer, self.frame = tracer, frame

    def conditional(self, expr: tree.Conditional) -> Written:
        truth = self.tracer.value(expr.test, self.frame)
        return (
            super().conditional(expr) if truth is None else self.write(expr.then if truth else expr.otherwise)
        )

    def name(self, expr: tree.Ref | tree.Edge | tree.Stated | tree.Given) -> Written:
        math, binding = super().name(expr)
        if isinstance(math, Name) and isinstance(expr, tree.Ref):
            math.target = self.tracer.listed(expr.named, expr.row.path, _frame_of(expr, self.frame))
        return math, binding

    def aggregate(self, expr: tree.Aggregate) -> Written:
        return Renderer().aggregate(expr)  # its rows may take different branches


class Substitution(Renderer):
    """Numbers. Each value that is reached is handed to the tracer, which lists it in turn."""

    def __init__(
        self, tracer: Tracer, frame: Frame, working: Working, in_loop: bool, nested: bool = False
    ) -> None:
        self.tracer, self.frame, self.working = tracer, frame, working
        self.in_loop = in_loop
        self.nested = nested  # inside a row of this formula's own table
        self.causes: list[Math] = []  # the conditions behind the choices that were read

    def whole(self, expr: tree.Expr) -> Math:
        return joined(self.facts(expr), "; ") if isinstance(expr.type, Flag) else self.math(expr)

    def symbols(self) -> TakenBranches:
        return TakenBranches(self.tracer, self.frame)

    def _value(self, expr: tree.Expr) -> Shown:
        return self.tracer.value(expr, self.frame)

    def _filled(self, expr: tree.Expr, target: Target | None = None) -> tuple[Filled, int]:
        value = self._value(expr)
        filled = Filled(value, label_of(expr.type, value), target)
        return filled, binding_of(str(filled)) if isinstance(expr.type, Number) else ATOM

    def literal(self, expr: tree.Literal) -> Written:
        """Among the numbers, a constant with a unit is converted with the rest."""
        math, binding = super().literal(expr)
        if isinstance(math, Constant):
            math.converts = True
        return math, binding

    def facts(self, test: tree.Expr) -> list[Math]:
        """What settles a condition, each as a true statement."""
        match test:
            case tree.Sourced():
                return self.facts(test.body)
            case tree.Ref(row=tree.Row(root=None)) if test.named.kind == "alias" and not self.frame.variable:
                frame = self.frame.elsewhere(test.named, test.row.path)
                return Substitution(self.tracer, frame, self.working, self.in_loop).facts(test.named.expr)
            case tree.Unary(operator="not"):
                return self.facts(test.operand)
            case tree.Logic():
                settling = [each for each in test.operands if self._value(each) is (test.operator == "or")]
                return distinct(fact for each in settling[:1] or test.operands for fact in self.facts(each))
            case tree.Unary(operator="known") if not self._value(test):
                return []
            case tree.Unary(operator="known"):
                return self._stated(test.operand)
            case tree.Given():
                return self._stated(test.ref) if self._value(test) else []
            case tree.Among():
                return self._stated(test.operand)
            case tree.Binary() if not isinstance(test.left.type, Number):
                return self._stated(test.left) + self._stated(test.right)
            case tree.Binary():
                return [
                    Comparison(
                        self._side(test.left, COMPARISON),
                        sign_of(test.operator),
                        self._side(test.right, SUM),
                        self._value(test),
                    )
                ]
            case tree.Aggregate(body=tree.Expr() as body):
                return self._search(test, body)
            case tree.Conditional() | tree.Guard():
                read = self.math(test)
                return [Fact(self.symbols().math(test), read) if isinstance(read, Filled) else read]
        return self._stated(test)

    def _side(self, expr: tree.Expr, at_least: int) -> Side:
        numbers = self.math(expr, at_least)
        return Side(self.symbols().math(expr), numbers, self._value(expr))

    def _stated(self, expr: tree.Expr) -> list[Math]:
        if isinstance(expr, tree.Literal):
            return []
        read, name = self.math(expr), formula_math(expr)
        if isinstance(name, Name) and isinstance(expr, tree.Ref) and expr.row.root:
            name.text = name.text.removeprefix(f"{expr.row.root.name}.")
        return [Fact(name, self._filled(expr, read.target if isinstance(read, Filled) else None)[0])]

    def _since(self, test: tree.Expr) -> Shown:
        facts = self.facts(test)
        self.working.reasons = distinct([*self.working.reasons, *facts])
        return self._value(test)

    def name(self, expr: tree.Ref | tree.Edge | tree.Stated | tree.Given) -> Written:
        if isinstance(expr, tree.Stated) and self._value(expr) is not None:
            self.tracer.visit(expr.named, (), self.frame, self.in_loop)
        if not isinstance(expr, tree.Ref):
            return self._filled(expr)
        root, named, target = expr.row.root, expr.named, None
        if not (root and root.subject in _OTHER_MEMBERS and named.reads.names and not root.rebinds):
            looped = root is not None and named.home_subject != "building"
            target = self.tracer.visit(
                named, expr.row.path, _frame_of(expr, self.frame), self.in_loop or looped
            )
            if target and target.kind == "step" and named.kind != "alias" and isinstance(expr.type, Choice):
                reasons = self.tracer.steps[target.position].working.reasons
                self.causes += [fact for fact in reasons if str(fact).endswith("true")]
        if isinstance(expr.type, Number | Choice | Flag):
            return self._filled(expr, target)
        return Name(expr.text, False, named.label, target), ATOM

    def write(self, expr: tree.Expr) -> Written:
        """The least or greatest of a list is a number, though the list itself stays a name."""
        written = super().write(expr)
        if isinstance(expr, tree.Call) and isinstance(expr.arguments[0].type, NumberList):
            return self._filled(expr)
        return written

    def wrapped(self, expr: tree.Unary) -> Written:
        self.math(expr.operand)
        return self._filled(expr)

    def conditional(self, expr: tree.Conditional) -> Written:
        is_plain_input = isinstance(expr.test, tree.Given) and expr.test.ref is expr.then
        truth = self._value(expr.test) if is_plain_input else self._since(expr.test)
        return (Filled(None), ATOM) if truth is None else self.write(expr.then if truth else expr.otherwise)

    def guard(self, expr: tree.Guard) -> Written:
        if self._value(expr.test) is True:
            self._within(self.frame).facts(expr.test)  # its inputs are listed, but it chose nothing
            return self.write(expr.body)
        return (Filled(None), ATOM) if self._since(expr.test) is False else self.write(expr.body)

    def fitted(self, expr: tree.InUnit) -> Written:
        read = self.math(expr.operand)
        return self._filled(expr, read.target if isinstance(read, Filled) else None)

    def lookup(self, expr: tree.Lookup) -> Written:
        tracer, table = self.tracer, expr.table
        for key in expr.keys:
            self.math(key)
        keys = [self._value(key) for key in expr.keys]
        raw = tuple(tracer.evaluator.run(key, self.frame).data.tolist()[0] for key in expr.keys)
        if None not in keys and (found := find_cell(table, raw, expr.column)):
            column = f".{expr.column}" if len(table.columns) > 1 else ""
            text, row = f"{expr.text}[{', '.join(map(words, keys))}]{column}", found[1]
            tracer.cells[text] = TraceCell(
                text, self._value(expr), table.title, *table.sources[row], table.places[row]
            )
            tracer.sources.setdefault(table.id, tracer.session.book.entries[table.id])
            return self._filled(expr, Target("cell", list(tracer.cells).index(text)))
        return self._filled(expr)

    def _frames(self, expr: tree.Aggregate) -> list[Frame]:
        for depth in expr.rows.depths or ():
            self.math(depth)
        if (expr, self.frame) in self.tracer.memory.loops:
            return self.tracer.memory.loops[expr, self.frame]
        with np.errstate(all="ignore"):
            inner, _ = expand(self.tracer.evaluator, expr, self.frame)
        if inner.size > _MOST_MEMBERS and inner.subject in _OTHER_MEMBERS:
            count = Applied("count", (Name(expr.rows.name, False),))
            self.working.reasons.append(Fact(count, Filled(Quantity(inner.size, ""))))
            return []
        frames = self.tracer.memory.loops[expr, self.frame] = [inner.one(each) for each in range(inner.size)]
        return frames

    def _within(self, frame: Frame) -> Substitution:
        return Substitution(self.tracer, frame, Working(), self.in_loop, nested=True)

    def aggregate(self, expr: tree.Aggregate) -> Written:
        if expr.body is None:
            return self._filled(expr)
        if isinstance(expr.type, Flag):
            self._search(expr, expr.body)
            return self._filled(expr)
        rows = [self._row(expr, expr.body, frame) for frame in self._frames(expr)]
        terms = [row.term if self.nested else Filled(row.value) for row in rows if row.counted is not False]
        terms = distinct(terms) if expr.kind in ("min", "max") else terms
        if not self.nested and rows:
            self.working.tables.append(rows)
        if not terms or len(terms) > 30 or expr.kind in ("count", "list") or self._value(expr) is None:
            return self._filled(expr)
        if expr.kind != "sum":
            return Applied(expr.kind, tuple(terms)), ATOM
        first = str(terms[0])
        return joined(terms, " + "), SUM if len(terms) > 1 or "+ " in first or "-" in first else PRODUCT

    def _member(self, expr: tree.Aggregate, frame: Frame) -> tuple[str, Text]:
        world, axis = self.tracer.world, expr.rows.axis
        if axis:
            return world.tables.axis_labels(axis)[int(frame.axis(axis)[0])], same("")
        record = world.records[frame.subject][int(frame.rows(())[0])]
        depths = [format_number(frame.edges[edge][0]) for edge in ("top", "bottom") if frame.edges]
        extent, soil = (
            f"{'-'.join(depths)}{' m ' * bool(depths)}",
            described(record, self.tracer.session.book.graph),
        )
        return record.id, Text(f"{extent}{record.description}".strip(), f"{extent}{soil.ja}".strip())

    def _row(self, expr: tree.Aggregate, body: tree.Expr, frame: Frame) -> SumRow:
        inside, member = self._within(frame), self._member(expr, frame)
        if expr.filter:
            kept, facts = inside._value(expr.filter), inside.facts(expr.filter)
            if kept is not True:
                return SumRow(
                    *member, joined(facts + inside.causes, "; "), None, None if kept is None else False
                )
        term = inside.whole(body)
        return SumRow(*member, term, inside._value(body), True, tuple(inside.working.reasons))

    def _search(self, expr: tree.Aggregate, body: tree.Expr) -> list[Math]:
        """The row that settles `any` or `all`; if there is none, every row was looked at."""
        test, frames = search_test(expr, body), self._frames(expr)
        for frame in frames:
            if self.tracer.value(test, frame) is True:
                member = self._member(expr, frame)[0]
                return [run(Constant(member, member), ": ", fact) for fact in self._within(frame).facts(test)]
        for frame in frames:
            self._within(frame).facts(test)
        return [Fact(formula_math(expr), Filled(self._value(expr)))]
