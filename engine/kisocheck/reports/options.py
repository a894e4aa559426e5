"""The choices that shape a report."""

from __future__ import annotations

from typing import NamedTuple

from kisocheck.messages import Language

FORMATS = ("txt", "json", "html", "pdf", "xlsx", "csv")
CHOICES = {
    "lang": ("en", "ja"),
    "units": ("si", "gravitational"),
    "order": ("clause", "calculation"),
    "traces": ("governing", "failing", "all", "none"),
}


class ReportOptions(NamedTuple):
    lang: Language = "en"
    units: str = "si"
    order: str = "clause"
    traces: str = "governing"
