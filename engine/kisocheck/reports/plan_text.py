"""The plan in a terminal: load level against member, what is owed, why, and how it came out."""

from __future__ import annotations

from collections import Counter

from kisocheck.messages import abridge
from kisocheck.reports.layout import Wording, table
from kisocheck.results.model import Results
from kisocheck.results.plan import Link, OwedCheck, Reach
from kisocheck.results.verdicts import COMPLIANT, worst
from kisocheck.schema.subjects import LEVELS, MEMBERS


def plan_lines(results: Results, say: Wording, full: bool) -> list[str]:
    """Each cell holds its worst verdict; the full report lists every check owed, with its chain."""
    checks = results.plan.checks
    if not checks:
        return []
    levels = [level for level in LEVELS if any(check.level == level for check in checks)]
    rows = [["", *(say.text(LEVELS[level]) for level in levels), say("Owed", "必要な検討")]]
    for pack in results.packs:
        facts = pack_facts(results, pack.id)
        states = [", ".join(say.text(f.value_label) for f in facts if f.level == level) for level in levels]
        if facts:
            overall = abridge([say.link(fact) for fact in facts if not fact.level], 99 if full else 1)
            rows.append([pack.id, *states, overall])
    for member, label in MEMBERS.items():
        if own := [check for check in checks if check.member == member]:
            cells = [_cell([check for check in own if check.level == level], say) for level in levels]
            slugs = dict.fromkeys(
                say.text(check.title) if say.lang == "ja" else check.clause.partition(".")[2] for check in own
            )
            rows.append([say.text(label), *cells, abridge(list(slugs), 2)])
    lines = ["", say("Plan", "検討計画"), *table(rows)]
    if full:
        lines += [
            "",
            say("Checks owed, and why", "必要な検討とその根拠"),
            *table([_owed(check, say) for check in checks]),
        ]
    return lines


def pack_facts(results: Results, pack: str) -> list[Link]:
    prefix = f"{pack.replace('-', '_')}."
    return [chain[-1] for chain in results.plan.facts if chain[-1].name.startswith(prefix)]


def cell_verdict(checks: list[OwedCheck]) -> tuple[str, str]:
    """The worst verdict in a cell of the matrix, and its share of the checks there, as in `2/3`."""
    counted = Counter(check.verdict for check in [c for c in checks if c.blocks] or checks)
    verdict, applicable = worst(list(counted)), counted.total() - counted["not-applicable"]
    return verdict, f"{counted[verdict]}/{applicable}" if applicable else ""


def _cell(checks: list[OwedCheck], say: Wording) -> str:
    if not checks:
        return "-"
    verdict, share = cell_verdict(checks)
    return f"{say.verdict(verdict)} {share}".rstrip()


def _owed(check: OwedCheck, say: Wording) -> list[str]:
    why = " → ".join([*dict.fromkeys(map(say.link, check.why)), check.source])
    what = f"{check.pack} {say.text(check.title)}"
    return [
        say.text(LEVELS[check.level]),
        say.text(MEMBERS[check.member]),
        say.verdict(check.verdict),
        what,
        why,
    ]


def reach_lines(reaches: list[Reach], is_scoped: bool, say: Wording, full: bool) -> list[str]:
    """The short report names only what blocks the next step up."""
    title = say("Highest target reached", "達成している最高の目標性能")
    title += say(" within the scope", "（限定した範囲について）") * is_scoped
    lines = []
    for reach in reaches:
        reached = reach.reached or say("none shown yet", "現時点でなし")
        lines.append(f"  {reach.pack} {say.text(reach.label)}: {reached}")
        blocked = [rung for rung in reach.rungs if rung.verdict != COMPLIANT]
        for rung in blocked if full else blocked[-1:]:
            blockers = [f"{each.name} ({say.verdict(each.verdict)} {each.results})" for each in rung.blockers]
            listed = abridge(blockers, len(blockers) if full else 2) or say(
                "no check applies", "該当する検討がない"
            )
            lines.append(
                say(f"    {rung.value} is blocked by {listed}", f"    {rung.value} に達しない理由: {listed}")
            )
    return ["", title, *lines] if lines else []
