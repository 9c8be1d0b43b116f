"""Our own forces are near ETABS's, not equal: a verdict on them stands only if it holds across their band.

The rules are judged again on other forces, so a threshold, a magnifier and what a neighbour lends all move with them.
"""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, replace
from functools import cache, partial

import numpy as np

from bazbin.engine.combining import Loading
from bazbin.engine.findings import Finding
from bazbin.engine.gaps import GapFinder
from bazbin.engine.judging import judge
from bazbin.engine.patterning import is_patterned, unpatterned
from bazbin.engine.records import Rule
from bazbin.engine.sheet import FIRST_READING, Sheet
from bazbin.facts.table import Mask, Place
from bazbin.model.analysed import WALL_BANDS, WALL_KINDS, Analysed
from bazbin.model.kinds import WHOLE_KINDS
from bazbin.model.project import Project

NEAR, WITHHELD, REDUCED, LEVEL = "etabs_forces", "withheld_forces", "reduced_live", "earthquake_level"
STOREYS, PATTERN = "storey_tables", "live_patterns"
ByMember = Mapping[str, dict[str, Finding]]  # then by rule id
_MOVED = 1e-6


@dataclass(frozen=True)
class Variant:
    """Other forces that the members may have."""

    want: str  # what would settle a verdict that they overturn
    loading: Callable[[], Loading]
    overturns: tuple[str, ...] = ("pass", "fail")
    band: float = 0.0  # a ratio that they move is not trusted within this of 1
    kinds: tuple[str, ...] | None = None  # None: all

    def matters(self, found: ByMember) -> bool:
        return "pass" in self.overturns or any(f.status == "fail" for own in found.values() for f in own.values())

    def settle(self, found: ByMember, sheet: Sheet, firings: Iterable[tuple[Rule, Mask, Mask]]) -> None:
        """Leaves unchecked, in `found`, what this sheet of other forces overturns."""
        if not len(sheet.table) or sheet.table.schema.kind not in (self.kinds or (sheet.table.schema.kind,)):
            return
        own, finder = [found[name] for name in sheet.table.index], GapFinder(sheet)
        under: dict[tuple[str, str], Finding] = {}
        for rule, fires, sure in firings:
            asked = fires & [_status(one.get(rule.id)) in self.overturns for one in own] if fires.any() else fires
            for other in judge(finder, rule, asked, sure, explained=False) if asked.any() else ():
                under.setdefault((other.member, rule.id), other)
        for findings in own:
            for name, one in findings.items():
                if one.status in self.overturns and self._overturns(one, under.get((one.member, name))):
                    bounded = self.want == NEAR and is_patterned(one.place.combo) and (one.ratio or 0) > 1 + self.band
                    want = PATTERN if bounded else self.want
                    findings[name] = replace(one, status="unchecked", wants=(want,), leaning=one.status)
        for (member, name), other in under.items():
            if other.status != "pass" and name not in found[member]:  # a force lies just short of making it apply
                found[member][name] = replace(
                    other, status="unchecked", value=None, limit=None, ratio=None, wants=(self.want,), readings=(),
                    place=Place(), row=-1, reading=FIRST_READING,
                )  # fmt: skip

    def _overturns(self, own: Finding, other: Finding | None) -> bool:
        if own.status != _status(other):
            return True
        if other is None or own.ratio is None or other.ratio is None:
            return False
        return abs(own.ratio - 1) < self.band and abs(own.ratio - other.ratio) > _MOVED


def _status(finding: Finding | None) -> str:
    """A rule that does not apply is as good as passed."""
    return finding.status if finding else "pass"


def variants(project: Project, loading: Loading, load: Callable[[Project], Loading], *, audit: bool) -> list[Variant]:
    """`loading` is what `load` made of the project."""
    own, found = project.analysed, []
    if any(member.kind in WHOLE_KINDS for member in project.members):
        found += [Variant(STOREYS, partial(_leaning, loading, way), kinds=tuple(WHOLE_KINDS)) for way in (1, -1)]
    if own is None or not own.members:
        return found
    if own.partial:
        found.append(Variant(WITHHELD, partial(_unloaded, loading, own.partial), ("pass",)))
    has_walls = any(member.kind in WALL_KINDS and member.id in own.members for member in project.members)

    def both_ways(want: str, base: Callable[[], Loading], ways: Iterable[int], *overturns: str) -> None:
        for way in ways:
            for axial in (way, -way) if has_walls else (way,):  # compression may help a pier or harm it
                moved = partial(_moved, base, own, way, axial)
                found.append(
                    Variant(want, moved, overturns, own.band * (want == NEAR), None if axial == way else WALL_KINDS)
                )

    both_ways(NEAR, lambda: loading, (1, -1), "pass", "fail")
    if (relieved := own.relieved) is not None:
        both_ways(REDUCED, cache(lambda: load(replace(project, forces=relieved))), (-1,), "fail")
    seismic = own.own_cases and project.cases and any(case.kind == "seismic" for case in project.cases.cases)
    if audit and seismic and project.settings.earthquake_level is None:  # strength level, the smaller, was assumed
        working = replace(project, settings=project.settings.model_copy(update={"earthquake_level": "working"}))
        both_ways(LEVEL, cache(partial(load, working)), (1,), "pass")
    return found


def _leaning(loading: Loading, way: int) -> Loading:
    """The storey results at the worse end of their band, or for -1 the better."""
    return Loading(replace(loading.project, building=loading.project.building.leaning(way)), loading.source)


def _unloaded(loading: Loading, ids: frozenset[str]) -> Loading:
    forces = loading.project.forces
    shears = {name: bounds for name, bounds in forces.gravity_shears.items() if name not in ids}
    rest = replace(forces.of([name for name in forces.ids if name not in ids]), gravity_shears=shears)
    return Loading(replace(loading.project, forces=rest), loading.source)


def _moved(base: Callable[[], Loading], own: Analysed, way: int, axial: int) -> Loading:
    """Our forces at the upper end of their band, or for -1 the lower. `axial` is the way of compression in walls."""
    project = (loading := base()).project
    forces = project.forces if way > 0 else unpatterned(project.forces)
    scale = 1 / (1 - way * own.band)  # which brings a ratio at the band's edge to 1
    members = [project.by_id.get(name) if name in own.members else None for name in forces.ids]
    storeys: dict[tuple[str, str | None], int] = {}
    storey = np.array(
        [storeys.setdefault((m.kind, m.story), len(storeys)) if m and m.kind in WALL_KINDS else -1 for m in members],
        np.intp,
    )[forces.member]
    values = forces.values * np.array([scale if member else 1.0 for member in members])[forces.member, None]
    if len(rows := np.flatnonzero(storey >= 0)):
        was, group = forces.values[rows], storey[rows] * len(forces.combos) + forces.combo[rows]
        largest = np.zeros((len(storeys) * len(forces.combos), was.shape[1]))
        np.fmax.at(largest, group, np.abs(was))
        error = largest[group] * WALL_BANDS
        values[rows] = np.copysign(np.maximum(np.abs(was) + way * error, 0), was)
        values[rows, 0] = was[:, 0] + axial * error[:, 0]
    shears = {
        name: (low * scale, high * scale) if name in own.members else (low, high)
        for name, (low, high) in forces.gravity_shears.items()
    }
    return Loading(replace(project, forces=replace(forces, values=values, gravity_shears=shears)), loading.source)


def with_second_order(project: Project) -> Project:
    """What a file says of second-order effects is about ETABS's forces. Of ours, it is known."""
    own = project.analysed
    if own is None or not own.members:
        return project

    def effects(stated: str | None) -> str | None:
        if own.second_order != "light":
            return own.second_order
        return "sway" if stated in ("sway", "full") else None  # the user may say that a light load suffices

    members = (
        member.model_copy(update={"second_order": effects(member.second_order)})
        if member.kind == "column" and member.id in own.members and member.second_order != effects(member.second_order)
        else member
        for member in project.members
    )
    return replace(project, members=tuple(members))
