"""A whole building, detailed in the order that an office works: beams, then columns and walls, then joints."""

from __future__ import annotations

from collections.abc import Callable, Container, Sequence
from dataclasses import replace
from typing import Any

from bazbin.detailing.proposal.climbing import total
from bazbin.detailing.proposal.columns import ColumnDesign, JointDesign
from bazbin.detailing.proposal.design import Design
from bazbin.detailing.proposal.easing import ease_joints
from bazbin.detailing.proposal.finishing import finish_beams
from bazbin.detailing.proposal.grouping import Group, group, merged
from bazbin.detailing.proposal.lines import Line, lines_of
from bazbin.detailing.proposal.sizing import choose_sizes
from bazbin.detailing.proposal.thickening import thicken
from bazbin.detailing.proposal.walls import WallDesign
from bazbin.detailing.proposal.workshop import Workshop
from bazbin.detailing.remedies.edits import Edits, buildable
from bazbin.detailing.remedies.verdicts import harms
from bazbin.engine.pack import Pack
from bazbin.model.column import Column
from bazbin.model.joint import Joint
from bazbin.model.member import Member
from bazbin.model.project import Project
from bazbin.model.wall import Wall

Progress = Callable[[int, int], None]
# Where nobody has said, bars are sought for these. They are not proposed: the check still asks for them.
SUPPOSED = {"aggregate": 25.0, "exposure": "sheltered"}
_OF_COLUMNS = {"braced": False, "sustained_share": 0.7, "second_order": "sway"}  # those that are on our own forces
_PASSES, _RECHECKS, _STRONGER = 5, 3, 8


def propose_bars(project: Project, pack: Pack, progress: Progress | None = None) -> dict[str, Edits]:
    """By member id, the values proposed for the keys that it lacks."""
    proposer = _Proposer(replace(project, members=_supposing(project)), pack)
    stages = (
        proposer.size, proposer.beams, proposer.ease, proposer.uprights, proposer.thicken, proposer.joints,
        proposer.recheck, proposer.finish,
    )  # fmt: skip
    for number, stage in enumerate(stages, 1):
        stage()
        if progress:
            progress(number, len(stages))
    designs = proposer.shop.designs
    return {name: edits for name, design in designs.items() if (edits := design.edits()) and buildable(design.built())}


def _supposing(project: Project) -> tuple[Member, ...]:
    ours, floors = project.analysed.members if project.analysed else (), dict[str | None, float]()
    for beam in project.members:
        if beam.kind == "beam" and beam.fc:
            floors[beam.story] = min(beam.fc, floors.get(beam.story, beam.fc))

    def supposed(member: Member) -> dict[str, Any]:
        if isinstance(member, Joint) and (column := project.by_id.get(member.column or "")) and column.fc:
            floor = floors.get(column.story, column.fc)
            return SUPPOSED | ({"fc": floor} if floor < column.fc else {})  # it may be cast with the floor
        return SUPPOSED | (_OF_COLUMNS if member.kind == "column" and member.id in ours else {})

    return tuple(
        member.model_copy(update={key: value for key, value in supposed(member).items() if member.get(key) is None})
        for member in project.members
    )


class _Proposer:
    def __init__(self, project: Project, pack: Pack) -> None:
        self.shop = shop = Workshop(project, pack)
        habits, around, members = shop.habits, shop.around, project.members
        self.lines: list[Line] = lines_of(habits, around)
        self.columns = [
            ColumnDesign(m, habits, around)
            for m in members
            if isinstance(m, Column) and m.clear_height and (m.diameter or (m.b and m.h))
        ]
        self.walls = [WallDesign(m, habits, around) for m in members if isinstance(m, Wall) and m.outline]
        self.groups: list[Group] = []
        shop.add([*(design for line in self.lines for design in line.designs), *self.columns, *self.walls])

    def size(self) -> None:
        choose_sizes(self.shop, self.lines)

    def beams(self) -> None:
        self.shop.refresh()
        self._settle([design for line in self.lines for design in line.designs])
        self.groups += group(
            self.shop, (((one.place, *one.designs[0].sizes.values()), one.designs) for one in self.lines)
        )

    def ease(self) -> None:
        changed = ease_joints(self.shop, self.lines)
        self._ungroup(changed)
        self._mend(changed)

    def _ungroup(self, names: Container[str]) -> None:
        self.groups = [one for one in self.groups if all(d.member.id not in names for unit in one for d in unit)]

    def uprights(self) -> None:
        self.shop.refresh()
        self._settle([*self.columns, *self.walls])
        self._strengthen_for_joints()
        columns = sorted(self.columns, key=lambda one: (one.rungs.get("cage", 0), one.weight() / one.clear))
        self.groups += group(self.shop, ((one.place, [one]) for one in columns))
        self.groups += group(self.shop, ((one.place, [one]) for one in self.walls))

    def _strengthen_for_joints(self) -> None:
        """Proposed column bars also answer to the joints, as for a strong column."""
        shop, free = self.shop, [design for design in self.columns if "cage" in design.rungs]
        start = [design.rungs for design in free]
        for _ in range(_STRONGER if free else 0):
            now, near = shop.joint_strains(), {design: shop.building.neighbours(design.member.id) for design in free}
            free = [one for one in free if one.rungs["cage"] < one.top("cage") and any(map(now.get, near[one]))]
            trying = {one.member.id: one.rungs | {"cage": one.rungs["cage"] + 1} for one in free}
            after = shop.joint_strains(trying) if free else now
            free = [
                one
                for one in free
                if any(total(after[name]) < total(now[name]) - 0.01 for name in near[one] & now.keys())
                and buildable(one.built(trying[one.member.id]))
            ]
            if not free:
                break
            for design in free:
                design.rungs = trying[design.member.id]
        if start:  # each stands on the bars of the one below
            shop.refresh()
            self._settle([design for design in self.columns if "cage" in design.rungs])

    def thicken(self) -> None:
        """Where their ties and laps cannot follow, or another rule objects, the model's bars stay."""
        shop = self.shop
        if not (designs := thicken(shop, self.columns)):
            return
        kept = {design.member.id: (design.thicker, design.rungs) for design in designs}
        for design in designs:
            design.thicker = None
        before = shop.verdicts(kept)
        for design in designs:
            design.thicker = kept[design.member.id][0]
            design.futile.clear()
        self._ungroup(kept)
        self._mend(set(kept))
        after, keys = shop.verdicts(kept), shop.climber.keys("column")
        for design in designs:
            name = design.member.id
            if any(one.status != "pass" and "dowels" in keys[rule] for rule, one in after[name].items()):
                design.raise_to({"dowels": 1})  # it is stronger than the column below, which the bench does not see
            if any(one.status == "fail" for one in harms(before[name], after[name])):
                design.thicker, design.rungs = None, kept[name][1]

    def finish(self) -> None:
        changed = finish_beams(self.shop, self.lines)
        self._ungroup(changed)
        if near := {other for name in changed for other in self.shop.building.neighbours(name)} - changed:
            self._mend(self.shop.missed(near & self.shop.designs.keys()))

    def joints(self) -> None:
        shop, built = self.shop, self.shop.project().by_id
        designs = [
            JointDesign(joint, column, shop.habits, shop.around)
            for joint in built.values()
            if isinstance(joint, Joint) and isinstance(column := built.get(joint.column or ""), Column)
        ]
        shop.add(designs)
        self._settle(designs)

    def recheck(self) -> None:
        """With every combination, the real neighbours and the band. What the bench missed is mended."""
        shop, names = self.shop, set(self.shop.designs)
        for _ in range(_RECHECKS):
            names = self._mend(shop.missed(names))
            names |= self._mend({other for name in names for other in shop.building.neighbours(name)} - names)
            if not names:
                return

    def _mend(self, names: set[str]) -> set[str]:
        """Returns the members that changed."""
        designs = self.shop.designs
        before = {name: design.rungs for name, design in designs.items()}
        if names:
            self.shop.refresh()
            self._settle([design for name, design in designs.items() if name in names])
        return {name for name, design in designs.items() if design.rungs != before[name]}

    def _settle(self, designs: Sequence[Design[Any]]) -> None:
        """A member that is raised to match its line or its type is tried again."""
        for _ in range(_PASSES):
            if not designs:
                return
            self.shop.climber.climb([design for design in designs if design.edits()])
            every = self.shop.designs
            before = {name: design.rungs for name, design in every.items()}
            for name, rungs in (pair for one in self.groups for pair in merged(one).items()):
                every[name].raise_to(rungs)
            for line in self.lines:
                line.unify()
            designs = [design for name, design in every.items() if design.rungs != before[name]]
