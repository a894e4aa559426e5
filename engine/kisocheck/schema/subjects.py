"""What a rule can be about, and how those things relate."""

from __future__ import annotations

from functools import cache
from typing import NamedTuple, TypeAlias

from kisocheck.messages import Text

Path: TypeAlias = tuple[str, ...]  # from a subject up through its parents
Axes: TypeAlias = frozenset[str]

LEVELS = {
    "permanent": Text("Permanent", "常時"),
    "level1": Text("Level 1", "レベル1"),
    "level2": Text("Level 2", "レベル2"),
}
DIRECTIONS = ("x", "y")

# A subject may be crossed with these. `ground` runs over the borings that one pile names; no rule
# declares it, and the worst boring governs.
CASE, LEVEL, DIRECTION, GROUND = AXES = ("case", "level", "direction", "ground")
TO_BUILDING: Path = ("building",)


class Relation(NamedTuple):
    target: str
    required: bool = False  # if so, having none is unknown rather than an empty sum


class Subject(NamedTuple):
    label: Text
    parents: tuple[str, ...]
    children: dict[str, Relation]
    listed_under: str  # the project key that holds them
    member: str  # its column in the plan matrix
    expected_if: str = ""  # a core flag: unless it is false, having none of them is `missing`

    @property
    def asked_for(self) -> Text:
        """What a project that has none must add: placements come with the piles."""
        return SUBJECTS["pile"].label if self is SUBJECTS["placement"] else self.label


def _siblings(subject: str) -> dict[str, Relation]:
    return {"above": Relation(subject), "below": Relation(subject)}


def _required(**targets: str) -> dict[str, Relation]:
    return {name: Relation(target, required=True) for name, target in targets.items()}


SUBJECTS = {
    "building": Subject(
        Text("building", "建物"),
        (),
        _required(
            borings="boring",
            soundings="sounding",
            pile_types="pile_type",
            placements="placement",
            piles="pile",
            segments="segment",
            supports="support",
            caps="cap",
            footings="footing",
            beams="beam",
            mats="mat",
            walls="wall",
        ),
        "building",
        "building",
    ),
    "boring": Subject(
        Text("boring", "ボーリング"),
        (),
        _required(layers="layer", spans="span") | {"spts": Relation("spt")},
        "borings",
        "ground",
        "needs_borings",
    ),
    "layer": Subject(
        Text("layer", "地層"),
        ("boring",),
        _required(spans="span", stratum_spans="span")
        | {"spts": Relation("spt"), "stratum_spts": Relation("spt")}
        | _siblings("layer"),
        "layers",
        "ground",
        "needs_borings",
    ),
    # The part of a layer that takes one N-value and one FL.
    "span": Subject(Text("layer", "地層"), ("layer",), {}, "layers", "ground", "needs_borings"),
    "spt": Subject(
        Text("SPT point", "標準貫入試験"), ("layer",), _siblings("spt"), "spt", "ground", "needs_borings"
    ),
    "sounding": Subject(
        Text("sounding", "SWS試験の測点"),
        (),
        _required(readings="reading"),
        "soundings",
        "ground",
        "has_soundings",
    ),
    "reading": Subject(
        Text("sounding readings", "SWS試験の測定値"), ("sounding",), {}, "readings", "ground", "has_soundings"
    ),
    "pile_type": Subject(
        Text("pile type", "杭符号"),
        (),
        _required(segments="segment", piles="pile", placements="placement"),
        "pile_types",
        "pile",
        "has_piles",
    ),
    "segment": Subject(
        Text("segment", "杭の区間"), ("pile_type",), _siblings("segment"), "pile_types", "pile", "has_piles"
    ),
    # A pile type in one boring with one tip depth: what many piles have in common.
    "placement": Subject(
        Text("pile type", "杭符号"),
        ("pile_type", "boring"),
        _required(piles="pile"),
        "piles",
        "pile",
        "has_piles",
    ),
    "pile": Subject(
        Text("pile", "杭"),
        ("placement", "cap"),
        _required(pile_segments="pile_segment"),
        "piles",
        "pile",
        "has_piles",
    ),
    "pile_segment": Subject(
        Text("segment", "杭の区間"),
        ("segment", "pile"),
        _siblings("pile_segment"),
        "piles",
        "pile",
        "has_piles",
    ),
    "support": Subject(
        Text("support", "支点"),
        (),
        _required(piles="pile")
        | {"caps": Relation("cap"), "beam_ends": Relation("beam_end"), "footings": Relation("footing")},
        "supports",
        "building",
    ),
    "cap_type": Subject(Text("cap type", "パイルキャップ符号"), (), {}, "cap_types", "cap", "has_piles"),
    "cap": Subject(
        Text("pile cap", "パイルキャップ"),
        ("cap_type", "support"),
        _required(piles="pile"),
        "cap_types",
        "cap",
        "has_piles",
    ),
    "footing": Subject(
        Text("footing", "直接基礎"),
        ("boring",),
        _required(supports="support", soundings="sounding"),
        "footings",
        "footing",
        "has_footings",
    ),
    "beam": Subject(
        Text("foundation beam", "基礎梁"), (), _required(beam_ends="beam_end"), "beams", "beam", "has_beams"
    ),
    "beam_end": Subject(
        Text("end of a beam", "基礎梁の端部"),
        ("beam", "support"),
        _siblings("beam_end"),
        "beams",
        "beam",
        "has_beams",
    ),
    "mat": Subject(Text("mat", "マットスラブ"), (), _required(supports="support"), "mats", "mat", "has_mat"),
    "wall": Subject(Text("basement wall", "地下外壁"), ("boring",), {}, "walls", "wall", "has_walls"),
}
TABLED = ("pile", "support", "beam")  # subjects whose inputs by load case are the columns of a table
INTERVALS = frozenset({"layer", "span", "reading"})  # subjects that `within` can cut to a depth range

MEMBERS = {
    "building": Text("Building", "建物"),
    "ground": Text("Ground", "地盤"),
    "pile": Text("Piles", "杭"),
    "joint": Text("Head joints", "杭頭接合部"),
    "cap": Text("Caps", "パイルキャップ"),
    "beam": Text("Beams", "基礎梁"),
    "mat": Text("Mats", "マットスラブ"),
    "footing": Text("Footings", "直接基礎"),
    "wall": Text("Walls", "地下外壁"),
}

TOPICS = {
    "planning": Text("Planning", "計画"),
    "ground": Text("Ground", "地盤"),
    "bearing": Text("Bearing", "鉛直支持力"),
    "uplift": Text("Uplift", "引抜き"),
    "settlement": Text("Settlement", "沈下"),
    "lateral": Text("Lateral response", "水平抵抗"),
    "pile-body": Text("Pile bodies", "杭体"),
    "detailing": Text("Pile detailing", "杭の構造規定"),
    "joint": Text("Head joints", "杭頭接合部"),
    "cap": Text("Pile caps", "パイルキャップ"),
    "beam": Text("Foundation beams", "基礎梁"),
    "mat": Text("Mats", "マットスラブ"),
    "spread": Text("Spread foundations", "直接基礎"),
    "mixed": Text("Mixed foundations", "併用基礎"),
    "improvement": Text("Ground improvement", "地盤改良"),
    "building": Text("Continued use", "継続使用性"),
}


class Domain(NamedTuple):
    """A subject crossed with some axes, as in `pile_case` or `layer_level`."""

    subject: str
    axes: Axes = frozenset()

    def __str__(self) -> str:
        return "_".join([self.subject, *(axis for axis in AXES if axis in self.axes)])

    def lacks(self, axes: Axes) -> list[str]:
        """The axes that a row of this domain cannot tell. A load case tells its level."""
        told = self.axes | {GROUND} | ({LEVEL} if CASE in self.axes else set())
        return sorted(axes - told)


_CROSSINGS = [(), (CASE,), (LEVEL,), (DIRECTION,), (CASE, DIRECTION), (LEVEL, DIRECTION)]
DOMAINS = {
    str(domain): domain
    for subject in SUBJECTS
    for domain in (Domain(subject, frozenset(axes)) for axes in _CROSSINGS)
}


@cache
def lineage(subject: str) -> dict[str, Path]:
    """The subject and its ancestors, nearest first, each with the path that leads to it."""
    paths: dict[str, Path] = {subject: ()}
    queue = [subject]
    for current in queue:
        for parent in SUBJECTS[current].parents:
            if parent not in paths:
                paths[parent] = (*paths[current], parent)
                queue.append(parent)
    paths.setdefault("building", TO_BUILDING)
    return paths
