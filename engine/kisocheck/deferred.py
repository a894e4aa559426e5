"""Pickles that are quick to load: fields are stored apart and read on first use, and equal parts are stored once."""

from __future__ import annotations

import io
import pickle
from collections.abc import Callable, Collection, Hashable, Iterable, Mapping
from dataclasses import fields
from typing import Any, TypeAlias, TypeVar

# By type: what makes two values one object once they are loaded, or None for a value that stands alone.
Identities: TypeAlias = Mapping[type, Callable[[Any], Hashable | None]]
_T = TypeVar("_T")


def deferring(*, all_but: Collection[str] = ()) -> Callable[[type[_T]], type[_T]]:
    """For a dataclass whose fields `defer` may store apart. Name those that a run reads of every instance."""

    def prepare(kind: Any) -> Any:
        kind._deferred = tuple(each.name for each in fields(kind) if each.name not in all_but)
        for name in kind._deferred:
            setattr(kind, name, _StoredField(name))
        return kind

    return prepare


class _StoredField:
    """Reached only while the instance has no such attribute of its own."""

    def __init__(self, name: str) -> None:
        self.name = name

    def __get__(self, holder: Any, kind: type) -> Any:
        if holder is None or not is_stored(holder):
            raise AttributeError(self.name)
        held = vars(holder)
        reader = _Reader(io.BytesIO(held["_stored"]))
        reader.persistent_load = held["_shared"].__getitem__  # type: ignore[method-assign]
        for name, value in zip(holder._deferred, reader.load(), strict=True):
            held.setdefault(name, value)
        return held[self.name]


def is_stored(holder: object) -> bool:
    return "_stored" in vars(holder)


def defer(holders: Iterable[Any], identities: Identities) -> None:
    """Store each holder's deferred fields. An object that several of them hold must have its type in `identities`."""
    pool = _Pool(identities)
    for holder in holders:
        held = vars(holder)
        if held.keys().isdisjoint(holder._deferred):  # still as it was stored
            continue
        values = [getattr(holder, name) for name in holder._deferred]
        held["_stored"], held["_shared"] = dumps(values, pool.position), pool.shared
        for name in holder._deferred:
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
