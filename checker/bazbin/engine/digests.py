"""Short digests of what was checked. Waivers and saved results hold these, so a recipe must never change.

File names, lines, the order of members and of force rows, and the names of combinations are no part of any, but that a
design's takes in the model's whole file.
"""

from __future__ import annotations

import hashlib
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import fields, is_dataclass
from functools import cache
from itertools import combinations, islice
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from pydantic import BaseModel

from bazbin.engine.findings import Finding
from bazbin.engine.sheet import Sheet
from bazbin.model.forces import Forces
from bazbin.model.member import Member
from bazbin.model.project import Project

_WHEREABOUTS = frozenset({"id", "story", "label", "section", "start", "end"})
_ODD, _HALF = np.uint64(0x9E3779B97F4A7C15), np.uint64(32)
_MOST_GUESSES = 1024  # every choice among ten keys
Hashes = NDArray[np.uint64]


def member_digests(members: Iterable[Member]) -> list[str]:
    """Of all that each member states. A key left unsaid counts for nothing, so new keys change no digest."""
    spelled, digests = _Speller().spelled, []
    for member in members:
        stated = vars(member)
        parts = ((key, spelled(stated[key])) for key in _keys(type(member)) if stated[key] is not None)
        digests.append(_digest(",".join([f"{key}={text}" for key, text in parts if text])))
    return digests


@cache
def _keys(kind: type[Member]) -> list[str]:
    return sorted(kind.model_fields.keys() - _WHEREABOUTS)


def force_digests(forces: Forces) -> dict[str, str]:
    """Of each loaded member's rows, factored or not. Rows are hashed and summed, which needs no sorting."""
    parts = [(forces.ids, forces.member, _row_hashes([forces.position * 1e4, *forces.values.T]))]
    if cases := forces.cases:
        for case, values, spread in zip(cases.cases, cases.values, cases.spread, strict=True):
            kind = np.full(len(cases.member), sum(case.kind.encode()))
            parts.append((cases.ids, cases.member, _row_hashes([kind, cases.position * 1e4, *values.T, *spread.T])))
    totals: dict[str, int] = {}
    for ids, owners, hashes in parts:
        sums = np.zeros(len(ids), np.uint64)
        np.add.at(sums, owners, hashes)
        for name, total in zip(ids, sums.tolist(), strict=True):
            totals[name] = totals.get(name, 0) + total
    return {name: f"{total % 2**48:012x}" for name, total in totals.items() if total}


def design_digest(project: Project, kinds: Collection[str]) -> str:
    """Of the members of these kinds, or of all, with their places and given forces; and of the ETABS model's file."""
    members = [member for member in project.members if not kinds or member.kind in kinds]
    forces, ours = force_digests(project.forces), project.analysed.members if project.analysed else ()
    spelled = _Speller().spelled
    lines = [
        f"{one.id} {digest} {spelled(one.start)} {spelled(one.end)} {'' if one.id in ours else forces.get(one.id, '')}"
        for one, digest in zip(members, member_digests(members), strict=True)
    ]
    models = [source.sha256 for source in project.sources if source.file == Path(project.building.file or "").name]
    return _digest("\n".join([*sorted(lines), *models]))


def facts_digest(sheet: Sheet, finding: Finding) -> str:
    """Of a verdict and every fact beneath it, at each place of the member. What neighbours lend is among them."""
    chapter = sheet.chapter
    facts = sorted(set(chapter.ingredients(finding.variant)).difference(chapter.definitions))
    return _digest("\n".join([_verdict(finding, finding.wants), *_fact_lines(sheet, finding, facts)]))


def earlier_facts_digests(sheet: Sheet, finding: Finding, facts: Sequence[str]) -> Iterator[str]:
    """What a release whose rule stood on `facts` may have made of this same verdict and these same values.

    For an unchecked finding it may have asked for other keys, and have written one unknown fact as infinite.
    """
    lines, wants = _fact_lines(sheet, finding, facts), finding.wants
    unknown = [line for line in lines if wants and line.endswith("=nan")]
    spellings = [lines, *([f"{line[:-3]}inf" if line is one else line for line in lines] for one in unknown)]
    bodies = ["".join(f"\n{line}" for line in spelling) for spelling in spellings]
    fewer = (asked for count in range(len(wants), -1, -1) for asked in combinations(wants, count))
    guesses, known = list(islice(fewer, _MOST_GUESSES)), sheet.chapter.schema.facts
    lacking = (name for name, line in zip(facts, lines, strict=True) if wants and "nan" in line and name in known)
    dropped = sorted({key for name in lacking for key in known[name].inputs}.difference(wants))
    for asked in (*guesses, *((*asked, key) for key in dropped for asked in guesses[: _MOST_GUESSES // 16])):
        verdict = _verdict(finding, asked)
        yield from (_digest(verdict + body) for body in bodies)


def _verdict(finding: Finding, wants: Iterable[str]) -> str:
    return " ".join([finding.status, *map(_short, (finding.value, finding.limit)), *sorted(wants)])


def _fact_lines(sheet: Sheet, finding: Finding, facts: Sequence[str]) -> list[str]:
    table, lines = sheet.table, []
    for name in facts:
        scope, values = sheet.values(name, finding.reading)
        rows, derived = table.ancestors(scope) == table.index[finding.member], table.rows(scope).derived
        own = values[rows if derived is None else rows & ~derived]
        lines.append(f"{name}={','.join(sorted(map(_short, own.tolist())))}")
    return lines


class _Speller:
    """Like members share their parts, so each part is spelled once."""

    def __init__(self) -> None:
        self.known: dict[int, tuple[object, str]] = {}  # holding the value keeps its id from being reused

    def spelled(self, value: Any) -> str:
        if type(value) is str:
            return repr(value)
        if id(value) not in self.known:
            self.known[id(value)] = value, self._spell(value)
        return self.known[id(value)][1]

    def _spell(self, value: Any) -> str:
        if isinstance(value, int | float):
            return f"{value + 0.0:.9g}"
        if value is None:
            return ""
        if isinstance(value, tuple | list):
            return f"[{','.join(map(self.spelled, value))}]"
        if isinstance(value, BaseModel):
            value = {key: getattr(value, key) for key in type(value).model_fields}
        elif is_dataclass(value):
            value = {field.name: getattr(value, field.name) for field in fields(value) if field.compare}
        said = sorted(f"{key}={text}" for key, part in value.items() if (text := self.spelled(part)))
        return f"({','.join(said)})" if said else ""


def _row_hashes(columns: list[Any]) -> Hashes:
    """To the nearest N and N·mm."""
    hashes = np.ones(len(columns[0]), np.uint64)
    for column in columns:
        whole = np.where(np.isnan(column), 0.5, np.rint(column)) + 0.0
        hashes = (hashes ^ whole.view(np.uint64)) * _ODD
        hashes ^= hashes >> _HALF
    hashes *= _ODD
    return hashes ^ (hashes >> _HALF)


def _short(number: float | None) -> str:
    """Without the last digits, in which machines differ."""
    return "nan" if number is None else f"{round(number, 7) + 0.0:.6g}"


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()[:12]
