"""Count a rule's verdicts and keep its worst rows, as its blocks are judged."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

import numpy as np

from kisocheck.evaluation.judging import PASS, Outcome
from kisocheck.language.values import Marks
from kisocheck.results.verdicts import VERDICTS

HIDDEN = len(VERDICTS)  # outside the project's scope, or a finding that does not arise
_WORST = 20
_SAMPLE = 1024  # rows ranked in full, to set a bar for the rest


class Tally:
    def __init__(self) -> None:
        self.marks: dict[tuple[int, int], int] = defaultdict(int)  # rows by verdict and set of marks
        self._ranked: list[tuple[float, int]] = []  # minus the rank, and the row
        # The last block waits, since few rules are asked for their worst.
        self._unranked: tuple[int, Any, Any] | None = None

    def worst(self, count: int) -> list[int]:
        self._rank_block()
        return [row for _, row in self._ranked[:count]]

    def add(self, start: int, verdicts: Any, ratio: Any, marks: Marks) -> None:
        """`ratio` and `marks` have one entry a row, or one for all."""
        low, high = int(verdicts.min()), int(verdicts.max())
        if low == HIDDEN:
            return
        self._count(verdicts, low, high, marks)
        self._rank_block()
        self._unranked = start, verdicts, ratio

    def _rank_block(self) -> None:
        if not self._unranked:
            return
        (start, verdicts, ratio), self._unranked = self._unranked, None
        if len(ratio) == 1 and verdicts.min() == verdicts.max():
            self._rank(start, np.arange(min(len(verdicts), _WORST)), verdicts, ratio)
            return
        sampled = min(len(verdicts), _SAMPLE) if len(self._ranked) < _WORST else 0
        self._rank(start, np.arange(sampled), verdicts, ratio)
        if sampled < len(verdicts):
            rows = np.flatnonzero(self._may_rank(verdicts, ratio))
            self._rank(start, rows[rows >= sampled], verdicts, ratio)

    def _count(self, verdicts: Any, low: int, high: int, marks: Marks) -> None:
        if isinstance(marks, int):
            left = len(verdicts)
            for verdict in (high, *range(low, high)):  # mostly there are only those two
                count = left if low == high else int(np.count_nonzero(verdicts == verdict))
                if count and verdict != HIDDEN:
                    self.marks[verdict, marks] += count
                if not (left := left - count):
                    return
        counts = np.bincount(marks * (HIDDEN + 1) + verdicts)
        for key in np.flatnonzero(counts != 0).tolist():
            number, verdict = divmod(key, HIDDEN + 1)
            if verdict != HIDDEN:
                self.marks[verdict, number] += int(counts[key])

    def _may_rank(self, verdicts: Any, ratio: Any) -> Any:
        """Rows that could beat the last of those kept. A tie goes to the earlier row."""
        if len(self._ranked) < _WORST:
            return verdicts != HIDDEN
        verdict, bar = Outcome.unrank(-self._ranked[-1][0])
        if bar is None:
            return verdicts > verdict
        above = ~(ratio <= bar) if verdict > PASS else ratio > bar
        return (verdicts > verdict) | ((verdicts == verdict) & above)

    def _rank(self, start: int, rows: Any, verdicts: Any, ratio: Any) -> None:
        rows = rows[verdicts[rows] != HIDDEN]
        rank = Outcome(verdicts[rows], ratio if len(ratio) == 1 else ratio[rows]).rank()
        if len(rank) > _WORST:
            last = np.partition(rank, -_WORST)[-_WORST]
            top = np.concatenate([np.flatnonzero(rank > last), np.flatnonzero(rank == last)[:_WORST]])
            rows, rank = rows[top], rank[top]
        self._ranked = sorted([*self._ranked, *zip((-rank).tolist(), (rows + start).tolist(), strict=True)])[
            :_WORST
        ]
