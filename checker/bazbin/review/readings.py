"""The file of the readings that an office, or the reviewer of one project, has chosen."""

from __future__ import annotations

import datetime
from pathlib import Path
from typing import Annotated, Literal

from pydantic import Field

from bazbin import yamlfile
from bazbin.engine.choosing import readable
from bazbin.engine.provenance import Choice
from bazbin.errors import Origin, refusal, suggestion
from bazbin.model.fields import Name, Part
from bazbin.readers.small_files import validated
from bazbin.review.record_file import Day, Sentence, Where, rewrite, text_of
from bazbin.saving import sole_writer

_KEYS = ("format", "readings", *Choice._fields)


class _Entry(Part):
    code: Name
    question: Name
    reading: Annotated[int, Field(ge=1)]
    name: Sentence
    date: Day
    fingerprint: Name


class _File(Part):
    format: Literal["1"]
    readings: list[_Entry] | None = None


def read_choices(path: Where) -> list[Choice]:
    return parse_choices(text_of(Path(path)), str(path))


def parse_choices(text: str, file: str) -> list[Choice]:
    data = yamlfile.parse(text, file)
    entries = [] if data is None else validated(_File, data, file, _KEYS).readings or []
    first: dict[tuple[str, str], int] = {}
    for number, entry in enumerate(entries):
        if first.setdefault((entry.code, entry.question), number) != number:
            raise refusal(Origin(file, data["readings"].lines[number]), "revisions.twice", name=entry.question)
    return [Choice(**vars(entry)) for entry in entries]


def choose_reading(
    path: Where, code: str, question: str, reading: int, name: str, date: datetime.date | str | None = None
) -> Choice:
    """In place of any earlier choice. `code` is a pack that we ship, and the first reading is 1."""
    questions = readable(code)
    if (asked := questions.get(question)) is None:
        raise refusal(None, "readings.no_question", question=question, code=code, hint=suggestion(question, questions))
    if not 1 <= reading <= len(asked.readings):
        raise refusal(None, "own.bad_reading", most=len(asked.readings))
    keys = {"code": code, "question": question, "reading": reading, "fingerprint": asked.fingerprint}
    choice = Choice(**vars(validated(_Entry, keys | {"name": name, "date": date or datetime.date.today()}, None)))
    _put(Path(path), code, question, choice)
    return choice


def withdraw_reading(path: Where, code: str, question: str) -> None:
    _put(Path(path), code, question, None)


def _put(path: Path, code: str, question: str, choice: Choice | None) -> None:
    with sole_writer(path):
        text = text_of(path)
        choices: dict[tuple[str, str], Choice | None] = {
            (c.code, c.question): c for c in parse_choices(text, str(path))
        }
        if not choice and (code, question) not in choices:
            raise refusal(None, "readings.none_chosen", question=question)
        choices[code, question] = choice
        rewrite(path, text, {"readings": [one.to_dict() for one in choices.values() if one]})
