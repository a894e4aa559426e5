"""A pack from someone else cannot run code, read files or hang the load."""

import os

import pytest

from kisocheck.cli import main
from kisocheck.rulebook import compiling
from kisocheck.rulebook.loader import load_rulebook
from support import define, pack, refusal, rule, write

posix = pytest.mark.skipif(os.name != "posix", reason="needs links and pipes")
HEADER = {"title": "T", "cite": "1", "provenance": "primary"}


@posix
@pytest.mark.parametrize("name", ["more.yaml", "pack.yaml", "folder", "loop", "pipe.yaml"])
def test_links_out_of_the_pack_and_pipes_are_not_opened(tmp_path, name):
    folder, secret = pack(tmp_path, "[]"), write(tmp_path / "private", "password: hunter2", "a.yaml")
    (folder / name).unlink(missing_ok=True)
    if name == "pipe.yaml":
        os.mkfifo(folder / name)
    else:
        (folder / name).symlink_to({"folder": secret.parent, "loop": folder}.get(name, secret))
    message = refusal(load_rulebook, [folder])
    assert "Put an ordinary copy" in message and "password" not in message


def test_an_example_cannot_name_a_file(tmp_path, capsys):
    forces = write(tmp_path, "pile,case,N [kN]\nX,C,5\n", "private.csv")
    example = {"project": {"pile_forces": str(forces)}, "expect": {"demand": "5 kN"}}
    folder = pack(tmp_path, [rule(require="axial <= 9[kN]", examples=[example])])
    assert main(["rules", "test", "own", "--rules", str(folder)]) == 1
    assert "an example cannot read the file" in capsys.readouterr().out


def test_extends_cannot_go_round(tmp_path):
    for name, base in ("ab", "bc", "cb"):
        pack(tmp_path, "[]", name, f"extends: {base}")
    assert "b → c → b" in refusal(load_rulebook, [tmp_path])


def doubling(levels):
    formulas = [{"formula": "own/f0", **HEADER, "of": "x", "value": "x + x"}]
    return formulas + [
        {"formula": f"own/f{n}", **HEADER, "of": "x", "value": f"f{n - 1}(f{n - 1}(x))"}
        for n in range(1, levels)
    ]


def chained(levels):
    return "1" if not levels else f"(1 if 0 < {chained(levels - 1)} < 2 else 0)"


KEYS = ",".join(f"k{n}" for n in range(100))
WORDS = "".join(f"- &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12))
HOSTILE = {
    "aliases": ("- &a0 x\n" + WORDS, "repeated by aliases"),
    "aliased text": (f"- &a {'x' * 100_000}\n- [{'*a, ' * 1000}]", "once aliases are expanded"),
    "nesting": ("[" * 5000 + "]" * 5000, "nesting"),
    "size": ("#" * 3_000_001, "bytes of YAML"),
    "formulas": ([*doubling(7), rule(require="f6(1) > 0")], "too long or too deeply nested"),
    "arguments": ([*doubling(1), rule(require="f0(" * 40 + "1" + ")" * 40 + " > 0")], "too long"),
    "chained comparisons": ([rule(require=chained(40) + " > 0")], "too long"),
    "long chain": (
        [rule(steps={"s0": "1"} | {f"s{n + 1}": f"s{n}" for n in range(500)}, require="s500 > 0")],
        "chain",
    ),
    "power": ([rule(require="diameter ** 9 ** 9 ** 9 > diameter")], "small constant power"),
    "shared keys": (
        [
            {
                "table": "own/t",
                **HEADER,
                "keys": list("abcde"),
                "rows": {KEYS: {KEYS: {KEYS: {KEYS: {KEYS: 1}}}}},
            }
        ],
        "rows in the tables",
    ),
    "code": ([rule(require="__import__('os').system('exit')")], "rules.yaml"),
    "python tag": ("- !!python/object/apply:os.system [exit]", "keys with values are expected"),
}


@pytest.mark.parametrize("name", HOSTILE)
def test_a_hostile_pack_is_refused(tmp_path, name):
    entries, message = HOSTILE[name]
    assert message in refusal(load_rulebook, [pack(tmp_path, entries)])


def test_the_load_has_a_last_bound_in_time(tmp_path, monkeypatch):
    load_rulebook()
    monkeypatch.setattr(compiling, "SECONDS", compiling.SECONDS._replace(most=-1))
    assert "processor time" in refusal(load_rulebook, [pack(tmp_path, [define("a", "pile", "1")])])
