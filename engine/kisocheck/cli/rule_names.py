"""The entries that a command line names."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from kisocheck.messages import InputError, Text, refuse, suggest
from kisocheck.rulebook.model import Entry, Rulebook, Shelf, lineage


def pack_named(shelf: Shelf, name: str) -> str:
    """The pack that a pack's id, a rule's id or the path of a rule file belongs to."""
    if name not in shelf and Path(name).is_file():
        file = Path(name).resolve()
        return next((p.id for p in shelf.values() if any(file == each.resolve() for each in p.files)), "")
    return name.partition("/")[0]


def named_entries(book: Rulebook, names: Sequence[str]) -> list[Entry]:
    """Each name is a pack, an id, or the path of a rule file. With no names, every entry."""
    entries = sorted(book.entries.values(), key=lambda entry: entry.id)
    chosen = {entry for name in names for entry in _named(book, name)}
    return [entry for entry in entries if (not names or entry in chosen) and entry.id not in book.withdrawn]


def _named(book: Rulebook, name: str) -> list[Entry]:
    if name in book.packs:
        editions = {pack.id for pack in lineage(book.packs, name)}
        return [entry for entry in book.entries.values() if entry.pack.id in editions]
    if name not in book.entries and Path(name).is_file() and (owner := pack_named(book.packs, name)):
        file = next(str(path) for path in book.packs[owner].files if path.samefile(name))
        return [
            e for e in book.entries.values() if file in (e.place.file, *(n.place.file for n in e.examples))
        ]
    if name not in book.entries and any(
        Path(name).resolve() == Path(p.place.file).resolve() for p in book.shelf.values()
    ):
        return []  # a manifest, as `rules/PACK/*.yaml` gives it
    if "/" not in name or (Path(name) / "pack.yaml").is_file():
        raise unknown_pack(name, [*book.shelf, *book.entries])
    return [book.entry(name)]


def unknown_pack(name: str, known: Iterable[str]) -> InputError:
    what = Text(f"there is no pack '{name}'", f"パック「{name}」はありません")
    if not (Path(name) / "pack.yaml").is_file():
        return refuse(what, suggest(name, known))
    cure = Text(
        f"Load that folder with --rules {name}, and name the pack by its id.",
        f"--rules {name} でフォルダーを読み込み、パックは id で指定してください。",
    )
    return refuse(what, cure)
