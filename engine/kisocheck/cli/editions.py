"""The `rules` commands that compare two editions."""

from __future__ import annotations

import sys
from argparse import Namespace
from functools import partial
from pathlib import Path

from kisocheck.cli.output import warn
from kisocheck.cli.presenting import present
from kisocheck.cli.progress import progress
from kisocheck.reports import edition_diff, impact_report
from kisocheck.results.editions import Impact
from kisocheck.studies.archive import find_projects
from kisocheck.studies.edition_diff import diff_editions
from kisocheck.studies.editions import Edition, two_editions
from kisocheck.studies.impact import impact_on
from kisocheck.studies.workers import Failed, run_jobs


def _editions(args: Namespace) -> tuple[Edition, Edition]:
    """A fault in either is said once, and workers find both compiled."""
    editions = two_editions(args.before, args.after, [Path(folder) for folder in args.rules])
    warn(dict.fromkeys(warning for each in editions for warning in each.load().warnings), args.lang)
    return editions


def diff(args: Namespace) -> int:
    found = diff_editions(*_editions(args), args.lang)
    present(
        args, lambda: edition_diff.as_text(found, args.lang), lambda: edition_diff.as_data(found, args.lang)
    )
    return 0


def impact(args: Namespace) -> int:
    job = partial(impact_on, _editions(args), args.ignore_statements)
    projects = {path.absolute(): str(path) for path in find_projects(map(Path, args.projects))}
    outcomes = dict(progress(run_jobs(job, list(projects), args.jobs, args.scheduler), len(projects)))
    impacts = []
    for path, name in projects.items():
        outcome = outcomes[path]
        impacts.append(Impact(name, problems=outcome.of(name)) if isinstance(outcome, Failed) else outcome)
        impacts[-1].project = name
        for problem in impacts[-1].problems:
            print(problem.say(args.lang), file=sys.stderr)
    names = args.before, args.after
    present(
        args,
        lambda: impact_report.as_text(names, impacts, args.lang, args.full),
        lambda: impact_report.as_data(names, impacts, args.lang),
    )
    return max(
        (2 if each.unusable else 4 for each in outcomes.values() if isinstance(each, Failed)), default=0
    )
