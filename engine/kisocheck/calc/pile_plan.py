"""The geometry of piles in plan: tilt, angular distortion, and the outline of a group."""

from __future__ import annotations

from typing import Any

import numpy as np
from numpy.typing import NDArray

from kisocheck.calc.registry import Array, Lists, register
from kisocheck.calc.table_rows import blocks, sharing

_SECTORS = 8
_FLAT = 1e-2  # points within this share of their extent from a line are on it


@register(x=["m"], y=["m"], settlement=["m"], returns="")
def plane_tilt(x: Lists, y: Lists, settlement: Lists) -> Array:
    """The steepest slope of the least-squares plane. Points in a line show only the slope along it."""
    tilt = np.zeros(len(x))
    for rows in sharing(x, y):
        slopes, _ = _fit(x[rows[0]] + 1j * y[rows[0]], np.column_stack([settlement[row] for row in rows]))
        tilt[rows] = np.hypot(*slopes)
    return tilt


@register(x=["m"], y=["m"], settlement=["m"], returns="")
def angular_distortion(x: Lists, y: Lists, settlement: Lists) -> Array:
    """The greatest ΔS/L between neighbours, before or after the least-squares plane is taken away.

    A point's neighbours are the nearest in each of eight directions. Entries at one point count as their mean.
    """
    worst = np.zeros(len(x))
    for rows in sharing(x, y):
        points, index, count = np.unique(
            x[rows[0]] + 1j * y[rows[0]], return_inverse=True, return_counts=True
        )
        S = np.column_stack([np.bincount(index, settlement[row]) / count for row in rows])
        i, j = _neighbours(points)
        length = np.abs(points[i] - points[j])[:, None]
        slopes = [np.abs(each[i] - each[j]) / length for each in (S, _fit(points, S)[1])]
        worst[rows] = np.concatenate(slopes).max(axis=0, initial=0)
    return worst


@register(xs=["m"], ys=["m"], x="m", y="m", radius="m", returns="")
def points_within(xs: Lists, ys: Lists, x: Array, y: Array, radius: Array) -> Array:
    """How many of the points are nearer than `radius` to (x, y)."""
    found = np.zeros(len(x))
    for rows in sharing(xs, ys):
        for part in blocks(rows, len(xs[rows[0]])):
            squared = (x[part, None] - xs[rows[0]]) ** 2 + (y[part, None] - ys[rows[0]]) ** 2
            found[part] = (squared < radius[part, None] ** 2).sum(axis=1)
    return found


@register(x=["m"], y=["m"], returns="m")
def hull_perimeter(x: Lists, y: Lists) -> Array:
    """The perimeter of the points' convex hull: twice the length, for points in a line."""
    return np.array([np.abs(np.diff(_hull(*each))).sum() for each in zip(x, y, strict=True)])


@register(x=["m"], y=["m"], returns="m2")
def hull_area(x: Lists, y: Lists) -> Array:
    """The area of the points' convex hull."""
    rings = (_hull(*each) for each in zip(x, y, strict=True))
    return np.array([abs((ring[:-1].conj() * ring[1:]).imag.sum()) / 2 for ring in rings])


def _fit(points: Any, values: Array) -> tuple[Array, Array]:
    """The slopes along x and y of each column's plane, and what is left of the values."""
    centred = points - points.mean()
    offsets = np.column_stack([centred.real, centred.imag])
    slopes = np.linalg.pinv(offsets, _FLAT) @ (values - values.mean(axis=0))
    return slopes, values - offsets @ slopes


def _neighbours(points: Any) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    pairs = []
    for block in blocks(np.arange(len(points)), len(points)):
        offset = points - points[block, None]
        distance = np.abs(offset)
        sector = np.rint(np.angle(offset) * _SECTORS / (2 * np.pi)).astype(np.int8) % _SECTORS
        sector[distance == 0] = -1
        for each in range(_SECTORS):
            nearest = np.where(sector == each, distance, np.inf).argmin(axis=1)
            rows = np.flatnonzero(sector[np.arange(len(nearest)), nearest] == each)
            pairs.append([block[rows], nearest[rows]])
    i, j = np.concatenate(pairs, axis=1)
    return i, j


def _hull(x: Array, y: Array) -> Any:
    """The corners as complex numbers, the first again at the end (Andrew's monotone chain)."""
    points = np.unique(x - x[0] + 1j * (y - y[0])).tolist()
    ring: list[complex] = []
    for sweep in (points, points[::-1]):
        chain: list[complex] = []
        for point in sweep:
            while len(chain) > 1 and ((chain[-1] - chain[-2]).conjugate() * (point - chain[-1])).imag <= 0:
                chain.pop()
            chain.append(point)
        ring += chain
    return np.array(ring)
