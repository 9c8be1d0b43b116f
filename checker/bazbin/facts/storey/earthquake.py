"""How the storeys answer the code's own static earthquake, for a seismic coefficient of 1.

The designer's cases may be too light, so none is judged as it stands. Our analysis takes the code's load itself, and
ETABS's tables correct it. Without an analysis, the tables' cases are scaled to the code's shear in each storey.
"""

from __future__ import annotations

from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import cached_property, reduce

import numpy as np

from bazbin.facts.schema import Array
from bazbin.facts.storey.cases import steps
from bazbin.facts.storey.declaring import Given
from bazbin.facts.storey.doubts import plain
from bazbin.facts.storey.floors import Floors, from_above
from bazbin.facts.storey.plans import plans
from bazbin.model.building import Across, Building, Response, Stiffness, StoreyResults
from bazbin.model.structure import Structure

_OF_A_RATIO = 0.4  # of the band: two drifts of one analysis err alike
_NEARLY = 0.99


@dataclass(frozen=True, eq=False)
class Earthquake:
    building: Building
    floors: Floors
    axis: int
    exponent: float
    share: float  # the accidental eccentricity
    cracked: Stiffness
    softened: bool  # without the stiffness that is in doubt

    @classmethod
    def of(cls, given: Given, axis: int) -> Earthquake:
        """With no site the exponent is unknown; ratios hardly turn on it, and the drift then lacks its C too."""
        exponent = float(np.nan_to_num(given.number("k_drift", axis), nan=1.0))
        softened = "stiffened" in given.values and bool(given.number("stiffened"))
        own = given.floors, axis, exponent, given.number("accidental_share"), given.cracked, softened
        return given.building.once(("earthquake", given.building.lean, *own), lambda: cls(given.building, *own))

    @cached_property
    def forces(self) -> Array:
        return self.floors.forces(self.exponent)

    @cached_property
    def shear(self) -> Array:
        return from_above(self.forces)

    @cached_property
    def ours(self) -> StoreyResults | None:
        own, structure = self.building.own_with(self.cracked), self.building.structure
        if self.softened:
            cracked, base = self.cracked, self.floors.base
            own = self.building.own_changed(
                ("plain", cracked, base), lambda s: plain(cracked.capping(s), cracked, base)
            )
        # A plane frame is held across its plane, and a model that cannot twist hides its torsion.
        active = structure.active if structure else (False,) * 6
        free = active[self.axis] and (active[5] or not active[1 - self.axis])
        return own if free and own.push and own.names == self.floors.names else None

    @cached_property
    def widths(self) -> Array:
        """Of each floor, across the earthquake."""
        found = plans(self.building)
        return np.array([one.size[1 - self.axis] for one in found]) if found else np.full(len(self.floors), np.nan)

    def responses(self, amplified: Array | float = 1.0) -> list[Response]:
        """With the accidental eccentricity on each side, times a factor by storey."""
        if not np.isfinite(self.forces).all():
            return []
        if self.ours and self.ours.push:
            torques = self.forces * self.share * amplified * self.widths
            found = [self.ours.push(self.axis, self.forces, way * torques) for way in (1, -1)]
        else:
            found = [self._scaled(one, amplified) for one in self._tabled]
        return [one._replace(drift=self._filled(one.drift), sway=self._filled(one.sway)) for one in found]

    def greatest(self, what: str, part: str, amplified: Array | float = 1.0) -> Array:
        """Such as the drift at the centre. It leans to an end of its band where the building does."""
        values = [getattr(getattr(one, what), part) for one in self.responses(amplified)]
        return self._worst(values) * self.correction

    def torsion(self, what: str) -> Array:
        """The greatest drift or sway over the mean of the two edges."""
        ratios = self._worst([_ratio(getattr(one, what)) for one in self.responses()])
        if not self.ours:
            return ratios if self._is_eccentric or self.building.lean < 1 else np.full(len(ratios), np.inf)
        return np.maximum(ratios * self._against_tables(ratio=True), 1)

    def torsion_when(self, key: Hashable, changed: Callable[[Structure], Structure], way: int) -> Array:
        """The ratio of drifts in a changed model, by storey: at the upper end of its band, or for -1 the lower."""
        own = self.building.own_changed((key, self.cracked), lambda model: changed(self.cracked.capping(model)))
        if not (self.ours and own.push and np.isfinite(self.forces).all()):
            return np.full(len(self.floors), np.nan)
        torques = self.forces * self.share * self.widths
        ratios = self._worst([_ratio(own.push(self.axis, self.forces, side * torques).drift) for side in (1, -1)])
        return self.floors.spread(ratios[self.floors.main], 1)[:, 0] * (1 + way * _OF_A_RATIO * own.band)

    def spectral(self, part: str, amplified: Array, least_share: float, shaped: set[str]) -> Array:
        """The drift by the designer's spectrum, scaled to this base shear. Infinite where there is none to rely on."""
        structure, best = self.building.structure, self.building.lean < 0
        results = self.ours or self.building.results
        sound = {
            one.case
            for one in (steps(structure) if structure else ())
            if (one.way, one.axis) == (0, self.axis)
            and one.case in shaped
            and (one.shares(self.floors.names, self.widths) >= _NEARLY * self.share * amplified)[self.floors.main].all()
        }
        found = [
            getattr(self._filled(one.drift), part) * self.forces.sum() / one.base_shear
            for one in results.responses
            if one.spectrum and one.axis == self.axis and one.base_shear > 0 and (best or one.case in sound)
        ]
        if not found or results.names != self.floors.names:
            return np.full(len(self.floors), np.inf)
        drift = np.fmin.reduce(found) * least_share if best else self._worst(found)
        return np.nan_to_num(drift * self.correction, nan=np.inf, posinf=np.inf)

    @cached_property
    def correction(self) -> Array:
        if self.ours:
            return self._against_tables(ratio=False)
        # With no model, nothing shows that the tables' members are cracked.
        too_stiff = self.building.structure is None or self.softened or self.building.is_stiffer_than(self.cracked)
        too_mild = too_stiff or not self._is_eccentric
        return np.full(len(self.floors), np.inf if too_mild and self.building.lean > 0 else 1.0)

    def _against_tables(self, *, ratio: bool) -> Array:
        """ETABS's result over ours, for the same cases. Where the two disagree, either may be right."""

        def measure(results: StoreyResults, case: str) -> Array:
            own = [one.drift for one in results.responses if (one.case, one.axis) == (case, self.axis)]
            return self._worst([_ratio(one) if ratio else one.max for one in own])

        own, given, lean = self.building.own, self.building.given, self.building.lean
        band = own.band * (_OF_A_RATIO if ratio else 1)
        factor = np.full(len(self.floors), np.nan)
        if given and given.names == own.names == self.floors.names:
            cases = {one.case for one in given.responses if not one.spectrum}
            factor = np.fmax.reduce([factor, *(measure(given, case) / measure(own, case) for case in cases)])
        bound = (np.fmax if lean > 0 else np.fmin)(1 + lean * band, factor) if lean else 1.0
        return np.where(np.abs(factor - 1) <= 2 * band, factor, bound)

    @cached_property
    def _tabled(self) -> list[Response]:
        given = self.building.given
        own = given.responses if given and given.names == self.floors.names else ()
        own = tuple(one for one in own if one.axis == self.axis and not one.spectrum)
        return [one for one in own if (one.shear > 0).any() and np.isfinite(one.drift).any()]

    @cached_property
    def _is_eccentric(self) -> bool:
        """Whether the tables hold the accidental eccentricity on both sides."""
        if structure := self.building.structure:
            cases = {one.case for one in self._tabled}
            own = (one for one in steps(structure) if one.case in cases and one.axis == self.axis)
            return {one.way for one in own if one.share >= _NEARLY * self.share} == {1, -1}
        twisted = [one for one in self._tabled if np.nanmax(_ratio(one.drift), initial=1) > 1 + self.share / 5]
        return len(twisted) > 1

    def _scaled(self, case: Response, amplified: Array | float) -> Response:
        """A storey that the case does not load, such as a penthouse, takes the factor of the one below."""
        factor = np.where(case.shear > 1e-6 * np.nanmax(case.shear), self.shear / case.shear, np.nan)
        for i in np.flatnonzero(np.isnan(factor) & ~np.isnan(case.shear)).tolist():
            factor[i] = factor[i - 1] if i else np.nanmax(factor)
        centre, mean, most = (part * factor for part in case.drift)
        if self.building.lean >= 0 and np.any(amplified != 1):  # all of the twist may be accidental
            most = most + (np.max(amplified) - 1) * (most - mean)
        slips = np.where(np.isnan(case.drift.max), case.drift.centre, case.drift.max) * self.floors.height
        overall = np.cumsum(slips * factor) / np.cumsum(slips)
        sway = Across(*(part * overall for part in case.sway))
        if np.isnan(sway.max).all():  # the drifts of each edge add up to no more than this
            sway = Across(*(np.cumsum(part * self.floors.height) for part in (centre, mean, most)))
        return case._replace(drift=Across(centre, mean, most), sway=sway, shear=self.shear)

    def _filled(self, across: Across) -> Across:
        """A level that the columns pass by has the drift of the storey that it lies in; an empty one has none."""
        values, found = np.array(across), plans(self.building)
        values[0] = np.where(np.isnan(values[0]), values[1], values[0])
        for i in reversed(range(len(found) if self.ours else 0)):
            if np.isnan(values[2, i]) and not found[i].framed:
                values[:, i] = 0
            elif np.isnan(values[2, i]) and i + 1 < len(found) and i not in self.floors.main:
                values[:, i] = values[:, i + 1]
        return Across(*values)

    def _worst(self, values: list[Array]) -> Array:
        return reduce(np.fmax, values, np.full(len(self.floors), np.nan))


def _ratio(across: Across) -> Array:
    return np.where(across.max == 0, 1, across.max / across.mean)
