"""The inputs that a result's trace would list, without the cost of tracing again what results share."""

from __future__ import annotations

from kisocheck.evaluation.session import Session, describe_rule
from kisocheck.evaluation.substitution import Substitution
from kisocheck.evaluation.trace_memory import TraceMemory
from kisocheck.evaluation.tracing import Tracer
from kisocheck.language import tree
from kisocheck.language.frames import Frame
from kisocheck.language.graph import Named
from kisocheck.results.trace import TraceInput, Working
from kisocheck.rulebook.model import Entry
from kisocheck.schema.subjects import GROUND, Path


class ReachedInputs(Tracer):
    """One serves all the results of a rule: a capacity is followed once, however many piles read it."""

    def __init__(self, session: Session, entry: Entry) -> None:
        super().__init__(session, entry)
        self._behind: dict[object, dict[object, TraceInput]] = {}  # by value and boring
        self._found: dict[object, TraceInput] = {}  # by the value that is being followed

    def of(self, frame: Frame) -> list[TraceInput]:
        self._found, self.memory, self.tests = {}, TraceMemory(), []
        self.of_check(frame, describe_rule(self.entry), None)
        return list(self._found.values())

    def visit(self, named: Named, path: Path, outer: Frame, in_loop: bool) -> None:
        row, along = self._where(named, path, outer)
        value = (named, row, *along.values())
        if (key := (value, int(outer.axis(GROUND)[0]))) not in self._behind:
            reader, self._found = self._found, {}
            target = self._add(named, outer.elsewhere(named, path), row, along, in_loop)
            if target and target.kind == "input":
                self._found[value] = self.inputs[target.position]
            self._behind[key], self._found = self._found, reader
        self._found |= self._behind[key]

    def _working(self, expr: tree.Expr, frame: Frame, in_loop: bool = False) -> Working:
        working = Working(self.value(expr, frame))
        working.numbers = Substitution(self, frame, working, in_loop).whole(expr)  # visits what it reads
        return working
