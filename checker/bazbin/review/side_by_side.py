"""One building under several codes: for each member and rule, every code's finding, and which code governs."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

from bazbin.detailing.requirements import check_with_requirements
from bazbin.engine.arithmetic import TOLERANCE
from bazbin.engine.checking import Progress
from bazbin.engine.findings import Finding, MemberStatus
from bazbin.engine.pack import Pack
from bazbin.engine.result import FORMAT, Result, finding_dict
from bazbin.facts.building.members import with_whole_members
from bazbin.model.project import Note, Project

_WORST_FIRST = ("fail", "unchecked", "waived", "pass")
# Keys of a check's JSON that no one code owns.
_OF_THE_RUN = ("format", "inputs", "members", "findings", "skipped", "forces_from", "analysis", "proposal")


class Check(NamedTuple):
    """One member and rule."""

    member: str
    rule: str
    findings: tuple[Finding | None, ...]  # by code; None where a code has no such rule for the member

    @property
    def status(self) -> str:
        return min((finding.status for finding in self.findings if finding), key=_WORST_FIRST.index)

    @property
    def governs(self) -> tuple[int, ...]:
        """The codes with the highest ratio. None is named while an unchecked one could turn a pass into a failure."""
        status = self.status
        if status == "unchecked":
            return ()
        ratios = {i: one.ratio or 0.0 for i, one in enumerate(self.findings) if one and one.status == status}
        highest = max(ratios.values())
        return tuple(i for i, ratio in ratios.items() if ratio >= highest * (1 - TOLERANCE))


@dataclass(eq=False, repr=False)
class CodeComparison:
    project: Project
    results: tuple[Result, ...]

    @property
    def codes(self) -> tuple[str, ...]:
        return tuple(result.code for result in self.results)

    @cached_property
    def checks(self) -> list[Check]:
        """By member, in the project's order."""
        checks = []
        for member in self.project.members:
            each = [
                {finding.rule: finding for finding in result.by_member.get(member.id, ())} for result in self.results
            ]
            for rule in dict.fromkeys(rule for own in each for rule in own):
                checks.append(Check(member.id, rule, tuple(own.get(rule) for own in each)))
        return checks

    @cached_property
    def verdicts(self) -> dict[str, tuple[MemberStatus | None, ...]]:
        """Each member's status by code; None where a code does not cover it, having no rule that applies."""
        return {
            member.id: tuple(r.member_status[member.id] if r.by_member.get(member.id) else None for r in self.results)
            for member in self.project.members
        }

    @cached_property
    def member_status(self) -> dict[str, MemberStatus]:
        return {member: _worst(own) for member, own in self.verdicts.items()}

    @cached_property
    def unread(self) -> list[Note]:
        return list(dict.fromkeys(note for result in self.results for note in self._unread(result)))

    @cached_property
    def code_status(self) -> tuple[MemberStatus, ...]:
        """Of each code, over the members that it covers."""
        return tuple(
            _worst([*(own[i] for own in self.verdicts.values()), "incomplete" if self._unread(result) else None])
            for i, result in enumerate(self.results)
        )

    @property
    def status(self) -> MemberStatus:
        return _worst([*self.member_status.values(), "incomplete" if self.unread else None])

    @cached_property
    def governing(self) -> Counter[int]:
        """By code: the checks in which it is stricter than every other code that has the rule."""
        shared = (check.governs for check in self.checks if sum(map(bool, check.findings)) > 1)
        return Counter(own[0] for own in shared if len(own) == 1)

    def _unread(self, result: Result) -> list[Note]:
        """Forces that a code could not combine matter only for the members that it covers."""
        return [
            note
            for note in result.project.unread
            if note in self.project.unread or not note.members or any(map(result.by_member.get, note.members))
        ]

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `bazbin check` with several codes."""
        codes, outlines = self.codes, [result.outline() for result in self.results]
        return {
            "format": FORMAT,
            "status": self.status,
            "codes": [
                {key: value for key, value in outline.items() if key not in _OF_THE_RUN} | {"status": status}
                for outline, status in zip(outlines, self.code_status, strict=True)
            ],
            **self.results[0].whose_forces(),
            "inputs": outlines[0]["inputs"],
            "members": [
                {"id": m.id, "kind": m.kind, "story": m.story, "status": self.member_status[m.id]}
                | {"by_code": dict(zip(codes, self.verdicts[m.id], strict=True))}
                for m in self.project.members
            ],
            "checks": [
                {
                    "member": check.member,
                    "rule": check.rule,
                    "status": check.status,
                    "governs": [codes[i] for i in check.governs],
                    "by_code": {
                        code: finding and finding_dict(finding, finding.where)
                        for code, finding in zip(codes, check.findings, strict=True)
                    },
                }
                for check in self.checks
            ],
            "skipped": outlines[0]["skipped"],
        }

    def __repr__(self) -> str:
        return f"<CodeComparison {', '.join(self.codes)}: {self.status}>"


def check_side_by_side(project: Project, packs: Sequence[Pack], progress: Progress | None = None) -> CodeComparison:
    """Each code's findings are those of a check under it alone."""

    def share(number: int) -> Progress | None:
        return (lambda done, total: progress(number * total + done, len(packs) * total)) if progress else None

    results = tuple(check_with_requirements(project, pack, share(i)) for i, pack in enumerate(packs))
    return CodeComparison(with_whole_members(project, wanted=any(pack.seismic for pack in packs)), results)


def _worst(statuses: Iterable[MemberStatus | None]) -> MemberStatus:
    """Where nothing has a status, nothing has passed."""
    known = set(filter(None, statuses))
    return "fail" if "fail" in known else "pass" if known == {"pass"} else "incomplete"
