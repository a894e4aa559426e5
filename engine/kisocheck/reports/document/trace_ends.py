"""What opens and closes a trace: its source, and its figures and verdict."""

from __future__ import annotations

from kisocheck.reports.document.blocks import Block, Paragraph, Styled, beside
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.layout import PROVENANCE
from kisocheck.results.trace import Trace


def heading(trace: Trace, say: Voice, alone: bool) -> Paragraph:
    """Within a report, which names each publication under its provenance, the citation is enough."""
    provenance = PROVENANCE[trace.result.provenance if trace.result else trace.rule.provenance]
    parts = [
        say.text(trace.publication) * alone,
        say.text(trace.rule.cite),
        say("read in: ", "参照した資料: ") + say.text(trace.read_in) if trace.read_in and alone else "",
        say("provenance: ", "典拠: ") + say.text(provenance),
        trace.rule.id,
    ]
    return Paragraph(say(" | ", "｜").join(filter(None, parts)), "small")


def outcome(trace: Trace, say: Voice, fold: bool) -> list[Block]:
    result = trace.result
    blocks: list[Block] = []
    if not fold and trace.assumptions:
        assumed = say("Assumed: ", "仮定: ") + " ".join(map(say.text, trace.assumptions))
        blocks.append(Paragraph(assumed, "small"))
    if trace.rule.question:
        blocks.append(Paragraph(say.text(trace.rule.question)))
    if result:
        figures = {
            say("Demand", "作用値"): say.amount(result.demand),
            say("Limit", "限界値"): say.amount(result.limit),
            say("Ratio", "検定比"): say.ratio(result),
        }
        remark = say.remark(result._replace(reason=None) if result.verdict == "pass" else result)
        words = say(", ", "、").join(f"{name} {figure}" for name, figure in figures.items() if figure)
        blocks.append(Paragraph(beside(Styled(words, "strong"), say.chip(result.verdict), remark)))
    return blocks
