"""Open, watch, download and remove projects."""

import datetime
import re
from typing import Annotated
from urllib.parse import quote

from fastapi import APIRouter, File, Query, Response, UploadFile

from kisocheck.installation import VERSION
from kisocheck.messages import Text, refuse, suggest
from kisocheck.reports.document.blocks import Verdict
from kisocheck.results.verdicts import LABELS
from kisocheck.web import downloads, models, views
from kisocheck.web.excerpts import excerpt
from kisocheck.web.routes.common import Lang, Opened, Projects
from kisocheck.web.store import examples
from kisocheck.web.uploads import FILES, UPLOAD_BYTES

router = APIRouter(prefix="/api/projects", tags=["projects"])
Files = Annotated[
    list[UploadFile],
    File(description="Each under its name from the project's folder; or one zip of them all."),
]


@router.get("")
def list_projects(store: Projects, lang: Lang) -> models.Start:
    """The watched project, earlier uploads and the examples."""
    uploads = [
        models.Entry(
            id=id,
            title=f"{saved.name} {saved.title}".strip(),
            note=f"{datetime.datetime.fromtimestamp(time):%Y-%m-%d %H:%M}",
        )
        for id, saved, time in store.uploaded()
    ]
    samples = [
        models.Entry(
            id=f"example-{name}",
            title=name,
            note="".join(re.findall("(?m)^name: (.*)", path.read_text("utf-8"))),
        )
        for name, path in examples().items()
    ]
    watched = store.watched and models.Entry(
        id=store.watched, title=store.get(store.watched).saved.title, note=""
    )
    verdicts = [Verdict(name, label.say(lang)) for name, label in LABELS.items()]
    return models.Start(
        version=VERSION,
        lang=lang,
        watched=watched or None,
        uploads=uploads,
        examples=samples,
        upload_bytes=UPLOAD_BYTES.most,
        upload_files=FILES.most,
        verdicts={
            each.verdict: models.Look(text=each.text, sign=each.sign, tone=each.tone) for each in verdicts
        },
    )


@router.post("", status_code=201)
def upload_project(files: Files, store: Projects, lang: Lang) -> models.Project:
    """Keep a copy of these files and check the project among them. One with input errors is kept too."""
    return views.project(store.upload(_contents(files)), lang)


@router.get("/{id}")
def get_project(workspace: Opened, lang: Lang) -> models.Project:
    """The verdict, or the input errors. The project is checked again if a file has changed."""
    workspace.retry()
    return views.project(workspace, lang)


@router.patch("/{id}")
def change_settings(settings: models.Settings, workspace: Opened, lang: Lang) -> models.Project:
    """Check another project file of the upload, or leave out all attestations and waivers."""
    if settings.file not in (None, workspace.saved.file):
        if settings.file not in (others := views.other_projects(workspace)):
            what = Text("the upload has no such project", "アップロードにそのプロジェクトはありません")
            raise refuse(what, suggest(settings.file or "", others))
        workspace.use(settings.file)
    if settings.ignore_statements is not None:
        workspace.ignore_statements(settings.ignore_statements)
    return views.project(workspace, lang)


@router.delete("/{id}", status_code=204)
def remove_project(workspace: Opened, store: Projects) -> None:
    """Discard the uploaded copy, the edits and the answers."""
    store.remove(workspace.id)


@router.post("/{id}/files")
def add_files(files: Files, workspace: Opened, store: Projects, lang: Lang) -> models.Project:
    """Add files to an upload, or replace those of the same name. Edits and answers are kept."""
    store.add_files(workspace, _contents(files))
    return views.project(workspace, lang)


@router.get("/{id}/revision")
def get_revision(id: str, store: Projects) -> models.Revision:
    """Cheap enough to ask every second. Fetch the project again when it differs."""
    return models.Revision(revision=store.revision(id))


@router.get("/{id}/excerpt")
def get_excerpt(
    workspace: Opened,
    file: str,
    line: Annotated[int, Query(ge=1, le=10**8)],
    sheet: str | None = None,
    column: Annotated[int | None, Query(ge=1, le=2**14)] = None,
) -> models.Excerpt:
    """The lines or cells around a place in one of the files that the project reads."""
    with workspace.checked():
        if (path := workspace.folder / file) not in downloads.files_of(workspace):
            what = Text(
                f"the project does not read '{file}'", f"「{file}」はプロジェクトのファイルではありません"
            )
            raise refuse(what, Text("Name one of its files.", "プロジェクトのファイルを指定してください。"))
        return excerpt(path, line, sheet, column)


@router.get(
    "/{id}/downloads/{name}",
    response_class=Response,
    responses={200: {"content": {"application/octet-stream": {}}}},
)
def download(name: str, workspace: Opened, lang: Lang, units: downloads.Units = "si") -> Response:
    """A report, the query letter, or the project with its edits and answers: see the project's `downloads`."""
    file_name, content = downloads.build(workspace, name, lang, units)
    disposition = f"attachment; filename*=UTF-8''{quote(file_name, safe='')}"
    return Response(
        content, media_type=downloads.media_type(name), headers={"Content-Disposition": disposition}
    )


def _contents(files: list[UploadFile]) -> list[tuple[str, bytes]]:
    return [(each.filename or "", each.file.read()) for each in files]
