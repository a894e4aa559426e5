"""Look-up tables: the shipped catalogs, and the tables of a rule pack."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TypeAlias

from kisocheck.documents import Fields, Mapping, Node, Scalar, as_flag, as_list, as_mapping, as_word
from kisocheck.messages import Place, Problems, Text, refuse
from kisocheck.quantities import Unit, normalise, parse_as, parse_unit
from kisocheck.quantities.numbers import NUMBER

Key: TypeAlias = tuple[str | float, ...]
Cell: TypeAlias = float | bool | str | tuple[float, ...]
Kind: TypeAlias = Unit | list[Unit] | str  # a number, a list of numbers, "flag" or "choice"

TABLE_KEYS = ("keys", "unit", "columns", "numeric", "rows")
VALUE = "value"  # the column of a table that has only one


@dataclass(frozen=True)
class NumericKey:
    """The last key is a number. Beyond the end rows there is no value, unless `hold` names that end."""

    unit: Unit
    between: str  # linear, below (the row at or below), above, or exact
    hold: tuple[str, ...]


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

    def options(self, position: int) -> tuple[str, ...]:
        return tuple(dict.fromkeys(str(key[position]) for key in self.rows))

    def add_rows(
        self,
        rows: Node,
        cite: Text,
        provenance: str,
        problems: Problems,
        prefix: Key = (),
        spelt: tuple[str, ...] = (),
    ) -> None:
        """Rows nest one mapping a key. `a, b` as a key gives both the same row."""
        for written, node in as_mapping(rows).items():
            with problems.catch(node.place):
                for part in self._key_parts(written, len(prefix)):
                    key = (*prefix, part)
                    if len(key) < len(self.keys):
                        self.add_rows(node, cite, provenance, problems, key, (*spelt, str(written)))
                        continue
                    if key in self.rows:
                        raise refuse(
                            Text(
                                f"{self.id} already has the row '{written}', at {self.places[key]}",
                                f"{self.id} には行「{written}」が既にあります（{self.places[key]}）",
                            ),
                            Text(
                                "Give the new row a name of its own.",
                                "新しい行には別の名前を付けてください。",
                            ),
                        )
                    self.rows[key], self.spelt[key] = self._row(node), (*spelt, str(written))
                    self.places[key], self.sources[key] = node.place, (cite, provenance)

    def _key_parts(self, written: str, position: int) -> list[str | float]:
        if self.numeric and position == len(self.keys) - 1:
            return [_number(written, self.numeric.unit)]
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
        return {str(name): _cell(cell, self.columns[name]) for name, cell in cells.items() if cell != ""}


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


def _cell(node: Node, kind: Kind) -> Cell:
    if isinstance(kind, list):
        return tuple(_number(as_word(item), kind[0]) for item in as_list(node))
    if isinstance(kind, Unit):
        return _number(as_word(node), kind)
    return as_flag(node) if kind == "flag" else str(as_word(node))


def _number(word: str, unit: Unit) -> float:
    """A bare number is in its column's unit."""
    return parse_as(f"{word} {unit.symbol}" if NUMBER.fullmatch(normalise(word)) else word, unit)
