"""One line of a batch's summary."""

from __future__ import annotations

from dataclasses import dataclass, field

from kisocheck.messages import Problem

UNUSABLE, FAULT = "unusable", "fault"


@dataclass
class Digest:
    """What is kept of one project's results. It holds plain values only, to be stored as JSON."""

    verdict: str  # of the run, or UNUSABLE or FAULT where there was none
    name: str = ""
    packs: list[str] = field(default_factory=list)
    scope: list[str] = field(default_factory=list)
    counts: dict[str, int] = field(default_factory=dict)
    not_checked: int = 0
    unverified: int = 0
    warnings: int = 0
    rule: str = ""  # the governing result
    where: str = ""
    ratio: float | None = None


@dataclass
class BatchRow:
    project: str
    digest: Digest
    problems: tuple[Problem, ...] = ()
    reused: bool = False
