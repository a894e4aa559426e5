"""Read a file in whichever encoding Windows, Excel or a survey firm saved it."""

import codecs
import hashlib
import stat
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from kisocheck.documents import limits
from kisocheck.documents.confinement import current_confinement
from kisocheck.messages import Place, Text, refuse

_reads: ContextVar[list[Path] | None] = ContextVar("reads", default=None)
_closed: ContextVar[bool] = ContextVar("closed", default=False)
_digests: ContextVar[dict[str, str] | None] = ContextVar("digests", default=None)


@contextmanager
def record_reads() -> Iterator[list[Path]]:
    """Every file read inside the block, so that no output is ever written over an input."""
    paths: list[Path] = []
    token = _reads.set(paths)
    try:
        yield paths
    finally:
        _reads.reset(token)


@contextmanager
def record_digests(digests: dict[str, str]) -> Iterator[None]:
    """Adds the SHA-256 of each file read inside the block, from the very bytes that were used."""
    token = _digests.set(digests)
    try:
        yield
    finally:
        _digests.reset(token)


@contextmanager
def no_reads() -> Iterator[None]:
    """For what a pack writes: its examples may come from a stranger, and so cannot name a file."""
    token = _closed.set(True)
    try:
        yield
    finally:
        _closed.reset(token)


def read_bytes(path: Path) -> bytes:
    """The error has no place of its own, so the caller can point at the line that names the file."""
    data = _read(path)
    if (digests := _digests.get()) is not None:
        digests[str(path)] = hashlib.sha256(data).hexdigest()
    return data


def _read(path: Path) -> bytes:
    if (paths := _reads.get()) is not None:
        paths.append(path)
    if (bounds := current_confinement()) and (replaced := bounds.admit_read(path)) is not None:
        return replaced
    try:
        status = path.stat()
        if not stat.S_ISREG(status.st_mode):  # opening a pipe would wait, and a device may never end
            raise refuse(
                Text(
                    f"cannot read '{path}': it is a folder, a device or a pipe",
                    f"「{path}」はフォルダー、デバイスまたはパイプのため読めません",
                ),
                Text("Name an ordinary file.", "通常のファイルを指定してください。"),
            )
        limits.FILE_BYTES.check(status.st_size, Place(str(path)))
        return path.read_bytes()
    except FileNotFoundError:
        raise refuse(
            Text(f"there is no file '{path}'", f"ファイル「{path}」がありません"),
            Text("Check its name and folder.", "ファイル名とフォルダーを確認してください。"),
        ) from None
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise refuse(
            Text(f"cannot read '{path}': {reason}", f"「{path}」を読めません: {reason}"),
            Text(
                "Name a file that you may read, and close any program that locks it.",
                "読み取り可能なファイルを指定し、使用中のプログラムを閉じてください。",
            ),
        ) from None


def decode(data: bytes, file: str) -> str:
    """UTF-16 if marked so, else strict UTF-8, else CP932. A declared encoding is often wrong."""
    is_utf16 = data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    for encoding in ("utf-16",) if is_utf16 else ("utf-8-sig", "cp932"):
        try:
            text = data.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text
    raise refuse(
        Text(
            "this is not a text file in a known encoding",
            "文字コードを判別できるテキストファイルではありません",
        ),
        Text(
            "Save it as UTF-8 or Shift_JIS text.", "UTF-8 または Shift_JIS のテキストとして保存してください。"
        ),
        Place(file),
    )


def read_text(path: Path) -> str:
    return decode(read_bytes(path), str(path))


def output_path(name: str | Path, suffixes: Collection[str]) -> Path:
    """A file to be written, whose extension picks its format."""
    if Path(name).suffix.lower() not in suffixes:
        listed = ", ".join(suffixes)
        raise refuse(
            Text("no file with this extension can be written here", "この拡張子のファイルは作成できません"),
            Text(f"Use one of: {listed}.", f"次のいずれかを指定してください: {listed}"),
            Place(str(name)),
        )
    return Path(name)


def beside(folder: Path, name: str) -> Path:
    """A file or a folder that a project names. Windows' backslashes work everywhere."""
    if _closed.get():
        raise refuse(
            Text(f"an example cannot read the file '{name}'", f"例題からファイル「{name}」は読めません"),
            Text("Write the values in the example itself.", "値を例題の中に直接書いてください。"),
        )
    if bounds := current_confinement():
        return bounds.admit_name(folder, name)
    return folder / name.replace("\\", "/")
