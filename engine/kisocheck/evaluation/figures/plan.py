"""Each pile and footing in plan, with the worst of the results that bear on it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from kisocheck.evaluation import judging
from kisocheck.evaluation.figures.probe import VERDICT_NAMES, Probe, known, shown_verdicts
from kisocheck.evaluation.rule_run import BLOCK, RuleRun
from kisocheck.evaluation.session import Session
from kisocheck.results.figures import PlanMember, PlanView, Point
from kisocheck.results.verdicts import NOT_CHECKED
from kisocheck.schema.subjects import CASE

_BEARING_ON = {"pile": ("pile", "pile_segment", "placement", "pile_type", "segment"), "footing": ("footing",)}
_SHAPES = {
    "pile": ("x", "y", "diameter", "diameter"),
    "footing": ("centre_x", "centre_y", "length_x", "length_y"),
}


def plan_view(session: Session, runs: Sequence[RuleRun]) -> PlanView:
    members = []
    for kind in ("footing", "pile"):
        records, probe = session.world.tables.records[kind], Probe.over(session, kind)
        verdicts, ratios = np.zeros(len(records), dtype=np.uint8), np.full(len(records), np.nan)
        for subject in _BEARING_ON[kind] if records else ():
            own, theirs = np.array(list(_pairs(session, subject)), dtype=np.intp).T
            for run in (each for each in runs if each.entry.domain.subject == subject):
                np.maximum.at(verdicts, own, _by_member(run, shown_verdicts(run)).max(axis=1)[theirs])
                if CASE in run.entry.domain.axes or run.counts["fail"]:
                    np.fmax.at(ratios, own, np.fmax.reduce(_by_member(run, _ratios(run)), axis=1)[theirs])
        shapes = zip(*(probe[name] for name in _SHAPES[kind]), strict=True)
        for record, shape, verdict, ratio in zip(records, shapes, verdicts.tolist(), ratios, strict=True):
            name = VERDICT_NAMES[verdict] if verdict else NOT_CHECKED
            members.append(
                PlanMember(record.id, kind, _point(*shape[:2]), _point(*shape[2:]), name, known(ratio))
            )
    return PlanView(members, [*_beams(session), *_caps(session), *_columns(session)])


def _point(x: float | None, y: float | None) -> Point | None:
    return None if x is None or y is None else (x, y)


def _by_member(run: RuleRun, column: Any) -> Any:
    return column.reshape(-1, run.rows.per_member)


def _pairs(session: Session, subject: str) -> Iterator[tuple[int, int]]:
    """A pile's or footing's row, with each row of `subject` that speaks for it."""
    tables = session.world.tables
    if subject in _BEARING_ON:
        yield from ((row, row) for row in range(session.world.count(subject)))
        return
    for pile, placements in enumerate(tables.placements):
        pile_type = tables.records["placement"][placements[0]].parents["pile_type"]
        rows = {
            "pile_segment": tables.children["pile", "pile_segments"][pile],
            "placement": placements,
            "pile_type": [pile_type],
            "segment": tables.children["pile_type", "segments"][pile_type],
        }
        yield from ((pile, row) for row in rows[subject])


def _ratios(run: RuleRun) -> Any:
    """As the results have them: that of the governing boring, or of a capacity that a statement gives."""
    ratios = np.empty(run.rows.size)
    for start in range(0, run.rows.size, BLOCK):
        rows = np.arange(start, min(start + BLOCK, run.rows.size))
        frame = run.rows.frame(rows)
        outcome = judging.judge(run.check, run.session.evaluator, frame).spread(frame.size)
        governing = outcome.rank().reshape(len(rows), -1).argmax(axis=1)
        ratios[rows] = outcome.ratio.reshape(len(rows), -1)[np.arange(len(rows)), governing]
    for row, ruling in run.rulings.items():
        if ruling.figures:
            ratios[row] = ruling.figures[1]
    verdicts = shown_verdicts(run)
    is_loaded = CASE in run.entry.domain.axes  # a detail at its minimum would make every ratio 1.00
    counted = (verdicts == judging.FAIL) | (
        is_loaded & ~np.isin(verdicts, (judging.NOT_APPLICABLE, judging.ADVISORY))
    )
    return np.where(counted, ratios, np.nan)


def _beams(session: Session) -> Iterator[list[Point]]:
    ends = Probe.over(session, "beam_end")
    points = [_point(x, y) for x, y in zip(ends["x"], ends["y"], strict=True)]
    for rows in session.world.tables.children["beam", "beam_ends"].values():
        yield [point for row in rows if (point := points[row])]


def _columns(session: Session) -> Iterator[list[Point]]:
    """A small cross at each support on a footing."""
    supports, on_footings = (
        Probe.over(session, "support"),
        session.world.tables.children["support", "footings"],
    )
    for row, (x, y) in enumerate(zip(supports["x"], supports["y"], strict=True)):
        if on_footings.get(row) and _point(x, y):
            yield from ([(x - 0.12, y), (x + 0.12, y)], [(x, y - 0.12), (x, y + 0.12)])


def _caps(session: Session) -> Iterator[list[Point]]:
    caps = Probe.over(session, "cap")
    for shape in zip(
        *(caps[name] for name in ("x", "y", "cap_length_x", "cap_length_y", "rotation")), strict=True
    ):
        if None not in shape:
            x, y, length, breadth, angle = shape
            cos, sin = math.cos(angle), math.sin(angle)
            corners = [
                (a * length / 2, b * breadth / 2) for a, b in ((-1, -1), (1, -1), (1, 1), (-1, 1), (-1, -1))
            ]
            yield [(x + dx * cos - dy * sin, y + dx * sin + dy * cos) for dx, dy in corners]
