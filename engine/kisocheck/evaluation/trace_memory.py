"""What traces have evaluated. Those of one run share it, by taking the same frame for the same row."""

from __future__ import annotations

from typing import TYPE_CHECKING

from kisocheck.language.frames import Frame
from kisocheck.language.tree import Expr

if TYPE_CHECKING:
    from kisocheck.language.maths import Shown

_MOST_VALUES = 100_000


class TraceMemory:
    def __init__(self) -> None:
        self.frames: dict[object, Frame] = {}
        self.loops: dict[tuple[Expr, Frame], list[Frame]] = {}
        self.values: dict[tuple[Expr, Frame], Shown] = {}

    def unless_full(self) -> TraceMemory:
        return self if len(self.values) < _MOST_VALUES else TraceMemory()
