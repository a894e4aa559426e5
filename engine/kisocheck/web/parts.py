"""The parts of the HTML report that the page shows."""

from __future__ import annotations

from typing import Literal

from kisocheck.messages import Language
from kisocheck.reports.document.findings import findings
from kisocheck.reports.document.plan import plan_blocks, plan_matrix
from kisocheck.reports.document.summary import summary
from kisocheck.reports.document.traces import TraceWriter
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.figures import plan_svg
from kisocheck.reports.html import fragment
from kisocheck.results.model import Results
from kisocheck.results.trace import Trace

Name = Literal["summary", "plan", "matrix", "owed", "findings"]
_BLOCKS = {"summary": summary, "matrix": plan_matrix, "owed": plan_blocks, "findings": findings}


def part(name: Name, results: Results, lang: Language) -> str:
    if name == "plan":
        return plan_svg(results, lang)
    return fragment(_BLOCKS[name](results, Voice(lang, folder=results.folder)), lang, level=3)


def trace(found: Trace, lang: Language, folder: str = "") -> str:
    return fragment(TraceWriter(Voice(lang, folder=folder), fold=False).blocks(found), lang, level=3)
