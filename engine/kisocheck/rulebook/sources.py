"""The entries of a pack as they are written, sorted by what each is."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path
from typing import NamedTuple

from kisocheck.documents import Mapping, Node, as_list, as_mapping, load_yaml, parse_yaml, read_text
from kisocheck.documents.files import read_bytes
from kisocheck.documents.limits import Limit
from kisocheck.messages import Place, Problems, Text, refuse
from kisocheck.rulebook.model import Pack

ENTRY_FORMS = ("table", "formula", "parameter", "define", "id", "plan")  # those that have an id
REVISING_FORMS = ("replaces", "withdraws", "examples_for")
_FORMS = (*ENTRY_FORMS, "add_to", "input", "fact", *REVISING_FORMS)
_ENTRIES = Limit(5_000, Text("entries in a pack", "パック内の項目の数"))
_EXPANDED = Limit(5_000_000, Text("characters once aliases are expanded", "エイリアス展開後の文字数"))


class Source(NamedTuple):
    form: str  # the key that says what it is
    pack: Pack
    mapping: Mapping

    @property
    def id(self) -> str:
        return str(self.mapping[self.form]) if self.form in ENTRY_FORMS else ""


def read_sources(pack: Pack, problems: Problems) -> list[Source]:
    sources, size = [], 0
    for path in pack.files:
        items: list[Node] = []
        with problems.catch(Place(str(path))):
            items = as_list(load_yaml(path, problems))
        for item in items:
            size += 0 if pack.shipped and not pack.extends else _size(item)
            _EXPANDED.check(size, item.place)
            with problems.catch():
                sources.append(_sorted(pack, as_mapping(item)))
            _ENTRIES.check(len(sources) + len(problems.errors), item.place)
    return sources


def read_again(pack: Pack, file: str) -> list[Source]:
    """The entries of a file that has already been compiled, and so has no faults."""
    return [_sorted(pack, as_mapping(item)) for item in _parsed(read_text(Path(file)), file)]


@lru_cache(maxsize=512)
def _parsed(text: str, file: str) -> list[Node]:
    return as_list(parse_yaml(text, file))


def _sorted(pack: Pack, source: Mapping) -> Source:
    form = "replaces" if "replaces" in source else next((key for key in source if key in _FORMS), None)
    if form is None:
        forms = ", ".join(_FORMS)
        raise refuse(
            Text("this entry does not say what it is", "この項目の種類が分かりません"),
            Text(f"Start it with one of: {forms}.", f"次のいずれかのキーで始めてください: {forms}"),
            source.place,
        )
    if form in REVISING_FORMS and not pack.extends:
        raise refuse(
            Text(
                f"'{form}' needs a pack that extends another", f"{form} は extends のあるパックでだけ使えます"
            ),
            Text(
                "Add 'extends: PACK' to pack.yaml.", "pack.yaml に「extends: パック名」を追加してください。"
            ),
            source.place,
        )
    return Source(str(form), pack, source)


def _size(node: Node) -> int:
    return sum(len(word) + 1 for word in words_in(node))


def words_in(node: Node | str) -> Iterator[str]:
    """Every key and value."""
    if isinstance(node, str):
        yield node
        return
    for child in [*node, *node.values()] if isinstance(node, Mapping) else node:
        yield from words_in(child)


def files_digest(pack: Pack) -> str:
    """The same wherever the folder is, and whichever line endings a checkout gave its files."""
    manifest, digest = Path(pack.place.file), hashlib.sha256()
    named = {path.relative_to(manifest.parent).as_posix(): path for path in (manifest, *pack.files)}
    for name, path in sorted(named.items()):
        if not path.is_dir():  # the catalogs have no manifest
            content = hashlib.sha256(read_bytes(path).replace(b"\r\n", b"\n"))
            digest.update(name.encode(errors="replace") + b"\0" + content.digest())
    return digest.hexdigest()
