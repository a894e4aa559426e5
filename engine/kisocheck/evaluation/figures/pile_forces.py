"""N-M diagrams with their load points, and the response by depth, each against the limits that the rules took."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np

from kisocheck.evaluation import judging
from kisocheck.evaluation.figures.probe import VERDICT_NAMES, Probe, known, shown_verdicts
from kisocheck.evaluation.rows import DomainRows
from kisocheck.evaluation.rule_run import RuleRun
from kisocheck.evaluation.session import Session
from kisocheck.language import tree
from kisocheck.results.figures import Band, DepthSeries, Diagram, Interaction, LoadPoint, Point, Response
from kisocheck.schema.subjects import CASE, LEVEL, LEVELS, Domain

_CELLS = 150  # along each axis; of the load points in one cell, only the worst is kept
_DEMANDS = {"moment": "M_segment", "shear": "Q_segment"}


class _Limit(NamedTuple):
    """One rule's limit on a segment's moment or shear, for every row. NaN where it sets none."""

    run: RuleRun
    expr: tree.Expr
    verdicts: Any
    values: Any


class _Segments:
    """Every segment of every pile, in every load case and each of the pile's borings."""

    def __init__(self, session: Session, runs: Sequence[RuleRun]) -> None:
        self.session, self.tables = session, session.world.tables
        self.rows = DomainRows(session.world, Domain("pile_segment", frozenset({CASE})), by_ground=True)
        self.runs = [run for run in runs if run.entry.domain == self.rows.domain and self.rows.size]
        if not self.runs:
            return
        frame = self.rows.frame(np.arange(self.rows.size))
        self.probe = Probe(session, frame)
        self.segment, self.pile, self.level = (
            np.broadcast_to(index, frame.size)
            for index in (frame.rows(("segment",)), frame.rows(("pile",)), frame.axis(LEVEL))
        )
        self.case = np.broadcast_to(frame.axis(CASE), frame.size)
        self.ground = np.arange(frame.size) % self.rows.grounds

    def numbers(self, name: str) -> Any:
        return np.array(self.probe[name], dtype=float)

    def limits(self, demand: str) -> Iterator[_Limit]:
        for run in self.runs:
            for each in run.check.requirements:
                match each.test:
                    case tree.Binary(operator="<=" | "<", left=tree.Ref(named=named), right=limit) if (
                        named.name == demand and each.force == "shall"
                    ):
                        verdicts = np.repeat(shown_verdicts(run), self.rows.grounds)
                        holds = ~np.isin(verdicts, (judging.NOT_APPLICABLE, judging.OUT_OF_SCOPE))
                        if each.when:
                            holds &= self.probe.numbers(each.when) == 1
                        yield _Limit(run, limit, verdicts, np.where(holds, self.probe.numbers(limit), np.nan))

    def of_types(self) -> Iterator[tuple[str, list[int]]]:
        for row, record in enumerate(self.tables.records["pile_type"] if self.runs else ()):
            yield record.id, self.tables.children["pile_type", "segments"][row]


def _usage(demand: Any, limit: Any) -> Any:
    with np.errstate(all="ignore"):
        return np.minimum(np.nan_to_num(demand / limit, nan=-1), 1e5)


def interactions(session: Session, runs: Sequence[RuleRun]) -> list[Interaction]:
    rows = _Segments(session, runs)
    if not (limits := list(rows.limits(_DEMANDS["moment"]))):
        return []
    least, greatest, moment = (rows.numbers(name) for name in ("N_least", "N_greatest", _DEMANDS["moment"]))
    verdicts = np.maximum.reduce([limit.verdicts for limit in limits])
    found = []
    for pile_type, segments in rows.of_types():
        by_segment: dict[str, list[Diagram]] = {}
        for segment, (code, level) in ((s, each) for s in segments for each in enumerate(LEVELS)):
            at = np.flatnonzero(
                (rows.segment == segment) & (rows.level == code) & (verdicts > judging.NOT_APPLICABLE)
            )
            if len(at):
                points = _thinned(
                    np.concatenate([least[at], greatest[at]]),
                    np.tile(moment[at], 2),
                    np.tile(verdicts[at], 2),
                )
                diagram = Diagram(
                    level, *_governing_curve(rows, limits, at, moment, (least, greatest)), points
                )
                if diagram.curve or points:
                    by_segment.setdefault(rows.tables.records["segment"][segment].id, []).append(diagram)
        if any(diagram.curve for diagrams in by_segment.values() for diagram in diagrams):
            found.append(Interaction(pile_type, by_segment))
    return found


def _thinned(axial: Any, moment: Any, verdicts: Any) -> list[LoadPoint]:
    kept = np.flatnonzero(np.isfinite(axial) & np.isfinite(moment))
    if not len(kept):
        return []
    kept = kept[np.lexsort((-moment[kept], -verdicts[kept].astype(int)))]
    across, up = (np.round(each[kept] / (np.abs(each[kept]).max() or 1) * _CELLS) for each in (axial, moment))
    firsts = np.unique(across * 4 * _CELLS + up, return_index=True)[1]
    return [
        LoadPoint(float(axial[n]), float(moment[n]), VERDICT_NAMES[verdicts[n]])
        for n in kept[np.sort(firsts)[::-1]]
    ]


def _governing_curve(
    rows: _Segments, limits: list[_Limit], at: Any, moment: Any, axials: tuple[Any, Any]
) -> tuple[str, list[Point], float]:
    """Of the worst result whose limit is read from a diagram: its rule, the diagram, and the share of it taken."""
    ranked = []
    for limit in limits:
        rank = (limit.verdicts[at] == judging.FAIL) * 1e6 + _usage(moment[at], limit.values[at])
        rank = np.where(limit.verdicts[at] == judging.NOT_APPLICABLE, -np.inf, rank)
        ranked.append((rank.max(), int(at[rank.argmax()]), limit))
    for rank, row, limit in sorted(ranked, key=lambda each: -each[0]):
        if rank > -np.inf and (table := _diagram_in(limit.expr, rows.probe.one(row))) is not None:
            whole = min(np.interp(axial[row], table["N"], table["M"]) for axial in axials)
            factor = known(limit.values[row] / whole) if whole > 0 else None
            curve = list(zip(table["N"].tolist(), table["M"].tolist(), strict=True))
            return limit.run.entry.id, curve, 1.0 if factor is None else round(factor, 6)
    return "", [], 1.0


def _diagram_in(expr: tree.Expr, row: Probe) -> Any:
    """The first diagram that `moment_at` reads on the branches that this row takes."""
    match expr:
        case tree.CalcCall() if expr.function.name == "moment_at":
            return row.values(expr.arguments["diagram"])[0]
        case tree.Ref(row=tree.Row(root=None, path=())):
            return _diagram_in(expr.named.expr, row)
        case tree.Conditional():
            truth = row.values(expr.test)[0]
            return None if truth is None else _diagram_in(expr.then if truth else expr.otherwise, row)
        case tree.Guard():
            return _diagram_in(expr.body, row)
        case tree.Binary() | tree.Call() | tree.Sourced():
            tables = (_diagram_in(part, row) for part in tree.children(expr))
            return next((table for table in tables if table is not None), None)
    return None


def responses(session: Session, runs: Sequence[RuleRun]) -> list[Response]:
    """Where a pile is solved, or its forces are given below the head."""
    rows = _Segments(session, runs)
    if not rows.runs:
        return []
    columns = {}  # by quantity: each row's demand and least limit
    for quantity, name in _DEMANDS.items():
        demand, limits = rows.numbers(name), [limit.values for limit in rows.limits(name)]
        columns[quantity] = demand, np.fmin.reduce([np.full(len(demand), np.nan), *limits])
    moved = np.fmax(np.abs(rows.numbers("head_displacement")), rows.numbers("solved_displacement"))
    columns = {"displacement": (moved, rows.numbers("limits.head_displacement"))} | columns
    checked = np.repeat(np.maximum.reduce([shown_verdicts(run) for run in rows.runs]), rows.rows.grounds) > 0
    found = []
    for pile_type, segments in rows.of_types():
        for code, level in enumerate(LEVELS):
            at = np.flatnonzero(np.isin(rows.segment, segments) & (rows.level == code) & checked)
            series = [
                _series(rows, at, name, *column)
                for name, column in columns.items()
                if (column[0][at] > 0).any()
            ]
            if any(
                each.solved or sum(band.value is not None for band in each.checked) > 1 for each in series
            ):
                found.append(Response(pile_type, level, series))
    return found


def _series(rows: _Segments, at: Any, quantity: str, demand: Any, limit: Any) -> DepthSeries:
    usage = _usage(demand[at], limit[at])
    row = int(at[(usage if usage.max() > 0 else np.nan_to_num(demand[at])).argmax()])
    pile = rows.probe.one(row)
    profile, head = pile["lateral_profile"][0] if pile["is_solved"][0] else None, pile["z_head"][0]
    solved = (
        []
        if profile is None
        else list(zip(profile["depth"].tolist(), np.abs(profile[quantity]).tolist(), strict=True))
    )
    checked, limits = [], []
    same = (rows.pile == rows.pile[row]) & (rows.case == rows.case[row]) & (rows.ground == rows.ground[row])
    for each in np.flatnonzero(same).tolist()[: 1 if quantity == "displacement" else None]:
        top, bottom = (rows.probe.one(each)[name][0] for name in ("below_head", "segment_end"))
        if head is not None and top is not None and bottom is not None:
            depths = (head, head) if quantity == "displacement" else (head + top, head + bottom)
            checked.append(Band(*depths, known(demand[each])))
            limits.append(Band(*depths, known(limit[each])))
    names = rows.tables.records["pile"][rows.pile[row]].id, rows.tables.axis_labels(CASE)[rows.case[row]]
    return DepthSeries(quantity, *names, solved, checked, limits)
