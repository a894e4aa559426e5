"""Plain-text layout that keeps columns straight when they hold Japanese."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import PurePath
from typing import TYPE_CHECKING

from kisocheck.messages import Language, Text, width
from kisocheck.quantities import format_ratio
from kisocheck.results.model import Result, Said
from kisocheck.results.plan import Link
from kisocheck.results.verdicts import LABELS
from kisocheck.schema.subjects import LEVELS

if TYPE_CHECKING:
    from kisocheck.results.trace import Shown

PROVENANCE = {
    "primary": Text("primary", "原典"),
    "secondary": Text("secondary", "二次資料"),
    "unverified": Text("unverified", "未照合"),
}
FORMS = {
    "rule": Text("Rules", "判定ルール"),
    "define": Text("Derived values", "算定値"),
    "formula": Text("Shared formulas", "共通の式"),
    "parameter": Text("Parameters", "係数・パラメーター"),
    "table": Text("Tables", "表"),
    "plan": Text("Performance tables", "性能表"),
    "clause": Text("Clauses", "条項"),
    "input": Text("Inputs", "入力項目"),
}


def table(rows: Sequence[Sequence[str]], indent: int = 2) -> list[str]:
    """The last cell of a row may run on without widening its column."""
    widths: dict[int, int] = {}
    trimmed = [list(row[: max((i + 1 for i, cell in enumerate(row) if cell), default=0)]) for row in rows]
    for row in trimmed:
        for column, cell in enumerate(row[:-1]):
            widths[column] = max(widths.get(column, 0), width(cell))
    return [
        " " * indent
        + "".join(c + " " * (widths[i] - width(c) + 2) for i, c in enumerate(row[:-1]) if widths[i])
        + row[-1]
        for row in trimmed
        if row
    ]


def path_from(folder: str, file: str) -> str:
    """From the project's folder. Of a file that is named from elsewhere, only the name."""
    path = PurePath(file)
    if path.is_relative_to(folder):
        path = path.relative_to(folder)
    return path.name if path.anchor else path.as_posix()


class Wording:
    """The small phrases that every text report shares, in one language."""

    def __init__(self, lang: Language) -> None:
        self.lang = lang

    def __call__(self, en: str, ja: str) -> str:
        return ja if self.lang == "ja" else en

    def text(self, text: Text | None) -> str:
        return text.say(self.lang) if text else ""

    def verdict(self, verdict: str) -> str:
        return self.text(LABELS[verdict])

    def overall(self, verdict: str, scope: Sequence[str]) -> str:
        """A run's verdict, which within a scope must not read as that of the whole design."""
        return self.verdict(verdict) + self(" (limited scope)", "（範囲限定）") * bool(scope)

    def shown(self, value: Shown) -> str:
        if value is None:
            return self("unknown", "不明")
        return str(value).lower() if isinstance(value, bool) else str(value)

    def where(self, result: Result) -> str:
        return " ".join(filter(None, (result.member, result.case, result.at)))

    def figures(self, result: Result) -> str:
        return f"{result.demand} / {result.limit}" if result.demand and result.limit else ""

    def ratio(self, result: Result) -> str:
        return "" if result.ratio is None else format_ratio(result.ratio)

    def remark(self, result: Result) -> str:
        parts = [
            self("needs ", "要入力: ") + ", ".join(result.missing)
            if result.missing
            else self.text(result.reason)
        ]
        if result.verdict == "fail" and result.provenance == "unverified":
            parts.append(self("check the original text", "要原文確認"))
        if result.statement:
            parts.append(self.statement(result.statement))
        return "; ".join(filter(None, parts))

    def statement(self, said: Said) -> str:
        stale = (
            self("STALE, given for other inputs: ", "失効（入力またはルールが変更）: ") if said.stale else ""
        )
        denied = self("answered no: ", "「いいえ」の回答: ") if said.kind == "no" else ""
        return stale + denied + ", ".join(filter(None, (said.by, said.date, said.reason, said.evidence)))

    def link(self, link: Link) -> str:
        level = f" ({self.text(LEVELS[link.level])})" if link.level else ""
        return f"{self.text(link.label)}{level} = {self.text(link.value_label)}"

    def chain(self, links: Sequence[Link]) -> str:
        return " → ".join(self.link(link) + (f" [{link.source}]" if link.source else "") for link in links)
