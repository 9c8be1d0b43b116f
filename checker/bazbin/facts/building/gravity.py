"""The gravity load in the mass source and in P-Delta. Scope: member > load (a pattern that holds some)."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping

import numpy as np

from bazbin.facts.analysis.gravity import gravity_of
from bazbin.facts.building.design_loads import GRAVITY_KINDS, DesignLoads, design_loads
from bazbin.facts.building.scopes import BUILDING, MODEL, greatest, overall
from bazbin.facts.building.site import extents
from bazbin.facts.schema import FLAG, MEMBER, Array, Fact, Rows
from bazbin.facts.table import Table

ROLES = ("dead", "partition", "live", "roof", "snow", "other", "upward")
_OWN = "<own>"  # the row of the members' own weight
_NEAR = 1.0  # mm


def _lowest(table: Table) -> dict[str, float]:
    """For each pattern, the lowest level at which a load is put on it."""
    structure, found = table.project.building.structure, defaultdict[str, float](lambda: math.inf)
    if structure is None:
        return {}
    loading, z = structure.loading, dict(structure.storeys)
    frames, areas = (
        {one.id: z.get(one.story, -math.inf) for one in own} for own in (structure.frames, structure.areas)
    )
    placed = [
        *((one.pattern, one.at[2]) for one in loading.joint_loads if any(one.forces)),
        *((one.pattern, frames.get(one.frame, -math.inf)) for one in loading.line_loads if any(one.values)),
        *((one.pattern, frames.get(one.frame, -math.inf)) for one in loading.point_loads if one.value),
        *((one.pattern, areas.get(one.area, -math.inf)) for one in loading.area_loads if one.value),
    ]
    for pattern, level in placed:
        found[pattern] = min(found[pattern], level)
    return dict(found)


def _loads(table: Table) -> list[str]:
    """With no model, the members' own weight is the one row, and is unknown."""
    loads, lowest = table.memo(design_loads), table.memo(_lowest)
    carried = {name for one in loads.gravity_only for name, factor in one.patterns.items() if factor > 0}
    typed = [name for name in loads.of_kind(*GRAVITY_KINDS) if name in lowest]
    shaken = {name for one in loads.strength for name, factor in one.patterns.items() if factor} - carried
    others = [name for name in loads.of_kind("other") if name not in shaken and loads.load_of(name) > 1]
    upward = [name for name in loads.loading.mass.patterns if name in lowest and _lightens(loads, name)]
    return [*dict.fromkeys((*typed, *others, *upward)), _OWN]


def _lightens(loads: DesignLoads, name: str) -> bool:
    factor = loads.loading.mass.patterns.get(name, 0.0)
    return factor < 0 or factor * loads.load_of(name) < -1


@BUILDING.scope("load", MEMBER)
def load_rows(table: Table) -> Rows:
    names = table.memo(_loads) * len(table)
    own = np.array([name == _OWN for name in names], np.intp)
    parents = np.repeat(np.arange(len(table)), len(table.memo(_loads)))
    return Rows(parents, ("", "own_weight"), own, names=tuple("" if name == _OWN else name for name in names))


def _roles(table: Table, needs: Mapping[str, Array]) -> list[float]:
    loads, lowest, names = table.memo(design_loads), table.memo(_lowest), table.memo(_loads) * len(table)

    gravity = gravity_of(table.project)
    on_floors = {name for case in gravity.off_roofs for name in gravity.patterns[case]}

    def role(name: str, roof: float) -> str | None:
        if name == _OWN:
            return "dead"
        if name in on_floors:
            return "live"
        if name in loads.of_kind("other"):
            return "upward" if _lightens(loads, name) else "other"
        if name in loads.of_kind("live"):
            if "part" in name.lower():
                return "partition"
            return "roof" if lowest.get(name, -math.inf) >= roof - _NEAR else "live"
        kinds = {"dead": "dead", "roof-live": "roof", "snow": "snow"}
        return next((own for kind, own in kinds.items() if name in loads.of_kind(kind)), None)

    found = (role(name, one.roof) for name, one in zip(names, extents(table, needs["penthouse_share"]), strict=True))
    return [ROLES.index(one) if one else math.nan for one in found]


BUILDING.add(Fact("load_role", "load", "", _roles, ("penthouse_share",), (MODEL,), ROLES))


@BUILDING.fact("load", "", MODEL)
def mass_factor(table: Table) -> list[float]:
    loads = table.memo(design_loads)
    source = loads.loading.mass

    def factor(name: str) -> float:
        if name != _OWN:
            return source.patterns.get(name, 0.0) * source.lateral
        by_weight = sum(source.patterns.get(one.name, 0.0) * one.self_weight for one in loads.patterns.values())
        return (source.elements + by_weight) * source.lateral if loads.structure else math.nan

    return [factor(name) for name in table.memo(_loads)] * len(table)


@BUILDING.fact(MEMBER, FLAG, MODEL)
def has_p_delta(table: Table) -> list[float]:
    return overall(table, lambda loads: loads.loading.p_delta is not None)


@BUILDING.fact(MEMBER, "kN", MODEL)
def P_p_delta(table: Table) -> list[float]:
    def value(loads: DesignLoads) -> float:
        preset = loads.loading.p_delta
        if preset is None:
            return 0.0
        return sum(k * loads.load_of(name) for name, k in preset.patterns.items()) if preset.patterns else loads.weight

    return overall(table, value)


@BUILDING.fact(MEMBER, "kN", MODEL)
def P_dead(table: Table) -> list[float]:
    return overall(table, lambda loads: sum(map(loads.load_of, loads.of_kind("dead"))))


@BUILDING.fact(MEMBER, "kN", MODEL, borrows=True)
def P_beside_earthquake(table: Table, P_dead: Array) -> Array:
    """The code's dead load, and the most live load and snow that the design puts beside an earthquake."""

    def varying(loads: DesignLoads) -> float:
        names = loads.of_kind(*GRAVITY_KINDS[1:])
        sums = [one.patterns for one in loads.strength] if loads.chosen else [dict.fromkeys(loads.of_kind("live"), 1.0)]
        return greatest((sum(own.get(name, 0.0) * loads.load_of(name) for name in names) for own in sums), 0.0)

    factor = max((one.get("dead", 0.0) for one in table.memo(design_loads).code), default=math.nan)
    return factor * P_dead + overall(table, varying)
