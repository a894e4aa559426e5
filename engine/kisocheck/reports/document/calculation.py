"""The calculation report: every part of it, in the order of the clauses or of a designer's calculations."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property
from typing import NamedTuple

from kisocheck.installation import VERSION
from kisocheck.messages import Text
from kisocheck.reports.document import basis
from kisocheck.reports.document.blocks import Block, Cell, Document, Figure, Paragraph, Section
from kisocheck.reports.document.families import families, topic_of
from kisocheck.reports.document.findings import findings
from kisocheck.reports.document.ground_statement import ground_statement
from kisocheck.reports.document.liquefaction import fl_tables, fl_trace
from kisocheck.reports.document.plan import plan_blocks
from kisocheck.reports.document.result_tables import (
    Key,
    governing_by,
    governing_tables,
    key_of,
    legend,
    result_table,
    rule_cell,
)
from kisocheck.reports.document.schedules import axial_forces
from kisocheck.reports.document.summary import summary
from kisocheck.reports.document.traces import TraceWriter
from kisocheck.reports.document.voice import Voice, report_date
from kisocheck.reports.figures import figures
from kisocheck.reports.options import ReportOptions
from kisocheck.results.model import Result, Results, RuleResults
from kisocheck.schema.subjects import LEVELS, TOPICS

# The verdicts with a calculation behind them.
_WORKED_OUT = ("pass", "fail", "advisory", "waived", "out-of-scope")


class _Stage(NamedTuple):
    key: str
    title: Text
    topics: tuple[str, ...]


_STAGES = (
    _Stage("planning", Text("Planning and loads", "計画・荷重"), ("planning", "mixed")),
    _Stage("ground", Text("Ground", "地盤"), ("ground",)),
    _Stage("liquefaction", Text("Liquefaction", "液状化"), ()),
    _Stage("capacity", Text("Bearing and uplift capacity", "支持力・引抜き抵抗力"), ("bearing", "uplift")),
    _Stage("spread", TOPICS["spread"], ("spread",)),
    _Stage("improvement", TOPICS["improvement"], ("improvement",)),
    _Stage("axial", Text("Axial forces", "杭の軸力"), ()),
    _Stage("settlement", TOPICS["settlement"], ("settlement",)),
    _Stage("lateral", Text("Lateral response", "水平力に対する応答"), ("lateral",)),
    _Stage("sections", Text("Pile sections", "杭体の断面"), ("pile-body", "detailing")),
    _Stage("joints", TOPICS["joint"], ("joint",)),
    _Stage("caps", TOPICS["cap"], ("cap",)),
    _Stage("beams", Text("Foundation beams and mats", "基礎梁・マットスラブ"), ("beam", "mat")),
    _Stage("other", Text("Other checks", "その他の検討"), ()),
)


def _stage_of(topic: str, name: str) -> str:
    if topic == "ground" and "liquef" in name:
        return "liquefaction"
    return next((stage.key for stage in _STAGES if topic in stage.topics), "other")


class Report(NamedTuple):
    document: Document
    traced: dict[Key, int]


def build(results: Results, options: ReportOptions) -> Report:
    return _Builder(results, options).report()


class _Builder:
    def __init__(self, results: Results, options: ReportOptions) -> None:
        self.results, self.options = results, options
        self.say = Voice(options.lang, options.units, results.folder)
        self.writer = TraceWriter(self.say, fold=options.traces != "all")
        self.figures = _figures(results, self.say)
        self.rules = [rule for family in families(results) for rule in family.rules if rule.applies]
        if options.order == "calculation":
            stages = [stage.key for stage in _STAGES]
            self.rules.sort(key=lambda each: stages.index(_stage_of(topic_of(each.rule), each.rule.id)))
        self.on_input = {each.rule.id for f in families(results) if f.key == "input" for each in f.rules}
        self.chosen = {each.rule.id: self._to_trace(each) for each in self.rules}
        chosen = (result for group in self.chosen.values() for result in group)
        self.traced = {key_of(result): number for number, result in enumerate(chosen, 1)}

    def _to_trace(self, rule: RuleResults) -> list[Result]:
        if self.options.traces == "none":
            return []
        governing = [result for result in rule.worst(1) if result.verdict in _WORKED_OUT]
        if rule.rule.kind == "manual":  # an answer has no working
            governing = []
        elif rule.rule.id in self.on_input:  # that the input is consistent needs no proof
            governing = [result for result in governing if result.verdict != "pass"]
        if self.options.traces == "governing":
            return governing
        others = rule.results(_WORKED_OUT if self.options.traces == "all" else ["fail"])
        return list({key_of(result): result for result in (*governing, *others)}.values())

    def report(self) -> Report:
        results, say, date = self.results, self.say, report_date()
        by_clause = self.options.order == "clause"
        clauses = [legend(say), *governing_tables(results, self.rules, say, self.traced)]
        opening = [
            Section(say("Plan", "検討計画"), "plan", plan_blocks(results, say)),
            Section(say("Findings", "指摘事項"), "findings", findings(results, say, self.traced)),
            Section(say("Clause by clause", "条項ごとの判定"), "clauses", clauses),
        ]
        middle = self._by_clause() if by_clause else self._by_calculation()
        sources = self.writer.sources.values()
        closing = [
            Section(say("Assumptions", "仮定"), "assumptions", basis.assumptions(results, say)),
            Section(say("Provenance", "典拠"), "provenance", basis.provenance(results, sources, say)),
            Section(
                say("Attestations and waivers", "確認記録と不適合の容認"),
                "statements",
                basis.statements(results, say),
            ),
            Section(
                say("What was not checked", "照査していない事項"),
                "not-checked",
                basis.not_checked(results, say),
            ),
            Section(
                say("Product, inputs and rules", "プログラム・入力・ルールの記録"),
                "record",
                basis.record(results, say, date),
            ),
        ]
        sections = [section for section in (*opening, *middle, *closing) if section.blocks]
        document = Document(
            say("Foundation check report", "基礎構造 照査報告書")
            if by_clause
            else say("Foundation calculations", "基礎構造計算書"),
            results.name,
            say.lang,
            date,
            f"kisocheck {VERSION}",
            summary(results, say),
            sections,
            say("Contents", "目次"),
            say.units,
        )
        return Report(document, self.traced)

    def _traces(self, rules: Iterable[RuleResults]) -> list[Block]:
        return [
            self.writer.section(each.trace(result), self.traced[key_of(result)])
            for each in rules
            for result in self.chosen[each.rule.id]
        ]

    def _how_traced(self) -> Paragraph:
        say = self.say
        which = {
            "governing": say(
                "The governing result of each rule is traced. ",
                "各ルールで最も厳しい結果の計算過程を示します。",
            ),
            "failing": say(
                "Each failure and each rule's governing result is traced. ",
                "すべての不適合と、各ルールで最も厳しい結果の計算過程を示します。",
            ),
            "all": say("Every calculated result is traced. ", "計算したすべての結果の計算過程を示します。"),
        }
        shared = say(
            "A value that several traces share is worked out once, and referred to by the trace's number. ",
            "共通の値は最初に現れる箇所で計算し、以後は計算番号（#）で参照します。",
        )
        shared += self.writer.fold * say(
            "Minor steps and zeros show only their value; kisocheck explain prints a trace in full.",
            "補助的な計算と 0 になる計算は値だけを示します。省略のない過程は kisocheck explain で表示できます。",
        )
        return Paragraph(which[self.options.traces] + shared, "small")

    def _liquefaction(self) -> list[Block]:
        tables = self.results.schedules.liquefaction() if self.results.schedules else []
        worked = fl_trace(tables, self.writer) if self.options.traces != "none" else []
        return [*fl_tables(tables, self.say), *worked]

    def _by_clause(self) -> list[Section]:
        say = self.say
        groups: list[Block] = []
        for family in families(self.results):
            if traces := self._traces(rule for rule in family.rules if rule.applies):
                groups.append(Section(say.text(family.title), f"traces-{family.key}", traces))
        drawn: list[Block] = [each.figure for each in self.figures]
        return [
            Section(say("Figures", "図"), "figures", drawn, new_page=True),
            Section(say("Liquefaction", "液状化の判定"), "liquefaction", self._liquefaction()),
            Section(say("Traces", "計算過程"), "traces", [self._how_traced(), *groups] if groups else []),
        ]

    def _by_calculation(self) -> list[Section]:
        results, say, schedules = self.results, self.say, self.results.schedules
        statement = ground_statement(results, schedules, say, self.traced) if schedules else []
        title = say("Statement on ground and foundation", "基礎・地盤説明書")
        stages = []
        for stage in _STAGES:
            rules = [each for each in self.rules if _stage_of(topic_of(each.rule), each.rule.id) == stage.key]
            blocks = axial_forces(schedules, say) if schedules and stage.key == "axial" else []
            blocks += [
                *self._by_level(rules),
                *(each.figure for each in self.figures if each.stage == stage.key),
            ]
            blocks += self._liquefaction() if stage.key == "liquefaction" else []
            if blocks := blocks + self._traces(rules):
                stages.append(Section(say.text(stage.title), f"stage-{stage.key}", blocks))
        if stages:
            stages[0].new_page = True
            stages[0].blocks[:0] = [self._how_traced()] if self.traced else []
        return [Section(title, "ground-statement", statement, new_page=True), *stages]

    def _by_level(self, rules: list[RuleResults]) -> list[Block]:
        say, wanted, tables = self.say, {id(rule) for rule in rules}, list[Block]()
        for family in families(self.results):
            rows: list[tuple[Cell, Result, str]] = []
            for each in (rule for rule in family.rules if id(rule) in wanted):
                if family.key != "input" or each.worst(1)[0].verdict != "pass":
                    found = enumerate(self._at_each_level(each))
                    rows += [
                        ("" if index else rule_cell(each.rule, say), result, "") for index, result in found
                    ]
            if rows:
                tables.append(result_table(rows, say, self.traced, say.text(family.title)))
        return tables

    def _at_each_level(self, rule: RuleResults) -> list[Result]:
        """The governing result of each load level. Among equals, the one that is traced."""

        def level(result: Result) -> object:
            named = (word for word in (result.at or "").split() if word in LEVELS)
            return self.levels.get(result.case or "") or next(named, None)

        governing = rule.worst(1)[0]
        return [governing if level(each) == level(governing) else each for each in governing_by(rule, level)]

    @cached_property
    def levels(self) -> dict[str, object]:
        """Of each load case."""
        schedules = self.results.schedules
        cases = schedules.worked_out("building_case", ["level"]).rows if schedules else []
        return {row.case: row.values["level"] for row in cases}


class _Placed(NamedTuple):
    stage: str
    figure: Figure


def _figures(results: Results, say: Voice) -> list[_Placed]:
    placed = []
    for each in figures(results, say.lang, say.units):
        stage = "planning" if each.kind == "plan" else _stage_of(each.topic, each.kind)
        placed.append(_Placed(stage, Figure(each.svg, each.caption)))
    return placed
