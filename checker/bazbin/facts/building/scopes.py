"""The building's schema, and how its facts come from the model's design loads."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable

from bazbin.facts.building.design_loads import DesignLoads, design_loads
from bazbin.facts.building.site import whole_schema
from bazbin.facts.table import Table

BUILDING = whole_schema("building")
MODEL = "analysable_model"  # what is asked for where there is no model, or it does not tell


def by_axis(table: Table, value: Callable[[DesignLoads, int], float]) -> list[float]:
    """For the rows of `direction`. Unknown without a model."""
    loads = table.memo(design_loads)
    return [value(loads, axis) if loads.structure else math.nan for axis in (0, 1)] * len(table)


def overall(table: Table, value: Callable[[DesignLoads], float]) -> list[float]:
    loads = table.memo(design_loads)
    return [value(loads) if loads.structure else math.nan] * len(table)


def least(values: Iterable[float], default: float = math.nan) -> float:
    """Unknown if any is."""
    own = list(values)
    return math.nan if any(map(math.isnan, own)) else min(own, default=default)


def greatest(values: Iterable[float], default: float = math.nan) -> float:
    return -least((-value for value in values), -default)
