"""N-M diagrams with their load points, and displacement, moment and shear by depth."""

from __future__ import annotations

from kisocheck.messages import Text
from kisocheck.quantities import format_number, parse_unit, unit_in
from kisocheck.reports.figures.canvas import (
    BLUE,
    GREY,
    INK,
    RED,
    WIDTH,
    Canvas,
    Scale,
    circle,
    cross,
    path,
    polygon,
    shortened,
    stroke_sample,
    text,
    through,
    ticks,
)
from kisocheck.reports.figures.ground import stepped
from kisocheck.reports.layout import Wording
from kisocheck.reports.typeset.boxes import unit_text
from kisocheck.results.figures import Band, DepthSeries, Diagram, Response
from kisocheck.results.verdicts import OPEN
from kisocheck.schema.subjects import LEVELS

MOST_SEGMENTS = 2  # in one figure
_LOOKS = {"permanent": ("#2e7d32", "2 2"), "level1": (BLUE, "7 3"), "level2": (INK, "")}
_QUANTITIES = {
    "displacement": (Text("Displacement", "変位"), "mm"),
    "moment": (Text("Moment", "曲げモーメント"), "kN*m"),
    "shear": (Text("Shear", "せん断力"), "kN"),
}


def _marker(level: str, x: float, y: float) -> str:
    if level == "permanent":
        return circle(x, y, 3)
    return polygon(x, y, 4.2, 3) if level == "level1" else polygon(x, y, 4, 4, 0.5)


def _point(level: str, verdict: str, x: float, y: float) -> str:
    colour = _LOOKS[level][0]
    if verdict == "pass":
        return path(_marker(level, x, y), colour, colour, 0.6)
    hollow = path(_marker(level, x, y), colour, "#fff")
    if verdict == "fail":
        return hollow + path(cross(x - 5, y - 5, x + 5, y + 5), RED, thickness=1.8)
    return hollow + (text(x + 4, y - 6, "?") if verdict in OPEN else "")


def interaction_svg(segments: dict[str, list[Diagram]], title: str, say: Wording, units: str) -> str:
    canvas, room = Canvas(), WIDTH / len(segments)
    force, moment = (unit_in(parse_unit(unit), units) for unit in ("kN", "kN*m"))
    for n, (segment, diagrams) in enumerate(segments.items()):
        every = [(0.0, 0.0), *(point for each in diagrams for point in each.curve)]
        every += [(point.axial, point.moment) for each in diagrams for point in each.points]
        across = Scale(
            ticks([p[0] / force.factor for p in every], 5 if len(segments) > 1 else 10),
            n * room + 62,
            (n + 1) * room - 20,
        )
        up = Scale(ticks([1.02 * p[1] / moment.factor for p in every], 6), 250, 26)
        canvas.axes(
            across,
            up,
            say("N ({}), compression positive", "軸力 N ({})　圧縮を正").format(force.symbol),
            f"M ({unit_text(moment.symbol)})",
        )
        canvas.add(text(across.start, 13, shortened(segment, room - 80), size=12))
        canvas.add(path(f"M{across(0):.1f},{up.start}V{up.end}", GREY, thickness=0.7))
        for each in diagrams:
            for axial, bending, verdict in each.points:
                canvas.add(
                    _point(each.level, verdict, across(axial / force.factor), up(bending / moment.factor))
                )
                filled = say(" (any filled mark)", "（塗りつぶした記号）") if verdict == "pass" else ""
                canvas.key(say.verdict(verdict) + filled, _point("level2", verdict, 6, 0))
        for row, each in enumerate(diagrams):
            colour, dash = _LOOKS[each.level]
            for share in dict.fromkeys((1, each.factor)) if each.curve else ():
                spots = ((across(a / force.factor), up(share * m / moment.factor)) for a, m in each.curve)
                is_limit = share == each.factor
                canvas.add(
                    path(
                        through(spots), colour if is_limit else "#aaa", "none", 1.4 if is_limit else 0.8, dash
                    )
                )
                if not is_limit:
                    canvas.key(say("before the rule's factor", "低減前の耐力"), stroke_sample("#aaa", 0.8))
            x, y = across.start - 30, up.start + 44 + 15 * row
            rule = each.rule + (f" (× {format_number(each.factor, 3)})" if each.factor != 1 else "")
            canvas.add(
                path(f"M{x:.1f},{y}h26", colour, thickness=1.4, dash=dash),
                _point(each.level, "pass", x + 36, y),
            )
            canvas.add(
                text(
                    x + 46,
                    y,
                    shortened(
                        f"{say.text(LEVELS[each.level])}: {rule or say('no diagram', '耐力曲線なし')}",
                        room - 80,
                        10,
                    ),
                    size=10,
                )
            )
    return canvas.svg(title, 250 + 30 + 15 * max(map(len, segments.values())))


def response_svg(response: Response, title: str, say: Wording, units: str) -> str:
    canvas, room = Canvas(), (WIDTH - 50) / len(response.series)
    depths = [
        d
        for each in response.series
        for d in (*(p[0] for p in each.solved), *(b.bottom for b in each.checked))
    ]
    down = Scale(ticks([0, *depths]), 60, 290)
    for n, series in enumerate(response.series):
        name, symbol = _QUANTITIES[series.quantity]
        unit = unit_in(parse_unit(symbol), units)
        series = _in_unit(series, unit.factor)
        values = [*(p[1] for p in series.solved), *(b.value or 0 for b in (*series.checked, *series.limits))]
        across = Scale(ticks([0, 1.03 * max(values, default=0)], 4), 50 + n * room, 50 + (n + 1) * room - 26)
        canvas.axes(
            across,
            down,
            f"{say.text(name)} ({unit_text(unit.symbol)})",
            "" if n else say("Depth (m)", "深度 (m)"),
        )
        canvas.add(
            text(
                (across.start + across.end) / 2,
                16,
                shortened(f"{series.pile}  {series.case}", room),
                "middle",
            )
        )
        _by_depth(canvas, series, across, down, say)
    return canvas.svg(title, down.end + 4 + 13 * max(len(each.checked) for each in response.series))


def _in_unit(series: DepthSeries, factor: float) -> DepthSeries:
    def scaled(bands: list[Band]) -> list[Band]:
        return [band._replace(value=None if band.value is None else band.value / factor) for band in bands]

    solved = [(depth, value / factor) for depth, value in series.solved]
    return series._replace(solved=solved, checked=scaled(series.checked), limits=scaled(series.limits))


def _by_depth(canvas: Canvas, series: DepthSeries, across: Scale, down: Scale, say: Wording) -> None:
    if series.solved:
        spots = [(across(value), down(depth)) for depth, value in series.solved]
        canvas.add(
            path(through([(across(0), spots[0][1]), *spots, (across(0), spots[-1][1])]), "none", "#dbe9f6")
        )
        canvas.add(path(through(spots), BLUE, thickness=1.4))
        canvas.key(say("greatest response (magnitude)", "応答の最大値（絶対値）"), stroke_sample(BLUE, 1.4))
    for bands, label, look in (
        (series.checked, say("value checked", "検定に用いる値"), (INK, 0.9, "2 2")),
        (series.limits, say("least limit of the rules", "限界値（各規定の最小）"), (RED, 2, "8 3")),
    ):
        # A value at the head alone is a tick there.
        reach = 0.04 * (down.marks[-1] - down.marks[0])
        drawn = [
            b._replace(top=b.top - reach, bottom=b.top + reach) if b.top == b.bottom else b for b in bands
        ]
        canvas.add(path(stepped(drawn, across, down), look[0], "none", *look[1:]))
        canvas.key(label, stroke_sample(*look))
    for n, pair in enumerate(zip(series.checked, series.limits, strict=True)):
        top, bottom, _ = pair[0]
        where = say("head", "杭頭") if top == bottom else f"{top:.1f}–{bottom:.1f} m"
        words = " / ".join("–" if band.value is None else format_number(band.value) for band in pair)
        y = down.end + 12 + 13 * n
        canvas.add(text(across.start, y, where, size=9.5), text(across.end, y, words, "end", 9.5))
    canvas.key(
        say("value checked / limit (– if not known)", "検定に用いる値 / 限界値（– は値なし）"),
        text(0, 0, "a / b", "middle", 9),
    )
