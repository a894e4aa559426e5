"""A design, independent of the format that it was read from."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, TypeAlias

from pydantic import BaseModel, ConfigDict, Field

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


class Model(BaseModel):
    # Schemas are built on first use, so a run pays only for the models that its project has.
    model_config = ConfigDict(extra="forbid", defer_build=True)

    place: _Place = None
    values: _Values = Field(default_factory=dict)

    def datum(self, name: str) -> Datum | None:
        found = self.values.get(name)
        return found if isinstance(found, Datum) else None

    def number(self, name: str) -> float | None:
        datum = self.datum(name)
        return datum.value if datum and isinstance(datum.value, float) else None


class Member(Model):
    id: str = Field(min_length=1)


class Layer(Model):
    name: str = ""
    logged: int = 0  # the layer of the log that this is, or is a part of


class Boring(Member):
    layers: list[Layer] = []
    spt: list[Model] = []


class Sounding(Member):
    readings: list[Model] = []


class PileType(Member):
    segments: list[Model] = []


class Pile(Member):
    type: str
    borings: list[str] = []
    support: str | None = None


class CapType(Member):
    pile_type: str | None = None
    piles: list[Model] = []


class Support(Member):
    cap: str | None = None
    borings: list[str] = []


class Spanning(Member):
    """A footing, beam, mat or wall."""

    boring: str | None = None
    supports: list[str] = []
    soundings: list[str] = []


class LoadCase(Member):
    level: str

    @property
    def stands_for_its_level(self) -> bool:
        """Wind or snow is checked too, but does not replace the earthquake that a level owes."""
        kind = self.datum("load_kind")
        return self.level == "permanent" or kind is None or kind.value == "seismic"


class Scope(Model):
    levels: list[str] = []
    topics: list[str] = []


class Design(Model):
    """Its own `values` are the building's."""

    name: str = ""
    standards: list[str] = []
    reference: list[str] = []
    scope: Scope = Field(default_factory=Scope)
    borings: list[Boring] = []
    soundings: list[Sounding] = []
    pile_types: list[PileType] = []
    piles: list[Pile] = []
    cap_types: list[CapType] = []
    supports: list[Support] = []
    footings: list[Spanning] = []
    beams: list[Spanning] = []
    mats: list[Spanning] = []
    walls: list[Spanning] = []
    load_cases: list[LoadCase] = []
    forces: _Forces = Field(default_factory=dict)  # by subject: pile, support or beam
    mismatches: _Mismatches = Field(default_factory=list)
