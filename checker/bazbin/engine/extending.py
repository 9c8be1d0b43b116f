"""One pack laid over another. Nothing gives way unless the upper pack says so, and each change is recorded."""

from __future__ import annotations

import hashlib
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from bazbin.engine.limits import MOST_VARIANTS
from bazbin.engine.pack import TRUTHS, Pack
from bazbin.engine.provenance import Action, Override, Provenance, Subject
from bazbin.engine.records import Cited, Condition, Formula, Header, Rule, Text, When, Withdrawal, name_of
from bazbin.engine.soundness import overlap
from bazbin.errors import BadValue, InputError, Problem, suggestion
from bazbin.facts.kinds import SCHEMAS
from bazbin.messages import Message, say

_SUBJECTS: dict[type[Cited], Subject] = {Rule: "rule", Formula: "formula", Condition: "condition"}


def extend(
    base: Pack, upper: Pack, withdrawals: Sequence[Withdrawal], *, replace_combinations: bool, then: Pack | None = None
) -> Pack:
    """The result is yet to be checked for soundness. `then` is an earlier base, which `upper` fitted."""
    merger = _Merger(base, upper) if then is None else _LateMerger(base, upper, then)
    for record in merger.uppers:
        try:
            merger.lay(record)
        except BadValue as error:
            merger.problems.append(Problem(record.origin, error.cause, name_of(record)))
    for withdrawal in withdrawals:
        try:
            merger.withdraw(withdrawal)
        except BadValue as error:
            merger.problems.append(Problem(withdrawal.origin, error.cause, withdrawal.id))
    if merger.problems:
        raise InputError(merger.problems)
    if upper.combinations:
        merger.note_combinations(replaced=replace_combinations)
    below = base.own or Provenance(base.header, ())
    return Pack(
        _header(base.header, upper.header),
        tuple(one for one in merger.named if isinstance(one, Formula)) + upper.formulas,
        tuple(one for one in merger.named if isinstance(one, Condition)) + upper.conditions,
        tuple(merger.inherited_rules()) + upper.rules,
        base.manual + upper.manual,
        hashlib.sha256(f"{base.sha256}\0{upper.sha256}".encode()).hexdigest(),
        (() if replace_combinations else base.combinations) + upper.combinations,
        replace(below, layers=(*below.layers, upper.header), overrides=(*below.overrides, *merger.overrides)),
    )


def worded(message: Message) -> Text:
    return Text.model_construct(en=message.text("en"), fa=message.text("fa"))


def _header(base: Header, upper: Header) -> Header:
    """What the base says of its sources and its gaps stays true of all that is inherited."""

    def joined(one: Text | None, other: Text | None) -> Text | None:
        if one and other:
            return worded(say("own.inherited", own=other, base=base.short_title, words=one))
        return one or other

    return upper.model_copy(
        update={
            "sources": joined(base.sources, upper.sources),
            "references": base.references | upper.references,
            "partial": joined(base.partial, upper.partial),
            "ductility": base.ductility | upper.ductility,
            "joins": base.joins,
            "seismic_code": upper.seismic_code or base.seismic_code,
        }
    )


class _Merger:
    most_variants: float = MOST_VARIANTS

    def __init__(self, base: Pack, upper: Pack) -> None:
        self.base, self.upper = base, upper
        self.uppers: tuple[Cited, ...] = (*upper.rules, *upper.formulas, *upper.conditions, *upper.manual)
        self.rules = list(base.rules)
        self.named: list[Formula | Condition] = [*base.formulas, *base.conditions]
        self.overrides: list[Override] = []
        self.problems: list[Problem] = []

    def lay(self, record: Cited) -> None:
        old: Sequence[Cited] = ()
        if isinstance(record, Rule):
            old = self._cut_rules(record.id, record.when)
        elif isinstance(record, Formula | Condition):
            old = self._cut_named(record)
        if old and not record.replaces:
            raise BadValue("own.shadows", code=self.base.id, clause=old[0].clause)
        if record.replaces and not (old and all(type(one) is type(record) for one in old)):
            known = {name_of(one) for one in (*self.base.rules, *self.named)} - {name_of(record)}
            raise BadValue("own.replaces_nothing", code=self.base.id, hint=suggestion(name_of(record), known))
        subject = _SUBJECTS.get(type(record), "manual")
        self._note("replaced" if old else "added", subject, record, old, record.title, record.note)

    def withdraw(self, withdrawal: Withdrawal) -> None:
        if not (old := self._cut_rules(withdrawal.id, withdrawal.when)):
            known = {rule.id for rule in self.base.rules} - {withdrawal.id}
            raise BadValue("own.withdraws_nothing", code=self.base.id, hint=suggestion(withdrawal.id, known))
        self._note("withdrawn", "rule", withdrawal, old, old[0].title, withdrawal.reason)

    def note_combinations(self, *, replaced: bool) -> None:
        old = tuple(dict.fromkeys(one.clause for one in self.base.combinations if replaced))
        new = ", ".join(dict.fromkeys(one.clause for one in self.upper.combinations))
        listed = "; ".join(map(str, self.upper.combinations))
        title = worded(say("own.combinations"))
        action: Action = "replaced" if replaced else "added"
        reason = Text.model_construct(en=listed, fa=listed)
        self.overrides.append(Override(self.upper.id, action, "combinations", "", title, {}, old, new, reason))

    def inherited_rules(self) -> Iterator[Rule]:
        """Examples worked with a formula that has been replaced no longer show what the rule does."""
        replaced = {one.name for one in self.overrides if one.action == "replaced" and one.subject != "rule"}
        stale = {
            rule.id
            for rule in self.base.rules
            if any(replaced.intersection(self.base.chapters[kind].ingredients(rule)) for kind in rule.kinds)
        }
        return (rule.model_copy(update={"examples": ()}) if rule.id in stale else rule for rule in self.rules)

    def _note(
        self,
        action: Action,
        subject: Subject,
        record: Cited | Withdrawal,
        old: Sequence[Cited],
        title: Text,
        reason: Text | None,
    ) -> None:
        name = record.id if isinstance(record, Withdrawal) else name_of(record)
        clauses = tuple(dict.fromkeys(one.clause for one in old))
        self.overrides.append(
            Override(self.upper.id, action, subject, name, title, record.when, clauses, record.clause, reason)
        )

    def _cut_rules(self, rule_id: str, when: When) -> list[Rule]:
        """Take the members of `when` out of a rule's variants, and return those that lost any."""
        cut = self._variants(rule_id, when)
        for rule in cut:
            at = next(i for i, other in enumerate(self.rules) if other is rule)
            self.rules[at : at + 1] = [rule.model_copy(update={"when": rest}) for rest in self._less(rule.when, when)]
        if sum(rule.id == rule_id for rule in self.rules) > self.most_variants:
            raise BadValue("own.too_many_variants", most=MOST_VARIANTS)
        return cut

    def _variants(self, rule_id: str, when: When) -> list[Rule]:
        return [rule for rule in self.rules if rule.id == rule_id and overlap(rule.when, when)]

    def _less(self, whole: When, part: When) -> Iterator[When]:
        """Disjoint `when`s for the members of `whole` that lie outside `part`, so that they keep their rule."""
        inside = dict(whole)
        for key in sorted(part, key=lambda key: key != "kind"):
            possible = self._choices(key, inside["kind"])
            if strange := [word for word in part[key] if word not in possible]:
                raise BadValue("input.not_a_choice", value=strange[0], choices=possible)
            words = inside.get(key, possible)
            if outside := tuple(word for word in words if word not in part[key]):
                yield inside | {key: outside}
            inside[key] = tuple(word for word in words if word in part[key])

    def _choices(self, key: str, kinds: tuple[str, ...]) -> tuple[str, ...]:
        if key == "kind":
            return tuple(SCHEMAS)
        own = {kind for condition in self.upper.conditions if condition.name == key for kind in condition.kinds}
        each = [TRUTHS if kind in own else self.base.chapters[kind].choices(key) for kind in kinds]
        if not all(each):
            raise BadValue("pack.not_a_class", name=key)
        return tuple(dict.fromkeys(word for words in each for word in words))

    def _cut_named(self, record: Formula | Condition) -> list[Formula | Condition]:
        """A formula for all kinds stays under one for some, which takes its place there."""
        kept, cut = [], []
        for old in self.named:
            if old.name != record.name or (old.kinds and record.kinds and not set(old.kinds) & set(record.kinds)):
                kept.append(old)
                continue
            cut.append(old)
            if record.kinds and not old.kinds:
                kept.append(old)
            elif record.kinds and (rest := tuple(kind for kind in old.kinds if kind not in record.kinds)):
                kept.append(old.model_copy(update={"when": old.when | {"kind": rest}}))
        self.named = kept
        return cut


class _LateMerger(_Merger):
    """The base has moved since the upper pack was written. What it gained stays in force, unless that pack names it."""

    most_variants = math.inf

    def __init__(self, base: Pack, upper: Pack, then: Pack) -> None:
        super().__init__(base, upper)
        self.then = then

    def lay(self, record: Cited) -> None:
        old: Sequence[Cited] = ()
        reason: Text | None = record.note
        if isinstance(record, Rule) and record.replaces:
            old = self._cut_rules(record.id, record.when)
        elif isinstance(record, Rule) and self._variants(record.id, record.when):
            moved = f"{record.id}.{self.base.edition}"
            for rule in self._cut_rules(record.id, record.when):
                shared = {
                    key: tuple(w for w in rule.when.get(key, own) if w in own) for key, own in record.when.items()
                }
                self.rules.append(rule.model_copy(update={"id": moved, "when": rule.when | shared}))
            reason = worded(say("stored.rule_moved", note=record.note, code=self.base.edition, id=moved))
        elif isinstance(record, Formula | Condition):
            gained = [] if record.kinds else [one for one in self.named if self._gained(one, record.name)]
            old = self._cut_named(record)
            self.named += gained
        subject = _SUBJECTS.get(type(record), "manual")
        self._note("replaced" if old else "added", subject, record, old, record.title, reason)

    def withdraw(self, withdrawal: Withdrawal) -> None:
        if self._variants(withdrawal.id, withdrawal.when):
            super().withdraw(withdrawal)

    def _variants(self, rule_id: str, when: When) -> list[Rule]:
        """Without those for kinds of member to which the `when` cannot be put."""
        return [rule for rule in super()._variants(rule_id, when) if self._divisible(rule, when)]

    def _divisible(self, rule: Rule, when: When) -> bool:
        try:
            list(self._less(rule.when, when))
        except BadValue:
            return False
        return True

    def _gained(self, record: Formula | Condition, name: str) -> bool:
        known = (name in self.then.chapters[kind].definitions for kind in record.kinds if kind in SCHEMAS)
        return record.name == name and bool(record.kinds) and not any(known)
