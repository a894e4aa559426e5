"""audit, letter and diff."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from kisocheck import api
from kisocheck.cli.output import check_outputs, emit, protect_inputs, warn, write_bytes, write_new_files
from kisocheck.cli.presenting import present
from kisocheck.documents.files import output_path, record_reads
from kisocheck.messages import Problems, Text, refuse
from kisocheck.readers.claims import read_claims
from kisocheck.reports import audit_report, diff_report, json_report
from kisocheck.reports.letter import letter_document, letter_sheet
from kisocheck.reports.spreadsheets import table_bytes
from kisocheck.results.audit import Audit
from kisocheck.studies import submissions
from kisocheck.studies.audit import auditing
from kisocheck.studies.audit.prefilling import blanks

_EXIT_CODES = {"agrees": 0, "differs": 1, "incomplete": 3}
_TABLES = (".xlsx", ".csv")


def audit(args: Namespace) -> int:
    if bool(args.claims) == bool(args.sheet) or (args.out if args.sheet else args.rule):
        raise refuse(
            Text(
                "audit either writes a sheet or reads one",
                "audit は記入用ファイルの作成か照合のどちらかを行います",
            ),
            Text(
                "First: audit PROJECT --sheet claims.xlsx [--rule ID]. Once filled in: audit PROJECT claims.xlsx [--out FILE].",
                "作成: audit PROJECT --sheet claims.xlsx [--rule ID]。記入後: audit PROJECT claims.xlsx [--out FILE]",
            ),
        )
    if args.sheet:
        return _write_sheet(args)
    outputs = [output_path(name, (".txt", ".json", *_TABLES)) for name in args.out]
    check_outputs(outputs)
    with record_reads() as inputs:
        found = _audited(args)
    warn(found.warnings, args.lang)
    protect_inputs(outputs, inputs)
    text, data = audit_report.as_text(found, args.lang), audit_report.as_data(found, args.lang)
    for path in outputs:
        is_table = path.suffix.lower() in _TABLES
        write_bytes(
            path,
            table_bytes(path.suffix, audit_report.as_sheet(found, args.lang))
            if is_table
            else _words(path, text, data),
        )
    present(args, lambda: text, lambda: data)
    return _EXIT_CODES[found.verdict]


def _audited(args: Namespace) -> Audit:
    problems = Problems()
    book, file, design, _ = api.read_project(args.project, args.rules, True, problems)
    claims = read_claims(Path(args.claims), problems)
    return auditing.audit(book, design, claims, problems, auditing.as_calculated(book, file, design))


def _write_sheet(args: Namespace) -> int:
    path, problems = output_path(args.sheet, (*_TABLES, ".yaml", ".yml")), Problems()
    book, _, design, _ = api.read_project(args.project, args.rules, True, problems)
    warn(problems.warnings, args.lang)
    rows = blanks(book, design, args.rule)
    if path.suffix.lower() in _TABLES:
        content = table_bytes(path.suffix, audit_report.claims_sheet(design.name, rows, args.lang))
    else:
        content = audit_report.claims_yaml(rows, args.lang).encode()
    write_new_files({path: content})
    done = Text(f"Wrote {path}, with {len(rows)} rows.", f"{path} を作成しました（{len(rows)} 行）。").say(
        args.lang
    )
    present(args, lambda: done + "\n", lambda: {"file": str(path), "rows": len(rows)})
    return 0


def letter(args: Namespace) -> int:
    """A letter is edited and answered in place, so none is ever overwritten."""
    path = output_path(args.out, (*_TABLES, ".pdf"))
    results = api.check(args.project, rules=args.rules, ignore_statements=args.ignore_statements)
    found = _audited(args) if args.claims else None
    warn(dict.fromkeys([*results.warnings, *(found.warnings if found else ())]), args.lang)
    sheet = letter_sheet(results, args.lang, found)
    if path.suffix.lower() == ".pdf":
        from kisocheck.reports import pdf

        document = letter_document(sheet, results.name, args.lang)
        write_new_files({path: pdf.render(document, lambda problem: warn([problem], args.lang))})
    else:
        write_new_files({path: table_bytes(path.suffix, sheet)})
    count = len(list(sheet.rows))
    done = Text(f"Wrote {path}. Queries: {count}", f"{path} を作成しました（質疑 {count} 件）。")
    emit([done.say(args.lang), "\n"])
    return 0


def diff(args: Namespace) -> int:
    outputs = [output_path(name, (".txt", ".json")) for name in args.out]
    check_outputs(outputs)
    with record_reads() as inputs:
        found = submissions.compare_submissions(_submission(args, args.before), _submission(args, args.after))
    protect_inputs(outputs, inputs)
    for path in outputs:
        write_bytes(
            path,
            _words(
                path, diff_report.as_text(found, args.lang, full=True), diff_report.as_data(found, args.lang)
            ),
        )
    present(
        args,
        lambda: diff_report.as_text(found, args.lang, args.full),
        lambda: diff_report.as_data(found, args.lang),
    )
    return 0


def _submission(args: Namespace, name: str) -> submissions.Submission:
    if Path(name).suffix.lower() == ".json":
        return submissions.read_saved(Path(name))
    results = api.check(name, rules=args.rules)
    warn(results.warnings, args.lang)
    return submissions.of_results(name, results)


def _words(path: Path, text: str, data: object) -> bytes:
    content = json_report.dumps(data) + "\n" if path.suffix.lower() == ".json" else text
    return content.encode(errors="backslashreplace")
