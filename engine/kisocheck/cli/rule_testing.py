"""The `rules` commands that run examples."""

from __future__ import annotations

from argparse import Namespace
from pathlib import Path

from kisocheck.cli.presenting import present
from kisocheck.cli.rule_names import named_entries
from kisocheck.evaluation.examples import run_examples
from kisocheck.messages import Text
from kisocheck.rulebook.loader import load_rulebook


def test(args: Namespace) -> int:
    book, lang = load_rulebook([Path(folder) for folder in args.rules], with_examples=True), args.lang
    entries = named_entries(book, args.names)
    outcomes = [(entry, faults) for entry in entries for faults in run_examples(book, entry)]
    failures = [(entry, fault) for entry, faults in outcomes for fault in faults]
    failed = sum(bool(faults) for _, faults in outcomes)
    passed = len(outcomes) - failed
    tally = Text(f"{passed} passed, {failed} failed", f"成功 {passed} 件、失敗 {failed} 件").say(lang)
    present(
        args,
        lambda: "\n".join([*(fault.say(lang) for _, fault in failures), tally, ""]),
        lambda: {
            "passed": passed,
            "failed": failed,
            "failures": [{"rule": e.id, "message": f.say(lang)} for e, f in failures],
        },
    )
    return 1 if failed else 0
