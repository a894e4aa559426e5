"""A typeset formula on one level, for a spreadsheet's cell."""

from __future__ import annotations

import re

from kisocheck.language.maths import Math
from kisocheck.messages import Language
from kisocheck.reports.typeset.boxes import Box
from kisocheck.reports.typeset.setting import pieces


def plain_text(math: Math, lang: Language, units: str = "si") -> str:
    return re.sub(" +", " ", "".join(map(_text, pieces(math, lang, units))).replace("\u00a0", " ")).strip()


def _text(box: Box) -> str:
    match box.kind:
        case "row":
            return "".join(map(_text, box.parts))
        case "fraction":
            return f"({_operand(box.parts[0])} / {_operand(box.parts[1])})"
        case "power":
            return f"{_operand(box.parts[0])}^{_operand(box.parts[1])}"
        case "index":
            return f"{_text(box.parts[0])}_{_text(box.parts[1])}"
        case "prefix":
            return _text(box.parts[1]) + _text(box.parts[0])
        case "root":
            return f"√({_text(box.parts[0])})"
        case "fence":
            return f"{box.text[0]}{_text(box.parts[0])}{box.text[1]}"
    return f" {box.text} " if box.kind == "sign" else box.text


def _operand(box: Box) -> str:
    is_compound = box.kind == "row" and any(part.kind in ("sign", "mark", "row") for part in box.parts)
    return f"({_text(box)})" if is_compound else _text(box)
