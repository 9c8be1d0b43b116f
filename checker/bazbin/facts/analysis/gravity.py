"""What each gravity case of a model puts on the building."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property

import numpy as np

from bazbin.facts.analysis.survey import Spot, survey_of
from bazbin.facts.schema import Array
from bazbin.model.loading import Loading, StaticCase
from bazbin.model.project import Project

VARYING = ("live", "roof-live", "snow")
KGF = 0.98  # of a load in kN, when it is typed as a hundred times as many kgf
_ROOF_LIVE = 1.51e-3  # MPa: no floor that people use is designed for less, so a roof with more has a use
_MOSTLY = 0.75  # the rest of a roof may lie under a penthouse
_PARTITION = re.compile(r"PART(?!Y)|TIGH|تیغه|پارتیشن|جداکننده|^L[-_ ]?P$", re.IGNORECASE)


def gravity_of(project: Project) -> Gravity:
    key = Gravity, tuple(project.settings.load_cases.items())
    return project.building.once(key, lambda: Gravity(project))


class Gravity:
    """With no structure, or where a load was not read, a case is like no other and is never empty."""

    def __init__(self, project: Project) -> None:
        structure = project.building.structure
        self.loading = structure.loading if structure else Loading()
        self.spots = survey_of(project.building).spots
        self.stated: Mapping[str, str] = project.settings.load_cases
        self.patterns = {case.name: case.patterns for case in self.loading.cases if isinstance(case, StaticCase)}
        gaps = structure.unsupported if structure else ()
        self.unread = {name for gap in gaps for name in (*gap.patterns, *(gap.cases or ()))}

    @cached_property
    def _by_pattern(self) -> dict[str, Counter[Hashable]]:
        """Each load under a key that only a load of the same shape, place and sense shares."""
        found: dict[str, Counter[Hashable]] = defaultdict(Counter)

        def put(pattern: str, key: tuple[Hashable, ...], value: float) -> None:
            if value:
                found[pattern].update({(*key, value > 0): abs(value)})

        for pattern in self.loading.patterns:
            put(pattern.name, ("own",), pattern.self_weight)
            put(pattern.name, ("lateral", pattern.name), bool(pattern.lateral))
        for area in self.loading.area_loads:
            put(area.pattern, ("area", area.area, area.direction, area.projected), area.value)
        for line in self.loading.line_loads:
            for end, value in enumerate(line.values):
                put(line.pattern, ("line", line.frame, line.direction, line.projected, line.between, end), value)
        for point in self.loading.point_loads:
            put(point.pattern, ("point", point.frame, point.direction, point.at), point.value)
        for joint in self.loading.joint_loads:
            for axis, value in enumerate(joint.forces):
                put(joint.pattern, ("joint", joint.at, axis), value)
        return found

    def is_known(self, case: str) -> bool:
        own = self.patterns.get(case)
        return own is not None and self.unread.isdisjoint((case, *own)) and min(own.values(), default=0) >= 0

    def _loads(self, case: str) -> Counter[Hashable]:
        if not self.is_known(case):
            return Counter({("case", case): 1})
        found: Counter[Hashable] = Counter()
        for pattern, scale in self.patterns[case].items():
            found.update({key: scale * value for key, value in self._by_pattern[pattern].items() if scale})
        return found

    @cached_property
    def _varying(self) -> dict[str, Counter[Hashable]]:
        each = ((case, self._loads(case)) for case, kind in self.stated.items() if kind in VARYING)
        return {case: loads for case, loads in each if loads}

    @cached_property
    def varying(self) -> list[str]:
        """The live, roof and snow cases that hold any load."""
        return list(self._varying)

    @cached_property
    def effects(self) -> Array:
        """By varying case and place: its share of all the varying load there. Like places have one column."""
        keys = list({key: None for loads in self._varying.values() for key in loads})
        table = np.array([[loads[key] for key in keys] for loads in self._varying.values()], dtype=float)
        return np.unique((table / table.sum(axis=0)).round(9), axis=1) if keys else np.zeros((0, 0))

    @cached_property
    def strays(self) -> set[str]:
        """The types of the gravity patterns that hold load, and that no gravity case applies."""
        gravity = ("dead", *VARYING)
        cases = (self.patterns.get(case, {}) for case, kind in self.stated.items() if kind in gravity)
        applied = {name for own in cases for name, scale in own.items() if scale}
        loaded = (one for one in self.loading.patterns if one.kind in gravity and self._by_pattern[one.name])
        retyped = {name for name, own in self.patterns.items() if dict(own) == {name: 1.0}}
        return {one.kind for one in loaded if one.name not in applied | retyped}

    def on(self, spot: Spot, cases: Iterable[str]) -> float:
        own = (self.patterns.get(case, {}) for case in cases)
        return sum(scale * spot.loads.get(pattern, 0.0) for scales in own for pattern, scale in scales.items())

    def beside(self, spot: Spot, cases: Iterable[str]) -> bool:
        """Whether these cases may hold a floor's load in another form: on its beams and joints, or unread."""
        return any(not self.is_known(case) or not spot.beside.isdisjoint(self.patterns[case]) for case in cases)

    def spots_of(self, case: str) -> Iterator[Spot]:
        return (spot for spot in self.spots if self.on(spot, [case]) > 0)

    def _on_floors_alone(self, case: str) -> bool:
        floors = {spot.area.id for spot in self.spots}
        return all(isinstance(key, tuple) and key[0] == "area" and key[1] in floors for key in self._varying[case])

    @cached_property
    def partitions(self) -> list[str]:
        """A program has no such type of load, so they are known by name."""
        return [case for case, kind in self.stated.items() if kind in ("live", "dead") and _PARTITION.search(case)]

    @cached_property
    def on_roofs(self) -> list[str]:
        """The cases that are typed as live, and are by their place and size the roof's live load."""
        live = [case for case in self.varying if self.stated[case] == "live"]

        def is_roof_live(case: str) -> bool:
            spots = list(self.spots_of(case))
            on_roof = bool(spots) and sum(spot.uncovered for spot in spots) >= _MOSTLY * len(spots)
            return on_roof and self._on_floors_alone(case) and all(self.on(one, live) <= _ROOF_LIVE for one in spots)

        return [case for case in live if case not in self.partitions and is_roof_live(case)]

    @cached_property
    def off_roofs(self) -> list[str]:
        """The cases that are typed as the roof's live load, and are all the live load of floors under others."""
        live = [case for case in self.varying if self.stated[case] == "live" and case not in self.partitions]

        def is_floor_live(case: str) -> bool:
            spots = list(self.spots_of(case))
            return 2 * sum(not spot.uncovered and not self.on(spot, live) for spot in spots) > len(spots)

        return [case for case in self.varying if self.stated[case] == "roof-live" and is_floor_live(case)]

    @cached_property
    def kinds(self) -> dict[str, str]:
        return {**self.stated, **dict.fromkeys(self.on_roofs, "roof-live"), **dict.fromkeys(self.off_roofs, "live")}

    def of_kind(self, *kinds: str) -> list[str]:
        """Less the partitions, and the varying cases that hold nothing."""
        named = (case for case, kind in self.kinds.items() if kind in kinds and case not in self.partitions)
        return [case for case in named if self.kinds[case] not in VARYING or case in self._varying]

    @cached_property
    def _peaks(self) -> dict[str, tuple[float, float]]:
        """By live case: its own greatest load on a floor, and the greatest of all the live load where it lies."""
        live, found = self.of_kind("live"), {}
        for case in (case for case in self.varying if self.kinds[case] == "live"):
            pairs = [(self.on(spot, [case]), self.on(spot, {case, *live})) for spot in self.spots_of(case)]
            own, whole = np.max(pairs, axis=0).tolist() if pairs else (0.0, np.inf)
            found[case] = own, whole if self._on_floors_alone(case) else np.inf
        return found

    def lighter(self, limit: float) -> Sequence[str]:
        """The live cases that are surely under a limit. A load on a beam does not tell the floor's."""
        return [case for case, (_, whole) in self._peaks.items() if whole < KGF * limit]

    def heavier(self, limit: float) -> Sequence[str]:
        return [case for case, (own, _) in self._peaks.items() if own > limit / KGF]

    def is_reducible(self, case: str) -> bool:
        return any(one.reducible and self.patterns.get(case, {}).get(one.name) for one in self.loading.patterns)
