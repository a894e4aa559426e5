"""Units: our own spellings over a small pint registry."""

from __future__ import annotations

import re
from functools import cache, lru_cache
from typing import Any, NamedTuple

from kisocheck.cache import cached
from kisocheck.documents import Fields, as_list, as_mapping, load_yaml
from kisocheck.installation import data_folder
from kisocheck.messages import InputError, Text, refuse, same
from kisocheck.quantities.numbers import normalise


class Dimension(NamedTuple):
    force: float = 0
    length: float = 0
    time: float = 0
    angle: float = 0

    def times(self, other: Dimension, exponent: float = 1) -> Dimension:
        """The dimension of self × other ** exponent."""
        if not any(other):
            return self
        return Dimension(*[round(a + b * exponent, 9) for a, b in zip(self, other, strict=True)])


class Unit(NamedTuple):
    symbol: str
    factor: float  # one of this unit, in SI
    dimension: Dimension


PLAIN = Unit("", 1.0, Dimension())
_TERM = re.compile(r"([^\W\d_]+|[%°])(?:\^?(-?\d(?:\.\d+)?))?")


@cache
def _spellings() -> Fields:
    return Fields(
        load_yaml(data_folder("units") / "spellings.yaml"), ("spellings", "display", "gravitational")
    )


@cache
def _defined_units() -> dict[str, Unit]:
    """Each unit of definitions.txt, as pint resolves it. Importing pint costs more than a small check."""
    path = data_folder("units") / "definitions.txt"

    def resolve() -> dict[str, Unit]:
        import pint

        lines = [line for line in path.read_text("utf-8").splitlines() if line and not line.startswith("#")]
        registry: Any = pint.UnitRegistry(lines)
        roots = {name: registry.Quantity(1.0, name).to_root_units() for name in (n.split()[0] for n in lines)}
        return {
            name: Unit(
                name, root.magnitude, Dimension(*(root.dimensionality[f"[{d}]"] for d in Dimension._fields))
            )
            for name, root in roots.items()
        }

    return cached("units", [path], resolve)


@lru_cache(maxsize=1024)
def parse_unit(spelling: str) -> Unit:
    """`kN/m2`, `kN·m`, `kNm`, `N/mm²`, `1/m`, `%`. Everything after the `/` divides."""
    symbol = re.sub(
        r"\s*[·・⋅•*]\s*|\s+|[-.](?=[a-zA-Z])",
        "*",
        re.sub(r"\s*/\s*", "/", normalise(spelling).replace("**", "^")),
    )
    if symbol in ("", "1", "-"):
        return PLAIN
    factor, dimension = 1.0, Dimension()
    for position, part in enumerate(symbol.split("/")):
        if position == 0 and part in ("", "1"):
            continue
        for term in part.removeprefix("(").removesuffix(")").split("*"):
            if not (match := _TERM.fullmatch(term)) or not (base := _named_unit(match[1])):
                raise _unknown_unit(spelling)
            # `kNm2` is kN·m², not (kN·m)²: the power belongs to the last name.
            exponents = [1.0] * (len(base) - 1) + [float(match[2] or 1)]
            for unit, exponent in zip(base, exponents, strict=True):
                power = -exponent if position else exponent
                factor, dimension = factor * unit.factor**power, dimension.times(unit.dimension, power)
        if position > 3 or not 1e-60 < factor < 1e60:
            raise _unknown_unit(spelling)
    return Unit(symbol, factor, dimension)


def _named_unit(name: str) -> list[Unit]:
    names = str(as_mapping(_spellings()["spellings"]).get(name, name)).split("*")
    defined = _defined_units()
    return [defined[each] for each in names] if defined.keys() >= set(names) else []


def _unknown_unit(spelling: str) -> InputError:
    examples = "m, mm, kN, tf, kN*m, kN/m2, N/mm2, kgf/cm2, kN/m3, deg, %"
    return refuse(
        Text(f"unknown unit '{spelling}'", f"単位「{spelling}」は使えません"),
        Text(f"Use a unit such as {examples}.", f"{examples} などの単位を使ってください。"),
    )


@cache
def _displays() -> dict[Dimension, Fields]:
    rows = [Fields(row, ("si", "gravitational", "en", "ja")) for row in as_list(_spellings()["display"])]
    return {parse_unit(row.word("si")).dimension: row for row in rows}


@cache
def display_unit(dimension: Dimension, system: str = "si") -> Unit:
    """The usual unit of a dimension, in the `si` or the `gravitational` system."""
    if row := _displays().get(dimension):
        return parse_unit(row.word(system))
    bases = [parse_unit(name) for name in ("kN" if system == "si" else "tf", "m", "s", "rad")]
    powers = list(zip(bases, dimension, strict=True))
    above, below = (
        "*".join(u.symbol + (f"{abs(p):g}" if abs(p) != 1 else "") for u, p in powers if p * sign > 0)
        for sign in (1, -1)
    )
    factor = 1.0
    for unit, power in powers:
        factor *= unit.factor**power
    return Unit(f"{above or 1}/{below}" if below else above, factor, dimension)


@cache
def unit_in(unit: Unit, system: str) -> Unit:
    """What `unit` becomes in a system. `si` leaves it as the rule wrote it, which may be as printed, in tf."""
    if system == "si" or not unit.dimension.force or re.search("tf|kgf", unit.symbol):
        return unit
    counterpart = as_mapping(_spellings()["gravitational"]).get(unit.symbol)
    return parse_unit(str(counterpart)) if counterpart else display_unit(unit.dimension, system)


def describe(dimension: Dimension) -> Text:
    """A dimension in an engineer's words."""
    if not any(dimension):
        return Text("a plain number", "無次元の数")
    if row := _displays().get(dimension):
        return Text(row.word("en"), row.word("ja"))
    return same(f"[{display_unit(dimension).symbol}]")
