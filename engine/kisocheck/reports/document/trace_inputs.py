"""The inputs and table values at the head of a trace."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable
from typing import NamedTuple

from kisocheck.language.maths import Fact, Filled, Name, Target
from kisocheck.messages import Place, Text
from kisocheck.quantities import Quantity
from kisocheck.reports.document.blocks import Cell, Formula, Styled, beside
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.layout import PROVENANCE
from kisocheck.results.trace import Shown, Trace, TraceInput, without_inner_depths
from kisocheck.schema.subjects import DIRECTION, LEVEL

# Rows of one file with the same inputs, such as a sounding's readings: if a printed formula reads any, and if not.
_MOST_ALIKE, _MOST_UNREAD = 12, 6
_HOW = {
    "missing": Text("MISSING", "未入力"),
    "given": Text("", ""),
    "plan": Text("plan", "検討計画"),
    "parameter": Text("pack parameter", "パックのパラメータ"),
    "default": Text("default", "既定値"),
}


class Given(NamedTuple):
    cells: list[Cell]  # member, values and source
    targets: list[Target]
    about: dict[str, str]


def named(name: str, value: Shown, label: Text | None = None, target: Target | None = None) -> Fact:
    return Fact(Name(name, isinstance(value, Quantity)), Filled(value, label, target))


def listing(items: Iterable[Cell]) -> Cell:
    return beside(*[part for item in items for part in (Styled("｜", "small"), item)][1:])


def _origin(each: TraceInput) -> Place:
    return each.origin if each.origin and each.how in ("given", "missing") else Place("")


def _is_axis(each: TraceInput) -> bool:
    """The load level or direction that a row stands at, which nobody wrote."""
    return each.name in (LEVEL, DIRECTION) and each.how == "given" and not each.origin


class GivenRows:
    """Inputs from one line of a file share a row; where it folds, so do all of one member in one file."""

    def __init__(self, trace: Trace, say: Voice, fold: bool, read: set[Target]) -> None:
        self.trace, self.say, self.fold, self.read = trace, say, fold, read

    def rows(self, wanted: Collection[Target]) -> list[Given]:
        inputs, cells = (sorted(t for t in wanted if t.kind == kind) for kind in ("input", "cell"))
        inputs = [target for target in inputs if not _is_axis(self.trace.inputs[target.position])]
        return self._input_rows(inputs) + self._cell_rows(cells)

    def _input_rows(self, targets: list[Target]) -> list[Given]:
        def order(target: Target) -> tuple[int, str, str, int]:
            each = self.trace.inputs[target.position]
            return (
                list(_HOW).index(each.how),
                _origin(each).file,
                _origin(each).sheet,
                _origin(each).line or 0,
            )

        groups: dict[tuple[str, str, Place], list[Target]] = defaultdict(list)
        for target in sorted(targets, key=order):
            each = self.trace.inputs[target.position]
            place = _origin(each)
            groups[
                each.how, each.member, Place(place.file, None, place.sheet) if self.fold else place
            ].append(target)
        if not self.fold:
            return [self._row(group) for group in groups.values()]
        alike: dict[object, dict[object, list[Target]]] = defaultdict(lambda: defaultdict(list))
        for (how, member, place), group in groups.items():
            inputs = [self.trace.inputs[target.position] for target in group]
            kind = (how, place.file, *sorted({each.name for each in inputs})) if member else len(alike)
            # Members that have the same values from the same place, such as a default, share a row.
            alike[kind][tuple((each.name, each.value, each.derived, _origin(each)) for each in inputs)] += (
                group
            )
        runs = [self._abridged([self._row(group) for group in rows.values()]) for rows in alike.values()]
        return [
            row
            for run in sorted(
                (run for each in runs for run in each), key=lambda run: order(run[0].targets[0])
            )
            for row in run
        ]

    def _row(self, targets: list[Target]) -> Given:
        say, group = self.say, [self.trace.inputs[target.position] for target in targets]
        values = {(each.name, each.value): self._input(each) for each in without_inner_depths(group)}
        places = list(dict.fromkeys(map(_origin, group)))
        first = places[0]
        lines = dict.fromkeys(line for p in places for line in (p.line, *p.added_lines) if line)
        where = first if len(places) == 1 else first._replace(column=None, added_lines=tuple(lines)[1:])
        source = Styled(
            f"{say.text(_HOW[group[0].how])} {say.place(where)}".strip().replace(",", ", "), "small"
        )
        found = first._replace(file=say.path(first.file))._asdict() if first.file else {}
        about = {key: str(found[key]) for key in ("file", "line", "sheet", "column") if found.get(key)}
        members = say.listed(list(dict.fromkeys(each.member for each in group)), 2)
        return Given([members, listing(values.values()), source], targets, about)

    def _input(self, each: TraceInput) -> Cell:
        say = self.say
        label = "" if each.label.en == each.name or each.why else say.text(each.label)
        derived = say("derived: ", "算定値: ") + say.value(each.derived) if each.derived is not None else ""
        fact = named(each.name, each.value, each.choice)
        return beside(
            Styled(label, "small"),
            Formula(fact),
            say.aside(derived or " → ".join(dict.fromkeys(map(say.link, each.why)))),
        )

    def _abridged(self, rows: list[Given]) -> list[list[Given]]:
        """Runs of rows that stay together."""
        is_read = any(self.read.intersection(row.targets) for row in rows[2:-1])
        if len(rows) <= (_MOST_ALIKE if is_read else _MOST_UNREAD):
            return [[row] for row in rows]
        rest = rows[2:-1]
        words = Styled(self.say(f"{len(rest)} more rows like these", f"同様の {len(rest)} 行"), "small")
        return [[*rows[:2], Given(["…", words, ""], [t for row in rest for t in row.targets], {}), rows[-1]]]

    def _cell_rows(self, targets: list[Target]) -> list[Given]:
        say, by_table = self.say, defaultdict(list)
        for target in targets:
            cell = self.trace.cells[target.position]
            by_table[cell.table, cell.cite, cell.provenance].append(target)
        rows = []
        for (title, cite, provenance), group in by_table.items():
            values, previous = [], ""
            for cell in (self.trace.cells[target.position] for target in group):
                row = cell.lookup.rpartition("]")[0] + "]"
                values.append(
                    beside(f"{cell.lookup.removeprefix(previous + '.')} =", Formula(Filled(cell.value)))
                )
                previous = row
            about = say.text(title) + say.bracketed(say.text(cite))
            source = Styled(say.text(PROVENANCE[provenance]), "small")
            rows.append(
                Given(
                    [say("table", "表"), beside(Styled(about, "small"), listing(values)), source], group, {}
                )
            )
        return rows
