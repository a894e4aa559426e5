"""Find the packs, and load them into one rulebook."""

from __future__ import annotations

import gc
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from itertools import chain
from pathlib import Path

from kisocheck.cache import cached
from kisocheck.catalogs.tables import TABLE_KEYS, read_table
from kisocheck.deferred import defer
from kisocheck.documents import Fields, Mapping, as_list, as_mapping, as_text, load_yaml
from kisocheck.installation import VERSION, data_folder
from kisocheck.language.graph import CORE, Formula
from kisocheck.messages import Place, Problems, Text, refuse
from kisocheck.rulebook.declarations import Declarations
from kisocheck.rulebook.definitions import Definitions
from kisocheck.rulebook.headers import prefix, read_header, short_name
from kisocheck.rulebook.manifest import read_manifest
from kisocheck.rulebook.model import PROVENANCES, Pack, Rulebook
from kisocheck.rulebook.productions import note_dependence_on_plan, read_plan

MANIFEST = "pack.yaml"
CATALOG = "catalog"


def load_rulebook(folders: Sequence[Path] = (), with_examples: bool = False) -> Rulebook:
    """The shipped packs, then those in `folders`: each a pack, or a folder of packs."""
    problems, catalogs = Problems(), sorted(data_folder("catalogs").glob("tables/*.yaml"))
    manifests = dict.fromkeys(_manifests(data_folder("rules")), True)
    for folder in folders:
        with problems.catch():
            known = {path.resolve() for path in manifests}
            manifests |= {path: False for path in _manifests(folder) if path.resolve() not in known}
    problems.raise_errors()
    files = {manifest: _rule_files(manifest) for manifest in manifests}

    def build() -> Rulebook:
        loader = _Loader(catalogs)
        for manifest, shipped in manifests.items():
            loader.read_pack(manifest, files[manifest], shipped)
        return loader.finish() if with_examples else _for_storage(loader.finish())

    sources = [*sorted(data_folder("units").iterdir()), *catalogs, *manifests, *chain(*files.values())]
    with _no_collection():
        return build() if with_examples else cached("rules", sources, build)


def _for_storage(book: Rulebook) -> Rulebook:
    """Without the examples, and with each expression stored apart until a run reaches it."""
    entries = book.entries.values()
    for entry in entries:
        entry.examples = []
    shared = [*book.graph.settled, *(entry.table for entry in entries if entry.table)]
    defer([*book.graph.settled, *(entry.check for entry in entries if entry.check)], shared)
    return book


def _rule_files(manifest: Path) -> list[Path]:
    found = manifest.parent.rglob("*")
    return sorted(path for path in found if path.suffix.lower() in (".yaml", ".yml") and path != manifest)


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


class _Loader:
    def __init__(self, catalogs: list[Path]) -> None:
        self.book = Rulebook()
        self.problems = Problems()
        self.declarations = Declarations(self.book)
        self.definitions = Definitions(self.book, self.declarations, self.problems)
        # In this order, since inputs take their choices from tables and defines supply inputs.
        self.handlers: dict[str, Callable[[Pack, Mapping], None]] = {
            "table": self._add_table,
            "add_to": self._add_rows,
            "formula": self._add_formula,
            "input": self.declarations.add_input,
            "parameter": self.declarations.add_parameter,
            "fact": self.declarations.add_fact,
            "define": self.definitions.add_define,
            "id": self.definitions.add_rule,
            "plan": self._add_plan,
        }
        self.sources: dict[str, list[tuple[Pack, Mapping]]] = {form: [] for form in self.handlers}
        title, folder = Text("Catalogs", "カタログ"), data_folder("catalogs")
        catalog = Pack(CATALOG, VERSION, title, title, None, False, False, True, Place(str(folder)), {})
        self.book.packs[CATALOG] = catalog
        self._read_files(catalog, catalogs)

    def read_pack(self, manifest: Path, files: list[Path], shipped: bool) -> None:
        with self.problems.catch(Place(str(manifest))):
            pack = read_manifest(manifest, shipped, self.problems)
            taken = (
                [f"id: {pack.id}"]
                if pack.id in self.book.packs
                else sorted(pack.clauses.keys() & self.book.clauses)
            )
            if taken:
                raise refuse(
                    Text(
                        f"another pack already has '{taken[0]}'",
                        f"「{taken[0]}」は他のパックで既に使われています",
                    ),
                    Text(
                        "Give this pack an id and clause keys of its own.",
                        "このパック固有の id と条項キーにしてください。",
                    ),
                )
            self.book.packs[pack.id] = pack
            self.book.clauses |= pack.clauses
            self._read_files(pack, files)

    def _read_files(self, pack: Pack, paths: list[Path]) -> None:
        for path in paths:
            with self.problems.catch(Place(str(path))):
                for item in as_list(load_yaml(path, self.problems)):
                    with self.problems.catch():
                        self._sort(pack, as_mapping(item))

    def _sort(self, pack: Pack, source: Mapping) -> None:
        form = next((key for key in source if key in self.handlers), None)
        if form is None:
            forms = ", ".join(self.handlers)
            raise refuse(
                Text("this entry does not say what it is", "この項目の種類が分かりません"),
                Text(f"Start it with one of: {forms}.", f"次のいずれかのキーで始めてください: {forms}"),
                source.place,
            )
        self.sources[form].append((pack, source))

    def finish(self) -> Rulebook:
        for form, handle in self.handlers.items():
            for pack, source in self.sources[form]:
                with self.problems.catch(source.place):
                    handle(pack, source)
        self.problems.raise_errors()  # a name that failed to load would be reported again at each use
        inputs: list[tuple[Place, Callable[[], object]]] = [
            (named.place, partial(self.book.graph.settle, named)) for named in self.declarations.named
        ]
        for place, check in [*inputs, *self.definitions.pending]:
            with self.problems.catch(place):
                check()
        self.problems.raise_errors()
        self.book.graph.close()
        note_dependence_on_plan(self.book)
        return self.book

    def _add_table(self, pack: Pack, source: Mapping) -> None:
        entry, fields = read_header(self.book, pack, source, "table", (), ("name", "examples", *TABLE_KEYS))
        entry.table = read_table(entry.id, entry.title, fields)
        if "rows" in fields:
            entry.table.add_rows(fields["rows"], entry.cite, entry.provenance, self.problems)
        name = short_name(entry, fields)
        self.book.graph.share(
            name if pack.id == CATALOG else f"{prefix(pack)}.{name}", entry.table, source.place
        )

    def _add_rows(self, pack: Pack, source: Mapping) -> None:
        """Rows from another source, such as a maker's products, each keeping its own citation."""
        fields = Fields(source, ("add_to", "cite", "provenance", "rows"))
        tables = {entry.id: entry.table for entry in self.book.entries.values() if entry.table}
        cite, provenance = as_text(fields["cite"]), fields.word("provenance", PROVENANCES)
        tables[fields.word("add_to", tables)].add_rows(fields["rows"], cite, provenance, self.problems)

    def _add_formula(self, pack: Pack, source: Mapping) -> None:
        entry, fields = read_header(self.book, pack, source, "formula", ("value",), ("name", "of"))
        name = short_name(entry, fields)
        written = fields["value"]
        entry.written = " ".join(
            str(written.get("formula") if isinstance(written, Mapping) else written).split()
        )
        formula = Formula(name, prefix(pack), fields.words("of"), fields["value"], entry.provenance)
        self.book.graph.share(f"{prefix(pack)}.{name}", formula, source.place)

    def _add_plan(self, pack: Pack, source: Mapping) -> None:
        entry, fields = read_header(self.book, pack, source, "plan", ("rows",), ("ladder",))
        self.definitions.pending.append((source.place, partial(read_plan, self.book, entry, fields)))
