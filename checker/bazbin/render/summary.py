"""What page one counts, and what is still needed to finish the check."""

from __future__ import annotations

import re
from collections import Counter
from typing import NamedTuple

from bazbin.engine.findings import Finding
from bazbin.engine.gaps import READING
from bazbin.engine.result import Result
from bazbin.messages import Words, say
from bazbin.model.kinds import WHOLE_KINDS
from bazbin.render.roster import Names, Roster, natural

_MOST_CLAUSES = 6


class KindCount(NamedTuple):
    kind: str
    members: Counter[str]
    checks: Counter[str]


class Need(NamedTuple):
    """Data that the same members lack."""

    keys: list[str]
    members: Names
    checks: int
    clauses: list[str]


def verdict(result: Result) -> str:
    """A project with nothing to check has not passed."""
    return result.status if result.findings else "incomplete"


def kind_counts(result: Result) -> list[KindCount]:
    found: dict[str, KindCount] = {}
    for member in result.project.members:
        own = found.setdefault(member.kind, KindCount(member.kind, Counter(), Counter()))
        own.members[result.member_status[member.id]] += 1
        own.checks.update(finding.status for finding in result.by_member[member.id])
    return sorted(found.values(), key=lambda own: own.kind)


def ductilities(result: Result) -> list[tuple[Words, int]]:
    """Each level under the code's own name, with its number of members."""
    names: dict[str | None, Words] = {"gravity": say("report.gravity"), None: say("report.level_unknown")}
    names.update(result.pack.header.ductility.items())
    members = (member for member in result.project.members if member.kind not in WHOLE_KINDS)
    levels = Counter("gravity" if m.seismic is False else m.ductility for m in members)
    return [(names.get(level) or say(f"report.level_{level}"), count) for level, count in levels.most_common()]


def needs(result: Result, roster: Roster, room: int | None, *, unstated: bool = False) -> list[Need]:
    """The data that would settle the most checks comes first. Doubts between two readings have their own part.

    `unstated` leaves out the checks that have a requirement.
    """
    by_key: dict[str, list[Finding]] = {}
    for finding in result.findings:
        if finding.status == "unchecked" and not (unstated and finding.requirement):
            for key in finding.wants:
                if key != READING or not finding.readings:
                    by_key.setdefault(key, []).append(finding)
    alike: dict[frozenset[str], list[str]] = {}
    for key, own in sorted(by_key.items(), key=lambda pair: -len(pair[1])):
        alike.setdefault(frozenset(finding.member for finding in own), []).append(key)
    found = []
    for members, keys in alike.items():
        findings = {id(finding): finding.clause for key in keys for finding in by_key[key]}
        zones = {f"{key}.{zone}" for key in keys for zone in ("end", "mid")}  # "the ties" already says both zones
        said = [key for key in keys if key not in zones]
        cited = sorted({*findings.values()}, key=natural)
        brief = _sections(cited) if room and result.project.building.has_model else cited
        found.append(Need(said, roster.names(members, room), len(findings), brief))
    return sorted(found, key=lambda need: -need.checks)


def _sections(cited: list[str]) -> list[str]:
    """A long list gives way to the sections or chapters that hold it. The list of rules has each clause."""
    for depth in (4, 3, 2, 1):
        if len(cited) <= _MOST_CLAUSES:
            break
        heads = (re.sub(rf"^((?:.* )?\d+(?:[-.]\d+){{{depth - 1}}})[-.]\d.*", r"\1", clause) for clause in cited)
        shorter = list(dict.fromkeys(heads))
        if len(shorter) == 1:  # the book's own number says nothing
            break
        cited = shorter
    return cited
