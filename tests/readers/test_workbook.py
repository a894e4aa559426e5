"""What Excel does to cells is never misread."""

import datetime
import re
import zipfile

import openpyxl
import pytest

import kisocheck
from kisocheck.catalogs.soil_names import classify_soil
from kisocheck.cli import main
from kisocheck.documents import limits
from kisocheck.messages import InputError, Problems
from kisocheck.readers.captions import Captions, caption
from kisocheck.readers.project import ProjectFile
from kisocheck.readers.structure import BUILDING
from kisocheck.rulebook.loader import load_rulebook
from kisocheck.schema.inputs import parse_word
from kisocheck.schema.types import Choice

SHEETS = {
    "building": [["format", 1], ["standards", "jsca2000"], ["scope.topics", "bearing"]],
    "borings": [["id"], [1]],
    "layers": [
        ["boring", "bottom [m]", "soil", "n_value", "fines [%]", "liquefiable.level1"],
        [1, 12, "sand", 20, None, False],
        [1, 30, "gravel", 50, None, False],
    ],
    "杭符号": [
        ["杭リスト"],
        ["符号", "施工法", "軸部径(mm)", "杭頭深さ\n[m]", "tip_depth"],
        ["P1", "アースドリル", 1000, 2, "20 m"],
    ],
    "piles": [["id", "type", "boring", "備考"], [7, "P1", 1, "by the gate"]],
    "load_cases": [["id", "level"], ["L", "常時"]],
    "pile_forces": [["Forces"], ["pile", "case", "N [kN]"], [7, "L", 2000]],
}


@pytest.fixture(scope="module")
def rulebook():
    return load_rulebook()


@pytest.fixture
def book():
    made = openpyxl.Workbook()
    for name, rows in SHEETS.items():
        sheet = made.create_sheet(name)
        for row in rows:
            sheet.append(row)
    return made


@pytest.fixture
def read(tmp_path, rulebook):
    def design(made, patch=None):
        made.save(path := tmp_path / "book.xlsx")
        if patch:
            with zipfile.ZipFile(path) as archive:
                parts = {name: archive.read(name) for name in archive.namelist()}
            with zipfile.ZipFile(path, "w") as archive:
                for name, content in parts.items():
                    archive.writestr(name, re.sub(*patch, content))
        found = ProjectFile.open(path, problems := Problems()).read(rulebook.inputs, rulebook.packs)
        problems.raise_errors()
        return found, problems.warnings

    return design


def refusal(read, *arguments):
    with pytest.raises(InputError) as caught:
        read(*arguments)
    return str(caught.value)


def test_every_heading_and_drop_down_reads_back_as_itself(rulebook):
    for listing in (BUILDING, *(each for _, each in BUILDING.walk())):
        fields = listing.fields(rulebook.inputs)
        captions = Captions(fields)
        for field in (each for one in fields for each in (one, *one.variants())):
            for lang in ("ja", "en"):
                assert captions.read(caption(field, field.unit or "", lang)) == (field, field.unit or "")
            labels = {label.ja: option for option, label in field.options.items()}
            if (
                field.declared
                and isinstance(field.declared.type, Choice)
                and len(labels) == len(field.options)
            ):
                for label, option in labels.items():
                    assert parse_word(label, field.declared.type) == option
                    assert field.key != "soil" or classify_soil(label) in (None, option)


def test_origins_name_the_sheet_and_the_cell(book, tmp_path, capsys):
    book.save(path := tmp_path / "book.xlsx")
    assert main(["explain", str(path), "jsca2000/pile-bearing"]) == 0
    text = capsys.readouterr().out
    assert "book.xlsx:杭符号!C3" in text and "book.xlsx:pile_forces!C3" in text
    main(["explain", str(path), "jsca2000/pile-bearing", "--format", "json"])
    assert re.search(r'"cell": ?"pile_forces!C3"', capsys.readouterr().out)


@pytest.mark.parametrize(
    ("cell", "value", "words"),
    [
        ("layers!D2", "#DIV/0!", "holds the error #DIV/0!"),
        ("layers!D2", "=10*2", "no stored value"),
        ("layers!D2", datetime.date(2026, 2, 3), "into a date"),
        ("layers!A3", 2, "has no '2'"),
        ("layers!A3", None, "names no boring"),
        ("layers!H2", 5, "has no heading"),
        ("layers!D1", "N価", "is not known"),
        ("layers!D1", "土質\nn_value", "in two ways"),
        ("杭符号!E3", 20, "has no unit"),
        ("building!B2", "#REF!", "holds the error"),
        ("building!B1", 2, "format"),
        ("building!C2", "law", "has no heading"),
        ("pile_forces!C3", "=1+1", "no stored value"),
        ("pile_forces!C3", "#N/A", "holds the error"),
        ("pile_forces!C3", "much", "much"),
    ],
)
def test_an_unusable_cell_is_reported_at_its_address(book, read, cell, value, words):
    sheet, address = cell.split("!")
    book[sheet][address] = value
    assert re.search(rf"book\.xlsx:{cell}: .*{re.escape(words)}", refusal(read, book))


def test_the_application_date_may_be_a_date_cell(book, tmp_path):
    book["building"].append(["application_date", datetime.date(2026, 2, 3)])
    book.save(path := tmp_path / "book.xlsx")
    assert ProjectFile.open(path, Problems()).root["application_date"] == "2026-02-03"


def test_a_formula_gives_its_stored_value(book, read):
    book["layers"]["D2"] = "=10*2"
    empty = rb"</f><v ?(/>|></v>)"
    assert read(book, (empty, b"</f><v>20</v>"))[0].borings[0].layers[0].number("n_value") == 20
    # Some programs store 0 for every formula, and ask Excel to calculate on opening.
    assert "no stored value" in refusal(read, book, (empty, b"</f><v>0</v>"))
    blank = (rb"><f>10\*2" + empty, b' t="str"><f>""</f><v></v>')
    assert read(book, blank)[0].borings[0].layers[0].number("n_value") is None


def test_a_number_is_read_as_its_format_shows_it(book, read):
    book["layers"]["E2"], book["layers"]["E3"], book["杭符号"]["D3"] = 0.35, 35, 1500
    book["layers"]["E2"].number_format, book["layers"]["E3"].number_format = "0%", '0"%"'
    book["杭符号"]["D3"].number_format = '#,##0" mm"'
    book["piles"]["A2"].number_format = book["pile_forces"]["A3"].number_format = "000"
    design, _ = read(book)
    assert [layer.number("fines") for layer in design.borings[0].layers] == pytest.approx([0.35, 0.35])
    assert (design.pile_types[0].number("head_depth"), design.piles[0].id) == (1.5, "007")


def test_cells_merged_down_hold_for_each_row_and_across_are_refused(book, read):
    book["layers"].merge_cells("A2:A3")
    book["pile_forces"].merge_cells("A1:C1")
    assert len(read(book)[0].borings[0].layers) == 2
    book["layers"].merge_cells("D2:E2")
    assert "layers!E2: this cell is merged" in refusal(read, book)


def test_a_hidden_row_is_read_with_a_warning(book, read):
    book["layers"].row_dimensions[3].hidden = True
    design, (warning,) = read(book)
    assert len(design.borings[0].layers) == 2 and "3:3" in warning.what.ja


def test_a_misspelt_sheet_is_never_skipped(book, read):
    book["layers"].title = "layer"
    assert "Did you mean 'layers'?" in refusal(read, book)
    book["layer"].title = "#layer"
    assert read(book)[0].borings[0].layers == []


def test_forces_on_a_sheet_and_in_a_file_are_refused(book, read):
    book["building"].append(["pile_forces.file", "forces.csv"])
    assert "holds forces too" in refusal(read, book)


def test_an_oversized_or_damaged_workbook_is_refused(book, read, tmp_path, monkeypatch):
    book["layers"].merge_cells("A2:A3")
    assert "beyond any real use" in refusal(read, book, (b"A2:A3", b"A2:XFD1048576"))
    assert "not a readable" in refusal(read, book, (b"</sheetData>", b""))
    monkeypatch.setattr(limits, "WORKBOOK_BYTES", limits.WORKBOOK_BYTES._replace(most=10_000))
    assert "beyond any real use" in refusal(read, book)


def test_an_absent_input_is_asked_for_where_it_is_to_be_typed(book, tmp_path):
    def places():
        book.save(tmp_path / "book.xlsx")
        return {each.key: each.place.cell for each in kisocheck.check(tmp_path / "book.xlsx").wanted}

    book["layers"]["D3"] = None
    book["building"].append(["performance.grade"])
    book["building"]["B2"], book["building"]["B3"] = "aij2019", "bearing, planning, beam"
    book.create_sheet("基礎梁").append(["id", "width [mm]"])
    assert {
        "n_value": "layers!D3",
        "performance.grade": "building!B4",
        "beams": "基礎梁",
    }.items() <= places().items()


def test_an_absent_level_force_or_list_is_asked_for_in_its_own_place(book, tmp_path):
    book["building"]["B2"], book["building"]["B3"] = "aij2019", "bearing, ground, beam"
    book["building"].append(["performance.grade", "A"])
    book["layers"]["G1"] = "liquefiable.level2"
    book["load_cases"].append(["E2", "level2"])
    book.remove(book["pile_forces"])
    book.create_sheet("杭応力").append(["pile", "case", "N [kN]"])
    book.create_sheet("標準貫入試験").append(["boring", "depth [m]"])
    book.save(tmp_path / "book.xlsx")
    places = {each.key: each.place.cell for each in kisocheck.check(tmp_path / "book.xlsx").wanted}
    assert {"liquefiable": "layers!G2", "axial": "杭応力", "spt": "標準貫入試験"}.items() <= places.items()


def test_a_new_workbook_is_asked_for_piles_and_pile_types_by_their_own_names(tmp_path):
    assert main(["init", str(tmp_path / "new.xlsx"), "--standards", "jsca2000"]) == 0
    labels = {each.key: each.label.ja for each in kisocheck.check(tmp_path / "new.xlsx").wanted}
    assert (labels["piles"], labels["pile_types"]) == ("杭", "杭符号")


def test_a_building_sheet_that_starts_in_column_b_is_told_where_keys_go(book, read):
    book["building"].insert_cols(1)
    assert "Keys go in column A" in refusal(read, book)


def test_an_unknown_choice_is_answered_in_the_language_it_was_typed_in(book, read):
    book["杭符号"]["B3"] = "アースドリル工法"
    with pytest.raises(InputError, match="Did you mean 'アースドリル'"):
        read(book)


def test_what_a_japanese_designer_types_is_understood(book, read):
    book["building"]["B3"] = "鉛直支持力、沈下"
    for row in (
        ["scope.levels", "長期、レベル１"],
        ["building.route", "ルート１"],
        ["limits.tilt", "3/1000"],
    ):
        book["building"].append(row)
    design, _ = read(book)
    assert (design.scope.levels, design.scope.topics) == (["permanent", "level1"], ["bearing", "settlement"])
    assert design.datum("building.route").value == "1"
    assert design.datum("limits.tilt").value == pytest.approx(0.003)
