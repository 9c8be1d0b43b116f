"""What is said of a proposal, in its workbook and in the terminal."""

from __future__ import annotations

from collections import Counter, defaultdict
from typing import NamedTuple

from bazbin.detailing.proposal.weight import Weight
from bazbin.engine.findings import Finding
from bazbin.engine.margins import NEAR, PATTERN, REDUCED
from bazbin.engine.result import Result
from bazbin.messages import Message, say

KINDS = ("beam", "column", "joint", "wall")  # whose bars are proposed


class Remainder(NamedTuple):
    failing: list[list[Finding]]  # by rule, the worst first
    in_band: list[list[Finding]]  # likewise: our own forces cannot settle them
    questions: list[tuple[str, int]]  # what would settle the other open checks, and how many of them


def remainder(result: Result) -> Remainder:
    by_id = result.project.by_id
    failing, in_band = (defaultdict[str, list[Finding]](list) for _ in range(2))
    questions: Counter[str] = Counter()
    for finding in sorted(result.findings, key=lambda finding: -(finding.ratio or 0)):
        if by_id[finding.member].kind not in KINDS:
            continue
        if finding.status == "fail":
            failing[finding.rule].append(finding)
        elif finding.status == "unchecked" and {NEAR, PATTERN, REDUCED}.intersection(finding.wants):
            in_band[finding.rule].append(finding)
        elif finding.status == "unchecked":
            questions.update(finding.wants)
    return Remainder(list(failing.values()), list(in_band.values()), questions.most_common())


def standing(result: Result) -> Message:
    counts = Counter(result.member_status[member.id] for member in result.project.members if member.kind in KINDS)
    return say("proposal.standing", passing=counts["pass"], failing=counts["fail"], open=counts["incomplete"])


def weight_words(weight: Weight) -> Message:
    if weight.per_square_metre is None:
        return say("proposal.weight", total=round(weight.total))
    rate, area = round(weight.per_square_metre, 1), round(weight.floor_area or 0)
    return say("proposal.weight_by_area", total=round(weight.total), rate=rate, area=area)
