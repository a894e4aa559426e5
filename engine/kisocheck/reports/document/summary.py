"""The first page: the verdict, what it rests on, and where the design is weakest."""

from __future__ import annotations

from kisocheck.messages import Text
from kisocheck.reports.document.blocks import (
    Banner,
    Block,
    Cell,
    Column,
    Facts,
    Paragraph,
    Styled,
    Table,
    beside,
    count,
    stacked,
)
from kisocheck.reports.document.families import Family, families, topic_of
from kisocheck.reports.document.voice import Voice, identity
from kisocheck.results.model import Result, Results, RuleInfo
from kisocheck.results.plan import Plan
from kisocheck.results.verdicts import NOT_CHECKED, NOTHING_CHECKED, OPEN, worst
from kisocheck.schema.subjects import TOPICS

_COUNTED = (
    *("fail", "out-of-scope", "missing", "manual", NOT_CHECKED),
    *("advisory", "waived", "attested", "pass", "not-applicable"),
)
OTHER_TOPIC = Text("Other", "その他")


def summary(results: Results, say: Voice) -> list[Block]:
    found = families(results)
    blocks: list[Block] = [
        Banner(say.chip(results.verdict), [_meaning(results, say), _reliance(results, say)]),
        *_notices(results, say),
        Facts(_facts(results, say)),
        _counts(found, say),
        _topics([family for family in found if family.key != "reference"], results.plan, say),
    ]
    return [block for block in blocks if not isinstance(block, Table) or block.rows]


def within_scope(results: Results, say: Voice) -> str:
    return say.bracketed(say("within the scope", "限定した範囲について")) * bool(
        results.levels or results.topics
    )


def _meaning(results: Results, say: Voice) -> str:
    failed, still_open = results.counts["fail"], sum(results.counts[verdict] for verdict in OPEN)
    unchecked = sum(clause.blocks for clause in results.unchecked)
    if results.checks_nothing and not failed:
        return say.text(NOTHING_CHECKED)
    within = say("Within a limited scope. ", "範囲を限定した判定です。") * bool(
        results.levels or results.topics
    )
    if not (failed or still_open or unchecked):
        return within + say("Nothing fails, and nothing is left open.", "不適合と未解決の項目はありません。")
    return within + say(
        f"Results that fail: {failed}. Results still open: {still_open}. Clauses not checked: {unchecked}.",
        f"不適合 {failed} 件、未解決 {still_open} 件、未検討の条項 {unchecked} 件。",
    )


def _reliance(results: Results, say: Voice) -> str:
    waived, attested = results.counts["waived"], results.counts["attested"]
    unverified = sum(rule.unverified for rule in results.rules if rule.rule.blocks)
    return say(
        f"Results resting on waivers: {waived}; on attestations: {attested}; on unverified rules: {unverified}.",
        f"結果のうち、容認によるもの {waived} 件、人の確認によるもの {attested} 件、未照合ルールによるもの {unverified} 件。",
    )


def _notices(results: Results, say: Voice) -> list[Paragraph]:
    legal = sum(rule.unverified for rule in results.rules if rule.rule.legal)
    stale, changed = (sum(getattr(rule, name) for rule in results.rules) for name in ("stale", "changed"))
    withdrawn, warnings = len(results.withdrawn), len(results.warnings)
    notices = [
        (
            legal,
            f"{legal} legal results rest on rules that were not checked against the statute's text.",
            f"法令の結果のうち {legal} 件は、条文と照合していないルールによります（要原文確認）。",
        ),
        (
            changed,
            f"Results changed by an overlay: {changed}.",
            f"上書きパックで変更された結果が {changed} 件あります。",
        ),
        (
            withdrawn,
            f"Rules or clauses withdrawn by an overlay: {withdrawn}.",
            f"上書きパックで除外されたルール・条項が {withdrawn} 件あります。",
        ),
        (
            stale,
            f"Statements that lapsed, as their inputs or rules changed: {stale}.",
            f"入力またはルールの変更で失効した確認記録・容認が {stale} 件あります。",
        ),
        (
            results.statements_ignored,
            "Attestations and waivers were ignored.",
            "確認記録と容認は無視しています。",
        ),
        (warnings, f"Warnings on the input: {warnings}.", f"入力についての警告が {warnings} 件あります。"),
    ]
    words = say(" ", "").join(say(en, ja) for applies, en, ja in notices if applies)
    return [Paragraph(words, "notice")] if words else []


def _facts(results: Results, say: Voice) -> list[tuple[str, Cell]]:
    def packs(reference: bool) -> str:
        chosen = [pack for pack in results.packs if pack.reference == reference]
        return say.listed([say.text(pack.title) + say.bracketed(pack.id) for pack in chosen])

    scope = [say.text(each) for each in results.scope]
    whole = say("All load levels and topics of these standards", "適用基準のすべての荷重レベルと項目")
    reached = [
        f"{reach.pack} {say.text(reach.label)}: {reach.reached or say('none shown yet', '現時点でなし')}"
        for reach in results.reach
    ]
    rows: list[tuple[str, Cell]] = [
        (say("Standards", "適用基準"), packs(False)),
        (say("For reference", "参考とする基準"), packs(True)),
        (
            say("Scope", "検討範囲"),
            Styled(say.listed(scope) + say(" only", " に限定"), "strong") if scope else whole,
        ),
        (
            say("Target reached", "達成した目標性能"),
            say.listed(reached) + within_scope(results, say) * bool(reached),
        ),
    ]
    return [row for row in rows if row[1]]


def _counts(found: list[Family], say: Voice) -> Table:
    """A verdict that no result has gets no column, but failures always have one."""
    counts = [(family, family.counts) for family in found]
    verdicts = [v for v in _COUNTED if v == "fail" or any(counted[v] for _, counted in counts)]
    columns = [
        Column(say("Kind", "区分"), 2.2),
        *(Column(say.verdict(verdict), 1, "right") for verdict in verdicts),
        Column(say("(on unverified rules)", "（未照合ルール）"), 1.7, "right"),
    ]
    rows: list[list[Cell]] = [
        [
            say.text(family.title),
            *(count(counted[v]) for v in verdicts),
            count(sum(r.unverified for r in family.rules)),
        ]
        for family, counted in counts
        if family.key != "reference" or counted.total() > counted["not-applicable"]
    ]
    return Table(columns, rows, say("Results by verdict", "判定ごとの件数"))


def _topics(found: list[Family], plan: Plan, say: Voice) -> Table:
    rows = []
    for topic, label in [*TOPICS.items(), ("", OTHER_TOPIC)]:
        cells = [_topic_cell(family, topic, plan, say) for family in found]
        if any(cells):
            rows.append([say.text(label), *(cell or "–" for cell in cells)])
    columns = [Column(say.text(family.title), 1.3 if family.key == "input" else 3) for family in found]
    caption = say(
        "Each topic's worst verdict; for a pass, the highest ratio under load",
        "項目ごとの最も厳しい判定（適合は、荷重に対する最大の検定比）",
    )
    return Table([Column(say("Topic", "項目"), 1.3), *columns], rows, caption)


def _topic_cell(family: Family, topic: str, plan: Plan, say: Voice) -> Cell:
    """The worst verdict leads. If that one does not block, the highest ratio that passes follows it."""
    governing = [(r.worst(1)[0], r.rule) for r in family.rules if topic_of(r.rule) == topic and r.applies]
    verdicts = [result.verdict for result, _ in governing]
    verdicts += [NOT_CHECKED for clause in family.unchecked if clause.topic == topic]
    # A check that is owed at a load level with no load case has no result, and is open all the same.
    own = {each.rule.id for each in family.rules if topic_of(each.rule) == topic}
    verdicts += [
        c.verdict
        for c in plan.checks
        if c.blocks and c.verdict in (*OPEN, NOT_CHECKED) and own.intersection(c.rules)
    ]
    if not verdicts:
        return ""
    verdict = worst(verdicts)
    if all(result.verdict != verdict for result, _ in governing):
        return say.chip(verdict)
    if family.key == "input":
        return say.chip(verdict, identity(_highest(governing, verdict)[0]))
    passing = _named(*_highest(governing, "pass"), say) if "pass" in verdicts else ""
    if verdict == "attested":
        return beside(say.chip(verdict, identity(_highest(governing, verdict)[0])), passing)
    return stacked(
        _named(*_highest(governing, verdict), say), passing if verdict in ("advisory", "waived") else ""
    )


def _highest(governing: list[tuple[Result, RuleInfo]], verdict: str) -> tuple[Result, RuleInfo]:
    """Details often sit on their limit, so among passes a check under load says more."""
    found = [each for each in governing if each[0].verdict == verdict]
    loaded = [each for each in found if verdict == "pass" and each[0].case and each[0].ratio]
    return max(loaded or found, key=lambda each: each[0].ratio or 0)


def _named(result: Result, rule: RuleInfo, say: Voice) -> Cell:
    check = Styled(say.text(rule.title) + say.bracketed(say.where(result)), "small")
    return beside(say.chip(result.verdict, identity(result)), say.ratio_cell(result), check)
