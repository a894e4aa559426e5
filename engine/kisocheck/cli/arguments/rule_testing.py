"""The `rules` commands that run examples."""

from __future__ import annotations

from kisocheck.cli.arguments.common import Commands, command, say


def add(rules: Commands) -> None:
    which = say(
        "packs, rule ids or rule files; all by default",
        "パック、ルールの id またはファイル（省略すると全部）",
    )
    test = command(
        rules, "test", "rule_testing.test", say("run the rules' examples", "ルールの例題を実行する")
    )
    test.add_argument("names", nargs="*", help=which)
