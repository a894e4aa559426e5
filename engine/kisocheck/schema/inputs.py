"""An input that a pack declares, and how a written value becomes one."""

from __future__ import annotations

import re
import sys
from dataclasses import dataclass, field
from functools import partial

from kisocheck.deferred import deferring
from kisocheck.documents import Node, as_flag, as_list, as_word
from kisocheck.messages import InputError, Place, Text, refuse, suggest
from kisocheck.quantities import Quantity, compare, normalise, parse_as
from kisocheck.schema.notation import Notation
from kisocheck.schema.subjects import Domain
from kisocheck.schema.types import Choice, Flag, Number, NumberList, Plain, ValueType

_BOUND_WORDS = {
    ">": Text("more than {}", "{} より大きい値"),
    ">=": Text("{} or more", "{} 以上の値"),
    "<=": Text("{} or less", "{} 以下の値"),
}


@deferring(all_but=("name", "key", "domain", "adopted", "parts"))
@dataclass(eq=False)
class Input:
    name: str  # in expressions
    key: str  # in a project, with dots for nesting; empty where the product fills it in
    domain: Domain
    type: ValueType
    label: Text
    place: Place
    symbol: str = ""
    bounds: tuple[tuple[str, float], ...] = ()
    whole: bool = False
    adopted: bool = False  # an applicant's assumption, which `recomputed(...)` does not see
    permanent_follows: str = ""  # a level whose flag, where it is set, holds for permanent loads too
    spellings: tuple[str, ...] = ()  # further headers for its column in a table
    notation: Notation | None = None
    parts: dict[str, Input] = field(default_factory=dict)

    def read(self, node: Node) -> dict[str, Plain]:
        """The value by input name; drawing notation gives one for each of its parts."""
        try:
            if self.notation is None:
                _refuse_blow_count(node)
                return {self.name: self._bounded(read_value(node, self.type))}
            parts = self.notation.split(as_word(node))
            return {self.parts[p].name: parse_word(word, self.parts[p].type) for p, word in parts.items()}
        except InputError as error:
            prefix = Text(f"{self.key or self.name}:", f"{self.key or self.name}（{self.label.ja}）:")
            raise InputError(
                *[p._replace(what=prefix.then(p.what), place=p.place or node.place) for p in error.problems]
            ) from None

    def _bounded(self, value: Plain) -> Plain:
        if not isinstance(self.type, Number) or not isinstance(value, float):
            return value
        shown = partial(Quantity.from_si, value, self.type.unit)
        for operator, bound in self.bounds:
            if not compare(value, operator, bound):
                en, ja = (w.format(Quantity.from_si(bound, self.type.unit)) for w in _BOUND_WORDS[operator])
                raise refuse(
                    Text(f"{shown()} is out of range", f"{shown()} は範囲外です"),
                    Text(
                        f"Give {en}; check the unit too.", f"{ja}を記入してください。単位も確認してください。"
                    ),
                )
        if self.whole and not value.is_integer():
            raise refuse(
                Text(f"{shown()} is not a whole number", f"{shown()} は整数ではありません"),
                Text("Give a count.", "個数を整数で記入してください。"),
            )
        return value


def _refuse_blow_count(node: Node) -> None:
    """`1/200` and `3/1000` are ratios, but `50/12` is blows over a penetration."""
    if isinstance(node, str) and re.fullmatch(
        r"(?!1\s*/)[\d.]+\s*/\s*\d{2,3}|[1-9]\d+\s*/\s*\d", normalise(node)
    ):
        raise refuse(
            Text(
                f"'{node}' may be blows over a penetration",
                f"「{node}」は打撃回数/貫入量の表記の可能性があります",
            ),
            Text(
                "Give a decimal number, or give blows and penetration under 'spt'.",
                "換算した数値を記入するか、spt に blows と penetration を記入してください。",
            ),
        )


def read_value(node: Node, kind: ValueType) -> Plain:
    if isinstance(kind, Flag):
        return as_flag(node)
    if isinstance(kind, NumberList):
        return tuple(parse_as(as_word(item), kind.unit) for item in as_list(node))
    return parse_word(as_word(node), kind)


def parse_word(word: str, kind: ValueType) -> Plain:
    if isinstance(kind, Number):
        return parse_as(word, kind.unit)
    if not isinstance(kind, Choice):
        raise refuse(
            Text("this value is a table, which cannot be typed in", "この値は表なので直接は指定できません"),
            Text("Give the inputs that it is computed from.", "計算のもとになる入力を指定してください。"),
        )
    if kind.options is None or word in kind.options:
        return sys.intern(str(word))  # rows that hold one object are tested once
    wanted = _loosely(word)
    matches = [o for o in kind.options if wanted in map(_loosely, (o, *kind.labels.get(o, ())))]
    # ルート1 stands for ルート1（許容応力度計算）.
    matches = matches or [
        o for o, label in kind.labels.items() if _loosely(label.ja).partition("(")[0] == wanted
    ]
    if len(matches) == 1:
        return matches[0]
    labels = [kind.labels[o].ja if o in kind.labels else o for o in kind.options]
    offered = kind.options if word.isascii() or len(set(labels)) < len(labels) else labels
    raise refuse(Text(f"'{word}' is not known", f"「{word}」は使えません"), suggest(word, offered))


def _loosely(word: str) -> str:
    return re.sub(r"[\s_-]+", "", normalise(word)).casefold()
