"""Table look-ups: checked at load, and carried out on columns."""

from __future__ import annotations

from bisect import bisect_right
from typing import Any, NamedTuple

from kisocheck.catalogs.tables import VALUE, Cell, Key, Table
from kisocheck.language import operators as ops
from kisocheck.language import tree
from kisocheck.messages import Text, refuse, suggest
from kisocheck.quantities import Unit, compare
from kisocheck.schema.types import FLAG, Choice, Flag, Number, NumberList, ValueType


class PartialLookup(NamedTuple):
    table: Table
    keys: list[tree.Expr]
    text: str


def finish_lookup(lookup: PartialLookup, column: str = VALUE) -> tree.Lookup:
    table, keys, text = lookup
    if len(keys) != len(table.keys) or column not in table.columns:
        form = f"{text}[{', '.join(table.keys)}]"
        raise refuse(
            Text(f"this does not name one cell of {form}", f"{form} のセルを1つに特定できません"),
            suggest(column, table.columns)
            if len(keys) == len(table.keys)
            else Text(f"Give {len(table.keys)} keys.", f"キーを {len(table.keys)} 個指定してください。"),
        )
    for position, key in enumerate(keys):
        if table.numeric and position == len(keys) - 1:
            ops.expect(key, Number(table.numeric.unit))
        elif not isinstance(key.type, Flag):
            _check_rows(table, position, ops.expect(key, Choice(None)))
    kind = _type(table, column)
    if table.numeric and table.numeric.between == "linear" and not isinstance(kind, Number):
        ops.expect(tree.Expr(kind), Number(table.numeric.unit))
    return tree.Lookup(kind, table, keys, column, text)


def _check_rows(table: Table, position: int, key: tree.Expr) -> None:
    """A row that no value of a declared input can reach is a misspelling."""
    rows = table.options(position)
    ops.check_option(tree.Expr(Choice(rows)), key)
    if isinstance(key, tree.Ref) and key.named.input and isinstance(key.type, Choice) and key.type.options:
        for row in rows:
            if row not in key.type.options:
                raise refuse(
                    Text(
                        f"{table.id} has a row '{row}', which {key.text} never is",
                        f"{table.id} の行「{row}」は {key.text} の選択肢にありません",
                    ),
                    suggest(row, key.type.options),
                )


def _type(table: Table, column: str) -> ValueType:
    kind = table.columns[column]
    if isinstance(kind, Unit):
        return Number(kind)
    if isinstance(kind, list):
        return NumberList(kind[0])
    options = dict.fromkeys(str(row[column]) for row in table.rows.values() if column in row)
    return FLAG if kind == "flag" else Choice(tuple(options))


def cell_changers(table: Table, values: tuple[Any, ...], column: str) -> tuple[str, ...]:
    """The overlays under which this look-up came to give another value, or none."""
    versions = [*(before for _, before in table.earlier), table]
    cells = [(found := each and find_cell(each, values, column)) and found[0] for each in versions]
    return tuple(
        overlay
        for position, (overlay, before) in enumerate(table.earlier)
        if before is None or cells[position] != cells[position + 1]
    )


def find_cell(table: Table, values: tuple[Any, ...], column: str) -> tuple[Cell, Key] | None:
    """The value for these keys and the row that it came from; None where the table has none."""
    key: Key = tuple(str(v).lower() if isinstance(v, bool) else v for v in values)
    if table.numeric is None:
        row = table.rows.get(key, {})
        return (row[column], key) if column in row else None
    *prefix, x = key
    points = sorted(float(k[-1]) for k, row in table.rows.items() if list(k[:-1]) == prefix and column in row)
    if not points:
        return None

    def at(point: float) -> tuple[Any, Key]:
        return table.rows[(*prefix, point)][column], (*prefix, point)

    x = float(x)
    upper = bisect_right(points, x)
    for point in points[max(upper - 1, 0) : upper + 1]:
        if compare(x, "==", point):
            return at(point)
    if upper in (0, len(points)):
        end = "high" if upper else "low"
        return at(points[upper - 1 if upper else 0]) if end in table.numeric.hold else None
    low, high = points[upper - 1], points[upper]
    if table.numeric.between == "linear":
        return at(low)[0] + (at(high)[0] - at(low)[0]) * (x - low) / (high - low), at(low)[1]
    return {"below": at(low), "above": at(high)}.get(table.numeric.between)
