"""Change cells of a workbook and nothing else in it.

The XML is patched in place: saving through openpyxl would drop pictures and every formula's stored value.
"""

from __future__ import annotations

import io
import posixpath
import re
import warnings
import zipfile
from collections.abc import Mapping
from typing import Any
from xml.etree import ElementTree
from xml.sax.saxutils import escape

from kisocheck.messages import InputError, Place, Text, column_letters, refuse

IN_EXCEL = Text("Make this change in Excel.", "この変更は Excel で行ってください。")
_NUMBER = re.compile(r"-?(0|[1-9]\d{0,8})(\.\d{0,5}[1-9])?", re.ASCII)
_PLAIN_FORMAT = re.compile(r"General|(#,##)?0(\.[0#]+)?(_.)?\s*")
_COMPUTED_REFERENCE = ("INDIRECT(", "OFFSET(")


class CellEditor:
    """`data` has been read as a project already, and so is within the limits on a workbook."""

    def __init__(self, data: bytes) -> None:
        import openpyxl

        self.data = data
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            self._book: Any = openpyxl.load_workbook(io.BytesIO(data), keep_links=False)
        self._formulas = [
            (sheet.title, cell.coordinate, getattr(cell.value, "text", cell.value))
            for sheet in self._book.worksheets
            for cell in sheet._cells.values()
            if cell.data_type == "f"
        ]

    def with_cells(self, cells: Mapping[Place, str]) -> bytes:
        """An empty text clears its cell."""
        packed = io.BytesIO()
        with zipfile.ZipFile(io.BytesIO(self.data)) as old, zipfile.ZipFile(packed, "w") as new:
            names, parts = _sheet_parts(old), dict[str, str]()
            for place, text in cells.items():
                self._refuse_if_calculated(place)
                name = names[place.sheet]
                xml = parts.get(name) or old.read(name).decode()
                parts[name] = _with_cell(xml, place, text, self._takes_number(place, text))
            for part in old.infolist():
                content = parts[part.filename].encode() if part.filename in parts else old.read(part)
                new.writestr(part, content, zipfile.ZIP_DEFLATED)
        return packed.getvalue()

    def _cell(self, place: Place) -> Any:
        return self._book[place.sheet]._cells.get((place.line, place.column))

    def _takes_number(self, place: Place, text: str) -> bool:
        """A format may add % or a unit to a number, and so change its meaning."""
        number_format = cell.number_format if (cell := self._cell(place)) else "General"
        return bool(_NUMBER.fullmatch(text) and _PLAIN_FORMAT.fullmatch(number_format))

    def _refuse_if_calculated(self, place: Place) -> None:
        """No formula is calculated here, so one that reads this cell would keep its old value."""
        if (cell := self._cell(place)) and cell.data_type == "f":
            raise refuse(Text("this cell holds a formula", "このセルには数式があります"), IN_EXCEL, place)
        for sheet, coordinate, formula in self._formulas:
            if self._may_read(str(formula), sheet, place):
                what = Text(
                    f"the formula in {sheet}!{coordinate} may depend on this cell",
                    f"{sheet}!{coordinate} の数式がこのセルを参照している可能性があります",
                )
                raise refuse(what, IN_EXCEL, place)

    def _may_read(self, formula: str, own_sheet: str, place: Place, depth: int = 0) -> bool:
        from openpyxl.formula.tokenizer import Tokenizer, TokenizerError
        from openpyxl.utils import range_boundaries

        if not formula.startswith("=") or any(each in formula.upper() for each in _COMPUTED_REFERENCE):
            return True
        names = {**self._book.defined_names, **self._book[own_sheet].defined_names}
        try:
            for operand in (each.value for each in Tokenizer(formula).items if each.subtype == "RANGE"):
                if operand in names:
                    if depth > 3 or self._may_read(f"={names[operand].value}", own_sheet, place, depth + 1):
                        return True
                    continue
                sheet, _, cells = operand.rpartition("!")
                left, top, right, bottom = range_boundaries(cells)
                sheet = sheet.strip("'").replace("''", "'") or own_sheet
                if (
                    (":" in sheet or sheet.casefold() == place.sheet.casefold())
                    and (left or 1) <= (place.column or 1) <= (right or 2**14)
                    and (top or 1) <= (place.line or 1) <= (bottom or 2**20)
                ):
                    return True
        except (TokenizerError, ValueError):  # such as a reference to a table
            return True
        return False


def cannot_write(place: Place) -> InputError:
    return refuse(
        Text("this value cannot be written here", "この値はここには書き込めません"), IN_EXCEL, place
    )


def _sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    relations = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    targets = {each.get("Id"): each.get("Target", "") for each in relations}
    parts = {}
    for sheet in ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind(".//{*}sheet"):
        target = targets[next(value for key, value in sheet.items() if key.endswith("}id"))]
        parts[sheet.get("name", "")] = posixpath.normpath(posixpath.join("/xl", target)).lstrip("/")
    return parts


def _with_cell(xml: str, place: Place, text: str, as_number: bool) -> str:
    end = re.search(r"</(\w+:|)sheetData>", xml)
    if not end or not place.line or not place.column:
        raise cannot_write(place)
    ns, letters = end[1], column_letters(place.column)
    start, stop = _slot(xml[: end.start()], f"{ns}row", r"(\d+)", str(place.line))
    row = xml[start:stop] or f'<{ns}row r="{place.line}"/>'
    head, _, cells = row.removesuffix(f"</{ns}row>").partition(">")
    head = re.sub(r'\sspans="[^"]*"', "", head.rstrip("/"))
    first, last = _slot(cells, f"{ns}c", r"([A-Z]+)\d+", letters)
    style = found[0] if (found := re.search(r'\ss="\d+"', cells[first:last].partition(">")[0])) else ""
    cell = f'<{ns}c r="{letters}{place.line}"{style}'
    if as_number:
        cell += f"><{ns}v>{text}</{ns}v></{ns}c>"
    else:
        cell += f' t="inlineStr"><{ns}is><{ns}t>{escape(text)}</{ns}t></{ns}is></{ns}c>' if text else "/>"
    changed = f"{xml[:start]}{head}>{cells[:first]}{cell}{cells[last:]}</{ns}row>{xml[stop:]}"
    # The stated extent is optional, and may no longer be true.
    return changed if first < last else re.sub(rf"<{ns}dimension\b[^>]*/>", "", changed, count=1)


def _slot(xml: str, tag: str, position: str, wanted: str) -> tuple[int, int]:
    """Where the row or the cell at that position stands, or the gap where it would."""
    for found in re.finditer(rf'<{tag}\s(?:[^>]*\s)?r="{position}"[^>]*?(?:/>|>.*?</{tag}>)', xml, re.DOTALL):
        if (len(found[1]), found[1]) >= (len(wanted), wanted):
            return found.start(), found.end() if found[1] == wanted else found.start()
    return len(xml), len(xml)
