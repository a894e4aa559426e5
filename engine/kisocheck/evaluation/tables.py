"""Lay a design out as one table for each subject, with the links between their rows."""

from __future__ import annotations

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple

from kisocheck.design.ground import depth_of, layer_of, spans, strata
from kisocheck.design.model import Design, Member, Model, Pile, PileType, Values
from kisocheck.design.values import Datum
from kisocheck.messages import Place
from kisocheck.quantities import format_number
from kisocheck.schema.subjects import DIRECTIONS, LEVELS, SUBJECTS

ABSENT = -1  # a parent that the project does not name


class Record(NamedTuple):
    id: str
    values: Values
    place: Place | None
    parents: dict[str, int]
    description: str = ""
    at: str | None = None
    holder: str = ""  # the member that its inputs are written on, if not itself


@dataclass
class Tables:
    design: Design
    records: dict[str, list[Record]] = field(default_factory=lambda: {subject: [] for subject in SUBJECTS})
    children: dict[tuple[str, str], dict[int, list[int]]] = field(
        default_factory=lambda: defaultdict(lambda: defaultdict(list))
    )
    placements: list[list[int]] = field(default_factory=list)  # of each pile, one for each of its borings

    def add(self, subject: str, record: Record, **owners: int) -> int:
        """The row joins the relations of its parents, and of any further `owners`, that list this subject."""
        row = len(self.records[subject])
        self.records[subject].append(record)
        for owner, index in {"building": 0, **record.parents, **owners}.items():
            self.link(owner, index, subject, row)
        return row

    def link(self, owner: str, index: int, subject: str, row: int) -> None:
        if index != ABSENT and f"{subject}s" in SUBJECTS[owner].children:
            self.children[owner, f"{subject}s"][index].append(row)

    def order(self, subject: str, rows: list[int]) -> None:
        for position, row in enumerate(rows):
            self.children[subject, "above"][row] = rows[:position]
            self.children[subject, "below"][row] = rows[position + 1 :]

    def axis_labels(self, axis: str) -> list[str]:
        if axis == "case":
            return [case.id for case in self.design.load_cases]
        return list(LEVELS if axis == "level" else DIRECTIONS)


def build_tables(design: Design, placement_inputs: frozenset[str]) -> Tables:
    tables = Tables(design)
    tables.records["building"].append(Record("", _building_values(design), design.place, {}))
    borings = _add_ground(tables)
    caps, supports = _add_supports(tables)
    _add_piles(tables, borings, caps, supports, placement_inputs)
    _add_spanning(tables, borings, supports)
    return tables


def _add_spanning(tables: Tables, borings: dict[str, int], supports: dict[str, int]) -> None:
    design, soundings = tables.design, _add_soundings(tables)
    for subject, members in (("footing", design.footings), ("mat", design.mats), ("wall", design.walls)):
        for member in members:
            parents = dict.fromkeys(SUBJECTS[subject].parents, borings.get(member.boring or "", ABSENT))
            row = tables.add(subject, _record(member, **parents))
            for name in member.supports:
                tables.link(subject, row, "support", supports[name])
                tables.link("support", supports[name], subject, row)
            # A footing that names no ground of its own stands on every sounding.
            for name in member.soundings or (() if member.boring else soundings):
                tables.link(subject, row, "sounding", soundings[name])
    for beam in design.beams:
        row = tables.add("beam", _record(beam))
        # A beam that names no supports still has two ends, whose checks are then missing.
        ends = [
            Record(
                f"{beam.id}/{number}", {}, beam.place, {"beam": row, "support": supports.get(name, ABSENT)}
            )
            for number, name in enumerate(beam.supports or ("", ""), start=1)
        ]
        tables.order("beam_end", [tables.add("beam_end", end) for end in ends])


def _record(member: Member, **parents: int) -> Record:
    return Record(member.id, member.values, member.place, parents)


def _building_values(design: Design) -> Values:
    """Load cases, levels and directions are the building's values along those axes."""
    by_case: dict[str, dict[str, Datum]] = defaultdict(dict)
    for case in design.load_cases:
        for name, datum in case.values.items():
            assert isinstance(datum, Datum)
            by_case[name][case.id] = datum
    axes = {
        "level": {each: Datum(each) for each in LEVELS},
        "direction": {each: Datum(each) for each in DIRECTIONS},
    }
    return {**design.values, **by_case, **axes}


def _add_ground(tables: Tables) -> dict[str, int]:
    rows = {}
    for boring in tables.design.borings:
        row = rows[boring.id] = tables.add("boring", _record(boring))
        layers = []
        for number, (layer, parts) in enumerate(zip(boring.layers, spans(boring), strict=True), start=1):
            soil = layer.datum("soil")
            name, description = f"{boring.id}/{number}", layer.name or (str(soil.value) if soil else "")
            layers.append(
                tables.add("layer", Record(name, layer.values, layer.place, {"boring": row}, description))
            )
            for part in parts:
                tables.add(
                    "span",
                    Record(name, part.values, part.place, {"layer": layers[-1]}, description),
                    boring=row,
                )
        tests = []
        for test in sorted(boring.spt, key=depth_of):
            if (index := layer_of(test, boring.layers)) is not None:
                at = f"{format_number(depth_of(test))} m"
                record = Record(boring.id, test.values, test.place, {"layer": layers[index]}, at, at)
                tests.append(tables.add("spt", record, boring=row))
        tables.order("layer", layers)
        tables.order("spt", tests)
        for stratum, relation in product(strata(boring), ("spans", "spts")):
            shared = [each for at in stratum for each in tables.children["layer", relation][layers[at]]]
            tables.children["layer", f"stratum_{relation}"].update({layers[at]: shared for at in stratum})
    return rows


def _add_soundings(tables: Tables) -> dict[str, int]:
    rows = {}
    for sounding in tables.design.soundings:
        row = rows[sounding.id] = tables.add("sounding", _record(sounding))
        for number, reading in enumerate(sounding.readings, start=1):
            tables.add(
                "reading", Record(f"{sounding.id}/{number}", reading.values, reading.place, {"sounding": row})
            )
    return rows


def _add_supports(tables: Tables) -> tuple[dict[str, int], dict[str, int]]:
    types = {cap.id: tables.add("cap_type", _record(cap)) for cap in tables.design.cap_types}
    capped = {pile.support for pile in tables.design.piles}
    caps, supports = {}, {}
    for support in tables.design.supports:
        row = supports[support.id] = tables.add("support", _record(support))
        if support.cap or support.id in capped:
            caps[support.id] = tables.add(
                "cap", _record(support, cap_type=types.get(support.cap or "", ABSENT), support=row)
            )
    return caps, supports


def _add_piles(
    tables: Tables,
    borings: dict[str, int],
    caps: dict[str, int],
    supports: dict[str, int],
    placement_inputs: frozenset[str],
) -> None:
    types = {each.id: (each, tables.add("pile_type", _record(each))) for each in tables.design.pile_types}
    segments = {name: _add_segments(tables, pile_type, row) for name, (pile_type, row) in types.items()}
    placed: dict[object, int] = {}
    for pile in tables.design.piles:
        pile_type, type_row = types[pile.type]
        own = {name: value for name, value in pile.values.items() if name in placement_inputs}
        rows = []
        for boring in pile.borings or [""]:
            key = (
                pile.type,
                boring,
                repr(sorted((n, v.value if isinstance(v, Datum) else v) for n, v in own.items())),
            )
            if key not in placed:
                parents = {"pile_type": type_row, "boring": borings.get(boring, ABSENT)}
                placed[key] = tables.add("placement", _placement(pile, pile_type, boring, own, parents))
            rows.append(placed[key])
        tables.placements.append(rows)
        support = pile.support or ""
        record = _record(pile, cap=caps.get(support, ABSENT))
        if len(rows) > 1:
            record = record._replace(values=record.values | {"several_borings": Datum(True, pile.place)})
        row = tables.add("pile", record, pile_type=type_row, support=supports.get(support, ABSENT))
        for placement in rows:
            tables.link("placement", placement, "pile", row)
        parts = [
            tables.add(
                "pile_segment",
                Record(f"{pile.id}/{number}", {}, pile.place, {"segment": segment, "pile": row}),
            )
            for number, segment in enumerate(segments[pile.type], start=1)
        ]
        tables.order("pile_segment", parts)


def _placement(pile: Pile, pile_type: PileType, boring: str, own: Values, parents: dict[str, int]) -> Record:
    name = f"{pile_type.id}@{boring or '?'}" + (f" ({pile.id})" if own else "")
    return Record(name, pile_type.values | own, pile_type.place, parents, holder=pile_type.id)


def _add_segments(tables: Tables, pile_type: PileType, row: int) -> list[int]:
    """A type with no segments has one with nothing known, so that its checks are missing and not absent."""
    rows = [
        tables.add(
            "segment", Record(f"{pile_type.id}/{number}", segment.values, segment.place, {"pile_type": row})
        )
        for number, segment in enumerate(pile_type.segments or [Model(place=pile_type.place)], start=1)
    ]
    tables.order("segment", rows)
    return rows
