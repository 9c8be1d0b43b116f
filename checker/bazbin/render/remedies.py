"""Remedies gathered for a report: members that need the same one share a line."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, NamedTuple
from weakref import WeakKeyDictionary

from bazbin.engine.findings import Finding
from bazbin.engine.result import Result
from bazbin.render.roster import Names, Roster

if TYPE_CHECKING:  # the search for remedies is slow to import, and the terminal's summary needs none
    from bazbin.detailing.remedies import Remedy

Remedies = Mapping[tuple[str, str], "Remedy"]
_LINE = 125  # characters across the page
_found: WeakKeyDictionary[Result, Remedies] = WeakKeyDictionary()


def remedies_of(result: Result) -> Remedies:
    """Sought once, however many documents are made of one result."""
    from bazbin.detailing.remedies import find_remedies

    if result not in _found:
        _found[result] = find_remedies(result)
    return _found[result]


class Mending(NamedTuple):
    """The remedies of one rule."""

    rows: list[tuple[Remedy, Names | None]]  # no names where one remedy serves every member
    left_out: int  # members whose remedies there is no room for

    @property
    def lines(self) -> float:
        lengths = (len(remedy.text()) + (names.length if names else 0) for remedy, names in self.rows)
        return sum(1.1 + (length + 25) // _LINE for length in lengths)


def by_remedy(findings: Iterable[Finding], remedies: Remedies) -> dict[Remedy, list[str]]:
    """In the order of the findings, but what was not sought comes last."""
    groups: dict[Remedy, list[str]] = {}
    for finding in findings:
        if remedy := remedies.get((finding.member, finding.rule)):
            groups.setdefault(remedy, []).append(finding.member)
    return dict(sorted(groups.items(), key=lambda pair: not pair[0].sought))


def mending(groups: dict[Remedy, list[str]], roster: Roster, most: int | None, room: int | None) -> Mending:
    """With `most` at 0 there is room for one line, and none for a remedy that was not sought."""
    shown = list(groups.items())[:most] if most != 0 else [pair for pair in groups.items() if pair[0].sought][:1]
    rows = [(remedy, roster.names(members, room) if len(groups) > 1 else None) for remedy, members in shown]
    left_out = sum(map(len, groups.values())) - sum(len(members) for _, members in shown)
    return Mending(rows, left_out if rows else 0)
