"""pydantic's validators of the design's members.

Working their schemas out takes a fifth of a small check, so they are cached, and a run needs only pydantic's core.
"""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache
from typing import Any, TypeVar

import pydantic_core

from kisocheck.cache import cached
from kisocheck.design.model import Model

_M = TypeVar("_M", bound=Model)


def validated(model: type[_M], fields: dict[str, Any]) -> _M:
    """Raises pydantic's `ValidationError`."""
    member: _M = _validators()[model].validate_python(fields)
    return member


@cache
def _validators() -> dict[type[Model], pydantic_core.SchemaValidator]:
    def work_out() -> dict[type[Model], Any]:
        from pydantic import TypeAdapter

        return {model: _bare(TypeAdapter(model).core_schema) for model in _with_heirs(Model)}

    schemas = cached(f"design-{pydantic_core.__version__}", [], work_out)
    return {model: pydantic_core.SchemaValidator(schema) for model, schema in schemas.items()}


def _bare(schema: Any) -> Any:
    """Without the notes for JSON Schema, where an older pydantic keeps functions that cannot be pickled."""
    if isinstance(schema, dict):
        return {key: _bare(part) for key, part in schema.items() if key != "metadata"}
    return list(map(_bare, schema)) if isinstance(schema, list) else schema


def _with_heirs(model: type[Model]) -> Iterator[type[Model]]:
    yield model
    for heir in model.__subclasses__():
        yield from _with_heirs(heir)
