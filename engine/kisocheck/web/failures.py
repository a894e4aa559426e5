"""Errors as the API gives them: what is wrong, where, and how to mend it."""

from __future__ import annotations

import json
import os
from collections.abc import Iterable
from pathlib import Path

from starlette.datastructures import QueryParams
from starlette.responses import JSONResponse
from starlette.types import Scope

from kisocheck.messages import Language, Place, Problem
from kisocheck.web import models


def language_of(scope: Scope) -> Language:
    asked = QueryParams(scope["query_string"]).get("lang") or scope["app"].state.lang
    return "ja" if asked == "ja" else "en"


def failure(
    status: int, problems: Iterable[Problem], lang: Language, folder: Path | None = None
) -> JSONResponse:
    body = models.Failure(errors=[problem(each, lang, folder) for each in problems])
    return JSONResponse(body.model_dump(), status)


def problem(found: Problem, lang: Language, folder: Path | None) -> models.Problem:
    return models.Problem(
        message=short(found.what.say(lang), folder),
        cure=short(found.cure.say(lang), folder),
        place=place(found.place, folder),
    )


def place(found: Place | None, folder: Path | None) -> models.Place | None:
    if not found or not found.file:
        return None
    found = found._replace(file=short(found.file, folder).replace(os.sep, "/"))
    return models.Place(
        file=found.file, line=found.line, sheet=found.sheet or None, column=found.column, label=str(found)
    )


def short(words: str, folder: Path | None) -> str:
    """With names of files as the project gives them, and not where this machine keeps them."""
    return words.replace(f"{folder}{os.sep}", "") if folder else words


def short_in_json(text: str, folder: Path) -> str:
    return text.replace(json.dumps(f"{folder}{os.sep}", ensure_ascii=False)[1:-1], "")
