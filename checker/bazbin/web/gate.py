"""Once an account exists, nothing passes without a sign-in. It stands before the routes, so none can forget it."""

from __future__ import annotations

import hmac
from base64 import b64decode
from urllib.parse import urlencode

from starlette.concurrency import run_in_threadpool
from starlette.requests import Request
from starlette.responses import JSONResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Receive, Scope, Send

from bazbin.errors import InputError
from bazbin.web.history import Visitor
from bazbin.web.refusals import Refusal, problem_dicts
from bazbin.web.sessions import Sessions

COOKIE, TOKEN, REVISION = "bazbin_session", "bazbin-token", "bazbin-revision"
SIGN_IN = "/sign-in"
_SIGNING_IN, _MOST_SIGNING_IN = ("POST", "/api/session"), 8192  # bytes
_OPEN = {("GET", SIGN_IN), _SIGNING_IN}
_OPEN_FOLDERS = ("/static/", "/fonts/")  # what the sign-in page is drawn with
_ANYONES_OWN = {("DELETE", "/api/session"), ("PUT", "/api/password")}


class Gate:
    def __init__(self, app: ASGIApp, sessions: Sessions) -> None:
        self.app, self.sessions = app, sessions

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        app = self.app
        if scope["type"] == "http":
            request = Request(scope)
            try:
                request.state.visitor = await run_in_threadpool(self._admitted, request)
            except Refusal as refusal:
                app = _turned_away(request, refusal)
            except InputError as error:
                app = JSONResponse({"errors": problem_dicts(error.problems)}, 503)
        await app(scope, receive, send)

    def _admitted(self, request: Request) -> Visitor:
        address, seen = request.client.host if request.client else "?", request.headers.get(REVISION)
        if seen is not None and not (seen.isascii() and seen.isdecimal() and len(seen) < 10):
            raise Refusal(400, "web.bad_request")
        stranger, path = Visitor(address, revision=None if seen is None else int(seen)), request.scope["path"]
        if (request.method, path) == _SIGNING_IN and not _is_short(request):  # anyone may send it
            raise Refusal(413, "web.bad_request")
        if (request.method, path) in _OPEN or path.startswith(_OPEN_FOLDERS):
            return stranger._replace(may_change=False)
        if not (accounts := self.sessions.accounts.listed()):
            return stranger
        changes, token = request.method not in ("GET", "HEAD"), ""
        if resumed := self.sessions.resumed(request.cookies.get(COOKIE, ""), accounts):
            account, token = resumed[0], resumed[1].token
            if changes and not hmac.compare_digest(request.headers.get(TOKEN, "").encode(), token.encode()):
                raise Refusal(403, "accounts.stale_page")
        elif credentials := _credentials(request):
            account = self.sessions.verified(*credentials, address)
        else:
            raise Refusal(401, "accounts.sign_in_needed")
        may_change = account.role == "reviewer"
        if changes and not may_change and (request.method, path) not in _ANYONES_OWN:
            raise Refusal(403, "accounts.read_only_refused")
        return stranger._replace(login=account.login, name=account.name, may_change=may_change, token=token)


def _is_short(request: Request) -> bool:
    length = request.headers.get("content-length", "0")
    return "transfer-encoding" not in request.headers and length.isdecimal() and float(length) <= _MOST_SIGNING_IN


def _credentials(request: Request) -> tuple[str, str] | None:
    """A program's, by HTTP Basic."""
    scheme, _, coded = request.headers.get("authorization", "").partition(" ")
    try:
        login, colon, password = b64decode(coded, validate=True).decode().partition(":")
    except ValueError:
        return None
    return (login, password) if scheme.lower() == "basic" and colon else None


def _turned_away(request: Request, refusal: Refusal) -> Response:
    headers, accepted = dict(refusal.headers or {}), request.headers.get("accept", "")
    if refusal.status_code == 401 and TOKEN not in request.headers:  # our own script shows the error itself
        if request.method == "GET" and "text/html" in accepted:
            wanted = request.url.path + f"?{request.url.query}" * bool(request.url.query)
            return RedirectResponse(f"{SIGN_IN}?{urlencode({'next': wanted})}", 303)
        if not request.headers.get("user-agent", "").startswith("Mozilla/"):  # a browser would keep the password
            headers["WWW-Authenticate"] = 'Basic realm="Bazbin", charset="UTF-8"'
    return JSONResponse({"errors": problem_dicts(refusal.problems)}, refusal.status_code, headers)
