"""A number with its unit."""

from __future__ import annotations

import re
from typing import NamedTuple

from kisocheck.messages import Text, refuse
from kisocheck.quantities.numbers import format_number, normalise, parse_number
from kisocheck.quantities.units import Unit, describe, parse_unit, unit_in

_NUMBER_THEN_UNIT = re.compile(r"([+-]?[\d.,]+(?:[eE][+-]?\d+)?)(?:\s*/\s*(\d[\d.]*))?\s*(.*)", re.DOTALL)


class Quantity(NamedTuple):
    """`value` is in `unit`, as it is shown."""

    value: float
    unit: str

    @classmethod
    def from_si(cls, si: float, unit: Unit) -> Quantity:
        # Twelve digits drop the noise of conversion, so 150 mm is not 150.00000000000003.
        return cls(float(f"{si / unit.factor:.12g}") + 0.0, unit.symbol)

    def shown_in(self, system: str) -> Quantity:
        """The same quantity in the `si` or the `gravitational` system."""
        if system == "si" or not re.search("N|Pa", self.unit):
            return self
        unit = parse_unit(self.unit)
        return Quantity.from_si(self.value * unit.factor, unit_in(unit, system))

    def __str__(self) -> str:
        return f"{format_number(self.value)} {self.unit}".rstrip()


def parse_quantity(text: str) -> tuple[float, Unit]:
    """The SI value of `1500 mm`, `0.6%` or `1/3`, and the unit that it was written in."""
    match = _NUMBER_THEN_UNIT.fullmatch(normalise(text))
    if not match or re.match(r"(?!1/)[\d^-]", match[3]):
        raise refuse(
            Text(f"'{text}' is not a number with a unit", f"「{text}」は単位付きの数値として読めません"),
            Text("Write it like 1.5 m or 300 kN/m2.", "1.5 m や 300 kN/m2 のように記入してください。"),
        )
    value = parse_number(match[1])
    if match[2]:
        divisor = parse_number(match[2])
        value = value / divisor if divisor else parse_number(f"{match[1]}/{match[2]}")
    unit = parse_unit(match[3])
    return value * unit.factor, unit


def parse_as(text: str, wanted: Unit) -> float:
    """The SI value of `text`, which must have the dimension of `wanted`. No unit is ever assumed."""
    value, unit = parse_quantity(text)
    if unit.dimension == wanted.dimension and (unit.symbol or wanted.symbol != "%"):
        return value
    sample = f"{format_number(value / unit.factor)} {wanted.symbol}".rstrip()
    if not unit.symbol:
        sample = sample.replace(" m", " mm") if wanted.symbol == "m" and value >= 200 else sample
        raise refuse(
            Text(f"'{text}' has no unit", f"「{text}」に単位がありません"),
            Text(f"Add its unit, such as {sample}.", f"{sample} のように単位を付けてください。"),
        )
    found, needed = describe(unit.dimension), describe(wanted.dimension)
    raise refuse(
        Text(
            f"'{text}' is {found.en}, not {needed.en}", f"「{text}」は{found.ja}ですが、{needed.ja}が必要です"
        ),
        Text(f"Write it like {sample}.", f"{sample} のように記入してください。"),
    )
