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
from kisocheck.evaluation.world import ProjectWorld
from kisocheck.language.evaluator import Evaluator
from kisocheck.language.graph import Named
from kisocheck.language.values import MISSING, Ledger, Mark, Value, blank, constant
from kisocheck.results.model import RuleInfo
from kisocheck.rulebook.model import Entry, Rulebook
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
        self.changed: set[Named] = set()  # facts and targets that differ from the project's own
        self._plan(pins or {}, use_durable)

    def _plan(self, pins: Mapping[Named, Plain | Withheld], use_durable: bool) -> None:
        pinned = {named: self._pin(named, value) for named, value in pins.items()}
        self.evaluator = self._new_evaluator(self.world, self.ledger, pinned)
        if self._with_plan:
            self.planner = Planner(self.book, self.world, self.evaluator, use_durable)

    def with_targets(self, pins: Mapping[Named, Plain | Withheld]) -> Session:
        """The same design under other targets. Only what reads a fact that changes is worked out again."""
        trial = copy.copy(self)
        trial.world = copy.copy(self.world)
        trial.world.stated_columns = dict(self.world.stated_columns)
        trial._plan(pins, use_durable=False)  # the closure alone gives the same plan, and sooner
        trial.changed = set(pins)
        for fact in (named for named in self.book.plan_names.values() if named.kind == "fact"):
            pairs = zip(self.world.stated(fact), trial.world.stated(fact), strict=True)
            if not all(np.array_equal(old, new) for old, new in pairs):
                trial.changed.add(fact)
        trial.evaluator.inherit(self.evaluator, trial.changed)
        return trial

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
    )
