"""The results of an assessment. Inside they are in N and mm; `to_dict` gives the project file's default units."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from bazbin.assess import entries
from bazbin.assess.classic import Periods
from bazbin.assess.pushover.results import Pushover
from bazbin.assess.rehabilitation.parameters import NO_HINGE, Parameters, look_up
from bazbin.assess.rehabilitation.quantities import Quantities, quantities
from bazbin.assess.rehabilitation.tables import Level, load_table, table_ids
from bazbin.assess.rehabilitation.verdicts import DEMAND, Verdict, judge
from bazbin.engine.result import Result
from bazbin.facts.assessment.hinges import Site
from bazbin.mechanics.cantilever import Cantilever
from bazbin.mechanics.confinement import Confinement
from bazbin.mechanics.hinge import MODES
from bazbin.mechanics.shear import DEFAULT_MODEL
from bazbin.model.member import Member
from bazbin.model.project import Note, Project


@dataclass(frozen=True, eq=False)
class MemberAssessment:
    member: Member
    sites: tuple[Site, ...] = ()  # a column's two directions, or each end and face of a beam
    missing: tuple[str, ...] = ()  # project-file keys
    bundle: Confinement | None = None  # of a coupling beam's diagonal bars

    @cached_property
    def main(self) -> Site | None:
        """A column's bending over h; of a beam, the hinge with the worst failure mode and then the least ductility."""
        if self.member.kind == "column" or not self.sites:
            return next(iter(self.sites), None)
        return self.worst

    @cached_property
    def worst(self) -> Site | None:
        return min(self.sites, key=rank, default=None)

    @cached_property
    def quantities(self) -> tuple[Quantities | None, ...]:
        return tuple(quantities(self.member, site) for site in self.sites)


@dataclass(frozen=True, eq=False)
class Assessment:
    project: Project  # with the forces that were used
    members: tuple[MemberAssessment, ...]  # its columns, beams and coupling beams
    assumptions: tuple[Note, ...]
    advice: Result  # the findings of the advisory rules
    table: str  # of verdicts and of exported hinges
    level: Level  # the target performance
    periods: Periods
    pushover: Pushover | None = None

    def parameters(self, own: MemberAssessment, table: str | None = None, *, hooked: bool = False) -> list[Parameters]:
        """Of each of a member's sites, under the assessment's table unless another is named.

        With `hooked`, as they would be with seismic hooks.
        """
        key = table or self.table, own.member.kind, hooked
        if key not in self._looked_up:
            alike = (one for one in self.members if one.member.kind == own.member.kind)
            hinges = list(dict.fromkeys(hinge for one in alike for hinge in one.quantities if hinge))
            taken = [hinge._replace(seismic_hooks=True) for hinge in hinges] if hooked else hinges
            self._looked_up[key] = dict(zip(hinges, look_up(load_table(key[0]), key[1], taken), strict=True))
        return [self._looked_up[key][hinge] if hinge else NO_HINGE for hinge in own.quantities]

    @cached_property
    def _looked_up(self) -> dict[tuple[str, str, bool], dict[Quantities, Parameters]]:
        return {}

    @cached_property
    def verdicts(self) -> dict[str, Verdict]:
        """By member, at the target level."""
        return {own.member.id: self.verdict(own, self.level) for own in self.members}

    def verdict(self, own: MemberAssessment, level: Level) -> Verdict:
        demand = own.member.get(DEMAND)
        if own.missing:
            return Verdict("unchecked", "missing", demand, missing=(*own.missing, *[DEMAND] * (demand is None)))
        return judge(own.member, own.sites, self.parameters(own), self.parameters(own, hooked=True), level)

    @property
    def has_demands(self) -> bool:
        return any(own.member.get(DEMAND) is not None for own in self.members)

    def to_dict(self, *, curves: bool = False) -> dict[str, Any]:
        """The JSON of `bazbin assess`. `curves` adds each hinge's curves, point by point."""
        notes = {"assumptions": self.assumptions, "skipped": self.project.skipped, "unread": self.project.unread}
        known: dict[tuple[str, Cantilever | None, Quantities | None], dict[str, Any]] = {}

        def described(own: MemberAssessment, index: int) -> dict[str, Any]:
            site, hinge = own.sites[index], own.quantities[index]
            if (key := (own.member.kind, site.member, hinge)) not in known:
                tables = {table: self.parameters(own, table)[index] for table in tabled}
                known[key] = entries.hinge(site, hinge, tables, self.periods, curves=curves)
            return {"where": ".".join(site.words)} | known[key]

        def entry(own: MemberAssessment) -> dict[str, Any]:
            hinges = {".".join(site.words): described(own, i) for i, site in enumerate(own.sites)}
            main = dict(hinges[".".join(own.main.words)] if own.main else blank)
            main.pop("curves", None)
            member = own.member
            return {"id": member.id, "kind": member.kind, "story": member.story} | main | {
                "missing": list(own.missing),
                "verdict": entries.verdict(self.verdicts[member.id]),
                "hinges": hinges,
                "bundle": own.bundle and entries.confinement(own.bundle),
            }  # fmt: skip

        tabled = table_ids()
        blank = entries.hinge(Site((), None, None), None, dict.fromkeys(tabled, NO_HINGE), self.periods)
        blank = {"where": None} | blank | {"limit": None}
        return {
            "format": 1,
            "shear_model": DEFAULT_MODEL,
            "table": self.table,
            "level": self.level,
            "period": self.periods.building,
            "corner_period": self.periods.corner,
            "inputs": [{"file": source.file, "sha256": source.sha256} for source in self.project.sources],
            "forces_from": self.project.forces_from,
            **self.project.proposal_dict(),
            "members": list(map(entry, self.members)),
            "advice": self.advice.to_dict()["findings"],
            "pushover": self.pushover and self.pushover.to_dict(),
        } | {name: list(map(entries.note, own)) for name, own in notes.items()}


def rank(site: Site) -> tuple[int, float]:
    """Sorts the most brittle first."""
    if site.hinge is None:  # a face without bars forms no hinge, but a section broken by its axial load governs
        return (-len(MODES) if site.member else 1), 0.0
    return -MODES.index(site.hinge.failure_mode), site.hinge.displacement_ductility
