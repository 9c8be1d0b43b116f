"""A result, arranged once so that each page of it is quick."""

from __future__ import annotations

import hashlib
from collections import Counter
from functools import cached_property
from typing import Literal

from pydantic import BaseModel, Field

from bazbin.engine.findings import Finding
from bazbin.engine.result import Result
from bazbin.model.member import Member
from bazbin.model.spelling import plain
from bazbin.render import clauses, summary
from bazbin.render.doubts import between_readings
from bazbin.render.roster import Roster

STATUSES = ("fail", "unchecked", "waived", "pass")
_BARS = {"top", "bottom", "stirrups", "bars", "ties"}
_NAMES = 160  # characters for a list of members


class Filter(BaseModel):
    """An empty value matches all."""

    story: str = ""
    kind: str = ""
    rule: str = ""
    clause: str = Field("", description="With its subclauses")
    status: Literal["", "fail", "unchecked", "waived", "pass"] = ""
    missing: str = Field("", description="A key that would settle the finding")
    doubt: bool = Field(False, description="Only those that lie between two readings")
    search: str = Field("", description="Part of a member's id, or of its axes")
    offset: int = Field(0, ge=0)
    limit: int = Field(50, ge=1, le=5000)


def gravest_first(finding: Finding) -> tuple[int, float]:
    return STATUSES.index(finding.status), -(finding.ratio or 0)


class Browser:
    def __init__(self, result: Result) -> None:
        self.result, self.roster = result, Roster(result.project)

    @cached_property
    def findings(self) -> list[Finding]:
        return sorted(self.result.findings, key=gravest_first)

    @cached_property
    def tallies(self) -> list[clauses.Tally]:
        return clauses.tallies(self.result)

    @cached_property
    def needs(self) -> list[summary.Need]:
        return summary.needs(self.result, self.roster, _NAMES)

    @cached_property
    def lacks_bars(self) -> bool:
        """Whether a proposal would have anything to add, and the forces to do it with."""
        wanted = {key.partition(".")[0] for need in self.needs for key in need.keys}
        return bool(wanted & _BARS and self.result.project.forces.loaded())

    @cached_property
    def kinds(self) -> list[summary.KindCount]:
        return summary.kind_counts(self.result)

    @cached_property
    def stories(self) -> dict[str, list[Member]]:
        """From the top down, as they stand. Members of no storey come under an empty name."""
        found: dict[str, list[Member]] = {}
        for member in self.result.project.members:
            found.setdefault(member.story or "", []).append(member)
        return dict(sorted(found.items(), key=lambda pair: -self.roster.level.get(pair[0], -1)))

    @cached_property
    def story_counts(self) -> dict[str, Counter[str]]:
        statuses = self.result.member_status
        return {story: Counter(statuses[m.id] for m in own) for story, own in self.stories.items() if story}

    @cached_property
    def _names(self) -> dict[str, str]:
        axes = self.result.project.axes
        return {name: plain(f"{name} {axes.short(name) or ''}").casefold() for name in self.result.by_member}

    def matching(self, wanted: Filter) -> list[Finding]:
        found = sorted(between_readings(self.result), key=gravest_first) if wanted.doubt else self.findings
        if wanted.story or wanted.kind or wanted.search:
            members = self.stories.get(wanted.story, ()) if wanted.story else self.result.project.members
            part = plain(wanted.search).casefold()
            ids = {m.id for m in members if wanted.kind in ("", m.kind) and (not part or part in self._names[m.id])}
            found = [finding for finding in found if finding.member in ids]
        if wanted.status:
            found = [finding for finding in found if finding.status == wanted.status]
        if wanted.rule:
            found = [finding for finding in found if finding.rule == wanted.rule]
        if wanted.missing:
            found = [finding for finding in found if wanted.missing in (*finding.wants, *finding.missing)]
        if clause := plain(wanted.clause):
            within = (f"{clause}-", f"{clause}.", f"{clause}(")
            found = [finding for finding in found if finding.clause == clause or finding.clause.startswith(within)]
        return found


def findings_version(result: Result, rule: str) -> str:
    """Of what is shown of one rule. A reading, a pack or an upgrade may change that under an open page."""
    unwaived = {one.waiver.member: one.finding for one in result.waivers if one.applied and one.waiver.rule == rule}
    own = (unwaived.get(one.member) or one for one in result.findings if one.rule == rule)
    shown = [(one.member, one.status, one.value, one.limit) for one in own]
    return hashlib.sha256(ascii(shown).encode()).hexdigest()[:12]
