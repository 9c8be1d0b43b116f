"""The companion models of a dual system: its frames alone and its walls alone, under a share of the earthquake."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from bazbin.errors import InputError
from bazbin.facts.building.scopes import BUILDING
from bazbin.facts.schema import MEMBER, Array, Fact, Rows
from bazbin.facts.storey.declaring import Given
from bazbin.facts.table import Table
from bazbin.messages import say
from bazbin.model.kinds import WHOLE_KINDS
from bazbin.model.loading import Coefficient, Pattern, Push, StaticCase
from bazbin.model.member import Member
from bazbin.model.project import Project
from bazbin.model.site import DIRECTIONS, SYSTEMS
from bazbin.model.structure import Area, Frame, FrameModifiers, ShellModifiers, Structure
from bazbin.readers.reading import Reading, SoFar

_GRAVITY = ("dead", "live", "roof-live", "snow")
_BARS = {"beam": "top", "column": "bars", "wall": "vertical", "coupling": "top"}
_DUAL = SYSTEMS.index("dual")


def frames_alone(structure: Structure, factor: float) -> Structure:
    """The walls keep their vertical stiffness, and so their gravity load, but resist no shear and no bending."""

    def of_area(area: Area) -> ShellModifiers:
        own, lost = area.modifiers, ("f11", "f12", "m11", "m22", "m12") if area.kind == "wall" else ()
        return own._replace(**{name: getattr(own, name) * factor for name in lost})

    return structure.modified(areas=of_area)


def walls_alone(structure: Structure, factor: float) -> Structure:
    """Beams and slabs are softened alike, not pinned, so that cantilevers stand. Coupling beams stay."""

    def of_frame(frame: Frame) -> FrameModifiers:
        own = frame.modifiers
        return (
            own._replace(I33=own.I33 * factor, J=own.J * factor) if frame.kind == "beam" and not frame.spandrel else own
        )

    def of_area(area: Area) -> ShellModifiers:
        own, lost = area.modifiers, ("m11", "m22", "m12") if area.kind == "floor" else ()
        return own._replace(**{name: getattr(own, name) * factor for name in lost})

    return structure.modified(of_frame, of_area)


class Companion(NamedTuple):
    changed: Callable[[Structure, float], Structure]
    factor: float  # on the stiffness that it does without
    pushes: tuple[tuple[int, float, float], ...]  # each axis, with its coefficient and exponent
    eccentricity: float
    base: float

    def structure(self, model: Structure, kinds: Mapping[str, str]) -> Structure:
        """With the model's gravity cases, and the code's earthquake in the place of all its other loads."""
        loading, bottom = model.loading, min(model.storeys, key=lambda one: abs(one.z - self.base)).name
        patterns = [
            Pattern(
                f"<E{'XY'[axis]}>",
                "seismic",
                lateral=Coefficient(
                    C, k, bottom, model.storeys[-1].name, tuple(Push(axis, way * self.eccentricity) for way in (1, -1))
                ),
            )
            for axis, C, k in self.pushes
        ]
        cases = [one for one in loading.cases if kinds.get(one.name, one.kind) in _GRAVITY]
        cases += [StaticCase(one.name, {one.name: 1.0}, one.kind) for one in patterns]
        own = replace(loading, patterns=(*loading.patterns, *patterns), cases=tuple(cases), combinations=(), modes=0)
        return replace(self.changed(model, self.factor), loading=own)

    def loaded(self, project: Project, wanted: tuple[str, ...]) -> Project | None:
        """The project with this model's forces on some of its members."""
        building = project.building
        if building.analyst is None or building.structure is None:
            return None
        structure = self.structure(building.structure, stated := project.settings.load_cases)
        kinds = {one.name: stated.get(one.name, one.kind) for one in structure.loading.cases}
        update = {"load_cases": kinds, "combinations": {}, "earthquake_level": "strength"}
        settings = project.settings.model_copy(update=update)
        members = {member.id: member for member in project.members if member.kind not in WHOLE_KINDS}
        so_far = SoFar(settings, {name: members[name] for name in wanted}, (), intact=True)
        work = partial(_reading, structure, building.file, so_far)
        reading = building.once((self, tuple(kinds.items()), wanted), work)
        if reading is None:
            return None
        own = tuple(members.values())
        return replace(project, settings=settings, members=own, forces=reading.forces, analysed=reading.analysed)


def _reading(structure: Structure, file: str, so_far: SoFar) -> Reading | None:
    from bazbin.analysis import analyse  # SciPy is slow to import
    from bazbin.facts.analysed import add_analysis

    reading = Reading(say("structure.description"))
    try:
        add_analysis(reading, analyse(structure), file, so_far)
    except (InputError, MemoryError):
        return None
    return reading


def _members(table: Table, kinds: tuple[str, ...]) -> list[Member | None]:
    """A dual system that lacks them has one that is unknown; a building with no walls and no stated system, none."""
    project = table.project
    own: list[Member | None] = [m for m in project.members if m.kind in kinds and m.seismic is not False]
    if "dual" in (getattr(project.settings.system, way, None) for way in DIRECTIONS):
        return own or [None]
    return own if any(member.kind == "wall" for member in project.members) else []


def _declare(part: str, kinds: tuple[str, ...], changed: Callable[[Structure, float], Structure]) -> None:
    scope, share = f"dual_{part}", f"dual_{part}_share"

    def rows(table: Table) -> Rows:
        own = _members(table, kinds) * len(table)
        return Rows(np.zeros(len(own), np.intp), names=tuple(member.id if member else "" for member in own))

    def compute(table: Table, values: Mapping[str, Array]) -> list[float]:
        given, own = Given(table, values), _members(table, kinds) * len(table)
        ratios: Mapping[str, float] = {}
        if given.building.tried and any(member and member.get(_BARS[member.kind]) for member in own):
            axes = np.flatnonzero(values["system"] == _DUAL).tolist()
            pushes = tuple((i, given.number(share) * given.number("C", i), given.number("k", i)) for i in axes)
            if pushes and np.isfinite(pushes).all() and given.floors.known:
                factor, eccentricity = given.number("dual_stiffness"), given.number("accidental_share")
                companion = Companion(changed, factor, pushes, eccentricity, given.floors.base)
                wanted = tuple(m.id for m in own if m and (m.kind != "beam" or m.get(_BARS[m.kind])))
                ratios = given.building.tried(companion, partial(companion.loaded, table.project, wanted))
        return [ratios.get(member.id, np.nan) if member else np.nan for member in own]

    BUILDING.scope(scope, MEMBER)(rows)
    needs = ("penthouse_share", "system", "C", "k", "accidental_share", "dual_stiffness", share)
    BUILDING.add(Fact(f"{part}_alone_ratio", scope, "", compute, needs, (f"dual_{part}",)))


_declare("frames", ("beam", "column"), frames_alone)
_declare("walls", ("wall", "coupling"), walls_alone)
