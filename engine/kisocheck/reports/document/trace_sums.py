"""The rows of a sum, as a table under its step."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence

from kisocheck.language.maths import Constant, Filled, Math, Name
from kisocheck.reports.document.blocks import Cell, Column, Styled, Table, beside
from kisocheck.reports.document.voice import Voice
from kisocheck.results.trace import Shown, SumRow

_MOST_ROWS, _MOST_MEMBERS = 14, 6  # of ground, and of anything else
_SHORT_ROW, _LONG_ROW = 22, 300  # characters
_COLUMNS = [Column("", 3.1), Column("", 7.3), Column("", 1.7, "right")]


def says_nothing_new(rows: Sequence[SumRow]) -> bool:
    """The step's own line shows its terms, which take little or no working, and it leaves out no ground."""
    return all(row.value == "table" for row in rows) or all(
        (
            _is_bare(row.term) and not _is_nil(row)
            if row.description
            else len(str(row.term)) <= _SHORT_ROW or _is_bare(row.term)
        )
        if row.counted
        else row.counted is False and not row.description
        for row in rows
    )


def _is_bare(term: Math) -> bool:
    return isinstance(term, Filled | Constant | Name) or bool(re.fullmatch(r"\(?-?\d+\)? / \d+", str(term)))


def _is_nil(row: SumRow) -> bool:
    return isinstance(row.term, Constant) and bool(row.reasons)


def _worked_out(rows: list[SumRow], whole: Shown) -> Sequence[SumRow]:
    """Of long rows, the least or greatest. Of those that only feed a solver, the first of each soil."""
    longest = max(len(str(row.term)) for row in rows)
    if whole == "table" and longest > 3 * _SHORT_ROW:
        by_soil = {row.description.rpartition(" ")[2]: row for row in reversed(rows) if row.counted}
        return [*by_soil.values(), *(row for row in rows if not row.counted)]
    return ([row for row in rows if row.value == whole][:1] if longest > _LONG_ROW else []) or rows


def sum_table(
    rows: Sequence[SumRow], whole: Shown, say: Voice, fold: bool, formula: Callable[[Math], Cell]
) -> Table:
    """Where it folds, members that read alike share a row, and only a constant is told why it is one."""
    alike: dict[object, list[SumRow]] = {}
    for position, row in enumerate(rows):
        alike.setdefault(row.working if fold and not row.description else position, []).append(row)
    groups = list(alike.values())
    worked = _worked_out([group[0] for group in groups], whole) if fold else rows
    most = len(groups) if not fold else _MOST_ROWS if rows[0].description else _MOST_MEMBERS
    cells: list[list[Cell]] = []
    for group in groups[: most if len(groups) <= most else most - 2]:
        row = group[0]
        term = formula(row.explained if _is_nil(row) or not fold else row.term)
        if not any(row is each for each in worked):
            term = Styled(say("worked out likewise", "同様に計算"), "small")
        left_out = Styled(say("left out", "算入しない"), "small")
        cells.append(
            [
                beside(
                    say.listed([each.member for each in group], 2), Styled(say.text(row.caption), "small")
                ),
                term,
                left_out if row.counted is False else say.value(row.value),
            ]
        )
    if rest := sum(map(len, groups[len(cells) :])):
        cells.append(["…", Styled(say(f"{rest} more rows", f"他 {rest} 行"), "small"), ""])
    return Table(_COLUMNS, cells)
