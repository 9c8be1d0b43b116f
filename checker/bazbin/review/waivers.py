"""A reviewer accepts a finding. The waiver holds only for the facts and the rule that the reviewer saw."""

from __future__ import annotations

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property

from bazbin.engine.digests import earlier_facts_digests, facts_digest, force_digests, member_digests
from bazbin.engine.findings import Finding
from bazbin.engine.fingerprints import Fingerprints
from bazbin.engine.released import released
from bazbin.engine.result import Result
from bazbin.engine.waiving import Ruling, Seal, Waiver
from bazbin.errors import refusal, suggestion
from bazbin.model.spelling import plain
from bazbin.review.record_file import Where
from bazbin.review.waiver_file import edit_waivers, new_waiver, read_waivers

__all__ = [
    "Ruling", "Waiver", "add_waiver", "add_waivers", "apply_waivers", "members_to_waive", "read_waivers",
    "remove_waiver", "remove_waivers", "seal_waivers",
]  # fmt: skip


def apply_waivers(result: Result, waivers: Iterable[Waiver]) -> Result:
    """A new result, under these waivers alone. Its `waivers` says what became of each."""
    waivers = list(waivers)
    if not waivers and not result.waivers:
        return result
    clerk = _Clerk(result)
    rulings = tuple(map(clerk.ruling, waivers))
    changed = clerk.unwaived | {
        (found.member, found.rule): replace(found, status="waived")
        for ruling in rulings
        if ruling.applied and (found := ruling.finding)
    }
    touched = {member for member, _ in changed}
    findings = [changed.get((f.member, f.rule), f) if f.member in touched else f for f in result.findings]
    return replace(result, findings=findings, waivers=rulings)


def add_waiver(
    path: Where, result: Result, member: str, rule: str, reason: str, name: str, date: datetime.date | str | None = None
) -> Waiver:
    """Waive a failing or unchecked finding, in place of any earlier waiver of it. The date is today's unless given."""
    return add_waivers(path, result, [member], rule, reason, name, date)[0]


def add_waivers(
    path: Where,
    result: Result,
    members: Sequence[str],
    rule: str,
    reason: str,
    name: str,
    date: datetime.date | str | None = None,
) -> list[Waiver]:
    """The same for many members, all or none. Each has its own seal, and so lapses on its own."""
    clerk, day = _Clerk(result), date or datetime.date.today()
    drafts = (new_waiver(member=member, rule=rule, reason=reason, name=name, date=day) for member in members)
    added = {draft.member: clerk.sealed(draft) for draft in drafts}

    def plan(waivers: list[Waiver]) -> dict[int, Waiver | None]:
        edits: dict[int, Waiver | None] = {}
        waiting = dict(added)
        for number, old in enumerate(waivers):
            if (new := added.get(old.member)) and _is_for(old, new.member, new.rule, new.code):
                edits[number] = waiting.pop(old.member, None)
        return edits | dict(enumerate(waiting.values(), len(waivers)))

    edit_waivers(path, plan)
    return list(added.values())


def members_to_waive(result: Result, rule: str, status: str | None = None) -> list[str]:
    """Those that fail the rule, or are unchecked by it, and are not waived. Where there are both, `status` must say."""
    own = [finding for finding in result.findings if finding.rule == plain(rule)]
    if not own:
        raise refusal(None, "waivers.no_rule", rule=rule, hint=suggestion(rule, {f.rule for f in result.findings}))
    found = [finding for finding in own if finding.status in ((status,) if status else ("fail", "unchecked"))]
    if not found:
        raise refusal(None, "waivers.none_left", rule=rule)
    if 0 < (failing := sum(finding.status == "fail" for finding in found)) < len(found):
        raise refusal(
            None, "waivers.which_status", rule=rule, fail=failing, unchecked=len(found) - failing, option="--status"
        )
    return [finding.member for finding in found]


def remove_waiver(path: Where, member: str, rule: str, code: str | None = None) -> bool:
    """Under every code, unless one is named. False if there was none."""
    return bool(remove_waivers(path, [member], rule, code))


def remove_waivers(path: Where, members: Iterable[str] | None, rule: str, code: str | None = None) -> int:
    """The same for many members, or with None for all. Returns how many."""
    named, rule = None if members is None else set(map(plain, members)), plain(rule)

    def plan(waivers: list[Waiver]) -> dict[int, Waiver | None]:
        listed = ((number, old) for number, old in enumerate(waivers) if named is None or old.member in named)
        return {number: None for number, old in listed if _is_for(old, old.member, rule, code)}

    return edit_waivers(path, plan)


def seal_waivers(path: Where, result: Result) -> int:
    """Seal the entries written by hand for this result's findings, and count them. A lapsed one is never renewed."""
    clerk = _Clerk(result)

    def plan(waivers: list[Waiver]) -> dict[int, Waiver | None]:
        taken = {(old.member, old.rule) for old in waivers if old.code == result.code}
        return {
            number: clerk.sealed(old)
            for number, old in enumerate(waivers)
            if clerk.ruling(old).state == "unsealed" and (old.code or (old.member, old.rule) not in taken)
        }

    return edit_waivers(path, plan)


def _is_for(waiver: Waiver, member: str, rule: str, code: str | None) -> bool:
    return (waiver.member, waiver.rule) == (member, rule) and (code is None or waiver.code in (None, code))


class _Clerk:
    def __init__(self, result: Result) -> None:
        self.result, self.rules = result, Fingerprints(result.pack)
        self.unwaived = {(f.member, f.rule): f for one in result.waivers if one.applied and (f := one.finding)}

    @cached_property
    def forces(self) -> dict[str, str]:
        """Those that were given. Ours touch only the findings that read them, whose facts are sealed."""
        project = self.result.project
        ours = project.analysed.members if project.analysed else ()
        return {name: digest for name, digest in force_digests(project.forces).items() if name not in ours}

    def finding(self, waiver: Waiver) -> Finding | None:
        own = (finding for finding in self.result.by_member.get(waiver.member, ()) if finding.rule == waiver.rule)
        return self.unwaived.get((waiver.member, waiver.rule)) or next(own, None)

    def seal(self, finding: Finding) -> Seal:
        member = self.result.project.by_id[finding.member]
        facts = facts_digest(self.result.sheets[member.kind], finding)
        forces = self.forces.get(member.id, "none")
        return Seal(member_digests([member])[0], forces, facts, self.rules.of(finding.variant))

    def sealed(self, waiver: Waiver) -> Waiver:
        member, members = waiver.member, self.result.by_member
        if member not in members:
            raise refusal(None, "waivers.no_member", member=member, hint=suggestion(member, members))
        if (finding := self.finding(waiver)) is None:
            hint = suggestion(waiver.rule, (finding.rule for finding in members[member]))
            raise refusal(None, "waivers.no_finding", member=member, rule=waiver.rule, hint=hint)
        if finding.status == "pass":
            raise refusal(None, "waivers.passes", member=member, rule=waiver.rule)
        return replace(waiver, code=self.result.code, fingerprints=self.seal(finding))

    def ruling(self, waiver: Waiver) -> Ruling:
        if waiver.code not in (None, self.result.code):
            return Ruling(waiver, "unmatched", ("other_code",))
        if (finding := self.finding(waiver)) is None:
            return Ruling(waiver, "unmatched", ("no_rule" if waiver.member in self.result.by_member else "no_member",))
        if finding.status == "pass":
            return Ruling(waiver, "unneeded", (), finding)
        if waiver.fingerprints is None:
            return Ruling(waiver, "unsealed", (), finding)
        pairs = zip(Seal._fields, waiver.fingerprints, self.seal(finding), strict=True)
        changed = [part for part, then, now in pairs if then != now]
        if changed and {*changed} <= {"facts", "rule"} and self._only_reworded(waiver.fingerprints, finding):
            changed = []
        if "facts" in changed and {*changed} <= {"facts", "rule"} and self._reads_our_forces(finding):
            changed = ["forces"] + ["rule"] * ("rule" in changed and not released(waiver.fingerprints.rule))
        # The facts follow from the rest, so they are blamed only where nothing else changed.
        causes = tuple(part for part in changed if part != "facts" or len(changed) == 1)
        return Ruling(waiver, "lapsed" if changed else "applied", causes, finding)

    def _reads_our_forces(self, finding: Finding) -> bool:
        project = self.result.project
        chapter = self.result.sheets[project.by_id[finding.member].kind].chapter
        facts = (
            chapter.schema.facts[name]
            for name in chapter.ingredients(finding.variant)
            if name not in chapter.definitions
        )
        return bool(project.analysed and finding.member in project.analysed.members) and any(
            "forces" in fact.inputs for fact in facts
        )

    def _only_reworded(self, seal: Seal, finding: Finding) -> bool:
        """Whether a rule of an earlier release saw these same facts, and gave this same verdict and numbers."""
        then, sheet = released(seal.rule), self.result.sheets[self.result.project.by_id[finding.member].kind]
        known = (facts for facts in (then.facts if then else ()) if all(map(sheet.chapter.can_work_out, facts)))
        return any(seal.facts in earlier_facts_digests(sheet, finding, facts) for facts in known)
