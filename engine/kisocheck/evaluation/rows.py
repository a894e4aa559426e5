"""The rows of an entry: each member, crossed with the load cases, levels or directions that it is for."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from kisocheck.evaluation.world import ProjectWorld
from kisocheck.language.frames import Frame, ordered
from kisocheck.language.values import Index, spread
from kisocheck.schema.subjects import CASE, GROUND, LEVEL, Domain

Label = tuple[str | None, str | None, str | None]  # member, case and `at`


class DomainRows:
    def __init__(self, world: ProjectWorld, domain: Domain, by_ground: bool) -> None:
        self.world = world
        self.domain = domain
        self.axes = ordered(domain.axes)
        self.grounds = world.size(GROUND) if by_ground else 1
        self.per_member = math.prod(world.size(axis) for axis in self.axes)
        self.size = world.count(domain.subject) * self.per_member

    def frame(self, rows: Index, ground: int | None = None) -> Frame:
        """Each row once for each of its borings, or for just one of them."""
        axes = self.domain.axes
        if self.grounds > 1:
            grounds = np.arange(self.grounds) if ground is None else np.array([ground])
            rows, axes = (rows[:, None] * self.grounds + grounds).ravel(), axes | {GROUND}
        return Frame.over(self.world, self.domain.subject, (), axes, rows)

    @cached_property
    def levels(self) -> Index | None:
        """The load level of each of a member's rows, if the entry has one."""
        if CASE not in self.axes and LEVEL not in self.axes:
            return None
        if self.axes == (CASE,):
            return self.world.case_levels()
        return spread(self.frame(np.arange(self.per_member), 0).axis(LEVEL), self.per_member)

    @cached_property
    def _along(self) -> list[tuple[str | None, str]]:
        labels: list[tuple[str | None, str]] = [(None, "")]
        for axis in self.axes:
            names = self.world.tables.axis_labels(axis)
            labels = [
                (n, at) if axis == CASE else (case, f"{at} {n}".strip()) for case, at in labels for n in names
            ]
        return labels

    def label(self, row: int) -> Label:
        member, position = divmod(row, self.per_member)
        record, (case, at) = self.world.records[self.domain.subject][member], self._along[position]
        return record.id or None, case, (f"{record.at} {at}".strip() if record.at else at) or None

    @cached_property
    def _members(self) -> dict[str | None, list[int]]:
        members: dict[str | None, list[int]] = {}
        for index, record in enumerate(self.world.tables.records[self.domain.subject]):
            members.setdefault(record.id or None, []).append(index)
        return members

    def of_member(self, member: str | None) -> list[int]:
        firsts = [index * self.per_member for index in self._members.get(member, [])]
        return [row for first in firsts for row in range(first, first + self.per_member)]

    def find(self, label: Label) -> int | None:
        return next((row for row in self.of_member(label[0]) if self.label(row) == label), None)
