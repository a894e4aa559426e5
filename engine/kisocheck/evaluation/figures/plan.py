"""Each pile and footing in plan, with the worst of the results that bear on it."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from kisocheck.evaluation import judging
from kisocheck.evaluation.drawings import DRAWING_RULE
from kisocheck.evaluation.figures.probe import VERDICT_NAMES, Probe, known, shown_verdicts
from kisocheck.evaluation.fixed_results import FixedResults
from kisocheck.evaluation.rule_run import BLOCK, RuleRun, Run
from kisocheck.evaluation.session import Session
from kisocheck.evaluation.tables import ABSENT
from kisocheck.results.figures import PlanMember, PlanView, Point
from kisocheck.results.model import ClauseInfo
from kisocheck.results.plan import Plan
from kisocheck.results.verdicts import NOT_CHECKED, OPEN, worst
from kisocheck.rulebook.model import Entry
from kisocheck.schema.subjects import CASE

_BEARING_ON = {
    "pile": ("pile", "pile_segment", "placement", "pile_type", "segment", "cap"),
    "footing": ("footing",),
}
_SHAPES = {
    "pile": ("x", "y", "diameter", "diameter"),
    "footing": ("centre_x", "centre_y", "length_x", "length_y"),
}


def plan_view(session: Session, runs: Sequence[Run], owed: Plan, unchecked: Sequence[ClauseInfo]) -> PlanView:
    members = []
    for kind in ("footing", "pile"):
        records, probe = session.world.tables.records[kind], Probe.over(session, kind)
        verdicts, ratios = np.zeros(len(records), dtype=np.uint8), np.full(len(records), np.nan)
        for subject in _BEARING_ON[kind] if records else ():
            own, theirs = np.array(list(_pairs(session, subject)), dtype=np.intp).reshape(-1, 2).T
            np.maximum.at(verdicts, own, _mismatched(session, runs, subject)[theirs])
            for run in runs:
                if (
                    isinstance(run, RuleRun)
                    and run.entry.domain.subject == subject
                    and _bears(run.entry, kind)
                ):
                    np.maximum.at(verdicts, own, _by_member(run, shown_verdicts(run)).max(axis=1)[theirs])
                    if CASE in run.entry.domain.axes or run.counts["fail"]:
                        np.fmax.at(ratios, own, np.fmax.reduce(_by_member(run, _ratios(run)), axis=1)[theirs])
        gaps = set(_gaps(session, kind, runs, owed, unchecked))
        shapes = zip(*(probe[name] for name in _SHAPES[kind]), strict=True)
        for record, shape, verdict, ratio in zip(records, shapes, verdicts.tolist(), ratios, strict=True):
            name = worst([VERDICT_NAMES[verdict] if verdict else NOT_CHECKED, *gaps])
            members.append(
                PlanMember(record.id, kind, _point(*shape[:2]), _point(*shape[2:]), name, known(ratio))
            )
    return PlanView(members, [*_beams(session), *_caps(session), *_columns(session)])


def _bears(entry: Entry, kind: str) -> bool:
    """Of the rules on a cap, only those that check its piles as a group."""
    subject = entry.domain.subject
    return subject in _BEARING_ON[kind] and (subject != "cap" or entry.member == kind)


def _mismatched(session: Session, runs: Sequence[Run], subject: str) -> Any:
    """A failure for each row of `subject` on which the drawing and the calculation disagree."""
    found = (result for run in runs if run.entry.id == DRAWING_RULE for result in run.results(["fail"]))
    names = {result.member for result in found if subject != "cap"}
    records = session.world.tables.records[subject]
    return np.array([judging.FAIL * (record.id in names) for record in records], dtype=np.uint8)


def _gaps(
    session: Session, kind: str, runs: Sequence[Run], owed: Plan, unchecked: Sequence[ClauseInfo]
) -> Iterator[str]:
    """A check that could not be made has no rows, and so is open for every member of the kind."""
    rowless = {run.entry.id: run for run in runs if isinstance(run, FixedResults)}
    for run in rowless.values():
        if run.entry.check and _bears(run.entry, kind):
            yield from (result.verdict for result in run.results(OPEN))
    for check in owed.checks:
        if check.blocks and check.member == kind:
            if check.verdict == NOT_CHECKED:
                yield NOT_CHECKED
            elif check.source in rowless:
                yield from rowless[check.source].verdicts_at(check.level)
    clauses = {clause.key for clause in unchecked if clause.blocks}
    for entry in filter(None, map(session.book.entries.get, session.book.withdrawn)):
        if _bears(entry, kind) and clauses.intersection(entry.clauses):
            yield NOT_CHECKED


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
            "cap": [tables.records["pile"][pile].parents["cap"]],
        }
        yield from ((pile, row) for row in rows[subject] if row != ABSENT)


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
