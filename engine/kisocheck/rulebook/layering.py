"""Load further packs on top of a compiled rulebook. Only what they change, and all that reads it, is compiled again."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

from kisocheck.language.graph import CORE, Formula, Named, Reads
from kisocheck.messages import InputError, Place, Problem, Text
from kisocheck.rulebook.compiling import Compiler
from kisocheck.rulebook.headers import prefix
from kisocheck.rulebook.model import Fact, Pack, Rulebook, lineage
from kisocheck.rulebook.overlays import Reviser
from kisocheck.rulebook.sources import REVISING_FORMS, Source, read_again, words_in

_DOTTED = re.compile(r"\b(\w+)(?=\s*\.\s*(\w+))")


def note_readers(book: Rulebook) -> None:
    """For each entry, those that must be compiled again with it. An entry is known by where it is written."""
    readers = book.readers.of

    def note(place: Place, reads: Reads) -> None:
        for read in (
            *(_written_at(book, n) for n in reads.names),
            *(book.entries[e].place for e in reads.shared),
        ):
            readers[read].add(place)

    for named in book.graph.settled:
        note(_written_at(book, named), named.reads)
    for entry in book.entries.values():
        if entry.check:
            note(entry.place, entry.check.reads)
    for production in book.productions:
        facts = (each for each in (*production.conditions, *production.conclusions) if isinstance(each, Fact))
        note(book.entries[production.entry].place, Reads(names={book.plan_names[f.name] for f in facts}))
    for ladder in book.ladders:
        note(ladder.entry.place, Reads(names={ladder.target}))


def _written_at(book: Rulebook, named: Named) -> Place:
    return book.entries[named.owner].place if named.owner in book.entries else named.place


def add_layer(book: Rulebook, packs: list[Pack]) -> None:
    """Each overlay among `packs` is applied, in this order."""
    owners = {str(path): pack for pack in book.packs.values() for path in pack.files}

    def written(places: set[Place]) -> list[Source]:
        files = {place.file for place in places}
        found = (s for file, pack in owners.items() if file in files for s in read_again(pack, file))
        return [source for source in found if source.mapping.place in places]

    def fetch(entry_id: str) -> Source:
        return next(source for source in written({book.entries[entry_id].place}) if source.id == entry_id)

    compiler = Compiler(book)
    sources = [source for pack in packs for source in compiler.read_pack(pack)]
    own = [source for source in sources if source.form not in REVISING_FORMS]
    reviser = Reviser(book, own, fetch)
    for source in sources:
        if source.pack.extends:
            compiler.check_bounds(source.mapping.place)
            reviser.apply(source, compiler.problems)
    overlays = [pack for pack in packs if pack.extends]
    for pack in overlays:
        book.graph.relate(prefix(pack), [prefix(base) for base in lineage(book.shelf, pack.id)[1:]])

    new = [*own, *filter(None, reviser.revised.values())]
    revised = (book.entries[entry_id].place for entry_id in reviser.revised if entry_id in book.entries)
    stale = _with_readers(book, [*revised, *_touched_by(book, new)])
    entry_order = {entry_id: position for position, entry_id in enumerate(book.entries)}
    input_order = {(each.name, each.domain, each.key): position for position, each in enumerate(book.inputs)}
    _forget(book, stale)
    for entry_id in _unpublished(book, new):
        compiler.definitions.export_steps(book.entries[entry_id], fetch(entry_id).mapping)
    current = (reviser.revised.get(source.id, source) for source in (*written(stale), *own))
    try:
        compiler.compile([*filter(None, current), *reviser.cells])
    except InputError as error:
        raise InputError(*(_blamed(problem, packs) for problem in error.problems)) from None

    book.entries = dict(sorted(book.entries.items(), key=lambda i: entry_order.get(i[0], len(entry_order))))
    book.inputs.sort(key=lambda each: input_order.get((each.name, each.domain, each.key), len(input_order)))
    book.productions.sort(key=lambda each: entry_order.get(each.entry, len(entry_order)))
    _finish_revised(book, reviser)


def _touched_by(book: Rulebook, sources: list[Source]) -> Iterator[Place]:
    """The tables that gain rows, and the inputs that gain a supplier or a namesake on another subject."""
    for source in sources:
        if table := book.entries.get(str(source.mapping.get("add_to"))):
            yield table.place
        for name in filter(None, map(source.mapping.get, ("supplies", "input"))):
            for spelling in (str(name), f"{CORE}.{name}"):
                yield from (
                    _written_at(book, named) for named in book.graph.values.get(spelling, {}).values()
                )


def _with_readers(book: Rulebook, places: Iterable[Place]) -> set[Place]:
    queue = list(found := set(places))
    for place in queue:
        more = book.readers.of.get(place, set()) - found
        queue += more
        found |= more
    return found


def _forget(book: Rulebook, stale: set[Place]) -> None:
    if not stale:
        return
    graph = book.graph
    gone = {named for named in graph.settled if _written_at(book, named) in stale}
    book.entries = {key: entry for key, entry in book.entries.items() if entry.place not in stale}
    graph.settled = [named for named in graph.settled if named not in gone]
    graph.values = {name: {s: n for s, n in on.items() if n not in gone} for name, on in graph.values.items()}
    graph.shared = {name: item for name, item in graph.shared.items() if item.id in book.entries}
    book.inputs = [each for each in book.inputs if each.place not in stale]
    book.suppliers &= book.entries.keys()
    book.plan_names = {name: named for name, named in book.plan_names.items() if named not in gone}
    book.productions = [each for each in book.productions if each.entry in book.entries]
    book.ladders = [ladder for ladder in book.ladders if ladder.entry.id in book.entries]


def _unpublished(book: Rulebook, sources: list[Source]) -> list[str]:
    """Entries with a step that is about to be read, which the graph dropped since nothing read it before."""
    formulas = [item.definition for item in book.graph.shared.values() if isinstance(item, Formula)]
    read = defaultdict(set)
    for node in (*formulas, *(source.mapping for source in sources)):
        for owner, step in _DOTTED.findall("\n".join(words for words in words_in(node) if "." in words)):
            read[owner.replace("_", "-")].add(step)
    return [
        entry.id
        for entry in book.entries.values()
        if any(
            entry.step_name(step) not in book.graph.values for step in read[entry.slug] & entry.steps.keys()
        )
    ]


def _blamed(problem: Problem, packs: list[Pack]) -> Problem:
    """A fault that shows in a shipped file was caused by a pack on top of it."""
    files = {str(path) for pack in packs for path in (pack.place.file, *pack.files)}
    if problem.place is None or problem.place.file in files:
        return problem
    names = ", ".join(pack.id for pack in packs)
    cause = Text(
        f"This entry reads something that {names} changes or withdraws: mend that, or replace this entry too.",
        f"この項目は {names} が変更・廃止したものを参照しています。その変更を直すか、この項目も置き換えてください。",
    )
    return problem._replace(cure=cause)


def _finish_revised(book: Rulebook, reviser: Reviser) -> None:
    for entry_id, examples in reviser.examples:
        if entry := book.entries.get(entry_id):
            entry.examples = [*entry.examples, *examples]
            entry.example_count += len(examples)
    for entry_id, revisions in book.revisions.items():
        if entry := book.entries.get(entry_id):
            entry.digest = reviser.digests[entry_id]
            if not entry.pack.legal and any(book.packs[each.by].legal for each in revisions):
                entry.pack = replace(entry.pack, legal=True)  # what an ordinance demands cannot be waived
