"""The one comparison that every verdict rests on."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

TOLERANCE = 1e-9  # relative, so that 3 × 0.4 m <= 1200 mm


def compare(left: ArrayLike, operator: str, right: ArrayLike) -> NDArray[np.bool_]:
    """Values within the tolerance are equal. Every operator is false for NaN."""
    a: Any = left
    b: Any = right
    slack = np.abs(b, dtype=float)
    slack *= TOLERANCE
    match operator:
        case "<=":
            outcome = a <= b + slack
        case "<":
            outcome = a < b - slack
        case ">=":
            outcome = a >= b - slack
        case ">":
            outcome = a > b + slack
        case "==":
            outcome = np.abs(a - b) <= slack
        case _:
            outcome = np.abs(a - b) > slack
    return np.asarray(outcome)
