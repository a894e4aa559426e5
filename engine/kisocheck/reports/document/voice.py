"""How a report words things: its language, its units, and paths that do not tell where it was made."""

from __future__ import annotations

import os
from datetime import UTC, date, datetime

from kisocheck.messages import Language, Place, Text, refuse
from kisocheck.quantities import Quantity, format_number
from kisocheck.reports.document.blocks import Cell, Number, Styled, Verdict
from kisocheck.reports.layout import Wording, path_from
from kisocheck.reports.typeset.boxes import unit_text
from kisocheck.results.model import Result
from kisocheck.results.schedules import Unknown
from kisocheck.schema.subjects import LEVELS


def report_date() -> str:
    """Today, or the day of SOURCE_DATE_EPOCH, which makes a report repeat to the byte."""
    if not (seconds := os.environ.get("SOURCE_DATE_EPOCH")):
        return date.today().isoformat()
    try:
        return datetime.fromtimestamp(int(seconds), UTC).date().isoformat()
    except (ValueError, OverflowError, OSError):
        raise refuse(
            Text(f"SOURCE_DATE_EPOCH is '{seconds}'", f"SOURCE_DATE_EPOCH が「{seconds}」になっています"),
            Text(
                "Set it to whole seconds since 1970, or unset it.",
                "1970年からの秒数にするか、設定を解除してください。",
            ),
        ) from None


def identity(result: Result) -> dict[str, str]:
    """What a page needs in order to find this result again."""
    parts = {"rule": result.rule, "member": result.member, "case": result.case, "at": result.at}
    return {key: value for key, value in parts.items() if value}


class Voice(Wording):
    def __init__(self, lang: Language, units: str = "si", folder: str = "") -> None:
        super().__init__(lang)
        self.units, self.folder = units, folder

    def listed(self, items: list[str], most: int = 1000) -> str:
        rest = len(items) - most
        return self(", ", "、").join(items[:most]) + self(f" and {rest} more", f" 他 {rest} 件") * (rest > 0)

    def bracketed(self, words: str) -> str:
        return self(f" ({words})", f"（{words}）") if words else ""

    def aside(self, words: str) -> Styled:
        return Styled(self.bracketed(words).strip(), "small")

    def value(self, value: Quantity | Text | Unknown | bool | str | None) -> str:
        if isinstance(value, Quantity):
            shown = value.shown_in(self.units)
            return f"{format_number(shown.value)} {unit_text(shown.unit)}".rstrip()
        if isinstance(value, Text):
            return self.text(value)
        if isinstance(value, bool):
            return self("yes", "はい") if value else self("no", "いいえ")
        return value if isinstance(value, str) else self("unknown", "不明")

    def amount(self, value: Quantity | None) -> str:
        return self.value(value) if value else ""

    def chip(self, verdict: str, about: dict[str, str] | None = None) -> Verdict:
        return Verdict(verdict, self.verdict(verdict), tuple((about or {}).items()))

    def ratio_cell(self, result: Result) -> Cell:
        return "" if result.ratio is None else Number(result.ratio, self.ratio(result))

    def at(self, at: str | None) -> str:
        return " ".join(self.text(LEVELS[word]) if word in LEVELS else word for word in (at or "").split())

    def where(self, result: Result) -> str:
        return " ".join(filter(None, (result.member, result.case, self.at(result.at))))

    def remark(self, result: Result) -> str:
        changed = ", ".join(result.changed_by)
        overlay = self(f"changed by {changed}", f"{changed} による変更あり") if changed else ""
        return "; ".join(filter(None, (super().remark(result), overlay)))

    def path(self, file: str) -> str:
        return path_from(self.folder, file)

    def place(self, place: Place | None) -> str:
        return str(place._replace(file=self.path(place.file))) if place and place.file else ""

    def without_folder(self, message: str) -> str:
        return message if self.folder in ("", ".") else message.replace(os.path.join(self.folder, ""), "")  # noqa: PTH118
