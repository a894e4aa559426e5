"""The two packs that `rules diff` and `rules impact` compare."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from kisocheck.messages import Text, refuse, suggest
from kisocheck.rulebook.loader import load_from
from kisocheck.rulebook.model import Rulebook, lineage
from kisocheck.rulebook.shelf import find_packs, pack_in


class Edition(NamedTuple):
    name: str  # as the user gave it
    pack: str
    ancestry: tuple[str, ...]  # its own id first, and the pack that extends nothing last
    folders: tuple[Path, ...]
    instead: tuple[Path, ...]  # folders whose packs take the place of those with the same ids

    def load(self) -> Rulebook:
        return load_from(find_packs(self.folders, self.instead), [self.pack])


def two_editions(first: str, second: str, folders: Sequence[Path]) -> tuple[Edition, Edition]:
    """Each is a pack's id or a pack's folder, so that two copies of one pack can be compared too."""
    folders = tuple(folder.absolute() for folder in folders)
    known = find_packs(folders, complete=False)
    paths = {
        name: Path(name).absolute() for name in (first, second) if name not in known and Path(name).is_dir()
    }
    ids = {name: pack_in(paths[name]).id if name in paths else name for name in (first, second)}

    def edition(name: str, other: str) -> Edition:
        names = [name] if ids[other] == ids[name] or ids[other] in known else [other, name]
        instead = tuple(paths[each] for each in names if each in paths)
        shelf = find_packs(folders, instead)
        if ids[name] not in shelf:
            raise refuse(
                Text(f"there is no pack or folder '{name}'", f"パックまたはフォルダー「{name}」はありません"),
                suggest(name, shelf).then(
                    Text("Or name a pack's folder.", "またはパックのフォルダーを指定してください。")
                ),
            )
        ancestry = tuple(pack.id for pack in lineage(shelf, ids[name]))
        return Edition(name, ids[name], ancestry, tuple(folders), instead)

    return edition(first, second), edition(second, first)
