import csv
import io
import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import kisocheck
from kisocheck.messages import InputError, Place, Problems
from kisocheck.quantities import parse_unit
from kisocheck.readers.delimited import Block, Table
from kisocheck.readers.forces import Column, forces_from_table, read_forces
from support import project, write

COLUMNS = [
    Column("axial", ("axial", "N", "軸力"), parse_unit("kN")),
    Column("moment", ("moment", "M", "曲げモーメント"), parse_unit("kN*m")),
    Column("depth", ("depth", "深さ"), parse_unit("m")),
]
PILES = ["P1", "P2"]
CASES = ["L", "E1"]
HEADER = "pile,case,N [kN],M [kN*m]\n"
ROWS = "P1,L,2900,0\nP2,E1,-120,1234.5\n"


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    path = tmp_path_factory.mktemp("杭 応力") / "forces.csv"

    def read(text, encoding="utf-8", members=PILES, kind="pile"):
        path.write_bytes(text.encode(encoding))
        problems = Problems()
        table = read_forces(path, COLUMNS, members, CASES, problems, kind)
        problems.raise_errors()
        return table, [warning.say("en") for warning in problems.warnings]

    return read


def assert_is_the_clean_table(table):
    assert (table.members.tolist(), table.cases.tolist()) == ([0, 1], [0, 1])
    columns = {name: values.tolist() for name, values in table.columns.items()}
    assert columns == {"axial": [2900e3, -120e3], "moment": [0, 1234.5e3]}


@pytest.mark.parametrize(
    "text",
    [
        HEADER + ROWS,
        HEADER + ",,-,-\n" + ROWS,
        HEADER + 'P1,L,"2,900",0\nP2,E1,-120,"1,234.5"\n',
        (HEADER + ROWS).replace("\n", "\r"),
        (HEADER + ROWS).replace(",", "\t"),
        (HEADER + ROWS).replace(",", ";"),
        (HEADER + ROWS).replace(",", " , "),
        (HEADER + ROWS).replace("\n", ",,\n"),
        "sep=|\n" + (HEADER + ROWS).replace(",", "|"),
        "杭頭応力, 第2版\nケース,全部\n\n" + HEADER + ",,,\n" + ROWS + "\n合計,,2780,1234.5\n",
        "pile,case,N,M\n-,-,[kN],kN·m\n" + ROWS,
        "杭番号,荷重ケース,軸力（ｋＮ）,曲げモーメント M【kN・m】\n" + ROWS,
        'Pile No.,Load Case,"N\n(kN)",M_kNm\n' + ROWS,
        "pile,case,軸力(N)(kN),M kNm\n" + ROWS,
        "pile,case,N,M\nP1,L,2.9 MN,0kNm\nP2,E1,-120 kN,1234.5 kN*m\n",
        HEADER + 'Ｐ１,Ｌ,"2,900",０\nP2,E1,▲120,"1,234.5"\n',
        HEADER + "P1,L,+2.9E+03,0\n" + HEADER + "P2,E1,▲ 120,1234.5",
        "pile;case;N [kN];M [kNm]\nP1;L;2,900;0\nP2;E1;−120;1,234.5\n",
    ],
)
def test_a_table_as_people_save_it(read, text):
    table, warnings = read(text)
    assert_is_the_clean_table(table)
    assert warnings == []


@pytest.mark.parametrize("encoding", ["cp932", "utf-8-sig", "utf-16"])
def test_encodings_and_supports(read, encoding):
    table, _ = read("支点,ケース,軸力 [kN],M [kNm]\n" + ROWS, encoding, kind="support")
    assert_is_the_clean_table(table)


def test_tonnes_are_converted_and_a_blank_is_not_zero(read):
    table, _ = read("pile,case,N [tf],M [tm]\nP1,L,10,\nP2,L, ,0\n")
    np.testing.assert_allclose(table.columns["axial"], [98066.5, math.nan])
    np.testing.assert_allclose(table.columns["moment"], [math.nan, 0])


def test_lines_survive_titles_gaps_and_breaks_in_cells(read):
    piles = [f"P{n}" for n in range(1500)]
    rows = "".join(f"{pile},L,1,\n" for pile in piles[1:])
    table, _ = read('title\npile,case,N [kN],note\n\nP0,L,1,"a\r\nb"\n' + rows, members=piles)
    assert table.lines.tolist() == [4, *range(6, 1505)]


def test_what_is_not_read_is_named(read):
    table, warnings = read(",pile,case,N [kN],momnet [kNm],M_min\n0,P1,L,1,2,3\n引張を正とする\n")
    assert list(table.columns) == ["axial"]
    for words in ("Did you mean 'moment'?", "'M_min' is not read", "column 1 has no heading", ":3: the line"):
        assert words in "\n".join(warnings)


def test_a_pile_may_be_called_total(read):
    table, _ = read(HEADER + "total,L,1,2\n", members=["total"])
    assert len(table.lines) == 1


def test_depth_tells_rows_apart(read):
    text = "pile,case,深さ,N [kN]\nP1,L,0 m,5\nP1,L,1.1 m,4\n"
    assert read(text)[0].columns["depth"].tolist() == [0, 1.1]
    with pytest.raises(InputError, match=r":4: .* at this depth is already on line 3"):
        read(text + "P1,L,1100 mm,4\n")


@pytest.mark.parametrize(
    "cell", ["nan", "inf", "1_0", "1e999", "-", "#REF!", "(120)", "1 234", "1/3", "٣", "1e"]
)
def test_a_cell_that_is_not_a_number_is_refused(read, cell):
    with pytest.raises(InputError, match=r":2: .* is not a (usable )?number"):
        read(HEADER + f"P1,L,{cell},0\n")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("", "no table"),
        (HEADER, ":1: the table has no rows"),
        (ROWS, "no column is headed 'pile'"),
        ("pile,L,E1\nP1,1,2\n", "no column is headed 'case'"),
        ("pile,case,X\nP1,L,1\n", "no column holds a force"),
        ("pile,case,N,M [kNm]\n" + ROWS, "'N' has no unit"),
        ("pile,case,軸力(N)\nP1,L,1\n", "has no unit"),
        ("pile,case,N [m]\nP1,L,1\n", ":1: .* a length, not a force"),
        ("pile,case,N [kips]\nP1,L,1\n", ":1: unknown unit 'kips'"),
        (HEADER + ",,tf,tf*m\n" + ROWS, ":2: .* both in kN and in tf"),
        (HEADER + "P1,L,5 tf,0\n", ":2: .* both in kN and in tf"),
        ("pile,case,N [kN],軸力 [kN]\n" + ROWS, "give the same thing"),
        (HEADER + "P1,L,2,900,0\n", ":2: the row has 5 cell"),
        (HEADER + "P1,L,2,900,\n", ":2: the row has 5 cell"),
        ("pile,case,N [kN],\nP1,L,2,900\n", ":2: the row has 4 cell"),
        (HEADER + "P1,L,2900\n", ":2: the row has 3 cell"),
        (HEADER + ROWS + "P1;E1;5;0\n", ":4: the row has 1 cell"),
        (HEADER + 'P1,L,"2,5",0\n', ":2: .* decimal comma"),
        ("pile;case;N [kN]\nP1;L;2,900\n", ":2: .* decimals or for thousands"),
        ("pile;case;N [kN]\nP1;L;2.900\n", ":2: .* decimals or for thousands"),
        (HEADER + "P11,L,1,0\n", "no pile 'P11'\n  Did you mean 'P1'"),
        (HEADER + "P1,e1,1,0\n", "no load case 'e1'\n  Did you mean 'E1'"),
        (HEADER + "P1,L,1,0\n\n,E1,1,0\n", ":4: the row names no pile\n.*merged cells"),
        (HEADER + ROWS + "P1,L,1,0\n", ":4: 'P1' in case 'L' is already on line 2"),
        (HEADER + 'P1,L,1,0\nP1,E1,1,"0\nP2,L,1,0\n', ":3: a quotation mark"),
    ],
)
def test_a_doubtful_table_is_refused_with_its_cause(read, text, words):
    with pytest.raises(InputError, match=words):
        read(text)


def test_repeated_errors_are_counted(read):
    with pytest.raises(InputError) as error:
        read(HEADER + "P1,L,x,0\n" * 51)
    assert len(error.value.problems) == 42
    assert "31 more like this" in str(error.value)  # cells
    assert "30 more like this" in str(error.value)  # duplicates


def test_cells_may_come_from_elsewhere():
    header, *rows = [line.split(",") for line in (HEADER + ROWS).splitlines()]
    table = Table(Place("book.xlsx", 1), header, iter([Block([2, 3], rows)]))
    assert_is_the_clean_table(forces_from_table(table, COLUMNS, PILES, CASES, Problems()))


FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


@settings(derandomize=True, database=None, deadline=None, max_examples=200)
@given(
    st.lists(st.integers(-(10**8), 10**8), min_size=2, max_size=2),
    st.sampled_from(["{:.2f}", "{:,.2f}", "{:.10e}", " {:+.2f} ", "{:.2f} kN"]),
    st.sampled_from([{}, FULL_WIDTH, {ord("-"): "−"}]),
    st.sampled_from(",\t;"),
    st.permutations(range(3)),
)
def test_a_saved_table_gives_its_values_back(read, hundredths, form, letters, delimiter, order):
    cells = [form.format(each / 100).translate(letters) for each in hundredths]
    rows = [["pile", "case", "N [kN]"], *([pile, "L", cell] for pile, cell in zip(PILES, cells, strict=True))]
    saved = io.StringIO()
    csv.writer(saved, delimiter=delimiter).writerows([row[i] for i in order] for row in rows)
    assert read(saved.getvalue())[0].columns["axial"] == pytest.approx([each * 10 for each in hundredths])


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.text("0123456789.,-+e_ naif", min_size=1, max_size=7))
def test_any_cell_gives_a_clear_error_or_the_value_written(read, cell):
    try:
        (value,) = read(HEADER + f"P1,L,{cell},0\n")[0].columns["axial"]
    except InputError as error:
        assert error.problems[0].place.line == 2
    else:
        assert value == float(cell) * 1000 if cell.strip() else math.isnan(value)


@settings(derandomize=True, database=None, deadline=None, max_examples=300)
@given(st.integers(0, len(HEADER + ROWS)), st.integers(0, 9), st.text(',;\t\n\r"[]()1.N計 ', max_size=5))
def test_a_damaged_table_gives_a_clear_error_or_a_sound_table(read, at, cut, insert):
    text = HEADER + ROWS
    try:
        table, _ = read(text[:at] + insert + text[at + cut :])
    except InputError as error:
        assert all(problem.place and all(problem.cure) for problem in error.problems)
    else:
        assert {len(values) for values in table.columns.values()} == {len(table.lines)}
        assert min(table.members) >= 0 and min(table.cases) >= 0


def test_the_header_that_is_offered_as_a_model_holds_the_usual_forces(tmp_path):
    write(tmp_path, "pile,case\nA,L\n", "forces.csv")
    with pytest.raises(InputError, match=r"such as: pile,case,axial \[kN\],shear \[kN\]\."):
        kisocheck.check(write(tmp_path, project(pile_forces="forces.csv")))
