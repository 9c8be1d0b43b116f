"""The file of the reviewer's comments and answers."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field

from bazbin import yamlfile
from bazbin.engine.comments import Answer, Comment, Remarks, Signed, Verdict
from bazbin.errors import Origin, refusal
from bazbin.model.fields import Name, Part
from bazbin.readers.small_files import validated
from bazbin.review.record_file import Day, Remark, Sentence, Where, rewrite, text_of
from bazbin.saving import sole_writer

_KEYS = (
    "format", "comments", "answers", "id", "text", "members", "clause", "name", "date", "reply", "closed",
    "provision", "answer", "design",
)  # fmt: skip


class _Closing(Part):
    text: Remark = ""
    name: Sentence
    date: Day

    def signed(self) -> Signed:
        return Signed(self.text, self.name, self.date)


class _Reply(_Closing):
    text: Sentence = Field()


class _Comment(Part):
    id: Annotated[int, Field(ge=1, lt=10**9)]
    text: Sentence
    members: list[Name] = []
    clause: Annotated[Remark, Field(max_length=60)] = ""
    name: Sentence
    date: Day
    reply: _Reply | None = None
    closed: _Closing | None = None

    def comment(self) -> Comment:
        reply, closed = (part.signed() if part else None for part in (self.reply, self.closed))
        members = tuple(dict.fromkeys(self.members))
        return Comment(self.id, self.text, self.name, self.date, members, self.clause, reply, closed)


class _Answer(Part):
    provision: Sentence
    answer: Verdict
    text: Remark = ""
    name: Sentence
    date: Day
    reply: _Reply | None = None
    design: Remark = ""

    def answered(self) -> Answer:
        reply = self.reply.signed() if self.reply else None
        return Answer(self.provision, self.answer, self.name, self.date, self.text, reply, self.design)


class _File(Part):
    format: Literal["1"]
    comments: list[_Comment] | None = None
    answers: list[_Answer] | None = None


def new_comment(**keys: object) -> Comment:
    """This and the next two are held to the same rules as an entry of the file."""
    return validated(_Comment, keys, None, _KEYS).comment()


def new_answer(**keys: object) -> Answer:
    return validated(_Answer, keys, None, _KEYS).answered()


def new_signed(*, reply: bool, **keys: object) -> Signed:
    return validated(_Reply if reply else _Closing, keys, None, _KEYS).signed()


def read_remarks(path: Where) -> Remarks:
    return parse_remarks(text_of(Path(path)), str(path))


def parse_remarks(text: str, file: str) -> Remarks:
    if (data := yamlfile.parse(text, file)) is None:
        return Remarks()
    read = validated(_File, data, file, _KEYS)
    remarks = Remarks(
        tuple(one.comment() for one in read.comments or ()), tuple(one.answered() for one in read.answers or ())
    )
    names = {"comments": [str(c.id) for c in remarks.comments], "answers": [a.provision for a in remarks.answers]}
    for key, own in names.items():
        first: dict[str, int] = {}
        for number, name in enumerate(own):
            if first.setdefault(name, number) != number:
                raise refusal(Origin(file, data[key].lines[number]), "revisions.twice", name=name)
    return remarks


def edit_remarks(path: Where, change: Callable[[Remarks], Remarks]) -> Remarks:
    """A file that cannot be read is never written."""
    path = Path(path)
    with sole_writer(path):
        text = text_of(path)
        remarks = change(parse_remarks(text, str(path)))
        comments = [_entry(one, _Comment) for one in remarks.comments]
        rewrite(path, text, {"comments": comments, "answers": [_entry(one, _Answer) for one in remarks.answers]})
    return remarks


def _entry(remark: Comment | Answer, shape: type[Part]) -> dict[str, Any]:
    told = remark.to_dict()
    return {key: told[key] for key in shape.model_fields if told[key]}
