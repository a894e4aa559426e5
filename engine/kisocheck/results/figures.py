"""The series that the figures are drawn from. Numbers are in N and m, and None is unknown."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from kisocheck.messages import Text

Point = tuple[float, float]


class PlanMember(NamedTuple):
    """`verdict` is the worst of its own and its type's checks.

    `ratio` is the greatest that fails or is under a load case. An unmet recommendation does not count.
    """

    id: str
    kind: str  # pile or footing
    centre: Point | None
    size: Point | None
    verdict: str
    ratio: float | None


class PlanView(NamedTuple):
    members: list[PlanMember]
    outlines: list[list[Point]]  # caps, beams and supports, to find one's way by


class Stratum(NamedTuple):
    top: float
    bottom: float
    soil: str | None
    name: Text


class Band(NamedTuple):
    """A value that holds over a range of depth."""

    top: float
    bottom: float
    value: float | None


class Shaft(NamedTuple):
    """A pile or a footing in a boring's ground."""

    id: str
    outline: list[Point]  # depth and width, from the top down
    joints: list[float]


class BoringColumn(NamedTuple):
    id: str
    strata: list[Stratum]
    groundwater: float | None
    tests: list[Point]  # depth and N
    n_values: list[Band]  # as the rules read them
    shafts: list[Shaft]


class SoundingColumn(NamedTuple):
    id: str
    groundwater: float | None
    loads: list[Band]  # Wsw
    half_turns: list[Band]  # Nsw


class LoadPoint(NamedTuple):
    axial: float
    moment: float
    verdict: str


class Diagram(NamedTuple):
    """A segment at one load level, under the rule that governs there."""

    level: str
    rule: str
    curve: list[Point]  # N and M; empty where no rule has a diagram
    factor: float  # that the rule takes of the curve for the governing point
    points: list[LoadPoint]


class Interaction(NamedTuple):
    pile_type: str
    segments: dict[str, list[Diagram]]


class DepthSeries(NamedTuple):
    """One quantity down the pile and in the load case that govern it."""

    quantity: str  # displacement, moment or shear
    pile: str
    case: str
    solved: list[Point]  # depth and greatest magnitude
    checked: list[Band]  # what each segment is checked for
    limits: list[Band]


class Response(NamedTuple):
    pile_type: str
    level: str
    series: list[DepthSeries]


class Liquefaction(NamedTuple):
    boring: BoringColumn
    factors: dict[str, list[Band]]  # FL by load level, where the soil is or may be susceptible


@dataclass
class Figures:
    """Each is worked out when it is called."""

    plan: Callable[[], PlanView] = lambda: PlanView([], [])
    borings: Callable[[], list[BoringColumn]] = list
    soundings: Callable[[], list[SoundingColumn]] = list
    liquefaction: Callable[[], list[Liquefaction]] = list
    interactions: Callable[[], list[Interaction]] = list
    responses: Callable[[], list[Response]] = list
