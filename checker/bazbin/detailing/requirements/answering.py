"""From a result's waiting findings to their requirements and failures."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from bazbin.bulk import seldom_collected
from bazbin.detailing.requirements.anatomy import is_drawn
from bazbin.detailing.requirements.bounds import Failure, joint_failures, section_failures
from bazbin.detailing.requirements.building import Building
from bazbin.detailing.requirements.edges import at_edge
from bazbin.detailing.requirements.sizes import size_words
from bazbin.detailing.requirements.study import Answers, Waiting, study
from bazbin.engine.findings import Finding
from bazbin.engine.needs import Bound
from bazbin.engine.result import Result
from bazbin.facts.joint.layout import arms
from bazbin.facts.table import Mask
from bazbin.messages import say
from bazbin.model.project import Project


@seldom_collected()
def answered(result: Result, waiting: Sequence[Finding], *, own_combinations: bool) -> Result:
    project = at_edge(result.project, result.pack, 1, own_combinations=own_combinations)
    keys = [(one.member, one.rule) for one in waiting]
    with np.errstate(all="ignore"):
        answers = study(Building(project, result.pack), masks(project, keys))
        failures = dict(_failures(result, answers, own_combinations=own_combinations)) if answers.unmet else {}
    for finding, key in zip(waiting, keys, strict=True):
        finding.requirement = answers.requirements.get(key)
    findings = [failures.get((one.member, one.rule), one) for one in result.findings] if failures else result.findings
    unloaded = {one.member for one in result.findings if "forces" in one.wants and any(map(is_drawn, one.wants))}
    return replace(
        result, findings=findings, needs={name: own for name, own in answers.needs.items() if name not in unloaded}
    )


def _failures(result: Result, answers: Answers, *, own_combinations: bool) -> Iterator[tuple[tuple[str, str], Finding]]:
    """Only what ordinary details do not meet can fail under the most favourable."""
    project, pack = at_edge(result.project, result.pack, -1, own_combinations=own_combinations), result.pack
    candidates: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
    screens = {rule.id for rule in pack.rules} - {rule.id for rule in pack.rules if not rule.otherwise}
    for name, rule in answers.unmet:
        if rule not in screens:
            candidates[project.by_id[name].kind][rule].add(name)
    found: list[Failure] = []
    for kind in candidates.keys() & {"beam", "column"}:
        found += section_failures(project, pack, kind, candidates[kind])
    if "joint" in candidates:
        found += joint_failures(
            project, pack, candidates["joint"], _beams_at(result, set().union(*candidates["joint"].values()))
        )
    ours = project.analysed.members if project.analysed else frozenset()
    for finding, sheet, grounds in found:
        key, member = (finding.member, finding.rule), project.by_id[finding.member]
        size = answers.sizes.get(key, {})
        advice = say("needs.advice", section=size_words(member.kind, size)) if size else say("needs.advice_unsized")
        banded = (member.get("column") or member.id) in ours and finding.unit != "mm"
        words = say("needs.sentences", first=grounds, second=say("needs.grounds_band")) if banded else grounds
        yield key, replace(finding, bound=Bound(sheet, say("needs.plain", demand=words), advice, size))


def _beams_at(result: Result, joints: set[str]) -> set[str]:
    table, beams = result.sheets["joint"].table, result.sheets["beam"].table.members
    pairs = zip(table.ancestors("beam").tolist(), table.memo(arms).beam.tolist(), strict=True)
    return {beams[beam].id for joint, beam in pairs if beam >= 0 and table.members[joint].id in joints}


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
