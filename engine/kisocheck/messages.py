"""Text in both languages, and errors that know their place."""

from __future__ import annotations

import errno
import unicodedata
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Literal, NamedTuple

Language = Literal["ja", "en"]


class Text(NamedTuple):
    en: str
    ja: str

    def say(self, lang: Language) -> str:
        return self.ja if lang == "ja" else self.en

    def then(self, other: Text, separator: str = " ") -> Text:
        return Text(self.en + separator + other.en, self.ja + separator + other.ja)


def same(words: str) -> Text:
    """Text that needs no translation, such as an id or a formula."""
    return Text(words, words)


class Place(NamedTuple):
    file: str
    line: int | None = None  # or row
    sheet: str = ""
    column: int | None = None  # from 1; shown only for a sheet
    added_lines: tuple[int, ...] = ()  # of a value that is a sum of several rows

    @property
    def cell(self) -> str:
        """`sheet!B3`, or `sheet!3:3` for a whole row. Empty outside a workbook."""
        if not self.sheet or self.line is None:
            return self.sheet
        return f"{self.sheet}!{column_letters(self.column) if self.column else f'{self.line}:'}{self.line}"

    def __str__(self) -> str:
        added = "".join(f",{line}" for line in self.added_lines)
        if self.sheet:
            return f"{self.file}:{self.cell}{added}"
        return self.file if self.line is None or not self.file else f"{self.file}:{self.line}{added}"


def column_letters(column: int) -> str:
    return column_letters((column - 1) // 26) + chr(65 + (column - 1) % 26) if column else ""


class Excerpt(NamedTuple):
    """A line of source, and the part of it to underline."""

    source: str
    start: int
    end: int


class Problem(NamedTuple):
    """An error or a warning: what is wrong, how to mend it, and where."""

    what: Text
    cure: Text
    place: Place | None = None
    excerpt: Excerpt | None = None

    def say(self, lang: Language) -> str:
        lines = [f"{self.place}: {self.what.say(lang)}" if self.place else self.what.say(lang)]
        if self.excerpt:
            source, start, end = self.excerpt
            underline = " " * width(source[:start]) + "^" * max(1, width(source[start:end]))
            lines += [f"    {source}", f"    {underline}"]
        return "\n".join([*lines, f"  {self.cure.say(lang)}"])


class InputError(Exception):
    """The input or the call is unusable. `problems` holds every fault that was found."""

    def __init__(self, *problems: Problem) -> None:
        super().__init__(*problems)
        self.problems = problems

    def say(self, lang: Language) -> str:
        return "\n".join(problem.say(lang) for problem in self.problems)

    def __str__(self) -> str:
        return self.say("en")


class OutputError(InputError):
    """What stopped the output, and its cure, on one line."""

    def say(self, lang: Language) -> str:
        return super().say(lang).replace("\n  ", "。" if lang == "ja" else ". ")


def refuse(what: Text, cure: Text, place: Place | None = None) -> InputError:
    return InputError(Problem(what, cure, place))


class Problems:
    """Gathers errors and warnings, so that a user sees all of them at once."""

    def __init__(self) -> None:
        self.errors: list[Problem] = []
        self.warnings: list[Problem] = []

    def error(self, what: Text, cure: Text, place: Place | None) -> None:
        self.errors.append(Problem(what, cure, place))

    def warn(self, what: Text, cure: Text, place: Place | None) -> None:
        self.warnings.append(Problem(what, cure, place))

    @contextmanager
    def catch(self, place: Place | None = None) -> Iterator[None]:
        """Record an `InputError` and carry on. Problems that have no place get `place`."""
        try:
            yield
        except InputError as error:
            self.errors += [p if p.place else p._replace(place=place) for p in error.problems]

    def raise_errors(self) -> None:
        if self.errors:
            raise InputError(*sorted(dict.fromkeys(self.errors), key=_reading_order))


def _reading_order(problem: Problem) -> tuple[str, str, int]:
    place = problem.place or Place("")
    return place.file, place.sheet, place.line or 0


def suggest(word: str, options: Iterable[str]) -> Text:
    """A cure for a name that is not among `options`: the nearest one, or else the list."""
    import difflib

    by_lowercase = {option.lower(): option for option in options}
    if near := difflib.get_close_matches(word.lower(), by_lowercase, n=1, cutoff=0.6):
        best = by_lowercase[near[0]]
        return Text(f"Did you mean '{best}'?", f"「{best}」ではありませんか。")
    if not by_lowercase:
        return Text("None is defined; add one first.", "定義がありません。先に追加してください。")
    listed = abridge(list(by_lowercase.values()), 24)
    return Text(f"Use one of: {listed}.", f"次のいずれかを指定してください: {listed}")


def abridge(items: list[str], most: int) -> str:
    rest = len(items) - most
    return ", ".join(items[:most]) + (f" (+{rest})" if rest > 0 else "")


def width(text: str) -> int:
    """Columns that `text` takes in a terminal, where a kanji takes two."""
    if text.isascii():
        return len(text)
    return sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text)


def barred_path(error: Exception) -> Problem | None:
    """Before Python 3.14, even asking whether a path exists raises if a folder on the way is closed."""
    if not isinstance(error, OSError) or not error.filename:
        return None
    if error.errno not in (errno.EACCES, errno.EPERM, errno.ENAMETOOLONG):
        return None
    return Problem(
        Text(f"cannot be reached: {error.strerror}", f"アクセスできません: {error.strerror}"),
        Text(
            "Check its name, and that you may open each of its folders.",
            "名前と、各フォルダーのアクセス権を確認してください。",
        ),
        Place(str(error.filename)),
    )
