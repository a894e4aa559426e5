"""Derive the plan: facts about the building give limit states, categories and the checks owed."""

from __future__ import annotations

import numpy as np

from kisocheck.evaluation.chaining import derive
from kisocheck.evaluation.world import ProjectWorld
from kisocheck.language.evaluator import Evaluator
from kisocheck.language.frames import Frame
from kisocheck.language.graph import Named
from kisocheck.language.tree import Ref, Row
from kisocheck.language.values import Value, blank, spread, tidy
from kisocheck.messages import InputError, Text, refuse, same
from kisocheck.results.plan import Link
from kisocheck.rulebook.model import Duty, Fact, Production, Rulebook
from kisocheck.rulebook.productions import spelt
from kisocheck.schema.subjects import LEVEL, LEVELS, TO_BUILDING
from kisocheck.schema.types import Choice

_Slot = tuple[str, str]  # a name and a level
_FLAGS = {"true": Text("yes", "はい"), "false": Text("no", "いいえ")}


class Planner:
    """Derives on construction, and hands the facts to the world, where rules read them."""

    def __init__(
        self, book: Rulebook, world: ProjectWorld, evaluator: Evaluator, use_durable: bool = True
    ) -> None:
        self.book = book
        self.world = world
        self.ledger = world.ledger
        self._marks: dict[_Slot, int] = {}  # of the project's own facts, known or not
        self._chains: dict[tuple[Fact, ...], tuple[Link, ...]] = {}
        seeds = [
            fact for name, named in book.plan_names.items() for fact in self._seed(name, named, evaluator)
        ]
        self.reasons = derive(book.productions, seeds, use_durable)
        self._values: dict[_Slot, Fact] = {}
        for fact in self.reasons:
            if isinstance(fact, Fact) and (other := self._values.setdefault(fact[:2], fact)) != fact:
                raise self._conflict(other, fact)
        for name, named in book.plan_names.items():
            if named.kind == "fact":
                world.stated_columns[named] = self._column(name, named)

    def _seed(self, name: str, named: Named, evaluator: Evaluator) -> list[Fact]:
        if named.kind == "fact" and named not in evaluator.pins:
            return []
        levels = _levels(named)
        frame = Frame.over(self.world, "building", TO_BUILDING, named.reads.axes, np.arange(len(levels)))
        value = evaluator.run(Ref(named.expr.type, named, Row(None, (), "building"), name), frame)
        seeds = []
        for level, item, marks in zip(
            levels, *(spread(part, len(levels)).tolist() for part in value), strict=True
        ):
            self._marks[name, level] = marks
            if not self.ledger.unknown(marks):
                seeds.append(Fact(name, level, spelt(item)))
        return seeds

    def _column(self, name: str, named: Named) -> Value:
        levels, kind = _levels(named), named.expr.type
        data, marks = blank(kind, len(levels)), []
        for position, level in enumerate(levels):
            if fact := self._values.get((name, level)):
                data[position] = fact.value if isinstance(kind, Choice) else fact.value == "true"
                marks.append(self._rests_on(fact))
            else:
                marks.append(
                    self.ledger.union(self._why_unknown((name, level), frozenset()), self._revised())
                )
        return Value(data, tidy(np.array(marks)))

    def _revised(self) -> int:
        """A fact that no table gives may have lost its row to any overlay that changed a table of the plan."""
        revisions = (each for revisions in self.book.revisions.values() for each in revisions)
        return self.ledger.changed(tuple(each.by for each in revisions if each.form == "plan" and each.parts))

    def _rests_on(self, fact: Fact) -> int:
        if (production := self.reasons[fact]) is None:
            return self._marks[fact[:2]]
        entry = self.book.entries[production.entry]
        marks: int = self.ledger.union(
            self.ledger.provenance(entry.provenance), self.ledger.changed(entry.changed_by)
        )
        for condition in production.conditions:
            marks = self.ledger.union(marks, self._rests_on(condition))
        return marks

    def _why_unknown(self, slot: _Slot, seen: frozenset[_Slot]) -> int:
        """What the first table that could still give this fact lacks. If none could, it is out of scope."""
        if slot in self._marks:
            return self._marks[slot]
        for production in self.book.givers.get(slot, ()) if slot not in seen else ():
            marks = self.obstacle(production, seen | {slot})
            if marks and not self.ledger.outside(marks):
                return marks
        label = self.book.plan_names[slot[0]].label or same(slot[0])
        return self.ledger.out_of_scope(
            Text(
                f"{label.en}: the tables give none for this target",
                f"{label.ja}: この目標性能に対する規定が表にありません",
            )
        )

    def obstacle(self, production: Production, seen: frozenset[_Slot] = frozenset()) -> int:
        """Why a production can be neither fired nor ruled out; 0 if it can."""
        if any(
            self._values.get(condition[:2], condition) != condition for condition in production.conditions
        ):
            return 0
        marks = 0
        for condition in production.conditions:
            if condition[:2] not in self._values:
                marks = self.ledger.union(marks, self._why_unknown(condition[:2], seen))
        return marks

    def duties(self) -> dict[Duty, Production]:
        return {each: why for each, why in self.reasons.items() if isinstance(each, Duty) and why}

    def derived_facts(self) -> list[Fact]:
        return [fact for fact in self._values.values() if self.reasons[fact]]

    def chain(self, *facts: Fact) -> tuple[Link, ...]:
        """The facts, each after those that led to it."""
        if facts not in self._chains:
            self._chains[facts] = self._links(facts)
        return self._chains[facts]

    def _links(self, facts: tuple[Fact, ...]) -> tuple[Link, ...]:
        links: dict[Link, None] = {}
        for fact in facts:
            production = self.reasons[fact]
            links |= dict.fromkeys(self.chain(*production.conditions) if production else ())
            named = self.book.plan_names[fact.name]
            labels = named.expr.type.labels if isinstance(named.expr.type, Choice) else _FLAGS
            value_label = labels.get(fact.value, same(fact.value))
            source = production.entry if production else None
            links[
                Link(fact.name, named.label or same(fact.name), fact.level, fact.value, value_label, source)
            ] = None
        return tuple(links)

    def chain_of(self, named: Named, level: str) -> tuple[Link, ...]:
        fact = self._values.get((named.name, level if LEVEL in named.domain.axes else ""))
        return self.chain(fact) if fact else ()

    def _conflict(self, first: Fact, second: Fact) -> InputError:
        chains = [self.chain(fact) for fact in (first, second)]
        one, other = (" → ".join(f"{link.name} = {link.value}" for link in chain) for chain in chains)
        given = [
            self.world.origin(n, 0, {LEVEL: 0})
            for c in chains
            if (n := self.book.plan_names[c[0].name]).input
        ]
        return refuse(
            Text(
                f"the targets contradict each other: {one}, but {other}",
                f"目標性能が矛盾しています: {one}、一方で {other}",
            ),
            Text("Change one of them, or leave it out.", "どちらかを変更するか削除してください。"),
            next(filter(None, given), self.world.tables.design.place),
        )


def _levels(named: Named) -> list[str]:
    return list(LEVELS) if LEVEL in named.reads.axes else [""]
