"""An input that holds both the drawing's value and the calculation's."""

import math

import openpyxl
import pytest

import kisocheck
from kisocheck.cli import main
from support import check, found, project, refusal, write

RULE = "consistency/drawing-and-calculation"


def two_sided(**pile_type):
    data = project(scope={"topics": ["bearing"]})
    data["pile_types"][0] |= pile_type
    return data


def mismatches(results):
    return [(each.member, each.at, each.verdict) for each in results if each.rule == RULE]


def test_a_mismatch_fails_and_the_checks_use_the_drawing(tmp_path):
    data = two_sided(diameter={"drawing": "1 m", "calculation": "1200 mm"})
    data["pile_types"][0]["segments"] = [{"main_bars": {"drawing": "16-D25", "calculation": "16-D29"}}]
    data["borings"][0]["layers"][0]["liquefiable"] = {
        "level1": False,
        "level2": {"drawing": False, "calculation": True},
    }
    results = check(tmp_path, data)
    assert results.verdict == "non-compliant"
    assert sorted(mismatches(results)) == [
        ("B1/1", "liquefiable.level2", "fail"),
        ("P1", "diameter", "fail"),
        ("P1/1", "main_bars", "fail"),
    ]
    assert "1 m in the drawing, 1200 mm in the calculation" in kisocheck.to_text(results)
    # By hand for 1 m: (15 × 50 × π/4 + 80π) tf / 3
    limit = found(results, "jsca2000/pile-bearing", "A", "L").limit.value
    assert limit == pytest.approx((750 / 4 + 80) * math.pi * 9.80665 / 3)


@pytest.mark.parametrize("sides", [{"drawing": "1 m", "calculation": "1000 mm"}, {"calculation": "1 m"}])
def test_equal_values_or_one_alone_are_no_finding(tmp_path, sides):
    results = check(tmp_path, two_sided(diameter=sides))
    assert mismatches(results) == []
    assert found(results, "jsca2000/pile-bearing", "A", "L").verdict == "pass"


def test_a_failure_is_still_explained_with_the_nearest_passing_values(tmp_path):
    results = check(tmp_path, two_sided(diameter={"drawing": "700 mm", "calculation": "1 m"}))
    assert results.find_remedies(found(results, "jsca2000/pile-bearing", "A", "L")) is not None


def test_a_misspelt_side_is_refused(tmp_path):
    data = two_sided(diameter={"drawing": "1 m", "calculaton": "1.2 m"})
    assert "Did you mean 'calculation'?" in refusal(check, tmp_path, data)


def test_a_workbook_takes_a_further_column_for_the_calculation(tmp_path):
    source = write(tmp_path, two_sided(tip_depth={"drawing": "20 m", "calculation": "21 m"}))
    book = tmp_path / "book.xlsx"
    assert main(["convert", str(source), str(book), "--lang", "ja"]) == 0
    opened = openpyxl.load_workbook(book)
    sheet = opened["杭符号"]
    column = sheet.max_column + 1
    sheet.cell(1, column, "diameter.calculation [mm]")
    sheet.cell(2, column, 1200)
    opened.save(book)
    assert sorted(mismatches(kisocheck.check(book))) == [
        ("P1", "diameter", "fail"),
        ("P1", "tip_depth", "fail"),
    ]
