"""A column's demands, its interaction surface, and the moments that it and its beams can reach."""

from __future__ import annotations

import math
from collections import defaultdict
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from bazbin.facts.basis import Basis
from bazbin.facts.column.detailing import POSITION, placed_bars
from bazbin.facts.column.scopes import COLUMN, by_direction
from bazbin.facts.common import component, in_seismic_combination
from bazbin.facts.schema import FLAG, MEMBER, Array, Index
from bazbin.facts.table import Table, Values
from bazbin.mechanics.section import Section
from bazbin.mechanics.uniaxial import largest_moment
from bazbin.model.column import PlacedBar

_MOST_MEASURED = 6  # sets of demands that a table keeps


def sections(table: Table) -> list[Section | None]:
    pairs = zip(table.members, table.memo(placed_bars), strict=True)
    return [_section(column.b, column.h, column.diameter, bars) if bars else None for column, bars in pairs]


@lru_cache(maxsize=4096)
def _section(b: float, h: float, diameter: float | None, bars: tuple[PlacedBar, ...]) -> Section:
    steel = [(x, y, bar.area) for x, y, bar in bars]
    return Section.circle(diameter, steel) if diameter else Section.rectangle(b, h, steel)


def _by_member(table: Table, basis: Basis, scope: str) -> Array:
    """The basis in each member's first row."""
    return np.array(basis.take([rows[0] for rows in table.beneath(scope) if len(rows)]), dtype=float).T


def _groups(table: Table) -> dict[tuple[str, bytes], list[tuple[Section, Basis, Index]]]:
    return {}


def alike(table: Table, basis: Basis, scope: str) -> list[tuple[Section, Basis, Index]]:
    """Each distinct section with its rows of a scope. Members whose section or materials are unknown are left out."""
    bases, known = _by_member(table, basis, scope), table.memo(_groups)
    if (key := (scope, bases.tobytes())) not in known:
        groups: defaultdict[tuple[Section, Basis], list[Index]] = defaultdict(list)
        each = zip(table.memo(sections), bases.tolist(), table.beneath(scope), strict=False)
        for section, own, rows in each:
            if section and all(map(math.isfinite, own)):
                groups[section, Basis(*own)].append(rows)
        known[key] = [(section, own, np.concatenate(parts)) for (section, own), parts in groups.items()]
    return known[key]


@COLUMN.fact("demand", "kN", "forces.P")
def Pu(table: Table) -> Array:
    return component(table, "demand", "P")


@COLUMN.fact("demand", "kN.m", "forces.M2")
def Mu2(table: Table) -> Array:
    return component(table, "demand", "M2")


@COLUMN.fact("demand", "kN.m", "forces.M3")
def Mu3(table: Table) -> Array:
    return component(table, "demand", "M3")


@COLUMN.fact("demand", FLAG, "combinations")
def seismic_combination(table: Table) -> Array:
    return in_seismic_combination(table, "demand")


@COLUMN.fact(MEMBER, "kN")
def Pu_max(table: Table, Pu: Array) -> Array:
    return table.gather(np.maximum, Values("demand", Pu))


@COLUMN.fact(MEMBER, "kN")
def Pu_min(table: Table, Pu: Array) -> Array:
    return table.gather(np.minimum, Values("demand", Pu))


@COLUMN.fact(MEMBER, "kN", "combinations")
def Pu_seismic(table: Table, Pu: Array, seismic_combination: Array) -> Array:
    """The largest over the combinations that have, or may have, earthquake; unknown if there is none."""
    return table.gather(np.fmax, Values("demand", np.where(seismic_combination == 0, np.nan, Pu)))


@COLUMN.fact("demand", "", *POSITION)
def pmm_ratio(table: Table, basis: Basis, Pu: Array, Mu2: Array, Mu3: Array) -> Array:
    return ratios_of(table, basis, np.ones(len(Pu)), Pu, Mu2, Mu3)


class _Measured(NamedTuple):
    demands: Array  # P, M2 and M3; NaN in the rows that were left out
    ratio: Array


def _measured(table: Table) -> dict[bytes, list[_Measured]]:
    """By basis. Most rows are the same under every reading of a clause, and with a magnifier of 1."""
    return defaultdict(list)


def ratios_of(table: Table, basis: Basis, wanted: Array, P: Array, M2: Array, M3: Array) -> Array:
    """On the interaction surface, for the wanted rows alone."""
    ratio, live = np.full(len(P), np.nan), (wanted != 0) & ~np.isnan(P + M2 + M3)
    if not live.any():
        return ratio
    demands, earlier = np.array([P, M2, M3]), table.memo(_measured)[_by_member(table, basis, "demand").tobytes()]
    for one in earlier:
        same = live & (one.demands == demands).all(axis=0)
        ratio[same], live[same] = one.ratio[same], False
    if live.any():
        for section, own, rows in alike(table, basis, "demand"):
            if len(rows := rows[live[rows]]):
                ratio[rows] = table.base.surface(section, own.design, own.phi).ratio(*demands[:, rows])
        if len(earlier) < _MOST_MEASURED:
            earlier.append(_Measured(np.where(live, demands, np.nan), ratio))
    return ratio


def _strongest(table: Table, basis: Basis, low: Array, high: Array) -> Array:
    moment = np.full(len(low), np.nan)
    for section, own, rows in alike(table, basis, "direction"):
        for direction, axis in enumerate((3, 2)):
            mine = rows[(rows % 2 == direction) & ~np.isnan(low[rows])]
            if len(mine):
                moment[mine] = largest_moment(section, own.nominal, low[mine], high[mine], axis)
    return np.where(moment == 0, np.nan, moment)  # a crushed column must not pass for want of a design shear


@COLUMN.fact("direction", "kN.m", *POSITION)
def Mn(table: Table, basis: Basis, Pu_min: Array, Pu_max: Array) -> Array:
    """The largest over the range of axial load."""
    return _strongest(table, basis, Pu_min, Pu_max)


@COLUMN.fact("direction", "kN.m", *POSITION)
def Mpr(table: Table, basis: Basis, fc_probable: Array, fy_probable: Array, Pu_min: Array, Pu_max: Array) -> Array:
    return _strongest(table, basis.stronger(fc_probable, fy_probable), Pu_min, Pu_max)


@COLUMN.fact("shear", "kN", "forces.P")
def Nu(table: Table) -> Array:
    return component(table, "shear", "P")


@COLUMN.fact("shear", "kN", "forces.V2", "forces.V3")
def Vu(table: Table) -> Array:
    """A round section takes the resultant."""
    V2, V3 = component(table, "shear", "V2"), component(table, "shear", "V3")
    is_round = ~np.isnan(table.spread(table.values("diameter"), "shear"))
    return np.where(is_round, np.hypot(V2, V3), np.abs(by_direction(table, "shear", V2, V3)))


def _across(values: Array) -> Array:
    """The values of the same force row and zone in the other direction."""
    return values[np.arange(len(values)) ^ 2]


@COLUMN.fact("shear", "kN")
def Vu_across(table: Table, Vu: Array) -> Array:
    return _across(Vu)


@COLUMN.fact("shear", "kN")
def phi_Vn_across(table: Table, phi_Vn: Array) -> Array:
    return _across(phi_Vn)


@COLUMN.fact("shear", FLAG, "combinations")
def seismic_shear(table: Table) -> Array:
    return in_seismic_combination(table, "shear")


@COLUMN.fact("direction", "kN", "combinations")
def Vu_seismic(table: Table, Vu: Array, seismic_shear: Array) -> Array:
    """The largest shear with earthquake; inf unless every row is classed and one shears the column this way."""
    shear = table.gather(np.maximum, Values("shear", Vu * seismic_shear), "direction")
    return np.where(shear > 0, shear, np.inf)
