"""Hold an overlay to its examples: each number that it changes needs an example that the old number fails."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator

from kisocheck.catalogs.tables import VALUE, Key, Table
from kisocheck.evaluation.examples import Example
from kisocheck.language import tree
from kisocheck.messages import Place, Problem, Text
from kisocheck.quantities import parse_quantity
from kisocheck.rulebook.model import Entry, Revision, Rulebook


def unproven_changes(book: Rulebook, overlay: str) -> Iterator[tuple[Entry, Problem]]:
    """`book` has this overlay applied last, and so holds only its examples."""
    examples = [Example(book, entry, node) for entry in book.entries.values() for node in entry.examples]
    holding = [example for example in examples if not example.faults()]
    if len(holding) < len(examples):
        return  # those that fail come first

    def is_noticed() -> bool:
        return any(example.faults() for example in holding)

    for entry, revision in _revised(book, overlay):
        if entry.form == "parameter" and "value" in revision.parts:
            if not _notices_value(entry, revision, is_noticed):
                yield entry, _needs_example(entry.id, revision.place)
        elif entry.form in ("rule", "define") and revision.parts and not entry.examples:
            yield entry, _needs_example(entry.id, revision.place)
    for entry in book.entries.values():
        for name, place in _unnoticed_cells(entry, overlay, is_noticed):
            yield entry, _needs_example(name, place)


def unrecorded_fingerprints(book: Rulebook, overlay: str) -> Iterator[Problem]:
    for entry_id, revisions in book.revisions.items():
        for revision in (each for each in revisions if each.by == overlay and each.unrecorded):
            yield Problem(
                Text(
                    f"nothing will warn you if {entry_id} itself changes",
                    f"このままでは {entry_id} 自体が変わっても警告されません",
                ),
                Text(
                    f"Add 'was: {revision.unrecorded}'.",
                    f"「was: {revision.unrecorded}」を追加してください。",
                ),
                revision.place,
            )


def _revised(book: Rulebook, overlay: str) -> Iterator[tuple[Entry, Revision]]:
    for entry_id, revisions in book.revisions.items():
        if entry_id not in book.withdrawn:
            yield from ((book.entries[entry_id], each) for each in revisions if each.by == overlay)


def _notices_value(entry: Entry, revision: Revision, is_noticed: Callable[[], bool]) -> bool:
    assert entry.value
    nodes = [entry.value.expr]
    for node in nodes:
        nodes += tree.children(node)
    literal = next(node for node in nodes if isinstance(node, tree.Literal))
    new, literal.value = literal.value, parse_quantity(str(revision.before["value"]))[0]
    try:
        return literal.value == new or is_noticed()
    finally:
        literal.value = new


def _unnoticed_cells(
    entry: Entry, overlay: str, is_noticed: Callable[[], bool]
) -> Iterator[tuple[str, Place]]:
    """Keys that share a row share its example."""
    table = entry.table
    befores = [before for by, before in table.earlier if by == overlay] if table else []
    if not table or not befores or entry.pack.id == overlay:
        return
    before = befores[0] or Table(table.id, table.title, table.keys, table.columns, table.numeric)
    changed: dict[tuple[tuple[str, ...], str], list[Key]] = defaultdict(list)
    for key in {**before.rows, **table.rows}:
        for column in table.columns:
            if before.rows.get(key, {}).get(column) != table.rows.get(key, {}).get(column):
                changed[table.spelt.get(key) or before.spelt[key], column].append(key)
    for (spelt, column), keys in changed.items():
        if not _with_old_cells(table, before, keys, column, is_noticed):
            name = f"{table.id}[{'; '.join(spelt)}]" + f".{column}" * (column != VALUE)
            yield name, table.places.get(keys[0], entry.place)


def _with_old_cells(
    table: Table, before: Table, keys: list[Key], column: str, run: Callable[[], bool]
) -> bool:
    rows, sources = table.rows, table.sources
    table.rows, table.sources = dict(rows), before.sources | sources
    for key in keys:
        old = {name: cell for name, cell in before.rows.get(key, {}).items() if name == column}
        table.rows[key] = {name: cell for name, cell in rows.get(key, {}).items() if name != column} | old
    try:
        return run()
    finally:
        table.rows, table.sources = rows, sources


def _needs_example(name: str, place: Place) -> Problem:
    return Problem(
        Text(
            f"{name} is changed, but no new example shows it",
            f"{name} の変更を確かめる新しい例題がありません",
        ),
        Text(
            "Add an example that holds only with the change, here or under 'examples_for: RULE'.",
            "変更後にだけ成り立つ例題を、この項目か「examples_for: ルール」に追加してください。",
        ),
        place,
    )
