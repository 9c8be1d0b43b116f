"""The server, put together."""

from __future__ import annotations

import os
from collections.abc import Sequence
from pathlib import Path

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from starlette.exceptions import HTTPException
from starlette.responses import JSONResponse, Response
from starlette.staticfiles import StaticFiles
from starlette.types import ASGIApp, Scope

from bazbin.errors import InputError, Problem
from bazbin.messages import Language, entry, say
from bazbin.resources import REPORTS
from bazbin.version import __version__
from bazbin.web import choosing, commenting, office, pages, routes, signing_in, waiving
from bazbin.web.accounts import Accounts
from bazbin.web.gate import Gate
from bazbin.web.guards import MOST_UPLOAD_BYTES, Guards, is_loopback, public_origin
from bazbin.web.jobs import Jobs
from bazbin.web.refusals import Refusal, problem_dicts
from bazbin.web.reviews import Reviews
from bazbin.web.sessions import Sessions
from bazbin.web.store import Store
from bazbin.web.templating import page

_TYPES = {
    ".js": "text/javascript; charset=utf-8", ".css": "text/css; charset=utf-8", ".svg": "image/svg+xml",
    ".woff2": "font/woff2",
}  # fmt: skip


class _Static(StaticFiles):
    """Python takes a file's type from the Windows registry, where a script may be plain text."""

    def file_response(
        self, full_path: str | os.PathLike[str], stat_result: os.stat_result, scope: Scope, status_code: int = 200
    ) -> Response:
        response = super().file_response(full_path, stat_result, scope, status_code)
        response.headers["Content-Type"] = _TYPES.get(Path(full_path).suffix, "text/plain; charset=utf-8")
        return response


def create_app(
    data: Path,
    *,
    host: str = "127.0.0.1",
    rules: Sequence[str] = (),
    lang: Language = "en",
    most_bytes: int = MOST_UPLOAD_BYTES,
    public_url: str = "",
) -> ASGIApp:
    # FastAPI's own pages of documentation load scripts from a CDN.
    app = FastAPI(title="Bazbin", version=__version__, openapi_url="/api/openapi.json", docs_url=None, redoc_url=None)
    app.state.public_url, store = public_origin(public_url), Store(data)
    app.state.reviews, app.state.jobs, app.state.lang = Reviews(store, rules), Jobs(), lang
    app.state.exposed = bool(public_url) or not is_loopback(host)
    app.state.sessions = Sessions(Accounts(store))
    for module in (routes, waiving, commenting, choosing, office, signing_in, pages):
        app.include_router(module.router)
    app.mount("/static", _Static(directory=REPORTS / "web" / "static"))
    app.mount("/fonts", _Static(directory=REPORTS / "fonts"))
    for kind in (InputError, HTTPException, RequestValidationError, Exception):
        app.add_exception_handler(kind, _refuse)
    return Guards(Gate(app, app.state.sessions), host, most_bytes, app.state.public_url)


def _refuse(request: Request, error: Exception) -> Response:
    status, problems = _explained(error)
    path = request.url.path
    if path.startswith("/api/") or "application/json" in request.headers.get("accept", ""):
        return JSONResponse({"errors": problem_dicts(problems)}, status, getattr(error, "headers", None))
    # A round that can no longer be read can still be followed by another.
    unreadable = isinstance(error, InputError) and "number" in request.path_params
    return page(request, "error", status, problems=problems, files_page=unreadable and _files_page(request))


def _files_page(request: Request) -> str:
    return "/projects/{project}/{number}/files".format_map(request.path_params)


def _field(name: str) -> object:
    return say(f"web.field_{name}") if entry(f"web.field_{name}") else name


def _explained(error: Exception) -> tuple[int, Sequence[Problem]]:
    if isinstance(error, Refusal):
        return error.status_code, error.problems
    if isinstance(error, InputError):
        return 422, error.problems
    if isinstance(error, RequestValidationError):
        return 422, [Problem(None, say("web.bad_field", name=_field(str(one["loc"][-1])))) for one in error.errors()]
    if isinstance(cause := error.__cause__, OSError) and isinstance(error, HTTPException):  # while spooling an upload
        return 507, [Problem(None, say("web.no_room", cause=cause.strerror))]
    if isinstance(error, HTTPException):
        return error.status_code, [Problem(None, say("web.no_page" if error.status_code == 404 else "web.bad_request"))]
    return 500, [Problem(None, say("web.fault"))]
