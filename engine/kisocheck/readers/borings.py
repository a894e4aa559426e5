"""A project's borings: typed layers, or a boring file with the project's additions."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise
from pathlib import Path

from kisocheck.catalogs.soil_names import classify_soil
from kisocheck.design.ground import STANDARD_PENETRATION, depth_range, interval, spt_point
from kisocheck.design.model import ANY, Boring, Layer, Model, Values
from kisocheck.design.values import BoringLog, Datum, SptRecord
from kisocheck.documents import Mapping, Node, Scalar, as_list, as_mapping, as_word
from kisocheck.documents.fields import absent_key
from kisocheck.documents.files import beside
from kisocheck.messages import InputError, Problems, Text, refuse
from kisocheck.quantities import format_number, parse_as, parse_unit
from kisocheck.readers.declared import DeclaredReader

_SAME_DEPTH = 1e-6  # m
_LONGEST_PENETRATION = 2.0  # m


def read_boring(node: Node, folder: Path, reader: DeclaredReader) -> Boring:
    mapping, problems = as_mapping(node), reader.problems
    boring = reader.member(Boring, node, "boring", ("id",), ("file", "layers", "spt", "overrides"))
    with problems.catch(mapping.place_of("file")):
        if mapping.get("file"):
            _add_log(boring, mapping, folder, problems)
    for item in as_list(mapping.get("layers")):
        with problems.catch(item.place):
            boring.layers.append(_typed_layer(as_mapping(item), boring.layers, reader))
    for item in as_list(mapping.get("spt")):
        with problems.catch(item.place):
            boring.spt.append(_typed_test(as_mapping(item), reader))
    for item in as_list(mapping.get("overrides")):
        with problems.catch(item.place):
            _override(boring, as_mapping(item), reader)
    return boring


def _add_log(boring: Boring, mapping: Mapping, folder: Path, problems: Problems) -> None:
    from kisocheck.readers.boring_xml import read_boring_xml

    if mapping.get("layers") or mapping.get("spt"):
        raise refuse(
            Text(
                "a boring has either a file or typed layers",
                "ボーリングには file と layers・spt の一方だけを指定します",
            ),
            Text(
                "Add to a file's layers under 'overrides'.",
                "ファイルの地層への追加は overrides に記入してください。",
            ),
        )
    log = read_boring_xml(beside(folder, as_word(mapping["file"])), problems)
    boring.layers, boring.spt = logged_layers(log), [spt_point(record) for record in log.spt]
    for name, datum in (("groundwater", log.groundwater), ("elevation", log.elevation)):
        if datum:
            boring.values.setdefault(name, datum)


def logged_layers(log: BoringLog) -> list[Layer]:
    tops = [0.0, *(layer.bottom for layer in log.layers)]
    return [
        Layer(
            name=layer.name,
            logged=index,
            place=layer.place,
            values=interval(tops[index], layer.bottom, layer.place)
            | ({"soil": Datum(layer.soil, layer.place)} if layer.soil else {}),
        )
        for index, layer in enumerate(log.layers)
    ]


def _number(mapping: Mapping, key: str, unit: str = "m") -> float:
    if mapping.get(key, "") == "":
        raise InputError(absent_key(mapping, key))
    value = parse_as(as_word(mapping[key]), parse_unit(unit))
    if value < 0:
        raise refuse(
            Text(f"'{key}' is negative", f"「{key}」が負の値です"),
            Text(
                "Depths are positive downward, and counts are 0 or more.",
                "深さは下向きを正とし、回数は 0 以上で記入してください。",
            ),
        )
    return value


def _layer_values(
    mapping: Mapping, structural: tuple[str, ...], reader: DeclaredReader
) -> tuple[Values, str]:
    """`soil` may be a Japanese soil name, which is then kept as the layer's name."""
    name = mapping.get("soil")
    if not isinstance(name, Scalar) or name.isascii() or not (soil := classify_soil(name)):
        return reader.values(mapping, "layer", structural), ""
    return reader.values(mapping, "layer", (*structural, "soil")) | {"soil": Datum(soil, name.place)}, str(
        name
    )


def _typed_layer(mapping: Mapping, above: list[Layer], reader: DeclaredReader) -> Layer:
    values, name = _layer_values(mapping, ("bottom", "name"), reader)
    top, bottom = depth_range(above[-1])[1] if above else 0.0, _number(mapping, "bottom")
    if bottom <= top + _SAME_DEPTH:
        depth = format_number(top)
        raise refuse(
            Text(
                f"this layer's bottom is not below its top, {depth} m",
                f"下端深度が上端（{depth} m）より深くありません",
            ),
            Text(
                "List layers from the top down, each with the depth of its bottom.",
                "地層は上から順に、下端深度で記入してください。",
            ),
        )
    name = str(as_word(mapping["name"])) if "name" in mapping else name
    return Layer(
        name=name,
        logged=len(above),
        place=mapping.place,
        values=values | interval(top, bottom, mapping.place),
    )


def _typed_test(mapping: Mapping, reader: DeclaredReader) -> Model:
    values = reader.values(mapping, "spt", ("depth", "blows", "penetration"))
    depth = _number(mapping, "depth")
    if "n_value" in values and "blows" not in mapping:
        return spt_point(SptRecord(depth, None, STANDARD_PENETRATION, mapping.place), values)
    blows, penetration = _number(mapping, "blows", ""), _number(mapping, "penetration")
    if penetration > _LONGEST_PENETRATION:
        raise refuse(
            Text("no test penetrates this far", "貫入量が大きすぎます"),
            Text("Check its unit, as in 30 cm.", "30 cm のように単位を確認してください。"),
        )
    return spt_point(SptRecord(depth, blows, penetration, mapping.place), values)


def _override(boring: Boring, mapping: Mapping, reader: DeclaredReader) -> None:
    """A range that ends inside a layer splits it. A later override wins."""
    values, _ = _layer_values(mapping, ("from", "to"), reader)
    start, end = _number(mapping, "from"), _number(mapping, "to")
    if not boring.layers:
        return  # the log could not be read, or there is none; either is reported elsewhere
    last = depth_range(boring.layers[-1])[1]
    if start >= min(end, last) - _SAME_DEPTH:
        raise refuse(
            Text("this range holds no layer", "この深さ範囲に地層がありません"),
            Text(
                f"Give from < to, within 0 to {format_number(last)} m.",
                f"0〜{format_number(last)} m の範囲で from < to としてください。",
            ),
        )
    layers = []
    for layer in boring.layers:
        top, bottom = depth_range(layer)
        cuts = [depth for depth in (start, end) if top + _SAME_DEPTH < depth < bottom - _SAME_DEPTH]
        if cuts:
            span = f"{format_number(top)}-{format_number(bottom)} m"
            reader.problems.warn(
                Text(f"this range splits the layer at {span}", f"この範囲により {span} の地層を分割しました"),
                Text(
                    "If the whole layer is meant, use its own depths.",
                    "層全体に適用するなら層境界の深さを指定してください。",
                ),
                mapping.place,
            )
        for upper, lower in pairwise([top, *cuts, bottom]):
            inside = start <= (upper + lower) / 2 <= end
            own = layer.values | (interval(upper, lower, mapping.place) if cuts else {})
            merged = own | {name: _merged(own.get(name), value) for name, value in values.items() if inside}
            layers.append(replace(layer, values=merged))
    boring.layers = layers


def _merged(old: Datum | dict[str, Datum] | None, new: Datum | dict[str, Datum]) -> Datum | dict[str, Datum]:
    """An override for one load level leaves the others as they were."""
    if old is None or isinstance(new, Datum):
        return new
    return (old if isinstance(old, dict) else {ANY: old}) | new
