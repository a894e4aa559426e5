"""A document as an A4 PDF, set by typst. The template gets the document as JSON, so no text is ever markup."""

from __future__ import annotations

import json
import os
import re
from collections.abc import Callable
from datetime import UTC, datetime
from functools import cache, partial
from importlib.resources import files
from pathlib import Path

import typst
from noto_cjk_sans_jp_regular import FONT_PATH  # type: ignore[import-untyped]

from kisocheck.messages import Problem, Text, refuse, suggest
from kisocheck.reports.document.blocks import Document
from kisocheck.reports.pdf.content import content

FONT_VARIABLE = "KISOCHECK_PDF_FONT"
_PACKAGED = "Noto Sans CJK JP"
_OF_SYSTEMS = ("BIZ UDPGothic", "Yu Gothic", "Meiryo", "Hiragino Sans")
_UNPRINTABLE = re.compile(r'the text `"(.+)"` could not be displayed')


def render(document: Document, warn: Callable[[Problem], None] = lambda _: None) -> bytes:
    """PDF/A-2b, for filing. Where that cannot be had, as when no font has a character, a plain PDF."""
    family = _family()
    data = content(document) | {
        "fonts": list(dict.fromkeys([family, _PACKAGED])),
        "has_bold": _has_bold(family),
    }
    typeset = partial(
        typst.compile,
        files(__name__).joinpath("document.typ").read_bytes(),
        font_paths=_fonts(),
        sys_inputs={"document": json.dumps(data, ensure_ascii=False).encode(errors="replace").decode()},
        pdf_tags=False,
        timestamp=datetime.fromisoformat(document.date).replace(tzinfo=UTC),
    )
    try:
        pdf = typeset(pdf_standards="a-2b")
    except typst.TypstError as error:
        pdf = typeset()
        if found := _UNPRINTABLE.search(error.message):
            warn(_unprintable(found[1]))
    assert isinstance(pdf, bytes)
    return pdf


@cache
def _fonts() -> typst.Fonts:
    return typst.Fonts(font_paths=[Path(FONT_PATH).parent])


def _has_bold(family: str) -> bool:
    return any(font.family == family and font.weight >= 600 for font in _fonts().fonts())


def _family() -> str:
    """The user's choice, else a Japanese font of the system, else the packaged one, which has no bold."""
    families = _fonts().families()
    present = (family for family in (_PACKAGED, *_OF_SYSTEMS) if _has_bold(family))
    chosen = os.environ.get(FONT_VARIABLE) or next(present, _PACKAGED)
    if chosen not in families:
        raise refuse(
            Text(
                f"the font '{chosen}' is not installed ({FONT_VARIABLE} chooses the PDF's font)",
                f"フォント「{chosen}」がインストールされていません（PDF のフォントは {FONT_VARIABLE} で指定します）",
            ),
            suggest(chosen, families),
        )
    return chosen


def _unprintable(escaped: str) -> Problem:
    text = re.sub(r"\\u\{(\w+)\}", lambda code: chr(int(code[1], 16)), escaped)
    codes = " ".join(f"U+{ord(character):04X}" for character in text)
    return Problem(
        Text(
            f"no font has '{text}' ({codes}), so the PDF shows a box for it and for any other such character",
            f"「{text}」（{codes}）を持つフォントがないため、PDF ではこの種の文字が □ になります",
        ),
        Text(
            "Install a font that has it, or use another character.",
            "この文字を持つフォントをインストールするか、別の文字に置き換えてください。",
        ),
    )
