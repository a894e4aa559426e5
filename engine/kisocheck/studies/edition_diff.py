"""What one edition changes in another: clauses, inputs, coefficients and formulas. Entries pair by slug."""

from __future__ import annotations

import re
from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from kisocheck.catalogs.tables import VALUE, Table
from kisocheck.documents import Mapping, Node, as_list, as_mapping, as_text
from kisocheck.evaluation.examples import cell_text
from kisocheck.messages import InputError, Language, Text, same
from kisocheck.quantities import parse_quantity
from kisocheck.results.editions import Difference, EditionDiff, Revised
from kisocheck.rulebook.model import Entry, Rulebook
from kisocheck.rulebook.sources import ENTRY_FORMS, read_again
from kisocheck.rulebook.written import rules_reading, written_entry
from kisocheck.studies.editions import Edition

_NUMBER = re.compile(r"(?<![\w.])(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?(?:\s*\[[^\]]*\])?")
_NOT_COMPARED = (*ENTRY_FORMS, "input", "fact", "examples", "steps", "provenance")
_LISTS = ("require", "scope", "rows", "clauses")  # whose items have no names
_DIGITS = 7
_ORDER = ("clause", "parameter", "table", "formula", "define", "rule", "plan", "input")


class _Item(NamedTuple):
    id: str
    form: str
    title: Text
    cite: Text
    parts: dict[tuple[str, str], str]  # by part and where


def diff_editions(first: Edition, second: Edition, lang: Language) -> EditionDiff:
    books = first.load(), second.load()
    # A question or a note may have changed in one language only.
    found = _revised(books, first, second, "en" if lang == "ja" else "ja") | _revised(
        books, first, second, lang
    )
    readers = rules_reading(books[1], {item.id for item in found.values() if item.status == "changed"})
    items = [item._replace(read_by=tuple(readers.get(item.id, ()))) for item in found.values()]
    items.sort(key=lambda item: (_ORDER.index(item.form), item.id))
    titles = books[0].packs[first.pack].title, books[1].packs[second.pack].title
    return EditionDiff((first.name, second.name), titles, items)


def _revised(
    books: tuple[Rulebook, Rulebook], first: Edition, second: Edition, lang: Language
) -> dict[tuple[str, str], Revised]:
    old, new = (dict(_items(book, side, lang)) for book, side in zip(books, (first, second), strict=True))
    items = {}
    for key in {**old, **new}:
        before, after = old.get(key), new.get(key)
        item = after or before
        assert item
        gone = None if after else books[1].withdrawn.get(item.id)
        status = "withdrawn" if gone else "changed" if before and after else "added" if after else "removed"
        differences = (
            [] if gone else list(_differences(before.parts if before else {}, after.parts if after else {}))
        )
        if differences or status != "changed":
            reason = gone.reason if gone else None
            items[key] = Revised(item.id, item.form, status, item.title, item.cite, differences, reason)
    return items


def _items(book: Rulebook, edition: Edition, lang: Language) -> Iterator[tuple[tuple[str, str], _Item]]:
    for clause in book.clauses.values():
        if clause.pack in edition.ancestry and clause.key not in book.withdrawn:
            words = {"force": clause.force, "kind": clause.kind, "topic": clause.topic}
            words |= {"title": clause.title.say(lang), "cite": clause.cite.say(lang)}
            parts = {(key, ""): text for key, text in words.items()}
            slug = clause.key.removeprefix(f"{clause.pack}.")
            is_root = clause.pack == edition.ancestry[-1]
            yield (
                ("clause", slug if is_root else clause.key),
                _Item(clause.key, "clause", clause.title, clause.cite, parts),
            )
    for entry in book.entries.values():
        if entry.pack.id in edition.ancestry and entry.id not in book.withdrawn:
            yield ("entry", entry.slug), _of_entry(book, entry, lang)
    for pack in map(book.packs.__getitem__, edition.ancestry):
        for form, _, source in (each for path in pack.files for each in read_again(pack, str(path))):
            if form in ("input", "fact"):
                name = f"{source[form]} ({source.get('for') or 'building'})"
                label, parts = as_text(source["label"]), dict(_parts(source, lang))
                yield (form, name), _Item(name, "input", label, same(""), parts)
            elif form == "add_to":
                table = book.entries.get(str(source[form]))
                if table and table.pack.id not in edition.ancestry:
                    yield (form, table.id), _of_entry(book, table, lang)


def _of_entry(book: Rulebook, entry: Entry, lang: Language) -> _Item:
    parts = dict(_parts(written_entry(book, entry), lang)) | {("provenance", ""): entry.provenance}
    if entry.table:
        parts = {key: text for key, text in parts.items() if key[0] != "rows"} | dict(_cells(entry.table))
    return _Item(entry.id, entry.form, entry.title, entry.cite, parts)


def _parts(source: Mapping, lang: Language) -> Iterator[tuple[tuple[str, str], str]]:
    for name, node in (as_mapping(source["steps"]) if source.get("steps") else {}).items():
        yield ("step", str(name)), _flat(node, lang)
    for key, node in source.items():
        if key in _LISTS:
            yield from (((str(key), text), text) for text in (_flat(item, lang) for item in as_list(node)))
        elif key not in _NOT_COMPARED and node != "":
            yield (str(key), ""), _flat(node, lang)


def _flat(node: Node, lang: Language) -> str:
    if isinstance(node, str):
        return " ".join(node.split())
    if isinstance(node, list):
        return ", ".join(_flat(item, lang) for item in node)
    if node.keys() == {"ja", "en"}:
        return _flat(node[lang], lang)
    main = [_flat(node[key], lang) for key in ("formula", "check") if key in node]
    rest = "; ".join(
        f"{key}: {_flat(item, lang)}" for key, item in node.items() if key not in ("formula", "check")
    )
    return " ".join([*main, *([f"({rest})"] if rest else [])])


def _cells(table: Table) -> Iterator[tuple[tuple[str, str], str]]:
    for key, row in table.rows.items():
        keys = ", ".join(cell_text(part, table.numeric.unit if table.numeric else "") for part in key)
        for column, cell in row.items():
            yield (
                ("cell", f"[{keys}]" + f".{column}" * (column != VALUE)),
                cell_text(cell, table.columns[column], _DIGITS),
            )


def _differences(old: dict[tuple[str, str], str], new: dict[tuple[str, str], str]) -> Iterator[Difference]:
    """The items of a list that differ pair in their order."""
    differing = [key for key in {**old, **new} if _squeezed(old.get(key)) != _squeezed(new.get(key))]
    arrived = [key for key in differing if key[0] in _LISTS and key not in old]
    for key in differing:
        before, after, is_item = old.get(key), new.get(key), key[0] in _LISTS
        if is_item and before is None and key not in arrived:
            continue
        if is_item and (peer := next((each for each in arrived if each[0] == key[0]), None)):
            arrived.remove(peer)
            after = new[peer]
        if before is None or _squeezed(before) != _squeezed(after):
            numbers, growth = (
                _numbers(before, after),
                _growth(before, after) if key[0] in ("value", "cell") else None,
            )
            yield Difference(key[0], "" if is_item else key[1], before, after, numbers, growth)


def _squeezed(text: str | None) -> str | None:
    return text and text.replace(" ", "").replace("**", "^")


def _numbers(before: str | None, after: str | None) -> tuple[tuple[str, str], ...]:
    if not before or not after or _squeezed(_NUMBER.sub("#", before)) != _squeezed(_NUMBER.sub("#", after)):
        return ()
    pairs = zip(_NUMBER.findall(before), _NUMBER.findall(after), strict=False)
    return tuple(dict.fromkeys((old, new) for old, new in pairs if _squeezed(old) != _squeezed(new)))


def _growth(before: str | None, after: str | None) -> float | None:
    with suppress(InputError):
        (old, old_unit), (new, new_unit) = (parse_quantity(text or "") for text in (before, after))
        if old > 0 and new >= 0 and old_unit.dimension == new_unit.dimension:
            return new / old - 1
    return None
