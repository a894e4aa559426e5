"""A workbook gives what its YAML twin gives, and a template loads."""

import re
from dataclasses import fields, is_dataclass
from operator import attrgetter

import numpy as np
import openpyxl
import pytest

import kisocheck
from kisocheck.api import read_project
from kisocheck.authoring.needs import Needs
from kisocheck.cli import main
from kisocheck.design.values import ForceTable
from kisocheck.messages import Place, Problems
from kisocheck.readers.project import ProjectFile
from kisocheck.readers.structure import BUILDING
from kisocheck.rulebook.loader import load_rulebook
from support import ROOT, project, write

EXAMPLES = sorted(path.parent.name for path in (ROOT / "examples").glob("*/project.yaml"))


@pytest.fixture(scope="module")
def rulebook():
    return load_rulebook()


def outcome(path):
    results = kisocheck.check(path)
    figures = attrgetter("rule", "member", "case", "at", "verdict", "demand", "limit", "ratio", "missing")
    return results.verdict, results.counts, list(map(figures, results))


def without_places(value):
    if isinstance(value, Place):
        return None
    if isinstance(value, ForceTable):
        columns = {name: column for name, column in value.columns.items() if not np.isnan(column).all()}
        return without_places([value.members, value.cases, columns])
    if isinstance(value, np.ndarray):
        return np.where(np.isnan(value), None, value).tolist()
    if is_dataclass(value):
        value = {each.name: getattr(value, each.name) for each in fields(value)}
    if isinstance(value, dict):
        return {key: without_places(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [without_places(each) for each in value]
    return value


def what_is_checked(path):
    """All that results are worked out from, to the last digit. It shows a change in an input that no rule reads, too."""
    book, _, design, statements = read_project(path, (), False, Problems())
    return {pack.id: pack.digest for pack in book.packs.values()}, without_places([design, statements])


def twins(source, folder, lang):
    (folder / "別 フォルダー").mkdir()
    middle, back = folder / "a.xlsx", folder / "別 フォルダー" / "b.yaml"
    assert main(["convert", str(source), str(middle), "--lang", lang]) == 0
    assert main(["convert", str(middle), str(back)]) == 0
    return middle, back


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_is_the_same_project_as_a_workbook_and_back(name, tmp_path):
    middle, back = twins(source := ROOT / "examples" / name, tmp_path, "ja")
    assert what_is_checked(source) == what_is_checked(middle) == what_is_checked(back)


def test_an_english_workbook_gives_the_same_results(tmp_path):
    middle, back = twins(source := ROOT / "examples" / "clinic", tmp_path, "en")
    assert outcome(source) == outcome(middle) == outcome(back)


def test_typed_forces_and_awkward_values_survive_conversion(tmp_path):
    data = project(name="=cmd|' /c calc'!A1", scope={"topics": ["bearing", "uplift"]})
    data["limits"] = {"tilt": {"level1": "1/200"}, "settlement": "2 cm"}
    data["borings"][0] |= {"id": "01, east", "ground_displacement": {"depths": ["0 m", "1,500 mm"]}}
    data["pile_forces"][0]["N"] = "200 tf"
    for pile in data["piles"]:
        pile["boring"] = "01, east"
    middle, back = twins(source := write(tmp_path, data), tmp_path, "ja")
    assert outcome(source) == outcome(middle) == outcome(back)
    assert openpyxl.load_workbook(middle)["建物"]["B3"].data_type == "s"
    assert main(["convert", str(source), str(back)]) == 2  # it exists now


def test_a_project_with_an_unknown_key_is_not_converted(tmp_path, capsys):
    assert main(["convert", str(write(tmp_path, project(pils=[{"id": "A"}]))), str(tmp_path / "a.xlsx")]) == 2
    assert "unknown key 'pils'" in capsys.readouterr().err
    assert not (tmp_path / "a.xlsx").exists()


@pytest.mark.parametrize(
    ("name", "foundation", "lang"),
    [("a.xlsx", "piles", "ja"), ("a.xlsx", "spread", "en"), ("a.yaml", "piles", "ja")],
)
def test_a_new_project_loads_and_is_incomplete(name, foundation, lang, tmp_path):
    path = tmp_path / name
    arguments = [
        "init",
        str(path),
        "--standards",
        "aij2019",
        "law",
        "--foundation",
        foundation,
        "--lang",
        lang,
    ]
    assert main(arguments) == 0
    results = kisocheck.check(path)
    assert (results.verdict, list(results.warnings)) == ("incomplete", [])


def test_a_yaml_template_has_only_known_keys_once_its_lists_are_uncommented(tmp_path, rulebook):
    main(["init", str(path := tmp_path / "a.yaml"), "--standards", "aij2019,law"])
    body = path.read_text("utf-8").partition("format:")
    path.write_text(re.sub(r"(?m)^# ", "", "".join(body[1:])), "utf-8")
    file = ProjectFile.open(path, problems := Problems())
    del file.root["stb"]  # with no file named, it would end the reading
    file.read(rulebook.inputs, rulebook.packs)
    assert [
        each for each in problems.errors if "unknown key" in each.what.en or "twice" in each.what.en
    ] == []


def test_a_template_holds_only_what_its_packs_and_foundation_need(rulebook):
    piles, spread = Needs(rulebook, ["jsca2000"], "piles"), Needs(rulebook, ["aij2019"], "spread")
    keys = {each.key for group in piles.fields(BUILDING) for each in group}
    assert "limits.tilt" in keys and "performance.grade" not in keys
    assert {each.key for each in spread.lists()} & {"footings", "piles"} == {"footings"}


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    path = tmp_path_factory.mktemp("template") / "物件.xlsx"
    assert main(["init", str(path), "--standards", "jsca2000", "--lang", "ja"]) == 0
    return path


def test_each_drop_down_offers_its_own_choices(template):
    made = openpyxl.load_workbook(template)

    def offered(sheet, key):
        cell = next(each for each in made[sheet][1] if each.value.endswith(f"\n{key}")).offset(1)
        return [
            each.formula1 for each in made[sheet].data_validations.dataValidation if cell.coordinate in each
        ]

    assert offered("杭符号", "diameter") == offered("杭符号", "id") == []
    assert offered("杭", "type")[0].startswith("'杭符号'!$A$2:")
    sheet, cells = offered("荷重ケース", "level")[0].split("!")
    assert [row[0].value for row in made[sheet.strip("'")][cells]] == ["常時", "レベル1", "レベル2"]
