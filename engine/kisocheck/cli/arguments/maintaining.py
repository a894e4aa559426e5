"""The `rules` commands."""

from __future__ import annotations

from kisocheck.cli.arguments import rule_testing
from kisocheck.cli.arguments.common import Commands, command, say


def add(commands: Commands) -> None:
    purpose = say("list, show or test the rules", "ルールの一覧・表示・テスト")
    rules = commands.add_parser("rules", help=purpose, description=purpose).add_subparsers(
        dest="action", required=True
    )
    which = say("packs or rule ids; all by default", "パックまたはルールの id（省略すると全部）")
    command(
        rules, "list", "maintaining.list_rules", say("list the rules", "ルールの一覧を表示する")
    ).add_argument("names", nargs="*", help=which)
    command(
        rules,
        "show",
        "maintaining.show_rule",
        say("show a rule and its inputs", "ルールとその入力を表示する"),
    ).add_argument("rule")
    rule_testing.add(rules)
