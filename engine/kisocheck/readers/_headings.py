"""Which column of a force table holds what, and in which unit."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from kisocheck.messages import InputError, Place, Problem, Problems, Text, refuse, suggest
from kisocheck.quantities import Unit, describe, normalise, parse_unit


class Column(NamedTuple):
    """An input that may be a column. `unit` gives its dimension, and is never assumed for a value."""

    name: str
    spellings: tuple[str, ...]
    unit: Unit
    # What a project's `columns` says of it.
    mapped: bool = False
    heading: str = ""
    written_in: str = ""
    sign: float = 1.0


class Key(NamedTuple):
    """A column that names what a row is about."""

    noun: Text
    spellings: tuple[str, ...]
    vague: tuple[str, ...] = ()  # these count only when none of `spellings` is there


_ANY_MEMBER = ("member", "id", "name", "部材", "部材名", "符号", "位置", "名称")
MEMBER_KEYS = {
    "pile": Key(
        Text("pile", "杭"),
        ("pile", "杭", "pile id", "pile no", "pile name", "杭番号", "杭名", "杭名称", "杭No", "杭ID"),
        ("杭符号", "杭位置", *_ANY_MEMBER),
    ),
    "beam": Key(
        Text("beam", "基礎梁"),
        ("beam", "基礎梁", "梁", "beam id", "梁名", "梁番号"),
        ("梁符号", *_ANY_MEMBER),
    ),
    "support": Key(
        Text("support", "支点"),
        (
            "support",
            "支点",
            "support id",
            "support no",
            "support name",
            "支点番号",
            "支点名",
            "支点No",
            "支点ID",
        ),
        ("支点符号", "支点位置", "node", "節点", "節点番号", *_ANY_MEMBER),
    ),
}
CASE_KEY = Key(
    Text("load case", "荷重ケース"),
    ("case", "ケース", "load case", "case id", "case name", "荷重ケース", "荷重ケース名", "ケース名"),
    ("LC", "load", "combination", "荷重", "荷重名", "荷重条件", "荷重組合せ", "組合せ"),
)
_BRACKETED = re.compile(r"(.*?) ?([(\[【〔])([^\[【〔]*)[)\]】〕]")
_LONGEST_HEADING = 200
_NAME_BOTH = Text(
    "Head it with one of the project's load cases and a force, such as 'L N [kN]'.",
    "「L N [kN]」のように、プロジェクトの荷重ケースと応力を見出しにしてください。",
)


class Source(NamedTuple):
    """A column of the file that gives an input."""

    position: int
    heading: str
    column: Column
    unit: str  # as the heading spells it, if it does
    case: int | None = None  # in a wide table


class Layout(NamedTuple):
    member: int
    case: int | None  # None in a wide table
    sources: list[Source]


class Headings:
    def __init__(self, member: Key, columns: Sequence[Column], case: Key = CASE_KEY) -> None:
        self.member = member
        self.case = case
        self.columns = columns
        self._key_words = [_folded((*key.spellings, *key.vague)) for key in (member, case)]
        self.exact: dict[str, set[Column]] = {}
        self.caseless: dict[str, set[Column]] = {}
        for column in columns:
            words = [] if column.heading else [_fold(word) for word in (column.name, *column.spellings)]
            for word in words + [a + b for a in words for b in words if a.isascii() != b.isascii()]:  # 軸力N
                self.exact.setdefault(word, set()).add(column)
                self.caseless.setdefault(word.lower(), set()).add(column)
        for column in columns:
            if word := _fold(_without_unit(column)):  # an export's Mx may be our My
                self.exact = {key: found for key, found in self.exact.items() if key.lower() != word.lower()}
                self.caseless[word.lower()] = {column}

    def score(self, row: list[str]) -> int:
        """How much a row looks like the header. All full headers tie, so that the first one wins."""
        cells = {_fold(cell).lower() for cell in row}
        keys = sum(not cells.isdisjoint(words) for words in self._key_words)
        return 2 * keys + (keys > 0 and any(self.source(0, cell) for cell in row))

    def is_wide(self, row: list[str]) -> bool:
        return bool(key_positions(self.member, row)) and not key_positions(self.case, row)

    def lay_out(
        self, header: list[str], place: Place, problems: Problems, cased: Sequence[Source | None] = ()
    ) -> Layout:
        """`cased` holds, for a wide table, each heading that names a load case."""
        members, cases = key_positions(self.member, header), key_positions(self.case, header)
        faults = [
            repeated(header[found[0]], header[found[1]], place) if found else self._absent(key, place)
            for key, found in [(self.member, members), *([] if cased else [(self.case, cases)])]
            if len(found) != 1
        ]
        if faults:
            raise InputError(*faults)
        sources: dict[tuple[str, int | None], Source] = {}
        spellings = [word for column in self.columns for word in column.spellings]
        for position, heading in enumerate(header):
            if position in members + cases or not heading.strip():
                continue
            if not (source := (cased[position] if cased else None) or self.source(position, heading)):
                shown = _one_line(heading)
                what = Text(f"the column '{shown}' is not read", f"列「{shown}」は読み込みません")
                bare = _BRACKETED.fullmatch(normalise(shown)[:_LONGEST_HEADING])
                cure = _NAME_BOTH if cased else suggest(bare[1] if bare else shown, spellings)
                problems.warn(what, cure, place)
            elif (first := sources.setdefault((source.column.name, source.case), source)) is not source:
                problems.errors.append(repeated(first.heading, source.heading, place))
        for column in self.columns:
            if column.mapped and all(name != column.name for name, _ in sources):
                word = column.heading or (column.spellings or (column.name,))[0]
                what = Text(f"no column is headed '{word}'", f"見出しが「{word}」の列がありません")
                raise refuse(what, suggest(word, filter(None, map(_one_line, header))), place)
        if not sources:
            what = Text("no column holds a force", "力の列がありません")
            raise refuse(what, self._example(), place)
        return Layout(members[0], None if cased else cases[0], list(sources.values()))

    def source(self, position: int, heading: str) -> Source | None:
        if len(heading) > _LONGEST_HEADING:
            return None
        shown = _one_line(heading)
        text = normalise(shown)
        if bracketed := _BRACKETED.fullmatch(text):
            name, bracket, unit = bracketed.groups()
            if ")(" in unit.replace(" ", ""):  # 軸力(N)(kN)
                name, _, unit = text[:-1].rpartition("(")
            if column := self._column(name):
                # The N of 軸力(N) is more likely the symbol than newtons, so it gives no unit.
                is_symbol = bracket == "(" and unit.strip() in set(column.spellings) - {name}
                return Source(position, shown, column, "" if is_symbol else unit.strip())
        if column := self._column(text):
            return Source(position, shown, column, "")
        for gap in re.finditer(r"[ _/,]+", text):  # N kN, N_kN
            column, unit = self._column(text[: gap.start()]), text[gap.end() :]
            if column and _is_bare_unit(unit, column):
                return Source(position, shown, column, unit)
        return None

    def _column(self, name: str) -> Column | None:
        word = _fold(name)
        found = self.exact.get(word) or self.caseless.get(word.lower(), set())
        return next(iter(found)) if len(found) == 1 else None

    def _absent(self, key: Key, place: Place) -> Problem:
        english, japanese = key.spellings[:2]
        what = Text(f"no column is headed '{english}'", f"見出しが「{japanese}」の列がありません")
        return Problem(what, self._example(), place)

    def _example(self) -> Text:
        usual = sorted(self.columns, key=lambda c: "N" not in c.unit.symbol)[:2]  # forces before rotations
        forces = [f"{(c.spellings or (c.name,))[0]} [{c.unit.symbol or '-'}]" for c in usual]
        english, japanese = (
            ",".join([self.member.spellings[i], CASE_KEY.spellings[i], *forces]) for i in (0, 1)
        )
        return Text(
            f"Give one row per {self.member.noun.en} and load case, under a header such as: {english}. "
            "For other headings, or a column for each case, see 'columns' in docs/importing.md.",
            f"{self.member.noun.ja}と荷重ケースごとに1行とし、次のような見出しを付けてください: {japanese}。"
            "別の見出しやケースごとの列は、docs/importing.md の columns を参照してください。",
        )


def column_unit(source: Source, below: str) -> Unit | None:
    """The unit that the heading or the units row gives; None if each cell must give its own."""
    wanted = source.column.unit
    if below[:1] in "([【〔" and below[-1:] in ")]】〕":
        below = below[1:-1]
    units = [
        parse_unit(spelling)
        for spelling in (source.unit, below, source.column.written_in)
        if spelling.strip(" -")
    ]
    if not units:
        return None if wanted.symbol else wanted
    for unit in units:
        if unit.dimension != wanted.dimension:
            raise wrong_dimension(source.heading, unit, wanted)
        if not same_unit(units[0], unit):
            raise two_units(source.heading, units[0], unit)
    return units[0]


def same_unit(one: Unit, other: Unit) -> bool:
    return one.dimension == other.dimension and abs(one.factor / other.factor - 1) < 1e-9


def wrong_dimension(text: str, unit: Unit, wanted: Unit) -> InputError:
    found, needed = describe(unit.dimension), describe(wanted.dimension)
    return refuse(
        Text(
            f"'{text}' is in {unit.symbol}, which is {found.en}, not {needed.en}",
            f"「{text}」の単位 {unit.symbol} は{found.ja}ですが、{needed.ja}が必要です",
        ),
        Text(
            f"Use a unit such as {wanted.symbol or '-'}.",
            f"{wanted.symbol or '-'} などの単位にしてください。",
        ),
    )


def two_units(heading: str, one: Unit, other: Unit) -> InputError:
    return refuse(
        Text(
            f"the column '{heading}' is given both in {one.symbol} and in {other.symbol}",
            f"列「{heading}」の単位が {one.symbol} と {other.symbol} で食い違っています",
        ),
        Text("Keep the unit that is right.", "正しい方の単位だけを残してください。"),
    )


def key_positions(key: Key, row: list[str]) -> list[int]:
    cells = [_fold(cell).lower() for cell in row]
    for spellings in (key.spellings, key.vague):
        words = _folded(spellings)
        if found := [position for position, cell in enumerate(cells) if cell in words]:
            return found
    return []


@cache
def _folded(spellings: tuple[str, ...]) -> frozenset[str]:
    return frozenset(_fold(word).lower() for word in spellings)


@lru_cache(maxsize=4096)  # each row near the top is tried as the header, for every key
def _fold(heading: str) -> str:
    return re.sub(r"[\s_.()#]", "", normalise(heading))


def _one_line(heading: str) -> str:
    return " ".join(heading.split())


def _without_unit(column: Column) -> str:
    """The heading that a project names, less a unit, which is read from the file."""
    bracketed = _BRACKETED.fullmatch(normalise(column.heading))
    return bracketed[1] if bracketed and _is_bare_unit(bracketed[3], column) else column.heading


def _is_bare_unit(text: str, column: Column) -> bool:
    """Without brackets, the tail of M_min or N_t is a subscript rather than minutes or tonnes."""
    try:
        unit = parse_unit(text)
    except InputError:
        return False
    return unit.dimension == column.unit.dimension and unit.symbol not in ("", "t", *column.spellings)


def repeated(first: str, second: str, place: Place) -> Problem:
    return Problem(
        Text(
            f"the columns '{first}' and '{second}' give the same thing",
            f"列「{first}」と「{second}」は同じ項目です",
        ),
        Text("Remove or rename one of the two.", "どちらか一方を削除するか、見出しを変えてください。"),
        place,
    )
