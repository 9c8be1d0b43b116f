"""P-M diagrams: each column or wall section's design strength, with the demands on it."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np
from markupsafe import Markup

from bazbin.engine.arithmetic import TOLERANCE
from bazbin.engine.expression import Node
from bazbin.engine.result import Result
from bazbin.engine.sheet import Sheet
from bazbin.facts.basis import BASIS, Basis
from bazbin.facts.column import strength as column_strength
from bazbin.facts.schema import Array, Index
from bazbin.facts.table import Table
from bazbin.facts.wall import strength as wall_strength
from bazbin.mechanics.section import Section
from bazbin.mechanics.surface import surface
from bazbin.model.callouts import drawn
from bazbin.model.column import Column
from bazbin.model.member import Member
from bazbin.model.units import SHOWN
from bazbin.model.wall import Wall
from bazbin.render.drawings.wall import size_text
from bazbin.render.numbers import number_text
from bazbin.render.roster import Names, Roster
from bazbin.render.svg import COLOURS, CONCRETE, FAINT, GREY, INK, Canvas, Scale, disc, line, ticks

_WIDTH, _HEIGHT = 58.0, 52.0
_LEFT, _RIGHT, _TOP, _BOTTOM = 10.0, 55.0, 4.5, 45.0
_GRAIN = 0.6  # demands closer than this on the page are drawn once


class Diagram(NamedTuple):
    svg: Markup
    section: str
    members: Names
    governing: str
    combo: str | None
    ratio: float
    angle: int  # of the governing moment from M3, in degrees


class _Kind(NamedTuple):
    scope: str  # of its force rows
    alike: Callable[[Table, Basis, str], Iterable[tuple[Section, Basis, Index]]]
    describe: Callable[[Any], str]


class _Group(NamedTuple):
    """The demands on one section, the governing one first."""

    kind: _Kind
    table: Table
    section: Section
    basis: Basis
    rows: Index
    ratio: Array
    P: Array
    M2: Array
    M3: Array


def _column_text(column: Column) -> str:
    size = f"Ø{column.diameter:.0f}" if column.diameter else f"{column.b:.0f}×{column.h:.0f}"
    return f"{size}, {column.bars}"


def _wall_text(wall: Wall) -> str:
    cage = wall.boundary.bars
    return f"{size_text(wall)}, {wall.vertical}" + (f", {cage}" if cage and cage.count else "")


_KINDS = {
    "column": _Kind("demand", column_strength.alike, _column_text),
    "wall": _Kind("load", wall_strength.alike, _wall_text),
}


def diagrams(result: Result, roster: Roster, most: int | None) -> tuple[list[Diagram], int]:
    """The most heavily used sections, and how many are left out."""
    groups = [group for name, kind in _KINDS.items() for group in _groups(result.sheets.get(name), kind)]
    groups.sort(key=lambda group: -group.ratio[0])
    found = [_diagram(group, roster, most) for group in groups[:most]]
    return found, len(groups) - len(found)


def member_diagram(result: Result, roster: Roster, member: Member) -> Diagram | None:
    """With this member's demands alone, in the plane of the one that governs it."""
    if not (kind := _KINDS.get(member.kind)):
        return None
    own = []
    for group in _groups(result.sheets.get(member.kind), kind):
        mine = group.table.ancestors(kind.scope)[group.rows] == group.table.index[member.id]
        if mine.any():
            own.append(group._replace(**{key: getattr(group, key)[mine] for key in ("rows", "ratio", "P", "M2", "M3")}))
    return _diagram(max(own, key=lambda group: group.ratio[0]), roster, 1) if own else None


def _groups(sheet: Sheet | None, kind: _Kind) -> Iterator[_Group]:
    if not sheet or not sheet.table.loaded.any():
        return
    if not any("pmm_ratio" in sheet.chapter.ingredients(rule) for rule in sheet.chapter.rules):
        return

    def values(name: str) -> Array:
        return sheet.over(kind.scope, Node("name", text=name))

    ratio, P, M2, M3 = map(values, ("pmm_ratio", "Pu", "Mu2", "Mu3"))
    for section, basis, rows in kind.alike(sheet.table, Basis(*map(values, BASIS)), kind.scope):
        if len(known := rows[~np.isnan(ratio[rows])]):
            own = known[np.argsort(-ratio[known], kind="stable")]
            yield _Group(kind, sheet.table, section, basis, own, ratio[own], P[own], M2[own], M3[own])


def _diagram(group: _Group, roster: Roster, most: int | None) -> Diagram:
    kind, table, section, basis, rows, ratio, P, M2, M3 = group
    owners = table.ancestors(kind.scope)[rows]
    member = table.members[owners[0]]
    curve = surface(section, basis.design, basis.phi).curve(math.atan2(M2[0], M3[0]))
    return Diagram(
        _plot(curve, P, np.hypot(M2, M3), ratio > 1 + TOLERANCE),
        f"{drawn(kind.describe(member))}, {number_text(basis.fc)} MPa",
        roster.names((table.members[i].id for i in np.unique(owners)), most and 60),
        table.project.axes.brief(member.id),
        table.places(kind.scope, rows[:1])[0].combo,
        1.0 if 1 < ratio[0] <= 1 + TOLERANCE else float(ratio[0]),
        round(math.degrees(math.atan2(abs(M2[0]), abs(M3[0])))),
    )


def _plot(curve: tuple[Array, Array], P: Array, M: Array, fails: np.ndarray) -> Markup:
    """The governing demand comes first."""
    half = slice(0, len(curve[0]) // 2 + 1)
    strength_P, strength_M = curve[0][half] / SHOWN["kN"], curve[1][half] / SHOWN["kN.m"]
    P, M = P / SHOWN["kN"], M / SHOWN["kN.m"]
    low, high = 1.08 * min(strength_P.min(), P.min()), 1.08 * max(strength_P.max(), P.max())
    widest = 1.08 * max(strength_M.max(), M.max())
    per_kN = (_BOTTOM - _TOP) / (high - low)
    scale, canvas = Scale((_RIGHT - _LEFT) / widest, per_kN, (_LEFT, _TOP + high * per_kN)), Canvas(_WIDTH, _HEIGHT)

    outline = [scale(*point) for point in zip(strength_M.tolist(), strength_P.tolist(), strict=True)]
    canvas.draw([line(outline, closed=True)], fill=CONCRETE)
    loads, moments = ticks(low, high, 6), ticks(0, widest)
    grid = [[scale(0, p), scale(widest, p)] for p in loads] + [[scale(m, low), scale(m, high)] for m in moments]
    canvas.draw(map(line, grid), FAINT, 0.1)
    canvas.draw([line([scale(0, low), scale(0, high)]), line([scale(0, 0), scale(widest, 0)])], GREY)
    canvas.draw([line(outline)], INK, 0.35)
    for load in loads:
        canvas.write((_LEFT - 1, scale(0, load)[1] + 0.7), number_text(load), 2, "end", GREY)
    for moment in moments:
        canvas.write((scale(moment, 0)[0], _BOTTOM + 2.6), number_text(moment), 2, fill=GREY)
    canvas.write((_LEFT, _TOP - 1.4), "P (kN)")
    canvas.write((_RIGHT, _HEIGHT - 1.2), "M (kN·m)", anchor="end")

    spots = np.column_stack([_LEFT + M * scale.x, scale.origin[1] - P * scale.y])

    def distinct(own: Array) -> list[list[float]]:
        return own[np.unique(np.round(own / _GRAIN), axis=0, return_index=True)[1]].tolist()

    dots = [line([(x - 0.25, y), (x + 0.25, y)]) for x, y in distinct(spots[~fails])]
    canvas.draw(dots, "#27618f", 0.5)
    crosses = [line([(x - 0.5, y - s), (x + 0.5, y + s)]) for x, y in distinct(spots[fails]) for s in (-0.5, 0.5)]
    canvas.draw(crosses, COLOURS["fail"], 0.25)
    canvas.draw([disc((spots[0, 0], spots[0, 1]), 1.2)], INK, 0.25)
    return canvas.svg()
