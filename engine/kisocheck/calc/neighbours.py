"""Distances between piles in plan."""

from __future__ import annotations

import numpy as np

from kisocheck.calc.registry import Array, Lists, register
from kisocheck.calc.table_rows import blocks, sharing


@register(x="m", y="m", D="m", all_x=["m"], all_y=["m"], all_D=["m"], returns="m")
def least_clearance(x: Array, y: Array, D: Array, all_x: Lists, all_y: Lists, all_D: Lists) -> Array:
    """The gap between a circle and the nearest other one, edge to edge; negative where they overlap.

    min(√((x − xi)² + (y − yi)²) − (D + Di)/2). The lists hold every circle, this one among them. It is
    left out once, so two piles on one spot overlap. NaN if it is not among them, or is alone.
    """
    gaps = np.full(len(x), np.nan)
    for rows in sharing(all_x, all_y, all_D):
        xs, ys, Ds = all_x[rows[0]], all_y[rows[0]], all_D[rows[0]]
        if len(xs) == len(ys) == len(Ds) > 1:
            for block in blocks(rows, len(xs)):
                gaps[block] = _gaps(x[block], y[block], D[block], xs, ys, Ds)
    return gaps


def _gaps(x: Array, y: Array, D: Array, xs: Array, ys: Array, Ds: Array) -> Array:
    distance = np.sqrt((x[:, None] - xs) ** 2 + (y[:, None] - ys) ** 2)
    same = (distance == 0) & (D[:, None] == Ds)
    distance[np.arange(len(x)), same.argmax(axis=1)] = np.inf
    return np.where(same.any(axis=1), (distance - Ds / 2).min(axis=1) - D / 2, np.nan)
