"""The lines or the cells around a place, so that an error or an input can be seen where it stands."""

from __future__ import annotations

import re
from pathlib import Path

from kisocheck.documents import decode, read_bytes
from kisocheck.documents.sheets import read_sheets
from kisocheck.messages import column_letters
from kisocheck.web.models import Excerpt

_AROUND = 3
_COLUMNS = 8
_LONGEST = 400


def excerpt(path: Path, line: int, sheet: str | None, column: int | None) -> Excerpt:
    data, near = read_bytes(path), range(max(1, line - _AROUND), line + _AROUND + 1)
    if not sheet:
        lines = re.split(r"\r\n|\r|\n", decode(data, str(path)), maxsplit=near[-1])
        return Excerpt(columns=[], rows={n: [lines[n - 1][:_LONGEST]] for n in near if n <= len(lines)})
    rows = next((each.rows for each in read_sheets(data, str(path)) if each.name == sheet), {})
    shown = sorted({*list(rows)[:1], *(row for row in near if row in rows), line})  # with the headings
    last = max([column or 1, *(max(rows[row]) for row in shown if row in rows)])
    first = max(2, min((column or 1) - _AROUND, last - _COLUMNS + 2))
    columns = [1, *range(first, min(last + 1, first + _COLUMNS - 1))]
    cells = {row: rows.get(row, {}) for row in shown}
    return Excerpt(
        columns=[column_letters(each) for each in columns],
        rows={
            row: [own[c].text[:_LONGEST] if c in own else "" for c in columns] for row, own in cells.items()
        },
    )
