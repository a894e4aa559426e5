"""Commands that write a project or its schema."""

from __future__ import annotations

from kisocheck.cli.arguments.common import Commands, command, say


def add(commands: Commands) -> None:
    new_file = say("a new .xlsx or .yaml file", "新しい .xlsx または .yaml ファイル")
    init = command(
        commands,
        "init",
        "authoring.init",
        say("start a project", "プロジェクトのひな形を作成する"),
        formats=False,
    )
    init.add_argument("file", help=new_file)
    init.add_argument(
        "--standards",
        nargs="+",
        default=["aij2019"],
        metavar="PACK",
        help=say("the packs to follow; aij2019 by default", "適用する指針（省略すると aij2019）"),
    )
    init.add_argument(
        "--foundation",
        choices=("piles", "spread"),
        default="piles",
        help=say("piles by default", "杭基礎（既定）または直接基礎"),
    )

    purpose = say("convert between YAML and a workbook", "YAML と Excel ブックを相互に変換する")
    convert = command(commands, "convert", "authoring.convert", purpose, formats=False)
    convert.add_argument("project")
    convert.add_argument("file", help=new_file)

    purpose = say("print a JSON Schema for editors", "エディター用の JSON Schema を出力する")
    command(commands, "schema", "authoring.schema", purpose, formats=False).add_argument(
        "of", choices=("project", "rules", "pack")
    )
