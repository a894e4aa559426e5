"""Compile written entries into a rulebook."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from functools import partial

from kisocheck.catalogs.tables import TABLE_KEYS, Table, count_rows, read_table
from kisocheck.documents import Fields, Mapping, Node, as_text, as_word
from kisocheck.documents.limits import Limit
from kisocheck.language.graph import Formula, OutOfTime
from kisocheck.messages import Place, Problems, Text
from kisocheck.rulebook.declarations import Declarations
from kisocheck.rulebook.definitions import Definitions
from kisocheck.rulebook.headers import prefix, read_header, short_name
from kisocheck.rulebook.model import CATALOG, PROVENANCES, Pack, Rulebook
from kisocheck.rulebook.productions import index_plan, read_plan
from kisocheck.rulebook.shelf import taken
from kisocheck.rulebook.sources import Source, files_digest, read_sources

SECONDS = Limit(
    60, Text("seconds of processor time to load the rules", "ルールの読み込みにかかる計算時間（秒）")
)
_ROWS = Limit(50_000, Text("rows in the tables of the rules", "ルールの表の行数の合計"))
_MOST_FAULTS = 200


class Compiler:
    def __init__(self, book: Rulebook) -> None:
        self.book = book
        self.problems = Problems()
        self.declarations = Declarations(book)
        self.definitions = Definitions(book, self.declarations, self.problems)
        self.rows = 0
        book.graph.allow(SECONDS.most)

    def read_pack(self, pack: Pack) -> list[Source]:
        with self.problems.catch(pack.place):
            if shared := sorted(pack.clauses.keys() & self.book.clauses):
                raise taken(shared[0])
            self.book.packs[pack.id] = pack
            self.book.clauses |= pack.clauses
            pack.digest = files_digest(pack)
            return read_sources(pack, self.problems)
        return []

    def compile(self, sources: list[Source]) -> None:
        # In this order, since inputs take their choices from tables and defines supply inputs.
        handlers: dict[str, Callable[[Pack, Mapping], None]] = {
            "table": self._add_table,
            "add_to": self._add_rows,
            "cells": self._revise_cells,
            "formula": self._add_formula,
            "input": self.declarations.add_input,
            "parameter": self.declarations.add_parameter,
            "fact": self.declarations.add_fact,
            "define": self.definitions.add_define,
            "id": self.definitions.add_rule,
            "plan": self._add_plan,
        }
        book, earlier = self.book, len(self.book.graph.settled)
        targets = {ladder.target for ladder in book.ladders}
        self.declarations.note_revisions()
        # A name that failed to load would be reported again at each use, so this stage raises first.
        self._run(
            (source.mapping.place, partial(handle, source.pack, source.mapping))
            for form, handle in handlers.items()
            for source in sources
            if source.form == form
        )
        inputs = [(named.place, partial(book.graph.settle, named)) for named in self.declarations.named]
        self._run([*inputs, *self.definitions.pending])
        book.graph.close()
        fresh = book.graph.settled[earlier:]
        has_new_target = not {ladder.target for ladder in book.ladders} <= {*targets, *fresh}
        index_plan(book, book.graph.settled if has_new_target else fresh)

    def _run(self, jobs: Iterable[tuple[Place, Callable[[], object]]]) -> None:
        for place, job in jobs:
            self.check_bounds(place)
            try:
                with self.problems.catch(place):
                    job()
            except OutOfTime:
                raise SECONDS.exceeded(place) from None
        self.problems.raise_errors()

    def check_bounds(self, place: Place) -> None:
        """The last guard against a pack that would keep the load busy."""
        if len(self.problems.errors) > _MOST_FAULTS:
            self.problems.raise_errors()
        if self.book.graph.is_late():
            raise SECONDS.exceeded(place)

    def _counted(self, table: Table, rows: Node) -> Node:
        self.rows += count_rows(rows, len(table.keys))
        _ROWS.check(self.rows, rows.place)
        return rows

    def _add_table(self, pack: Pack, source: Mapping) -> None:
        entry, fields = read_header(self.book, pack, source, "table", (), ("name", "examples", *TABLE_KEYS))
        table = entry.table = read_table(entry.id, entry.title, fields)
        if "rows" in fields:
            table.add_rows(self._counted(table, fields["rows"]), entry.cite, entry.provenance, self.problems)
        table.earlier = [(changer, None) for changer in self.book.changers(entry, TABLE_KEYS)]
        name = short_name(entry, fields)
        self.book.graph.share(name if pack.id == CATALOG else f"{prefix(pack)}.{name}", table, source.place)

    def _table(self, node: Node) -> Table:
        entry = self.book.entries.get(as_word(node))
        if entry and entry.table:
            return entry.table
        tables = {entry.id: entry.table for entry in self.book.entries.values() if entry.table}
        return tables[as_word(node, tables)]

    def _add_rows(self, pack: Pack, source: Mapping) -> None:
        """Rows from another source, such as a maker's products, each keeping its own citation."""
        fields = Fields(source, ("add_to", "cite", "provenance", "rows"))
        cite, provenance = as_text(fields["cite"]), fields.word("provenance", PROVENANCES)
        table = self._table(fields["add_to"])
        self.book.readers.of[self.book.entries[table.id].place].add(source.place)
        if pack.extends:
            table.remember(pack.id)
        table.add_rows(self._counted(table, fields["rows"]), cite, provenance, self.problems)

    def _revise_cells(self, pack: Pack, source: Mapping) -> None:
        if source["table"] in self.book.withdrawn:
            return
        table, cite = self._table(source["table"]), pack.title.then(as_text(source["cite"]))
        table.remember(pack.id)
        table.revise_rows(
            self._counted(table, source["rows"]), cite, str(source["provenance"]), self.problems
        )

    def _add_formula(self, pack: Pack, source: Mapping) -> None:
        entry, fields = read_header(self.book, pack, source, "formula", ("value",), ("name", "of"))
        name, written = short_name(entry, fields), fields["value"]
        entry.written = " ".join(
            str(written.get("formula") if isinstance(written, Mapping) else written).split()
        )
        formula = Formula(
            entry.id, name, prefix(pack), fields.words("of"), written, entry.provenance, entry.changed_by
        )
        self.book.graph.share(f"{prefix(pack)}.{name}", formula, source.place)

    def _add_plan(self, pack: Pack, source: Mapping) -> None:
        entry, fields = read_header(self.book, pack, source, "plan", ("rows",), ("ladder",))
        self.definitions.pending.append((source.place, partial(read_plan, self.book, entry, fields)))
