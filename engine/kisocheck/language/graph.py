"""Named values: the nodes of the one lazy graph that inputs, steps and defines of all packs form."""

from __future__ import annotations

import time
from collections.abc import Callable, Collection, Iterable
from dataclasses import dataclass, field

from kisocheck.catalogs.tables import Table
from kisocheck.deferred import deferring
from kisocheck.documents import Node
from kisocheck.documents.limits import Limit
from kisocheck.language.tree import Expr, Sourced
from kisocheck.messages import InputError, Place, Text, refuse
from kisocheck.schema.inputs import Input
from kisocheck.schema.subjects import GROUND, TO_BUILDING, Axes, Domain, Path, lineage

CORE = "core"  # the pack whose names every pack sees
# Evaluation recurses.
_DEPTH = Limit(110, Text("values in a chain, each read by the next", "順に参照し合う値の連鎖の長さ"))


@dataclass(slots=True)
class Reads:
    """What an expression depends on, so that it is computed once for all rows that agree on it."""

    home: Path | None = None  # the nearest row through which it reaches everything; None for the building
    axes: Axes = frozenset()
    names: set[Named] = field(default_factory=set)
    costly: bool = False
    shared: tuple[str, ...] = ()  # the ids of tables and formulas
    changed_by: tuple[str, ...] = ()  # overlays whose change no node of the tree stands for

    def add_shared(self, item: Table | Formula) -> None:
        if item.id not in self.shared:
            self.shared += (item.id,)

    def add_row(self, path: Path) -> None:
        if self.home is None:
            self.home = path
        while path[: len(self.home)] != self.home:
            self.home = self.home[:-1]

    def add_axes(self, axes: Axes) -> None:
        if not axes <= self.axes:
            self.axes |= axes


@deferring(all_but=("owner", "build", "state", "planned"))
@dataclass(eq=False)
class Named:
    name: str
    kind: str  # input, parameter, fact, step, define, or alias (a helper that the trace looks through)
    owner: str  # the id of the entry that holds it
    domain: Domain
    place: Place
    build: Callable[[Reads], Expr]
    label: Text | None
    input: Input | None
    expr: Expr = field(init=False, repr=False)
    reads: Reads = field(init=False, repr=False)
    depth: int = field(init=False, repr=False)  # the longest chain of values that ends in it
    home: Path = field(init=False, repr=False)  # the rows that it is computed on, from its own subject
    home_subject: str = field(init=False, repr=False)
    state: str = "new"
    planned: frozenset[Named] = frozenset()  # the facts and targets that it rests on

    def __str__(self) -> str:
        return f"{self.owner}: {self.name}" if self.kind == "step" else self.name


@deferring(all_but=("id",))
@dataclass(eq=False)
class Formula:
    """A shared formula. It is checked anew at each use, with that use's arguments."""

    id: str
    name: str
    pack: str
    arguments: tuple[str, ...]
    definition: Node
    provenance: str
    changed_by: tuple[str, ...] = ()


class OutOfTime(Exception):
    """Checking has used up the time that it was allowed."""


class Graph:
    """Every name that an expression can use. A pack's names are held as `pack.name`."""

    def __init__(self) -> None:
        self.values: dict[str, dict[str, Named]] = {}  # by name, then by subject
        self.shared: dict[str, Table | Formula] = {}
        self._open: list[Named] = []
        self.settled: list[Named] = []
        self._bases: dict[str, list[str]] = {}  # of each applied overlay, the nearest first
        self._deadline = float("inf")

    def allow(self, seconds: float) -> None:
        """Bound the checking that follows, until `close`."""
        self._deadline = time.thread_time() + seconds

    def is_late(self) -> bool:
        return time.thread_time() > self._deadline

    def relate(self, overlay: str, bases: list[str]) -> None:
        """An overlay sees the names of its bases as its own, and they see those that it adds."""
        self._bases[overlay] = bases

    def close(self) -> None:
        """Forget the names that nothing has read: only those are not checked yet."""
        ready = {
            name: {s: n for s, n in found.items() if n.state == "ready"}
            for name, found in self.values.items()
        }
        self.values = {name: found for name, found in ready.items() if found}
        self._deadline = float("inf")

    def add(self, name: str, named: Named) -> None:
        if earlier := self.values.setdefault(name, {}).get(named.domain.subject):
            raise _taken(name, earlier.place, named.place)
        self.values[name][named.domain.subject] = named

    def share(self, name: str, item: Table | Formula, place: Place) -> None:
        if name in self.shared:
            raise _taken(name, None, place)
        self.shared[name] = item

    def find(self, name: str, subject: str, pack: str) -> tuple[Named, Path] | None:
        """The value of that name on the subject or its nearest ancestor, the pack's own first."""
        for keys in self._spellings(name, pack):
            candidates = [found for key in keys if (found := self.values.get(key))]
            for owner, path in lineage(subject).items() if candidates else ():
                for found in candidates:
                    if owner in found:
                        return found[owner], path
        return None

    def find_shared(self, name: str, pack: str) -> Table | Formula | None:
        keys = (key for keys in self._spellings(name, pack) for key in keys)
        return next((self.shared[key] for key in keys if key in self.shared), None)

    def _spellings(self, name: str, pack: str) -> list[list[str]]:
        """The second list is only for a name that has no meaning by the first, so an overlay hides none."""
        if not self._bases:
            return [[f"{pack}.{name}", name, f"{CORE}.{name}"]]
        own = [f"{each}.{name}" for each in (pack, *self._bases.get(pack, ()))]
        added = [f"{overlay}.{name}" for overlay, bases in self._bases.items() if pack in bases]
        edition, _, rest = name.partition(".")
        inherited = [f"{base}.{rest}" for base in self._bases.get(edition, ())]
        return [[*own, name, f"{CORE}.{name}"], [*added, *inherited]]

    def names(self, subject: str, pack: str) -> Iterable[str]:
        visible = [name for name, found in self.values.items() if found.keys() & lineage(subject).keys()]
        own = (pack, *self._bases.get(pack, ()), CORE)
        parts = (name.partition(".") for name in [*visible, *self.shared])
        return (rest if rest and first in own else first + dot + rest for first, dot, rest in parts)

    def settle(self, named: Named) -> Named:
        """Check `named` and all that it reads, once."""
        if named.state == "ready":
            return named
        if named.state == "failed":
            raise InputError  # already reported where it failed
        if named.state == "open":
            cycle = " → ".join(str(each) for each in [*self._open[self._open.index(named) :], named])
            raise refuse(
                Text(f"these values depend on each other: {cycle}", f"値が循環して参照されています: {cycle}"),
                Text(
                    "Compute one of them from inputs alone.",
                    "いずれかを入力だけから計算するようにしてください。",
                ),
                named.place,
            )
        named.state, named.reads = "open", Reads()
        self._open.append(named)
        try:
            named.expr = named.build(named.reads)
            named.depth = 1 + max((each.depth for each in named.reads.names), default=0)
            _DEPTH.check(named.depth, named.place)
            if named.reads.changed_by:
                named.expr = Sourced(named.expr.type, named.expr, changed_by=named.reads.changed_by)
            named.home = TO_BUILDING if named.reads.home is None else named.reads.home
            named.home_subject = (named.domain.subject, *named.home)[-1]
            named.state = "ready"
            del named.build
            self.settled.append(named)
        finally:
            self._open.pop()
            if named.state != "ready":
                named.state = "failed"
        return named


def with_all_read(nameds: Collection[Named], stop_at: Collection[str] = ()) -> set[Named]:
    """These values and all that they could read, but for those of the entries in `stop_at`."""
    queue, found = list(nameds), set(nameds)
    for named in queue:
        more = {each for each in named.reads.names if each.owner not in stop_at} - found
        queue += more
        found |= more
    return found


def ground_axis(subject: str, path: Path) -> Axes:
    """A path from a pile into its ground varies with the boring; one to its type does not."""
    steps = (subject, *path)
    crosses = any(pair == ("pile", "placement") for pair in zip(steps, path, strict=False))
    return frozenset({GROUND}) if crosses and steps[-1] != "pile_type" else frozenset()


def _taken(name: str, earlier: Place | None, place: Place) -> InputError:
    at = f" ({earlier})" if earlier else ""
    return refuse(
        Text(f"the name '{name}' is already in use{at}", f"名前「{name}」は既に使われています{at}"),
        Text("Choose another name.", "別の名前にしてください。"),
        place,
    )
