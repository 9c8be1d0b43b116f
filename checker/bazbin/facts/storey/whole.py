"""Overturning of the building, and its distance from its neighbours."""

from __future__ import annotations

import numpy as np

from bazbin.facts.building.scopes import BUILDING
from bazbin.facts.building.site import DIRECTION
from bazbin.facts.schema import MEMBER, Array
from bazbin.facts.storey.declaring import MODEL, RESULTS, Given, of_building
from bazbin.facts.storey.drift import gravity
from bazbin.facts.storey.plans import plans
from bazbin.facts.table import Table
from bazbin.model.site import DIRECTIONS


def _lowest(given: Given) -> int | None:
    """The storey that stands on the foundation."""
    return next((i for i, plan in enumerate(plans(given.building)) if plan.framed), None)


@of_building("kN", RESULTS, scope=MEMBER)
def shaken_weight(given: Given, _: int) -> float:
    return float(given.floors.weight.sum())


@of_building("m", RESULTS, "k")
def force_height(given: Given, axis: int) -> float:
    """Of the resultant of the static earthquake, above the foundation."""
    floors, lowest = given.floors, _lowest(given) or 0
    forces = floors.forces(given.number("k", axis))
    return float(forces @ floors.z / forces.sum() - floors.z[lowest] + floors.height[lowest])


@of_building("kN", RESULTS, scope=MEMBER)
def dead_weight(given: Given, _: int) -> float:
    return float(gravity(given, "dead")[_lowest(given) or 0])


@of_building("m", MODEL)
def tipping_arm(given: Given, axis: int) -> float:
    """From the centre of all the mass to the nearer of the outermost columns or walls."""
    results, lowest = given.building.results, _lowest(given)
    if lowest is None or results.names != given.floors.names:
        return np.nan
    mass, centres = results.mass[lowest:], results.mass_centre[lowest:, axis]
    centre = np.where(mass == 0, 0, centres) @ mass / mass.sum()
    edges = plans(given.building)[lowest].lines[..., axis]
    return float(np.minimum(centre - edges.min(), edges.max() - centre))


@BUILDING.fact(DIRECTION, "mm", "site_separation")
def separation(table: Table) -> Array:
    return np.array([member.get(f"site.separation.{way}") for member in table.members for way in DIRECTIONS], float)
