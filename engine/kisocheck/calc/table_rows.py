"""Walking the columns of a registered function whose rows hold lists or tables."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kisocheck.calc.registry import Table, Tables

_FEW_ROWS = 512
_PAIRS = 100_000  # at a time, which stay in the cache
_SLOT_BITS = 12
_MIX = np.uint64(0x9E3779B97F4A7C15)  # 2⁶⁴ over the golden ratio


def each_row(*columns: Any) -> Iterator[tuple[Any, ...]]:
    """The arguments of each row. After the first, a default (a float or None) stands for every row."""
    count = len(columns[0])

    def cells(column: Any) -> Any:
        if column is None or isinstance(column, float):
            return [column] * count
        return column.tolist() if type(column) is np.ndarray else column

    return zip(*map(cells, columns), strict=True)


def sharing(*columns: Sequence[Any]) -> Iterator[NDArray[np.intp]]:
    """The groups of rows that hold the very same lists or tables in all these columns."""
    groups = defaultdict(list)
    for row, key in enumerate(zip(*(map(id, column) for column in columns), strict=True)):
        groups[key].append(row)
    return (np.array(rows, dtype=np.intp) for rows in groups.values())


def blocks(rows: NDArray[np.intp], others: int) -> list[NDArray[np.intp]]:
    """The rows in parts, for pairing each with so many others."""
    return np.array_split(rows, 1 + len(rows) * others // _PAIRS)


def identities(column: NDArray[Any]) -> NDArray[np.uintp]:
    """The `id` of each object, which is all that such an array holds."""
    return np.frombuffer(column.tobytes(), dtype=np.uintp)


def distinct(numbers: NDArray[Any]) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """The first row that holds each distinct integer, in order, and for every row which of those it holds."""
    if len(numbers) <= _FEW_ROWS:
        listed = numbers.tolist()
        position = {number: at for at, number in enumerate(dict.fromkeys(listed))}
        which = np.fromiter(map(position.__getitem__, listed), np.intp, len(listed))
        return np.fromiter(map(listed.index, position), np.intp, len(position)), which
    # Most rows repeat one of the first, which a hash table finds. Only the others are sorted.
    firsts, _ = distinct(numbers[:_FEW_ROWS])
    table = np.zeros(1 << _SLOT_BITS, dtype=np.intp)
    table[_slots(numbers[firsts])] = np.arange(len(firsts))
    which = table.take(_slots(numbers))
    others = np.flatnonzero(numbers[firsts].take(which) != numbers)
    if not len(others):
        return firsts, which
    _, more, among = np.unique(numbers[others], return_index=True, return_inverse=True)
    first_rows = np.concatenate([firsts, others[more]])  # one that lost its slot is in both
    which[others] = len(firsts) + among
    firsts = np.flatnonzero(np.bincount(first_rows))
    return firsts, firsts.searchsorted(first_rows).take(which)


def _slots(numbers: NDArray[Any]) -> NDArray[np.int64]:
    mixed = numbers.astype(np.uint64)
    mixed *= _MIX
    mixed >>= np.uint64(64 - _SLOT_BITS)
    return mixed.view(np.int64)


def by_table(tables: Tables) -> Iterator[tuple[Table, NDArray[np.intp]]]:
    """Each distinct table, with the rows that hold that very object."""
    column = tables if isinstance(tables, np.ndarray) else np.fromiter(tables, object, len(tables))
    firsts, which = distinct(identities(column))
    # Small integers sort in one pass.
    rows = which.astype(np.min_scalar_type(len(firsts))).argsort(kind="stable")
    ends = np.bincount(which).cumsum().tolist()
    for table, start, end in zip(column[firsts].tolist(), [0, *ends], ends, strict=False):
        if table is not None:
            yield table, rows[start:end]
