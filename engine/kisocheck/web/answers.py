"""Turn what a person says on the page into a statements file, which the project then names."""

from __future__ import annotations

import secrets
from collections.abc import Sequence

import yaml

from kisocheck.design.statements import Statement
from kisocheck.messages import Problems, Text, refuse
from kisocheck.quantities import parse_quantity
from kisocheck.readers.statements import STATEMENTS_FORMAT
from kisocheck.reports.questions import open_to
from kisocheck.results.model import Results
from kisocheck.results.verdicts import VERDICTS
from kisocheck.web.saved import Answer, Row, SealedRow, Words

_FIELDS = {"yes": "answer", "no": "answer", "waiver": "waive", "capacity": "capacity"}
_LABELS = {
    "by": Text("name", "氏名"),
    "date": Text("date", "日付"),
    "evidence": Text("evidence", "根拠資料"),
    "waiver": Text("reason", "理由"),
    "capacity": Text("capacity", "耐力"),
}


def sealed(results: Results, words: Words, rows: Sequence[Row] | None) -> Answer:
    """`rows` are the results that it speaks to, or None for all that are open to it."""
    _require_words(words)
    rule = results.of_rule(words.rule)
    if words.kind == "waiver" and rule.rule.legal:
        what = Text("a legal requirement cannot be waived", "法令の規定は不適合を容認できません")
        raise refuse(what, Text("Mend the design.", "設計を修正してください。"))
    available = {(each.member, each.case, each.at): each for each in open_to(rule, _FIELDS[words.kind])}
    chosen = list(available if rows is None else dict.fromkeys((r.member, r.case, r.at) for r in rows))
    if not chosen or not available.keys() >= set(chosen):
        raise refuse(
            Text("this answer matches no open result", "この回答に対応する未解決の結果がありません"),
            Text("Choose one or more of the results listed.", "一覧から対象を1つ以上選んでください。"),
        )
    if words.kind == "capacity" and len({case for _, case, _ in chosen}) > 1:
        what = Text("a capacity belongs to one load case", "耐力は荷重ケースごとに記録します")
        raise refuse(what, Text("Choose the results of one case.", "1つの荷重ケースの結果を選んでください。"))
    covered = [
        SealedRow(member=key[0], case=key[1], at=key[2], seal=rule.seal(available[key]) or "")
        for key in chosen
    ]
    return Answer(
        **words.model_dump(include=set(Words.model_fields)), id=secrets.token_hex(6), results=covered
    )


def _require_words(words: Words) -> None:
    needed = {"by": words.by, "date": words.date}
    needed |= {} if words.kind == "waiver" else {"evidence": words.evidence}
    needed |= {words.kind: words.text} if words.kind in _LABELS else {}
    problems = Problems()
    for label in (_LABELS[name] for name, text in needed.items() if not text):
        what = Text(f"the {label.en} is blank", f"{label.ja}が空欄です")
        problems.error(what, Text("Fill it in.", "記入してください。"), None)
    problems.raise_errors()


def statements_file(answers: Sequence[Answer]) -> bytes:
    statements = [
        {
            **each.model_dump(include={"by", "date", "evidence"}),
            "covers": [
                {
                    "rule": each.rule,
                    _FIELDS[each.kind]: each.kind if each.kind in ("yes", "no") else each.text,
                    "results": [row.model_dump(exclude_none=True) for row in each.results],
                }
            ],
        }
        for each in answers
    ]
    content = {"format": STATEMENTS_FORMAT, "statements": statements}
    return yaml.safe_dump(content, sort_keys=False, allow_unicode=True, default_flow_style=None).encode()


def holds(answer: Answer, results: Results) -> bool:
    """Whether every result that it was given for is still as it was then."""
    rule = next((each for each in results.rules if each.rule.id == results.stable_id(answer.rule)), None)
    if rule is None or results.statements_ignored:
        return False
    seals = {(row.member, row.case, row.at): row.seal for row in answer.results}
    spoken_to = rule.results([each for each in VERDICTS if each not in ("pass", "not-applicable")])
    return len(seals) == sum(
        (key := (each.member, each.case, each.at)) in seals and rule.seal(each) == seals[key]
        for each in spoken_to
    )


def is_among(answer: Answer, statements: Sequence[Statement]) -> bool:
    """Whether the project's own files hold it by now."""
    words = (
        answer.rule,
        answer.kind,
        answer.by,
        answer.evidence,
        answer.text if answer.kind == "waiver" else "",
        parse_quantity(answer.text) if answer.kind == "capacity" else None,
    )
    held = {
        (each.member, each.case, each.at, each.seal)
        for each in statements
        if (each.rule, each.kind, each.by, each.evidence, each.reason, each.capacity) == words
    }
    return all((row.member, row.case, row.at, row.seal) in held for row in answer.results)
