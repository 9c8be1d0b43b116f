"""Propose a building's bars."""

from __future__ import annotations

from bazbin.api.loading import as_project
from bazbin.bulk import seldom_collected
from bazbin.detailing.proposal import Proposal, make_proposal
from bazbin.engine.checking import Progress
from bazbin.engine.library import Folders, Library
from bazbin.engine.pack import Pack
from bazbin.errors import refusal
from bazbin.model.project import Project
from bazbin.readers.files import Input
from bazbin.readers.schedule.proposed import NOT_ACCEPTED


def propose(
    project: Project | Input, code: str | None = None, *, rules: Folders = (), progress: Progress | None = None
) -> Proposal:
    """Bars for whatever the members lack, to the project's `detailing` habits. `write_schedule` writes them out."""
    project = as_project(project)
    return _proposal(project, Library(rules).for_project(project, code), progress)


def accepted(project: Project, pack: Pack, progress: Progress | None = None) -> Project:
    """With the proposal that its workbook holds; else with a new one."""
    if project.proposed:
        return project
    if any(note.message.key == NOT_ACCEPTED for note in project.unread):
        raise refusal(None, "proposal.already_loaded")
    return _proposal(project, pack, progress).project


@seldom_collected()
def _proposal(project: Project, pack: Pack, progress: Progress | None) -> Proposal:
    if not project.forces.loaded():
        raise refusal(None, "proposal.no_forces")
    return make_proposal(project, pack, progress)
