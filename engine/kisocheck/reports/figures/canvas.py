"""SVG that stands alone: no ids, scripts or outside files, so that any number can share one page."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from html import escape
from typing import NamedTuple

from kisocheck.messages import width

WIDTH = 700  # a printed page's measure, at which text of SIZE is about 8 pt
SIZE = 11
INK, GRID, GREY, BLUE, RED = "#000", "#ddd", "#777", "#1c5a99", "#b3261e"
_FONTS = "'Noto Sans CJK JP','Yu Gothic','Hiragino Sans',Meiryo,sans-serif"
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")
Spot = tuple[float, float]


def safe(words: str) -> str:
    return escape(_NOT_XML.sub(" ", words))


def measure(words: str, size: float = SIZE) -> float:
    return width(words) * size * 0.54


def shortened(words: str, room: float, size: float = SIZE) -> str:
    if measure(words, size) <= room:
        return words
    while words and measure(f"{words}..", size) > room:
        words = words[:-1]
    return f"{words}…"


def ticks(values: Sequence[float], most: int = 8) -> list[float]:
    low, high = min(values), max(values)
    high = high if high - low > 1e-12 * abs(low) else low + max(1, 1e-6 * abs(low))  # all alike
    power = 10.0 ** math.floor(math.log10((high - low) / most))
    step = next(power * each for each in (1, 2, 5, 10) if (high - low) / (power * each) <= most + 1e-9)
    return [n * step for n in range(math.floor(low / step + 1e-9), math.ceil(high / step - 1e-9) + 1)]


def through(spots: Iterable[Spot]) -> str:
    return "M" + "L".join(f"{x:.1f},{y:.1f}" for x, y in spots)


def box(left: float, top: float, right: float, bottom: float) -> str:
    return f"M{left:.1f},{top:.1f}H{right:.1f}V{bottom:.1f}H{left:.1f}z"


def circle(x: float, y: float, radius: float) -> str:
    arc = f"a{radius:.1f},{radius:.1f} 0 1 0 "
    radius = round(radius, 1)
    return f"M{x - radius:.1f},{y:.1f}{arc}{2 * radius:.1f},0{arc}{-2 * radius:.1f},0z"


def polygon(x: float, y: float, radius: float, corners: int, turn: float = 0) -> str:
    """With a corner straight up, or turned by `turn` of the way to the next."""
    angles = (2 * math.pi * (n + turn) / corners for n in range(corners))
    return through((x + radius * math.sin(a), y - radius * math.cos(a)) for a in angles) + "z"


def cross(left: float, top: float, right: float, bottom: float) -> str:
    return through([(left, top), (right, bottom)]) + through([(left, bottom), (right, top)])


def path(shape: str, stroke: str = INK, fill: str = "none", thickness: float = 1, dash: str = "") -> str:
    dashes = f' stroke-dasharray="{dash}"' if dash else ""
    return f'<path d="{shape}" fill="{fill}" stroke="{stroke}" stroke-width="{thickness:g}"{dashes}/>'


def text(x: float, y: float, words: str, anchor: str = "start", size: float = SIZE, fill: str = INK) -> str:
    """`y` is the middle of the line."""
    style = (f' font-size="{size:.1f}"' if size != SIZE else "") + (f' fill="{fill}"' if fill != INK else "")
    return f'<text x="{x:.1f}" y="{y + 0.36 * size:.1f}" text-anchor="{anchor}"{style}>{safe(words)}</text>'


class Scale(NamedTuple):
    """From values between the first and last mark to places between `start` and `end`."""

    marks: Sequence[float]
    start: float
    end: float

    def __call__(self, value: float) -> float:
        share = (value - self.marks[0]) / (self.marks[-1] - self.marks[0])
        return self.start + min(max(share, 0), 1) * (self.end - self.start)


class Canvas:
    def __init__(self) -> None:
        self.parts: list[str] = []
        self._keys: dict[str, str] = {}

    def add(self, *parts: str) -> None:
        self.parts += parts

    def axes(self, across: Scale, down: Scale, title: str, side_title: str = "") -> None:
        """Values across are named at the edge where `down` starts. With no `side_title` those down are not."""
        top, bottom = sorted((down.start, down.end))
        outward = -1 if down.start == top else 1
        lines = [f"M{across(mark):.1f},{top:.1f}V{bottom:.1f}" for mark in across.marks]
        lines += [f"M{across.start:.1f},{down(mark):.1f}H{across.end:.1f}" for mark in down.marks]
        self.add(path("".join(lines), GRID, thickness=0.7), path(box(across.start, top, across.end, bottom)))
        self.add(
            *(text(across(m), down.start + 10 * outward, f"{m:.9g}", "middle", 10) for m in across.marks)
        )
        self.add(text((across.start + across.end) / 2, down.start + 25 * outward, title, "middle"))
        if side_title:
            self.side(across.start, down, side_title)

    def side(self, x: float, down: Scale, title: str) -> None:
        labels = [f"{mark:.9g}" for mark in down.marks]
        self.add(
            *(text(x - 5, down(m), label, "end", 10) for m, label in zip(down.marks, labels, strict=True))
        )
        at = f"{x - 16 - max(measure(label, 10) for label in labels):.1f},{(down.start + down.end) / 2:.1f}"
        self.add(f'<g transform="translate({at}) rotate(-90)">{text(0, 0, title, "middle")}</g>')

    def key(self, label: str, sample: str) -> None:
        """An entry of the legend. `sample` is drawn about the origin, up to 28 wide."""
        self._keys.setdefault(label, sample)

    def svg(self, title: str, bottom: float) -> str:
        """The legend goes below `bottom`."""
        x, y, legend = 20.0, bottom + 18, []
        for label, sample in self._keys.items():
            if x > 20 and x + 36 + measure(label) > WIDTH:
                x, y = 20, y + 19
            legend += [f'<g transform="translate({x + 14:.1f},{y:.1f})">{sample}</g>', text(x + 33, y, label)]
            x += 50 + measure(label)
        height = math.ceil(y + 12 if legend else bottom + 6)
        return "\n".join(
            [
                f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{height}" viewBox="0 0 {WIDTH} {height}"'
                f' role="img" aria-label="{safe(title)}" font-family="{_FONTS}" font-size="{SIZE}">',
                f'<rect width="{WIDTH}" height="{height}" fill="#fff"/>',
                *self.parts,
                *legend,
                "</svg>",
            ]
        )


def stroke_sample(stroke: str = INK, thickness: float = 1, dash: str = "") -> str:
    return path("M-14,0h28", stroke, thickness=thickness, dash=dash)
