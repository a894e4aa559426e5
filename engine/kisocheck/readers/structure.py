"""The lists of a project and their keys: the one table behind workbooks, templates and the JSON Schema."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from kisocheck.messages import Text, same
from kisocheck.readers.declared import SIDES, holders
from kisocheck.schema.inputs import Input
from kisocheck.schema.subjects import DIRECTION, DIRECTIONS, LEVEL, LEVELS, TOPICS
from kisocheck.schema.types import Choice, Flag, Number, NumberList

FLAGS = {"true": Text("true", "はい"), "false": Text("false", "いいえ")}
_AXES = {LEVEL: LEVELS, DIRECTION: {name: same(name) for name in DIRECTIONS}}


@dataclass(frozen=True)
class Field:
    """A key that holds a value."""

    key: str  # with dots for nesting
    label: Text
    unit: str | None = None  # None unless it is a number
    many: bool = False  # it takes a list
    options: Mapping[str, Text] = field(default_factory=dict)
    refers: str = ""  # the list whose ids it names
    axis: str = ""  # it may differ by level, direction or case
    at: str = ""  # one place along that axis, or one of the `SIDES`
    declared: Input | None = None

    @property
    def path(self) -> tuple[str, ...]:
        return (*self.key.split("."), *filter(None, [self.at]))

    @property
    def name(self) -> str:
        return ".".join(self.path)

    def along(self, at: str) -> Field:
        label = SIDES.get(at) or _AXES.get(self.axis, {}).get(at, same(at))
        both = Text(f"{self.label.en} ({label.en})", f"{self.label.ja}（{label.ja}）")
        return replace(self, at=at, label=both)

    def takes(self, at: str) -> bool:
        return not self.at and bool(self.axis or (self.declared and at in SIDES))

    def variants(self) -> list[Field]:
        return [self.along(at) for at in _AXES.get(self.axis, ())]


class Listing(NamedTuple):
    """The building, or a list of members. `usual` names the inputs that a new project starts with."""

    key: str
    sheet: Text
    holder: str  # as in `holders`
    own: tuple[Field, ...]
    usual: str = ""
    children: tuple[Listing, ...] = ()
    foundation: str = ""  # the only kind that has it

    def fields(self, inputs: Iterable[Input]) -> list[Field]:
        declared = [_field(each) for each in inputs if each.key and self.holder in holders(each)]
        own = {each.key for each in self.own}
        return [*self.own, *(each for each in declared if each.key not in own)]

    def link(self) -> Field:
        """The column by which a row on a child's sheet names its parent."""
        return Field(self.holder, Text(self.holder.replace("_", " "), self.sheet.ja), refers=self.key)

    def walk(self) -> Iterator[tuple[Listing, Listing]]:
        """Each list below this one, after its parent."""
        for child in self.children:
            yield self, child
            yield from child.walk()


class Tabled(NamedTuple):
    """A table of forces, with a row for each member and load case."""

    key: str
    sheet: Text
    subject: str
    usual: str
    foundation: str = ""


def _field(declared: Input) -> Field:
    kind, axes = declared.type, declared.domain.axes
    options: Mapping[str, Text] = FLAGS if isinstance(kind, Flag) else {}
    if isinstance(kind, Choice) and not declared.notation:
        options = {option: kind.labels.get(option, same(option)) for option in kind.options or ()}
    by_row = "load_case" in holders(declared)
    return Field(
        declared.key,
        declared.label,
        kind.unit.symbol if isinstance(kind, Number | NumberList) and not declared.notation else None,
        isinstance(kind, NumberList),
        options,
        axis=next(iter(axes)) if len(axes) == 1 and not by_row else "",
        declared=declared,
    )


TABLES = (
    Tabled("pile_forces", Text("pile_forces", "杭応力"), "pile", "axial shear moment", "piles"),
    Tabled("reactions", Text("reactions", "支点反力"), "support", "N Mx My Qx Qy"),
    Tabled("beam_forces", Text("beam_forces", "基礎梁応力"), "beam", "M1 Mc M2 Q"),
)
_ID = Field("id", Text("Name", "符号"))
_FILE = Field("file", Text("File, if it is not typed in", "ファイル"))
_BORING = Field("boring", Text("Boring", "ボーリング"), refers="borings")
_BORINGS = replace(_BORING, many=True)
_SUPPORTS = Field("supports", Text("Supports", "支点"), many=True, refers="supports")
_SOIL = "soil n_value qu unit_weight soft liquefiable"

# fmt: off
BUILDING = Listing("", Text("building", "建物"), "building", (
    Field("format", Text("Version of the format", "書式の版")),
    Field("name", Text("Project name", "物件名")),
    Field("standards", Text("Packs whose clauses are owed", "適用する指針"), many=True),
    Field("reference", Text("Packs shown for reference", "参考とする指針"), many=True),
    Field("application_date", Text("Date of application, which chooses editions", "申請日（適用する版を選ぶ）")),
    Field("pinned", Text("Packs kept whatever that date", "申請日によらず固定する指針"), many=True),
    Field("scope.levels", Text("Check only these load levels", "照査する荷重レベル"), many=True, options=LEVELS),
    Field("scope.topics", Text("Check only these topics", "照査する分野"), many=True, options=TOPICS),
    Field("rules", Text("Folders of your own packs", "独自ルールのフォルダー"), many=True),
    Field("statements", Text("Files of attestations and waivers", "回答ファイル"), many=True),
    Field("stb.file", Text("ST-Bridge model", "ST-Bridge のファイル")),
    Field("stb.ground_level", Text("The model's Z at ground level", "モデルでの設計GLのZ座標"), "mm"),
    Field("stb.boring", Text("Boring for the model's members", "モデルの部材に用いるボーリング"), refers="borings"),
    *(Field(f"{each.key}.ignore_cases", Text("Cases of the table to leave out", f"{each.sheet.ja}で使わないケース"), many=True)
      for each in TABLES),
    *(Field(f"{each.key}.file", Text("File of forces", f"{each.sheet.ja}のファイル")) for each in TABLES),
), "performance.grade performance.rank performance.foundation_level building.structure building.storeys "
   "building.height building.weight building.zone_factor building.basement building.mat foundation", (
    Listing("borings", Text("borings", "ボーリング"), "boring", (_ID, _FILE), "groundwater elevation", (
        Listing("layers", Text("layers", "地層"), "layer", (
            Field("bottom", Text("Depth of its bottom", "下端深度"), "m"),
            Field("name", Text("Name of the layer", "地層名")),
        ), _SOIL),
        Listing("spt", Text("spt", "標準貫入試験"), "spt", (
            Field("depth", Text("Depth where the test starts", "試験開始深度"), "m"),
            Field("blows", Text("Blows", "打撃回数"), ""),
            Field("penetration", Text("Penetration", "貫入量"), "cm"),
        )),
        Listing("overrides", Text("overrides", "地層の補足"), "layer", (
            Field("from", Text("From this depth", "上端深度"), "m"),
            Field("to", Text("To this depth", "下端深度"), "m"),
        ), _SOIL),
    )),
    Listing("soundings", Text("soundings", "SWS測点"), "sounding", (_ID, _FILE), "groundwater liquefiable", (
        Listing("readings", Text("readings", "SWS測定値"), "", (
            Field("depth", Text("Depth reached", "貫入深さ"), "m"),
            Field("load", Text("Load Wsw", "荷重"), "kN"),
            Field("half_turns", Text("Half-turns Na", "半回転数"), ""),
            Field("Nsw", Text("Half-turns a metre", "1m当たりの半回転数"), ""),
            Field("self_sinking", Text("The rod sank by itself", "自沈"),
                  options={"yes": Text("yes", "あり"), "no": Text("no", "なし")}),
            Field("soil", Text("Soil", "土質")),
        )),
    ), "spread"),
    Listing("pile_types", Text("pile_types", "杭符号"), "pile_type", (_ID,),
            "method diameter head_depth tip_depth concrete quality_factor", (
        Listing("segments", Text("segments", "杭の区間"), "segment", (),
                "length product main_bars main_grade hoops hoop_grade cover"),
    ), "piles"),
    Listing("piles", Text("piles", "杭"), "pile", (
        _ID, Field("type", Text("Pile type", "杭符号"), refers="pile_types"), _BORINGS,
        Field("support", Text("Support that it carries", "支点"), refers="supports"),
    ), "x y", (), "piles"),
    Listing("cap_types", Text("cap_types", "パイルキャップ"), "cap_type", (
        _ID, Field("pile_type", Text("Pile type", "杭符号"), refers="pile_types"),
    ), "length_x length_y depth unit_weight", (
        Listing("piles", Text("cap_piles", "キャップ内の杭"), "pile", (), "x y"),
    ), "piles"),
    Listing("supports", Text("supports", "支点"), "support", (
        _ID, Field("cap", Text("Cap type", "パイルキャップ"), refers="cap_types"), _BORINGS,
    ), "x y"),
    Listing("footings", Text("footings", "直接基礎"), "footing", (
        _ID, _BORING, Field("soundings", Text("Soundings", "SWS測点"), many=True, refers="soundings"), _SUPPORTS,
    ), "kind length_x length_y base_depth embedment thickness concrete main_grade cover", (), "spread"),
    Listing("beams", Text("beams", "基礎梁"), "beam", (_ID, _SUPPORTS),
            "width depth concrete top_bars bottom_bars main_grade stirrups stirrup_grade cover"),
    Listing("mats", Text("mats", "マットスラブ"), "mat", (_ID, _SUPPORTS),
            "thickness concrete top_mesh bottom_mesh main_grade cover"),
    Listing("walls", Text("walls", "地下外壁"), "wall", (_ID, _BORING),
            "thickness concrete vertical_bars horizontal_bars main_grade cover top_depth base_depth"),
    Listing("load_cases", Text("load_cases", "荷重ケース"), "load_case", (
        _ID, Field("level", Text("Load level", "荷重レベル"), options=LEVELS),
        Field("combination", Text("Sum of basic cases, as L + EX", "基本ケースの組合せ")),
    ), "kind direction"),
))
# fmt: on
