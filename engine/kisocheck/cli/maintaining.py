"""The `rules` commands that describe packs."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from kisocheck.cli.presenting import present
from kisocheck.cli.rule_names import named_entries
from kisocheck.reports import rule_pages
from kisocheck.rulebook.loader import load_rulebook


def list_rules(args: Namespace) -> int:
    entries = named_entries(load_rulebook([Path(folder) for folder in args.rules]), args.names)
    present(
        args,
        lambda: rule_pages.listing(entries, args.lang),
        lambda: {"rules": [rule_pages.summary(entry, args.lang) for entry in entries]},
    )
    return 0


def show_rule(args: Namespace) -> int:
    book = load_rulebook([Path(folder) for folder in args.rules])
    entry, lang = book.entry(args.rule), args.lang
    present(args, lambda: rule_pages.page(book, entry, lang), lambda: rule_pages.details(book, entry, lang))
    return 0
