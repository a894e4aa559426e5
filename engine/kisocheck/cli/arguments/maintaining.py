"""The `rules` commands."""

from __future__ import annotations

from kisocheck.cli.arguments import rule_testing
from kisocheck.cli.arguments.common import Commands, add_statements, add_workers, command, say


def add(commands: Commands) -> None:
    purpose = say("list, test, compare or write rules", "ルールの一覧・テスト・比較・作成")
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
    purpose = say("print every rule in full, or write them as a page", "全ルールの内容を出力する")
    reference = command(rules, "reference", "maintaining.reference", purpose)
    reference.add_argument("names", nargs="*", help=which)
    reference.add_argument(
        "--out", metavar="FILE", help=say("an .html file to write", "書き出す .html ファイル")
    )
    purpose = say(
        "list what was not checked against a source text", "原文と照合していないルールの確認表を出力する"
    )
    command(rules, "unverified", "maintaining.unverified", purpose).add_argument(
        "names", nargs="*", help=which
    )
    rule_testing.add(rules)
    _add_new(rules)
    _add_comparisons(rules)


def _add_new(rules: Commands) -> None:
    purpose = say("start a pack of your own", "独自のルールパックのひな形を作る")
    new = command(rules, "new", "maintaining.new_pack", purpose, formats=False)
    new.add_argument("folder")
    new.add_argument("--id", help=say("the folder's name by default", "省略するとフォルダー名"))
    new.add_argument(
        "--extends", metavar="PACK", help=say("the pack that it revises", "変更の元になるパック")
    )
    new.add_argument(
        "--replace",
        action="append",
        default=[],
        metavar="ID",
        help=say("a rule, table or parameter to change", "変更するルール・表・パラメーター"),
    )


def _add_comparisons(rules: Commands) -> None:
    purpose = say("show what differs between two editions", "2つの版の相違を表示する")
    diff = command(rules, "diff", "editions.diff", purpose)
    purpose = say(
        "show what a change of edition does to designs", "版の変更による判定と検定比の変化を表示する"
    )
    impact = command(rules, "impact", "editions.impact", purpose)
    for parser in (diff, impact):
        for name, side in (("before", "A"), ("after", "B")):
            parser.add_argument(
                name, metavar=side, help=say("a pack's id or folder", "パックの id またはフォルダー")
            )
    impact.add_argument(
        "projects",
        nargs="+",
        help=say("projects, or folders to search", "プロジェクト、または検索するフォルダー"),
    )
    impact.add_argument("--full", action="store_true", help=say("list every change", "変化をすべて表示する"))
    add_statements(impact)
    add_workers(impact)
