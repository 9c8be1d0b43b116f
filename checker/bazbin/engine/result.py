"""The outcome of a check."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from bazbin.bulk import seldom_collected
from bazbin.engine.combining import Source
from bazbin.engine.comments import Remarks, provision_id
from bazbin.engine.digests import force_digests, member_digests
from bazbin.engine.findings import Finding, MemberStatus
from bazbin.engine.needs import Needs
from bazbin.engine.pack import Pack
from bazbin.engine.records import Manual, Text
from bazbin.engine.sheet import Sheet
from bazbin.engine.siting import SiteAdvice, site_advice
from bazbin.engine.waiving import Ruling
from bazbin.facts.table import Values
from bazbin.messages import Message
from bazbin.model.project import Note, Project

FORMAT = 1


class Assumption(NamedTuple):
    words: Message | Text
    members: tuple[str, ...]


@dataclass(eq=False, repr=False)
class Result:
    project: Project
    pack: Pack
    findings: list[Finding]  # by member, in the project's order
    sheets: dict[str, Sheet] = field(default_factory=dict)
    # Whose load combinations were checked: those `given`, those `built` by the pack from cases, `both` or `none`.
    combinations: Source = "none"
    waivers: tuple[Ruling, ...] = ()  # each that was offered, whether or not it holds
    remarks: Remarks = field(default_factory=Remarks)  # the reviewer's own; one that is outstanding prevents a pass
    needs: dict[str, Needs] = field(default_factory=dict)  # by member: the steel that its missing drawings must show

    @property
    def code(self) -> str:
        return self.pack.id

    @cached_property
    def by_member(self) -> dict[str, list[Finding]]:
        found: dict[str, list[Finding]] = {member.id: [] for member in self.project.members}
        for finding in self.findings:
            found[finding.member].append(finding)
        return found

    @cached_property
    def member_status(self) -> dict[str, MemberStatus]:
        """A member that no rule speaks of has not been checked, nor has one partly unread or commented on."""
        statuses = {member: {finding.status for finding in own} for member, own in self.by_member.items()}
        doubted = {member for note in self.project.unread for member in note.members}
        doubted |= {member for comment in self.remarks.open_comments for member in comment.members}
        for member in doubted & statuses.keys():
            statuses[member].add("unchecked")
        return {
            member: "fail" if "fail" in own else "incomplete" if "unchecked" in own or not own else "pass"
            for member, own in statuses.items()
        }

    @property
    def status(self) -> MemberStatus:
        statuses = set(self.member_status.values())
        return (
            "fail"
            if "fail" in statuses
            else "incomplete"
            if "incomplete" in statuses or self.project.unread or self.remarks.outstanding
            else "pass"
        )

    @cached_property
    def counts(self) -> Counter[str]:
        """Findings by status."""
        return Counter(finding.status for finding in self.findings)

    @cached_property
    def assumptions(self) -> list[Assumption]:
        """From the readers, the facts and the pack."""
        notes: list[Note | Assumption] = list(self.project.assumptions)
        for sheet in self.sheets.values():
            if len(sheet.table) and sheet.chapter.rules:
                notes += [*sheet.table.assumptions(), *self._fallbacks(sheet)]
        members: dict[Message | Text, tuple[str, ...]] = {}
        for words, own in notes:
            members[words] = members.get(words, ()) + own
        return [Assumption(*pair) for pair in members.items()]

    @cached_property
    def site_advice(self) -> SiteAdvice | None:
        """Where the site is not given: the zones and soils that the model's coefficient is good for."""
        return site_advice(self.sheets["building"]) if "building" in self.sheets else None

    @cached_property
    def manual(self) -> list[Manual]:
        """The provisions left to the reviewer that may touch this building."""
        members = self.project.members
        kinds = {member.kind for member in members}
        levels = {member.ductility for member in members} | {"gravity" for member in members if member.seismic is False}
        return [
            item
            for item in self.pack.manual
            if (not item.kinds or kinds.intersection(item.kinds))
            and (None in levels or levels.intersection(item.when.get("ductility", levels)))
        ]

    def _fallbacks(self, sheet: Sheet) -> Iterator[Assumption]:
        """The formulas that stood in for a missing fact in some verdict."""
        table = sheet.table
        decided: dict[int, set[str]] = {id(rule): set() for rule in sheet.chapter.rules}
        for member in table.members:
            for finding in self.by_member[member.id]:
                if finding.status != "unchecked" and id(finding.variant) in decided:
                    decided[id(finding.variant)].add(member.id)
        users: dict[str, set[str]] = {}
        for rule in sheet.chapter.rules:
            for name in sheet.chapter.ingredients(rule):
                if name in sheet.chapter.formulas and sheet.chapter.formulas[name].assumption:
                    users.setdefault(name, set()).update(decided[id(rule)])
        for name, ids in users.items():
            formula = sheet.chapter.formulas[name]
            stated = [sheet.evaluate(node.args[0]) for node in formula.formula.walk() if node.op == "given" and ids]
            unknown = [table.gather(np.maximum, Values(scope, np.isnan(values) * 1.0)) == 1 for scope, values in stated]
            touched = np.logical_or.reduce(unknown) if unknown else np.ones(len(table), dtype=bool)
            members = tuple(m.id for m, fell in zip(table.members, touched, strict=True) if fell and m.id in ids)
            if members and formula.assumption:
                yield Assumption(formula.assumption, members)

    @seldom_collected()
    def to_dict(self) -> dict[str, Any]:
        """The JSON of `bazbin check`."""
        places = {place: place.text() or None for place in {finding.place for finding in self.findings}}
        return self.outline() | {"findings": [finding_dict(one, places[one.place]) for one in self.findings]}

    def outline(self) -> dict[str, Any]:
        """The same without its findings, which are most of it."""
        project = self.project
        return {
            "format": FORMAT,
            "name": project.settings.name,
            "code": self.code,
            "status": self.status,
            "waived": self.counts["waived"],
            "pack_sha256": self.pack.sha256,
            **self.pack.standing(),
            "combinations": self.combinations,
            **self.whose_forces(),
            **({"site_advice": self.site_advice.to_dict()} if self.site_advice else {}),
            "inputs": [{"file": source.file, "sha256": source.sha256} for source in project.sources],
            "members": self._member_dicts(),
            "findings": [],
            "waivers": [ruling.to_dict() for ruling in self.waivers],
            **self.remarks.to_dict(),
            "assumptions": [_note_dict(*note) for note in self.assumptions],
            "skipped": [_note_dict(*note) for note in project.skipped],
            "unread": [_note_dict(*note) for note in project.unread],
            "manual": [
                {"id": provision_id(m), "clause": m.clause, "evidence": m.evidence, "title": m.title.model_dump()}
                for m in self.manual
            ],
        }

    def whose_forces(self) -> dict[str, Any]:
        analysed = self.project.analysed
        whose: dict[str, Any] = {"forces_from": self.project.forces_from}
        return whose | ({"analysis": analysed.to_dict()} if analysed else {}) | self.project.proposal_dict()

    def _member_dicts(self) -> list[dict[str, Any]]:
        members, statuses, forces = self.project.members, self.member_status, force_digests(self.project.forces)
        return [
            {
                "id": member.id,
                "kind": member.kind,
                "story": member.story,
                **({"axes": axes} if (axes := self.project.axes.short(member.id)) else {}),
                "status": statuses[member.id],
                "fingerprint": digest,
                "forces_fingerprint": forces.get(member.id, ""),
            }
            for member, digest in zip(members, member_digests(members), strict=True)
        ]

    def __repr__(self) -> str:
        return f"<Result {self.code} {self.status}: {dict(self.counts)}>"


def finding_dict(finding: Finding, where: str | None) -> dict[str, Any]:
    found: dict[str, Any] = {
        "member": finding.member,
        "rule": finding.rule,
        "clause": finding.clause,
        "evidence": finding.evidence,
        "status": finding.status,
        "value": finding.value,
        "limit": finding.limit,
        "unit": finding.unit,
        "ratio": finding.ratio,
        "where": where,
        "missing": list(finding.missing),
    }
    if finding.readings:
        found["readings"] = [reading._asdict() for reading in finding.readings]
    if finding.requirement and finding.status == "unchecked":
        found["requirement"] = finding.requirement.to_dict()
    if finding.bound:
        found["whatever_the_bars"] = finding.bound.to_dict()
    return found


def _note_dict(words: Message | Text, members: tuple[str, ...]) -> dict[str, Any]:
    return {"text": {"en": words.text("en"), "fa": words.text("fa")}, "members": list(members)}
