"""The files of a new pack. They load as they are written, and their examples pass."""

from __future__ import annotations

import json
from collections.abc import Sequence
from textwrap import dedent, indent

from kisocheck.authoring.yaml_text import dump
from kisocheck.documents import Node
from kisocheck.documents.strict_yaml import from_python
from kisocheck.messages import Language, Text, abridge, refuse
from kisocheck.rulebook.manifest import PACK_FORMAT, check_pack_id
from kisocheck.rulebook.model import FINGERPRINT, Entry, Rulebook, lineage
from kisocheck.rulebook.shelf import MANIFEST, taken
from kisocheck.rulebook.written import rules_reading, written_entry

_LOGIC = ("value", "when", "scope", "steps", "require", "ask", "force", "rows")


def scaffold(
    book: Rulebook, name: str, base: str, replaced: Sequence[Entry], lang: Language
) -> dict[str, str]:
    """By file name. `book` has `base` applied, if that is an overlay."""
    check_pack_id(from_python(name, "--id"))
    if name in book.shelf:
        raise taken(f"id: {name}")

    def say(en: str, ja: str) -> str:
        return Text(en, ja).say(lang)

    manifest = (
        f'format: {PACK_FORMAT}\nid: {name}\nversion: "1"\ntitle: {{ja: 社内基準, en: Office standard}}\n'
    )
    if not base:
        clause = (
            'kind: check, force: shall, topic: detailing, cite: "1.1", ja: 杭の長さ径比, en: Pile slenderness'
        )
        return {
            MANIFEST: f"{manifest}clauses:\n  {name}.slenderness: {{{clause}}}\n",
            "rules.yaml": _first_rule(name, lang),
        }
    dated = say("to let a project's application_date choose it", "申請日（application_date）で選ばせる場合")
    manifest += f"extends: {base}\n# effective: {{from: 2027-04-01}}  # {dated}\n"
    for entry in replaced:
        if entry.pack.id not in [pack.id for pack in lineage(book.shelf, base)]:
            raise refuse(
                Text(f"{entry.id} is not in {base}", f"{entry.id} は {base} の項目ではありません"),
                Text("One overlay revises one pack.", "1つのパックが変更できるのは1つのパックだけです。"),
            )
    readers = rules_reading(book, {entry.id for entry in replaced})
    entries = [_replacement(book, entry, readers.get(entry.id, []), lang) for entry in replaced]
    forms = say(
        f"# To change an entry:  - {{replaces: {base}/SLUG, cite: ..., provenance: primary, value: ...}}\n"
        f"# To withdraw one:     - {{withdraws: {base}/SLUG, reason: ...}}\n"
        f"# To add an example:   - {{examples_for: {base}/SLUG, examples: [...]}}\n",
        f"# 項目の変更:  - {{replaces: {base}/名前, cite: ..., provenance: primary, value: ...}}\n"
        f"# 項目の廃止:  - {{withdraws: {base}/名前, reason: ...}}\n"
        f"# 例題の追加:  - {{examples_for: {base}/名前, examples: [...]}}\n",
    )
    return {MANIFEST: manifest, "rules.yaml": "\n".join([forms, *entries] if entries else [forms, "[]\n"])}


def _replacement(book: Rulebook, entry: Entry, readers: list[str], lang: Language) -> str:
    """It changes nothing until it is edited. What stands today is there to uncomment."""
    source = written_entry(book, entry)
    logic = dump(from_python({key: _on_one_line(source[key]) for key in source if key in _LOGIC}, ""))
    cite = Text("clause of your own text", "根拠となる条項").say(lang)
    lines = [
        f"# {' '.join(entry.title.say(lang).split())}",
        f"- replaces: {entry.id}",
        f"  was: {json.dumps(entry.digest[:FINGERPRINT])}",
        f'  cite: "1.1"  # {cite}',
        f"  provenance: {entry.provenance}",
        indent(logic.rstrip(), "  " if entry.form == "parameter" else "  # "),
    ]
    if readers:
        lines.append(Text("  # Read by: ", "  # 参照するルール: ").say(lang) + abridge(readers, 6))
    return "\n".join(lines) + "\n"


def _on_one_line(node: Node) -> object:
    if isinstance(node, dict):
        return {key: _on_one_line(child) for key, child in node.items()}
    return " ".join(node.split()) if isinstance(node, str) else [_on_one_line(child) for child in node]


def _first_rule(name: str, lang: Language) -> str:
    by_hand = Text(
        "work each out by hand, on both sides of the limit", "限界の両側について手計算で求める"
    ).say(lang)
    return dedent(f"""\
        - parameter: {name}/slenderness-limit
          clauses: [{name}.slenderness]
          provenance: primary
          value: 60

        - id: {name}/slenderness
          clauses: [{name}.slenderness]
          provenance: primary
          force: shall
          for: pile
          when: cast_in_place
          steps:
            L: tip_depth - head_depth
          require: L / diameter <= slenderness_limit
          examples:  # {by_hand}
            - given: {{method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 62 m}}
              expect: {{L: 60 m, verdict: pass}}
            - given: {{method: reverse, diameter: 1 m, head_depth: 2 m, tip_depth: 63 m}}
              expect: {{verdict: fail}}
        """)
