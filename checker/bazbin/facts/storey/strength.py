"""A storey's lateral strength: its columns hinging at both ends, and its walls in shear."""

from __future__ import annotations

import math

import numpy as np

from bazbin.facts.schema import MEMBER, Array
from bazbin.facts.storey.declaring import Given, by_storey
from bazbin.facts.storey.plans import Plan, plans, run_of
from bazbin.facts.table import FactBase

_BAND = 0.05


def _column_shears(base: FactBase) -> dict[str, Array]:
    """Along h and along b."""
    table = base.tables["column"]
    if not len(table):
        return {}
    moments = base.lookup("column", "Mn_gravity").array.reshape(-1, 2)
    return dict(zip(table.index, 2 * moments / base.lookup("column", "clear_height").array[:, None], strict=True))


def wall_stresses(base: FactBase) -> dict[str, float]:
    table = base.tables["wall"]
    if not len(table):
        return {}
    strength, area = (base.lookup("wall", name) for name in ("Vn", "Acv"))
    least, most = (table.gather(pick, own, MEMBER) for pick, own in ((np.minimum, strength), (np.maximum, area)))
    return dict(zip(table.index, (least / most).tolist(), strict=True))


def _parts(plan: Plan, columns: dict[str, Array], walls: dict[str, float]) -> Array:
    """Each member's strength along X and Y."""
    parts = []
    for frame in plan.uprights:
        cos2 = math.cos(math.radians(frame.angle)) ** 2
        fixed_ends = sum(map(bool, frame.fixity[5::6])), sum(map(bool, frame.fixity[4::6]))
        along_h, along_b = columns.get(frame.id, np.full(2, np.nan)) * fixed_ends / 2
        parts.append((along_h * cos2 + along_b * (1 - cos2), along_b * cos2 + along_h * (1 - cos2)))
    for wall in (wall for wall in plan.walls if wall.section and (wall.pier or not wall.spandrel)):
        run = np.diff(run_of(wall), axis=0)[0]
        stress = walls.get(f"{wall.story}/{wall.pier}", np.nan)
        length = run**2 / max(float(np.linalg.norm(run)), 1.0)
        parts.append(tuple(np.where(length < 1, 0, stress * length * (wall.section.thickness if wall.section else 0))))
    return np.array(parts, float).reshape(-1, 2)


@by_storey("", "storey_bars", worst=np.minimum, borrows=True)
def strength_to_next(given: Given) -> Array:
    """A storey that is the stronger on its known members alone needs no more."""
    floors, found = given.floors, plans(given.building)
    ratios = np.ones((len(floors.main), 2))
    if len(floors.main) > 1 and not found:
        ratios[:-1] = np.nan
    elif len(floors.main) > 1:
        columns, walls = _column_shears(given.table.base), wall_stresses(given.table.base)
        parts = [_parts(found[i], columns, walls) for i in floors.main.tolist()]
        whole, known = (np.array([add(own, axis=0) for own in parts]) for add in (np.sum, np.nansum))
        least = known[:-1] / whole[1:]
        ratios[:-1] = np.where(np.isfinite(whole[:-1]) | (least >= 1), least, np.nan)
        ratios[:-1] *= 1 - given.building.lean * _BAND
    return floors.spread(ratios, 1)
