"""The eccentricity of each step of the designer's own earthquake cases."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from bazbin.facts.schema import Array
from bazbin.model.building import EARTHQUAKES
from bazbin.model.loading import Coefficient, SpectrumCase, StoreyLoads
from bazbin.model.structure import Structure


class Eccentric(NamedTuple):
    """One step of an earthquake case."""

    case: str
    axis: int | None  # None where the case could not be read
    way: int  # the sign of its eccentricity; 0 for a spectrum, which takes both
    share: float  # of the plan's width
    lengths: Mapping[tuple[str, str], float]  # that take the share's place, by storey and diaphragm

    def shares(self, names: tuple[str, ...], widths: Array) -> Array:
        least: dict[str, float] = {}
        for (story, _), length in self.lengths.items():
            least[story] = min(abs(length), least.get(story, np.inf))
        own = np.array([least.get(name, np.nan) for name in names])
        return np.where(np.isnan(own), self.share, own / widths)


def steps(structure: Structure) -> Iterator[Eccentric]:
    patterns = {one.name: one for one in structure.loading.patterns}
    for case in (case for case in structure.loading.cases if case.kind in EARTHQUAKES):
        if isinstance(case, SpectrumCase):
            sizes = sum((abs(one.scale) * np.abs(one.direction[:2]) for one in case.shakings), np.zeros(2))
            for axis in np.flatnonzero(sizes >= 0.99 * sizes.max()).tolist() if sizes.any() else (None,):
                yield Eccentric(case.name, axis, 0, case.eccentricity, case.eccentricities)
            continue
        for pattern in (patterns[name] for name, factor in case.patterns.items() if factor):
            if isinstance(load := pattern.lateral, Coefficient):
                for axis, share in load.steps:
                    lengths = load.eccentricities if share else {}
                    yield Eccentric(case.name, axis, -1 if share < 0 else 1, abs(share), lengths)
            elif pattern.kind in EARTHQUAKES and (load is None or isinstance(load, StoreyLoads)):
                yield Eccentric(case.name, None, 1, np.nan, {})
