"""Walking the columns of a registered function whose rows hold lists or tables."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from kisocheck.calc.registry import Table, Tables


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
    left = np.ones(len(held), dtype=bool)
    while len(left) and left[first := int(left.argmax())]:  # there are many rows, but few tables
        same = held.ids == held.ids[first]
        left ^= same
        if held[first] is not None:
            yield held[first], np.flatnonzero(same)
