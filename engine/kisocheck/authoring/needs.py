"""Which lists and keys a project needs under the packs that it follows."""

from __future__ import annotations

from collections.abc import Collection

from kisocheck.readers.declared import holders
from kisocheck.readers.structure import BUILDING, TABLES, Field, Listing, Tabled
from kisocheck.rulebook.model import Entry, Rulebook
from kisocheck.schema.inputs import Input
from kisocheck.schema.subjects import lineage
from kisocheck.schema.types import Number

# For each kind of foundation, the subjects and the topics that belong to the other.
_FOREIGN = {
    "piles": ({"footing", "sounding"}, {"spread", "mixed", "improvement"}),
    "spread": ({"pile_type", "cap_type"}, {"lateral", "pile-body", "detailing", "joint", "cap", "mixed"}),
    "mixed": (set(), set()),
}
_ALWAYS = ("format", "name", "standards")


def spellings(column: Input) -> list[str]:
    """The keys under which a typed row of forces may give it."""
    return [word for word in (column.key, column.symbol, column.label.ja, *column.spellings) if word]


class Needs:
    def __init__(self, book: Rulebook, packs: Collection[str], foundation: str) -> None:
        self.inputs = book.inputs
        self.foundation = foundation
        packs = book.with_editions(packs)
        entries = [e for e in book.entries.values() if e.pack.id in packs and e.check and self._concerns(e)]
        planned = [each for each in book.productions if book.entries[each.entry].pack.id in packs]
        reached = {book.plan_names[fact.name] for each in planned for fact in each.conditions}
        for entry in entries:
            assert entry.check
            reached.update(entry.steps.values(), filter(None, [entry.value]), entry.check.reads.names)
        queue = list(reached)
        for named in queue:
            more = named.reads.names - reached
            queue += more
            reached |= more
        self._read = {
            (each.input.domain, each.input.key) for each in reached if each.input and each.kind == "input"
        }

    def _concerns(self, entry: Entry) -> bool:
        subjects, topics = _FOREIGN[self.foundation]
        is_foreign = bool(entry.topics) and topics >= set(entry.topics)
        return not is_foreign and not subjects & set(lineage(entry.domain.subject))

    def reads(self, declared: Input) -> bool:
        return (declared.domain, declared.key) in self._read

    def has(self, part: Listing | Tabled) -> bool:
        if part.foundation and self.foundation not in (part.foundation, "mixed"):
            return False
        if isinstance(part, Tabled):
            return part.subject != "beam" or any(map(self.reads, self.columns(part)))
        if part.key in ("soundings", "beams", "mats", "walls"):
            return any(self.reads(each) for each in self.inputs if each.domain.subject == part.holder)
        return True

    def lists(self, parent: Listing = BUILDING) -> list[Listing]:
        return [each for each in parent.children if self.has(each)]

    def fields(self, listing: Listing) -> tuple[list[Field], list[Field]]:
        """Those to start with, and the optional ones."""
        parts: list[Listing | Tabled] = [*BUILDING.children, *TABLES]
        absent = {each.key for each in parts if not self.has(each)}
        fields = [
            each
            for each in listing.fields(self.inputs)
            if (not each.declared or self.reads(each.declared) or each.key in ("x", "y"))
            and each.refers not in absent
            and not (listing is BUILDING and each.path[0] in absent)
        ]
        own = _ALWAYS if listing is BUILDING else [each.key for each in listing.own]
        by_key = {each.key: each for each in fields}
        first = [by_key.pop(key) for key in (*own, *listing.usual.split()) if key in by_key]
        groups = list(dict.fromkeys(each.path[0] for each in by_key.values()))
        return first, sorted(by_key.values(), key=lambda each: groups.index(each.path[0]))

    def columns(self, table: Tabled) -> list[Input]:
        return [
            each
            for each in self.inputs
            if each.key and f"{table.subject}_table" in holders(each) and isinstance(each.type, Number)
        ]
