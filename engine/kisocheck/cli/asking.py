"""`questions`: what a person must answer, as a file to fill in."""

from __future__ import annotations

import sys
from argparse import Namespace
from pathlib import Path

from kisocheck.cli.checking import checked
from kisocheck.cli.output import emit, write_file
from kisocheck.messages import Place, Text, refuse
from kisocheck.reports import (
    questions,
)


def ask(args: Namespace) -> int:
    if args.out and Path(args.out).exists():
        raise refuse(
            Text(
                "this file exists, and may hold answers",
                "このファイルは既にあり、回答が記入されている可能性があります",
            ),
            Text(
                "Name a new file; 'statements' takes a list.",
                "新しいファイル名を指定してください。statements には複数指定できます。",
            ),
            Place(args.out),
        )
    text, count = questions.report(checked(args), args.lang, args.failures)
    if args.out:
        write_file(Path(args.out), [text])
    else:
        emit([text], as_utf8=True)
    print(Text(f"Items to fill in: {count}", f"記入する項目: {count} 件").say(args.lang), file=sys.stderr)
    return 0
