"""Parse, convert, compare and format quantities. Values inside the engine are in N, m, s and rad."""

from kisocheck.quantities.comparison import TOLERANCE, compare
from kisocheck.quantities.numbers import format_number, format_ratio, normalise, parse_number
from kisocheck.quantities.quantity import Quantity, parse_as, parse_quantity
from kisocheck.quantities.units import PLAIN, Dimension, Unit, describe, display_unit, parse_unit, unit_in

__all__ = [
    "PLAIN",
    "TOLERANCE",
    "Dimension",
    "Quantity",
    "Unit",
    "compare",
    "describe",
    "display_unit",
    "format_number",
    "format_ratio",
    "normalise",
    "parse_as",
    "parse_number",
    "parse_quantity",
    "parse_unit",
    "unit_in",
]
