"""Walking the columns of a registered function whose rows hold lists or tables."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kisocheck.calc.registry import Table, Tables

_FEW_TABLES = 32


def each_row(*columns: Any) -> Iterator[tuple[Any, ...]]:
    """The arguments of each row. After the first, a default (a float or None) stands for every row."""
    count = len(columns[0])
    cells = [
        [None] * count
        if c is None
        else c.tolist()
        if type(c) is np.ndarray
        else [c] * count
        if isinstance(c, float)
        else c
        for c in columns
    ]
    return zip(*cells, strict=True)


def identities(column: NDArray[Any]) -> NDArray[np.uintp]:
    """The `id` of each object, which is all that such an array holds."""
    return np.frombuffer(column.tobytes(), dtype=np.uintp)


class HeldRows(list[Any]):
    """A column of lists or tables, with the identity of each."""

    def __init__(self, column: NDArray[Any]) -> None:
        super().__init__(column.tolist())
        self.ids = identities(column)


def by_table(tables: Tables) -> Iterator[tuple[Table, NDArray[np.intp]]]:
    """Each distinct table, with the rows that hold that very object."""
    held = tables if isinstance(tables, HeldRows) else HeldRows(np.fromiter(tables, object, len(tables)))
    return ((held[rows[0]], rows) for rows in _alike(held.ids) if held[rows[0]] is not None)


def _alike(ids: NDArray[np.uintp]) -> Iterator[NDArray[np.intp]]:
    """A few shared tables are picked out one by one. Where each row has its own, only sorting is quick."""
    left = np.ones(len(ids), dtype=bool)
    for _ in range(_FEW_TABLES):
        if not left.any():
            return
        same = ids == ids[left.argmax()]
        left ^= same
        yield np.flatnonzero(same)
    if len(rest := np.flatnonzero(left)):
        rest = rest[np.argsort(ids[rest], kind="stable")]
        yield from np.split(rest, np.flatnonzero(np.diff(ids[rest])) + 1)
