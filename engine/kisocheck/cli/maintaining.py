"""The `rules` commands that describe packs."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from kisocheck.cli.output import warn
from kisocheck.cli.presenting import present
from kisocheck.cli.rule_names import named_entries, pack_named
from kisocheck.reports import rule_pages
from kisocheck.rulebook.loader import load_from
from kisocheck.rulebook.model import Rulebook
from kisocheck.rulebook.shelf import find_packs


def _book(args: Namespace, names: Sequence[str]) -> Rulebook:
    """Under the editions that these packs, ids or files belong to."""
    shelf = find_packs([Path(folder) for folder in args.rules])
    book = load_from(shelf, [pack_named(shelf, name) for name in names])
    warn(book.warnings, args.lang)
    return book


def list_rules(args: Namespace) -> int:
    entries = named_entries(_book(args, args.names), args.names)
    present(
        args,
        lambda: rule_pages.listing(entries, args.lang),
        lambda: {"rules": [rule_pages.summary(entry, args.lang) for entry in entries]},
    )
    return 0


def show_rule(args: Namespace) -> int:
    book = _book(args, [args.rule])
    entry, lang = book.entry(args.rule), args.lang
    present(args, lambda: rule_pages.page(book, entry, lang), lambda: rule_pages.details(book, entry, lang))
    return 0
