"""Keep a project that came from someone else inside its own folder.

`files.beside` turns every name in a project into a path, and `files.read_bytes` opens every input. Both ask here.
"""

from __future__ import annotations

import os
import re
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path
from typing import TypeAlias

from kisocheck.installation import data_folder
from kisocheck.messages import InputError, Text, refuse

Stamp: TypeAlias = tuple[int, int, int] | None  # None where there is nothing
_current: ContextVar[Confinement | None] = ContextVar("confinement", default=None)


class Confinement:
    """`replaced` files are read from memory. `trusted` folders hold packs, and no project may name them."""

    def __init__(
        self, folder: Path | None, replaced: Mapping[Path, bytes] | None = None, trusted: Iterable[Path] = ()
    ) -> None:
        self.folder = folder.resolve() if folder else None
        self.replaced = replaced or {}
        self.stamps: dict[Path, Stamp] = {}  # of all that was asked for in the folder, as it was just before
        self._trusted = [*map(data_folder, ("rules", "catalogs", "units")), *trusted]

    @contextmanager
    def applied(self) -> Iterator[None]:
        token = _current.set(self)
        try:
            yield
        finally:
            _current.reset(token)

    def admit_name(self, base: Path, name: str) -> Path:
        written = name.replace("\\", "/")
        path = Path(os.path.normpath(base / written))
        is_foreign_drive = re.match(r"[A-Za-z]:", written) and not Path(written).is_absolute()
        if is_foreign_drive or not self._holds(path):
            raise _outside(name)
        # The loader of packs lists a folder by itself, so all that is in it is admitted now.
        for folder, folders, files in os.walk(path):
            for each in (*folders, *files):
                if not self._holds(Path(folder, each)):
                    raise _outside(name)
        return path

    def admit_read(self, path: Path) -> bytes | None:
        """The content, if it is replaced."""
        path = Path(os.path.normpath(path))
        if not any(map(path.is_relative_to, self._trusted)) and not self._holds(path):
            raise _outside(path.name)
        return self.replaced.get(path)

    def _holds(self, path: Path) -> bool:
        # By its spelling first: on Windows, merely looking at a network path sends credentials to that host.
        if self.folder is None or not path.is_relative_to(self.folder):
            return False
        try:
            if not Path(os.path.realpath(path)).is_relative_to(self.folder):
                return False
        except (OSError, ValueError):
            return False
        self.stamps.setdefault(path, stamp_of(path))
        return True


def current_confinement() -> Confinement | None:
    return _current.get()


def stamp_of(path: Path) -> Stamp:
    """What changes when a file is saved, or a folder gains or loses an entry."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino


def _outside(name: str) -> InputError:
    return refuse(
        Text(
            f"'{name}' leads outside the project's folder, and is not read",
            f"「{name}」はプロジェクトのフォルダーの外を指しているため、読み込みません",
        ),
        Text(
            "Put it in that folder and name it by a relative path, or upload a folder that holds both.",
            "フォルダー内に置いて相対パスで指定するか、両方を含むフォルダーごとアップロードしてください。",
        ),
        getattr(name, "place", None),
    )
