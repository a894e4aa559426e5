"""The piles and footings in plan. A darker fill is a higher ratio; a failure or an open result has its own shape."""

from __future__ import annotations

import math
from collections import defaultdict

from kisocheck.messages import Text
from kisocheck.quantities import format_ratio
from kisocheck.reports.document.blocks import Verdict
from kisocheck.reports.figures.canvas import (
    GREY,
    INK,
    RED,
    WIDTH,
    Canvas,
    Spot,
    box,
    circle,
    cross,
    measure,
    path,
    polygon,
    safe,
    shortened,
    text,
    through,
    ticks,
)
from kisocheck.reports.layout import Wording
from kisocheck.results.figures import PlanMember, PlanView, Point
from kisocheck.results.verdicts import NOT_CHECKED, OPEN, SEVERITY

TITLE = Text("Plan of piles and footings, by greatest ratio", "杭・基礎伏図（最大検定比）")
_BANDS = {0.5: "#dbe9f6", 0.7: "#9cc3e4", 0.9: "#4f93c8", 1.0: "#16467c", math.inf: "#5b2a86"}
_AMBER = "#ffd95c"
_MARGIN, _TALLEST, _LABEL = 56, 560, 9.5
_MOST_LABELLED = 400  # among more, a label could not be told from its neighbour's
_Extent = tuple[float, float, float, float]  # left, top, right, bottom


def draw(view: PlanView, say: Wording) -> str:
    canvas = Canvas()
    extents, outlines, bottom = _to_scale(canvas, view)
    if loose := [n for n in range(len(view.members)) if n not in extents]:
        canvas.add(
            text(
                20,
                bottom + 14,
                say(
                    "No coordinates given (not in position):", "座標が未入力の部材（位置は実際と異なります）:"
                ),
            )
        )
        pitch = max(8.0, min(74.0, math.sqrt(WIDTH * 260 / len(loose))))
        columns, radius = int((WIDTH - 60) // pitch), min(10, 0.4 * pitch)
        for place, n in enumerate(loose):
            x, y = 30 + pitch * (place % columns + 0.5), bottom + 40 + pitch * (place // columns)
            extents[n] = (x - radius, y - radius, x + radius, y + radius)
        bottom = y + 40
    footings, piles = (
        [_group(m, extents[n], say) for n, m in enumerate(view.members) if m.kind == kind]
        for kind in ("footing", "pile")
    )
    canvas.add(*footings, f'<g pointer-events="none">{path(outlines, "#888", thickness=0.8)}</g>', *piles)
    if len(view.members) <= _MOST_LABELLED:
        _label(canvas, view.members, extents)
    _legend(canvas, view.members, say)
    return canvas.svg(say.text(TITLE), bottom)


def _to_scale(canvas: Canvas, view: PlanView) -> tuple[dict[int, _Extent], str, float]:
    """Draws the frame. Gives where each member with coordinates stands, the outlines, and the lower edge."""
    halves = {
        n: (m.centre, (m.size[0] / 2, m.size[1] / 2) if m.size else (0, 0))
        for n, m in enumerate(view.members)
        if m.centre
    }
    if not halves:
        return {}, "", 0
    points = [(x + sign * a, y + sign * b) for (x, y), (a, b) in halves.values() for sign in (-1, 1)]
    xs, ys = zip(*points, *(point for outline in view.outlines for point in outline), strict=True)
    wide, tall = max(xs) - min(xs), max(ys) - min(ys)
    scale = min(
        (WIDTH - 3 * _MARGIN) / max(wide, 1e-9), (_TALLEST if len(halves) > 30 else 340) / max(tall, 1e-9), 60
    )
    left, top, right, bottom = _MARGIN, 8, WIDTH - 10, 8 + 24 + tall * scale + 42

    def spot(point: Point) -> Spot:
        return (left + right) / 2 + (point[0] - min(xs) - wide / 2) * scale, top + 24 + (
            max(ys) - point[1]
        ) * scale

    canvas.add(path(box(left, top, right, bottom), GREY, thickness=0.6))
    for x in ticks([min(xs), max(xs)], max(2, int(wide * scale / 60))):
        if left <= (at := spot((x, 0))[0]) <= right:
            canvas.add(
                path(f"M{at:.1f},{bottom:.1f}v4", GREY), text(at, bottom + 12, f"{x:.9g}", "middle", 10)
            )
    for y in ticks([min(ys), max(ys)], max(2, int(tall * scale / 45))):
        if top <= (at := spot((0, y))[1]) <= bottom:
            canvas.add(path(f"M{left},{at:.1f}h-4", GREY), text(left - 6, at, f"{y:.9g}", "end", 10))
    canvas.add(text(right, bottom + 25, "x (m)", "end"), text(left + 4, top + 9, "y (m)"))
    outlines = "".join(through(map(spot, outline)) for outline in view.outlines if outline)
    pitch = math.sqrt(max(wide * scale, 100) * max(tall * scale, 100) / len(halves))
    least = min(6, max(2, pitch / 3))
    extents = {}
    for n, (centre, half) in halves.items():
        (x, y), (a, b) = spot(centre), (max(each * scale, least) for each in half)
        extents[n] = (x - a, y - b, x + a, y + b)
    return extents, outlines, bottom + 24


def _group(member: PlanMember, extent: _Extent, say: Wording) -> str:
    ratio = "" if member.ratio is None else f" {format_ratio(member.ratio)}"
    return (
        f'<g data-member="{safe(member.id)}" data-kind="{member.kind}" data-verdict="{member.verdict}">'
        f"<title>{safe(member.id)}: {say.verdict(member.verdict)}{ratio}</title>{_mark(member, extent)}</g>"
    )


def _mark(member: PlanMember, extent: _Extent) -> str:
    left, top, right, bottom = extent
    x, y, radius = (left + right) / 2, (top + bottom) / 2, min(right - left, bottom - top) / 2
    is_pile, thickness = member.kind == "pile", min(1, radius / 5)
    if member.verdict == "fail":
        return path(box(*extent), INK, RED, thickness) + path(
            cross(*extent), "#fff", thickness=1.6 * thickness
        )
    if member.verdict in OPEN:
        shape = polygon(x, y, 1.3 * radius, 4) if is_pile else box(*extent)
        query = text(x, y, "?", "middle", min(1.5 * radius, 24)) if radius > 3 else ""
        return path(shape, INK, _AMBER, thickness, "" if is_pile else "5 3") + query
    shape = circle(x, y, radius) if is_pile else box(*extent)
    if member.verdict == NOT_CHECKED:
        return path(shape, GREY, "#fff", thickness, "2 2")
    fill = "#fff" if member.ratio is None else next(c for most, c in _BANDS.items() if member.ratio <= most)
    ring = path(circle(x, y, radius / 3), INK, "#fff", thickness) if member.verdict != "pass" else ""
    return path(shape, INK, fill, thickness) + ring


def _label(canvas: Canvas, members: list[PlanMember], extents: dict[int, _Extent]) -> None:
    """The worst members first, each where its label covers nothing: below, above or beside it."""
    taken: dict[tuple[int, int], list[_Extent]] = defaultdict(list)

    def cells(extent: _Extent) -> list[list[_Extent]]:
        left, top, right, bottom = (int(edge // 20) for edge in extent)
        return [taken[x, y] for x in range(left, right + 1) for y in range(top, bottom + 1)]

    def is_free(a: _Extent) -> bool:
        others = (b for cell in cells(a) for b in cell)
        return (
            a[0] >= 0
            and a[2] <= WIDTH
            and not any(a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3] for b in others)
        )

    for extent in extents.values():
        for cell in cells(extent):
            cell.append(extent)
    for n in sorted(extents, key=lambda n: (-SEVERITY.get(members[n].verdict, 0), -(members[n].ratio or 0))):
        member, (left, top, right, bottom) = members[n], extents[n]
        sign = "" if member.verdict in ("pass", "fail", NOT_CHECKED) else Verdict(member.verdict, "").sign
        lines = [
            shortened(member.id, 90, _LABEL),
            f"{'' if member.ratio is None else format_ratio(member.ratio)} {sign}".strip(),  # a △ in front reads as minus
        ]
        x, y, half = (
            (left + right) / 2,
            (top + bottom) / 2,
            max(measure(line, _LABEL) for line in lines) / 2 + 1,
        )
        for x0, y0 in ((x, bottom + 15), (x, top - 15), (right + half + 3, y), (left - half - 3, y)):
            if is_free(room := (x0 - half, y0 - 11, x0 + half, y0 + 11)):
                for cell in cells(room):
                    cell.append(room)
                canvas.add(path(box(*room), "none", "#fff"))
                canvas.add(
                    *(text(x0, y0 - 5.5 + 11 * i, line, "middle", _LABEL) for i, line in enumerate(lines))
                )
                break


def _legend(canvas: Canvas, members: list[PlanMember], say: Wording) -> None:
    kind = "pile" if any(member.kind == "pile" for member in members) else "footing"

    def key(label: str, verdict: str, ratio: float | None = None) -> None:
        canvas.key(label, _mark(PlanMember("", kind, None, None, verdict, ratio), (0, -6, 12, 6)))

    for most in list(_BANDS)[:-1]:
        key(f"{say('≤', '≦')} {most:.1f}", "pass", most)
    settled = [member for member in members if member.verdict not in ("fail", NOT_CHECKED, *OPEN)]
    if any((member.ratio or 0) > 1 for member in settled):
        key("> 1.0", "pass", 2)
    if any(member.ratio is None for member in settled):
        key(say("no ratio", "検定比なし"), "pass")
    key(say.verdict("fail"), "fail")
    key(say("open (not decided)", "未解決（判定できていない）"), "missing")
    present = {member.verdict for member in members}
    if notes := [
        f"{Verdict(v, '').sign} {say.verdict(v)}" for v in ("advisory", "attested", "waived") if v in present
    ]:
        key(say("includes {}", "{} を含む").format(say(", ", "、").join(notes)), "attested")
    if NOT_CHECKED in present:
        key(say.verdict(NOT_CHECKED), NOT_CHECKED)
