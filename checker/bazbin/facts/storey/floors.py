"""Which of a model's levels are floors of the building: not its basements, its penthouse or a stair's landings."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import numpy as np

from bazbin.facts.building.heights import extent
from bazbin.facts.schema import Array, Index
from bazbin.facts.storey.plans import plans
from bazbin.facts.table import Mask
from bazbin.model.building import StoreyResults
from bazbin.model.loading import GRAVITY
from bazbin.model.project import Project

_LANDING = 0.1  # of the median floor's mass; a lighter level is part of the storey that it lies in
_PENTHOUSE = 0.35  # of the area below; a smaller top floor is a penthouse to the classes, however heavy
_LEVEL = 1.0  # mm


@dataclass(frozen=True, eq=False)
class Floors:
    """Arrays by storey of the model, the lowest first."""

    names: tuple[str, ...]
    z: Array
    height: Array
    mass: Array
    base: float  # the elevation of the seismic base
    roof: float
    area: Array  # of the box round each floor
    floorless: Mask  # such as a level of tie beams, in a model that has floors

    @classmethod
    def of(cls, project: Project, penthouse_share: float) -> Floors:
        results: StoreyResults = project.building.results
        names, z, height, mass = results.names, results.z, results.height, results.mass
        if (structure := project.building.structure) and names != tuple(one.name for one in structure.storeys[1:]):
            levels = np.array([one.z for one in structure.storeys])
            names, z, height = tuple(one.name for one in structure.storeys[1:]), levels[1:], np.diff(levels)
            mass = np.full(len(z), np.nan)
        own = extent(project, penthouse_share)
        area = np.array([one.size.prod() for one in plans(project.building)] or np.full(len(names), np.nan))
        bare = np.array([not one.floored for one in plans(project.building)] or [False] * len(names), bool)
        bare &= ~bare.all()
        if project.building.has_model or not names:
            return cls(names, z, height, mass, own.base, own.roof, area, bare)
        stated = getattr(project.settings.system, "base", None)
        base = z[names.index(stated)] if stated in names else z[0] - height[0]
        above = z[z > base]
        count = len(above) if np.isnan(own.storeys) else min(int(own.storeys), len(above))
        return cls(names, z, height, mass, float(base), float(above[count - 1]) if count > 0 else np.nan, area, bare)

    def __len__(self) -> int:
        return len(self.names)

    @property
    def known(self) -> bool:
        return bool(len(self) and np.isfinite([self.base, self.roof]).all())

    @property
    def above_base(self) -> Mask:
        return self.z > self.base + _LEVEL

    @cached_property
    def main(self) -> Index:
        """The floors from the base to the roof, which the code's classes compare."""
        own = np.flatnonzero(self.above_base & (self.z <= self.roof + _LEVEL))
        if len(own) > 1 and self.area[own[-1]] < _PENTHOUSE * self.area[own[-2]]:
            own = own[:-1]
        light = self.mass[own] < _LANDING * np.median(self.mass[own]) if len(own) else own > 0
        light |= self.floorless[own]
        light[-1:] = False
        return own[~light]

    def joined(self, values: Array) -> Array:
        """For each main floor, the sum over its storey and the landings in it."""
        first = int(self.above_base.argmax())
        starts = np.append(first, self.main + 1)
        return np.array([values[a:b].sum(axis=0) for a, b in pairwise(starts)])

    def spread(self, values: Array, neutral: float) -> Array:
        """From the main floors to all storeys, along X and Y. The others take a value that no class holds."""
        found = np.full((len(self), 2), neutral if self.known else np.nan, float)
        if len(self.main):
            found[self.main] = np.reshape(values, (len(self.main), -1))
        return found

    @property
    def weight(self) -> Array:
        """Of each level that the earthquake shakes."""
        return np.where(self.above_base, self.mass * GRAVITY, 0.0 if self.known else np.nan)

    def forces(self, exponent: float) -> Array:
        """For a seismic coefficient of 1. A penthouse's weight counts at the roof's height."""
        shares = self.weight * np.clip(np.minimum(self.z, self.roof) - self.base, 0, None) ** exponent
        return self.weight.sum() * shares / shares.sum()


def from_above(values: Array) -> Array:
    """For each storey, the sum over it and all that are higher."""
    return np.cumsum(values[::-1], axis=0)[::-1]
