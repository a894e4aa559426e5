"""Pickles that are quick to load: fields are stored apart and read on first use, and equal parts are stored once."""

from __future__ import annotations

import io
import pickle
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, ClassVar, TypeAlias

# By type: what makes two values one object once they are loaded, or None for a value that stands alone.
Identities: TypeAlias = Mapping[type, Callable[[Any], Hashable | None]]


class Deferrable:
    deferred: ClassVar[tuple[str, ...]] = ()

    @property
    def is_stored(self) -> bool:
        return "_stored" in vars(self)

    if not TYPE_CHECKING:  # or every misspelt attribute would pass the type check

        def __getattr__(self, name):
            held = vars(self)
            if name not in self.deferred or "_stored" not in held:
                raise AttributeError(name)
            reader = _Reader(io.BytesIO(held["_stored"]))
            reader.persistent_load = held["_shared"].__getitem__
            for each, value in zip(self.deferred, reader.load(), strict=True):
                held.setdefault(each, value)
            return held[name]


def defer(holders: Iterable[Deferrable], identities: Identities) -> None:
    """Store each holder's deferred fields. An object that several of them hold must have its type in `identities`."""
    pool = _Pool(identities)
    for holder in holders:
        held = vars(holder)
        if not held.keys().isdisjoint(holder.deferred):  # or it is still as it was stored
            fields = [getattr(holder, name) for name in holder.deferred]
            held["_stored"], held["_shared"] = dumps(fields, pool.position), pool.shared
            for name in holder.deferred:
                del held[name]


def dumps(value: object, position: Callable[[Any], int | None] | None = None) -> bytes:
    buffer = io.BytesIO()
    writer = _Writer(buffer, pickle.HIGHEST_PROTOCOL)
    if position:
        writer.persistent_id = position  # type: ignore[method-assign]
    writer.dump(value)
    return buffer.getvalue()


class _Pool:
    """What stored fields name by its position: each class, and each value that has an identity."""

    def __init__(self, identities: Identities) -> None:
        self.shared: list[Any] = []
        self.identities: Identities = {type: id, **identities}
        self.positions: dict[object, int] = {}

    def position(self, value: object) -> int | None:
        if (identity := self.identities.get(type(value))) is None or (key := identity(value)) is None:
            return None
        position = self.positions.setdefault((type(value), key), len(self.shared))
        if position == len(self.shared):
            self.shared.append(value)
        return position


class _Writer(pickle.Pickler):
    def reducer_override(self, value: Any) -> Any:
        """Named tuples and dataclasses with slots, as their fields in order: half the work to load."""
        kind = type(value)
        if hasattr(kind, "_fields"):
            return tuple.__new__, (kind, tuple(value))
        if hasattr(kind, "__dataclass_fields__") and hasattr(kind, "__slots__"):
            return kind, tuple(getattr(value, name) for name in kind.__dataclass_fields__)
        return NotImplemented


class _Reader(pickle.Unpickler):
    """Only a subclass takes `persistent_load` as an attribute on every version of Python."""
