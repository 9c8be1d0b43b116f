"""The waivers file. People write in it too, so a save touches only the entries that it changes."""

from __future__ import annotations

import os
import textwrap
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal

import yaml

from bazbin import yamlfile
from bazbin.engine.waiving import Seal, Waiver
from bazbin.errors import InputError, Origin, Problem
from bazbin.messages import say
from bazbin.model.fields import Name, Part
from bazbin.readers.small_files import validated
from bazbin.review.record_file import LONGEST, Day, Sentence, text_of
from bazbin.saving import sole_writer, write_whole

_EMPTY = "format: 1\nwaivers:\n"
_KEYS = ("format", "waivers", "member", "rule", "code", "reason", "name", "date", "fingerprints", *Seal._fields)


class _Seal(Part):
    member: Name
    forces: Name
    facts: Name
    rule: Name


class _Entry(Part):
    member: Name
    rule: Name
    code: Name | None = None
    reason: Sentence
    name: Sentence
    date: Day
    fingerprints: _Seal | None = None

    def waiver(self) -> Waiver:
        seal = Seal(**vars(self.fingerprints)) if self.fingerprints else None
        return Waiver(self.member, self.rule, self.code, self.reason, self.name, self.date, seal)


class _File(Part):
    format: Literal["1"]
    waivers: list[_Entry] | None = None


def new_waiver(**keys: object) -> Waiver:
    """Held to the same rules as an entry of the file."""
    return validated(_Entry, keys, None, _KEYS).waiver()


def read_waivers(path: str | os.PathLike[str]) -> list[Waiver]:
    """A file that does not exist yet holds none."""
    return parse_waivers(text_of(Path(path)), str(path))


def parse_waivers(text: str, file: str) -> list[Waiver]:
    data = yamlfile.parse(text, file)
    waivers = [] if data is None else [entry.waiver() for entry in validated(_File, data, file, _KEYS).waivers or ()]
    first: dict[object, int] = {}
    problems = []
    for number, waiver in enumerate(waivers):
        if (earlier := first.setdefault((waiver.member, waiver.rule, waiver.code), number)) != number:
            lines = data["waivers"].lines
            cause = say("waivers.twice", line=lines[earlier])
            problems.append(Problem(Origin(file, lines[number]), cause, f"{waiver.member} {waiver.rule}"))
    if problems:
        raise InputError(problems)
    return waivers


def edit_waivers(path: str | os.PathLike[str], plan: Callable[[list[Waiver]], Mapping[int, Waiver | None]]) -> int:
    """`plan` gives each entry to change by its position: None removes it, and a position past the end adds one.

    Returns how many it changed. A file that cannot be read is never written.
    """
    path = Path(path)
    with sole_writer(path):
        text = text_of(path)
        waivers = parse_waivers(text, str(path))
        if edits := plan(waivers):
            wanted = [waiver for waiver in {**dict(enumerate(waivers)), **edits}.values() if waiver]
            write_whole(path, _edited(text, edits, wanted).encode())
    return len(edits)


def _edited(text: str, edits: Mapping[int, Waiver | None], wanted: list[Waiver]) -> str:
    """In place where the layout allows that; else written afresh under its comments."""
    with suppress(InputError):
        spliced = _spliced(text, edits)
        if parse_waivers(spliced, "") == wanted:
            return spliced
    comments = [line.strip() + "\n" for line in text.split("\n") if line.lstrip().startswith("#")]
    return "".join([*comments, _EMPTY, *(_written(waiver, "  ") for waiver in wanted)])


def _spliced(text: str, edits: Mapping[int, Waiver | None]) -> str:
    lines = [line + "\n" for line in text.rstrip("\n").split("\n")]
    starts = [line - 1 for line in getattr((yamlfile.parse(text, "") or {}).get("waivers"), "lines", ())]
    indent = lines[starts[0]].partition("-")[0] if starts else "  "
    ends = [*starts[1:], len(lines)]
    added = [_written(waiver, indent) for number, waiver in edits.items() if waiver and number >= len(starts)]
    for number in sorted((number for number in edits if number < len(starts)), reverse=True):
        own, waiver = slice(starts[number], ends[number]), edits[number]
        kept = [line for line in lines[own] if line.strip()[:1] in ("", "#")]
        lines[own] = [_written(waiver, indent), *kept] if waiver else kept
    return "".join([*lines, *added])


def _written(waiver: Waiver, indent: str) -> str:
    keys: dict[str, Any] = waiver.to_dict() | {"date": waiver.date}
    said = {key: value for key, value in keys.items() if value is not None}
    return textwrap.indent(yaml.safe_dump([said], allow_unicode=True, sort_keys=False, width=LONGEST), indent)
