"""Results that no rows stand behind."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterator
from typing import TYPE_CHECKING

from kisocheck.evaluation.marks import explain_marks
from kisocheck.evaluation.session import Session, describe_rule
from kisocheck.messages import Text
from kisocheck.results.model import Result, RuleResults
from kisocheck.results.verdicts import SEVERITY, VERDICTS
from kisocheck.rulebook.model import Entry

if TYPE_CHECKING:
    from kisocheck.results.trace import Trace


class FixedResults(RuleResults):
    """Results that are about something absent, such as a load level with no load case."""

    def __init__(self, session: Session, entry: Entry, reference: bool) -> None:
        self.session, self.entry = session, entry
        self.rule = describe_rule(entry, reference)
        self.counts = Counter()
        self.marks: Counter[tuple[int, int]] = Counter()
        self._results: list[Result] = []

    def add(
        self,
        verdict: str,
        marks: int = 0,
        at: str | None = None,
        reason: Text | None = None,
        member: str | None = None,
    ) -> None:
        explained = explain_marks(
            self.session.ledger.sets[marks], self.entry.provenance, self.entry.changed_by
        )
        missing = explained.missing if verdict == "missing" else ()
        reason = explained.reason or reason
        self._results.append(
            Result(
                self.entry.id,
                member,
                None,
                at,
                verdict,
                None,
                None,
                None,
                explained.provenance,
                missing,
                reason,
                changed_by=explained.changed_by,
            )
        )
        self.changed += bool(explained.changed_by)
        self.counts[verdict] += 1
        self.marks[SEVERITY[verdict], marks] += 1

    def verdicts_at(self, level: str) -> list[str]:
        return [result.verdict for result in self._results if result.at in (None, level)]

    def results(self, verdicts: Collection[str] | None = None, member: str | None = None) -> Iterator[Result]:
        return (
            result
            for result in self._results
            if member in (None, result.member) and result.verdict in (verdicts or VERDICTS)
        )

    def worst(self, count: int) -> list[Result]:
        return sorted(self._results, key=lambda result: -SEVERITY[result.verdict])[:count]

    def trace(self, result: Result) -> Trace:
        from kisocheck.evaluation.tracing import Tracer

        return Tracer(self.session, self.entry).finish(self.rule, result)
