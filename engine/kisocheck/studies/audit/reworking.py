"""Work a claim out again with something changed, on only the rows that it reads."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from kisocheck.language import tree
from kisocheck.language.evaluator import Evaluator
from kisocheck.language.frames import Frame
from kisocheck.language.graph import Named
from kisocheck.language.values import Index, Value, blank, select, spread, tidy
from kisocheck.schema.subjects import Path
from kisocheck.schema.types import Columns
from kisocheck.studies.audit.targets import Target

# Of one row of a `calc` function, against one node of a formula. Solvers are those that give tables.
_CALL_WORK, _SOLVER_WORK = 10, 600
_FIRST = np.zeros(1, dtype=np.intp)


class Reworking(Evaluator):
    """`swaps` replaces nodes of the rules' trees, and `taken` puts claimed values in place of ours.

    Only the values in `touched` are worked out again; with None, all are, and what is read is noted.
    """

    def __init__(
        self,
        base: Evaluator,
        taken: Mapping[Target, float] | None = None,
        swaps: Mapping[tree.Expr, tree.Expr] | None = None,
        touched: Readers | None = None,
    ) -> None:
        super().__init__(base.world, base.ledger, base.pins, base.blind)
        self.base, self.swaps, self.touched = base, dict(swaps or {}), touched
        self.taken: dict[Named, list[tuple[Index, float]]] = {}
        for target, value in (taken or {}).items():
            if isinstance(target.expr, tree.Ref):
                self.taken.setdefault(target.expr.named, []).append((places_of(target), value))
            elif target.expr:
                self.swaps[target.expr] = tree.Literal(target.expr.type, value, "")
        self.nodes: dict[tree.Expr, Named | None] = {}  # each that was evaluated, and the value that holds it
        # By place in its column; each after those that it reads.
        self.values: dict[Named, dict[int, Any]] = {}
        self._known: dict[tuple[Named, bytes], Value] = {}
        self.distances: dict[Named | None, int] = {None: 0}  # in steps from the claim
        self.work = 0  # a measure of time that is the same on every machine
        self._holder: Named | None = None

    @cached_property
    def recomputing(self) -> Evaluator:
        return self if self.blind else self.base.recomputing

    def number(self, expr: tree.Expr, frame: Frame) -> float | None:
        data, marks = self.run(expr, frame)
        return None if np.any(self.ledger.unknown(marks)) else float(data[0])

    def evaluate(self, expr: tree.Expr, frame: Frame) -> Value:
        self.nodes.setdefault(expr, self._holder)
        self.work += 1
        if isinstance(expr, tree.CalcCall):
            self.work += frame.size * (_SOLVER_WORK if isinstance(expr.type, Columns) else _CALL_WORK)
        return super().evaluate(self.swaps.get(expr, expr), frame)

    def read(self, named: Named, path: Path, frame: Frame) -> Value:
        if self.touched is not None and named not in self.touched:
            return self.base.read(named, path, frame)
        distance = self.distances[self._holder] + 1
        self.distances[named] = min(distance, self.distances.get(named, distance))
        places, back = _distinct(frame.place_in(named, path))
        key = named, places.tobytes()
        if key not in self._known:
            self._known[key] = value = self._with_taken(named, places, self._compute(named, places))
            known = spread(~self.ledger.unknown(value.marks), len(places))
            found = zip(places[known].tolist(), spread(value.data, len(places))[known].tolist(), strict=True)
            self.values.setdefault(named, {}).update(dict.fromkeys(places.tolist()) | dict(found))
        return self._known[key].take(back)

    def stated(self, named: Named, path: Path, frame: Frame) -> Value:
        value = super().stated(named, path, frame)
        return self._with_taken(named, frame.place_in(named, path), value) if named in self.taken else value

    def moves(self, named: Named, seen: Reworking) -> bool:
        """Whether a value comes out otherwise on the rows where `seen` read it."""
        before = seen.values[named]
        with np.errstate(all="ignore"):
            self.read(named, (), self._rows(named, np.array(sorted(before))))
        return self.values[named] != before

    def _rows(self, named: Named, places: Index) -> Frame:
        return Frame.over(self.world, named.domain.subject, named.home, named.reads.axes, places)

    def _compute(self, named: Named, places: Index) -> Value:
        claimed = [each for each, _ in self.taken.get(named, ())]
        if not len(places) or (claimed and np.isin(places, np.concatenate(claimed)).all()):
            return Value(blank(named.expr.type, 1))
        outer, self._holder = self._holder, named
        value = self.finite(self.evaluate(named.expr, self._rows(named, places)))
        self._holder = outer
        return Value(value.data, tidy(value.marks))

    def _with_taken(self, named: Named, places: Index, value: Value) -> Value:
        for claimed, number in self.taken.get(named, ()):
            here = np.isin(places, claimed)
            value = Value(np.where(here, number, value.data), select(here, 0, value.marks))
        return value


def _distinct(places: Index) -> tuple[Index, Index]:
    """As `np.unique` with its inverse, which is slow on the few rows that a claim reads."""
    if len(places) == 1:
        return places, _FIRST
    distinct = np.array(sorted(set(places.tolist())), dtype=np.intp)
    return distinct, distinct.searchsorted(places)


def places_of(target: Target) -> Index:
    """Where a claim on a named value stands in that value's column."""
    assert isinstance(target.expr, tree.Ref)
    return np.unique(target.frame(every=True).place_in(target.expr.named, target.expr.row.path))


class Readers:
    """The changed values, and all that could read them by any branch."""

    def __init__(self, changed: Iterable[Named | None]) -> None:
        self.verdicts = {named: True for named in changed if named}

    def __contains__(self, named: Named) -> bool:
        if named not in self.verdicts:
            self.verdicts[named] = False  # an input reads whether it is given itself
            self.verdicts[named] = any(each in self for each in named.reads.names)
        return self.verdicts[named]


def with_claims(target: Target, taken: Mapping[Target, float]) -> Reworking:
    """Only what reads a claimed value is worked out again."""
    changed = Readers(each.expr.named for each in taken if isinstance(each.expr, tree.Ref))
    return Reworking(target.site.evaluator, taken, touched=changed)
