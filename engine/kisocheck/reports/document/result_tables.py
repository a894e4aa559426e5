"""Tables with a result to a row."""

from __future__ import annotations

from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import TypeAlias

from kisocheck.reports.document.blocks import (
    Block,
    Cell,
    Column,
    Link,
    Paragraph,
    Styled,
    Table,
    beside,
    stacked,
)
from kisocheck.reports.document.families import families
from kisocheck.reports.document.voice import Voice, identity
from kisocheck.reports.layout import PROVENANCE
from kisocheck.results.model import Result, Results, RuleInfo, RuleResults, gravity
from kisocheck.results.verdicts import VERDICTS

Key: TypeAlias = tuple[str, str | None, str | None, str | None]  # rule, member, case and `at`
Traced: TypeAlias = Mapping[Key, int]  # the number of each result that the report traces


def key_of(result: Result) -> Key:
    return result.rule, result.member, result.case, result.at


def trace_anchor(number: int) -> str:
    return f"trace-{number}"


def governing_by(rule: RuleResults, group: Callable[[Result], Hashable]) -> list[Result]:
    """The worst result of each group, such as each load level."""
    worst: dict[Hashable, Result] = {}
    for result in rule.results([verdict for verdict in VERDICTS if verdict != "not-applicable"]):
        if gravity(result) > gravity(worst.setdefault(group(result), result)):
            worst[group(result)] = result
    return list(worst.values())


def rule_cell(rule: RuleInfo, say: Voice) -> Cell:
    cite = say("; ", "　").join(filter(None, (say.text(rule.cite), rule.id)))
    return stacked(say.text(rule.title), Styled(cite, "small"))


def unverified_mark(result: Result, say: Voice) -> str:
    is_marked = result.provenance == "unverified" and result.verdict not in ("missing", "not-applicable")
    return say.text(PROVENANCE["unverified"]) * is_marked


def result_table(
    rows: Iterable[tuple[Cell, Result, str]], say: Voice, traced: Traced, caption: str = ""
) -> Table:
    """Each row is what was checked (empty for the same again), its result, and a note to go under the member."""
    columns = [
        Column(say("Check and clause", "検討項目・条項"), 5.8),
        Column(say("Member, case", "部材・ケース"), 2.1),
        Column(say("Demand", "作用値"), 2.05, "right"),
        Column(say("Limit", "限界値"), 2.05, "right"),
        Column(say("Ratio", "検定比"), 1.05, "right"),
        Column(say("Verdict", "判定"), 2.65 if say.lang == "en" else 2.2),
        Column(say("Trace", "計算"), 0.9, "right"),
    ]
    width = len(columns) - (not traced)
    cells, about = [], {}
    for index, (check, result, note) in enumerate(rows):
        number = traced.get(key_of(result))
        unverified = Styled(unverified_mark(result, say), "small")
        # An attestation's words have a section of their own.
        remark = say.remark(result._replace(statement=None) if result.verdict == "attested" else result)
        row = [
            stacked(check, Styled(remark, "small")) if check else Styled(f"〃 {remark}".strip(), "small"),
            stacked(say.where(result), Styled(note, "small")),
            say.amount(result.demand),
            say.amount(result.limit),
            say.ratio_cell(result),
            (beside if result.verdict in ("pass", "fail") else stacked)(say.chip(result.verdict), unverified),
            Link(f"#{number}", trace_anchor(number)) if number else "",
        ]
        cells.append(row[:width])
        about[index] = identity(result)
    return Table(columns[:width], cells, caption, about=about)


def governing_tables(
    results: Results, rules: Sequence[RuleResults], say: Voice, traced: Traced
) -> list[Block]:
    """A row for each of `rules` that applies, with the law apart from the guidelines."""
    wanted, tables = {id(rule) for rule in rules if rule.applies}, list[Block]()
    for family in families(results):
        rows = [
            (rule_cell(each.rule, say), each.worst(1)[0], _tally(each, say))
            for each in family.rules
            if id(each) in wanted
        ]
        if rows:
            tables.append(result_table(rows, say, traced, say.text(family.title)))
    return tables


def _tally(rule: RuleResults, say: Voice) -> str:
    counts = {verdict: rule.counts[verdict] for verdict in reversed(VERDICTS) if verdict != "not-applicable"}
    parts = [f"{say.verdict(verdict)} {count}" for verdict, count in counts.items() if count]
    total = sum(counts.values())
    notes = parts if len(parts) > 1 else [say(f"of {total}", f"全 {total} 件中")] * (total > 1)
    if rule.unverified and rule.worst(1)[0].provenance != "unverified":
        notes.append(f"{say.text(PROVENANCE['unverified'])} {rule.unverified}")
    if rule.changed:
        notes.append(say(f"changed by an overlay {rule.changed}", f"上書き {rule.changed}"))
    return say.listed(notes)


def legend(say: Voice) -> Paragraph:
    return Paragraph(
        say(
            "Each row shows a rule's governing result. A ratio above 1 is not met. Against a minimum, "
            "“demand” is what the design provides, and the ratio is the limit over it. "
            "“unverified” marks a result that rests on a rule not checked against its original text.",
            "各行は、そのルールで最も厳しい結果を示します。検定比が 1 を超えると満足しません。"
            "下限の規定では、作用値の欄は設計の値で、検定比は限界値をその値で除したものです。"
            "「未照合」は、原文と照合していないルールを用いた結果です。",
        ),
        "small",
    )
