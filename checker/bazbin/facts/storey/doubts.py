"""What in a model may hide drift: doubtful stiffness, a short mass, and a seismic base that nothing holds.

A storey fails on the model as it stands, and passes only if it also would without these.
"""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from bazbin.facts.building.scopes import BUILDING, MODEL
from bazbin.facts.schema import FLAG, MEMBER, Array
from bazbin.facts.storey.declaring import Given
from bazbin.facts.storey.plans import Plan, plans
from bazbin.facts.storey.scopes import STOREY
from bazbin.facts.table import Table
from bazbin.model.building import Stiffness
from bazbin.model.structure import Area, Frame, Joint, Material, Structure

_MOST_E = 5650.0  # times the root of f'c: 5 % above the formula for concrete of 2500 kg/m³
_SLENDER = 3.0  # height over width, from which the columns' change of length adds much to the drift
_PEDESTALS = 1500.0  # mm; a base no higher than this needs no walls under it
_LEAST_WALLS = 0.5  # the length of a basement's walls along an axis, over that of its plan
_LEVEL = 100.0  # mm
_HELD_SIDEWAYS = (0, 1, 5)


def plain(structure: Structure, cracked: Stiffness, base: float) -> Structure:
    """With cracked slabs, rigid zones within the joints, the usual modulus, and no side supports above the base."""
    columns = [one for one in structure.frames if one.kind == "column" and one.section]
    uprights: list[Frame | Area] = [*columns, *(one for one in structure.areas if one.kind == "wall")]
    concretes = {one.section.material for one in uprights if one.section}
    size = np.ptp([end for one in columns for end in one.ends], axis=0) if columns else np.zeros(3)
    slender = size[2] > _SLENDER * size[:2].min() > 0
    tops = {max(one.ends, key=lambda end: end[2]) for one in columns}

    def material(one: Material) -> Material:
        return one._replace(E=min(one.E, _MOST_E * math.sqrt(one.fc))) if one.fc and one in concretes else one

    def frame(one: Frame) -> Frame:
        if one.section is None:
            return one
        own = one.modifiers
        return replace(
            one,
            section=one.section._replace(material=material(one.section.material)),
            modifiers=own._replace(A=min(own.A, 1)) if slender and one.kind == "column" else own,
            end_offsets=(None, None) if one.rigid_zone else one.end_offsets,
        )

    def area(one: Area) -> Area:
        if one.section is None:
            return one
        most = {"f11": 1.0, "f12": 1.0} if one.kind == "wall" else {}
        if not one.spans:
            most |= dict.fromkeys(("m11", "m22", "m12"), 1.0 if one.kind == "wall" else cracked.beams)
        own = one.modifiers._replace(**{name: min(getattr(one.modifiers, name), top) for name, top in most.items()})
        return replace(one, section=one.section._replace(material=material(one.section.material)), modifiers=own)

    def joint(one: Joint) -> Joint:
        is_footing = (one.restraints[2] or one.springs[2]) and one.at not in tops
        if one.at[2] <= base + _LEVEL or is_footing:
            return one
        restraints = tuple(held and i not in _HELD_SIDEWAYS for i, held in enumerate(one.restraints))
        springs = tuple(0.0 if i in _HELD_SIDEWAYS else own for i, own in enumerate(one.springs))
        return replace(one, restraints=restraints, springs=springs)

    frames, areas = tuple(map(frame, structure.frames)), tuple(map(area, structure.areas))
    joints = tuple(map(joint, structure.joints))
    same = (frames, areas, joints) == (structure.frames, structure.areas, structure.joints)
    return structure if same else replace(structure, frames=frames, areas=areas, joints=joints)


@BUILDING.doubt(MEMBER, "plain_stiffness")
@STOREY.doubt(MEMBER, "plain_stiffness")
def stiffened(
    table: Table, penthouse_share: Array, drift_I_beams: Array, drift_I_columns: Array, drift_I_walls: Array
) -> list[bool]:
    """With no site there is no drift to doubt, which spares an analysis."""
    building = table.project.building
    if not len(table) or table.project.settings.site is None or (structure := building.structure) is None:
        return [False] * len(table)
    cracked = Stiffness(drift_I_beams[0], drift_I_columns[0], drift_I_walls[0])
    base = Given(table, {"penthouse_share": penthouse_share}).floors.base
    return [building.once((plain, cracked, base), lambda: plain(structure, cracked, base) is not structure)] * len(
        table
    )


@BUILDING.doubt(MEMBER, "whole_mass")
@STOREY.doubt(MEMBER, "whole_mass")
def mass_short(table: Table) -> list[bool]:
    """By the mass source, or by modifiers that take off more than can be shared with another member."""
    if not len(table) or not table.project.building.structure:
        return [False] * len(table)

    def short(kind: str, name: str, limit: str) -> bool:
        return bool((table.base.lookup(kind, name).array < table.base.lookup(kind, limit).array).any())

    modifier = "mass_modifier" if table.project.building.structure.loading.mass.elements else "weight_modifier"
    by_modifier = "model" in table.base.tables and short("model", modifier, "share_apart_least")
    return [short("building", "mass_factor", "mass_least") or by_modifier] * len(table)


def _walled(plan: Plan) -> bool:
    runs = np.abs(np.diff(plan.lines[len(plan.uprights) :], axis=1)).sum(axis=(0, 1))
    return bool((runs >= _LEAST_WALLS * plan.frame_size).all())


def _base_held(table: Table, penthouse_share: Array) -> bool:
    building, base = table.project.building, Given(table, {"penthouse_share": penthouse_share}).floors.base
    under = [plan for plan in plans(building) if plan.framed and plan.z <= base + _LEVEL]
    return sum(plan.z - plan.foot for plan in under if not _walled(plan)) <= _PEDESTALS


@BUILDING.fact(MEMBER, FLAG, MODEL)
def base_held(table: Table, penthouse_share: Array) -> list[float]:
    """Every storey under the seismic base has walls both ways."""
    known = len(table) and table.project.building.structure
    return [_base_held(table, penthouse_share) if known else math.nan] * len(table)


@BUILDING.doubt(MEMBER, "held_base")
@STOREY.doubt(MEMBER, "held_base")
def base_doubted(table: Table, penthouse_share: Array) -> list[bool]:
    return [bool(len(table)) and not _base_held(table, penthouse_share)] * len(table)
