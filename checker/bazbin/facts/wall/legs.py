"""How the bars of a boundary lie, and how the legs of its ties share them."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from bazbin.facts.basis import Basis
from bazbin.facts.schema import MEMBER, Array
from bazbin.facts.table import Table
from bazbin.facts.wall import layout
from bazbin.facts.wall.boundary import cage_ties, cage_width, legs_holding
from bazbin.facts.wall.geometry import placed_bars
from bazbin.facts.wall.scopes import POSITION, WALL
from bazbin.facts.wall.strength import alike
from bazbin.mechanics.section import Section
from bazbin.model.bars import Spaced
from bazbin.model.column import PlacedBar
from bazbin.model.wall import Wall

_CAGE = ("boundary.bars", "boundary.per_face", "boundary.ties")
_SIZED = (*_CAGE, "boundary.length", "cover", "thickness", "horizontal")


class _Face(NamedTuple):
    gap: float  # clear, between neighbouring bars
    unheld: int  # the most bars in a row that no leg holds


def _unheld(bars: int, legs: int) -> int:
    return max(math.ceil((bars - 1) / max(legs - 1, 1)) - 1, 0)


def _faces(wall: Wall) -> list[_Face] | None:
    """Those with two bars or more."""
    cage, width = wall.boundary, cage_width(wall)
    if not (cage.bars and cage.bars.count and cage.faces and width and (cage.length or cage.faces[1] == 1)):
        return None
    diameter = cage.bars.diameters[0]
    if (seat := layout.seat(wall, diameter, cage.ties)) is None or cage.rows_in_doubt:
        return None
    faces = zip((width, cage.length or 0), cage.faces, legs_holding(wall) or (0, 0), strict=True)
    return [_Face((size - 2 * seat) / (n - 1) - diameter, _unheld(n, legs)) for size, n, legs in faces if n > 1]


def _of_faces(pick: Callable[[list[_Face]], float]) -> Callable[[Wall], float | None]:
    return lambda wall: pick(faces) if (faces := _faces(wall)) else None


def _area_per_leg(wall: Wall) -> float | None:
    """The most that relies on one leg: its own bar, and half of the unheld bars on each side."""
    cage = wall.boundary
    if not (isinstance(cage.ties, Spaced) and cage.bars and cage.bars.count and cage.faces):
        return None
    unheld = max(
        min(_unheld(bars, legs), (bars - legs) / 2)
        for bars, legs in zip(cage.faces, cage.ties.legs_each_way, strict=True)
    )
    return (1 + max(unheld, 0)) * math.pi * cage.bars.diameters[-1] ** 2 / 4


def _core(wall: Wall) -> float | None:
    length = wall.boundary.length
    return None if length is None or wall.cover is None else max(length - 2 * wall.cover, 0)


WALL.read("A_per_leg", "mm2", *_CAGE, get=_area_per_leg)
WALL.read("boundary_gap", "mm", *_SIZED, get=_of_faces(lambda faces: min(face.gap for face in faces)))
WALL.read("unheld_run", "", *_SIZED, get=_of_faces(lambda faces: max(face.unheld for face in faces)))
WALL.read("unheld_gap", "mm", *_SIZED, get=_of_faces(lambda faces: max(f.gap * bool(f.unheld) for f in faces)))
WALL.read("core_length", "mm", "boundary.length", "cover", get=_core)
WALL.read("hoop_length", "mm", "boundary.hoop_length")
WALL.read(
    "Ash_along",
    "mm2",
    *_CAGE,
    get=lambda wall: (legs := legs_holding(wall)) and (ties := cage_ties(wall)) and legs[0] * ties.bar.area,
)


def _untied(wall: Wall, bars: tuple[PlacedBar, ...], cage_holds: float) -> list[bool]:
    cages = layout.cages(wall.outline or (), wall.boundary) if cage_holds == 1 else []
    return [not any(cage.holds(x, y) for cage in cages) for x, y, _ in bars]


@WALL.fact(MEMBER, "%", *POSITION)
def rho_untied(table: Table, Ag: Array, cage_holds: Array) -> Array:
    """Of the bars outside the cages, or of all unless the pack's `cage_holds` says that their ties hold them."""

    def area(wall: Wall, bars: tuple[PlacedBar, ...], holds: float) -> float:
        return sum(bar.area for (_, _, bar), loose in zip(bars, _untied(wall, bars, holds), strict=True) if loose)

    walls = zip(table.members, table.memo(placed_bars), cage_holds.tolist(), strict=True)
    return np.array([area(wall, bars, holds) if bars else np.nan for wall, bars, holds in walls]) / Ag


@WALL.fact("load", "", *POSITION)
def pmm_tied(
    table: Table, basis: Basis, Pu: Array, Mu2: Array, Mu3: Array, cage_holds: Array, untied_share: Array
) -> Array:
    """With only the pack's `untied_share` of each untied bar. Unknown where that is the whole of it."""
    ratio, owners, placed = np.full(len(Pu), np.nan), table.ancestors("load"), table.memo(placed_bars)
    for section, own, rows in alike(table, basis, "load"):
        rows = rows[untied_share[rows] < 1]
        for i in np.unique(owners[rows]).tolist():
            mine = rows[owners[rows] == i]
            loose = _untied(table.members[i], placed[i] or (), cage_holds[mine[0]])
            shares = np.where(loose, untied_share[mine[0]], 1).tolist()
            bars = [(x, y, area * share) for (x, y, area), share in zip(section.bars, shares, strict=True)]
            strength = table.base.surface(Section.built_up(section.rectangles, bars), own.design, own.phi)
            ratio[mine] = strength.ratio(Pu[mine], Mu2[mine], Mu3[mine])
    return ratio
