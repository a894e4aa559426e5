"""SHA-256 digests of what a result rests on: the product, its packs and a project's files."""

from __future__ import annotations

import hashlib
from collections.abc import Iterable, Sequence
from functools import cache
from pathlib import Path

from kisocheck.documents.files import read_bytes
from kisocheck.installation import data_folder
from kisocheck.rulebook.model import CATALOG
from kisocheck.rulebook.shelf import find_packs


@cache
def of_product() -> str:
    """Its code and data as this process first saw them, wherever they are installed."""
    engine = Path(__file__).parents[1]
    found = [(engine, engine.rglob("*.py"))]
    found += [(folder, folder.rglob("*")) for folder in map(data_folder, ("rules", "catalogs", "units"))]
    return _of_files(
        (path.relative_to(folder).as_posix(), path)
        for folder, paths in found
        for path in paths
        if path.is_file()
    )


def of_packs(folders: Sequence[Path]) -> str:
    """The shipped packs and those in `folders`, as they are now: a file may have been added to one."""
    packs = find_packs(folders).values()
    manifests = [Path(pack.place.file) for pack in packs if pack.id != CATALOG]
    return _of_files((str(path), path) for path in [*manifests, *(f for pack in packs for f in pack.files)])


def of_file(path: Path) -> str:
    return hashlib.sha256(read_bytes(path)).hexdigest()


def _of_files(named: Iterable[tuple[str, Path]]) -> str:
    return hashlib.sha256(ascii(sorted((name, of_file(path)) for name, path in named)).encode()).hexdigest()
