"""Read the values that a submission claims, from a workbook, a CSV file or YAML."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from pathlib import Path
from typing import NamedTuple

from kisocheck.design.claims import Claim
from kisocheck.documents import Fields, as_list, as_mapping, as_word, load_yaml, read_bytes
from kisocheck.documents.fields import require_format
from kisocheck.documents.sheets import Sheet, read_sheets
from kisocheck.messages import Place, Problems, Text, refuse, suggest
from kisocheck.quantities import normalise, parse_number, parse_unit
from kisocheck.quantities.numbers import NUMBER
from kisocheck.readers.captions import OWN_SHEET, fold, is_note
from kisocheck.readers.delimited import is_empty, may_hold_split_number, read_delimited

CLAIMS_FORMAT = 1
HEADINGS = {
    "rule": Text("Rule", "ルール"),
    "title": Text("Check", "照査項目"),
    "member": Text("Member", "部材"),
    "case": Text("Case", "荷重ケース"),
    "at": Text("At", "方向・位置"),
    "quantity": Text("Quantity", "項目"),
    "meaning": Text("Meaning", "内容"),
    "value": Text("Claimed value", "計算書の値"),
    "unit": Text("Unit", "単位"),
    "page": Text("Page", "頁"),
}
_SPELLINGS = {fold(word).lower(): key for key, label in HEADINGS.items() for word in (key, *label)} | {
    "step": "quantity",
    "claimed": "value",
    "ページ": "page",
    "ケース": "case",
}
_REQUIRED = ("rule", "quantity", "value")
_NO_VALUE = ("", "-", "―", "—", "ー")
_GUARD = re.compile(r"^'(?=\s*[=+\-@＝＋－＠])")  # put before +EX in a CSV file, lest Excel run it
_TYPED_DIGITS = 8  # a cell with more holds the result of a formula


class _Row(NamedTuple):
    cells: dict[str, str]
    place: Place
    number_format: str = ""  # of the value, where a workbook holds it as a number


def read_claims(path: Path, problems: Problems) -> list[Claim]:
    """A row whose value is left blank claims nothing."""
    readers = {".xlsx": _workbook_rows, ".xlsm": _workbook_rows, ".yaml": _yaml_rows, ".yml": _yaml_rows}
    readers |= dict.fromkeys((".csv", ".tsv", ".txt"), _text_rows)
    if path.suffix.lower() not in readers:
        raise refuse(
            Text("this is not a file of claims", "計算書の値を記入したファイルではありません"),
            Text("Name an .xlsx, .csv or .yaml file.", ".xlsx、.csv、.yaml のいずれかを指定してください。"),
            Place(str(path)),
        )
    claims = []
    with problems.catch(Place(str(path))):
        for row in readers[path.suffix.lower()](path, problems):
            if normalise(row.cells.get("value", "")) not in _NO_VALUE:
                with problems.catch(row.place):
                    claims.append(_claim(row))
    if not claims and not problems.errors:
        problems.error(
            Text("no claimed value is filled in", "計算書の値が1つも記入されていません"),
            Text(
                "Enter the submission's values, and save the file.", "計算書の値を記入して保存してください。"
            ),
            Place(str(path)),
        )
    return claims


def _claim(row: _Row) -> Claim:
    cells = {key: _GUARD.sub("", row.cells.get(key, "").strip()) for key in HEADINGS}
    for key in _REQUIRED:
        if not cells[key]:
            label = HEADINGS[key]
            what = Text(f"this claim names no {label.en.lower()}", f"「{label.ja}」が空欄です")
            raise refuse(
                what,
                Text("Fill it in on every row that has a value.", "値のある行すべてに記入してください。"),
            )
    typed = normalise(cells["value"])
    match = NUMBER.match(typed)
    if not match or re.match(r"[\d.,]|\s*/\s*\d|\s+\d(?!/)", typed[match.end() :]):
        parse_number(cells["value"])
    assert match
    # A unit in the cell is kept, whatever the column says, as in a project's workbook.
    unit = parse_unit(typed[match.end() :].strip() or cells["unit"])
    decimals = _decimals(Decimal(match[0].replace(",", "")), row.number_format)
    rule, quantity = normalise(cells["rule"]), normalise(cells["quantity"])
    where = cells["member"], cells["case"], cells["at"]
    return Claim(rule, *where, quantity, parse_number(match[0]), decimals, unit, cells["page"], row.place)


def _decimals(number: Decimal, number_format: str) -> int:
    """A number in a workbook has lost the zeros that closed it, unless the cell's format shows them."""
    typed = -int(number.as_tuple().exponent)
    if abs(typed) > 30:
        what = Text(f"'{number}' has no usable number of digits", f"「{number}」の桁数は扱えません")
        raise refuse(what, Text("Type it as it is printed.", "計算書のとおりに記入してください。"))
    if not number_format:
        return typed
    is_computed = len(number.as_tuple().digits) > _TYPED_DIGITS
    if shown := re.search(r"0(?:\.(0+))?", re.sub(r'"[^"]*"|\[[^\]]*\]|.*[Ee][+-].*', "", number_format)):
        return len(shown[1] or "") if is_computed else max(typed, len(shown[1] or ""))
    return 5 - number.adjusted() if is_computed else max(typed, 1 - number.adjusted())


def _key(heading: str) -> str | None:
    return next(filter(None, (_SPELLINGS.get(fold(line).lower()) for line in heading.splitlines())), None)


def _score(headings: Iterable[str]) -> int:
    return len({key for heading in headings if (key := _key(heading))})


def _columns(headings: dict[int, str], place: Place, problems: Problems) -> dict[int, str]:
    columns: dict[int, str] = {}
    for column, heading in headings.items():
        if (key := _key(heading)) in columns.values():
            what = Text(f"the heading '{heading}' is repeated", f"見出し「{heading}」が重複しています")
            raise refuse(what, Text("Keep one of the two.", "どちらか一方を削除してください。"), place)
        if key:
            columns[column] = key
        elif heading.strip() and not is_note(heading):
            what = Text(f"the column '{heading}' is not read", f"列「{heading}」は読み込みません")
            problems.warn(
                what, suggest(heading, [word for each in HEADINGS.values() for word in each]), place
            )
    if absent := [HEADINGS[key] for key in _REQUIRED if key not in columns.values()]:
        en, ja = (", ".join(words) for words in zip(*absent, strict=True))
        cure = Text(
            "Start from: kisocheck audit PROJECT --sheet claims.xlsx",
            "kisocheck audit PROJECT --sheet claims.xlsx で作成してください。",
        )
        what = Text(f"these columns are absent: {en}", f"次の列がありません: {ja}")
        # Skipping such a sheet could leave claims unread, and the audit in agreement.
        raise refuse(what, OWN_SHEET.then(cure) if place.sheet and not columns else cure, place)
    return columns


def _text_rows(path: Path, problems: Problems) -> Iterator[_Row]:
    table = read_delimited(path, _score)
    columns = _columns(dict(enumerate(table.header)), table.place, problems)
    for block in table.blocks:
        for line, row in zip(block.lines, block.rows, strict=True):
            place = Place(str(path), line)
            if is_empty(row) or row == table.header or row[0].startswith("#"):
                continue
            if _is_shifted(row, table.header):
                problems.error(
                    Text("this row has more cells than the header", "この行は見出しより列が多くなっています"),
                    Text(
                        'Quote a value that holds a comma: "1,250".',
                        'カンマを含む値は "1,250" と囲んでください。',
                    ),
                    place,
                )
            else:
                yield _Row({key: row[column] for column, key in columns.items() if column < len(row)}, place)


def _is_shifted(row: Sequence[str], header: Sequence[str]) -> bool:
    extra = row[len(header) :]
    return not is_empty(extra) or (bool(extra) and may_hold_split_number(row))


def _workbook_rows(path: Path, problems: Problems) -> Iterator[_Row]:
    sheets = [
        each for each in read_sheets(read_bytes(path), str(path)) if each.rows and not is_note(each.name)
    ]
    for sheet in sheets:
        with problems.catch():
            yield from _sheet_rows(sheet, problems)


def _sheet_rows(sheet: Sheet, problems: Problems) -> Iterator[_Row]:
    top = max(sheet.rows, key=lambda row: (_score(cell.text for cell in sheet.rows[row].values()), -row))
    headings = {column: cell.text for column, cell in sheet.rows[top].items()}
    columns = _columns(headings, sheet.place(top), problems)
    at_value = next(column for column, key in columns.items() if key == "value")
    sheet.warn_of_hidden(problems)
    for row, cells in sheet.rows.items():
        value = cells.get(at_value)
        if row > top and value and not value.spans and value.text != headings[at_value]:
            texts = {key: sheet.text(row, column, problems) for column, key in columns.items()}
            yield _Row(texts, sheet.place(row, at_value), value.number_format)


def _yaml_rows(path: Path, problems: Problems) -> Iterator[_Row]:
    root = as_mapping(load_yaml(path, problems))
    require_format(root, CLAIMS_FORMAT)
    for node in as_list(Fields(root, ("format", "claims"))["claims"]):
        with problems.catch(node.place):
            given = Fields(node, optional=HEADINGS).mapping
            cells = {str(key): str(as_word(word)) for key, word in given.items() if word != ""}
            yield _Row(cells, node.place)
