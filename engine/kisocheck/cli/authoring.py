"""The commands that help to write a project: init, convert and schema."""

from __future__ import annotations

import json
import sys
from argparse import Namespace
from dataclasses import replace
from pathlib import Path

from kisocheck.cli.output import emit, warn, write_new_files
from kisocheck.messages import Problems, Text
from kisocheck.rulebook.loader import load_rulebook


def init(args: Namespace) -> int:
    from kisocheck.authoring.converting import start

    path = Path(args.file)
    write_new_files({path: start(path, args.standards, args.foundation, _folders(args), args.lang)})
    done = Text(
        f"Wrote {path}. Fill it in, then run: kisocheck check {path}",
        f"{path} を作成しました。記入後に kisocheck check {path} を実行してください。",
    )
    print(done.say(args.lang), file=sys.stderr)
    return 0


def convert(args: Namespace) -> int:
    from kisocheck.authoring import converting

    problems = Problems()
    files = converting.convert(Path(args.project), Path(args.file), _folders(args), args.lang, problems)
    write_new_files(files)
    warn(problems.warnings, args.lang)
    names = ", ".join(map(str, files))
    done = Text(
        f"Wrote {names}. Comments, notes and formulas are not carried over; values are.",
        f"{names} を作成しました。値のみを変換し、コメント・備考・数式は引き継ぎません。",
    )
    print(done.say(args.lang), file=sys.stderr)
    return 0


def schema(args: Namespace) -> int:
    from kisocheck.authoring import schemas

    if args.of == "project":
        book = load_rulebook(_folders(args))
        editions = [load_rulebook(_folders(args), editions=[p.id]) for p in book.shelf.values() if p.extends]
        inputs = {(each.domain, each.key): each for one in (book, *editions) for each in one.inputs}
        data = schemas.project(replace(book, inputs=list(inputs.values())), args.lang)
    else:
        data = schemas.rules() if args.of == "rules" else schemas.pack()
    emit([json.dumps(data, ensure_ascii=False, indent=1), "\n"], as_utf8=True)
    return 0


def _folders(args: Namespace) -> list[Path]:
    return [Path(folder) for folder in args.rules]
