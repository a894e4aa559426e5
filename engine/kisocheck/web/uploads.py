"""Take in a set of files, a folder or a zip, and find the project in it."""

from __future__ import annotations

import io
import re
import tempfile
import unicodedata
import zipfile
from collections.abc import Collection, Iterable, Iterator
from contextlib import suppress
from pathlib import Path, PurePosixPath
from typing import IO

from kisocheck.documents import decode
from kisocheck.documents.limits import Limit
from kisocheck.messages import InputError, Place, Text, refuse
from kisocheck.readers.project import PROJECT_FILE

UPLOAD_BYTES = Limit(100_000_000, Text("bytes in an upload", "アップロードのバイト数"))
UNPACKED_BYTES = Limit(
    250_000_000, Text("bytes in a project's files", "プロジェクトのファイルの合計バイト数")
)
FILES = Limit(1000, Text("files in a project", "プロジェクトのファイル数"))
WORKBOOKS = (".xlsx", ".xlsm")

_YAML = (".yaml", ".yml")
_UTF8_NAME = 0x800
_CLUTTER = re.compile(r"__MACOSX|\..+|~\$.*|Thumbs\.db|desktop\.ini", re.IGNORECASE)
# What Windows would take for a drive, a stream or a device, or would silently rename.
_UNSAFE = re.compile(
    r'.*[\x00-\x1f:*?"<>|].*|.*[. ]|(con|prn|aux|nul|com\d|lpt\d) *(\..*)?', re.IGNORECASE | re.DOTALL
)
_NAMES_PACKS = re.compile(r"""^[{\s"']*(standards|reference)["']?\s*:""", re.MULTILINE)


def unpack(uploads: Iterable[tuple[str, bytes]]) -> dict[str, bytes]:
    """Contents by relative name. A zip is opened unless it lies inside a folder, where it is only a file."""
    files: dict[str, bytes] = {}
    folded, size = set(), 0
    for upload, content in uploads:
        is_archive = upload.lower().endswith(".zip") and "/" not in upload
        for written, data in _members(upload, content) if is_archive else [(upload, content)]:
            if not (name := _safe(written)):
                continue
            if name.casefold() in folded:
                what = Text("two files have this name", "同じ名前のファイルが2つあります")
                cure = Text("Leave one out, or rename it.", "一方を除くか、名前を変更してください。")
                raise refuse(what, cure, Place(name))
            folded.add(name.casefold())
            files[name], size = data, size + len(data)
            FILES.check(len(files), Place(upload))
            UNPACKED_BYTES.check(size, Place(upload))
    return files


def without_common_folder(files: dict[str, bytes]) -> tuple[str, dict[str, bytes]]:
    """A dropped folder's own name, and its files from there."""
    tops = {name.partition("/")[0] for name in files}
    if len(tops) != 1 or not all("/" in name for name in files):
        return "", files
    return tops.pop(), {name.partition("/")[2]: data for name, data in files.items()}


def in_place(files: dict[str, bytes], project: str, named: Collection[str]) -> dict[str, bytes]:
    """Further files, under the names by which `project` reads them: a browser does not say which folder one is from."""
    if project in (inner := without_common_folder(files)[1]):
        return inner  # the whole folder again
    moved = {_namesake(name, named): data for name, data in files.items()}
    return files if len(moved) < len(files) or new_projects(moved, named) else moved


def _namesake(name: str, named: Collection[str]) -> str:
    found = [each for each in named if f"/{each}".casefold().endswith(f"/{name}".casefold())]
    return found[0] if len(found) == 1 else name


def new_projects(files: dict[str, bytes], named: Collection[str]) -> list[str]:
    return [name for name, data in files.items() if name not in named and _is_project(name, io.BytesIO(data))]


def _members(upload: str, content: bytes) -> Iterator[tuple[str, bytes]]:
    """A link in the archive becomes an ordinary file."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = [each for each in archive.infolist() if not _name_of(each).endswith(("/", "\\"))]
            FILES.check(len(members), Place(upload))
            UNPACKED_BYTES.check(sum(each.file_size for each in members), Place(upload))
            for member in members:
                if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                    raise NotImplementedError  # the others cannot be held to their stated size
                with archive.open(member) as opened:
                    yield _name_of(member), opened.read(member.file_size + 1)
    except InputError:
        raise
    except Exception:  # damage makes zipfile raise nearly anything
        raise refuse(
            Text("this is not a readable zip file", "zip ファイルとして読めません"),
            Text(
                "Unpack it and drop the folder, or zip it again with no password.",
                "展開したフォルダーをドロップするか、パスワードなしで圧縮し直してください。",
            ),
            Place(upload),
        ) from None


def _name_of(member: zipfile.ZipInfo) -> str:
    """Japanese Windows writes names in CP932 and macOS in UTF-8, and neither says so."""
    if not member.flag_bits & _UTF8_NAME:
        with suppress(InputError):
            return decode(member.orig_filename.encode("cp437"), "")
    return member.filename


def _safe(written: str) -> str:
    """Empty for what an operating system or an editor left in the folder."""
    parts = [
        each for each in unicodedata.normalize("NFC", written).replace("\\", "/").split("/") if each != "."
    ]
    if ".." not in parts and any(map(_CLUTTER.fullmatch, parts)):
        return ""
    if not 0 < len(parts) <= 16 or any(not 0 < len(each) <= 120 or _UNSAFE.fullmatch(each) for each in parts):
        raise refuse(
            Text(f"a file may not be named {written[:200]!r}", f"ファイル名 {written[:200]!r} は使えません"),
            Text(
                "Give it a plain name, inside the project's folder.",
                "通常の名前にして、プロジェクトのフォルダー内に置いてください。",
            ),
        )
    return "/".join(parts)


def store(files: dict[str, bytes], folder: Path) -> None:
    """All are written aside first, so that a full disk leaves the earlier copies whole."""
    name = ""
    try:
        with tempfile.TemporaryDirectory(dir=folder.parent, ignore_cleanup_errors=True) as aside:
            for number, name in enumerate(files):
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                Path(aside, str(number)).write_bytes(files[name])
            for number, name in enumerate(files):
                Path(aside, str(number)).replace(folder / name)
    except OSError as error:
        raise refuse(
            Text(
                f"cannot keep this file: {error.strerror}", f"このファイルを保存できません: {error.strerror}"
            ),
            Text("Check its name, and the free space.", "ファイル名と空き容量を確認してください。"),
            Place(name),
        ) from None


def files_in(folder: Path) -> list[str]:
    return sorted(path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file())


def projects_in(folder: Path) -> list[str]:
    """The likeliest first. If none looks like a project, those whose errors would say why not."""
    names = [name for name in files_in(folder) if name.lower().endswith((*_YAML, *WORKBOOKS))]
    names.sort(key=lambda name: (name.count("/"), PurePosixPath(name).name != PROJECT_FILE))
    if not names:
        raise refuse(
            Text("there is no project among these files", "プロジェクトファイルが含まれていません"),
            Text(
                "Include the .xlsx workbook or the YAML project. Save an old .xls workbook as .xlsx first.",
                ".xlsx ブックか YAML のプロジェクトを含めてください。.xls は .xlsx で保存し直してください。",
            ),
        )
    projects = []
    for name in names:
        with suppress(OSError), (folder / name).open("rb") as file:
            projects += [name] if _is_project(name, file) else []
    return projects or names


def _is_project(name: str, file: IO[bytes]) -> bool:
    with suppress(Exception):  # reading it as a project gives the proper error
        if name.lower().endswith(_YAML):
            is_usual = PurePosixPath(name).name == PROJECT_FILE
            return is_usual or bool(_NAMES_PACKS.search(decode(file.read(), "")))
        with zipfile.ZipFile(file) as archive, archive.open("xl/workbook.xml") as part:
            return bool(re.search('name="(building|建物)"', part.read(1_000_000).decode(), re.IGNORECASE))
    return False
