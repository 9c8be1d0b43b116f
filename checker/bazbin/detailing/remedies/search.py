"""One member, mended failure by failure.

Every remedy of a member is a part of one plan, so no two of them ask different things of the same bars.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from bazbin.detailing.remedies.bench import Ask, Search, Shortfall
from bazbin.detailing.remedies.building import Building
from bazbin.detailing.remedies.edits import Edits, Move, buildable, edited, value_at
from bazbin.detailing.remedies.moves import Family, idle_legs, inputs_of, keys_read, moves_for
from bazbin.detailing.remedies.spaced_moves import MIXED
from bazbin.detailing.remedies.verdicts import Verdicts, harms, mended
from bazbin.engine.findings import Finding
from bazbin.engine.margins import NEAR, PATTERN
from bazbin.engine.records import Rule
from bazbin.model.member import Member

_RIVALS = 3  # ways to mend one failure that are judged under every rule
_MOST_STEPS = 4  # changes for one failure: it may fail at several places
_MOST_EFFORT = 3000  # trials for one member
_CHEAP = 0.6  # families that start below this cost are tried first, and are enough if they mend below twice it
_FIRST_MIXED = 8  # changes of several things are tried cheapest first, in lots that double from this
_MOST_FOLLOW_UPS = 3  # changes that another calls for, as a thicker bar calls for a longer lap


@dataclass
class Plan:
    edits: Edits = field(default_factory=dict)
    parts: dict[str, Edits] = field(default_factory=dict)  # by rule id: the edits that mend it alone
    families: dict[Family, Edits] = field(default_factory=dict)  # the kinds of change that it is made of
    obstacles: dict[str, Finding] = field(default_factory=dict)  # by rule id: what the bars that mend it would break
    unsought: set[str] = field(default_factory=set)  # the rules that were left when the effort ran out


class _Draft(NamedTuple):
    edits: Edits
    families: dict[Family, Edits]
    cost: float = 0.0

    def then(self, family: Family, move: Move) -> _Draft:
        return _Draft({**self.edits, **move.edits}, self.families | {family: move.edits}, self.cost + move.cost)


class _Tried(NamedTuple):
    shortfall: Shortfall
    family: Family
    move: Move


class Mender:
    def __init__(self, building: Building, member: Member, banned: frozenset[Family]) -> None:
        self.building, self.member, self.banned = building, member, banned
        self.chapter = building.sheets[member.kind].chapter
        self.plan, self.effort = Plan(), 0
        self.hopeless: set[str] = set()  # rules that no change met: none is tried for them again
        self.easing: dict[str, Edits] = {}  # by rule id: a change that ends its failure, but cannot prove a pass
        self.before: Verdicts | None = None  # on the bench, so that what the bench lacks cancels out

    def search(self, failures: list[Finding]) -> Search[Plan]:
        draft, now = _Draft({}, {}), self.building.verdicts(self.member.id)
        steps: list[set[str]] = []
        for failure in sorted(failures, key=self._long_bars_first):
            if mended(failure.rule, now):
                continue
            found = None if self._spent else (yield from self._mend(draft, now[failure.rule], now))
            if not found:
                (self.plan.unsought if self._spent else self.hopeless).add(failure.rule)
            else:
                steps.append({key for key, value in found[0].edits.items() if draft.edits.get(key) != value})
                draft, now = found
        self.plan.edits = {key: new for key, new in draft.edits.items() if new != value_at(self.member, key)}
        self.plan.families = draft.families
        rules = [failure.rule for failure in failures if mended(failure.rule, now)] if self.plan.edits else []
        self.plan.parts = dict.fromkeys(rules, self.plan.edits)
        if len(steps) > 1:
            yield from self._share_out(steps)
        return self.plan

    @property
    def _spent(self) -> bool:
        return self.effort > _MOST_EFFORT or self.building.effort.exhausted

    def _long_bars_first(self, failure: Finding) -> tuple[bool, float]:
        """Ties are chosen to suit the long bars, so they come after."""
        require = failure.variant.require
        sides = [inputs_of(self.chapter, self.chapter.reach(*side.names())) for side in require.args or (require,)]
        of_ties = any(key.startswith(("ties", "stirrups", "boundary.ties")) for key in (s[0] for s in sides if s))
        return of_ties and failure.unit != "kN.m", -(failure.ratio or 0)

    def _judge(self, drafts: Sequence[Edits]) -> Search[list[Verdicts]]:
        first = [self.member] if self.before is None else []
        found: list[Verdicts] = yield Ask(first + [edited(self.member, edits) for edits in drafts])
        if first:
            self.before = found.pop(0)
        return found

    def _harms(self, now: Verdicts, after: Verdicts) -> list[Finding]:
        """Against the member as drawn; and what has been mended stays so."""
        before = {
            rule: old for rule, old in (self.before or {}).items() if old.status == "pass" or not mended(rule, now)
        }
        return harms(before, after)

    def _mend(self, draft: _Draft, failure: Finding, now: Verdicts) -> Search[tuple[_Draft, Verdicts] | None]:
        """The cheapest change that breaks nothing, with whatever else it calls for."""
        rivals = yield from self._meet(draft, failure, _RIVALS)
        if not rivals and failure.rule in self.easing:
            (eased,) = yield from self._judge([self.easing[failure.rule]])
            if failure.rule in eased and eased[failure.rule].status == "unchecked":
                self.plan.obstacles.setdefault(failure.rule, eased[failure.rule])
        best: tuple[_Draft, Verdicts] | None = None
        for follow_ups in range(_MOST_FOLLOW_UPS + 1):
            judged = (yield from self._judge([rival.edits for rival in rivals])) if rivals else []
            waiting = []
            for rival, after in zip(rivals, judged, strict=True):
                broken = self._harms(now, after)
                if broken:
                    self.plan.obstacles.setdefault(failure.rule, broken[0])
                    if all(_curable(harm) and harm.rule not in self.hopeless for harm in broken):
                        waiting.append((rival, broken))
                elif mended(failure.rule, after) and (best is None or rival.cost < best[0].cost):
                    best = rival, after
            rivals = []
            for rival, broken in waiting if follow_ups < _MOST_FOLLOW_UPS else ():
                if not self._spent and (best is None or rival.cost + 0.3 < best[0].cost):
                    rivals += yield from self._follow_up(rival, broken, failure)
        return best

    def _follow_up(self, draft: _Draft, broken: list[Finding], failure: Finding) -> Search[list[_Draft]]:
        """Nothing, unless it can be done without undoing the mending."""
        for harm in broken:
            drafts = yield from self._meet(draft, harm, _RIVALS)
            trials = [edited(self.member, one.edits) for one in drafts]
            shortfalls = (yield Ask(trials, failure.variant)) if drafts else []
            kept = [one for one, shortfall in zip(drafts, shortfalls, strict=True) if not shortfall.rows]
            if not kept:
                return []
            draft = kept[0]
        return [draft]

    def _meet(self, draft: _Draft, failure: Finding, most: int) -> Search[list[_Draft]]:
        """The cheapest ways to meet one rule, each of another family."""
        for step in range(_MOST_STEPS):
            start, tried = yield from self._try_moves(draft, failure, failure.place.words if not step else ())
            if not start.rows:
                return [draft]
            whole: dict[Family, Move] = {}
            for one in sorted(tried, key=lambda one: (one.shortfall.unknown, one.move.cost)):
                if not one.shortfall.rows:
                    whole.setdefault(one.family, one.move)
            if whole:
                return [draft.then(*pair) for pair in _varied(whole)[:most]]
            for one in tried:
                if one.shortfall.eased:
                    self.easing.setdefault(failure.rule, draft.then(one.family, one.move).edits)
            nearer = [one for one in tried if one.shortfall.rows < start.rows]
            if not nearer or self._spent:
                break
            best = min(nearer, key=lambda one: (one.shortfall.rows, one.move.cost))
            draft = draft.then(best.family, best.move)
        return []

    def _try_moves(
        self, draft: _Draft, failure: Finding, spoken: tuple[str, ...]
    ) -> Search[tuple[Shortfall, list[_Tried]]]:
        """Single changes, the cheap kinds first; and several at once only if those are not enough."""
        member, rule = edited(self.member, draft.edits), failure.variant
        families = moves_for(member, keys_read(self.chapter, rule), self.building.project, spoken)
        families = {family: moves for family, moves in families.items() if family not in self.banned}
        single = {family: moves for family, moves in families.items() if not family[1].endswith(MIXED)}
        (start,) = yield Ask([member], rule)
        tried: list[_Tried] = []
        for cheap in (True, False) if start.rows else ():
            if _least_cost(tried) > 2 * _CHEAP:
                tier = {family: moves for family, moves in single.items() if (moves[0].cost < _CHEAP) == cheap}
                tried += yield from self._try_families(member, rule, tier, start)
        if _least_cost(tried) > 2:
            useful = {one.family[0] for one in tried if one.shortfall.excess < start.excess - 1e-9}
            mixed = [(f, move) for f in families if f not in single and f[0] in useful for move in families[f]]
            mixed.sort(key=lambda pair: pair[1].cost)
            first, size = 0, _FIRST_MIXED
            while some := [pair for pair in mixed[first : first + size] if pair[1].cost < _least_cost(tried)]:
                tried += yield from self._try(member, rule, some)
                first, size = first + size, 2 * size
        return start, tried

    def _try_families(
        self, member: Member, rule: Rule, families: dict[Family, list[Move]], start: Shortfall
    ) -> Search[list[_Tried]]:
        """The mildest and the strongest of each show whether it helps; only then is the rest of it tried."""
        probes = [(family, move) for family, moves in families.items() for move in _probes(member, family, moves)]
        tried = yield from self._try(member, rule, probes)
        helpful = {one.family for one in tried if one.shortfall.excess < start.excess - 1e-9}
        enough = {one.family: one.move.cost for one in reversed(tried) if not one.shortfall.rows}
        ceiling, done = 1.5 * _least_cost(tried) + 1, {id(one.move) for one in tried}
        rest = [
            (family, move)
            for family, moves in families.items()
            for move in (moves if family in helpful else ())
            if id(move) not in done and move.cost < min(ceiling, enough.get(family, ceiling))
        ]
        return tried + (yield from self._try(member, rule, rest))

    def _try(self, member: Member, rule: Rule, moves: list[tuple[Family, Move]]) -> Search[list[_Tried]]:
        fit = [(family, move, new) for family, move in moves if buildable(new := edited(member, move.edits))]
        self.effort += len(fit)
        shortfalls = (yield Ask([new for _, _, new in fit], rule)) if fit else []
        return [_Tried(short, family, move) for short, (family, move, _) in zip(shortfalls, fit, strict=True)]

    def _legs_hold(self, changed: Member) -> bool:
        """Legs that a plan adds need the bars that it adds, and bars that it takes away must leave no leg idle."""
        project = self.building.project
        return idle_legs(changed, project) <= idle_legs(self.member, project)

    def _share_out(self, steps: list[set[str]]) -> Search[None]:
        """Give each failure the least part of the plan that mends it alone, provided that the parts add up."""
        whole = self.plan.edits
        choices = [*steps, *(set().union(*steps[:count]) for count in range(2, len(steps)))]
        parts = sorted(({key: whole[key] for key in whole if key in keys} for keys in choices), key=len)
        parts = [part for part in parts if buildable(new := edited(self.member, part)) and self._legs_hold(new)]
        judged = (yield from self._judge(parts)) if parts else []
        sound = [
            (part, after) for part, after in zip(parts, judged, strict=True) if not harms(self.before or {}, after)
        ]
        shares = {rule: next((part for part, after in sound if mended(rule, after)), whole) for rule in self.plan.parts}
        used = {key: whole[key] for key in whole if any(key in part for part in shares.values())}
        if used != whole:
            (after,) = yield from self._judge([used])
            if harms(self.before or {}, after) or not all(mended(rule, after) for rule in shares):
                return
        self.plan.edits, self.plan.parts = used, shares


def _curable(harm: Finding) -> bool:
    """More steel can meet a screen, the stricter reading or the band of our forces; it gives no missing data."""
    screened = bool(harm.variant.otherwise) and harm.wants == harm.variant.otherwise
    return harm.status == "fail" or bool(harm.readings) or screened or harm.wants in ((NEAR,), (PATTERN,))


def _least_cost(tried: list[_Tried]) -> float:
    return min((one.move.cost for one in tried if not one.shortfall.rows), default=math.inf)


def _probes(member: Member, family: Family, moves: list[Move]) -> list[Move]:
    """More of a change does more, so its strongest tells; but regrouping, or moving a lap, can overshoot."""
    if family[1].startswith("regroup"):
        return moves
    strongest = next((move for move in reversed(moves) if buildable(edited(member, move.edits))), moves[0])
    return [moves[0], strongest] if strongest is not moves[0] else [strongest]


def _varied(whole: dict[Family, Move]) -> list[tuple[Family, Move]]:
    """Cheapest first, but one of each way to change a key before the same way at other places."""
    seen: set[tuple[str, ...]] = set()
    first: list[tuple[Family, Move]] = []
    later: list[tuple[Family, Move]] = []
    for (key, name), move in whole.items():
        way = (
            key,
            *(word for word in name.split() if not {"left", "right", "mid", "end", "both"} & {*word.split("+")}),
        )
        (later if way in seen else first).append(((key, name), move))
        seen.add(way)
    return first + later
