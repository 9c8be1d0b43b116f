"""What the model has to resist an earthquake, to set beside the system that is stated."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Iterable

import numpy as np

from bazbin.facts.building.design_loads import DesignLoads
from bazbin.facts.building.scopes import BUILDING, MODEL, by_axis, overall
from bazbin.facts.building.site import DIRECTION, FRAME_KINDS, WALL_KINDS, extents, member_levels
from bazbin.facts.common import LEVELS
from bazbin.facts.schema import MEMBER, Array
from bazbin.facts.table import Table
from bazbin.model.structure import Frame, Point, Structure

ALONG = 0.5  # the cosine from which a wall or a beam resists along an axis
_SQUARELY = 0.95  # and from which a beam is a bay along it
_GRID = 50.0  # mm: points this near are one
_M3 = (5, 11)  # among a frame's fixities


def _along(points: Iterable[Point], axis: int) -> float:
    extent = np.ptp(np.array(list(points))[:, :2], axis=0)
    return float(extent[axis] / np.hypot(*extent)) if extent.any() else 0.0


def node_of(point: Point) -> tuple[int, ...]:
    return tuple(round(value / _GRID) for value in point)


def rigid_beams(structure: Structure, axis: int, cosine: float) -> list[Frame]:
    beams = (frame for frame in structure.frames if frame.kind == "beam" and frame.section)
    return [one for one in beams if all(math.isinf(one.fixity[i]) for i in _M3) and _along(one.ends, axis) >= cosine]


def column_tops(structure: Structure) -> set[tuple[int, ...]]:
    columns = (frame for frame in structure.frames if frame.kind == "column" and frame.section)
    return {node_of(max(column.ends, key=lambda end: end[2])) for column in columns}


@BUILDING.fact(DIRECTION, "%", MODEL)
def walled_share(table: Table, penthouse_share: Array) -> list[float]:
    """Of the height from the base to the roof, the share that has a concrete wall along the axis."""
    base, roof, *_ = extents(table, penthouse_share)[0]

    def value(loads: DesignLoads, axis: int) -> float:
        assert loads.structure
        walls = (area for area in loads.structure.areas if area.kind == "wall" and area.section)
        spans = sorted(
            (min(at[2] for at in wall.corners), max(at[2] for at in wall.corners))
            for wall in walls
            if wall.section and wall.section.material.fc and _along(wall.corners, axis) >= ALONG
        )
        covered, reached = 0.0, base
        for low, high in spans:
            covered += max(min(high, roof) - max(low, reached), 0.0)
            reached = max(reached, high)
        return covered / (roof - base) if roof > base else math.nan

    return by_axis(table, value)


@BUILDING.fact(DIRECTION, "", MODEL)
def n_frame_beams(table: Table) -> list[float]:
    """Those along the axis that are fixed to a column."""

    def value(loads: DesignLoads, axis: int) -> float:
        assert loads.structure
        tops = column_tops(loads.structure)
        return sum(not tops.isdisjoint(map(node_of, one.ends)) for one in rigid_beams(loads.structure, axis, ALONG))

    return by_axis(table, value)


@BUILDING.fact(MEMBER, "", MODEL)
def n_other_lateral(table: Table) -> list[float]:
    """Braces, and columns that are not of concrete."""

    def value(loads: DesignLoads) -> float:
        assert loads.structure
        real = ((frame.kind, frame.section.material.fc) for frame in loads.structure.frames if frame.section)
        return sum(fc is None for kind, fc in real if kind in ("brace", "column"))

    return overall(table, value)


@BUILDING.fact(MEMBER, "", MODEL)
def n_bays(table: Table, penthouse_share: Array) -> list[float]:
    """The fewest bays of frame on one side of a storey's centre of mass, in either direction, from base to roof."""
    base, roof, *_ = extents(table, penthouse_share)[0]
    outside = {member.id for member in table.project.members if member.seismic is False}

    def value(loads: DesignLoads) -> float:
        assert loads.structure
        results, tops = loads.project.building.results, column_tops(loads.structure)
        centres = defaultdict(lambda: np.full(2, np.nan), zip(results.names, results.mass_centre, strict=False))
        storeys = [name for name, z in loads.structure.storeys if base < z <= roof]
        if not storeys or any(np.isnan(centres[name]).any() for name in storeys):
            return math.nan
        bays = Counter(
            (
                one.story,
                axis,
                np.sign((one.ends[0][1 - axis] + one.ends[1][1 - axis]) / 2 - centres[one.story][1 - axis]),
            )
            for axis in (0, 1)
            for one in rigid_beams(loads.structure, axis, _SQUARELY)
            if tops.issuperset(map(node_of, one.ends)) and one.id not in outside
        )
        return min(bays[name, axis, side] for name in storeys for axis in (0, 1) for side in (1, -1))

    return overall(table, value)


@BUILDING.fact(DIRECTION, "", "project_ductility")
def levels_short(table: Table, system: Array, frame_ductility: Array, wall_ductility: Array) -> Array:
    """By how many levels the least ductile member of the system is checked below the system's own level."""

    def short(kinds: tuple[str, ...], wanted: Array) -> Array:
        own = member_levels(table.project, kinds)
        if not own:
            return np.zeros_like(wanted)
        return np.maximum(wanted - min(LEVELS.index(one) for one in own if one), 0) if all(own) else wanted * np.nan

    frames, walls = short(FRAME_KINDS, frame_ductility), short(WALL_KINDS, wall_ductility)
    named = {word: system == i for i, word in enumerate(BUILDING.facts["system"].choices)}
    kinds = [named["dual"], named["moment-frame"] | named["cantilever"], ~np.isnan(system)]
    return np.select(kinds, [np.maximum(frames, walls), frames, walls], np.nan)


@BUILDING.fact(MEMBER, "mm", MODEL)
def least_column(table: Table) -> list[float]:
    """The least side or diameter in the seismic system; unknown if any column's is."""
    columns = (one for one in table.project.members if one.kind == "column" and one.seismic is not False)
    sides = (one.get("diameter") or min(one.get("b") or 0, one.get("h") or 0) for one in columns)
    return [min(sides, default=0) or math.nan] * len(table)
