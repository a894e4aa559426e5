"""Curvature of a round section under a constant axial force. Compression is positive."""

from __future__ import annotations

import numpy as np

from kisocheck.calc.fibres import Fibres
from kisocheck.calc.limit_planes import envelope, rising, subdivided, sweep
from kisocheck.calc.registry import Array, Table, Tables, register
from kisocheck.calc.section import SECTION
from kisocheck.calc.table_rows import by_table

MOMENT_CURVATURE = {"curvature": "1/m", "M": "N*m"}

_POINTS = 100
# The edge strain of the first step: well inside any material's elastic range.
_FIRST_STRAIN = 2e-5
_TRIALS = np.linspace(0.0, 1.0, 12)[:, None]
_HALVINGS = 34


@register(section=SECTION, N="N", returns="1/m")
def limit_curvature(section: Tables, N: Array) -> Array:
    """The curvature φ at which the first material reaches a limit strain under the axial force N.

    It belongs to the plane with ∫ σ dA = N on the section's `interaction_diagram`, and is the least over
    the ways of turning the bars. Zero if N is outside that diagram.
    """
    result = np.full(len(section), np.nan)
    for table, rows in by_table(section):
        if limits := _at_limit(Fibres(table), N[rows]):
            result[rows] = limits[0].min(axis=0)
    return result


@register(section=SECTION, N="N", returns=MOMENT_CURVATURE)
def moment_curvature(section: Tables, N: Array) -> list[Table | None]:
    """M against φ under the axial force N, from (0, 0) until the first material reaches a limit strain.

    For each φ, ε0 solves ∫ σ(ε0 + φ·y) dA = N, and M = ∫ σ·y dA. The bars are turned the way that is
    weakest at the limit, so the curve may run a little past `limit_curvature`. Curvatures rise in a
    constant ratio; M may fall after a peak if the concrete softens. Fibres do not remember unloading.
    None if N is outside the section's `interaction_diagram`, or leaves it no curvature.
    """
    curves: list[Table | None] = [None] * len(section)
    for table, rows in by_table(section):
        fibres = Fibres(table)
        forces, back = np.unique(N[rows], return_inverse=True)
        if limits := _at_limit(fibres, forces):
            curvature, moment = limits
            found = [
                _curve(fibres, force, turn, curvature[turn, i])
                for i, (force, turn) in enumerate(zip(forces, moment.argmin(axis=0), strict=True))
            ]
            for row, i in zip(rows, back, strict=True):
                curves[row] = found[i]
    return curves


def _at_limit(fibres: Fibres, N: Array) -> tuple[Array, Array] | None:
    """φ and M at the limit, indexed [way of turning the rings, axial force]."""
    planes = sweep(fibres)
    diagram = None if planes is None else envelope(planes)
    if planes is None or diagram is None:
        return None
    # The sweep is spaced for the moment, and the curvature changes much faster with N.
    curvature, _, forces, _ = subdivided(fibres, planes, np.full(len(planes.curvature) - 1, 16))
    turns = [(n, m, rising(n)) for n, m in zip(forces[0], forces[1], strict=True)]
    outside = (diagram[0][0] > N) | (diagram[0][-1] < N)
    return (
        np.where(outside, 0.0, [np.interp(N, n[keep], curvature[keep]) for n, _, keep in turns]),
        np.where(outside, 0.0, [np.interp(N, n[keep], m[keep]) for n, m, keep in turns]),
    )


def _curve(fibres: Fibres, N: float, turn: int, limit: float) -> Table | None:
    if not limit > 0:
        return None
    curvature = np.geomspace(min(_FIRST_STRAIN / fibres.radius, limit / 20), limit, _POINTS)
    low, high = _bracket(fibres, N, turn, curvature)
    for _ in range(_HALVINGS):
        middle = (low + high) / 2
        enough = fibres.forces(middle, curvature)[0, turn] >= N
        low, high = np.where(enough, low, middle), np.where(enough, middle, high)
    carried, M = fibres.forces(high, curvature)[:, turn]
    # A curve that is out of equilibrium is no answer.
    if not np.abs(carried - N).max() <= 1e-3 * (abs(N) + np.abs(M).max() / fibres.radius):
        return None
    return {"curvature": np.concatenate(([0.0], curvature)), "M": np.concatenate(([0.0], M))}


def _bracket(fibres: Fibres, N: float, turn: int, curvature: Array) -> tuple[Array, Array]:
    """Bounds on the least ε0 that carries N. A softening concrete has a second root, which is unstable."""
    least, most = fibres.least_strain(curvature), fibres.most_strain(curvature)
    first_compressed = np.clip(-curvature * fibres.radius, least, most)
    trials = np.vstack((least, first_compressed + _TRIALS * (most - first_compressed)))
    carried = fibres.forces(trials.ravel(), np.tile(curvature, len(trials)))[0, turn].reshape(trials.shape)
    above = np.minimum(carried, N).argmax(axis=0)
    points = np.arange(len(curvature))
    return trials[np.maximum(above - 1, 0), points], trials[above, points]
