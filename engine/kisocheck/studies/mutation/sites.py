"""Every coefficient, comparison, branch and table cell that is written in the packs, and how to change it."""

from __future__ import annotations

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from functools import partial
from typing import NamedTuple

from kisocheck.catalogs.tables import Cell, Key, Kind, Table
from kisocheck.evaluation.examples import cell_text
from kisocheck.language import tree
from kisocheck.language.graph import Named
from kisocheck.language.origins import Origin
from kisocheck.language.tree import Expr
from kisocheck.messages import Excerpt, Place
from kisocheck.quantities import Unit
from kisocheck.results.rule_tests import Spot
from kisocheck.rulebook.model import Check, Rulebook
from kisocheck.schema.types import Number

FACTOR = 1.1
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


class Edit(NamedTuple):
    put: Callable[[object], None]
    old: object
    new: object


@dataclass(eq=False)
class Site:
    """One written thing. A shared formula, or a row that several keys share, has an edit for each use."""

    spot: Spot
    becomes: str = ""
    edits: list[Edit] = field(default_factory=list)
    tokens: set[Hashable] = field(default_factory=set)  # what an example that reaches it leaves in its trail
    holders: set[Named | Check | Table] = field(default_factory=set)

    @contextmanager
    def changed(self) -> Iterator[None]:
        try:
            for edit in self.edits:
                edit.put(edit.new)
            yield
        finally:
            for edit in self.edits:
                edit.put(edit.old)


def find_sites(book: Rulebook, origins: dict[Expr, Origin]) -> list[Site]:
    finder = _Finder(book, origins)
    for named in book.graph.settled:
        finder.walk(named.expr, named, None)
    for entry in book.entries.values():
        if check := entry.check:
            requirements = (part for each in check.requirements for part in (each.when, each.test))
            for root in filter(None, [check.when, *(test for test, _ in check.scope), *requirements]):
                finder.walk(root, check, None)
    for entry in book.entries.values():
        if entry.table:
            finder.add_cells(entry.pack.id, entry.table)
    return sorted(
        finder.sites.values(), key=lambda site: (site.spot.place[:2], site.spot.excerpt, site.becomes)
    )


class _Finder:
    def __init__(self, book: Rulebook, origins: dict[Expr, Origin]) -> None:
        self.origins = origins
        self.sites: dict[Hashable, Site] = {}
        self.readers: dict[Table, set[Named | Check]] = defaultdict(set)
        # `low <= x` in a requirement is turned round, to make `x` the demand.
        self.turned = {(e.right, e.left): at for e, at in origins.items() if isinstance(e, tree.Binary)}
        declared = [(e.place, e.pack.id, e.id) for e in book.entries.values()]
        declared += [(n.place, n.owner, n.name) for n in book.graph.settled if n.kind == "input"]
        self.declared = sorted((place.file, place.line or 0, pack, owner) for place, pack, owner in declared)

    def walk(self, node: Expr, holder: Named | Check, parent: Expr | None) -> None:
        origin = self.origins.get(node)
        match node:
            case tree.Literal(value=float(value), type=Number(unit=unit)) if node.text != "π":
                if value or not _is_comparison(parent):  # a test of sign has no coefficient
                    origin = origin or Origin(holder.place, Excerpt(node.text, 0, len(node.text)))  # type: ignore[union-attr]
                    new = _other_number(value, unit)
                    self._add("coefficient", origin, cell_text(new, unit), node, holder, "value", new)
            case tree.Binary() if _is_comparison(node):
                if origin := origin or self.turned.get((node.left, node.right)):
                    self._add("comparison", origin, "not", node, holder, "operator", _OPPOSITE[node.operator])
            case tree.Among() if origin := origin or self.origins.get(parent or node):
                others = _Others(node.options)
                self._add("comparison", origin, "not", node, holder, "options", others)
            case tree.Conditional() if origin:
                for taken in (True, False):
                    site = self._site("branch", _branch(origin, taken))
                    site.tokens.add((node, taken))
                    site.holders.add(holder)
            case tree.Lookup():
                self.readers[node.table].add(holder)
        for child in tree.children(node):
            self.walk(child, holder, node)

    def _add(
        self,
        kind: str,
        origin: Origin,
        becomes: str,
        node: Expr,
        holder: Named | Check,
        part: str,
        new: object,
    ) -> None:
        site = self._site(kind, origin)
        site.becomes = becomes
        site.holders.add(holder)
        if node not in site.tokens:
            site.tokens.add(node)
            site.edits.append(Edit(partial(setattr, node, part), getattr(node, part), new))

    def _site(self, kind: str, origin: Origin) -> Site:
        if (kind, origin) not in self.sites:
            self.sites[kind, origin] = Site(Spot(*self._owner(origin.place), kind, *origin))
        return self.sites[kind, origin]

    def _owner(self, place: Place) -> tuple[str, str]:
        """The pack and the entry whose lines hold this place."""
        position = bisect_right(self.declared, (place.file, place.line or 0), key=lambda each: each[:2])
        return self.declared[position - 1][2:]

    def add_cells(self, pack: str, table: Table) -> None:
        for key, row in table.rows.items():
            for column, cell in row.items():
                kind, name = table.columns[column], _cell_name(table, key, column)
                for position, new in enumerate(_other_cells(cell, kind, _words(table, column))):
                    text = f"{name} = {cell_text(cell, kind)}"
                    excerpt = Excerpt(text, len(name) + 3, len(text))
                    spot = Spot(pack, table.id, "cell", table.places[key], excerpt)
                    site = self.sites.setdefault((spot, position), Site(spot, cell_text(new, kind)))
                    site.edits.append(Edit(partial(_put_cell, table, key, column), cell, new))
                    site.tokens.add((table, key, column))
                    site.holders |= {table, *self.readers[table]}


class _Others(tuple[str, ...]):
    """Every option but these."""

    def __contains__(self, item: object) -> bool:
        return not super().__contains__(item)


def _is_comparison(node: Expr | None) -> bool:
    return isinstance(node, tree.Binary) and node.operator in _OPPOSITE


def _branch(origin: Origin, taken: bool) -> Origin:
    source, start, end = origin.excerpt
    text = f"{'if' if taken else 'else'}: {source[start:end]}"
    return Origin(origin.place, Excerpt(text, 0, text.index(":")))


def _other_number(value: float, unit: Unit) -> float:
    return value * FACTOR if value else unit.factor


def _other_cells(cell: Cell, kind: Kind, words: list[str]) -> list[Cell]:
    if isinstance(cell, tuple) and isinstance(kind, list):
        return [(*cell[:at], _other_number(item, kind[0]), *cell[at + 1 :]) for at, item in enumerate(cell)]
    if isinstance(cell, float) and isinstance(kind, Unit):
        return [_other_number(cell, kind)]
    return [not cell] if isinstance(cell, bool) else [next((word for word in words if word != cell), "?")]


def _words(table: Table, column: str) -> list[str]:
    return [cell for row in table.rows.values() if isinstance(cell := row.get(column), str)]


def _cell_name(table: Table, key: Key, column: str) -> str:
    keys = "; ".join(table.spelt.get(key) or map(str, key))
    return f"[{keys}]" + (f".{column}" if len(table.columns) > 1 else "")


def _put_cell(table: Table, key: Key, column: str, cell: Cell) -> None:
    table.rows[key][column] = cell
