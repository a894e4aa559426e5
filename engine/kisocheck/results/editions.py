"""What differs between two editions of a pack, and what that does to a project."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import NamedTuple

from kisocheck.messages import Problem, Text
from kisocheck.results.changes import Change


class Difference(NamedTuple):
    """One part of an entry. A side is None where it does not have the part."""

    part: str  # a key of the entry, `steps.NAME` or `cell`
    where: str  # the step's name, or the cell's keys and column
    before: str | None
    after: str | None
    numbers: tuple[tuple[str, str], ...] = ()  # old and new, if nothing but numbers differs
    growth: float | None = None  # of a single value: new / old - 1


class Revised(NamedTuple):
    id: str
    form: str  # as an entry's, or clause or input
    status: str  # added, removed, withdrawn or changed
    title: Text
    cite: Text
    differences: list[Difference]
    reason: Text | None = None  # for a withdrawal
    read_by: tuple[str, ...] = ()  # the other rules that can read it


class EditionDiff(NamedTuple):
    names: tuple[str, str]
    titles: tuple[Text, Text]
    items: list[Revised]


@dataclass
class Impact:
    """On one project. One that was not compared has `problems`, or else follows neither pack."""

    project: str
    verdicts: tuple[str, ...] = ()
    changes: list[Change] = field(default_factory=list)
    unchecked: tuple[str, ...] = ()  # clauses that only the second edition leaves unchecked
    titles: dict[str, Text] = field(default_factory=dict)  # by rule
    scope: list[str] = field(default_factory=list)  # its levels and topics; empty for all
    problems: tuple[Problem, ...] = ()

    @property
    def flips(self) -> list[Change]:
        return [change for change in self.changes if change.kind != "moved"]

    @property
    def moves(self) -> list[Change]:
        return [change for change in self.changes if change.kind == "moved"]
