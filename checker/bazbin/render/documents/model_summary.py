"""What page one says of the analysis model: its settings, its cover, and where the drawings depart from it."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from bazbin.engine.findings import Finding
from bazbin.engine.result import Result
from bazbin.messages import Message, Words, entry, say

COVER = "column.cover"
_TIE, _BAR = 10.0, 20.0  # mm, for a cover to the bar centre that is only a guide
_MOST_DIFFERENCES = 2
_WORST_FIRST = ("fail", "unchecked", "waived", "pass")


def settings(result: Result) -> list[Message]:
    """The design code that is set, then the settings that passed, and those that are not settled."""
    models = [member for member in result.project.members if member.kind == "model"]
    if not result.project.building.has_model:
        return []
    designs = (model.get(f"{key}.code") for model in models for key in ("frame_design", "wall_design"))
    codes = tuple(dict.fromkeys(filter(None, designs)))
    statuses: dict[Words, list[str]] = {}
    for finding in (finding for model in models for finding in result.by_member[model.id]):
        statuses.setdefault(_subject(finding), []).append(finding.status)
    worst = {subject: min(own, key=_WORST_FIRST.index) for subject, own in statuses.items()}
    said = [say("building.design_code", codes=codes)] if codes else []
    for status in ("pass", "unchecked"):
        if subjects := tuple(subject for subject, own in worst.items() if own == status):
            said.append(say(f"building.settings_{status}", subjects=subjects))
    return said


def _subject(finding: Finding) -> Words:
    """Rules on one setting share a name."""
    name = re.sub(r"-(max|min|least)$", "", finding.rule.partition(".")[2]).split("-")
    keys = (f"building.setting_{'_'.join(words)}" for words in (name, name[:1], name[-1:]))
    return next((say(key) for key in keys if entry(key)), finding.variant.title)


def cover_comment(result: Result) -> Message | None:
    """Where every column that lacks cover has it from the model, one setting mends them all."""
    project = result.project
    short = [finding for finding in result.findings if (finding.rule, finding.status) == (COVER, "fail")]
    columns = [project.by_id[finding.member] for finding in short]
    origins = [project.origin(one.id, "cover" if one.get("cover") else "bar_cover") for one in columns]
    if not short or not all(origin and origin.file == project.building.file for origin in origins):
        return None
    clear = max(finding.limit or 0.0 for finding in short)
    bar = max(result.sheets["column"].table.values("db_max").array[_rows(result, short)].tolist(), key=_or_usual)
    centres = [round(value) for one in columns if (value := one.get("bar_cover"))]
    if not clear or not centres:
        return None
    low, high = float(min(centres)), float(max(centres))
    has = low if low == high else say("building.range", low=low, high=high)
    centre = 5.0 * math.ceil((clear + _TIE + _or_usual(bar) / 2) / 5)
    return say("building.cover", has=has, clear=float(math.ceil(clear)), centre=centre)


def _rows(result: Result, findings: list[Finding]) -> list[int]:
    return [result.sheets["column"].table.index[finding.member] for finding in findings]


def _or_usual(diameter: float) -> float:
    return _BAR if math.isnan(diameter) else diameter


def differences(result: Result) -> Iterator[Message]:
    """Those that pass too: the reviewer must know that what was analysed is not what is drawn."""
    notes = [note for note in result.assumptions if getattr(note.words, "key", "") == "input.drawing_differs"]
    failing = {f.member for f in result.findings if f.rule.endswith(".matches-model") and f.status == "fail"}
    if notes:
        members = {member for note in notes for member in note.members}
        yield say("building.differences", count=len(members), failing=len(failing))
    notes.sort(key=lambda note: (failing.isdisjoint(note.members), -len(note.members)))
    for words, own in notes[:_MOST_DIFFERENCES]:
        values = dict(words.values) if isinstance(words, Message) else {}
        which = say("building.and_others", member=own[0], count=len(own) - 1) if own[1:] else own[0]
        yield say("building.difference", members=which, **values)
    if len(notes) > _MOST_DIFFERENCES:
        yield say("building.more_differences", count=len(notes) - _MOST_DIFFERENCES)
