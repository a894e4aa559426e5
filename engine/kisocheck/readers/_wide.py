"""A wide force table: a column for each load case and force, under a header of one row or two."""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import chain, zip_longest

from kisocheck.messages import Problems, Text
from kisocheck.quantities import normalise
from kisocheck.readers._headings import Headings, Layout, Source
from kisocheck.readers.delimited import Block, Table, is_empty

_SEPARATORS = " _:/・"


class WideHeadings:
    def __init__(self, headings: Headings, cases: Sequence[str]) -> None:
        self.headings = headings
        self.cases = [normalise(case) for case in cases]
        described = [column for column in headings.columns if column.mapped and column.name != "depth"]
        # Columns headed by a case alone hold the one force that the project describes.
        self.only = described[0].name if len(described) == 1 and not described[0].heading else ""

    def score(self, row: list[str]) -> int:
        """As for a long header, which still outranks a wide one."""
        score = self.headings.score(row)
        return score and score + (
            self.headings.is_wide(row)
            and any(normalise(cell) in self.cases or self._cased(0, cell) for cell in row)
        )

    def with_one_header(self, table: Table) -> tuple[Table, list[list[str]]]:
        """The table with its header's rows joined, and those rows."""
        block = next(table.blocks, Block([], []))
        above = next((row for row in reversed(table.titles) if not is_empty(row)), [])
        below = block.rows[0] if block.rows else []
        options = [
            (table.header, [table.header], 0),
            (self._joined(above, table.header), [table.header, above], 0),
            (self._joined(table.header, below), [table.header, below], 1),
        ]
        header, rows, used = max(options, key=lambda option: sum(bool(self._cased(0, c)) for c in option[0]))
        blocks = chain([Block(block.lines[used:], block.rows[used:])], table.blocks)
        return table._replace(header=header, blocks=blocks), rows

    def lay_out(self, table: Table, problems: Problems) -> Layout | None:
        """None if no heading names a case."""
        cased = [self._cased(position, cell) for position, cell in enumerate(table.header)]
        if not any(cased):
            return None
        layout = self.headings.lay_out(table.header, table.place, problems, cased)
        for source in layout.sources:
            if source.case is None and source.column.name != "depth":
                problems.error(
                    Text(
                        f"the column '{source.heading}' names no load case",
                        f"列「{source.heading}」の荷重ケースが分かりません",
                    ),
                    Text(
                        "Name the case in its heading, or above the first column of its group.",
                        "見出しか、そのケースの最初の列の上に荷重ケースを記入してください。",
                    ),
                    table.place,
                )
        return layout

    def _joined(self, upper: Sequence[str], lower: Sequence[str]) -> list[str]:
        """A merged cell of the upper row is saved as its first cell and empty ones."""
        header, merged = [], ""
        for top, bottom in zip_longest(upper, lower, fillvalue=""):
            is_member = self.headings.is_wide([top])
            merged = "" if is_member else top.strip() or merged
            if is_member or self.headings.is_wide([bottom]):
                header.append(top if is_member else bottom)
            else:
                header.append(
                    f"{merged} {bottom.strip()}".strip() if bottom.strip() and bottom != top else top
                )
        return header

    def _cased(self, position: int, heading: str) -> Source | None:
        """`L N [kN]`, `N_L`, `N(L)` or `長期軸力`, if it can be read in just one way."""
        shown = " ".join(heading.split())
        plain = self.headings.source(position, shown)
        if len(shown) > 200 or (plain and not plain.unit):
            return None
        text, found = normalise(shown), {}
        for index, case in enumerate(self.cases):
            if not case or case not in text:
                continue
            name = re.escape(case)
            for match in re.finditer(rf"[(\[]{name}[)\]]|^{name}-(?=\w)|{name}(?![^(\[]*[)\]])", text):
                before, after = text[: match.start()], text[match.end() :]
                rest = f"{before.strip(_SEPARATORS)} {after.strip(_SEPARATORS)}".strip()
                if self.only and rest[:1] in "([【〔":
                    rest = f"{self.only} {rest}"
                if source := self.headings.source(position, rest):
                    found[index] = source._replace(heading=shown, case=index)
        return next(iter(found.values())) if len(found) == 1 else None
