"""What the routes take from a request."""

from __future__ import annotations

from contextlib import AbstractContextManager
from dataclasses import dataclass
from typing import Annotated, Literal, NamedTuple

from fastapi import Depends, Query, Request
from pydantic import BaseModel, ConfigDict

from bazbin.messages import LANGUAGES, Language
from bazbin.review.audit import Audit
from bazbin.web.browsing import Browser
from bazbin.web.history import Visitor
from bazbin.web.reviews import Editing, Reviews
from bazbin.web.store import Case, Record, Round

LANGUAGE_COOKIE = "bazbin_lang"


class Body(BaseModel):
    model_config = ConfigDict(extra="forbid")


def language(request: Request) -> Language:
    """The one asked for, else the one last chosen, else Persian for a browser that reads it, else the server's."""
    accepted = [part.strip()[:2] for part in request.headers.get("accept-language", "").split(",")]
    wishes = (request.query_params.get("lang"), request.cookies.get(LANGUAGE_COOKIE), "fa" * ("fa" in accepted))
    return next((lang for wish in wishes for lang in LANGUAGES if lang == wish), request.app.state.lang)


def _reviews(request: Request) -> Reviews:
    return request.app.state.reviews


TheReviews = Annotated[Reviews, Depends(_reviews)]


def _visitor(request: Request) -> Visitor:
    return request.state.visitor


TheVisitor = Annotated[Visitor, Depends(_visitor)]


def _case(project: str, reviews: TheReviews) -> Case:
    return reviews.store.case(project)


TheCase = Annotated[Case, Depends(_case)]


class Editions(NamedTuple):
    from_code: str
    to_code: str
    earthquake_level: str | None


@dataclass(frozen=True)
class Opened:
    """One round of one project."""

    reviews: Reviews
    case: Case
    round: Round
    visitor: Visitor

    @property
    def browser(self) -> Browser:
        return self.reviews.browser(self.case, self.round.number)

    def changing(self, kind: Record) -> AbstractContextManager[Editing]:
        return self.reviews.changing(self.case, self.round.number, kind, self.visitor)

    def audit(self, editions: Editions) -> Audit:
        to_code = editions.to_code or self.browser.result.code
        return self.reviews.audit(self.case, self.round.number, editions.from_code, to_code, editions.earthquake_level)


def _opened(number: int, case: TheCase, reviews: TheReviews, visitor: TheVisitor) -> Opened:
    return Opened(reviews, case, case.round(number), visitor)


TheRound = Annotated[Opened, Depends(_opened)]


def _editions(
    from_code: Annotated[str, Query(alias="from", description="For an audit")] = "",
    to_code: Annotated[str, Query(alias="to", description="For an audit; by default the round's code")] = "",
    earthquake_level: Literal["", "strength", "working"] = "",
) -> Editions:
    return Editions(from_code, to_code, earthquake_level or None)


TheEditions = Annotated[Editions, Depends(_editions)]
