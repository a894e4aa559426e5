"""Find the projects in an archive of folders."""

from __future__ import annotations

import os
import re
import zipfile
from collections.abc import Iterable, Iterator
from pathlib import Path

from kisocheck.documents import read_text
from kisocheck.messages import InputError, Place, Text, refuse
from kisocheck.readers.project import PROJECT_FILE
from kisocheck.readers.structure import BUILDING

_PROJECT_KEY = re.compile(
    r"""^["']?(standards|borings|pile_types|footings|load_cases)["']?\s*[:：]""", re.MULTILINE
)
_SHEET_NAME = re.compile(r"""<(?:\w+:)?sheet\s[^>]*?\bname=["']([^"']*)""")
_WORKBOOK_PART = 2**20  # bytes; the part that lists the sheets is small


def find_projects(paths: Iterable[Path]) -> list[Path]:
    """A file is taken as it is named, and a folder is searched to any depth.

    What cannot be read is taken too, so that it is reported rather than passed over.
    """
    found: dict[Path, Path] = {}
    for path in paths:
        inside = list(_search(path)) if os.path.isdir(path) else [path]  # noqa: PTH112 (never raises)
        if not inside:
            raise refuse(
                Text("there is no project in this folder", "このフォルダーにプロジェクトがありません"),
                Text(
                    "Name a folder that holds YAML projects or project workbooks.",
                    "YAML または Excel のプロジェクトを含むフォルダーを指定してください。",
                ),
                Place(str(path)),
            )
        for each in inside:
            found.setdefault(Path(os.path.realpath(each)), each)
    return list(found.values())


def _search(top: Path) -> Iterator[Path]:
    closed: list[OSError] = []
    for folder, inner, names in os.walk(top, onerror=closed.append):
        inner[:] = sorted(name for name in inner if not name.startswith("."))
        files = (Path(folder, name) for name in sorted(names) if not name.startswith((".", "~$")))
        yield from filter(_may_be_project, files)
    yield from (Path(error.filename, PROJECT_FILE) for error in closed)


def _may_be_project(path: Path) -> bool:
    suffix = path.suffix.lower()
    if suffix in (".yaml", ".yml"):
        try:
            return path.name.lower() == PROJECT_FILE or bool(_PROJECT_KEY.search(read_text(path)))
        except InputError:
            return True
    return suffix in (".xlsx", ".xlsm") and _may_have_building_sheet(path)


def _may_have_building_sheet(path: Path) -> bool:
    try:
        if not path.is_file():
            return True
        with zipfile.ZipFile(path) as book, book.open("xl/workbook.xml") as part:
            names = _SHEET_NAME.findall(part.read(_WORKBOOK_PART).decode())
    except Exception:  # a damaged archive raises nearly anything
        return True
    from html import unescape

    from kisocheck.readers.captions import fold

    return any(fold(unescape(name)).lower() in BUILDING.sheet for name in names)
