"""Print a command's answer in the format that was asked for."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Callable

from kisocheck.cli.output import emit
from kisocheck.reports import json_report


def present(args: Namespace, text: Callable[[], str], data: Callable[[], object]) -> None:
    if args.format == "json":
        emit([json_report.dumps(data()), "\n"], as_utf8=True)
    else:
        emit([text()])
