"""Run rules on a project with some of its values changed. Statements play no part."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import Any, NamedTuple

import numpy as np

from kisocheck.design.consistency import check_consistency
from kisocheck.design.model import Design, PileType
from kisocheck.documents import as_list
from kisocheck.documents.editing import Address, Edits, edited, node_at
from kisocheck.evaluation import judging
from kisocheck.evaluation.checking import ProjectCheck
from kisocheck.evaluation.rule_run import RuleRun
from kisocheck.evaluation.session import Session, tables_of
from kisocheck.language.graph import Named
from kisocheck.messages import Problems
from kisocheck.readers.declared import DeclaredReader
from kisocheck.readers.project import ProjectFile
from kisocheck.rulebook.model import Entry, Rulebook
from kisocheck.studies.project_text import changed_tree
from kisocheck.studies.reuse import Sessions

UNKNOWN = (judging.MISSING, judging.OUT_OF_SCOPE)
DECIDED = (judging.PASS, judging.ADVISORY, judging.FAIL)
NONE = -1  # a row that belongs to no pile type, or to no segment
_KEPT_TYPES = 256


class Bench:
    """A project that has been read once, with its rulebook."""

    def __init__(self, book: Rulebook, file: ProjectFile, design: Design) -> None:
        self.book, self.file, self.design = book, file, design
        self._reader = DeclaredReader(book.inputs, Problems())
        self._reads: dict[Named, frozenset[str]] = {}
        self._read_type = lru_cache(_KEPT_TYPES)(self._pile_type)

    def trial(self, edits: Edits) -> Trial:
        """Raises `InputError` as reading such a project would. Only a change of pile types is read alone."""
        problems = Problems()
        if all(address[0] == "pile_types" and not self._displaces(address) for address in edits):
            types = list(self.design.pile_types)
            for index in {int(address[1]) for address in edits}:
                types[index] = self.pile_type(index, edits)
            design = replace(self.design, pile_types=types)
            check_consistency(design, problems)
            problems.raise_errors()
            return Trial(self._sessions.of(design))
        file = ProjectFile(changed_tree(self.file, edits), self.file.folder, problems)
        design = file.read(self.book.inputs, self.book.selectable)
        problems.raise_errors()
        return Trial.afresh(self.book, design)

    def _displaces(self, address: Address) -> bool:
        """A key that is new to a type may beat what an imported model says of its piles and segments."""
        return "stb" in self.file.root and not node_at(self.file.root, address)

    def pile_type(self, index: int, edits: Edits) -> PileType:
        return self._read_type(index, tuple(each for each in edits.items() if each[0][1] == index))

    def _pile_type(self, index: int, edits: tuple[tuple[Address, str], ...]) -> PileType:
        problems = self._reader.problems = Problems()
        root = edited(self.file.root, dict(edits))
        node = as_list(root["pile_types"])[index]
        pile_type = ProjectFile(root, self.file.folder, problems).pile_type(node, self._reader)
        problems.raise_errors()
        return pile_type

    @cached_property
    def _sessions(self) -> Sessions:
        return Sessions(self.book, self.design)

    @cached_property
    def original(self) -> Trial:
        return Trial(self._sessions.first)

    @cached_property
    def rules(self) -> list[Entry]:
        """Those that `check` runs."""
        check = ProjectCheck(self.original.session, self.design.standards, self.design.reference)
        return [entry for entry in self.book.entries.values() if check.is_run(entry)]

    def may_read(self, entry: Entry, *keys: str) -> bool:
        """Whether any branch of a rule reads one of these inputs, or a part of one."""
        assert entry.check
        return any(not self._inputs(named).isdisjoint(keys) for named in entry.check.reads.names)

    def _inputs(self, named: Named) -> frozenset[str]:
        if named not in self._reads:
            name = named.input.name if named.input else ""
            own = frozenset((name, name.rpartition(".")[0]))
            self._reads[named] = own.union(*map(self._inputs, named.reads.names))
        return self._reads[named]


class Owners(NamedTuple):
    """For each row of a rule, the position of its pile type, and of its segment within that type."""

    types: Any
    segments: Any


class Trial:
    def __init__(self, session: Session) -> None:
        self.session, self.design = session, session.design
        self._runs: dict[str, RuleRun] = {}
        self._lacking: dict[tuple[str, str | None], set[str]] = {}
        self._owners: dict[str, Any] = {}

    @classmethod
    def afresh(cls, book: Rulebook, design: Design) -> Trial:
        return cls(Session(book, tables_of(book, design), use_durable=False))

    def run(self, entry: Entry) -> RuleRun:
        if entry.id not in self._runs:
            self._runs[entry.id] = RuleRun(
                self.session, entry, entry.pack.id in self.session.book.with_editions(self.design.reference)
            )
        return self._runs[entry.id]

    def lacking(self, subject: str, member: str | None) -> set[str]:
        """The inputs that a member's results wait for, among the rules run so far."""
        key = subject, member
        if key not in self._lacking:
            runs = [
                run
                for run in self._runs.values()
                if run.entry.domain.subject == subject and run.counts["missing"]
            ]
            self._lacking[key] = {
                name for run in runs for each in run.results(["missing"], member) for name in each.missing
            }
        return self._lacking[key]

    def owners(self, entry: Entry) -> Owners:
        subject = entry.domain.subject
        if subject not in self._owners:
            pairs = [self._owner(subject, row) for row in range(self.session.world.count(subject))]
            self._owners[subject] = np.array(pairs, dtype=np.intp).reshape(-1, 2).T
        return Owners(*np.repeat(self._owners[subject], self.run(entry).rows.per_member, axis=1))

    def _owner(self, subject: str, row: int) -> tuple[int, int]:
        record = self.session.world.records[subject][row]
        if subject == "pile_type":
            return row, NONE
        if subject == "pile":
            return [each.id for each in self.design.pile_types].index(self.design.piles[row].type), NONE
        if subject == "segment":
            return record.parents["pile_type"], int(record.id.rpartition("/")[2]) - 1
        if subject == "pile_segment":
            return self._owner("segment", record.parents["segment"])
        return record.parents.get("pile_type", NONE), NONE


def worsened(before: Any, after: Any) -> Any:
    """Rows that newly fail, are newly open, or no longer meet a recommendation."""
    was_unknown = np.isin(before, UNKNOWN)
    return (
        ((after == judging.FAIL) & (before != judging.FAIL))
        | (np.isin(after, UNKNOWN) & ~was_unknown)
        | ((after == judging.MANUAL) & np.isin(before, DECIDED))
        | ((after == judging.ADVISORY) & (before == judging.PASS))
    )


def objections(
    before: Trial, after: Trial, rules: Iterable[Entry], own: int
) -> Iterator[tuple[Entry, set[int]]]:
    """Each rule that the pile type `own` fails or that got worse anywhere, with the segments at fault."""
    for entry in rules:
        old, new = before.run(entry).verdicts, after.run(entry).verdicts
        if old.shape != new.shape:
            yield entry, {NONE}
        elif (old != new).any() or (new == judging.FAIL).any():
            types, segments = before.owners(entry)
            bad = worsened(old, new) | ((new == judging.FAIL) & (types == own))
            for row in np.flatnonzero((old == judging.FAIL) & (new == judging.MISSING)):
                # A failure that is mended may uncover a want that its member had all along.
                result = after.run(entry).result_of(int(row))
                bad[row] = not before.lacking(entry.domain.subject, result.member).issuperset(result.missing)
            if bad.any():
                yield entry, set(np.where(types == own, segments, NONE)[bad].tolist())
