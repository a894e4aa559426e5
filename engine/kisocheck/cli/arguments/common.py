"""The options that commands share."""

from __future__ import annotations

import argparse
import locale
import os
from contextlib import suppress
from typing import Any, TypeAlias

from kisocheck.messages import Language, Text

Commands: TypeAlias = Any  # argparse keeps the type of its subparsers private


def default_language() -> Language:
    """KISOCHECK_LANG, or else the user's locale."""
    chosen = next(filter(None, map(os.environ.get, ("KISOCHECK_LANG", "LC_ALL", "LC_MESSAGES", "LANG"))), "")
    with suppress(ValueError):
        chosen = chosen or locale.getlocale()[0] or ""  # Windows sets none of those variables
    return "ja" if chosen.lower().startswith("ja") else "en"


def say(en: str, ja: str) -> str:
    return Text(en, ja).say(default_language())


def add_language(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--lang",
        choices=("ja", "en"),
        default=argparse.SUPPRESS,
        help=say("language of the output", "出力の言語"),
    )


def add_outputs(parser: argparse.ArgumentParser, purpose: str) -> None:
    parser.add_argument("--out", action="append", default=[], metavar="FILE", help=purpose)


def add_workers(parser: argparse.ArgumentParser, cluster: bool = True) -> None:
    parser.add_argument(
        "--jobs",
        type=_count,
        metavar="N",
        help=say("processes; one for each core by default", "プロセス数（省略するとコア数）"),
    )
    if cluster:
        parser.add_argument(
            "--scheduler",
            metavar="ADDRESS",
            help=say("run on this dask cluster", "この dask クラスターで実行する"),
        )


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) < 1:
        raise argparse.ArgumentTypeError(
            say("give a whole number, 1 or more", "1 以上の整数を指定してください")
        )
    return int(text)


def command(
    group: Commands, name: str, run: str, purpose: str, rules: bool = True, formats: bool = True
) -> argparse.ArgumentParser:
    """`run` is `module.function` in `kisocheck.cli`, imported only when this command is called."""
    added: argparse.ArgumentParser = group.add_parser(
        name, help=purpose, description=purpose, allow_abbrev=False
    )
    added.set_defaults(run=run)
    add_language(added)
    if formats:
        added.add_argument("--format", choices=("text", "json"), default="text")
    if rules:
        added.add_argument(
            "--rules",
            action="append",
            default=[],
            metavar="DIR",
            help=say("load your own packs too", "独自のルールパックも読み込む"),
        )
    return added


def on_project(
    group: Commands, name: str, run: str, purpose: str, formats: bool = True
) -> argparse.ArgumentParser:
    added = command(group, name, run, purpose, formats=formats)
    added.add_argument(
        "project",
        help=say(
            "a YAML file, an .xlsx workbook, or a folder that holds project.yaml",
            "YAML ファイル、.xlsx ブック、または project.yaml のあるフォルダー",
        ),
    )
    add_statements(added)
    return added


def add_statements(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--ignore-statements",
        action="store_true",
        help=say("leave out attestations and waivers", "確認記録と不適合の容認を無視する"),
    )
