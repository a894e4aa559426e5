"""The boxes of a typeset formula, and how names, numbers and units become them."""

from __future__ import annotations

import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from kisocheck.language.maths import Target
from kisocheck.messages import width

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta kappa mu nu xi pi rho sigma tau phi chi psi omega"
)
_GREEK = {name: unicodedata.lookup(f"GREEK SMALL LETTER {name.upper()}") for name in _GREEK_NAMES.split()}
_GREEK |= {"lambda": "λ", "lam": "λ", "eps": "ε"}
_GREEK |= {name.capitalize(): letter.upper() for name, letter in _GREEK.items()}
_SYMBOL = re.compile(
    rf"(?P<before>[a-z](?=[A-Z][a-z\d]))?(?P<letter>{'|'.join(sorted(_GREEK, key=len, reverse=True))}|EI|[A-Za-zΑ-ω])"
    r"(?P<after>(?:(?<=[A-Z])[a-z]{0,3}|[A-Za-z]?)\d{0,2})(?:_(?P<words>\w+))?"
)
_PHRASE = re.compile("(at|by|in|is|no|of|on|to|up)_")  # `at_top` is words, though `at` is an area of bars
_RAISED = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")


class Box(NamedTuple):
    """One of these kinds:

    - with `text`: letter, number, word, faint (a unit's or an owner's small print), sign, mark (a sign with no
      room around it), prose (which may break anywhere) and gap (where a line may break);
    - with `parts`: row, fraction, power, index, prefix (an index before its letter), root, and fence, whose
      `text` is its two marks.
    """

    kind: str
    text: str = ""
    parts: tuple[Box, ...] = ()
    target: Target | None = None
    hint: str = ""


GAP, TIMES = Box("gap"), Box("mark", "×")


def row(boxes: Iterable[Box]) -> Box:
    """Boxes that stay on one line."""
    parts = tuple(box._replace(kind="word") if box.kind == "prose" else box for box in boxes if box != GAP)
    return parts[0] if len(parts) == 1 else Box("row", parts=parts)


def ems(boxes: Iterable[Box]) -> float:
    """About how wide they are set."""
    total = 0.0
    for box in boxes:
        if box.kind == "fraction":
            total += 0.4 + max(ems([part]) for part in box.parts)
        elif box.kind in ("power", "index", "prefix"):
            total += ems(box.parts[:1]) + 0.7 * ems(box.parts[1:])
        else:
            room = {"sign": 0.8, "root": 1.0}.get(box.kind, 0)
            total += room + width(box.text) * (0.42 if box.kind == "faint" else 0.52) + ems(box.parts)
    return total


def symbol(name: str, is_number: bool) -> Box:
    """`tau_Ls` is τ with the index Ls. A name that is a word stays one, and `layer.cu` keeps its owner."""
    owner, _, own = name.rpartition(".")
    match = _SYMBOL.fullmatch(own) if is_number and not _PHRASE.match(own) else None
    box = Box("word", own)
    if match:
        box = Box("letter", _GREEK.get(match["letter"], match["letter"]))
        words = [
            _GREEK.get(word, word) for word in (match["after"], *(match["words"] or "").split("_")) if word
        ]
        if words:
            box = Box("index", parts=(box, Box("word", ",".join(words))))
        if match["before"]:
            box = Box("prefix", parts=(box, Box("word", match["before"])))
    return row([Box("faint", f"{owner}."), box]) if owner else box


def unit_text(unit: str) -> str:
    """`kN*m2` as kN·m²."""
    unit = re.sub(r"(?<=[A-Za-z])\^?(-?\d+)(?![.\d])", lambda power: power[1].translate(_RAISED), unit)
    unit = re.sub(r"/([^/()]*\*[^/()]*)", r"/(\1)", unit)  # all that follows a slash divides
    return re.sub(r"(?<=[A-Za-z])(?=\d)", "^", unit).replace("*", "·").replace("deg", "°").removeprefix("1")


def figure(number: str, unit: str) -> Box:
    digits, _, exponent = number.replace("-", "−").lower().partition("e")
    boxes = [Box("number", digits)]
    if exponent:
        power = Box("number", re.sub(r"^\+?(−?)0*(?=\d)", r"\1", exponent))
        boxes += [TIMES, Box("power", parts=(Box("number", "10"), power))]
    if shown := unit_text(unit):
        boxes.append(Box("word", shown if shown == "°" else f"\u00a0{shown}"))
    return row(boxes)
