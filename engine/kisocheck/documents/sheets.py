"""The cells of an Excel workbook as text, each read as the person who filled it in sees it."""

from __future__ import annotations

import datetime
import io
import re
import warnings
import zipfile
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Any, NamedTuple

from kisocheck.documents import limits
from kisocheck.messages import InputError, Place, Problem, Problems, Text, abridge, column_letters, refuse

_SPAN = re.compile(rb"<(?:\w+:)?(?:mergeCell|hyperlink|comment)\s[^<>]*?\bref\s*=\s*[\"']([^\"']*:[^\"']*)")
_LITERAL = re.compile(r'"([^"]*)"|\\(.)|[_*].|\[[^\]]*\]')
_UNIT_LIKE = re.compile(r"%|°|[a-zA-Z㎜㎝㎡][\w/*·・]*")

_UNCALCULATED = (
    Text("this formula has no stored value", "この数式には計算結果が保存されていません"),
    Text("Recalculate and save the workbook in Excel.", "Excel で再計算してから保存してください。"),
)
_DATE = (
    Text(
        "Excel has turned this cell into a date or a time",
        "このセルは Excel により日付・時刻に変換されています",
    ),
    Text(
        "Format the cell as text and type it again, or start it with ', as in '1/200.",
        "セルの書式を文字列にして入力し直すか、'1/200 のように先頭に ' を付けてください。",
    ),
)
_MERGED = (
    Text("this cell is merged across columns", "このセルは複数の列にまたがって結合されています"),
    Text("Unmerge it, and give each column its own value.", "結合を解除し、列ごとに値を記入してください。"),
)


class Cell(NamedTuple):
    text: str
    fault: tuple[Text, Text] | None = None  # why it cannot be read, and the cure
    number_format: str = ""  # of a cell that holds a number
    day: str = ""  # of a cell that holds a date, for the few keys that take one

    @property
    def spans(self) -> bool:
        """Whether it is only the rest of a merged cell to its left."""
        return self.fault is _MERGED


@dataclass
class Sheet:
    """Only cells that hold something are kept. Rows and columns count from 1."""

    file: str
    name: str
    rows: dict[int, dict[int, Cell]] = field(default_factory=dict)
    hidden: list[str] = field(default_factory=list)  # rows and columns that hold something

    def place(self, row: int, column: int = 1) -> Place:
        return Place(self.file, row, self.name, column)

    def text(self, row: int, column: int, problems: Problems) -> str:
        """A cell that cannot be read is an error."""
        cell = self.rows[row].get(column, Cell(""))
        if cell.fault:
            problems.errors.append(Problem(*cell.fault, self.place(row, column)))
        return cell.text

    def warn_of_hidden(self, problems: Problems) -> None:
        if listed := abridge(self.hidden, 8):
            problems.warn(
                Text(f"hidden cells are read too: {listed}", f"非表示のセルも読み込みます: {listed}"),
                Text("Delete them if they do not belong.", "不要であれば削除してください。"),
                Place(self.file, None, self.name),
            )


@lru_cache(maxsize=2)  # the web page reads a changed workbook back, checks it, and shows its cells
def read_sheets(data: bytes, file: str) -> list[Sheet]:
    try:
        stale = _inspect(data, file)
        written = _load(data, stored=False)
        has_formulas = any(cell.data_type == "f" for each in written for cell in each._cells.values())
        stored = _load(data, stored=True) if has_formulas else written
        return [_sheet(file, *pair, stale) for pair in zip(written, stored, strict=True)]
    except InputError:
        raise
    except Exception:  # a damaged file makes openpyxl raise nearly anything
        raise refuse(
            Text("this is not a readable Excel workbook", "Excel ブックとして読めません"),
            Text(
                "Save it as .xlsx, with no password.", "パスワードなしの .xlsx として保存し直してください。"
            ),
            Place(file),
        ) from None


def _inspect(data: bytes, file: str) -> bool:
    """Refuse what would take long to open. True if the program that wrote it left formulas uncalculated."""
    too_large = refuse(
        Text("this workbook expands beyond any real use", "このブックは展開後のサイズが大きすぎます"),
        Text(
            "Keep large force tables as CSV files, and remove pictures and very large merged ranges.",
            "大きな応力表は CSV ファイルにし、画像や広範囲のセル結合を削除してください。",
        ),
        Place(file),
    )
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(part.file_size for part in archive.infolist()) > limits.WORKBOOK_BYTES.most:
            raise too_large
        from openpyxl.utils import range_boundaries

        spanned, stale = 0, False
        for part in archive.infolist():
            with archive.open(part) as opened:
                content = opened.read(part.file_size)
            if b"<!ENTITY" in content:
                raise too_large
            for span in _SPAN.findall(content):
                left, top, right, bottom = range_boundaries(span.decode())
                spanned += abs((right or 2**14) - (left or 1) + 1) * abs((bottom or 2**20) - (top or 1) + 1)
            if spanned > limits.SPANNED_CELLS.most:
                raise too_large
            stale = stale or bool(re.search(rb'fullCalcOnLoad="(1|true)"', content))
    return stale


def _load(data: bytes, stored: bool) -> list[Any]:
    import openpyxl

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about features that it would not save again
        return list(openpyxl.load_workbook(io.BytesIO(data), data_only=stored, keep_links=False).worksheets)


def _sheet(file: str, written: Any, stored: Any, stale: bool) -> Sheet:
    cells: dict[tuple[int, int], Cell] = {}
    for at, source in written._cells.items():  # iter_rows would fill the whole rectangle up to a stray cell
        value = stored._cells[at]
        # A stored empty text is a real result. Some programs store 0 for every formula.
        lacks_value = (value.value is None and value.data_type != "str") or (stale and value.value == 0)
        cell = Cell("", _UNCALCULATED) if source.data_type == "f" and lacks_value else _cell(value)
        if cell.text or cell.fault:
            cells[at] = cell
    for merged in written.merged_cells.ranges:
        if first := cells.get((merged.min_row, merged.min_col)):
            for row, column in merged.cells:
                cells[row, column] = first if column == merged.min_col else Cell("", _MERGED)
    sheet = Sheet(file, written.title)
    for (row, column), cell in sorted(cells.items()):
        sheet.rows.setdefault(row, {})[column] = cell
    sheet.hidden = [
        f"{row}:{row}" for row, each in written.row_dimensions.items() if each.hidden and row in sheet.rows
    ]
    below_header = {column for row, column in cells if row > 1}
    for each in written.column_dimensions.values():
        if each.hidden and each.min:
            letters = [column_letters(c) for c in sorted(below_header) if each.min <= c <= each.max]
            sheet.hidden += [f"{letter}:{letter}" for letter in letters]
    if written.sheet_state != "visible" and below_header:
        sheet.hidden = [sheet.name]
    return sheet


def _cell(source: Any) -> Cell:
    value = source.value
    if source.data_type == "e":
        what = Text(f"this cell holds the error {value}", f"このセルはエラー（{value}）です")
        return Cell(
            "", (what, Text("Mend its formula, or type the value.", "数式を直すか、値を入力してください。"))
        )
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        return Cell("", _DATE, day=f"{value:%Y-%m-%d}" if isinstance(value, datetime.date) else "")
    if isinstance(value, bool):
        return Cell(str(value).lower())
    if isinstance(value, int | float):
        return Cell(_shown(value, source.number_format), number_format=source.number_format)
    return Cell("" if value is None else str(value).strip())


def _shown(value: float, number_format: str) -> str:
    """Every digit that is stored, with what the format adds to its meaning: %, a unit, or leading zeros."""
    if number_format == "General":
        return f"{value:.15g}"
    positive = number_format.split(";")[0]
    if "%" in _LITERAL.sub("", positive):
        return f"{value * 100:.15g}%"
    if re.fullmatch("00+", positive) and value == int(value):
        return f"{int(value):0{len(positive)}d}"
    after = re.split(r"[0#?l](?=[\"\\ ])", positive, maxsplit=1)[1:]
    suffix = "".join(quoted + escaped for quoted, escaped in _LITERAL.findall("".join(after))).strip()
    return f"{value:.15g} {suffix}" if _UNIT_LIKE.fullmatch(suffix) else f"{value:.15g}"
