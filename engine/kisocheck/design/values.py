"""Values of a design, each with its origin."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from kisocheck.messages import Place, Text
from kisocheck.schema.types import Plain


class Datum(NamedTuple):
    """A number in SI, a flag or a choice."""

    value: Plain
    place: Place | None = None


class Mismatch(NamedTuple):
    """An input that the drawing and the calculation give differently. The design holds the drawing's."""

    key: str
    label: Text
    drawing: str  # as written
    calculation: str
    datum: Datum


class SptRecord(NamedTuple):
    """One standard penetration test as the log gives it; lengths in m, None where not recorded."""

    depth: float  # where the test starts
    blows: float | None
    penetration: float | None
    place: Place | None = None


class LoggedLayer(NamedTuple):
    bottom: float
    name: str  # as the log spells it
    soil: str | None  # None where the name gives no class
    place: Place


class BoringLog(NamedTuple):
    """What a boring file holds. Depths are vertical, in m below the collar."""

    id: str
    elevation: Datum | None
    groundwater: Datum | None  # the shallowest valid reading
    water_readings: tuple[float, ...]
    layers: tuple[LoggedLayer, ...]
    spt: tuple[SptRecord, ...]


class ForceTable(NamedTuple):
    """Rows of forces as columns. `members` and `cases` index the project's lists; NaN is a blank cell."""

    file: str
    members: NDArray[np.intp]
    cases: NDArray[np.intp]
    lines: NDArray[np.intp]
    columns: dict[str, NDArray[np.float64]]  # by input name, in SI
    sheet: str = ""
    positions: dict[str, int] | None = None  # of each input's column in that sheet, from 1
    added_lines: NDArray[np.intp] | None = None  # for each row, the other lines of a combination, or zeros

    def place(self, line: int | None = None, name: str = "") -> Place:
        return Place(self.file, line, self.sheet, (self.positions or {}).get(name) if self.sheet else None)

    def origin(self, row: int, name: str) -> Place:
        line = int(self.lines[row])
        added = () if self.added_lines is None else self.added_lines[row].tolist()
        return self.place(line, name)._replace(
            added_lines=tuple(each for each in added if each not in (0, line))
        )

    def at_head(self) -> NDArray[np.bool_]:
        depths = self.columns.get("depth")
        return np.ones(len(self.lines), dtype=bool) if depths is None else np.isnan(depths)

    def profiles(self) -> list[NDArray[np.intp]]:
        """For each member and case that has forces by depth, its rows from the top down."""
        rows = np.flatnonzero(~self.at_head())
        if not len(rows):
            return []
        rows = rows[np.lexsort((self.columns["depth"][rows], self.cases[rows], self.members[rows]))]
        changes = (np.diff(self.members[rows]) != 0) | (np.diff(self.cases[rows]) != 0)
        return np.split(rows, np.flatnonzero(changes) + 1)
