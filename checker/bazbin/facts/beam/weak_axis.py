"""A beam bent and sheared sideways. The web resists, with its top and bottom bars spread evenly along each layer."""

from __future__ import annotations

from functools import lru_cache

import numpy as np

from bazbin.facts.basis import Basis
from bazbin.facts.beam.bars import POSITION, layers
from bazbin.facts.beam.demands import demand, demands
from bazbin.facts.beam.scopes import BEAM
from bazbin.facts.beam.stations import M2, V3
from bazbin.facts.beam.strength import SECTION, SMALL_COMPRESSION
from bazbin.facts.schema import FLAG, MEMBER, Array, Index
from bazbin.facts.table import Mask, Table
from bazbin.mechanics.bending import bending
from bazbin.mechanics.section import Bar, Section
from bazbin.model.beam import FACES, PLACES, Layer

_HEAVY_TENSION = 0.2  # of what the bars can carry: beyond it, unequal faces bend the surface away from its chord


@lru_cache(maxsize=4096)
def _web(b: float, h: float, seat: float, top: tuple[Layer, ...], bottom: tuple[Layer, ...]) -> Section:
    bars: list[Bar] = []
    for sign, stack in ((1, top), (-1, bottom)):
        for layer in stack:
            reach = max(b / 2 - seat - layer.diameter / 2, 0) if layer.bars > 1 else 0
            y = sign * (h / 2 - min(layer.depth, h))
            bars += [(x, y, layer.area / layer.bars) for x in np.linspace(-reach, reach, layer.bars).tolist()]
    return Section.rectangle(b, h, bars)


def _webs(table: Table) -> list[Section | None]:
    """For each section; None where it is unknown."""
    found: list[Section | None] = []
    for beam, seat in zip(table.members, table.values("bar_seat").array.tolist(), strict=True):
        for place in PLACES:
            known = (beam.b, beam.h, None if np.isnan(seat) else seat, *(beam.layers(place, face) for face in FACES))
            found.append(None if None in known else _web(*known))
    return found


def _bars(table: Table) -> Array:
    """By section, bar, and its x, y and area: zeros beyond the last bar, NaN where unknown."""
    webs = table.memo(_webs)
    bars = np.zeros((len(webs), max([1, *(len(web.bars) for web in webs if web)]), 3))
    for own, web in zip(bars, webs, strict=True):
        if web is None:
            own[:] = np.nan
        elif web.bars:
            own[: len(web.bars)] = web.bars
    return bars


def _design_moment(table: Table, basis: Basis, sections: Index, axis: int, axial: Array | float = 0.0) -> Array:
    """Of the web alone: sideways, or sagging."""
    b, h = (table.spread(table.values(name), "section")[sections, None] for name in ("b", "h"))
    x, y, area = table.memo(_bars)[sections].transpose(2, 0, 1)
    shape = (h, b, b / 2 + x) if axis == 2 else (b, h, h / 2 - y)
    strength = bending(*shape, area, basis.design, axial, basis.phi)
    return strength.phi * strength.Mn


def _carried(table: Table, component: int) -> Mask:
    forces = table.forces
    return np.bincount(forces.member[forces.values[:, component] != 0], minlength=len(table)) > 0


@BEAM.fact(MEMBER, FLAG)
def bent_sideways(table: Table) -> Mask:
    bent = table.ancestors("demand")[table.memo(demands).most[:, M2] > 0]
    return _carried(table, M2) | (np.bincount(bent, minlength=len(table)) > 0)


@BEAM.fact(MEMBER, FLAG)
def sheared_sideways(table: Table) -> Mask:
    return _carried(table, V3)


@BEAM.doubt(MEMBER, "by_hand")
def slab_may_help(table: Table) -> Mask:
    """A flange may carry any share of the sideways forces, so the web can pass such a beam but not fail it."""
    return table.values("hf").array > 0


def _on_web(table: Table, component: int, between_rows: Array, slab_may_help: Array) -> Array:
    flanged = table.spread(table.values("hf"), "demand") > 0
    return np.where(flanged & (slab_may_help == 0), 0, demand(table, component, between_rows))


@BEAM.fact("demand", "kN.m", "forces.M2")
def Mu2(table: Table, between_rows: Array, slab_may_help: Array) -> Array:
    return _on_web(table, M2, between_rows, slab_may_help)


@BEAM.fact("demand", "kN", "forces.V3")
def Vu3(table: Table, between_rows: Array, slab_may_help: Array) -> Array:
    return _on_web(table, V3, between_rows, slab_may_help)


@BEAM.fact("section", "kN.m", *SECTION)
def Mr2(table: Table, basis: Basis) -> Array:
    """Design strength with no axial load."""
    return _design_moment(table, basis, np.arange(table.size("section")), 2)


def _pull(basis: Basis, Pu: Array, steel: Array) -> Array:
    """Tension, as a share of what the bars can carry."""
    return np.where(Pu >= 0, 0, -Pu / (basis.phi_tension * basis.phi_s * basis.fy_design * steel))


@BEAM.fact("demand", "kN.m", *SECTION)
def phi_Mn2(table: Table, basis: Basis, Mr2: Array, Pu: Array, Ag: Array, As: Array, As_opposite: Array) -> Array:
    """At the row's axial load. In tension the diagram is all but straight, and its chord is taken."""
    strength = Mr2 * np.maximum(1 - _pull(basis, Pu, As + As_opposite), 0)
    rows = np.flatnonzero(Pu >= SMALL_COMPRESSION * Ag * basis.fc)
    strength[rows] = _design_moment(table, basis.take(rows), table.ancestors("demand", "section")[rows], 2, Pu[rows])
    return strength


@BEAM.fact("demand", "", *SECTION)
def biaxial_ratio(
    table: Table,
    basis: Basis,
    Pu: Array,
    Mu: Array,
    Mu2: Array,
    phi_Mn: Array,
    phi_Mn2: Array,
    Mr: Array,
    Ag: Array,
    As: Array,
    As_opposite: Array,
    is_top: Array,
) -> Array:
    """The sum of the two ratios, which is safe. Where that alone is over 1, the interaction surface decides."""
    strong, weak = np.where(Mu == 0, 0, Mu / phi_Mn), np.where(Mu2 == 0, 0, Mu2 / phi_Mn2)
    ratio = strong + weak
    close = (ratio > 1) | (_pull(basis, Pu, As + As_opposite) > _HEAVY_TENSION)
    rows = np.flatnonzero(close & (strong <= 1.001) & (weak <= 1.001) & (weak > 0))
    sections, own = table.ancestors("demand", "section")[rows], basis.take(rows)
    # A flange adds to M3 alone, so the web takes the same share of its own strength.
    web_share = np.fmin(_design_moment(table, own, sections, 3) / Mr[rows], 1)
    M3 = Mu[rows] * np.where(is_top[rows] == 1, -1, web_share)
    P = np.where((Pu > 0) & (Pu < SMALL_COMPRESSION * Ag * basis.fc), 0, Pu)[rows]
    order = np.argsort(sections, kind="stable")
    for part in np.split(order, np.flatnonzero(np.diff(sections[order])) + 1) if len(rows) else ():
        (one,), web = own.take(part[:1]).each(), table.memo(_webs)[sections[part[0]]]
        if web is not None:
            ratio[rows[part]] = table.base.surface(web, one.design, one.phi).ratio(P[part], Mu2[rows[part]], M3[part])
    return ratio


@BEAM.fact("section", "mm", *POSITION)
def d2(table: Table, b: Array, bar_seat: Array) -> Array:
    """Across the width, to the corner bars."""
    return b - bar_seat - layers(table, "diameter")[:, 0].reshape(-1, 2).max(axis=1) / 2


@BEAM.fact("section", "mm2", *POSITION)
def As2(table: Table) -> Array:
    """The bars along one side: one from each layer."""
    count, area = layers(table, "bars"), layers(table, "area")
    return np.where(count < 2, 0, area / count).sum(axis=1).reshape(-1, 2).sum(axis=1)


@BEAM.fact("zone", "mm2")
def Av3(table: Table, A_outer_leg: Array) -> Array:
    """The top and the bottom of the closed stirrup."""
    return 2 * A_outer_leg
