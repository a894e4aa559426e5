"""Run the examples that stand beside each rule and table."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from functools import cached_property

from kisocheck.catalogs.tables import VALUE, Cell, Kind, Table, read_cell, read_number
from kisocheck.documents import Fields, Mapping, Node, as_flag, as_list, as_mapping, as_word
from kisocheck.evaluation.calculating import Prepared, prepare
from kisocheck.evaluation.substitution import words
from kisocheck.language.evaluator import Evaluator
from kisocheck.language.lookups import find_cell
from kisocheck.messages import Problem, Problems, Text, refuse
from kisocheck.quantities import Quantity, Unit, parse_as, parse_quantity, parse_unit
from kisocheck.results.trace import Shown
from kisocheck.rulebook.model import Entry, Rulebook

TOLERANCE = 1e-3  # relative: what four figures of hand calculation give


def run_examples(book: Rulebook, entry: Entry) -> Iterator[list[Problem]]:
    """For each example, what is wrong with it; nothing if it holds."""
    return (Example(book, entry, node).faults() for node in entry.examples)


class Example:
    """It is read once, and can be run again after a change to the rules' trees or tables."""

    def __init__(self, book: Rulebook, entry: Entry, node: Node) -> None:
        self.book, self.entry, self.node = book, entry, node

    def faults(self, evaluator: Callable[..., Evaluator] = Evaluator) -> list[Problem]:
        problems = Problems()
        with problems.catch(self.node.place):
            if self.entry.table:
                self._of_table(self.entry.table, problems)
            else:
                self._of_rule(evaluator, problems)
        return problems.errors

    @cached_property
    def _fields(self) -> Fields:
        if self.entry.table:
            return Fields(self.node, ("at", "expect"), ("tolerance",))
        return Fields(self.node, ("expect",), ("given", "project", "member", "case", "at", "tolerance"))

    @cached_property
    def _tolerance(self) -> float:
        return parse_quantity(self._fields.word("tolerance"))[0] if "tolerance" in self._fields else TOLERANCE

    @cached_property
    def _prepared(self) -> Prepared:
        example = self._fields
        given = as_mapping(example["given"]) if "given" in example else Mapping()
        project = as_mapping(example["project"]) if "project" in example else None
        select = {key: example.word(key) for key in ("member", "case", "at") if key in example}
        return prepare(self.book, self.entry, given, project, select)

    def _of_rule(self, evaluator: Callable[..., Evaluator], problems: Problems) -> None:
        calculation = self._prepared.run(evaluator)
        found: dict[str, Shown] = {"missing": ", ".join(calculation.missing)}
        if result := calculation.result:
            ratio = None if result.ratio is None else Quantity(result.ratio, "")
            found = {
                "verdict": result.verdict,
                "demand": result.demand,
                "limit": result.limit,
                "ratio": ratio,
            }
            found["missing"] = ", ".join(result.missing)
        if self.entry.value:
            found["value"] = calculation.values[self.entry.value.name]
        found = calculation.values | found
        for name, node in self._expected(found).items():
            wanted = ", ".join(sorted(map(as_word, as_list(node))))
            if not _agrees(found[name], node, wanted, self._tolerance):
                lacks = f" ({', '.join(calculation.missing)})" if found[name] in (None, "missing") else ""
                self._differs(name, words(found[name]) + lacks, wanted, node, problems)

    def _of_table(self, table: Table, problems: Problems) -> None:
        """An expected cell is written as the table's own are: a bare number is in its column's unit."""
        keys: list[str | float] = [str(as_word(key)) for key in as_list(self._fields["at"])]
        if len(keys) != len(table.keys):
            names = ", ".join(table.keys)
            raise refuse(
                Text("'at' does not name one row", "at で行を特定できません"),
                Text(f"Write at: [{names}].", f"at: [{names}] と書いてください。"),
            )
        if table.numeric:
            keys[-1] = read_number(str(keys[-1]), table.numeric.unit)
        expected = (
            {VALUE: self._fields["expect"]}
            if list(table.columns) == [VALUE]
            else self._expected(table.columns)
        )
        for column, node in expected.items():
            kind, found = table.columns[column], find_cell(table, tuple(keys), column)
            cell, wanted = found[0] if found else None, None if node == "unknown" else read_cell(node, kind)
            if not _same_cell(cell, wanted, self._tolerance):
                self._differs(column, cell_text(cell, kind), cell_text(wanted, kind), node, problems)

    def _expected(self, names: Collection[str]) -> Mapping:
        expected = Fields(self._fields["expect"], optional=names).mapping
        if not expected:
            raise refuse(Text("this example expects nothing", "期待値がありません"), _MEND)
        return expected

    def _differs(self, name: str, got: str, wanted: str, node: Node, problems: Problems) -> None:
        what = Text(
            f"{self.entry.id}: {name} is {got}, not {wanted}",
            f"{self.entry.id}: {name} は {got} で、期待値 {wanted} と異なります",
        )
        problems.error(what, _MEND, node.place)


def cell_text(cell: Cell | None, kind: Kind, digits: int = 0) -> str:
    """As reports round it, or with `digits` to that many."""
    if isinstance(cell, tuple) and isinstance(kind, list):
        return f"[{', '.join(cell_text(item, kind[0], digits) for item in cell)}]"
    if isinstance(cell, float) and isinstance(kind, Unit):
        shown = Quantity.from_si(cell, kind)
        return f"{shown.value:.{digits}g} {shown.unit}".strip() if digits else str(shown)
    return "unknown" if cell is None else str(cell).lower() if isinstance(cell, bool) else str(cell)


def _same_cell(found: Cell | None, wanted: Cell | None, tolerance: float) -> bool:
    if isinstance(found, tuple) and isinstance(wanted, tuple):
        return len(found) == len(wanted) and all(
            _same_cell(a, b, tolerance) for a, b in zip(found, wanted, strict=True)
        )
    if isinstance(found, float) and isinstance(wanted, float):
        return abs(found - wanted) <= tolerance * abs(wanted)
    return found == wanted


_MEND = Text(
    "Work the example by hand, then mend it or the rule.", "手計算で確かめ、例題かルールを修正してください。"
)


def _agrees(value: Shown, node: Node, wanted: str, tolerance: float) -> bool:
    if value is None or wanted == "unknown":
        return value is None and wanted == "unknown"
    if isinstance(value, Quantity):
        unit = parse_unit(value.unit)
        target = parse_as(wanted, unit)
        return abs(value.value * unit.factor - target) <= max(tolerance * abs(target), 1e-9 * unit.factor)
    return value == (as_flag(node) if isinstance(value, bool) else wanted)
