"""The rows that an expression is evaluated on."""

from __future__ import annotations

from collections.abc import Callable
from functools import cache
from typing import Any, Protocol

import numpy as np

from kisocheck.language.graph import Named
from kisocheck.language.tree import Row, Variable
from kisocheck.language.values import Index, Value, spread
from kisocheck.schema.subjects import AXES, CASE, GROUND, LEVEL, TO_BUILDING, Axes, Path

_FIRST = np.zeros(1, dtype=np.intp)


class World(Protocol):
    """A project as tables: all that the evaluator knows about one."""

    def size(self, subject_or_axis: str) -> int: ...

    def case_levels(self) -> Index: ...

    def parents(self, subject: str, parent: str, rows: Index, ground: Index) -> Index: ...

    def children(self, subject: str, relation: str) -> tuple[Index, Index]:
        """Row i has the children `rows[offsets[i]:offsets[i + 1]]`."""

    def depths(self, subject: str) -> tuple[Any, Any]: ...

    def no_children(self, subject: str, relation: str, row: int, too_short: bool) -> int:
        """The marks for a required relation that is empty, or a log that ends too soon."""

    def stated(self, named: Named) -> Value:
        """An input or a fact for every row of its domain, unknown where it is not stated."""


class Frame:
    """`size` rows of `subject`, at some load case, level or direction each."""

    def __init__(
        self, world: World, subject: str, size: int, rows: dict[Path, Index], axes: dict[str, Index]
    ) -> None:
        self.world = world
        self.subject = subject
        self.size = size
        self._rows = rows
        self._axes = axes
        self._places: dict[tuple[object, ...], Index] = {}
        self._others: dict[tuple[object, ...], Frame] = {}
        self._sets_case = CASE in axes
        self.memo: dict[tuple[Named, Path, bool], Value] = {}
        # Inside a loop:
        self.variable: Variable | None = None
        self.outer: Frame | None = None
        self.outer_rows: Index = _FIRST
        self.edges: dict[str, Any] = {}

    @classmethod
    def over(cls, world: World, subject: str, home: Path, axes: Axes, positions: Index) -> Frame:
        """The rows at `positions` in the product of `home`'s rows and the axes, the last axis fastest."""
        rows, along = _located(world, axes, positions)
        return cls(world, subject, len(positions), {home: rows}, along)

    def inner(self, variable: Variable, rows: Index, outer_rows: Index, axes: dict[str, Index]) -> Frame:
        frame = Frame(self.world, variable.subject, len(rows), {(): rows}, axes)
        frame.variable, frame.outer, frame.outer_rows = variable, self, outer_rows
        return frame

    def elsewhere(self, named: Named, path: Path) -> Frame:
        """The same rows, as `named`'s own expression sees them."""
        key = (path, named.domain.subject, named.home, named.reads.axes)
        if key not in self._others:
            axes = {axis: self.axis(axis) for axis in ordered(named.reads.axes | {GROUND})}
            rows = {named.home: self.home_rows(named, path)}
            self._others[key] = Frame(self.world, named.domain.subject, self.size, rows, axes)
        return self._others[key]

    def one(self, position: int) -> Frame:
        """Just one of the rows, for the trace."""
        pick = np.array([position])

        def picked(index: Index) -> Index:
            return index if len(index) == 1 else index[pick]

        rows, axes = ({k: picked(v) for k, v in held.items()} for held in (self._rows, self._axes))
        frame = Frame(self.world, self.subject, 1, rows, axes)  # type: ignore[arg-type]
        frame.variable, frame.outer, frame.outer_rows = self.variable, self.outer, picked(self.outer_rows)
        frame.edges = {which: depths[pick] for which, depths in self.edges.items()}
        return frame

    def axis(self, axis: str) -> Index:
        if axis not in self._axes:
            if axis == LEVEL and self._sets_case:
                self._axes[axis] = self.world.case_levels()[self._axes[CASE]]
            elif self.outer:
                self._axes[axis] = spread(self.outer.axis(axis), self.outer.size)[self.outer_rows]
            else:
                assert axis == GROUND, axis  # the others are checked at load
                return _FIRST
        return self._axes[axis]

    def rows(self, path: Path) -> Index:
        if path == TO_BUILDING or (not path and self.subject == "building"):
            return _FIRST
        if path not in self._rows:
            child = path[-2] if len(path) > 1 else self.subject
            self._rows[path] = self.world.parents(child, path[-1], self.rows(path[:-1]), self.axis(GROUND))
        return self._rows[path]

    def home_rows(self, named: Named, path: Path) -> Index:
        return _FIRST if named.home_subject == "building" else self.rows(path + named.home)

    def place_in(self, named: Named, path: Path) -> Index:
        """Where these rows stand in `named`'s column."""
        key = (path, named.home, named.home_subject, named.reads.axes)
        if key not in self._places:
            self._places[key] = self.positions(self.home_rows(named, path), named.reads.axes)
        return self._places[key]

    def slice_of(self, path: Path, axes: Axes) -> slice | None:
        """Where these rows stand in a column over `path`'s rows and the axes, if they are one run of it."""
        return None

    def positions(self, rows: Index, axes: Axes) -> Index:
        """Where these rows stand in a column over the axes; the inverse of `over`."""
        for axis in ordered(axes):
            if (size := self.world.size(axis)) > 1:
                rows = rows * size + self.axis(axis)
        return rows

    def through(self, root: Variable | None, read: Callable[[Frame], Value]) -> Value:
        """Read in the frame where `root` is bound, and bring the answer to these rows."""
        if self.variable is root:
            return read(self)
        assert self.outer
        return self.outer.through(root, read).take(self.outer_rows)

    def rows_of(self, row: Row) -> Index:
        return spread(self.through(row.root, lambda frame: Value(frame.rows(row.path))).data, self.size)


class Block(Frame):
    """Consecutive rows. A column over the same rows is read as a view, and no index is made until one is needed."""

    def __init__(self, world: World, subject: str, home: Path, axes: Axes, span: range) -> None:
        super().__init__(world, subject, len(span), {}, {})
        self._sets_case = CASE in axes
        self._home, self._over, self._span = home, axes, span

    def slice_of(self, path: Path, axes: Axes) -> slice | None:
        is_alike = axes == self._over or all(
            self.world.size(each) == 1 for each in _differing(axes, self._over)
        )
        return slice(self._span.start, self._span.stop) if is_alike and path == self._home else None

    def _locate(self) -> None:
        if not self._rows:
            positions = np.arange(self._span.start, self._span.stop)
            self._rows[self._home], self._axes = _located(self.world, self._over, positions)

    def rows(self, path: Path) -> Index:
        self._locate()
        return super().rows(path)

    def axis(self, axis: str) -> Index:
        self._locate()
        return super().axis(axis)

    def one(self, position: int) -> Frame:
        self._locate()
        return super().one(position)


def _located(world: World, axes: Axes, positions: Index) -> tuple[Index, dict[str, Index]]:
    rows, along = positions, {}
    for axis in reversed(ordered(axes)):
        if (size := world.size(axis)) == 1:
            along[axis] = _FIRST
        else:
            outer = rows // max(size, 1)  # far quicker than divmod
            rows, along[axis] = outer, rows - outer * size
    return rows, along


@cache
def _differing(some: Axes, others: Axes) -> set[str]:
    return set(ordered(some)) ^ set(ordered(others))


@cache
def ordered(axes: Axes) -> tuple[str, ...]:
    """Axes in storage order. A load case fixes the level."""
    return tuple(axis for axis in AXES if axis in axes and not (axis == LEVEL and CASE in axes))
