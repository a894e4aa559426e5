"""New project files: a template, or the twin of a project in the other format."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from kisocheck.authoring import yaml_text
from kisocheck.authoring.needs import Needs
from kisocheck.authoring.sheet_plans import QUANTITY, plan_sheets
from kisocheck.documents import Mapping, Node, Scalar, as_list, as_mapping, as_word
from kisocheck.documents.files import output_path
from kisocheck.documents.strict_yaml import from_python
from kisocheck.evaluation.selecting import rulebook_of
from kisocheck.messages import Language, Place, Problems, Text, refuse
from kisocheck.readers.force_sheets import ForceSheet
from kisocheck.readers.paths import rebased, seen_from
from kisocheck.readers.project import PROJECT_FORMAT, ProjectFile
from kisocheck.readers.structure import TABLES
from kisocheck.readers.workbook import Workbook
from kisocheck.rulebook.loader import load_rulebook

_CASES = [{"id": "L", "level": "permanent"}, {"id": "E1", "level": "level1"}, {"id": "E2", "level": "level2"}]


def start(
    target: Path, standards: Sequence[str], foundation: str, rules: Sequence[Path], lang: Language
) -> bytes:
    names = [name for each in standards for name in each.split(",") if name]
    is_workbook, book = _is_workbook(target), load_rulebook(rules, editions=names)
    packs = [str(as_word(from_python(name, "--standards"), book.selectable)) for name in dict.fromkeys(names)]
    filled: dict[str, object] = {"format": PROJECT_FORMAT, "name": target.stem, "standards": packs}
    filled |= {"rules": [seen_from(target.parent, each) for each in rules]} if rules else {}
    root = as_mapping(from_python(filled | {"foundation": foundation, "load_cases": _CASES}, str(target)))
    needs = Needs(book, packs, foundation)
    if is_workbook:
        return _workbook(root, needs, target, lang)
    return yaml_text.template(root, needs, lang).encode()


def convert(
    source: Path, target: Path, rules: Sequence[Path], lang: Language, problems: Problems
) -> dict[Path, bytes]:
    """The files to write. Only a project that loads is converted, so every key is known to mean something."""
    is_workbook = _is_workbook(target)
    file = ProjectFile.open(source, problems)
    book = rulebook_of(file, rules)
    design = file.read(book.inputs, book.selectable)
    problems.raise_errors()
    root = rebased(file.written, file.folder, target.parent)
    if not is_workbook:
        files = dict(_sheets_as_files(root, target))
        return files | {target: yaml_text.dump(root).encode()}
    for table in TABLES:
        if isinstance(given := root.get(table.key), Mapping) and isinstance(given.get("rows"), ForceSheet):
            raise refuse(
                Text("this project is a workbook already", "このプロジェクトは既に Excel ブックです"),
                Text("Name a .yaml file.", ".yaml ファイルを指定してください。"),
                Place(str(source)),
            )
        if given and not isinstance(given, Mapping):
            root[table.key] = Mapping({"file" if isinstance(given, Scalar) else "rows": given})
    if isinstance(model := root.get("stb"), Scalar) and model:
        root["stb"] = Mapping({"file": model})
    foundation = "piles" if not design.footings else "mixed" if design.pile_types else "spread"
    needs = Needs(book, [*design.standards, *design.reference], foundation)
    return {target: _workbook(root, needs, target, lang)}


def _is_workbook(target: Path) -> bool:
    return output_path(target, (".xlsx", ".yaml", ".yml")).suffix.lower() == ".xlsx"


def _workbook(root: Mapping, needs: Needs, target: Path, lang: Language) -> bytes:
    """It is read back and compared, so that nothing is ever lost or changed on the way."""
    from kisocheck.authoring.workbook_file import workbook_bytes

    data = workbook_bytes(plan_sheets(root, needs, lang), lang)
    before = dict(_values(root, ()))
    after = dict(_values(Workbook(data, str(target)).tree(needs.inputs, Problems()), ()))
    for path in {**before, **after}:
        if path not in before or path not in after or _plain(before[path]) != _plain(after[path]):
            key = ".".join(each for each in path if isinstance(each, str))
            raise refuse(
                Text(
                    f"a workbook cannot hold '{key}' as it is written",
                    f"「{key}」はこのままでは Excel ブックに変換できません",
                ),
                Text(
                    "Write it more plainly, or keep the project in YAML.",
                    "書き方を単純にするか、YAML のまま使ってください。",
                ),
                before[path].place if path in before else Place(str(target)),
            )
    return data


def _values(node: Node, path: tuple[str | int, ...]) -> Iterator[tuple[tuple[str | int, ...], Scalar]]:
    """A lone value is a list of one. Rows of forces are left out: their sheet has a column for every input."""
    if path in [(table.key, "rows") for table in TABLES]:
        return
    for index, item in enumerate(as_list(node)):
        here = (*path, index) if index else path
        if isinstance(item, Mapping):
            for key, child in item.items():
                yield from _values(child, (*here, str(key)))
        elif isinstance(item, Scalar):
            yield here, item
        else:
            yield from _values(item, (*here, 0))


def _plain(text: str) -> object:
    match = QUANTITY.fullmatch(text.strip())
    return (float(match[1]), match[2]) if match else text.strip()


def _inert(text: str) -> str:
    """A leading space, which the reader skips, keeps Excel from running text as a formula."""
    return f" {text}" if re.match(r"[=@]|[-+](?![\d.,eE+-]*$)", text) else text


def _sheets_as_files(root: Mapping, target: Path) -> Iterator[tuple[Path, bytes]]:
    """Each sheet of forces becomes a CSV file beside the project, cell for cell."""
    for table in TABLES:
        if not isinstance(given := root.get(table.key), Mapping):
            continue
        if isinstance(sheet := given.get("rows"), ForceSheet):
            path = target.with_name(f"{target.stem}-{table.key}.csv")
            csv.writer(text := io.StringIO()).writerows([map(_inert, row) for row in sheet.cells])
            yield path, text.getvalue().encode("utf-8-sig")  # Excel needs the mark
            del given["rows"]
            given["file"] = from_python(path.name, "")
        if list(given) == ["file"]:
            root[table.key] = given["file"]
