"""Check many projects, and keep each outcome for as long as its inputs and rules stay the same."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import asdict
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from kisocheck.cache import cache_folder
from kisocheck.messages import InputError, Problems
from kisocheck.readers.project import ProjectFile
from kisocheck.results.batch import FAULT, UNUSABLE, BatchRow, Digest
from kisocheck.results.model import Results, gravity
from kisocheck.results.verdicts import OPEN
from kisocheck.studies import fingerprints
from kisocheck.studies.workers import Failed, run_jobs


class Options(NamedTuple):
    check: Callable[..., Results]
    rules: tuple[Path, ...]
    ignore_statements: bool


class Record(NamedTuple):
    """An outcome, with the SHA-256 of all that it rests on."""

    product: str
    folders: list[str]  # of further packs
    packs: str
    files: dict[str, str]
    digest: Digest


class _Job(NamedTuple):
    shown: str
    project: Path
    earlier: Record | None


def run_batch(
    projects: Sequence[Path], options: Options, fresh: bool, jobs: int | None, scheduler: str | None
) -> Iterator[BatchRow]:
    """Each project's row as it finishes."""
    options = options._replace(rules=tuple(folder.absolute() for folder in options.rules))
    waiting = [
        _Job(str(path), path.absolute(), None if fresh else _recall(_record_file(path.absolute(), options)))
        for path in projects
    ]
    for job, outcome in run_jobs(partial(_check, options), waiting, jobs, scheduler):
        if isinstance(outcome, Failed):
            yield BatchRow(job.shown, Digest(UNUSABLE if outcome.unusable else FAULT), outcome.of(job.shown))
            continue
        record, reused = outcome
        if not reused:
            _keep(_record_file(job.project, options), record)
        yield BatchRow(job.shown, record.digest, reused=reused)


def _check(options: Options, job: _Job) -> tuple[Record, bool]:
    if job.earlier and _still_holds(job.earlier):
        return job.earlier, True
    folders = [*options.rules, *ProjectFile.open(job.project, Problems()).paths("rules")]
    # Hashed before they are read, so that a pack saved meanwhile never matches the record.
    product, packs = fingerprints.of_product(), fingerprints.of_packs(folders)
    results = options.check(job.project, rules=options.rules, ignore_statements=options.ignore_statements)
    return Record(product, list(map(str, folders)), packs, results.files, _digest(results)), False


def _still_holds(record: Record) -> bool:
    try:
        return (
            record.product == fingerprints.of_product()
            and all(fingerprints.of_file(Path(file)) == digest for file, digest in record.files.items())
            and record.packs == fingerprints.of_packs(list(map(Path, record.folders)))
        )
    except InputError:
        return False


def _digest(results: Results) -> Digest:
    blocking = [rule for rule in results.rules if rule.rule.blocks]
    digest = Digest(
        results.verdict,
        results.name,
        [f"{pack.id} {pack.version}" for pack in results.packs if not pack.reference],
        [*results.levels, *results.topics],
        dict(sorted(results.counts.items())),
        sum(clause.blocks for clause in results.unchecked),
        sum(rule.unverified for rule in blocking),
        len(results.warnings),
    )
    worst = [each for rule in blocking for each in rule.worst(20) if each.verdict in ("fail", *OPEN, "pass")]
    if governing := max(worst, key=gravity, default=None):
        digest.rule, digest.ratio = governing.rule, governing.ratio
        digest.where = " ".join(filter(None, (governing.member, governing.case, governing.at)))
    return digest


def _record_file(project: Path, options: Options) -> Path | None:
    key = repr((str(project), [str(folder) for folder in options.rules], options.ignore_statements))
    folder = cache_folder()
    return (
        folder and folder / "batch" / f"{hashlib.sha256(key.encode(errors='replace')).hexdigest()[:32]}.json"
    )


def _recall(file: Path | None) -> Record | None:
    """A record that was cut short by a kill is no JSON, and counts as none."""
    with suppress(OSError, ValueError, TypeError, KeyError):
        if file:
            stored: dict[str, Any] = json.loads(file.read_bytes())
            stored["digest"] = Digest(**stored["digest"])
            return Record(**stored)
    return None


def _keep(file: Path | None, record: Record) -> None:
    with suppress(OSError):
        if file:
            file.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
            file.write_text(json.dumps(record._asdict() | {"digest": asdict(record.digest)}), "ascii")
