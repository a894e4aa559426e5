"""Load the packs into one rulebook, from the cache where it can be."""

from __future__ import annotations

import gc
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from operator import attrgetter
from pathlib import Path

from kisocheck.cache import cached
from kisocheck.calc.registry import Function
from kisocheck.catalogs.tables import Table
from kisocheck.deferred import Identities, defer, is_stored
from kisocheck.documents import as_list
from kisocheck.installation import data_folder
from kisocheck.language.graph import Named
from kisocheck.language.tree import Row
from kisocheck.rulebook.model import CATALOG, Pack, Rulebook, Shelf
from kisocheck.rulebook.shelf import find_packs, overlays_for
from kisocheck.schema.inputs import Input
from kisocheck.schema.subjects import Domain
from kisocheck.schema.types import Choice, Columns, Flag, Number, NumberList

__all__ = ["CATALOG", "load_from", "load_rulebook"]

_SHARED: Identities = {
    Named: id,
    Input: id,
    Table: id,
    # Expressions repeat these by the thousand, and nothing changes one.
    frozenset: frozenset,
    Domain: tuple,
    Flag: type,
    Number: attrgetter("unit"),
    NumberList: attrgetter("unit"),
    Choice: lambda choice: (choice.options, *choice.labels.items()),
    Columns: lambda columns: (columns.several, *columns.units.items()),
    Row: lambda row: None if row.root else (row.path, row.subject),
    Function: attrgetter("name"),
}


def load_rulebook(
    folders: Sequence[Path] = (),
    with_examples: bool = False,
    editions: Iterable[str] = (),
    fresh: bool = False,
) -> Rulebook:
    """The shipped packs, then those in `folders`: each a pack, or a folder of packs.

    A pack that extends another is left out, unless `editions` names it or a pack that extends it.
    `fresh` compiles every expression in this very call.
    """
    return load_from(find_packs(folders), editions, with_examples, fresh)


def load_from(
    shelf: Shelf, editions: Iterable[str] = (), with_examples: bool = False, fresh: bool = False
) -> Rulebook:
    overlays = overlays_for(shelf, editions)
    shipped = [pack for pack in shelf.values() if pack.shipped and not pack.extends]
    further = [*(pack for pack in shelf.values() if not pack.shipped and not pack.extends), *overlays]

    def base() -> Rulebook:
        if fresh:
            return _compiled(shipped)
        return cached(
            "rules", _files(shipped), lambda: _for_storage(_compiled(shipped), shipped), bool(further)
        )

    def layered() -> Rulebook:
        from kisocheck.rulebook.layering import add_layer

        book = base()
        book.shelf = shelf
        add_layer(book, further)
        return book if fresh else _for_storage(book, shipped)

    with _no_collection():
        if further and not fresh:
            book = cached("layered", _files([*shipped, *further]), layered)
        else:
            book = layered() if further else base()
        book = replace(book, shelf=shelf)  # a server shares the cached one between projects
        if with_examples or fresh:
            _choose_examples(book, overlays, [] if fresh else shipped)
    return book


def _files(packs: list[Pack]) -> list[Path]:
    manifests = [Path(pack.place.file) for pack in packs if pack.id != CATALOG]
    return [*sorted(data_folder("units").iterdir()), *manifests, *(path for p in packs for path in p.files)]


def _compiled(packs: list[Pack]) -> Rulebook:
    from kisocheck.rulebook.compiling import Compiler
    from kisocheck.rulebook.layering import note_readers

    compiler = Compiler(Rulebook())
    compiler.compile([source for pack in packs for source in compiler.read_pack(pack)])
    note_readers(compiler.book)
    return compiler.book


def _for_storage(book: Rulebook, shipped: list[Pack]) -> Rulebook:
    """Without the shipped examples, and with each expression stored apart until a run reaches it."""
    entries, files = book.entries.values(), {str(path) for pack in shipped for path in pack.files}
    for entry in (each for each in entries if not is_stored(each)):
        entry.examples = [node for node in entry.examples if node.place.file not in files]
    checks = (entry.check for entry in entries if entry.check)
    inputs = (part for each in book.inputs for part in (each, *each.parts.values()))
    defer(
        [*book.graph.settled, *book.graph.shared.values(), *entries, *checks, *inputs, book.readers], _SHARED
    )
    book.shelf = {}
    return book


def _choose_examples(book: Rulebook, overlays: list[Pack], unread: list[Pack]) -> None:
    """An example holds for the edition that it was written for, so an overlay's rulebook has only the overlay's."""
    if overlays:
        bases = {pack.extends for pack in overlays}
        files = {str(path) for pack in overlays if pack.id not in bases for path in pack.files}
        for entry in book.entries.values():
            entry.examples = [node for node in entry.examples if node.place.file in files]
        return
    if unread:
        _read_examples(book, unread)


def _read_examples(book: Rulebook, packs: list[Pack]) -> None:
    from kisocheck.rulebook.sources import read_again

    for source in (s for pack in packs for path in pack.files for s in read_again(pack, str(path))):
        if source.id:
            book.entries[source.id].examples = as_list(source.mapping.get("examples"))


@contextmanager
def _no_collection() -> Iterator[None]:
    """Loading makes many small objects and no garbage, so the collector only costs time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
