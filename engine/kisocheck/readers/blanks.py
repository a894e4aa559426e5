"""Where in a workbook an absent input is to be typed."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from kisocheck.documents.sheets import Sheet
from kisocheck.messages import Place, Text
from kisocheck.readers.captions import Captions
from kisocheck.readers.sheet_headings import headings_of, meanings
from kisocheck.readers.structure import BUILDING, TABLES, Field
from kisocheck.schema.inputs import Input

_LISTINGS = {each.sheet: each for each in (BUILDING, *(child for _, child in BUILDING.walk()))}
# The building's own lists come last, since a cap type has `piles` too.
_SHEET_OF = {each.key: each.sheet for each in (*_LISTINGS.values(), *BUILDING.children)}
_SHEET_OF |= {each.key: each.sheet for each in TABLES}
_FORCES_OF = {each.subject: each.sheet for each in TABLES}


class Blanks:
    def __init__(self, sheets: dict[Text, Sheet], inputs: Sequence[Input]) -> None:
        self.sheets, self.inputs = sheets, inputs
        self._headings = cache(self._read_headings)

    def place(self, key: str, subject: str, members: Sequence[str], owner: Place | None) -> Place | None:
        """The key's cell, or the sheet of an absent list or force. Failing those, the member that lacks it."""
        if owner is None:
            return None
        if not owner.sheet and subject == "layer":  # of a boring's XML, which nobody edits
            return self._whole(_SHEET_OF["overrides"]) or owner
        name = next((name for name, sheet in self.sheets.items() if sheet.name == owner.sheet), None)
        heading = self._heading(name, key, members) if name in _LISTINGS else None
        if name != BUILDING.sheet:
            return owner._replace(column=heading.column) if heading else owner
        if sheet := _SHEET_OF.get(key) or _FORCES_OF.get(subject):
            return self._whole(sheet) or self._whole(name)
        return heading._replace(column=2) if heading else self._whole(name)

    def _heading(self, name: Text, key: str, members: Sequence[str]) -> Place | None:
        """Where a key has a heading for each level, a member's name ends in the one it lacks: `B1/2 (level2)`."""
        found = {field.at: place for field, place in self._headings(name) if field.key == key}
        lacking = (place for at, place in found.items() if members and members[0].endswith(f"({at})"))
        return next(lacking, None) or next(iter(found.values()), None)

    def _whole(self, name: Text) -> Place | None:
        return self.sheets[name].place(1)._replace(line=None, column=None) if name in self.sheets else None

    def _read_headings(self, name: Text) -> list[tuple[Field, Place]]:
        captions = Captions(_LISTINGS[name].fields(self.inputs))
        headings = headings_of(self.sheets[name], _LISTINGS[name], captions)
        return [(field, place) for place, field, _ in meanings(headings, captions)]
