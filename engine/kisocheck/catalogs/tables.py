"""Look-up tables: the shipped catalogs, and the tables of a rule pack."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import TypeAlias

from kisocheck.deferred import deferring
from kisocheck.documents import Fields, Mapping, Node, Scalar, as_flag, as_list, as_mapping, as_word
from kisocheck.messages import Place, Problems, Text, refuse, suggest
from kisocheck.quantities import Unit, normalise, parse_as, parse_unit
from kisocheck.quantities.numbers import NUMBER

Key: TypeAlias = tuple[str | float, ...]
Cell: TypeAlias = float | bool | str | tuple[float, ...]
Kind: TypeAlias = Unit | list[Unit] | str  # a number, a list of numbers, "flag" or "choice"

PROVENANCES = ("primary", "secondary", "unverified")  # strongest first
TABLE_KEYS = ("keys", "unit", "columns", "numeric", "rows")
VALUE = "value"  # the column of a table that has only one


@dataclass(frozen=True)
class NumericKey:
    """The last key is a number. Beyond the end rows there is no value, unless `hold` names that end."""

    unit: Unit
    between: str  # linear, below (the row at or below), above, or exact
    hold: tuple[str, ...]


@deferring(all_but=("id",))
@dataclass(eq=False)
class Table:
    id: str
    title: Text
    keys: tuple[str, ...]
    columns: dict[str, Kind]
    numeric: NumericKey | None
    rows: dict[Key, dict[str, Cell]] = field(default_factory=dict)
    places: dict[Key, Place] = field(default_factory=dict)
    sources: dict[Key, tuple[Text, str]] = field(default_factory=dict)  # citation and provenance by row
    spelt: dict[Key, tuple[str, ...]] = field(default_factory=dict)  # the keys as written: `a, b` for both
    # Each overlay that changed it, with the table as it was before; None where nothing of it was kept.
    earlier: list[tuple[str, Table | None]] = field(default_factory=list)

    def options(self, position: int) -> tuple[str, ...]:
        return tuple(dict.fromkeys(str(key[position]) for key in self.rows))

    def add_rows(self, rows: Node, cite: Text, provenance: str, problems: Problems) -> None:
        for key, spelt, node in self._written(rows, problems):
            with problems.catch(node.place):
                if key in self.rows:
                    raise refuse(
                        Text(
                            f"{self.id} already has the row '{spelt[-1]}', at {self.places[key]}",
                            f"{self.id} には行「{spelt[-1]}」が既にあります（{self.places[key]}）",
                        ),
                        Text("Give the new row a name of its own.", "新しい行には別の名前を付けてください。"),
                    )
                self.rows[key], self.spelt[key] = self._row(node), spelt
                self.places[key], self.sources[key] = node.place, (cite, provenance)

    def remember(self, overlay: str) -> None:
        """Call it before an overlay changes the rows."""
        self.earlier.append((overlay, replace(self, rows=dict(self.rows), earlier=[])))

    def revise_rows(self, rows: Node, cite: Text, provenance: str, problems: Problems) -> None:
        """A row given by column keeps its other cells, and `~` removes a row."""
        for key, spelt, node in self._written(rows, problems):
            with problems.catch(node.place):
                if node == "" and key not in self.rows:
                    what = Text(
                        f"{self.id} has no row '{spelt[-1]}'", f"{self.id} に行「{spelt[-1]}」はありません"
                    )
                    raise refuse(what, suggest(spelt[-1], (each[-1] for each in self.spelt.values())))
                if node == "":
                    del self.rows[key], self.spelt[key], self.places[key], self.sources[key]
                    continue
                old = self.rows.get(key, {}) if isinstance(node, Mapping) else {}
                kept = {name: cell for name, cell in old.items() if name not in node}
                weakest = max(provenance, self.sources[key][1] if kept else provenance, key=PROVENANCES.index)
                self.rows[key], self.spelt[key] = kept | self._row(node), spelt
                self.places[key], self.sources[key] = node.place, (cite, weakest)

    def _written(
        self, rows: Node, problems: Problems, prefix: Key = (), spelt: tuple[str, ...] = ()
    ) -> Iterator[tuple[Key, tuple[str, ...], Node]]:
        """Rows nest one mapping a key. `a, b` as a key gives both the same row."""
        for written, node in as_mapping(rows).items():
            with problems.catch(node.place):
                for part in self._key_parts(written, len(prefix)):
                    key, words = (*prefix, part), (*spelt, str(written))
                    if len(key) < len(self.keys):
                        yield from self._written(node, problems, key, words)
                    else:
                        yield key, words, node

    def _key_parts(self, written: str, position: int) -> list[str | float]:
        if self.numeric and position == len(self.keys) - 1:
            return [read_number(written, self.numeric.unit)]
        return [part.strip() for part in written.split(",")]

    def _row(self, node: Node) -> dict[str, Cell]:
        cells: dict[str, Node]
        if list(self.columns) == [VALUE]:
            cells = {VALUE: node}
        elif isinstance(node, Mapping):
            cells = dict(Fields(node, optional=self.columns).mapping)
        elif len(items := as_list(node)) == len(self.columns):
            cells = dict(zip(self.columns, items, strict=True))
        else:
            names = ", ".join(self.columns)
            raise refuse(
                Text(f"this row has {len(items)} cells", f"この行のセルは {len(items)} 個です"),
                Text(
                    f"Give one for each of {names}; ~ leaves one blank.",
                    f"{names} の順に記入してください（空欄は ~）。",
                ),
            )
        return {str(name): read_cell(cell, self.columns[name]) for name, cell in cells.items() if cell != ""}


def count_rows(rows: Node, keys: int) -> int:
    """How many rows these are, found without making them: shared keys multiply."""
    if not keys or not isinstance(rows, Mapping):
        return 1
    return max(1, sum((key.count(",") + 1) * count_rows(node, keys - 1) for key, node in rows.items()))


def read_table(table_id: str, title: Text, fields: Fields) -> Table:
    """The table's shape, still without rows."""
    declared = (
        as_mapping(fields["columns"]) if "columns" in fields else {VALUE: fields.get("unit") or Scalar()}
    )
    numeric = None
    if "numeric" in fields:
        key = Fields(fields["numeric"], ("between",), ("unit", "hold"))
        numeric = NumericKey(
            parse_unit(key.word("unit")),
            key.word("between", ("linear", "below", "above", "exact")),
            key.words("hold", ("low", "high")),
        )
    columns = {str(name): _kind(kind) for name, kind in declared.items()}
    return Table(table_id, title, fields.words("keys") or ("key",), columns, numeric)


def _kind(node: Node) -> Kind:
    if isinstance(node, list) and len(node) == 1:
        return [parse_unit(as_word(node[0]))]
    word = as_word(node)
    return str(word) if word in ("flag", "choice") else parse_unit(word)


def read_cell(node: Node, kind: Kind) -> Cell:
    if isinstance(kind, list):
        return tuple(read_number(as_word(item), kind[0]) for item in as_list(node))
    if isinstance(kind, Unit):
        return read_number(as_word(node), kind)
    return as_flag(node) if kind == "flag" else str(as_word(node))


def read_number(word: str, unit: Unit) -> float:
    """A bare number is in its column's unit."""
    return parse_as(f"{word} {unit.symbol}" if NUMBER.fullmatch(normalise(word)) else word, unit)
