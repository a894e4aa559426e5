"""What a change of edition does to an archive of designs."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import Any

from kisocheck.messages import Language, abridge
from kisocheck.reports import diff_report
from kisocheck.reports.json_report import REPORT_FORMAT
from kisocheck.reports.layout import Wording, table
from kisocheck.results.changes import Change
from kisocheck.results.editions import Impact

_MOST_CLAUSES = 5


def as_text(names: Sequence[str], impacts: Sequence[Impact], lang: Language, full: bool) -> str:
    say, compared = Wording(lang), [each for each in impacts if each.verdicts]
    flipped = sum(len(set(each.verdicts)) > 1 for each in compared)
    head = [
        say("Project", "プロジェクト"),
        names[0],
        names[1],
        say("Verdicts flipped", "判定の変化"),
        say("Ratios moved", "検定比の変化"),
    ]
    lines = [
        say(
            f"Compared {len(compared)} of {len(impacts)} projects; the overall verdict changes in {flipped}.",
            f"{len(impacts)} 件中 {len(compared)} 件を比較し、{flipped} 件で総合判定が変わります。",
        ),
        "",
        *table([head, *(_row(each, say) for each in impacts)], 0),
        *_moves(compared, say),
    ]
    for impact in compared:
        changes = impact.changes if full else impact.flips
        if changes or impact.unchecked:
            listed = diff_report.change_lines(changes, impact.titles, say, full)
            lines += ["", f"== {impact.project}", *listed[1:]]
        if impact.unchecked:
            keys = abridge(list(impact.unchecked), len(impact.unchecked) if full else _MOST_CLAUSES)
            lines.append(say("Clauses no longer checked: ", "未検討となる条項: ") + keys)
    return "\n".join(lines) + "\n"


def _row(impact: Impact, say: Wording) -> list[str]:
    if impact.verdicts:
        return [
            impact.project,
            *(say.overall(verdict, impact.scope) for verdict in impact.verdicts),
            str(len(impact.flips)),
            str(len(impact.moves)),
        ]
    if impact.problems:
        return [impact.project, say("NOT COMPARED: ", "比較できません: ") + say.text(impact.problems[0].what)]
    return [impact.project, say("follows neither pack", "どちらのパックも適用していません")]


def _moves(impacts: Sequence[Impact], say: Wording) -> Iterator[str]:
    """By rule over the whole archive, flips included, with the result that ends nearest to failing."""
    by_rule: dict[str, list[tuple[float, float, Change, str]]] = defaultdict(list)
    for impact in impacts:
        for change in impact.changes:
            old, new = (side and side.ratio for side in change)
            if old is not None and new is not None and old != new:
                by_rule[change.result.rule].append((new, new - old, change, impact.project))
    rows = []
    for rule, moves in sorted(by_rule.items(), key=lambda item: -max(move[0] for move in item[1])):
        *_, change, project = max(moves, key=lambda move: move[0])
        steps = dict.fromkeys(f"{pick(move[1] for move in moves):+.2f}" for pick in (min, max))
        highest = " → ".join(say.ratio(side) for side in change if side)
        rows.append(
            [rule, str(len(moves)), " … ".join(steps), highest, f"{project} {say.where(change.result)}"]
        )
    if rows:
        yield from (
            "",
            say(
                "Ratios by rule (results, change, the highest)",
                "ルールごとの検定比（件数、変化量、最大のもの）",
            ),
        )
        yield from table(rows)


def as_data(names: Sequence[str], impacts: Sequence[Impact], lang: Language) -> dict[str, Any]:
    return {
        "format": REPORT_FORMAT,
        "before": names[0],
        "after": names[1],
        "projects": [
            {
                "project": each.project,
                "status": "compared" if each.verdicts else "failed" if each.problems else "unrelated",
                "before": each.verdicts[0] if each.verdicts else None,
                "after": each.verdicts[1] if each.verdicts else None,
                "scope": each.scope,
                "changes": [diff_report.change_data(change, lang) for change in each.changes],
                "not_checked": each.unchecked,
                "errors": [problem.say(lang) for problem in each.problems],
            }
            for each in impacts
        ],
    }
