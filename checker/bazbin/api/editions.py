"""Compare two editions, with a building or without."""

from __future__ import annotations

from typing import Any, cast, get_args

from bazbin.api.loading import as_project
from bazbin.engine.checking import Progress
from bazbin.engine.library import Folders, Library
from bazbin.errors import refusal
from bazbin.facts.building.members import has_building
from bazbin.model.combinations import EarthquakeLevel
from bazbin.model.project import Project
from bazbin.readers.files import Input
from bazbin.review.audit import Audit, audit_project
from bazbin.review.changes import Changes
from bazbin.review.register import load_register


def audit(
    project: Project | Input,
    from_code: str,
    to_code: str,
    *,
    earthquake_level: str | None = None,
    rules: Folders = (),
    progress: Progress | None = None,
    analysis: str | None = None,
    seismic_code: str | None = None,
) -> Audit:
    """Check under both codes, and pair the findings that differ.

    Given earthquake cases need `earthquake_level`, `strength` or `working`, here or in the project. Without it, those
    of our own analysis settle only the checks on which both levels agree.
    """
    if earthquake_level not in (None, *get_args(EarthquakeLevel)):
        raise refusal(None, "input.not_a_choice", value=earthquake_level, choices=get_args(EarthquakeLevel))
    library, level = Library(rules), cast(EarthquakeLevel | None, earthquake_level)
    editions = _changes(library, from_code, to_code)
    project = as_project(project, analysis).under(seismic_code)
    if editions.new.header.joins and not has_building(project):
        raise refusal(None, "seismic.no_building", code=to_code)
    return audit_project(project, editions, level, progress, library.joined)


def list_changes(from_code: str, to_code: str, *, rules: Folders = ()) -> dict[str, Any]:
    """The JSON of `bazbin changes`."""
    return changes_between(from_code, to_code, rules).to_dict()


def changes_between(from_code: str, to_code: str, rules: Folders = ()) -> Changes:
    return _changes(Library(rules), from_code, to_code)


def _changes(library: Library, from_code: str, to_code: str) -> Changes:
    old, new = library.packs([from_code, to_code])
    return Changes(old, new, load_register())
