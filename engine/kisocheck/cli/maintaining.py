"""The `rules` commands that describe packs."""

from __future__ import annotations

from argparse import Namespace
from collections.abc import Sequence
from pathlib import Path

from kisocheck.cli.output import check_outputs, emit, make_folder, warn, write_file, write_new_files
from kisocheck.cli.presenting import present
from kisocheck.cli.rule_names import named_entries, pack_named
from kisocheck.documents.files import output_path
from kisocheck.messages import Problem, Text, refuse, suggest
from kisocheck.reports import rule_pages
from kisocheck.rulebook.loader import load_from
from kisocheck.rulebook.model import Rulebook
from kisocheck.rulebook.shelf import find_packs


def _book(args: Namespace, names: Sequence[str]) -> Rulebook:
    """Under the editions that these packs, ids or files belong to."""
    shelf = find_packs([Path(folder) for folder in args.rules])
    book = load_from(shelf, [pack_named(shelf, name) for name in names])
    warn(book.warnings, args.lang)
    if not names and (overlays := ", ".join(pack.id for pack in shelf.values() if pack.extends)):
        what = Text(
            f"overlays are not included: {overlays}", f"改訂版・上書きパックは含まれていません: {overlays}"
        )
        warn(
            [Problem(what, Text("Name one to see it.", "表示するにはパック名を指定してください。"))],
            args.lang,
        )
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


def reference(args: Namespace) -> int:
    from kisocheck.reports import rule_reference
    from kisocheck.reports.html.whole_page import page

    out = output_path(args.out, (".html",)) if args.out else None
    check_outputs([out] if out else [])
    book, lang = _book(args, args.names), args.lang
    entries = named_entries(book, args.names)
    if out:
        write_file(out, [page(rule_reference.reference(book, entries, lang))])
    else:
        present(
            args,
            lambda: "\n".join(rule_pages.page(book, entry, lang) for entry in entries),
            lambda: {"rules": [rule_pages.details(book, entry, lang) for entry in entries]},
        )
    return 0


def unverified(args: Namespace) -> int:
    from kisocheck.reports import rule_reference

    book = _book(args, args.names)
    entries = rule_reference.unverified(named_entries(book, args.names))
    present(
        args,
        lambda: rule_reference.checklist(book, entries, args.lang),
        lambda: {"rules": [rule_pages.summary(entry, args.lang) for entry in entries]},
    )
    return 0


def new_pack(args: Namespace) -> int:
    from kisocheck.authoring.pack_scaffold import scaffold

    folder, base = Path(args.folder), args.extends or next((n.partition("/")[0] for n in args.replace), "")
    book = _book(args, [base])
    if base and base not in book.packs:
        raise refuse(
            Text(f"there is no pack '{base}'", f"パック「{base}」はありません"), suggest(base, book.shelf)
        )
    replaced = list(dict.fromkeys(book.entry(n if "/" in n else f"{base}/{n}") for n in args.replace))
    files = scaffold(book, args.id or folder.resolve().name.lower(), base, replaced, args.lang)
    make_folder(folder)
    write_new_files({folder / name: text.encode() for name, text in files.items()})
    emit(f"{folder / name}\n" for name in files)
    return 0
