"""A checked building: its forces as they were judged, and which members bear on which."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np

from bazbin.detailing.remedies.effort import Effort
from bazbin.detailing.remedies.governing import FEW_ROWS, extreme_combinations
from bazbin.detailing.remedies.verdicts import Sheets, Verdicts, band_sheets
from bazbin.engine.checking import sheets_for
from bazbin.engine.findings import Finding
from bazbin.engine.margins import Variant
from bazbin.engine.pack import Pack
from bazbin.facts.joint.layout import arms, stack
from bazbin.facts.schema import Array, Index
from bazbin.model.beam import Beam
from bazbin.model.column import Column
from bazbin.model.member import Member
from bazbin.model.project import Project
from bazbin.model.wall import Wall


class Building:
    def __init__(
        self,
        project: Project,
        pack: Pack,
        sheets: Sheets | None = None,
        findings: Mapping[str, Sequence[Finding]] | None = None,
        also: Mapping[str, Collection[str | None]] | None = None,
    ) -> None:
        """`also` has more combinations to try members under; None among them stands for all."""
        self.also = also or {}
        self.pack, self.sheets, self.findings = pack, sheets or sheets_for(project, pack), findings or {}
        self.project = next(iter(self.sheets.values())).table.project  # with the combinations that the pack built
        # The members as they were read: a gravity shear that was worked out for some bars is not kept for others.
        self.as_read = replace(self.project, members=project.members)
        self.effort = Effort()
        self._tried_rows: dict[str, Index] = {}

    def verdicts(self, name: str) -> Verdicts:
        return {found.rule: found for found in self.findings.get(name, ())}

    @cached_property
    def band(self) -> list[tuple[Variant, Sheets]]:
        """Under each edge of the band of our own forces, the upper first; none where all forces were given."""
        return band_sheets(self.as_read, self.pack)

    def tried_rows(self, name: str) -> Index:
        """Its force rows in the combinations that govern one of its findings, or come near an extreme."""
        if name not in self._tried_rows:
            forces, rows = self.project.forces, self.force_rows.get(name, np.empty(0, np.intp))
            governing = {found.place.combo for found in self.findings.get(name, ())}
            if len(rows) > FEW_ROWS and None not in (also := self.also.get(name, ())):
                kept = extreme_combinations(self.project.by_id[name], forces, rows, self._seismic)
                kept |= {number for number, combo in enumerate(forces.combos) if combo in governing or combo in also}
                rows = rows[np.isin(forces.combo[rows], list(kept))]
            self._tried_rows[name] = rows
        return self._tried_rows[name]

    @cached_property
    def _seismic(self) -> Array:
        known = self.project.settings.combinations
        return np.array([name in known and bool(known[name].seismic) for name in self.project.forces.combos], float)

    @cached_property
    def force_rows(self) -> dict[str, Index]:
        forces = self.project.forces
        order = np.argsort(forces.member, kind="stable")
        parts = np.split(order, np.searchsorted(forces.member[order], np.arange(1, len(forces.ids))))
        return dict(zip(forces.ids, parts, strict=False))

    @cached_property
    def _meeting(self) -> dict[str, set[str]]:
        """The beams and columns of each joint."""
        joints, beams, columns = (self.sheets[kind].table for kind in ("joint", "beam", "column"))
        meeting: dict[str, set[str]] = {joint.id: set() for joint in joints.members}
        if meeting:
            own, (below, above, *_) = joints.memo(arms), joints.memo(stack)
            pairs = [(beams, own.direction // 2, own.beam)]
            pairs += [(columns, np.arange(len(joints)), rows) for rows in (below, above)]
            for table, at, rows in pairs:
                for joint, row in zip(at[rows >= 0].tolist(), rows[rows >= 0].tolist(), strict=True):
                    meeting[joints.members[joint].id].add(table.members[row].id)
        return meeting

    @cached_property
    def _joints(self) -> dict[str, set[str]]:
        joints = defaultdict(set)
        for joint, members in self._meeting.items():
            for name in (joint, *members):
                joints[name].add(joint)
        return joints

    @cached_property
    def _storeys(self) -> dict[str, set[str]]:
        """The storeys of a wall next to each."""
        beside = defaultdict(set)
        for wall in self.project.members:
            if isinstance(wall, Wall) and wall.below:
                beside[wall.id].add(wall.below)
                beside[wall.below].add(wall.id)
        return beside

    def neighbours(self, name: str) -> set[str]:
        """A member, and those whose findings its bars can move."""
        near = _spread({name}, lambda wall: self._storeys.get(wall, ())) | self._joints.get(name, set())
        if name in self._meeting or isinstance(self.project.by_id[name], Beam):  # a column's shear is its beams'
            near |= {own for joint in self._joints.get(name, ()) for own in self._of_kind(joint, Column)}
        return near

    def floors(self, names: Iterable[str]) -> set[str]:
        """Every joint that beams tie to those of these members: some exemptions count a whole frame's joints."""
        joints = {joint for name in names for joint in self._joints.get(name, ())}
        return _spread(joints, lambda joint: (far for beam in self._of_kind(joint, Beam) for far in self._joints[beam]))

    def context(self, names: set[str]) -> list[Member]:
        """The members that the facts of these are read from, in the project's order."""

        def read_by(name: str) -> Iterable[str]:
            member = self.project.by_id[name]
            named = () if isinstance(member, Column) else (other for _, other in member.references())
            return (*(other for other in named if other in self.project.by_id), *self._meeting.get(name, ()))

        found = _spread({other for name in names for other in read_by(name)}, read_by)
        return [member for member in self.project.members if member.id in found] if found else []

    def _of_kind(self, joint: str, kind: type[Member]) -> list[str]:
        return [name for name in self._meeting[joint] if isinstance(self.project.by_id[name], kind)]


def _spread(start: set[str], beside: Callable[[str], Iterable[str]]) -> set[str]:
    found, edge = set(start), start
    while edge := {other for name in edge for other in beside(name)} - found:
        found |= edge
    return found
