"""One step of a screw weight sounding, held to what the test can give."""

from __future__ import annotations

import math
import re
from typing import NamedTuple

from kisocheck.catalogs.soil_names import classify_soil
from kisocheck.design.ground import interval
from kisocheck.design.model import Model, Values
from kisocheck.design.values import Datum
from kisocheck.messages import Place, Text, refuse
from kisocheck.quantities import format_number

_FULL_LOAD = (980.0, 1001.0)  # N: from 100 kgf to 1 kN
_LIGHTEST_LOAD = 40.0  # N; the clamp alone weighs 50
_SINKS = re.compile(r"true|yes|y|1|[○〇◯●]|有り?|あり|(急速|低速)?自沈|ストン|スルスル|ジンワリ|ユックリ")
_HOLDS = re.compile(r"|false|no|n|0|[-×ー―]|無し?|なし|回転|打撃")
_SOILS = ("gravel", "sand", "silt", "clay", "fill", "organic", "rock")
UNITS = {"depth": "m", "load": "kN", "half_turns": "", "Nsw": ""}  # of the numbers of a step


class Step(NamedTuple):
    """One row as it was written, in SI. NaN or an empty word is a blank."""

    depth: float
    load: float
    half_turns: float
    Nsw: float
    self_sinking: str
    soil: str
    place: Place


def reading_of(step: Step, top: float) -> Model:
    if math.isnan(step.depth) or math.isnan(step.load):
        raise refuse(
            Text("the reading lacks its depth or its load", "貫入深さまたは荷重が空欄です"),
            Text("Give both on every row.", "すべての行に両方を記入してください。"),
        )
    if step.depth <= top:
        depth, above = format_number(step.depth), format_number(top)
        raise refuse(
            Text(
                f"the depth {depth} m is not below {above} m",
                f"貫入深さ {depth} m が {above} m より深くありません",
            ),
            Text(
                "List each point from the top down, with depths positive downward.",
                "測点ごとに上から順に、下向きを正として記入してください。",
            ),
        )
    if not (step.load == 0 or _LIGHTEST_LOAD <= step.load <= _FULL_LOAD[1]):
        load = format_number(step.load / 1000)
        raise refuse(
            Text(f"a load of {load} kN is not one of this test", f"荷重 {load} kN はこの試験の範囲外です"),
            Text(
                "Loads run from 0.05 to 1 kN; check the unit.",
                "荷重は 0.05〜1 kN です。単位を確認してください。",
            ),
        )
    sinks = _is_marked_sinking(step.self_sinking)
    Nsw = _turns_per_metre(step, step.depth - top, sinks)
    values: Values = interval(top, step.depth, step.place)
    for name, value in (("Wsw", step.load), ("Nsw", Nsw), ("self_sinking", sinks or Nsw == 0)):
        values[name] = Datum(value, step.place)
    if soil := step.soil.lower() if step.soil.lower() in _SOILS else classify_soil(step.soil):
        values["soil"] = Datum(soil, step.place)
    return Model(place=step.place, values=values)


def _is_marked_sinking(word: str) -> bool:
    if not (_SINKS.fullmatch(word.lower()) or _HOLDS.fullmatch(word.lower())):
        raise refuse(
            Text(
                f"'{word[:60]}' does not say whether the rod sank",
                f"「{word[:60]}」では自沈の有無が分かりません",
            ),
            Text("Write yes or no.", "「自沈」または「なし」と記入してください。"),
        )
    return bool(_SINKS.fullmatch(word.lower()))


def _turns_per_metre(step: Step, length: float, sinks: bool) -> float:
    """The lesser where both Na and Nsw are given, since logs round Nsw."""
    stated = [each for each in (step.half_turns / length, step.Nsw) if not math.isnan(each)]
    if min(stated, default=0) < 0 or not (stated or sinks or step.load < _FULL_LOAD[0]):
        raise refuse(
            Text("the half-turns are blank or negative", "半回転数が空欄か負の値です"),
            Text(
                "Give the count, or 0 where the rod sank by itself.",
                "回数を記入してください。自沈の場合は 0 とします。",
            ),
        )
    if max(stated, default=0) > 0 and step.load < _FULL_LOAD[0]:
        raise refuse(
            Text(
                "the rod is turned under less than the full load", "荷重が 1 kN 未満なのに半回転数があります"
            ),
            Text(
                "It is turned only under 1 kN; check the row.",
                "回転は 1 kN 載荷時のみです。この行を確認してください。",
            ),
        )
    return min(stated, default=0.0)
