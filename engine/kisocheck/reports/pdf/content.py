"""A document as the plain data that `document.typ` reads. An inline is a string or `[kind, ...]`."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Any

from kisocheck.reports.document import blocks
from kisocheck.reports.document.blocks import Block, Cell, Document, Step, Table
from kisocheck.reports.typeset.boxes import Box
from kisocheck.reports.typeset.setting import pieces

_CONTROL = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ufeff\ufffe\uffff]")
# A long key or hash would run out of its cell: it may break after a mark, and every 24 characters.
_LONG_WORD = re.compile(r"([!-~]{15,})")
_FRAGMENT = re.compile(r".{1,24}?(?:[-/_,@]|\.(?=\D)|$)|.{24}")


def content(document: Document) -> dict[str, Any]:
    writer = _Writer(document)
    return {
        **{
            name: _clean(getattr(document, name))
            for name in ("title", "subject", "lang", "date", "footer", "contents")
        },
        "front": writer.blocks(document.front),
        "sections": writer.blocks(document.sections),
    }


def _clean(text: str) -> str:
    return _CONTROL.sub(" ", text)


def _words(text: str) -> Any:
    runs = [""]
    for n, part in enumerate(_LONG_WORD.split(_clean(text))):
        first, *rest = _FRAGMENT.findall(part) if n % 2 else [part]
        runs[-1] += first
        runs += rest
    return runs[0] if len(runs) == 1 else ["breakable", runs]


def _box(box: Box) -> list[Any]:
    """Without its link: thousands of them would double the file, and on paper they do nothing."""
    return [box.kind, _clean(box.text), [_box(part) for part in box.parts]]


def _anchors(block: Block) -> Sequence[str]:
    match block:
        case blocks.Section():
            return [block.anchor]
        case blocks.Table():
            return list(block.anchors.values())
        case blocks.Steps():
            return [
                anchor
                for step in block.steps
                for anchor in (step.anchor, *(a for t in step.sums for a in _anchors(t)))
            ]
    return []


class _Writer:
    def __init__(self, document: Document) -> None:
        self.lang, self.units = document.lang, document.units
        every = blocks.walk([*document.front, *document.sections])
        self.anchors = {anchor for block in every for anchor in _anchors(block) if anchor}
        self.placed: set[str] = set()

    def anchor(self, name: str) -> str | None:
        """typst refuses a link to a label that stands twice, or nowhere."""
        if not name or name in self.placed:
            return None
        self.placed.add(name)
        return name

    def blocks(self, parts: Sequence[Block]) -> list[dict[str, Any]]:
        return [{"kind": type(part).__name__, **self.block(part)} for part in parts]

    def block(self, block: Block) -> dict[str, Any]:
        match block:
            case blocks.Section():
                return {
                    "title": _clean(block.title),
                    "anchor": self.anchor(block.anchor),
                    "badge": self.cell(block.badge),
                    "new_page": block.new_page,
                    "folded": block.folded,
                    "blocks": self.blocks(block.blocks),
                }
            case blocks.Paragraph():
                return {"content": self.cell(block.content), "style": block.style}
            case blocks.Banner():
                verdict = block.verdict
                return {
                    "tone": verdict.tone,
                    "verdict": f"{verdict.sign} {verdict.text}",
                    "lines": self.cells(block.lines),
                }
            case blocks.Facts():
                return {"rows": [self.cells(row) for row in block.rows]}
            case blocks.Bullets():
                return {"items": self.cells(block.items)}
            case blocks.Table():
                return self.table(block)
            case blocks.Figure():
                return {"svg": block.svg, "caption": _words(block.caption)}
            case blocks.Steps():
                return {"since": block.since, "steps": [self.step(step) for step in block.steps]}
        raise TypeError(block)

    def table(self, table: Table) -> dict[str, Any]:
        width = len(table.columns)
        return {
            "columns": [[_words(title), share, align] for title, share, align in table.columns],
            "rows": [self.cells([*row, *[""] * (width - len(row))]) for row in table.rows],
            "anchors": [self.anchor(table.anchors.get(n, "")) for n in range(len(table.rows))],
            "caption": _words(table.caption),
        }

    def step(self, step: Step) -> dict[str, Any]:
        return {
            "anchor": self.anchor(step.anchor),
            "label": self.cell(step.label),
            "note": self.cell(step.note),
            "lines": self.cells(step.lines),
            "because": self.cells(step.because),
            "sums": [self.table(table) for table in step.sums],
        }

    def cells(self, cells: Sequence[Cell]) -> list[Any]:
        return [self.cell(cell) for cell in cells]

    def cell(self, cell: Cell) -> Any:
        match cell:
            case blocks.Verdict():
                return ["verdict", cell.tone, cell.sign, cell.text]
            case blocks.Styled():
                return [cell.style, _words(cell.text)]
            case blocks.Link() if cell.anchor in self.anchors:
                return ["link", _words(cell.text), cell.anchor]
            case blocks.Joined():
                return ["stacked" if cell.stacked else "beside", self.cells(cell.parts)]
            case blocks.Formula():
                return [
                    "formula",
                    [_box(each) for each in pieces(cell.math, self.lang, self.units)],
                ]
        return _words(blocks.plain(cell))
