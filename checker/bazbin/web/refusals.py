"""What the server says no to, in both languages."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import Any

from starlette.exceptions import HTTPException

from bazbin.errors import Origin, Problem
from bazbin.messages import LANGUAGES, Language, Message, Words, entry, say
from bazbin.render.formula import missing_text
from bazbin.render.voice import printable

_PLACE = re.compile(r"(?P<file>.+\.[\w$]{2,4}):(?:(?P<line>\d+)|(?P<cell>.*[A-Z]+\d+))")
_FLAGS = {"input.prefer_last": say("web.files_disagree")}  # advice that names an option of the command line


class Refusal(HTTPException):
    """An HTTPException, since FastAPI lets no other kind out while it reads a body."""

    def __init__(self, status: int, key: str, /, **values: object) -> None:
        super().__init__(status)
        self.problems = (Problem(None, say(key, **values)),)


def problem_dicts(problems: Iterable[Problem]) -> list[dict[str, Any]]:
    return [_problem_dict(problem) for problem in problems]


def _problem_dict(problem: Problem) -> dict[str, Any]:
    origin = problem.origin or Origin("")
    return {
        "file": origin.file or None,
        "line": origin.line,
        "cell": origin.cell,
        "subject": problem.subject or None,
        "text": {lang: problem.cause.text(lang) for lang in LANGUAGES},
        "shown": {lang: shown(problem, lang) for lang in LANGUAGES},
    }


def shown(problem: Problem, lang: Language) -> tuple[str, str]:
    """Where, and what, for a page. Places are in words, and each name keeps its own direction."""
    place = _isolating(_place(problem.origin), lang) if problem.origin else ""
    subject = _subject(problem, lang)
    where = ("، " if lang == "fa" else ", ").join(filter(None, (place, subject)))
    return where, _isolating(_FLAGS.get(problem.cause.key, problem.cause), lang)


def _place(origin: Origin) -> Message:
    sheet, _, cell = (origin.cell or "").rpartition("!")
    kind = "sheet" if sheet else "cell" if cell else "line" if origin.line else "file"
    return say(f"web.at_{kind}", file=origin.file, sheet=sheet, cell=cell, line=origin.line)


def _subject(problem: Problem, lang: Language) -> str:
    """A key stays only where the user typed it, which is in a project file."""
    member, _, key = problem.subject.rpartition(": ")
    origin = problem.origin
    if not re.fullmatch(r"[a-z][\w.]*", key, re.ASCII) or (origin and origin.line and not origin.cell):
        return _isolating(problem.subject, lang)
    field = entry(f"web.field_{key.replace('.', '_')}")
    words = field[lang] if field else missing_text(key, lang)
    named = [_isolating(member, lang), "" if key in words and lang == "fa" else words]
    return ": ".join(filter(None, named))


def _isolating(value: object, lang: Language) -> str:
    if isinstance(value, Origin):
        value = _place(value)
    elif isinstance(value, str) and (at := _PLACE.fullmatch(value)):
        value = _place(Origin(at["file"], int(at["line"]) if at["line"] else None, at["cell"]))
    if isinstance(value, Message):
        return "".join(words + _isolating(item, lang) for words, item in value.pieces(lang))
    if isinstance(value, Words):
        return value.text(lang)
    if isinstance(value, tuple):
        return ("، " if lang == "fa" else ", ").join(_isolating(item, lang) for item in value)
    text = "" if value is None else f"{value:.6g}" if isinstance(value, float) else printable(str(value))
    return f"\u2068{text}\u2069" if text else ""
