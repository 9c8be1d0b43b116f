"""A grid of exact points on the interaction surface, refined until flat facets follow it."""

from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from bazbin.mechanics.inclined import Inclined
from bazbin.mechanics.materials import Array, Materials, Phi
from bazbin.mechanics.rays import Index, cross, dot
from bazbin.mechanics.section import Section
from bazbin.mechanics.stresses import DEEPEST, SHALLOWEST

# A grid line may stand this far off the chord of its two neighbours; the facets then err by much less.
_TOLERANCE = 0.005
_PASSES = 10
_MOST_LINES = 400
_ANGLES_A_QUADRANT = 12
_FIRST_LEVELS = np.linspace(0, 1, 33)


class Mesh:
    """Design strengths (P, M2, M3) over `scale`, by neutral-axis angle and level.

    A level is c / (c + dt), with dt the depth of the deepest bar, so each level has one net tensile strain and the
    kinks of phi lie on grid lines. Of a symmetric section only the half or quarter with positive moments is built.
    A `rough` mesh has half the first angles, and is not refined.
    """

    def __init__(self, section: Section, materials: Materials, phi: Phi, *, rough: bool = False) -> None:
        self._section, self._materials, self._phi = section, materials, phi
        self._stride = 2 if rough else 1
        squash = materials.squash(section.area, section.steel_area)
        # In these units a slender wall's surface is as round as a square column's.
        self.scale: Array = squash * np.sqrt(np.array([section.area, section.I2, section.I3]) / section.area)
        self.mirrored = (section.mirrors(0), section.mirrors(1))
        self.cap = float(phi.largest_load(1.0))
        self._angles, self._levels = self._first_angles(), self._first_levels()
        self.points = self.strengths(self._angles, self._levels)
        for _ in range(0 if rough else _PASSES):
            if not self._refine():
                break

    def facets(self) -> tuple[Array, Index, Index]:
        """The grid's points (3, n), its triangles' corners (3, m), and the first point of each one's cell.

        A cell is split along its outer diagonal, which lies closest to a convex surface. Where phi varies the surface
        is not convex, so both splits are given and a ray stops at the inner one.
        """
        points = self.points.reshape(3, -1)
        index = np.arange(points.shape[1]).reshape(self.points.shape[1:])
        cells = (np.s_[..., :-1, :-1], np.s_[..., 1:, :-1], np.s_[..., 1:, 1:], np.s_[..., :-1, 1:])
        a, b, c, d = (self.points[cell] for cell in cells)
        normal = cross(c - a, d - b)
        outer = dot(normal, a - b) * dot(normal, a + c) >= 0
        factor = self._factor(self._levels)
        both = factor[1:] != factor[:-1]
        i, j, k, m = (index[cell] for cell in cells)
        splits = ((outer | both, (i, j, k), (k, m, i)), (~outer | both, (i, j, m), (k, m, j)))
        corners = [[corner[used] for corner in triangle] for used, *pair in splits for triangle in pair]
        return (
            points,
            np.concatenate(corners, axis=1),
            np.concatenate([i[used] for used, *pair in splits for _ in pair]),
        )

    def transition(self) -> NDArray[np.bool_]:
        """Which of the facets' points lie where phi varies."""
        varies = np.diff(self._factor(self._levels)) != 0
        return np.tile(np.append(varies, False) | np.append(False, varies), len(self._angles))

    def patches(self, first: Index) -> tuple[Array, Array]:
        """The angles and levels that bound some cells (4, n), and their corners (3, n, 4), by their first points."""
        i, j = np.divmod(first, len(self._levels))
        bounds = np.array([self._angles[i], self._angles[i + 1], self._levels[j], self._levels[j + 1]])
        return bounds, np.stack([self.points[:, i + di, j + dj] for di in (0, 1) for dj in (0, 1)], axis=2)

    def _first_angles(self) -> Array:
        first, last = {(True, True): (0, 1), (True, False): (0, 2), (False, True): (-1, 1)}.get(self.mirrored, (0, 4))
        even = np.linspace(first, last, (last - first) * _ANGLES_A_QUADRANT // self._stride + 1) * (np.pi / 2)
        # The surface has a crease wherever the extreme fibre or the deepest bar moves to another corner.
        section = self._section
        corners = [
            (x + i * b, y + j * h) for x, y, b, h in section.rectangles for i in (-0.5, 0.5) for j in (-0.5, 0.5)
        ]
        normals = _hull_normals(corners) + _hull_normals([(-x, -y) for x, y, _ in section.bars])
        x, y = np.reshape(normals, (-1, 2)).T
        creases = (np.arctan2(x * self.scale[1], y * self.scale[2]) - even[0]) % (2 * np.pi) + even[0]
        new = (creases < even[-1]) & (np.abs(creases[:, None] - even).min(axis=1) > 1e-5)
        return np.union1d(even, creases[new].round(6))

    def _first_levels(self) -> Array:
        ecu, yielding = self._materials.ecu, self._materials.fy / self._materials.Es
        strains = [yielding, max(-yielding, -ecu)]
        if self._phi.tension != self._phi.compression:
            strains += [self._phi.strain_low, max(self._phi.strain_high, self._phi.strain_low + 1e-7)]
        kinks = ecu / (2 * ecu + np.array(strains))
        clear = np.abs(_FIRST_LEVELS[:, None] - kinks).min(axis=1) > 0.01
        return np.unique(np.concatenate([[0, 1], _FIRST_LEVELS[clear], kinks]).round(12))

    def strengths(self, angles: Array, levels: Array) -> Array:
        """Exact points, at levels that all the angles share or at a row of levels for each."""
        view = Inclined(self._section, np.arctan2(np.sin(angles) / self.scale[1], np.cos(angles) / self.scale[2]))
        depth = np.maximum(levels, 1e-15) / np.maximum(1 - levels, 1e-15)
        nominal = view.resultants(np.clip(view.deepest * depth, SHALLOWEST, DEEPEST), self._materials)
        return nominal * self._factor(levels) / self.scale[:, None, None]

    def _factor(self, levels: Array) -> Array:
        strain = self._materials.ecu * (1 / np.maximum(levels, 1e-15) - 2)
        return self._phi.by_strain(strain * bool(self._section.bars))

    def _refine(self) -> bool:
        """Halve the intervals beside each line that stands off its neighbours' chord; say whether any did."""
        angles = _midpoints(self._angles, self._bulges(self.points))
        levels = _midpoints(self._levels, self._bulges(self.points.transpose(0, 2, 1).copy()))
        if len(angles):
            at = np.searchsorted(self._angles, angles)
            self.points = np.insert(self.points, at, self.strengths(angles, self._levels), axis=1)
            self._angles = np.insert(self._angles, at, angles)
        if len(levels):
            at = np.searchsorted(self._levels, levels)
            self.points = np.insert(self.points, at, self.strengths(self._angles, levels), axis=2)
            self._levels = np.insert(self._levels, at, levels)
        return bool(len(angles) or len(levels))

    def _bulges(self, points: Array) -> Array:
        """For each inner line of axis 1, the largest relative error along a ray if the line were left out."""
        before, middle, after = points[:, :-2], points[:, 1:-1], points[:, 2:]
        chord, rise = after - before, middle - before
        normal = cross(chord, _slopes(middle))
        radial = np.abs(dot(normal, rise)) / (np.abs(dot(normal, middle)) + 1e-30)
        # Near the poles the normal is noise, so the plain distance from the chord bounds the error there.
        off = rise - chord * (dot(rise, chord) / (dot(chord, chord) + 1e-30)).clip(0, 1)
        distance = np.sqrt(dot(off, off) / (dot(middle, middle) + 1e-12))
        matters = np.minimum(np.minimum(before[0], after[0]), middle[0]) < self.cap
        return (np.minimum(np.maximum(radial, distance / 10), 20 * distance) * matters).max(axis=1)


def _slopes(points: Array) -> Array:
    """np.gradient along the last axis, whose generality costs more than the sums."""
    slopes = np.empty_like(points)
    slopes[..., 1:-1] = 0.5 * (points[..., 2:] - points[..., :-2])
    slopes[..., 0], slopes[..., -1] = points[..., 1] - points[..., 0], points[..., -1] - points[..., -2]
    return slopes


def _midpoints(lines: Array, bulges: Array) -> Array:
    rough = np.concatenate([[False], bulges > _TOLERANCE, [False]])
    split = (rough[:-1] | rough[1:]) & (len(lines) < _MOST_LINES)
    return ((lines[:-1] + lines[1:]) / 2)[split]


def _hull_normals(points: list[tuple[float, float]]) -> list[tuple[float, float]]:
    """Outward normals of the convex hull's edges, by Andrew's monotone chain."""
    normals = []
    for reverse in (False, True):
        chain: list[tuple[float, float]] = []
        for x, y in sorted(set(points), reverse=reverse):
            while len(chain) > 1:
                (x0, y0), (x1, y1) = chain[-2:]
                if (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) > 1e-6:
                    break
                chain.pop()
            chain.append((x, y))
        normals += [(y1 - y0, x0 - x1) for (x0, y0), (x1, y1) in pairwise(chain)]
    return normals
