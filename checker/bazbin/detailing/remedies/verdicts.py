"""A member's findings before and after a change."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping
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


def check_some(project: Project, pack: Pack, ids: Collection[str]) -> dict[str, dict[str, Finding]]:
    """As a check finds them across the band, for these members alone."""
    found: dict[str, dict[str, Finding]] = {}
    for kind in sorted({project.by_id[name].kind for name in ids}):
        cut = loaded_for(project, kind, ids)
        band = ((variant, sheets[kind]) for variant, sheets in band_sheets(cut, pack))
        found |= verdicts_of(sheets_for(cut, pack)[kind], ids, band)
    return found


def loaded_for(project: Project, kind: str, ids: Collection[str]) -> Project:
    """With only the forces that the rules of these members of a kind read, which spares most of the work."""
    apart, wanted, forces = kind in _APART, set(ids), project.forces
    loaded = [m.id for m in project.members if (m.kind == kind and m.id in wanted) or not (apart or m.kind == "beam")]
    return replace(project, forces=replace(forces.of(loaded), gravity_shears=forces.gravity_shears))


def verdicts_of(
    sheet: Sheet, ids: Collection[str], band: Iterable[tuple[Variant, Sheet]] = ()
) -> dict[str, dict[str, Finding]]:
    """As a check finds them, for these members of the sheet. `band` has the same members under other forces."""
    wanted = np.array([member.id in ids for member in sheet.table.members], dtype=bool)
    found: dict[str, dict[str, Finding]] = {member.id: {} for member in sheet.table.members if member.id in ids}

    def fired(one: Sheet) -> Iterator[tuple[Rule, Mask, Mask]]:
        return ((rule, fires & wanted, sure) for rule, fires, sure in firings(one))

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
    if old.bound:  # it was judged on supposed bars, which a re-check does not have
        return False
    was, now = old.leaning or old.status, new.leaning or new.status
    if was in _FAILING:
        return now == "unchecked" or (new.ratio or 0) > (old.ratio or 0) + _NOISE
    return new.status in _FAILING or (was == "pass" and now != "pass")
