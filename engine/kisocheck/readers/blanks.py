"""Where in a workbook an absent input is to be typed."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

from kisocheck.documents.sheets import Sheet
from kisocheck.messages import Place, Text
from kisocheck.readers.captions import Captions
from kisocheck.readers.sheet_headings import headings_of, meanings
from kisocheck.readers.structure import BUILDING, TABLES
from kisocheck.schema.inputs import Input

_LISTINGS = {each.sheet: each for each in (BUILDING, *(child for _, child in BUILDING.walk()))}
_SHEET_OF = {each.key: each.sheet for each in BUILDING.children} | {each.key: each.sheet for each in TABLES}
_OVERRIDES = next(each.sheet for each in _LISTINGS.values() if each.key == "overrides")


class Blanks:
    def __init__(self, sheets: dict[Text, Sheet], inputs: Sequence[Input]) -> None:
        self.sheets, self.inputs = sheets, inputs
        self._headings = cache(self._read_headings)

    def place(self, key: str, subject: str, owner: Place | None) -> Place | None:
        """The key's cell, or the sheet of an absent list. Failing those, the place of the member that lacks it."""
        if owner is None:
            return None
        name = next((name for name, sheet in self.sheets.items() if sheet.name == owner.sheet), None)
        if name == BUILDING.sheet and key in _SHEET_OF:
            return self._whole(_SHEET_OF[key]) or owner
        if not owner.sheet and subject == "layer":  # of a boring's XML, which nobody edits
            return self._whole(_OVERRIDES) or owner
        headings = self._headings(name) if name in _LISTINGS else []
        if not (heading := next((place for meaning, place in headings if meaning == key), None)):
            return owner
        return heading._replace(column=2) if name == BUILDING.sheet else owner._replace(column=heading.column)

    def _whole(self, name: Text) -> Place | None:
        return self.sheets[name].place(1)._replace(line=None, column=None) if name in self.sheets else None

    def _read_headings(self, name: Text) -> list[tuple[str, Place]]:
        captions = Captions(_LISTINGS[name].fields(self.inputs))
        headings = headings_of(self.sheets[name], _LISTINGS[name], captions)
        return [(field.key, place) for place, field, _ in meanings(headings, captions)]
