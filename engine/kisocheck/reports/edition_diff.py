"""What one edition changes in another, in an engineer's words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from kisocheck.messages import Language, Text, abridge, same
from kisocheck.reports.json_report import REPORT_FORMAT
from kisocheck.reports.layout import FORMS, Wording
from kisocheck.results.editions import Difference, EditionDiff, Revised

_STATUSES = {
    "changed": Text("changed", "変更"),
    "added": Text("added", "追加"),
    "withdrawn": Text("withdrawn", "廃止"),
    "removed": Text("removed", "削除"),
}
_PARTS = {
    "value": Text("value", "値"),
    "cell": Text("cell", "セル"),
    "step": Text("formula for", "算定式"),
    "require": Text("requirement", "判定式"),
    "when": Text("applies if", "適用条件"),
    "scope": Text("range of use", "適用範囲"),
    "force": Text("force", "規定の強さ"),
    "ask": Text("question", "質問"),
    "for": Text("checked for", "対象"),
    "rows": Text("row", "行"),
    "clauses": Text("clause claimed", "対応する条項"),
    "provenance": Text("provenance", "典拠"),
    "adjust": Text("a project may choose", "プロジェクトで選べる向き"),
    "default": Text("default", "省略時の値"),
    "title": Text("title", "表題"),
    "cite": Text("citation", "出典"),
    "note": Text("note", "注記"),
}
_OF_THE_NEW = ("value", "cell", "step", "require", "when", "scope", "ask", "rows")  # what a new entry shows
_SHORT, _MOST_READERS = 50, 6


def as_text(diff: EditionDiff, lang: Language) -> str:
    say = Wording(lang)
    lines = [f"{side}  {name}  {say.text(title)}" for side, name, title in zip("AB", *diff[:2], strict=True)]
    counts = Counter(item.status for item in diff.items)
    tally = ", ".join(
        f"{say.text(label)} {counts[status]}" for status, label in _STATUSES.items() if counts[status]
    )
    lines.append(tally or say("No difference.", "相違はありません。"))
    for form, items in groupby(diff.items, key=lambda item: item.form):
        lines += ["", say.text(FORMS[form]), *(line for item in items for line in _item(item, say))]
    return "\n".join(line.rstrip() for line in lines) + "\n"


def _item(item: Revised, say: Wording) -> Iterator[str]:
    yield f"  [{say.text(_STATUSES[item.status])}] {item.id}  {say.text(item.title)}"
    yield from [f"      {cite}"] if (cite := say.text(item.cite)) else []
    yield from [f"      {say('reason', '理由')}: {say.text(item.reason)}"] if item.reason else []
    for each in item.differences:
        if item.status == "changed":
            yield from (f"      {line}" for line in _difference(each, say))
        elif item.status == "added" and each.part in _OF_THE_NEW:
            yield f"      {_label(each, say)}: {each.after}"
    if item.read_by:
        yield f"      {say('bears on', '影響するルール')}: {abridge(list(item.read_by), _MOST_READERS)}"


def _label(difference: Difference, say: Wording) -> str:
    return f"{say.text(_PARTS.get(difference.part, same(difference.part)))} {difference.where}".strip()


def _difference(difference: Difference, say: Wording) -> Iterator[str]:
    label, (_, _, before, after, numbers, growth) = _label(difference, say), difference
    if before is None or after is None:
        yield f"{label} ({say.text(_STATUSES['added' if before is None else 'removed'])}): {before or after}"
    elif growth:
        en, ja = ("raised", "引上げ") if growth > 0 else ("lowered", "引下げ")
        yield say(
            f"{label}: {en} from {before} to {after} ({growth:+.1%})",
            f"{label}: {before} から {after} に{ja}（{growth:+.1%}）",
        )
    elif len(before + after) <= _SHORT:
        yield f"{label}: {before} → {after}"
    else:
        pairs = ", ".join(f"{old} → {new}" for old, new in numbers)
        yield f"{label}: " + (say("coefficient ", "係数 ") + pairs if pairs else "")
        yield from (f"  A  {before}", f"  B  {after}")


def as_data(diff: EditionDiff, lang: Language) -> dict[str, Any]:
    say = Wording(lang)
    return {
        "format": REPORT_FORMAT,
        "before": diff.names[0],
        "after": diff.names[1],
        "changes": [
            item._asdict()
            | {
                "title": say.text(item.title),
                "cite": say.text(item.cite),
                "reason": say.text(item.reason) or None,
            }
            | {"differences": [each._asdict() for each in item.differences]}
            for item in diff.items
        ],
    }
