"""From a boring's layers and tests to the N-value at each depth."""

from __future__ import annotations

from itertools import pairwise
from typing import NamedTuple

from kisocheck.design.model import Boring, Layer, Model, Values
from kisocheck.design.values import Datum, SptRecord
from kisocheck.messages import Place

STANDARD_PENETRATION = 0.30  # m; N is defined as the blows over this length
REFUSAL_BLOWS = 50  # a test is stopped at this count or later
_DEEPEST_CUT = (
    30  # m; FL varies with depth at one N, so ground with no tests is cut at each metre down to here
)
_SLIVER = 1e-3  # m


class _Slice(NamedTuple):
    top: float
    bottom: float
    test: Model | None  # the one that gives its N, unless its layer does


def n_value(blows: float | None, penetration: float | None) -> float | None:
    """A refusal with no penetration cannot be scaled, so it counts as its blows: a lower bound."""
    if blows is not None and penetration:
        return blows * STANDARD_PENETRATION / penetration
    return blows if blows is not None and blows >= REFUSAL_BLOWS else None


def spt_point(record: SptRecord, values: Values | None = None) -> Model:
    """A test stands at the middle of its penetration. An `n_value` in `values` replaces its own."""
    measured = {
        "start": record.depth,
        "depth": record.depth + (record.penetration or 0) / 2,
        "blows": record.blows,
        "penetration": record.penetration,
        "n_value": n_value(record.blows, record.penetration),
    }
    known: Values = {name: Datum(v, record.place) for name, v in measured.items() if v is not None}
    return Model(place=record.place, values=known | (values or {}))


def interval(top: float, bottom: float, place: Place | None) -> Values:
    return {"top": Datum(top, place), "bottom": Datum(bottom, place), "length": Datum(bottom - top, place)}


def depth_range(part: Model) -> tuple[float, float]:
    return part.number("top") or 0.0, part.number("bottom") or 0.0


def depth_of(test: Model) -> float:
    return test.number("depth") or 0.0


def layer_of(test: Model, layers: list[Layer]) -> int | None:
    """The last test of a log may run past its end."""
    inside = (i for i, layer in enumerate(layers) if depth_of(test) < depth_range(layer)[1] - 1e-9)
    at_end = bool(layers) and (test.number("start") or 0.0) <= depth_range(layers[-1])[1]
    return next(inside, len(layers) - 1 if at_end else None)


def strata(boring: Boring) -> list[list[int]]:
    """The layers' positions, in runs of uniform ground that has merely been written in pieces."""
    runs: list[list[int]] = []
    for index, layer in enumerate(boring.layers):
        if index and _is_continued(boring.layers[index - 1], layer):
            runs[-1].append(index)
        else:
            runs.append([index])
    return runs


def _is_continued(upper: Layer, lower: Layer) -> bool:
    """Where N comes from tests, a logged boundary tells which test stands for which ground."""
    shares_n = upper.logged == lower.logged or "n_value" in upper.values
    return shares_n and _properties(upper) == _properties(lower)


def _properties(layer: Layer) -> dict[str, object]:
    return {
        name: held.value if isinstance(held, Datum) else {at: each.value for at, each in held.items()}
        for name, held in layer.values.items()
        if name not in ("top", "bottom", "length")
    }


def spans(boring: Boring) -> list[list[Model]]:
    """For each layer, the parts of it that take one N-value and one FL each.

    A stratum is sliced as a whole. A span is the part of a slice within one layer, and keeps the slice's depths.
    """
    by_strength = sorted(boring.spt, key=lambda test: -(test.number("n_value") or 0.0))
    at_start = {test.number("start"): test for test in by_strength}  # of two tests at one depth, the weaker
    tests = sorted(at_start.values(), key=depth_of)
    own: dict[int, list[Model]] = {}
    for test in tests:
        if (index := layer_of(test, boring.layers)) is not None:
            own.setdefault(boring.layers[index].logged, []).append(test)
    sampled = {layer_of(test, boring.layers) for test in boring.spt if "fines" in test.values}
    found = []
    for stratum in strata(boring):
        layers = [boring.layers[index] for index in stratum]
        first, water = layers[0], boring.number("groundwater")
        top, bottom = depth_range(first)[0], depth_range(layers[-1])[1]
        slices = _by_n_value(top, bottom, first, own.get(first.logged, []), tests)
        if water is not None and ("fines" in first.values or sampled.intersection(stratum)):
            cuts = [water]
            if "n_value" in first.values or first.logged not in own:
                cuts += [float(depth) for depth in range(_DEEPEST_CUT + 1) if depth > water + _SLIVER]
            slices = [part for each in slices for part in _cut(each, cuts)]
        found += [[span for each in slices if (span := _span(each, layer))] for layer in layers]
    return found


def _by_n_value(
    top: float, bottom: float, layer: Layer, own: list[Model], tests: list[Model]
) -> list[_Slice]:
    if layer.datum("n_value"):
        return [_Slice(top, bottom, None)]
    if not own:
        above = [test for test in tests if depth_of(test) < top][-1:]
        below = [test for test in tests if depth_of(test) >= top][:1]
        neighbours = [test for test in above + below if test.datum("n_value")]
        lower = (
            min(neighbours, key=lambda test: test.number("n_value") or 0.0) if len(neighbours) == 2 else None
        )
        return [_Slice(top, bottom, lower)]
    middles = [min(max((depth_of(a) + depth_of(b)) / 2, top), bottom) for a, b in pairwise(own)]
    parts = zip(pairwise([top, *middles, bottom]), own, strict=True)
    return [_Slice(start, end, test) for (start, end), test in parts]


def _cut(whole: _Slice, depths: list[float]) -> list[_Slice]:
    inside = [depth for depth in depths if whole.top + _SLIVER < depth < whole.bottom - _SLIVER]
    return [_Slice(top, bottom, whole.test) for top, bottom in pairwise([whole.top, *inside, whole.bottom])]


def _span(part: _Slice, layer: Layer) -> Model | None:
    upper, lower = depth_range(layer)
    top, bottom = max(part.top, upper), min(part.bottom, lower)
    if bottom <= top:
        return None
    values = interval(top, bottom, layer.place)
    if (top, bottom) != (part.top, part.bottom):
        values |= {"slice_top": Datum(part.top, layer.place), "slice_bottom": Datum(part.bottom, layer.place)}
    if n := (part.test or layer).datum("n_value"):
        values["n_value"] = n
    return Model(place=layer.place, values=values)
