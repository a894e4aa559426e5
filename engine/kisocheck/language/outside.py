"""The two nodes whose values come from outside the language: a `calc` function, and a table."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from kisocheck.calc.table_rows import distinct, identities
from kisocheck.language import tree
from kisocheck.language.frames import Frame
from kisocheck.language.lookups import cell_changers, find_cell
from kisocheck.language.values import Value, blank, objects, spread, tidy
from kisocheck.messages import Text
from kisocheck.quantities import Quantity
from kisocheck.schema.types import Flag, Number, NumberList

if TYPE_CHECKING:
    from kisocheck.language.evaluator import Evaluator


class _Call(NamedTuple):
    function: str
    given: dict[str, Any]
    known: Any  # the rows whose arguments are all known, or None for every row

    def repeats(self, other: _Call) -> bool:
        """A rule often reads one diagram at the least and the greatest force, which are mostly the same."""
        if self.function != other.function or self.given.keys() != other.given.keys():
            return False
        pairs = [(self.known, other.known), *((self.given[name], other.given[name]) for name in self.given)]
        return all(
            a is b or (a is not None and b is not None and a.tobytes() == b.tobytes()) for a, b in pairs
        )


def call_function(evaluator: Evaluator, node: tree.CalcCall, frame: Frame) -> Value:
    ledger = evaluator.ledger
    arguments, marks = evaluator.all_checked(list(node.arguments.values()), frame)
    if ledger.is_unknown(marks):
        return Value(blank(node.type, 1), marks)
    given = dict(zip(node.arguments, arguments, strict=True))
    known = None if isinstance(marks, int) else ~ledger.unknown(marks)
    call, last = _Call(node.function.name, given, known), evaluator.last_call
    data = last[1] if last and call.repeats(last[0]) else _answers(node, given, known)
    evaluator.last_call = call, data
    failed = ~np.isfinite(data) if data.dtype == float else identities(data) == id(None)
    reason = Text(f"{node.function.name} found no answer", f"{node.function.name} で解が得られません")
    return Value(data, ledger.add_where(marks, failed, ledger.out_of_scope(reason)))


def _answers(node: tree.CalcCall, given: dict[str, Any], known: Any) -> Any:
    if known is not None and not known.all():
        data, rows = blank(node.type, len(known)), np.flatnonzero(known)
        if len(rows):
            data[rows] = _answers(
                node, {name: Value(each).take(rows).data for name, each in given.items()}, None
            )
        return data
    varying = [name for name, column in given.items() if len(column) != 1]
    size, which = _rows_in(given.values()), None
    if len(varying) == 1 and given[varying[0]].dtype == object:  # many rows share a few tables
        firsts, which = distinct(identities(given[varying[0]]))
        given, size = given | {varying[0]: given[varying[0]][firsts]}, len(firsts)
    data = blank(node.type, size)
    if size:
        answer = node.function.call(**{name: spread(each, size).copy() for name, each in given.items()})
        data[:] = answer if isinstance(node.type, Number) else objects(answer)
    return data if which is None else data.take(which)


def _rows_in(columns: Iterable[Any]) -> int:
    """A column of one entry stands for any number of rows."""
    return next((column.size for column in columns if column.size != 1), 1)


def look_up(evaluator: Evaluator, node: tree.Lookup, frame: Frame) -> Value:
    ledger = evaluator.ledger
    keys, marks = evaluator.all_checked(node.keys, frame)
    if ledger.is_unknown(marks):
        return Value(blank(node.type, 1), marks)
    unknown = ledger.unknown(marks)
    size = _rows_in([*keys, unknown])
    rows = zip(*(spread(key, size).tolist() for key in keys), strict=True)
    wanted = [None if skip else row for row, skip in zip(rows, spread(unknown, size).tolist(), strict=True)]
    positions = {row: position for position, row in enumerate(dict.fromkeys(wanted))}
    data, own = blank(node.type, len(positions)), np.zeros(len(positions), dtype=np.intp)
    for row, position in positions.items():
        if row is not None and (found := find_cell(node.table, row, node.column)):
            data[position] = np.array(found[0]) if isinstance(node.type, NumberList) else found[0]
            own[position] = ledger.provenance(node.table.sources[found[1]][1])
        elif row is not None:
            own[position] = ledger.out_of_scope(_no_cell(node, row))
        if row is not None and node.table.earlier:
            changed = ledger.changed(cell_changers(node.table, row, node.column))
            own[position] = ledger.union(int(own[position]), changed)
    which = np.array([positions[row] for row in wanted], dtype=np.intp)
    return Value(data[which], ledger.union(marks, tidy(own[which])))


def _no_cell(node: tree.Lookup, row: tuple[Any, ...]) -> Text:
    keys = ", ".join(
        str(Quantity.from_si(value, key.type.unit) if isinstance(key.type, Number) else value)
        if not isinstance(key.type, Flag)
        else str(value).lower()
        for key, value in zip(node.keys, row, strict=True)
    )
    title = node.table.title
    return Text(f"'{title.en}' gives no value for {keys}", f"「{title.ja}」に {keys} の値がありません")
