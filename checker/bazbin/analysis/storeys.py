"""Results by storey: mass, shear, sway and drift."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import sparse

from bazbin.analysis.arrays import Array, Index, Mask, resultant, summed
from bazbin.analysis.diaphragms import Diaphragm, storey_of
from bazbin.analysis.mesh import Mesh
from bazbin.analysis.plumb_lines import plumb_lines
from bazbin.analysis.results import StoreyMass, Sway


class Lines(NamedTuple):
    """The plumb lines on which sway and drift are measured."""

    storey: Index  # of each
    massless: Mask  # by storey

    def summary(self, values: Array) -> Sway:
        """Of one load's sways or drifts."""
        lines, centre = values[: len(self.storey)], values[len(self.storey) :]
        high, low = np.full((2, len(self.massless), 2), np.nan)
        np.fmax.at(high, self.storey, lines)
        np.fmin.at(low, self.storey, lines)
        unknown = self.massless[:, None] | np.isnan(high)
        return Sway(np.maximum(high, -low), np.abs(high + low) / 2, np.where(unknown, np.nan, np.abs(centre)))


class Storeys:
    """Every storey above the base, the lowest first."""

    def __init__(self, mesh: Mesh, mass: Array, diaphragms: Sequence[Diaphragm]) -> None:
        self.mesh = mesh
        self.levels = np.array([storey.z for storey in mesh.structure.storeys])
        storey = storey_of(mesh, mesh.xyz[:, 2])
        self._nodes = [np.flatnonzero(storey == i) for i in range(1, len(self.levels))]
        self.masses = tuple(self.mass_of(nodes, mass, i + 1) for i, nodes in enumerate(self._nodes))
        self._top, self._bottom = plumb_lines(mesh, diaphragms)
        self._storey = storey[self._top] - 1
        totals = summed(storey, mass[:, 0], len(self.levels))
        shares = np.divide(mass[:, 0], totals[storey], out=np.zeros(len(mass)), where=totals[storey] > 0)
        self._centre = sparse.csr_array((shares, (storey, np.arange(len(mass)))), shape=(len(totals), len(mass)))
        self._corners = self._floor_corners(diaphragms)
        self._has_corners = np.isfinite(self._corners[..., 0]).ravel()
        corners = np.repeat(np.arange(len(self.masses)), 2)[self._has_corners]
        self.lines = Lines(
            np.concatenate([self._storey, corners]), np.array([one.mass == 0 for one in self.masses], bool)
        )

    def mass_of(self, nodes: Index, mass: Array, storey: int | None = None) -> StoreyMass:
        i = int(storey_of(self.mesh, self.mesh.xyz[nodes[:1], 2])[0]) if storey is None else storey
        own, xy = mass[nodes, 0], self.mesh.xyz[nodes, :2]
        total = float(own.sum())
        x, y = (own @ xy / total).tolist() if total > 0 else (np.nan, np.nan)
        rotary = float(own @ ((xy - (x, y)) ** 2).sum(axis=1) + mass[nodes, 5].sum()) if total > 0 else 0.0
        name, z = self.mesh.structure.storeys[i]
        return StoreyMass(name, z, z - float(self.levels[max(i - 1, 0)]), total, x, y, rotary)

    def shears(self, forces: Array) -> Array:
        """The resultant of all that acts above each storey's foot, about the origin of the plan at that level."""
        own = [resultant(self.mesh.xyz[nodes], forces[:, nodes]) for nodes in self._nodes]
        total = np.cumsum(np.array(own).reshape(len(own), len(forces), 6)[::-1], axis=0)[::-1].swapaxes(0, 1)
        total[..., 3] += self.levels[:-1] * total[..., 1]
        total[..., 4] -= self.levels[:-1] * total[..., 0]
        return total

    def sways(self, motion: Array) -> Array:
        """By load: the displacement at the top of each plumb line, at the floors' corners and centres of mass."""
        lines = motion[:, self._top, :2]
        corners = self._fitted(lines, self._corners).reshape(len(motion), -1, 2)[:, self._has_corners]
        return np.concatenate([lines, corners, self._centres(motion)[:, 1:]], axis=1)

    def drifts(self, motion: Array) -> Array:
        """Likewise, as ratios."""
        height = (self.mesh.xyz[self._top, 2] - self.mesh.xyz[self._bottom, 2])[:, None]
        lines = (motion[:, self._top, :2] - motion[:, self._bottom, :2]) / height
        corners = self._fitted(lines, self._corners).reshape(len(motion), -1, 2)[:, self._has_corners]
        centres = np.nan_to_num([[(one.x, one.y)] for one in self.masses]).reshape(-1, 1, 2)
        return np.concatenate([lines, corners, self._fitted(lines, centres)[:, :, 0]], axis=1)

    def _centres(self, motion: Array) -> Array:
        return np.stack([(self._centre @ motion[..., axis].T).T for axis in range(2)], axis=2)

    def _fitted(self, lines: Array, points: Array) -> Array:
        """At some points of each storey, from the translation and twist that best fit its plumb lines."""
        found = np.zeros((len(lines), *points.shape))
        for i in np.unique(self._storey).tolist():
            own = self._storey == i
            middle = self.mesh.xyz[self._top[own], :2].mean(axis=0)
            spin = (self.mesh.xyz[self._top[own], :2] - middle)[:, ::-1] * (-1, 1)
            twist = (lines[:, own] * spin).sum(axis=(1, 2)) / max(float((spin**2).sum()), 1.0)
            arms = (points[i] - middle)[:, ::-1] * (-1, 1)
            found[:, i] = lines[:, own].mean(axis=1)[:, None] + twist[:, None, None] * arms
        return found

    def _floor_corners(self, diaphragms: Sequence[Diaphragm]) -> Array:
        """Of the box round each storey's one diaphragm, as far as it lies over the floor below; else NaN."""
        corners, xy = np.full((len(self.masses), 2, 2), np.nan), self.mesh.xyz[:, :2]
        for i, storey in enumerate(self.masses):
            own, lines = [one for one in diaphragms if one.story == storey.story], self._storey == i
            if len(own) == 1 and lines.sum() > 1 and np.isin(self._top[lines], own[0].nodes).all():
                under = self._nodes[i - 1] if i and len(self._nodes[i - 1]) else self._bottom[lines]
                box = xy[own[0].nodes].min(axis=0), xy[own[0].nodes].max(axis=0)
                corners[i] = np.clip(box, xy[under].min(axis=0), xy[under].max(axis=0))
        return corners

    def unit_load(self, storey: int, freedom: int, mass: Array) -> Array:
        """A force along X or Y, or for 2 a torque, shared over a storey as its inertia is."""
        forces, nodes, own = np.zeros_like(mass), self._nodes[storey], self.masses[storey]
        if own.mass > 0 and freedom < 2:
            forces[nodes, freedom] = mass[nodes, 0] / own.mass
        elif own.rotary > 0 and freedom == 2:
            arms = (self.mesh.xyz[nodes, :2] - (own.x, own.y))[:, ::-1] * (-1, 1)
            forces[nodes, :2], forces[nodes, 5] = arms * mass[nodes, :1] / own.rotary, mass[nodes, 5] / own.rotary
        return forces

    def above(self, weights: Array) -> Array:
        """From weights by load and node, those above each storey's foot."""
        own = np.array([weights[:, nodes].sum(axis=1) for nodes in self._nodes]).reshape(-1, len(weights))
        return np.cumsum(own[::-1], axis=0)[::-1].T
