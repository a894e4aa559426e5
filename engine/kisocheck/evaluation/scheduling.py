"""Set out a project's values by member, for reports."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from kisocheck.design.model import ANY
from kisocheck.design.values import Datum
from kisocheck.evaluation.marks import explain_marks
from kisocheck.evaluation.rows import DomainRows
from kisocheck.evaluation.rule_run import BLOCK
from kisocheck.evaluation.session import Session
from kisocheck.evaluation.tables import ABSENT
from kisocheck.language.graph import CORE, Named
from kisocheck.language.tree import Ref, Row
from kisocheck.language.values import spread
from kisocheck.messages import Text, same
from kisocheck.quantities import Quantity, format_number
from kisocheck.results.schedules import FlTable, Schedule, Scheduled, Unknown
from kisocheck.schema.inputs import Input
from kisocheck.schema.subjects import DOMAINS, LEVELS, Path
from kisocheck.schema.types import Choice, Number, NumberList, ValueType


class ProjectSchedules:
    def __init__(self, session: Session) -> None:
        self.session = session

    def stated(self, subject: str) -> Schedule:
        written_here = (subject, "placement") if subject == "pile_type" else (subject,)
        inputs = [each for each in self.session.book.inputs if each.domain.subject in written_here]
        labels: dict[str, Text] = {}
        rows = [
            Scheduled(record.id, "", record.at or "", record.description, {})
            for record in self.session.world.tables.records[subject]
        ]
        for each in inputs:
            for row, record in zip(rows, self.session.world.tables.records[subject], strict=True):
                for along, value in _written(each, record.values).items():
                    name = f"{each.name} {along}".strip()
                    suffix = LEVELS.get(along, same(along))
                    labels[name] = (
                        each.label.then(Text(f" ({suffix.en})", f"（{suffix.ja}）"), "")
                        if along
                        else each.label
                    )
                    row.values[name] = value
        return Schedule(labels, rows)

    def parents(self, subject: str, parent: str) -> dict[str, str]:
        records = self.session.world.tables.records
        links = {record.id: record.parents[parent] for record in records[subject]}
        return {name: "" if row == ABSENT else records[parent][row].id for name, row in links.items()}

    def worked_out(self, domain: str, names: Sequence[str]) -> Schedule:
        """A pile that names several borings is taken in its first."""
        over = DomainRows(self.session.world, DOMAINS[domain], by_ground=True)
        rows = [
            Scheduled(member or "", case or "", at or "", "", {})
            for member, case, at in map(over.label, range(over.size))
        ]
        labels = {}
        for name in names:
            named, path = self._find(name, over.domain.subject)
            labels[name] = named.label or same(name)
            expr = Ref(named.expr.type, named, Row(None, path, named.domain.subject), name)
            for start in range(0, over.size, BLOCK):
                block = np.arange(start, min(start + BLOCK, over.size))
                value = self.session.evaluator.run(expr, over.frame(block, 0))
                marks = spread(value.marks, len(block))
                columns = (spread(value.data, len(block)), marks, self.session.ledger.unknown(marks))
                for row, item, mark, unknown in zip(block, *(c.tolist() for c in columns), strict=True):
                    rows[row].values[name] = self._unknown(mark) if unknown else _shown(item, expr.type)
        return Schedule(labels, rows)

    def liquefaction(self) -> list[FlTable]:
        from kisocheck.evaluation.fl_working import FlWorking

        return FlWorking(self.session).tables()

    def _find(self, name: str, subject: str) -> tuple[Named, Path]:
        found = self.session.book.graph.find(name, subject, CORE)
        assert found, name
        return found[0], found[1]

    def _unknown(self, marks: int) -> Unknown:
        explained = explain_marks(self.session.ledger.sets[marks])
        return Unknown(explained.missing, explained.reason)


def _written(declared: Input, values: dict[str, Any]) -> dict[str, Quantity | bool | Text]:
    """By level, case or direction; under an empty key where one value holds for all."""
    if declared.parts:
        data = {key: (values.get(part.name), part.type) for key, part in declared.parts.items()}
        parts = {key: (datum.value, kind) for key, (datum, kind) in data.items() if isinstance(datum, Datum)}
        return {"": same(_as_drawn(parts))} if len(parts) == len(data) else {}
    found = values.get(declared.name)
    along = found if isinstance(found, dict) else {"": found} if found else {}
    shown = {"" if key == ANY else key: _shown(datum.value, declared.type) for key, datum in along.items()}
    return (
        {"": next(iter(shown.values()))}
        if len(shown) == len(LEVELS) and len(set(shown.values())) == 1
        else shown
    )


def _as_drawn(parts: dict[str, tuple[Any, ValueType]]) -> str:
    """`28-D29`, `D13@150` or `Fc27`."""
    words = {
        key: format_number(value / kind.unit.factor) if isinstance(kind, Number) else value
        for key, (value, kind) in parts.items()
    }
    form = "Fc{Fc}" if "Fc" in words else "{count}-{size}" if "count" in words else "{size}@{spacing}"
    return form.format_map(words)


def _shown(item: Any, kind: ValueType) -> Quantity | bool | Text:
    if isinstance(kind, Number):
        return Quantity.from_si(item, kind.unit)
    if isinstance(kind, NumberList):
        return same(
            f"{', '.join(format_number(each / kind.unit.factor) for each in item)} {kind.unit.symbol}"
        )
    return kind.labels.get(item, same(item)) if isinstance(kind, Choice) else bool(item)
