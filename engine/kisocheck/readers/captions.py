"""Which key a heading in a workbook stands for, and in which unit."""

from __future__ import annotations

import re
from collections.abc import Iterable

from kisocheck.messages import InputError, Language, Text, refuse, same, suggest
from kisocheck.quantities import normalise, parse_unit
from kisocheck.readers.declared import SIDES
from kisocheck.readers.structure import Field

_UNIT = re.compile(r"[\[【〔]([^\[\]【】〔〕]*)[\]】〕]\s*$")
_IN_PARENTHESES = re.compile(r"(.*)\(([^()]*)\)")
_KEY = re.compile(r"[A-Za-z][\w/-]*(\.[^.]+)*", re.ASCII)
_LONGEST = 400
OWN_SHEET = Text(
    "Start its name with # if it is your own.", "作業用のシートは名前の先頭に # を付けてください。"
)


def fold(words: str) -> str:
    return "".join(normalise(words).split())


def is_note(heading: str) -> bool:
    """A sheet, a column or a key of the building that is the author's own."""
    return fold(heading).startswith("#") or fold(heading).lower() in ("note", "notes", "備考", "メモ")


def caption(field: Field, unit: str, lang: Language) -> str:
    """Two lines. With the key beside its label, a workbook outlives a change of wording."""
    suffix = f" [{unit}]" if unit else ""
    return (
        f"{field.label.ja}{suffix}\n{field.name}"
        if lang == "ja"
        else f"{field.name}{suffix}\n{field.label.en}"
    )


def _is_unit(words: str) -> bool:
    try:
        return bool(parse_unit(words).symbol)
    except InputError:
        return False


class Captions:
    def __init__(self, fields: Iterable[Field]) -> None:
        self.by_name = {each.name: each for field in fields for each in (field, *field.variants())}
        self.by_label: dict[str, list[Field]] = {}
        for each in self.by_name.values():
            for label in {fold(words) for words in each.label}:
                self.by_label.setdefault(label, []).append(each)

    def at(self, path: tuple[str, ...]) -> Field | None:
        above = self.by_name.get(".".join(path[:-1]))
        return above.along(path[-1]) if above and above.takes(path[-1]) else self.by_name.get(".".join(path))

    def knows(self, heading: str) -> bool:
        return bool(self._matches(heading)[0])

    def read(self, heading: str) -> tuple[Field, str]:
        """A key that is not in the table of structure is passed on, for the project's reader to judge."""
        matches, units, lines = self._matches(heading)
        shown = " ".join(heading.split())[:80]
        if not matches and (key := next(filter(_KEY.fullmatch, lines), "")):
            matches = [[Field(key, same(key))]]
        if not matches:
            cure = suggest(lines[0] if lines else "", [f.label.ja for f in self.by_name.values()])
            aside = Text("Start it with # if it is your own.", "メモであれば先頭に # を付けてください。")
            raise refuse(
                Text(f"the heading '{shown}' is not known", f"見出し「{shown}」は使えません"),
                cure.then(aside),
            )
        agreed = [each for each in matches[0] if all(each.name in [f.name for f in m] for m in matches)]
        if len(agreed) != 1 or len(units) > 1:
            keys = ", ".join(dict.fromkeys(each.name for match in matches for each in match))
            raise refuse(
                Text(
                    f"the heading '{shown}' can be read in two ways",
                    f"見出し「{shown}」は複数の意味に読めます",
                ),
                Text(
                    f"Write one key ({keys}) and one unit.",
                    f"キー（{keys}）と単位を1つずつ記入してください。",
                ),
            )
        return agreed[0], next(iter(units), "")

    def _matches(self, heading: str) -> tuple[list[list[Field]], set[str], list[str]]:
        """The fields that each line could mean, the units named, and the lines without them."""
        matches, units, lines = [], set(), []
        for line in map(normalise, heading[:_LONGEST].splitlines()):
            if not self._named(line) and (unit := _UNIT.search(line)):
                line = line[: unit.start()].strip()
                units.add(unit[1].strip())
            elif not self._named(line) and (parts := _IN_PARENTHESES.fullmatch(line)):
                line = parts[1].strip()
                if self._named(line) or not line or _is_unit(parts[2]):
                    units.add(parts[2].strip())
                else:
                    line = parts[0]
            lines += [line] if line else []
        if whole := self.by_label.get(fold("".join(lines))):
            matches = [whole]
        return matches or [found for line in lines if (found := self._named(line))], units - {"", "-"}, lines

    def _named(self, words: str) -> list[Field]:
        if words in self.by_name:
            return [self.by_name[words]]
        for dot in re.finditer(r"\.(?=[^\[(【〔]+$)", words):  # a load case's id may hold dots of its own
            if (above := self.by_name.get(words[: dot.start()])) and above.takes(words[dot.end() :]):
                return [above.along(words[dot.end() :])]
        for side, label in SIDES.items():
            for suffix in (f"({each})" for each in label):
                if fold(words).endswith(suffix) and (found := self.by_label.get(fold(words)[: -len(suffix)])):
                    return [each.along(side) for each in found if each.takes(side)]
        return self.by_label.get(fold(words), [])
