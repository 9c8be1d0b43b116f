"""Bad input: where it is and what is wrong with it."""

from __future__ import annotations

from collections.abc import Iterable
from difflib import get_close_matches
from typing import NamedTuple

from bazbin.messages import Language, Message, say


class Origin(NamedTuple):
    """A place in a user's file: a line of text, or a cell such as `Beams!C7`."""

    file: str
    line: int | None = None
    cell: str | None = None
    proposed: bool = False  # the value there is of our own proposing

    def __str__(self) -> str:
        place = self.cell or self.line
        return f"{self.file}:{place}" if place else self.file


class Problem(NamedTuple):
    origin: Origin | None
    cause: Message
    subject: str = ""  # the member and key, where there is one
    worded: Message | None = None  # the subject, with the key in the reader's words

    def text(self, lang: Language = "en") -> str:
        subject = self.worded.text(lang) if self.worded else self.subject
        return ": ".join(part for part in (str(self.origin or ""), subject, self.cause.text(lang)) if part)


class InputError(Exception):
    """Every problem found in the input, not just the first."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def text(self, lang: Language = "en") -> str:
        return "\n".join(problem.text(lang) for problem in self.problems)

    def __str__(self) -> str:
        return self.text()


class BadValue(ValueError):
    """One wrong value; whoever catches it knows the file and place."""

    def __init__(self, key: str, /, **values: object) -> None:
        self.cause = say(key, **values)
        super().__init__(self.cause)


def refusal(origin: Origin | None, key: str, /, **values: object) -> InputError:
    return InputError([Problem(origin, say(key, **values))])


def suggestion(word: str, known: Iterable[str]) -> Message | None:
    """A "did you mean" for a mistyped name."""
    by_case = {name.lower(): name for name in known}
    close = get_close_matches(word.lower(), by_case, n=1)
    return say("input.did_you_mean", name=by_case[close[0]]) if close else None
