"""The command that opens the web page."""

from __future__ import annotations

import argparse

from kisocheck.cli.arguments.common import Commands, command, say


def add(commands: Commands) -> None:
    purpose = say("work in a browser, on this machine", "ブラウザーで操作する画面を開く")
    serve = command(commands, "serve", "serving.serve", purpose, formats=False)
    serve.add_argument(
        "project",
        nargs="?",
        help=say("a project to check again on each save", "保存のたびに照査し直すプロジェクト"),
    )
    serve.add_argument(
        "--port",
        type=_port,
        metavar="N",
        help=say("8765 by default, or any free one", "省略すると 8765 か、空いている番号"),
    )
    serve.add_argument(
        "--no-browser", action="store_true", help=say("only print the address", "アドレスの表示だけ行う")
    )
    serve.add_argument(
        "--host",
        default="127.0.0.1",
        metavar="ADDRESS",
        help=say(
            "listen here instead of on loopback; there is no login", "待ち受けるアドレス（認証はありません）"
        ),
    )
    serve.add_argument(
        "--store",
        metavar="DIR",
        help=say("where uploads, edits and answers are kept", "アップロード、変更、回答の保存先"),
    )


def _port(text: str) -> int:
    if not text.isdecimal() or int(text) > 65535:
        raise argparse.ArgumentTypeError(
            say("give a number from 0 to 65535", "0〜65535 の整数を指定してください")
        )
    return int(text)
