"""The API's routes for waivers. A new round starts with a copy of the last one's; earlier rounds stay as they were."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Iterable
from dataclasses import replace
from typing import Any, Literal

from fastapi import APIRouter
from pydantic import Field

from bazbin.engine.result import Result
from bazbin.model.spelling import plain
from bazbin.review import waivers
from bazbin.review.waiver_file import edit_waivers
from bazbin.web.browsing import findings_version
from bazbin.web.history import named
from bazbin.web.refusals import Refusal
from bazbin.web.requests import Body, Opened, TheRound
from bazbin.web.routes import ROUND

router = APIRouter(prefix=f"/api{ROUND}/waivers")
_ACCEPTED = ("status", "value", "limit", "unit", "ratio")  # of each finding, for the history


class Grounds(Body):
    rule: str
    reason: str
    name: str = Field("", description="Ignored for a signed-in person, as is the date")
    date: str | None = Field(None, description="Year first, Jalali or Gregorian; today by default")
    seen: str = Field("", description="The `version` of the rule's findings; 409 if any of them has changed since")


class NewWaiver(Grounds):
    member: str


class NewWaivers(Grounds):
    members: list[str] | None = Field(None, description="By default, all that fail the rule or are unchecked by it")
    status: Literal["fail", "unchecked"] | None = Field(
        None, description="Only these; 409 if one of `members` is not so"
    )


def version_of(*own: waivers.Waiver) -> str:
    return hashlib.sha256(ascii([waiver.to_dict() for waiver in own]).encode()).hexdigest()[:12]


def groups_of(rulings: Iterable[waivers.Ruling]) -> dict[str, list[waivers.Ruling]]:
    """Those given together that have fared alike, under the version of them all."""
    alike: dict[object, list[waivers.Ruling]] = {}
    for one in rulings:
        alike.setdefault((replace(one.waiver, member="", fingerprints=None), one.words), []).append(one)
    return {version_of(*(one.waiver for one in own)): own for own in alike.values()}


@router.get("")
def list_waivers(opened: TheRound) -> dict[str, Any]:
    """With the state of each: only one that is `applied` waives anything."""
    rulings = opened.browser.result.waivers
    groups = {id(one): group for group, own in groups_of(rulings).items() for one in own}
    return {
        "waivers": [one.to_dict() | {"version": version_of(one.waiver), "group": groups[id(one)]} for one in rulings]
    }


@router.post("", status_code=201)
def add_waiver(opened: TheRound, new: NewWaiver) -> dict[str, Any]:
    """409 where a waiver already holds; one that has lapsed is renewed."""
    return _waive(opened, new, [new.member], None)[0]


@router.post("/group", status_code=201)
def add_waivers(opened: TheRound, new: NewWaivers) -> dict[str, Any]:
    """All or none. Each member is sealed on its own."""
    if new.members == []:
        raise Refusal(422, "web.no_members")
    return {"waivers": _waive(opened, new, new.members, new.status)}


@router.delete("", status_code=204)
def withdraw_waiver(opened: TheRound, member: str, rule: str, code: str = "", seen: str = "") -> None:
    """Under every code, unless one is named. With `seen`, only if that is still the waiver's version."""
    with opened.changing("waivers") as (path, result, note):
        before = (ruling.waiver for ruling in result.waivers)
        own = [old for old in before if (old.member, old.rule) == (plain(member), plain(rule))]
        if seen and own and seen not in map(version_of, own):
            raise Refusal(409, "web.changed_meanwhile")
        if not (own and waivers.remove_waiver(path, member, rule, code or None)):
            raise Refusal(404, "waivers.none_such", member=member, rule=rule)
        _note_withdrawn(note, result, waivers.read_waivers(path))


@router.delete("/group", status_code=204)
def withdraw_waivers(opened: TheRound, group: str) -> None:
    """All that share this `group`; 409 if any of them has changed."""
    with opened.changing("waivers") as (path, result, note):
        if not (own := [ruling.waiver for ruling in groups_of(result.waivers).get(group, ())]):
            raise Refusal(409, "web.changed_meanwhile")
        gone = set(own)
        edit_waivers(path, lambda listed: {number: None for number, old in enumerate(listed) if old in gone})
        _note_withdrawn(note, result, waivers.read_waivers(path))


def _note_withdrawn(note: Callable[..., None], before: Result, kept: Iterable[waivers.Waiver]) -> None:
    still = set(kept)
    for rulings in groups_of(one for one in before.waivers if one.waiver not in still).values():
        own = [ruling.waiver for ruling in rulings]
        note("waiver_withdrawn", **_about(before, own), text=own[0].reason, of=own[0].name)


def _waive(opened: Opened, new: Grounds, members: list[str] | None, status: str | None) -> list[dict[str, Any]]:
    name, date = opened.visitor.signature(new.name, new.date)
    with opened.changing("waivers") as (path, result, note):
        if new.seen not in ("", findings_version(result, plain(new.rule))):
            raise Refusal(409, "web.changed_meanwhile")
        members = members or waivers.members_to_waive(result, new.rule, status)
        wanted = {(plain(member), plain(new.rule)) for member in members}
        for old in (ruling.waiver for ruling in result.waivers if ruling.applied):
            if (old.member, old.rule) in wanted:
                raise Refusal(409, "web.waived_meanwhile", member=result.project.axes.name(old.member), name=old.name)
        found = [one for member, rule in sorted(wanted) for one in result.by_member.get(member, ()) if one.rule == rule]
        if status and any(one.status not in (status, "pass") for one in found):
            raise Refusal(409, "web.changed_meanwhile")
        added = waivers.add_waivers(path, result, members, new.rule, new.reason, name, date)
        first = added[0]
        accepted = {one.member: {key: getattr(one, key) for key in _ACCEPTED} for one in found}
        told = {"findings": accepted, "text": first.reason, "date": first.date.isoformat()}
        note("waived", signed=first.name, **_about(result, added), **told)
    return [waiver.to_dict() for waiver in added]


def _about(result: Result, own: list[waivers.Waiver]) -> dict[str, Any]:
    """With the rule's words, since a later round may have no such rule."""
    first = own[0]
    rule = next((f.variant for f in result.by_member.get(first.member, ()) if f.rule == first.rule), None)
    cited = {"clause": rule.clause, "title": rule.title.model_dump()} if rule else {}
    return {"rule": first.rule, **named(result, [waiver.member for waiver in own]), **cited}
