"""Change each coefficient, comparison and table cell in turn, and see whether an example fails."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path

from kisocheck.evaluation.examples import Example
from kisocheck.messages import InputError
from kisocheck.results.rule_tests import Mutant, Spot
from kisocheck.studies.mutation.sites import Site
from kisocheck.studies.mutation.witnesses import Witnesses
from kisocheck.studies.workers import Failed, run_jobs

_A_JOB = 100  # neighbouring sites share their examples, so they stay in one process


def mutate(
    witnesses: Witnesses, folders: Sequence[Path], wanted: Callable[[Spot], bool], jobs: int | None
) -> tuple[int, Iterator[Mutant]]:
    """How many changes there are, and each as it is tried."""
    chosen = [at for at, site in enumerate(witnesses.sites) if site.edits and wanted(site.spot)]
    if jobs == 1 or len(chosen) <= 4 * _A_JOB:
        return len(chosen), (_tried(witnesses, witnesses.sites[at]) for at in chosen)
    shares = [chosen[start : start + _A_JOB] for start in range(0, len(chosen), _A_JOB)]

    def gathered() -> Iterator[Mutant]:
        for _, mutants in run_jobs(partial(_try_share, tuple(folders), witnesses.editions), shares, jobs):
            if isinstance(mutants, Failed):
                raise (
                    InputError(*mutants.problems)
                    if mutants.unusable
                    else RuntimeError(mutants.problems[0].what.en)
                )
            yield from mutants

    return len(chosen), gathered()


_witnesses_of_process = cache(Witnesses)


def _try_share(folders: tuple[Path, ...], editions: tuple[str, ...], positions: list[int]) -> list[Mutant]:
    witnesses = _witnesses_of_process(folders, editions)
    return [_tried(witnesses, witnesses.sites[at]) for at in positions]


def _tried(witnesses: Witnesses, site: Site) -> Mutant:
    reached = False
    for example in witnesses.of(site):
        reached = True
        if _notices(example, site):
            return Mutant(site.spot, site.becomes, True, True)
    return Mutant(site.spot, site.becomes, reached, False)


def _notices(example: Example, site: Site) -> bool:
    with site.changed():
        try:
            return bool(example.faults())
        except (ArithmeticError, IndexError, ValueError):  # a solver was handed what it cannot take
            return True
