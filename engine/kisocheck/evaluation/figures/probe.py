"""Read the rules' own values, by name, for the rows that a figure draws."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from kisocheck.evaluation import judging
from kisocheck.evaluation.rows import DomainRows
from kisocheck.evaluation.rule_run import RuleRun
from kisocheck.evaluation.session import Session
from kisocheck.language import tree
from kisocheck.language.frames import Frame
from kisocheck.language.graph import CORE
from kisocheck.language.values import spread
from kisocheck.results.verdicts import VERDICTS
from kisocheck.schema.subjects import Domain

VERDICT_NAMES = list(VERDICTS)


class Probe:
    def __init__(self, session: Session, frame: Frame) -> None:
        self.session, self.frame = session, frame

    @classmethod
    def over(cls, session: Session, subject: str, *axes: str) -> Probe:
        """Every member, the last axis fastest."""
        rows = DomainRows(session.world, Domain(subject, frozenset(axes)), by_ground=False)
        return cls(session, rows.frame(np.arange(rows.size)))

    def one(self, position: int) -> Probe:
        return Probe(self.session, self.frame.one(position))

    def numbers(self, expr: tree.Expr) -> Any:
        """NaN is unknown. A flag is 0 or 1."""
        value = self.session.evaluator.run(expr, self.frame)
        return spread(np.where(self.session.ledger.unknown(value.marks), np.nan, value.data), self.frame.size)

    def values(self, expr: tree.Expr) -> list[Any]:
        """None is unknown."""
        value, size = self.session.evaluator.run(expr, self.frame), self.frame.size
        unknown = np.broadcast_to(self.session.ledger.unknown(value.marks), size).tolist()
        return [
            None if lacks else item
            for item, lacks in zip(spread(value.data, size).tolist(), unknown, strict=True)
        ]

    def __getitem__(self, name: str) -> list[Any]:
        """A name that an overlay has taken away is unknown."""
        found = self.session.book.graph.find(name, self.frame.subject, CORE)
        if not found or not self.frame.size:
            return [None] * self.frame.size
        named, path = found
        return self.values(tree.Ref(named.expr.type, named, tree.Row(None, path, named.domain.subject), name))


def shown_verdicts(run: RuleRun) -> Any:
    """A row outside the project's scope counts as one that the rule does not apply to."""
    return np.where(run.verdicts < len(VERDICTS), run.verdicts, judging.NOT_APPLICABLE)


def known(number: float) -> float | None:
    return float(number) if math.isfinite(number) else None
