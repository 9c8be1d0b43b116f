"""The last word on a change: the real members, with their real neighbours, checked again.

Changes that share no neighbour are made in the same run.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from bazbin.bulk import free_sheets
from bazbin.detailing.remedies.building import Building
from bazbin.detailing.remedies.edits import Edits, buildable, edited, value_at
from bazbin.detailing.remedies.verdicts import Verdicts, check_some, harms, mended
from bazbin.engine.findings import Finding
from bazbin.model.bars import Spaced

# No neighbour reads these, so many members may change them in one run. Were that wrong, the run would show it.
_PRIVATE = ("lap.", "top_lap.", "bottom_lap.", "stirrups.end_length", "stirrups.first", "stirrups.hook", "side_bars")
_WORTH_CUTTING = 300  # members


class Proposal(NamedTuple):
    member: str
    edits: Edits
    rules: tuple[str, ...]  # that it should mend


class Recheck:
    def __init__(self, building: Building, names: Iterable[str]) -> None:
        self.building = building
        near = {other for name in names for other in building.neighbours(name)}
        self.watched = near | building.floors(name for name in near if building.project.by_id[name].kind == "joint")
        self.project = building.as_read
        self.abandoned: set[str] = set()  # members whose changes the effort did not suffice to tell from others'
        if len(self.project.members) > _WORTH_CUTTING:
            self._cut_down()

    def _cut_down(self) -> None:
        """To the floors concerned, if those alone give the findings that the whole building gave."""
        kept = self.watched | self.building.floors(self.watched)
        kept |= {member.id for member in self.building.context(kept)}
        whole = self.project
        if 2 * len(kept) < len(whole.members):
            members = tuple(member for member in whole.members if member.id in kept)
            forces = replace(whole.forces.of([m.id for m in members]), gravity_shears=whole.forces.gravity_shears)
            self.project = replace(whole, members=members, forces=forces)
            pairs = ((self.building.verdicts(name), own) for name, own in self._run({}, self.watched).items())
            if any(harms(real, cut) or harms(cut, real) for real, cut in pairs):
                self.project = whole

    def _run(self, changes: Mapping[str, Edits], watched: set[str]) -> Mapping[str, Verdicts]:
        members = tuple(edited(m, changes[m.id]) if m.id in changes else m for m in self.project.members)
        rows = sum(len(self.building.force_rows.get(name, ())) for name in watched)
        self.building.effort.recheck(len(members), rows, 1 + len(self.building.band))
        found = check_some(replace(self.project, members=members), self.building.pack, watched)
        free_sheets()
        return found

    def objections(self, proposals: Sequence[Proposal]) -> list[Finding | None]:
        """For each, made alone: a finding that it breaks or leaves unmended, or None."""
        found: dict[int, Finding | None] = {}
        runs: list[tuple[set[str], list[int]]] = []
        run: tuple[set[str], list[int]] | None
        reaches = [self._reach(proposal) for proposal in proposals]
        for number in sorted(range(len(proposals)), key=lambda number: -len(reaches[number])):
            run = next((run for run in runs if run[0].isdisjoint(reaches[number])), None)
            if run is None:
                runs.append(run := (set(), []))
            run[0].update(reaches[number])
            run[1].append(number)
        for _, numbers in runs:
            found |= zip(numbers, self._apart([proposals[number] for number in numbers]), strict=True)
        return [found[number] for number in range(len(proposals))]

    def _apart(self, proposals: list[Proposal]) -> list[Finding | None]:
        reaches = [self._reach(proposal) for proposal in proposals]
        reached = set().union(*reaches)
        watched = self._watched(proposals)
        after = self._run({proposal.member: proposal.edits for proposal in proposals}, watched)
        broken = {name: found[0] for name, own in after.items() if (found := harms(self.building.verdicts(name), own))}
        if len(proposals) == 1:
            reaches = [watched]
        elif stray := [harm for name, harm in broken.items() if name not in reached]:  # whose doing is not known
            if self.building.effort.exhausted:
                self.abandoned |= {proposal.member for proposal in proposals}
                return [stray[0]] * len(proposals)
            half = len(proposals) // 2
            return self._apart(proposals[:half]) + self._apart(proposals[half:])
        return [self._objection(one, reach, after, broken) for one, reach in zip(proposals, reaches, strict=True)]

    def _watched(self, proposals: Iterable[Proposal]) -> set[str]:
        near = {other for proposal in proposals for other in self.building.neighbours(proposal.member)}
        return near | (self.building.floors(near) & self.watched)

    def _objection(
        self, proposal: Proposal, reach: set[str], after: Mapping[str, Verdicts], broken: Mapping[str, Finding]
    ) -> Finding | None:
        own = after[proposal.member]
        if not buildable(edited(self.project.by_id[proposal.member], proposal.edits)):
            return self.building.verdicts(proposal.member)[proposal.rules[0]]
        unmended = (own[rule] for rule in proposal.rules if not mended(rule, own))
        return next((harm for name, harm in broken.items() if name in reach), None) or next(unmended, None)

    def together(self, proposals: Sequence[Proposal]) -> dict[str, Finding]:
        """By member: what would break near it, were all these made, one for each member."""
        reaches = [self.building.neighbours(proposal.member) for proposal in proposals]
        if sum(map(len, reaches)) == len(set().union(*reaches)):
            return {}
        after = self._run({proposal.member: proposal.edits for proposal in proposals}, self._watched(proposals))
        broken = {name: found[0] for name, own in after.items() if (found := harms(self.building.verdicts(name), own))}
        clashes = {one.member: self._objection(one, self._reach(one), after, broken) for one in proposals}
        return {name: clash for name, clash in clashes.items() if clash}

    def _reach(self, proposal: Proposal) -> set[str]:
        member = self.project.by_id[proposal.member]

        def private(key: str, new: object) -> bool:
            old = value_at(member, key)
            same_bar = isinstance(old, Spaced) and isinstance(new, Spaced) and old.bar == new.bar
            return key.startswith(_PRIVATE) or (same_bar and key.startswith(("stirrups.", "hoops")))

        alone = all(private(key, new) for key, new in proposal.edits.items())
        return {member.id} if alone else self.building.neighbours(member.id)
