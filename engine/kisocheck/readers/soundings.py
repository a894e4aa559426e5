"""Screw weight soundings (JIS A 1221): typed in a project, or from a delimited file of one or more points."""

from __future__ import annotations

import math
from pathlib import Path

from kisocheck.design.ground import depth_range, interval
from kisocheck.design.model import Model, Sounding, Values
from kisocheck.documents import Fields, Node, as_list, as_mapping, as_word
from kisocheck.documents.fields import absent_key
from kisocheck.documents.files import beside
from kisocheck.messages import InputError, Place, Text, refuse, suggest
from kisocheck.quantities import normalise, parse_as, parse_unit
from kisocheck.readers.declared import DeclaredReader
from kisocheck.readers.sounding_steps import UNITS, Step, reading_of
from kisocheck.readers.sounding_table import read_sounding_file

_LEAST_AT_REFUSAL = 100  # half-turns a metre; a guard against a flag meant for another point
_BELOW_REFUSAL = 10.0  # m


def read_soundings(node: Node, folder: Path, reader: DeclaredReader) -> list[Sounding]:
    """One entry of `soundings`. Its own keys hold for every point that it takes from a file."""
    mapping = as_mapping(node)
    values = reader.values(mapping, "sounding", ("id", "file", "readings"))
    name = str(as_word(mapping["id"])) if mapping.get("id") else ""
    if not mapping.get("file"):
        if not name:
            raise InputError(absent_key(mapping, "id"))
        readings: list[Model] = []
        for item in as_list(mapping.get("readings")):
            with reader.problems.catch(item.place):
                readings.append(reading_of(_typed(item), depth_range(readings[-1])[1] if readings else 0.0))
        return [_sounding(name, mapping.place, values, readings)]
    if mapping.get("readings"):
        raise refuse(
            Text(
                "a sounding has either a file or typed readings",
                "測点には file と readings の一方だけを指定します",
            ),
            Text("Remove one of the two.", "どちらか一方を削除してください。"),
        )
    path = beside(folder, as_word(mapping["file"]))
    points = read_sounding_file(path, reader.problems)
    if "" in points:
        points = {name or path.stem: points[""]}
    elif name and points:
        if normalise(name) not in points:
            what = Text(f"{path.name} has no point '{name}'", f"{path.name} に測点「{name}」がありません")
            raise refuse(what, suggest(name, points))
        points = {name: points[normalise(name)]}
    return [_sounding(key, mapping.place, values, each) for key, each in points.items()]


def _sounding(name: str, place: Place, values: Values, readings: list[Model]) -> Sounding:
    """Below a refusal, the last reading goes on."""
    sounding = Sounding(id=name, place=place, values=values, readings=readings)
    if (refusal := sounding.datum("refusal")) and refusal.value and readings:
        last, end = readings[-1], depth_range(readings[-1])[1]
        if (last.number("Nsw") or 0) < _LEAST_AT_REFUSAL:
            raise refuse(
                Text(
                    f"the point '{name}' is marked as a refusal, but ends with Nsw under {_LEAST_AT_REFUSAL}",
                    f"測点「{name}」は貫入不能とされていますが、最終の Nsw が {_LEAST_AT_REFUSAL} 未満です",
                ),
                Text(
                    "List the points one by one, each with its id and its own 'refusal'.",
                    "測点ごとに id と refusal を分けて記入してください。",
                ),
                place,
            )
        sounding.readings.append(
            Model(place=place, values=last.values | interval(end, end + _BELOW_REFUSAL, place))
        )
    return sounding


def _typed(node: Node) -> Step:
    mapping = as_mapping(node)
    Fields(mapping, optional=(*UNITS, "self_sinking", "soil"))
    depth, load, turns, Nsw = (
        parse_as(as_word(mapping[name]), parse_unit(unit)) if mapping.get(name, "") != "" else math.nan
        for name, unit in UNITS.items()
    )
    sinking, soil = (
        normalise(as_word(mapping[key])) if mapping.get(key) else "" for key in ("self_sinking", "soil")
    )
    return Step(depth, load, turns, Nsw, sinking, soil, mapping.place)
