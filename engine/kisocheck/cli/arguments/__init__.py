"""The commands and their options. Nothing heavy is imported here, so that --help is quick."""

from __future__ import annotations

import argparse
from importlib import import_module

from kisocheck.cli.arguments.common import add_language, say
from kisocheck.installation import VERSION

# Each of these modules adds its commands, in this order.
_GROUPS = ("checking", "review", "authoring", "sizing", "batch", "maintaining", "serving")


def parser(called: str = "") -> argparse.ArgumentParser:
    """With every command, or only as many as it takes to reach the one that is `called`."""
    root = argparse.ArgumentParser(
        prog="kisocheck",
        allow_abbrev=False,
        description=say(
            "Check a building's foundation against Japanese guidelines.",
            "建築物の基礎の設計を、指針の条項ごとに照査します。",
        ),
        epilog=say(
            "Exit codes of check: 0 compliant, 1 non-compliant, 2 unusable input, 3 incomplete, 4 internal fault.",
            "check の終了コード: 0 適合、1 不適合、2 入力エラー、3 未完了、4 内部エラー",
        ),
    )
    root.add_argument("--version", action="version", version=f"kisocheck {VERSION}")
    add_language(root)
    commands = root.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for group in _GROUPS:
        import_module(f"{__name__}.{group}").add(commands)
        if called in commands.choices:
            break
    return root
