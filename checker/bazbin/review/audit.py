"""One building under two editions, finding by finding."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, Literal, NamedTuple

from bazbin.detailing.requirements import check_with_requirements
from bazbin.engine.checking import Progress
from bazbin.engine.findings import Finding, MemberStatus
from bazbin.engine.pack import Pack
from bazbin.engine.result import FORMAT, Result, finding_dict
from bazbin.errors import refusal
from bazbin.model.combinations import EarthquakeLevel
from bazbin.model.project import Project
from bazbin.review.categories import CATEGORIES, Category, category_of
from bazbin.review.changes import Changes
from bazbin.review.reasons import Reason, Reasons


class Pair(NamedTuple):
    """One member and rule whose finding is not the same under both editions."""

    member: str
    rule: str
    before: Finding | None
    after: Finding | None
    category: Category
    reason: Reason

    @property
    def now_fails(self) -> bool:
        """Whether it passed before, was undecided, or was not checked at all."""
        return bool(self.after and self.after.status == "fail" and self.category != "shifted")

    def to_dict(self) -> dict[str, Any]:
        before, after = (finding and finding_dict(finding, finding.where) for finding in (self.before, self.after))
        reason = self.reason
        return {
            "member": self.member,
            "rule": self.rule,
            "from": before,
            "to": after,
            "category": self.category,
            "absence": reason.absence,
            "register": [move.change.id for move in reason.moves],
            "formulas": [cause.name for cause in reason.causes],
            "combinations": reason.loads,
        }


@dataclass(eq=False, repr=False)
class Audit:
    before: Result
    after: Result
    editions: Changes
    between: tuple[Result, ...] = ()  # under the editions in between, to tell at which step a finding moved

    @property
    def status(self) -> MemberStatus:
        return self.after.status

    @property
    def forces(self) -> Literal["own", "same", "mixed", "none", "shared"]:
        """Whether each edition had combinations of its own. Two seismic codes share those of the concrete code."""
        if self.editions.new.header.joins:
            return "shared"
        sources = {self.before.combinations, self.after.combinations}
        if sources == {"built"}:
            return "own"
        return "none" if sources == {"none"} else "same" if sources == {"given"} else "mixed"

    @cached_property
    def pairs(self) -> list[Pair]:
        """By member, in the project's order."""
        return list(self._pairs())

    @cached_property
    def counts(self) -> Counter[str]:
        return Counter(pair.category for pair in self.pairs)

    @cached_property
    def now_failing(self) -> int:
        return sum(pair.now_fails for pair in self.pairs)

    def _pairs(self) -> Iterator[Pair]:
        cases = self.after.project.cases
        built = cases and self.forces in ("own", "mixed") and self.editions.combinations_differ
        loaded_apart = set(cases.ids) if cases and built else set()
        results = [self.before, *self.between, self.after]
        reasons: dict[tuple[str, str], Reasons] = {}
        for member in self.after.project.members:
            findings = [{f.rule: f for f in result.by_member[member.id]} for result in results]
            old, new = findings[0], findings[-1]
            for rule in new | old:
                before, after = old.get(rule), new.get(rule)
                if category := category_of(before, after):
                    if (key := (member.kind, rule)) not in reasons:
                        sheets = [(result.pack.edition, result.sheets[member.kind]) for result in results]
                        reasons[key] = Reasons(self.editions, rule, sheets, loaded_apart)
                    reason = reasons[key].of(member.id, [own.get(rule) for own in findings])
                    yield Pair(member.id, rule, before, after, category, reason)

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `bazbin audit`."""
        project, sides = self.after.project, {"from": self.before, "to": self.after}
        cited = {move for pair in self.pairs for move in pair.reason.moves}
        return {
            "format": FORMAT,
            **{side: result.code for side, result in sides.items()},
            "status": {side: result.status for side, result in sides.items()},
            "pack_sha256": {side: result.pack.sha256 for side, result in sides.items()},
            **self.editions.standings(),
            "inputs": [{"file": source.file, "sha256": source.sha256} for source in project.sources],
            "forces": self.forces,
            **self.after.whose_forces(),
            "earthquake_level": project.settings.earthquake_level,
            "counts": {category: self.counts[category] for category in CATEGORIES},
            "now_failing": self.now_failing,
            "members": [
                {"id": m.id, "kind": m.kind, "story": m.story}
                | {side: result.member_status[m.id] for side, result in sides.items()}
                for m in project.members
            ],
            "changes": [pair.to_dict() for pair in self.pairs],
            "register": [move.to_dict() for move in self.editions.moves if move in cited],
        }

    def __repr__(self) -> str:
        return f"<Audit {self.before.code} to {self.after.code}: {dict(self.counts)}>"


def needs_earthquake_level(project: Project) -> bool:
    cases = project.cases.cases if project.cases else ()
    return project.settings.earthquake_level is None and any(case.kind == "seismic" for case in cases)


def audit_project(
    project: Project,
    editions: Changes,
    level: EarthquakeLevel | None = None,
    progress: Progress | None = None,
    joined: Callable[[Pack, Project], Pack] = lambda pack, _: pack,
) -> Audit:
    """`joined` gives each edition its partner. Two seismic codes share one concrete code, and so its combinations."""
    concrete = not editions.new.header.joins
    if level:
        project = replace(project, settings=project.settings.model_copy(update={"earthquake_level": level}))
    # Our own cases are judged at both levels instead, so a model alone is never refused.
    if concrete and needs_earthquake_level(project) and not (project.analysed and project.analysed.own_cases):
        raise refusal(None, "audit.earthquake_level_needed")

    packs = [editions.old, *editions.between, editions.new]
    with_partners = [joined(pack, project) for pack in packs]
    if len({pack.parts[1:] for pack in with_partners}) == 1:  # what only one side checks has not changed
        packs = with_partners

    def share(number: int) -> Progress | None:
        return (lambda done, total: progress(number * total + done, len(packs) * total)) if progress else None

    first, *between, last = (
        check_with_requirements(project, one, share(i), own_combinations=concrete) for i, one in enumerate(packs)
    )
    return Audit(first, last, editions, tuple(between))
