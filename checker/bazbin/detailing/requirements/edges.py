"""The forces to design for, and those that a failure must stand under."""

from __future__ import annotations

from dataclasses import replace
from functools import partial

from bazbin.engine.combining import load_members
from bazbin.engine.margins import _moved, _unloaded
from bazbin.engine.pack import Pack
from bazbin.model.project import Project


def at_edge(project: Project, pack: Pack, way: int, *, own_combinations: bool = False) -> Project:
    """With its forces combined, and ours among them the most that they can be, or for -1 the least."""
    own = project.analysed
    if own and way < 0 and own.relieved is not None:
        project = replace(project, forces=own.relieved)
    loading = load_members(project, pack, own_combinations=own_combinations)
    if own and own.members:
        loading = _moved(partial(_unloaded, loading, own.partial if way > 0 else frozenset()), own, way, way)
    return replace(loading.project, forces=replace(loading.project.forces, cases=None))
