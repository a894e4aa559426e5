"""A design, independent of the format that it was read from. `validation` makes its members from what is written."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, ClassVar, TypeAlias

from kisocheck.design.values import Datum, ForceTable, Mismatch
from kisocheck.messages import Place

# By input name. An input that differs by load level, case or direction holds a value for each.
Values: TypeAlias = dict[str, Datum | dict[str, Datum]]
ANY = "*"  # among those, the value for every one that is not named

# These are checked against the packs' declarations as they are read; pydantic would only copy them.
if TYPE_CHECKING:
    _Place: TypeAlias = Place | None
    _Values: TypeAlias = Values
    _Forces: TypeAlias = dict[str, ForceTable]
    _Mismatches: TypeAlias = list[Mismatch]
else:
    _Place = _Values = _Forces = _Mismatches = Any


@dataclass(kw_only=True, repr=False)
class Model:
    __pydantic_config__: ClassVar = {"extra": "forbid"}

    place: _Place = None
    values: _Values = field(default_factory=dict)

    def datum(self, name: str) -> Datum | None:
        found = self.values.get(name)
        return found if isinstance(found, Datum) else None

    def number(self, name: str) -> float | None:
        datum = self.datum(name)
        return datum.value if datum and isinstance(datum.value, float) else None


@dataclass(kw_only=True, repr=False)
class Member(Model):
    id: str


@dataclass(kw_only=True, repr=False)
class Layer(Model):
    name: str = ""
    logged: int = 0  # the layer of the log that this is, or is a part of


@dataclass(kw_only=True, repr=False)
class Boring(Member):
    layers: list[Layer] = field(default_factory=list)
    spt: list[Model] = field(default_factory=list)


@dataclass(kw_only=True, repr=False)
class Sounding(Member):
    readings: list[Model] = field(default_factory=list)


@dataclass(kw_only=True, repr=False)
class PileType(Member):
    segments: list[Model] = field(default_factory=list)


@dataclass(kw_only=True, repr=False)
class Pile(Member):
    type: str
    borings: list[str] = field(default_factory=list)
    support: str | None = None


@dataclass(kw_only=True, repr=False)
class CapType(Member):
    pile_type: str | None = None
    piles: list[Model] = field(default_factory=list)


@dataclass(kw_only=True, repr=False)
class Support(Member):
    cap: str | None = None
    borings: list[str] = field(default_factory=list)


@dataclass(kw_only=True, repr=False)
class Spanning(Member):
    """A footing, beam, mat or wall."""

    boring: str | None = None
    supports: list[str] = field(default_factory=list)
    soundings: list[str] = field(default_factory=list)


@dataclass(kw_only=True, repr=False)
class LoadCase(Member):
    level: str

    @property
    def stands_for_its_level(self) -> bool:
        """Wind or snow is checked too, but does not replace the earthquake that a level owes."""
        kind = self.datum("load_kind")
        return self.level == "permanent" or kind is None or kind.value == "seismic"


@dataclass(kw_only=True, repr=False)
class Scope(Model):
    levels: list[str] = field(default_factory=list)
    topics: list[str] = field(default_factory=list)


@dataclass(kw_only=True, repr=False)
class Design(Model):
    """Its own `values` are the building's."""

    name: str = ""
    standards: list[str] = field(default_factory=list)
    reference: list[str] = field(default_factory=list)
    scope: Scope = field(default_factory=Scope)
    borings: list[Boring] = field(default_factory=list)
    soundings: list[Sounding] = field(default_factory=list)
    pile_types: list[PileType] = field(default_factory=list)
    piles: list[Pile] = field(default_factory=list)
    cap_types: list[CapType] = field(default_factory=list)
    supports: list[Support] = field(default_factory=list)
    footings: list[Spanning] = field(default_factory=list)
    beams: list[Spanning] = field(default_factory=list)
    mats: list[Spanning] = field(default_factory=list)
    walls: list[Spanning] = field(default_factory=list)
    load_cases: list[LoadCase] = field(default_factory=list)
    forces: _Forces = field(default_factory=dict)  # by subject: pile, support or beam
    mismatches: _Mismatches = field(default_factory=list)
