"""The command that checks an archive."""

from __future__ import annotations

from kisocheck.cli.arguments.common import Commands, add_outputs, add_statements, add_workers, command, say


def add(commands: Commands) -> None:
    batch = command(
        commands, "batch", "batch.batch", say("check many projects", "複数のプロジェクトを一括で照査する")
    )
    batch.add_argument(
        "paths",
        nargs="+",
        metavar="PATH",
        help=say("projects, or folders to search", "プロジェクト、または検索するフォルダー"),
    )
    add_outputs(
        batch, say("also write the summary as .csv or .xlsx", "一覧を .csv または .xlsx にも書き出す")
    )
    batch.add_argument(
        "--fresh", action="store_true", help=say("reuse no earlier result", "以前の結果を再利用しない")
    )
    add_statements(batch)
    add_workers(batch)
