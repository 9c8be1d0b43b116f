"""From a check's failures to their remedies: search, share among like members, re-check, and put into words."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Hashable, Iterable, Mapping
from dataclasses import replace
from weakref import WeakKeyDictionary

from bazbin.bulk import seldom_collected
from bazbin.detailing.remedies.advice import advise
from bazbin.detailing.remedies.bench import run_searches
from bazbin.detailing.remedies.building import Building
from bazbin.detailing.remedies.edits import written
from bazbin.detailing.remedies.moves import Family, keys_read, moves_for
from bazbin.detailing.remedies.recheck import Proposal, Recheck
from bazbin.detailing.remedies.remedy import Remedy
from bazbin.detailing.remedies.search import Mender, Plan
from bazbin.detailing.remedies.wording import describe
from bazbin.engine.findings import Finding
from bazbin.engine.result import Result
from bazbin.messages import say
from bazbin.model.member import Member

MOST_MEMBERS = 250  # searched in a call that names none
MOST_FAILURES = 800  # likewise; those of members that are drawn alike and fail alike count once
MOST_WORK = 60_000  # likewise, in the units of `Effort`: some ten seconds
_WAVE = 80  # members searched side by side; when the work runs out, those of earlier waves are done
_ROUNDS = 3  # a plan that the re-check refuses is sought again by other means
_LIKE_RATIO = 1.04
_WHEREABOUTS = {"id", "story", "label", "section", "start", "end", "supports", "above", "below", "column", "joins"}
_DEMANDS = {"gravity_shear", "required", "clear_span", "length", "angle"}  # they show in the ratios
# One search of a whole building serves its terminal, JSON and reports.
_FOUND: WeakKeyDictionary[Result, dict[tuple[str, str], Remedy]] = WeakKeyDictionary()


@seldom_collected()
def find_remedies(result: Result, members: Iterable[str] | None = None) -> Mapping[tuple[str, str], Remedy]:
    """A remedy for each failing finding, by member id and rule id: of these members, or of the whole building."""
    names = result.by_member if members is None else [members] if isinstance(members, str) else members
    failures = {name: own for name in names if (own := [f for f in result.by_member[name] if f.status == "fail"])}
    if not failures:
        return {}
    keys = [(name, failure.rule) for name, own in failures.items() for failure in own]
    known = _FOUND.get(result, {})
    if all(key in known and (members is None or known[key].sought) for key in keys):
        return {key: known[key] for key in keys}
    finder = _Finder(Building(result.project, result.pack, result.sheets, result.by_member), failures)
    sought = [name for name in failures if any(finder.movable(failure) for failure in failures[name])]
    if members is None:
        sought = finder.affordable(_lowest_first(result, sought)[:MOST_MEMBERS])
    finder.settle(sought, MOST_WORK * (1 if members is None else len(sought)))
    found = {(name, failure.rule): finder.remedy(failure) for name, own in failures.items() for failure in own}
    if members is None:
        _FOUND[result] = found
    return dict(found)


def _lowest_first(result: Result, names: list[str]) -> list[str]:
    """Storey by storey, so that few floors have to be checked again."""
    project = result.project
    stories = dict.fromkeys([*(story.name for story in project.settings.stories), *(m.story for m in project.members)])
    order = {story: number for number, story in enumerate(stories)}
    return sorted(names, key=lambda name: order[project.by_id[name].story])


class _Finder:
    def __init__(self, building: Building, failures: dict[str, list[Finding]]) -> None:
        self.building, self.failures, self.members = building, failures, building.project.by_id
        self.plans: dict[str, Plan] = {}  # only what has been re-checked
        self.banned: dict[str, frozenset[Family]] = defaultdict(frozenset)
        self.obstacles: dict[tuple[str, str], Finding] = {}
        self.clashes: dict[str, Finding] = {}
        self._movable: set[Hashable] = set()

    def movable(self, failure: Finding) -> bool:
        """Whether the rule reads anything that a detailer may change."""
        if failure.bound:  # it was judged on the most favourable bars
            return False
        member = self.members[failure.member]
        like = (id(failure.variant), member.kind, frozenset(member.model_fields_set))
        if like not in self._movable:
            keys = keys_read(self.building.sheets[member.kind].chapter, failure.variant)
            if any(moves_for(member, [key], self.building.project) for key in keys):
                self._movable.add(like)
        return like in self._movable

    def affordable(self, names: list[str]) -> list[str]:
        kept, seen, spent = [], set(), 0
        for name in names:
            likeness = _likeness(self.members[name], self.failures[name])
            if likeness not in seen and spent < MOST_FAILURES:
                seen.add(likeness)
                count = len(self.failures[name])
                spent += count + count**2 // 6  # each failure is in the way of the others
            if likeness in seen:
                kept.append(name)
        return kept

    def settle(self, names: list[str], work: float) -> None:
        """The first search may take `work`, and each later one a quarter. All that is found is re-checked."""
        if not names:
            return
        recheck, effort = Recheck(self.building, names), self.building.effort
        self.plans = {name: Plan() for name in names}
        for number in range(_ROUNDS):
            effort.allow(work / 4 if number else work)
            plans = self._search(names, share=number < _ROUNDS - 1)
            effort.allow(work / 2)  # for tracing a harm to the change that did it
            names = self._confirm(recheck, plans)
        whole = [Proposal(name, plan.edits, tuple(plan.parts)) for name, plan in self.plans.items() if plan.parts]
        self.clashes = recheck.together(whole)

    def _search(self, names: list[str], *, share: bool) -> dict[str, Plan]:
        """Members that are drawn alike and fail alike take the plan of the worst of them."""
        groups: dict[Hashable, list[str]] = defaultdict(list)
        for name in names:
            likeness = _likeness(self.members[name], self.failures[name])
            groups[(likeness, self.banned[name]) if share else name].append(name)
        worst = {max(own, key=lambda n: sum(f.ratio or 0 for f in self.failures[n])): own for own in groups.values()}
        leaders, plans = list(worst), dict[str, Plan]()
        for first in range(0, len(leaders), _WAVE):
            searches = {
                name: Mender(self.building, self.members[name], self.banned[name]).search(self.failures[name])
                for name in leaders[first : first + _WAVE]
            }
            plans |= run_searches(self.building, searches)
        return {name: plans[leader] for leader, own in worst.items() for name in own}

    def _confirm(self, recheck: Recheck, plans: dict[str, Plan]) -> list[str]:
        """Keeps what stands the re-check, and returns the members to search again."""
        proposals = [proposal for name, plan in plans.items() for proposal in _proposals(name, plan)]
        refused: dict[str, list[tuple[Proposal, Finding]]] = defaultdict(list)
        for proposal, objection in zip(proposals, recheck.objections(proposals), strict=True):
            if objection:
                refused[proposal.member].append((proposal, objection))
        for name, plan in plans.items():
            for rule, obstacle in plan.obstacles.items():
                self.obstacles.setdefault((name, rule), replace(obstacle, member=name))
            if name not in refused and len(plan.parts) >= len(self.plans[name].parts):
                self.plans[name] = plan
        for name, own in refused.items():
            if name in recheck.abandoned:
                self.plans[name] = replace(self.plans[name], unsought={one.rule for one in self.failures[name]})
            else:
                self._learn(name, plans[name], own)
        return [name for name in refused if name not in recheck.abandoned]

    def _learn(self, name: str, plan: Plan, refused: list[tuple[Proposal, Finding]]) -> None:
        """Rule out the kinds of change that were refused, and keep the largest part that was not."""
        proposal, objection = min(refused, key=lambda pair: len(pair[0].edits))
        self.obstacles |= {(name, rule): objection for rule in proposal.rules if plan.parts[rule] == proposal.edits}
        blamed = [family for family, edits in plan.families.items() if edits.keys() & proposal.edits.keys()]
        self.banned[name] |= frozenset(blamed[:1])
        sound = [one for one in _proposals(name, plan) if all(one != bad for bad, _ in refused)]
        best = max(sound, key=lambda one: len(one.rules), default=None)
        if best and len(best.rules) > len(self.plans[name].parts):
            self.plans[name] = Plan(best.edits, dict.fromkeys(best.rules, best.edits))

    def remedy(self, failure: Finding) -> Remedy:
        if failure.bound:
            return Remedy(failure.bound.advice)
        member, plan = self.members[failure.member], self.plans.get(failure.member)
        if plan and (edits := plan.parts.get(failure.rule)):
            words = describe(member, edits)
            if clash := self.clashes.get(member.id):
                words = say("remedy.clash", remedy=words, rule=clash.variant.title, member=clash.member)
            return Remedy(words, {key: written(value) for key, value in edits.items()}, rechecked=True)
        tried = self.movable(failure)
        if tried and (plan is None or failure.rule in plan.unsought):
            return Remedy(say("remedy.not_sought"), sought=False)
        chapter, obstacle = self.building.sheets[member.kind].chapter, self.obstacles.get((member.id, failure.rule))
        return Remedy(advise(member, chapter, failure, tried=tried, obstacle=obstacle))


def _proposals(name: str, plan: Plan) -> list[Proposal]:
    """Each distinct remedy of a member, and all of them together."""
    parts = {tuple(edits): edits for edits in plan.parts.values() if edits != plan.edits}
    own = [
        Proposal(name, edits, tuple(r for r, part in plan.parts.items() if part == edits)) for edits in parts.values()
    ]
    return [*own, Proposal(name, plan.edits, tuple(plan.parts))] if plan.parts else []


def _likeness(member: Member, failures: list[Finding]) -> Hashable:
    drawn = tuple(repr(value) for key, value in member if key not in _WHEREABOUTS | _DEMANDS)
    bands = (math.ceil(math.log(max(failure.ratio or 1, 1), _LIKE_RATIO)) for failure in failures)
    return drawn, tuple((id(f.variant), f.place.words, band) for f, band in zip(failures, bands, strict=True))
