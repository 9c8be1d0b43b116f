"""A beam's demands, and its strength in bending by strain compatibility."""

from __future__ import annotations

import numpy as np

from bazbin.facts.basis import Basis
from bazbin.facts.beam.added import Added
from bazbin.facts.beam.bars import POSITION, layers, opposite, stacked
from bazbin.facts.beam.critical_section import critical
from bazbin.facts.beam.demands import demand, demands
from bazbin.facts.beam.scopes import BEAM, BOTTOM, LEFT, RIGHT, TOP
from bazbin.facts.beam.stations import M3, V2, P, T
from bazbin.facts.schema import FLAG, MEMBER, Array, Index
from bazbin.facts.table import Mask, Table, Values
from bazbin.mechanics.bending import Bending, bending
from bazbin.mechanics.materials import NOMINAL, Materials, Phi
from bazbin.model.beam import FACES, Beam, Layer

SECTION = ("b", "h", *POSITION)
SMALL_COMPRESSION = 0.1  # of Ag f'c: below it, axial load only adds strength, and is ignored


def face_shapes(table: Table) -> tuple[Array, Array, Array, Array]:
    """Strips and bars from the compression face, for each set of bars in tension: see `Added`."""
    added, faces = table.memo(Added), table.size("face")
    face = np.append(np.arange(faces), added.face)
    b, h, bf, hf = (table.spread(table.values(name), "face")[face] for name in ("b", "h", "bf", "hf"))
    widths, depths = np.column_stack([bf, b]), np.column_stack([hf, h - hf])
    hogging = (face % len(FACES) == TOP)[:, None]
    near, far = ([pick(layers(table, field)) for field in ("depth", "area")] for pick in (np.asarray, opposite))
    if added.stops:
        beams = [table.members[i] for i in added.member.tolist()]
        left = [beam.stack(stop.left) for beam, stop in zip(beams, added.stops, strict=True)]
        across = [_across(beam, side) for beam, side in zip(beams, added.side.tolist(), strict=True)]
        near, far = _extended(near, stacked(left)), _extended(far, stacked(across))
    return (
        np.where(hogging, widths[:, ::-1], widths),
        np.where(hogging, depths[:, ::-1], depths),
        np.hstack([h[:, None] - near[0], far[0]]),
        np.hstack([near[1], far[1]]),
    )


def _across(beam: Beam, side: int) -> tuple[Layer, ...] | None:
    return beam.stack((beam.bottom if side == TOP else beam.top).through)


def _extended(fields: list[Array], more: Array) -> list[Array]:
    width = max(fields[0].shape[1], more.shape[1])
    return [
        np.vstack([np.pad(part, ((0, 0), (0, width - part.shape[1]))) for part in (field, more[:, :, i])])
        for i, field in enumerate(fields)
    ]


def _bend(
    table: Table, materials: Materials, phi: Phi = NOMINAL, sets: Index | None = None, axial: Array | float = 0.0
) -> Bending:
    shapes = [shape[: table.size("face")] if sets is None else shape[sets] for shape in table.memo(face_shapes)]
    return bending(shapes[0], shapes[1], shapes[2], shapes[3], materials, axial, phi)


def strength_of(table: Table, basis: Basis, sets: Index, axial: Array | float = 0.0) -> Array:
    """The design strength of some sets of bars."""
    if not len(sets):
        return np.zeros(0)
    strength = _bend(table, basis.design, basis.phi, sets, axial)
    return _reinforced(table.memo(Added).area[sets], strength.phi * strength.Mn)


def bars_there(table: Table) -> tuple[Index, Index]:
    """By demand row, the set of bars that is surely there, and the largest that may be."""
    added, face, x = table.memo(Added), table.ancestors("demand", "face"), table.memo(demands).x
    least, most = added.there(face, x, surely=True), added.there(face, x, surely=False)
    return least, np.where(added.area[most] > added.area[least], most, least)


def _reinforced(As: Array, moment: Array) -> Array:
    """With no tension steel the far bars would seem to give a little strength, which no one may count on."""
    return np.where(As == 0, 0, moment)


def _sway(moments: Array) -> Array:
    """The larger sum of end strengths, hogging at one end and sagging at the other."""
    ends = moments.reshape(-1, 3, 2)
    return np.maximum(ends[:, LEFT, TOP] + ends[:, RIGHT, BOTTOM], ends[:, LEFT, BOTTOM] + ends[:, RIGHT, TOP])


@BEAM.fact("face", "kN.m", *SECTION)
def Mn(table: Table, basis: Basis, As: Array) -> Array:
    return _reinforced(As, _bend(table, basis.nominal).Mn)


@BEAM.fact("face", "kN.m")
def Mn_opposite(table: Table, Mn: Array) -> Array:
    return opposite(Mn)


@BEAM.fact("face", "kN.m", *SECTION)
def Mpr(table: Table, basis: Basis, fc_probable: Array, fy_probable: Array, As: Array) -> Array:
    return _reinforced(As, _bend(table, basis.stronger(fc_probable, fy_probable).nominal).Mn)


@BEAM.fact("face", "kN.m", *SECTION)
def Mr(table: Table, basis: Basis, As: Array) -> Array:
    """Design strength with no axial load."""
    strength = _bend(table, basis.design, basis.phi)
    return _reinforced(As, strength.phi * strength.Mn)


@BEAM.fact("face", "", *SECTION)
def eps_t(table: Table, basis: Basis) -> Array:
    return _bend(table, basis.design).strain


@BEAM.fact("face", "mm", *SECTION)
def c(table: Table, basis: Basis) -> Array:
    return _bend(table, basis.design).c


@BEAM.fact(MEMBER, "kN.m")
def Mn_sway(table: Table, Mn: Array) -> Array:
    return _sway(Mn)


@BEAM.fact(MEMBER, "kN.m")
def Mpr_sway(table: Table, Mpr: Array) -> Array:
    return _sway(Mpr)


@BEAM.fact("demand", "kN", "forces.P")
def Pu(table: Table) -> Array:
    return table.memo(demands).most[:, P]


@BEAM.fact("demand", "kN")
def Nu(table: Table, Pu: Array) -> Array:
    return Pu


@BEAM.fact(MEMBER, "kN")
def Pu_max(table: Table, Pu: Array) -> Array:
    return table.gather(np.maximum, Values("demand", Pu))


@BEAM.fact(MEMBER, FLAG)
def compressed(table: Table, Pu: Array) -> Mask:
    return table.gather(np.fmax, Values("demand", Pu)) > 0


@BEAM.fact(MEMBER, "kN")
def Pu_min(table: Table, Pu: Array) -> Array:
    return table.gather(np.minimum, Values("demand", Pu))


@BEAM.fact("demand", "kN", "forces.V2")
def Vu(table: Table, between_rows: Array, at_face: Array) -> Array:
    return critical(table, V2, between_rows, at_face)


@BEAM.fact("demand", "kN.m", "forces.T")
def Tu(table: Table, between_rows: Array, at_face: Array) -> Array:
    return critical(table, T, between_rows, at_face)


@BEAM.fact("demand", "kN.m", "forces.M3")
def Mu(table: Table, Pu: Array, between_rows: Array) -> Array:
    """Never quite zero under axial load, so that a section which cannot carry that load fails."""
    return np.maximum(demand(table, M3, between_rows), np.abs(np.sign(Pu)))


@BEAM.fact("face", "kN.m", "forces")
def Mu_face(table: Table, Mu: Array, section_reached: Array) -> Array:
    """The largest moment that puts this face in tension; unknown if the rows do not reach the section."""
    own = table.gather(np.maximum, Values("demand", Mu), "face")
    bare = np.bincount(table.ancestors("demand", "face"), minlength=len(own)) == 0
    return np.where(bare, 0, own) * section_reached


@BEAM.doubt("demand", "bar_lengths")
def bars_in_doubt(table: Table) -> Mask:
    least, most = table.memo(bars_there)
    return np.asarray(least != most)


@BEAM.fact("demand", "kN.m", *SECTION)
def Mr_there(table: Table, basis: Basis, Mr: Array, bars_in_doubt: Array) -> Array:
    """Design strength with no axial load, of the bars that reach the row."""
    sets = np.where(bars_in_doubt == 1, *table.memo(bars_there))
    rows = np.flatnonzero(sets != table.ancestors("demand", "face"))
    distinct, first, which = np.unique(sets[rows], return_index=True, return_inverse=True)
    strength = Mr.copy()
    strength[rows] = strength_of(table, basis.take(rows[first]), distinct)[which]
    return strength


@BEAM.fact("demand", "kN.m", *SECTION)
def Mr_loaded(table: Table, basis: Basis, Mr_there: Array, Pu: Array, Ag: Array, bars_in_doubt: Array) -> Array:
    """Design strength at the row's axial load, were the bars of both faces to hold."""
    rows = np.flatnonzero((Pu < 0) | (Pu >= SMALL_COMPRESSION * Ag * basis.fc) | ((Pu > 0) & (Mr_there == 0)))
    own, sets = basis.take(rows), np.where(bars_in_doubt == 1, *table.memo(bars_there))
    loaded = _bend(table, own.design, own.phi, sets[rows], Pu[rows])
    strength = Mr_there.copy()
    strength[rows] = loaded.phi * loaded.Mn
    return strength


@BEAM.fact("demand", "kN.m", *SECTION)
def phi_Mn(table: Table, basis: Basis, Mr_there: Array, Mr_loaded: Array, Pu: Array, Mu: Array, Ag: Array) -> Array:
    """Design strength at the row's axial load. Only a section that is pressed needs no tension steel."""
    pressed = (Pu >= SMALL_COMPRESSION * Ag * basis.fc) | ((Pu > 0) & (Mu <= 1))
    return np.where(((Mr_there == 0) & ~pressed) | ((Pu < 0) & _far_bars_yield(table, basis, Pu, Mu)), 0, Mr_loaded)


def _far_bars_yield(table: Table, basis: Basis, Pu: Array, Mu: Array) -> Mask:
    """Tension with little moment pulls on both faces. By moments about the near bars, can the far ones not take it?"""
    widths, depths = (shape[: table.size("face")] for shape in table.memo(face_shapes)[:2])
    strips = widths * depths
    centroid = (strips * (np.cumsum(depths, axis=1) - depths / 2)).sum(axis=1) / strips.sum(axis=1)
    d = table.values("d").array
    lever = (opposite(layers(table, "area")) * (d[:, None] - opposite(layers(table, "depth")))).sum(axis=1)
    face = table.ancestors("demand", "face")
    return -Pu * (d - centroid)[face] - Mu > basis.phi_tension * basis.phi_s * basis.fy_design * lever[face]
