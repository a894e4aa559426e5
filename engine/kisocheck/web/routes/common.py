"""What the routes ask of a request."""

from __future__ import annotations

from typing import Annotated

from fastapi import Depends, Path, Query, Request

from kisocheck.messages import Language
from kisocheck.web.store import Store
from kisocheck.web.workspace import Workspace


def _language(
    request: Request,
    lang: Annotated[Language | None, Query(description="The server's own by default.")] = None,
) -> Language:
    default: Language = request.app.state.lang
    return lang or default


def _store(request: Request) -> Store:
    store: Store = request.app.state.store
    return store


def _workspace(
    request: Request, id: Annotated[str, Path(description="From an upload, or from `GET /api/projects`.")]
) -> Workspace:
    workspace = _store(request).use(id)
    request.state.folder = workspace.folder  # for the names of files in errors
    return workspace


Lang = Annotated[Language, Depends(_language)]
Projects = Annotated[Store, Depends(_store)]
Opened = Annotated[Workspace, Depends(_workspace)]
