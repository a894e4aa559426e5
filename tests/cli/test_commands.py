import json
import os
import subprocess
import sys

import pytest

from kisocheck import api
from support import ULTIMATE, pack, project, rule, write

BEARING = "jsca2000/pile-bearing"


@pytest.fixture
def failing(tmp_path):
    design = project()
    design["pile_forces"][0]["N"] = "2800 kN"
    return write(tmp_path, design)


def test_the_report_starts_with_the_verdict_and_what_fails(run, failing):
    code, out, err = run("check", failing.parent)
    lines = out.splitlines()
    assert (code, err, lines[0].split()[0]) == (1, "", "NON-COMPLIANT")
    assert lines[5].split() == [BEARING, "A", "L", "2800", "kN", "/", "2747.1", "kN", "1.02"]
    assert run("check", failing, "--lang", "ja")[1].startswith("不適合")


def test_json_has_the_fixed_keys_and_each_result_once(run, failing):
    report = json.loads(run("check", failing, "--format", "json")[1])
    assert (report["format"], report["verdict"]) == (1, "non-compliant")
    by_key = {(r["rule"], r["member"], r["case"], r.get("at")): r for r in report["results"]}
    assert len(by_key) == len(report["results"])
    result = by_key[BEARING, "A", "L", None]
    assert result["demand"] == {"value": 2800, "unit": "kN"}
    assert result["limit"] == {"value": pytest.approx(ULTIMATE / 3, rel=1e-5), "unit": "kN"}
    assert (result["verdict"], result["provenance"], result["missing"]) == ("fail", "primary", [])
    assert all(clause["clause"].startswith("jsca2000.") for clause in report["not_checked"])


def test_the_report_of_500_failing_piles_fits_two_screens(run, tmp_path):
    piles = [
        {"id": f"X{n}", "type": "P1", "boring": "B1", "x": f"{n % 25 * 6} m", "y": f"{n // 25 * 6} m"}
        for n in range(500)
    ]
    rows = [f"X{n},{case},{9000 - 30 * n},300,900" for n in range(500) for case in ("L", "E1", "E2")]
    write(tmp_path, "\n".join(["pile,case,N [kN],Q [kN],M [kN*m]", *rows]), "forces.csv")
    design = project(standards=["jsca2000", "aij2019", "aij2017"], piles=piles, pile_forces="forces.csv")
    cage = {
        "main_bars": "16-D25",
        "main_grade": "SD390",
        "hoops": "D13@150",
        "hoop_grade": "SD295",
        "cover": "100 mm",
    }
    design["pile_types"][0] |= {"concrete": "Fc27", "quality_factor": 0.75, "segments": [cage]}
    code, out, _ = run("check", write(tmp_path, design))
    assert code == 1
    assert len(out.splitlines()) <= 90


def test_out_writes_each_format_and_never_over_an_input(run, failing, tmp_path):
    assert run("check", failing, "--out", tmp_path / "a.json", "--out", tmp_path / "報告.txt")[0] == 1
    assert json.loads((tmp_path / "a.json").read_text("utf-8"))["verdict"] == "non-compliant"
    assert BEARING in (tmp_path / "報告.txt").read_text("utf-8")
    forces = write(tmp_path, "pile,case,N [kN]\nA,L,1000\n", "forces.txt")
    path = write(tmp_path, project(pile_forces="forces.txt"))
    for target in (forces, tmp_path / "a.docx", tmp_path / "no" / "a.json"):
        code, out, err = run("check", path, "--out", target)
        assert (code, out, err.startswith(str(target))) == (2, "", True)
    assert forces.read_text("utf-8").startswith("pile")


def test_explain_traces_the_governing_result_layer_by_layer(run, failing):
    code, out, _ = run("explain", failing, BEARING)
    lines = [" ".join(line.split()) for line in out.splitlines()]
    assert code == 0
    assert "Member A L" in lines
    assert "B1/3 18-20 m gravel 50 m min(50, 25) × 2 m" in lines
    assert "= 15 tf/m2 × 50 × 0.7854 m2 = 5776.6 kN" in lines
    assert "demand 2800 kN limit 2747.1 kN ratio 1.02 fail" in lines
    (trace,) = json.loads(run("explain", failing, BEARING, "A", "--case", "E2", "--format", "json")[1])[
        "traces"
    ]
    assert trace["result"]["case"] == "E2"


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (["jsca2000/pile-baring"], BEARING),
        ([BEARING, "AA"], "Did you mean 'A'"),
        ([BEARING, "--case", "X"], "L, E1, E2"),
    ],
)
def test_explain_suggests_what_was_meant(run, failing, arguments, words):
    code, _, err = run("explain", failing, *arguments)
    assert (code, words in err) == (2, True)


def test_calc_sets_any_input_or_step_and_names_what_it_lacks(run):
    code, out, _ = run("calc", BEARING, "Dp=2m", "--format", "json", "N_tip=60", "method=reverse")
    worked = json.loads(out)
    assert (code, worked["values"]["Ap"]) == (0, {"value": pytest.approx(3.14159), "unit": "m2"})
    assert worked["values"]["Ra"]["value"] is None
    assert {"level", "tip_depth"} <= set(worked["missing"])
    assert "Did you mean 'N_tip'" in run("calc", BEARING, "Ntip=60")[2]


def test_show_prints_a_boring_log_as_it_is_read(run, tmp_path):
    parts = {"開始深度": 1.15, "合計打撃回数": 50, "合計貫入量": 12}
    test = "".join(f"<標準貫入試験_{tag}>{value}</標準貫入試験_{tag}>" for tag, value in parts.items())
    layer = (
        "<岩石土区分_下端深度>3</岩石土区分_下端深度><岩石土区分_岩石土名>シルト質砂</岩石土区分_岩石土名>"
    )
    core = f"<岩石土区分>{layer}</岩石土区分><標準貫入試験>{test}</標準貫入試験>"
    path = write(
        tmp_path, f'<ボーリング情報 DTD_version="3.00"><コア情報>{core}</コア情報></ボーリング情報>', "b.xml"
    )
    (log,) = json.loads(run("show", path, "--format", "json")[1])["borings"]
    assert (log["groundwater"], log["layers"][0]["soil"]) == (None, "sand")
    assert log["spt"] == [{"depth": 1.15, "blows": 50, "penetration": 0.12, "n_value": 125}]
    assert "1 3 砂 シルト質砂" in " ".join(run("show", path, "--lang", "ja")[1].split())


def test_rules_list_show_and_test(run, tmp_path):
    listed = {
        entry["id"]: entry for entry in json.loads(run("rules", "list", "--format", "json")[1])["rules"]
    }
    assert listed[BEARING]["kind"] == "computed"
    assert "jsca2000.pile-bearing" in listed[BEARING]["clauses"]
    assert "N_tip = min(" in run("rules", "show", BEARING)[1]
    examples = [{"given": {"x": x}, "expect": {"verdict": "pass"}} for x in ("1 m", "3 m")]
    own = pack(tmp_path, [rule("pile", require="x <= 2[m]", examples=examples)])
    code, out, _ = run("rules", "test", "own", "--rules", own)
    assert (code, "verdict is fail, not pass" in out, out.splitlines()[-1]) == (1, True, "1 passed, 1 failed")


def test_questions_never_overwrites_a_file(run, failing, tmp_path):
    assert [run("questions", failing, "--out", tmp_path / "q.yaml")[0] for _ in range(2)] == [0, 2]


def test_a_fault_of_the_product_is_not_mistaken_for_a_verdict(run, failing, monkeypatch):
    monkeypatch.setattr(api, "Session", lambda *_: 1 / 0)
    code, out, err = run("check", failing)
    assert (code, out, "Traceback" in err) == (4, "", False)


def python(*arguments, **environment):
    return subprocess.run(
        [sys.executable, *map(str, arguments)], capture_output=True, env=os.environ | environment
    )


def test_a_cp932_console_gets_the_report_and_json_stays_utf_8(failing):
    text = python("-m", "kisocheck", "explain", failing, BEARING, "--lang", "ja", PYTHONIOENCODING="cp932")
    assert (text.returncode, "不適合" in text.stdout.decode("cp932")) == (0, True)
    data = python(
        "-m", "kisocheck", "check", failing, "--lang", "ja", "--format", "json", PYTHONIOENCODING="cp932"
    )
    assert "杭の鉛直支持力" in data.stdout.decode("utf-8")


def test_help_imports_nothing_heavy():
    imported = python("-X", "importtime", "-m", "kisocheck", "--help").stderr.decode()
    assert not any(name in imported for name in ("numpy", "pint", "pydantic", "yaml"))


def test_a_plain_check_imports_only_what_it_needs(failing):
    for _ in range(2):  # the first may fill the cache
        done = python("-X", "importtime", "-m", "kisocheck", "check", failing)
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.decode().splitlines()}
    unwanted = {
        "pint",
        "pydantic",
        "scipy",
        "numpy.ma",
        "kisocheck.evaluation.tracing",
        "kisocheck.language.checker",
    }
    assert (done.returncode, "numpy" in imported, imported & unwanted) == (1, True, set())


def test_diff_names_a_changed_member_in_japanese(run, tmp_path):
    text = "{format: 1, standards: [jsca2000], scope: {topics: [bearing]}, pile_types: [{id: P1, diameter: 1 m}]}"
    before, after = write(tmp_path, text, "a.yaml"), write(tmp_path, text.replace("1 m", "2 m"), "b.yaml")
    assert "杭符号 P1  diameter  1 m → 2 m" in run("diff", before, after, "--lang", "ja")[1]
