"""The reviewer's comments and answers, as documents list them."""

from __future__ import annotations

from markupsafe import Markup

from bazbin.engine.comments import Comment, Remarks
from bazbin.messages import Message, say
from bazbin.render.voice import in_latin_line


def answer_words(answer: str) -> Message:
    return say(f"comments.answer_{answer.replace('-', '_')}")


def outstanding_words(remarks: Remarks) -> list[Message]:
    """For the verdict."""
    counts = {"comments.open_count": len(remarks.open_comments), "comments.unmet_count": len(remarks.unmet)}
    return [say(key, count=count) for key, count in counts.items() if count]


def comment_rows(remarks: Remarks) -> list[tuple[Comment, Markup]]:
    """The open ones first, each with its members. None is ever cut for room."""
    ordered = sorted(remarks.comments, key=lambda one: not one.outstanding)
    return [(one, Markup(", ").join(map(in_latin_line, one.members))) for one in ordered]
