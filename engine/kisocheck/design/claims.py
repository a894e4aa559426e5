"""A value that a submission claims, and the true values that its digits could stand for."""

from __future__ import annotations

from typing import NamedTuple

from kisocheck.messages import Place, Text
from kisocheck.quantities import TOLERANCE, Unit

# Of a result. Any other quantity is a step or an input.
FIGURE_LABELS = {
    "demand": Text("Demand", "応答値"),
    "limit": Text("Limit", "限界値"),
    "ratio": Text("Ratio", "検定比"),
}
FIGURES = tuple(FIGURE_LABELS)


class Claim(NamedTuple):
    rule: str
    member: str
    case: str  # or a load level
    at: str
    quantity: str
    number: float  # in `unit`
    decimals: int  # negative for 1.2e3
    unit: Unit
    page: str
    place: Place

    @property
    def value(self) -> float:
        """In SI."""
        return self.number * self.unit.factor

    @property
    def last_digit(self) -> float:
        return 10.0**-self.decimals * self.unit.factor

    @property
    def rounds_from(self) -> tuple[float, float]:
        """The range of values that round to this one."""
        half = self.last_digit * (0.5 + 1e-6) + abs(self.value) * TOLERANCE
        return self.value - half, self.value + half

    def cut_from(self, safer: int) -> tuple[float, float]:
        """That range, and the values that are cut off to this one on the safe side.

        `safer` is -1 if a lower value is safer and 1 if a higher one is. Closing zeros then count as cut off,
        as in 2,400 for 2,437, down to two figures. With 0, only the digits after the last may have been dropped.
        """
        digits = f"{abs(self.number) * 10.0**self.decimals:.0f}"
        zeros = len(digits[2:]) - len(digits[2:].rstrip("0")) if safer and self.decimals <= 0 else 0
        cut, (low, high) = self.last_digit * 10**zeros * (1 - 1e-6), self.rounds_from
        is_lowered = safer < 0 if safer else self.value >= 0
        return (low, self.value + cut) if is_lowered else (self.value - cut, high)

    def shown(self, value: float, more: int = 0) -> str:
        """A value in SI as this claim writes it, with `more` decimals."""
        return f"{value / self.unit.factor:.{max(self.decimals + more, 0)}f} {self.unit.symbol}".rstrip()

    def __str__(self) -> str:
        return self.shown(self.value)
