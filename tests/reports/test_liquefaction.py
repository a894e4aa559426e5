"""The report's FL table, against the method worked out apart from the engine."""

import pytest

from kisocheck.reports.document.blocks import Section, Steps, Table, plain, walk
from kisocheck.reports.document.calculation import build
from kisocheck.reports.options import ReportOptions
from support import check, project

DRY = {"bottom": "2 m", "soil": "sand", "unit_weight": "18 kN/m3", "n_value": 5}
SAND = {"bottom": "4 m", "soil": "sand", "unit_weight": "18 kN/m3", "fines": "15%"}
CLAY = {"bottom": "30 m", "soil": "clay", "unit_weight": "16 kN/m3", "n_value": 8}


def worked(z, n, amax):
    """From z to FL, under water at 2 m. ΔNf is 7 at 15% fines, and M is 7.5."""
    total = 18 * z
    effective = total - 9.8 * (z - 2)
    n1 = n * (100 / effective) ** 0.5
    root = 16 * (n1 + 7) ** 0.5
    resistance = 0.45 * 0.57 * (root / 100 + (root / 80) ** 14)
    load = 0.65 * amax / 9.8 * total / effective * (1 - 0.015 * z)
    return [z, n, 15, total, effective, n1, 7, n1 + 7, resistance, load, resistance / load]


def checked(folder, sand, **boring):
    data = project(scope={"topics": ["ground"]})
    data["borings"] = [
        {"id": data["borings"][0]["id"], "groundwater": "2 m", "layers": [DRY, sand, CLAY]} | boring
    ]
    return check(folder, data)


def parts(results, order="clause", units="si"):
    blocks = list(walk(build(results, ReportOptions("en", units, order, "governing")).document.sections))
    tables = [each for each in blocks if isinstance(each, Table) and each.caption.startswith("FL in")]
    return tables, [each for each in blocks if isinstance(each, Section) and each.anchor == "trace-fl"]


def numbers(row):
    return [cell.value for cell in row[1:12]]


@pytest.mark.parametrize("order", ["clause", "calculation"])
def test_a_layer_with_one_n_value_is_tabled_at_the_bottom_of_each_slice(tmp_path, order):
    (weak, strong), (trace,) = parts(checked(tmp_path, SAND | {"n_value": 4}), order)
    for table, amax in ((weak, 1.5), (strong, 3.5)):
        assert [numbers(row) for row in table.rows[:2]] == [pytest.approx(worked(z, 4, amax)) for z in (3, 4)]
    assert [plain(row[-1]) for row in weak.rows] == ["does not liquefy"] * 2 + ["exempt"]
    assert plain(strong.rows[1][-1]) == "liquefies"
    # The chart runs from 0.1 at Na = 10 to 0.2 at 15.7.
    assert strong.rows[1][12].value == pytest.approx(0.1 + 0.1 * (worked(4, 4, 3.5)[7] - 10) / 5.7)
    assert weak.rows[1][12].value == 1
    last = next(each for each in trace.blocks if isinstance(each, Steps)).steps[-1]
    assert plain(trace.badge).endswith("z = 4.00 m")
    assert plain(last.lines[-1]).endswith(f"{worked(4, 4, 3.5)[-1]:.4f}")


def test_tests_are_tabled_at_their_own_depths_in_the_units_of_the_report(tmp_path):
    tests = [{"depth": "2.35 m", "n_value": 3}, {"depth": "3.35 m", "n_value": 20}]
    (_, strong), (trace,) = parts(checked(tmp_path, SAND, spt=tests), units="gravitational")
    for row, z, n in zip(strong.rows, (2.5, 3.5), (3, 20), strict=False):
        expected = worked(z, n, 3.5)
        expected[3:5] = [stress / 9.80665 for stress in expected[3:5]]
        assert numbers(row) == pytest.approx(expected)
    assert [plain(row[-1]) for row in strong.rows[:2]] == ["liquefies", "liquefies as a layer"]
    assert plain(trace.badge).endswith("z = 2.50 m")


def test_what_is_unknown_is_shown_as_unknown(tmp_path):
    weightless = {"bottom": "4 m", "soil": "sand", "fines": "15%", "n_value": 4}
    (weak, _), traces = parts(checked(tmp_path, weightless))
    known = ["3.00", "4.0", "15.0"]
    assert [plain(cell) for cell in weak.rows[0][1:]] == [*known, *["unknown"] * 3, "7.0", *["unknown"] * 6]
    assert not traces


def test_ground_with_no_fines_data_has_no_table(tmp_path):
    assert parts(checked(tmp_path, DRY | {"bottom": "4 m"})) == ([], [])
