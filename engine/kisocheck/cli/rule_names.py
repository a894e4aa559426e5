"""The entries that a command line names."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from kisocheck.rulebook.model import Entry, Rulebook


def named_entries(book: Rulebook, names: Sequence[str]) -> list[Entry]:
    """Each name is a pack, an id, or the path of a rule file. With no names, every entry."""
    entries = sorted(book.entries.values(), key=lambda entry: entry.id)
    chosen = {entry for name in names for entry in _named(book, name)}
    return [entry for entry in entries if not names or entry in chosen]


def _named(book: Rulebook, name: str) -> list[Entry]:
    if name in book.packs:
        return [entry for entry in book.entries.values() if entry.pack.id == name]
    if name not in book.entries and Path(name).is_file():
        files = {entry.place.file for entry in book.entries.values()}
        if same := {file for file in files if Path(file).is_file() and Path(file).samefile(name)}:
            return [entry for entry in book.entries.values() if entry.place.file in same]
        if any(
            Path(name).resolve().is_relative_to(Path(pack.place.file).resolve().parent)
            for pack in book.packs.values()
        ):
            return []  # a file of inputs alone
    return [book.entry(name)]
