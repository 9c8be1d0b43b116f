"""What lies on each floor of a model, found by probing it: areas may overlap, and one may only carry another's load."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from bazbin.analysis import plane
from bazbin.facts.schema import Array, Index
from bazbin.model.building import Building
from bazbin.model.structure import Area, Frame, Structure

_LEVEL = 100.0  # mm between heights that are one floor
_INSET = 0.2  # of the way from a corner to the middle


class Spot(NamedTuple):
    """A point of an area, with all that the areas there hold. Loads act downwards, on a unit area."""

    area: Area
    at: tuple[float, ...]
    loads: Mapping[str, float]  # by pattern
    weight: float  # the floor's own
    thickness: float  # of its concrete
    stiff: bool  # it has a section, and so a stiffness in its plane
    diaphragm: bool
    uncovered: bool  # no floor is above it
    beside: frozenset[str]  # the patterns that load the beams and joints of its area


class Survey(NamedTuple):
    spots: tuple[Spot, ...] = ()
    flanks: Mapping[str, list[Spot]] = {}  # by beam: the floor on each side that has one
    in_walls: frozenset[str] = frozenset()  # the frames that lie along a wall of their storey


def survey_of(building: Building) -> Survey:
    return building.once(Survey, lambda: _Surveyor(building.structure).survey() if building.structure else Survey())


def floors_of(structure: Structure) -> list[Area]:
    """Less what lies on the ground."""
    base = structure.storeys[0].z + _LEVEL
    return [a for a in structure.areas if a.kind == "floor" and not any(a.springs) and height_of(a) > base]


def height_of(area: Area) -> float:
    return sum(corner[2] for corner in area.corners) / len(area.corners)


def at_level(area: Area, z: float) -> bool:
    return all(abs(corner[2] - z) <= _LEVEL for corner in area.corners)


class _Surveyor:
    def __init__(self, structure: Structure) -> None:
        self.structure, self.floors = structure, floors_of(structure)
        self.loads: dict[str, Counter[str]] = defaultdict(Counter)
        for load in structure.loading.area_loads:
            if load.direction == "Z" or load.direction == "3":
                self.loads[load.area].update({load.pattern: -load.value if load.direction == "Z" else abs(load.value)})
        self.tied = {tuple(map(round, joint.at)) for joint in structure.joints if joint.diaphragm}

    def survey(self) -> Survey:
        probes = [(area, point) for area in self.floors for point in self._probes(area)]
        beams = [frame for frame in self.structure.frames if frame.kind == "beam" and frame.section]
        points = np.array([point for _, point in probes] + [p for beam in beams for p in _flanks(beam)]).reshape(-1, 3)
        under: list[list[Area]] = [[] for _ in points]
        covered, void = np.zeros(len(points), dtype=bool), np.zeros(len(points), dtype=bool)
        for area in (*self.floors, *(one for one in self.structure.areas if one.kind == "opening")):
            inside = self._inside(area, points)
            rise = height_of(area) - points[inside, 2]
            if area.kind == "opening":
                void[inside[np.abs(rise) <= _LEVEL]] = True
                continue
            covered[inside[rise > _LEVEL]] = True
            for i in inside[np.abs(rise) <= _LEVEL].tolist():
                under[i].append(area)
        beside = self._beside()

        def spot(area: Area, i: int) -> Spot:
            return self._spot(
                area, tuple(points[i].tolist()), under[i], not covered[i], beside.get(area.id, frozenset())
            )

        flanks: dict[str, list[Spot]] = {beam.id: [] for beam in beams}
        for i in range(len(probes), len(points)):
            if under[i] and not void[i]:
                flanks[beams[(i - len(probes)) // 2].id].append(spot(under[i][0], i))
        spots = tuple(spot(area, i) for i, (area, _) in enumerate(probes) if under[i] and not void[i])
        return Survey(spots, flanks, frozenset(self._in_walls()))

    def _in_walls(self) -> Iterator[str]:
        edges: dict[str, list[Array]] = defaultdict(list)
        for wall in (area for area in self.structure.areas if area.kind == "wall" and area.section):
            edges[wall.story].append(plane.sides(np.array(wall.corners)[:, :2]))
        for story, own in edges.items():
            frames = [frame for frame in self.structure.frames if frame.story == story]
            middles = np.array([frame.ends for frame in frames]).reshape(-1, 2, 3).mean(axis=1)[:, :2]
            gaps = plane.nearest(np.concatenate(own), middles)[0].min(axis=1)
            yield from (frame.id for frame, gap in zip(frames, gaps, strict=True) if gap <= _LEVEL)

    def _inside(self, area: Area, points: Array) -> Index:
        outline = np.array(area.corners)[:, :2]
        (west, south), (east, north) = outline.min(axis=0), outline.max(axis=0)
        x, y = points[:, 0], points[:, 1]
        near = np.flatnonzero((x >= west) & (x <= east) & (y >= south) & (y <= north))
        return near[plane.encloses(outline, points[near, :2])]

    def _probes(self, area: Area) -> list[tuple[float, float, float]]:
        """Its middle and a point near each corner; in an outline that holds none of them, points by its sides."""
        outline = np.array(area.corners)[:, :2]
        middle = outline.mean(axis=0)
        points = np.vstack([middle, outline + _INSET * (middle - outline)])
        if not (inside := plane.encloses(outline, points)).all():
            run = plane.following(outline) - outline
            aside = 0.02 * run[:, ::-1] * (1, -1)
            points = np.vstack([points, outline + run / 2 + aside, outline + run / 2 - aside])
            inside = plane.encloses(outline, points)
        z = height_of(area)
        return [(x, y, z) for x, y in points[inside].tolist()]

    def _beside(self) -> dict[str, frozenset[str]]:
        loading, frames = self.structure.loading, {frame.id: frame for frame in self.structure.frames}
        on_frames = {(one.pattern, one.frame) for loads in (loading.line_loads, loading.point_loads) for one in loads}
        loaded = [(pattern, tuple(np.mean(frames[name].ends, axis=0))) for pattern, name in on_frames]
        loaded += [(load.pattern, load.at) for load in loading.joint_loads]
        points, found = np.array([at for _, at in loaded]).reshape(-1, 3), {}
        for area in self.floors if loaded else ():
            level = np.flatnonzero(np.abs(points[:, 2] - height_of(area)) <= _LEVEL)
            outline, own = np.array(area.corners)[:, :2], points[level, :2]
            edge = plane.nearest(plane.sides(outline), own)[0].min(axis=1) <= _LEVEL
            found[area.id] = frozenset(loaded[i][0] for i in level[edge | plane.encloses(outline, own)].tolist())
        return found

    def _spot(
        self, area: Area, at: tuple[float, ...], layers: Sequence[Area], uncovered: bool, beside: frozenset[str]
    ) -> Spot:
        loads: Counter[str] = Counter()
        for layer in layers:
            loads.update(self.loads.get(layer.id, {}))
        sections = [(layer.section, layer.modifiers) for layer in layers if layer.section]
        weight = sum(section.weight * modifiers.weight for section, modifiers in sections)
        thickness = max((section.thickness for section, _ in sections if section.material.fc), default=0.0)
        return Spot(area, at, loads, weight, thickness, bool(sections), any(map(self._tied, layers)), uncovered, beside)

    def _tied(self, area: Area) -> bool:
        if area.diaphragm or not self.tied:
            return bool(area.diaphragm)
        return 2 * sum(tuple(map(round, corner)) in self.tied for corner in area.corners) > len(area.corners)


def _flanks(beam: Frame) -> list[tuple[float, float, float]]:
    """A point on each side, off its middle, where another beam often meets it."""
    (x0, y0, z0), (x1, y1, z1) = beam.ends
    reach = 50 / (float(np.hypot(x1 - x0, y1 - y0)) or 1.0)
    x, y = x0 + 0.45 * (x1 - x0), y0 + 0.45 * (y1 - y0)
    return [(x + side * (y1 - y0), y - side * (x1 - x0), (z0 + z1) / 2) for side in (reach, -reach)]
