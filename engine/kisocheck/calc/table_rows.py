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


def by_table(tables: Tables) -> Iterator[tuple[Table, NDArray[np.intp]]]:
    """Each distinct table, with the rows that hold that very object."""
    held = list(tables)  # An id is unique only while its object is alive.
    if not held:
        return
    ids = np.fromiter(map(id, held), dtype=np.uintp, count=len(held))
    order = np.argsort(ids, kind="stable")
    for rows in np.split(order, np.flatnonzero(np.diff(ids[order])) + 1):
        if held[rows[0]] is not None:
            yield held[rows[0]], rows
