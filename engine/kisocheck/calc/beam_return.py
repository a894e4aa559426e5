"""The axial change at supports when pile-head moments are returned to the foundation beams (曲げ戻し)."""

from __future__ import annotations

import numpy as np

from kisocheck.calc.registry import Array, Lists, Table, Tables, register
from kisocheck.calc.table_rows import by_table, each_row

_FORCES = {"x": "m", "y": "m", "N": "N"}
_SAME_POINT = 1e-3  # m


@register(x=["m"], y=["m"], moment=["N*m"], ux="", uy="", tolerance="m", skew="", returns=_FORCES)
def return_to_beams(
    x: Lists, y: Lists, moment: Lists, ux: Array, uy: Array, tolerance: Array, skew: Array | None = None
) -> list[Table]:
    """Downward force on each support from the shear of the beams that take its moment.

    The load acts along the unit vector (ux, uy). Beams join neighbouring supports on lines along x and y,
    within `tolerance`. A support's moment goes to its spans in proportion to 1/L, and a span's shear is
    (Mi + Mj)/L. NaN for a support that has a moment and no beam to take it, unless that component of the
    load is no more than `skew` of the whole.
    """
    skew = np.zeros(len(ux)) if skew is None else skew
    return [
        {"x": xs, "y": ys, "N": _along_lines(xs, ys, m, u, *limits) + _along_lines(ys, xs, m, v, *limits)}
        for xs, ys, m, u, v, *limits in each_row(x, y, moment, ux, uy, tolerance, skew)
    ]


def _along_lines(
    along: Array, across: Array, moment: Array, share: float, tolerance: float, skew: float
) -> Array:
    levels = np.sort(across)
    line = np.searchsorted(levels[1:][np.diff(levels) > tolerance], across, side="right")
    order = np.lexsort((along, line))
    span = np.diff(along[order])
    joined = (np.diff(line[order]) == 0) & (span > _SAME_POINT)
    stiffness = np.where(joined, 1 / np.where(joined, span, 1), 0)
    at_joint = np.append(stiffness, 0) + np.append(0, stiffness)
    turn = share * moment[order] / np.where(at_joint > 0, at_joint, np.inf)
    shear = (turn[:-1] + turn[1:]) * stiffness**2
    alone = (at_joint == 0) & (moment[order] != 0) & (abs(share) > skew)
    force = np.empty(len(order))
    force[order] = np.where(alone, np.nan, np.append(0, shear) - np.append(shear, 0))
    return force


@register(forces=_FORCES, x="m", y="m", returns="N")
def beam_shear_at(forces: Tables, x: Array, y: Array) -> Array:
    """The force of `return_to_beams` on the support at (x, y). NaN unless just one stands there."""
    found = np.full(len(x), np.nan)
    for table, rows in by_table(forces):
        points, wanted = table["x"] + 1j * table["y"], x[rows] + 1j * y[rows]
        order = np.argsort(points)
        first, last = (np.searchsorted(points[order], wanted, side=side) for side in ("left", "right"))
        one = last - first == 1
        found[rows[one]] = table["N"][order[first[one]]]
    return found
