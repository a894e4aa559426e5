"""The public Python interface. Everything else in the package may change between releases.

What a plain check does not need is imported where it is used.
"""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeAlias

from kisocheck.design.model import Design
from kisocheck.design.statements import Statement
from kisocheck.documents import as_mapping
from kisocheck.documents.files import record_digests
from kisocheck.documents.strict_yaml import from_python
from kisocheck.evaluation.checking import ProjectCheck
from kisocheck.evaluation.reaching import find_reach
from kisocheck.evaluation.selecting import read_under_rules
from kisocheck.evaluation.session import Session, tables_of
from kisocheck.installation import data_folder
from kisocheck.messages import Language, Problems, Text
from kisocheck.readers.project import ProjectFile
from kisocheck.results.model import Result, Results
from kisocheck.rulebook.loader import load_rulebook
from kisocheck.rulebook.model import Rulebook

if TYPE_CHECKING:
    from kisocheck.results.schedules import Schedules
    from kisocheck.results.studies import Remedies
    from kisocheck.results.trace import Calculation, Trace

PathLike: TypeAlias = str | os.PathLike[str]


def check(project: PathLike, *, rules: Iterable[PathLike] = (), ignore_statements: bool = False) -> Results:
    """Check a project file, or a folder that holds `project.yaml`.

    `rules` names folders of further packs. Raises `InputError`, with every fault found, for unusable input.
    """
    problems = Problems()
    digests: dict[str, str] = {}
    with record_digests(digests):
        book, file, design, statements = read_project(project, rules, ignore_statements, problems)
    followed = book.with_editions([*design.standards, *design.reference])
    for pack in book.packs.values():
        unused = not (pack.shipped or pack.always) and pack.id not in followed
        if unused and any(entry.form == "rule" and entry.pack is pack for entry in book.entries.values()):
            problems.warn(
                Text(
                    f"the rules of '{pack.id}' are loaded but not run",
                    f"「{pack.id}」のルールは読み込まれましたが実行されません",
                ),
                Text(
                    "Add it to the project's 'standards' or 'reference'.",
                    "プロジェクトの standards か reference に追加してください。",
                ),
                pack.place,
            )
    session = Session(book, tables_of(book, design))
    checked = ProjectCheck(session, design.standards, design.reference)
    results = checked.results(statements, problems)
    results.statements_ignored, results.stable_id = ignore_statements, book.stable_id
    if file.workbook:
        from kisocheck.readers.blanks import Blanks

        blank_for = Blanks(file.workbook.sheets, book.inputs).place
        results.wanted = [
            w._replace(place=blank_for(w.key, w.subject, w.members, w.place)) for w in results.wanted
        ]
    results.find_reach = partial(find_reach, checked, statements)
    results.trace_define = partial(_trace_define, session)
    results.find_remedies = partial(_remedies, book, file, design)
    results.folder, results.files = str(file.folder), _own_files(digests)
    results.find_schedules = partial(_schedules, session)
    return results


def _own_files(digests: dict[str, str]) -> dict[str, str]:
    """Without the product's tables, which a process reads on their first use only."""
    shipped = data_folder("catalogs"), data_folder("units")
    return {path: digest for path, digest in digests.items() if Path(path).parent not in shipped}


def read_project(
    project: PathLike, rules: Iterable[PathLike], ignore_statements: bool, problems: Problems
) -> tuple[Rulebook, ProjectFile, Design, list[Statement]]:
    """For the commands; not a public name."""
    file = ProjectFile.open(Path(project), problems)
    book, design, statements = read_under_rules(file, _folders(rules), ignore_statements)
    return book, file, design, statements


def _trace_define(session: Session, define: str, member: str | None, case: str | None) -> Trace | None:
    from kisocheck.evaluation.calculating import trace_define

    return trace_define(session, define, member, case)


def _schedules(session: Session) -> Schedules:
    from kisocheck.evaluation.scheduling import ProjectSchedules

    return ProjectSchedules(session)


def _remedies(book: Rulebook, file: ProjectFile, design: Design, result: Result) -> Remedies | None:
    if result.verdict != "fail":
        return None
    from kisocheck.studies.nearest import find_remedies
    from kisocheck.studies.trials import Bench

    try:
        return find_remedies(Bench(book, file, design), result)
    except Exception:  # advice must never cost the user the trace
        if os.environ.get("KISOCHECK_DEBUG"):
            raise
        return None


def calculate(rule: str, values: Mapping[str, Any], *, rules: Iterable[PathLike] = ()) -> Calculation:
    """Work out one rule from inputs or steps given by name, such as `{"diameter": "1.5 m"}`."""
    from kisocheck.evaluation import calculating

    book = load_rulebook(_folders(rules), editions=[rule.partition("/")[0]])
    return calculating.calculate(book, book.entry(rule), as_mapping(from_python(values, "calc")))


def to_json(results: Results, lang: Language = "en") -> str:
    """The report that `kisocheck check --format json` prints."""
    from kisocheck.reports import json_report

    return "".join(json_report.report(results, lang))


def to_text(results: Results, lang: Language = "en") -> str:
    """The report that `kisocheck check` prints."""
    from kisocheck.reports import text_report

    return text_report.report(results, lang)


def render(
    results: Results,
    format: str,
    lang: Language = "en",
    *,
    units: str = "si",
    order: str = "clause",
    traces: str = "governing",
) -> bytes:
    """The file that `kisocheck check --out` writes for an extension: html, pdf, xlsx, csv, txt or json."""
    from kisocheck.reports.options import ReportOptions
    from kisocheck.reports.rendering import Renderer

    return Renderer(results, ReportOptions(lang, units, order, traces)).render(format)


def explain(results: Results, result: Result, lang: Language = "en") -> str:
    """The trace of one result, as `kisocheck explain` prints it."""
    from kisocheck.reports import sizing_report, trace_text

    return trace_text.report(results.trace(result), lang) + sizing_report.remedies_text(
        results.find_remedies(result), lang
    )


def _folders(rules: Iterable[PathLike]) -> list[Path]:
    return [Path(rules)] if isinstance(rules, str | os.PathLike) else [Path(folder) for folder in rules]
