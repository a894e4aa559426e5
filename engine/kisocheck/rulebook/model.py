"""What a loaded rulebook holds."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import NamedTuple, TypeAlias

from kisocheck.catalogs.tables import PROVENANCES as PROVENANCES
from kisocheck.catalogs.tables import Table
from kisocheck.deferred import deferring
from kisocheck.documents import Mapping, Node
from kisocheck.language.graph import CORE, Graph, Named, Reads
from kisocheck.language.tree import Binary, Expr
from kisocheck.messages import Place, Problem, Text, refuse, suggest
from kisocheck.schema.inputs import Input
from kisocheck.schema.subjects import Domain
from kisocheck.schema.types import Number

CATALOG = "catalog"  # the pack that holds the catalogs
FINGERPRINT = 12  # how much of an entry's digest an overlay records
FORCES = ("shall", "should", "info")


class Clause(NamedTuple):
    key: str
    pack: str
    kind: str
    force: str
    topic: str
    cite: Text
    title: Text


@dataclass(eq=False)
class Pack:
    id: str
    version: str
    title: Text
    publication: Text
    read_in: Text | None
    legal: bool
    always: bool  # run in every project, and reported only where its rules apply
    shipped: bool
    place: Place
    clauses: dict[str, Clause]
    extends: str = ""
    effective_from: date | None = None
    effective_until: date | None = None  # the last day
    files: list[Path] = field(default_factory=list)  # all but the manifest
    digest: str = ""  # of its files, once it is loaded

    @property
    def is_universal(self) -> bool:
        """Whether it takes part in projects that do not list it."""
        return self.always or self.id in (CORE, CATALOG)

    @property
    def is_dated(self) -> bool:
        return bool(self.effective_from or self.effective_until)

    def is_in_force(self, day: date) -> bool:
        return (self.effective_from or day) <= day <= (self.effective_until or day)


Shelf: TypeAlias = dict[str, Pack]  # every pack that was found, loaded or not


def lineage(shelf: Shelf, name: str) -> list[Pack]:
    """The pack, then the one that it extends, and so on."""
    packs = [shelf[name]]
    while packs[-1].extends:
        packs.append(shelf[packs[-1].extends])
    return packs


class Revision(NamedTuple):
    """One overlay's change to an entry."""

    by: str
    form: str  # the key that the entry starts with
    place: Place
    parts: frozenset[str]  # the keys of the logic that differ, `steps.NAME`, `cells` or `withdrawn`
    cite: Text
    before: Mapping  # the entry as it was written
    after: Mapping
    unrecorded: str  # the fingerprint for `was`, if the overlay gives none
    claims: bool  # it lists the entry's clauses anew


class Withdrawn(NamedTuple):
    id: str  # of an entry, or the key of a clause
    title: Text
    by: str
    reason: Text


class Requirement(NamedTuple):
    """`test` is a comparison of demand with limit, or any other condition."""

    test: Expr
    when: Expr | None
    force: str
    needs_judgement: bool  # where it is not met, a person decides
    label: Text | None


def is_measured(test: Expr) -> bool:
    """Whether a requirement compares a demand with a limit."""
    return isinstance(test, Binary) and test.operator[0] in "<>" and isinstance(test.left.type, Number)


@deferring(all_but=("force", "question", "planned", "is_finding"))
@dataclass(eq=False)
class Check:
    """The part of an entry that gives verdicts."""

    reads: Reads
    force: str
    when: Expr | None
    scope: list[tuple[Expr, Text]] = field(default_factory=list)
    requirements: list[Requirement] = field(default_factory=list)
    question: Text | None = None
    about: tuple[str, ...] = ()  # subjects whose inputs an answer is bound to
    planned: frozenset[Named] = frozenset()  # the facts and targets that it rests on
    is_finding: bool = False  # run whichever packs are selected, and reported only where it applies


@deferring(all_but=("id", "form", "pack", "clauses", "check"))
@dataclass(eq=False)
class Entry:
    id: str
    form: str  # rule, define, table, parameter, formula or plan
    pack: Pack
    place: Place
    digest: str  # changes with the logic or the question, not with titles, notes or examples
    title: Text
    cite: Text
    clauses: tuple[str, ...]
    topics: tuple[str, ...]
    provenance: str
    note: Text | None
    kind: str = "computed"  # computed, input or manual
    domain: Domain = field(default=Domain("building"))
    member: str = "building"
    steps: dict[str, Named] = field(default_factory=dict)
    value: Named | None = None
    table: Table | None = None
    check: Check | None = None
    written: str = ""  # the value of a formula or a parameter
    example_count: int = 0  # the examples themselves are kept only for running them
    examples: list[Node] = field(default_factory=list)
    changed_by: tuple[str, ...] = ()  # the overlays that added it or changed its logic

    @property
    def slug(self) -> str:
        return self.id.partition("/")[2]

    def step_name(self, step: str) -> str:
        """As another entry reads it."""
        return f"{self.id.replace('-', '_').replace('/', '.')}.{step}"


class Fact(NamedTuple):
    name: str
    level: str  # empty for a fact about the building as a whole
    value: str


class Duty(NamedTuple):
    """A clause that must be verified for a kind of member at a load level."""

    clause: str
    level: str
    member: str


class Production(NamedTuple):
    entry: str
    conditions: tuple[Fact, ...]
    conclusions: tuple[Fact | Duty, ...]


class Ladder(NamedTuple):
    """The values of a target, such as a grade, from the highest down."""

    entry: Entry
    target: Named
    rungs: tuple[str, ...]


@deferring()
@dataclass(eq=False)
class Readers:
    """For each entry, those that must be compiled again with it, all by the place where they start."""

    of: dict[Place, set[Place]] = field(default_factory=lambda: defaultdict(set))


@dataclass(eq=False)
class Rulebook:
    """The packs under one choice of editions: an overlay in `packs` has been applied to its base."""

    graph: Graph = field(default_factory=Graph)
    packs: dict[str, Pack] = field(default_factory=dict)
    clauses: dict[str, Clause] = field(default_factory=dict)
    entries: dict[str, Entry] = field(default_factory=dict)
    inputs: list[Input] = field(default_factory=list)
    productions: list[Production] = field(default_factory=list)
    givers: dict[tuple[str, str], list[Production]] = field(default_factory=dict)  # by fact and level
    plan_names: dict[str, Named] = field(default_factory=dict)  # all that productions test or conclude
    suppliers: set[str] = field(default_factory=set)  # the defines that derive an input
    ladders: list[Ladder] = field(default_factory=list)
    shelf: Shelf = field(default_factory=dict)
    revisions: dict[str, list[Revision]] = field(default_factory=dict)  # by entry
    withdrawn: dict[str, Withdrawn] = field(default_factory=dict)
    warnings: list[Problem] = field(default_factory=list)
    readers: Readers = field(default_factory=Readers)

    @property
    def selectable(self) -> list[str]:
        """The packs that a project may list."""
        return [pack for pack in self.shelf if pack not in (CORE, CATALOG)]

    def changers(self, entry: Entry, parts: Collection[str] | None = None) -> tuple[str, ...]:
        """The overlays that added the entry, or changed one of these parts of its logic, or any."""
        revisions = [each for each in self.revisions.get(entry.id, ()) if each.parts - {"withdrawn"}]
        changing = [each.by for each in revisions if parts is None or not each.parts.isdisjoint(parts)]
        return tuple([entry.pack.id] * bool(entry.pack.extends) + changing)

    def with_editions(self, names: Iterable[str]) -> list[str]:
        """These packs with their bases and their applied overlays, which together are what a project follows."""
        followed = []
        for name in names:
            root = lineage(self.packs, name)[-1]
            family = [pack for pack in self.packs.values() if lineage(self.packs, pack.id)[-1] is root]
            followed += [pack.id for pack in family if pack.id == name or not pack.is_universal]
        return list(dict.fromkeys(followed))

    def dropped_clauses(self, overlays: Collection[str]) -> dict[str, list[Entry]]:
        """The rules that these withdraw, by each of their clauses that no overlay claims anew.

        What remains of such a clause, a table or a sister rule, must not make it look checked.
        """
        dropped = defaultdict(list)
        for gone in self.withdrawn.values():
            if gone.by in overlays and (entry := self.entries.get(gone.id)):
                for key in entry.clauses:
                    dropped[key].append(entry)
        for entry in self.entries.values() if dropped else ():
            is_new = entry.pack.extends or any(each.claims for each in self.revisions.get(entry.id, ()))
            for key in entry.clauses if is_new and entry.check and entry.id not in self.withdrawn else ():
                dropped.pop(key, None)
        return dict(dropped)

    def stable_id(self, entry_id: str) -> str:
        """An edition's id may stand before the slug of an entry that it inherits."""
        owner, _, slug = entry_id.partition("/")
        ids = (f"{pack.id}/{slug}" for pack in lineage(self.packs, owner)) if owner in self.packs else ()
        return next((each for each in ids if each in self.entries), entry_id)

    def entry(self, entry_id: str, place: Place | None = None) -> Entry:
        entry_id = self.stable_id(entry_id)
        if entry_id not in self.entries:
            what = Text(f"there is no rule '{entry_id}'", f"ルール「{entry_id}」はありません")
            raise refuse(what, suggest(entry_id, self.entries), place)
        return self.entries[entry_id]
