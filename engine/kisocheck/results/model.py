"""Results, and the report of a whole run."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from kisocheck.messages import Place, Problem, Text, refuse, suggest
from kisocheck.quantities import Quantity
from kisocheck.results.plan import Plan, Reach
from kisocheck.results.verdicts import COMPLIANT, INCOMPLETE, NON_COMPLIANT, OPEN, SEVERITY
from kisocheck.schema.subjects import LEVELS, TOPICS

if TYPE_CHECKING:
    from kisocheck.results.figures import Figures
    from kisocheck.results.schedules import Schedules
    from kisocheck.results.studies import Remedies
    from kisocheck.results.trace import Trace


class Said(NamedTuple):
    """A person's statement on a result. A stale one was given for other inputs, and has no effect."""

    kind: str  # yes, no, waiver or capacity
    by: str
    date: str
    evidence: str
    reason: str
    stale: bool
    place: Place


class Result(NamedTuple):
    rule: str
    member: str | None
    case: str | None
    at: str | None
    verdict: str
    demand: Quantity | None = None
    limit: Quantity | None = None
    ratio: float | None = None
    provenance: str = "primary"
    missing: tuple[str, ...] = ()
    reason: Text | None = None
    statement: Said | None = None
    changed_by: tuple[str, ...] = ()  # the overlay packs that changed what it rests on


def gravity(result: Result) -> tuple[int, float]:
    """Of several results, the one for which this is greatest governs."""
    return SEVERITY[result.verdict], result.ratio or 0


class RuleInfo(NamedTuple):
    id: str
    pack: str
    title: Text
    cite: Text
    clauses: tuple[str, ...]
    topic: str
    kind: str
    force: str
    provenance: str
    question: Text | None
    legal: bool
    reference: bool
    member: str = ""  # its column in the plan matrix

    @property
    def blocks(self) -> bool:
        return not self.reference and self.force != "info"


class RuleResults(ABC):
    """One rule's results. Figures are worked out when they are asked for."""

    rule: RuleInfo
    counts: Counter[str]
    unverified: int = 0  # decided results that rest on an unverified source
    stale: int = 0
    changed: int = 0  # results that an overlay changed

    @abstractmethod
    def results(
        self, verdicts: Collection[str] | None = None, member: str | None = None
    ) -> Iterator[Result]: ...

    @abstractmethod
    def worst(self, count: int) -> list[Result]:
        """The governing result first."""

    @abstractmethod
    def trace(self, result: Result) -> Trace: ...

    @property
    def applies(self) -> bool:
        return self.counts.total() > self.counts["not-applicable"]

    @property
    def has_statements(self) -> bool:
        """Whether a person's statement stands on any of its results, in force or lapsed."""
        return False

    def seal(self, result: Result) -> str | None:
        """What a statement on this result is bound to; None where no statement can close it."""
        return None


class ClauseInfo(NamedTuple):
    key: str
    pack: str
    title: Text
    cite: Text
    topic: str
    force: str
    blocks: bool


class WantedInput(NamedTuple):
    """One absent input, however many results wait for it."""

    key: str
    label: Text
    subject: str
    members: tuple[str, ...]
    place: Place | None
    checks: int
    blocks: bool


class OutsideScope(NamedTuple):
    """One reason for being out of scope, however many results share it."""

    reason: Text
    rules: tuple[str, ...]
    checks: int


class Assumption(NamedTuple):
    text: Text
    checks: int


class PackInfo(NamedTuple):
    id: str
    version: str
    title: Text
    reference: bool
    digest: str = ""  # SHA-256 of its files
    extends: str = ""
    publication: Text | None = None
    read_in: Text | None = None


class Withdrawal(NamedTuple):
    """A rule or a clause that an overlay takes out."""

    id: str
    title: Text
    by: str
    reason: Text


@dataclass
class Results:
    """Iterate over it for each `Result`. A rule that applies nowhere is only counted, in `rules`."""

    name: str
    packs: list[PackInfo]
    levels: list[str]  # the scope; empty for all
    topics: list[str]
    rules: list[RuleResults]
    unchecked: list[ClauseInfo]
    plan: Plan
    wanted: list[WantedInput]
    outside: list[OutsideScope]
    assumptions: list[Assumption]
    warnings: list[Problem] = field(default_factory=list)
    statements_ignored: bool = False
    find_reach: Callable[[], list[Reach]] = list
    trace_define: Callable[[str, str | None, str | None], Trace | None] | None = (
        None  # by id, member and case
    )
    find_remedies: Callable[[Result], Remedies | None] = lambda _: None
    withdrawn: list[Withdrawal] = field(default_factory=list)
    list_inputs: Callable[[], dict[str, dict[str, str]]] = dict  # each input as text, by member and key
    other_packs: list[PackInfo] = field(default_factory=list)  # loaded too, so a rule may read them
    folder: str = ""  # the project's, as it was named; reports give paths from there
    files: dict[str, str] = field(default_factory=dict)  # the SHA-256 of each input, by its path as read
    find_schedules: Callable[[], Schedules | None] = lambda: None
    find_figures: Callable[[], Figures] | None = None
    stable_id: Callable[[str], str] = str  # of a rule named under an edition that inherits it

    def __iter__(self) -> Iterator[Result]:
        for rule in self.rules:
            if rule.applies:
                yield from rule.results()

    @cached_property
    def reach(self) -> list[Reach]:
        return self.find_reach()

    @cached_property
    def schedules(self) -> Schedules | None:
        return self.find_schedules()

    @cached_property
    def figures(self) -> Figures:
        from kisocheck.results.figures import Figures

        return self.find_figures() if self.find_figures else Figures()

    @cached_property
    def counts(self) -> Counter[str]:
        """Results by verdict, of the rules that can block."""
        counts: Counter[str] = Counter()
        for rule in self.rules:
            for verdict, count in rule.counts.items() if rule.rule.blocks else ():
                counts[verdict] += count
        return +counts

    @property
    def scope(self) -> list[Text]:
        """The names of the load levels and topics that the run is limited to; empty for all."""
        return [*map(LEVELS.__getitem__, self.levels), *map(TOPICS.__getitem__, self.topics)]

    @property
    def checks_nothing(self) -> bool:
        """No rule of the standards applies. Findings that run in every project do not make up for that."""
        standards = [pack.id for pack in self.packs if not pack.reference]
        return not any(
            rule.applies and rule.rule.blocks and rule.rule.pack in standards for rule in self.rules
        )

    @property
    def verdict(self) -> str:
        if self.counts["fail"]:
            return NON_COMPLIANT
        is_open = any(self.counts[verdict] for verdict in OPEN) or any(c.blocks for c in self.unchecked)
        return INCOMPLETE if is_open or self.checks_nothing else COMPLIANT

    def of_rule(self, rule: str) -> RuleResults:
        rule, by_id = self.stable_id(rule), {each.rule.id: each for each in self.rules}
        if rule not in by_id:
            what = Text(
                f"'{rule}' gave no result for this project", f"このプロジェクトに「{rule}」の結果はありません"
            )
            raise refuse(what, suggest(rule, by_id))
        return by_id[rule]

    def trace(self, result: Result) -> Trace:
        return self.of_rule(result.rule).trace(result)
