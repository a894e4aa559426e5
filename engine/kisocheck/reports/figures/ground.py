"""A boring with its N-values and piles, FL by depth, and screw weight soundings."""

from __future__ import annotations

from collections.abc import Sequence

from kisocheck.quantities import Quantity, format_number, format_ratio
from kisocheck.reports.figures.canvas import (
    BLUE,
    GREY,
    INK,
    RED,
    SIZE,
    WIDTH,
    Canvas,
    Scale,
    box,
    circle,
    path,
    shortened,
    stroke_sample,
    text,
    through,
    ticks,
)
from kisocheck.reports.layout import Wording
from kisocheck.results.figures import Band, BoringColumn, Liquefaction, Shaft, SoundingColumn
from kisocheck.schema.subjects import LEVELS

MOST_SHAFTS, MOST_SOUNDINGS = 5, 3  # in one figure
_TOP, _COLUMN, _NAMES, _PLOT = 44, 48, 88, 235
# The fill and one tile of the hatching, which is drawn about its centre.
_SOILS = {
    "gravel": ("#f3dfb4", "m-2,0a2,2 0 1 0 4,0a2,2 0 1 0 -4,0"),
    "sand": ("#fbf3c4", "m-2.5,-1.5h1m3,3h1"),
    "silt": ("#dcebd9", "m-2.5,0h5"),
    "clay": ("#d3e2ee", "m-4.5,0h9"),
    "fill": ("#eee", "m-3,3l6,-6"),
    "organic": ("#ddd0c4", "m-2.5,-2.5l2.5,5l2.5,-5"),
    "rock": ("#d8d8d8", "m-3,0h6m-3,-3v6"),
}


def _depths(values: Sequence[float], height: float) -> Scale:
    return Scale(ticks([0, *values], 10), _TOP, _TOP + height)


def _water(canvas: Canvas, depth: float | None, down: Scale, left: float, right: float, say: Wording) -> None:
    def level(x: float, y: float, length: float) -> str:
        return path(f"M{x:.1f},{y:.1f}h{length:.1f}", BLUE, dash="6 3") + path(
            f"M{x + length - 9:.1f},{y:.1f}l-4,-7h8z", BLUE, "#fff"
        )

    if depth is not None:
        canvas.add(level(left, down(depth), right - left))
        canvas.key(say("water table", "地下水位"), level(-14, 2, 28))


def _column(canvas: Canvas, boring: BoringColumn, down: Scale, say: Wording) -> None:
    canvas.side(_COLUMN, down, say("Depth (m)", "深度 (m)"))
    canvas.add(text(_NAMES + 4, _TOP - 10, say("Soil, and its base (m)", "土質・下端深度 (m)"), size=10))
    free = 0.0  # names never overlap: a thin layer's moves down, or is left out
    for stratum in boring.strata:
        top, bottom = down(stratum.top), down(stratum.bottom)
        if top == bottom:
            continue
        fill, tile = _SOILS.get(stratum.soil or "", ("#fff", ""))
        rows = max(1, int((bottom - top) // 8)) if bottom - top > 5 and tile else 0
        ys = [top + (n + 0.5) * (bottom - top) / rows for n in range(rows)]
        canvas.add(path(box(_COLUMN, top, _NAMES - 4, bottom), INK, fill, 0.7))
        canvas.add(
            path(
                "".join(f"M{_COLUMN + 4.5 + 9 * n},{y:.1f}{tile}" for y in ys for n in range(4)),
                "#555",
                thickness=0.7,
            )
        )
        canvas.add(path(f"M{_NAMES - 4},{bottom:.1f}H{_PLOT}", GREY, thickness=0.5))
        if (y := max((top + bottom) / 2, free)) <= bottom + 2:
            free = y + SIZE
            canvas.add(
                text(_NAMES + 2, y, shortened(say.text(stratum.name), _PLOT - _NAMES - 38, 10), size=10)
            )
            if stratum.bottom <= down.marks[-1]:
                canvas.add(text(_PLOT - 4, max(y, bottom - 6), f"{stratum.bottom:.2f}", "end", 9, "#444"))


def boring_svg(boring: BoringColumn, title: str, say: Wording) -> str:
    canvas = Canvas()
    ends = [depth for shaft in boring.shafts for depth, _ in shaft.outline]
    down = _depths([*ends, *(s.bottom for s in boring.strata), boring.groundwater or 0], 380)
    across = Scale(range(0, 61, 10), _PLOT, 430 if len(boring.shafts) > 2 else 500)
    canvas.axes(across, down, say("N-value", "N値"))
    _column(canvas, boring, down, say)
    for stratum in boring.strata:
        canvas.add(path(f"M{_PLOT},{down(stratum.bottom):.1f}H{WIDTH - 4}", GREY, thickness=0.5))
    canvas.add(path(stepped(boring.n_values, across, down), BLUE, thickness=1.6))
    canvas.key(say("N as the checks read it", "検定に用いるN値"), stroke_sample(BLUE, 1.6))
    typed = [((b.top + b.bottom) / 2, b.value) for b in boring.n_values if b.value is not None]
    free = 0.0
    for depth, n_value in sorted(boring.tests or typed):
        if boring.tests:
            canvas.add(path(circle(across(n_value), down(depth), 2.4), INK, INK))
            canvas.key(say("standard penetration test", "標準貫入試験"), path(circle(0, 0, 2.4), INK, INK))
        if down(depth) >= free:
            free = down(depth) + 8.5
            shift, anchor = (-5, "end") if 54 < n_value < 60 else (5, "start")  # clear of the frame
            canvas.add(
                text(across(n_value) + shift, down(depth), format_number(round(n_value, 1)), anchor, 9)
            )
    _water(canvas, boring.groundwater, down, _PLOT, WIDTH - 4, say)
    room = (WIDTH - across.end - 24) / max(len(boring.shafts), 1)
    for n, shaft in enumerate(boring.shafts):
        _shaft(canvas, shaft, across.end + 24 + room * n, room, down)
    return canvas.svg(title, down.end)


def _shaft(canvas: Canvas, shaft: Shaft, left: float, room: float, down: Scale) -> None:
    """Widths are to the scale of the depths, as far as there is room."""
    x, widest = left + room / 2, max(breadth for _, breadth in shaft.outline) or 1
    per_metre = min((down.end - down.start) / (down.marks[-1] - down.marks[0]), 0.7 * room / widest)
    sides = [(max(breadth * per_metre / 2, 2), down(depth)) for depth, breadth in shaft.outline]
    spots = [(x - half, y) for half, y in sides] + [(x + half, y) for half, y in reversed(sides)]
    canvas.add(path(through(spots) + "z", INK, "#ccc"))
    half = min(half for half, _ in sides)
    canvas.add(*(path(f"M{x - half:.1f},{down(depth):.1f}h{2 * half:.1f}") for depth in shaft.joints))
    canvas.add(text(x, _TOP - 25, shortened(shaft.id, room), "middle"))
    for y, (depth, _) in ((sides[0][1] - 7, shaft.outline[0]), (sides[-1][1] + 8, shaft.outline[-1])):
        canvas.add(path(f"M{x - 13:.1f},{y - 4.5:.1f}h26v9h-26z", "none", "#fff"))  # clear of the water line
        canvas.add(text(x, y, f"{depth:.2f}", "middle", 9))


def stepped(bands: Sequence[Band], across: Scale, down: Scale) -> str:
    """A line down the bands, broken wherever one is unknown or there is none."""
    moves, end = [], None
    for top, bottom, value in bands:
        if value is not None:
            moves.append(
                f"{'L' if end == round(top, 6) else 'M'}{across(value):.1f},{down(top):.1f}V{down(bottom):.1f}"
            )
        end = None if value is None else round(bottom, 6)
    return "".join(moves)


def liquefaction_svg(series: Liquefaction, title: str, say: Wording) -> str:
    canvas, boring = Canvas(), series.boring
    down = _depths([max(band.bottom for bands in series.factors.values() for band in bands) + 1], 300)
    room = (WIDTH - _PLOT) / len(series.factors)
    for n, (level, bands) in enumerate(series.factors.items()):
        across = Scale((0, 0.5, 1, 1.5, 2), _PLOT + n * room, _PLOT + (n + 1) * room - 28)
        canvas.axes(across, down, f"FL ({say.text(LEVELS[level])})")
        free = 0.0
        for top, bottom, factor in bands:
            if factor is None:
                label, look = say("FL not known", "FL 不明"), (GREY, "#fff", 0.8, "3 2")
            elif factor <= 1:
                label, look = say("FL ≤ 1", "FL ≦ 1"), (INK, RED, 0.5, "")
            else:
                label, look = (
                    say("FL > 1 (drawn up to 2)", "FL > 1（図示は 2 まで）"),
                    (INK, "#dbe9f6", 0.5, ""),
                )
            end, y = across(2 if factor is None else factor), (down(top) + down(bottom)) / 2
            canvas.add(path(box(across.start, down(top), end, down(bottom)), *look))
            canvas.key(label, path(box(-8, -5, 12, 5), *look))
            if y >= free:
                free = y + 8.5
                canvas.add(text(across.end + 3, y, "?" if factor is None else format_ratio(factor), size=9))
        canvas.add(path(f"M{across(1):.1f},{down.start}V{down.end}", thickness=1.5))
        _water(canvas, boring.groundwater, down, across.start, across.end, say)
    _column(canvas, boring, down, say)
    return canvas.svg(title, down.end)


def soundings_svg(soundings: Sequence[SoundingColumn], title: str, say: Wording, units: str) -> str:
    canvas, room = Canvas(), (WIDTH - _COLUMN) / MOST_SOUNDINGS
    marks = ticks([0, *(band.bottom for each in soundings for band in each.loads)], 10)
    down, full = Scale(marks, _TOP + 16, _TOP + 256), Quantity(1, "kN").shown_in(units)
    canvas.side(_COLUMN, down, say("Depth (m)", "深度 (m)"))
    for n, sounding in enumerate(soundings):
        left = _COLUMN + n * room
        load = Scale((0, 500, 1000), left, left + 60)
        turns = Scale((0, 50, 100, 150), left + 82, left + room - 24)
        canvas.axes(Scale((0, round(full.value, 2)), load.start, load.end), down, f"Wsw ({full.unit})")
        canvas.axes(turns, down, "Nsw")
        canvas.add(text(left + room / 2 - 12, 14, shortened(sounding.id, room), "middle", 12))
        for across, bands, fill in ((load, sounding.loads, "#ccc"), (turns, sounding.half_turns, "#4f93c8")):
            bars = (box(across.start, down(b.top), across(b.value), down(b.bottom)) for b in bands if b.value)
            canvas.add(path("".join(bars), INK, fill, 0.4))
        _water(canvas, sounding.groundwater, down, left, turns.end, say)
    canvas.key(
        say("half turns a metre (drawn up to 150)", "1 m あたりの半回転数（図示は 150 まで）"),
        path(box(-8, -4, 12, 4), INK, "#4f93c8", 0.4),
    )
    return canvas.svg(title, down.end)
