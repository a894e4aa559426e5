"""`check`. Results go to stdout; warnings and errors to stderr."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Iterable, Sequence
from pathlib import Path

from kisocheck import api
from kisocheck.cli.output import check_outputs, emit, protect_inputs, warn, write_bytes, write_file
from kisocheck.documents.files import output_path, record_reads
from kisocheck.messages import Language, Problem, Text
from kisocheck.reports import text_report
from kisocheck.reports.options import FORMATS, ReportOptions
from kisocheck.results.model import Results
from kisocheck.results.verdicts import COMPLIANT, INCOMPLETE, NON_COMPLIANT

_EXIT_CODES = {COMPLIANT: 0, NON_COMPLIANT: 1, INCOMPLETE: 3}
_STREAMED = ("txt", "json")
_RETURNED_FORCES = "returned forces"


def checked(args: Namespace) -> Results:
    results = api.check(args.project, rules=args.rules, ignore_statements=args.ignore_statements)
    warn(results.warnings, args.lang)
    return results


def check(args: Namespace) -> int:
    outputs = [(Path(name), _format_of(name, FORMATS)) for name in args.out]
    if args.returned_forces:
        _format_of(args.returned_forces, ("csv",))
        outputs.append((Path(args.returned_forces), _RETURNED_FORCES))
    check_outputs([path for path, _ in outputs])
    with record_reads() as inputs:
        results = checked(args)
    protect_inputs([path for path, _ in outputs], inputs)
    _write_reports(results, outputs, args)
    emit(_streamed(results, args.format, args.lang, args.full), as_utf8=args.format == "json")
    return _EXIT_CODES[results.verdict]


def _format_of(name: str, formats: Sequence[str]) -> str:
    return output_path(name, [f".{each}" for each in formats]).suffix.lower()[1:]


def _streamed(results: Results, form: str, lang: Language, full: bool) -> Iterable[str]:
    if form != "json":
        return [text_report.report(results, lang, full)]
    from kisocheck.reports import json_report

    return json_report.report(results, lang)


def _write_reports(results: Results, outputs: list[tuple[Path, str]], args: Namespace) -> None:
    """Files that can be refused are all made before any is written."""
    options, made = ReportOptions(args.lang, args.units, args.order, args.traces), {}
    if rendered := [(path, form) for path, form in outputs if form not in _STREAMED]:
        from kisocheck.reports.rendering import Renderer

        renderer = Renderer(results, options, lambda problem: warn([problem], args.lang))
        made = {
            path: renderer.returned_forces() if form == _RETURNED_FORCES else renderer.render(form)
            for path, form in rendered
        }
    elif options != ReportOptions(args.lang):
        what = Text(
            "--units, --order and --traces do not change the text or JSON report",
            "--units、--order、--traces はテキストと JSON の報告には影響しません",
        )
        cure = Text(
            "Add --out with an .html, .pdf, .xlsx or .csv file.",
            "--out で .html、.pdf、.xlsx、.csv を指定してください。",
        )
        warn([Problem(what, cure)], args.lang)
    for path, form in outputs:
        if path in made:
            write_bytes(path, made[path])
        else:
            write_file(path, _streamed(results, form, args.lang, full=True))
