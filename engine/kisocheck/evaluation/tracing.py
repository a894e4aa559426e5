"""Build a result's trace on demand, from the same tree and the same evaluator as the run."""

from __future__ import annotations

from typing import Any

import numpy as np

from kisocheck.evaluation.abbreviation import abbreviated
from kisocheck.evaluation.marks import Explained, explain_marks
from kisocheck.evaluation.session import Session
from kisocheck.evaluation.substitution import Substitution, TakenBranches
from kisocheck.evaluation.trace_memory import TraceMemory
from kisocheck.language import tree
from kisocheck.language.frames import Frame, ordered
from kisocheck.language.graph import Named
from kisocheck.language.maths import Filled, Target
from kisocheck.language.render import label_of
from kisocheck.language.values import Value
from kisocheck.messages import Text, abridge, same
from kisocheck.quantities import Quantity, format_number
from kisocheck.results.model import Result, RuleInfo
from kisocheck.results.trace import (
    Shown,
    Trace,
    TraceCell,
    TraceInput,
    TraceSource,
    TraceStep,
    TraceTest,
    Working,
)
from kisocheck.rulebook.model import Entry
from kisocheck.schema.subjects import GROUND, LEVEL, LEVELS, Path
from kisocheck.schema.types import Choice, Columns, Flag, Number, NumberList, ValueType

# Such a label words what a person would confirm, which is not a fact about the design.
_IF_UNMET = Text("if not met, a person confirms:", "満たさない場合に人が確認する事項:")


class Tracer:
    """Gathers each input and step that one row reaches, every step after those that it reads."""

    def __init__(self, session: Session, entry: Entry, memory: TraceMemory | None = None) -> None:
        self.memory = memory or TraceMemory()
        self.session, self.entry = session, entry
        self.evaluator, self.world = session.evaluator, session.world
        self.visited: dict[object, Target | None] = {}
        self.inputs: list[TraceInput] = []
        self.steps: list[TraceStep] = []
        self.cells: dict[str, TraceCell] = {}
        self.tests: list[TraceTest] = []
        self.sources = {entry.id: entry}
        self.assumptions: dict[Text, None] = {}

    def of_check(self, frame: Frame, rule: RuleInfo, result: Result | None) -> Trace:
        check = self.entry.check
        assert check
        if check.when is None or self._test("when", "", None, check.when, frame):
            for test, _ in check.scope:
                self._test("scope", "", None, test, frame)
            for each in check.requirements:
                if each.when and self.value(each.when, frame) is False:
                    continue
                label = _IF_UNMET.then(each.label) if each.needs_judgement and each.label else each.label
                if each.when is None or self._test("when", "", each.label, each.when, frame):
                    self._test("require", each.force, label, each.test, frame)
        return self.finish(rule, result)

    def finish(self, rule: RuleInfo, result: Result | None) -> Trace:
        trace = Trace(rule, result, self.entry.pack.publication, self.entry.pack.read_in)
        trace.sources = [
            TraceSource(e.id, e.title, e.cite, e.provenance, e.note) for e in self.sources.values()
        ]
        trace.inputs, trace.steps, trace.tests = self.inputs, self.steps, self.tests
        trace.cells, trace.assumptions = list(self.cells.values()), list(self.assumptions)
        return trace

    def _test(self, role: str, force: str, label: Text | None, test: tree.Expr, frame: Frame) -> bool:
        working = self._working(test, frame)
        self.tests.append(TraceTest(role, force, label, working))
        return working.value is True

    def _working(self, expr: tree.Expr, frame: Frame, in_loop: bool = False) -> Working:
        value = self.evaluator.run(expr, frame)
        self.assumptions |= dict.fromkeys(self.explained(value).assumptions)
        working = Working(self.shown(value, expr.type))
        working.choice = label_of(expr.type, working.value)
        working.numbers = Substitution(self, frame, working, in_loop).whole(expr)
        working.symbols = TakenBranches(self, frame).math(expr)  # second, to point at what the first listed
        return abbreviated(working, expr, self, frame, in_loop)

    def value(self, expr: tree.Expr, frame: Frame) -> Shown:
        if (expr, frame) not in self.memory.values:
            self.memory.values[expr, frame] = self.shown(self.evaluator.run(expr, frame), expr.type)
        return self.memory.values[expr, frame]

    def explained(self, value: Value) -> Explained:
        return explain_marks(self.session.ledger.sets[int(np.ravel(value.marks)[0])])

    def shown(self, value: Value, kind: ValueType) -> Shown:
        if self.session.ledger.unknown(value.marks).any():
            return None
        item: Any = value.data.tolist()[0]
        if isinstance(kind, Number):
            return Quantity.from_si(item, kind.unit)
        if isinstance(kind, NumberList):
            numbers = abridge([format_number(each / kind.unit.factor) for each in item], 8)
            return f"[{numbers}] {kind.unit.symbol}".rstrip()
        return "table" if isinstance(kind, Columns) else item

    def _where(self, named: Named, path: Path, outer: Frame) -> tuple[int, dict[str, int]]:
        along = {axis: int(outer.axis(axis)[0]) for axis in ordered(named.reads.axes) if axis != GROUND}
        return int(outer.home_rows(named, path)[0]), along

    def listed(self, named: Named, path: Path, outer: Frame) -> Target | None:
        row, along = self._where(named, path, outer)
        return self.visited.get((named, row, *along.values()))

    def visit(self, named: Named, path: Path, outer: Frame, in_loop: bool) -> Target | None:
        row, along = self._where(named, path, outer)
        key = (named, row, *along.values())
        if key not in self.visited:
            self.visited[key] = None
            frame = self.memory.frames.setdefault(
                (key, int(outer.axis(GROUND)[0])), outer.elsewhere(named, path)
            )
            self.visited[key] = self._add(named, frame, row, along, in_loop)
        return self.visited[key]

    def _add(
        self, named: Named, frame: Frame, row: int, along: dict[str, int], in_loop: bool
    ) -> Target | None:
        record = self.world.records[named.home_subject][row]
        member = " ".join(filter(None, (record.id, record.at)))
        if owner := self.session.book.entries.get(named.owner):
            self.sources.setdefault(owner.id, owner)
        own = tree.Ref(named.expr.type, named, tree.Row(None, (), named.domain.subject), named.name)
        expr: tree.Expr | None = named.expr
        if named.input or named in self.evaluator.pins:
            expr = self._input(own, frame, row, along, record.holder or member)
        if expr is None:
            return Target("input", len(self.inputs) - 1)
        working = self._working(expr, frame, in_loop)
        if named.kind == "alias":
            return working.numbers.target if isinstance(working.numbers, Filled) else None
        recomputed = (
            self.value(tree.Unary(own.type, "recomputed", own), frame) if self.session.adopts else None
        )
        minor = in_loop or (isinstance(own.type, Flag | Choice) and named.owner != self.entry.id)
        differs = recomputed if recomputed != working.value else None
        at = " ".join(self.world.tables.axis_labels(axis)[position] for axis, position in along.items())
        ground = int(frame.axis(GROUND)[0]) if GROUND in named.reads.axes else 0
        identity = (named.owner, named.name, named.domain.subject, row, at, ground)
        self.steps.append(
            TraceStep(named.name, named.label, member, named.owner, working, differs, minor, at, identity)
        )
        return Target("step", len(self.steps) - 1)

    def _input(
        self, own: tree.Ref, frame: Frame, row: int, along: dict[str, int], member: str
    ) -> tree.Expr | None:
        """Lists the input as stated; or gives the formula that stands in for it, to be traced as a step."""
        named, value = own.named, self.value(own, frame)
        how = "missing" if value is None else "given"
        traced = TraceInput(named.name, named.label or same(named.name), member, value, how, None)
        fallback = named.expr.otherwise if isinstance(named.expr, tree.Conditional) else None
        taken = self._taken(fallback, frame) if fallback else None
        if named in self.evaluator.pins:
            pass
        elif named.kind == "fact":
            chain = self.session.planner.chain_of(named, list(LEVELS)[along.get(LEVEL, 0)])
            traced = traced._replace(how="plan", why=chain)
        elif self.value(tree.Given(Flag(), own), frame):
            is_derived = (
                isinstance(taken, tree.Ref)
                and not self.explained(self.evaluator.run(taken, frame)).assumptions
            )
            derived = self.value(taken, frame) if taken and is_derived else None
            traced = traced._replace(origin=self.world.origin(named, row, along), derived=derived)
        elif isinstance(taken, tree.Sourced) and isinstance(taken.body, tree.Literal):
            traced = traced._replace(
                how="parameter" if named.kind == "parameter" else "default", origin=named.place
            )
        elif taken is None or isinstance(taken, tree.Stated):
            traced = traced._replace(origin=self.world.records[named.domain.subject][row].place)
        else:
            return fallback
        self.inputs.append(traced._replace(choice=label_of(own.type, value)))
        return None

    def _taken(self, expr: tree.Expr, frame: Frame) -> tree.Expr:
        """The branch that a row takes through an input's suppliers, as far as that is known."""
        while isinstance(expr, tree.Conditional) and (truth := self.value(expr.test, frame)) is not None:
            expr = expr.then if truth else expr.otherwise
        return expr
