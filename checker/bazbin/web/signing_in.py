"""The API's routes for sessions and accounts."""

from __future__ import annotations

from typing import Annotated, Any

from fastapi import APIRouter, Depends, Request, Response

from bazbin.web.accounts import Account, Role
from bazbin.web.gate import COOKIE
from bazbin.web.guards import is_loopback
from bazbin.web.refusals import Refusal
from bazbin.web.requests import Body, TheVisitor
from bazbin.web.sessions import Sessions

router = APIRouter(prefix="/api")


def _sessions(request: Request) -> Sessions:
    return request.app.state.sessions


TheSessions = Annotated[Sessions, Depends(_sessions)]


class Credentials(Body):
    login: str
    password: str


class NewAccount(Credentials):
    name: str
    role: Role = "reviewer"


class NewPassword(Body):
    old: str
    password: str


def may_make_first(request: Request) -> bool:
    """Or anyone on the network could lock the office out. Behind a proxy, nobody is known to be at this computer."""
    return is_loopback(request.state.visitor.address) and not request.app.state.public_url


@router.post("/session")
def sign_in(
    sent: Credentials, request: Request, response: Response, sessions: TheSessions, visitor: TheVisitor
) -> dict[str, str]:
    """Sets the session's cookie. Each change must then carry `token` in the header Bazbin-Token."""
    return _signed_in(sessions.verified(sent.login, sent.password, visitor.address), request, response, sessions)


@router.get("/session")
def get_session(visitor: TheVisitor) -> dict[str, Any]:
    """Who is signed in; an empty login where there are no accounts."""
    return {"login": visitor.login, "name": visitor.name, "may_change": visitor.may_change, "token": visitor.token}


@router.delete("/session", status_code=204)
def sign_out(request: Request, response: Response, sessions: TheSessions) -> None:
    sessions.end(request.cookies.get(COOKIE, ""))
    response.delete_cookie(COOKIE)


@router.put("/password")
def change_password(
    sent: NewPassword, request: Request, response: Response, sessions: TheSessions, visitor: TheVisitor
) -> dict[str, str]:
    """One's own. Every other session of the account ends."""
    account = sessions.verified(visitor.login, sent.old, visitor.address)
    account = sessions.accounts.set_password(account.login, sent.password, visitor)
    return _signed_in(account, request, response, sessions) if visitor.token else account.to_dict()


@router.get("/accounts")
def list_accounts(sessions: TheSessions) -> dict[str, Any]:
    return {"accounts": [account.to_dict() for account in sessions.accounts.listed().values()]}


@router.post("/accounts", status_code=201)
def add_account(
    new: NewAccount, request: Request, response: Response, sessions: TheSessions, visitor: TheVisitor
) -> dict[str, str]:
    """Whoever makes the first is signed in to it."""
    if not visitor.login and not may_make_first(request):
        raise Refusal(403, "accounts.first_is_local")
    account = sessions.accounts.add(new.login, new.name, new.role, new.password, visitor)
    return account.to_dict() if visitor.login else _signed_in(account, request, response, sessions)


@router.delete("/accounts/{login}", status_code=204)
def remove_account(login: str, sessions: TheSessions, visitor: TheVisitor) -> None:
    sessions.accounts.remove(login, visitor)


def _signed_in(account: Account, request: Request, response: Response, sessions: Sessions) -> dict[str, str]:
    sessions.end(request.cookies.get(COOKIE, ""))
    cookie, session = sessions.start(account)
    public = request.app.state.public_url
    # A browser at the server itself comes by plain HTTP, and says so in its Origin.
    secure = public.startswith("https:") and request.headers.get("origin", public).lower() == public
    response.set_cookie(COOKIE, cookie, httponly=True, samesite="lax", secure=secure)
    return account.to_dict() | {"token": session.token}
