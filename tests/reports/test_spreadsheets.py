"""Tables as CSV and XLSX."""

import io
import tempfile

import pytest
from openpyxl import load_workbook

from kisocheck.reports import spreadsheets, sweep_report
from kisocheck.reports.document.blocks import Column, Number
from kisocheck.reports.spreadsheets import Sheet, csv_bytes, xlsx_bytes
from kisocheck.results.model import Result
from kisocheck.results.studies import Point, Sweep


def test_text_that_excel_would_run_stays_text_and_negative_numbers_stay_numbers():
    row = ["=cmd|' /c calc'!A0", "+x", "-x", "@a", " =1", "a\x01b", -2.5, Number(-3, "-3")]
    line = csv_bytes(["杭"], [row]).decode("utf-8").splitlines()
    assert line == ["\ufeff杭", "'=cmd|' /c calc'!A0,'+x,'-x,'@a,' =1,a\x01b,-2.5,-3"]
    sheet = load_workbook(io.BytesIO(xlsx_bytes([Sheet("a/b", [Column("")] * 8, [row])])))["a b"]
    assert [cell.data_type for cell in sheet[1]] == [*"ssssss", "n", "n"]
    assert [cell.value for cell in sheet[1]] == [*row[:5], "a\ufffdb", -2.5, -3]


def test_text_that_looks_like_a_workbooks_own_markup_stays_text():
    words = "<r><t>a</t> & </r>"
    sheet = load_workbook(io.BytesIO(xlsx_bytes([Sheet("s", [Column("")], [[words]])], words)))["s"]
    assert sheet["A1"].value.strip() == words


def test_a_failing_ratio_is_not_shown_as_one_in_a_workbook():
    sheet = load_workbook(io.BytesIO(xlsx_bytes([Sheet("s", [Column("")], [[Number(1.004, "1.01")]])])))["s"]
    assert (sheet["A1"].value, sheet["A1"].number_format) == (1.004, '"1.01"')


def test_rows_beyond_a_sheet_go_on_in_the_next(monkeypatch):
    monkeypatch.setattr(spreadsheets, "MOST_ROWS", 3)
    book = load_workbook(io.BytesIO(xlsx_bytes([Sheet("s", [Column("n")], ([n] for n in range(5)))])))
    assert {sheet.title: [row[0] for row in sheet.values] for sheet in book} == {
        "s": ["n", 0, 1],
        "s (2)": ["n", 2, 3],
        "s (3)": ["n", 4],
    }


def test_a_sweeps_names_are_not_run_by_excel_either():
    point = Point(("-2 m",), {"own/rule": Result("own/rule", "=A1", "+X", None, "pass", ratio=0.5)})
    lines = sweep_report.as_csv(Sweep(("x",), ["own/rule"], [point]), "en").splitlines()
    assert lines[1] == "-2,own/rule,pass,'=A1,'+X,,,,0.5,"


@pytest.mark.filterwarnings("ignore::ResourceWarning")
def test_an_interrupted_workbook_leaves_no_scratch_files(tmp_path, monkeypatch):
    def rows():
        yield [1]
        assert any(tmp_path.iterdir())
        raise KeyboardInterrupt

    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    with pytest.raises(KeyboardInterrupt):
        xlsx_bytes([Sheet("s", [Column("n")], rows())])
    assert list(tmp_path.iterdir()) == []
