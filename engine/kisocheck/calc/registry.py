"""The functions that a rule may call, each with declared dimensions.

A declaration is a unit (`"N*m"`; `""` for a plain number) for one number a row, a unit in a list
(`["m"]`) for a list of numbers a row, or a mapping from column to unit for a table a row (in a list, for
several).

A function gets SI values for the rows whose arguments are all known: an `Array` for numbers, a `Lists` or a
`Tables`, all of one length. It returns the same, with NaN or None for a row that has no answer.
Equal rows may be passed only once, and a repeated call not at all, so an answer may depend only on its own row.
`Lists` and `Tables` come as numpy arrays of objects, whose items other rows share: never change one.
"""

from __future__ import annotations

import inspect
from collections.abc import Callable, Mapping, Sequence
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias, TypeVar

import numpy as np
from numpy.typing import NDArray

Array: TypeAlias = NDArray[np.float64]
Table: TypeAlias = Mapping[str, Array]
Lists: TypeAlias = Sequence[Array]
Tables: TypeAlias = Sequence[Table]
Declaration: TypeAlias = str | list[str] | dict[str, str] | list[dict[str, str]]

_F = TypeVar("_F", bound=Callable[..., Any])


class Function(NamedTuple):
    name: str
    module: str
    parameters: dict[str, Declaration]
    optional: frozenset[str]
    returns: Declaration

    @property
    def call(self) -> Callable[..., Any]:
        """Found by name, so that a run imports only the modules that it calls."""
        found: Callable[..., Any] = getattr(import_module(self.module), self.name)
        return found


_registered: dict[str, Function] = {}


@cache
def functions() -> dict[str, Function]:
    """All of them, for checking an expression."""
    for path in Path(__file__).parent.glob("[!_]*.py"):
        import_module(f"{__package__}.{path.stem}")
    return dict(sorted(_registered.items()))


def register(*, returns: Declaration, **declared: Declaration) -> Callable[[_F], _F]:
    """Make a function callable from rules. A rule may leave out a parameter that has a default."""

    def add(call: _F) -> _F:
        signature = inspect.signature(call).parameters
        if set(signature) != set(declared):
            raise TypeError(f"{call.__name__} must declare the dimension of each of its parameters")
        optional = frozenset(name for name, p in signature.items() if p.default is not p.empty)
        parameters = {name: declared[name] for name in signature}
        _registered[call.__name__] = Function(call.__name__, call.__module__, parameters, optional, returns)
        return call

    return add
