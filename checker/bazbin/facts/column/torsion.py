"""A column's torque, and the strength that its bars have left once torsion has taken its share of them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from bazbin.facts.basis import Basis
from bazbin.facts.column.detailing import POSITION
from bazbin.facts.column.scopes import COLUMN
from bazbin.facts.column.strength import alike
from bazbin.facts.common import component
from bazbin.facts.schema import Array
from bazbin.facts.table import Table

_STEPS = 50  # torsion's share of the bars is rounded up to a fiftieth, so that rows share their surfaces


@COLUMN.fact("shear", "kN.m", "forces.T")
def Tu(table: Table) -> Array:
    return np.abs(component(table, "shear", "T"))


@COLUMN.fact("demand", "kN.m")
def M2_acting(table: Table, magnified: Array, Mc2: Array, Mu2: Array) -> Array:
    return np.where(magnified == 0, Mu2, magnified * Mc2)


@COLUMN.fact("demand", "kN.m")
def M3_acting(table: Table, magnified: Array, Mc3: Array, Mu3: Array) -> Array:
    return np.where(magnified == 0, Mu3, magnified * Mc3)


@COLUMN.fact("shear", "", *POSITION)
def pmm_torsion(
    table: Table, basis: Basis, Al_torsion: Array, As_total: Array, Nu: Array, M2_acting: Array, M3_acting: Array
) -> Array:
    """On the surface of the section with every bar thinned by the share that torsion needs."""
    share, M2, M3 = Al_torsion / As_total, np.repeat(M2_acting, 4), np.repeat(M3_acting, 4)
    ratio = np.where(share == 0, 0.0, np.nan)
    live, steps = (share > 0) & np.isfinite(Nu + M2 + M3), np.minimum(np.ceil(share * _STEPS), _STEPS - 1)
    for section, own, rows in alike(table, basis, "shear") if live.any() else ():
        for step in np.unique(steps[rows[live[rows]]]).tolist():
            mine = rows[live[rows] & (steps[rows] == step)]
            left = replace(section, bars=tuple((x, y, area * (1 - step / _STEPS)) for x, y, area in section.bars))
            ratio[mine] = table.base.surface(left, own.design, own.phi).ratio(Nu[mine], M2[mine], M3[mine])
    return np.maximum(ratio, share)
