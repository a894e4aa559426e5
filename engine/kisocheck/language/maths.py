"""A written formula, free of any format: `str` gives it as text, and the reports typeset it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple, TypeAlias

from kisocheck.messages import Text
from kisocheck.quantities import Quantity

Shown: TypeAlias = Quantity | bool | str | None  # None is unknown


class Target(NamedTuple):
    """What a name or a number stands for: a place in a trace's `steps`, `inputs` or `cells`."""

    kind: str  # step, input or cell
    position: int


@dataclass(slots=True)
class Name:
    text: str
    is_number: bool = True
    label: Text | None = None
    target: Target | None = None

    def __str__(self) -> str:
        return self.text


@dataclass(slots=True)
class Constant:
    """As its rule writes it. One that `converts` follows the report's system of units."""

    text: str
    value: Shown
    label: Text | None = None  # of a choice
    converts: bool = False

    def __str__(self) -> str:
        return self.text


@dataclass(slots=True)
class Filled:
    """One row's value."""

    value: Shown
    label: Text | None = None  # of a choice
    target: Target | None = None

    def __str__(self) -> str:
        value = self.value
        return "?" if value is None else str(value).lower() if isinstance(value, bool) else str(value)


@dataclass(slots=True)
class Run:
    """Parts side by side. A string is an operator, a word or a mark, with the spaces around it."""

    parts: tuple[Math | str, ...]

    def __str__(self) -> str:
        return "".join(map(str, self.parts))


@dataclass(slots=True)
class Bracketed:
    inner: Math
    marks: str = "()"

    def __str__(self) -> str:
        return f"{self.marks[0]}{self.inner}{self.marks[1]}"


@dataclass(slots=True)
class Fraction:
    above: Math
    below: Math

    def __str__(self) -> str:
        return f"{self.above} / {self.below}"


@dataclass(slots=True)
class Power:
    base: Math
    exponent: Math

    def __str__(self) -> str:
        return f"{self.base}^{self.exponent}"


@dataclass(slots=True)
class Applied:
    function: str
    arguments: tuple[Math, ...]

    def __str__(self) -> str:
        return f"{self.function}({joined(self.arguments, ', ')})"


@dataclass(slots=True)
class WithUnit:
    """A fitted formula's plain number, with the unit that it is read in, or with `restore` is given back."""

    number: Math
    unit: str
    restore: bool

    def __str__(self) -> str:
        return f"{self.number} {self.unit}" if self.restore else f"{self.number}[{self.unit or '-'}]"


class Side(NamedTuple):
    symbols: Math
    numbers: Math
    value: Shown


@dataclass(slots=True)
class Comparison:
    """Two numbers of one row, compared."""

    left: Side
    sign: str
    right: Side
    holds: Shown

    def __str__(self) -> str:
        return f"{self.left.numbers} {self.sign} {self.right.numbers} → {Filled(self.holds)}"


@dataclass(slots=True)
class Fact:
    """That a name has a value for one row."""

    name: Math
    value: Filled

    def __str__(self) -> str:
        return f"{self.name} = {self.value}"


Math: TypeAlias = (
    Name | Constant | Filled | Run | Bracketed | Fraction | Power | Applied | WithUnit | Comparison | Fact
)


def run(*parts: Math | str) -> Run:
    return Run(parts)


def joined(items: Iterable[Math], between: str) -> Math:
    parts: list[Math | str] = []
    for item in items:
        parts += [between, item] if parts else [item]
    return parts[0] if len(parts) == 1 and not isinstance(parts[0], str) else Run(tuple(parts))


def distinct(items: Iterable[Math]) -> list[Math]:
    """The first of each that reads the same."""
    found: dict[str, Math] = {}
    for item in items:
        found.setdefault(str(item), item)
    return list(found.values())
