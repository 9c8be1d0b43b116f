"""Words, counts, clauses and dates as one language writes them, safe to put in a page."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass
from datetime import UTC, date, datetime

from markupsafe import Markup, escape

from bazbin.facts.table import Place
from bazbin.messages import Language, Message, Words, catalogue, entry, say
from bazbin.render.formula import Math, missing_text
from bazbin.render.numbers import number_text, ratio_text

_PERSIAN_DIGITS = str.maketrans("0123456789", "۰۱۲۳۴۵۶۷۸۹")
_RIGHT_TO_LEFT = re.compile("[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]")
# Direction overrides would reorder the words round a name.
_CONTROLS = re.compile("[\x00-\x1f\x7f\u202a-\u202e\u2066-\u2069]")
_DASHED_CLAUSE = re.compile(r"[\d\u0600-\u06ff]+(-[\d\u0600-\u06ff]+)*")
_FLAG = re.compile(r"(--[a-z][a-z-]*)")
_PLAIN_NUMBER = re.compile(r"[0-9]+(\.[0-9]+)?")
_RLM, _LRM = "\u200f", "\u200e"


def today() -> date:
    """SOURCE_DATE_EPOCH fixes it, for reports that can be reproduced."""
    try:
        return datetime.fromtimestamp(int(os.environ["SOURCE_DATE_EPOCH"]), UTC).date()
    except (KeyError, ValueError, OverflowError, OSError):
        return date.today()


def is_right_to_left(text: str) -> bool:
    return bool(_RIGHT_TO_LEFT.search(text))


def printable(text: str) -> str:
    return _CONTROLS.sub(" ", text)


def isolated(text: object) -> Markup:
    """A user's name in a box of its own direction, so that it cannot disturb its neighbours."""
    name = printable(str(text))
    return Markup('<span class="{}">{}</span>').format("rtl" if is_right_to_left(name) else "ltr", name)


def in_latin_line(text: str) -> Markup:
    """For a line that already runs left to right, where only other scripts need a box."""
    return isolated(text) if is_right_to_left(text) else escape(printable(text))


def css_string(text: str) -> Markup:
    return Markup('"{}"'.format("".join(c if c.isalnum() else f"\\{ord(c):06x}" for c in printable(text))))


@dataclass(frozen=True)
class Voice:
    lang: Language

    @property
    def direction(self) -> str:
        return "rtl" if self.lang == "fa" else "ltr"

    @property
    def comma(self) -> str:
        return "، " if self.lang == "fa" else ", "

    def t(self, key: str, /, **values: object) -> Markup:
        return self.words(say(key, **values))

    def words(self, value: object) -> Markup:
        """A message or a pack's text. Among a message's values, plain strings are users' text."""
        if value is None:
            return Markup()
        if isinstance(value, Markup):
            return value.of(self.lang) if isinstance(value, Math) else value
        if isinstance(value, Message):
            return Markup().join(self._prose(run) + self.words(item) for run, item in value.pieces(self.lang))
        if isinstance(value, Place):
            said = [self.words(say(f"place.{word}")) for word in value.words]
            return Markup(value.joint(self.lang)).join(filter(None, [self.words(said), self.words(value.combo)]))
        if isinstance(value, Words):
            return self._prose(value.text(self.lang))
        if isinstance(value, tuple | list):
            return Markup(self.comma).join(map(self.words, value))
        if isinstance(value, int) and value >= 0:
            return Markup(self.count(value))
        text = number_text(value, 6) if isinstance(value, float) else str(value)
        if isinstance(value, float) and _PLAIN_NUMBER.fullmatch(text):
            return Markup(self.figure(text))
        return isolated(text) if self.lang == "fa" else in_latin_line(text)

    def _prose(self, text: str) -> Markup:
        """Amid Persian, the dashes of a flag would move to its far end."""
        if self.lang == "en" or "--" not in text:
            return escape(text)
        return Markup().join(isolated(run) if i % 2 else run for i, run in enumerate(_FLAG.split(text)))

    def count(self, number: int) -> str:
        return self.digits(str(number))

    def digits(self, text: str) -> str:
        return text.translate(_PERSIAN_DIGITS) if self.lang == "fa" else text

    def figure(self, text: str) -> str:
        """A number of a sentence or a cell. Those of formulas, bars and labels stay Latin."""
        return self.digits(text).replace(".", "٫") if self.lang == "fa" and _PLAIN_NUMBER.fullmatch(text) else text

    def ratio(self, ratio: float | None) -> str:
        return self.figure(ratio_text(ratio))

    def clause(self, clause: str) -> Markup:
        """In Persian 9-20-6 reads from the right, wherever it stands; 18.6.4 reads from the left in both."""
        book, _, place = clause.partition(" ")
        if place and book in catalogue("books"):
            form, _, number = place.rpartition(" ")
            if _DASHED_CLAUSE.fullmatch(number) and (form := form.lower() or "clause") in ("clause", "table"):
                return self.t(f"books.{form}_of", number=self.clause(number), book=say(f"books.{book}"))
        if not _DASHED_CLAUSE.fullmatch(clause):
            subject = catalogue("subjects").get(clause)  # a code whose numbers are unknown is cited by subject
            return escape(subject[self.lang]) if subject else self.words(clause)
        if self.lang == "fa":
            return escape(_RLM + self.digits(clause).replace("-", _RLM + "-") + _RLM)
        return escape(_RIGHT_TO_LEFT.sub(rf"\g<0>{_LRM}", clause))

    def date(self, day: date) -> str:
        if self.lang == "en":
            return day.isoformat()
        import jdatetime  # here, since the terminal's summary has no date

        jalali = jdatetime.date.fromgregorian(date=day)
        return self.digits(f"{jalali.year}/{jalali.month:02}/{jalali.day:02}")

    def kind(self, kind: str) -> str:
        words = entry(f"kinds.{kind}")
        return words[self.lang] if words else kind

    def missing(self, key: str) -> str:
        return missing_text(key, self.lang)
