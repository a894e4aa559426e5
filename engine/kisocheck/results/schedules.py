"""Values set out by member, as a designer schedules them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, NamedTuple, Protocol

from kisocheck.messages import Text
from kisocheck.quantities import Quantity

if TYPE_CHECKING:
    from kisocheck.results.trace import Trace


class Unknown(NamedTuple):
    """In place of a value: the inputs that it lacks, or why it is out of scope."""

    missing: tuple[str, ...]
    reason: Text | None


class Scheduled(NamedTuple):
    member: str
    case: str
    at: str
    description: str
    values: dict[
        str, Quantity | bool | Text | Unknown
    ]  # a stated input that differs by level is `name level`


class Schedule(NamedTuple):
    labels: dict[str, Text]  # by name, in the order of declaration
    rows: list[Scheduled]


class FlPoint(NamedTuple):
    """The FL method at one depth, in SI and by the names of the rules' steps. None is unknown."""

    z: float | None
    N: float | None
    Fc: float | None
    sigma: float | None
    sigma_eff: float | None
    N1: float | None
    dNf: float | None
    Na: float | None
    R: float | None
    L: float | None
    FL: float | None
    trace: Callable[[], Trace]


class FlRow(NamedTuple):
    layer: str
    soil: Text
    top: float
    bottom: float
    point: FlPoint | None  # None where the method is not applied
    liquefies: bool | None  # by its own FL
    layer_liquefies: bool | None
    spring_reduction: float | None


class FlTable(NamedTuple):
    boring: str
    level: str
    rows: list[FlRow]
    groundwater: float | None
    amax: float | None
    magnitude: float | None


class Schedules(Protocol):
    def stated(self, subject: str) -> Schedule:
        """What the project states on each member of a subject."""

    def parents(self, subject: str, parent: str) -> dict[str, str]:
        """The id of each member's parent; empty where the project names none."""

    def worked_out(self, domain: str, names: Sequence[str]) -> Schedule:
        """Inputs, defines and steps, named as a core rule would name them, on each row of a domain."""

    def liquefaction(self) -> list[FlTable]:
        """The FL method by depth, for each boring and load level where it is applied."""
