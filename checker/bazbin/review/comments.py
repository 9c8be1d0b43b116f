"""The reviewer comments and answers, the designer replies, and the reviewer closes."""

from __future__ import annotations

import datetime
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import cache, partial

from bazbin.engine.comments import Answer, Comment, Remarks, Signed, provision_id
from bazbin.engine.digests import design_digest
from bazbin.engine.records import Manual
from bazbin.engine.result import Result
from bazbin.errors import refusal, suggestion
from bazbin.model.spelling import plain
from bazbin.review.comment_file import edit_remarks, new_answer, new_comment, new_signed, read_remarks
from bazbin.review.record_file import Where

__all__ = [
    "Remarks", "add_comment", "answer_provision", "apply_remarks", "close_comment", "provision_named", "read_remarks",
    "reopen_comment", "reply_to_answer", "reply_to_comment", "withdraw_answer",
]  # fmt: skip
Date = datetime.date | str | None


def apply_remarks(result: Result, remarks: Remarks) -> Result:
    """A new result, under these remarks alone."""
    if not remarks and not result.remarks:
        return result
    items = {provision_id(item): item for item in result.pack.manual}
    design = cache(partial(design_digest, result.project))

    def placed(answer: Answer) -> Answer:
        item = items.get(answer.provision)
        lapsed = bool(item and not answer.outstanding and answer.design != design(tuple(item.kinds)))
        return replace(answer, item=item, lapsed=lapsed)

    return replace(result, remarks=replace(remarks, answers=tuple(map(placed, remarks.answers))))


def add_comment(
    path: Where, result: Result, text: str, name: str, members: Sequence[str] = (), clause: str = "", date: Date = None
) -> Comment:
    draft = new_comment(id=1, text=text, members=list(members), clause=plain(clause), name=name, date=_day(date))
    for member in draft.members:
        if member not in result.by_member:
            raise refusal(None, "waivers.no_member", member=member, hint=suggestion(member, result.by_member))

    def change(old: Remarks) -> Remarks:
        number = max((one.id for one in old.comments), default=0) + 1
        return replace(old, comments=(*old.comments, replace(draft, id=number)))

    return edit_remarks(path, change).comments[-1]


def reply_to_comment(path: Where, number: int, text: str, name: str, date: Date = None) -> Comment:
    """In place of any earlier reply. It closes nothing."""
    reply = new_signed(reply=True, text=text, name=name, date=_day(date))
    return _edit_comment(path, number, lambda old: replace(old, reply=reply))


def close_comment(path: Where, number: int, name: str, text: str = "", date: Date = None) -> Comment:
    closed = new_signed(reply=False, text=text, name=name, date=_day(date))
    return _edit_comment(path, number, lambda old: replace(old, closed=closed))


def reopen_comment(path: Where, number: int) -> Comment:
    return _edit_comment(path, number, lambda old: replace(old, closed=None))


def provision_named(result: Result, name: str) -> Manual:
    """By its id, or by its clause where no other provision shares that."""
    found = [item for item in result.manual if {name, plain(name)} & {provision_id(item), item.clause}]
    if len({provision_id(item) for item in found}) > 1:
        raise refusal(None, "comments.which_provision", clause=name, choices=tuple(map(provision_id, found)))
    if not found:
        raise refusal(None, "comments.no_provision", provision=name)
    return found[0]


def answer_provision(
    path: Where, result: Result, provision: str, answer: str, name: str, text: str = "", date: Date = None
) -> Answer:
    """In place of any earlier answer, whose reply it keeps."""
    item = provision_named(result, provision)
    draft = new_answer(provision=provision_id(item), answer=answer, text=text, name=name, date=_day(date))
    design = design_digest(result.project, item.kinds)

    def change(old: Remarks) -> Remarks:
        answers = {one.provision: one for one in old.answers}
        earlier = answers.get(draft.provision, draft)
        answers[draft.provision] = replace(draft, reply=earlier.reply, item=item, design=design)
        return replace(old, answers=tuple(answers.values()))

    return _answer_in(edit_remarks(path, change), draft.provision)


def reply_to_answer(path: Where, provision: str, text: str, name: str, date: Date = None) -> Answer:
    reply: Signed = new_signed(reply=True, text=text, name=name, date=_day(date))

    def change(old: Remarks) -> Remarks:
        own = _answer_in(old, provision)
        return replace(old, answers=tuple(replace(one, reply=reply) if one is own else one for one in old.answers))

    return _answer_in(edit_remarks(path, change), provision)


def withdraw_answer(path: Where, provision: str) -> None:
    def change(old: Remarks) -> Remarks:
        own = _answer_in(old, provision)
        return replace(old, answers=tuple(one for one in old.answers if one is not own))

    edit_remarks(path, change)


def _day(date: Date) -> datetime.date | str:
    return date or datetime.date.today()


def _answer_in(remarks: Remarks, provision: str) -> Answer:
    found = [one for one in remarks.answers if {provision, plain(provision)} & {one.provision, one.clause}]
    if len(found) > 1:
        raise refusal(None, "comments.which_provision", clause=provision, choices=tuple(a.provision for a in found))
    if not found:
        raise refusal(None, "comments.no_answer", provision=provision)
    return found[0]


def _edit_comment(path: Where, number: int, edit: Callable[[Comment], Comment]) -> Comment:
    def change(old: Remarks) -> Remarks:
        if all(one.id != number for one in old.comments):
            raise refusal(None, "comments.no_comment", number=number)
        return replace(old, comments=tuple(edit(one) if one.id == number else one for one in old.comments))

    return next(one for one in edit_remarks(path, change).comments if one.id == number)
