"""Write planned sheets as an .xlsx file, with drop-downs."""

from __future__ import annotations

import io
from typing import Any

from openpyxl import Workbook
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Border, Font, PatternFill, Side
from openpyxl.worksheet.datavalidation import DataValidation

from kisocheck.authoring.sheet_plans import Column, Plan, Value
from kisocheck.messages import Language, Text, column_letters, width
from kisocheck.readers.structure import Field
from kisocheck.readers.workbook import KEY_HEADING, VALUE_HEADING

_SPARE_ROWS = 1000  # that get a drop-down
_FILLS = {False: PatternFill("solid", fgColor="BDD7EE"), True: PatternFill("solid", fgColor="EDEDED")}
_LINE = Side(style="thin", color="A6A6A6")
_BOX = Border(_LINE, _LINE, _LINE, _LINE)
_CHOICES = Text("#choices", "#選択肢")
_OPTIONAL = Text(
    "# Optional: the report says which of these are needed",
    "# 以下は任意（必要なものは照査結果に表示されます）",
)
_GUIDE = (
    Text(
        "Fill in the blue headings first; grey ones are optional.",
        "まず青い見出しを記入します。灰色の見出しは任意です。",
    ),
    Text(
        "A blank is unknown, never zero. Leave unused sheets empty.",
        "空欄は 0 ではなく「不明」です。使わないシートは空のままにします。",
    ),
    Text(
        "A number is in the unit of its heading, unless it has its own, as in 1500 mm.",
        "数値は見出しの単位で読みます。1500 mm のようにセルに単位を書くこともできます。",
    ),
    Text(
        "List layers and segments from the top down. Compression is positive.",
        "地層と杭の区間は上から順に記入します。軸力は圧縮が正です。",
    ),
    Text(
        "For a load case with no horizontal force, such as the permanent one, give 0 as its base shear.",
        "常時など水平力のない荷重ケースは、「1階の層せん断力」に 0 を記入します。",
    ),
    Text(
        "Give forces for piles or for supports, on their sheet or as a CSV file.",
        "応力は杭応力か支点反力のシート、または CSV ファイルで与えます。",
    ),
    Text(
        "Sheets and columns whose names start with # are your own.",
        "名前が # で始まるシートと列は読み込みません。メモや計算に使えます。",
    ),
    Text("Then run: kisocheck check FILE.xlsx", "記入後に kisocheck check ファイル名.xlsx を実行します。"),
)


def workbook_bytes(plans: list[Plan], lang: Language) -> bytes:
    return _Writer(plans, lang).save()


class _Writer:
    def __init__(self, plans: list[Plan], lang: Language) -> None:
        self.lang = lang
        self.book: Any = Workbook()
        del self.book["Sheet"]
        self.book.properties.creator = "kisocheck"
        self.book.calculation.fullCalcOnLoad = None
        self.plans = {plan.key: plan for plan in plans}
        self.choices: dict[tuple[str, ...], str] = {}  # each list, and its column

    def save(self) -> bytes:
        for plan in self.plans.values():
            sheet = self.book.create_sheet(plan.name.say(self.lang))
            (self._across if plan.key else self._down)(sheet, plan.columns)
        guide = self.book.create_sheet(Text("#guide", "#記入方法").say(self.lang), 1)
        guide.column_dimensions["A"].width = 100
        for line in _GUIDE:
            guide.append([line.say(self.lang)])
        lists = self.book.create_sheet(_CHOICES.say(self.lang))
        lists.sheet_state = "hidden"
        for column, options in enumerate(self.choices, 1):
            for row, option in enumerate(options, 1):
                _set(lists.cell(row, column), option)
        self.book.save(data := io.BytesIO())
        return data.getvalue()

    def _across(self, sheet: Any, columns: list[Column]) -> None:
        lines = 1
        for number, column in enumerate(columns, 1):
            letter, is_text = column_letters(number), _is_text(column.field)
            _heading(sheet.cell(1, number), column.heading, column.is_optional)
            for row, value in enumerate(column.values, 2):
                if value is not None:
                    _set(sheet.cell(row, number), value, is_text)
            widest = max(width(str(each)) for each in (*column.heading.splitlines(), *column.values))
            wide = sheet.column_dimensions[letter].width = min(max(widest + 3, 11), 30)
            if is_text:
                sheet.column_dimensions[letter].number_format = "@"
            lines = max(lines, _lines(column.heading, wide))
            self._drop_down(sheet, column.field, f"{letter}2:{letter}{len(column.values) + _SPARE_ROWS}")
        sheet.row_dimensions[1].height = 15 * lines + 4
        sheet.freeze_panes = "B2"

    def _down(self, sheet: Any, columns: list[Column]) -> None:
        for number, (heading, wide) in enumerate(
            ((KEY_HEADING, 62), (VALUE_HEADING, 30), (Text("notes", "備考"), 50)), 1
        ):
            _heading(sheet.cell(1, number), heading.say(self.lang), False)
            sheet.column_dimensions[column_letters(number)].width = wide
        row, in_optional = 1, False
        for column in sorted(columns, key=lambda each: each.is_optional):
            row += 1
            if column.is_optional and not in_optional:
                sheet.cell(row + 1, 1, _OPTIONAL.say(self.lang)).font = Font(bold=True)
                row, in_optional = row + 2, True
            _heading(sheet.cell(row, 1), column.heading, column.is_optional)
            _set(cell := sheet.cell(row, 2), column.values[0], _is_text(column.field))
            cell.border, cell.alignment = _BOX, Alignment("left", "center", wrap_text=True)
            hint = ", ".join(self._offered(column.field)) if column.field.many else ""
            sheet.cell(row, 3, hint or None).alignment = Alignment(vertical="center", wrap_text=True)
            sheet.row_dimensions[row].height = 15 * max(_lines(column.heading, 62), _lines(hint, 50)) + 2
            self._drop_down(sheet, column.field, f"B{row}")
        sheet.freeze_panes = "A2"

    def _offered(self, field: Field) -> tuple[str, ...]:
        labels = tuple(label.ja for label in field.options.values())
        return tuple(field.options) if self.lang == "en" or len(set(labels)) < len(labels) else labels

    def _drop_down(self, sheet: Any, field: Field, cells: str) -> None:
        """It offers, and never refuses: a soil name or a list of borings can still be typed."""
        if field.refers and (parent := self.plans.get(field.refers)):  # the building's key is empty too
            source = f"'{parent.name.say(self.lang)}'!$A$2:$A${len(parent.columns[0].values) + _SPARE_ROWS}"
        elif field.options and not field.many:
            options = self._offered(field)
            letter = self.choices.setdefault(options, column_letters(len(self.choices) + 1))
            source = f"'{_CHOICES.say(self.lang)}'!${letter}$1:${letter}${len(options)}"
        else:
            return
        sheet.add_data_validation(DataValidation("list", source, allow_blank=True, sqref=cells))


def _is_text(field: Field) -> bool:
    """Formatted as text, so that Excel makes no date of `2-3` or `1/200`. A formula needs the general format."""
    is_ratio = field.unit in ("", "rad") and field.key.startswith("limits.")
    return field.unit is None or field.many or is_ratio


def _set(cell: Any, value: Value, is_text: bool = False) -> None:
    cell.value = ILLEGAL_CHARACTERS_RE.sub("", value) if isinstance(value, str) else value
    if isinstance(value, str):
        cell.data_type = "s"  # never a formula or an error, even if it starts with = or #
        if value.startswith(("=", "+", "-", "@")):
            cell.quotePrefix = True
    if is_text or isinstance(value, str):
        cell.number_format = "@"


def _heading(cell: Any, text: str, is_optional: bool) -> None:
    _set(cell, text)
    cell.fill, cell.border = _FILLS[is_optional], _BOX
    cell.alignment = Alignment(vertical="center", wrap_text=True)


def _lines(text: str, wide: int) -> int:
    return sum(1 + width(line) // (wide - 2) for line in text.splitlines())
