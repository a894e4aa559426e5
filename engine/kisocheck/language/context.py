"""Where an expression stands: which names it sees, and what it has read so far."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeAlias

from kisocheck.catalogs.tables import Table
from kisocheck.language.graph import Formula, Graph, Named, Reads, ground_axis
from kisocheck.language.tree import Edge, Expr, Ref, Row, Rows, Variable
from kisocheck.messages import Text, refuse
from kisocheck.quantities import Unit, parse_unit
from kisocheck.schema.subjects import CASE, LEVEL, SUBJECTS, TO_BUILDING, Axes, Domain, Path, lineage
from kisocheck.schema.types import Number

Meaning: TypeAlias = Expr | Row | Rows | Table | Formula
_AXIS_LOOPS = {"cases": CASE, "levels": LEVEL}
EDGES = ("top", "bottom", "length")


@dataclass
class Context:
    graph: Graph
    pack: str
    domain: Domain
    reads: Reads
    steps: dict[str, Named] = field(default_factory=dict)
    locals: dict[str, Meaning] = field(default_factory=dict)
    fitted: dict[str, Unit] | None = None
    rebinds: Axes = frozenset()
    formulas: tuple[Formula, ...] = ()  # those being expanded, to stop recursion
    budget: list[int] = field(default_factory=lambda: [20_000])  # nodes left, shared by every expansion
    sizes: dict[str, int] = field(default_factory=dict)  # nodes in each argument, which each use repeats

    @property
    def own_row(self) -> Row:
        return Row(None, (), self.domain.subject)

    def first_name(self, parts: list[str]) -> tuple[Meaning, int] | None:
        """What a dotted name starts with, and how many of its parts that takes."""
        if parts[0] in self.locals:
            self.budget[0] -= self.sizes.get(parts[0], 0)
            return self.locals[parts[0]], 1
        if parts[0] in self.steps:
            return self.ref(self.steps[parts[0]], self.own_row, parts[0]), 1
        if found := self.on_row(self.own_row, parts, ""):
            return found
        for taken in (2, 1):
            if item := self.graph.find_shared(".".join(parts[:taken]), self.pack):
                self.reads.add_shared(item)
                return item, min(taken, len(parts))
        return None

    def on_row(self, row: Row, parts: list[str], prefix: str) -> tuple[Meaning, int] | None:
        """A value, a parent or a relation of `row` or of one of its ancestors."""
        if row.root and row.root.clipped and not row.path and parts[0] in EDGES:
            return edge(row.root, parts[0]), 1
        for taken in range(len(parts), 0, -1):
            name = ".".join(parts[:taken])
            if found := self.graph.find(name, row.subject, self.pack):
                return self.ref(found[0], _up(row, found[1]), prefix + name), taken
        ancestors = lineage(row.subject)
        if parts[0] in ancestors:
            return _up(row, ancestors[parts[0]]), 1
        if parts[0] in _AXIS_LOOPS:
            return Rows(row, parts[0], row.subject, axis=_AXIS_LOOPS[parts[0]]), 1
        for owner, path in ancestors.items():
            if relation := SUBJECTS[owner].children.get(parts[0]):
                rows = Rows(_up(row, path), parts[0], relation.target)
                if row.root and row.root.clipped and not path and relation.target == "span":
                    rows.depths = edge(row.root, "top"), edge(row.root, "bottom")
                return rows, 1
        return None

    def ref(self, named: Named, row: Row, text: str) -> Ref:
        self.graph.settle(named)
        self.reads.names.add(named)
        self.depend(_up(row, named.home), named.reads.axes, text)
        return Ref(named.expr.type, named, row, text)

    def depend(self, row: Row, axes: Axes = frozenset(), text: str = "") -> None:
        if row.root:
            axes = (axes | ground_axis(row.root.subject, row.path)) - row.root.rebinds
        elif row.subject != "building":
            self.reads.add_row(row.path)
            axes |= ground_axis(self.domain.subject, row.path)
        if axes and (lacking := self.domain.lacks(axes)):
            wider = Domain(self.domain.subject, self.domain.axes | {lacking[0]})
            raise refuse(
                Text(
                    f"'{text}' differs by {lacking[0]}, but this entry is for '{self.domain}'",
                    f"「{text}」は {lacking[0]} ごとに異なりますが、この項目の対象は「{self.domain}」です",
                ),
                Text(
                    f"Write 'for: {wider}', or loop over cases or levels.",
                    f"「for: {wider}」とするか、cases や levels で集計してください。",
                ),
            )
        self.reads.add_axes(axes)

    def visible_names(self, row: Row | None) -> list[str]:
        subject = row.subject if row else self.domain.subject
        names = [*self.graph.names(subject, self.pack), *lineage(subject), *_AXIS_LOOPS]
        names += [relation for owner in lineage(subject) for relation in SUBJECTS[owner].children]
        return names if row else [*self.locals, *self.steps, *names]


def edge(variable: Variable, which: str) -> Edge:
    return Edge(Number(parse_unit("m")), variable, which)


def _up(row: Row, path: Path) -> Row:
    if not path:
        return row
    return Row(row.root, path if path == TO_BUILDING else row.path + path, path[-1])
