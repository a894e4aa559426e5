"""The examples that reach a site, found by watching each one run."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from functools import cache
from pathlib import Path

from kisocheck.catalogs.tables import Cell, Key, Table
from kisocheck.evaluation.calculating import reached_by
from kisocheck.evaluation.examples import Example
from kisocheck.language import tree
from kisocheck.language.evaluator import Evaluator
from kisocheck.language.frames import Frame
from kisocheck.language.origins import noting_origins
from kisocheck.language.values import Value
from kisocheck.rulebook.loader import load_rulebook
from kisocheck.rulebook.model import Entry
from kisocheck.studies.mutation.sites import Site, find_sites


class Witnesses:
    """A rulebook of its own, whose trees and tables may be changed and watched."""

    def __init__(self, folders: Sequence[Path], editions: Sequence[str] = ()) -> None:
        self.editions = tuple(editions)
        with noting_origins() as origins:
            self.book = load_rulebook(folders, with_examples=True, editions=editions, fresh=True)
        self.sites = find_sites(self.book, origins)
        entries = self.book.entries.values()
        self._examples = {
            e: [Example(self.book, e, node) for node in e.examples] for e in entries if e.examples
        }
        self._could_read = {entry: _could_read(entry) for entry in self._examples}
        self._trail: set[Hashable] = set()
        self._trail_of = cache(self._watch)
        for table in filter(None, (entry.table for entry in entries)):
            table.rows = {key: _WatchedRow(row, table, key, self._trail) for key, row in table.rows.items()}

    def of(self, site: Site) -> Iterator[Example]:
        """The nearest first: those of its own entry, then of its file, then of its pack."""
        spot = site.spot
        entries = [entry for entry, read in self._could_read.items() if not read.isdisjoint(site.holders)]
        entries.sort(
            key=lambda entry: (
                entry.id != spot.owner,
                entry.place.file != spot.place.file,
                entry.pack.id != spot.pack,
                len(self._could_read[entry]),
            )
        )
        examples = (example for entry in entries for example in self._examples[entry])
        return (example for example in examples if not site.tokens.isdisjoint(self._trail_of(example)))

    def _watch(self, example: Example) -> frozenset[Hashable]:
        """All that the example evaluates or looks up. One that fails as it stands proves nothing."""
        trail = self._trail

        class Watcher(Evaluator):
            def evaluate(self, expr: tree.Expr, frame: Frame) -> Value:
                trail.add(expr)
                if isinstance(expr, tree.Conditional):
                    test = super().evaluate(expr.test, frame)
                    known = ~self.ledger.unknown(test.marks)
                    trail.update(
                        (expr, taken) for taken in (True, False) if ((test.data == taken) & known).any()
                    )
                return super().evaluate(expr, frame)

        trail.clear()
        if example.faults(Watcher):
            return frozenset()
        # A requirement's comparison is judged from its two sides, and is never evaluated whole.
        tests = [each.test for each in example.entry.check.requirements] if example.entry.check else []
        return frozenset(trail).union(t for t in tests if isinstance(t, tree.Binary) and t.left in trail)


class _WatchedRow(dict[str, Cell]):
    def __init__(self, cells: dict[str, Cell], table: Table, key: Key, trail: set[Hashable]) -> None:
        super().__init__(cells)
        self.table, self.key, self.trail = table, key, trail

    def __getitem__(self, column: str) -> Cell:
        self.trail.add((self.table, self.key, column))
        return super().__getitem__(column)


def _could_read(entry: Entry) -> set[object]:
    return {entry.check, entry.table, *reached_by(entry, with_aliases=True)}
