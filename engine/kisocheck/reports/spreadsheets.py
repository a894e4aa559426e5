"""Tables as XLSX and CSV. Text stays text, whatever it starts with, and equal input gives equal bytes."""

from __future__ import annotations

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from datetime import datetime
from itertools import chain, islice, repeat
from typing import Any, NamedTuple, TypeVar

from kisocheck.messages import column_letters, width
from kisocheck.reports.document.blocks import Cell, Column, Number, Styled, Verdict, plain

MOST_ROWS = 1_048_576  # of an Excel sheet
GRID, _GRID_LETTERS = 40, 3.2  # the columns of a page, and the width of each
_MOST_LETTERS = 32_767  # of an Excel cell
_FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FILLS = {"good": "E3F1E5", "bad": "F9D9D6", "open": "FDF0CF", "note": "E1EAF6", "head": "E7EAEE"}
_SIZES = {"title": 14, "heading": 11}
_UNRULED = (*_SIZES, "bare")
_EPOCH = (1980, 1, 1, 0, 0, 0)

Value = Cell | float | None
_Row = TypeVar("_Row")


class Sheet(NamedTuple):
    """A column's `share` is its width in letters. `notes` stand above the header, one to a row."""

    name: str
    columns: Sequence[Column]
    rows: Iterable[Sequence[Value]]
    notes: Sequence[Cell] = ()
    to_fill: Sequence[int] = ()  # columns that the reader fills in, which are tinted
    wrap: bool = True


class Span(NamedTuple):
    """One cell over several columns."""

    value: Cell
    columns: int
    look: str = ""  # title, heading, head, bare (with no border), or a verdict's tone
    align: str = "left"


class Page(NamedTuple):
    """A sheet to read rather than to sort: tables of any shape, on `GRID` narrow columns."""

    name: str
    rows: Iterable[Sequence[Span]]


def csv_bytes(titles: Sequence[str], rows: Iterable[Sequence[Value]]) -> bytes:
    """UTF-8 with the mark that Excel needs. Text that Excel would run gets an apostrophe in front."""
    text = io.StringIO()
    csv.writer(text).writerows(map(_csv_field, row) for row in chain([titles], rows))
    return text.getvalue().encode("utf-8-sig", "backslashreplace")


def _csv_field(value: Value) -> str:
    if value is None:
        return ""
    if isinstance(value, Number | float | int):
        return f"{value.value if isinstance(value, Number) else value:.12g}"
    text = plain(value)
    return f"'{text}" if _FORMULA_START.match(text) else text


def xlsx_bytes(sheets: Iterable[Sheet | Page], title: str = "") -> bytes:
    """A sheet with more rows than Excel holds goes on in further sheets."""
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook(write_only=True)
    book.properties.creator, book.properties.title = "kisocheck", _NOT_XML.sub("\ufffd", title)
    book.properties.created = book.properties.modified = datetime(*_EPOCH)
    for sheet in sheets:
        if isinstance(sheet, Page):
            for name, rows in _parts(sheet.name, sheet.rows, MOST_ROWS):
                writer = _SheetWriter(book, name, [_GRID_LETTERS] * GRID, landscape=False)
                for spans in rows:
                    writer.spans(spans)
        else:
            widths = [column.share for column in sheet.columns]
            for name, values in _parts(sheet.name, sheet.rows, MOST_ROWS - len(sheet.notes) - 1):
                _SheetWriter(book, name, widths, sum(widths) > 120).table(sheet._replace(rows=values))
    loose = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(loose, "w")).save()
    return _without_times(loose)


def _parts(name: str, all_rows: Iterable[_Row], room: int) -> Iterator[tuple[str, Iterable[_Row]]]:
    rows, name = iter(all_rows), re.sub(r"[\\/*?:\[\]]", " ", name)
    yield name if len(name) <= 31 else f"{name[:30]}…", islice(rows, room)
    for number, first in enumerate(rows, 2):
        yield f"{name[:26]} ({number})", chain([first], islice(rows, room - 1))


def _without_times(loose: io.BytesIO) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(loose) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _EPOCH)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()


class _SheetWriter:
    def __init__(self, book: Any, name: str, widths: Sequence[float], landscape: bool) -> None:
        from openpyxl.cell import WriteOnlyCell

        self.page, self.new_cell, self.widths = book.create_sheet(name), WriteOnlyCell, widths
        self.styles: dict[tuple[str, str, str, bool], Any] = {}
        self.count = 0
        for number, letters in enumerate(widths, 1):
            self.page.column_dimensions[column_letters(number)].width = letters
        self.page.sheet_view.showGridLines = False
        self.page.sheet_properties.pageSetUpPr.fitToPage = True
        self.page.page_setup.paperSize, self.page.page_setup.fitToHeight = 9, 0  # A4, one page wide
        self.page.page_margins.left = self.page.page_margins.right = 0.5
        self.page.page_setup.orientation = "landscape" if landscape else "portrait"

    def table(self, sheet: Sheet) -> None:
        titles, header = [column.title for column in sheet.columns], len(sheet.notes) + 1
        if any(titles):
            self.page.freeze_panes = f"A{header + 1}" if header < 8 else None
            self.page.print_title_rows = f"{header}:{header}"
        for note in sheet.notes:
            is_title = isinstance(note, Styled) and note.style == "strong"
            self.spans([Span(note, len(titles), "title" if is_title else "bare")])
        if any(titles):
            self._append([self._cell(title, "head", "center") for title in titles])
        looks = ["open" if number in sheet.to_fill else "" for number in range(len(titles))]
        aligns, blanks = [column.align for column in sheet.columns], [None] * len(titles)
        for row in sheet.rows:
            self._append(list(map(self._cell, chain(row, blanks), looks, aligns, repeat(sheet.wrap))))
        if any(titles):
            self.page.auto_filter.ref = f"A{header}:{column_letters(len(titles))}{self.count}"

    def spans(self, spans: Sequence[Span]) -> None:
        """Excel does not fit a row to merged cells, so its height is set here."""
        from openpyxl.worksheet.cell_range import CellRange

        row, cells, lines = self.count + 1, list[Any](), 0.5
        for value, columns, look, align in spans:
            start, room = len(cells), sum(self.widths[len(cells) : len(cells) + columns]) - 1
            text, scale = plain(value).split("\n"), _SIZES.get(look, 10) / 10
            lines = max(lines, scale * sum(1 + int(scale * width(line) / room) for line in text))
            cells.append(self._cell(value, look, align))
            cells += [self._cell(None, look, align) for _ in range(columns - 1) if look not in _UNRULED]
            cells += [None] * (start + columns - len(cells))
            if columns > 1:  # `merged_cells.add` compares each range with all the others
                merged = CellRange(min_col=start + 1, max_col=start + columns, min_row=row, max_row=row)
                self.page.merged_cells.ranges.add(merged)
        self.page.row_dimensions[row].height = min(409, 2 + 16.5 * lines)
        self._append(cells)

    def _append(self, cells: list[Any]) -> None:
        self.page.append(cells)
        self.count += 1

    def _cell(self, value: Value, look: str, align: str, wrap: bool = True) -> Any:
        cell, digits = self.new_cell(self.page), "General"
        if isinstance(value, Number):
            cell.value, digits = value.value, _number_format(value)
        elif isinstance(value, float | int):
            cell.value = value
        elif value is not None and (text := plain(value)):
            cell.value, cell.data_type = _NOT_XML.sub("\ufffd", text)[:_MOST_LETTERS], "s"
            digits = "@" if _FORMULA_START.match(text) else digits  # or editing the cell would run it
            if isinstance(value, Verdict):
                look = value.tone
            elif isinstance(value, Styled) and value.style == "strong":
                look = look or "head"
        elif look == "open":
            digits = "@"  # so that a typed 0.80 keeps its zero, and 1-2 is not a date
        key = look, align, digits, wrap
        if key not in self.styles:  # looking a style up costs more than writing its cell
            self.styles[key] = _dress(self.new_cell(self.page), *key)._style
        cell._style = self.styles[key]
        return cell


def _number_format(number: Number) -> str:
    """As a page prints it, unless rounding would show another figure: a failing 1.004 is never 1.00."""
    printed = re.fullmatch(r"-?\d+\.(\d+)", number.text)
    if not printed:
        return "General"
    decimals = len(printed[1])
    return f"0.{'0' * decimals}" if f"{number.value:.{decimals}f}" == number.text else f'"{number.text}"'


def _dress(cell: Any, look: str, align: str, digits: str, wrap: bool) -> Any:
    from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

    cell.number_format = digits
    cell.font = Font(name="Yu Gothic", size=_SIZES.get(look, 10), bold=look in (*_SIZES, "head", "bad"))
    cell.alignment = Alignment(horizontal=align, vertical="top", indent=int(align == "right"), wrap_text=wrap)
    if look not in _UNRULED:
        cell.border = Border(*[Side("thin", color="B8BEC6")] * 4)
    if look in _FILLS:
        cell.fill = PatternFill("solid", fgColor=_FILLS[look])
    return cell
