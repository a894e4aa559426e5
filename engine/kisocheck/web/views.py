"""A workspace and its results as the API's models."""

from __future__ import annotations

from pathlib import Path

from kisocheck.messages import Language
from kisocheck.reports import json_report
from kisocheck.reports.document.voice import Voice
from kisocheck.results.model import Result
from kisocheck.schema.subjects import SUBJECTS
from kisocheck.web import downloads, failures, models, uploads
from kisocheck.web.workspace import Workspace


def project(workspace: Workspace, lang: Language) -> models.Project:
    with workspace.checked() as checked:
        results, work, saved, folder = checked.results, workspace.work, workspace.saved, workspace.folder
        scope = results.scope if results else []
        named = workspace.named_files()
        return models.Project.model_validate(
            {
                **dict(work),
                "id": workspace.id,
                "origin": saved.origin,
                "title": saved.title,
                "name": results.name if results else "",
                "file": saved.file,
                "other_projects": other_projects(workspace),
                "revision": checked.revision,
                "verdict": results.verdict if results else None,
                "scope": list(map(Voice(lang).text, scope)),
                "counts": results.counts if results else {},
                "unchecked": sum(each.blocks for each in results.unchecked) if results else 0,
                "errors": [failures.problem(each, lang, folder) for each in checked.errors],
                "warnings": [
                    failures.problem(w, lang, folder) for w in (results.warnings if results else ())
                ],
                "absent_files": [
                    name for name, is_there in named.items() if Path(name).suffix and not is_there
                ],
                "unread_files": [
                    name for name in workspace.added if results and folder / name not in workspace.stamps
                ],
                "keeps_layout": checked.keeps_layout,
                "lapsed_answers": checked.lapsed_answers,
                "downloads": downloads.offered(workspace, lang),
            }
        )


def other_projects(workspace: Workspace) -> list[str]:
    found = uploads.projects_in(workspace.folder) if workspace.saved.origin == "upload" else []
    return [name for name in found if name != workspace.saved.file]


def result(found: Result, lang: Language) -> models.Result:
    say = Voice(lang)
    words = {
        "label": say.where(found) or say.text(SUBJECTS["building"].label),
        "figures": f"{say.amount(found.demand)} / {say.amount(found.limit) or '–'}" if found.demand else "",
        "ratio_text": say.ratio(found),
        "remark": say.remark(found),
    }
    return models.Result.model_validate(json_report.result(found, lang) | words)
