"""Fields that are stored apart and unpickled on first use, so that a run pays only for what it reads."""

from __future__ import annotations

import io
import pickle
from collections.abc import Iterable
from functools import cache
from importlib import import_module
from typing import TYPE_CHECKING, Any, ClassVar


class Deferrable:
    deferred: ClassVar[tuple[str, ...]] = ()

    @property
    def is_stored(self) -> bool:
        return "_stored" in vars(self)

    if not TYPE_CHECKING:  # or every misspelt attribute would pass the type check

        def __getattr__(self, name):
            if name not in self.deferred or "_stored" not in vars(self):
                raise AttributeError(name)
            data, shared = self._stored
            vars(self).update(_Reader(data, shared).load())
            return vars(self)[name]


def defer(holders: Iterable[Deferrable], shared: list[Any]) -> None:
    """Store each holder's deferred fields. Objects in `shared` keep their identity across all of them."""
    positions = {id(each): position for position, each in enumerate(shared)}
    by_position = dict.fromkeys(map(type, shared), lambda each: (_shared, (positions[id(each)],)))
    for holder in holders:
        if holder.is_stored:
            for name in holder.deferred:
                vars(holder).pop(name, None)
            continue
        buffer = io.BytesIO()
        writer = pickle.Pickler(buffer, pickle.HIGHEST_PROTOCOL)
        writer.dispatch_table = by_position
        writer.dump({name: vars(holder).pop(name) for name in holder.deferred})
        vars(holder)["_stored"] = buffer.getvalue(), shared


def _shared(position: int) -> Any:
    """Only a name in the stored data: `_Reader` puts the shared object in its place."""


@cache
def _named(module: str, name: str) -> Any:
    return getattr(import_module(module), name)


class _Reader(pickle.Unpickler):
    def __init__(self, data: bytes, shared: list[Any]) -> None:
        super().__init__(io.BytesIO(data))
        self.shared = shared

    def find_class(self, module: str, name: str) -> Any:
        return (
            self.shared.__getitem__
            if (module, name) == (__name__, _shared.__name__)
            else _named(module, name)
        )
