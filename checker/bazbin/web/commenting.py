"""The API's routes for the reviewer's comments and answers. A new round starts with a copy of the last one's."""

from __future__ import annotations

from typing import Any

from fastapi import APIRouter
from pydantic import Field

from bazbin.engine.comments import Answer, Comment, Verdict, provision_id
from bazbin.engine.result import Result
from bazbin.review import comments
from bazbin.web.history import named
from bazbin.web.refusals import Refusal
from bazbin.web.requests import Body, TheRound
from bazbin.web.routes import ROUND

router = APIRouter(prefix=f"/api{ROUND}")
Json = dict[str, Any]


class Signed(Body):
    name: str = Field("", description="Ignored for a signed-in person")


class Seen(Signed):
    seen: str = Field("", description="The `version` of what is changed; empty for what is new")


class NewComment(Signed):
    text: str
    members: list[str] = []
    clause: str = ""


class CommentChange(Seen):
    reply: str | None = Field(None, description="The designer's")
    closed: bool | None = None
    text: str = Field("", description="Why it is closed")


class NewAnswer(Seen):
    provision: str
    answer: Verdict
    text: str = ""


class AnswerReply(Seen):
    provision: str
    reply: str


@router.get("/comments")
def list_comments(opened: TheRound) -> Json:
    return opened.browser.result.remarks.to_dict()


@router.post("/comments", status_code=201)
def add_comment(opened: TheRound, new: NewComment) -> Json:
    name, _ = opened.visitor.signature(new.name)
    with opened.changing("comments") as (path, result, note):
        added = comments.add_comment(path, result, new.text, name, new.members, new.clause)
        note("commented", signed=added.name, **_about(result, added), text=added.text)
    return added.to_dict()


@router.patch("/comments/{comment}")
def change_comment(opened: TheRound, comment: int, change: CommentChange) -> Json:
    """Enters the designer's reply, or closes or reopens it. Its own words never change."""
    name, _ = opened.visitor.signature(change.name)
    if (change.reply is None) == (change.closed is None):
        raise Refusal(422, "web.reply_or_close")
    with opened.changing("comments") as (path, result, note):
        if (own := next((one for one in result.remarks.comments if one.id == comment), None)) is None:
            raise Refusal(404, "comments.no_comment", number=comment)
        _require_seen(own, change.seen)
        if change.reply is not None:
            own = comments.reply_to_comment(path, comment, change.reply, name)
        elif change.closed:
            own = comments.close_comment(path, comment, name, change.text)
        else:
            own = comments.reopen_comment(path, comment)
        action, said = ("replied", own.reply) if change.reply else ("closed" if own.closed else "reopened", own.closed)
        note(action, signed=said.name if said else "", **_about(result, own), text=said.text if said else "")
    return own.to_dict()


@router.put("/answers")
def answer_provision(opened: TheRound, new: NewAnswer) -> Json:
    name, _ = opened.visitor.signature(new.name)
    with opened.changing("comments") as (path, result, note):
        item = comments.provision_named(result, new.provision)
        _require_seen(result.remarks.answer_to(item), new.seen)
        own = comments.answer_provision(path, result, provision_id(item), new.answer, name, new.text)
        note("answered", signed=own.name, **_about(result, own), answer=own.answer, text=own.text)
    return own.to_dict()


@router.patch("/answers")
def reply_to_answer(opened: TheRound, sent: AnswerReply) -> Json:
    name, _ = opened.visitor.signature(sent.name)
    with opened.changing("comments") as (path, result, note):
        before = _answer(result, sent.provision, sent.seen)
        own = comments.reply_to_answer(path, before.provision, sent.reply, name)
        assert own.reply
        note("replied", signed=own.reply.name, **_about(result, before), text=own.reply.text)
    return own.to_dict() | {"title": before.to_dict()["title"]}


@router.delete("/answers", status_code=204)
def withdraw_answer(opened: TheRound, provision: str, seen: str = "") -> None:
    with opened.changing("comments") as (path, result, note):
        own = _answer(result, provision, seen)
        comments.withdraw_answer(path, own.provision)
        note("answer_withdrawn", **_about(result, own), answer=own.answer, text=own.text, of=own.name)


def _answer(result: Result, provision: str, seen: str) -> Answer:
    if (own := next((one for one in result.remarks.answers if one.provision == provision), None)) is None:
        raise Refusal(404, "comments.no_answer", provision=provision)
    _require_seen(own, seen)
    return own


def _require_seen(remark: Comment | Answer | None, seen: str) -> None:
    if seen != (remark.to_dict()["version"] if remark else ""):
        raise Refusal(409, "web.changed_meanwhile")


def _about(result: Result, remark: Comment | Answer) -> Json:
    told = remark.to_dict()
    about = {key: told[key] for key in ("id", "provision", "clause", "title") if told.get(key)}
    return about | named(result, told.get("members", ()))
