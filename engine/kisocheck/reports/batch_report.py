"""The summary of a batch: one row a project."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import Any

from kisocheck.messages import Language, Text
from kisocheck.quantities import format_ratio
from kisocheck.reports.document.blocks import Column, Number, Verdict
from kisocheck.reports.json_report import REPORT_FORMAT
from kisocheck.reports.layout import Wording, table
from kisocheck.reports.spreadsheets import Sheet, Value
from kisocheck.results.batch import FAULT, UNUSABLE, BatchRow
from kisocheck.results.verdicts import LABELS, NOT_CHECKED, OPEN
from kisocheck.schema.subjects import LEVELS, TOPICS

_LABELS = LABELS | {UNUSABLE: Text("UNUSABLE", "入力エラー"), FAULT: Text("FAULT", "内部エラー")}
_COUNTED = ("fail", *OPEN, "advisory", "waived", "attested", "pass")
_PROJECT, _VERDICT = Text("Project", "プロジェクト"), Text("Verdict", "判定")
_GOVERNING, _RATIO = Text("Governing rule", "最も厳しいルール"), Text("Ratio", "検定比")


def as_text(rows: Sequence[BatchRow], lang: Language) -> str:
    titles = (_PROJECT, _VERDICT, LABELS["fail"], Text("open", "未解決"), _RATIO, _GOVERNING)
    lines = [[title.say(lang) for title in titles]]
    for row in rows:
        digest = row.digest
        if row.problems:
            lines.append(
                [row.project, _LABELS[digest.verdict].say(lang), "", "", "", row.problems[0].what.say(lang)]
            )
            continue
        verdict = Wording(lang).overall(digest.verdict, digest.scope)
        unsettled = sum(digest.counts.get(each, 0) for each in OPEN) + digest.not_checked
        ratio = "" if digest.ratio is None else format_ratio(digest.ratio)
        governing = f"{digest.rule} {digest.where}".strip()
        lines.append(
            [row.project, verdict, str(digest.counts.get("fail", 0)), str(unsettled), ratio, governing]
        )
    tally = Counter(row.digest.verdict for row in rows)
    total = ", ".join(
        f"{label.say(lang)} {tally[verdict]}" for verdict, label in _LABELS.items() if tally[verdict]
    )
    return "\n".join([*table(lines, 0), "", total, ""])


def as_data(rows: Sequence[BatchRow], lang: Language) -> dict[str, Any]:
    return {
        "format": REPORT_FORMAT,
        "projects": [
            {"project": row.project, **vars(row.digest), "errors": [each.say(lang) for each in row.problems]}
            for row in rows
        ],
    }


def as_sheet(rows: Sequence[BatchRow], lang: Language) -> Sheet:
    widths = {
        _PROJECT: 36,
        Text("Name", "名称"): 28,
        _VERDICT: 18,
        Text("Scope", "照査範囲"): 12,
        **{LABELS[verdict]: 11 for verdict in (*_COUNTED, NOT_CHECKED)},
        Text("unverified", "未照合"): 11,
        Text("warnings", "警告"): 11,
        _GOVERNING: 36,
        Text("Member and case", "部材・ケース"): 18,
        _RATIO: 8,
        Text("Packs", "適用パック"): 36,
        Text("Errors", "エラー"): 60,
    }
    columns = [Column(title.say(lang), share=width) for title, width in widths.items()]
    return Sheet(Text("Summary", "一覧").say(lang), columns, [_cells(row, lang) for row in rows])


def _cells(row: BatchRow, lang: Language) -> list[Value]:
    digest = row.digest
    counts = [
        *(digest.counts.get(each, 0) for each in _COUNTED),
        digest.not_checked,
        digest.unverified,
        digest.warnings,
    ]
    return [
        row.project,
        digest.name,
        Verdict(digest.verdict, _LABELS[digest.verdict].say(lang)),
        ", ".join((LEVELS | TOPICS)[each].say(lang) for each in digest.scope),
        *(None if row.problems else count for count in counts),  # no run is not a run with no failure
        digest.rule,
        digest.where,
        None if digest.ratio is None else Number(digest.ratio, format_ratio(digest.ratio)),
        ", ".join(digest.packs),
        "\n".join(problem.say(lang) for problem in row.problems),
    ]
