"""Borings with the piles that stand in them, soundings, and FL by depth."""

from __future__ import annotations

from collections import defaultdict
from itertools import groupby

from kisocheck.evaluation.figures.probe import Probe
from kisocheck.evaluation.session import Session
from kisocheck.evaluation.substitution import described
from kisocheck.results.figures import Band, BoringColumn, Liquefaction, Point, Shaft, SoundingColumn, Stratum
from kisocheck.schema.subjects import LEVEL, LEVELS


def borings(session: Session) -> list[BoringColumn]:
    layers, spans, tests = (Probe.over(session, subject) for subject in ("layer", "span", "spt"))
    strata = []
    for record, top, bottom, kind in zip(
        session.world.tables.records["layer"], layers["top"], layers["bottom"], layers["soil"], strict=True
    ):
        strata.append(Stratum(top, bottom, kind, described(record, session.book.graph)))
    bands, points = _bands(spans, "n_value"), list(zip(tests["depth"], tests["n_value"], strict=True))
    water, shafts = Probe.over(session, "boring")["groundwater"], _shafts(session)
    children = session.world.tables.children
    return [
        BoringColumn(
            record.id,
            [strata[each] for each in children["boring", "layers"][row]],
            water[row],
            [points[each] for each in children["boring", "spts"][row] if None not in points[each]],
            _joined([bands[each] for each in children["boring", "spans"][row]]),
            shafts[row],
        )
        for row, record in enumerate(session.world.tables.records["boring"])
    ]


def _bands(rows: Probe, name: str) -> list[Band]:
    return [Band(*each) for each in zip(rows["top"], rows["bottom"], rows[name], strict=True)]


def _joined(bands: list[Band]) -> list[Band]:
    """Neighbours of one value are drawn, and labelled, as one."""
    runs = (list(run) for _, run in groupby(bands, key=lambda band: band.value))
    return [Band(run[0].top, run[-1].bottom, run[0].value) for run in runs]


def _shafts(session: Session) -> dict[int, list[Shaft]]:
    """By boring. Of a type whose piles differ in length, the shortest and the longest."""
    tables, placed = session.world.tables, Probe.over(session, "placement")
    heads, tips, joints = placed["z_head"], placed["z_tip"], Probe.over(session, "segment")["below_head"]
    alike: dict[tuple[int, int], list[int]] = defaultdict(list)
    for row, record in enumerate(tables.records["placement"]):
        if heads[row] is not None and tips[row] is not None:
            alike[record.parents["boring"], record.parents["pile_type"]].append(row)
    shafts: dict[int, list[Shaft]] = defaultdict(list)
    for (boring, pile_type), rows in alike.items():
        ends = (extreme(rows, key=lambda row: tips[row]) for extreme in (min, max))
        for row in dict.fromkeys(ends):
            below = [joints[each] for each in tables.children["pile_type", "segments"][pile_type]]
            outline = _outline(placed.one(row), heads[row], tips[row])
            name = tables.records["pile_type"][pile_type].id
            shafts[boring].append(Shaft(name, outline, [heads[row] + each for each in below if each]))
    footings = Probe.over(session, "footing")
    sizes = zip(footings["z_base"], footings["thickness"], footings["length_x"], strict=True)
    for record, (base, thickness, length) in zip(tables.records["footing"], sizes, strict=True):
        if base is not None:
            outline = [(base - (thickness or 0), length or 0), (base, length or 0)]
            shafts[record.parents["boring"]].append(Shaft(record.id, outline, []))
    return shafts


def _outline(pile: Probe, head: float, tip: float) -> list[Point]:
    names = ("diameter", "enlarged_head.diameter", "enlarged_head.length", "bell.diameter", "bell.height")
    shaft, head_width, head_length, bell, bell_height = (pile[name][0] or 0.0 for name in names)
    upper = [(head, shaft)]
    if head_width and head_length:
        upper = [(head, head_width), (head + head_length, head_width), (head + head_length, shaft)]
    return upper + ([(tip - bell_height, shaft), (tip, bell)] if bell and bell_height else [(tip, shaft)])


def soundings(session: Session) -> list[SoundingColumn]:
    readings, tables = Probe.over(session, "reading"), session.world.tables
    columns, water = (
        [_bands(readings, name) for name in ("Wsw", "Nsw")],
        Probe.over(session, "sounding")["groundwater"],
    )
    return [
        SoundingColumn(
            record.id,
            water[row],
            *([bands[each] for each in tables.children["sounding", "readings"][row]] for bands in columns),
        )
        for row, record in enumerate(tables.records["sounding"])
    ]


def liquefaction(session: Session) -> list[Liquefaction]:
    """Only borings in which some FL is known."""
    spans, tables = Probe.over(session, "span", LEVEL), session.world.tables
    tops, water, tested = spans["top"], spans["groundwater"], spans["has_fines_data"]
    heights, susceptible, factors = (
        spans[f"aij2019.span_liquefaction.{n}"] for n in ("H", "susceptible", "FL")
    )
    liquefiable = spans["liquefiable"]
    levels = {case.level for case in session.design.load_cases} - {"permanent"}
    found = []
    for row, boring in enumerate(borings(session)):
        by_level: dict[str, list[Band]] = {level: [] for level in LEVELS if level in levels}
        for span in tables.children["boring", "spans"][row]:
            for level, bands in by_level.items():
                at = span * len(LEVELS) + list(LEVELS).index(level)
                if heights[at] and (susceptible[at] if tested[at] else liquefiable[at]) is not False:
                    top = max(tops[at], water[at])
                    bands.append(
                        Band(top, top + heights[at], factors[at] if tested[at] and susceptible[at] else None)
                    )
        if any(band.value is not None for bands in by_level.values() for band in bands):
            found.append(Liquefaction(boring, by_level))
    return found
