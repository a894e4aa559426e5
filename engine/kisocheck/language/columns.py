"""Short cuts for columns that repeat themselves."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

import numpy as np

from kisocheck.calc.table_rows import identities

_FEW_ROWS, _FEW_WORDS, _LONG = 24, 12, 4096


def where_word(words: Any, holds: Callable[[Any], bool]) -> Any:
    """A long column mostly repeats a few objects, and each of those is tested once."""
    if len(words) <= _FEW_ROWS:
        return np.array([holds(word) for word in words.tolist()], dtype=bool)
    found, left, ids = np.zeros(len(words), dtype=bool), np.ones(len(words), dtype=bool), identities(words)
    for _ in range(_FEW_WORDS):
        if not left[first := left.argmax()]:
            return found
        same = ids == ids[first]
        left ^= same
        if holds(words[first]):
            found |= same
    found[left] = [holds(word) for word in words[left].tolist()]
    return found


def both(some: Any, others: Any) -> Any:
    """`some & others`. numpy takes many times as long where one side is a single flag."""
    if len(some) == 1 or len(others) == 1:
        single, column = (some, others) if len(some) == 1 else (others, some)
        return column if single.item() else single
    return some & others


def choose(mask: Any, chosen: Any, otherwise: Any) -> Any:
    """`np.where`, whose branches cost far more than arithmetic on flags and small integers."""
    if len(mask) > _LONG and chosen.dtype == otherwise.dtype and chosen.dtype.kind in "bui":
        if chosen.dtype == bool:
            return np.asarray(choose(mask, chosen.view(np.uint8), otherwise.view(np.uint8))).view(bool)
        return otherwise + mask * (chosen - otherwise)
    return np.where(mask, chosen, otherwise)


def common_truth(flags: Any) -> bool | None:
    """What every row says, if they agree."""
    if len(flags) == 1:
        return bool(flags.item())
    count = np.count_nonzero(flags)
    return True if count == len(flags) else None if count else False
