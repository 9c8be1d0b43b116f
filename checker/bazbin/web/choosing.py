"""The API's routes for readings: the office's, and a project's own, which overrule them."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from fastapi import APIRouter
from pydantic import Field

from bazbin.engine.choosing import is_open, readable
from bazbin.engine.findings import Finding
from bazbin.engine.provenance import Choice
from bazbin.engine.questions import Question, rules_on
from bazbin.engine.result import Result
from bazbin.render.doubts import between_readings
from bazbin.review import readings
from bazbin.web.history import Visitor, recorded
from bazbin.web.refusals import Refusal
from bazbin.web.requests import Body, Opened, TheReviews, TheRound, TheVisitor
from bazbin.web.routes import ROUND

router = APIRouter(prefix="/api")
Json = dict[str, Any]


class NewReading(Body):
    question: str
    reading: int = Field(description="The first is 1; 0 leaves the question open again")
    seen: int = Field(0, description="The reading that it replaces")
    name: str = Field("", description="Ignored for a signed-in person")


class Standing(NamedTuple):
    question: Question
    office: Choice | None
    project: Choice | None
    rules: set[str]  # that stand on it
    waiting: int  # their findings between two readings


def standings(opened: Opened) -> list[Standing]:
    """Those on which most findings wait come first."""
    result, reviews = opened.browser.result, opened.reviews
    unchosen = reviews.shelf.chosen(result.code)
    scopes = [
        {choice.question: choice for choice in own if choice.code == unchosen.edition}
        for own in reviews.choices(opened.case, opened.round.number)
    ]
    between, found = between_readings(result), []
    with reviews.engine:
        for name, question in readable(unchosen.edition).items():
            if is_open(question, unchosen):
                rules = rules_on(question, result.pack)
                waiting = sum(finding.rule in rules for finding in between)
                found.append(Standing(question, scopes[0].get(name), scopes[1].get(name), rules, waiting))
    return sorted(found, key=lambda one: -one.waiting)


def unasked(result: Result, asked: list[Standing]) -> list[list[Finding]]:
    """By rule, the findings between two readings that no question can settle."""
    covered, by_rule = {rule for one in asked for rule in one.rules}, dict[str, list[Finding]]()
    for finding in (one for one in between_readings(result) if one.rule not in covered):
        by_rule.setdefault(finding.rule, []).append(finding)
    return sorted(by_rule.values(), key=len, reverse=True)


@router.get(f"{ROUND}/readings")
def list_readings(opened: TheRound) -> Json:
    return {
        "questions": [
            question.model_dump(include={"id", "clause", "ask", "readings"})
            | {"office": office and office.to_dict(), "project": own and own.to_dict(), "waiting": waiting}
            for question, office, own, _, waiting in standings(opened)
        ]
    }


@router.put(f"{ROUND}/readings", status_code=204)
def choose_for_project(opened: TheRound, new: NewReading) -> None:
    with opened.changing("readings") as (path, result, note):
        _choose(path, result.pack.edition, new, opened.visitor, note)


@router.put("/readings", status_code=204)
def choose_for_office(reviews: TheReviews, visitor: TheVisitor, new: NewReading, code: str = "") -> None:
    """It holds in the latest round of every project, and in no earlier round."""
    store, edition = reviews.store, reviews.shelf.chosen(code).edition
    with store.naming(store.readings), recorded(store, None, store.readings, visitor) as note:
        _choose(store.readings, edition, new, visitor, note)


def _choose(path: Path, code: str, new: NewReading, visitor: Visitor, note: Callable[..., None]) -> None:
    old = next((one for one in readings.read_choices(path) if (one.code, one.question) == (code, new.question)), None)
    if new.seen != (old.reading if old else 0):
        raise Refusal(409, "web.changed_meanwhile")
    question = readable(code).get(new.question)
    about = {"question": new.question} | ({"clause": question.clause, "title": question.ask} if question else {})
    if not new.reading:
        readings.withdraw_reading(path, code, new.question)
        note("reading_withdrawn", **about, of=old and old.name)
        return
    choice = readings.choose_reading(path, code, new.question, new.reading, visitor.signature(new.name)[0])
    note("reading_chosen", signed=choice.name, **about, reading=question and question.readings[new.reading - 1])
