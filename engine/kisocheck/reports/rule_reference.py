"""Pages generated from the packs: the rule reference, and the checklist of what has no source text."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from itertools import groupby

from kisocheck.installation import VERSION
from kisocheck.messages import Language
from kisocheck.reports import rule_pages
from kisocheck.reports.document import blocks as b
from kisocheck.reports.document.voice import report_date
from kisocheck.reports.layout import FORMS, PROVENANCE, Wording
from kisocheck.rulebook.model import Entry, Pack, Rulebook


def _by_pack(book: Rulebook, entries: Sequence[Entry]) -> Iterator[tuple[Pack, list[Entry]]]:
    order = list(FORMS)
    ordered = sorted(entries, key=lambda entry: (entry.pack.id, order.index(entry.form), entry.id))
    for name, group in groupby(ordered, key=lambda entry: entry.pack.id):
        yield book.packs[name], list(group)


def reference(book: Rulebook, entries: Sequence[Entry], lang: Language) -> b.Document:
    say, packs = Wording(lang), list(_by_pack(book, entries))
    titles = say("Pack", "パック"), say("Version", "版"), say("Publication", "出典"), say("Entries", "項目数")
    rows: list[list[b.Cell]] = [
        [b.Link(pack.id, _anchor(pack.id)), pack.version, say.text(pack.publication), b.count(len(own))]
        for pack, own in packs
    ]
    front: list[b.Block] = [b.Table([*map(b.Column, titles, (2, 1, 8, 1))], rows)]
    if gone := [f"{e.id} ({e.by}): {say.text(e.reason)}" for e in book.withdrawn.values()]:
        front += [b.Paragraph(say("Withdrawn", "廃止")), b.Bullets(gone)]
    return b.Document(
        say("Rule reference", "ルール一覧"),
        ", ".join(pack.id for pack, _ in packs),
        lang,
        report_date(),
        f"kisocheck {VERSION}",
        front,
        [_pack(book, pack, own, say) for pack, own in packs],
        say("Contents", "目次"),
    )


def _anchor(name: str) -> str:
    return "rule-" + name.replace("/", "--").replace("_", "-")


def _pack(book: Rulebook, pack: Pack, entries: list[Entry], say: Wording) -> b.Section:
    blocks: list[b.Block] = [b.Paragraph(say.text(pack.publication))]
    if pack.read_in:
        blocks.append(b.Paragraph(say("Read in: ", "参照した資料: ") + say.text(pack.read_in), "small"))
    for form, group in groupby(entries, key=lambda entry: entry.form):
        pages: list[b.Block] = [_entry(book, entry, say) for entry in group]
        blocks.append(b.Section(say.text(FORMS[form]), f"{form}s-of-{_anchor(pack.id)}", pages))
    return b.Section(f"{pack.id}  {say.text(pack.title)}", _anchor(pack.id), blocks, new_page=True)


def _entry(book: Rulebook, entry: Entry, say: Wording) -> b.Section:
    facts, sections = rule_pages.contents(book, entry, say.lang, with_file=False)
    blocks: list[b.Block] = [b.Facts([(name, words) for name, words in facts])]
    for title, rows in sections.items():
        head, body = (rows[0], rows[1:]) if entry.table else ([""] * len(rows[0]), rows)
        shares = [min(40, 3 + max(len(row[column]) for row in rows)) for column in range(len(head))]
        blocks.append(b.Table([*map(b.Column, head, shares)], body, title))
    title = f"{entry.id}  {say.text(entry.title)}"
    return b.Section(
        title, _anchor(entry.id), blocks, folded=True, badge=say.text(PROVENANCE[entry.provenance])
    )


def unverified(entries: Sequence[Entry]) -> list[Entry]:
    def provenances(entry: Entry) -> list[str]:
        return [
            entry.provenance,
            *(each for _, each in (entry.table.sources.values() if entry.table else ())),
        ]

    return [entry for entry in entries if "unverified" in provenances(entry)]


def checklist(book: Rulebook, entries: Sequence[Entry], lang: Language) -> str:
    """Markdown, a line for each entry."""
    say = Wording(lang)
    lines = [
        "# " + say("Rules with no source text", "原文と照合していないルール"),
        "",
        say(
            f"These {len(entries)} entries are the usual form, or a convention, and were not checked against a text.\n"
            "If you hold the publication, compare each with `kisocheck rules show ID`: coefficients, units,\n"
            "the direction of each inequality, the range of use, and shall or should. Then set its `provenance`\n"
            "and `cite`. `kisocheck rules unverified` prints this page.",
            f"次の {len(entries)} 項目は慣用の形または本ツールの取り決めで、原文と照合していません。\n"
            "原典をお持ちの方は `kisocheck rules show ID` と見比べ、係数、単位、不等号の向き、適用範囲、\n"
            "規定の強さを確認して、`provenance` と `cite` を改めてください。\n"
            "この一覧は `kisocheck rules unverified` で出力されます。",
        ),
    ]
    for pack, own in _by_pack(book, entries):
        lines += ["", f"## {pack.id}", "", say.text(pack.publication), ""]
        for entry in own:
            value = f" = {entry.written}" if entry.form == "parameter" else ""
            cite = f" ({cite})" if (cite := say.text(entry.cite)) else ""
            lines.append(f"- [ ] `{entry.id}`{value}: {say.text(entry.title)}{cite}")
    return "\n".join(lines) + "\n"
