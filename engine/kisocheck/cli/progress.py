"""A progress bar on stderr, shown only on a terminal."""

from __future__ import annotations

from collections.abc import Iterable
from typing import TypeVar

from tqdm import tqdm

_T = TypeVar("_T")


def progress(items: Iterable[_T], total: int) -> Iterable[_T]:
    return tqdm(items, total=total, disable=None, leave=False, ascii=True, unit="")
