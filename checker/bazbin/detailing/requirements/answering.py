"""From a result's waiting findings to their requirements and failures."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from bazbin.bulk import seldom_collected
from bazbin.detailing.requirements.anatomy import is_drawn
from bazbin.detailing.requirements.building import Building
from bazbin.detailing.requirements.edges import at_edge
from bazbin.detailing.requirements.study import Waiting, study
from bazbin.engine.findings import Finding
from bazbin.engine.result import Result
from bazbin.facts.table import Mask
from bazbin.model.project import Project


@seldom_collected()
def answered(result: Result, waiting: Sequence[Finding], *, own_combinations: bool) -> Result:
    project = at_edge(result.project, result.pack, 1, own_combinations=own_combinations)
    keys = [(one.member, one.rule) for one in waiting]
    with np.errstate(all="ignore"):
        answers = study(Building(project, result.pack), masks(project, keys))
    for finding, key in zip(waiting, keys, strict=True):
        finding.requirement = answers.requirements.get(key)
    unloaded = {one.member for one in result.findings if "forces" in one.wants and any(map(is_drawn, one.wants))}
    return replace(result, needs={name: own for name, own in answers.needs.items() if name not in unloaded})


def masks(project: Project, keys: Iterable[tuple[str, str]]) -> Waiting:
    counts: dict[str, int] = defaultdict(int)
    places = {}
    for member in project.members:
        places[member.id] = member.kind, counts[member.kind]
        counts[member.kind] += 1
    found: dict[str, dict[str, Mask]] = defaultdict(dict)
    for name, rule in keys:
        kind, number = places[name]
        if rule not in found[kind]:
            found[kind][rule] = np.zeros(counts[kind], dtype=bool)
        found[kind][rule][number] = True
    return found
