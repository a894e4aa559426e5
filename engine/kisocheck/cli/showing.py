"""`show`: what is read from a boring log or an ST-Bridge model."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from kisocheck.cli.output import warn
from kisocheck.cli.presenting import present
from kisocheck.documents import read_text
from kisocheck.messages import Problems
from kisocheck.readers.boring_xml import read_boring_xml
from kisocheck.readers.stb.model import read_model
from kisocheck.readers.stb.source import Source
from kisocheck.reports import (
    boring_log,
    imported_model,
)
from kisocheck.rulebook.loader import load_rulebook
from kisocheck.schema.types import Choice


def show(args: Namespace) -> int:
    if Path(args.file).suffix.lower() == ".stb" or "<ST_BRIDGE" in read_text(Path(args.file))[:2000]:
        return _show_model(args)
    problems = Problems()
    with problems.catch():
        log = read_boring_xml(Path(args.file), problems)
    problems.raise_errors()
    warn(problems.warnings, args.lang)
    soil = next(each.type for each in load_rulebook([]).inputs if each.key == "soil")
    classes = soil.labels if isinstance(soil, Choice) else {}
    present(
        args,
        lambda: boring_log.as_text(log, classes, args.lang),
        lambda: {"borings": [boring_log.as_data(log)]},
    )
    return 0


def _show_model(args: Namespace) -> int:
    problems, source = Problems(), Source.read(Path(args.file))
    model = read_model(source, 0.0, load_rulebook([]).inputs, problems)
    problems.raise_errors()
    shown = model, source.not_understood(), args.lang
    present(args, lambda: imported_model.as_text(*shown), lambda: imported_model.as_data(*shown))
    return 0
