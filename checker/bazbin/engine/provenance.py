"""Where a user's pack comes from, what it overrides, and who has confirmed what. Every output states these."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from typing import Any, Literal, NamedTuple

from bazbin.engine.records import Cited, Header, Text, When
from bazbin.messages import Message, say

Action = Literal["replaced", "added", "withdrawn"]
Subject = Literal["rule", "formula", "condition", "manual", "combinations"]


class Override(NamedTuple):
    pack: str
    action: Action
    subject: Subject
    name: str
    title: Text
    when: When
    old_clauses: tuple[str, ...]
    new_clause: str
    reason: Text | None

    def to_dict(self) -> dict[str, Any]:
        texts = {"title": self.title, "reason": self.reason}
        return (
            self._asdict()
            | {key: text and text.model_dump() for key, text in texts.items()}
            | {"when": {key: list(words) for key, words in self.when.items()}, "old_clauses": list(self.old_clauses)}
        )


class Confirmed(NamedTuple):
    """A confirmation, set against the pack as it is now."""

    name: str
    fingerprint: str
    by: str
    date: datetime.date
    record: Cited | None  # None once it has lapsed
    answer: float | None = None  # to a question: the printed value, or the number of a reading
    ours: tuple[float, ...] = ()  # the values that it takes the place of

    def to_dict(self) -> dict[str, Any]:
        return {
            "id": self.name,
            "clause": self.record and self.record.clause,
            "fingerprint": self.fingerprint,
            "by": self.by,
            "date": self.date.isoformat(),
            "status": "holds" if self.record else "lapsed",
        } | ({} if self.answer is None else {"answer": self.answer})


class Choice(NamedTuple):
    """Of one reading of a clause."""

    code: str
    question: str
    reading: int  # the first is 1
    name: str
    date: datetime.date
    fingerprint: str  # of the question as it was put

    def to_dict(self) -> dict[str, Any]:
        return self._asdict() | {"date": self.date.isoformat()}


class Chosen(NamedTuple):
    """A choice, set against the pack as it is now. One without a reading is not used."""

    choice: Choice
    clause: str = ""
    ask: Text | None = None
    reading: Text | None = None

    def to_dict(self) -> dict[str, Any]:
        return self.choice.to_dict() | {"clause": self.clause or None, "applied": self.reading is not None}


class Private(NamedTuple):
    """A user's formula or condition whose name we have since taken. Only the user's records see it."""

    written: str
    name: str
    kinds: tuple[str, ...]


@dataclass(frozen=True)
class Provenance:
    base: Header | None  # the shipped pack at the bottom, if there is one
    layers: tuple[Header, ...]  # the user's packs, each extending the one before
    overrides: tuple[Override, ...] = ()
    confirmations: tuple[Confirmed, ...] = ()
    private: tuple[Private, ...] = ()
    joined: Header | None = None  # the shipped pack beside the base, where some of the layers amend that

    @property
    def held(self) -> list[Confirmed]:
        return [one for one in self.confirmations if one.record]

    @property
    def lapsed(self) -> list[Confirmed]:
        return [one for one in self.confirmations if not one.record]

    def summary(self) -> list[Message]:
        """What page one and the terminal say."""
        packs = tuple(layer.id for layer in self.layers)
        bases = tuple(header.short_title for header in (self.base, self.joined) if header)
        lines = [say("own.extends", packs=packs, base=bases) if bases else say("own.alone", packs=packs)]
        if self.overrides:
            actions = [override.action for override in self.overrides]
            lines.append(say("own.counts", **{key: actions.count(key) for key in ("replaced", "added", "withdrawn")}))
        if self.held:
            lines.append(say("own.held_count", count=len(self.held)))
        lines += [
            say("own.differs", name=one.name, value=one.answer, ours=one.ours)
            for one in self.held
            if one.ours and one.answer not in one.ours
        ]
        if self.lapsed:
            lines.append(say("own.lapsed_count", count=len(self.lapsed)))
        return lines

    def to_dict(self) -> dict[str, Any]:
        return {
            "own_packs": [{"id": layer.id, "extends": layer.extends} for layer in self.layers],
            "overrides": [override.to_dict() for override in self.overrides],
            "confirmations": [one.to_dict() for one in self.confirmations],
        }
