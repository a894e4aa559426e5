"""Settlement of the ground under many piles, by superposing their loads on an equivalent plane.

Each load is spread over a square, averaged over the square's orientation. Its effect then depends on
distance alone, so it is tabulated once for each ground. Depths run down from the plane.
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from kisocheck.calc.registry import Array, Declaration, Lists, Table, Tables, register
from kisocheck.calc.table_rows import blocks, each_row, sharing

_INFLUENCE = {"distance": "m", "flexibility": "m/N"}
SLICES = {"depth": "m", "thickness": "m", "stress": "N/m2", "pc": "N/m2", "Cc": "", "Cr": "", "e0": ""}
_PILES: dict[str, Declaration] = {"xs": ["m"], "ys": ["m"], "loads": ["N"], "x": "m", "y": "m"}
_DISTANCES = np.concatenate([np.linspace(0, 1.5, 60, endpoint=False), np.geomspace(1.5, 3000, 180)])  # widths
_TURNS = np.exp(1j * (np.arange(6) + 0.5) * np.pi / 24)
_HALF_SPACE = 1e5  # m


def steinbrenner(B: Array, L: Array, H: Array, nu: Array) -> Array:
    """B·Is: settlement times E/q at the corner of a B by L rectangle on a layer H thick (Steinbrenner, 1934)."""
    l, d = L / B, H / B  # noqa: E741
    r, diagonal = np.sqrt(l**2 + d**2 + 1), np.hypot(l, 1)
    F1 = l * np.log((1 + diagonal) * np.hypot(l, d) / (l * (1 + r)))
    F1 = (F1 + np.log((l + diagonal) * np.hypot(1, d) / (l + r))) / np.pi
    F2 = d / (2 * np.pi) * np.arctan2(l, d * r)
    return np.asarray(B * ((1 - nu**2) * F1 + (1 - nu - 2 * nu**2) * F2))


def corner_stress(B: Array, L: Array, z: Array) -> Array:
    """Vertical stress over q at depth z under the corner of a B by L rectangle (Boussinesq, Newmark)."""
    R = np.sqrt(B**2 + L**2 + z**2)
    shear_term = B * L * z / R * (1 / (B**2 + z**2) + 1 / (L**2 + z**2))
    return np.asarray((np.arctan2(B * L, z * R) + shear_term) / (2 * np.pi))


@register(thickness=["m"], E=["N/m2"], nu=[""], width="m", bottomless="", returns=_INFLUENCE)
def ground_influence(thickness: Lists, E: Lists, nu: Lists, width: Array, bottomless: Array) -> list[Table]:
    """Settlement for a unit load on a square, by distance from its centre.

    The layers lie on a rigid base, unless `bottomless` is 1: then the last goes on for ever.
    """
    rows = list(each_row(thickness, E, nu, width, bottomless))
    keys = [np.hstack(row).tobytes() for row in rows]
    tables = {key: _influence(*row) for key, row in dict(zip(keys, rows, strict=True)).items()}
    return [tables[key] for key in keys]


@register(**_PILES, load="N", ground=_INFLUENCE, returns="m")
def settlement_from_others(
    xs: Lists, ys: Lists, loads: Lists, x: Array, y: Array, load: Array, ground: Tables
) -> Array:
    """Settlement at the pile at (x, y) under all the `loads` but its own `load`."""
    settlement = np.zeros(len(x))
    for rows in sharing(xs, ys, ground):
        table = ground[rows[0]]
        cases = list(sharing([loads[row] for row in rows]))
        forces = np.column_stack([loads[rows[case[0]]] for case in cases])
        points, at = np.unique(x[rows] + 1j * y[rows], return_inverse=True)
        total = np.concatenate(
            [
                np.interp(distance, table["distance"], table["flexibility"]) @ forces
                for distance in _distances(points, xs[rows[0]], ys[rows[0]])
            ]
        )
        for column, case in enumerate(cases):
            settlement[rows[case]] = total[at[case], column] - load[rows[case]] * table["flexibility"][0]
    return settlement


@register(
    top=["m"],
    bottom=["m"],
    water="m",
    stress_top=["N/m2"],
    stress_water=["N/m2"],
    stress_bottom=["N/m2"],
    pc=["N/m2"],
    Cc=[""],
    Cr=[""],
    e0=[""],
    returns=SLICES,
)
def clay_slices(
    top: Lists,
    bottom: Lists,
    water: Array,
    stress_top: Lists,
    stress_water: Lists,
    stress_bottom: Lists,
    pc: Lists,
    Cc: Lists,
    Cr: Lists,
    e0: Lists,
) -> list[Table]:
    """Compressible layers cut into slices that thicken with depth, each with its initial effective stress.

    The stress is given at each layer's top, at its depth nearest the water table, and at its bottom.
    """
    tables: list[Table] = []
    for level, *layers in each_row(
        water, top, bottom, stress_top, stress_water, stress_bottom, pc, Cc, Cr, e0
    ):
        parts = [np.zeros((len(SLICES), 0))]
        for upper, lower, s1, s2, s3, *constants in zip(*layers, strict=True):
            count = int(np.ceil(15 * np.log((lower + 2) / (upper + 2))))
            edges = np.geomspace(upper + 2, lower + 2, count + 1) - 2
            depth = (edges[:-1] + edges[1:]) / 2
            stress = np.interp(depth, [upper, np.clip(level, upper, lower), lower], [s1, s2, s3])
            parts.append(np.array(np.broadcast_arrays(depth, np.diff(edges), stress, *constants)))
        tables.append(dict(zip(SLICES, np.hstack(parts), strict=True)))
    return tables


@register(**_PILES, width="m", clay=SLICES, returns="m")
def consolidation_under_piles(
    xs: Lists, ys: Lists, loads: Lists, x: Array, y: Array, width: Array, clay: Tables
) -> Array:
    """Σ H/(1 + e0)·[Cr·log(min(σ2, pc)/σ1) + Cc·log(max(σ2, pc)/pc)] under (x, y), with σ2 from all the loads.

    Where pc < σ1 the clay is still consolidating, and is counted from pc. Unloading gives no heave.
    """
    settlement = np.zeros(len(x))
    for group in sharing(xs, ys, loads, clay):
        first, layer = group[0], clay[group[0]]
        for side in np.unique(width[group]).tolist() if len(layer["depth"]) else ():
            rows = group[width[group] == side]
            unit = _around(side, lambda B, L, z=layer["depth"]: corner_stress(B, L, z))
            distances = _distances(x[rows] + 1j * y[rows], xs[first], ys[first])
            added = np.concatenate([_by_ring(each / side, loads[first]) @ unit for each in distances])
            settlement[rows] = compression(layer, added)
    return settlement


def compression(clay: Table, added: Array) -> Array:
    """The consolidation of all the slices, for each row of stresses added to them."""
    before, pc = clay["stress"], clay["pc"]
    after = before + np.maximum(added, 0)
    reloading = clay["Cr"] * np.log10(np.minimum(after, pc) / np.minimum(before, pc))
    yielding = clay["Cc"] * np.log10(np.maximum(after, pc) / pc)
    return np.asarray((reloading + yielding) @ (clay["thickness"] / (1 + clay["e0"])))


def _influence(thickness: Array, E: Array, nu: Array, width: float, bottomless: float) -> Table:
    edges = np.append(0, np.cumsum(thickness))
    edges[-1] += _HALF_SPACE * bottomless
    strain = _around(
        width, lambda B, L: steinbrenner(B, L, edges[1:], nu) - steinbrenner(B, L, edges[:-1], nu)
    )
    return {"distance": _DISTANCES * width, "flexibility": strain @ (1 / E)}


def _around(width: float, corner: Callable[..., Array]) -> Array:
    """By distance and depth, the effect of a unit load on a square, from that under a rectangle's corner."""
    point = (_DISTANCES[:, None] * _TURNS)[:, :, None] * width
    total: Any = 0
    for B in (width / 2 - point.real, width / 2 + point.real):
        for L in (width / 2 - point.imag, width / 2 + point.imag):
            total = total + np.sign(B * L) * corner(np.abs(B), np.abs(L))
    return np.asarray(total.mean(axis=1) / width**2)


def _distances(points: Any, xs: Array, ys: Array) -> Iterator[Array]:
    others = xs + 1j * ys
    return (np.abs(points[block, None] - others) for block in blocks(np.arange(len(points)), len(others)))


def _by_ring(distance: Array, loads: Array) -> Array:
    """For each point, the loads shared between the two tabulated distances on either side of them."""
    rings, points = len(_DISTANCES), len(distance)
    position = np.interp(distance, _DISTANCES, np.arange(rings))
    inner = np.minimum(position.astype(np.intp), rings - 2)
    cell, outer = (inner + rings * np.arange(points)[:, None]).ravel(), (position - inner) * loads
    shares = np.bincount(cell, (loads - outer).ravel(), points * rings)
    return np.asarray(shares + np.bincount(cell + 1, outer.ravel(), points * rings)).reshape(points, rings)
