"""Find the packs and their files, before any rule is read."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from datetime import date
from pathlib import Path

from kisocheck.cache import cached
from kisocheck.documents.limits import Limit
from kisocheck.installation import VERSION, data_folder
from kisocheck.language.graph import CORE
from kisocheck.messages import InputError, Place, Problems, Text, refuse, suggest
from kisocheck.rulebook.manifest import read_manifest
from kisocheck.rulebook.model import CATALOG, Pack, Shelf, lineage

MANIFEST = "pack.yaml"
_SUFFIXES = (".yaml", ".yml")
_PACKS = Limit(200, Text("packs", "パックの数"))
_NAMES = Limit(10_000, Text("files and folders in a pack", "パック内のファイルとフォルダーの数"))
_BYTES = Limit(3_000_000, Text("bytes of YAML in a pack", "パック内の YAML のバイト数"))


def find_packs(folders: Sequence[Path] = (), instead: Sequence[Path] = (), complete: bool = True) -> Shelf:
    """The shipped packs, then those in `folders`. A pack in `instead` takes the place of the one with its id.

    Unless it must be `complete`, a pack may extend one that is not there.
    """
    shelf, problems = _shipped(), Problems()
    known = {Path(pack.place.file).resolve() for pack in shelf.values()}
    for folder in folders:
        with problems.catch():
            manifests = [path for path in _manifests(folder) if path.resolve() not in known]
            known |= {path.resolve() for path in manifests}
            _PACKS.check(len(known), Place(str(folder)))
            for manifest in manifests:
                with problems.catch(Place(str(manifest))):
                    pack = _own(manifest, folder, problems)
                    if shelf.setdefault(pack.id, pack) is not pack:
                        raise taken(f"id: {pack.id}")
    for folder in instead:
        pack = pack_in(folder)
        pack.shipped = pack.id in shelf and shelf[pack.id].shipped
        shelf[pack.id] = pack
    problems.raise_errors()
    for pack in shelf.values() if complete else ():
        with problems.catch(pack.place):
            _check_base(shelf, pack)
    problems.raise_errors()
    return shelf


def pack_in(folder: Path) -> Pack:
    """The one pack that a folder holds."""
    problems = Problems()
    first, *others = _manifests(folder)
    if others:
        raise refuse(
            Text(f"'{folder}' holds several packs", f"「{folder}」には複数のパックがあります"),
            Text(f"Name one, such as '{first.parent}'.", f"「{first.parent}」のように1つ指定してください。"),
        )
    with problems.catch(Place(str(first))):
        pack = _own(first, folder, problems)
    problems.raise_errors()
    return pack


def overlays_for(shelf: Shelf, names: Iterable[str]) -> list[Pack]:
    """The overlays that these packs consist of, in the order that they apply: each after its base, then by date."""
    chosen = {pack.id: pack for name in names if name in shelf for pack in lineage(shelf, name)}

    def order(pack: Pack) -> list[tuple[date, str]]:
        return [(each.effective_from or date.max, each.id) for each in lineage(shelf, pack.id)][::-1]

    return sorted((pack for pack in chosen.values() if pack.extends), key=order)


def taken(name: str) -> InputError:
    return refuse(
        Text(f"another pack already has '{name}'", f"「{name}」は他のパックで既に使われています"),
        Text(
            "Give this pack an id and clause keys of its own.",
            "このパック固有の id と条項キーにしてください。",
        ),
    )


def _shipped() -> Shelf:
    manifests = _manifests(data_folder("rules"))

    def read() -> list[Pack]:
        problems = Problems()
        packs = [read_manifest(path, True, problems) for path in manifests]
        problems.raise_errors()
        return packs

    title, folder = Text("Catalogs", "カタログ"), data_folder("catalogs")
    catalog = Pack(CATALOG, VERSION, title, title, None, False, False, True, Place(str(folder)), {})
    catalog.files = sorted(folder.glob("tables/*.yaml"))
    shelf = {CATALOG: catalog}
    for manifest, pack in zip(manifests, cached("packs", manifests, read), strict=True):
        found = (path for path in manifest.parent.rglob("*") if path.suffix.lower() in _SUFFIXES)
        pack.files = sorted(path for path in found if path != manifest)
        if shelf.setdefault(pack.id, pack) is not pack:
            raise taken(f"id: {pack.id}")
    return shelf


def _manifests(folder: Path) -> list[Path]:
    found = [folder / MANIFEST] if (folder / MANIFEST).is_file() else sorted(folder.glob(f"*/{MANIFEST}"))
    if not found:
        raise refuse(
            Text(f"there is no rule pack in '{folder}'", f"「{folder}」にルールパックがありません"),
            Text(
                f"Name a folder that holds {MANIFEST}, or its parent.",
                f"{MANIFEST} のあるフォルダーか、その親を指定してください。",
            ),
        )
    return sorted(found, key=lambda path: path.parent.name != CORE)


def _own(manifest: Path, named: Path, problems: Problems) -> Pack:
    """A stranger's pack is looked over before a byte of it is read. `named` is the folder that the user gave."""
    root, files, names, size = named.resolve(), [], 0, 0
    waiting = [manifest.parent]
    while waiting:
        folder = waiting.pop()
        try:
            for path in (each for each in folder.iterdir() if each.name != ".git"):
                names += 1
                _NAMES.check(names, Place(str(manifest.parent)))
                if path.suffix.lower() in _SUFFIXES or path.is_dir():
                    _check_ordinary(path, root)
                if path.is_dir():
                    waiting.append(path)
                elif path.suffix.lower() in _SUFFIXES:
                    size += path.stat().st_size
                    _BYTES.check(size, Place(str(path)))
                    files.append(path)
        except (OSError, RuntimeError) as error:  # a loop of links gives the second
            reason = getattr(error, "strerror", None) or error
            raise refuse(
                Text(f"cannot read '{folder}': {reason}", f"「{folder}」を読めません: {reason}"),
                Text("Check its links and permissions.", "リンクとアクセス権を確認してください。"),
            ) from None
    pack = read_manifest(manifest, False, problems)
    pack.files = sorted(path for path in files if path.name != MANIFEST or path.parent != manifest.parent)
    return pack


def _check_ordinary(path: Path, root: Path) -> None:
    is_inside = path.resolve().is_relative_to(root)
    if not is_inside or not (path.is_file() or (path.is_dir() and not path.is_symlink())):
        raise refuse(
            Text(
                "this is a link out of the pack, a linked folder, a device or a pipe",
                "パックの外へのリンク、フォルダーのリンク、デバイスまたはパイプです",
            ),
            Text(
                "Put an ordinary copy in its place.", "通常のファイルやフォルダーの複製に置き換えてください。"
            ),
            Place(str(path)),
        )


def _check_base(shelf: Shelf, pack: Pack) -> None:
    if pack.extends and pack.extends not in shelf:
        raise refuse(
            Text(
                f"{pack.id} extends '{pack.extends}', which is not loaded",
                f"{pack.id} の元のパック「{pack.extends}」が読み込まれていません",
            ),
            suggest(pack.extends, shelf).then(
                Text("Or load it too, with --rules.", "または --rules で一緒に読み込んでください。")
            ),
        )
    chain = [pack]
    while base := shelf.get(chain[-1].extends):
        if base in chain:
            cycle = " → ".join(each.id for each in (*chain, base))
            raise refuse(
                Text(
                    f"these packs extend each other: {cycle}", f"パックの extends が循環しています: {cycle}"
                ),
                Text(
                    "Let one of them extend another pack.",
                    "いずれかの extends を別のパックに変えてください。",
                ),
            )
        chain.append(base)
    pack.legal = any(each.legal for each in chain)
