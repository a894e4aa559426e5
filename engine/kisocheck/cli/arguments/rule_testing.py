"""The `rules` commands that run examples."""

from __future__ import annotations

import argparse
from contextlib import suppress

from kisocheck.cli.arguments.common import Commands, add_workers, command, say


def add(rules: Commands) -> None:
    which = say(
        "packs, rule ids or rule files; all by default",
        "パック、ルールの id またはファイル（省略すると全部）",
    )
    test = command(
        rules, "test", "rule_testing.test", say("run the rules' examples", "ルールの例題を実行する")
    )
    test.add_argument("names", nargs="*", help=which)
    test.add_argument(
        "--mutate",
        action="store_true",
        help=say(
            "list the changes to the rules that no example notices",
            "例題が検出できないルールの変更を一覧にする",
        ),
    )
    test.add_argument(
        "--at-least",
        type=_percent,
        default=0,
        metavar="PERCENT",
        help=say("with --mutate, fail if fewer are noticed", "--mutate の検出率がこれ未満なら失敗とする"),
    )
    add_workers(test, cluster=False)

    purpose = say(
        "show what is encoded, and what no example reaches", "条項の対応状況と、例題が通らない箇所を表示する"
    )
    command(rules, "coverage", "rule_testing.coverage", purpose).add_argument(
        "packs", nargs="*", help=say("all by default", "パック（省略すると全部）")
    )


def _percent(text: str) -> float:
    with suppress(ValueError):
        if 0 <= (share := float(text)) <= 100:
            return share
    raise argparse.ArgumentTypeError(say("give a number from 0 to 100", "0〜100 の数値を指定してください"))
