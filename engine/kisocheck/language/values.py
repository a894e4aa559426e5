"""Columns of values in three-valued logic.

Each row carries a set of marks: why it is unknown, and which assumptions and sources it rests on.
Sets are numbered in a ledger, and a column whose rows all agree carries one number instead of an array.
"""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kisocheck.messages import Place, Text
from kisocheck.schema.types import Flag, Number, NumberList, Plain, ValueType

MISSING, OUT_OF_SCOPE, ASSUMED, PROVENANCE = "missing", "out-of-scope", "assumed", "provenance"
CHANGED = "changed"

Index: TypeAlias = NDArray[np.intp]
Marks: TypeAlias = Any  # an int for the whole column, or an integer array


class Mark(NamedTuple):
    kind: str
    name: str  # the input's key, the provenance, or the overlay
    text: Text | None = None
    subject: str = ""
    member: str = ""
    place: Place | None = None


class Value(NamedTuple):
    """`data` has one entry a row, or a single entry that stands for every row."""

    data: NDArray[Any]
    marks: Marks = 0

    def take(self, rows: Index) -> Value:
        data = self.data if len(self.data) == 1 else self.data[rows]
        return Value(data, self.marks if isinstance(self.marks, int) else self.marks[rows])


def blank(kind: ValueType, size: int) -> NDArray[Any]:
    if isinstance(kind, Number):
        return np.full(size, np.nan)
    return np.zeros(size, dtype=bool) if isinstance(kind, Flag) else np.full(size, None, dtype=object)


def constant(kind: ValueType, value: Plain) -> Value:
    data = blank(kind, 1)
    data[0] = np.array(value, dtype=float) if isinstance(kind, NumberList) else value
    return Value(data)


def spread(data: Any, size: int) -> NDArray[Any]:
    """One entry for each of `size` rows."""
    column = np.asarray(data).reshape(-1)
    return column if len(column) == size else column.repeat(size)


def tidy(marks: Marks) -> Marks:
    if isinstance(marks, int):
        return marks
    if marks.size == 0:
        return 0
    return int(marks.flat[0]) if marks.size == 1 or (marks == marks[0]).all() else marks


def select(mask: Any, marks: Marks, otherwise: Marks = 0) -> Marks:
    if isinstance(marks, int) and isinstance(otherwise, int) and marks == otherwise:
        return marks
    return tidy(np.where(mask, marks, otherwise))


class Ledger:
    def __init__(self) -> None:
        self.sets: list[frozenset[Mark]] = [frozenset()]
        self._numbers = {self.sets[0]: 0}
        self._unions: dict[tuple[int, int], int] = {}
        self._states = np.zeros(64, dtype=np.uint8)  # 0 known, 1 missing, 2 out of scope

    def number(self, marks: Iterable[Mark]) -> int:
        group = frozenset(marks)
        if group not in self._numbers:
            self._numbers[group] = number = len(self.sets)
            self.sets.append(group)
            if number == len(self._states):
                self._states = np.concatenate([self._states, np.zeros_like(self._states)])
            kinds = {mark.kind for mark in group}
            self._states[number] = 2 if OUT_OF_SCOPE in kinds else MISSING in kinds
        return self._numbers[group]

    def out_of_scope(self, reason: Text) -> int:
        return self.number([Mark(OUT_OF_SCOPE, "", reason)])

    def provenance(self, provenance: str) -> int:
        return 0 if provenance == "primary" else self.number([Mark(PROVENANCE, provenance)])

    def changed(self, overlays: tuple[str, ...]) -> int:
        return self.number(Mark(CHANGED, overlay) for overlay in overlays) if overlays else 0

    def changes_in(self, marks: Marks) -> Marks:
        """The marks of overlays alone, which stay where the rest is hidden."""
        if isinstance(marks, int):
            return self.number(mark for mark in self.sets[marks] if mark.kind == CHANGED)
        distinct, positions = np.unique(marks, return_inverse=True)
        return tidy(np.array([self.changes_in(each) for each in distinct.tolist()], dtype=np.intp)[positions])

    def unknown(self, marks: Marks) -> Any:
        """A numpy bool for the whole column, or one a row."""
        return self._states[marks] != 0

    def outside(self, marks: Marks) -> Any:
        """Unknown for a reason that no further input would cure."""
        return self._states[marks] == 2

    def union(self, a: Marks, b: Marks) -> Marks:
        if isinstance(a, int) and isinstance(b, int):
            if a == b or not a or not b:
                return a or b
            if (a, b) not in self._unions:
                self._unions[a, b] = self.number(self.sets[a] | self.sets[b])
            return self._unions[a, b]
        if a is b or (isinstance(b, int) and not b):
            return a
        if isinstance(a, int) and not a:
            return b
        count = len(self.sets)
        pairs = a * count + b
        distinct = np.unique(pairs)
        joined = np.array([self.union(*divmod(pair, count)) for pair in distinct.tolist()])
        return tidy(joined[np.searchsorted(distinct, pairs)])

    def add_where(self, marks: Marks, mask: Any, extra: Marks) -> Marks:
        """Add `extra` to the rows in `mask` that are not unknown already."""
        mask = mask & ~self.unknown(marks)
        return self.union(marks, select(mask, extra)) if mask.any() else marks

    def union_by_group(self, marks: Marks, groups: Index, size: int) -> Marks:
        """For each of `size` groups, the union of its rows' marks."""
        if isinstance(marks, int):
            return select(np.bincount(groups, minlength=size) > 0, marks) if marks else 0
        joined, count = [0] * size, len(self.sets)
        for pair in np.unique(groups * count + marks).tolist():
            group, mark = divmod(pair, count)
            joined[group] = self.union(joined[group], mark)
        return tidy(np.array(joined, dtype=np.intp))
