"""What can be taken away from the page: reports, the query letter, and the project as it now stands."""

from __future__ import annotations

import io
import zipfile
from pathlib import Path
from typing import Literal

from kisocheck import api
from kisocheck.documents import read_bytes
from kisocheck.messages import Language, Text, refuse, suggest
from kisocheck.reports.letter import letter_bytes
from kisocheck.web import models, uploads
from kisocheck.web.failures import short_in_json
from kisocheck.web.workspace import Workspace

Units = Literal["si", "gravitational"]
_ARCHIVE, _LETTER = "project.zip", "letter.xlsx"
_LETTER_TITLE = Text(
    "Each finding as a numbered query to the applicant", "指摘事項を申請者への質疑にした一覧"
)
_REPORTS = {
    "pdf": Text("The calculation report, to print and file", "計算書（印刷・保管用）"),
    "html": Text(
        "The same for a screen, with every result searchable", "計算書（画面用、全結果を検索できます）"
    ),
    "xlsx": Text("The report's tables and every result, for Excel", "計算書の表と全結果（Excel）"),
    "csv": Text("Every result, a row each", "全結果の一覧"),
    "json": Text("Every result, for other programs", "全結果（他のプログラム用）"),
}
_MEDIA_TYPES = {
    "pdf": "application/pdf",
    "json": "application/json",
    "zip": "application/zip",
    "csv": "text/csv",
    "xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


def offered(workspace: Workspace, lang: Language) -> list[models.Download]:
    with workspace.checked() as checked:
        reports = [("report", f"report.{form}", title) for form, title in _REPORTS.items()]
        reports.append(("letter", _LETTER, _LETTER_TITLE))
        own = (
            [("project", _ARCHIVE, Text("All its files", "すべてのファイル"))] if _is_whole(workspace) else []
        )
        for path in sorted(checked.replaced, key=lambda path: path != workspace.path):
            words = Text("changed", "変更後") if path == workspace.path else Text("the answers", "回答")
            title = Text(f"Only {path.name} ({words.en})", f"{path.name} のみ（{words.ja}）")
            own.append(("project", _name_for(path, workspace), title))
        return [
            models.Download(group=group, name=name, title=title.say(lang))
            for group, name, title in (reports if checked.results else []) + own
        ]


def _is_whole(workspace: Workspace) -> bool:
    """Edits and answers cannot be written into a project with errors, and an archive must not go without them."""
    with workspace.checked() as checked:
        return not (checked.errors and (workspace.work.edits or workspace.work.answers))


def _name_for(path: Path, workspace: Workspace) -> str:
    return ("project" if path == workspace.path else "answers") + path.suffix.lower()


def build(workspace: Workspace, name: str, lang: Language, units: Units) -> tuple[str, bytes]:
    """The name to save it under, and the content."""
    kind, _, form = name.partition(".")
    stem = workspace.path.stem
    if stem == "project":  # which would not tell one job from another
        stem = Path(workspace.saved.title).parent.name or Path(workspace.saved.title).stem
    with workspace.checked() as checked:
        if name == _ARCHIVE and _is_whole(workspace):
            return f"{stem}.zip", _archive(workspace)
        for path, content in checked.replaced.items():
            if name == _name_for(path, workspace):
                return path.name, content
    with workspace.results() as results:
        if name == _LETTER:
            return f"{stem}-{name}", letter_bytes(results, lang)
        if kind == "report" and form in _REPORTS:
            content = api.render(results, form, lang, units=units)
            if form == "json":
                content = short_in_json(content.decode(), workspace.folder).encode()
            return f"{stem}-{name}", content
    names = [each.name for each in offered(workspace, lang)]
    raise refuse(
        Text(f"there is no download '{name}'", f"「{name}」はダウンロードできません"), suggest(name, names)
    )


def media_type(name: str) -> str:
    return _MEDIA_TYPES.get(name.rpartition(".")[2], "application/octet-stream")


def files_of(workspace: Workspace) -> list[Path]:
    """All of an upload; of the user's own folder, only what the project names."""
    with workspace.checked() as checked:
        folder = workspace.folder
        if workspace.saved.origin == "upload":
            found = [folder / name for name in uploads.files_in(folder)]
        else:
            found = [path for path in workspace.stamps if path.is_relative_to(folder) and path.is_file()]
        return sorted({*found, *checked.replaced})


def _archive(workspace: Workspace) -> bytes:
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        for path in files_of(workspace):
            archive.writestr(path.relative_to(workspace.folder).as_posix(), read_bytes(path))
    return packed.getvalue()
