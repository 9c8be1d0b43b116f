"""How ductile each member is, and how it will fail."""

from __future__ import annotations

from dataclasses import replace

from bazbin.api.loading import as_project
from bazbin.assess.classic import CORNER_PERIOD, Periods
from bazbin.assess.members import assess_project
from bazbin.assess.pushover.analysis import push
from bazbin.assess.pushover.lines import find_line
from bazbin.assess.pushover.running import require_solver
from bazbin.assess.rehabilitation.tables import LEVELS, Level, common, load_table
from bazbin.assess.results import Assessment
from bazbin.engine.combining import load_members
from bazbin.engine.library import Folders, Library
from bazbin.errors import refusal
from bazbin.model.project import Project
from bazbin.readers.files import Input

_SHORTEST, _LONGEST = 0.02, 20.0  # periods, in seconds


def assess_members(
    project: Project | Input,
    *,
    table: str | None = None,
    level: Level = "LS",
    period: float | None = None,
    corner_period: float = CORNER_PERIOD,
    rules: Folders = (),
    pushover: str | None = None,
    analysis: str | None = None,
) -> Assessment:
    """Rotation demands are judged under `table`, at `level`. The periods, in seconds, are for the R-μ-T relations.

    `pushover` names the grid line of a frame to push, such as `y=0`.
    Unfactored load cases are combined as the project's code says; that may be a pack in `rules`. A pushover
    with no spectrum takes the seismic code's at the project's site. Nothing else depends on a code.
    """
    table = table or common().default
    load_table(table)
    if level not in LEVELS:
        raise refusal(None, "input.not_a_choice", value=str(level), choices=LEVELS)
    for seconds in (period, corner_period):
        if seconds is not None and not _SHORTEST <= seconds <= _LONGEST:
            raise refusal(None, "assess.odd_period", value=float(seconds), low=_SHORTEST, high=_LONGEST)
    if pushover is not None:
        require_solver()
    project = as_project(project, analysis)
    line, cases = None if pushover is None else find_line(project, pushover), project.cases
    if project.cases is not None:
        loading = load_members(
            project, Library(rules).pack(None, project.settings.code), own_combinations=False, patterned=False
        )
        project = replace(loading.noted(project), forces=loading.project.forces, settings=loading.project.settings)
    assessment = assess_project(project, table, level, Periods(period, corner_period))
    if line is None:
        return assessment
    seismic = Library(rules).for_project(project).seismic if project.settings.site else None
    return replace(assessment, pushover=push(assessment, line, cases, seismic))
