"""Traces for a document. A step that several traces share is printed once, and referred to after that."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from kisocheck.language.maths import Fact, Math, Name, Target, run
from kisocheck.reports.document.blocks import (
    Block,
    Cell,
    Column,
    Formula,
    Link,
    Section,
    Step,
    Steps,
    Styled,
    Table,
    beside,
)
from kisocheck.reports.document.result_tables import trace_anchor
from kisocheck.reports.document.trace_ends import heading, outcome
from kisocheck.reports.document.trace_folding import Form, briefly, forms_of, is_list, read_by
from kisocheck.reports.document.trace_inputs import Given, GivenRows, listing, named
from kisocheck.reports.document.trace_sums import says_nothing_new, sum_table
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.typeset.equations import condition, equation
from kisocheck.results.trace import Trace, TraceSource, TraceStep, Working

_LONGEST_LIST = 130  # characters of a list's formula that are worth printing above its rows
_MOST_VALUES = 6  # of one name, among the rows of sums


class _Printed(NamedTuple):
    anchor: str
    trace: int
    form: Form


class TraceWriter:
    """Unless it folds, nothing is shortened. `prefix` keeps apart the anchors of several writers on one page."""

    def __init__(self, say: Voice, fold: bool = True, prefix: str = "s") -> None:
        self.say, self.fold, self.prefix = say, fold, prefix
        self.printed: dict[object, _Printed] = {}
        self.listed: dict[object, str] = {}  # the anchor of each input and table cell
        self.sources: dict[str, TraceSource] = {}
        self.anchors = 0

    def anchor(self) -> str:
        self.anchors += 1
        return f"{self.prefix}{self.anchors}"

    def section(self, trace: Trace, number: int) -> Section:
        say, result = self.say, trace.result
        assert result
        word = Styled(say("ratio", "検定比") * (result.ratio is not None), "small")
        badge = beside(say.where(result), word, say.ratio_cell(result), say.chip(result.verdict))
        title = f"#{number} {say.text(trace.rule.title)}"
        return Section(title, trace_anchor(number), self.blocks(trace, number), folded=True, badge=badge)

    def blocks(self, trace: Trace, number: int = 0) -> list[Block]:
        """Only numbered traces refer to one another."""
        if not number:
            self.printed, self.listed = {}, {}
        for source in trace.sources:
            self.sources.setdefault(source.id, source)
        return _OneTrace(self, trace, number).blocks()

    def key(self, step: TraceStep) -> object:
        """Where it folds, another member's step that reads the same is not printed again."""
        working = step.working
        if not self.fold or working.value == "table" or step.minor:
            return step.identity
        rows = tuple(row.working for rows in working.tables for row in rows)
        return (
            step.source,
            step.name,
            working.formula,
            working.substituted,
            working.value,
            step.recomputed,
            rows,
        )

    def has_printed(self, step: TraceStep, form: Form) -> bool:
        before = self.printed.get(self.key(step))
        return before is not None and before.form in (Form.FULL, form)


def _outcome_of(step: TraceStep, target: Target | None = None) -> Fact:
    return named(step.name, step.working.value, step.working.choice, target)


class _Placed(NamedTuple):
    target: Target
    step: TraceStep
    form: Form


class _OneTrace:
    def __init__(self, writer: TraceWriter, trace: Trace, number: int) -> None:
        self.writer, self.trace, self.number, self.say = writer, trace, number, writer.say
        self.titles = {source.id: self.say.text(source.title) for source in trace.sources}
        self.links: dict[Target, str] = {}
        if writer.fold:
            forms = forms_of(trace, writer.has_printed)
        else:
            forms = [Form.EARLIER if writer.has_printed(s, Form.FULL) else Form.FULL for s in trace.steps]
        self.steps = [_Placed(Target("step", i), step, forms[i]) for i, step in enumerate(trace.steps)]

    def _of_form(self, *forms: Form) -> list[_Placed]:
        return [each for each in self.steps if each.form in forms]

    def _anchor(self, group: Iterable[_Placed]) -> str:
        anchor = self.writer.anchor()
        for target, step, form in group:
            self.links[target] = anchor
            self.writer.printed[self.writer.key(step)] = _Printed(anchor, self.number, form)
        return anchor

    def _title(self, step: TraceStep) -> str:
        return self.say.text(step.label) or self.titles.get(step.source, "")

    def formula(self, math: Math) -> Formula:
        return Formula(math, self.links)

    def blocks(self) -> list[Block]:
        given, steps = self._given(), [*self._steps(), *self._tests()]
        return [
            heading(self.trace, self.say, alone=not self.number),
            *([given] if given.rows else []),
            *([Steps(steps, self.say("where", "条件"))] if steps else []),
            *outcome(self.trace, self.say, self.writer.fold),
        ]

    def _given(self) -> Table:
        say, trace, listed = self.say, self.trace, self.writer.listed
        full, tests = [each.step for each in self._of_form(Form.FULL)], [test.working for test in trace.tests]
        read = read_by([[step.working for step in full], tests])
        read |= read_by([each.step.working.numbers for each in self._of_form(Form.VALUE)])
        own = read_by([[step.working for step in full if step.source == trace.rule.id], tests])
        items: dict[Target, object] = {Target("input", i): each for i, each in enumerate(trace.inputs)}
        written = {
            target
            for target, each in zip(items, trace.inputs, strict=True)
            if each.how in ("given", "missing")
        }
        items |= {Target("cell", i): each for i, each in enumerate(trace.cells)}
        self.links |= {target: listed[item] for target, item in items.items() if item in listed}
        # What the rule itself reads is listed each time. The rest is listed once: all that the project states,
        # and those defaults and table values that a printed formula uses.
        new = items.keys() - self.links.keys()
        wanted = (own & items.keys()) | (new & (read | written) if self.writer.fold else new)
        rows = [*GivenRows(trace, say, self.writer.fold, read).rows(wanted), *self._earlier_rows(read)]
        anchors = {index: self.writer.anchor() for index, row in enumerate(rows) if row.targets}
        for index, anchor in anchors.items():
            self.links |= dict.fromkeys(rows[index].targets, anchor)
            listed |= {items[target]: anchor for target in rows[index].targets if target in new}
        for row, anchor in self._rows_of_sums():
            anchors[len(rows)] = anchor
            rows.append(row)
        columns = [
            Column(say("Of", "対象"), 1.2),
            Column(say("Values used", "用いる値"), 7.6),
            Column(say("From", "出所"), 2),
        ]
        about = {index: row.about for index, row in enumerate(rows) if row.about}
        return Table(columns, [row.cells for row in rows], anchors=anchors, about=about)

    def _earlier_rows(self, read: set[Target]) -> list[Given]:
        by_trace: dict[int, dict[str, Cell]] = defaultdict(dict)
        for target, step, _ in self._of_form(Form.EARLIER):
            printed, fact = self.writer.printed[self.writer.key(step)], _outcome_of(step, target)
            self.links[target] = printed.anchor
            if target in read and not isinstance(step.working.value, bool):
                by_trace[printed.trace].setdefault(str(fact), self.formula(fact))
        words = self.say("trace #{}", "計算 #{}")
        return [
            Given(["", listing(facts.values()), Link(words.format(number), trace_anchor(number))], [], {})
            for number, facts in sorted(by_trace.items())
        ]

    def _rows_of_sums(self) -> Iterator[tuple[Given, str]]:
        """A flag is left out, since the formula that reads it says how it stands."""
        say, by_source = self.say, defaultdict(list)
        for each in self._of_form(Form.ROW):
            if not isinstance(each.step.working.value, bool):
                by_source[each.step.source].append(each)
        for source, group in by_source.items():
            values: dict[str, dict[str, tuple[Fact, dict[str, None]]]] = defaultdict(dict)
            for _, step, _ in group:
                fact = _outcome_of(step)
                values[step.name].setdefault(str(fact), (fact, {}))[1][step.member] = None
            items = [item for of_name in values.values() for item in self._by_member(list(of_name.values()))]
            title = Styled(self._title(group[0].step), "small")
            cells: list[Cell] = [
                "",
                beside(title, listing(items)),
                Styled(say("derived: ", "算定: ") + source, "small"),
            ]
            yield Given(cells, [], {}), self._anchor(group)

    def _by_member(self, values: Sequence[tuple[Fact, dict[str, None]]]) -> Iterator[Cell]:
        say = self.say
        for fact, members in values[:_MOST_VALUES]:
            yield beside(Formula(fact), say.aside(say.listed([name for name in members if name], 4)))
        if (rest := len(values) - _MOST_VALUES) > 0:
            yield Styled(say(f"and {rest} more", f"他 {rest} 件"), "small")

    def _steps(self) -> Iterator[Step]:
        say, previous = self.say, ("", "")
        solver_inputs = read_by([step.working for step in self.trace.steps if step.working.value == "table"])
        for form, run_of in groupby(self._of_form(Form.FULL, Form.VALUE), lambda each: each.form):
            if form is Form.VALUE:
                yield self._values(list(run_of))
                continue
            for each in run_of:
                step = each.step
                label = self._title(step), " ".join(filter(None, (step.member, say.at(step.at))))
                title, where = (new * (new != old) for new, old in zip(label, previous, strict=True))
                recomputed = say.value(step.recomputed)
                note = say(f"Adopted. Recomputed: {recomputed}", f"採用値。再計算値: {recomputed}")
                caption = beside(title, Styled(label[1] if title else where, "small"))
                yield self._step(
                    self._anchor([each]),
                    caption,
                    self._lines(step),
                    step.working,
                    note * (step.recomputed is not None),
                    is_list(step) and each.target in solver_inputs,
                )
                previous = label

    def _lines(self, step: TraceStep) -> list[Math]:
        """A solver's call is long, and its numbers say all that its symbols do."""
        if (
            self.writer.fold
            and step.working.value == "table"
            and step.working.substituted
            and not step.working.parts
        ):
            return [run(Name(step.name, False), " = ", step.working.numbers)]
        if (
            self.writer.fold
            and is_list(step)
            and step.working.tables
            and len(step.working.formula) > _LONGEST_LIST
        ):
            return [_outcome_of(step)]
        return equation(step)

    def _values(self, group: list[_Placed]) -> Step:
        items: dict[str, Cell] = {}
        for _, step, _ in group:
            source = step.working.symbols
            is_table = step.working.value == "table" and isinstance(source, Name)
            origin = source.target if isinstance(source, Name) else None
            math = run(Name(step.name, False), " = ", source) if is_table else _outcome_of(step, origin)
            items[str(math)] = beside(Styled(self.say.text(step.label), "small"), self.formula(math))
        return Step(self._anchor(group), "", [listing(items.values())])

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
            role = Styled(roles[test.force or test.role], "strong")
            step = self._step(self.writer.anchor(), role, condition(test.working), test.working)
            yield (
                step._replace(lines=[Styled(say.text(test.label), "small"), *step.lines])
                if test.label and test.role != "when"
                else step
            )

    def _step(
        self,
        anchor: str,
        label: Cell,
        lines: list[Math],
        working: Working,
        note: str = "",
        feeds_solver: bool = False,
    ) -> Step:
        fold = self.writer.fold
        tables = [rows for rows in working.tables if not (fold and says_nothing_new(rows))]
        sums = [
            sum_table(rows, "table" if feeds_solver else working.value, self.say, fold, self.formula)
            for rows in tables
        ]
        because = [self.formula(briefly(reason) if fold else reason) for reason in working.reasons]
        return Step(anchor, label, [self.formula(line) for line in lines], because, note, sums)
