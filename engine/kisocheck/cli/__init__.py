"""The command line: a thin front over the API."""

from __future__ import annotations

import atexit
import gc
import os
import sys
from collections.abc import Sequence
from contextlib import suppress
from importlib import import_module

from kisocheck.cli.arguments import parser
from kisocheck.cli.arguments.common import default_language
from kisocheck.cli.output import DISK_FULL, language, prepare_streams, unwritable
from kisocheck.messages import InputError, Language, Text, barred_path

UNUSABLE, INTERNAL_FAULT, INTERRUPTED = 2, 4, 130


def run() -> int:
    """`main`, for a process of its own. It ends without freeing each object, which is a twentieth of a small check."""
    codes: list[int] = []
    atexit.register(_end_at_once, codes)  # the first to be registered, so every library tidies up before it
    try:
        codes.append(main())
    except KeyboardInterrupt:  # while the arguments are being read
        codes.append(_interrupted(default_language()))
    return codes[0]


def _end_at_once(codes: list[int]) -> None:
    with suppress(OSError, ValueError):
        for code in codes:
            sys.stdout.flush()
            sys.stderr.flush()
            os._exit(code)


def _interrupted(lang: Language) -> int:
    print(Text("Interrupted.", "中断しました。").say(lang), file=sys.stderr)
    return INTERRUPTED


def main(argv: Sequence[str] | None = None) -> int:
    prepare_streams()
    gc.set_threshold(500_000)  # a run makes many small objects and little garbage
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # the matrices are small, and idle threads spin
    argv = sys.argv[1:] if argv is None else argv
    cli = parser(*argv[:1])
    args, extra = cli.parse_known_args(argv)
    if extra:  # `calc RULE --format json a=1` puts values after an option
        if args.command != "calc" or any(each.startswith("-") for each in extra):
            cli.error(f"unrecognized arguments: {' '.join(extra)}")
        args.values += extra
    lang = args.lang = getattr(args, "lang", None) or default_language()
    language.set(lang)
    try:
        module, function = args.run.split(".")
        code: int = getattr(import_module(f"{__name__}.{module}"), function)(args)
        sys.stdout.flush()
        return code
    except InputError as error:
        print(error.say(lang), file=sys.stderr)
        return UNUSABLE
    except KeyboardInterrupt:
        return _interrupted(lang)
    except Exception as error:  # Python's own exit code, 1, would read as non-compliant
        for cause in (error, error.__context__):  # a library's scratch files can fill the disk too
            if isinstance(cause, OSError) and cause.errno in DISK_FULL:
                print(unwritable(str(cause.filename or "kisocheck"), cause).say(lang), file=sys.stderr)
                return UNUSABLE
        if barred := barred_path(error):
            print(barred.say(lang), file=sys.stderr)
            return UNUSABLE
        if os.environ.get("KISOCHECK_DEBUG"):
            raise
        fault = f"{type(error).__name__}: {error}"
        message = Text(
            f"kisocheck itself failed, so there is no verdict ({fault}).\n  Please report it; KISOCHECK_DEBUG=1 shows details.",
            f"kisocheck の内部エラーのため判定できません（{fault}）。\n  ご報告ください。KISOCHECK_DEBUG=1 で詳細を表示します。",
        )
        print(message.say(lang), file=sys.stderr)
        return INTERNAL_FAULT
