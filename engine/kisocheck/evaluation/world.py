"""A project's tables as the numpy columns that the evaluator reads."""

from __future__ import annotations

from itertools import chain, product
from typing import Any

import numpy as np

from kisocheck.design.model import ANY
from kisocheck.design.values import Datum
from kisocheck.evaluation.tables import ABSENT, Record, Tables
from kisocheck.language.frames import ordered
from kisocheck.language.graph import Named
from kisocheck.language.values import MISSING, Index, Ledger, Mark, Value, blank, constant, tidy
from kisocheck.messages import Place, Text
from kisocheck.schema.subjects import AXES, CASE, GROUND, LEVELS, SUBJECTS, TABLED

PROFILE = "profile."
_NAMED_MEMBERS = 60  # an input that none of more members than this has is reported without naming them
_DEEPER = Text("Ground below the end of the log", "柱状図の下端より深い地盤")
_BELOW_SOUNDING = Text("Ground below the end of the sounding", "SWS試験の最終深度より深い地盤")
_LOAD_CASES = Text("Load cases", "荷重ケース")
_LINKS = {
    "boring": "boring",
    "cap": "support",
    "support": "support",
    "cap_type": "cap",
}  # the key that names each


class ProjectWorld:
    """Where a parent is not named, its table gains a last row in which everything is missing."""

    def __init__(self, tables: Tables, ledger: Ledger) -> None:
        self.tables = tables
        self.ledger = ledger
        self.records = {subject: list(records) for subject, records in tables.records.items()}
        self.stated_columns: dict[Named, Value] = {}
        self._cache: dict[tuple[str, str], Any] = {}
        # The cap comes last, since a stand-in cap needs parents in turn.
        for subject in ("pile", "placement", "footing", "wall", "beam_end", "cap"):
            for parent in SUBJECTS[subject].parents:
                if any(record.parents.get(parent) == ABSENT for record in self.records[subject]):
                    self._add_stand_in(parent)
        self._sizes = {subject: len(records) for subject, records in self.records.items()}
        self._sizes |= {axis: len(tables.axis_labels(axis)) for axis in AXES if axis != GROUND}
        self._sizes[GROUND] = max(map(len, tables.placements), default=1)
        self._levels = np.array(
            [list(LEVELS).index(case.level) for case in tables.design.load_cases], dtype=np.intp
        )

    def _add_stand_in(self, subject: str) -> None:
        if len(self.records[subject]) == self.count(subject):
            self.records[subject].append(
                Record("", {}, None, dict.fromkeys(SUBJECTS[subject].parents, ABSENT))
            )

    def count(self, subject: str) -> int:
        """The members that the project has."""
        return len(self.tables.records[subject])

    def size(self, subject_or_axis: str) -> int:
        return self._sizes[subject_or_axis]

    def case_levels(self) -> Index:
        return self._levels

    def parents(self, subject: str, parent: str, rows: Index, ground: Index) -> Index:
        if (subject, parent) not in self._cache:
            if parent == "placement":
                width = self.size(GROUND)
                padded = [each + each[-1:] * (width - len(each)) for each in self.tables.placements]
                links = np.array(padded, dtype=np.intp).reshape(-1, width)
            else:
                links = np.array([record.parents[parent] for record in self.records[subject]], dtype=np.intp)
                links[links == ABSENT] = self.count(parent)
            self._cache[subject, parent] = links
        links = self._cache[subject, parent]
        found: Index = links.take(rows) if links.size == len(links) else links[rows, ground]
        return found

    def children(self, subject: str, relation: str) -> tuple[Index, Index]:
        if (subject, relation) not in self._cache:
            by_owner = self.tables.children.get((subject, relation), {})
            lists = [by_owner.get(row, ()) for row in range(self.size(subject))]
            offsets = np.cumsum([0, *map(len, lists)], dtype=np.intp)
            self._cache[subject, relation] = offsets, np.fromiter(chain.from_iterable(lists), dtype=np.intp)
        found: tuple[Index, Index] = self._cache[subject, relation]
        return found

    def depths(self, subject: str) -> tuple[Any, Any]:
        if (subject, "") not in self._cache:
            edges = [[_datum(r, edge, ()) for r in self.records[subject]] for edge in ("top", "bottom")]
            self._cache[subject, ""] = [np.array([d.value if d else np.nan for d in each]) for each in edges]
        tops, bottoms = self._cache[subject, ""]
        return tops, bottoms

    def no_children(self, subject: str, relation: str, row: int, too_short: bool) -> int:
        if relation == "cases":
            return self.no_load_case("")
        if row >= self.count(subject):
            return self._unnamed(subject)
        record, target = self.records[subject][row], SUBJECTS[SUBJECTS[subject].children[relation].target]
        label = (_BELOW_SOUNDING if subject == "sounding" else _DEEPER) if too_short else target.asked_for
        return self.ledger.number(
            [Mark(MISSING, target.listed_under, label, subject, record.id, record.place)]
        )

    def no_load_case(self, level: str) -> int:
        return self.ledger.number(
            [Mark(MISSING, "load_cases", _LOAD_CASES, "building", level, self.tables.design.place)]
        )

    def _unnamed(self, subject: str) -> int:
        return self.ledger.number([Mark(MISSING, _LINKS[subject], SUBJECTS[subject].label, "pile")])

    def stated(self, named: Named) -> Value:
        if named not in self.stated_columns:
            subject = named.domain.subject
            tabled = named.domain.axes == {CASE} and subject in TABLED
            self.stated_columns[named] = self._from_forces(named) if tabled else self._from_records(named)
        return self.stated_columns[named]

    def _absent(self, named: Named, member: str, place: Place | None) -> int:
        assert named.input
        subject = "layer" if named.domain.subject == "span" else named.domain.subject
        return self.ledger.number(
            [Mark(MISSING, named.input.key or named.name, named.label, subject, member, place)]
        )

    def _from_records(self, named: Named) -> Value:
        assert named.input
        subject, kind = named.domain.subject, named.input.type
        records = self.records[subject]
        is_nowhere = not any(named.name in record.values for record in records)
        if is_nowhere and (len(records) > _NAMED_MEMBERS or not named.input.key):
            return Value(blank(kind, 1), self._absent(named, "", records[0].place if records else None))
        along = list(product(*(self.tables.axis_labels(axis) for axis in ordered(named.domain.axes))))
        data = blank(kind, len(records) * len(along)).reshape(len(records), len(along))
        marks = np.zeros(data.shape, dtype=np.intp)
        for row, record in enumerate(records):
            member = record.holder or record.id
            if named.name not in record.values:
                is_named = row < self.count(subject)
                marks[row] = self._absent(named, member, record.place) if is_named else self._unnamed(subject)
                continue
            for position, labels in enumerate(along):
                if datum := _datum(record, named.name, labels):
                    data[row, position] = constant(kind, datum.value).data[0]
                else:
                    marks[row, position] = self._absent(
                        named, f"{member} ({labels[0]})".strip(), record.place
                    )
        return Value(data.ravel(), tidy(marks.ravel()))

    def _from_forces(self, named: Named) -> Value:
        """A column's rows without a depth are head forces; `profile.NAME` lists those with one."""
        assert named.input
        subject, cases = named.domain.subject, self.tables.axis_labels(CASE)
        table = self.tables.design.forces.get(subject)
        place = table.place() if table else self.tables.design.place
        if not table or (column := table.columns.get(named.name.removeprefix(PROFILE))) is None:
            return Value(blank(named.input.type, 1), self._absent(named, "", place))
        data = blank(named.input.type, self.size(subject) * len(cases))
        known = np.zeros(len(data), dtype=bool)
        positions = table.members * len(cases) + table.cases
        if named.name.startswith(PROFILE):
            for rows in table.profiles():
                data[positions[rows[0]]] = column[rows]
                known[positions[rows[0]]] = not np.isnan(column[rows]).any()
        else:
            at_head = table.at_head()
            data[positions[at_head]] = column[at_head]
            known = ~np.isnan(data)
        if not known.any():
            return Value(blank(named.input.type, 1), self._absent(named, "", place))
        by_case = np.array([self._absent(named, case, place) for case in cases], dtype=np.intp)
        return Value(data, tidy(np.where(known, 0, np.tile(by_case, self.size(subject)))))

    def origin(self, named: Named, row: int, along: dict[str, int]) -> Place | None:
        """Where a stated input was written."""
        subject = named.domain.subject
        if named.domain.axes == {CASE} and (table := self.tables.design.forces.get(subject)):
            own = (table.members == row) & (table.cases == along[CASE])
            rows = np.flatnonzero(own & (table.at_head() != named.name.startswith(PROFILE)))
            return table.origin(int(rows[0]), named.name.removeprefix(PROFILE)) if len(rows) else None
        labels = tuple(self.tables.axis_labels(axis)[along[axis]] for axis in ordered(named.domain.axes))
        datum = _datum(self.records[subject][row], named.name, labels)
        return datum.place if datum else None


def _datum(record: Record, name: str, labels: tuple[str, ...]) -> Datum | None:
    found = record.values.get(name)
    return found.get(labels[0], found.get(ANY)) if isinstance(found, dict) else found
