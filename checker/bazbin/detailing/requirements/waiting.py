"""The checks that wait for drawings. A project that has none pays for nothing else in this package."""

from __future__ import annotations

from functools import lru_cache

from bazbin.detailing.requirements.anatomy import is_drawn
from bazbin.engine.checking import Progress, check_project
from bazbin.engine.expression import BY_HAND
from bazbin.engine.findings import Finding
from bazbin.engine.gaps import READING
from bazbin.engine.margins import NEAR
from bazbin.engine.pack import Pack
from bazbin.engine.result import Result
from bazbin.model.project import Project

KINDS = ("beam", "column", "wall", "joint")  # each may borrow from those before it


def check_with_requirements(
    project: Project, pack: Pack, progress: Progress | None = None, *, own_combinations: bool = False
) -> Result:
    result = check_project(project, pack, progress, own_combinations=own_combinations)
    return with_requirements(result, own_combinations=own_combinations)


def with_requirements(result: Result, *, own_combinations: bool = False) -> Result:
    """The result of a check, before any waiver, with the requirements of its waiting findings and their failures."""
    members = result.project.by_id
    waiting = [one for one in result.findings if one.status == "unchecked" and _waits(one)]
    if not (waiting := [one for one in waiting if members[one.member].kind in KINDS]):
        return result
    from bazbin.detailing.requirements.answering import answered

    return answered(result, waiting, own_combinations=own_combinations)


def _waits(finding: Finding) -> bool:
    """A rule that applies only at the edge of our forces' band has not been judged either."""
    return _only_drawings(finding.wants) or (finding.wants == (NEAR,) and finding.row < 0)


@lru_cache(maxsize=4096)
def _only_drawings(wants: tuple[str, ...]) -> bool:
    return any(map(is_drawn, wants)) and all(is_drawn(key) or key in (BY_HAND, READING) for key in wants)
