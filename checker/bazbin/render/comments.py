"""The reviewer's comments and answers, as documents list them."""

from __future__ import annotations

from bazbin.engine.comments import Comment, Remarks
from bazbin.messages import Message, say


def answer_words(answer: str, *, lapsed: bool = False) -> Message:
    words = say(f"comments.answer_{answer.replace('-', '_')}")
    return say("comments.lapsed", answer=words) if lapsed else words


def outstanding_words(remarks: Remarks) -> list[Message]:
    """For the verdict."""
    counts = {"comments.open_count": len(remarks.open_comments), "comments.unmet_count": len(remarks.unmet)}
    return [say(key, count=count) for key, count in counts.items() if count]


def comment_rows(remarks: Remarks) -> list[Comment]:
    """The open ones first. None is ever cut for room."""
    return sorted(remarks.comments, key=lambda one: not one.outstanding)
