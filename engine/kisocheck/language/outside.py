"""The two nodes whose values come from outside the language: a `calc` function, and a table."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from kisocheck.calc.table_rows import HeldRows
from kisocheck.language import tree
from kisocheck.language.frames import Frame
from kisocheck.language.lookups import cell_changers, find_cell
from kisocheck.language.values import (
    Value,
    blank,
    objects,
    spread,
    tidy,
)
from kisocheck.messages import Text
from kisocheck.quantities import Quantity
from kisocheck.schema.types import Flag, Number, NumberList

if TYPE_CHECKING:
    from kisocheck.language.evaluator import Evaluator


def call_function(evaluator: Evaluator, node: tree.CalcCall, frame: Frame) -> Value:
    ledger = evaluator.ledger
    arguments, marks = evaluator.all_checked(list(node.arguments.values()), frame)
    if ledger.is_unknown(marks):
        return Value(blank(node.type, 1), marks)
    size = frame.size if any(np.size(each) != 1 for each in (*arguments, marks)) else 1
    known = spread(~ledger.unknown(marks), size)
    data = blank(node.type, size)
    if known.any():
        columns = [spread(argument, size)[known] for argument in arguments]
        given = [HeldRows(column) if column.dtype == object else column for column in columns]
        answer = node.function.call(**dict(zip(node.arguments, given, strict=True)))
        data[known] = answer if isinstance(node.type, Number) else objects(answer)
    failed = (
        ~np.isfinite(data) if data.dtype == float else np.array([row is None for row in data], dtype=bool)
    )
    reason = Text(f"{node.function.name} found no answer", f"{node.function.name} で解が得られません")
    return Value(data, ledger.add_where(marks, failed, ledger.out_of_scope(reason)))


def look_up(evaluator: Evaluator, node: tree.Lookup, frame: Frame) -> Value:
    ledger = evaluator.ledger
    keys, marks = evaluator.all_checked(node.keys, frame)
    *keys, unknown = np.broadcast_arrays(*keys, ledger.unknown(marks))
    rows = list(zip(*(key.tolist() for key in keys), strict=True))
    wanted = [None if skip else row for row, skip in zip(rows, unknown.tolist(), strict=True)]
    distinct = {row: position for position, row in enumerate(dict.fromkeys(wanted))}
    data, own = blank(node.type, len(distinct)), np.zeros(len(distinct), dtype=np.intp)
    for row, position in distinct.items():
        if row is not None and (found := find_cell(node.table, row, node.column)):
            data[position] = np.array(found[0]) if isinstance(node.type, NumberList) else found[0]
            own[position] = ledger.provenance(node.table.sources[found[1]][1])
        elif row is not None:
            own[position] = ledger.out_of_scope(_no_cell(node, row))
        if row is not None and node.table.earlier:
            changed = ledger.changed(cell_changers(node.table, row, node.column))
            own[position] = ledger.union(int(own[position]), changed)
    positions = np.array([distinct[row] for row in wanted], dtype=np.intp)
    return Value(data[positions], ledger.union(marks, tidy(own[positions])))


def _no_cell(node: tree.Lookup, row: tuple[Any, ...]) -> Text:
    keys = ", ".join(
        str(Quantity.from_si(value, key.type.unit) if isinstance(key.type, Number) else value)
        if not isinstance(key.type, Flag)
        else str(value).lower()
        for key, value in zip(node.keys, row, strict=True)
    )
    title = node.table.title
    return Text(f"'{title.en}' gives no value for {keys}", f"「{title.ja}」に {keys} の値がありません")
