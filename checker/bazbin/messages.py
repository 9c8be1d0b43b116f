"""Words for people, kept as keys until the language is known.

The key `input.unknown_key` is the entry `unknown_key` of reports/messages/input.yaml; more dots mean folders.
An area with many subjects is a folder of files, read as one.
"""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from string import Formatter
from typing import Literal, Protocol, runtime_checkable

from bazbin.resources import REPORTS

Language = Literal["en", "fa"]
LANGUAGES: tuple[Language, ...] = ("en", "fa")
_CONTROLS = {code: f"\\x{code:02x}" for code in (*range(32), *range(127, 160)) if chr(code) not in "\t\n"}


@runtime_checkable
class Words(Protocol):
    """Anything that reads in both languages."""

    def text(self, lang: Language) -> str: ...


@cache
def catalogue(area: str) -> dict[str, dict[str, str]]:
    import yaml  # here, so that `bazbin --help` starts quickly

    path = REPORTS.joinpath("messages", *area.split("."))
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    files = [*path.parent.glob(f"{path.name}.yaml"), *sorted(path.glob("*.yaml"))]
    return {name: words for file in files for name, words in yaml.load(file.read_bytes(), Loader=loader).items()}


def entry(key: str) -> dict[str, str] | None:
    area, _, name = key.rpartition(".")
    return catalogue(area).get(name)


@cache
def _runs(wording: str) -> tuple[tuple[str, str | None], ...]:
    return tuple((words, name) for words, name, _, _ in Formatter().parse(wording))


@dataclass(frozen=True, slots=True)
class Message:
    key: str
    values: tuple[tuple[str, object], ...] = ()

    def pieces(self, lang: Language) -> Iterator[tuple[str, object]]:
        """Each run of the sentence with the value that follows it, for pages that must escape and isolate values."""
        wording = entry(self.key)
        if wording is None:
            raise KeyError(f"no message {self.key}")
        values = dict(self.values)
        if lang != "en" and isinstance(cause := values.get("cause"), str):
            values["cause"] = _from_the_system(cause)
        for words, name in _runs(wording[lang]):
            yield words, values[name] if name else None

    def text(self, lang: Language = "en") -> str:
        return "".join(words + _spell(value, lang) for words, value in self.pieces(lang))

    def __str__(self) -> str:
        return self.text()


def say(key: str, /, **values: object) -> Message:
    """A message whose values are text, numbers, other messages, or tuples of these."""
    return Message(key, tuple(values.items()))


def _from_the_system(cause: str) -> Message | str:
    """The operating system and the parsers speak English. What they seldom say is left as it is."""
    text = re.sub(r"^\[\w+ -?\d+\] ", "", cause)
    known = (name for name, words in catalogue("causes").items() if text.startswith(words["en"]))
    return next((say(f"causes.{name}") for name in known), cause)


def _spell(value: object, lang: Language) -> str:
    if value is None:
        return ""
    if text := getattr(value, "text", None):  # as `Words`, whose isinstance is slow
        return str(text(lang))
    if isinstance(value, tuple):
        return ("، " if lang == "fa" else ", ").join(_spell(item, lang) for item in value)
    return f"{value:.6g}" if isinstance(value, float) else str(value)


def languages(lang: str) -> tuple[Language, ...]:
    """The languages of `fa`, `en` or `both`, in a report's order."""
    choices: dict[str, tuple[Language, ...]] = {"fa": ("fa",), "en": ("en",), "both": ("fa", "en")}
    if lang not in choices:
        raise ValueError(f"lang is fa, en or both, not {lang!r}")
    return choices[lang]


def harmless(text: str) -> str:
    """Control characters in a user's text would be commands to a terminal."""
    return text.translate(_CONTROLS)
