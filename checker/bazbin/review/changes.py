"""What changed between two editions: the register's steps composed, and the computed differences."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Any, Literal, NamedTuple

from bazbin.engine.loading import load_pack
from bazbin.engine.pack import Pack
from bazbin.engine.records import Rule, Text
from bazbin.engine.result import FORMAT
from bazbin.review.agreement import explains, left_uncomputed
from bazbin.review.differences import Case, Cause, Difference, combinations_differ, differences, fits
from bazbin.review.register import OPPOSITE, Change, Effect, Register

# Why only one pack has a rule. Only the first two say anything of the code itself.
Absence = Literal["new", "removed", "uncomputed", "unknown"]
_LEADING = 10


class Edition(NamedTuple):
    """A provision as one edition has it."""

    code: str
    clause: str | None
    provision: Text | None


@dataclass(frozen=True, eq=False)
class Move:
    """A change of the register, in the direction asked for."""

    change: Change
    backward: bool

    @property
    def effect(self) -> Effect:
        return OPPOSITE[self.change.effect] if self.backward else self.change.effect

    @property
    def ends(self) -> tuple[Edition, Edition]:
        own = self.change
        old, new = Edition(own.from_code, own.clauses.old, own.before), Edition(own.to_code, own.clauses.new, own.after)
        return (new, old) if self.backward else (old, new)

    def to_dict(self) -> dict[str, Any]:
        change = self.change
        old, new = (
            {"code": end.code, "clause": end.clause, "provision": end.provision and end.provision.model_dump()}
            for end in self.ends
        )
        return {
            "id": change.id,
            "number": change.number,
            "title": change.title.model_dump(),
            "from": old,
            "to": new,
            "effect": self.effect,
            "summary": change.summary.model_dump(),
            "evidence": change.evidence,
            "rules": list(change.rules),
            "formulas": list(change.formulas),
            "when": {key: list(words) for key, words in change.when.items()},
            "computed": change.computed,
            "continues": change.continues,
        }


@dataclass(frozen=True, eq=False)
class Thread:
    """One limit through the editions."""

    moves: tuple[Move, ...]

    @property
    def title(self) -> Text:
        return self.moves[-1].change.title

    @property
    def ends(self) -> tuple[Edition, Edition]:
        return self.moves[0].ends[0], self.moves[-1].ends[1]

    @property
    def moved_back(self) -> bool:
        return any(a.effect == OPPOSITE[b.effect] != "depends" for a, b in pairwise(self.moves))


@dataclass(frozen=True)
class Contrast:
    """The computed differences of a rule that read alike."""

    first: Difference
    levels: tuple[str, ...]
    absence: Absence | None

    @property
    def rule(self) -> Rule:
        return (self.first.after or self.first.before)[0]

    def to_dict(self) -> dict[str, Any]:
        first = self.first
        return {
            "rule": first.rule,
            "kind": first.case["kind"],
            "ductility": list(self.levels),
            "from_clauses": list(dict.fromkeys(rule.clause for rule in first.before)),
            "to_clauses": list(dict.fromkeys(rule.clause for rule in first.after)),
            "formulas": [cause.name for cause in first.causes],
            "absence": self.absence,
        }


@dataclass(frozen=True, eq=False)
class Changes:
    old: Pack
    new: Pack
    register: Register
    load: Callable[[str], Pack] = load_pack  # for the editions between

    @cached_property
    def backward(self) -> bool:
        return self.new.edition in self.register.history(self.old.edition)[:-1]

    @cached_property
    def steps(self) -> list[tuple[str, str]]:
        """The register's steps between the two, oldest first; none if it does not join them."""
        first, last = (self.new, self.old) if self.backward else (self.old, self.new)
        codes = self.register.history(last.edition)
        return list(pairwise(codes[codes.index(first.edition) :])) if first.edition in codes else []

    @property
    def between(self) -> list[Pack]:
        """The editions passed on the way, in the direction asked for."""
        return [self.load(code) for code, _ in self.steps[1:]][:: -1 if self.backward else 1]

    @cached_property
    def moves(self) -> list[Move]:
        steps = self.steps[::-1] if self.backward else self.steps
        return [Move(change, self.backward) for step in steps for change in self.register.step(*step)]

    @cached_property
    def threads(self) -> list[Thread]:
        """A limit that two later changes continue is in both their threads."""
        by_id = {move.change.id: move for move in self.moves}
        continued = {move.change.continues for move in self.moves}
        threads = []
        for move in self.moves:
            if move.change.id not in continued:
                chain = [move]
                while earlier := by_id.get(chain[-1].change.continues or ""):
                    chain.append(earlier)
                threads.append(Thread(tuple(chain if self.backward else chain[::-1])))
        return sorted(threads, key=lambda thread: self.moves.index(thread.moves[0]))

    @cached_property
    def leading(self) -> list[Thread]:
        """Those that most often alter an ordinary building's drawings."""
        ranks = {thread: [r for move in thread.moves if (r := move.change.alters_drawings)] for thread in self.threads}
        return sorted((thread for thread in ranks if ranks[thread]), key=lambda thread: min(ranks[thread]))[:_LEADING]

    @cached_property
    def combinations_differ(self) -> bool:
        return combinations_differ(self.old, self.new)

    @cached_property
    def by_rule(self) -> dict[str, list[Difference]]:
        found: dict[str, list[Difference]] = {}
        for difference in differences(self.old, self.new):
            found.setdefault(difference.rule, []).append(difference)
        return found

    @cached_property
    def explained(self) -> dict[str, list[tuple[Move, Difference]]]:
        """By rule: each move, with the differences of its own step that it accounts for."""
        found: dict[str, list[tuple[Move, Difference]]] = {}
        known = {self.old.id: self.old, self.new.id: self.new}
        for move in self.moves:
            packs = (known.get(code) or self.load(code) for code in (move.change.from_code, move.change.to_code))
            for difference in differences(*packs):
                if explains(move.change, difference):
                    found.setdefault(difference.rule, []).append((move, difference))
        return found

    def absence(self, difference: Difference, case: Case) -> Absence:
        """We call a provision new or removed only where the register does, of this very rule."""
        lacking, effect = (self.new, "removed") if difference.before else (self.old, "new")
        if left_uncomputed(self.register, lacking.edition, difference.rule, case):
            return "uncomputed"
        for move, own in self.explained.get(difference.rule, ()):
            named = move.effect == effect and difference.rule in move.change.rules
            if named and own.one_sided and agree(own.case, case) and fits(move.change.when, case):
                return "removed" if difference.before else "new"
        return "unknown"

    @cached_property
    def contrasts(self) -> list[Contrast]:
        alike: dict[object, tuple[Difference, Absence | None, dict[str, None]]] = {}
        for one in differences(self.old, self.new):
            absence = self.absence(one, one.case) if one.one_sided else None
            variants = (tuple(map(id, side)) for side in (one.before, one.after))
            key = (one.rule, one.case["kind"], *variants, absence, *(cause.name for cause in one.causes))
            alike.setdefault(key, (one, absence, {}))[2][one.case.get("ductility", "")] = None
        return [Contrast(one, tuple(filter(None, levels)), absence) for one, absence, levels in alike.values()]

    def causes(self) -> Iterator[tuple[str, Cause]]:
        """Each formula or condition that is written differently, once, with a kind of member that uses it."""
        seen = set()
        for contrast in self.contrasts:
            for cause in contrast.first.causes:
                if (key := (id(cause.before), id(cause.after))) not in seen:
                    seen.add(key)
                    yield contrast.first.case["kind"], cause

    def standings(self) -> dict[str, Any]:
        """The key that a JSON output gains where either pack is partial or the user's."""
        packs = [{"code": pack.id, **own} for pack in (self.old, self.new) if (own := pack.standing())]
        return {"packs": packs} if packs else {}

    def to_dict(self) -> dict[str, Any]:
        """The JSON of `bazbin changes`."""
        back = {move for thread in self.threads if thread.moved_back for move in thread.moves}
        return {
            "format": FORMAT,
            "from": self.old.id,
            "to": self.new.id,
            **self.standings(),
            "source": "register" if self.steps else "computed",
            "leading": [[move.change.id for move in thread.moves] for thread in self.leading],
            "changes": [move.to_dict() | {"moved_back": move in back} for move in self.moves],
            "differences": [contrast.to_dict() for contrast in self.contrasts],
            "combinations_differ": self.combinations_differ,
        }


def agree(one: Case, other: Case) -> bool:
    return all(other.get(key, word) == word for key, word in one.items())
