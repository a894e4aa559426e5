"""The open projects, kept in a folder of the user's own so that a restart loses nothing."""

from __future__ import annotations

import hashlib
import os
import re
import secrets
import shutil
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from kisocheck.installation import data_folder
from kisocheck.messages import InputError, Place, Text, refuse, suggest
from kisocheck.readers.project import PROJECT_FILE
from kisocheck.web import uploads
from kisocheck.web.saved import Origin, Saved
from kisocheck.web.state_file import STATE, StateFile
from kisocheck.web.workspace import ENGINE, Workspace

_CHECKS_IN_MEMORY = 4


class NotFound(InputError):
    pass


def examples() -> dict[str, Path]:
    return {path.parent.name: path for path in sorted(data_folder("examples").glob(f"*/{PROJECT_FILE}"))}


def _project_file(path: Path) -> Path:
    path = (path / PROJECT_FILE if path.is_dir() else path).absolute()
    if not path.is_file():
        what = Text(f"there is no file '{path}'", f"ファイル「{path}」がありません")
        raise refuse(what, Text("Check its name and folder.", "ファイル名とフォルダーを確認してください。"))
    return path.resolve()


def _watched_id(path: Path) -> str:
    return "watched-" + hashlib.sha256(os.fsencode(path)).hexdigest()[:16]


class Store:
    def __init__(self, folder: Path, rules: Iterable[Path] = (), watched: Path | None = None) -> None:
        self.folder, self.rules = folder.resolve(), [each.resolve() for each in rules]
        self._open: dict[str, Workspace] = {}  # the latest in use last
        self._watched_file = _project_file(watched) if watched else None
        self.watched = _watched_id(self._watched_file) if self._watched_file else None

    def upload(self, given: Sequence[tuple[str, bytes]]) -> Workspace:
        title, files = uploads.without_common_folder(uploads.unpack(given))
        id = secrets.token_hex(12)
        state, folder = StateFile(self.folder / id), self.folder / id / "files"
        try:
            state.make_home()
            uploads.store(files, folder)
            file = uploads.projects_in(folder)[0]
            state.write(Saved(origin="upload", title=f"{title}/{file}".lstrip("/"), file=file))
        except InputError:
            shutil.rmtree(state.home, ignore_errors=True)
            raise
        return self.use(id)

    def add_files(self, workspace: Workspace, given: Sequence[tuple[str, bytes]]) -> None:
        """They replace the uploaded copies of the same name. A project under a new name is taken as its next version."""
        if workspace.saved.origin != "upload":
            raise refuse(
                Text(
                    "files can be added only to an upload",
                    "ファイルを追加できるのはアップロードした物件だけです",
                ),
                Text("Put them in the project's folder.", "プロジェクトのフォルダーに置いてください。"),
            )
        with ENGINE:
            named, held = workspace.named_files(), uploads.files_in(workspace.folder)
            files = uploads.in_place(uploads.unpack(given), workspace.saved.file, named)
            sizes = {name: (workspace.folder / name).stat().st_size for name in held}
            sizes |= {name: len(data) for name, data in files.items()}
            uploads.FILES.check(len(sizes), Place(workspace.saved.title))
            uploads.UNPACKED_BYTES.check(sum(sizes.values()), Place(workspace.saved.title))
            workspace.forget()
            uploads.store(files, workspace.folder)
            workspace.added = list(files)
            projects = uploads.new_projects(files, named)
            if len(projects) == 1 and workspace.saved.file not in files:
                workspace.use(projects[0], succeeds=True)

    def get(self, id: str) -> Workspace:
        """An example is opened as `example-NAME`."""
        if not (workspace := self._open.get(id) or self._reopen(id)):
            what = Text("this project is not open", "この物件は開かれていません")
            cure = Text("Open it again from the first page.", "最初の画面から開き直してください。")
            is_example = id.startswith("example-")
            raise NotFound(*refuse(what, suggest(id[8:], examples()) if is_example else cure).problems)
        return workspace

    def use(self, id: str) -> Workspace:
        """As `get`, with what another server has saved. It frees the results of projects that have long been idle."""
        with ENGINE:
            if id in self._open and self._open[id].state.is_outdated:
                del self._open[id]
            workspace = self.get(id)
            self._open[id] = self._open.pop(id)
            for idle in list(self._open.values())[:-_CHECKS_IN_MEMORY]:
                idle.forget()
            return workspace

    def revision(self, id: str) -> str | None:
        workspace = self.get(id)
        return None if workspace.state.is_outdated else workspace.revision

    def uploaded(self) -> list[tuple[str, Saved, float]]:
        """Id, state and time of last change, the latest first."""
        found = []
        for path in self.folder.glob(f"*/{STATE}"):
            with suppress(OSError, InputError):
                if (saved := StateFile(path.parent).read()) and saved.origin == "upload":
                    found.append((path.parent.name, saved, path.stat().st_mtime))
        return sorted(found, key=lambda each: -each[2])

    def remove(self, id: str) -> None:
        """The uploaded copy, the edits and the answers; never a file of the user's own."""
        with ENGINE:
            shutil.rmtree(self.get(id).state.home, ignore_errors=True)
            del self._open[id]

    def _reopen(self, id: str) -> Workspace | None:
        state = StateFile(self.folder / id)
        if id == self.watched and (path := self._watched_file):
            saved = _state_or_new(state, "watched", str(path), path.name)
        elif id.startswith("example-") and (path := examples().get(name := id.removeprefix("example-"))):
            saved = _state_or_new(state, "example", name, path.name)
        elif re.fullmatch("[0-9a-f]{24}", id) and (uploaded := state.read()):
            path, saved = None, uploaded
        else:
            return None
        folder = path.parent if path else state.home / "files"
        return self._open.setdefault(id, Workspace(id, folder, saved, self.rules, state))


def _state_or_new(state: StateFile, origin: Origin, title: str, file: str) -> Saved:
    if saved := state.read():
        return saved
    state.set_aside()
    return Saved(origin=origin, title=title, file=file)
