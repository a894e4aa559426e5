"""A formula as HTML: a run of small MathML elements, so that the browser can break lines between them."""

from __future__ import annotations

from collections.abc import Callable
from html import escape

from kisocheck.language.maths import Math, Target
from kisocheck.messages import Language
from kisocheck.reports.typeset.boxes import Box
from kisocheck.reports.typeset.setting import pieces

Href = Callable[[Target], str | None]
STYLE = (
    ".formula math{font-family:'Cambria Math','STIX Two Math','Latin Modern Math',math,serif;math-style:normal;"
    "margin:.15em 0}.formula .faint{font-size:80%;color:#555}"
    ".formula [data-href]{cursor:pointer;color:#0b4f9e}"
)
_LEAVES = {"letter": "mi", "number": "mn", "word": "mi"}
_NESTS = {"row": "mrow", "fraction": "mfrac", "power": "msup", "index": "msub", "root": "msqrt"}


def mathml(math: Math, lang: Language, units: str = "si", href: Href | None = None) -> str:
    """MathML has no links, so a name or number with an `href` carries `data-href` for the page to follow."""
    parts = [
        f"<span{_link(box, href)}>{escape(box.text)}</span>"
        if box.kind == "prose"
        else f"<math>{_element(box, href)}</math>"
        for box in pieces(math, lang, units)
    ]
    return f'<span class="formula">{"<wbr>".join(parts)}</span>'


def _link(box: Box, href: Href | None) -> str:
    address = href(box.target) if href and box.target else None
    link = f' data-href="{escape(address)}"' if address else ""
    return link + (f' title="{escape(box.hint)}"' if box.hint else "")


def _element(box: Box, href: Href | None) -> str:
    text, link = escape(box.text), _link(box, href)
    parts = [_element(part, href) for part in box.parts]
    if box.kind in _LEAVES:
        link += ' mathvariant="normal"' if box.kind == "word" and len(box.text) == 1 else ""
        return f"<{_LEAVES[box.kind]}{link}>{text}</{_LEAVES[box.kind]}>"
    if box.kind in _NESTS:
        return f"<{_NESTS[box.kind]}{link}>{''.join(parts)}</{_NESTS[box.kind]}>"
    if box.kind == "prefix":
        return f"<mmultiscripts{link}>{parts[0]}<mprescripts/>{parts[1]}<mrow/></mmultiscripts>"
    if box.kind == "fence":
        left, right = (
            f'<mo lspace="0" rspace="0" stretchy="{str(_is_tall(box)).lower()}">{mark}</mo>'
            for mark in box.text
        )
        return f"<mrow>{left}{parts[0]}{right}</mrow>"
    if box.kind == "faint":
        return f'<mi class="faint">{text}</mi>'
    room = ".25em" if box.kind == "sign" else "0"
    return f'<mo lspace="{room}" rspace="{room}" stretchy="false">{text}</mo>'


def _is_tall(box: Box) -> bool:
    return box.kind == "fraction" or any(map(_is_tall, box.parts))
