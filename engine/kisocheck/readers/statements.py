"""Read a file of attestations and waivers, as `kisocheck questions` writes it and a person fills it in."""

from __future__ import annotations

from contextlib import suppress
from pathlib import Path

from kisocheck.design.statements import Statement
from kisocheck.documents import Fields, Node, Scalar, as_flag, as_list, as_mapping, as_word, load_yaml
from kisocheck.documents.dates import as_date
from kisocheck.documents.fields import absent_key, require_format
from kisocheck.documents.strict_yaml import from_python
from kisocheck.messages import InputError, Problems, Text, refuse
from kisocheck.quantities import normalise, parse_quantity

STATEMENTS_FORMAT = 1


def read_statements(path: Path, problems: Problems) -> list[Statement]:
    """Items that are still blank are skipped."""
    root = as_mapping(load_yaml(path, problems))
    require_format(root, STATEMENTS_FORMAT)
    statements = []
    for node in as_list(Fields(root, ("format",), ("statements",)).get("statements")):
        with problems.catch(node.place):
            signed = Fields(node, ("covers",), ("by", "date", "evidence", "answer"))
            for item in as_list(signed["covers"]):
                with problems.catch(item.place):
                    statements += _covered(signed, item)
    return statements


def _reason(word: Scalar) -> str:
    """`waive: no` or `waive: -` is meant to waive nothing, and `waive: yes` does not say why."""
    says_why = any(letter.isalnum() and letter != "ー" for letter in word)
    with suppress(InputError):
        as_flag(from_python(normalise(word), ""))
        says_why = False
    if not says_why:
        raise refuse(
            Text(f"'{word}' is no reason for a waiver", f"「{word}」は容認の理由になりません"),
            Text(
                "Say why the result is accepted, or leave 'waive' blank to waive nothing.",
                "容認する理由を記入してください。容認しない場合は waive を空欄にします。",
            ),
            word.place,
        )
    return str(word)


def _covered(signed: Fields, node: Node) -> list[Statement]:
    item = Fields(node, ("rule", "results"), ("answer", "waive", "capacity", "evidence"))
    said = [key for key in ("answer", "waive", "capacity") if key in item]
    if len(said) > 1:
        raise refuse(
            Text(
                f"'{said[0]}' and '{said[1]}' are both filled in",
                f"「{said[0]}」と「{said[1]}」の両方が記入されています",
            ),
            Text("Keep one of the two.", "どちらか一方を削除してください。"),
        )
    # One answer for the whole statement reaches its questions, never an item left as a blank waiver.
    is_question = "waive" not in item.mapping and "capacity" not in item.mapping
    answer = item.get("answer") or (signed.get("answer") if is_question else None)
    if answer is None and not said:
        return []
    kind = ("yes" if as_flag(answer) else "no") if answer and said in ([], ["answer"]) else said[0]
    kind = "waiver" if kind == "waive" else kind
    evidence = item.word("evidence").strip() or signed.word("evidence").strip()
    lacking = [key for key in ("by", "date") if not signed.word(key).strip()]
    if not evidence and kind != "waiver":
        lacking.append("evidence")
    if lacking:
        raise InputError(*[absent_key(signed.mapping, key) for key in lacking])
    capacity = parse_quantity(item.word("capacity")) if kind == "capacity" else None
    by, date = signed.word("by"), as_date(signed["date"]).isoformat()
    reason = _reason(as_word(item["waive"])) if kind == "waiver" else ""
    statements = []
    for result in as_list(item["results"]):
        row = Fields(result, ("seal",), ("member", "case", "at"))
        member, case, at = (row.word(key) or None for key in ("member", "case", "at"))
        statements.append(
            Statement(
                kind,
                item.word("rule"),
                member,
                case,
                at,
                row.word("seal"),
                by,
                date,
                evidence,
                reason,
                capacity,
                item.place,
            )
        )
    return statements
