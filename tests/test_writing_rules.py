"""The guide to writing rules, followed as a user would: its files are written and its commands run, in order."""

import json
import re
import shlex
from pathlib import Path

from kisocheck.cli import main
from support import ROOT, write


def test_the_guide_works_as_it_is_written(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    guide, quoted = (ROOT / "docs" / "writing-rules.md").read_text("utf-8"), []
    for language, block in re.findall(r"```(\w+)\n(.*?)```", guide, re.DOTALL):
        if language == "yaml":
            path = Path(block.split()[1])
            write(path.parent, block, path.name)
            continue
        for command, _, comment in (line.partition("#") for line in block.splitlines()):
            code, (out, err) = main(shlex.split(command)[1:]), capsys.readouterr()
            assert (code, err) == (int("exits 1" in comment), ""), out
            for words in re.findall(r'"(.*)"', comment):
                assert words in out
                quoted.append(words)
    assert len(quoted) == 5

    adopted = (
        Path("designs/shop.yaml").read_text("utf-8").replace("[aij2017]", "[office]\nrules: [../office]")
    )
    assert main(["check", str(write(Path("designs"), adopted)), "--format", "json"]) == 1
    marked = [each for each in json.loads(capsys.readouterr().out)["results"] if each.get("changed_by")]
    assert [(each["rule"], each["changed_by"]) for each in marked] == [
        ("aij2017/cast-in-place-shear", ["office"])
    ]
    assert main(["explain", "designs", "office/cast-in-place-shear"]) == 0
    assert "699.35 kN" in capsys.readouterr().out
    for command in ("test", "coverage"):
        assert main(["rules", command, "mine"]) == 2
        assert "--rules mine" in capsys.readouterr().err


def test_the_checklist_of_unverified_rules_is_current(capsys):
    assert main(["rules", "unverified", "--lang", "en"]) == 0
    page = (ROOT / "docs" / "unverified.md").read_text("utf-8")
    assert capsys.readouterr().out == page, "run: kisocheck rules unverified --lang en > docs/unverified.md"


def test_the_reference_holds_each_entry_of_a_pack(tmp_path, capsys):
    assert main(["rules", "list", "aijrc2018", "--format", "json"]) == 0
    ids = [each["id"] for each in json.loads(capsys.readouterr().out)["rules"]]
    assert (
        main(["rules", "reference", "aijrc2018", "--out", str(tmp_path / "rules.html"), "--lang", "ja"]) == 0
    )
    page = (tmp_path / "rules.html").read_text("utf-8")
    assert ids and [each for each in ids if each not in page] == []
    assert "判定ルール" in page and str(ROOT) not in page
