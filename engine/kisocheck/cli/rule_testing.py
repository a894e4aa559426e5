"""The `rules` commands that run examples."""

from __future__ import annotations

from argparse import Namespace
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path

from kisocheck.cli.output import warn
from kisocheck.cli.presenting import present
from kisocheck.cli.progress import progress
from kisocheck.cli.rule_names import named_entries, pack_named, unknown_pack
from kisocheck.evaluation.examples import run_examples
from kisocheck.messages import Problem, Text, refuse
from kisocheck.reports import rule_tests
from kisocheck.results.rule_tests import Mutant, Spot
from kisocheck.rulebook.loader import load_from
from kisocheck.rulebook.model import Entry, Rulebook, Shelf
from kisocheck.rulebook.shelf import find_packs
from kisocheck.studies.mutation.coverage import cover
from kisocheck.studies.mutation.mutants import mutate
from kisocheck.studies.mutation.witnesses import Witnesses
from kisocheck.studies.revisions import unproven_changes, unrecorded_fingerprints


def test(args: Namespace) -> int:
    if args.at_least and not args.mutate:  # or exit 0 would read as that share being reached
        raise refuse(
            Text("--at-least has no meaning without --mutate", "--at-least は --mutate と併せて指定します"),
            Text("Add --mutate.", "--mutate を追加してください。"),
        )
    folders, lang = [Path(folder) for folder in args.rules], args.lang
    shelf = find_packs(folders)
    outcomes: list[tuple[Entry, list[Problem]]] = []
    mutable: list[tuple[Witnesses, list[Entry]]] = []
    for edition, names in _by_edition(shelf, args.names).items():
        witnesses = Witnesses(folders, [edition]) if args.mutate else None
        book = witnesses.book if witnesses else load_from(shelf, [edition], with_examples=True)
        entries = named_entries(book, names)
        outcomes += [(entry, faults) for entry in entries for faults in run_examples(book, entry)]
        warn(_without_examples(entries), lang)
        if edition:
            warn([*book.warnings, *unrecorded_fingerprints(book, edition)], lang)
            outcomes += [(e, [fault]) for e, fault in unproven_changes(book, edition) if e in entries]
            outcomes += _inherited(shelf, book, entries) if args.names else []
        mutable += [(witnesses, entries)] if witnesses else []
    failures = [(entry, fault) for entry, faults in outcomes for fault in faults]
    failed = sum(bool(faults) for _, faults in outcomes)
    passed = len(outcomes) - failed
    tally = Text(f"{passed} passed, {failed} failed", f"成功 {passed} 件、失敗 {failed} 件").say(lang)
    text = "\n".join([*(fault.say(lang) for _, fault in failures), tally, ""])
    data = {
        "passed": passed,
        "failed": failed,
        "failures": [{"rule": entry.id, "message": fault.say(lang)} for entry, fault in failures],
    }
    if failed or not args.mutate:
        present(args, lambda: text, lambda: data)
        return 1 if failed else 0
    mutants = [mutant for each in mutable for mutant in _mutants(args, *each)]
    present(
        args,
        lambda: text + rule_tests.mutation_text(mutants, lang),
        lambda: data | {"mutation": rule_tests.mutation_data(mutants)},
    )
    return int(100 * sum(mutant.noticed for mutant in mutants) < args.at_least * len(mutants))


def _without_examples(entries: list[Entry]) -> Iterator[Problem]:
    """Or "0 failed" would read as proof of them."""
    for entry in entries:
        if entry.form == "rule" and entry.kind != "manual" and not entry.example_count:
            yield Problem(
                Text(
                    f"{entry.id} has no example, and is not tested",
                    f"{entry.id} には例題がなく、検証されていません",
                ),
                Text("Add 'examples' to it.", "examples を追加してください。"),
                entry.place,
            )


def _by_edition(shelf: Shelf, names: Sequence[str]) -> dict[str, list[str]]:
    """Each overlay is tested in a rulebook of its own, and all other packs together, under ""."""
    if not names:
        return {"": []} | {pack.id: [pack.id] for pack in shelf.values() if pack.extends}
    groups = defaultdict(list)
    for name in names:
        pack = shelf.get(pack_named(shelf, name))
        groups[pack.id if pack and pack.extends else ""].append(name)
    return groups


def _inherited(shelf: Shelf, book: Rulebook, entries: list[Entry]) -> Iterator[tuple[Entry, list[Problem]]]:
    """The older examples of what an overlay revises or gives examples for, each under its own edition."""
    ids = [entry.id for entry in entries if entry.example_count > len(entry.examples)]
    ids = [each for each in ids if each in book.revisions or book.entries[each].examples]
    for base in dict.fromkeys(pack.extends for pack in book.packs.values() if pack.extends) if ids else ():
        older = load_from(shelf, [base], with_examples=True)
        for entry in filter(None, map(older.entries.get, ids)):
            yield from ((entry, faults) for faults in run_examples(older, entry))


def _mutants(args: Namespace, witnesses: Witnesses, entries: list[Entry]) -> list[Mutant]:
    ids = {entry.id for entry in entries}
    resolved = cache(lambda name: Path(name).resolve())
    files = set(map(resolved, args.names))
    written = {str(path) for name in witnesses.editions if name for path in witnesses.book.packs[name].files}

    def wanted(spot: Spot) -> bool:
        """An input's default belongs to no entry, only to a pack and a file."""
        if written:
            return spot.place.file in written
        return (
            not args.names
            or spot.owner in ids
            or spot.pack in args.names
            or resolved(spot.place.file) in files
        )

    count, mutants = mutate(witnesses, [Path(folder) for folder in args.rules], wanted, args.jobs)
    return sorted(
        progress(mutants, count), key=lambda each: (each.spot.place[:2], each.spot.excerpt, each.becomes)
    )


def coverage(args: Namespace) -> int:
    folders = [Path(folder) for folder in args.rules]
    packs, witnesses = find_packs(folders), cache(lambda edition: Witnesses(folders, [edition]))
    for name in args.packs:
        if name not in packs:
            raise unknown_pack(name, packs)
    names = args.packs or sorted(packs)
    covers = [
        cover(witnesses(name if packs[name].extends else ""), packs[name])
        for name in progress(names, len(names))
    ]
    present(
        args, lambda: rule_tests.coverage_text(covers, args.lang), lambda: rule_tests.coverage_data(covers)
    )
    return 0
