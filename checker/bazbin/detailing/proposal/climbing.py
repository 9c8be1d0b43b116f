"""One member's choices, raised on the remedies' bench until no rule is strained or nothing more helps."""

from __future__ import annotations

import math
from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from bazbin.detailing.proposal.design import Design, Rungs
from bazbin.detailing.remedies.bench import Ask, Search, run_searches
from bazbin.detailing.remedies.building import Building
from bazbin.detailing.remedies.edits import buildable
from bazbin.detailing.remedies.moves import keys_read
from bazbin.detailing.remedies.strains import UNDECIDED, Spot, Strains

_MOST_ROUNDS = 12
_SPARE_REACH = 1.03  # the reach that added bars need grows a little with their own
_PILOTS = 8  # members that go first, to learn which choices do nothing for which rules
_ENOUGH_TRIES = 4
_FAILING = 0.3  # the strain of missing a rule at all, beside the logarithm of the ratio
_WORST = 20.0
_MOVED_ON = 0.9  # once another choice has brought a ratio down to this share, a futile one may be what is lacking
_FINE = 24  # rungs: on a longer ladder, one too many is not worth a trial
_RELIEF = 0.01  # less is the side effect of a bar that moved
_HARM = 0.1  # a unit of new strain weighs as this share of the member's steel: it is mostly mended in its turn


class _Move(NamedTuple):
    name: str
    rungs: Rungs
    price: float  # as a share of the member's cost
    aims: frozenset[Spot]


class _Step(NamedTuple):
    name: str
    rungs: Rungs
    relieved: frozenset[Spot]
    worth: float


def strain(ratio: float) -> float:
    return _FAILING + math.log(min(ratio, _WORST)) if ratio > 1 else 0.0


def total(strains: Strains) -> float:
    return sum(map(strain, strains.values()))


class Climber:
    def __init__(self, building: Building) -> None:
        self.building = building
        self.tries: Counter[tuple[str, str]] = Counter()  # by choice and rule
        self.helps: set[tuple[str, str]] = set()
        self._rules: dict[tuple[str, frozenset[str]], frozenset[str]] = {}
        self._keys: dict[str, dict[str, set[str]]] = {}

    def climb(self, designs: Sequence[Design[Any]]) -> None:
        known = {rule.partition(".")[0] for _, rule in self.tries}
        new = [design for design in designs if design.member.kind not in known]
        pilots = new[:: len(new) // _PILOTS] if len(new) > 3 * _PILOTS else []
        for some in (pilots, [design for design in designs if design not in pilots]):
            run_searches(self.building, {design.member.id: self._search(design) for design in some})

    def measure(
        self, trials: Iterable[tuple[Design[Any], Sequence[Rungs]]], only: frozenset[str] | None = None
    ) -> dict[str, list[Strains]]:
        return run_searches(self.building, {one.member.id: self._strains(one, each, only) for one, each in trials})

    def keys(self, kind: str) -> dict[str, set[str]]:
        """By rule id, the keys that it reads."""
        if kind not in self._keys:
            chapter = self.building.sheets[kind].chapter
            self._keys[kind] = defaultdict(set)
            for rule in chapter.rules:
                self._keys[kind][rule.id].update(keys_read(chapter, rule))
        return self._keys[kind]

    def rules(self, design: Design[Any]) -> frozenset[str]:
        """The ids of those that a design is tried under."""
        kind = design.member.kind
        if (like := (kind, frozenset(design.rungs))) not in self._rules:
            chapter, keys = self.building.sheets[kind].chapter, self.keys(kind)
            own = (rule.id for rule in chapter.rules if design.cares_for(chapter.ingredients(rule), keys[rule.id]))
            self._rules[like] = frozenset(own)
        return self._rules[like]

    def _strains(
        self, design: Design[Any], each: Sequence[Rungs], only: frozenset[str] | None = None
    ) -> Search[list[Strains]]:
        trials = [design.built(rungs) for rungs in each]
        rules = self.rules(design) if only is None else only
        ask = Ask(trials, strains="band" if design.wary else "upper", only=rules, probe=only is not None)
        found: list[Strains] = (yield ask) if trials else []
        return [{spot: ratio for spot, ratio in one.items() if spot.rule in rules} for one in found]

    def _search(self, design: Design[Any]) -> Search[None]:
        floor = rungs = design.rungs
        (now,) = yield from self._strains(design, [rungs])
        best, doubtful, reliefs = (rungs, now), set[str](), dict[str, frozenset[Spot]]()
        for _ in range(_MOST_ROUNDS):
            if not (steps := (yield from self._steps(design, rungs, now))):
                if not (shoved := (yield from self._shoved(design, rungs, now))):
                    break
                doubtful |= {name for name in rungs if shoved[0][name] > rungs[name]}
                rungs, now = shoved
                best = min(best, shoved, key=lambda pair: total(pair[1]))
                continue
            taken, new = _together(design, steps)
            for step in taken:
                doubtful |= {name for name, spots in reliefs.items() if spots & step.relieved} - {step.name}
                doubtful |= {step.name} if step.rungs[step.name] > rungs[step.name] + 1 else set()
                reliefs[step.name] = reliefs.get(step.name, frozenset()) | step.relieved
            rungs, (now,) = new, (yield from self._strains(design, [new]))
            if total(now) < total(best[1]):
                best = rungs, now
        names = [name for name in rungs if name in doubtful and design.top(name) < _FINE]
        design.rungs, design.strains = yield from self._trimmed(design, names, floor, *best)

    def _shoved(self, design: Design[Any], rungs: Rungs, now: Strains) -> Search[tuple[Rungs, Strains] | None]:
        """All the light choices at once, for a rule that no single one moves."""
        stuck = {spot: r for spot, r in now.items() if r > UNDECIDED and ("", spot) not in design.futile}
        design.futile |= {("", spot): ratio for spot, ratio in stuck.items()}
        keys, new = self.keys(design.member.kind), dict(rungs)
        for name, choice in design.choices.items():
            ratios = [ratio for spot, ratio in stuck.items() if choice.keys & keys[spot.rule]]
            if ratios and design.is_light(name) and rungs[name] < design.top(name):
                new[name] = _next_rung(design, name, rungs[name], max(ratios))
        if (new := design.consistent(new)) == rungs or not buildable(design.built(new)):
            return None
        (after,) = yield from self._strains(design, [new])
        return (new, after) if total(after) < total(now) - _FAILING / 2 else None

    def _steps(self, design: Design[Any], rungs: Rungs, now: Strains) -> Search[list[_Step]]:
        """Each choice that relieves something when it is raised, the worthiest first."""
        aims = {name: spots for name in design.choices if (spots := self._aims(design, name, rungs, now))}
        cost = design.cost(design.built(rungs), rungs) or 1.0
        moves = [
            _Move(name, new, max(design.cost(member, new) / cost - 1, 0), frozenset(spots))
            for name, spots in aims.items()
            for rung in [_next_rung(design, name, rungs[name], max(now[spot] for spot in spots))]
            if buildable(member := design.built(new := design.consistent(rungs | {name: rung})))
        ]
        trials = _shared_trials(design, moves)
        rules = frozenset(spot.rule for spots in aims.values() for spot in spots)
        found = yield from self._strains(design, [tried for tried, _ in trials], rules)
        steps: list[_Step] = []
        for (_, own), after in zip(trials, found, strict=True):
            changes = {spot: strain(now.get(spot, 0)) - strain(after.get(spot, 0)) for spot in now | after}
            harm = -sum(change for change in changes.values() if change < 0) / len(own)
            for move in own:
                if relieved := frozenset(spot for spot in move.aims if changes[spot] > _RELIEF):
                    worth = sum(changes[spot] for spot in relieved) / (move.price + _HARM * harm + 0.005)
                    steps.append(_Step(move.name, move.rungs, relieved, worth))
        asked = {(name, spot) for name, spots in aims.items() for spot in spots}
        helped = {(step.name, spot) for step in steps for spot in step.relieved}
        design.futile |= {(name, spot): now[spot] for name, spot in asked - helped}
        self.tries.update({(name, spot.rule) for name, spot in asked})
        self.helps |= {(name, spot.rule) for name, spot in helped}
        return sorted(steps, key=lambda step: -step.worth)

    def _aims(self, design: Design[Any], name: str, rungs: Rungs, now: Strains) -> list[Spot]:
        choice, keys = design.choices[name], self.keys(design.member.kind)
        return [
            spot
            for spot in (now if rungs[name] < design.top(name) else ())
            if not choice.keys.isdisjoint(keys[spot.rule])
            and choice.elsewhere.isdisjoint(spot.words)
            and now[spot] < _MOVED_ON * design.futile.get((name, spot), math.inf)
            and ((name, spot.rule) in self.helps or self.tries[name, spot.rule] < _ENOUGH_TRIES)
        ]

    def _trimmed(
        self, design: Design[Any], names: list[str], floor: Rungs, rungs: Rungs, now: Strains
    ) -> Search[tuple[Rungs, Strains]]:
        """A long stride may have gone too far, and an early step may have been made needless by a later one."""
        names = [name for name in names if rungs[name] > floor[name]]
        for _ in range(3):
            lower = {
                name: new for name in names if (new := design.consistent(rungs | {name: rungs[name] - 1})) != rungs
            }
            found = yield from self._strains(design, list(lower.values()))
            spare = {name: after for name, after in zip(lower, found, strict=True) if no_worse(now, after)}
            if not spare:
                break
            names = sorted(spare, key=lambda name: design.weight(lower[name]))
            fewest = design.consistent(rungs | {name: rungs[name] - 1 for name in names})
            (after,) = (yield from self._strains(design, [fewest])) if names[1:] else (spare[names[0]],)
            rungs, now = (fewest, after) if no_worse(now, after) else (lower[names[0]], spare[names[0]])
            names = [name for name in names if rungs[name] > floor[name]]
        return rungs, now


def _highest(design: Design[Any], one: Rungs, other: Rungs) -> Rungs:
    return design.consistent({name: max(rung, other[name]) for name, rung in one.items()})


def _shared_trials(design: Design[Any], moves: list[_Move]) -> list[tuple[Rungs, list[_Move]]]:
    """Moves that aim at different spots are made in one trial."""
    trials: list[tuple[Rungs, list[_Move]]] = []
    for move in sorted(moves, key=lambda move: -len(move.aims)):
        for number, (tried, own) in enumerate(trials):
            if all(move.aims.isdisjoint(other.aims) for other in own):
                trials[number] = _highest(design, tried, move.rungs), [*own, move]
                break
        else:
            trials.append((move.rungs, [move]))
    return trials


def _together(design: Design[Any], steps: list[_Step]) -> tuple[list[_Step], Rungs]:
    """The worthiest step, with the others that relieve other spots."""
    taken, rungs, relieved = steps[:1], steps[0].rungs, steps[0].relieved
    for step in steps[1:]:
        if relieved.isdisjoint(step.relieved):
            taken.append(step)
            rungs = _highest(design, rungs, step.rungs)
        relieved |= step.relieved
    return (taken, rungs) if buildable(design.built(rungs)) else (steps[:1], steps[0].rungs)


def no_worse(before: Strains, after: Strains) -> bool:
    return all(strain(ratio) <= strain(before.get(spot, 0)) + _RELIEF for spot, ratio in after.items())


def _next_rung(design: Design[Any], name: str, rung: int, ratio: float) -> int:
    """The one that the ratio points to. On a coarse ladder a wrong guess costs much, so the stride is short."""
    strengths, top = design.choices[name].strengths, design.top(name)
    if strengths is None:
        return rung + 1
    spare = 1 - 1e-9 if not name.endswith("reach") else _SPARE_REACH
    far = bisect_left(strengths, strengths[rung] * min(ratio, 3) * spare)
    if top >= _FINE:
        return min(max(far, rung + (1 if ratio > UNDECIDED else 4)), top)
    return min(max(far, rung + 1), rung + (4 if design.is_light(name) else 2), top)
