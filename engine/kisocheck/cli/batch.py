"""The `batch` command."""

from __future__ import annotations

import csv
import sys
from argparse import Namespace
from pathlib import Path

from kisocheck import api
from kisocheck.cli.output import check_outputs, write_bytes
from kisocheck.cli.presenting import present
from kisocheck.cli.progress import progress
from kisocheck.documents.files import output_path, read_bytes, read_text
from kisocheck.documents.sheets import read_sheets
from kisocheck.messages import Place, Text, refuse
from kisocheck.reports import batch_report
from kisocheck.reports.spreadsheets import table_bytes
from kisocheck.results.batch import FAULT, UNUSABLE
from kisocheck.results.verdicts import INCOMPLETE, NON_COMPLIANT
from kisocheck.rulebook.loader import load_rulebook
from kisocheck.studies.archive import find_projects
from kisocheck.studies.batch import Options, run_batch

_EXIT_CODES = {NON_COMPLIANT: 1, FAULT: 4, UNUSABLE: 2, INCOMPLETE: 3}  # the first that occurs


def batch(args: Namespace) -> int:
    outputs = [output_path(name, (".csv", ".xlsx")) for name in args.out]
    check_outputs(outputs)
    folders = tuple(map(Path, args.rules))
    for path in outputs:
        if path.exists() and not _is_summary(path):
            raise refuse(
                Text(
                    "this file exists, and is no summary of a batch",
                    "このファイルは既にあり、一括照査の一覧ではありません",
                ),
                Text("Name another file.", "別のファイル名を指定してください。"),
                Place(str(path)),
            )
    projects = find_projects(map(Path, args.paths))
    load_rulebook(folders)  # a fault in these packs is said once, and the workers find them compiled
    options = Options(api.check, folders, args.ignore_statements)
    finishing = run_batch(projects, options, args.fresh, args.jobs, args.scheduler)
    done = {row.project: row for row in progress(finishing, len(projects))}
    rows = [done[str(path)] for path in projects]
    for problem in (problem for row in rows for problem in row.problems):
        print(problem.say(args.lang), file=sys.stderr)
    if reused := sum(row.reused for row in rows):
        note = Text(
            f"Unchanged since an earlier run: {reused}", f"前回から変更がなく、結果を再利用: {reused} 件"
        )
        print(note.say(args.lang), file=sys.stderr)
    present(
        args, lambda: batch_report.as_text(rows, args.lang), lambda: batch_report.as_data(rows, args.lang)
    )
    sheet = batch_report.as_sheet(rows, args.lang)
    for path in outputs:
        write_bytes(path, table_bytes(path.suffix, sheet))
    verdicts = {row.digest.verdict for row in rows}
    return next((code for verdict, code in _EXIT_CODES.items() if verdict in verdicts), 0)


def _is_summary(path: Path) -> bool:
    """Only a summary is replaced: which files a broken project would have read is not known."""
    if path.suffix.lower() == ".csv":
        header = next(csv.reader(read_text(path).splitlines()[:1]), [])
    else:
        header = [cell.text for cell in read_sheets(read_bytes(path), str(path))[0].rows.get(1, {}).values()]
    return any(
        header == [column.title for column in batch_report.as_sheet([], lang).columns]
        for lang in ("ja", "en")
    )
