"""Name what a long formula repeats. A shared formula is written out at each use, and so are its arguments."""

from __future__ import annotations

from collections import Counter
from typing import TYPE_CHECKING

from kisocheck.evaluation.substitution import Substitution, TakenBranches
from kisocheck.language import tree
from kisocheck.language.frames import Frame
from kisocheck.language.maths import Name
from kisocheck.language.render import ATOM, Written
from kisocheck.results.trace import Working
from kisocheck.schema.types import Number

if TYPE_CHECKING:
    from kisocheck.evaluation.tracing import Tracer

_LONG_FORMULA, _LONG_PART = 200, 30  # characters
_NAMES = "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳"


def abbreviated(working: Working, expr: tree.Expr, tracer: Tracer, frame: Frame, in_loop: bool) -> Working:
    if len(working.formula) <= _LONG_FORMULA:
        return working
    census = _Census(tracer, frame)
    census.math(expr)
    repeated = [text for text, count in census.counts.items() if count > 1][: len(_NAMES)]
    if not repeated:
        return working
    short = Working(working.value, choice=working.choice)
    numbers = _Numbers(tracer, frame, short, in_loop)
    numbers.parts = {part: text for part, text in census.texts.items() if text in repeated}
    short.numbers = numbers.whole(expr)
    short.symbols = numbers.symbols().math(expr)
    return short


class _Census(TakenBranches):
    """Counts each long part by its text. What stands inside a repeat is counted once."""

    def __init__(self, tracer: Tracer, frame: Frame) -> None:
        super().__init__(tracer, frame)
        self.counts: Counter[str] = Counter()
        self.texts: dict[tree.Expr, str] = {}

    def write(self, expr: tree.Expr) -> Written:
        if isinstance(expr, tree.Binary | tree.Call) and isinstance(expr.type, Number):
            text = TakenBranches(self.tracer, self.frame).text(expr)
            if len(text) >= _LONG_PART:
                self.texts[expr] = text
                self.counts[text] += 1
                if self.counts[text] > 1:
                    return Name(text), ATOM
        return super().write(expr)


class _Numbers(Substitution):
    def __init__(self, tracer: Tracer, frame: Frame, working: Working, in_loop: bool) -> None:
        super().__init__(tracer, frame, working, in_loop)
        self.parts: dict[tree.Expr, str] = {}
        self.names: dict[str, str] = {}

    def symbols(self) -> TakenBranches:
        names = {part: self.names[text] for part, text in self.parts.items() if text in self.names}
        return _Symbols(self.tracer, self.frame, names)

    def write(self, expr: tree.Expr) -> Written:
        if expr not in self.parts:
            return super().write(expr)
        if self.parts[expr] not in self.names:
            numbers = super().write(expr)[0]
            part = Working(self._value(expr), self.symbols().math(expr), numbers)
            name = self.names[self.parts[expr]] = _NAMES[len(self.names)]
            self.working.parts[name] = part
        return self._filled(expr)


class _Symbols(TakenBranches):
    def __init__(self, tracer: Tracer, frame: Frame, names: dict[tree.Expr, str]) -> None:
        super().__init__(tracer, frame)
        self.names = names

    def write(self, expr: tree.Expr) -> Written:
        return (Name(self.names[expr]), ATOM) if expr in self.names else super().write(expr)
