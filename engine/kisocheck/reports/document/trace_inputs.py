"""The inputs and table values at the head of a trace. Those from one line of a file share a row."""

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
from kisocheck.results.trace import Shown, Trace, TraceInput

_MOST_ALIKE = 16  # rows of one file with the same inputs, such as a sounding's readings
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
    parts = [part for item in items for part in ("｜", item)]
    return beside(*(Styled(part, "small") if part == "｜" else part for part in parts[1:]))


def given_rows(
    trace: Trace, inputs: Collection[int], cells: Collection[int], say: Voice, fold: bool
) -> list[Given]:
    """`inputs` and `cells` are positions in the trace's lists."""
    lines: dict[tuple[str, str, Place | None], list[int]] = defaultdict(list)
    for position in sorted(inputs, key=lambda i: _order(trace.inputs[i], i)):
        each = trace.inputs[position]
        is_written = each.how in ("given", "missing")
        lines[each.how, each.member, each.origin if is_written else None].append(position)
    alike: dict[object, list[Given]] = defaultdict(list)
    for (how, member, origin), positions in lines.items():
        group = [trace.inputs[position] for position in positions]
        kind = (how, origin.file, *sorted({each.name for each in group})) if origin and member else len(alike)
        alike[kind].append(_line(group, positions, origin, say))
    rows = [row for group in alike.values() for row in (_abridged(group, say) if fold else group)]
    return rows + _cell_rows(trace, cells, say)


def _order(each: TraceInput, position: int) -> tuple[int, str, str, int, int]:
    origin = each.origin if each.origin and each.how == "given" else Place("")
    return list(_HOW).index(each.how), origin.file, origin.sheet, origin.line or 0, position


def _line(group: list[TraceInput], positions: list[int], origin: Place | None, say: Voice) -> Given:
    values = {str(named(each.name, each.value)): _input(each, say) for each in group}
    source = beside(Styled(say.text(_HOW[group[0].how]), "small"), Styled(say.place(origin), "small"))
    where = origin._replace(file=say.path(origin.file))._asdict() if origin else {}
    about = {key: str(where[key]) for key in ("file", "line", "sheet", "column") if where.get(key)}
    cells = [group[0].member, listing(values.values()), source]
    return Given(cells, [Target("input", position) for position in positions], about)


def _input(each: TraceInput, say: Voice) -> Cell:
    label = "" if each.label.en == each.name else say.text(each.label)
    derived = say("derived: ", "算定値: ") + say.value(each.derived) if each.derived is not None else ""
    why = " → ".join(map(say.link, each.why))
    remark = Styled(say.bracketed(derived or why).strip(), "small")
    return beside(Styled("" if why else label, "small"), Formula(named(each.name, each.value)), remark)


def _abridged(group: list[Given], say: Voice) -> list[Given]:
    if len(group) <= _MOST_ALIKE:
        return group
    rest = group[2:-1]
    words = Styled(say(f"{len(rest)} more rows like these", f"同様の {len(rest)} 行"), "small")
    return [*group[:2], Given(["…", words, ""], [t for row in rest for t in row.targets], {}), group[-1]]


def _cell_rows(trace: Trace, positions: Collection[int], say: Voice) -> list[Given]:
    by_table: dict[tuple[Text, Text, str], list[int]] = defaultdict(list)
    for position in sorted(positions):
        cell = trace.cells[position]
        by_table[cell.table, cell.cite, cell.provenance].append(position)
    rows = []
    for (title, cite, provenance), group in by_table.items():
        read = [trace.cells[position] for position in group]
        values = listing(f"{cell.lookup} = {say.value(cell.value)}" for cell in read)
        source = say.text(cite) + say.bracketed(say.text(PROVENANCE[provenance]))
        cells = [
            say("table", "表"),
            beside(Styled(say.text(title), "small"), values),
            Styled(source, "small"),
        ]
        rows.append(Given(cells, [Target("cell", position) for position in group], {}))
    return rows
