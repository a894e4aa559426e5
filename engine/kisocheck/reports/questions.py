"""The open questions as a statements file, for a person to fill in."""

from __future__ import annotations

from collections import defaultdict
from itertools import groupby

from kisocheck.messages import Language
from kisocheck.reports.json_report import dumps
from kisocheck.reports.layout import Wording
from kisocheck.results.model import Result, Results, RuleResults
from kisocheck.schema.subjects import TOPICS

_INTRODUCTION = (
    """\
# Fill in by, date (2026-04-01) and evidence (a drawing or a page), then each item that you speak to.
#   answer:   yes or no. Beside `by`, it answers every question of that statement.
#   waive:    why a failure is accepted.
#   capacity: a value from the source named in `evidence`, such as 5000 kN.
# Blank items stay open. Delete the rows that a statement does not cover, and leave each seal as it is.
# Then name this file in the project, as in `statements: [answers.yaml]`, or on a workbook's sheet `building`.
""",
    """\
# by（氏名）、date（2026-04-01）、evidence（図面番号やページ）を記入し、該当する項目を埋めてください。
#   answer:   yes または no。by と同じ段に書くと、その記載のすべての質問への回答になります。
#   waive:    不適合を容認する理由。
#   capacity: evidence の資料による耐力（5000 kN など）。
# 空欄の項目は未解決のままです。対象としない行は削除し、seal は変更しないでください。
# 記入後、プロジェクトに `statements: [answers.yaml]` のようにこのファイルを指定します。
# ブックでは、シート「建物」の「回答ファイル」にファイル名を記入します。
""",
)
# The verdicts that each field of a statement can close.
FIELDS = {"answer": ("manual",), "waive": ("fail", "advisory"), "capacity": ("out-of-scope",)}


def open_to(rule: RuleResults, field: str) -> list[Result]:
    """The results that a statement with this field could close."""
    if not any(rule.counts[verdict] for verdict in FIELDS[field]) or (field == "waive" and rule.rule.legal):
        return []
    found = [result for result in rule.results(FIELDS[field]) if field != "capacity" or result.demand]
    return found if found and rule.seal(found[0]) else []


def report(results: Results, lang: Language, with_failures: bool) -> tuple[str, int]:
    """The file's text, and how many items it holds. The questions of one topic share a statement."""
    say = Wording(lang)
    lines, count = [say(*_INTRODUCTION) + "format: 1", "statements:"], 0
    for topic, group in groupby(results.rules, key=lambda rule: rule.rule.topic):
        rules = list(group)
        for field in FIELDS if with_failures else ["answer"]:
            items = [item for rule in rules for item in _items(rule, field, say)]
            if items:
                count += len(items)
                lines += [
                    "",
                    f"  # {say.text(TOPICS.get(topic))}".rstrip(),
                    "  - by:",
                    "    date:",
                    "    evidence:",
                    "    covers:",
                ]
                lines += [line for item in items for line in item]
    return "\n".join(lines) + "\n", count


def _items(rule: RuleResults, field: str, say: Wording) -> list[list[str]]:
    # A capacity belongs to one load case; an answer or a waiver can cover them all.
    by_case: dict[str | None, list[str]] = defaultdict(list)
    for result in open_to(rule, field):
        if seal := rule.seal(result):
            by_case[result.case if field == "capacity" else None].append(_row(result, seal, say))
    heading = f"{say.text(rule.rule.title)} ({say.text(rule.rule.cite)})"
    comments = [heading, *([say.text(rule.rule.question)] if rule.rule.question else [])]
    head = [
        f"      - rule: {rule.rule.id}",
        *(f"        # {' '.join(comment.split())}" for comment in comments),
    ]
    return [[*head, f"        {field}:", "        results:", *rows] for rows in by_case.values()]


def _row(result: Result, seal: str, say: Wording) -> str:
    keys = {"member": result.member, "case": result.case, "at": result.at, "seal": seal}
    cells = ", ".join(f"{key}: {dumps(value)}" for key, value in keys.items() if value)
    remark = " ".join(f"{say.figures(result)} {say.remark(result)}".split())
    return f"          - {{{cells}}}" + (f"  # {remark}" if remark else "")
