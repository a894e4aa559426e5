"""Work a claim out again with something changed, on only the rows that it reads."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from functools import cached_property
from typing import Any

import numpy as np

from kisocheck.language import tree
from kisocheck.language.evaluator import Evaluator
from kisocheck.language.frames import Frame
from kisocheck.language.graph import Named
from kisocheck.language.values import Index, Value, blank, select, spread, tidy
from kisocheck.schema.subjects import Path
from kisocheck.studies.audit.targets import Target


class Reworking(Evaluator):
    """`swaps` replaces nodes of the rules' trees, and `taken` puts claimed values in place of ours.

    Only the values in `touched` are worked out again; with None, all are, and what is read is noted.
    """

    def __init__(
        self,
        base: Evaluator,
        taken: Mapping[Target, float] | None = None,
        swaps: Mapping[tree.Expr, tree.Expr] | None = None,
        touched: Collection[Named] | None = None,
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
        self.values: dict[
            Named, dict[int, Any]
        ] = {}  # by place in its column; each after those that it reads
        self._known: dict[tuple[Named, bytes], Value] = {}
        self._holder: Named | None = None

    @cached_property
    def recomputing(self) -> Evaluator:
        return self if self.blind else self.base.recomputing

    def number(self, expr: tree.Expr, frame: Frame) -> float | None:
        data, marks = self.run(expr, frame)
        return None if np.any(self.ledger.unknown(marks)) else float(data[0])

    def evaluate(self, expr: tree.Expr, frame: Frame) -> Value:
        self.nodes.setdefault(expr, self._holder)
        return super().evaluate(self.swaps.get(expr, expr), frame)

    def read(self, named: Named, path: Path, frame: Frame) -> Value:
        if self.touched is not None and named not in self.touched:
            return self.base.read(named, path, frame)
        places, back = np.unique(frame.place_in(named, path), return_inverse=True)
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

    def _compute(self, named: Named, places: Index) -> Value:
        claimed = [each for each, _ in self.taken.get(named, ())]
        if not len(places) or (claimed and np.isin(places, np.concatenate(claimed)).all()):
            return Value(blank(named.expr.type, 1))
        frame = Frame.over(self.world, named.domain.subject, named.home, named.reads.axes, places)
        outer, self._holder = self._holder, named
        value = self.finite(self.evaluate(named.expr, frame))
        self._holder = outer
        return Value(value.data, tidy(value.marks))

    def _with_taken(self, named: Named, places: Index, value: Value) -> Value:
        for claimed, number in self.taken.get(named, ()):
            here = np.isin(places, claimed)
            value = Value(np.where(here, number, value.data), select(here, 0, value.marks))
        return value


def places_of(target: Target) -> Index:
    """Where a claim on a named value stands in that value's column."""
    assert isinstance(target.expr, tree.Ref)
    return np.unique(target.frame(every=True).place_in(target.expr.named, target.expr.row.path))


def readers_of(changed: Collection[Named | None], among: Collection[Named]) -> set[Named]:
    """The changed values, and those of `among` that could read them, by any branch."""
    verdicts: dict[Named, bool] = {}

    def reads(named: Named) -> bool:
        if named not in verdicts:
            verdicts[named] = False  # an input reads whether it is given itself
            verdicts[named] = any([named in changed, *map(reads, named.reads.names)])
        return verdicts[named]

    for named in among:
        reads(named)
    return {named for named, verdict in verdicts.items() if verdict}
