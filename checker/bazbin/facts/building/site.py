"""Facts of the site and the lateral system, which the building and each of its storeys have alike."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

from bazbin.facts.building.heights import Extent, extent
from bazbin.facts.common import LEVELS
from bazbin.facts.schema import FLAG, MEMBER, Array, Fact, Rows, Schema
from bazbin.facts.table import Table
from bazbin.model.project import Project
from bazbin.model.site import DIRECTIONS, SOILS, SYSTEMS

DIRECTION = "direction"
FRAME_KINDS, WALL_KINDS = ("beam", "column"), ("wall",)


def whole_schema(kind: str) -> Schema:
    schema = Schema(kind)
    schema.scope(DIRECTION, MEMBER)(lambda table: Rows.each(len(table), ("along_x", "along_y")))
    for name in ("zone", "importance", "Ss", "S1"):
        schema.read(name, "", f"site.{name}")
    schema.word("soil", SOILS, "site.soil")
    schema.read("infill", FLAG, "system_infill", get=lambda member: member.get("system.infill"))
    _by_direction(schema, "system", "", "lateral_system", "system", SYSTEMS)
    _by_direction(schema, "T_stated", "s", "system_period", "system.period")
    _by_direction(schema, "rho_stated", "", "system_redundancy", "system.redundancy")
    schema.add(Fact("frame_ductility", MEMBER, "", _level("frames", FRAME_KINDS), (), ("system_frames",), LEVELS))
    schema.add(Fact("wall_ductility", MEMBER, "", _level("walls", WALL_KINDS), (), ("system_walls",), LEVELS))

    @schema.fact(MEMBER, FLAG)
    def has_coupled_walls(table: Table) -> list[bool]:
        return [any(member.get("ductile_coupled") for member in table.project.members)] * len(table)

    @schema.fact(MEMBER, "m", "system_height")
    def H(table: Table, penthouse_share: Array) -> list[float]:
        return [one.roof - one.base for one in extents(table, penthouse_share)]

    @schema.fact(MEMBER, "", "system_storeys")
    def n_storeys(table: Table, penthouse_share: Array) -> list[float]:
        return [one.storeys for one in extents(table, penthouse_share)]

    return schema


def extents(table: Table, penthouse_share: Array) -> list[Extent]:
    """The same for each row."""
    found = {share: extent(table.project, share) for share in set(penthouse_share.tolist()) if not math.isnan(share)}
    return [found.get(share, Extent(math.nan, math.nan, math.nan)) for share in penthouse_share.tolist()]


def member_levels(project: Project, kinds: tuple[str, ...]) -> set[str | None]:
    """The ductility levels at which the seismic system's members of these kinds are checked."""
    return {member.ductility for member in project.members if member.kind in kinds and member.seismic is not False}


def _level(key: str, kinds: tuple[str, ...]) -> Callable[[Table, Any], list[int | None]]:
    """As stated for the system, else the one level of its members, else the project's."""

    def compute(table: Table, _: object) -> list[int | None]:
        settings, own = table.project.settings, member_levels(table.project, kinds)
        own = own or member_levels(table.project, (*FRAME_KINDS, *WALL_KINDS))  # so that none asks of what is not there
        level = getattr(settings.system, key, None) or (own.pop() if len(own) == 1 else None)
        level = level or settings.ductility or settings.defaults.ductility
        return [LEVELS.index(level) if level else None] * len(table)

    return compute


def _by_direction(schema: Schema, name: str, unit: str, want: str, key: str, choices: tuple[str, ...] = ()) -> None:
    def compute(table: Table, _: object) -> list[float | None]:
        stated = [member.get(f"{key}.{way}") for member in table.members for way in DIRECTIONS]
        return [choices.index(value) if choices and value else value for value in stated]

    schema.add(Fact(name, DIRECTION, unit, compute, (), (want,), choices))
