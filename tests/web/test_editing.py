import io
import re

import openpyxl
import pytest

import kisocheck
from kisocheck.cli import main
from kisocheck.documents import parse_yaml
from kisocheck.documents.editing import edited, rewritten
from kisocheck.documents.sheet_editing import CellEditor
from kisocheck.documents.sheets import read_sheets
from kisocheck.messages import Place
from readers.test_stb import MODEL
from support import found, refusal
from web_support import (
    BEARING,
    FILES,
    FORCES,
    PROJECT,
    SPACING,
    body_of,
    capacity,
    refusal_of,
    unzipped,
    write_files,
    zipped,
)


def test_an_edit_changes_verdicts_and_only_its_own_words_in_the_file(client):
    original = PROJECT.replace("\n", "\r\n").encode("cp932")
    project = client.upload(FILES | {"project.yaml": original})
    assert body_of(project.edit("pile_types P1", diameter="1200 mm"))["verdict"] == "incomplete"
    assert project.result()["limit"]["value"] == pytest.approx(capacity(1.2))
    closed, moved = project.get("/changes")["groups"]
    assert (closed["kind"], closed["changes"][0]["after"]["member"], moved["kind"]) == (
        "closed",
        "A",
        "moved",
    )
    assert project.download("project.yaml") == original.replace(b"1000 mm", b"1200 mm")
    assert (
        "changed on the web page: P1 diameter 1000 mm → 1200 mm" in project.download("report.json").decode()
    )


def test_an_unusable_edit_is_refused_whole(client):
    project = client.upload()
    assert "diameter" in refusal_of(project.edit("pile_types P1", tip_depth="21 m", diameter="1200"))
    assert "cannot be changed" in refusal_of(project.edit("", **{"pile_forces.file": "/x.csv"}))
    assert "cannot be changed" in refusal_of(project.edit("", rules=".."))
    assert "no member" in refusal_of(project.edit("pile_types P2", diameter="1 m"))
    assert (project.get()["edits"], project.get()["verdict"]) == ([], "non-compliant")


def test_a_missing_input_is_pointed_out_and_can_be_supplied(client):
    project = client.upload(FILES | {"project.yaml": PROJECT.replace("    tip_depth: 20 m\n", "")})
    assert [each["name"] for each in project.get("/members") if each["wants"]] == ["P1"]
    (inputs,) = project.get("/inputs", member=["pile_types", "P1"])
    assert [each["key"] for each in inputs["fields"] if each["wanted"]] == ["tip_depth"]
    body_of(project.edit("pile_types P1", tip_depth="20 m"))
    assert project.result()["limit"]["value"] == pytest.approx(capacity(1.0))


def test_an_edit_never_slips_to_another_layer_when_the_file_gains_one(client):
    project = client.upload()
    body_of(project.edit("borings B1 layers 2", unit_weight="16 kN/m3"))

    def keys_after(text):
        state = body_of(client.send_files({"project.yaml": text}, f"{project.url}/files"))
        return [[each["key"] for each in state[name]] for name in ("edits", "lapsed")]

    assert keys_after(PROJECT.replace("n_value: 9", "n_value: 8")) == [["unit_weight"], []]
    filled = PROJECT.replace("layers:\n", "layers:\n      - {bottom: 1 m, soil: fill}\n")
    assert keys_after(filled) == [[], ["unit_weight"]]


def test_a_value_can_be_removed_and_a_list_typed(client):
    project = client.upload()
    body_of(project.edit("pile_types P1", tip_depth=""))
    assert project.result()["missing"] == ["tip_depth"]
    assert body_of(project.edit("", **{"scope.topics": "bearing,uplift"}))["scope"][1:] == [
        "Bearing",
        "Uplift",
    ]
    state = body_of(
        client.send_files({"project.yaml": project.download("project.yaml")}, f"{project.url}/files")
    )
    assert (state["edits"], state["lapsed"]) == ([], [])


def test_a_remedy_can_be_applied_as_it_is_offered(client):
    project = client.upload()
    remedy = next(each for each in project.get("/remedies", rule=BEARING) if each["key"] == "diameter")
    assert capacity(1.0) < 3000 < capacity(1.1)
    assert remedy["new"] == "1100 mm"
    body_of(client.http.patch(f"{project.url}/inputs", json={"values": remedy["values"]}))
    assert project.result()["verdict"] == "pass"


@pytest.mark.parametrize(
    ("text", "edits", "expected"),
    [
        ("a: 1  # x\n", {("c", "d"): "2 m"}, "a: 1  # x\nc: {d: 2 m}\n"),
        ("s:\n- id: a  # x\n  b: 1\n", {("s", 0, "c"): "2"}, "s:\n- id: a  # x\n  c: 2\n  b: 1\n"),
        ("a:   # blank\nb: 1\n", {("a",): "2"}, "a: 2   # blank\nb: 1\n"),
        ("a: {}\n", {("a", "b"): "1", ("a", "c"): "2"}, "a: {b: 1, c: 2}\n"),
        ("a: x.yaml  # one\n", {("a",): ["x.yaml", "y.yaml"]}, "a: [x.yaml, y.yaml]  # one\n"),
        ("a:\n  - x  # one\n# next\nb: 1\n", {("a",): ["x", "y"]}, "a:\n  - x  # one\n  - y\n# next\nb: 1\n"),
        ("a:\n- x\n- y\nb: 1  # kept\n", {("a",): ["z"]}, "a:\n [z]\nb: 1  # kept\n"),
        ("a: 1  # kept\n", {("a",): "x: [y] # z"}, 'a: "x: [y] # z"  # kept\n'),
    ],
)
def test_new_keys_and_items_keep_the_comments(text, edits, expected):
    new, keeps_layout = rewritten(text, edited(parse_yaml(text, ""), edits))
    assert (new.replace("c: 2, b: 1", "b: 1, c: 2"), keeps_layout) == (expected, True)


@pytest.fixture(scope="module")
def workbook(tmp_path_factory, address):
    folder = write_files(tmp_path_factory.mktemp("book"), FILES)
    assert main(["convert", str(folder / "project.yaml"), str(folder / "book.xlsx"), "--lang", "ja"]) == 0
    return (folder / "book.xlsx").read_bytes()


def cell_of(book, sheet, key):
    column = next(cell.column for cell in book[sheet][1] if cell.value.endswith(f"\n{key}"))
    return book[sheet].cell(2, column)


def saved(book):
    book.save(packed := io.BytesIO())
    return packed.getvalue()


def test_an_edited_workbook_differs_in_its_cells_alone(client, workbook, tmp_path):
    project = client.upload({"book.xlsx": workbook, "応力.csv": FORCES})
    body_of(project.edit("pile_types P1", diameter="1200 mm"))
    body_of(project.answer(SPACING, "yes"))
    files = unzipped(project.download("project.zip"))

    before, after = unzipped(workbook), unzipped(files["book.xlsx"])
    assert sum(before[name] != after[name] for name in before) == 2  # the two sheets
    assert cell_of(openpyxl.load_workbook(io.BytesIO(files["book.xlsx"])), "杭符号", "diameter").value == 1200
    results = kisocheck.check(write_files(tmp_path, files) / "book.xlsx")
    assert found(results, BEARING, "A", "L").limit.value == pytest.approx(capacity(1.2))
    assert found(results, SPACING).verdict == "attested"


def small_book(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    settings = [["format", 1], ["standards", "jsca2000"], ["scope.topics", "bearing"]]
    for name, rows in {"building": settings, **sheets}.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return book


def test_a_workbook_gains_the_headings_that_an_edit_needs_and_a_merged_cell_is_left_alone(client):
    book = small_book(pile_types=[["id", "diameter [mm]"], ["P1", 1000], ["P2"]])
    book["pile_types"].merge_cells("B2:B3")
    project = client.upload({"book.xlsx": saved(book)})
    for name in ("P1", "P2"):
        assert "cannot be written here" in refusal_of(project.edit(f"pile_types {name}", diameter="900 mm"))
    body_of(project.edit("pile_types P2", head_depth="2 m", tip_depth="20 m"))
    body_of(project.edit("", **{"performance.grade": "A"}))
    changed = openpyxl.load_workbook(io.BytesIO(project.download("project.xlsx")))
    assert list(changed["pile_types"].values)[1:] == [("P1", 1000, None, None), ("P2", None, "2 m", "20 m")]
    assert changed["building"]["B4"].value == "A"


def test_an_error_in_a_workbook_points_at_its_cell(client):
    project = client.upload(
        {"book.xlsx": saved(small_book(pile_types=[["id", "diameter [mm]"], ["P1", "太い"]]))}
    )
    (error,) = project.get()["errors"]
    assert error["place"]["label"] == "book.xlsx:pile_types!B2"
    excerpt = project.get("/excerpt", file="book.xlsx", sheet="pile_types", line=2, column=2)
    assert excerpt == {"columns": ["A", "B"], "rows": {"1": ["id", "diameter [mm]"], "2": ["P1", "太い"]}}


@pytest.mark.parametrize("formula", ["=data!A1*2", "=SUM('data'!A:A)", "=D", '=INDIRECT("x")', "=SUM(T[a])"])
def test_a_cell_that_a_formula_may_read_is_not_changed(formula):
    book = small_book(data=[[1]], notes=[[formula]])
    book.defined_names["D"] = openpyxl.workbook.defined_name.DefinedName("D", attr_text="data!$A$1")
    editor = CellEditor(saved(book))
    assert "notes!A1 may depend" in refusal(editor.with_cells, {Place("b", 1, "data", 1): "2"})
    assert "holds a formula" in refusal(editor.with_cells, {Place("b", 1, "notes", 1): "2"})


def test_an_edit_keeps_stored_formula_values_and_is_not_reread_through_a_format():
    book = small_book(data=[[1, 0.5, "=A1*2"]])
    book["data"]["B1"].number_format = "0%"
    parts = unzipped(saved(book))
    name = "xl/worksheets/sheet2.xml"
    parts[name] = re.sub(rb"</f><v\s*(/>|></v>)", b"</f><v>2</v>", parts[name])
    data = CellEditor(zipped(parts)).with_cells(
        {Place("b", 1, "data", 2): "3", Place("b", 1, "data", 5): "=<&>"}
    )
    assert [cell.text for cell in read_sheets(data, "b")[1].rows[1].values()] == ["1", "3", "2", "=<&>"]


def test_a_member_of_an_imported_model_gains_an_entry_or_a_row(client):
    text = "format: 1  # kept\nstandards: [jsca2000]\nscope: {topics: [bearing]}\nstb: m.stb\n"
    book = small_book(pile_types=[["id", "tip_depth [m]"]])
    book["building"].append(["stb.file", "m.stb"])
    model = {"m.stb": MODEL.encode("cp932")}
    typed, tabled = client.upload({"a.yaml": text} | model), client.upload({"a.xlsx": saved(book)} | model)
    for project in (typed, tabled):
        body_of(project.edit("pile_types P1", tip_depth="25 m", method="reverse"))
        assert "would not remove it" in refusal_of(project.edit("pile_types P1", diameter=""))
    added = "pile_types: [{id: P1, tip_depth: 25 m, method: reverse}]\n"
    assert typed.download("project.yaml").decode() == text + added
    changed = openpyxl.load_workbook(io.BytesIO(tabled.download("project.xlsx")))
    assert list(changed["pile_types"].values)[1:] == [("P1", 25, "reverse")]


@pytest.mark.parametrize("plain", ["drawing", "calculation", None])
def test_an_edit_to_one_side_of_an_input_keeps_the_other(client, plain):
    """In a workbook, either side may stand in the plain column."""
    if plain:
        headings = [f"diameter{f'.{side}' * (side != plain)} [mm]" for side in ("drawing", "calculation")]
        files = {"a.xlsx": saved(small_book(pile_types=[["id", *headings], ["P1", 1000, 1200]]))}
    else:
        both = PROJECT.replace("1000 mm", "{drawing: 1000 mm, calculation: 1200 mm}")
        files = FILES | {"project.yaml": both}
    project = client.upload(files)
    assert "cannot be changed" in refusal_of(project.edit("pile_types P1", diameter="1100 mm"))
    assert (
        body_of(project.edit("pile_types P1", **{"diameter.drawing": "1100 mm"}))["verdict"]
        == "non-compliant"
    )
    body_of(project.edit("pile_types P1", **{"diameter.calculation": "1300 mm"}))
    if plain:
        changed = openpyxl.load_workbook(io.BytesIO(project.download("project.xlsx")))
        assert list(changed["pile_types"].values)[1:] == [("P1", 1100, 1300)]
    else:
        assert project.download("project.yaml").decode() == both.replace("1000 mm", "1100 mm").replace(
            "1200 mm", "1300 mm"
        )
