"""Soundings as people save them."""

import pytest

from kisocheck.messages import Problems
from kisocheck.readers.sounding_table import read_sounding_file
from support import refusal

HEADER = "point,depth [m],load [kN],half_turns,self_sinking\n"


def read(folder, text, encoding="utf-8"):
    path, problems = folder / "sws.csv", Problems()
    path.write_bytes(text.encode(encoding))
    points = read_sounding_file(path, problems)
    problems.raise_errors()
    names = ("bottom", "Wsw", "Nsw", "self_sinking")
    return {
        key: [tuple(r.values[name].value for name in names) for r in each] for key, each in points.items()
    }


@pytest.mark.parametrize(
    "text",
    [
        HEADER + "A,0.25,1,6,\nA,0.5,0.75,0,yes\n",
        HEADER + "A,0,0,,\nA,0.25,1,6,no\n\n" + HEADER + ",0.5,0.75,,\n",
        "調査結果\n測点,貫入深さ D,荷重 Wsw,半回転数 Na,記事\n,(m),(kN),(回),\nA,０．２５,1.00,6,\n,0.50,0.75,自沈,ストン\n",
        "測点\t深度(cm)\t荷重 [N]\t1m当たりの半回転数Nsw(回/m)\nA\t25\t1000\t24\nA\t50\t750\t-\n",
        "point,depth,load,Na,Nsw\nA,0.25 m,1 kN,6,25\nA,0.5 m,750 N,0,0\n",
    ],
)
def test_the_same_sounding_in_other_forms(tmp_path, text):
    assert read(tmp_path, text, "cp932") == {"A": [(0.25, 1000, 24, False), (0.5, 750, 0, True)]}


def test_a_step_that_partly_sank_keeps_its_turns_and_its_mark(tmp_path):
    assert read(tmp_path, HEADER + "A,0.25,1,2,ユックリ\n") == {"A": [(0.25, 1000, 8, True)]}


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("A,0.25,1,3,", "not below 0.25 m"),
        ("A,-0.5,1,3,", "positive downward"),
        ("A,0.75,1,3,", "add the rows that are left out"),
        ("A,0.5,100,3,", "check the unit"),
        ("A,0.5,,3,", "lacks its depth or its load"),
        ("A,0.5,1,,", "blank or negative"),
        ("A,0.5,1,-2,", "blank or negative"),
        ("A,0.5,0.5,3,", "less than the full load"),
        ("A,0.5,1,3,maybe", "Write yes or no"),
        ("A,0.5,1,many,", "not a number"),
        ("A,0,5,1,3,no", "more cells than the header"),
    ],
)
def test_a_bad_row_is_refused_with_its_line(tmp_path, row, words):
    text = refusal(read, tmp_path, f"{HEADER}A,0.25,1,6,\n{row}\n")
    assert "sws.csv:3" in text
    assert words in text


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("depth [m],load [kN]\n0.25,1\n", "no column is headed 'half_turns'"),
        ("depth [m],load,Na\n0.25,1,3\n", "has no unit"),
        ("depth [m],深度 [m],load [kN],Na\n0.25,0.25,1,3\n", "give the same thing"),
        (HEADER, "no readings"),
        (HEADER + ",0.25,1,3,\n", "names no point"),
    ],
)
def test_a_bad_table_is_refused(tmp_path, text, words):
    assert words in refusal(read, tmp_path, text)
