"""The application: the guard, the routes and the page."""

from __future__ import annotations

from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException

from kisocheck.installation import VERSION
from kisocheck.messages import InputError, Language, Problem, Text, same
from kisocheck.reports.html import stylesheet
from kisocheck.web.failures import failure, language_of
from kisocheck.web.guards import LOOPBACK, Guard, TooLarge
from kisocheck.web.models import Failure
from kisocheck.web.routes import changes, projects, results, rules
from kisocheck.web.store import NotFound, Store

# Stated here, since Windows' registry often calls a script plain text.
_TYPES = {".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml"}
_SEE_API = Text("See /openapi.json.", "/openapi.json を参照してください。")


def create_app(store: Store, lang: Language = "en", host: str = LOOPBACK) -> FastAPI:
    app = FastAPI(
        title="kisocheck",
        version=VERSION,
        description="Check a building's foundation against Japanese guidelines: all that the page does.",
        docs_url=None,  # both pages load their scripts from a network
        redoc_url=None,
        responses={"4XX": {"model": Failure, "description": "Refused, with every reason"}},
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.store, app.state.lang = store, lang
    app.add_middleware(Guard, host=host)
    for kind in (InputError, RequestValidationError, HTTPException):
        app.add_exception_handler(kind, _refusal)
    app.add_exception_handler(Exception, _fault)
    for group in (projects, results, changes, rules):
        app.include_router(group.router)
    files = {
        path.name: path for path in Path(__file__).with_name("static").iterdir() if path.suffix in _TYPES
    }

    @app.get("/report.css", include_in_schema=False)
    def report_style() -> Response:
        return Response(stylesheet(), media_type="text/css")

    @app.get("/", include_in_schema=False)
    def page() -> Response:
        return static("index.html")

    @app.get("/static/{name}", include_in_schema=False)
    def static(name: str) -> Response:
        if name not in files:
            raise HTTPException(404)
        return Response(files[name].read_bytes(), media_type=_TYPES[files[name].suffix])

    return app


def _refusal(request: Request, error: Exception) -> Response:
    lang = language_of(request.scope)
    if isinstance(error, TooLarge):
        return failure(413, error.error.problems, lang)
    if isinstance(error, InputError):
        status = 404 if isinstance(error, NotFound) else 422
        return failure(status, error.problems, lang, getattr(request.state, "folder", None))
    if isinstance(error, RequestValidationError):
        faults = [f"{'.'.join(map(str, each['loc']))}: {each['msg']}" for each in error.errors()]
        return failure(422, [Problem(same(each), _SEE_API) for each in faults], lang)
    assert isinstance(error, HTTPException)
    return failure(error.status_code, [Problem(same(error.detail), _SEE_API)], lang)


def _fault(request: Request, error: Exception) -> Response:
    fault = f"{type(error).__name__}: {error}"
    problem = Problem(
        Text(f"kisocheck itself failed ({fault})", f"kisocheck の内部エラーです（{fault}）"),
        Text(
            "Please report it; KISOCHECK_DEBUG=1 shows details. Your edits and answers are kept.",
            "ご報告ください。KISOCHECK_DEBUG=1 で詳細を表示します。変更と回答は保存されています。",
        ),
    )
    return failure(500, [problem], language_of(request.scope))
