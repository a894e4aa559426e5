"""The parts of the HTML report that the page shows."""

from __future__ import annotations

from dataclasses import replace
from typing import Literal

from kisocheck.language.maths import Name as Symbol
from kisocheck.language.maths import run
from kisocheck.language.render import formula_math
from kisocheck.language.tree import Expr
from kisocheck.messages import Language, Text
from kisocheck.reports.document import blocks as b
from kisocheck.reports.document.findings import findings
from kisocheck.reports.document.plan import plan_blocks, plan_matrix
from kisocheck.reports.document.summary import summary
from kisocheck.reports.document.traces import TraceWriter
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.figures import plan_svg
from kisocheck.reports.html import fragment
from kisocheck.results.model import Results
from kisocheck.results.trace import Trace
from kisocheck.rulebook.model import Entry

Name = Literal["summary", "plan", "matrix", "owed", "findings"]
_BLOCKS = {"summary": summary, "matrix": plan_matrix, "owed": plan_blocks, "findings": findings}
_PROVENANCES = {
    "primary": Text("Read in the publication itself", "原典で確認"),
    "secondary": Text("Read in a summary or another's account", "二次資料で確認"),
    "unverified": Text("The usual form, not checked against the text", "未照合（要原文確認）"),
}
_FORCES = {"shall": Text("shall", "必須"), "should": Text("should", "推奨"), "info": Text("info", "参考")}


def part(name: Name, results: Results, lang: Language) -> str:
    if name == "plan":
        return plan_svg(results, lang)
    return fragment(_BLOCKS[name](results, Voice(lang, folder=results.folder)), lang, level=3)


def trace(found: Trace, lang: Language, folder: str = "") -> str:
    """On a screen the conclusion comes first, and a reader follows its numbers down to steps and inputs."""
    heading, *rest = TraceWriter(Voice(lang, folder=folder), fold=False).blocks(found)
    conclusion: list[b.Block] = []
    working: list[b.Block] = []
    for block in rest:
        if isinstance(block, b.Steps):
            first_test = len(block.steps) - len(found.tests)
            conclusion.append(replace(block, steps=block.steps[first_test:]))
            working.insert(0, replace(block, steps=block.steps[:first_test]))
        else:
            (working if isinstance(block, b.Table) else conclusion).append(block)
    steps = [b.Section(Text("Working", "計算過程").say(lang), "", working)] if working else []
    return fragment([heading, *conclusion, *steps], lang, level=3)


def rule(entry: Entry, rows: list[list[str]], lang: Language) -> str:
    """Its source and its formulas. `rows` are those of a table, headings first, or of a plan."""
    say, check = Voice(lang), entry.check if entry.form == "rule" else None
    required = [
        b.beside(
            _formula(each.test),
            b.Styled(say.text(_FORCES[each.force]), "small"),
            b.beside(say("if", "条件:"), _formula(each.when)) if each.when else "",
        )
        for each in (check.requirements if check else ())
    ]
    facts: list[tuple[str, b.Cell]] = [
        (say("Citation", "出典"), f"{say.text(entry.pack.publication)} {say.text(entry.cite)}"),
        (say("Provenance", "典拠"), say.text(_PROVENANCES[entry.provenance])),
        (say("Note", "注記"), say.text(entry.note)),
        (say("Question", "質問"), say.text(check.question if check else None)),
        (say("Applies if", "適用条件"), _formula(check.when) if check and check.when else ""),
        (
            say("In scope if", "適用範囲"),
            b.stacked(*(_formula(test) for test, _ in check.scope)) if check else "",
        ),
        (say("Requires", "要求"), b.stacked(*required)),
        (
            say("Value", "値"),
            _formula(entry.value.expr) if entry.value and not entry.written else entry.written,
        ),
    ]
    blocks: list[b.Block] = [b.Facts([row for row in facts if b.plain(row[1])])]
    if entry.steps:
        steps: list[list[b.Cell]] = [
            [say.text(each.label), b.Formula(run(Symbol(name), " = ", formula_math(each.expr)), {})]
            for name, each in entry.steps.items()
        ]
        table = b.Table([b.Column(""), b.Column("", 4)], steps)
        blocks.append(b.Section(say("Formulas", "計算式") + f" ({len(steps)})", "", [table], folded=True))
    if rows:
        head, *body = rows if entry.table else [[say("If", "条件"), say("Then", "結論")], *rows]
        blocks.append(b.Table([b.Column(title) for title in head], body))
    return fragment(blocks, lang, level=3)


def _formula(expr: Expr) -> b.Formula:
    return b.Formula(formula_math(expr), {})
