"""One design under one rulebook: its world, its plan, and the evaluator over them."""

from __future__ import annotations

import copy
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from kisocheck.design.model import Design
from kisocheck.evaluation.planning import Planner
from kisocheck.evaluation.tables import Tables, build_tables
from kisocheck.evaluation.trace_memory import TraceMemory
from kisocheck.evaluation.world import ProjectWorld
from kisocheck.language.evaluator import Evaluator
from kisocheck.language.graph import CORE, Named
from kisocheck.language.values import MISSING, Ledger, Mark, Value, blank, constant, spread
from kisocheck.results.model import RuleInfo
from kisocheck.rulebook.model import Entry, Rulebook
from kisocheck.schema.subjects import LEVEL, LEVELS, TO_BUILDING
from kisocheck.schema.types import Plain


class Withheld(NamedTuple):
    """A pin that makes a value missing, for want of `name`."""

    name: str


def tables_of(book: Rulebook, design: Design) -> Tables:
    names = (
        part.name
        for each in book.inputs
        if each.domain.subject == "placement"
        for part in (each, *each.parts.values())
    )
    return build_tables(design, frozenset(names))


class Session:
    def __init__(
        self,
        book: Rulebook,
        tables: Tables,
        pins: Mapping[Named, Plain | Withheld] | None = None,
        use_durable: bool = True,
        with_plan: bool = True,
        evaluator: Callable[[ProjectWorld, Ledger, dict[Named, Value]], Evaluator] = Evaluator,
    ) -> None:
        """The plan can be left out for an entry that reads no fact."""
        self.book = book
        self._with_plan, self._new_evaluator = with_plan, evaluator
        self.design = tables.design
        self.ledger = Ledger()
        self.world = ProjectWorld(tables, self.ledger)
        self.digests: dict[tuple[str, int], str] = {}  # of members, for binding statements
        self._plan(pins or {}, use_durable)

    def _plan(self, pins: Mapping[Named, Plain | Withheld], use_durable: bool) -> None:
        pinned = {named: self._pin(named, value) for named, value in pins.items()}
        self.evaluator = self._new_evaluator(self.world, self.ledger, pinned)
        self.traced = TraceMemory()
        if self._with_plan:
            self.planner = Planner(self.book, self.world, self.evaluator, use_durable)

    def with_targets(self, pins: Mapping[Named, Plain | Withheld]) -> Session:
        """The same design under other targets."""
        trial = copy.copy(self)
        vars(trial).pop("_planned", None)
        trial.world = copy.copy(self.world)
        trial.world.stated_columns = dict(self.world.stated_columns)
        trial._plan(pins, use_durable=False)  # the closure alone gives the same plan, and sooner
        return trial

    def differs_from(self, other: Session) -> set[Named]:
        """The facts and targets that have another value there, or lack one for another kind of reason."""
        return {named for named, value in self._planned.items() if value != other._planned[named]}

    @cached_property
    def _planned(self) -> dict[Named, list[object]]:
        facts = (named for named in self.book.plan_names.values() if named.kind == "fact")
        return {
            named: self._by_level(named) for named in (*facts, *(each.target for each in self.book.ladders))
        }

    def _by_level(self, named: Named) -> list[object]:
        frame = self.evaluator.whole("building", TO_BUILDING, frozenset({LEVEL}), len(LEVELS))
        data, marks = self.evaluator.read(named, (), frame)
        columns = (
            spread(each, frame.size).tolist()
            for each in (data, self.ledger.unknown(marks), self.ledger.outside(marks))
        )
        return [(None if unknown else item, outside) for item, unknown, outside in zip(*columns, strict=True)]

    def may_hold(self, flag: str) -> bool:
        """Whether a flag of the building is true, unknown or not defined."""
        if not (found := self.book.graph.find(flag, "building", CORE) if flag else None):
            return True
        with np.errstate(all="ignore"):
            value = self.evaluator.read(
                found[0], (), self.evaluator.whole("building", TO_BUILDING, frozenset(), 1)
            )
        return bool(value.data[0] or self.ledger.unknown(value.marks))

    @cached_property
    def adopts(self) -> bool:
        """Whether the project gives any of the applicant's own assumptions."""
        names = {each.name for each in self.book.inputs if each.adopted}
        tables = self.world.records.values()
        return any(names & record.values.keys() for records in tables for record in records)

    def _pin(self, named: Named, value: Plain | Withheld) -> Value:
        if not isinstance(value, Withheld):
            return constant(named.expr.type, value)
        return Value(
            blank(named.expr.type, 1),
            self.ledger.number([Mark(MISSING, value.name, named.label, "building")]),
        )


def describe_rule(entry: Entry, reference: bool = False) -> RuleInfo:
    return RuleInfo(
        entry.id,
        entry.pack.id,
        entry.title,
        entry.cite,
        entry.clauses,
        entry.topics[0] if entry.topics else "",
        entry.kind,
        entry.check.force if entry.check else "shall",
        entry.provenance,
        entry.check.question if entry.check else None,
        entry.pack.legal,
        reference,
        entry.member,
    )
