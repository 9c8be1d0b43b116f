"""A member's findings before and after a change."""

from __future__ import annotations

from collections.abc import Collection, Mapping

import numpy as np

from bazbin.engine.checking import firings
from bazbin.engine.findings import Finding
from bazbin.engine.gaps import GapFinder
from bazbin.engine.judging import judge
from bazbin.engine.sheet import Sheet

Verdicts = Mapping[str, Finding]  # of one member, by rule id
_FAILING = ("fail", "waived")
_NOISE = 1e-6


def verdicts_of(sheet: Sheet, ids: Collection[str]) -> dict[str, dict[str, Finding]]:
    """As a check finds them, for these members of the sheet."""
    wanted = np.array([member.id in ids for member in sheet.table.members], dtype=bool)
    found: dict[str, dict[str, Finding]] = {member.id: {} for member in sheet.table.members if member.id in ids}
    finder = GapFinder(sheet)
    for rule, fires, sure in firings(sheet) if found else ():
        for finding in judge(finder, rule, fires & wanted, sure) if (fires & wanted).any() else ():
            found[finding.member].setdefault(finding.rule, finding)
    return found


def mended(rule: str, after: Verdicts) -> bool:
    return rule not in after or after[rule].status == "pass"


def harms(before: Verdicts, after: Verdicts) -> list[Finding]:
    """What newly fails, is newly unchecked, or fails by more."""
    return [new for rule, new in after.items() if new.status != "pass" and _worse(before.get(rule), new)]


def _worse(old: Finding | None, new: Finding) -> bool:
    if old is None or old.status == "pass":
        return True
    if old.status in _FAILING:
        return new.status == "unchecked" or (new.ratio or 0) > (old.ratio or 0) + _NOISE
    return new.status in _FAILING
