"""One run's results as the bytes of a report, in any format."""

from __future__ import annotations

from collections.abc import Callable
from functools import cached_property

from kisocheck.messages import Problem, Text, refuse, suggest
from kisocheck.reports import json_report, listing, text_report
from kisocheck.reports.document.calculation import Report, build
from kisocheck.reports.document.voice import Voice
from kisocheck.reports.options import CHOICES, FORMATS, ReportOptions
from kisocheck.reports.spreadsheets import table_bytes
from kisocheck.results.model import Results


class Renderer:
    """The document is built once, however many formats are made of it."""

    def __init__(
        self, results: Results, options: ReportOptions, warn: Callable[[Problem], None] = lambda _: None
    ) -> None:
        for name, value in options._asdict().items():
            _require(value, CHOICES[name])
        self.results, self.options, self.warn = results, options, warn
        self.say = Voice(options.lang, options.units, results.folder)

    @cached_property
    def report(self) -> Report:
        return build(self.results, self.options)

    def render(self, form: str) -> bytes:
        _require(form, FORMATS)
        results, say = self.results, self.say
        if form == "txt":
            return _encoded(text_report.report(results, say.lang, full=True))
        if form == "json":
            return _encoded("".join(json_report.report(results, say.lang)))
        if form == "csv":
            return table_bytes(".csv", listing.all_results(results, say))
        document, traced = self.report
        if form == "html":
            from kisocheck.reports.html import page
            from kisocheck.reports.html.explorer import explorer

            return _encoded(page(document, explorer(results, say, traced)))
        if form == "xlsx":
            from kisocheck.reports.xlsx_report import workbook

            return workbook(document, say("Summary", "概要"), [listing.all_results(results, say)])
        from kisocheck.reports import pdf

        return pdf.render(document, self.warn)

    def returned_forces(self) -> bytes:
        return table_bytes(".csv", listing.returned_forces(self.results, self.say))


def _require(value: str, choices: tuple[str, ...]) -> None:
    if value not in choices:
        raise refuse(
            Text(f"'{value}' is not known", f"「{value}」は使えません"), suggest(str(value), choices)
        )


def _encoded(text: str) -> bytes:
    return text.encode("utf-8", "backslashreplace")
