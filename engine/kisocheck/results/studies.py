"""What the studies find, as data."""

from __future__ import annotations

from typing import TYPE_CHECKING, NamedTuple

from kisocheck.messages import Text

if TYPE_CHECKING:
    from kisocheck.results.model import Result


class Depths(NamedTuple):
    """How far below a proposed tip the rule goes on passing, at depths `step` apart."""

    step: str
    last: str
    fails_at: str | None
    to_log_end: bool  # nothing deeper fails, or can be decided


class Remedy(NamedTuple):
    """A value of one input with which one rule passes for one member."""

    member: str
    key: str
    old: str
    new: str
    ratio: float | None
    depths: Depths | None = None
    edits: tuple[tuple[tuple[str | int, ...], str], ...] = ()  # with those that must change along with it


class Remedies(NamedTuple):
    found: list[Remedy]
    tried: list[str]  # the keys
    complete: bool  # false where time ran out


class Change(NamedTuple):
    member: str
    key: str
    old: str
    new: str


class Amounts(NamedTuple):
    """Of all the piles of a type. `weighed` is both together, in m3 of concrete."""

    concrete: float  # m3
    steel: float  # t
    weighed: float


class SizedType(NamedTuple):
    id: str
    passes: bool
    changes: list[Change]
    before: Amounts | None
    after: Amounts | None
    obstacles: list[str]  # the rules that most often turned a candidate down
    notes: list[Text]


class Sizing(NamedTuple):
    types: list[SizedType]
    concrete_per_tonne: float


class Point(NamedTuple):
    values: tuple[str, ...]
    results: dict[str, Result]  # the governing one, by rule
    refusal: Text | None = None  # why these values are not a usable project


class Sweep(NamedTuple):
    keys: tuple[str, ...]
    rules: list[str]
    points: list[Point]
