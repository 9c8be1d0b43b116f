"""The response spectra that the design uses. Scopes: direction > spectrum (a shaking of a case) > point (a period)."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from bazbin.facts.building.design_loads import DesignLoads, design_loads
from bazbin.facts.building.scopes import BUILDING, MODEL, by_axis
from bazbin.facts.building.site import DIRECTION
from bazbin.facts.building.static import coefficient, over_design
from bazbin.facts.schema import FLAG, Array, Rows
from bazbin.facts.table import Table
from bazbin.model.loading import GRAVITY, Spectrum, SpectrumCase

# Up to a little beyond the building's longest period, or to the last of these where that is not known.
_PERIODS = np.array([0.1, 0.15, *np.arange(2, 41) / 10])
_BEYOND, _ALWAYS = 1.1, 0.5


class _Used(NamedTuple):
    axis: int
    case: str
    spectrum: Spectrum | None  # None where its points are not in the file
    scale: float  # to g, with what the combination adds


def _used(table: Table) -> list[_Used]:
    """Each case once, at the least factor that it leads with."""
    loads, found = table.memo(design_loads), dict[tuple[int, str], _Used]()
    for axis in (0, 1):
        for one in loads.leading(axis, spectral=True):
            for term in one.along(axis):
                if isinstance(term.load, SpectrumCase):
                    main = max(term.load.shakings, key=lambda s: abs(s.scale * s.direction[axis]), default=None)
                    scale = abs(term.factor * main.scale) * one.lift(axis) / GRAVITY if main else math.nan
                    used = _Used(axis, term.case, main.spectrum if main else None, scale * loads.to_strength)
                    found[axis, term.case] = min(found.get((axis, term.case), used), used, key=lambda u: u.scale)
    return list(found.values())


def _periods(table: Table) -> Array:
    known = table.project.building.results.modes.periods if table.memo(_used) else ()
    return _PERIODS[max(_BEYOND * max(known), _ALWAYS) >= _PERIODS] if len(known) else _PERIODS


@BUILDING.scope("spectrum", DIRECTION)
def spectra(table: Table) -> Rows:
    used = table.memo(_used)
    parents = [2 * i + one.axis for i in range(len(table)) for one in used]
    return Rows(np.array(parents, np.intp), names=tuple(one.case for one in used) * len(table))


@BUILDING.scope("point", "spectrum")
def points(table: Table) -> Rows:
    periods, cases = table.memo(_periods), table.rows("spectrum").names or ()
    names = tuple(f"{case}, T = {period:g} s" for case in cases for period in periods)
    return Rows(np.repeat(np.arange(len(cases)), len(periods)), names=names)


@BUILDING.fact("point", "s")
def T_point(table: Table) -> Array:
    return np.tile(table.memo(_periods), table.size("spectrum"))


@BUILDING.fact("point", "", MODEL, borrows=True)
def Sa_model(table: Table, design_unmarked: Array) -> Array:
    """In g. A case that the design may not use bounds nothing."""
    periods = table.memo(_periods)
    each = [
        one.scale * np.interp(periods, one.spectrum.periods, one.spectrum.values) if one.spectrum else periods * np.nan
        for one in table.memo(_used)
    ]
    return np.where(design_unmarked == 1, np.inf, np.ravel(each * len(table)))


@BUILDING.fact(DIRECTION, "", MODEL, borrows=True)
def C_spectrum(table: Table, design_unmarked: Array) -> Array:
    """The least base shear of the spectra, over the weight."""
    own = over_design(table, np.zeros(1), lambda loads, axis: loads.leading(axis, spectral=True), coefficient, math.inf)
    return np.where(design_unmarked == 1, np.inf, own)


@BUILDING.fact(DIRECTION, "%", MODEL)
def modal_mass(table: Table) -> list[float]:
    building = table.project.building
    return by_axis(table, lambda _, axis: building.measured(lambda results: results.modes.moved(axis)))


@BUILDING.fact(DIRECTION, FLAG, "spectral_combinations")
def spectrum_throughout(table: Table) -> list[float]:
    """The whole spectrum acts with the heavier dead load and with the lighter. Unknown where it may be a token."""

    def value(loads: DesignLoads, axis: int) -> float:
        each = (any(one.spectral(axis) and loads.has_dead(one) for one in own) for own in loads.families(axis))
        return 1.0 if all(each) else math.nan

    return by_axis(table, value)
