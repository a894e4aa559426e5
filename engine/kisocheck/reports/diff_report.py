"""Two submissions side by side, as text and as JSON."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from itertools import groupby
from typing import Any

from kisocheck.messages import Language, Text
from kisocheck.reports import json_report
from kisocheck.reports.layout import Wording, table
from kisocheck.results.changes import KINDS, Change, Comparison, InputChange
from kisocheck.results.model import Result
from kisocheck.schema.subjects import SUBJECTS

_MOST_INPUTS, _MOST_OF_A_RULE = 40, 5


def as_text(comparison: Comparison, lang: Language, full: bool = False) -> str:
    say = Wording(lang)
    sides = zip("AB", comparison.names, map(say.overall, comparison.verdicts, comparison.scopes), strict=True)
    lines = table(list(sides), indent=0)

    if comparison.notes:
        lines += [
            "",
            say("Checked on another basis", "照査条件の違い"),
            *(f"  {say.text(n)}" for n in comparison.notes),
        ]
    if comparison.inputs is None:
        lines += [
            "",
            say(
                "Inputs were not compared: a saved report does not hold them.",
                "保存された報告書に入力値がないため、入力は比較していません。",
            ),
        ]
    elif comparison.inputs:
        lines += ["", say("Inputs changed", "入力の変更") + f" ({len(comparison.inputs)})"]
        lines += _shortened([_input(each, say) for each in comparison.inputs], _MOST_INPUTS, 2, say, full)
    else:
        lines += ["", say("No input changed.", "入力の変更はありません。")]
    lines += change_lines(comparison.changes, comparison.titles, say, full)
    if not comparison.changes:
        lines += ["", say("No verdict changed.", "判定の変化はありません。")]
    return "\n".join(lines) + "\n"


def change_lines(changes: Sequence[Change], titles: dict[str, Text], say: Wording, full: bool) -> list[str]:
    lines = []
    for kind, group in groupby(changes, key=lambda change: change.kind):
        by_rule: dict[str, list[Change]] = {}
        for change in group:
            by_rule.setdefault(change.result.rule, []).append(change)
        lines += ["", f"{say.text(KINDS[kind])} ({sum(map(len, by_rule.values()))})"]
        for rule, own in by_rule.items():
            rows = [
                [
                    say.where(c.result),
                    _side(c.before, say),
                    "→",
                    _side(c.after, say),
                    say.remark(c.after) if c.after else "",
                ]
                for c in own
            ]
            lines += [
                f"  {rule}  {say.text(titles.get(rule))}",
                *_shortened(rows, _MOST_OF_A_RULE, 4, say, full),
            ]
    return lines


def _shortened(rows: Sequence[Sequence[str]], most: int, indent: int, say: Wording, full: bool) -> list[str]:
    rest = 0 if full else len(rows) - most
    more = say(f"… and {rest} more (--full lists them)", f"… ほか {rest} 件（--full で全件表示）")
    return [*table(rows[:most], indent), " " * indent + more] if rest > 0 else table(rows, indent)


def _input(change: InputChange, say: Wording) -> list[str]:
    subject, _, name = change.member.partition(" ")
    member = (
        say(change.member, f"{SUBJECTS[subject].label.ja} {name}".strip())
        if subject in SUBJECTS
        else change.member
    )
    if change.key:
        return [member, change.key, f"{change.before or '-'} → {change.after or '-'}"]
    if change.before is None:
        return [member, say("(added)", "（追加）"), change.after or ""]
    return [member, say("(removed)", "（削除）"), change.before]


def _side(result: Result | None, say: Wording) -> str:
    return f"{say.verdict(result.verdict)} {say.ratio(result)}".rstrip() if result else "-"


def as_data(comparison: Comparison, lang: Language) -> dict[str, Any]:
    about = zip(comparison.names, comparison.verdicts, comparison.scopes, strict=True)
    sides = [{"name": name, "verdict": verdict, "scope": scope} for name, verdict, scope in about]
    return {
        "format": json_report.REPORT_FORMAT,
        "before": sides[0],
        "after": sides[1],
        "notes": [note.say(lang) for note in comparison.notes],
        "inputs": None if comparison.inputs is None else [each._asdict() for each in comparison.inputs],
        "counts": dict(Counter(change.kind for change in comparison.changes)),
        "changes": [change_data(change, lang) for change in comparison.changes],
    }


def change_data(change: Change, lang: Language) -> dict[str, Any]:
    sides = {
        side: json_report.result(found, lang) if found else None for side, found in change._asdict().items()
    }
    named = {key: getattr(change.result, key) for key in ("rule", "member", "case", "at")}
    return {"kind": change.kind} | named | sides
