"""The shape of each storey in plan, from the model's floors, beams, columns and walls."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from bazbin.facts.schema import Array
from bazbin.facts.table import Mask
from bazbin.model.building import Building
from bazbin.model.structure import Area, Frame, Point, Structure

_CELLS = 200  # of the grid on which a floor is drawn, each way
_NEAR = 300.0  # mm; a member this close to another bears on it
_LEAST_BAY = 1500.0  # mm; a shorter beam or wall is no part of the lateral system


def plans(building: Building) -> list[Plan]:
    """By storey; empty without a structure."""
    structure = building.structure
    return building.once(Plan, lambda: _plans(structure) if structure else [])


def _plans(structure: Structure) -> list[Plan]:
    frames = [one for one in structure.frames if one.section]
    areas = [one for one in structure.areas if one.section or one.kind == "opening"]
    spans = np.array([_heights(one.ends) for one in frames] + [_heights(one.corners) for one in areas]).reshape(-1, 2)
    objects: list[Frame | Area] = [*frames, *areas]
    supports = [one.at for one in structure.joints if one.restraints[2] or one.springs[2]]
    found: list[Plan] = []
    for below, level in pairwise(structure.storeys):
        middle, margin = (below.z + level.z) / 2, min(_NEAR, (level.z - below.z) / 4)
        upright = (spans[:, 0] <= middle) & (spans[:, 1] > middle)
        level_with = (spans[:, 0] > below.z + margin) & (spans[:, 1] <= level.z + margin)
        standing, lying = ([objects[i] for i in np.flatnonzero(mask).tolist()] for mask in (upright, level_with))
        found.append(Plan(below.z, level.z, standing, lying, supports, found[-1] if found else None))
    return found


def _heights(points: Sequence[Point]) -> tuple[float, float]:
    return min(z for *_, z in points), max(z for *_, z in points)


def run_of(wall: Area) -> Array:
    """The two ends of a wall in plan."""
    xy = np.array(wall.corners)[:, :2]
    apart = np.linalg.norm(xy[:, None] - xy, axis=2)
    return xy[list(np.unravel_index(apart.argmax(), apart.shape))]


def _distances(points: Array, lines: Array) -> Array:
    """From each point to the nearest of some segments."""
    start, run = lines[:, 0], lines[:, 1] - lines[:, 0]
    offset = points[:, None] - start
    along = np.clip((offset * run).sum(axis=2) / np.maximum((run**2).sum(axis=1), 1), 0, 1)
    return np.linalg.norm(offset - along[..., None] * run, axis=2).min(axis=1, initial=np.inf)


@dataclass(frozen=True, eq=False)
class Plan:
    foot: float
    z: float
    standing: list[Frame | Area]  # what crosses the middle of its height
    lying: list[Frame | Area]  # what lies wholly above its foot
    supports: list[Point]  # of the whole structure
    below: Plan | None

    @cached_property
    def uprights(self) -> list[Frame]:
        return [one for one in self.standing if isinstance(one, Frame) and one.kind != "beam"]

    @cached_property
    def walls(self) -> list[Area]:
        return [one for one in self.standing if isinstance(one, Area) and one.kind == "wall"]

    @property
    def framed(self) -> bool:
        return bool(self.uprights or self.walls)

    @property
    def floored(self) -> bool:
        return bool(self._areas("floor"))

    @cached_property
    def lines(self) -> Array:
        """The columns, braces and then walls, as segments in plan."""
        own = [np.array(one.ends)[:, :2] for one in self.uprights] + [run_of(one) for one in self.walls]
        return np.array(own).reshape(-1, 2, 2)

    @cached_property
    def _beams(self) -> Array:
        own = [one.ends for one in self.lying if isinstance(one, Frame) and one.kind == "beam"]
        return np.array(own).reshape(-1, 2, 3)[..., :2]

    def _areas(self, kind: str) -> list[Area]:
        return [one for one in self.lying if isinstance(one, Area) and one.kind == kind]

    @cached_property
    def _points(self) -> Array:
        corners = [np.array(one.corners)[:, :2] for one in self._areas("floor")]
        return np.concatenate([self.lines.reshape(-1, 2), self._beams.reshape(-1, 2), *corners])

    @cached_property
    def size(self) -> Array:
        """Of the floor, along X and Y."""
        return np.ptp(self._points, axis=0) if len(self._points) else np.zeros(2)

    @property
    def frame_size(self) -> Array:
        """Of the lateral system."""
        return np.ptp(self.lines.reshape(-1, 2), axis=0) if self.framed else np.full(2, np.nan)

    @cached_property
    def _bays(self) -> Array:
        """The runs of the walls, and of the beams that join two columns or walls."""
        borne = (_distances(self._beams.reshape(-1, 2), self.lines) <= _NEAR).reshape(-1, 2).all(axis=1)
        runs = np.diff(np.concatenate([self._beams[borne], self.lines[len(self.uprights) :]]), axis=1)[:, 0]
        return runs[np.linalg.norm(runs, axis=1) >= _LEAST_BAY]

    @cached_property
    def _departures(self) -> tuple[float, Array]:
        """The building's own axes, as the turn from X that most of its bays have, and each bay's angle from them."""
        angles, lengths = np.arctan2(*self._bays.T[::-1]), np.linalg.norm(self._bays, axis=1)
        if not len(angles):
            return 0.0, angles
        turns = np.unique(((angles + np.pi / 4) % (np.pi / 2) - np.pi / 4).round(4))
        apart = np.abs((angles - turns[:, None] + np.pi / 4) % (np.pi / 2) - np.pi / 4)
        best = int((apart @ lengths).argmin())
        return float(turns[best]), apart[best]

    @property
    def skew(self) -> float:
        """In degrees."""
        return math.degrees(self._departures[1].max(initial=0))

    @cached_property
    def stops(self) -> bool:
        """Whether a column or a wall of it stands on no other, and on no support."""
        if self.below is None or not self.below.framed:
            return False
        grounded = np.array([at[:2] for at in self.supports if at[2] >= self.foot - _NEAR]).reshape(-1, 1, 2)
        bearers = np.concatenate([self.below.lines, np.repeat(grounded, 2, axis=1)])
        feet = [
            min(one.ends, key=lambda end: end[2])[:2]
            for one in self.uprights
            if one.kind == "column" and _heights(one.ends)[1] >= self.z - _NEAR and any(one.fixity[4::6])
        ]
        if feet and (_distances(np.array(feet), bearers) > _NEAR).any():
            return True
        # A wall may bridge a door, but not most of its own length.
        walls = np.concatenate([self.below.lines[len(self.below.uprights) :], bearers[len(self.below.lines) :]])
        piers: dict[str, list[float]] = {}
        for wall, (start, end) in zip(self.walls, self.lines[len(self.uprights) :], strict=True):
            if not wall.spandrel and _heights(wall.corners)[0] <= self.foot + _NEAR:
                borne = _distances(np.linspace(start, end, 5), walls) <= _NEAR
                length = math.dist(start, end)
                piers.setdefault(wall.pier or wall.id, []).append(length * (0.3 - borne.mean()))
        return any(sum(own) > 0.3 * _LEAST_BAY for own in piers.values())

    @cached_property
    def _drawn(self) -> tuple[Mask, Mask] | None:
        """The floor, and all within its outline, on a grid that is square to the building."""
        from scipy.ndimage import binary_fill_holes  # SciPy is slow to import

        cos, sin = math.cos(self._departures[0]), math.sin(self._departures[0])
        turn = np.array([[cos, -sin], [sin, cos]])
        if not self._areas("floor") or not (size := np.ptp(self._points @ turn, axis=0)).all():
            return None
        low = (self._points @ turn).min(axis=0)

        def on_grid(points: Array) -> Array:
            return (points[..., :2] @ turn - low) / size * _CELLS

        floor = np.zeros((_CELLS, _CELLS), bool)
        for area in (*self._areas("floor"), *self._areas("opening")):
            _paint(floor, on_grid(np.array(area.corners)), value=area.kind == "floor")
        outline = floor.copy()
        start, end = on_grid(np.concatenate([self._beams, self.lines])).swapaxes(0, 1)
        cells = np.clip(np.linspace(start, end, 2 * _CELLS).astype(int), 0, _CELLS - 1).reshape(-1, 2)
        outline[tuple(cells.T)] = True
        return floor, binary_fill_holes(outline)

    @property
    def open_share(self) -> float:
        return 1 - self._drawn[0].sum() / self._drawn[1].sum() if self._drawn else math.nan

    @cached_property
    def recess(self) -> float:
        """Of its deepest re-entrant corner: the lesser of its two sides, each as a share of the plan that way."""
        if self._drawn is None:
            return math.nan
        from scipy.ndimage import binary_erosion
        from scipy.spatial import ConvexHull

        outline = self._drawn[1]
        rim = np.argwhere(outline & ~binary_erosion(outline))
        planes = ConvexHull(np.concatenate([rim - 0.5, rim + 0.5, np.add(rim, (0.5, -0.5))])).equations
        outside = np.argwhere(~outline)
        # A chamfer or a slanting edge leaves the hull full.
        inside = outside[(outside @ planes[:, :2].T + planes[:, 2] < -3).all(axis=1)]
        sides = np.minimum(_runs(~outline), _runs(~outline.T).T)
        return float(sides[tuple(inside.T)].max(initial=0)) / _CELLS

    @cached_property
    def floor_stiffness(self) -> float:
        """In its plane: E t, as the mean over its outline."""
        own = [(_area(one), one.section) for one in self._areas("floor") if one.section]
        total = sum(area for area, _ in own)
        mean = sum(area * one.material.E * one.thickness for area, one in own) / total if total else math.nan
        return mean * (1 - self.open_share)


def _area(area: Area) -> float:
    x, y, _ = np.array(area.corners).T
    return float(abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2)


def _paint(grid: Mask, corners: Array, *, value: bool) -> None:
    """The cells whose centres lie in a polygon."""
    low, high = np.clip([np.floor(corners.min(axis=0)), np.ceil(corners.max(axis=0))], 0, _CELLS).astype(int)
    x, y = np.arange(low[0], high[0])[:, None] + 0.5001, np.arange(low[1], high[1]) + 0.5002
    inside = np.zeros((len(x), len(y)), bool)
    for (x0, y0), (x1, y1) in zip(corners.tolist(), np.roll(corners, 1, axis=0).tolist(), strict=True):
        if y0 != y1:
            inside ^= ((y0 > y) != (y1 > y)) & (x < x0 + (y - y0) * (x1 - x0) / (y1 - y0))
    grid[low[0] : high[0], low[1] : high[1]][inside] = value


def _runs(cells: Mask) -> Array:
    """For each cell that is set, the length of the unbroken run along its row."""
    padded = np.pad(cells, ((0, 0), (0, 1))).ravel()
    run = np.cumsum(~padded)
    return (np.bincount(run, padded)[run] * padded).astype(float).reshape(len(cells), -1)[:, :-1]
