"""Which piles stand in front of which, for a direction of loading."""

from __future__ import annotations

import numpy as np

from kisocheck.calc.registry import Array, Lists, register
from kisocheck.calc.table_rows import blocks, sharing

_ROUNDING = 1e-6  # m


@register(x="m", y="m", all_x=["m"], all_y=["m"], heading="deg", far="m", returns="m")
def distance_ahead(x: Array, y: Array, all_x: Lists, all_y: Lists, heading: Array, far: Array) -> Array:
    """The distance to the nearest point within 45° either side of a heading, or `far` if that is less.

    The heading is anticlockwise from the x axis. A point on the same spot is not ahead.
    """
    nearest = np.full(len(x), np.nan)
    for group in sharing(all_x, all_y):
        for angle in set(heading[group].tolist()):
            all_along, all_across = _turned(all_x[group[0]], all_y[group[0]], angle)
            for block in blocks(group[heading[group] == angle], len(all_along)):
                own_along, own_across = _turned(x[block], y[block], angle)
                along, across = all_along - own_along[:, None], all_across - own_across[:, None]
                ahead = (along > _ROUNDING) & (np.abs(across) <= along + _ROUNDING)
                nearest[block] = np.sqrt(np.min(along**2 + across**2, axis=1, where=ahead, initial=np.inf))
    return np.asarray(np.minimum(nearest, far))


def _turned(x: Array, y: Array, angle: float) -> tuple[Array, Array]:
    return x * np.cos(angle) + y * np.sin(angle), y * np.cos(angle) - x * np.sin(angle)
