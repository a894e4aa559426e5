"""Values set out by member, as a designer schedules them."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple, Protocol

from kisocheck.messages import Text
from kisocheck.quantities import Quantity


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


class Schedules(Protocol):
    def stated(self, subject: str) -> Schedule:
        """What the project states on each member of a subject."""

    def parents(self, subject: str, parent: str) -> dict[str, str]:
        """The id of each member's parent; empty where the project names none."""

    def worked_out(self, domain: str, names: Sequence[str]) -> Schedule:
        """Inputs, defines and steps, named as a core rule would name them, on each row of a domain."""
