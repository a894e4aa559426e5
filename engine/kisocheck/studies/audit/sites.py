"""The rows of a design that a claim speaks of."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from kisocheck.design.claims import Claim
from kisocheck.design.model import Design, LoadCase, Pile
from kisocheck.evaluation.rows import DomainRows
from kisocheck.evaluation.session import Session, tables_of
from kisocheck.language.frames import Frame
from kisocheck.language.values import Index, spread
from kisocheck.messages import Text, refuse, suggest
from kisocheck.quantities import normalise
from kisocheck.readers.project import LEVEL_NAMES
from kisocheck.rulebook.model import Rulebook
from kisocheck.schema.subjects import CASE, GROUND, LEVEL, LEVELS, Domain, lineage

_TYPES = ("placement", "pile_type", "segment", "cap_type")  # a claim may name these for all their members


class Spot(NamedTuple):
    """One member in one load case and one boring."""

    member: str
    case: str
    at: str
    level: str
    types: tuple[str, ...]  # the narrowest first

    def __str__(self) -> str:
        return " ".join(filter(None, (self.member, self.case, self.at)))


class Site:
    """One design under evaluation. Values are worked out without the applicant's own assumptions."""

    def __init__(self, book: Rulebook, design: Design, is_stand_in: bool = False) -> None:
        self.session = Session(book, tables_of(book, design), use_durable=False)
        self.is_stand_in = is_stand_in
        self.world, self.evaluator = self.session.world, self.session.evaluator.recomputing
        self._spots: dict[Domain, list[Spot]] = {}
        self._named: dict[Domain, dict[str, list[int]]] = {}

    def frame(self, domain: Domain, positions: Index) -> Frame:
        axes = domain.axes | {GROUND} if "pile" in lineage(domain.subject) else domain.axes
        return Frame.over(self.world, domain.subject, (), axes, positions)

    def spots(self, domain: Domain) -> list[Spot]:
        """By position in `frame`."""
        if domain not in self._spots:
            self._spots[domain] = list(self._list(domain))
        return self._spots[domain]

    def of_member(self, domain: Domain, member: str) -> list[int]:
        """A member's own id comes before a type's that is spelt the same, as the prefilled sheet means it."""
        if domain not in self._named:
            members: dict[str, list[int]] = defaultdict(list)
            groups: dict[str, list[int]] = defaultdict(list)
            for position, spot in enumerate(self.spots(domain)):
                members[_folded(spot.member)].append(position)
                for name in {"", *map(_folded, spot.types)}:
                    groups[name].append(position)
            self._named[domain] = groups | members
        return self._named[domain].get(_folded(member), [])

    def _list(self, domain: Domain) -> Iterator[Spot]:
        ancestors = lineage(domain.subject)
        rows = DomainRows(self.world, domain, "pile" in ancestors)
        if not (size := rows.size * rows.grounds):
            return
        frame = self.frame(domain, np.arange(size))
        levels = spread(frame.axis(LEVEL), size).tolist() if domain.axes & {CASE, LEVEL} else None
        types = [
            (self.world.records[subject], spread(frame.rows(ancestors[subject]), size).tolist())
            for subject in _TYPES
            if subject in ancestors
        ]
        for position in range(size):
            member, case, at = rows.label(position // rows.grounds)
            level = list(LEVELS)[levels[position]] if levels else ""
            names = tuple(records[index[position]].id for records, index in types)
            yield Spot(member or "", case or "", at or "", level, names)


class Sites:
    """The project, and for a spot audit a lone pile of each unused pile type in each boring."""

    def __init__(self, book: Rulebook, design: Design) -> None:
        self.book, self.design = book, design
        self.cases = design.load_cases or [LoadCase(id=level, level=level) for level in LEVELS]
        self.project = Site(book, replace(design, load_cases=self.cases))

    @cached_property
    def stand_ins(self) -> list[Site]:
        """Each is a design of its own, or it would join the project's piles in every group and total."""
        used = {pile.type for pile in self.design.piles}
        piles = [
            Pile(id=f"{each.id}@{boring.id}", type=each.id, borings=[boring.id], place=each.place)
            for each in self.design.pile_types
            for boring in self.design.borings
            if each.id not in used
        ]
        unloaded = replace(self.design, load_cases=self.cases, forces={})
        return [Site(self.book, replace(unloaded, piles=[pile]), True) for pile in piles]

    def find(self, claim: Claim, domain: Domain) -> tuple[Site, Index]:
        site = self._site(claim, domain)
        spots, positions = site.spots(domain), site.of_member(domain, claim.member)
        if claim.case:
            case, level = self._case(claim.case)
            positions = [p for p in positions if spots[p].level in ("", level)]
            positions = [p for p in positions if not case or spots[p].case in ("", case)]
        if claim.at:
            every = dict.fromkeys(spots[p].at for p in positions if spots[p].at)
            positions = [p for p in positions if f" {_folded(claim.at)} " in f" {_folded(spots[p].at)} "]
            if not positions:
                what = Text(f"there is no result at '{claim.at}'", f"「{claim.at}」の結果はありません")
                raise refuse(what, suggest(claim.at, every))
        if not positions:
            raise refuse(
                Text(
                    f"there is no load case at the level '{claim.case}'",
                    f"「{claim.case}」の荷重ケースがありません",
                ),
                Text("Add one to the project.", "プロジェクトに追加してください。"),
            )
        return site, np.array(positions)

    def _site(self, claim: Claim, domain: Domain) -> Site:
        if self.project.of_member(domain, claim.member):
            return self.project
        found = [site for site in self.stand_ins if site.of_member(domain, claim.member)]
        if len(found) == 1:
            return found[0]
        spots = [spot for site in found or [self.project, *self.stand_ins] for spot in site.spots(domain)]
        if found:
            what = Text(
                f"'{claim.member}' could stand in several borings",
                f"「{claim.member}」のボーリングが定まりません",
            )
            listed = ", ".join(dict.fromkeys(spot.member for spot in spots))
            raise refuse(what, Text(f"Name one of: {listed}.", f"次のいずれかを指定してください: {listed}"))
        raise refuse(
            Text(
                f"{claim.rule} has no member '{claim.member}'",
                f"{claim.rule} に部材「{claim.member}」はありません",
            ),
            suggest(claim.member, [name for spot in spots for name in (spot.member, *spot.types) if name]),
        )

    def _case(self, word: str) -> tuple[str, str]:
        """A load case with its level, or a level alone."""
        for case in self.cases:
            if _folded(case.id) == _folded(word):
                return case.id, case.level
        if (level := LEVEL_NAMES.get(normalise(word), normalise(word))) in LEVELS:
            return "", level
        raise refuse(
            Text(f"there is no load case '{word}'", f"荷重ケース「{word}」はありません"),
            suggest(word, [*(case.id for case in self.cases), *LEVELS]),
        )


def _folded(name: str) -> str:
    return " ".join(normalise(name).split())
