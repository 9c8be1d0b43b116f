"""What the reviewer adds to a check: comments, and answers to the provisions that are not computed."""

from __future__ import annotations

import datetime
import hashlib
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from bazbin.engine.records import Manual

Verdict = Literal["yes", "no", "not-needed"]
VERDICTS: tuple[Verdict, ...] = ("yes", "no", "not-needed")


class Signed(NamedTuple):
    """A reply, or the closing of a comment, whose text may be empty."""

    text: str
    name: str
    date: datetime.date


@dataclass(frozen=True)
class Comment:
    id: int
    text: str
    name: str
    date: datetime.date
    members: tuple[str, ...] = ()  # as they were named; a later round may lack some
    clause: str = ""
    reply: Signed | None = None  # the designer's
    closed: Signed | None = None

    @property
    def outstanding(self) -> bool:
        return self.closed is None

    def to_dict(self) -> dict[str, Any]:
        told = {"id": self.id, "text": self.text, "members": list(self.members), "clause": self.clause}
        return _versioned(told | _signature(self) | {"closed": _signed(self.closed)})


@dataclass(frozen=True)
class Answer:
    """Whether the design meets a manual provision."""

    provision: str  # as `provision_id` gives it
    answer: Verdict
    name: str
    date: datetime.date
    text: str = ""
    reply: Signed | None = None
    design: str = ""  # the fingerprint of what was answered for
    item: Manual | None = field(default=None, compare=False)  # None where the check's pack has no such provision
    lapsed: bool = field(default=False, compare=False)  # it was given on another design; a no never lapses

    @property
    def clause(self) -> str:
        return self.provision.rpartition("/")[0]

    @property
    def outstanding(self) -> bool:
        """Also once its provision is gone: only the reviewer takes back a no."""
        return self.answer == "no"

    def to_dict(self) -> dict[str, Any]:
        told = {"provision": self.provision, "clause": self.clause, "answer": self.answer, "text": self.text}
        here = {"title": self.item and self.item.title.model_dump(), "lapsed": self.lapsed}
        return _versioned(told | _signature(self) | {"design": self.design}) | here


@dataclass(frozen=True)
class Remarks:
    comments: tuple[Comment, ...] = ()
    answers: tuple[Answer, ...] = ()

    def __bool__(self) -> bool:
        return bool(self.comments or self.answers)

    @property
    def open_comments(self) -> list[Comment]:
        return [one for one in self.comments if one.outstanding]

    @property
    def unmet(self) -> list[Answer]:
        return [one for one in self.answers if one.outstanding]

    @property
    def outstanding(self) -> int:
        """How many keep the submission from passing."""
        return len(self.open_comments) + len(self.unmet)

    def answer_to(self, item: Manual) -> Answer | None:
        wanted = provision_id(item)
        return next((one for one in self.answers if one.provision == wanted), None)

    def awaiting(self, items: Iterable[Manual]) -> list[Manual]:
        """Those with no answer for this design."""
        answered = {one.provision for one in self.answers if not one.lapsed}
        return [item for item in items if provision_id(item) not in answered]

    def to_dict(self) -> dict[str, Any]:
        return {key: [one.to_dict() for one in getattr(self, key)] for key in ("comments", "answers")}


def provision_id(item: Manual) -> str:
    """Several provisions may share a clause, and a reworded one is another question."""
    return f"{item.clause}/{_digest((item.title.en, item.kinds))[:4]}"


def _signed(signed: Signed | None) -> dict[str, str] | None:
    return {"text": signed.text, "name": signed.name, "date": signed.date.isoformat()} if signed else None


def _signature(remark: Comment | Answer) -> dict[str, Any]:
    return {"name": remark.name, "date": remark.date.isoformat(), "reply": _signed(remark.reply)}


def _versioned(told: dict[str, Any]) -> dict[str, Any]:
    """Whoever changes it names the version that they saw."""
    return told | {"version": _digest(told)[:12]}


def _digest(value: object) -> str:
    return hashlib.sha256(ascii(value).encode()).hexdigest()
