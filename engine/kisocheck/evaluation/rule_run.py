"""Run one rule over all its rows, a block at a time, keeping a byte for each verdict."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from functools import cache, cached_property, reduce
from typing import TYPE_CHECKING, Any

import numpy as np

from kisocheck.design.statements import Statement
from kisocheck.evaluation import judging
from kisocheck.evaluation.attesting import Ruling, rule_on, seal_of
from kisocheck.evaluation.fixed_results import FixedResults
from kisocheck.evaluation.judging import Outcome, judge
from kisocheck.evaluation.marks import Explained, explain_marks
from kisocheck.evaluation.rows import DomainRows
from kisocheck.evaluation.session import Session, describe_rule
from kisocheck.evaluation.tally import HIDDEN, Tally
from kisocheck.language.evaluator import SMALL
from kisocheck.language.frames import Block, Frame
from kisocheck.language.tree import Binary
from kisocheck.language.values import Index, tidy
from kisocheck.messages import Text, refuse, same
from kisocheck.quantities import Quantity, Unit
from kisocheck.results.model import Result, RuleResults
from kisocheck.results.verdicts import SEVERITY, VERDICTS
from kisocheck.rulebook.model import Entry, is_measured
from kisocheck.schema.subjects import GROUND, LEVELS, Domain
from kisocheck.schema.types import Number

if TYPE_CHECKING:  # a plain check traces nothing
    from kisocheck.evaluation.reached_inputs import ReachedInputs
    from kisocheck.results.trace import Trace

BLOCK = 131_072
_LISTED = 16_384  # rows turned into Python objects at a time
_NAMES, _LEVELS = list(VERDICTS), list(LEVELS)


class RuleRun(RuleResults):
    def __init__(
        self,
        session: Session,
        entry: Entry,
        reference: bool = False,
        statements: Sequence[Statement] = (),
        at_once: bool = True,
    ) -> None:
        """Without `at_once` it has no results until it is handed to `run_together`."""
        assert entry.check
        self.session, self.entry, self.check = session, entry, entry.check
        self.rule = describe_rule(entry, reference)
        self.rows = DomainRows(session.world, entry.domain, GROUND in self.check.reads.axes)
        self.verdicts = np.zeros(self.rows.size, dtype=np.uint8)
        self._tally = Tally()
        self.marks = self._tally.marks
        self.rulings: dict[int, Ruling] = {}
        self.unmatched: list[Statement] = []
        self._kept: Outcome | None = None
        self._rule_on(statements)
        if at_once:
            run_together([self])

    def _finish(self) -> None:
        self.counts = Counter()
        for (verdict, marks), count in sorted(self.marks.items()):
            self.counts[_NAMES[verdict]] += count
            explained = self._explained(marks)
            self.changed += count * bool(explained.changed_by)
            if verdict in (judging.PASS, judging.ADVISORY, judging.FAIL):
                self.unverified += count * (explained.provenance == "unverified")
        self.stale = sum(ruling.said.stale for ruling in self.rulings.values())

    @property
    def has_statements(self) -> bool:
        return bool(self.rulings)

    def _outcome(self, rows: Index) -> tuple[Outcome, Any]:
        """Before any statement, with the boring that governs each row."""
        outcome, governing = self._judged(self.rows.frame(rows))
        return outcome.spread(len(rows)), governing

    def _judged(self, frame: Frame) -> tuple[Outcome, Any]:
        grounds, outcome = self.rows.grounds, judge(self.check, self.session.evaluator, frame)
        if grounds == 1:
            return outcome, np.zeros(1, dtype=np.intp)
        outcome, size = outcome.spread(frame.size), frame.size // grounds
        governing = outcome.rank().reshape(-1, grounds).argmax(axis=1)
        worst = outcome.take(np.arange(size) * grounds + governing)
        # A failure in one boring must not hide what another still lacks.
        ledger, lacking = self.session.ledger, outcome.verdict == judging.MISSING
        marks = reduce(ledger.union, np.where(lacking, outcome.marks, 0).reshape(-1, grounds).T, worst.marks)
        return worst._replace(marks=marks), governing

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

    def _run_block(self, span: range, frame: Frame) -> None:
        outcome, _ = self._judged(frame)
        self._kept = outcome if self.rows.size <= min(SMALL, BLOCK) else None  # figures are cheap to keep
        verdicts = self.verdicts[span.start : span.stop]
        verdicts[:] = outcome.verdict
        for row, ruling in self.rulings.items():
            if row in span:
                self.verdicts[row] = ruling.verdict
        if self.check.is_finding:
            verdicts[verdicts == judging.NOT_APPLICABLE] = HIDDEN
        wanted = self.session.design.scope.levels
        if wanted and (levels := self.rows.levels) is not None:
            unwanted = np.array([level not in wanted for level in LEVELS])[levels]
            verdicts[unwanted[np.arange(span.start, span.stop) % len(levels)]] = HIDDEN
        self._tally.add(span.start, verdicts, outcome.ratio, tidy(outcome.marks))

    def verdicts_at(self, level: str) -> list[str]:
        """The verdicts that occur at a load level. A rule with no load level counts at every one."""
        return [verdict for verdict, levels in self._levels_with.items() if level in levels]

    @cached_property
    def _levels_with(self) -> dict[str, Collection[str]]:
        verdicts, levels = sorted(self.counts, key=SEVERITY.__getitem__), self.rows.levels
        if levels is None:
            return dict.fromkeys(verdicts, LEVELS)
        found: dict[str, Collection[str]] = {}
        for verdict in verdicts:
            own = levels
            if self.counts[verdict] < self.rows.size:
                own = levels[(self.verdicts == SEVERITY[verdict]).reshape(-1, len(levels)).any(axis=0)]
            found[verdict] = {_LEVELS[each] for each in set(own.tolist())}
        return found

    def results(self, verdicts: Collection[str] | None = None, member: str | None = None) -> Iterator[Result]:
        rows = (
            np.arange(self.rows.size)
            if member is None
            else np.array(self.rows.of_member(member), dtype=np.intp)
        )
        rows = rows[np.isin(self.verdicts[rows], [SEVERITY[verdict] for verdict in verdicts or VERDICTS])]
        for start in range(0, len(rows), _LISTED):
            yield from self._results(rows[start : start + _LISTED])

    def worst(self, count: int) -> list[Result]:
        rows = self._tally.worst(count)
        return list(self._results(np.array(rows))) if rows else []

    def result_of(self, row: int) -> Result:
        return next(self._results(np.array([row])))

    def _results(self, rows: Index) -> Iterator[Result]:
        outcome = self._kept.spread(self.rows.size).take(rows) if self._kept else self._outcome(rows)[0]
        # A row that reports hide still has a verdict when it is asked for by itself.
        verdicts = np.where(self.verdicts[rows] == HIDDEN, outcome.verdict, self.verdicts[rows])
        columns = (column.tolist() for column in (rows, verdicts, *outcome[1:]))
        kind_of, label = cache(self._kind), self.rows.label
        for row, code, ratio, demand, limit, requirement, marks in zip(*columns, strict=True):
            verdict, unit, provenance, missing, reason, changed_by = kind_of(code, requirement, marks)
            ruling = self.rulings.get(row)
            if ruling and ruling.figures:
                limit, ratio = ruling.figures
            yield Result(
                self.entry.id,
                *label(row),
                verdict,
                None if unit is None or math.isnan(demand) else Quantity.from_si(demand, unit),
                None if unit is None or math.isnan(limit) else Quantity.from_si(limit, unit),
                float(f"{ratio:.12g}") if math.isfinite(ratio) else None,
                provenance,
                missing,
                reason,
                ruling.said if ruling else None,
                changed_by,
            )

    def _kind(self, code: int, requirement: int, marks: int) -> tuple[Any, ...]:
        """All that rows with one verdict, requirement and set of marks have in common."""
        verdict, explained = _NAMES[code], self._explained(marks)
        missing = explained.missing if verdict == "missing" else ()
        reason = explained.reason if verdict == "out-of-scope" else self._reason(verdict, requirement)
        return verdict, self._unit(requirement), explained.provenance, missing, reason, explained.changed_by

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
        if requirement < 0 or verdict == "missing":
            return None
        governing = self.check.requirements[requirement]
        # Such a label words the question that a person would be asked, and reads wrongly beside a pass.
        return None if governing.needs_judgement and verdict == "pass" else governing.label

    @cached_property
    def applies_where(self) -> Text:
        from kisocheck.language.render import formula_text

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
        from kisocheck.evaluation.tracing import Tracer

        rows = np.array([self._row(result)])
        frame = self.rows.frame(rows, int(self._outcome(rows)[1][0]))
        memory = self.session.traced = self.session.traced.unless_full()
        return Tracer(self.session, self.entry, memory).of_check(frame, self.rule, result)

    def seal(self, result: Result) -> str:
        return self._seal(self._row(result))

    def _seal(self, row: int) -> str:
        rows = np.array([row])
        frames = [self.rows.frame(rows, ground) for ground in range(self.rows.grounds)]
        return seal_of(self._reached, frames, self._outcome(rows)[0])

    @cached_property
    def _reached(self) -> ReachedInputs:
        from kisocheck.evaluation.reached_inputs import ReachedInputs

        return ReachedInputs(self.session, self.entry)


def run_together(runs: Sequence[RuleRun]) -> None:
    """Rules over the same rows take each block in turn, so what one reads into it serves the others."""
    alike: dict[tuple[Domain, int], list[RuleRun]] = {}
    for run in runs:
        alike.setdefault((run.entry.domain, run.rows.grounds), []).append(run)
    for (domain, grounds), group in alike.items():
        session, size = group[0].session, group[0].rows.size
        axes = domain.axes | {GROUND} if grounds > 1 else domain.axes
        for start in range(0, size, BLOCK):
            span = range(start, min(start + BLOCK, size))
            if len(span) == size:
                frame = session.evaluator.whole(domain.subject, (), axes, size * grounds)
            else:
                frame = Block(
                    session.world, domain.subject, (), axes, range(start * grounds, span.stop * grounds)
                )
            for run in group:
                try:
                    run._run_block(span, frame)
                except RecursionError:
                    raise refuse(
                        Text(
                            f"{run.entry.id} is nested too deeply", f"{run.entry.id} の式の入れ子が深すぎます"
                        ),
                        Text("Shorten its chain of steps.", "ステップの連鎖を短くしてください。"),
                        run.entry.place,
                    ) from None
    for run in runs:
        run._finish()


Run = RuleRun | FixedResults
