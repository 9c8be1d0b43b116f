"""The members that stand for the building and its storeys. Only a check under a seismic code has them."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from bazbin.errors import refusal, suggestion
from bazbin.model.kinds import WHOLE_KINDS
from bazbin.model.member import Member
from bazbin.model.project import Project
from bazbin.model.site import BUILDING_ID, STOREY_LABEL, WholeBuilding, WholeStorey


def has_building(project: Project) -> bool:
    return project.building.has_model or project.settings.site is not None


def levels(project: Project) -> dict[str, float]:
    """The model's, with its base first. A project file's `stories` need not hold the base, so they tell no height."""
    if not project.building.has_model:
        return {}
    if structure := project.building.structure:
        return dict(structure.storeys)
    return {story.name: story.elevation for story in project.settings.stories}


def with_whole_members(project: Project, *, wanted: bool) -> Project:
    own = tuple(member for member in project.members if member.kind not in WHOLE_KINDS)
    if not wanted:
        return project if len(own) == len(project.members) else replace(project, members=own)
    _refuse_unknown_levels(project)
    return replace(project, members=(*own, *_whole_members(project, {member.id.casefold() for member in own})))


def _whole_members(project: Project, taken: set[str]) -> Iterator[Member]:
    def free(name: str) -> str:
        while name.casefold() in taken:
            name += "*"
        taken.add(name.casefold())
        return name

    site, system = project.settings.site, project.settings.system
    yield WholeBuilding.model_construct(id=free(BUILDING_ID), site=site, system=system)
    for name in list(levels(project))[1:] or project.building.results.names:
        yield WholeStorey.model_construct(
            id=free(f"{name}/{STOREY_LABEL}"), story=name, label=STOREY_LABEL, site=site, system=system
        )


def _refuse_unknown_levels(project: Project) -> None:
    known = levels(project)
    for key in ("base", "roof"):
        name = getattr(project.settings.system, key, None)
        if known and name is not None and name not in known:
            raise refusal(None, "seismic.no_such_level", key=f"system.{key}", name=name, hint=suggestion(name, known))
