"""The commands and examples that the manual shows really work."""

import re
import shlex
from pathlib import Path

import pytest

from kisocheck.cli import main
from support import ROOT, write

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", page.read_text("utf-8"), re.DOTALL)


COMMANDS = [
    command
    for page in PAGES
    for block in blocks(page, "sh")
    for command in re.findall(r"kisocheck (?!serve)((?:\w+ examples/|calc )[^#\n]*)", block)
]


@pytest.mark.parametrize("command", COMMANDS)
def test_a_command_in_the_manual_runs(command, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    arguments = [str(ROOT / word) if word.startswith("examples/") else word for word in shlex.split(command)]
    assert main(arguments) == 0
    assert capsys.readouterr().out


def test_the_python_example_runs(monkeypatch, capsys):
    monkeypatch.chdir(ROOT)
    exec(blocks(ROOT / "docs" / "commands.md", "python")[0], {})
    lines = capsys.readouterr().out.splitlines()
    assert (lines[0], lines[-1]) == ("compliant", "3.1416 m2")


def test_the_pack_in_the_language_guide_passes_its_examples(tmp_path, capsys):
    for block in blocks(ROOT / "docs" / "rule-language.md", "yaml")[:2]:
        write(tmp_path, block, Path(block.split()[1]).name)
    assert main(["rules", "test", "office", "--rules", str(tmp_path)]) == 0
    assert capsys.readouterr().out == "2 passed, 0 failed\n"


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    targets = re.findall(r"\]\((?!http)([^)#]+)", page.read_text("utf-8"))
    assert [target for target in targets if not (page.parent / target).exists()] == []
