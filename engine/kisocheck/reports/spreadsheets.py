"""Tables as XLSX and CSV. Text stays text, whatever it starts with, and equal input gives equal bytes."""

from __future__ import annotations

import csv
import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from copy import copy
from datetime import datetime
from itertools import chain, islice
from typing import Any, NamedTuple

from kisocheck.messages import column_letters, width
from kisocheck.reports.document.blocks import Cell, Column, Number, Styled, Verdict, plain

MOST_ROWS = 1_048_576  # of an Excel sheet
_MOST_LETTERS = 32_767  # of an Excel cell
_FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_FILLS = {"good": "E3F1E5", "bad": "F9D9D6", "open": "FDF0CF", "note": "E1EAF6", "head": "E7EAEE"}
_EPOCH = (1980, 1, 1, 0, 0, 0)

Value = Cell | float | None


class Sheet(NamedTuple):
    """A column's `share` is its width in letters. `notes` stand above the header, one to a row."""

    name: str
    columns: Sequence[Column]
    rows: Iterable[Sequence[Value]]
    notes: Sequence[Cell] = ()
    to_fill: Sequence[int] = ()  # columns that the reader fills in, which are tinted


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


def xlsx_bytes(sheets: Iterable[Sheet], title: str = "") -> bytes:
    """A sheet with more rows than Excel holds goes on in further sheets."""
    from openpyxl import Workbook
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook(write_only=True)
    book.properties.creator, book.properties.title = "kisocheck", _NOT_XML.sub("\ufffd", title)
    book.properties.created = book.properties.modified = datetime(*_EPOCH)
    for sheet in sheets:
        for part in _parts(sheet):
            _SheetWriter(book, part).write()
    loose = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(loose, "w")).save()
    return _without_times(loose)


def _parts(sheet: Sheet) -> Iterator[Sheet]:
    rows, room, number = iter(sheet.rows), MOST_ROWS - len(sheet.notes) - 1, 1
    name = re.sub(r"[\\/*?:\[\]]", " ", sheet.name)
    yield sheet._replace(name=name[:31], rows=islice(rows, room))
    for first in rows:
        number += 1
        yield sheet._replace(name=f"{name[:26]} ({number})", rows=chain([first], islice(rows, room - 1)))


def _without_times(loose: io.BytesIO) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(loose) as source, zipfile.ZipFile(packed, "w") as target:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name, _EPOCH)
            entry.create_system = 0
            target.writestr(entry, source.read(name), zipfile.ZIP_DEFLATED)
    return packed.getvalue()


class _SheetWriter:
    def __init__(self, book: Any, sheet: Sheet) -> None:
        from openpyxl.cell import WriteOnlyCell

        self.sheet, self.page, self.new_cell = sheet, book.create_sheet(sheet.name), WriteOnlyCell
        self.styles: dict[tuple[str, str, str], Any] = {}
        self.count = 0

    def write(self) -> None:
        sheet, page = self.sheet, self.page
        last, header = column_letters(len(sheet.columns)), len(sheet.notes) + 1
        titles = [column.title for column in sheet.columns]
        for number, column in enumerate(sheet.columns, 1):
            page.column_dimensions[column_letters(number)].width = column.share
        page.sheet_view.showGridLines = False
        page.sheet_properties.pageSetUpPr.fitToPage = True
        page.page_setup.paperSize, page.page_setup.fitToHeight = 9, 0  # A4, one page wide
        page.page_setup.orientation = "landscape" if sum(c.share for c in sheet.columns) > 120 else "portrait"
        if any(titles):
            page.freeze_panes = f"A{header + 1}" if header < 8 else None
            page.print_title_rows = f"{header}:{header}"
        for note in sheet.notes:
            self._note(note, last)
        if any(titles):
            self._append([self._cell(title, "head", "center") for title in titles])
        looks = ["open" if number in sheet.to_fill else "" for number in range(len(titles))]
        aligns = [column.align for column in sheet.columns]
        for row in sheet.rows:
            self._append(list(map(self._cell, chain(row, [None] * len(titles)), looks, aligns)))
        if any(titles):
            page.auto_filter.ref = f"A{header}:{last}{self.count}"

    def _append(self, cells: list[Any]) -> None:
        self.page.append(cells)
        self.count += 1

    def _note(self, note: Cell, last: str) -> None:
        """Excel does not fit a row to a merged cell, so its height is set here."""
        room, row = sum(column.share for column in self.sheet.columns), self.count + 1
        lines = sum(1 + int(1.1 * width(line) / room) for line in plain(note).split("\n"))
        self.page.row_dimensions[row].height = min(409, 3 + 15 * lines)
        self.page.merged_cells.add(f"A{row}:{last}{row}")
        is_title = isinstance(note, Styled) and note.style == "strong"
        self._append([self._cell(note, "title" if is_title else "bare", "left")])

    def _cell(self, value: Value, look: str, align: str) -> Any:
        cell, digits = self.new_cell(self.page), "General"
        if isinstance(value, Number):
            cell.value, digits = value.value, _number_format(value.text)
        elif isinstance(value, float | int):
            cell.value = value
        elif value is not None and (text := plain(value)):
            cell.value, cell.data_type = _NOT_XML.sub("\ufffd", text)[:_MOST_LETTERS], "s"
            digits = "@" if _FORMULA_START.match(text) else digits  # or editing the cell would run it
            if isinstance(value, Verdict):
                look = value.tone
            elif isinstance(value, Styled) and value.style == "strong":
                look = look or "head"
        key = look, align, digits
        if key not in self.styles:  # looking a style up costs more than writing its cell
            self.styles[key] = _dress(self.new_cell(self.page), *key)._style
        cell._style = copy(self.styles[key])
        return cell


def _number_format(text: str) -> str:
    printed = re.fullmatch(r"-?\d+\.(\d+)", text)
    return f"0.{'0' * len(printed[1])}" if printed else "General"


def _dress(cell: Any, look: str, align: str, digits: str) -> Any:
    from openpyxl.styles import Alignment, Border, Font, PatternFill, Side

    cell.number_format = digits
    cell.font = Font(
        name="Yu Gothic", size=12 if look == "title" else 10, bold=look in ("title", "head", "bad")
    )
    cell.alignment = Alignment(horizontal=align, vertical="top", wrap_text=True)
    if look not in ("title", "bare"):
        cell.border = Border(*[Side("thin", color="B8BEC6")] * 4)
    if look in _FILLS:
        cell.fill = PatternFill("solid", fgColor=_FILLS[look])
    return cell
