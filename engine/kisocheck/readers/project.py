"""Read a project, from YAML or a workbook, into a `Design`."""

from __future__ import annotations

from collections.abc import Callable, Collection, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, TypeVar

from kisocheck.design.consistency import check_consistency
from kisocheck.design.layout import piles_under_caps
from kisocheck.design.model import (
    CapType,
    Design,
    LoadCase,
    Model,
    Pile,
    PileType,
    Scope,
    Sounding,
    Spanning,
    Support,
)
from kisocheck.design.values import Datum
from kisocheck.documents import Fields, Mapping, Node, as_list, as_mapping, as_word, load_yaml
from kisocheck.documents.fields import absent_key, require_format
from kisocheck.documents.files import beside, read_bytes
from kisocheck.documents.strict_yaml import from_python
from kisocheck.messages import Place, Problems, Text, refuse
from kisocheck.quantities import normalise
from kisocheck.readers.borings import read_boring
from kisocheck.readers.declared import DeclaredReader
from kisocheck.readers.loads import LOAD_TABLES, read_loads
from kisocheck.schema.inputs import Input
from kisocheck.schema.subjects import LEVELS, TOPICS

if TYPE_CHECKING:
    from kisocheck.readers.workbook import Workbook

PROJECT_FORMAT = 1
PROJECT_FILE = "project.yaml"
_STRUCTURAL = (
    *("format", "standards", "reference", "scope", "rules", "statements", "load_cases", *LOAD_TABLES),
    *("borings", "pile_types", "piles", "cap_types", "supports", "footings", "beams", "mats", "walls"),
    *("soundings", "stb", "application_date", "pinned"),
)
# Members that rest on supports or stand in the ground, with the keys that name those.
_SPANNING = {
    "footing": ("boring", "supports", "soundings"),
    "beam": ("supports",),
    "mat": ("supports",),
    "wall": ("boring",),
}
LEVEL_NAMES = {label.ja: level for level, label in LEVELS.items()} | {"長期": "permanent", "短期": "level1"}
_TOPIC_NAMES = {normalise(label.ja): topic for topic, label in TOPICS.items()}
_T = TypeVar("_T")


class ProjectFile:
    """Opened before the rules are loaded, since a project may name packs of its own."""

    def __init__(self, root: Mapping, folder: Path, problems: Problems) -> None:
        self.root = root
        self.written = root  # without the members of an imported model, which `read` adds to `root`
        self.folder = folder
        self.problems = problems
        self.implied: list[str] = []  # standards that the application date brings without their being named
        self._overrides: dict[str, Node] = {}
        self.workbook: Workbook | None = None
        self._unread: Workbook | None = None  # until its headings can be read

    @classmethod
    def open(cls, path: Path, problems: Problems) -> ProjectFile:
        path = path / PROJECT_FILE if path.is_dir() else path
        if path.suffix.lower() in (".xlsx", ".xlsm"):
            from kisocheck.readers.workbook import Workbook

            workbook = Workbook(read_bytes(path), str(path))
            file = cls(workbook.opening(), path.parent, problems)
            file.workbook = file._unread = workbook
            require_format(file.root, PROJECT_FORMAT)
            return file
        if path.suffix.lower() in (".xls", ".xlsb", ".ods", ".csv", ".xml", ".stb"):
            raise refuse(
                Text("this is not a project file", "プロジェクトファイルではありません"),
                Text(
                    f"Name a YAML project, an .xlsx workbook, or a folder that holds {PROJECT_FILE}.",
                    f"YAML か .xlsx のプロジェクト、または {PROJECT_FILE} のあるフォルダーを指定してください。",
                ),
                Place(str(path)),
            )
        root = as_mapping(load_yaml(path, problems))
        require_format(root, PROJECT_FORMAT)
        return cls(root, path.parent, problems)

    def paths(self, key: str) -> list[Path]:
        return [beside(self.folder, as_word(name)) for name in as_list(self.root.get(key))]

    def override(self, lists: dict[str, list[str]]) -> None:
        """Read the project as if it named these packs."""
        self._overrides = {key: from_python(names, self.root.place.file) for key, names in lists.items()}
        self.root.update(self._overrides)

    def whole(self, inputs: Sequence[Input]) -> Mapping:
        """Until this is called, a workbook's `root` holds only the keys that name its packs."""
        if self._unread:
            self.root, self._unread = self._unread.tree(inputs, self.problems), None
            self.root.update(self._overrides)
        return self.root

    def read(self, inputs: Sequence[Input], packs: Collection[str], side: str = "drawing") -> Design:
        """Faults go to `problems`, and the design is fit for use only if there is none."""
        self.written = self.whole(inputs)
        if node := self.root.get("stb"):
            from kisocheck.readers.stb.merging import with_model

            with self.problems.catch(node.place):
                self.root = with_model(self.root, self.folder, inputs, self.problems)
            self.problems.raise_errors()  # or each mention of a member of the model would be an error too
        reader = DeclaredReader(inputs, self.problems, side)
        cases = self._each("load_cases", lambda node: self._load_case(node, reader))
        reader.case_ids = [case.id for case in cases]
        design = reader.member(Design, self.root, "building", ("name",), _STRUCTURAL, load_cases=cases)
        design.standards = self._each("standards", lambda node: str(as_word(node, packs)))
        design.standards += self.implied
        design.reference = self._each("reference", lambda node: str(as_word(node, packs)))
        design.reference = [pack for pack in design.reference if pack not in design.standards]
        with self.problems.catch():
            if self.root.get("scope"):
                scope = Fields(self.root["scope"], optional=("levels", "topics"))
                design.scope = Scope(
                    levels=[
                        _chosen(each, LEVELS, LEVEL_NAMES) for each in as_list(scope.mapping.get("levels"))
                    ],
                    topics=[
                        _chosen(each, TOPICS, _TOPIC_NAMES) for each in as_list(scope.mapping.get("topics"))
                    ],
                )

        design.borings = self._each("borings", lambda node: read_boring(node, self.folder, reader))
        for points in self._each("soundings", partial(self._soundings, reader)):
            design.soundings += points
        design.pile_types = self._each("pile_types", lambda node: self.pile_type(node, reader))
        design.cap_types = self._each("cap_types", lambda node: self._cap_type(node, reader))
        design.supports = self._each(
            "supports",
            lambda node: reader.member(
                Support, node, "support", ("id", "cap"), ("boring",), borings=_names(node, "boring")
            ),
        )
        design.piles = self._each(
            "piles",
            lambda node: reader.member(
                Pile, node, "pile", ("id", "type", "support"), ("boring",), borings=_names(node, "boring")
            ),
        )
        design.piles += piles_under_caps(design)
        for subject, words in _SPANNING.items():
            setattr(
                design, f"{subject}s", self._each(f"{subject}s", partial(_spanning, reader, subject, words))
            )
        if reader.mismatches:
            design.mismatches, design.values["drawings_differ"] = reader.mismatches, Datum(True)
        check_consistency(design, self.problems)
        read_loads(design, self.root, self.folder, reader)
        return design

    def require_standards(self) -> None:
        if not self.root.get("standards") and not self.root.get("reference"):
            self.problems.errors.append(absent_key(self.root, "standards"))

    def _each(self, key: str, read: Callable[[Node], _T], within: Mapping | None = None) -> list[_T]:
        items = []
        for node in as_list((self.root if within is None else within).get(key)):
            with self.problems.catch(node.place):
                items.append(read(node))
        return items

    def _load_case(self, node: Node, reader: DeclaredReader) -> LoadCase:
        case = reader.member(LoadCase, node, "load_case", ("id", "level"), ("combination",))
        with self.problems.catch():  # keep the case, or each of its forces would be an error too
            if case.level:
                case.level = _chosen(as_mapping(node)["level"], LEVELS, LEVEL_NAMES)
        return case

    def _soundings(self, reader: DeclaredReader, node: Node) -> list[Sounding]:
        from kisocheck.readers.soundings import read_soundings

        return read_soundings(node, self.folder, reader)

    def pile_type(self, node: Node, reader: DeclaredReader) -> PileType:
        segments = self._each(
            "segments", lambda item: reader.member(Model, item, "segment"), as_mapping(node)
        )
        return reader.member(PileType, node, "pile_type", ("id",), ("segments",), segments=segments)

    def _cap_type(self, node: Node, reader: DeclaredReader) -> CapType:
        piles = self._each("piles", lambda item: reader.member(Model, item, "pile"), as_mapping(node))
        return reader.member(CapType, node, "cap_type", ("id", "pile_type"), ("piles",), piles=piles)


def _chosen(node: Node, options: Collection[str], in_japanese: dict[str, str]) -> str:
    word = as_word(node)
    return in_japanese.get(normalise(word)) or str(as_word(node, options if word.isascii() else in_japanese))


def _names(node: Node, key: str) -> list[str]:
    return list(dict.fromkeys(str(as_word(name)) for name in as_list(as_mapping(node).get(key))))


def _spanning(reader: DeclaredReader, subject: str, links: tuple[str, ...], node: Node) -> Spanning:
    words, lists = ["id", *{"boring"} & set(links)], {"supports", "soundings"} & set(links)
    return reader.member(Spanning, node, subject, words, lists, **{key: _names(node, key) for key in lists})
