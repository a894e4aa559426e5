"""Evaluate a design whose pile types keep changing, and work out again only what a change can reach."""

from __future__ import annotations

import copy
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cached_property, partial

from kisocheck.design.model import Design
from kisocheck.evaluation.session import Session, tables_of
from kisocheck.evaluation.trace_memory import TraceMemory
from kisocheck.evaluation.world import ProjectWorld
from kisocheck.language.evaluator import Evaluator
from kisocheck.language.frames import Frame, World
from kisocheck.language.graph import Named
from kisocheck.language.values import Ledger, Value
from kisocheck.rulebook.model import Rulebook
from kisocheck.schema.subjects import Path


class Sessions:
    """Each takes over from the one before. Their designs may differ only in the values of pile types and segments."""

    def __init__(self, book: Rulebook, design: Design) -> None:
        self.book, self._readers = book, _Readers()
        self.first = self._last = self._planned_anew(design)

    def of(self, design: Design) -> Session:
        changed = set(_changed_inputs(self._last.design, design))
        stale = self._readers.resting_on(changed)
        if stale.isdisjoint(self.book.plan_names.values()):
            self._last = self._taking_over(design, changed, stale)
        else:
            self._last = self._planned_anew(design)
        return self._last

    def _planned_anew(self, design: Design) -> Session:
        noting = partial(_Noting, self._readers)
        return Session(self.book, tables_of(self.book, design), use_durable=False, evaluator=noting)

    def _taking_over(self, design: Design, changed: set[str], stale: set[Named]) -> Session:
        """The ledger is shared, since it gives the marks of the columns their meaning. So is the plan."""
        last, session = self._last, copy.copy(self._last)
        vars(session).pop("adopts", None)
        session.design, session.digests, session.traced = design, {}, TraceMemory()
        session.world = ProjectWorld(tables_of(self.book, design), last.ledger)
        session.world.stated_columns |= {
            named: column
            for named, column in last.world.stated_columns.items()
            if named.kind == "fact" or named.name not in changed
        }
        session.evaluator = noting = _Noting(self._readers, session.world, last.ledger, {})
        noting.take_over(last.evaluator, stale)
        return session


def _changed_inputs(before: Design, after: Design) -> Iterator[str]:
    for old, new in zip(before.pile_types, after.pile_types, strict=True):
        for one, other in zip((old, *old.segments), (new, *new.segments), strict=True):
            names = one.values.keys() | other.values.keys()
            yield from (name for name in names if one.values.get(name) != other.values.get(name))


class _Readers:
    """Who has read each value, and each input by its name, in any of the sessions.

    This is what was seen, not what could be: a solver is not run again for a branch that it never takes.
    """

    def __init__(self) -> None:
        self.of: dict[Named | str, set[Named | None]] = defaultdict(set)
        self.current: Named | None = None

    def resting_on(self, inputs: set[str]) -> set[Named]:
        found: set[Named] = set()
        waiting: list[Named | str] = [*inputs]
        while waiting:
            more = {reader for reader in self.of[waiting.pop()] if reader and reader not in found}
            found |= more
            waiting += more
        return found


class _Noting(Evaluator):
    def __init__(
        self,
        readers: _Readers,
        world: World,
        ledger: Ledger,
        pins: Mapping[Named, Value],
        blind: bool = False,
    ) -> None:
        super().__init__(world, ledger, pins, blind)
        self.readers = readers

    @cached_property
    def recomputing(self) -> _Noting:
        return self if self.blind else _Noting(self.readers, self.world, self.ledger, self.pins, blind=True)

    def take_over(self, other: Evaluator, stale: set[Named]) -> None:
        for own, earlier in ((self, other), (self.recomputing, other.recomputing)):
            own._columns |= {named: each for named, each in earlier._columns.items() if named not in stale}

    def read(self, named: Named, path: Path, frame: Frame) -> Value:
        readers = self.readers
        reader, readers.current = readers.current, named
        readers.of[named].add(reader)
        try:
            return super().read(named, path, frame)
        finally:
            readers.current = reader

    def stated(self, named: Named, path: Path, frame: Frame) -> Value:
        self.readers.of[named.name].add(self.readers.current)
        return super().stated(named, path, frame)
