"""Settlement at points of a footing, under its own pressure and its neighbours'. Depths run down from the base."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from kisocheck.calc.footing_pressure import pressure_plane
from kisocheck.calc.group_settlement import SLICES, compression, corner_stress, steinbrenner
from kisocheck.calc.registry import Array, Lists, Table, Tables, register
from kisocheck.calc.table_rows import each_row

_PATCHES = 10  # along each side of the footing's own base
_HALF_SPACE = 1e5  # m
_LOADS = {"x": "m", "y": "m", "Lx": "m", "Ly": "m", "q": "N/m2"}


@register(
    Lx="m", Ly="m", P="N", ex="", ey="", xs=["m"], ys=["m"], Lxs=["m"], Lys=["m"], loads=["N"], returns=_LOADS
)
def loaded_areas(
    Lx: Array,
    Ly: Array,
    P: Array,
    ex: Array,
    ey: Array,
    xs: Lists,
    ys: Lists,
    Lxs: Lists,
    Lys: Lists,
    loads: Lists,
) -> list[Table | None]:
    """Evenly loaded rectangles: the footing's own contact pressure in patches, and the footings at (xs, ys).

    Positions run from its centre. The lists hold the footing itself too, at (0, 0); that entry is dropped.
    """
    middles = (np.arange(_PATCHES) + 0.5) / _PATCHES - 0.5
    u, v = (each.ravel() for each in np.meshgrid(middles, middles))
    tables: list[Table | None] = []
    for width, height, load, e1, e2, x, y, widths, heights, forces in each_row(
        Lx, Ly, P, ex, ey, xs, ys, Lxs, Lys, loads
    ):
        a, b, c = pressure_plane(e1, e2)
        shape, itself = np.maximum(a + b * u + c * v, 0), np.hypot(x, y) < 1e-6
        if not shape.sum() > 0 or itself.sum() > 1:
            tables.append(None)
            continue
        q = shape / shape.mean() * load / (width * height)
        own = np.broadcast_arrays(u * width, v * height, width / _PATCHES, height / _PATCHES, q)
        others = np.array([x, y, widths, heights, np.maximum(forces, 0) / (widths * heights)])[:, ~itself]
        tables.append(dict(zip(_LOADS, np.hstack([np.array(own), others]), strict=True)))
    return tables


@register(areas=_LOADS, x=["m"], y=["m"], thickness=["m"], E=["N/m2"], nu=[""], bottomless="", returns=["m"])
def immediate_settlement(
    areas: Tables, x: Lists, y: Lists, thickness: Lists, E: Lists, nu: Lists, bottomless: Array
) -> list[Array]:
    """Steinbrenner's sum at each point. If `bottomless` is 1, the last layer goes on for ever."""
    settlements = []
    for loads, px, py, H, moduli, ratios, goes_on in each_row(areas, x, y, thickness, E, nu, bottomless):
        edges = np.append(0, np.cumsum(H))
        edges[-1] += _HALF_SPACE * goes_on
        strain = _superposed(
            loads,
            px,
            py,
            lambda B, L, z=edges, n=ratios: steinbrenner(B, L, z[1:], n) - steinbrenner(B, L, z[:-1], n),
        )
        settlements.append(strain @ (1 / moduli))
    return settlements


@register(areas=_LOADS, x=["m"], y=["m"], clay=SLICES, returns=["m"])
def consolidation_settlement(areas: Tables, x: Lists, y: Lists, clay: Tables) -> list[Array]:
    """The e-log p sum at each point, under Boussinesq's stresses."""
    return [
        compression(
            slices, _superposed(loads, px, py, lambda B, L, z=slices["depth"]: corner_stress(B, L, z))
        )
        for loads, px, py, slices in each_row(areas, x, y, clay)
    ]


def _superposed(loads: Table, x: Array, y: Array, corner: Callable[..., Array]) -> Array:
    """By point and depth, the effect of all the rectangles, from that under a corner of one."""
    dx, dy = loads["x"] - x[:, None], loads["y"] - y[:, None]
    parts = []
    for B in (loads["Lx"] / 2 - dx, loads["Lx"] / 2 + dx):
        for L in (loads["Ly"] / 2 - dy, loads["Ly"] / 2 + dy):
            effect = corner(*(np.maximum(np.abs(side), 1e-9)[:, :, None] for side in (B, L)))
            parts.append(((np.sign(B * L) * loads["q"])[:, :, None] * effect).sum(axis=1))
    return np.asarray(np.sum(parts, axis=0))
