"""From a rule's conditions and requirements to a verdict, demand, limit and ratio for each row."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from kisocheck.language import tree
from kisocheck.language.columns import choose
from kisocheck.language.evaluator import Evaluator
from kisocheck.language.frames import Frame
from kisocheck.language.values import Marks, Value, select, spread
from kisocheck.quantities import TOLERANCE
from kisocheck.results.verdicts import SEVERITY
from kisocheck.rulebook.model import Check, Requirement, is_measured

NOT_APPLICABLE, PASS, ATTESTED, WAIVED, ADVISORY, MANUAL, MISSING, OUT_OF_SCOPE, FAIL = map(
    np.uint8, SEVERITY.values()
)
_NAN = np.array([np.nan])
_ONE = np.float64(1).view(np.uint64)
_NONE = np.array([-1], dtype=np.int32)
_NOT_APPLICABLE, _MISSING, _OUT_OF_SCOPE = (
    np.array([each]) for each in (NOT_APPLICABLE, MISSING, OUT_OF_SCOPE)
)


class Outcome(NamedTuple):
    """Each column has one entry a row, or one for all. NaN is a figure that is unknown or has no meaning."""

    verdict: Any
    ratio: Any = _NAN
    demand: Any = _NAN
    limit: Any = _NAN
    requirement: Any = _NONE
    marks: Marks = 0

    def rank(self) -> Any:
        """Higher is worse. A requirement that is unmet and has no ratio comes before those that have one."""
        ratio = np.where(
            np.isnan(self.ratio), np.where(self.verdict > PASS, 1e5, 0), np.minimum(self.ratio, 1e5)
        )
        return self.verdict * 1e6 + ratio

    @staticmethod
    def unrank(rank: float) -> tuple[int, float | None]:
        """The verdict and the ratio that a rank stands for; None where no ratio ranks higher."""
        verdict, ratio = divmod(rank, 1e6)
        return int(verdict), ratio if ratio < 1e5 else None

    def where(self, mask: Any, other: Outcome) -> Outcome:
        """This outcome in `mask`, and the other elsewhere."""
        chosen = np.count_nonzero(mask)
        if chosen == mask.size:
            return self
        if not chosen:
            return other
        columns = (a if a is b else choose(mask, a, b) for a, b in zip(self[:5], other[:5], strict=True))
        return Outcome(*columns, marks=select(mask, self.marks, other.marks))  # type: ignore[misc]

    def spread(self, size: int) -> Outcome:
        return Outcome(*(spread(column, size) for column in self))

    def take(self, rows: Any) -> Outcome:
        return Outcome(*(column[rows] for column in self))


def judge(check: Check, evaluator: Evaluator, frame: Frame) -> Outcome:
    with np.errstate(all="ignore"):
        rows = _Judge(evaluator, frame)
        return rows.applying(check.when, partial(rows.in_scope, check))


class _Judge:
    def __init__(self, evaluator: Evaluator, frame: Frame) -> None:
        self.evaluator = evaluator
        self.ledger = evaluator.ledger
        self.frame = frame

    def unknown(self, marks: Marks) -> Outcome:
        outside = np.atleast_1d(self.ledger.outside(marks))
        return Outcome(choose(outside, _OUT_OF_SCOPE, _MISSING), marks=marks)

    def applying(self, when: tree.Expr | None, inner: Callable[[], Outcome]) -> Outcome:
        """An unknown condition gives `missing`, never `not-applicable`."""
        if when is None:
            return inner()
        test = self.evaluator.evaluate(when, self.frame)
        if self.ledger.is_unknown(test.marks):
            return self.unknown(test.marks)
        if self.ledger.is_known(test.marks) and not np.count_nonzero(test.data):
            return Outcome(_NOT_APPLICABLE, marks=test.marks)
        applies, outcome = self.ledger.where_known(*test), Outcome(_NOT_APPLICABLE)
        if np.count_nonzero(applies):
            outcome = inner().where(applies, outcome)
        outcome = outcome._replace(marks=self.ledger.union(outcome.marks, test.marks))
        if self.ledger.is_known(test.marks) or not (unknown := self.ledger.unknown(test.marks)).any():
            return outcome
        return self.unknown(test.marks).where(unknown, outcome)

    def in_scope(self, check: Check) -> Outcome:
        outcome = Outcome(np.array([MANUAL if check.question else NOT_APPLICABLE]))
        for index, requirement in enumerate(check.requirements):
            own = self.applying(requirement.when, partial(self.meets, index, requirement))
            if not index:
                outcome = own
                continue
            marks = self.ledger.union(outcome.marks, own.marks)
            if own.verdict is not _NOT_APPLICABLE:
                outcome = own._replace(marks=0).where(own.rank() > outcome.rank(), outcome._replace(marks=0))
            outcome = outcome._replace(marks=marks)
        if not check.scope:
            return outcome
        limits: Marks = 0
        for test, reason in check.scope:
            holds = self.evaluator.evaluate(test, self.frame)
            outside = self.ledger.where_known(~holds.data, holds.marks)
            limits = self.ledger.union(limits, select(outside, self.ledger.out_of_scope(reason), holds.marks))
        marks = self.ledger.union(outcome.marks, limits)
        if (unsure := self.ledger.unknown(limits)).any():
            # Beyond its scope a formula's limit means nothing, so only the demand is kept.
            beyond = self.unknown(select(self.ledger.outside(limits), limits, marks))
            beyond = beyond._replace(demand=outcome.demand, requirement=outcome.requirement)
            return beyond.where(unsure, outcome._replace(marks=marks))
        return outcome._replace(marks=marks)

    def meets(self, index: int, requirement: Requirement) -> Outcome:
        test, unmet = requirement.test, ADVISORY if requirement.force != "shall" else FAIL
        unmet = MANUAL if requirement.needs_judgement else unmet
        ratio = demand = limit = _NAN
        if is_measured(test):
            assert isinstance(test, tree.Binary)
            left = self.evaluator.checked(test.left, self.frame)
            right = self.evaluator.checked(test.right, self.frame)
            demand, limit = self._figure(*left), self._figure(*right)
            marks = self.ledger.union(left.marks, right.marks)
            if self.ledger.is_known(marks) and (clear := _clear_of_limit(demand, test.operator, limit)):
                holds, ratio = Value(clear[0], marks), clear[1]
            else:
                holds = self.evaluator.comparison(left, test.operator, right)
                if not self.ledger.is_unknown(marks):
                    ratio = ratio_of(demand, test.operator, limit, holds.data)
        else:
            holds = self.evaluator.evaluate(test, self.frame)
        verdict = unmet - holds.data.view(np.uint8) * (unmet - PASS)  # np.where takes ten times as long
        if self.ledger.is_unknown(holds.marks):
            verdict = self.unknown(holds.marks).verdict
        elif not self.ledger.is_known(holds.marks):
            verdict = choose(self.ledger.unknown(holds.marks), self.unknown(holds.marks).verdict, verdict)
        return Outcome(verdict, ratio, demand, limit, np.array([index], dtype=_NONE.dtype), holds.marks)

    def _figure(self, data: Any, marks: Marks) -> Any:
        if isinstance(marks, int):
            return data if self.ledger.is_known(marks) else _NAN
        return np.where(self.ledger.unknown(marks), np.nan, data)


def _clear_of_limit(demand: Any, operator: str, limit: Any) -> tuple[Any, Any] | None:
    """The comparison and the ratio under a positive ceiling, if no row is over it by as little as the tolerance."""
    if operator != "<=" or not len(limit) or limit.min() <= 0:
        return None
    ratio = demand / limit
    clearly_over = np.count_nonzero(ratio > 1 + 2 * TOLERANCE)
    holds = ratio.view(np.uint64) <= _ONE  # from 0 to 1, in one pass: a sign bit makes a great integer
    if np.count_nonzero(holds) + clearly_over != len(ratio):
        holds, ratio = ratio <= 1, np.maximum(ratio, 0)
        if np.count_nonzero(holds) + clearly_over != len(ratio):
            return None
    return holds, ratio


def ratio_of(demand: Any, operator: str, limit: Any, holds: Any) -> Any:
    """Above 1 exactly where the comparison fails, for minimums and negative limits too."""
    ratio = demand / limit
    is_ceiling = (limit > 0) == operator.startswith("<")
    if not is_ceiling.all():
        ratio = np.where(is_ceiling, ratio, np.where(ratio > 0, 1 / ratio, np.nan))
    ratio = np.where(holds, np.clip(ratio, 0, 1), np.maximum(ratio, 1 + TOLERANCE))
    return np.where(limit == 0, np.nan, ratio) if (limit == 0).any() else ratio
