"""What each command does. Results go to stdout; warnings and errors to stderr."""

from __future__ import annotations

import sys
from argparse import Namespace
from collections.abc import Iterable, Sequence
from pathlib import Path

from kisocheck import api
from kisocheck.cli.output import check_outputs, emit, protect_inputs, warn, write_bytes, write_file
from kisocheck.cli.presenting import present
from kisocheck.documents import parse_yaml, read_text
from kisocheck.documents.files import output_path, record_reads
from kisocheck.messages import Language, Place, Problem, Problems, Text, refuse, suggest
from kisocheck.reports import (
    boring_log,
    json_report,
    questions,
    sizing_report,
    text_report,
    trace_text,
)
from kisocheck.reports.options import FORMATS, ReportOptions
from kisocheck.results.model import Result, Results, gravity
from kisocheck.results.verdicts import COMPLIANT, INCOMPLETE, NON_COMPLIANT
from kisocheck.rulebook.loader import load_rulebook
from kisocheck.schema.types import Choice

_EXIT_CODES = {COMPLIANT: 0, NON_COMPLIANT: 1, INCOMPLETE: 3}
_STREAMED = ("txt", "json")
_RETURNED_FORCES = "returned forces"


def _checked(args: Namespace) -> Results:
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
        results = _checked(args)
    protect_inputs([path for path, _ in outputs], inputs)
    _write_reports(results, outputs, args)
    emit(_streamed(results, args.format, args.lang, args.full), as_utf8=args.format == "json")
    return _EXIT_CODES[results.verdict]


def _format_of(name: str, formats: Sequence[str]) -> str:
    return output_path(name, [f".{each}" for each in formats]).suffix.lower()[1:]


def _streamed(results: Results, form: str, lang: Language, full: bool) -> Iterable[str]:
    return json_report.report(results, lang) if form == "json" else [text_report.report(results, lang, full)]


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


def explain(args: Namespace) -> int:
    results = _checked(args)
    remedies = None
    has_results = any(each.rule.id == results.stable_id(args.rule) for each in results.rules)
    if (
        not has_results
        and results.trace_define
        and (trace := results.trace_define(args.rule, args.member, args.case))
    ):
        traces = [trace]
    else:
        chosen = _chosen(results, args.rule, args.member, args.case)
        traces = [results.trace(result) for result in chosen]
        remedies = results.find_remedies(chosen[0]) if chosen else None  # of the governing result
    present(
        args,
        lambda: (
            "\n\n".join(trace_text.report(t, args.lang) for t in traces)
            + sizing_report.remedies_text(remedies, args.lang)
        ),
        lambda: (
            json_report.traces(traces, args.lang)
            | ({"nearest": sizing_report.remedies_data(remedies)} if remedies else {})
        ),
    )
    return 0


def _chosen(results: Results, rule_id: str, member: str | None, case: str | None) -> list[Result]:
    """The governing result among those asked for; with member and case, each direction or depth."""
    rule = results.of_rule(rule_id)
    if member is None and case is None:
        return rule.worst(1)
    found = list(rule.results(member=member))
    if not found and member:
        members = dict.fromkeys(result.member for result in rule.results() if result.member)
        raise refuse(
            Text(f"{rule_id} has no member '{member}'", f"{rule_id} に部材「{member}」はありません"),
            suggest(member, members),
        )
    cases = dict.fromkeys(result.case for result in found if result.case)
    if case and cases and case not in cases:
        raise refuse(
            Text(f"there is no load case '{case}'", f"荷重ケース「{case}」はありません"), suggest(case, cases)
        )
    found = [result for result in found if not case or result.case in (case, None)]
    found.sort(key=gravity, reverse=True)
    return found if member and case else found[:1]


def ask(args: Namespace) -> int:
    if args.out and Path(args.out).exists():
        raise refuse(
            Text(
                "this file exists, and may hold answers",
                "このファイルは既にあり、回答が記入されている可能性があります",
            ),
            Text(
                "Name a new file; 'statements' takes a list.",
                "新しいファイル名を指定してください。statements には複数指定できます。",
            ),
            Place(args.out),
        )
    text, count = questions.report(_checked(args), args.lang, args.failures)
    if args.out:
        write_file(Path(args.out), [text])
    else:
        emit([text], as_utf8=True)
    print(Text(f"Items to fill in: {count}", f"記入する項目: {count} 件").say(args.lang), file=sys.stderr)
    return 0


def calc(args: Namespace) -> int:
    values: dict[str, object] = {}
    for item in args.values:
        name, equals, value = item.partition("=")
        if not equals or not value or name in values:
            raise refuse(
                Text(
                    f"'{item}' is not name=value, or repeats a name",
                    f"「{item}」は 名前=値 の形でないか、名前が重複しています",
                ),
                Text(
                    'Write it like D=1.5m, or quote it: "D=1.5 m".',
                    'D=1.5m のように書くか、"D=1.5 m" と引用符で囲んでください。',
                ),
            )
        values[name] = parse_yaml(value, "calc") if value[0] in "[{" else value
    worked = api.calculate(args.rule, values, rules=args.rules)
    present(
        args,
        lambda: trace_text.calculation_report(worked, args.lang),
        lambda: json_report.calculation(worked, args.lang),
    )
    return 0


def show(args: Namespace) -> int:
    from kisocheck.readers.boring_xml import read_boring_xml

    if Path(args.file).suffix.lower() == ".stb" or "<ST_BRIDGE" in read_text(Path(args.file))[:2000]:
        return _show_model(args)
    problems = Problems()
    with problems.catch():
        log = read_boring_xml(Path(args.file), problems)
    problems.raise_errors()
    warn(problems.warnings, args.lang)
    soil = next(each.type for each in load_rulebook([]).inputs if each.key == "soil")
    classes = soil.labels if isinstance(soil, Choice) else {}
    present(
        args,
        lambda: boring_log.as_text(log, classes, args.lang),
        lambda: {"borings": [boring_log.as_data(log)]},
    )
    return 0


def _show_model(args: Namespace) -> int:
    from kisocheck.readers.stb.model import read_model
    from kisocheck.readers.stb.source import Source
    from kisocheck.reports import imported_model

    problems, source = Problems(), Source.read(Path(args.file))
    model = read_model(source, 0.0, load_rulebook([]).inputs, problems)
    problems.raise_errors()
    shown = model, source.not_understood(), args.lang
    present(args, lambda: imported_model.as_text(*shown), lambda: imported_model.as_data(*shown))
    return 0
