"""Run one rule over all its rows, a block at a time, keeping a byte for each verdict."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import cached_property, reduce
from typing import Any

import numpy as np

from kisocheck.design.statements import Statement
from kisocheck.evaluation import judging
from kisocheck.evaluation.attesting import Ruling, rule_on, seal_of
from kisocheck.evaluation.judging import Outcome, judge
from kisocheck.evaluation.marks import Explained, explain_marks
from kisocheck.evaluation.rows import DomainRows
from kisocheck.evaluation.session import Session, describe_rule
from kisocheck.evaluation.tracing import Tracer
from kisocheck.language.evaluator import SMALL
from kisocheck.language.render import formula_text
from kisocheck.language.tree import Binary
from kisocheck.language.values import Index, spread
from kisocheck.messages import Text, same
from kisocheck.quantities import Quantity, Unit
from kisocheck.results.model import Result, RuleResults
from kisocheck.results.trace import Trace
from kisocheck.results.verdicts import SEVERITY, VERDICTS
from kisocheck.rulebook.definitions import is_measured
from kisocheck.rulebook.model import Entry
from kisocheck.schema.subjects import GROUND, LEVELS
from kisocheck.schema.types import Number

BLOCK = 32_768
_WORST = 20
_HIDDEN = len(VERDICTS)  # outside the project's scope, or a finding that does not arise
_NAMES = list(VERDICTS)


class RuleRun(RuleResults):
    def __init__(
        self, session: Session, entry: Entry, reference: bool = False, statements: Sequence[Statement] = ()
    ) -> None:
        assert entry.check
        self.session, self.entry, self.check = session, entry, entry.check
        self.rule = describe_rule(entry, reference)
        self.rows = DomainRows(session.world, entry.domain, GROUND in self.check.reads.axes)
        self.verdicts = np.zeros(self.rows.size, dtype=np.uint8)
        self.marks: Counter[tuple[int, int]] = Counter()  # rows by verdict and set of marks
        self.rulings: dict[int, Ruling] = {}
        self.unmatched: list[Statement] = []
        self._kept: Outcome | None = None
        self._ranked: list[tuple[float, int]] = []
        self._rule_on(statements)
        for start in range(0, self.rows.size, BLOCK):
            self._run_block(np.arange(start, min(start + BLOCK, self.rows.size)))
        self.counts = Counter()
        for (verdict, marks), count in self.marks.items():
            self.counts[_NAMES[verdict]] += count
            self.changed += count * bool(self._explained(marks).changed_by)
            if verdict in (judging.PASS, judging.ADVISORY, judging.FAIL):
                self.unverified += count * (self._explained(marks).provenance == "unverified")
        self.stale = sum(ruling.said.stale for ruling in self.rulings.values())

    def _outcome(self, rows: Index) -> tuple[Outcome, Any]:
        """Before any statement, with the boring that governs each row."""
        grounds = self.rows.grounds
        evaluator, domain = self.session.evaluator, self.entry.domain
        if grounds == 1 and len(rows) == self.rows.size and rows[0] == 0 and (np.diff(rows) == 1).all():
            frame = evaluator.whole(domain.subject, (), domain.axes, len(rows))
        else:
            frame = self.rows.frame(rows)
        outcome = judge(self.check, evaluator, frame).spread(len(rows) * grounds)
        if grounds == 1:
            return outcome, np.zeros(1, dtype=np.intp)
        governing = outcome.rank().reshape(-1, grounds).argmax(axis=1)
        worst = outcome.take(np.arange(len(rows)) * grounds + governing)
        # A failure in one boring must not hide what another still lacks.
        ledger, lacking = self.session.ledger, outcome.verdict == judging.MISSING
        marks = reduce(ledger.union, np.where(lacking, outcome.marks, 0).reshape(-1, grounds).T, worst.marks)
        return worst._replace(marks=spread(marks, len(rows))), governing

    def _rule_on(self, statements: Sequence[Statement]) -> None:
        by_row: dict[int, list[Statement]] = {}
        for statement in statements:
            row = self.rows.find((statement.member, statement.case, statement.at))
            (self.unmatched if row is None else by_row.setdefault(row, [])).append(statement)
        for row, said in by_row.items():
            outcome, _ = self._outcome(np.array([row]))
            unit = self._unit(int(outcome.requirement[0]))
            if ruling := rule_on(self.entry, outcome, unit, said, self._seal(row)):
                self.rulings[row] = self._still_open(row, ruling)
            else:
                self.unmatched += said

    def _still_open(self, row: int, ruling: Ruling) -> Ruling:
        """A statement closes what it speaks to, not an unknown that the worse verdict was standing in front of."""
        if ruling.verdict not in (judging.WAIVED, judging.ATTESTED) or ruling.said.kind == "yes":
            return ruling
        parts = judge(self.check, self.session.evaluator, self.rows.frame(np.array([row])))
        ledger, is_waiver = self.session.ledger, ruling.said.kind == "waiver"
        if (parts.verdict == judging.MISSING).any() or (
            is_waiver and (ledger.unknown(parts.marks) & ~ledger.outside(parts.marks)).any()
        ):
            return ruling._replace(verdict=int(judging.MISSING))
        return (
            ruling._replace(verdict=int(judging.OUT_OF_SCOPE))
            if is_waiver and ledger.outside(parts.marks).any()
            else ruling
        )

    def _run_block(self, rows: Index) -> None:
        outcome, _ = self._outcome(rows)
        self._kept = outcome if self.rows.size <= SMALL else None  # figures are cheap to keep
        verdicts = self.verdicts[rows[0] : rows[-1] + 1]
        verdicts[:] = outcome.verdict
        for row, ruling in self.rulings.items():
            if rows[0] <= row <= rows[-1]:
                self.verdicts[row] = ruling.verdict
        rank = outcome._replace(verdict=verdicts).rank()
        if self.check.is_finding:
            verdicts[verdicts == judging.NOT_APPLICABLE] = _HIDDEN
        wanted = self.session.design.scope.levels
        if wanted and (levels := self.rows.levels(rows)) is not None:
            verdicts[~np.array([level in wanted for level in LEVELS])[levels]] = _HIDDEN
        rank[verdicts == _HIDDEN] = -1
        threshold = np.partition(rank, -_WORST)[-_WORST] if len(rank) > _WORST else 0
        top = np.concatenate([np.flatnonzero(rank > threshold), np.flatnonzero(rank == threshold)[:_WORST]])
        found = [(-r, row) for r, row in zip(rank[top].tolist(), rows[top].tolist(), strict=True) if r >= 0]
        self._ranked = sorted(self._ranked + found)[:_WORST]
        tally = np.bincount(outcome.marks * (_HIDDEN + 1) + verdicts.astype(np.intp))
        for key in np.flatnonzero(tally).tolist():
            marks, verdict = divmod(key, _HIDDEN + 1)
            if verdict != _HIDDEN:
                self.marks[verdict, marks] += int(tally[key])

    def verdicts_at(self, level: str) -> list[str]:
        """The verdicts that occur at a load level. A rule with no load level counts at every one."""
        levels = self.rows.levels(np.arange(self.rows.size))
        verdicts = self.verdicts if levels is None else self.verdicts[levels == list(LEVELS).index(level)]
        return [_NAMES[code] for code in np.flatnonzero(np.bincount(verdicts)).tolist() if code != _HIDDEN]

    def results(self, verdicts: Collection[str] | None = None, member: str | None = None) -> Iterator[Result]:
        rows = (
            np.arange(self.rows.size)
            if member is None
            else np.array(self.rows.of_member(member), dtype=np.intp)
        )
        rows = rows[np.isin(self.verdicts[rows], [SEVERITY[verdict] for verdict in verdicts or VERDICTS])]
        for start in range(0, len(rows), BLOCK):
            yield from self._results(rows[start : start + BLOCK])

    def worst(self, count: int) -> list[Result]:
        rows = [row for _, row in self._ranked[:count]]
        return list(self._results(np.array(rows))) if rows else []

    def result_of(self, row: int) -> Result:
        return next(self._results(np.array([row])))

    def _results(self, rows: Index) -> Iterator[Result]:
        outcome = self._kept.take(rows) if self._kept else self._outcome(rows)[0]
        # A row that reports hide still has a verdict when it is asked for by itself.
        verdicts = np.where(self.verdicts[rows] == _HIDDEN, outcome.verdict, self.verdicts[rows])
        columns = (column.tolist() for column in (rows, verdicts, *outcome[1:]))
        for row, code, ratio, demand, limit, requirement, marks in zip(*columns, strict=True):
            verdict, unit, explained = _NAMES[code], self._unit(requirement), self._explained(marks)
            ruling = self.rulings.get(row)
            if ruling and ruling.figures:
                limit, ratio = ruling.figures
            yield Result(
                self.entry.id,
                *self.rows.label(row),
                verdict,
                None if unit is None or math.isnan(demand) else Quantity.from_si(demand, unit),
                None if unit is None or math.isnan(limit) else Quantity.from_si(limit, unit),
                float(f"{ratio:.12g}") if math.isfinite(ratio) else None,
                explained.provenance,
                explained.missing if verdict == "missing" else (),
                explained.reason if verdict == "out-of-scope" else self._reason(verdict, requirement),
                ruling.said if ruling else None,
                explained.changed_by,
            )

    def _explained(self, marks: int) -> Explained:
        return explain_marks(self.session.ledger.sets[marks], self.entry.provenance, self.entry.changed_by)

    def _unit(self, requirement: int) -> Unit | None:
        test = self.check.requirements[requirement].test if requirement >= 0 else None
        if isinstance(test, Binary) and is_measured(test) and isinstance(test.left.type, Number):
            return test.left.type.unit
        return None

    def _reason(self, verdict: str, requirement: int) -> Text | None:
        if verdict == "not-applicable":
            return self.applies_where
        return (
            self.check.requirements[requirement].label if requirement >= 0 and verdict != "missing" else None
        )

    @cached_property
    def applies_where(self) -> Text:
        own = " or ".join(
            dict.fromkeys(formula_text(each.when) for each in self.check.requirements if each.when)
        )
        all_conditional = all(each.when for each in self.check.requirements)
        conditions = [
            formula_text(self.check.when) if self.check.when else "",
            own if all_conditional else "",
        ]
        return Text("applies only where", "適用条件:").then(same("; ".join(filter(None, conditions))))

    def _row(self, result: Result) -> int:
        row = self.rows.find((result.member, result.case, result.at))
        if row is None:
            raise KeyError(f"{result} is not a result of this run")
        return row

    def trace(self, result: Result) -> Trace:
        rows = np.array([self._row(result)])
        frame = self.rows.frame(rows, int(self._outcome(rows)[1][0]))
        return Tracer(self.session, self.entry).of_check(frame, self.rule, result)

    def seal(self, result: Result) -> str:
        return self._seal(self._row(result))

    def _seal(self, row: int) -> str:
        rows = np.array([row])
        frames = [self.rows.frame(rows, ground) for ground in range(self.rows.grounds)]
        return seal_of(self.session, self.entry, frames, self._outcome(rows)[0])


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
        return Tracer(self.session, self.entry).finish(self.rule, result)


Run = RuleRun | FixedResults
