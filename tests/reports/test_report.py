"""The calculation report says the same in every format, and keeps a user's words as words."""

import csv
import hashlib
import io
import json
import re
import shutil
import unicodedata
import zipfile
from functools import cache
from html import unescape

import pytest
from openpyxl import load_workbook
from pypdf import PdfReader

import kisocheck
from kisocheck.cli import main
from kisocheck.messages import Place, Text
from kisocheck.quantities import Quantity
from kisocheck.reports import json_report, sizing_report
from kisocheck.reports.document.blocks import Table, plain, walk
from kisocheck.reports.options import ReportOptions
from kisocheck.reports.rendering import Renderer
from kisocheck.results.model import Said, Withdrawal
from kisocheck.results.studies import Sizing
from support import ULTIMATE, project, refusal, write

BEARING = "jsca2000/pile-bearing"
NAME, PILE = "</title><script>alert(1)</script> #x", "=1+1<b>"


def design(**changes):
    """Under permanent loads a third of ULTIMATE is allowed, which the first pile exceeds."""
    data = project(name=NAME, scope={"topics": ["bearing", "uplift"]}, pile_forces="forces.csv")
    data["piles"][0]["id"] = PILE
    return data | changes


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("report")
    forces = {PILE: (3000, 3100, 4000), "B": (1000, -300, -900)}
    rows = [f"{p},{c},{n}" for p, ns in forces.items() for c, n in zip(("L", "E1", "E2"), ns, strict=True)]
    write(folder, "\n".join(["pile,case,N [kN]", *rows]), "forces.csv")
    write(folder, design())
    return folder


@pytest.fixture(scope="module")
def results(folder):
    return kisocheck.check(folder)


@pytest.fixture(scope="module")
def files(results):
    renderer = Renderer(results, ReportOptions())
    return {form: renderer.render(form) for form in ("txt", "json", "html", "pdf", "xlsx", "csv")}


def words_of_html(data):
    body = re.sub(r"<(script|style)\b.*?</\1>", " ", data.decode(), flags=re.DOTALL)
    return unescape(re.sub(r"<[^>]+>", " ", body))


@cache
def words_of(form, data):
    if form == "pdf":
        text = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(data)).pages)
    elif form == "xlsx":
        sheets = load_workbook(io.BytesIO(data), read_only=True)
        cells = (cell for sheet in sheets for row in sheet.values for cell in row if cell is not None)
        text = " ".join(f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in cells)
    else:
        text = words_of_html(data) if form == "html" else data.decode()
    return squeezed(text)


def squeezed(text):
    return re.sub(r"[\s\u200b\u2060\xad]", "", unicodedata.normalize("NFKC", text))


def csv_rows(data):
    return list(csv.DictReader(io.StringIO(data.decode("utf-8-sig"))))


def listed_in(html):
    return json.loads(re.search(r'id="data">(.*?)</script>', html.decode())[1])


def tables(results, **options):
    document = Renderer(results, ReportOptions(**options)).report.document
    found = (block for block in walk([*document.front, *document.sections]) if isinstance(block, Table))
    return document, [[plain(cell) for cell in row] for table in found for row in table.rows]


def test_every_format_lists_the_same_results(files):
    expected = {
        (r["rule"], r["member"] or "", r["case"] or "", r["verdict"]): r["ratio"]
        for r in json.loads(files["json"])["results"]
    }
    assert expected[BEARING, PILE, "L", "fail"] == pytest.approx(3000 / (ULTIMATE / 3), rel=1e-5)
    from_csv = {
        (r["Rule"], r["Member"].removeprefix("'"), r["Case"], r["Verdict"]): r["Ratio"] and float(r["Ratio"])
        for r in csv_rows(files["csv"])
    }
    assert from_csv == {key: "" if ratio is None else ratio for key, ratio in expected.items()}
    _, *rows = load_workbook(io.BytesIO(files["xlsx"]), read_only=True)["All results"].values
    assert {(r[1], r[3] or "", r[4] or "", r[6]): r[10] for r in rows} == expected
    data = listed_in(files["html"])
    words, from_html = data["words"], {}
    for rule in data["rules"]:
        for start in range(0, len(rule["rows"]), 10):
            member, case, _, _, _, ratio, _, _, verdict, _ = rule["rows"][start : start + 10]
            from_html[rule["id"], words[member], words[case], data["verdicts"][verdict][0]] = words[ratio]
    assert from_html == {key: "" if ratio is None else f"{ratio:.2f}" for key, ratio in expected.items()}


@pytest.mark.parametrize("form", ["txt", "html", "pdf", "xlsx"])
def test_every_readable_format_has_the_verdict_and_each_governing_result(files, form):
    words, report = words_of(form, files[form]), json.loads(files["json"])
    assert "NON-COMPLIANT" in words[:400]
    assert f"onunverifiedrules:{report['unverified']}" in words[:600]
    assert f"{ULTIMATE / 3:.1f}kN" in words
    governing = [rule["governing"] for rule in report["rules"] if rule["governing"]["ratio"]]
    assert len(governing) >= 2
    for result in governing:
        demand, limit = (f"{result[key]['value']:.5g}{result[key]['unit']}" for key in ("demand", "limit"))
        ratio = f"{result['ratio']:.2f}"
        row = f"{ratio}{demand}/{limit}" if form == "txt" else f"{demand}{limit}{ratio}"
        assert re.search(
            re.escape(squeezed(result["member"] + (result["case"] or ""))) + ".{0,40}" + re.escape(row), words
        )


@pytest.mark.parametrize("form", ["html", "pdf", "xlsx", "json"])
def test_a_report_names_its_inputs_and_packs_by_digest(files, folder, results, form):
    words = words_of(form, files[form])
    for name in ("project.yaml", "forces.csv"):
        assert hashlib.sha256((folder / name).read_bytes()).hexdigest() in words
    assert len(results.packs[0].digest) == 64
    assert results.packs[0].digest in words
    assert kisocheck.__version__ in words


def test_the_same_input_in_another_folder_gives_the_same_bytes(folder, results, tmp_path, monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "86400")
    monkeypatch.chdir(shutil.copytree(folder, tmp_path / "elsewhere"))
    first, second = (
        Renderer(each, ReportOptions("ja", order="calculation")) for each in (results, kisocheck.check("."))
    )
    made = {form: first.render(form) for form in ("html", "xlsx", "csv", "pdf")}
    assert [form for form, data in made.items() if second.render(form) != data] == []
    assert first.report.document.date == "1970-01-02"
    assert {entry.date_time[0] for entry in zipfile.ZipFile(io.BytesIO(made["xlsx"])).infolist()} == {1980}


def test_users_words_stay_words(files):
    page = files["html"].decode()
    assert "<script>alert" not in page
    assert PILE not in page
    for form in ("html", "pdf", "xlsx"):
        assert squeezed(NAME) in words_of(form, files[form])
    book = zipfile.ZipFile(io.BytesIO(files["xlsx"]))
    assert not any(re.search(rb"<f[ >]", book.read(name)) for name in book.namelist())
    assert {row["Member"] for row in csv_rows(files["csv"])} >= {f"'{PILE}", "B"}


def test_gravitational_units_change_the_figures_and_not_the_ratio(results):
    rows = csv_rows(kisocheck.render(results, "csv", units="gravitational"))
    (row,) = [row for row in rows if row["Verdict"] == "fail"]
    assert (row["Unit"], float(row["Limit"])) == ("tf", pytest.approx((589.049 + 251.327) / 3, rel=1e-5))
    assert float(row["Demand"]) == pytest.approx(3000 / 9.80665)
    assert any(
        row[2:5] == ["305.91 tf", "280.13 tf", "1.09"] for row in tables(results, units="gravitational")[1]
    )


def test_the_calculation_order_has_the_statement_on_ground_and_the_axial_forces(results):
    document, rows = tables(results, lang="ja", order="calculation")
    titles = [section.title for section in document.sections]
    assert titles[3:8] == ["基礎・地盤説明書", "計画・荷重", "地盤", "支持力・引抜き抵抗力", "杭の軸力"]
    assert ["B1", "ボーリング", "30 m", "2 m", "入力に記載なし"] in rows
    assert any(row[:7] == ["B1/2", "12 m", "18 m", "6 m", "粘土", "9", "150 kN/m²"] for row in rows)
    assert any(row[2:] == ["杭先端深さ", "20 m"] for row in rows)
    assert ["B", "1000.0", "-300.0", "-900.0"] in rows


@pytest.mark.parametrize(("traces", "count"), [("none", 0), ("governing", 1), ("all", 4)])
def test_the_traces_are_those_asked_for_and_every_link_leads_somewhere(results, traces, count):
    renderer = Renderer(results, ReportOptions(traces=traces))
    assert sum(key[0] == BEARING for key in renderer.report.traced) == count
    page = renderer.render("html").decode().partition("<script>")[0]
    anchors = re.findall(r' id="([^"]+)"', page)
    assert len(anchors) == len(set(anchors))
    assert set(re.findall(r'href="#([^"]+)"', page)) <= set(anchors)


def test_the_law_is_counted_apart_and_what_is_open_is_never_shown_as_passed(folder, tmp_path):
    data = design(standards=["law", "jsca2000"], pile_forces=str(folder / "forces.csv"))
    del data["borings"][0]["layers"][2]["n_value"]
    results = kisocheck.check(write(tmp_path, data))
    document, rows = tables(results)
    banner, *_, counts, topics = document.front
    assert banner.verdict.verdict != "compliant"
    assert [row[0] for row in counts.rows][:2] == ["Legal requirements", "Guidelines"]
    (bearing,) = [row for row in topics.rows if row[0] == "Bearing"]
    assert [plain(cell).split()[0] for cell in bearing[1:3]] == ["missing", "missing"]
    assert any(row[0] == "N-value\nn_value" and "B1/3" in row[1] for row in rows)
    assert not any(str(folder.parent) in cell for row in rows for cell in row)


def test_a_topic_is_open_while_a_load_level_that_it_owes_has_no_case(tmp_path):
    data = project(scope={"topics": ["bearing"]})
    data["load_cases"].pop()
    data["pile_forces"] = [row for row in data["pile_forces"] if row["case"] != "E2"]
    document, _ = tables(kisocheck.check(write(tmp_path, data)), traces="none")
    assert [plain(row[1]) for row in document.front[-1].rows if row[0] == "Bearing"] == ["missing"]


def test_what_an_overlay_changed_or_withdrew_is_marked(folder):
    results = kisocheck.check(folder)
    rule = results.of_rule(BEARING)
    marked = [result._replace(changed_by=("office",)) for result in rule.results(["fail"])]
    rule.changed, rule.worst, rule.results = 1, lambda _: marked, lambda *_: iter(marked)
    results.withdrawn = [Withdrawal("x/y", Text("Gone", "除外"), "office", Text("Checked apart", "別途"))]
    renderer = Renderer(results, ReportOptions(traces="none"))
    assert "Resultschangedbyanoverlay:1." in words_of("html", renderer.render("html"))[:700]
    for form in ("html", "xlsx", "csv"):
        assert "changedbyoffice" in words_of(form, renderer.render(form))
    assert ["Gone\nx/y", "office", "Checked apart"] in tables(results, traces="none")[1]


def test_an_answer_of_no_is_listed_with_the_statements(folder, results, tmp_path):
    rule = results.of_rule("jsca2000/pile-load-test")
    asked = rule.worst(1)[0]
    covers = [
        {"rule": asked.rule, "answer": "no", "results": [{"member": asked.member, "seal": rule.seal(asked)}]}
    ]
    said = {"by": "=Sato", "date": "2026-04-01", "evidence": "S-03", "covers": covers}
    write(tmp_path, {"format": 1, "statements": [said]}, "answers.yaml")
    data = design(pile_forces=str(folder / "forces.csv"), statements="answers.yaml")
    document, _ = tables(kisocheck.check(write(tmp_path, data)), traces="none")
    (section,) = [each for each in document.sections if each.anchor == "statements"]
    (row,) = section.blocks[-1].rows
    assert (plain(row[2]).splitlines()[0], row[3].verdict) == (
        "answered no: =Sato, 2026-04-01, S-03",
        "advisory",
    )


def test_forces_returned_to_the_beams(tmp_path, capsys):
    # By hand: 200 + 100 × 1 at each end, sagging at the windward one; and 2 × 300 / 6, lifting it.
    data = project(scope={"topics": ["bearing"]})
    data["pile_types"][0]["beam_axis_height"] = "1 m"
    data["piles"] = [
        {"id": n, "type": "P1", "boring": "B1", "support": n, "x": f"{x} m", "y": "0 m"}
        for n, x in (("A", 0), ("B", 6))
    ]
    data["supports"] = [{key: pile[key] for key in ("id", "x", "y")} for pile in data["piles"]]
    data["beams"] = [{"id": "G", "supports": ["A", "B"], "width": "0.5 m", "depth": "1.5 m"}]
    data["load_cases"] = [
        {"id": "E", "level": "level1", "direction": "+x", "base_shear": "200 kN"},
        {"id": "F", "level": "level1"},
    ]
    data["pile_forces"] = [
        {"pile": n, "case": "E", "N": "1000 kN", "Q": "100 kN", "M": "200 kN*m"} for n in "AB"
    ]
    main(["check", str(write(tmp_path, data)), "--returned-forces", str(tmp_path / "beams.csv")])
    rows = [list(row.values()) for row in csv_rows((tmp_path / "beams.csv").read_bytes())]
    assert rows[0] == ["G", "1", "A", "E", "300", "-100", "300", "0", ""]
    assert rows[2] == ["G", "2", "B", "E", "-300", "100", "300", "0", ""]
    assert rows[1][3:7] == ["F", "", "", ""]
    assert rows[1][-1]


def test_the_command_writes_each_file_and_keeps_the_verdicts_exit_code(folder, files, tmp_path, capsys):
    assert (
        main(["check", str(folder), "--out", str(tmp_path / "r.CSV"), "--out", str(tmp_path / "r.json")]) == 1
    )
    assert (tmp_path / "r.CSV").read_bytes() == files["csv"]
    assert sorted(path.name for path in tmp_path.iterdir()) == ["r.CSV", "r.json"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--out", "forces.csv"], "one of the inputs"),
        (["--returned-forces", "forces.csv"], "one of the inputs"),
        (["--out", "r.docx"], "no file with this extension"),
        (["--out", "absent/r.html"], "cannot write"),
        (["--out", "r.csv", "--returned-forces", "./r.csv"], "named twice"),
        (["--returned-forces", "r.csv"], "no beams"),
    ],
)
def test_a_refused_output_leaves_every_file_as_it_was(folder, options, message, monkeypatch, capsys):
    monkeypatch.chdir(folder)
    before = {path: path.read_bytes() for path in folder.iterdir()}
    assert main(["check", ".", "--out", "first.txt", *options]) == 2
    assert message in capsys.readouterr().err
    assert {path: path.read_bytes() for path in folder.iterdir()} == before


def test_a_streamed_result_is_written_as_any_other_is(folder):
    results = kisocheck.check(folder)
    rule = results.of_rule(BEARING)
    said = Said("waiver", '佐藤 "A"', "2026-04-01", "S-3", "a\nb", False, Place("a.xlsx", 2, "s", 3))
    notes = {"at": "x", "changed_by": ("office",), "reason": Text("why", "理由"), "missing": ("a", "b")}
    odd = rule.worst(1)[0]._replace(member='杭"\\', limit=Quantity(1e-7, ""), statement=said, **notes)
    rule.results = lambda: iter([odd, odd._replace(statement=None, demand=None, ratio=None)])
    lines = "".join(json_report.report(results, "ja")).partition('\n "results": [\n  ')[2]
    forms = [json_report.result(r, "ja") | {"blocks": results.of_rule(r.rule).rule.blocks} for r in results]
    assert lines == ",\n  ".join(json.dumps(form, ensure_ascii=False) for form in forms) + "\n]}\n"


def test_a_passing_trace_is_not_offered_as_that_of_an_open_governing_result(tmp_path):
    data = project(scope={"topics": ["bearing"], "levels": ["permanent"]})
    data["pile_forces"] = data["pile_forces"][:1]
    renderer = Renderer(kisocheck.check(write(tmp_path, data)), ReportOptions(traces="all"))
    (rule,) = [each for each in listed_in(renderer.render("html"))["rules"] if each["id"] == BEARING]
    assert (BEARING, "A", "L", None) in renderer.report.traced
    assert rule["trace"] == 0


def test_the_verdict_after_sizing_comes_with_its_scope(results):
    assert sizing_report.sizing_data(Sizing([], 1), results, "a.yaml", "en")["scope"] == ["bearing", "uplift"]


def test_an_option_that_no_output_uses_is_warned_of(folder, capsys):
    main(["check", str(folder), "--units", "gravitational"])
    assert "do not change the text" in capsys.readouterr().err


def test_an_unknown_option_is_refused(results, monkeypatch):
    assert "Did you mean 'html'" in refusal(kisocheck.render, results, "htm")
    assert "gravitational" in refusal(kisocheck.render, results, "csv", units="imperial")
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "yesterday")
    assert "whole seconds" in refusal(kisocheck.render, results, "html")
