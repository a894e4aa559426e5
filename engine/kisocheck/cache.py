"""Keep what is slow to build, keyed by everything that it was built from.

The cache only saves time: an entry that is absent, damaged or unwritable is built again. It lives in the
user's own cache folder and is never read from a project, since a pickle can run code.
"""

from __future__ import annotations

import hashlib
import os
import pickle
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

from kisocheck.deferred import dumps

_KEPT = 12
_KEPT_IN_MEMORY = 6
# Folders of the package with no part in anything that is cached.
_BUILD_NOTHING = {
    *("readers", "results", "evaluation", "studies", "reports", "authoring", "web", "cli"),
    *("data", "__pycache__"),
}
_UNSTORABLE = (OSError, RecursionError, pickle.PicklingError, AttributeError)  # the last, of a local function
_T = TypeVar("_T")
_memory: dict[str, Any] | None = None  # the latest in use last


@contextmanager
def keep_in_memory() -> Iterator[None]:
    """For a server: the same sources give the same object, with all that it has unpacked so far."""
    global _memory
    earlier, _memory = _memory, {} if _memory is None else _memory
    try:
        yield
    finally:
        _memory = earlier


def cache_folder() -> Path | None:
    """KISOCHECK_CACHE names another folder, or with `off` none."""
    chosen = os.environ.get("KISOCHECK_CACHE")
    if chosen:
        return None if chosen == "off" else Path(chosen)
    from platformdirs import user_cache_path

    return user_cache_path("kisocheck", appauthor=False)


@cache
def _engine_digest() -> bytes:
    digest = hashlib.sha256(sys.version.encode())
    for folder, inner, names in os.walk(Path(__file__).parent):
        inner[:] = sorted(set(inner) - _BUILD_NOTHING)
        for name in sorted(name for name in names if name.endswith(".py")):
            digest.update(_content(f"{folder}/{name}"))
    return digest.digest()


def _content(path: Path | str) -> bytes:
    with open(path, "rb", buffering=0) as file:  # noqa: PTH123 - a check reads hundreds
        return file.read()


def _key(sources: Iterable[Path]) -> str:
    digest = hashlib.sha256(_engine_digest())
    for path in sources:
        digest.update(os.fsencode(path) + b"\0" + hashlib.sha256(_content(path)).digest())
    return digest.hexdigest()[:32]


def cached(kind: str, sources: list[Path], build: Callable[[], _T], to_change: bool = False) -> _T:
    """With `to_change`, the object is the caller's own."""
    try:
        folder, key = cache_folder(), _key(sources)
    except (OSError, RuntimeError):  # `build` reports an unreadable source properly
        return build()
    if (memory := _memory) is None or to_change:
        return _from_disk(folder, kind, key, sources, build)
    found: _T = memory.pop(kind + key, None) or _from_disk(folder, kind, key, sources, build)
    memory[kind + key] = found
    for old in list(memory)[:-_KEPT_IN_MEMORY]:
        del memory[old]
    return found


def _from_disk(folder: Path | None, kind: str, key: str, sources: list[Path], build: Callable[[], _T]) -> _T:
    if folder is None:
        return build()
    path = folder / f"{kind}-{key}.pickle"
    with suppress(Exception):
        stored = memoryview(path.read_bytes())
        if hashlib.sha256(stored[32:]).digest() == stored[:32]:
            found: _T = pickle.loads(stored[32:])
            return found
    built = build()
    with suppress(*_UNSTORABLE):
        if _key(sources) == key:  # nothing was saved over meanwhile
            _store(path, kind, dumps(built))
    return built


def _store(path: Path, kind: str, data: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    partial = path.with_name(f"{kind}-{os.urandom(8).hex()}.pickle")
    partial.write_bytes(hashlib.sha256(data).digest() + data)
    partial.replace(path)
    for old in sorted(path.parent.glob(f"{kind}-*.pickle"), key=lambda each: each.stat().st_mtime)[:-_KEPT]:
        old.unlink()
