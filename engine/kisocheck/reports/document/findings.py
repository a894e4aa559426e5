"""Everything that is not a plain pass, the gravest first."""

from __future__ import annotations

import heapq

from kisocheck.reports.document.blocks import (
    Block,
    Bullets,
    Cell,
    Column,
    Paragraph,
    Section,
    Styled,
    Table,
    count,
    stacked,
)
from kisocheck.reports.document.families import families
from kisocheck.reports.document.result_tables import Traced, result_table, rule_cell
from kisocheck.reports.document.voice import Voice, identity
from kisocheck.results.model import Result, Results, RuleResults
from kisocheck.results.verdicts import NOTHING_CHECKED
from kisocheck.schema.subjects import SUBJECTS

MOST_OF_A_RULE = 20


def findings(results: Results, say: Voice, traced: Traced | None = None) -> list[Block]:
    traced = traced or {}
    parts = [
        ("fail", say("Failures", "不適合"), _listed(results, "fail", say, traced)),
        ("outside", say("Outside a formula's range", "適用範囲外"), _outside(results, say)),
        ("missing", say("Inputs that are missing", "入力不足"), _wanted(results, say)),
        ("manual", say("Questions for a person", "要判断（人が判断する項目）"), _questions(results, say)),
        ("advisory", say("Recommendations not met", "推奨未達"), _listed(results, "advisory", say, traced)),
        ("waived", say("Waived", "容認された項目"), _listed(results, "waived", say, traced)),
        ("warnings", say("Warnings on the input", "入力についての警告"), _warnings(results, say)),
    ]
    sections: list[Block] = [
        Section(title, f"findings-{key}", blocks) for key, title, blocks in parts if blocks
    ]
    if unchecked := sum(clause.blocks for clause in results.unchecked):
        words = say(
            f"Clauses that were not checked, and so are not verified: {unchecked}.",
            f"未検討の条項が {unchecked} 件あり、これらは確認できていません。",
        )
        return [Paragraph(words, "notice"), *sections]
    if results.checks_nothing:
        return [Paragraph(say.text(NOTHING_CHECKED), "notice"), *sections]
    return sections or [Paragraph(say("There are no findings.", "指摘事項はありません。"))]


def gravest(rule: RuleResults, verdict: str) -> list[Result]:
    return heapq.nlargest(MOST_OF_A_RULE, rule.results([verdict]), key=lambda result: result.ratio or 0)


def _listed(results: Results, verdict: str, say: Voice, traced: Traced) -> list[Block]:
    blocks: list[Block] = []
    for family in families(results):
        rows: list[tuple[Cell, Result, str]] = []
        left_out = []
        for each in (rule for rule in family.rules if rule.counts[verdict]):
            shown, title = gravest(each, verdict), say.text(each.rule.title)
            rows += [("" if index else rule_cell(each.rule, say), r, "") for index, r in enumerate(shown)]
            if rest := each.counts[verdict] - len(shown):
                left_out.append(title + say.bracketed(f"{each.rule.id}: {rest}"))
        if rows:
            blocks.append(result_table(rows, say, traced, say.text(family.title)))
        if left_out:
            words = say(
                f"Each rule shows its worst {MOST_OF_A_RULE}. The list of all results (HTML, XLSX, CSV) has more of: ",
                f"各ルールの厳しい順に {MOST_OF_A_RULE} 件を示しました。残りは全結果の一覧（HTML、XLSX、CSV）にあります: ",
            )
            blocks.append(Paragraph(words + say.listed(left_out), "notice"))
    return blocks


def _outside(results: Results, say: Voice) -> list[Block]:
    rows: list[list[Cell]] = [
        [say.text(each.reason), Styled(say.listed(list(each.rules), 8), "small"), count(each.checks)]
        for each in results.outside
    ]
    columns = [Column(say("Cause", "理由"), 5), Column(say("Rules", "ルール"), 4), _count_column(say)]
    return [Table(columns, rows)] if rows else []


def _count_column(say: Voice) -> Column:
    return Column(say("Results", "件数"), 1, "right")


def _wanted(results: Results, say: Voice) -> list[Block]:
    rows: list[list[Cell]] = []
    for each in results.wanted:
        subject = say.text(SUBJECTS[each.subject].label) * (each.subject != "building")
        label = say.text(each.label) + ("" if each.blocks else say.bracketed(say("reference", "参考")))
        members = f"{subject} {say.listed(list(each.members), 8)}".strip()
        rows.append(
            [stacked(label, Styled(each.key, "code")), members, say.place(each.place), count(each.checks)]
        )
    columns = [
        Column(say("Input", "入力項目"), 4),
        Column(say("Of", "対象"), 3),
        Column(say("Place", "記入する場所"), 2),
        _count_column(say),
    ]
    return [Table(columns, rows)] if rows else []


def _questions(results: Results, say: Voice) -> list[Block]:
    columns = [
        Column(say("Check and clause", "検討項目・条項"), 3),
        Column(say("Question", "確認する内容"), 6),
        _count_column(say),
    ]
    blocks: list[Block] = []
    for family in families(results):
        rows: list[list[Cell]] = []
        about = {}
        for each in (rule for rule in family.rules if rule.counts["manual"]):
            asked = list(each.results(["manual"]))
            places = say.listed([where for result in asked if (where := say.where(result))], 6)
            remarks = dict.fromkeys(filter(None, map(say.remark, asked)))
            question = stacked(say.text(each.rule.question), *remarks, Styled(places, "small"))
            about[len(rows)] = identity(asked[0])
            rows.append([rule_cell(each.rule, say), question, count(len(asked))])
        if rows:
            blocks.append(Table(columns, rows, say.text(family.title), about=about))
    return blocks


def _warnings(results: Results, say: Voice) -> list[Block]:
    items = [
        stacked(
            ": ".join(filter(None, (say.place(each.place), say.without_folder(say.text(each.what))))),
            Styled(say.without_folder(say.text(each.cure)), "small"),
        )
        for each in results.warnings
    ]
    return [Bullets(items)] if items else []
