"""Short cuts for columns that repeat themselves."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from kisocheck.calc.table_rows import identities

_FEW_ROWS, _FEW_WORDS = 24, 12


def where_word(words: Any, holds: Callable[[Any], bool]) -> Any:
    """A long column mostly repeats a few objects, and each of those is tested once."""
    found, left = np.zeros(len(words), dtype=bool), np.ones(len(words), dtype=bool)
    if len(words) > _FEW_ROWS:
        ids = identities(words)
        for _ in range(_FEW_WORDS):
            if not left[first := left.argmax()]:
                return found
            same = ids == ids[first]
            left ^= same
            if holds(words[first]):
                found |= same
    found[left] = [holds(word) for word in words[left].tolist()]
    return found


def common_truth(flags: Any) -> bool | None:
    """What every row says, if they agree."""
    count = np.count_nonzero(flags)
    return True if count == len(flags) else None if count else False
