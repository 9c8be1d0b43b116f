"""A clause with two readings, settled once for every member by a named person."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace
from typing import TypeVar

from bazbin.engine.fingerprints import Confirmable
from bazbin.engine.pack import Pack
from bazbin.engine.provenance import Choice, Chosen
from bazbin.engine.questions import Question, answered, questions_of

C = TypeVar("C", bound=Confirmable)


def readable(code: str) -> dict[str, Question]:
    """The questions that are answered with a reading, and not with a value from the book."""
    return {name: question for name, question in questions_of(code).items() if question.readings}


def is_open(question: Question, pack: Pack) -> bool:
    """False where a user's pack has answered it, or has replaced all that it touches."""
    records: tuple[Confirmable, ...] = (*pack.rules, *pack.formulas, *pack.conditions)
    return any(map(question.concerns, records))


def with_readings(pack: Pack, choices: Iterable[Choice]) -> Pack:
    """A later choice overrules an earlier. An opinion is no reading of the book, so no evidence rises."""
    latest = {choice.question: choice for choice in choices if choice.code == pack.edition}
    if not latest:
        return pack
    questions, outcomes = readable(pack.edition), []
    for choice in latest.values():
        question = questions.get(choice.question)
        same = question and question.fingerprint == choice.fingerprint and choice.reading <= len(question.readings)
        if question and same and is_open(question, pack):
            outcomes.append(Chosen(choice, question.clause, question.ask, question.readings[choice.reading - 1]))
        else:
            outcomes.append(Chosen(choice))
    numbers = {one.choice.question: float(one.choice.reading) for one in outcomes if one.reading}

    def settled(record: C) -> C:
        return answered(record, [question for question in questions.values() if question.concerns(record)], numbers)

    return replace(
        pack,
        rules=tuple(map(settled, pack.rules)),
        formulas=tuple(map(settled, pack.formulas)),
        conditions=tuple(map(settled, pack.conditions)),
        readings=tuple(outcomes),
    )
