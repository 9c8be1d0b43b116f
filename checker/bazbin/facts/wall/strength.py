"""A wall's demands, its elastic stress, and the moments and neutral axis that it can reach."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator

import numpy as np

from bazbin.facts.basis import Basis
from bazbin.facts.common import component, in_seismic_combination
from bazbin.facts.schema import FLAG, MEMBER, Array, Index
from bazbin.facts.table import Table, Values
from bazbin.facts.wall import layout
from bazbin.facts.wall.geometry import gross_sections, placed_bars
from bazbin.facts.wall.scopes import OUTLINE, POSITION, WALL, axes, in_plane
from bazbin.facts.wall.storeys import CHAIN, at_critical, critical_directions, downward
from bazbin.mechanics.section import Section
from bazbin.mechanics.uniaxial import strength_at
from bazbin.messages import say
from bazbin.model.wall import Wall

_BENDS_IT = 0.5  # of the largest seismic moment: a combination with less is an earthquake in the other direction


def sections(table: Table) -> list[Section | None]:
    pairs = zip(table.members, table.memo(placed_bars), strict=True)
    return [layout.section(layout.concrete(wall) or (), bars) if bars else None for wall, bars in pairs]


def alike(table: Table, basis: Basis, scope: str) -> Iterator[tuple[Section, Basis, Index]]:
    """Each distinct section with its rows of a scope. Walls with unknown steel, materials or forces are left out."""
    own_rows = table.beneath(scope)
    bases = basis.take([rows[0] for rows in own_rows if len(rows)]).each()
    groups: defaultdict[tuple[Section, Basis], list[Index]] = defaultdict(list)
    for section, own, rows, loaded in zip(table.memo(sections), bases, own_rows, table.loaded, strict=False):
        if section and loaded and np.isfinite(own).all():
            groups[section, own].append(rows)
    for (section, own), parts in groups.items():
        yield section, own, np.concatenate(parts)


@WALL.fact("load", "kN", "forces.P")
def Pu(table: Table) -> Array:
    return component(table, "load", "P")


@WALL.fact("load", "kN.m", "forces.M2")
def Mu2(table: Table) -> Array:
    return component(table, "load", "M2")


@WALL.fact("load", "kN.m", "forces.M3")
def Mu3(table: Table) -> Array:
    return component(table, "load", "M3")


@WALL.fact(MEMBER, "kN")
def Pu_max(table: Table, Pu: Array) -> Array:
    return table.gather(np.maximum, Values("load", Pu))


@WALL.fact("load", "", *POSITION)
def pmm_ratio(table: Table, basis: Basis, Pu: Array, Mu2: Array, Mu3: Array, foot_covered: Array) -> Array:
    """Rows that leave out the foot can fail a wall, but not pass it."""
    ratio = np.full(len(Pu), np.nan)
    for section, own, rows in alike(table, basis, "load"):
        ratio[rows] = table.base.surface(section, own.design, own.phi).ratio(Pu[rows], Mu2[rows], Mu3[rows])
    return np.where(ratio > 1, ratio, ratio * foot_covered)


def worst_ratio(
    table: Table, basis: Basis, P: Array, about_2: tuple[Array, Array], about_3: tuple[Array, Array]
) -> Array:
    """Each pair is a given moment and the size that it grows to. One that more than doubles may take either sense."""
    senses = []
    for given, size in (about_2, about_3):
        grown = np.copysign(size, given)
        senses.append((grown, np.where(size > 2 * np.abs(given), -grown, grown)))
    ratio = np.full(len(P), np.nan)
    for section, own, rows in alike(table, basis, "load"):
        strength = table.base.surface(section, own.design, own.phi)
        ratio[rows] = strength.ratio(P[rows], senses[0][0][rows], senses[1][0][rows])
        for flips in ((1, 0), (0, 1), (1, 1)):
            if any(flip and mirrored for flip, mirrored in zip(flips, strength.mirrored, strict=True)):
                continue
            M2, M3 = (sense[flip] for sense, flip in zip(senses, flips, strict=True))
            other = rows[(M2[rows] != senses[0][0][rows]) | (M3[rows] != senses[1][0][rows])]
            ratio[other] = np.maximum(ratio[other], strength.ratio(P[other], M2[other], M3[other]))
    return ratio


@WALL.fact("load", "", *POSITION)
def pmm_statics(
    table: Table,
    basis: Basis,
    Pu: Array,
    Mu2: Array,
    Mu3: Array,
    M2_statics: Array,
    M3_statics: Array,
    P_omitted: Array,
) -> Array:
    """Unknown for a row to which statics adds nothing."""
    P = np.where((M2_statics > np.abs(Mu2)) | (M3_statics > np.abs(Mu3)) | (P_omitted != 0), Pu + P_omitted, np.nan)
    return worst_ratio(table, basis, P, (Mu2, M2_statics), (Mu3, M3_statics))


@WALL.fact("direction", FLAG)
def flange_in_doubt(table: Table, flange_counts: Array) -> Array:
    """Not known to be wholly effective, by the pack's `flange_counts`."""
    return (flange_counts != 1).astype(float)


@WALL.fact("load", "", *POSITION)
def pmm_webs(table: Table, basis: Basis, Pu: Array, Mu2: Array, Mu3: Array, flange_in_doubt: Array) -> Array:
    """An upper bound for a wall whose flange may be too wide. Unknown for other walls.

    The moment that would lean on that flange goes to its own webs alone, and their ratio adds to that of the rest.
    """
    wide = np.zeros((2, len(table)), dtype=bool)  # by the axis that the webs run along
    wide[table.memo(axes) - 2, table.rows("direction").parent] = flange_in_doubt == 1
    ratio, owners = np.full(len(Pu), np.nan), table.ancestors("load")
    wide_2, wide_3 = wide[:, owners]
    for section, own, rows in alike(table, basis, "load"):
        if len(rows := rows[(wide_2 | wide_3)[rows]]):
            P, M2, M3 = Pu[rows], Mu2[rows], Mu3[rows]
            ratio[rows] = table.base.surface(section, own.design, own.phi).ratio(
                P, M2 * ~wide_3[rows], M3 * ~wide_2[rows]
            )
            for axis, moments in ((2, (0, M3 * wide_2[rows])), (3, (M2 * wide_3[rows], 0))):
                if np.any(moments[3 - axis]):
                    webs = layout.webs_alone(table.members[owners[rows[0]]], section, axis)
                    ratio[rows] += table.base.surface(webs, own.design, own.phi).ratio(0, *moments)
    return ratio


@WALL.fact("demand", "kN", "forces.P")
def Nu(table: Table) -> Array:
    return component(table, "demand", "P")


@WALL.fact("demand", "kN", "forces.V2")
def Vu(table: Table) -> Array:
    return np.abs(in_plane(table, component(table, "demand", "V2"), component(table, "demand", "V3")))


@WALL.fact("demand", "kN.m", "forces.M3")
def Mu(table: Table) -> Array:
    return np.abs(in_plane(table, component(table, "demand", "M3"), component(table, "demand", "M2")))


@WALL.fact("demand", FLAG, "forces", "combinations")
def earthquake(table: Table) -> Array:
    """The row has earthquake, or may have. Unknown for a wall with no such row, which must not pass for want of one."""
    may = (in_seismic_combination(table, "demand") != 0) & (np.asarray(table.rows("demand").force) >= 0)
    some = table.spread(Values(MEMBER, table.gather(np.maximum, Values("demand", may.astype(float)))), "demand")
    return np.where(some > 0, may, np.nan)


@WALL.fact("demand", FLAG, "forces")
def may_quake(table: Table) -> Array:
    """The row has earthquake, or may have."""
    return np.where(np.asarray(table.rows("demand").force) >= 0, in_seismic_combination(table, "demand") != 0, np.nan)


def _unclassed(table: Table) -> Array:
    unknown = np.isnan(in_seismic_combination(table, "load")).astype(float)
    return table.gather(np.maximum, Values("load", unknown)) * table.loaded


WALL.assume(say("assumed.wall_combinations"), _unclassed)


def _in_earthquake(table: Table, values: Array, earthquake: Array, scope: str = "direction") -> Array:
    """The largest."""
    return table.gather(np.maximum, Values("demand", np.where(earthquake == 0, -np.inf, values * earthquake)), scope)


@WALL.fact("direction", "kN")
def Vu_max(table: Table, Vu: Array) -> Array:
    return table.gather(np.maximum, Values("demand", Vu), "direction")


@WALL.fact("direction", "kN")
def Vu_seismic(table: Table, Vu: Array, earthquake: Array) -> Array:
    return _in_earthquake(table, Vu, earthquake)


def _elastic_stress(table: Table, Nu: Array, spots: Callable[[Wall, Section], list[tuple[float, float]]]) -> Array:
    """At the worst of some spots of the gross section, for either sense of the moments. A plane wall takes M3 alone."""
    M2, M3 = component(table, "demand", "M2"), component(table, "demand", "M3")
    found = np.full(len(Nu), np.nan)
    for wall, gross, rows in zip(table.members, table.memo(gross_sections), table.beneath("demand"), strict=False):
        if gross and (points := spots(wall, gross)):
            inertia = np.array([[gross.I2, gross.I23], [gross.I23, gross.I3]])
            slopes = np.linalg.inv(inertia) @ np.array([M2[rows] * bool(wall.legs), M3[rows]])
            found[rows] = Nu[rows] / gross.area + np.abs((np.array(points) - gross.centroid) @ slopes).max(axis=0)
    return found


@WALL.fact("demand", "MPa", *OUTLINE)
def stress(table: Table, Nu: Array) -> Array:
    def corners(_: Wall, gross: Section) -> list[tuple[float, float]]:
        return [(x + i * b / 2, y + j * h / 2) for x, y, b, h in gross.rectangles for i in (-1, 1) for j in (-1, 1)]

    return _elastic_stress(table, Nu, corners)


@WALL.fact("demand", "MPa", *OUTLINE)
def flange_stress(table: Table, Nu: Array) -> Array:
    """On the faces of each leg, midway between its cages. Unknown for a wall with no flange."""

    def middles(wall: Wall, _: Section) -> list[tuple[float, float]]:
        legs = layout.webs(wall.legs or ())
        return [layout.point(leg, 0, side * leg.thickness / 2) for leg in legs for side in (-1, 1)]

    return _elastic_stress(table, Nu, middles)


@WALL.fact(MEMBER, "MPa")
def stress_seismic(table: Table, stress: Array, earthquake: Array) -> Array:
    return _in_earthquake(table, stress, earthquake, MEMBER)


@WALL.fact(MEMBER, FLAG, "below", "level")
def stressed_below(table: Table, stress_seismic: Array, stress_start: Array, stress_stop: Array) -> list[bool | None]:
    """A storey below passes the pack's `stress_start`, and none between falls under its `stress_stop`."""

    def reaches(start: int) -> bool | None:
        chain = downward(table, start)
        for i in chain[1:]:
            if stress_seismic[i] > stress_start[i]:
                return True
            if not stress_seismic[i] >= stress_stop[i]:
                return False if stress_seismic[i] < stress_stop[i] else None
        return False if table.members[chain[-1]].level == 0 else None

    return [reaches(i) for i in range(len(table))]


def _either_sense(table: Table, basis: Basis, P: Array, what: str) -> Array:
    """The larger `Mn` or `c` of the two senses of bending in each row's plane, at its axial load."""
    found, along = np.full(len(P), np.nan), table.memo(axes)[table.rows("demand").parent]
    for section, own, rows in alike(table, basis, "demand"):
        for axis in (2, 3):
            if len(mine := rows[along[rows] == axis]):
                senses = [strength_at(section, own.nominal, P[mine], 5 - axis, sign) for sign in (1, -1)]
                found[mine] = np.maximum(*(getattr(sense, what) for sense in senses))
    return found


@WALL.fact("demand", "kN.m", *POSITION)
def Mn(table: Table, basis: Basis, Nu: Array) -> Array:
    return _either_sense(table, basis, Nu, "Mn")


@WALL.fact("demand", "kN.m", *POSITION)
def Mpr(table: Table, basis: Basis, fc_probable: Array, fy_probable: Array, Nu: Array) -> Array:
    return _either_sense(table, basis.stronger(fc_probable, fy_probable), Nu, "Mn")


@WALL.fact("demand", "mm", *POSITION)
def neutral_axis(table: Table, basis: Basis, Nu: Array) -> Array:
    return _either_sense(table, basis, Nu, "c")


@WALL.fact("direction", "mm")
def c(table: Table, neutral_axis: Array, earthquake: Array, lw: Array) -> Array:
    """The deepest of the seismic combinations, and no more than the wall's length."""
    return np.minimum(_in_earthquake(table, neutral_axis, earthquake), lw)


@WALL.fact("direction", "mm", *CHAIN)
def c_critical(table: Table, c: Array) -> Array:
    return at_critical(table, c)


def _largest_moment(table: Table, moment: Array, earthquake: Array) -> Array:
    largest = _in_earthquake(table, moment, earthquake)
    return np.where(largest > 0, largest, np.nan)  # a crushed wall must not pass for want of a design shear


@WALL.fact("direction", "kN.m")
def Mn_max(table: Table, Mn: Array, earthquake: Array) -> Array:
    return _largest_moment(table, Mn, earthquake)


@WALL.fact("direction", "kN.m")
def Mpr_max(table: Table, Mpr: Array, earthquake: Array) -> Array:
    return _largest_moment(table, Mpr, earthquake)


@WALL.fact("direction", "mm", *CHAIN)
def shear_span(table: Table, Mu: Array, Vu: Array, earthquake: Array) -> Array:
    """Mu/Vu where the critical storey has its largest seismic moment."""
    largest = table.spread(Values("direction", _in_earthquake(table, Mu, earthquake)), "demand")
    return at_critical(table, _in_earthquake(table, np.where(Mu == largest, Mu / Vu, 0), earthquake))


def _over_demand(table: Table, strength: Array, Mu: Array, earthquake: Array, share: float = _BENDS_IT) -> Array:
    """Strength over moment in the critical storey: for the row's own combination, or any that bends the wall."""
    rows = table.rows("demand")
    combo = np.append(table.forces.combo, len(table.forces.combos))[rows.force]
    shape = (table.size("direction") + 1, len(table.forces.combos) + 1)
    moment, ratio = np.zeros(shape), np.full(shape, np.nan)
    live = np.flatnonzero(earthquake == 1)
    np.maximum.at(moment, (rows.parent[live], combo[live]), Mu[live])
    live = live[Mu[live] == moment[rows.parent[live], combo[live]]]
    np.fmax.at(ratio, (rows.parent[live], combo[live]), np.minimum(strength[live] / Mu[live], 100))
    bending = np.where(moment >= share * moment.max(axis=1, keepdims=True), ratio, np.nan)
    critical = table.memo(critical_directions)[rows.parent]
    return np.fmax(ratio[critical, combo], np.fmax.reduce(bending, axis=1)[critical])


@WALL.fact("demand", "", *CHAIN)
def Mn_ratio(table: Table, Mn: Array, Mu: Array, earthquake: Array) -> Array:
    return _over_demand(table, Mn, Mu, earthquake)


@WALL.fact("demand", "", *CHAIN)
def Mpr_ratio(table: Table, Mpr: Array, Mu: Array, earthquake: Array) -> Array:
    return _over_demand(table, Mpr, Mu, earthquake)


@WALL.fact("demand", "", *CHAIN)
def Mpr_ratio_most(table: Table, Mpr: Array, Mu: Array, earthquake: Array) -> Array:
    """Over every seismic combination, however little it bends the wall."""
    return _over_demand(table, Mpr, Mu, earthquake, share=0)
