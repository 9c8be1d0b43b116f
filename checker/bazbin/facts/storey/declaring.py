"""Facts that each storey has, and the building has at its worst storey, so that one class serves both kinds."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from bazbin.facts.building.scopes import BUILDING
from bazbin.facts.building.site import DIRECTION
from bazbin.facts.schema import MEMBER, Array, Fact, Function
from bazbin.facts.storey.floors import Floors
from bazbin.facts.storey.scopes import STOREY
from bazbin.facts.table import Table
from bazbin.model.building import Building, Stiffness

RESULTS, MODEL = "storey_results", "analysable_model"  # what a finding asks for
CRACKED = ("drift_I_beams", "drift_I_columns", "drift_I_walls")
# The formulas that the code's own static earthquake is made from.
LOAD = ("k_drift", "accidental_share", *CRACKED)


@dataclass(frozen=True, eq=False)
class Given:
    """What a fact of the storeys is worked out from."""

    table: Table
    values: Mapping[str, Array]

    @property
    def building(self) -> Building:
        return self.table.project.building

    @cached_property
    def floors(self) -> Floors:
        share = self.number("penthouse_share")
        key = "floors", share, repr(self.table.project.settings.system)
        return self.building.once(key, lambda: Floors.of(self.table.project, share))

    @property
    def cracked(self) -> Stiffness:
        return Stiffness(*map(self.number, CRACKED))

    def number(self, name: str, axis: int = 0) -> float:
        """Of a formula that is the same in every storey."""
        values = self.values[name]
        return float(values[axis % len(values)])

    def by_storey(self, name: str, axis: int) -> Array:
        """Of one that each storey has its own of. The building's stands for all."""
        own = self.values[name][axis::2]
        if self.table.schema is BUILDING:
            return np.full(len(self.floors), own[0])
        named = dict(zip((member.story for member in self.table.members), own.tolist(), strict=True))
        return np.array([named.get(storey, np.nan) for storey in self.floors.names])


def by_storey(
    unit: str, want: str, *needs: str, worst: np.ufunc | None = None, scope: str = DIRECTION, borrows: bool = False
) -> Callable[[Function], Function]:
    """The function gives values by storey, or by storey and direction. With `worst` the building has the fact too."""

    def declare(function: Function) -> Function:
        def compute(table: Table, values: Mapping[str, Array]) -> Any:
            given, width = Given(table, values), 2 if scope == DIRECTION else 1
            if not len(table) or not len(given.floors.main):
                return np.full(table.size(scope), np.nan)
            found = np.reshape(function(given), (len(given.floors), -1)) * np.ones(2)
            if table.schema is BUILDING and worst:
                return worst.reduce(found, axis=0)[:width]
            rows = {name: i for i, name in enumerate(given.floors.names)}
            found = np.append(found, np.full((1, 2), np.nan), axis=0)
            return found[[rows.get(member.story, -1) for member in table.members], :width].ravel()

        for schema in (STOREY, BUILDING) if worst else (STOREY,):
            schema.add(Fact(function.__name__, scope, unit, compute, ("penthouse_share", *needs), (want,), (), borrows))
        return function

    return declare


def of_building(unit: str, want: str, *needs: str, scope: str = DIRECTION) -> Callable[[Function], Function]:
    """The function gives the value along one axis."""

    def declare(function: Function) -> Function:
        def compute(table: Table, values: Mapping[str, Array]) -> Any:
            given = Given(table, values)
            if not len(table) or not len(given.floors.main):
                return np.full(table.size(scope), np.nan)
            return [function(given, axis) for axis in range(1 if scope == MEMBER else 2)]

        BUILDING.add(Fact(function.__name__, scope, unit, compute, ("penthouse_share", *needs), (want,)))
        return function

    return declare
