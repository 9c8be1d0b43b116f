"""Read a project, and check it."""

from __future__ import annotations

import os
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import Any

from bazbin.api.loading import as_project, load, without_analysis
from bazbin.detailing.requirements import check_with_requirements
from bazbin.engine.checking import Progress
from bazbin.engine.inventory import page_of
from bazbin.engine.library import Folders, Library
from bazbin.engine.pack import Pack
from bazbin.engine.result import Result
from bazbin.errors import Origin, refusal
from bazbin.facts import listing
from bazbin.model.project import Project
from bazbin.readers.files import Input, leaving_out
from bazbin.review.side_by_side import CodeComparison, check_side_by_side

__all__ = ["as_project", "check", "compare_codes", "list_facts", "list_rules", "load"]
Where = str | os.PathLike[str]


def check(
    project: Project | Input,
    code: str | None = None,
    *,
    rules: Folders = (),
    waivers: Where | None = None,
    comments: Where | None = None,
    readings: Where | Sequence[Where] = (),
    progress: Progress | None = None,
    analysis: str | None = None,
    seismic_code: str | None = None,
    accept_proposal: bool = False,
) -> Result:
    """Check against `code`, else the project's own, else Mabhas 9 (1399), as the packs in `rules` extend it.

    `analysis` is as in `load`, for a project that is not loaded yet. `waivers`, `comments` and `readings` are the
    reviewer's files; of several `readings`, a later overrules an earlier. `seismic_code` is `2800-4`, `2800-5` or
    `none`, in place of the project's own or the concrete code's. `accept_proposal` checks the proposed bars of a
    workbook among the inputs, or else proposes bars for what the members lack and checks those.
    """
    readings = [readings] if isinstance(readings, str | os.PathLike) else readings
    own = [path for path in (waivers, comments, *readings) if path is not None]
    for path in own:
        if not Path(path).is_file():
            raise refusal(Origin(str(path)), "input.no_such_file")
    read, review = _reviewers_part(waivers, comments, readings) if own else (None, None)
    if (own or accept_proposal) and not isinstance(project, Project):
        inputs = leaving_out([project], own)
        project, analysis = load(*inputs, analysis=analysis or "auto", accept_proposal=accept_proposal), None
    project = as_project(project, analysis).under(seismic_code)
    pack = Library(rules).for_project(project, code)
    pack = read(pack) if read else pack
    if accept_proposal:
        from bazbin.api.proposals import accepted

        project = accepted(project, pack, progress)
    result = check_with_requirements(project, pack, progress)
    return review(result) if review else result


def _reviewers_part(
    waivers: Where | None, comments: Where | None, readings: Sequence[Where]
) -> tuple[Callable[[Pack], Pack], Callable[[Result], Result]]:
    """What these files do to the pack, and to the result. A bad one is refused before any long work."""
    from bazbin.engine.choosing import with_readings
    from bazbin.review.comments import Remarks, apply_remarks, read_remarks
    from bazbin.review.readings import read_choices
    from bazbin.review.waivers import apply_waivers, read_waivers

    offered, remarks = read_waivers(waivers) if waivers else [], read_remarks(comments) if comments else Remarks()
    choices = [choice for path in readings for choice in read_choices(path)]
    return partial(with_readings, choices=choices), lambda result: apply_remarks(
        apply_waivers(result, offered), remarks
    )


def compare_codes(
    project: Project | Input,
    codes: Sequence[str],
    *,
    rules: Folders = (),
    progress: Progress | None = None,
    analysis: str | None = None,
    seismic_code: str | None = None,
) -> CodeComparison:
    """Check against each of several codes, and set their findings side by side."""
    different = [codes] if isinstance(codes, str) else list(dict.fromkeys(codes))
    if len(different) < 2:
        raise refusal(None, "codes.too_few")
    project, library = as_project(project, analysis).under(seismic_code), Library(rules)
    return check_side_by_side(project, [library.joined(pack, project) for pack in library.packs(different)], progress)


def list_facts(project: Project | Input) -> dict[str, Any]:
    """The JSON of `bazbin facts`."""
    project = without_analysis(project)
    facts = listing.list_facts(project)
    for entry in facts["members"]:  # a fact such as As has several inputs, so each key's own place is given too
        entry["inputs"] = {key: str(origin) for key, origin in project.origins.get(entry["id"], {}).items() if key}
    return facts


def list_rules(code: str | None = None, *, rules: Folders = ()) -> dict[str, Any]:
    """The JSON of `bazbin rules`: one entry for each variant of a rule, of one code or of all."""
    packs = Library(rules).listed(code)
    variants = [
        {
            "id": rule.id,
            "code": pack.id,
            "clause": rule.clause,
            "evidence": pack.evidence(rule),
            "title": rule.title.model_dump(),
            "when": {key: list(words) for key, words in rule.when.items()},
        }
        | ({"page": page} if (page := page_of(rule)) else {})
        for pack in packs
        for rule in pack.rules
    ]
    standings = [{"code": pack.id, **pack.standing()} for pack in packs if pack.own]
    return {"format": 1, "rules": variants} | ({"packs": standings} if standings else {})
