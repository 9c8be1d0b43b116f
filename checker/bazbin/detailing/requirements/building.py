"""The building with ordinary details in the place of those that it lacks, and the least steel that its rules allow."""

from __future__ import annotations

import copy
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from bazbin.detailing.requirements import details, ladder
from bazbin.detailing.requirements.anatomy import HOOP_AREAS, SPACINGS, Anatomy
from bazbin.detailing.requirements.details import Outline
from bazbin.detailing.requirements.limits import read_limit, rounded
from bazbin.detailing.requirements.steel import Binding, Faces, with_quarter_points
from bazbin.detailing.requirements.supposed import Supposed, member_strain
from bazbin.detailing.requirements.waiting import KINDS
from bazbin.engine.checking import firings, sheets_for
from bazbin.engine.pack import Pack
from bazbin.engine.sheet import Sheet
from bazbin.facts.schema import Array
from bazbin.facts.table import Mask
from bazbin.mechanics.surface import rough_surface
from bazbin.model.beam import FACES
from bazbin.model.forces import Forces
from bazbin.model.member import Member
from bazbin.model.project import Project

_HOOPS = {"beam": "stirrups", "column": "hoops"}
_STRENGTHS = frozenset({"pmm_ratio", "phi_Mc"})


def bindings(sheet: Sheet) -> list[Binding]:
    return [Binding(Anatomy(sheet.chapter, rule), sure) for rule, _, sure in firings(sheet) if sure.any()]


def wants_ring(rule: Anatomy) -> bool:
    """More long bars in a column or a wall meet it."""
    by_area = "As_total" in rule.facts(rule.capacity) or "rho_l" in rule.facts(rule.capacity)
    ours = rule.compares and not rule.rule.otherwise and not rule.required & {*SPACINGS, *HOOP_AREAS, "rho_t"}
    return ours and rule.chapter.schema.kind in ("column", "wall") and bool(rule.required & _STRENGTHS or by_area)


def wants_mesh(rule: Anatomy) -> bool:
    """More horizontal bars in a wall meet it."""
    return rule.compares and rule.rule.unit != "mm" and bool(rule.facts(rule.capacity) & {"rho_t", "A_t"})


def lacks_steel(member: Member) -> bool:
    keys = {"beam": FACES, "column": ("bars",), "wall": ("vertical", "boundary.bars")}.get(member.kind, ())
    return any(map(member.lacks, keys))


def lacks_hoops(member: Any) -> tuple[bool, bool]:
    """In its end zones, and between them."""
    if member.kind in _HOOPS:
        own = getattr(member, _HOOPS[member.kind])
        return own.end is None, own.mid is None
    return member.kind == "joint" and member.hoops is None, False


class Building:
    """`project` has the forces to design for, already combined."""

    def __init__(self, project: Project, pack: Pack) -> None:
        self.project, self.pack = project, pack
        self.real: dict[str, list[Any]] = {k: [m for m in project.members if m.kind == k] for k in KINDS}
        self.free = {kind: np.array([lacks_steel(m) for m in own], dtype=bool) for kind, own in self.real.items()}
        self.ratios: dict[str, Array] = {}  # of the long bars of columns and walls, and a wall's `horizontal`
        self._bindings: dict[str, list[Binding]] = {}
        upright = project.forces.of([member.id for member in self.real["column"]])
        outlines = dict(_outlines(self._sheets(self._supposed({}), upright)))
        members = self._supposed(outlines)
        first = self._sheets(members, project.forces)
        beams = self._beams(first["beam"]) if self.free["beam"].any() else first["beam"]
        changed = [*beams.table.members, *self._columns(first["column"]), *self._walls(first["wall"])]
        self.sheets = self._sheets(members | {member.id: member for member in changed}, project.forces)
        self.sheets["beam"] = beams

    def bindings(self, kind: str) -> list[Binding]:
        if kind not in self._bindings:
            self._bindings[kind] = bindings(self.sheets[kind])
        return self._bindings[kind]

    def _supposed(self, outlines: Mapping[str, Outline]) -> dict[str, Member]:
        found: dict[str, Member] = {}
        for member in (member for kind in KINDS for member in self.real[kind]):
            column = found.get(member.column) if member.kind == "joint" else None
            found[member.id] = details.supposed(member, outlines.get(member.id, Outline()), column)
        return found

    def _sheets(self, changed: Mapping[str, Member], forces: Forces) -> dict[str, Sheet]:
        members = tuple(changed.get(member.id, member) for member in self.project.members)
        return sheets_for(replace(self.project, members=members, forces=forces), self.pack)

    def _beams(self, sheet: Sheet) -> Sheet:
        # A beam that is bent sideways needs a surface for each section at each step, and a tower has thousands.
        sheet.table.base = copy.copy(sheet.table.base)
        sheet.table.base.surface = rough_surface
        with_quarter_points(sheet.table)
        self.faces, rules = Faces(sheet, self.real["beam"]), bindings(sheet)
        wants = [one for one in rules if one.rule.wants_steel]
        eased = [one for one in rules if one.rule.caps_steel and one.rule.required & {"eps_t", "c", "As_opposite"}]
        self.areas = self.faces.least(wants, eased, np.nan_to_num(sheet.values("As").array))
        self._bindings["beam"] = rules
        return self.faces.having(self.areas)

    def _columns(self, sheet: Sheet) -> Sequence[Member]:
        free, members = self.free["column"], sheet.table.members

        def build(i: int, ratio: float) -> Member:
            return details.with_ratio(members[i], ratio) if free[i] else members[i]

        return self._climb("column", sheet, ("bars",), build, ladder.COLUMN_RATIOS, wants_ring, free)

    def _walls(self, sheet: Sheet) -> Sequence[Member]:
        real, members = self.real["wall"], sheet.table.members
        known = np.array([bool(wall.outline) for wall in real], dtype=bool)

        def upright(i: int, ratio: float) -> Member:
            return details.with_vertical(members[i], real[i], ratio)

        keys, free = ("vertical", "boundary"), self.free["wall"] & known
        barred = self._climb("wall", sheet, keys, upright, ladder.WALL_RATIOS, wants_ring, free)

        def meshed(i: int, ratio: float) -> Member:
            return barred[i].model_copy(update={"horizontal": real[i].horizontal or details.mesh_of(real[i], ratio)})

        free = np.array([wall.horizontal is None for wall in real], dtype=bool) & known
        sheet = Supposed(sheet, members=barred, keys=keys)
        return self._climb("horizontal", sheet, ("horizontal",), meshed, ladder.MESH_RATIOS, wants_mesh, free)

    def _climb(
        self,
        name: str,
        sheet: Sheet,
        keys: Sequence[str],
        build: Callable[[int, float], Member],
        rungs: Sequence[float],
        helps: Callable[[Anatomy], bool],
        free: Mask,
    ) -> Sequence[Member]:
        if not free.any():
            return sheet.table.members
        rules = [one for one in bindings(sheet) if helps(one.rule)]
        ratios = ladder.lowest(sheet, keys, build, rungs, rules, free)
        self.ratios[name] = np.where(free, ratios, np.nan)
        return [build(i, ratio) if free[i] else sheet.table.members[i] for i, ratio in enumerate(ratios.tolist())]


def _outlines(sheets: Mapping[str, Sheet]) -> Iterator[tuple[str, Outline]]:
    """The least cover, hoop and end zone, which place the steel and divide the member."""
    for sheet in (sheets[kind] for kind in KINDS if len(sheets[kind].table)):
        rules, count = bindings(sheet), len(sheet.table)
        cover, hoop, length = (
            _least(sheet, rules, *names) for names in (("cover",), ("dt", "dt_end"), ("end_length",))
        )
        held = np.zeros(count, dtype=bool)
        for rule, members in rules if sheet.table.schema.kind == "column" else ():
            if "legs" in rule.read and rule.measurable and not rule.required & {*SPACINGS, *HOOP_AREAS}:
                held |= members & (member_strain(sheet, rule.rule) > 1)
        rows = zip(cover.tolist(), hoop.tolist(), length.tolist(), held.tolist(), strict=True)
        yield from zip(sheet.table.index, (Outline(*row) for row in rows), strict=True)


def _least(sheet: Sheet, rules: Iterable[Binding], *names: str) -> Array:
    found = np.zeros(len(sheet.table))
    for rule, members in rules:
        if rule.at_least and rule.bounds(*names):
            limits = read_limit(sheet, rule)
            own = np.fmax.reduce(limits.values[:, :, 0], axis=1)
            found = np.fmax(found, np.where(members & limits.binds & np.isfinite(own), own, 0))
    return rounded(found, "mm", up=True)
