"""Commands that check a project, or one rule."""

from __future__ import annotations

from kisocheck.cli.arguments.common import Commands, add_outputs, command, on_project, say
from kisocheck.reports.options import CHOICES


def add(commands: Commands) -> None:
    check = on_project(commands, "check", "checking.check", say("check a project", "プロジェクトを照査する"))
    add_outputs(
        check,
        say(
            "also write a report: .html, .pdf, .xlsx, .csv, .txt or .json",
            "報告書も書き出す（.html、.pdf、.xlsx、.csv、.txt、.json）",
        ),
    )
    purposes = {
        "units": say(
            "of .html, .pdf, .xlsx and .csv files", ".html、.pdf、.xlsx、.csv の単位系（SI、重力単位）"
        ),
        "order": say(
            "of a report: by clause, or as calculations are filed", "報告書の構成（条項順、計算書の順）"
        ),
        "traces": say(
            "the results that a report traces",
            "計算過程を載せる結果（最も厳しい結果、不適合も、すべて、なし）",
        ),
    }
    for name, purpose in purposes.items():
        check.add_argument(f"--{name}", choices=CHOICES[name], default=CHOICES[name][0], help=purpose)
    check.add_argument(
        "--returned-forces",
        metavar="FILE",
        help=say(
            "write the forces returned to the foundation beams, as .csv",
            "基礎梁への曲げ戻し応力を .csv に書き出す",
        ),
    )
    check.add_argument("--full", action="store_true", help=say("shorten no list", "一覧を省略せずに表示する"))

    explain = on_project(
        commands,
        "explain",
        "explaining.explain",
        say("show how a result was worked out", "結果の計算過程を表示する"),
    )
    explain.add_argument("rule")
    explain.add_argument(
        "member", nargs="?", help=say("by default, the governing one", "省略すると最も厳しい部材")
    )
    explain.add_argument("--case", help=say("a load case", "荷重ケース"))

    questions = on_project(
        commands,
        "questions",
        "asking.ask",
        say("write the open questions as a file to fill in", "未回答の質問を記入用ファイルに書き出す"),
        formats=False,
    )
    questions.add_argument("--out", metavar="FILE", help=say("a new .yaml file", "新しい .yaml ファイル"))
    questions.add_argument(
        "--failures",
        action="store_true",
        help=say("add failing and out-of-scope results", "不適合と適用範囲外の結果も含める"),
    )

    calc = command(
        commands, "calc", "explaining.calc", say("work out one rule by itself", "1つのルールを単独で計算する")
    )
    calc.add_argument("rule")
    calc.add_argument(
        "values",
        nargs="*",
        metavar="name=value",
        help=say("any input or step, as in D=1.5m", "入力またはステップ（例: D=1.5m）"),
    )

    command(
        commands,
        "show",
        "showing.show",
        say(
            "show how a boring log or an ST-Bridge model is read",
            "ボーリングデータや ST-Bridge の読み取り結果を表示する",
        ),
        rules=False,
    ).add_argument("file")
