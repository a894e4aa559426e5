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

_KEPT = 12
_KEPT_IN_MEMORY = 6
_T = TypeVar("_T")
_memory: dict[str, Any] | None = None  # the latest in use last


@contextmanager
def keep_in_memory() -> Iterator[None]:
    """For a server: the same sources give the same object, with all that it has unpacked so far."""
    global _memory
    earlier, _memory = _memory, {}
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
    for path in sorted(Path(__file__).parent.rglob("*.py")):
        digest.update(path.read_bytes())
    return digest.digest()


def _key(sources: Iterable[Path]) -> str:
    digest = hashlib.sha256(_engine_digest())
    for path in sources:
        digest.update(os.fsencode(path) + b"\0" + hashlib.sha256(path.read_bytes()).digest())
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
        stored = path.read_bytes()
        if hashlib.sha256(stored[32:]).digest() == stored[:32]:
            found: _T = pickle.loads(stored[32:])
            return found
    built = build()
    with suppress(OSError, RecursionError):
        if _key(sources) == key:  # nothing was saved over meanwhile
            _store(path, kind, pickle.dumps(built, pickle.HIGHEST_PROTOCOL))
    return built


def _store(path: Path, kind: str, data: bytes) -> None:
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    partial = path.with_name(f"{kind}-{os.urandom(8).hex()}.pickle")
    partial.write_bytes(hashlib.sha256(data).digest() + data)
    partial.replace(path)
    for old in sorted(path.parent.glob(f"{kind}-*.pickle"), key=lambda each: each.stat().st_mtime)[:-_KEPT]:
        old.unlink()
