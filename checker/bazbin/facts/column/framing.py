"""A column and its joints: the moments that beams can deliver to its ends, and the least that it can resist."""

from __future__ import annotations

import numpy as np

from bazbin.facts.basis import Basis
from bazbin.facts.column.detailing import POSITION
from bazbin.facts.column.neighbours import columns_below
from bazbin.facts.column.scopes import COLUMN
from bazbin.facts.column.strength import alike
from bazbin.facts.joint.layout import at_heads, pick
from bazbin.facts.schema import MEMBER, Array, Index
from bazbin.facts.table import Table, Values
from bazbin.mechanics.uniaxial import least_moment
from bazbin.messages import say


def _joint_moments(table: Table) -> Array:
    """By column and direction: the beams' probable moments at its head, in the worse sense; inf with no beam."""
    joints, moments = table.base.tables["joint"], np.full((len(table), 2), np.inf)
    if len(joints):
        sums = table.base.lookup("joint", "Mpr_with_slab").array.reshape(-1, 2, 2).max(axis=2)
        # The minor share of a skew beam says nothing of what else bends the column that way.
        facing = joints.gather(np.maximum, joints.values("facing"), "direction").reshape(-1, 2)
        framed = (joints.values("framed").array.reshape(-1, 2) == 1) & (facing != 0)
        each = zip(joints.members, np.where(framed, sums, np.inf), joints.memo(at_heads), strict=True)
        for joint, own, at_head in each:
            if at_head and joint.column in table.index:
                moments[table.index[joint.column]] = own
    return moments


def _share(table: Table, other: Index) -> Array:
    """By column and direction: its share of the moment at a joint with another column. By stiffness, or else half."""
    inertia = np.column_stack([table.values(name).array for name in ("Ig3", "Ig2")])
    own = inertia / table.values("clear_height").array[:, None]
    angle = np.nan_to_num(table.values("angle").array)
    turned = np.round((pick(angle, other) - angle) / 90) % 2 == 1
    theirs = np.where(turned[:, None], own[other, ::-1], own[other])
    return np.where(other[:, None] < 0, 1, np.maximum(own / (own + theirs), 0.5))


def _delivered(moments: Array, share: Array, Mpr: Array) -> Array:
    """Where no beam limits it, the column's own probable moment; with that unknown too, no limit."""
    return np.where(np.isinf(moments.ravel()), np.where(np.isnan(Mpr), np.inf, Mpr), (moments * share).ravel())


@COLUMN.fact("direction", "kN.m", "beams", borrows=True)
def Mpr_beams_top(table: Table, Mpr: Array) -> Array:
    above = np.array([table.index.get(column.above or "", -1) for column in table.members], dtype=np.intp)
    return _delivered(table.memo(_joint_moments), _share(table, above), Mpr)


@COLUMN.fact("direction", "kN.m", "beams", borrows=True)
def Mpr_beams_bottom(table: Table, Mpr: Array) -> Array:
    below, angle = table.memo(columns_below), np.nan_to_num(table.values("angle").array)
    moments = np.vstack([table.memo(_joint_moments), [np.inf, np.inf]])[below]
    turned = np.round((pick(angle, below) - angle) / 90) % 2 == 1
    return _delivered(np.where(turned[:, None], moments[:, ::-1], moments), _share(table, below), Mpr)


@COLUMN.fact(MEMBER, "kN", "combinations")
def Pu_seismic_min(table: Table, Pu: Array, seismic_combination: Array) -> Array:
    """The least over the combinations that have, or may have, earthquake."""
    least = table.gather(np.minimum, Values("demand", np.where(seismic_combination == 0, np.inf, Pu)))
    return np.where(np.isinf(least), np.nan, least)


def _weakest(table: Table, basis: Basis, low: Array, high: Array) -> Array:
    moment = np.full(len(low), np.nan)
    for section, own, rows in alike(table, basis, "direction"):
        for direction, axis in enumerate((3, 2)):
            mine = rows[(rows % 2 == direction) & ~np.isnan(low[rows])]
            if len(mine):
                moment[mine] = least_moment(section, own.nominal, low[mine], high[mine], axis)
    return moment


@COLUMN.fact("direction", "kN.m", *POSITION)
def Mn_least(table: Table, basis: Basis, Pu_seismic_min: Array, Pu_seismic: Array) -> Array:
    return _weakest(table, basis, Pu_seismic_min, Pu_seismic)


@COLUMN.fact("direction", "kN.m", *POSITION)
def Mn_sure(table: Table, basis: Basis, Pu_seismic_min: Array, Pu_seismic: Array, earthquake_known: Array) -> Array:
    """Compression strengthens a column only if one of its combinations is known to hold an earthquake."""
    low = np.where(earthquake_known == 1, Pu_seismic_min, np.minimum(Pu_seismic_min, 0))
    return _weakest(table, basis, low, Pu_seismic)


@COLUMN.fact("direction", "kN.m", *POSITION)
def Mn_gravity(table: Table, basis: Basis, Pu_seismic_min: Array, Pu_seismic: Array) -> Array:
    """Midway between the seismic combinations' axial loads, where the earthquake's own share cancels."""
    axial = (Pu_seismic_min + Pu_seismic) / 2
    return _weakest(table, basis, axial, axial)


def _shares_a_joint(table: Table) -> list[bool]:
    capped = np.append(np.isfinite(table.memo(_joint_moments)).any(axis=1), False)
    pairs = enumerate(zip(table.members, table.memo(columns_below).tolist(), strict=True))
    return [column.ductility == "high" and bool(capped[i] or capped[below]) for i, (column, below) in pairs]


COLUMN.assume(say("assumed.equal_shares"), _shares_a_joint)
