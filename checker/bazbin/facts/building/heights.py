"""The levels between which the earthquake is measured: the base, and the roof under any light penthouse."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from bazbin.facts.building.members import levels
from bazbin.model.loading import Coefficient
from bazbin.model.project import Project

_MOST_PENTHOUSE_LEVELS = 2  # a stair house, and the lift's room on it


class Extent(NamedTuple):
    base: float  # elevations
    roof: float
    storeys: float
    roof_known: bool = True  # false where it is only the highest level that the model loads


def coefficients(project: Project) -> list[Coefficient]:
    structure = project.building.structure
    patterns = structure.loading.patterns if structure else ()
    return [one.lateral for one in patterns if isinstance(one.lateral, Coefficient)]


def masses(project: Project) -> dict[str, float]:
    """By storey; empty unless all are known."""
    results = project.building.results
    known = len(results.mass) and np.isfinite(results.mass).all() and set(results.names) >= {*list(levels(project))[1:]}
    return dict(zip(results.names, results.mass.tolist(), strict=True)) if known else {}


def base_of(project: Project) -> float:
    """As stated, else where the model's tallest earthquake starts: a basement or a penthouse may have its own."""
    z, stated = levels(project), getattr(project.settings.system, "base", None)
    tallest = max(coefficients(project), key=lambda one: z[one.top] - z[one.bottom], default=None)
    return z.get(stated or (tallest.bottom if tallest else ""), min(z.values(), default=math.nan))


def extent(project: Project, penthouse_share: float) -> Extent:
    z, system = levels(project), project.settings.system
    if len(z) < 2:
        return Extent(0.0, getattr(system, "height", None) or math.nan, getattr(system, "storeys", None) or math.nan)
    base = base_of(project)
    above = [name for name in z if z[name] > base]
    if not above:
        return Extent(base, math.nan, math.nan)
    if mass := masses(project):
        roof, known = _under_penthouse(above, mass, penthouse_share), True
    elif system and system.roof in above:
        roof, known = str(system.roof), True
    else:
        tops = [one.top for one in coefficients(project) if one.top in above]
        roof = max(tops or above, key=z.__getitem__)
        known = roof == above[-1]
    return Extent(base, z[roof], above.index(roof) + 1, known)


def _under_penthouse(names: list[str], mass: dict[str, float], share: float) -> str:
    while len(names) > 1 and not mass[names[-1]]:  # levels that hold nothing
        names = names[:-1]
    for roof in range(max(len(names) - 1 - _MOST_PENTHOUSE_LEVELS, 0), len(names) - 1):
        if sum(mass[name] for name in names[roof + 1 :]) <= share * mass[names[roof]]:
            return names[roof]
    return names[-1]
