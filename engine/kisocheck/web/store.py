"""The open projects, kept in a folder of the user's own so that a restart loses nothing."""

from __future__ import annotations

import hashlib
import os
import re
import secrets
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path

from kisocheck.installation import data_folder
from kisocheck.messages import InputError, Place, Text, refuse, suggest
from kisocheck.readers.project import PROJECT_FILE
from kisocheck.web import uploads
from kisocheck.web.saved import Origin, Saved
from kisocheck.web.workspace import ENGINE, Workspace

_STATE = "state.json"
_CHECKS_IN_MEMORY = 4


class NotFound(InputError):
    pass


def examples() -> dict[str, Path]:
    return {path.parent.name: path for path in sorted(data_folder("examples").glob(f"*/{PROJECT_FILE}"))}


class Store:
    def __init__(self, folder: Path, rules: Iterable[Path] = (), watched: Path | None = None) -> None:
        self.folder, self.rules = folder.resolve(), [each.resolve() for each in rules]
        self._open: dict[str, Workspace] = {}  # the latest in use last
        self.watched = self._watch(watched).id if watched else None

    def _watch(self, path: Path) -> Workspace:
        path = (path / PROJECT_FILE if path.is_dir() else path).absolute()
        if not path.is_file():
            what = Text(f"there is no file '{path}'", f"ファイル「{path}」がありません")
            raise refuse(
                what, Text("Check its name and folder.", "ファイル名とフォルダーを確認してください。")
            )
        path = path.resolve()
        id = "watched-" + hashlib.sha256(os.fsencode(path)).hexdigest()[:16]
        return self._enter(id, path.parent, "watched", str(path), path.name)

    def upload(self, given: Sequence[tuple[str, bytes]]) -> Workspace:
        title, files = uploads.without_common_folder(uploads.unpack(given))
        id = secrets.token_hex(12)
        folder = self._home(id) / "files"
        try:
            uploads.store(files, folder)
            file = uploads.projects_in(folder)[0]
        except InputError:
            shutil.rmtree(self.folder / id)
            raise
        return self._enter(id, folder, "upload", f"{title}/{file}".lstrip("/"), file)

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
            files, held = uploads.unpack(given), uploads.files_in(workspace.folder)
            if workspace.saved.file in (inner := uploads.without_common_folder(files)[1]):
                files = inner  # the whole folder again
            sizes = {name: (workspace.folder / name).stat().st_size for name in held}
            sizes |= {name: len(data) for name, data in files.items()}
            uploads.FILES.check(len(sizes), Place(workspace.saved.title))
            uploads.UNPACKED_BYTES.check(sum(sizes.values()), Place(workspace.saved.title))
            workspace.forget()
            uploads.store(files, workspace.folder)
            added = [name for name in files if uploads.is_project(workspace.folder / name)]
            if len(added) == 1 and added[0] != workspace.saved.file:
                workspace.use(added[0], succeeds=True)

    def get(self, id: str) -> Workspace:
        """An example is opened as `example-NAME`."""
        if not (workspace := self._open.get(id) or self._reopen(id)):
            what = Text("this project is not open", "この物件は開かれていません")
            cure = Text("Open it again from the first page.", "最初の画面から開き直してください。")
            is_example = id.startswith("example-")
            raise NotFound(*refuse(what, suggest(id[8:], examples()) if is_example else cure).problems)
        return workspace

    def use(self, id: str) -> Workspace:
        """As `get`, and frees the results of projects that have long been idle."""
        with ENGINE:
            workspace = self.get(id)
            self._open[id] = self._open.pop(id)
            for idle in list(self._open.values())[:-_CHECKS_IN_MEMORY]:
                idle.forget()
            return workspace

    def uploaded(self) -> Iterator[tuple[str, Saved, float]]:
        """Id, state and time of last change, the latest first."""
        for state in sorted(self.folder.glob(f"*/{_STATE}"), key=lambda each: -each.stat().st_mtime):
            if (saved := self._read(state.parent.name)) and saved.origin == "upload":
                yield state.parent.name, saved, state.stat().st_mtime

    def remove(self, id: str) -> None:
        """The uploaded copy, the edits and the answers; never a file of the user's own."""
        with ENGINE:
            workspace = self.get(id)
            shutil.rmtree(self.folder / id, ignore_errors=True)
            del self._open[id]
            if id == self.watched:
                self._watch(workspace.path)

    def _reopen(self, id: str) -> Workspace | None:
        if id.startswith("example-") and (path := examples().get(name := id.removeprefix("example-"))):
            return self._enter(id, path.parent, "example", name, path.name)
        if re.fullmatch("[0-9a-f]{24}", id) and (saved := self._read(id)):
            return self._enter(id, self.folder / id / "files", "upload", saved.title, saved.file)
        return None

    def _enter(self, id: str, folder: Path, origin: Origin, title: str, file: str) -> Workspace:
        if not (saved := self._read(id)):
            with suppress(OSError):  # a damaged state may still hold answers that a person can recover
                (self.folder / id / _STATE).replace(self.folder / id / f"damaged-{secrets.token_hex(4)}.json")
            saved = Saved(origin=origin, title=title, file=file)
            if origin == "upload":
                self._write(id, saved)
        return self._open.setdefault(id, Workspace(id, folder, saved, self.rules, partial(self._write, id)))

    def _read(self, id: str) -> Saved | None:
        with suppress(OSError, ValueError):
            return Saved.model_validate_json((self.folder / id / _STATE).read_bytes())
        return None

    def _home(self, id: str) -> Path:
        try:
            self.folder.mkdir(mode=0o700, parents=True, exist_ok=True)
            (self.folder / id).mkdir(mode=0o700, exist_ok=True)
        except OSError as error:
            raise self._unwritable(error) from None
        return self.folder / id

    def _write(self, id: str, saved: Saved) -> None:
        unfinished = self._home(id) / f"{_STATE}.part"
        try:
            unfinished.write_bytes(saved.model_dump_json(indent=1).encode())
            unfinished.replace(unfinished.with_name(_STATE))
        except OSError as error:
            raise self._unwritable(error) from None

    def _unwritable(self, error: OSError) -> InputError:
        return refuse(
            Text(f"cannot write: {error.strerror}", f"書き込めません: {error.strerror}"),
            Text(
                "Check the free space, or start with --store and another folder.",
                "空き容量を確認するか、--store で別のフォルダーを指定して起動してください。",
            ),
            Place(str(self.folder)),
        )
