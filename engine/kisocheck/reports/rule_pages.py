"""The list of rules, and the page of one rule."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from kisocheck.catalogs.tables import Cell, Kind, Table
from kisocheck.documents import Fields, as_list
from kisocheck.evaluation.calculating import reached_by
from kisocheck.language.graph import Named
from kisocheck.language.render import formula_text
from kisocheck.messages import Language
from kisocheck.quantities import Unit, format_number
from kisocheck.reports.layout import PROVENANCE, Wording, table
from kisocheck.rulebook.model import FINGERPRINT, Duty, Entry, Fact, Rulebook
from kisocheck.rulebook.written import written_entry
from kisocheck.schema.types import Choice, Number, NumberList


def summary(entry: Entry, lang: Language) -> dict[str, Any]:
    return {
        "id": entry.id,
        "kind": entry.kind,
        "form": entry.form,
        "title": entry.title.say(lang),
        "clauses": entry.clauses,
        "provenance": entry.provenance,
        "examples": entry.example_count,
    }


def listing(entries: Sequence[Entry], lang: Language) -> str:
    say = Wording(lang)
    rows = [
        [e.id, e.kind if e.form == "rule" else e.form, say.text(PROVENANCE[e.provenance]), say.text(e.title)]
        for e in entries
    ]
    return "\n".join(table(rows, 0)) + "\n"


def details(book: Rulebook, entry: Entry, lang: Language) -> dict[str, Any]:
    say, check = Wording(lang), entry.check if entry.form == "rule" else None
    written = written_entry(book, entry)
    stated = Fields(written, optional=written)
    scope = (each.get("check") if isinstance(each, dict) else each for each in as_list(stated.get("scope")))
    values = {**entry.steps, **({entry.value.name: entry.value} if entry.value else {})}
    return summary(entry, lang) | {
        "publication": say.text(entry.pack.publication),
        "cite": say.text(entry.cite),
        "note": say.text(entry.note) or None,
        "for": str(entry.domain) if entry.form in ("rule", "define") else None,
        "force": check.force if check else None,
        "when": formula_text(check.when) if check and check.when else stated.word("when") or None,
        "scope": [formula_text(test) for test, _ in check.scope]
        if check
        else [" ".join(str(test).split()) for test in scope],
        "supplies": stated.word("supplies") or None,
        "arguments": stated.words("of"),
        "adjust": stated.word("adjust") or None,
        "steps": {"value": entry.written}
        if entry.written
        else {name: formula_text(named.expr) for name, named in values.items()},
        "require": [
            {
                "check": formula_text(r.test),
                "when": formula_text(r.when) if r.when else None,
                "force": r.force,
            }
            for r in (check.requirements if check else ())
        ],
        "question": say.text(check.question) or None if check else None,
        "inputs": [
            _input(named, say)
            for named in reached_by(entry, book.suppliers - {entry.id})
            if named.input and named.input.key
        ],
        "rows": _table_rows(entry.table) if entry.table else _plan_rows(book, entry),
        "file": str(entry.place),
        "fingerprint": entry.digest[:FINGERPRINT],
        "changed_by": entry.changed_by,
        "withdrawn": say.text(gone.reason) if (gone := book.withdrawn.get(entry.id)) else None,
    }


def _input(named: Named, say: Wording) -> dict[str, Any]:
    assert named.input
    kind = named.input.type
    takes = "true, false"
    if isinstance(kind, Number | NumberList):
        takes = kind.unit.symbol or "-"
    elif isinstance(kind, Choice):
        takes = ", ".join(kind.options or ["text"])
    return {
        "name": named.name,
        "key": named.input.key,
        "for": str(named.domain),
        "takes": takes,
        "label": say.text(named.label),
    }


def _table_rows(source: Table) -> list[list[str]]:
    def unit_of(kind: Kind) -> Unit | None:
        return kind[0] if isinstance(kind, list) else kind if isinstance(kind, Unit) else None

    def cell(value: Cell | None, unit: Unit | None) -> str:
        if isinstance(value, tuple):
            return ", ".join(cell(item, unit) for item in value)
        if isinstance(value, float) and unit:
            return format_number(value / unit.factor)
        return "-" if value is None else str(value).lower() if isinstance(value, bool) else str(value)

    units = {name: unit_of(kind) for name, kind in source.columns.items()}
    key_unit = source.numeric.unit if source.numeric else None
    head = [*source.keys, *(f"{name} [{u.symbol}]" if u and u.symbol else name for name, u in units.items())]
    body = [
        [*(cell(k, key_unit) for k in key), *(cell(row.get(n), u) for n, u in units.items())]
        for key, row in source.rows.items()
    ]
    return [head, *body]


def _plan_rows(book: Rulebook, entry: Entry) -> list[list[str]]:
    def words(item: Fact | Duty) -> str:
        text = f"{item.name} = {item.value}" if isinstance(item, Fact) else f"{item.member}: {item.clause}"
        return f"{text} ({item.level})" if item.level else text

    own = [production for production in book.productions if production.entry == entry.id]
    return [
        [" and ".join(map(words, p.conditions)), "→ " + ", ".join(map(words, p.conclusions))] for p in own
    ]


def contents(
    book: Rulebook, entry: Entry, lang: Language, with_file: bool = True
) -> tuple[list[list[str]], dict[str, list[list[str]]]]:
    """An entry's page: its facts, and its tables by title."""
    say, data = Wording(lang), details(book, entry, lang)
    facts = [
        [say("Citation", "出典"), f"{data['publication']} {data['cite']}"],
        [say("Clause", "条項"), ", ".join(entry.clauses)],
        [say("Provenance", "典拠"), say.text(PROVENANCE[entry.provenance])],
        [say("Note", "注記"), data["note"]],
        [say("For", "対象"), data["for"]],
        [say("Applies if", "適用条件"), data["when"]],
        *([say("In scope if", "適用範囲"), test] for test in data["scope"]),
        [say("Supplies", "算定する入力"), data["supplies"]],
        [say("Arguments", "引数"), ", ".join(data["arguments"])],
        [say("A project may choose", "プロジェクトで選べる向き"), data["adjust"]],
        [say("Question", "質問"), data["question"]],
        [say("Examples", "例題"), str(data["examples"] or "")],
        [say("Changed by", "変更したパック"), ", ".join(entry.changed_by)],
        [say("Withdrawn", "廃止"), data["withdrawn"]],
        [say("File", "ファイル"), data["file"] * with_file],
        [say("Fingerprint", "照合値（was）"), data["fingerprint"]],
    ]
    sections = {
        say("Steps", "計算"): [[f"{name} = {formula}"] for name, formula in data["steps"].items()],
        say("Requires", "要求"): [
            [r["force"], r["check"], f"(if {r['when']})" if r["when"] else ""] for r in data["require"]
        ],
        say("Rows", "表"): data["rows"],
        say("Inputs", "入力"): [
            [each["name"], each["for"], f"{each['label']} [{each['takes']}]"] for each in data["inputs"]
        ],
    }
    return [row for row in facts if row[1]], {title: rows for title, rows in sections.items() if rows}


def page(book: Rulebook, entry: Entry, lang: Language) -> str:
    facts, sections = contents(book, entry, lang)
    lines = [f"{entry.id}  {entry.title.say(lang)}", *table(facts)]
    for title, rows in sections.items():
        lines += ["", title, *table(rows)]
    return "\n".join(lines) + "\n"
