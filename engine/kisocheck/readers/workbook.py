"""Read a workbook into the tree that its YAML twin would give."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from typing import TypeVar

from kisocheck.documents import Mapping, Node, Scalar, Sequence, parse_yaml
from kisocheck.documents.sheets import Sheet, read_sheets
from kisocheck.messages import InputError, Place, Problems, Text, refuse, suggest
from kisocheck.quantities import normalise
from kisocheck.quantities.numbers import NUMBER
from kisocheck.readers.captions import OWN_SHEET, Captions, fold, is_note
from kisocheck.readers.declared import SIDES, is_two_sided
from kisocheck.readers.force_sheets import ForceSheet
from kisocheck.readers.sheet_headings import header_row
from kisocheck.readers.structure import BUILDING, TABLES, Field, Listing
from kisocheck.schema.inputs import Input

KEY_HEADING, VALUE_HEADING = Text("key", "項目"), Text("value", "値")
_N = TypeVar("_N", Scalar, Sequence, Mapping)


class Workbook:
    def __init__(self, data: bytes, file: str) -> None:
        names = [
            BUILDING.sheet,
            *(each.sheet for _, each in BUILDING.walk()),
            *(each.sheet for each in TABLES),
        ]
        known = {fold(spelling).lower(): name for name in names for spelling in name}
        self.sheets: dict[Text, Sheet] = {}
        problems = Problems()
        for sheet in read_sheets(data, file):
            if is_note(sheet.name) or not sheet.rows:
                continue
            place = Place(file, None, sheet.name)
            if not (name := known.get(fold(sheet.name).lower())):
                what = Text(f"the sheet '{sheet.name}' is not known", f"シート「{sheet.name}」は使えません")
                problems.error(what, suggest(sheet.name, known).then(OWN_SHEET), place)
            elif (first := self.sheets.setdefault(name, sheet)) is not sheet:
                what = Text(f"this sheet repeats '{first.name}'", f"シート「{first.name}」と重複しています")
                problems.error(what, _KEEP_ONE, place)
        if BUILDING.sheet not in self.sheets:
            raise refuse(
                Text(
                    "this is not a project: it has no sheet 'building'",
                    "シート「建物」がなく、プロジェクトではありません",
                ),
                Text("Start from: kisocheck init book.xlsx", "kisocheck init book.xlsx で作成してください。"),
                Place(file),
            )
        problems.raise_errors()

    def opening(self) -> Mapping:
        """Enough to know the format and load the packs, whose inputs give the other headings their meaning."""
        problems = Problems()
        root = self._building(
            Captions(BUILDING.own),
            problems,
            only=("format", "rules", "standards", "reference", "application_date", "pinned"),
        )
        problems.raise_errors()
        return root

    def tree(self, inputs: Iterable[Input], problems: Problems) -> Mapping:
        """Raises if a cell cannot be read, since what follows from its absence would only mislead."""
        inputs = list(inputs)
        root = self._building(Captions(BUILDING.fields(inputs)), problems)
        for parent, listing in BUILDING.walk():
            if sheet := self.sheets.get(listing.sheet):
                self._add_list(root, parent, listing, sheet, inputs, problems)
        for table in TABLES:
            if (sheet := self.sheets.get(table.sheet)) and len(sheet.rows) > 1:
                with problems.catch():
                    _put(root, (table.key, "rows"), ForceSheet.of(sheet, problems))
                    if isinstance(given := root[table.key], Mapping) and "file" in given:
                        what = Text(
                            f"the sheet '{sheet.name}' holds forces too",
                            f"シート「{sheet.name}」にも応力があります",
                        )
                        raise refuse(what, _KEEP_ONE, given["file"].place)
        for sheet in self.sheets.values():
            sheet.warn_of_hidden(problems)
        problems.raise_errors()
        return root

    def _building(self, captions: Captions, problems: Problems, only: tuple[str, ...] = ()) -> Mapping:
        """A key in column A and its value in B. Further columns are notes, if they are headed so."""
        sheet = self.sheets[BUILDING.sheet]
        root = _at(Mapping(), sheet.place(1))
        notes: set[int] = set()
        for row, cells in sheet.rows.items():
            heading = cells[1].text if 1 in cells else ""
            if heading.lower() in KEY_HEADING:
                notes = {column for column, cell in cells.items() if is_note(cell.text) and column > 2}
                continue
            if is_note(heading) or (only and not captions.knows(heading)):
                continue
            filled = {column for column, cell in cells.items() if cell.text or column == 2}
            for column in () if only else sorted(filled - notes - ({1, 2} if heading else {1})):
                problems.error(*_STRAY, sheet.place(row, column))
            if heading and 2 in cells:
                with Problems().catch() if only else problems.catch(sheet.place(row)):
                    field, unit = captions.read(heading)
                    day = cells[2].day if field.key == "application_date" else ""
                    if (not only or field.key in only) and (text := day or sheet.text(row, 2, problems)):
                        _put(root, field.path, _value(text, field, unit, sheet.place(row, 2)))
        return root

    def _add_list(
        self,
        root: Mapping,
        parent: Listing,
        listing: Listing,
        sheet: Sheet,
        inputs: list[Input],
        problems: Problems,
    ) -> None:
        link = [] if parent is BUILDING else [parent.link()]
        listed = root.get(parent.key)
        owners = {
            str(each["id"]): each
            for each in (listed if isinstance(listed, Sequence) else ())
            if isinstance(each, Mapping) and "id" in each
        }
        for item in _rows(sheet, Captions([*link, *listing.fields(inputs)]), problems):
            with problems.catch(item.place):
                owner = _owner(item, parent, owners) if link else root
                items = owner.setdefault(listing.key, _at(Sequence(), item.place))
                if not isinstance(items, Sequence):
                    raise _twice(listing.key, items.place)
                items.append(item)


_KEEP_ONE = Text("Keep one of the two.", "どちらか一方を削除してください。")
_STRAY = (
    Text("this value has no heading", "この値には見出しがありません"),
    Text(
        "Move it under its heading, or head its column '#' if it is a note.",
        "見出しのある欄に移すか、メモであれば列の見出しを「備考」としてください。",
    ),
)


def _rows(sheet: Sheet, captions: Captions, problems: Problems) -> Iterator[Mapping]:
    top = header_row(sheet, captions)
    below = [row for row in sheet.rows if row > top]
    columns: dict[int, tuple[Field, str] | None] = {}
    for column in sorted({column for row in below for column in sheet.rows[row]}):
        columns[column] = None
        with problems.catch(sheet.place(top, column)):
            if not (heading := sheet.text(top, column, problems)):
                first = next(row for row in below if column in sheet.rows[row])
                raise refuse(*_STRAY, sheet.place(first, column))
            if not is_note(heading):
                columns[column] = captions.read(heading)
    for row in below:
        item = _at(Mapping(), sheet.place(row))
        for column in sheet.rows[row]:
            if (meaning := columns[column]) and (text := sheet.text(row, column, problems)):
                with problems.catch(place := sheet.place(row, column)):
                    _put(item, meaning[0].path, _value(text, *meaning, place))
        if item:
            yield item


def _owner(item: Mapping, parent: Listing, owners: dict[str, Mapping]) -> Mapping:
    name = item.pop(parent.holder, None)
    if not isinstance(name, Scalar):
        raise refuse(
            Text(f"the row names no {parent.link().label.en}", f"{parent.sheet.ja}の欄が空欄です"),
            Text(
                "Write it on every row, or merge its cells.",
                "すべての行に記入するか、セルを縦に結合してください。",
            ),
        )
    if name not in owners:
        what = Text(
            f"the sheet '{parent.sheet.en}' has no '{name}'",
            f"シート「{parent.sheet.ja}」に「{name}」がありません",
        )
        raise refuse(what, suggest(name, owners), name.place)
    return owners[name]


def _value(text: str, field: Field, unit: str, place: Place) -> Node:
    """What no plain cell can hold is written as YAML in brackets or braces."""
    is_open = field.many or field.label.en == field.label.ja == field.key
    if is_open and text[0] + text[-1] in ("[]", "{}"):
        try:
            return _moved(parse_yaml(text, place.file), place)
        except InputError as error:
            raise InputError(*[problem._replace(place=place) for problem in error.problems]) from None
    if not field.many:
        return _at(Scalar(_with_unit(text, unit)), place)
    items = [_at(Scalar(_with_unit(word, unit)), place) for word in split_list(text, field, place)]
    return items[0] if len(items) == 1 else _at(Sequence(items), place)


def split_list(text: str, field: Field, place: Place | None = None) -> list[str]:
    """Among numbers, `100,200` could be one value or two."""
    if field.unit is not None and re.search(r"\d,\d", normalise(text)):
        raise refuse(
            Text(f"'{text}' could be split in two ways", f"「{text}」は区切り方を判別できません"),
            Text(
                "Put a space after each comma: 0, 1500, 3000.",
                "0, 1500, 3000 のようにカンマの後に空白を入れてください。",
            ),
            place,
        )
    return [word.strip() for word in re.split(r"[,、，\n]", text) if word.strip()]


def _with_unit(text: str, unit: str) -> str:
    """A unit in the cell is kept, whatever the heading says."""
    is_bare = all(NUMBER.fullmatch(part.strip()) for part in normalise(text).split("/", 1))
    if is_bare and unit == "%" and "/" in normalise(text):
        return text  # 1/200 is a ratio already
    return f"{text} {unit}" if unit and is_bare else text


def _put(mapping: Mapping, path: tuple[str, ...], node: Node) -> None:
    for depth, key in enumerate(path):
        last = depth == len(path) - 1
        new = node if last else _at(Mapping(), node.place)
        found = mapping.setdefault(_at(Scalar(key), node.place), new)
        if last and found is new:
            return
        # Beside a column for the drawing's value or the calculation's, the plain column is the other.
        if last and isinstance(found, Mapping) and len(found) == 1 and is_two_sided(found):
            return _put(found, (_other_side(next(iter(found))),), node)
        if path[depth + 1 :] in [(side,) for side in SIDES] and not isinstance(found, Mapping):
            found = mapping[key] = _at(
                Mapping({_at(Scalar(_other_side(path[-1])), found.place): found}), found.place
            )
        if last or not isinstance(found, Mapping):
            raise _twice(".".join(path[: depth + 1]), node.place)
        mapping = found


def _other_side(side: str) -> str:
    return next(each for each in SIDES if each != side)


def _twice(key: str, place: Place) -> InputError:
    return refuse(Text(f"'{key}' is given twice", f"「{key}」が重複しています"), _KEEP_ONE, place)


def _at(node: _N, place: Place) -> _N:
    node.place = place
    return node


def _moved(node: Node, place: Place) -> Node:
    node.place = place
    for child in (
        () if isinstance(node, Scalar) else [*node, *(node.values() if isinstance(node, Mapping) else ())]
    ):
        if isinstance(child, Scalar | Sequence | Mapping):
            _moved(child, place)
    return node
