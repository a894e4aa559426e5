"""Commands for reviewing a submission."""

from __future__ import annotations

from kisocheck.cli.arguments.common import Commands, add_outputs, command, on_project, say


def add(commands: Commands) -> None:
    claims = say("the claimed values, as .xlsx, .csv or .yaml", "計算書の値（.xlsx、.csv、.yaml）")
    audit = command(
        commands,
        "audit",
        "review.audit",
        say("recompute what a submission claims", "計算書の値を再計算と照合する"),
    )
    audit.add_argument("project")
    audit.add_argument("claims", nargs="?", help=claims)
    audit.add_argument(
        "--sheet",
        metavar="FILE",
        help=say("write a new file of claims to fill in", "記入用のファイルを新しく作成する"),
    )
    audit.add_argument(
        "--rule",
        action="append",
        default=[],
        metavar="ID",
        help=say(
            "with --sheet: only this rule, with all its steps",
            "--sheet で、このルールの全ステップだけを載せる",
        ),
    )
    add_outputs(
        audit,
        say("also write a .txt, .json, .xlsx or .csv report", ".txt、.json、.xlsx、.csv の報告書も書き出す"),
    )

    purpose = say("write the findings as a query letter", "指摘事項を質疑書に書き出す")
    letter = on_project(commands, "letter", "review.letter", purpose, formats=False)
    letter.add_argument("--claims", metavar="FILE", help=claims)
    letter.add_argument(
        "--out",
        required=True,
        metavar="FILE",
        help=say("a new .xlsx, .csv or .pdf file", "新しい .xlsx、.csv または .pdf ファイル"),
    )

    diff = command(commands, "diff", "review.diff", say("compare two submissions", "2つの提出内容を比較する"))
    either = say("a project, or a saved .json report", "プロジェクト、または保存した .json の報告書")
    diff.add_argument("before", help=either)
    diff.add_argument("after", help=either)
    diff.add_argument("--full", action="store_true", help=say("shorten no list", "一覧を省略せずに表示する"))
    add_outputs(diff, say("also write a .txt or .json report", ".txt または .json の報告書も書き出す"))
