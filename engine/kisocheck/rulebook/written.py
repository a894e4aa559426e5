"""What a compiled rulebook's entries say as they are written, with any overlay's changes made."""

from __future__ import annotations

from collections import defaultdict

from kisocheck.documents import Mapping
from kisocheck.rulebook.model import Entry, Rulebook
from kisocheck.rulebook.sources import read_again


def written_entry(book: Rulebook, entry: Entry) -> Mapping:
    revisions = book.revisions.get(entry.id)
    if revisions:
        return revisions[-1].after
    return next(each.mapping for each in read_again(entry.pack, entry.place.file) if each.id == entry.id)


def rules_reading(book: Rulebook, ids: set[str]) -> dict[str, list[str]]:
    """For each of these entries, the other rules that read it on some branch, however indirectly."""
    behind: dict[object, frozenset[str]] = {}
    readers = defaultdict(list)
    for named in book.graph.settled:  # each comes after all that it reads
        own = ids & {named.owner, *named.reads.shared}
        behind[named] = frozenset(own).union(*(behind[each] for each in named.reads.names))
    for entry in book.entries.values():
        if entry.check and entry.id not in book.withdrawn:
            reads = entry.check.reads
            for read in (ids & set(reads.shared)).union(*(behind[each] for each in reads.names)) - {entry.id}:
                readers[read].append(entry.id)
    return {read: sorted(rules) for read, rules in readers.items()}
