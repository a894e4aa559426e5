"""Traces for a document. A step that several traces share is printed once, and referred to after that."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from kisocheck.language.maths import Constant, Fact, Filled, Math, Name, Target
from kisocheck.reports.document.blocks import (
    Block,
    Cell,
    Column,
    Formula,
    Link,
    Paragraph,
    Section,
    Step,
    Steps,
    Styled,
    Table,
    beside,
    stacked,
)
from kisocheck.reports.document.result_tables import trace_anchor
from kisocheck.reports.document.trace_inputs import Given, given_rows, listing, named
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.layout import PROVENANCE
from kisocheck.reports.typeset.equations import condition, equation
from kisocheck.results.trace import SumRow, Trace, TraceSource, TraceStep, Working

_MOST_SUM_ROWS = 12
_MOST_VALUES = 6  # of one name among the folded steps


class _Printed(NamedTuple):
    anchor: str
    trace: int
    folded: bool


class TraceWriter:
    """Unless it folds, nothing is shortened. `prefix` keeps apart the anchors of several writers on one page."""

    def __init__(self, say: Voice, fold: bool = True, prefix: str = "s") -> None:
        self.say, self.fold, self.prefix = say, fold, prefix
        self.printed: dict[object, _Printed] = {}
        self.listed: set[object] = set()  # inputs and table cells
        self.sources: dict[str, TraceSource] = {}
        self.anchors = 0

    def anchor(self) -> str:
        self.anchors += 1
        return f"{self.prefix}{self.anchors}"

    def section(self, trace: Trace, number: int) -> Section:
        say, result = self.say, trace.result
        assert result
        badge = beside(say.where(result), say.ratio_cell(result), say.chip(result.verdict))
        title = f"#{number} {say.text(trace.rule.title)}"
        return Section(title, trace_anchor(number), self.blocks(trace, number), folded=True, badge=badge)

    def blocks(self, trace: Trace, number: int = 0) -> list[Block]:
        for source in trace.sources:
            self.sources.setdefault(source.id, source)
        return _OneTrace(self, trace, number).blocks()


def _targets(item: object) -> Iterator[Target]:
    """What a formula's names and numbers stand for."""
    if isinstance(item, Name | Filled):
        yield from [item.target] if item.target else []
    elif isinstance(item, tuple | list):
        for part in item:
            yield from _targets(part)
    elif isinstance(item, Math) and not isinstance(item, Constant):
        yield from _targets([getattr(item, name) for name in item.__slots__])


def _read_by(workings: Iterable[Working]) -> set[Target]:
    return set(_targets([[w.symbols, w.numbers, w.reasons, w.tables] for w in workings]))


def _outcome_of(step: TraceStep, target: Target | None = None) -> Fact:
    numbers = step.working.numbers
    label = numbers.label if isinstance(numbers, Constant | Filled) else None
    return named(step.name, step.working.value, label, target)


class _OneTrace:
    def __init__(self, writer: TraceWriter, trace: Trace, number: int) -> None:
        self.writer, self.trace, self.number, self.say = writer, trace, number, writer.say
        self.titles = {source.id: self.say.text(source.title) for source in trace.sources}
        self.links: dict[Target, str] = {}
        self.shown: list[tuple[str, TraceStep]] = []
        self.folded: dict[tuple[str, str], list[TraceStep]] = defaultdict(list)
        self.fold_anchors: dict[tuple[str, str], str] = defaultdict(writer.anchor)
        self.earlier: dict[Target, tuple[TraceStep, _Printed]] = {}
        for position, step in enumerate(trace.steps):
            self._place(Target("step", position), step)

    def _place(self, target: Target, step: TraceStep) -> None:
        folds, before = self.writer.fold and step.minor, self.writer.printed.get(step.identity)
        is_earlier = before and before.trace != self.number and (folds or not before.folded)
        if before and is_earlier:
            self.earlier[target], self.links[target] = (step, before), before.anchor
            return
        if folds:
            self.folded[step.source, step.name].append(step)
            anchor = self.fold_anchors[step.source, step.name]
        else:
            anchor = self.writer.anchor()
            self.shown.append((anchor, step))
        self.links[target] = anchor
        self.writer.printed[step.identity] = _Printed(anchor, self.number, folds)

    def formula(self, math: Math) -> Formula:
        return Formula(math, self.links)

    def blocks(self) -> list[Block]:
        say = self.say
        steps = Steps([*self._steps(), *self._tests()], say("since", "条件"))
        blocks: list[Block] = [self._heading(), self._given(), self._folded(), steps, *self._outcome()]
        return [block for block in blocks if getattr(block, "rows", True) and getattr(block, "steps", True)]

    def _heading(self) -> Paragraph:
        say, trace = self.say, self.trace
        provenance = PROVENANCE[trace.result.provenance if trace.result else trace.rule.provenance]
        parts = [
            f"{say.text(trace.publication)} {say.text(trace.rule.cite)}",
            say("read in: ", "参照した資料: ") + say.text(trace.read_in) if trace.read_in else "",
            say("provenance: ", "典拠: ") + say.text(provenance),
            trace.rule.id,
        ]
        return Paragraph(say(" | ", "｜").join(filter(None, parts)), "small")

    def _given(self) -> Table:
        """What the printed steps read, and any input that no earlier trace has listed."""
        say, trace, listed = self.say, self.trace, self.writer.listed
        read = _read_by([*(step.working for _, step in self.shown), *(test.working for test in trace.tests)])

        def wanted(kind: str, items: Iterable[object]) -> set[int]:
            keys = list(items)
            kept = {i for i, key in enumerate(keys) if key not in listed or Target(kind, i) in read}
            listed.update(keys)
            return kept

        rows = given_rows(
            trace, wanted("input", trace.inputs), wanted("cell", trace.cells), say, self.writer.fold
        )
        rows += self._earlier_rows(read)
        table = Table(
            [
                Column(say("Of", "対象"), 1.5),
                Column(say("Values used", "用いる値"), 7),
                Column(say("From", "出所"), 2.3),
            ],
            [row.cells for row in rows],
            about={index: row.about for index, row in enumerate(rows) if row.about},
        )
        for index, row in enumerate(rows):
            if row.targets:
                table.anchors[index] = self.writer.anchor()
                self.links |= dict.fromkeys(row.targets, table.anchors[index])
        return table

    def _earlier_rows(self, read: set[Target]) -> list[Given]:
        by_trace: dict[int, dict[str, Cell]] = defaultdict(dict)
        for target, (step, printed) in self.earlier.items():
            if target in read:
                fact = _outcome_of(step, target)
                by_trace[printed.trace].setdefault(str(fact), self.formula(fact))
        words = self.say("worked out in #{}", "計算 #{} より")
        return [
            Given(["", listing(facts.values()), Link(words.format(number), trace_anchor(number))], [], {})
            for number, facts in sorted(by_trace.items())
        ]

    def _folded(self) -> Table:
        say, rows, anchors = self.say, list[list[Cell]](), {}
        for key, steps in self.folded.items():
            members: dict[str, tuple[Math, dict[str, None]]] = {}
            for step in steps:
                fact = _outcome_of(step)
                members.setdefault(str(fact), (fact, {}))[1][step.member] = None
            values: list[Cell] = [
                beside(
                    Formula(fact),
                    Styled(say.bracketed(say.listed([n for n in names if n], 4)).strip(), "small"),
                )
                for fact, names in list(members.values())[:_MOST_VALUES]
            ]
            rest = len(members) - len(values)
            values += [Styled(say(f"and {rest} more", f"他 {rest} 件"), "small")] * bool(rest)
            anchors[len(rows)] = self.fold_anchors[key]
            rows.append(
                [
                    Styled(say.text(steps[0].label) or self.titles.get(key[0], key[0]), "small"),
                    listing(values),
                ]
            )
        columns = [
            Column(say("Conditions, and rows of sums", "条件と集計の各行"), 3.2),
            Column(say("Values", "値"), 7.6),
        ]
        return Table(columns, rows, anchors=anchors)

    def _steps(self) -> Iterator[Step]:
        say, previous = self.say, None
        for anchor, step in self.shown:
            title = say.text(step.label) or self.titles.get(step.source, "")
            label = title, " ".join(filter(None, (step.member, say.at(step.at))))
            recomputed = say.value(step.recomputed)
            note = say(f"Adopted. Recomputed: {recomputed}", f"採用値。再計算値: {recomputed}")
            repeats = previous is not None and previous[0] == title
            yield self._step(
                anchor,
                "" if label == previous else beside("" if repeats else title, Styled(label[1], "small")),
                equation(step),
                step.working,
                note * (step.recomputed is not None),
            )
            previous = label

    def _tests(self) -> Iterator[Step]:
        say = self.say
        roles = {
            "when": say("Applies if", "適用条件"),
            "scope": say("In scope if", "適用範囲"),
            "shall": say("Required", "検定（要求）"),
            "should": say("Recommended", "検定（推奨）"),
            "info": say("For information", "検定（参考）"),
        }
        for test in self.trace.tests:
            label = stacked(Styled(roles[test.force or test.role], "strong"), say.text(test.label))
            yield self._step(self.writer.anchor(), label, condition(test.working), test.working)

    def _step(self, anchor: str, label: Cell, lines: list[Math], working: Working, note: str = "") -> Step:
        sums = [self._sum(rows) for rows in working.tables if not self._says_nothing_new(rows)]
        because = [self.formula(reason) for reason in working.reasons]
        return Step(anchor, label, [self.formula(line) for line in lines], because, note, sums)

    def _says_nothing_new(self, rows: list[SumRow]) -> bool:
        """Its terms are bare numbers, which the step's own line shows."""
        return self.writer.fold and all(row.counted and isinstance(row.term, Filled) for row in rows)

    def _sum(self, rows: list[SumRow]) -> Table:
        say, most = self.say, _MOST_SUM_ROWS if self.writer.fold else len(rows)
        cells: list[list[Cell]] = [
            [
                beside(row.member, Styled(row.description, "small")),
                self.formula(row.term),
                Styled(say("left out", "算入しない"), "small")
                if row.counted is False
                else say.value(row.value),
            ]
            for row in rows[: most if len(rows) <= most + 1 else most - 2]
        ]
        if rest := len(rows) - len(cells):
            cells.append(["…", Styled(say(f"{rest} more rows", f"他 {rest} 行"), "small"), ""])
        return Table([Column("", 2.6), Column("", 5.6), Column("", 1.9, "right")], cells)

    def _outcome(self) -> list[Block]:
        say, trace, result = self.say, self.trace, self.trace.result
        blocks: list[Block] = []
        if not self.writer.fold and trace.assumptions:
            assumed = say("Assumed: ", "仮定: ") + " ".join(map(say.text, trace.assumptions))
            blocks.append(Paragraph(assumed, "small"))
        if trace.rule.question:
            blocks.append(Paragraph(say.text(trace.rule.question)))
        if result:
            figures = {
                say("Demand", "作用値"): say.amount(result.demand),
                say("Limit", "限界値"): say.amount(result.limit),
                say("Ratio", "検定比"): say.ratio(result),
            }
            words = say(", ", "、").join(f"{name} {figure}" for name, figure in figures.items() if figure)
            blocks.append(
                Paragraph(beside(Styled(words, "strong"), say.chip(result.verdict), say.remark(result)))
            )
        return blocks
