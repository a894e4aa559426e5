"""Sums and other aggregates over a row's children, siblings or load cases."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from kisocheck.language import tree
from kisocheck.language.frames import Frame
from kisocheck.language.values import Index, Marks, Value, blank, select, spread, tidy
from kisocheck.messages import Text
from kisocheck.schema.subjects import SUBJECTS
from kisocheck.schema.types import FLAG

if TYPE_CHECKING:
    from kisocheck.language.evaluator import Evaluator

_SLIVER = 1e-7  # m; a thinner overlap is rounding, and must not ask for the next layer's inputs
_NOTHING = Text(
    "there is nothing to take the least, greatest or mean of", "最小・最大・平均をとる対象がありません"
)


def expand(evaluator: Evaluator, node: tree.Aggregate, frame: Frame) -> tuple[Frame, Marks]:
    """A row for each child of each row, and marks for the rows whose children are not all known."""
    world, ledger, relation = frame.world, evaluator.ledger, node.rows
    owners = frame.rows_of(relation.owner)
    if relation.axis:
        count = world.size(relation.axis)
        outer, along = np.divmod(np.arange(frame.size * count), max(count, 1))
        marks = 0 if count else world.no_children("building", relation.name, 0, False)
        return frame.inner(node.variable, owners[outer], outer, {relation.axis: along}), marks

    subject = relation.owner.subject
    offsets, children = world.children(subject, relation.name)
    starts = offsets.take(owners)
    counts = offsets[1:].take(owners) - starts
    outer = np.arange(frame.size).repeat(counts)
    rows = children.take(np.arange(len(outer)) + (starts - counts.cumsum() + counts).take(outer))

    def flagged(mask: Any, too_short: bool) -> Marks:
        if not np.count_nonzero(mask):
            return 0
        marks = np.zeros(frame.size, dtype=np.intp)
        marks[mask] = [world.no_children(subject, relation.name, o, too_short) for o in owners[mask].tolist()]
        return tidy(marks)

    required = SUBJECTS[subject].children[relation.name].required and node.body is not None
    marks = flagged(counts == 0, False) if required else 0
    if relation.depths is None:
        return frame.inner(node.variable, rows, outer, {}), marks

    start, end = (evaluator.evaluate(depth, frame) for depth in relation.depths)
    marks = ledger.union(marks, ledger.union(start.marks, end.marks))
    low, high = spread(start.data, frame.size), spread(end.data, frame.size)
    tops, bottoms = (depths[rows] for depths in world.depths(relation.subject))
    deepest = np.full(frame.size, -np.inf)
    np.maximum.at(deepest, outer, bottoms)
    marks = ledger.union(marks, flagged((high > deepest + _SLIVER) & ~ledger.unknown(marks), True))
    top, bottom = np.maximum(tops, low[outer]), np.minimum(bottoms, high[outer])
    inside = bottom - top > _SLIVER
    inner = frame.inner(node.variable, rows[inside], outer[inside], {})
    inner.edges = {"top": top[inside], "bottom": bottom[inside], "length": (bottom - top)[inside]}
    return inner, marks


def aggregate(evaluator: Evaluator, node: tree.Aggregate, frame: Frame) -> Value:
    ledger, size = evaluator.ledger, frame.size
    relation = node.rows
    if node.body is None and not (relation.axis or relation.depths):
        offsets, _ = frame.world.children(relation.owner.subject, relation.name)
        return Value((offsets[1:] - offsets[:-1]).astype(float).take(frame.rows_of(relation.owner)))
    inner, marks = expand(evaluator, node, frame)
    groups = inner.outer_rows
    if node.body is None:
        return Value(np.bincount(groups, minlength=size).astype(float), marks)
    if node.kind in ("any", "all"):
        return _search(evaluator, node, node.body, inner, size, marks)

    keep = np.ones(inner.size, dtype=bool)
    row_marks: Marks = 0
    if node.filter and inner.size:
        test = evaluator.evaluate(node.filter, inner)
        keep, row_marks = spread(ledger.where_known(*test), inner.size), test.marks
    terms = np.zeros(0)
    if keep.any():
        term = evaluator.evaluate(node.body, inner)
        terms = spread(term.data, inner.size)[keep]
        row_marks = ledger.union(row_marks, select(keep, term.marks))
    marks = ledger.union(marks, ledger.union_by_group(row_marks, groups, size))
    data, empty = _reduce(node, terms, groups[keep], size)
    if node.kind not in ("min", "max", "mean") or not empty.any():
        return Value(data, marks)
    if node.default is None:
        return Value(data, ledger.add_where(marks, empty, ledger.out_of_scope(_NOTHING)))
    default = evaluator.evaluate(node.default, frame)
    return Value(np.where(empty, default.data, data), ledger.add_where(marks, empty, default.marks))


def _reduce(node: tree.Aggregate, terms: Any, groups: Index, size: int) -> tuple[Any, Any]:
    counts = np.bincount(groups, minlength=size)
    if node.kind == "list":
        data = blank(node.type, size)
        for row, items in enumerate(np.split(terms, np.cumsum(counts)[:-1])[:size]):
            data[row] = items
    elif node.kind in ("min", "max"):
        data = np.full(size, np.inf if node.kind == "min" else -np.inf)
        (np.minimum if node.kind == "min" else np.maximum).at(data, groups, terms)
    else:
        data = np.bincount(groups, terms.astype(float), minlength=size).astype(float)
        data = data / counts if node.kind == "mean" else data
    return data, counts == 0


def search_test(node: tree.Aggregate, body: tree.Expr) -> tree.Expr:
    """True for a row that settles `any` (one that holds) or `all` (one that does not)."""
    test = body if node.kind == "any" else tree.Unary(FLAG, "not", body)
    return tree.Logic(FLAG, "and", [node.filter, test]) if node.filter else test


def _search(
    evaluator: Evaluator, node: tree.Aggregate, body: tree.Expr, inner: Frame, size: int, marks: Marks
) -> Value:
    """One row that settles the answer makes the unknown ones irrelevant."""
    ledger, groups = evaluator.ledger, inner.outer_rows
    found = np.zeros(size, dtype=bool)
    if inner.size:
        test = evaluator.evaluate(search_test(node, body), inner)
        settles = spread(ledger.where_known(*test), inner.size)
        found[groups[settles]] = True
        relevant = select(settles | ~found[groups], test.marks)
        marks = ledger.union(select(~found, marks), ledger.union_by_group(relevant, groups, size))
    return Value(found if node.kind == "any" else ~found, marks)
