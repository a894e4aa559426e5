"""Lay a formula out as pieces, between which a line may break."""

from __future__ import annotations

import re
from collections.abc import Iterator
from itertools import groupby, pairwise

from kisocheck.language import maths
from kisocheck.language.maths import Math, Shown
from kisocheck.messages import Language, Text
from kisocheck.quantities import Quantity, format_number, parse_unit
from kisocheck.reports.typeset.boxes import GAP, TIMES, Box, ems, figure, row, symbol, unit_text

# Wider than this, in ems, a bracket is set so that it can break, and a fraction or a root goes on one level.
_WIDEST_FENCE, _WIDEST_STACK = 17, 27
_NOISE = 1e-13  # what rounding leaves of a zero
_SIGNS = {"-": "−", "<=": "≤", ">=": "≥", "in": "∈", "for": "∣"}
_JAPANESE_SIGNS = {"<=": "≦", ">=": "≧"}
_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "=": "≠", "≠": "="}
_WORDS = {
    " and ": Text(" and ", " かつ "),
    " or ": Text(" or ", " または "),
    " if ": Text(" if ", " ただし "),
    " else ": Text(", otherwise ", "、それ以外は "),
    "; ": Text("; ", "； "),
}
_VALUES = {True: Text("yes", "はい"), False: Text("no", "いいえ"), None: Text("unknown", "不明")}
_HALF = row([Box("number", "1"), Box("mark", "/"), Box("number", "2")])
_TABLE = Text("(a table)", "（数表）")
_LIST = re.compile(r"\[([-+\de., …()]*)\] ?(\S*)")
_ITEM = re.compile(r"(?:^|(?<=, ))-?\d[-+\de.]*")
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}
_WRITTEN_NUMBER = re.compile(r"(-?[\d.]+(?:[eE][+-]?\d+)?)(?: (\S+))?")


def pieces(math: Math, lang: Language, units: str = "si") -> list[Box]:
    """Each is a box that stays on one line, or `prose`, which breaks as text does."""
    found: list[Box] = []
    for kind, group in groupby(
        _Setter(lang, units).flow(math), lambda b: b.kind * (b.kind in ("gap", "prose"))
    ):
        if kind != "gap":
            boxes = list(group)
            found += boxes if kind else [row(boxes)]
    return found


def _bare(math: Math) -> Math:
    return math.inner if isinstance(math, maths.Bracketed) and math.marks == "()" else math


def _stackable(math: Math) -> Math:
    """A bar does the work of brackets, but of two bars alike nothing tells (a/b)/c from a/(b/c)."""
    bare = _bare(math)
    return maths.Bracketed(bare) if isinstance(bare, maths.Fraction) else bare


def _signed(math: Math) -> Math:
    """A lone negative number, which needs no brackets at the head of an exponent."""
    return _bare(math) if re.fullmatch(r"\(-[\d.]+\)", str(math)) else math


def _signs_apart(math: maths.Run) -> Iterator[Math | str]:
    """The terms of a sum are listed bare, but `+ −3` reads badly."""
    for before, part in pairwise(("", *math.parts)):
        is_negative = before == " + " and isinstance(part, maths.Filled) and str(part).startswith("-")
        yield maths.Bracketed(part) if is_negative and not isinstance(part, str) else part


def _in_one_unit(left: maths.Side, right: maths.Side) -> tuple[maths.Side, maths.Side]:
    """A side that is worked out here is given in the other's unit, so that the two can be compared by eye."""

    if not isinstance(_bare(left.numbers), maths.Filled | maths.Constant):
        return _in_unit_of(right, left), right
    if not isinstance(_bare(right.numbers), maths.Filled | maths.Constant):
        return left, _in_unit_of(left, right)
    return left, right


def _in_unit_of(other: maths.Side, side: maths.Side) -> maths.Side:
    if not (isinstance(side.value, Quantity) and isinstance(other.value, Quantity)):
        return side
    si = side.value.value * parse_unit(side.value.unit).factor
    return side._replace(value=Quantity.from_si(si, parse_unit(other.value.unit)))


class _Setter:
    def __init__(self, lang: Language, units: str) -> None:
        self.lang, self.units = lang, units

    def flow(self, math: Math | str) -> list[Box]:
        match math:
            case str():
                return self._between(math)
            case maths.Name():
                hint = math.label.say(self.lang) if math.label else ""
                return [symbol(math.text, math.is_number)._replace(target=math.target, hint=hint)]
            case maths.Constant():
                return [self._constant(math)]
            case maths.Filled():
                return [self._value(math.value, math.label)._replace(target=math.target)]
            case maths.Run():
                return [box for part in _signs_apart(math) for box in self.flow(part)]
            case maths.Bracketed():
                return self._fence(self.flow(math.inner), math.marks)
            case maths.Fraction():
                parts = tuple(row(self.flow(_stackable(each))) for each in (math.above, math.below))
                stack = [Box("fraction", parts=parts)]
                return stack if ems(stack) <= _WIDEST_STACK else self._on_one_level(math)
            case maths.Power():
                exponent = _bare(math.exponent)
                raised = (
                    self._on_one_level(maths.Fraction(_signed(exponent.above), exponent.below))
                    if isinstance(exponent, maths.Fraction)
                    else self.flow(exponent)
                )
                return self._power(self._operand(math.base), row(raised))
            case maths.Applied():
                return self._applied(math)
            case maths.WithUnit(unit=""):
                return self.flow(math.number)
            case maths.WithUnit(restore=True):
                return [*self.flow(math.number), Box("word", f"\u00a0{unit_text(math.unit)}")]
            case maths.WithUnit():
                return [row([*self.flow(math.number), Box("faint", f"[{unit_text(math.unit)}]")])]
            case maths.Comparison():
                return self._comparison(math)
            case maths.Fact(name=maths.Name(is_number=False, label=Text() as label)):
                said = self._value(math.value.value, math.value.label).text
                return [Box("prose", f"{label.say(self.lang)}: {said}", target=math.value.target)]
            case maths.Fact():
                return [*self.flow(math.name), *self._between(" = "), *self.flow(math.value)]
        raise TypeError(math)

    def _between(self, text: str) -> list[Box]:
        bare = text.strip()
        if text in _WORDS:
            return [Box("prose", _WORDS[text].say(self.lang))]
        if text == "-":
            return [Box("mark", "−")]
        if text == ", ":
            return [Box("word", ",\u00a0"), GAP]
        if bare and text == f" {bare} ":
            signs = _SIGNS | _JAPANESE_SIGNS if self.lang == "ja" else _SIGNS
            return [GAP, Box("sign", signs.get(bare, bare))]
        return [Box("word", text.replace(" ", "\u00a0"))] if text else []

    def _constant(self, constant: maths.Constant) -> Box:
        value = constant.value
        if not isinstance(value, Quantity):
            return self._value(value, constant.label)
        if constant.converts and value.shown_in(self.units) != value:
            return self._value(value)
        written = _WRITTEN_NUMBER.fullmatch(constant.text)
        return figure(written[1], written[2] or "") if written else symbol(constant.text, True)

    def _value(self, value: Shown, label: Text | None = None, digits: int = 5) -> Box:
        if isinstance(value, Quantity):
            shown = value.shown_in(self.units)
            is_noise = abs(shown.value) < _NOISE and digits == 5
            return figure("0" if is_noise else format_number(shown.value, digits), shown.unit)
        if not isinstance(value, str):
            return Box("word", _VALUES[value].say(self.lang))
        if listed := _LIST.fullmatch(value):
            return Box("prose", self._list(listed[1], listed[2]))
        label = label or (_TABLE if value == "table" else None)
        words = label.say(self.lang) if label else value
        return Box("prose" if len(words) > 20 else "word", words)

    def _list(self, items: str, unit: str) -> str:
        one = Quantity(1, unit).shown_in(self.units)
        if one.unit != unit:
            items = _ITEM.sub(lambda item: format_number(float(item[0]) * one.value), items)
        return f"[{items}] {unit_text(one.unit)}".rstrip()

    def _fence(self, inside: list[Box], marks: str = "()") -> list[Box]:
        if ems(inside) <= _WIDEST_FENCE or (GAP not in inside and all(b.kind != "prose" for b in inside)):
            return [Box("fence", marks, (row(inside),))]
        return [Box("mark", marks[0]), *inside, Box("mark", marks[1])]

    def _on_one_level(self, fraction: maths.Fraction) -> list[Box]:
        return [*self.flow(fraction.above), GAP, Box("mark", "/"), *self._operand(fraction.below)]

    def _operand(self, math: Math) -> list[Box]:
        """Of a power or after a slash. Set as 1.2×10⁹, a number is a product and needs brackets."""
        boxes = self.flow(math)
        is_product = isinstance(math, maths.Filled | maths.Constant) and TIMES in boxes[0].parts
        return self._fence(boxes) if is_product else boxes

    def _power(self, base: list[Box], exponent: Box) -> list[Box]:
        return [*base[:-1], Box("power", parts=(row(base[-1:]), exponent))]

    def _root(self, inside: list[Box]) -> list[Box]:
        if ems(inside) <= _WIDEST_STACK:
            return [Box("root", parts=(row(inside),))]
        return self._power(self._fence(inside), _HALF)

    def _applied(self, math: maths.Applied) -> list[Box]:
        if math.function == "hypot":
            squares = (
                maths.Power(_squarable(each), maths.Constant("2", Quantity(2, ""))) for each in math.arguments
            )
            return self._root(self.flow(maths.joined(squares, " + ")))
        inside = self.flow(maths.joined(math.arguments, ", "))
        if math.function == "sqrt":
            return self._root(inside)
        if math.function in _FENCES:
            return self._fence(inside, _FENCES[math.function])
        name = Box("word", math.function)
        if math.function == "log10":
            name = Box("index", parts=(Box("word", "log"), Box("number", "10")))
        return [name, *self._fence(inside)]

    def _comparison(self, math: maths.Comparison) -> list[Box]:
        """A true statement: where the comparison fails, its sign is turned round."""
        sign = _OPPOSITE[math.sign] if math.holds is False else math.sign
        sides, digits = _in_one_unit(math.left, math.right), 5
        while sign in ("<", ">", "≠") and digits < 12 and self._look_equal(*sides, digits):
            digits += 1
        left, right = (self._side(side, digits) for side in sides)
        if math.holds and sign == "=" and isinstance(math.right.symbols, maths.Constant) and len(left) > 1:
            return left  # `n = 1`, not `n = 1 = 1`
        doubt = [Box("prose", f" ({_VALUES[None].say(self.lang)})")] if math.holds is None else []
        return [*left, *self._between(f" {sign} "), *right, *doubt]

    def _look_equal(self, left: maths.Side, right: maths.Side, digits: int) -> bool:
        """As 2.5 m and 2500 mm do."""
        same_unit = _in_unit_of(left, right)
        return self._value(left.value, digits=digits) == self._value(same_unit.value, digits=digits)

    def _side(self, side: maths.Side, digits: int) -> list[Box]:
        numbers = _bare(side.numbers)
        if isinstance(side.symbols, maths.Constant) or str(side.symbols) == str(side.value):
            return self.flow(numbers)
        value = self._value(side.value, digits=digits)
        if isinstance(numbers, maths.Filled):
            value = value._replace(target=numbers.target)
        forms: list[Math] = [] if str(side.symbols) == str(numbers) else [side.symbols]
        forms += [] if isinstance(numbers, maths.Filled) else [numbers]
        return [*(box for form in forms for box in (*self.flow(form), *self._between(" = "))), value]


def _squarable(math: Math) -> Math:
    is_atom = isinstance(math, maths.Name) or re.fullmatch(r"[\d.]+", str(math))
    return math if is_atom else maths.Bracketed(math)
