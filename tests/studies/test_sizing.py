"""Expected depths are by hand under jsca2000, for a 1 m pile with its head at 2 m.

Its long-term capacity is (15 N × 0.7854 + π Σ fL) / 3 tf, with f = N/5 in sand and qu/2 in clay, and N the mean within 1 m
of the tip. Sand of N 10 down to 10 m gives Σ fL = 16, and each metre of N 50 adds 5, N counting up to 25.
    tip 10.5 m: N 40, (471.2 + 58.1) / 3 = 176.5 tf = 1730 kN
    tip 11 m:   N 50, (589.0 + 66.0) / 3 = 218.3 tf = 2141 kN
With clay of N 2 from 14 m:
    tip 13 m:   N 50, (589.0 + 97.4) / 3 = 228.8 tf = 2244 kN
    tip 13.5 m: N 38, (447.7 + 105.2) / 3 = 184.3 tf = 1807 kN
"""

import csv
import json
from pathlib import Path
from xml.etree import ElementTree

import pytest
import yaml

import kisocheck
from kisocheck.api import read_project
from kisocheck.cli import main
from kisocheck.documents import parse_yaml
from kisocheck.documents.editing import edited, rewritten
from kisocheck.messages import Problems
from kisocheck.readers.paths import rebased
from kisocheck.studies import nearest
from kisocheck.studies.trials import Bench, Trial
from support import ROOT, pack, project, rule, write

BEARING = "jsca2000/pile-bearing"
SAND = {"soil": "sand", "liquefiable": False}
THICK = [{"bottom": "10 m", "n_value": 10, **SAND}, {"bottom": "20 m", "n_value": 50, **SAND}]
THIN = [
    THICK[0],
    THICK[1] | {"bottom": "14 m"},
    {"bottom": "20 m", "soil": "clay", "n_value": 2, "qu": "40 kN/m2", "soft": False},
]
CAGE = {"main_bars": "8-D25", "hoops": "D13@300", "cover": "100 mm"}


@pytest.fixture(scope="module")
def own(tmp_path_factory):
    """One pack for all tests, since each new one compiles the rulebook. The pile's method chooses the rule."""
    wide = [{"check": "diameter <= 1.2[m]", "reason": "wide"}]
    rules = {
        "earth_drill": rule("segment", "hoops", require="bar[hoops.size].area / hoops.spacing >= 1[mm]"),
        "all_casing": rule("segment", "bars", require="main_bar_area >= 25000[mm2]"),
        "reverse": rule("pile_type", "reverse", scope=wide, require="diameter >= 1.5[m]"),
        "caisson": rule(
            "pile_type", "caisson", require="diameter >= (1.5[m] if diameter <= 1.2[m] else wing_diameter)"
        ),
    }
    return pack(
        tmp_path_factory.mktemp("pack"), [each | {"when": f'method == "{m}"'} for m, each in rules.items()]
    )


def site(folder, layers=THICK, load="2100 kN", own=None, **pile_type):
    shape = {"id": "P1", "method": "earth_drill", "diameter": "1 m", "head_depth": "2 m", "tip_depth": "8 m"}
    data = project(
        scope={"levels": ["permanent"], "topics": ["bearing"]},
        borings=[{"id": "B1", "groundwater": "2 m", "layers": layers}],
        pile_types=[shape | pile_type],
        piles=[{"id": "A", "type": "P1", "boring": "B1"}],
        load_cases=[{"id": "L", "level": "permanent"}],
        pile_forces="forces.csv",
    )
    if own:
        data |= {"standards": ["own"], "rules": [str(own)], "scope": None}
    write(folder, f"pile,case,N [kN]\nA,L,{load.split()[0]}\n", "forces.csv")
    return str(write(folder, data))


def run(capsys, *arguments):
    code = main([*map(str, arguments), "--format", "json"])
    out, err = capsys.readouterr()
    return code, json.loads(out) if out else None, err


def remedies(capsys, path, rule_id=BEARING):
    return run(capsys, "explain", path, rule_id)[1]["nearest"]["found"]


def test_a_tip_is_said_to_pass_deeper_only_where_it_does(tmp_path, capsys):
    main(["explain", site(tmp_path / "thick"), BEARING])
    assert "or deeper" in (text := capsys.readouterr().out) and "8 m → 11 m" in text
    assert "Other checks are not verified" in text
    (tip,) = [each for each in remedies(capsys, site(tmp_path, THIN)) if each["key"] == "tip_depth"]
    assert tip["new"] == "11 m"
    assert tip["depths"] == {"step": "0.5 m", "last": "13 m", "fails_at": "13.5 m", "to_log_end": False}


def test_a_deep_layer_that_lacks_a_value_is_not_said_to_pass(tmp_path, capsys):
    layers = [*THIN[:2], {"bottom": "17 m", **SAND}]
    (tip,) = [each for each in remedies(capsys, site(tmp_path, layers)) if each["key"] == "tip_depth"]
    assert tip["depths"] == {"step": "0.5 m", "last": "13 m", "fails_at": None, "to_log_end": False}


def bench_of(path):
    book, file, design, _ = read_project(path, [], True, Problems())
    return Bench(book, file, design)


def test_a_trial_that_takes_over_from_others_gives_what_a_fresh_one_does():
    bench, own = bench_of(ROOT / "examples" / "undersized"), ("pile_types", 0)
    slugs = ("pile-bearing", "pile-bending", "pile-shear", "cast-in-place-main-bar-ratio")
    rules = [entry for entry in bench.rules if entry.slug in slugs]

    def results(trial):
        return [result for entry in rules for result in trial.run(entry).results()]

    seen = [results(bench.original)]
    for edits in (
        {(*own, "segments", 0, "main_bars"): "18-D29", (*own, "segments", 0, "hoops"): "D16@100"},
        {(*own, "diameter"): "1400 mm", (*own, "assumptions", "capacity"): "9000 kN"},
        {(*own, "method"): "reverse", (*own, "concrete"): ""},
    ):
        trial = bench.trial(edits)
        assert results(trial) not in seen
        seen.append(results(Trial.afresh(bench.book, trial.design)))
        assert results(trial) == seen[-1]


def test_each_row_of_a_cap_has_an_owner_where_only_some_piles_have_a_cap(tmp_path):
    data = project(supports=[{"id": "S", "x": "0 m", "y": "0 m"}])
    data["piles"][0]["support"] = "S"
    trial = (bench := bench_of(write(tmp_path, data))).original
    entry = next(e for e in bench.book.entries.values() if e.form == "rule" and e.domain.subject == "cap")
    assert trial.owners(entry).types.shape == trial.run(entry).verdicts.shape


def test_the_nearest_tip_may_be_shallower(tmp_path, capsys):
    found = remedies(capsys, site(tmp_path, THIN, tip_depth="15 m"))
    assert [each["new"] for each in found if each["key"] == "tip_depth"] == ["13 m"]


def test_hoops_are_offered_in_two_sizes(tmp_path, capsys, own):
    # 1 mm2 a mm: D13 is 126.7 mm2, and D16 198.6.
    found = remedies(capsys, site(tmp_path, own=own, segments=[CAGE]), "own/hoops")
    assert [each["new"] for each in found] == ["D13@125", "D16@150"]


def test_a_pass_or_a_fault_in_the_search_leaves_the_trace_alone(tmp_path, capsys, monkeypatch):
    monkeypatch.setattr(nearest, "find_remedies", lambda *_: 1 / 0)
    for tip in ("8 m", "12 m"):
        code, report, _ = run(capsys, "explain", site(tmp_path, tip_depth=tip), BEARING)
        assert (code, list(report)) == (0, ["format", "traces"])


def test_size_finds_the_thin_stratum_and_its_file_works_from_another_folder(tmp_path, capsys):
    out = tmp_path / "new.yaml"
    code, report, _ = run(capsys, "size", site(tmp_path / "job", THIN), "--out", out)
    assert code == 0
    assert report["types"][0]["changes"] == [
        {"member": "P1", "key": "tip_depth", "old": "8 m", "new": "11 m"}
    ]
    assert report["types"][0]["after"]["concrete"]["value"] == pytest.approx(0.7854 * 9, abs=1e-3)
    assert kisocheck.check(out).counts["fail"] == 0


def test_size_names_the_scope_in_the_reader_s_language(tmp_path, capsys):
    main(["size", str(site(tmp_path / "job", THIN)), "--out", str(tmp_path / "new.yaml"), "--lang", "ja"])
    assert "照査範囲（常時, 鉛直支持力）の外は未確認です。" in capsys.readouterr().out


def test_bars_that_do_not_fit_call_for_a_wider_pile(tmp_path, capsys, own):
    # 25,000 mm2 takes 20-D41 or 22-D38, at a pitch of 141 or 138 mm: a ring of 901 or 970 mm, and 267 mm or so outside it.
    code, _, _ = run(
        capsys,
        "size",
        site(tmp_path, own=own, method="all_casing", segments=[CAGE]),
        "--out",
        tmp_path / "new.yaml",
    )
    (sized,) = yaml.safe_load((tmp_path / "new.yaml").read_text("utf-8"))["pile_types"]
    assert (code, sized["diameter"], sized["segments"][0]["main_bars"]) == (0, "1.2 m", "20-D41")
    assert (sized["tip_depth"], sized["segments"][0]["hoops"]) == (
        "8 m",
        "D13@300",
    )  # unchecked, so not reduced


@pytest.mark.parametrize("method", ["reverse", "caisson"])
def test_size_does_not_escape_a_failure_into_the_unknown(tmp_path, capsys, own, method):
    out = tmp_path / "new.yaml"
    code, report, err = run(capsys, "size", site(tmp_path, own=own, method=method), "--out", out)
    assert (code, out.exists(), report["types"][0]["obstacles"]) == (1, False, [f"own/{method}"])
    assert "No size of P1 passes" in err


def test_no_input_is_written_over(tmp_path, capsys):
    path = site(tmp_path)
    assert run(capsys, "size", path, "--out", path)[0] == 2
    assert run(capsys, "sweep", path, "--vary", "tip_depth=9m,10m", "--out", tmp_path / "forces.csv")[0] == 2


def test_the_undersized_example_fails_in_bearing_bending_and_detailing():
    failing = {
        result.rule
        for result in kisocheck.check(ROOT / "examples" / "undersized")
        if result.verdict == "fail"
    }
    assert failing >= {BEARING, "aij2019/pile-bending", "aij2017/cast-in-place-main-bar-ratio"}


def test_an_edit_keeps_comments_and_does_not_leak_through_an_anchor():
    text = "s:  # 杭\n  - &a {bars: 8-D25, hoops: D13@150}  # top\n  - {<<: *a, hoops: D13@300}\n"
    wanted = edited(parse_yaml(text, ""), {("s", 0, "bars"): "12-D25"})
    assert rewritten(text, wanted) == (
        text.replace("8-D25", "12-D25").replace("{<<", "{bars: 8-D25, <<"),
        True,
    )


def test_an_edit_that_the_text_cannot_take_is_still_right():
    text = "s: [&a {bars: 8-D25}, *a]  # lost\n"
    new, keeps_layout = rewritten(text, edited(parse_yaml(text, ""), {("s", 1, "bars"): "12-D25"}))
    assert (yaml.safe_load(new), keeps_layout) == ({"s": [{"bars": "8-D25"}, {"bars": "12-D25"}]}, False)


def test_a_sweep_gives_capacities_and_leaves_the_unknown_as_a_gap(tmp_path, capsys):
    layers = [*THIN[:2], {"bottom": "15 m", **SAND}]
    files = [word for name in ("a.csv", "a.svg") for word in ("--out", tmp_path / name)]
    varied = ("--vary", "P1.tip_depth=10.5m,11m,13m,14m,1m", "--rule", BEARING, "--plot", "limit")
    assert run(capsys, "sweep", site(tmp_path, layers), *varied, *files)[0] == 0
    rows = list(csv.DictReader((tmp_path / "a.csv").read_text("utf-8-sig").splitlines()))
    assert [row["verdict"] for row in rows] == ["fail", "pass", "pass", "missing", "unusable"]
    assert [float(row["limit"]) for row in rows[:3]] == pytest.approx([1730, 2141, 2244], abs=1)
    fills = [each.get("fill") for each in ElementTree.parse(tmp_path / "a.svg").iterfind("{*}path")]
    assert (fills.count("#000"), fills.count("#fff")) == (1, 3)  # one is in the legend


def test_a_sweep_of_two_inputs_reaches_a_layer(tmp_path, capsys):
    varied = ("--vary", "tip_depth=11m:12m:100cm", "--vary", "B1/2.n_value=25,50", "--rule", BEARING)
    points = run(capsys, "sweep", site(tmp_path), *varied)[1]["points"]
    # N 25 at 11 m: (294.5 + 66.0) / 3 tf
    assert [p["results"][0]["limit"]["value"] for p in points[:2]] == pytest.approx([1178, 2141], abs=1)
    assert len(points) == 4


@pytest.mark.parametrize(
    ("varied", "words"),
    [
        ("P1.tip_dept=9m,10m", "Did you mean 'P1.tip_depth'"),
        ("tip_depth=9:12:1", "has no unit"),
        ("tip_depth=9m:12m:0m", "rising range"),
        ("tip_depth=9m:12m:0.1mm", "at most"),
    ],
)
def test_a_bad_sweep_is_refused(tmp_path, capsys, varied, words):
    code, _, err = run(capsys, "sweep", site(tmp_path), "--vary", varied)
    assert code == 2 and words in err


MODEL = """<ST_BRIDGE version="2.0.2"><StbModel>
<StbNodes><StbNode id="1" X="0" Y="0" Z="-2000"/></StbNodes>
<StbMembers><StbPiles>
<StbPile id="1" id_node="1" id_section="1" kind_structure="RC" level_top="0" length_all="6000"/>
</StbPiles></StbMembers>
<StbSections><StbSecPile_RC id="1" name="P1">
<StbSecFigurePile_RC><StbSecPile_RC_Straight D="1000"/></StbSecFigurePile_RC>
<StbSecBarArrangementPile_RC depth_cover="100">
<StbSecBarPile_RC_Same D_main_circumference_1st="D25" N_main_circumference_1st="8" D_band="D13" pitch_band="300"/>
</StbSecBarArrangementPile_RC></StbSecPile_RC></StbSections>
</StbModel></ST_BRIDGE>"""


def imported(folder, own=None, **pile_type):
    data = yaml.safe_load(Path(site(folder, own=own)).read_text("utf-8"))
    write(folder, MODEL, "m.stb")
    write(folder, "pile,case,N [kN]\nN1-1,L,2100\n", "forces.csv")
    data |= {
        "stb": {"file": "m.stb", "ground_level": "0 m", "boring": "B1"},
        "piles": None,
        "pile_types": [{"id": "P0"}, {"id": "P1", "method": "earth_drill", **pile_type}],
    }
    return write(folder, {key: value for key, value in data.items() if value})


def test_size_writes_only_its_changes_over_an_imported_model(tmp_path, capsys, own):
    path, out = imported(tmp_path / "job", own), tmp_path / "new.yaml"
    assert run(capsys, "size", path, "--out", out)[0] == 0
    new = yaml.safe_load(out.read_text("utf-8"))
    assert "piles" not in new and new["stb"]["file"] == "job/m.stb"
    assert new["pile_types"][0] == {"id": "P0"} and "hoops" in new["pile_types"][1]["segments"][0]


def test_a_swept_tip_moves_imported_piles(tmp_path):
    out = tmp_path / "curve.csv"
    vary = ["--vary", "P1.tip_depth=10.5m,11m", "--rule", BEARING, "--out", str(out)]
    assert main(["sweep", str(imported(tmp_path)), *vary]) == 0
    rows = csv.DictReader(out.read_text("utf-8-sig").splitlines())
    assert [float(row["limit"]) for row in rows] == pytest.approx([1730, 2141], abs=1)


def test_a_model_named_alone_is_found_from_another_folder(tmp_path):
    root = parse_yaml("{name: m.stb, stb: m.stb, rules: [own]}", "")
    assert rebased(root, tmp_path / "job", tmp_path) == {
        "name": "m.stb",
        "stb": "job/m.stb",
        "rules": ["job/own"],
    }
