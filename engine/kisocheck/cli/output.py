"""Write to the console and to files without losing or half-writing anything."""

from __future__ import annotations

import errno
import io
import os
import sys
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from kisocheck.messages import Language, OutputError, Place, Problem, Text, refuse

DISK_FULL = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
language: ContextVar[Language] = ContextVar("language", default="en")  # of the running command
_CLOSED = Text("The output was closed before the end.", "出力先が途中で閉じられました。")


def prepare_streams() -> None:
    """A CP932 console cannot show every symbol, and that must not stop a report."""
    for name in ("stdout", "stderr"):
        stream = getattr(sys, name)
        if stream is None:  # under pythonw, or a scheduler that gives no console
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")


def emit(chunks: Iterable[str], as_utf8: bool = False) -> None:
    """A reader that closes the pipe early, such as `head`, does not change the exit code."""
    if as_utf8 and isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        sys.stdout.writelines(chunks)
        sys.stdout.flush()
    except OSError as error:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        if error.errno not in (errno.EPIPE, errno.EINVAL):  # Windows gives the second
            raise unwritable("stdout", error) from None
        with suppress(OSError):  # stderr may lead to the same pipe
            print(_CLOSED.say(language.get()), file=sys.stderr)


def warn(warnings: Iterable[Problem], lang: Language) -> None:
    for warning in warnings:
        print(Text("warning:", "警告:").say(lang), warning.say(lang), file=sys.stderr)


def check_outputs(outputs: Sequence[Path]) -> None:
    """Before the work is done, rather than after it."""
    for position, path in enumerate(outputs):
        if not path.parent.is_dir():
            raise unwritable(str(path), OSError(errno.ENOENT, os.strerror(errno.ENOENT)))
        if any(path.resolve() == other.resolve() for other in outputs[:position]):
            raise refuse(
                Text("this file is named twice", "同じファイルが2回指定されています"),
                Text("Give each output a name of its own.", "出力ごとに別のファイル名を指定してください。"),
                Place(str(path)),
            )


def protect_inputs(outputs: Iterable[Path], inputs: Collection[Path]) -> None:
    for path in outputs:
        if path.exists() and any(path.samefile(each) for each in inputs):
            what = Text("this is one of the inputs", "これは入力ファイルです")
            raise refuse(
                what, Text("Name another file.", "別のファイル名を指定してください。"), Place(str(path))
            )


def write_file(path: Path, chunks: Iterable[str]) -> None:
    """The file appears whole or not at all."""
    with _whole(path) as partial, partial.open("w", encoding="utf-8", errors="backslashreplace") as file:
        file.writelines(chunks)


def write_bytes(path: Path, content: bytes) -> None:
    with _whole(path) as partial:
        partial.write_bytes(content)


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise unwritable(str(path), error) from None


def write_new_files(contents: Mapping[Path, bytes]) -> None:
    for path in contents:
        if os.path.lexists(path):
            raise refuse(
                Text("this file exists", "このファイルは既にあります"),
                Text(
                    "Name a new file; none is ever overwritten.",
                    "上書きはしません。新しいファイル名を指定してください。",
                ),
                Place(str(path)),
            )
    for path, content in contents.items():
        write_bytes(path, content)


@contextmanager
def _whole(path: Path) -> Iterator[Path]:
    partial = path.with_name(f".{path.name}.{os.getpid()}.part")
    try:
        yield partial
        partial.replace(path)
    except OSError as error:
        raise unwritable(str(path), error) from None
    finally:
        with suppress(OSError):
            partial.unlink()


def unwritable(name: str, error: OSError) -> OutputError:
    if error.errno in DISK_FULL:
        cure = Text("Free some space on the disk.", "ディスクの空き容量を増やしてください。")
    elif isinstance(error, PermissionError):
        cure = Text(
            "Close it in Excel or any other program, or choose a folder that you may write to.",
            "Excel などで開いていれば閉じるか、書き込めるフォルダーを指定してください。",
        )
    else:
        cure = Text("Check its name and folder.", "ファイル名とフォルダーを確認してください。")
    what = Text(f"cannot write: {error.strerror}", f"書き込めません: {error.strerror}")
    return OutputError(Problem(what, cure, Place(name)))
