"""All the designs of a building, and the building as they make it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from bazbin.detailing.proposal.climbing import Climber
from bazbin.detailing.proposal.design import Design, Rungs
from bazbin.detailing.proposal.weight import Surroundings
from bazbin.detailing.remedies.building import Building
from bazbin.detailing.remedies.strains import Strains, strains_of
from bazbin.engine.checking import sheets_for
from bazbin.engine.findings import Finding
from bazbin.engine.pack import Pack
from bazbin.model.beam import Beam
from bazbin.model.project import Project


class Workshop:
    def __init__(self, project: Project, pack: Pack) -> None:
        self.pack, self.habits, self.around = pack, project.settings.detailing, Surroundings(project)
        self.designs: dict[str, Design[Any]] = {}
        self.findings: dict[str, list[Finding]] = {}  # of the re-checks; the bench tries their combinations too
        self.whole: set[str] = set()  # the members that it tries under all their combinations
        self.climber = Climber(Building(project, pack))
        self._loaded = self.building.as_read

    @property
    def building(self) -> Building:
        return self.climber.building

    def add(self, designs: Iterable[Design[Any]]) -> None:
        self.designs |= {design.member.id: design for design in designs}
        self.refresh()

    def project(self, trying: Mapping[str, Rungs] | None = None) -> Project:
        built = {name: design.built((trying or {}).get(name)) for name, design in self.designs.items()}
        return replace(self._loaded, members=tuple(built.get(member.id, member) for member in self._loaded.members))

    def refresh(self) -> None:
        """The bench holds the neighbours as they are at this moment."""
        self.climber.building = Building(self.project(), self.pack, findings=self.findings, whole=self.whole)

    def joint_at(self, beam: Beam, end: str) -> str | None:
        column = beam.get(f"supports.{end}.member")
        near = self.building.neighbours(beam.id)
        return next((name for name in near if column and self._loaded.by_id[name].get("column") == column), None)

    def joint_strains(self, trying: Mapping[str, Rungs] | None = None) -> dict[str, Strains]:
        sheet = sheets_for(self.project(trying), self.pack)["joint"]
        return dict(zip(sheet.table.index, strains_of(sheet), strict=True)) if len(sheet.table) else {}
