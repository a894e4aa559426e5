"""A boring log as the product reads it."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from kisocheck.design.ground import n_value
from kisocheck.design.values import BoringLog
from kisocheck.messages import Language, Text
from kisocheck.quantities import format_number
from kisocheck.reports.layout import Wording, table

_UNKNOWN = Text("unknown", "不明")


def as_data(log: BoringLog) -> dict[str, Any]:
    """Lengths are in m. A test's depth is where it starts."""
    return {
        "id": log.id,
        "elevation": log.elevation.value if log.elevation else None,
        "groundwater": log.groundwater.value if log.groundwater else None,
        "water_readings": log.water_readings,
        "layers": [{"bottom": layer.bottom, "soil": layer.soil, "name": layer.name} for layer in log.layers],
        "spt": [
            {
                "depth": t.depth,
                "blows": t.blows,
                "penetration": t.penetration,
                "n_value": _rounded(n_value(t.blows, t.penetration)),
            }
            for t in log.spt
        ],
    }


def _rounded(value: float | None) -> float | None:
    return None if value is None else round(value, 9)


def as_text(log: BoringLog, classes: Mapping[str, Text], lang: Language) -> str:
    """Layers are numbered as results name them, if no override splits one."""
    say, data = Wording(lang), as_data(log)

    def number(value: float | None) -> str:
        return "-" if value is None else format_number(value, 4)

    readings = ", ".join(map(number, log.water_readings)) or "-"
    layers = [
        [str(index), number(each["bottom"]), say.text(classes.get(each["soil"], _UNKNOWN)), each["name"]]
        for index, each in enumerate(data["layers"], 1)
    ]
    tests = [[number(value) for value in each.values()] for each in data["spt"]]
    lines = [
        log.id,
        say(f"  Elevation: {number(data['elevation'])} m", f"  孔口標高: {number(data['elevation'])} m"),
        say(
            f"  Groundwater: {number(data['groundwater'])} m, the shallowest of {readings}",
            f"  地下水位: {number(data['groundwater'])} m（測定値 {readings} のうち最も浅い値）",
        ),
        "",
        *table(
            [["No.", say("Bottom [m]", "下端 [m]"), say("Class", "区分"), say("Name", "土質名")], *layers]
        ),
        "",
        *table(
            [
                [
                    say("Depth [m]", "深度 [m]"),
                    say("Blows", "打撃回数"),
                    say("Penetration [m]", "貫入量 [m]"),
                    "N",
                ],
                *tests,
            ]
        ),
    ]
    return "\n".join(lines) + "\n"
