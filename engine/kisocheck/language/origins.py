"""Where each node of a tree was written. Only the tools that test rules ask, so a stored rulebook stays small."""

from __future__ import annotations

import ast
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from typing import NamedTuple

from kisocheck.language.syntax import Source
from kisocheck.language.tree import Expr
from kisocheck.messages import Excerpt, Place


class Origin(NamedTuple):
    """Every use of a shared formula has nodes of its own, with the same origins."""

    place: Place
    excerpt: Excerpt


_noted: ContextVar[dict[Expr, Origin] | None] = ContextVar("origins", default=None)


@contextmanager
def noting_origins() -> Iterator[dict[Expr, Origin]]:
    origins: dict[Expr, Origin] = {}
    token = _noted.set(origins)
    try:
        yield origins
    finally:
        _noted.reset(token)


def note_origin(meaning: object, source: Source, first: ast.expr, last: ast.expr) -> None:
    origins = _noted.get()
    if origins is not None and isinstance(meaning, Expr) and meaning not in origins:
        origins[meaning] = Origin(
            source.place, Excerpt(source.text, source.span(first)[0], source.span(last)[1])
        )
