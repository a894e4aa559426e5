"""What the examples of a pack prove, and what they leave unproved."""

from __future__ import annotations

from collections import Counter
from typing import NamedTuple

from kisocheck.messages import Excerpt, Place, Text

CLAUSE_KINDS = ("computed", "input", "manual", "not-encoded")


class Spot(NamedTuple):
    """A number, comparison, branch or table cell, as it is written in a pack."""

    pack: str
    owner: str  # the entry's id, or an input's name
    kind: str  # coefficient, comparison, cell or branch
    place: Place
    excerpt: Excerpt


class Mutant(NamedTuple):
    spot: Spot
    becomes: str
    reached: bool
    noticed: bool


class ClauseCover(NamedTuple):
    key: str
    title: Text
    kind: str  # one of CLAUSE_KINDS
    provenance: str | None
    entries: tuple[str, ...]


class PackCover(NamedTuple):
    id: str
    title: Text
    clauses: list[ClauseCover]
    spots: Counter[str]  # branches and cells
    unreached: list[Spot]
