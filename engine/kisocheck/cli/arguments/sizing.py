"""Commands that try other sizes."""

from __future__ import annotations

from kisocheck.cli.arguments.common import Commands, add_outputs, on_project, say


def add(commands: Commands) -> None:
    size = on_project(
        commands,
        "size",
        "sizing.size",
        say("find the lightest piles that pass", "適合する最小の杭断面を選定する"),
    )
    size.add_argument(
        "--type",
        action="append",
        default=[],
        metavar="ID",
        help=say("a pile type; all by default", "杭の符号（省略すると全部）"),
    )
    size.add_argument(
        "--out", required=True, metavar="FILE", help=say("a new .yaml file", "新しい .yaml ファイル")
    )

    sweep = on_project(
        commands, "sweep", "sizing.sweep", say("vary one or two inputs", "1つか2つの入力を変化させて比較する")
    )
    sweep.add_argument(
        "--vary",
        action="append",
        required=True,
        metavar="KEY=FROM:TO:STEP",
        help=say(
            "or KEY=A,B,C; as in P1.tip_depth=20m:30m:1m", "または KEY=A,B,C（例: P1.tip_depth=20m:30m:1m）"
        ),
    )
    sweep.add_argument(
        "--rule",
        action="append",
        default=[],
        metavar="ID",
        help=say("by default, each whose result changes", "省略すると結果が変化するルール全部"),
    )
    sweep.add_argument("--member", help=say("by default, the governing one", "省略すると最も厳しい部材"))
    sweep.add_argument("--case", help=say("a load case", "荷重ケース"))
    sweep.add_argument(
        "--plot",
        choices=("ratio", "limit", "demand"),
        default="ratio",
        help=say("what the plot shows", "図の縦軸"),
    )
    add_outputs(sweep, say("also write a .csv or .svg file", ".csv または .svg も書き出す"))
