"""Write a bar schedule to fill in."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from bazbin.api.loading import without_analysis
from bazbin.errors import Origin, refusal
from bazbin.messages import languages
from bazbin.model.project import Project, Settings
from bazbin.readers.files import Input
from bazbin.render.output import write_whole

if TYPE_CHECKING:
    from bazbin.detailing.proposal import Proposal


def write_schedule(project: Project | Proposal | Input | None, path: str | os.PathLike[str], lang: str = "en") -> Path:
    """Write a workbook with what is known filled in; a blank one for None. An existing file is never replaced.

    Proposed values are marked, and await acceptance.
    """
    from bazbin.detailing.proposal import Proposal
    from bazbin.render.schedule import schedule_bytes  # XlsxWriter is slow to import
    from bazbin.render.workbooks.proposal import proposal_bytes

    path, language = Path(path), languages(lang)[0]
    refuse_path(path)
    if isinstance(project, Proposal):
        known, result = project.project, project.result
    else:
        known, result = Project(Settings(), ()) if project is None else without_analysis(project), None
    write_whole(path, proposal_bytes(known, language, result) if known.proposed else schedule_bytes(known, language))
    return path


def refuse_path(path: Path) -> None:
    if path.suffix.lower() != ".xlsx":
        raise refusal(Origin(str(path)), "output.wrong_type", known=(".xlsx",))
    if path.is_file() and path.stat().st_size:
        raise refusal(Origin(str(path)), "schedule.exists")
