"""The project's own file with values changed. What is checked and what is downloaded are these same bytes."""

from __future__ import annotations

import codecs
import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from typing import NamedTuple

from kisocheck.documents import Mapping, Node, Scalar, as_list, decode
from kisocheck.documents.editing import Address, node_at, rewritten
from kisocheck.documents.sheet_editing import IN_EXCEL, CellEditor, cannot_write
from kisocheck.documents.sheets import Cell, Sheet
from kisocheck.messages import Language, Place, Problems, Text, refuse
from kisocheck.readers.captions import Captions, caption
from kisocheck.readers.declared import SIDES
from kisocheck.readers.project import ProjectFile
from kisocheck.readers.sheet_headings import header_row, headings_of, meanings
from kisocheck.readers.structure import BUILDING, Field
from kisocheck.readers.workbook import Workbook
from kisocheck.schema.inputs import Input
from kisocheck.studies.project_text import changed_tree
from kisocheck.web.members import Member, Members
from kisocheck.web.uploads import WORKBOOKS


class Change(NamedTuple):
    member: Member
    field: Field
    value: str | list[str]


class Rewriter:
    def __init__(self, path: Path, data: bytes, file: ProjectFile, inputs: Sequence[Input]) -> None:
        self.path, self.data, self.file, self.inputs = path, data, file, inputs

    def changed(self, changes: list[Change]) -> tuple[bytes, bool]:
        """The new content, and whether it keeps the comments and layout."""
        own = Members(self.file.written, self.inputs).by_path
        for member, field, value in changes:
            if not value and not (member.path in own and own[member.path].given(field)):
                raise refuse(
                    Text(
                        f"'{field.name}' of {member.name} is the ST-Bridge model's, so a blank would not remove it",
                        f"{member.name} の「{field.name}」は ST-Bridge から取り込んだ値のため、空欄にしても消えません",
                    ),
                    Text(
                        "Type another value, or change the model.",
                        "別の値を入力するか、モデルを変更してください。",
                    ),
                )
        if self.path.suffix.lower() in WORKBOOKS:
            return self._changed_workbook(changes, own), True
        edits = {(*each.member.address, *each.field.path): each.value for each in changes}
        old = decode(self.data, str(self.path))
        text, keeps_layout = rewritten(old, changed_tree(self.file, edits))
        return _encoded_like(self.data, text.replace("\n", "\r\n") if "\r\n" in old else text), keeps_layout

    @cached_property
    def _editor(self) -> CellEditor:
        return CellEditor(self.data)

    @cached_property
    def _sheets(self) -> dict[Text, Sheet]:
        return Workbook(self.data, str(self.path)).sheets

    def _changed_workbook(self, changes: list[Change], own: dict[tuple[str, ...], Member]) -> bytes:
        """It is read back and compared, so that a merged cell or an odd layout never changes something else."""
        cells: dict[Place, str] = {}
        targets: dict[Address, tuple[Place, bool]] = {}
        for member, field, value in changes:
            if member.path not in own:
                own[member.path] = added = self._new_row(member, own)
                id_cell, _ = self._cell_for(added, member.listing.own[0], cells)
                cells[id_cell], targets[*added.address, "id"] = member.name, (id_cell, True)
            member = own[member.path]
            place, unit = self._cell_for(member, field, cells)
            words = [value] if isinstance(value, str) else value
            cells[place] = ", ".join(_without(unit, word) for word in words)
            targets[(*member.address, *field.path)] = place, bool(value)
        data = self._editor.with_cells(cells)
        changed = Workbook(data, str(self.path))
        root = changed.tree(self.inputs, Problems())
        rows = {sheet.name: sheet.rows for sheet in changed.sheets.values()}
        for place, text in cells.items():
            if not _shows(rows[place.sheet].get(place.line or 0, {}).get(place.column or 0), text):
                raise cannot_write(place)
        for address, (place, is_filled) in targets.items():
            if ((node := node_at(root, address)) and node.place) != (place if is_filled else None):
                raise cannot_write(place)
        if dict(_others(root, (), targets)) != dict(_others(self.file.written, (), targets)):
            raise cannot_write(next(iter(cells)))
        return data

    def _new_row(self, member: Member, own: dict[tuple[str, ...], Member]) -> Member:
        """For a member that only an imported model holds. A row with its id adds to it."""
        if len(member.path) > 2 or not (sheet := self._sheets.get(member.listing.sheet)):
            what = Text(
                f"{member.name} has no row in the workbook", f"ブックに {member.name} の行がありません"
            )
            raise refuse(what, IN_EXCEL, Place(str(self.path)))
        peers = [each.node.place.line or 0 for each in own.values() if each.listing is member.listing]
        row = Mapping()
        row.place = sheet.place(1 + max([*sheet.rows, *peers]))
        return Member(member.path, (member.listing.key, len(peers)), member.listing, row)

    def _cell_for(self, member: Member, field: Field, cells: dict[Place, str]) -> tuple[Place, str]:
        """With the unit of its heading. A heading that the sheet lacks is added to `cells`."""
        sheet, listing = self._sheets[member.listing.sheet], member.listing
        captions = Captions(listing.fields(self.inputs))
        is_building, top = listing is BUILDING, header_row(sheet, captions)
        headings = headings_of(sheet, listing, captions)
        headings |= {
            place: text
            for place, text in cells.items()
            if place.sheet == sheet.name and (place.column == 1 if is_building else place.line == top)
        }
        found = (
            (place, unit) for place, each, unit in meanings(headings, captions) if each.name == field.name
        )
        heading, unit = next(found, (None, ""))
        if field.at in SIDES and (given := member.given(field)):  # it may stand under the plain heading
            heading = (
                sheet.place(given.place.line or 0)
                if is_building
                else sheet.place(top, given.place.column or 0)
            )
            _, unit = captions.read(headings[heading])
        if heading is None:
            added = [place for place in cells if place.sheet == sheet.name]
            if is_building:
                heading = sheet.place(1 + max([*sheet.rows, *(each.line or 0 for each in added)]))
            else:
                columns = [*map(max, sheet.rows.values()), *(each.column or 0 for each in added)]
                heading = sheet.place(top, 1 + max(columns))
            lang: Language = "en" if sheet.name.isascii() else "ja"
            cells[heading] = caption(field, "", lang)
        cell = heading._replace(column=2) if is_building else heading._replace(line=member.node.place.line)
        return cell, unit


def _shows(cell: Cell | None, text: str) -> bool:
    """A cell that is merged with the one above shows that one's value, whatever is written to it."""
    if cell and cell.number_format:
        with suppress(ValueError):
            return float(cell.text) == float(text)
    return (cell.text if cell else "") == text


def _without(unit: str, word: str) -> str:
    """Under a heading in mm, `1200 mm` is written as the number."""
    return found[1] if unit and (found := re.fullmatch(rf"(-?[\d.]+) ?{re.escape(unit)}", word)) else word


def _others(
    node: Node, address: Address, skipped: dict[Address, tuple[Place, bool]]
) -> Iterator[tuple[Address, str]]:
    if address in skipped:
        return
    if isinstance(node, Scalar):
        yield address, str(node)
    else:
        for step, child in node.items() if isinstance(node, Mapping) else enumerate(as_list(node)):
            yield from _others(child, (*address, step), skipped)


def _encoded_like(original: bytes, text: str) -> bytes:
    if original.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return text.encode("utf-16")
    try:
        original.decode()
    except UnicodeDecodeError:
        if decode(data := text.encode("cp932", "replace"), "") == text:
            return data
    return text.encode("utf-8-sig" if original.startswith(codecs.BOM_UTF8) else "utf-8")
