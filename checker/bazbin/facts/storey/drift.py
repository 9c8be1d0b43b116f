"""Drift, torsion and stability under the code's own static earthquake."""

from __future__ import annotations

from collections.abc import Callable, Mapping

import numpy as np

from bazbin.facts.building.design_loads import Sum, design_loads
from bazbin.facts.building.scopes import BUILDING
from bazbin.facts.schema import FLAG, MEMBER, Array, Fact
from bazbin.facts.storey.cases import steps
from bazbin.facts.storey.declaring import LOAD, MODEL, RESULTS, Given, by_storey, of_building
from bazbin.facts.storey.earthquake import Earthquake
from bazbin.facts.storey.floors import from_above
from bazbin.facts.storey.plans import plans
from bazbin.facts.storey.scopes import STOREY
from bazbin.facts.table import Table
from bazbin.model.loading import GRAVITY, SpectrumCase

_DRIFT = (*LOAD, "stiffened", "mass_short", "base_doubted")
_SPECTRAL = (*_DRIFT, "Aj_applied", "least_spectrum_share")


def both_ways(given: Given, work: Callable[[Earthquake], Array]) -> Array:
    return np.stack([work(Earthquake.of(given, axis)) for axis in range(2)], axis=1)


def _amplified(given: Given, quake: Earthquake) -> Array:
    return given.by_storey("Aj_applied", quake.axis)


def _bounded(given: Given, values: Array) -> Array:
    """Nothing bounds the drift under an earthquake that lacks some of the building's weight or height."""
    return values + (np.inf if given.number("mass_short") or given.number("base_doubted") else 0.0)


@by_storey("", RESULTS, *_DRIFT, borrows=True)
def unit_drift(given: Given) -> Array:
    return _bounded(given, both_ways(given, lambda quake: quake.greatest("drift", "centre")))


@by_storey("", RESULTS, *_DRIFT, "Aj_applied", borrows=True)
def unit_drift_edge(given: Given) -> Array:
    return _bounded(given, both_ways(given, lambda quake: quake.greatest("drift", "max", _amplified(given, quake))))


def _shaped(table: Table) -> set[str]:
    """The spectral cases whose functions the design uses, and have the code's shape."""
    loads = table.memo(design_loads)
    cases = {
        name: {s.spectrum for s in one.shakings} for name, one in loads.cases.items() if isinstance(one, SpectrumCase)
    }
    used = table.base.tables["building"].rows("spectrum").names if cases and loads.chosen else None
    if not used:
        return set()
    right = zip(used, table.base.lookup("building", "spectrum_shaped").array.tolist(), strict=True)
    functions = {function for name, is_right in right if is_right == 1 for function in cases[name]}
    return {name for name, own in cases.items() if own <= functions}


def _spectral(given: Given, part: str) -> Array:
    share, shaped = given.number("least_spectrum_share"), _shaped(given.table)
    return _bounded(
        given, both_ways(given, lambda quake: quake.spectral(part, _amplified(given, quake), share, shaped))
    )


@by_storey("", RESULTS, *_SPECTRAL, borrows=True)
def spectral_drift(given: Given) -> Array:
    return _spectral(given, "centre")


@by_storey("", RESULTS, *_SPECTRAL, borrows=True)
def spectral_drift_edge(given: Given) -> Array:
    return _spectral(given, "max")


def _torsion(given: Given, what: str) -> Array:
    return given.floors.spread(both_ways(given, lambda quake: quake.torsion(what))[given.floors.main], 1)


@by_storey("", RESULTS, *LOAD, worst=np.maximum)
def drift_torsion(given: Given) -> Array:
    return _torsion(given, "drift")


@by_storey("", RESULTS, *LOAD, worst=np.maximum)
def sway_torsion(given: Given) -> Array:
    return _torsion(given, "sway")


def _greatest_torsion(table: Table, values: Mapping[str, Array]) -> Array:
    return np.full(len(table), values["drift_torsion"].max(initial=1))


for _schema in (STOREY, BUILDING):
    _schema.add(Fact("greatest_torsion", MEMBER, "", _greatest_torsion, ("drift_torsion",), (RESULTS,)))


@by_storey("", MODEL)
def design_eccentricity(given: Given) -> Array:
    """Static cases need it on both sides. Where design takes spectra too, either may be the one relied on."""
    floors, found, structure = given.floors, plans(given.building), given.building.structure

    def of_family(sums: list[Sum], axis: int) -> Array:
        cases = {term.case for one in sums for term in one.along(axis)}
        own = [one for one in (steps(structure) if structure else ()) if one.case in cases]
        if not own or any(one.axis is None for one in own):
            return np.full(len(floors), np.nan)
        widths, most = np.array([one.size[1 - axis] for one in found]), np.zeros((3, len(floors)))
        for one in (one for one in own if one.axis == axis):
            most[one.way] = np.fmax(most[one.way], one.shares(floors.names, widths))
        methods = [one for one in (most[0], np.minimum(most[1], most[-1])) if one.any()] or [most[0]]
        return np.asarray(np.min(methods, axis=0) if given.building.lean > 0 else np.max(methods, axis=0))

    shares = np.full((len(floors), 2), np.nan)
    for axis in range(2) if structure else ():
        if families := given.table.memo(design_loads).families(axis):
            shares[:, axis] = np.min([of_family(own, axis) for own in families], axis=0)
    return shares


def gravity(given: Given, *kinds: str) -> Array:
    """The weight above each storey's foot. There is always a dead load, so without one all is unknown."""
    stated = given.table.project.settings.load_cases
    for results in filter(None, (given.building.own, given.building.given)):
        typed = [(stated.get(name, results.kinds.get(name)), weight) for name, weight in results.gravity.items()]
        whole = given.building.own is results or {"dead", "live"} <= {kind for kind, _ in typed}
        if whole and results.names == given.floors.names and any(kind == "dead" for kind, _ in typed):
            return sum((weight for kind, weight in typed if kind in kinds), np.zeros(len(given.floors)))
    return np.full(len(given.floors), np.nan)


def _held(given: Given) -> Array:
    """The gravity load whose P-Delta the results hold. With no model none is the safe side, and all the other."""
    structure, floors = given.building.structure, given.floors
    if structure is None:
        return gravity(given, "dead", "live") * (given.building.lean < 0)
    if (p_delta := structure.loading.p_delta) is None:
        return np.zeros(len(floors))
    if not p_delta.patterns:
        return from_above(floors.mass) * GRAVITY
    weights = given.building.results.gravity
    none = np.zeros(len(floors))
    return sum((factor * weights.get(name, none) for name, factor in p_delta.patterns.items()), none)


def _stability(given: Given, weight: Array) -> Array:
    """P Δ / (V h), with the drift of the first order."""

    def along(quake: Earthquake) -> Array:
        drift = quake.greatest("drift", "centre")
        give = np.where((quake.shear > 0) | np.isnan(quake.shear + drift), drift / quake.shear, 0)
        return np.where(np.isinf(give), give, weight * give / (1 + _held(given) * give))

    return both_ways(given, along)


@by_storey("", RESULTS, *LOAD, "stiffened", "stability_dead_factor", worst=np.maximum)
def theta(given: Given) -> Array:
    dead, live = gravity(given, "dead"), gravity(given, "live", "roof-live")
    return _stability(given, given.number("stability_dead_factor") * dead + live)


@by_storey("", RESULTS, *LOAD, "stiffened")
def theta_held(given: Given) -> Array:
    return np.nan_to_num(_stability(given, _held(given)), nan=np.nan, posinf=0)


@of_building("mm", RESULTS, *_DRIFT, "Aj_applied")
def unit_sway(given: Given, axis: int) -> float:
    """The building's greatest Aj stands for every storey's, so it is an upper bound."""
    quake, floors = Earthquake.of(given, axis), given.floors
    sway = quake.greatest("sway", "max", _amplified(given, quake) if given.building.lean >= 0 else 1.0)
    return float(_bounded(given, sway)[floors.main].max(initial=0))


@of_building(FLAG, MODEL, scope=MEMBER)
def sway_holds_p_delta(given: Given, _: int) -> float:
    structure = given.building.structure
    return bool(structure.loading.p_delta) if structure else given.building.lean < 0
