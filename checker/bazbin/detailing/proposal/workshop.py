"""All the designs of a building, and the building as they make it."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from typing import Any

from bazbin.detailing.proposal.climbing import Climber
from bazbin.detailing.proposal.design import Design, Rungs
from bazbin.detailing.proposal.weight import Surroundings
from bazbin.detailing.remedies.building import Building
from bazbin.detailing.remedies.strains import Strains, strains_across, strains_of, worst_combinations
from bazbin.detailing.remedies.verdicts import Verdicts, band_sheets, loaded_for, verdicts_of
from bazbin.engine.checking import sheets_for
from bazbin.engine.pack import Pack
from bazbin.model.beam import Beam
from bazbin.model.project import Project


class Workshop:
    def __init__(self, project: Project, pack: Pack) -> None:
        self.pack, self.habits, self.around = pack, project.settings.detailing, Surroundings(project)
        self.designs: dict[str, Design[Any]] = {}
        self.also: dict[str, set[str | None]] = defaultdict(set)  # combinations that the re-checks found to govern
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
        self.climber.building = Building(self.project(), self.pack, also=self.also)

    def missed(self, names: Collection[str]) -> set[str]:
        """Those of these members that are strained by more than the bench knew, under all their forces.

        The bench is told what to try them under.
        """
        project, found = self.project(), set[str]()
        for kind in sorted({project.by_id[name].kind for name in names}):
            own = [name for name in names if project.by_id[name].kind == kind]
            rules = frozenset[str]().union(*(self.climber.rules(self.designs[name]) for name in own))
            whole = Building(loaded_for(project, kind, own), self.pack)
            sheet, edges = whole.sheets[kind], [sheets[kind] for _, sheets in whole.band]
            strains = strains_across(sheet, edges, whole.band[0][0].band if edges else 0, rules)
            upper = strains_of(edges[0], rules) if edges else strains
            asked = {}
            for name in own:
                design, row = self.designs[name], sheet.table.index[name]
                if new := strains[row].keys() - design.strains.keys():
                    asked[name] = {spot.rule for spot in new}
                    again = name in self.also  # the few combinations that it was given were not enough
                    design.wary |= not new <= upper[row].keys()
                    self.also[name] |= {None} if again else set()
                    design.futile.clear()
            for name, combination in (pair for one in (sheet, *edges) for pair in worst_combinations(one, asked)):
                self.also[name].add(combination)
            found |= asked.keys()
        return found

    def verdicts(self, names: Collection[str]) -> dict[str, Verdicts]:
        """Of members of one kind, as a check finds them across the band, with their deflection."""
        if not names:
            return {}
        project = self.project()
        kind = project.by_id[next(iter(names))].kind
        cut = loaded_for(project, kind, names)
        cut = replace(cut, forces=replace(cut.forces, built_from=project.cases or project.forces.built_from))
        band = ((variant, sheets[kind]) for variant, sheets in band_sheets(cut, self.pack))
        return dict(verdicts_of(sheets_for(cut, self.pack)[kind], names, band))

    def joint_at(self, beam: Beam, end: str) -> str | None:
        column = beam.get(f"supports.{end}.member")
        near = self.building.neighbours(beam.id)
        return next((name for name in near if column and self._loaded.by_id[name].get("column") == column), None)

    def joint_strains(self, trying: Mapping[str, Rungs] | None = None) -> dict[str, Strains]:
        sheet = sheets_for(self.project(trying), self.pack)["joint"]
        return dict(zip(sheet.table.index, strains_of(sheet), strict=True)) if len(sheet.table) else {}
