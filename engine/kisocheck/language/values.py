"""Columns of values in three-valued logic.

Each row carries a set of marks: why it is unknown, and which assumptions and sources it rests on.
Sets are numbered in a ledger, and a column whose rows all agree carries one number instead of an array.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import reduce
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from kisocheck.calc.table_rows import distinct
from kisocheck.language.columns import both, choose
from kisocheck.messages import Place, Text
from kisocheck.schema.types import Flag, Number, NumberList, Plain, ValueType

MISSING, OUT_OF_SCOPE, ASSUMED, PROVENANCE = "missing", "out-of-scope", "assumed", "provenance"
CHANGED = "changed"
_FEW_SETS, _TABLED_SETS = 8, 4096
_NAN, _FALSE = np.array([np.nan]), np.array([False])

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

    def take(self, rows: Index | slice) -> Value:
        data, marks = self
        if isinstance(rows, slice):
            return Value(
                data if len(data) == 1 else data[rows], marks if isinstance(marks, int) else marks[rows]
            )
        return Value(
            data if len(data) == 1 else data.take(rows), marks if isinstance(marks, int) else marks.take(rows)
        )

    def compact(self) -> Value:
        """With a single entry if every row holds the very same, which later steps then work on once."""
        data = self.data
        if len(data) < 2 or data[:1].tobytes() != data[-1:].tobytes():
            return self
        return Value(data[:1], self.marks) if data.tobytes() == data[:1].tobytes() * len(data) else self


def blank(kind: ValueType, size: int) -> NDArray[Any]:
    if isinstance(kind, Number):
        return _NAN.repeat(size)
    return np.zeros(size, dtype=bool) if isinstance(kind, Flag) else np.empty(size, dtype=object)


def constant(kind: ValueType, value: Plain) -> Value:
    data = blank(kind, 1)
    data[0] = np.array(value, dtype=float) if isinstance(kind, NumberList) else value
    return Value(data)


def objects(items: Any) -> Any:
    """An array of lists or tables, which numpy must not turn into a matrix."""
    return np.fromiter(items, dtype=object, count=len(items))


def spread(data: Any, size: int) -> NDArray[Any]:
    """One entry for each of `size` rows."""
    column = data if isinstance(data, np.ndarray) and data.ndim == 1 else np.asarray(data).reshape(-1)
    return column if len(column) == size else column.repeat(size)


def tidy(marks: Marks) -> Marks:
    if isinstance(marks, int):
        return marks
    if marks.size == 0:
        return 0
    first = marks.item(0)
    is_uniform = first == marks.item(-1) and (marks.size == 1 or not np.count_nonzero(marks != first))
    return int(first) if is_uniform else marks


def select(mask: Any, marks: Marks, otherwise: Marks = 0) -> Marks:
    if isinstance(marks, int) and isinstance(otherwise, int) and marks == otherwise:
        return marks
    chosen = np.count_nonzero(mask)
    if chosen in (0, mask.size) and mask.size:
        return tidy(marks if chosen else otherwise)
    return tidy(choose(mask, np.asarray(marks, np.intp), np.asarray(otherwise, np.intp)))


def _mapped(numbers: Index, change: Callable[[int], int]) -> Marks:
    """`change` is called once for each distinct number."""
    firsts, which = distinct(numbers)
    changed = [change(each) for each in numbers[firsts].tolist()]
    return changed[0] if len(set(changed)) == 1 else tidy(np.array(changed, dtype=np.intp).take(which))


class Ledger:
    def __init__(self) -> None:
        self.sets: list[frozenset[Mark]] = [frozenset()]
        self._numbers = {self.sets[0]: 0}
        self._unions: dict[tuple[int, int], int] = {}
        self._with: dict[int, Index] = {}
        self._unknown: set[int] = set()
        self._provenances = {"primary": 0}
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
            if self._states[number]:
                self._unknown.add(number)
        return self._numbers[group]

    def out_of_scope(self, reason: Text) -> int:
        return self.number([Mark(OUT_OF_SCOPE, "", reason)])

    def provenance(self, provenance: str) -> int:
        if provenance not in self._provenances:
            self._provenances[provenance] = self.number([Mark(PROVENANCE, provenance)])
        return self._provenances[provenance]

    def changed(self, overlays: tuple[str, ...]) -> int:
        return self.number(Mark(CHANGED, overlay) for overlay in overlays) if overlays else 0

    def changes_in(self, marks: Marks) -> Marks:
        """The marks of overlays alone, which stay where the rest is hidden."""
        if isinstance(marks, int):
            return self.number(mark for mark in self.sets[marks] if mark.kind == CHANGED)
        return _mapped(marks, self.changes_in)

    def is_known(self, marks: Marks) -> bool:
        """Whether the whole column has one set of marks, and a value: the case that is worth a short cut."""
        return isinstance(marks, int) and marks not in self._unknown

    def is_unknown(self, marks: Marks) -> bool:
        return isinstance(marks, int) and marks in self._unknown

    def unknown(self, marks: Marks) -> Any:
        """A numpy bool for the whole column, or one a row."""
        if isinstance(marks, int):
            return np.True_ if marks in self._unknown else np.False_
        return self._states.take(marks) != 0

    def where_known(self, flags: Any, marks: Marks) -> Any:
        """The flags, false wherever the value is unknown."""
        if isinstance(marks, int):
            return _FALSE if marks in self._unknown else flags
        return both(flags, self._states.take(marks) == 0)

    def outside(self, marks: Marks) -> Any:
        """Unknown for a reason that no further input would cure."""
        return self._states.take(marks) == 2

    def union(self, a: Marks, b: Marks) -> Marks:
        if a is b:
            return a
        if isinstance(a, int) and isinstance(b, int):
            if a == b or not a or not b:
                return a or b
            if (a, b) not in self._unions:
                self._unions[a, b] = self.number(self.sets[a] | self.sets[b])
            return self._unions[a, b]
        if isinstance(b, int) and not b:
            return a
        if isinstance(a, int) and not a:
            return b
        if isinstance(a, int) or isinstance(b, int):
            one, column = (a, b) if isinstance(a, int) else (b, a)
            return self._added(one, column)
        count = len(self.sets)
        return _mapped(a * count + b, lambda pair: self.union(*divmod(pair, count)))

    def _added(self, one: int, column: Index) -> Marks:
        """The union with each row's marks, by a table that is filled in as they are met."""
        if len(self.sets) > _TABLED_SETS:
            return _mapped(column, lambda each: self.union(one, each))
        table = self._with.get(one)
        if table is None or len(table) < len(self.sets):
            table = self._with[one] = np.full(len(self._states), -1, dtype=np.intp)
        joined = table.take(column)
        if joined.min(initial=0) < 0:
            met = np.flatnonzero(np.bincount(column))
            table[met] = [self.union(one, each) for each in met.tolist()]
            joined = table.take(column)
        return tidy(joined)

    def add_where(self, marks: Marks, mask: Any, extra: Marks) -> Marks:
        """Add `extra` to the rows in `mask` that are not unknown already."""
        if not np.count_nonzero(mask):
            return marks
        mask = self.where_known(mask, marks)
        return self.union(marks, select(mask, extra)) if np.count_nonzero(mask) else marks

    def union_by_group(self, marks: Marks, groups: Index, size: int) -> Marks:
        """For each of `size` groups, the union of its rows' marks."""
        if isinstance(marks, int):
            return select(np.bincount(groups, minlength=size) > 0, marks) if marks else 0
        met = np.flatnonzero(np.bincount(marks)).tolist()
        if len(met) <= _FEW_SETS:
            holding = (select(np.bincount(groups[marks == m], minlength=size) > 0, m) for m in met if m)
            return reduce(self.union, holding, 0)
        joined, count = [0] * size, len(self.sets)
        for pair in set((groups * count + marks).tolist()):
            group, mark = divmod(pair, count)
            joined[group] = self.union(joined[group], mark)
        return tidy(np.array(joined, dtype=np.intp))
