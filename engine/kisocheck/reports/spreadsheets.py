"""Tables as XLSX and CSV. Text stays text, whatever it starts with, and equal input gives equal bytes."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from datetime import datetime
from functools import cache, lru_cache
from itertools import accumulate, chain, islice
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple, TypeVar

from kisocheck.messages import width
from kisocheck.reports.document.blocks import Cell, Column, Number, Styled, Verdict, plain

MOST_ROWS = 1_048_576  # of an Excel sheet
GRID, _GRID_LETTERS = 40, 3.2  # the columns of a page, and the width of each
_MOST_LETTERS = 32_767  # of an Excel cell
_FORMULA_START = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_DECIMAL = re.compile(r"-?\d+(?:\.(\d+))?")
_FILLS = {"good": "E3F1E5", "bad": "F9D9D6", "open": "FDF0CF", "note": "E1EAF6", "head": "E7EAEE"}
_SIZES = {"title": 14, "heading": 11}
_UNRULED = (*_SIZES, "bare")
_PIXELS = 7  # to a letter
_MOST_FROZEN = 7  # rows
_remembered = lru_cache(maxsize=8192)  # a long table repeats the same few words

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


def table_bytes(suffix: str, sheet: Sheet) -> bytes:
    """One sheet as a .csv or an .xlsx file."""
    if suffix.lower() == ".xlsx":
        return xlsx_bytes([sheet], sheet.name)
    return csv_bytes([column.title for column in sheet.columns], sheet.rows)


def csv_bytes(titles: Sequence[str], rows: Iterable[Sequence[Value]]) -> bytes:
    """UTF-8 with the mark that Excel needs."""
    made = io.BytesIO()
    with io.TextIOWrapper(made, "utf-8", "backslashreplace", newline="") as text:
        text.write("\ufeff")
        csv.writer(text).writerows(map(csv_field, row) for row in chain([titles], rows))
        text.flush()
        return made.getvalue()


def csv_field(value: Value) -> str:
    """Text that Excel would run gets an apostrophe in front."""
    if isinstance(value, str):
        return _csv_text(value)
    if value is None:
        return ""
    if isinstance(value, Number):
        return f"{value.value:.12g}"
    return f"{value:.12g}" if isinstance(value, (float, int)) else _csv_text(plain(value))


@_remembered
def _csv_text(text: str) -> str:
    return f"'{text}" if _FORMULA_START.match(text) else text


def xlsx_bytes(sheets: Iterable[Sheet | Page], title: str = "") -> bytes:
    """A sheet with more rows than Excel holds goes on in further sheets."""
    from xlsxwriter import Workbook  # three times as fast as openpyxl, and its files carry no times

    made = io.BytesIO()
    # Rows wait in scratch files, which the library leaves behind when it is interrupted.
    with TemporaryDirectory(ignore_cleanup_errors=True) as scratch:
        book = Workbook(made, {"constant_memory": True, "tmpdir": scratch, "use_zip64": True})
        book.set_properties(
            {"author": "kisocheck", "title": _fit_for_xml(title), "created": datetime(1980, 1, 1)}
        )
        _add_sheets(book, sheets)
        book.close()
    return made.getvalue()


def _add_sheets(book: Any, sheets: Iterable[Sheet | Page]) -> None:
    styles = cache(lambda *key: book.add_format(_style(*key)))
    for sheet in sheets:
        if isinstance(sheet, Page):
            for name, rows in _parts(sheet.name, sheet.rows, MOST_ROWS):
                writer = _SheetWriter(book.add_worksheet(name), styles, [_GRID_LETTERS] * GRID)
                for spans in rows:
                    writer.spans(spans)
        else:
            widths = [column.share for column in sheet.columns]
            for name, values in _parts(sheet.name, sheet.rows, MOST_ROWS - len(sheet.notes) - 1):
                _SheetWriter(book.add_worksheet(name), styles, widths).table(sheet._replace(rows=values))


def _parts(name: str, all_rows: Iterable[_Row], room: int) -> Iterator[tuple[str, Iterable[_Row]]]:
    rows, name = iter(all_rows), re.sub(r"[\\/*?:\[\]]", " ", name)
    yield name if len(name) <= 31 else f"{name[:30]}…", islice(rows, room)
    for number, first in enumerate(rows, 2):
        yield f"{name[:26]} ({number})", chain([first], islice(rows, room - 1))


def _fit_for_xml(text: str) -> str:
    """XlsxWriter takes text between <r> and </r> for markup of its own, and would not escape it."""
    text = _NOT_XML.sub("\ufffd", text)[: _MOST_LETTERS - 1]
    return f"{text} " if text.startswith("<r>") else text


@_remembered
def _text_cell(text: str) -> tuple[str, str]:
    """With its number format. Unless that is `@`, editing a cell that starts like a formula would run it."""
    return _fit_for_xml(text), "@" if _FORMULA_START.match(text) else "General"


class _SheetWriter:
    def __init__(self, page: Any, styles: Callable[..., Any], widths: Sequence[float]) -> None:
        self.page, self.styles, self.widths = page, styles, widths
        self.row = 0
        for column, letters in enumerate(widths):
            page.set_column_pixels(column, column, round(letters * _PIXELS))
        page.hide_gridlines(2)
        page.set_paper(9)  # A4
        page.set_margins(left=0.5, right=0.5)
        page.fit_to_pages(1, 0)

    def table(self, sheet: Sheet) -> None:
        titles, header = [column.title for column in sheet.columns], len(sheet.notes)
        if sum(self.widths) > 120:
            self.page.set_landscape()
        for note in sheet.notes:
            is_title = isinstance(note, Styled) and note.style == "strong"
            self.spans([Span(note, len(titles), "title" if is_title else "bare")])
        if any(titles):
            self.spans([Span(title, 1, "head", "center") for title in titles])
            self.page.repeat_rows(header)
            if header < _MOST_FROZEN:
                self.page.freeze_panes(header + 1, 0)
        columns = [(n, "open" if n in sheet.to_fill else "", c.align) for n, c in enumerate(sheet.columns)]
        blanks = [None] * len(columns)
        for values in sheet.rows:
            if sheet.wrap:
                self._fit(max(map(_lines, values, self.widths), default=1))
            for value, (column, look, align) in zip(chain(values, blanks), columns, strict=False):
                self._write(column, value, look, align, sheet.wrap)
            self.row += 1
        if any(titles):
            self.page.autofilter(header, 0, self.row - 1, len(titles) - 1)

    def spans(self, spans: Sequence[Span]) -> None:
        starts = list(accumulate((span.columns for span in spans), initial=0))
        placed = list(zip(spans, starts, starts[1:], strict=False))
        lines = (_lines(s.value, sum(self.widths[a:b]), _SIZES.get(s.look, 10) / 10) for s, a, b in placed)
        self._fit(max(lines, default=0.5))
        for (value, _, look, align), start, end in placed:
            if end - start > 1:
                style = None if look in _UNRULED else self.styles(look, align, "General", True)
                self.page.merge_range(self.row, start, self.row, end - 1, "", style)
            self._write(start, value, look, align)
        self.row += 1

    def _fit(self, lines: float) -> None:
        """Excel does not fit a row to merged cells, nor LibreOffice always to wrapped ones."""
        self.page.set_row(self.row, min(409, 2 + 16.5 * lines))

    def _write(self, column: int, value: Value, look: str, align: str, wrap: bool = True) -> None:
        if isinstance(value, str) and value:
            text, digits = _text_cell(value)
            self.page.write_string(self.row, column, text, self.styles(look, align, digits, wrap))
        elif isinstance(value, Number):
            style = self.styles(look, align, _number_format(value), wrap)
            self.page.write_number(self.row, column, value.value, style)
        elif isinstance(value, (float, int)):
            self.page.write_number(self.row, column, value, self.styles(look, align, "General", wrap))
        elif value and (text := plain(value)):
            if isinstance(value, Verdict):
                look = value.tone
            elif isinstance(value, Styled) and value.style == "strong":
                look = look or "head"
            self._write(column, text, look, align, wrap)
        else:
            # As text, a typed 0.80 keeps its zero, and 1-2 is not a date.
            digits = "@" if look == "open" else "General"
            self.page.write_blank(self.row, column, None, self.styles(look, align, digits, wrap))


def _lines(value: Value, letters: float, scale: float = 1) -> float:
    if value is None or isinstance(value, Number | float | int):
        return 1
    return scale * sum(
        1 + int(scale * width(line) / max(1, letters - 1)) for line in plain(value).split("\n")
    )


def _number_format(number: Number) -> str:
    """As a page prints it, unless rounding would show another figure: a failing 1.004 is never 1.00."""
    printed = _DECIMAL.fullmatch(number.text)
    if not printed:
        return "General"
    decimals = len(printed[1] or "")
    return f"{0:.{decimals}f}" if f"{number.value:.{decimals}f}" == number.text else f'"{number.text}"'


def _style(look: str, align: str, digits: str, wrap: bool) -> dict[str, object]:
    style: dict[str, object] = {
        "num_format": digits,
        "font_name": "Yu Gothic",
        "font_size": _SIZES.get(look, 10),
        "bold": look in (*_SIZES, "head", "bad"),
        "align": align,
        "valign": "top",
        "indent": int(align == "right"),
        "text_wrap": wrap,
    }
    if look not in _UNRULED:
        style |= {"border": 1, "border_color": "#B8BEC6"}
    return style | ({"bg_color": f"#{_FILLS[look]}"} if look in _FILLS else {})
