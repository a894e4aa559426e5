"""A delimited file of the soundings of one or more points."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator
from pathlib import Path

from kisocheck.design.model import Model
from kisocheck.messages import InputError, Place, Problems, Text, refuse
from kisocheck.quantities import format_number, normalise, parse_unit
from kisocheck.readers._cells import DecimalMark, Faults, NumberColumn
from kisocheck.readers._headings import Column, Headings, Key, Source, column_unit, key_positions, repeated
from kisocheck.readers.delimited import Table, is_empty, read_delimited
from kisocheck.readers.sounding_steps import UNITS, Step, reading_of

_LONGEST_STEP = 0.2501  # m
_COLUMNS = {
    "depth": ("D", "penetration depth", "貫入深さ", "貫入深度", "深さ", "深度"),
    "load": ("Wsw", "weight", "荷重"),
    "half_turns": ("Na", "half-turns", "半回転数"),
    "Nsw": ("1m当たりの半回転数", "1m当りの半回転数", "1mあたりの半回転数", "1m当たり半回転数"),
}
_WORDS = {
    "point": (
        "point",
        "sounding",
        "id",
        "測点",
        "測点番号",
        "測点No",
        "測点名",
        "地点",
        "地点番号",
        "調査地点",
    ),
    "self_sinking": ("self_sinking", "self-sinking", "自沈", "自沈状況", "自沈の有無"),
    "soil": ("soil", "土質", "推定土質", "土質名", "土質区分"),
}
_COUNT_UNIT = re.compile(r"[(\[]?(半?回(/m)?|1?/m|-)?[)\]]?")


def read_sounding_file(path: Path, problems: Problems) -> dict[str, list[Model]]:
    """The readings by point. A file with no column of points holds one, with an empty name."""
    columns = [Column(name, words, parse_unit(UNITS[name])) for name, words in _COLUMNS.items()]
    headings = Headings(_key("point"), columns)
    table = read_delimited(path, lambda row: min(len(_sources(headings, row)), 3))
    faults, errors = Faults(str(path), problems), len(problems.errors)
    points: dict[str, list[Model]] = {}
    reached: dict[str, float] = {}
    for point, step in _File(table, headings, faults).steps():
        top = reached.get(point, 0.0)
        reached[point] = step.depth
        if step.depth == top == 0 and not (step.half_turns > 0 or step.Nsw > 0):
            continue  # a row for the ground level
        try:
            reading = reading_of(step, top)
            if step.depth - top > _LONGEST_STEP and reading.number("Nsw"):
                raise _gap(top, step.depth)
            points.setdefault(point, []).append(reading)
        except InputError as error:
            fault = error.problems[0]
            faults.add(fault.cure.en, fault.what, fault.cure, step.place.line or 0)
    faults.close()
    if not points and len(problems.errors) == errors:
        what = Text("the table has no readings", "表に測定値の行がありません")
        raise refuse(what, Text("Add them below the header.", "見出しの下に記入してください。"), table.place)
    return points


class _File:
    def __init__(self, table: Table, headings: Headings, faults: Faults) -> None:
        self.table, self.faults = table, faults
        self.sources = _sources(headings, table.header)
        names = [source.column.name for source in self.sources]
        for needed in (("depth",), ("load",), ("half_turns", "Nsw")):
            if not set(needed) & set(names):
                raise _no_column(needed[0], table.place)
        found = {name: key_positions(_key(name), table.header) for name in _WORDS}
        self.words = {name: positions[0] for name, positions in found.items() if positions}
        found |= {name: [s.position for s in self.sources if s.column.name == name] for name in names}
        for first, second, *_ in (positions for positions in found.values() if len(positions) > 1):
            raise InputError(repeated(table.header[first], table.header[second], table.place))
        self.width = 1 + max(position for position, cell in enumerate(table.header) if cell.strip())

    def steps(self) -> Iterator[tuple[str, Step]]:
        """A blank point is the one above, as merged cells are saved. Nothing comes if a cell is unreadable."""
        errors = len(self.faults.problems.errors)
        lines, rows, units = self._rows()
        numbers = {name: [math.nan] * len(rows) for name in _COLUMNS}
        for source in self.sources:
            numbers[source.column.name] = self._numbers(source, units[source.position], rows, lines)
        if len(self.faults.problems.errors) > errors:
            return
        point = ""
        for index, (line, row) in enumerate(zip(lines, rows, strict=True)):
            words = {name: normalise(row[position]) for name, position in self.words.items()}
            point = words.get("point") or point
            if "point" in words and not point:
                what = Text("the row names no point", "測点が空欄です")
                self.faults.add("point", what, Text("Write it in.", "測点名を記入してください。"), line)
                continue
            depth, load, turns, Nsw = (column[index] for column in numbers.values())
            place = Place(self.faults.file, line)
            yield (
                point,
                Step(depth, load, turns, Nsw, words.get("self_sinking", ""), words.get("soil", ""), place),
            )

    def _rows(self) -> tuple[list[int], list[list[str]], list[str]]:
        """The rows of readings with their lines, and the row of units under the header, if there is one."""
        lines: list[int] = []
        rows: list[list[str]] = []
        units, header = [""] * self.width, self._cells(self.table.header)
        for block in self.table.blocks:
            for line, row in zip(block.lines, block.rows, strict=True):
                cells = self._cells(row)
                if is_empty(row) or cells in (header, units):  # printed tables repeat their head
                    continue
                if not is_empty(row[self.width :]):
                    what = Text("the row has more cells than the header", "見出しより多くのセルがあります")
                    cure = Text(
                        "Look for a comma inside a value.", "値の中にカンマがないか確認してください。"
                    )
                    self.faults.add("width", what, cure, line)
                elif (
                    not rows
                    and not any(re.match(r"[-+.]?\d", cells[s.position]) for s in self.sources[:2])
                    and is_empty(units)
                ):
                    units = cells
                else:
                    lines.append(line)
                    rows.append(cells)
        return lines, rows, units

    def _cells(self, row: list[str]) -> list[str]:
        return [normalise(cell) for cell in (row + [""] * self.width)[: self.width]]

    def _numbers(self, source: Source, below: str, rows: list[list[str]], lines: list[int]) -> list[float]:
        cells = [row[source.position] for row in rows]
        if not source.column.unit.symbol:
            cells = ["0" if cell == "自沈" else "" if cell in ("-", "―", "ー") else cell for cell in cells]
            source = source._replace(unit="") if _COUNT_UNIT.fullmatch(source.unit) else source
            below = "" if _COUNT_UNIT.fullmatch(below) else below
        with self.faults.problems.catch(self.table.place):
            column = NumberColumn(source, column_unit(source, below), self.faults)
            column.add(cells, lines)
            if self.table.delimiter == ";":
                mark = DecimalMark()
                mark.watch(cells, lines)
                mark.close(self.faults)
            return [float(value) for value in column.parts[-1]]
        return []


def _key(name: str) -> Key:
    return Key(Text(name, name), _WORDS[name])


def _sources(headings: Headings, row: list[str]) -> list[Source]:
    return [source for position, cell in enumerate(row) if (source := headings.source(position, cell))]


def _gap(top: float, bottom: float) -> InputError:
    span = f"{format_number(top)}-{format_number(bottom)} m"
    return refuse(
        Text(f"one count of half-turns covers {span}", f"{span} の半回転数が1行にまとまっています"),
        Text(
            "The test reads every 0.25 m; add the rows that are left out.",
            "測定は 0.25 m ごとです。抜けている行を追加してください。",
        ),
    )


def _no_column(name: str, place: Place) -> InputError:
    japanese = next(word for word in _COLUMNS[name] if not word.isascii())
    return refuse(
        Text(f"no column is headed '{name}'", f"見出しが「{japanese}」の列がありません"),
        Text(
            "Use a header such as: point,depth [m],load [kN],half_turns,soil",
            "次のような見出しを付けてください: 測点,貫入深さ [m],荷重 [kN],半回転数,土質",
        ),
        place,
    )
