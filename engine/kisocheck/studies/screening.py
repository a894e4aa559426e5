"""Try many tips of a pile type in one run, on copies of its piles that stand far apart.

This only orders the search. What it lets through is checked again in the project itself.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from kisocheck.design.model import Model, PileType, Values
from kisocheck.design.values import Datum, ForceTable
from kisocheck.evaluation import judging
from kisocheck.rulebook.model import Entry
from kisocheck.studies.options import Options
from kisocheck.studies.trials import DECIDED, Trial, worsened

GROUND_TOPICS = {"bearing", "uplift"}
_APART = 10_000.0  # m
_MOST_PILES = 2_000  # in one run


class GroundScreen:
    def __init__(self, options: Options, before: Trial, rules: Sequence[Entry]) -> None:
        self.options, self.before = options, before
        self.verdicts: dict[Entry, Any] = {}
        ground = [
            e for e in rules if e.domain.subject in ("pile", "placement") and GROUND_TOPICS & set(e.topics)
        ]
        copies = self._trial([options.type] * 2)
        for entry in ground:
            own = before.owners(entry).types == options.index
            verdicts = before.run(entry).verdicts[own]
            if not np.isin(verdicts, DECIDED).any():
                continue
            # A rule that sees more of the building than the copies hold gives other figures, and is left out.
            ratios = [before.run(entry).result_of(row).ratio or 0 for row in np.flatnonzero(own)[:12]]
            run = copies.run(entry)
            if np.array_equal(run.verdicts, np.tile(verdicts, 2)) and np.allclose(
                ratios, [run.result_of(row).ratio or 0 for row in range(len(ratios))], rtol=0.02
            ):
                self.verdicts[entry] = verdicts

    def refusals(self, types: Sequence[PileType]) -> list[str | None]:
        """For each, a rule that turns it down."""
        found: list[str | None] = [None] * len(types)
        size = max(1, _MOST_PILES // len(self.options.piles))
        for start in range(0, len(types) if self.verdicts else 0, size):
            trial = self._trial(types[start : start + size])
            for entry, old in self.verdicts.items():
                new = trial.run(entry).verdicts.reshape(-1, len(old))
                for position in np.flatnonzero((worsened(old, new) | (new == judging.FAIL)).any(axis=1)):
                    found[start + position] = entry.id
        return found

    def _trial(self, types: Sequence[PileType]) -> Trial:
        design, name = self.before.design, self.options.type.id
        piles = [n for n, pile in enumerate(design.piles) if pile.type == name]
        carried = {design.piles[n].support for n in piles}
        supports = [n for n, support in enumerate(design.supports) if support.id in carried]
        new: dict[str, Any] = {
            key: [] for key in ("pile_types", "piles", "supports", "footings", "beams", "mats", "walls")
        }
        for k, pile_type in enumerate(types):
            new["pile_types"].append(replace(pile_type, id=f"{k}"))
            for pile in (design.piles[n] for n in piles):
                links: dict[str, Any] = {"type": f"{k}", "support": pile.support and f"{k}:{pile.support}"}
                new["piles"].append(replace(pile, id=f"{k}:{pile.id}", values=_moved(pile, k), **links))
            for each in (design.supports[n] for n in supports):
                new["supports"].append(replace(each, id=f"{k}:{each.id}", values=_moved(each, k)))
        new["forces"] = {
            subject: _repeated(design.forces[subject], members, len(types))
            for subject, members in (("pile", piles), ("support", supports))
            if subject in design.forces and members
        }
        copies = replace(design, **new)
        return Trial.afresh(self.options.bench.book, copies)


def _moved(member: Model, copy: int) -> Values:
    x = member.number("x")
    return member.values if x is None else member.values | {"x": Datum(x + copy * _APART)}


def _repeated(table: ForceTable, members: list[int], copies: int) -> ForceTable:
    rows = np.flatnonzero(np.isin(table.members, members))
    renumbered = np.searchsorted(members, table.members[rows]) + len(members) * np.arange(copies)[:, None]
    rows = np.tile(rows, copies)
    columns = {name: column[rows] for name, column in table.columns.items()}
    return ForceTable(table.file, renumbered.ravel(), table.cases[rows], table.lines[rows], columns)
