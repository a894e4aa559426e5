"""A document as a workbook: the first page and each section on a sheet, laid over a grid of narrow columns."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from itertools import accumulate, pairwise

from kisocheck.reports.document import blocks as b
from kisocheck.reports.spreadsheets import GRID, Page, Sheet, Span, xlsx_bytes
from kisocheck.reports.typeset.plain_text import plain_text

Row = Sequence[Span]
_LABEL = 8  # grid columns


def workbook(document: b.Document, first: str, tables: Sequence[Sheet] = ()) -> bytes:
    """The sheet named `first` holds the first page, and `tables` come straight after it."""
    layout = _Layout(document)
    front = [
        _line(document.title, "title"),
        _line(document.subject, "heading"),
        _line(f"{document.date}  {document.footer}"),
        [],
        *layout.rows(document.front),
    ]
    sections = [
        Page(each.title, [_line(each.title, "title"), *rows])
        for each in document.sections
        if (rows := list(layout.rows(each.blocks)))  # a sheet has no figures
    ]
    return xlsx_bytes(
        [Page(first, front), *tables, *sections], f"{document.subject} {document.title}".strip()
    )


def _line(words: b.Cell, look: str = "bare") -> Row:
    return [Span(words, GRID, look)]


class _Layout:
    def __init__(self, document: b.Document) -> None:
        self.document = document

    def cell(self, cell: b.Cell) -> b.Cell:
        """A verdict that heads a cell still colours it."""
        if isinstance(cell, b.Formula):
            return plain_text(cell.math, self.document.lang, self.document.units)
        if not isinstance(cell, b.Joined):
            return cell
        parts = tuple(map(self.cell, cell.parts))
        text = b.plain(b.Joined(parts, cell.stacked))
        return b.Verdict(parts[0].verdict, text) if parts and isinstance(parts[0], b.Verdict) else text

    def rows(self, blocks: Iterable[b.Block]) -> Iterator[Row]:
        for block in blocks:
            match block:
                case b.Section():
                    yield []
                    yield _line(self.cell(b.beside(block.title, block.badge)), "heading")
                    yield from self.rows(block.blocks)
                case b.Paragraph():
                    yield _line(
                        b.plain(self.cell(block.content)), "open" if block.style == "notice" else "bare"
                    )
                case b.Banner():
                    yield [
                        Span(block.verdict, _LABEL, "", "center"),
                        Span("\n".join(block.lines), GRID - _LABEL),
                    ]
                case b.Facts():
                    for name, value in block.rows:
                        yield [Span(name, _LABEL, "head"), Span(b.plain(self.cell(value)), GRID - _LABEL)]
                case b.Bullets():
                    yield from (_line(self.cell(item), "") for item in block.items)
                case b.Table():
                    yield []
                    yield from self.table(block)
                case b.Steps():
                    yield []
                    yield from (row for step in block.steps for row in self.step(step, block.since))

    def table(self, table: b.Table, indent: int = 0) -> Iterator[Row]:
        total = sum(column.share for column in table.columns)
        spare = GRID - indent - len(table.columns)  # each column is sure of one
        edges = [
            round(spare * share / total)
            for share in accumulate((c.share for c in table.columns), initial=0.0)
        ]
        widths = [1 + right - left for left, right in pairwise(edges)]
        margin = [Span("", indent, "bare")] * bool(indent)
        if table.caption:
            yield _line(table.caption, "heading")
        if any(column.title for column in table.columns):
            yield margin + [
                Span(c.title, w, "head", "center") for c, w in zip(table.columns, widths, strict=True)
            ]
        for row in table.rows:
            cells = zip(row, widths, table.columns, strict=True)
            yield margin + [Span(self.cell(cell), width, "", column.align) for cell, width, column in cells]

    def step(self, step: b.Step, since: str) -> Iterator[Row]:
        because = "; ".join(b.plain(self.cell(each)) for each in step.because)
        working = b.stacked(*step.lines, step.note, f"{since}: {because}" * bool(because))
        yield [Span(b.plain(self.cell(step.label)), _LABEL), Span(self.cell(working), GRID - _LABEL)]
        for table in step.sums:
            yield from self.table(table, _LABEL)
