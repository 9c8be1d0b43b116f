"""The model's equivalent static earthquakes: their coefficient, their distribution and the storeys that they load."""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np

from bazbin.facts.building.design_loads import DesignLoads, Sum
from bazbin.facts.building.heights import base_of, coefficients
from bazbin.facts.building.members import levels
from bazbin.facts.building.scopes import BUILDING, MODEL, by_axis, greatest, least, overall
from bazbin.facts.building.site import DIRECTION, extents
from bazbin.facts.schema import FLAG, MEMBER, Array
from bazbin.facts.table import Table
from bazbin.model.loading import Coefficient

Measure = Callable[[DesignLoads, Sum, int], float]


@BUILDING.doubt(MEMBER, "design_combinations")
def design_unmarked(table: Table) -> list[float]:
    """So it is not known which of the model's earthquakes count: the weakest may, or only the strongest."""
    return overall(table, lambda loads: loads.chosen is None)


def over_design(
    table: Table, unmarked: Array, sums: Callable[[DesignLoads, int], list[Sum]], measure: Measure, default: float
) -> Array:
    """The least over the sums, or under the doubt the greatest."""

    def each(pick: Callable[..., float]) -> list[float]:
        return by_axis(table, lambda loads, axis: pick((measure(loads, s, axis) for s in sums(loads, axis)), default))

    return np.where(unmarked == 1, each(greatest), each(least))


def _static(loads: DesignLoads, axis: int) -> list[Sum]:
    """Those of the design. Where that uses spectra alone, the static cases that the model keeps beside them."""
    if loads.leading(axis, spectral=False) or not loads.leading(axis):
        return loads.leading(axis, spectral=False)
    return [one for one in loads.alone(drift=False) if one.leads(axis) and not one.spectral(axis)]


def _for_drift(loads: DesignLoads, axis: int) -> list[Sum]:
    return [one for one in loads.alone(drift=True) if one.leads(axis) and not one.spectral(axis)]


def _of_patterns(value: Callable[[DesignLoads, Coefficient], float]) -> Measure:
    def measure(loads: DesignLoads, one: Sum, axis: int) -> float:
        own = [None] if one.in_stages(axis) else [term.load for term in one.along(axis)]
        return least(value(loads, load) if isinstance(load, Coefficient) else math.nan for load in own)

    return measure


def coefficient(loads: DesignLoads, one: Sum, axis: int) -> float:
    return one.coefficient(axis)


_exponent = _of_patterns(lambda loads, load: load.k)


@BUILDING.fact(DIRECTION, FLAG, MODEL)
def spectrum_design(table: Table) -> list[float]:
    return by_axis(table, lambda loads, axis: bool(loads.leading(axis, spectral=True)))


@BUILDING.fact(DIRECTION, FLAG, MODEL)
def static_design(table: Table) -> list[float]:
    """Also where the design has no earthquake at all along an axis: its coefficient is then nought."""
    return by_axis(table, lambda loads, axis: bool(loads.leading(axis, spectral=False) or not loads.leading(axis)))


@BUILDING.fact(DIRECTION, "", MODEL, borrows=True)
def C_model(table: Table, design_unmarked: Array) -> Array:
    return over_design(table, design_unmarked, _static, coefficient, 0.0)


@BUILDING.fact(DIRECTION, "", MODEL)
def k_model(table: Table, design_unmarked: Array) -> Array:
    return over_design(table, design_unmarked, _static, _exponent, math.inf)


@BUILDING.fact(DIRECTION, FLAG, MODEL)
def has_drift_case(table: Table) -> list[float]:
    return by_axis(table, lambda loads, axis: bool(_for_drift(loads, axis)))


@BUILDING.fact(DIRECTION, "", MODEL)
def C_drift_model(table: Table) -> Array:
    return over_design(table, np.zeros(1), _for_drift, coefficient, math.inf)


@BUILDING.fact(DIRECTION, "", MODEL)
def k_drift_model(table: Table) -> Array:
    return over_design(table, np.zeros(1), _for_drift, _exponent, math.inf)


@BUILDING.fact(DIRECTION, "m", MODEL)
def H_loaded(table: Table, design_unmarked: Array) -> Array:
    z, base = levels(table.project), base_of(table.project)
    return over_design(table, design_unmarked, _static, _of_patterns(lambda _, load: z[load.top] - base), math.inf)


@BUILDING.fact(MEMBER, "m", "system_roof")
def H_roof(table: Table, penthouse_unloaded: Array) -> list[float]:
    """H, where the model's own earthquakes are not all that tells it."""
    return [one.roof - one.base if one.roof_known else math.nan for one in extents(table, penthouse_unloaded)]


@BUILDING.fact(DIRECTION, "m", MODEL)
def z_unloaded(table: Table, design_unmarked: Array) -> Array:
    """From the model's lowest level up to where its earthquakes start."""
    z = levels(table.project)
    lowest = min(z.values(), default=0.0)
    return abs(over_design(table, design_unmarked, _static, _of_patterns(lambda _, load: lowest - z[load.bottom]), 0.0))


@BUILDING.doubt(MEMBER, "system_base")
def base_unsaid(table: Table) -> list[bool]:
    """So the base may be the model's lowest level, or as high as the model's earthquakes take it."""
    return [member.get("system.base") is None for member in table.members]


@BUILDING.fact(MEMBER, "m", MODEL)
def z_base(table: Table, base_unsaid: Array) -> Array:
    z = levels(table.project)
    lowest = min(z.values(), default=0.0)
    if getattr(table.project.settings.system, "base", None):
        return np.full(len(table), base_of(table.project) - lowest)
    return base_unsaid * max((z[one.bottom] - lowest for one in coefficients(table.project)), default=0.0)


@BUILDING.fact(DIRECTION, "%", MODEL)
def weight_loaded(table: Table, design_unmarked: Array) -> Array:
    """As a share of all that lies above the base."""
    z = levels(table.project)

    def share(loads: DesignLoads, load: Coefficient) -> float:
        if z[load.bottom] <= base_of(table.project) and z[load.top] == max(z.values()):
            return 1.0
        return loads.weight_between(z[load.bottom], z[load.top]) / loads.weight

    return over_design(table, design_unmarked, _static, _of_patterns(share), 1.0)


@BUILDING.fact(DIRECTION, FLAG)
def has_stated_period(table: Table, T_stated: Array) -> Array:
    return (T_stated > 0).astype(float)
