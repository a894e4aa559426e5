"""The `rules` commands that run examples."""

from __future__ import annotations

from argparse import Namespace
from functools import cache
from pathlib import Path

from kisocheck.cli.presenting import present
from kisocheck.cli.progress import progress
from kisocheck.cli.rule_names import named_entries
from kisocheck.evaluation.examples import run_examples
from kisocheck.messages import Text, refuse, suggest
from kisocheck.reports import rule_tests
from kisocheck.results.rule_tests import Mutant, Spot
from kisocheck.rulebook.loader import load_rulebook
from kisocheck.rulebook.model import Entry
from kisocheck.studies.mutation.coverage import cover
from kisocheck.studies.mutation.mutants import mutate
from kisocheck.studies.mutation.witnesses import Witnesses


def test(args: Namespace) -> int:
    folders, lang = [Path(folder) for folder in args.rules], args.lang
    witnesses = Witnesses(folders) if args.mutate else None
    book = witnesses.book if witnesses else load_rulebook(folders, with_examples=True)
    entries = named_entries(book, args.names)
    outcomes = [(entry, faults) for entry in entries for faults in run_examples(book, entry)]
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
    if failed or not witnesses:
        present(args, lambda: text, lambda: data)
        return 1 if failed else 0
    mutants = _mutants(args, witnesses, entries)
    present(
        args,
        lambda: text + rule_tests.mutation_text(mutants, lang),
        lambda: data | {"mutation": rule_tests.mutation_data(mutants)},
    )
    return int(100 * sum(mutant.noticed for mutant in mutants) < args.at_least * len(mutants))


def _mutants(args: Namespace, witnesses: Witnesses, entries: list[Entry]) -> list[Mutant]:
    ids = {entry.id for entry in entries}
    resolved = cache(lambda name: Path(name).resolve())
    files = set(map(resolved, args.names))

    def wanted(spot: Spot) -> bool:
        """An input's default belongs to no entry, only to a pack and a file."""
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
    witnesses = Witnesses([Path(folder) for folder in args.rules])
    packs = witnesses.book.packs
    for name in args.packs:
        if name not in packs:
            raise refuse(
                Text(f"there is no pack '{name}'", f"パック「{name}」はありません"), suggest(name, packs)
            )
    names = args.packs or sorted(packs)
    covers = [cover(witnesses, packs[name]) for name in progress(names, len(names))]
    present(
        args, lambda: rule_tests.coverage_text(covers, args.lang), lambda: rule_tests.coverage_data(covers)
    )
    return 0
