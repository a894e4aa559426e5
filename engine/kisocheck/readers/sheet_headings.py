"""Where the headings of a sheet stand."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import suppress

from kisocheck.documents.sheets import Sheet
from kisocheck.messages import InputError, Place
from kisocheck.readers.captions import Captions, is_note
from kisocheck.readers.structure import BUILDING, Field, Listing


def header_row(sheet: Sheet, captions: Captions) -> int:
    """Lines of one cell above the header are titles."""
    for row, cells in sheet.rows.items():
        texts = [cell.text for cell in cells.values() if cell.text]
        if len(texts) > 1 or any(map(captions.knows, texts)):
            return row
    return next(iter(sheet.rows))


def headings_of(sheet: Sheet, listing: Listing, captions: Captions) -> dict[Place, str]:
    """The building's run down column A."""
    if listing is BUILDING:
        return {sheet.place(row): cells[1].text for row, cells in sheet.rows.items() if 1 in cells}
    top = header_row(sheet, captions)
    return {sheet.place(top, column): cell.text for column, cell in sheet.rows[top].items()}


def meanings(headings: dict[Place, str], captions: Captions) -> Iterator[tuple[Place, Field, str]]:
    """Each heading that names a key, with its unit."""
    for place, text in headings.items():
        if not is_note(text):
            with suppress(InputError):  # a title
                yield place, *captions.read(text)
