"""An audit's pairs gathered by rule and reason, for the terminal and the report."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass
from functools import cached_property

from bazbin.engine.findings import Finding, Outcome
from bazbin.engine.records import Rule
from bazbin.render.worked import comparison, digits_for
from bazbin.review.audit import Audit, Pair
from bazbin.review.categories import CATEGORIES, Category
from bazbin.review.reasons import Reason


@dataclass(frozen=True, eq=False)
class Group:
    category: Category
    kind: str
    pairs: list[Pair]  # the most telling first
    anchor: int

    @property
    def first(self) -> Pair:
        return self.pairs[0]

    @property
    def reason(self) -> Reason:
        return self.first.reason

    @property
    def rule(self) -> Rule:
        return _latest(self.first).variant

    @cached_property
    def statuses(self) -> Counter[str]:
        """Under the edition audited to, or under the other where only that has the check."""
        return Counter(_latest(pair).status for pair in self.pairs)

    def members(self, status: str | None = None) -> list[str]:
        return [pair.member for pair in self.pairs if status in (None, _latest(pair).status)]


def groups(audit: Audit) -> dict[Category, list[Group]]:
    """In each category the groups with the most failures come first; among shifts, the largest."""
    gathered: dict[tuple[object, ...], list[Pair]] = {}
    for pair in audit.pairs:
        reason, sides = pair.reason, (pair.before, pair.after)
        key: tuple[object, ...] = (pair.category, reason.absence, *(f and id(f.variant) for f in sides))
        if pair.category == "undecided":
            key += tuple(f and f.status for f in sides)
        elif pair.category in ("newly-fails", "newly-passes"):
            key += (*reason.moves, reason.loads, *(cause.name for cause in reason.causes if not reason.moves))
        gathered.setdefault(key, []).append(pair)
    found: dict[Category, list[Group]] = {category: [] for category in CATEGORIES}
    for anchor, own in enumerate(gathered.values()):
        kind = audit.after.project.by_id[own[0].member].kind
        found[own[0].category].append(Group(own[0].category, kind, sorted(own, key=_weight, reverse=True), anchor))
    for category, listed in found.items():
        listed.sort(
            key=lambda g: _weight(g.first) if category == "shifted" else (g.statuses["fail"], len(g.pairs)),
            reverse=True,
        )
    return found


def now_failing(found: dict[Category, list[Group]]) -> list[Group]:
    """The groups with checks that fail and did not before, the largest first."""
    failing = (group for listed in found.values() for group in listed if group.first.now_fails)
    return sorted(failing, key=lambda group: -group.statuses["fail"])


def verdict_text(finding: Finding | None) -> str:
    """The value against the limit; nothing where either is unknown."""
    if finding is None or finding.status == "unchecked":
        return ""
    outcome = Outcome(finding.value, finding.limit)
    return comparison(finding, outcome, finding.status == "pass", digits_for(finding)) or ""


def _latest(pair: Pair) -> Finding:
    return next(finding for finding in (pair.after, pair.before) if finding)


def _weight(pair: Pair) -> tuple[float, float]:
    sides = [finding for finding in (pair.before, pair.after) if finding]
    ratios = [finding.ratio for finding in sides if finding.ratio is not None]
    if pair.category == "shifted":
        return len(ratios), max(ratios, default=0) - min(ratios, default=0)
    return any(finding.status == "fail" for finding in sides), max(ratios, default=0)
