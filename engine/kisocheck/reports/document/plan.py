"""The plan: load level against member, what is owed, why, and how it came out."""

from __future__ import annotations

from collections import defaultdict

from kisocheck.reports.document.blocks import Block, Cell, Column, Paragraph, Styled, Table, beside, stacked
from kisocheck.reports.document.summary import within_scope
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.plan_text import cell_verdict, pack_facts
from kisocheck.results.model import Results
from kisocheck.results.plan import Link, OwedCheck
from kisocheck.results.verdicts import COMPLIANT
from kisocheck.schema.subjects import LEVELS, MEMBERS


def plan_blocks(results: Results, say: Voice) -> list[Block]:
    if not results.plan.checks:
        words = say(
            "These standards owe this project no checks by load level.",
            "荷重レベルごとに求められる検討はありません。",
        )
        return [Paragraph(words), *_reach(results, say)]
    return [*plan_matrix(results, say), _owed(results, say), *_reach(results, say)]


def _levels(results: Results) -> list[str]:
    return [level for level in LEVELS if any(check.level == level for check in results.plan.checks)]


def plan_matrix(results: Results, say: Voice) -> list[Block]:
    levels, checks = _levels(results), results.plan.checks
    rows: list[list[Cell]] = []
    notes: list[Block] = []
    for pack in results.packs:
        facts = pack_facts(results, pack.id)
        states = [
            say.listed([say.text(f.value_label) for f in facts if f.level == level]) for level in levels
        ]
        if any(states):
            labels = dict.fromkeys(say.text(fact.label) for fact in facts if fact.level in levels)
            rows.append([beside(say.listed(list(labels)), say.aside(pack.id)), *states])
        if overall := [say.link(fact) for fact in facts if not fact.level]:
            notes.append(Paragraph(f"{pack.id}: {say.listed(overall)}", "small"))
    for member, label in MEMBERS.items():
        if own := [check for check in checks if check.member == member]:
            cells = [_cell([check for check in own if check.level == level], say) for level in levels]
            rows.append([say.text(label), *cells])
    caption = say(
        "The worst verdict, and how many of the clauses owed have it",
        "最も厳しい判定（該当する条項数 / 必要な条項数）",
    )
    columns = [
        Column(say("Member", "部材"), 1.3),
        *(Column(say.text(LEVELS[level]), 1.3) for level in levels),
    ]
    return [Table(columns, rows, caption), *notes] if checks else []


def _cell(checks: list[OwedCheck], say: Voice) -> Cell:
    if not checks:
        return "–"
    verdict, share = cell_verdict(checks)
    rules = " ".join(dict.fromkeys(rule for check in checks for rule in check.rules))
    return beside(say.chip(verdict, {"rules": rules, "level": checks[0].level}), share)


def _owed(results: Results, say: Voice) -> Table:
    levels = _levels(results)
    by_clause: dict[tuple[str, str, str], list[OwedCheck]] = defaultdict(list)
    for check in sorted(results.plan.checks, key=lambda each: list(MEMBERS).index(each.member)):
        by_clause[check.member, check.pack, check.clause].append(check)
    rows: list[list[Cell]] = []
    for (member, pack, _), checks in by_clause.items():
        verdicts = {
            c.level: say.chip(c.verdict, {"rules": " ".join(c.rules), "level": c.level}) for c in checks
        }
        why = say("; ", "、").join(_reasons([link for check in checks for link in check.why], say))
        owed_by = pack + ("" if checks[0].blocks else say(", for reference", "、参考"))
        clause = stacked(beside(say.text(checks[0].title), say.aside(owed_by)), Styled(why, "small"))
        rows.append([say.text(MEMBERS[member]), clause, *(verdicts.get(level, "–") for level in levels)])
    columns = [
        Column(say("Member", "部材"), 1.9),
        Column(say("Clause, and why it is owed", "条項と、必要となる根拠"), 6),
        *(Column(say.text(LEVELS[level]), 2.1 if say.lang == "en" else 1.6) for level in levels),
    ]
    return Table(columns, rows, say("Checks owed", "必要な検討"))


def _reasons(links: list[Link], say: Voice) -> list[str]:
    """A fact that differs by load level is said once, with its values in the order of the levels."""
    values: dict[str, dict[str, str]] = defaultdict(dict)
    for link in links:
        values[say.text(link.label)][link.value] = say.text(link.value_label)
    return [
        label if list(found) in (["true"], ["yes"]) else f"{label}: {' / '.join(found.values())}"
        for label, found in values.items()
    ]


def _reach(results: Results, say: Voice) -> list[Block]:
    rows: list[list[Cell]] = []
    for reach in results.reach:
        for rung in reach.rungs:
            blockers = [
                each.name + say.bracketed(f"{say.verdict(each.verdict)} {each.results}")
                for each in rung.blockers
            ]
            nothing = "" if rung.verdict == COMPLIANT else say("no check applies", "該当する検討がない")
            target = f"{reach.pack} {say.text(reach.label)} {rung.value}"
            rows.append([target, say.chip(rung.verdict), Styled(say.listed(blockers, 6) or nothing, "small")])
    columns = [
        Column(say("Target", "目標性能"), 2.4),
        Column(say("Verdict", "判定"), 1.8),
        Column(say("Blocked by", "達しない理由"), 5),
    ]
    return (
        [
            Table(
                columns,
                rows,
                say("The design against each target", "目標性能ごとの判定") + within_scope(results, say),
            )
        ]
        if rows
        else []
    )
