"""A line plot as self-contained SVG. Series differ by marker and dash, never by colour."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import groupby
from typing import NamedTuple

from kisocheck.messages import width
from kisocheck.reports.figures.canvas import safe, ticks

_LEFT, _RIGHT, _TOP, _BOTTOM = 80, 690, 40, 370
_DASHES = ("none", "8 4", "2 3", "10 3 2 3", "14 6")
_MARKERS = (
    "m-3.5,0a3.5,3.5 0 1 0 7,0a3.5,3.5 0 1 0 -7,0z",
    "m-3.5,-3.5h7v7h-7z",
    "m0,-4.5l4.5,8h-9z",
    "m0,-5l4.5,5l-4.5,5l-4.5,-5z",
    "m0,4.5l4.5,-8h-9z",
    "m-4,-4.5l8.5,4.5l-8.5,4.5z",
)


class Series(NamedTuple):
    label: str
    values: Sequence[float | None]  # None is a gap
    filled: Sequence[bool]


def line_plot(
    xs: Sequence[float] | Sequence[str],
    series: Sequence[Series],
    titles: tuple[str, str],
    note: str = "",
    level: float | None = None,
) -> str:
    """`titles` are of the two axes, and `level` draws a line across the plot."""
    numbers = [x for x in xs if not isinstance(x, str)]
    places = numbers or [float(n) for n in range(len(xs))]
    across = (
        [(x, f"{x:g}") for x in ticks(numbers)] if numbers else list(zip(places, map(str, xs), strict=True))
    )
    up = ticks([0, level or 0, *(y for each in series for y in each.values if y is not None)])
    margin = 0 if numbers else 0.5
    low, high = across[0][0] - margin, across[-1][0] + margin

    def px(x: float) -> float:
        return round(_LEFT + (x - low) / (high - low) * (_RIGHT - _LEFT), 1)

    def py(y: float) -> float:
        return round(_BOTTOM - (y - up[0]) / (up[-1] - up[0]) * (_BOTTOM - _TOP), 1)

    parts = []
    for x, label in across:
        parts += [_line(f"M{px(x)},{_TOP}V{_BOTTOM}", "#ddd"), _text(px(x), _BOTTOM + 18, label, "middle")]
    for y in up:
        parts += [_line(f"M{_LEFT},{py(y)}H{_RIGHT}", "#ddd"), _text(_LEFT - 8, py(y) + 4, f"{y:g}", "end")]
    parts.append(_line(f"M{_LEFT},{_TOP}H{_RIGHT}V{_BOTTOM}H{_LEFT}z"))
    if level is not None:
        parts.append(_line(f"M{_LEFT},{py(level)}H{_RIGHT}", thickness=2))
    parts += [_text((_LEFT + _RIGHT) / 2, _BOTTOM + 40, titles[0], "middle"), _text(20, _TOP - 16, titles[1])]
    for n, each in enumerate(series):
        dash, marker, row = _DASHES[n % len(_DASHES)], _MARKERS[n % len(_MARKERS)], _BOTTOM + 64 + 20 * n
        points = sorted(zip(places, each.values, each.filled, strict=True), key=lambda point: point[0])
        for _, run in groupby(points, key=lambda point: point[1] is None):
            if known := [(f"{px(x)},{py(y)}", filled) for x, y, filled in run if y is not None]:
                parts.append(_line("M" + "L".join(at for at, _ in known), dash=dash))
                parts += [_marker(at, marker, filled) for at, filled in known]
        parts += [_line(f"M{_LEFT},{row}h56", dash=dash), _marker(f"{_LEFT + 28},{row}", marker, False)]
        parts.append(_text(_LEFT + 66, row + 4, each.label))
    height = _BOTTOM + 86 + 20 * len(series)
    wide = max(720, *(_LEFT + 80 + 7 * width(each.label) for each in series))
    return "\n".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{wide}" height="{height}" viewBox="0 0 {wide} {height}"'
            ' font-family="sans-serif" font-size="13">',
            f"<title>{safe(titles[1])} / {safe(titles[0])}</title>",
            f'<rect width="{wide}" height="{height}" fill="#fff"/>',
            *parts,
            _text(_LEFT, height - 14, note),
            "</svg>\n",
        ]
    )


def _line(path: str, stroke: str = "#000", dash: str = "none", thickness: float = 1) -> str:
    dashes = "" if dash == "none" else f' stroke-dasharray="{dash}"'
    return f'<path d="{path}" fill="none" stroke="{stroke}" stroke-width="{thickness}"{dashes}/>'


def _marker(at: str, shape: str, filled: bool) -> str:
    return f'<path d="M{at}{shape}" fill="{"#000" if filled else "#fff"}" stroke="#000"/>'


def _text(x: float, y: float, words: str, anchor: str = "start") -> str:
    return f'<text x="{x:g}" y="{y:g}" text-anchor="{anchor}">{safe(words)}</text>'
