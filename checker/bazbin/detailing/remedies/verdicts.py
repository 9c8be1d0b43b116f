"""A member's findings before and after a change."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Container, Iterable, Iterator, Mapping
from dataclasses import replace

import numpy as np

from bazbin.engine.checking import firings, sheets_for
from bazbin.engine.combining import Loading
from bazbin.engine.findings import Finding
from bazbin.engine.gaps import GapFinder
from bazbin.engine.judging import judge
from bazbin.engine.margins import NEAR, Variant, variants
from bazbin.engine.pack import Pack
from bazbin.engine.records import Rule
from bazbin.engine.sheet import Sheet
from bazbin.facts.table import Mask
from bazbin.model.project import Project

Verdicts = Mapping[str, Finding]  # of one member, by rule id
Sheets = Mapping[str, Sheet]  # by kind
_FAILING = ("fail", "waived")
_NOISE = 1e-6
_APART = ("beam", "column")  # kinds whose rules read no other member's forces


def band_sheets(project: Project, pack: Pack) -> list[tuple[Variant, Sheets]]:
    """`project` has the combinations that are to be judged."""
    each = variants(project, Loading(project, "given"), lambda other: Loading(other, "given"), audit=False)
    return [(one, sheets_for(one.loading().project, pack)) for one in each if one.want == NEAR]


def check_some(
    project: Project, pack: Pack, ids: Collection[str], only: Container[str] | None = None
) -> dict[str, dict[str, Finding]]:
    """As a check finds them across the band, for these members alone."""
    found: dict[str, dict[str, Finding]] = {}
    kinds = sorted({project.by_id[name].kind for name in ids})
    for apart in (True, False):
        if not (own := [kind for kind in kinds if (kind in _APART) == apart]):
            continue
        loaded = [m.id for m in project.members if m.id in ids or (not apart and m.kind != "beam")]
        cut = replace(project, forces=replace(project.forces.of(loaded), gravity_shears=project.forces.gravity_shears))
        sheets, band = sheets_for(cut, pack), band_sheets(cut, pack)
        for kind in own:
            found |= verdicts_of(sheets[kind], ids, ((variant, others[kind]) for variant, others in band), only)
    return found


def verdicts_of(
    sheet: Sheet, ids: Collection[str], band: Iterable[tuple[Variant, Sheet]] = (), only: Container[str] | None = None
) -> dict[str, dict[str, Finding]]:
    """As a check finds them, for these members of the sheet. `band` has the same members under other forces."""
    wanted = np.array([member.id in ids for member in sheet.table.members], dtype=bool)
    found: dict[str, dict[str, Finding]] = {member.id: {} for member in sheet.table.members if member.id in ids}

    def fired(one: Sheet) -> Iterator[tuple[Rule, Mask, Mask]]:
        return ((rule, fires & wanted, sure) for rule, fires, sure in firings(one) if only is None or rule.id in only)

    finder = GapFinder(sheet)
    for rule, fires, sure in fired(sheet) if found else ():
        for finding in judge(finder, rule, fires, sure) if fires.any() else ():
            found[finding.member].setdefault(finding.rule, finding)
    for variant, other in band if found else ():
        variant.settle(defaultdict(dict, found), other, fired(other))
    return found


def mended(rule: str, after: Verdicts) -> bool:
    return rule not in after or after[rule].status == "pass"


def harms(before: Verdicts, after: Verdicts) -> list[Finding]:
    """What newly fails, is newly unchecked, or fails by more."""
    return [new for rule, new in after.items() if new.status != "pass" and _worse(before.get(rule), new)]


def _worse(old: Finding | None, new: Finding) -> bool:
    """A finding that lies in the band of our own forces counts for the way that it leans."""
    if old is None or old.status == "pass":
        return True
    was, now = old.leaning or old.status, new.leaning or new.status
    if was in _FAILING:
        return now == "unchecked" or (new.ratio or 0) > (old.ratio or 0) + _NOISE
    return new.status in _FAILING or (was == "pass" and now != "pass")
