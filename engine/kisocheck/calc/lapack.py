"""scipy's LAPACK routines, without the rest of `scipy.linalg`, whose import takes longer than a run's arithmetic."""

from __future__ import annotations

import sys
from contextlib import suppress
from functools import cache
from importlib import import_module
from importlib.machinery import PathFinder
from importlib.util import module_from_spec
from pathlib import Path
from typing import Any

_COMPILED = "scipy.linalg._flapack"


@cache
def routine(name: str) -> Any:
    """The very function that `scipy.linalg.lapack` offers, which is asked if scipy has moved its parts."""
    with suppress(ImportError, AttributeError):
        return getattr(sys.modules.get(_COMPILED) or _load_compiled(), name)
    return getattr(import_module("scipy.linalg.lapack"), name)


def _load_compiled() -> object:
    import scipy  # which tells Windows where its libraries are

    spec = PathFinder.find_spec(_COMPILED, [str(Path(scipy.__file__).with_name("linalg"))])
    if spec is None or spec.loader is None:
        raise ImportError(_COMPILED)
    module = module_from_spec(spec)
    spec.loader.exec_module(module)
    return sys.modules.setdefault(_COMPILED, module)
