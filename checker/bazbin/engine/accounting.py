"""A pass accounts for all that was given: what no rule of a member read keeps that member from passing."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import cache, lru_cache

import numpy as np

from bazbin.engine.expression import BY_HAND, Node, parse
from bazbin.engine.findings import Finding
from bazbin.engine.loading import load_pack, pack_ids
from bazbin.engine.pack import Chapter, Pack
from bazbin.engine.records import Rule, Text
from bazbin.engine.sheet import FIRST_READING, Sheet
from bazbin.errors import Origin
from bazbin.facts.account import NEGLIGIBLE_STRESS, keys_of, states, within
from bazbin.facts.schema import Index
from bazbin.facts.table import Mask, Place
from bazbin.messages import Message, entry, say
from bazbin.model.forces import COMPONENTS
from bazbin.model.kinds import ALL_KINDS
from bazbin.model.project import Note
from bazbin.model.units import SHOWN

CLAUSE = "Input"  # these findings cite no code
FORCES = tuple(f"forces.{name}" for name in COMPONENTS)
_UNITS = {"force": "kN", "moment": "kN.m"}


@cache
def inputs_of(kind: str) -> tuple[str, ...]:
    """All that a member can be given."""
    return (*FORCES, *keys_of(ALL_KINDS[kind]))


@lru_cache(maxsize=65536)
def _read_by(chapter: Chapter, name: str) -> frozenset[str]:
    """The inputs under a fact, a formula or a condition."""
    schema, below = chapter.schema, _read_by_each(chapter, chapter.uses(name))
    if name in chapter.definitions:
        return below
    fact = schema.facts[name]
    own = (key for whole in (*fact.inputs, *schema.account.fed.get(fact.name, ())) for key in _under(chapter, whole))
    return below.union(own, (f"forces.{component}" for component in fact.components))


def _read_by_each(chapter: Chapter, names: Iterable[str]) -> frozenset[str]:
    return frozenset().union(*(_read_by(chapter, name) for name in names))


@lru_cache(maxsize=8192)
def _under(chapter: Chapter, whole: str) -> tuple[str, ...]:
    """A fact of `stirrups` does not read `stirrups.hook`, which has a fact of its own."""
    apart = {key for fact in chapter.schema.facts.values() for key in fact.inputs if key != whole}
    keys = [key for key in keys_of(ALL_KINDS[chapter.schema.kind]) if within(key, whole)]
    return (whole,) if whole in FORCES else tuple(key for key in keys if key == whole or key not in apart)


def inputs_read(chapter: Chapter, rule: Rule) -> frozenset[str]:
    """What a verdict of this rule stands on."""
    return _read_by_each(chapter, (*rule.tests, *(rule.only.names() if rule.only else ()), *rule.require.names()))


@lru_cache(maxsize=16384)
def _rows(chapter: Chapter, require: Node, only: Node | None, tests: tuple[str, ...]) -> tuple[Index, Index]:
    """The inputs that a rule reads, and those for which it has a threshold of the code's own, as torsion has."""
    picking = only.names() if only else ()
    gates = _read_by_each(chapter, (*(name for name in tests if name in chapter.conditions), *picking))
    gated = gates if require.text == BY_HAND else gates & _read_by_each(chapter, require.names())
    read, keys = _read_by_each(chapter, (*tests, *picking, *require.names())), inputs_of(chapter.schema.kind)
    return np.flatnonzero([key in read for key in keys]), np.flatnonzero([key in gated for key in keys])


class Ledger:
    """For one sheet: which inputs of which members the rules have read so far."""

    def __init__(self, sheet: Sheet, pack: Pack) -> None:
        self.sheet, self.table, self.chapter = sheet, sheet.table, sheet.chapter
        self.account, self.kind = self.chapter.schema.account, self.chapter.schema.kind
        self._read = np.zeros((len(inputs_of(self.kind)), len(self.table)), dtype=bool)
        self.read = dict(zip(inputs_of(self.kind), self._read, strict=True))  # its rows, by input
        self._classes: dict[object, Mask] = {}
        self._known = np.zeros(len(self.read), dtype=bool)  # to some rule of the pack
        self.ruled = np.zeros(len(self.table), dtype=bool)
        self.notes: list[Note] = []
        self.checklist = _is_checklist(pack, self.chapter)
        for key in _withdrawn(pack, self.kind):
            self.read[key][:] = True

    def enter(self, rule: Rule, findings: Sequence[Finding]) -> None:
        judged = np.zeros(len(self.table), dtype=bool)
        judged[[self.table.index[finding.member] for finding in findings]] = True
        self.ruled |= judged
        read, gated = _rows(self.chapter, rule.require, rule.only, tuple(rule.tests))
        self._known[read] = True
        if findings:
            self._read[read] |= judged
        if len(gated):
            self._read[gated] |= self._concerned(rule)

    def _concerned(self, rule: Rule) -> Mask:
        """The members that the rule is for, whatever its conditions say."""
        classes = {key: words for key, words in rule.tests.items() if key not in self.chapter.conditions}
        if (key := tuple(classes.items())) not in self._classes:
            terms = (Node("number", number=1.0), *self.chapter.terms(classes))
            self._classes[key] = self.sheet.settled(Node("and", terms)).array != 0
        return self._classes[key]

    def findings(self) -> Iterator[Finding]:
        """One for each member and input that nothing accounts for. A member with no finding is incomplete already."""
        if self.checklist:
            return
        for key, read in self.read.items():
            left = self.ruled & ~read
            if left.any() and (left := left & ~self._excused(key)).any():
                yield from self._forces(key, left) if key in FORCES else self._keys(key, left)

    def _excused(self, key: str) -> Mask:
        excused, known = np.zeros(len(self.table), dtype=bool), self._known[inputs_of(self.kind).index(key)]
        for reason, keys, where in self.account.excuses:
            if any(within(key, whole) for whole in keys) and (reason != "where-it-applies" or known):
                excused |= np.array(list(where(self.table)), dtype=bool) if where else True
        return excused

    def _keys(self, key: str, left: Mask) -> Iterator[Finding]:
        """Where nothing under `top_lap` was read, the finding is about the lap and not each of its keys."""
        whole = key.partition(".")[0]
        partly = np.logical_or.reduce([read for other, read in self.read.items() if within(other, whole)])
        for i in np.flatnonzero(left).tolist():
            if states(self.table.members[i], key):
                yield self._finding(i, _rule(self.kind, key if partly[i] else whole), None, None, Place())

    def _forces(self, key: str, left: Mask) -> Iterator[Finding]:
        forces, name = self.table.forces, key.partition(".")[2]
        sizes = np.nan_to_num(np.abs(forces.values[:, list(COMPONENTS).index(name)]))
        largest = np.zeros(len(self.table))
        np.maximum.at(largest, forces.member, sizes)
        if not (left := left & (largest > 0)).any():
            return
        combo = np.zeros(len(self.table), np.intp)
        governs = np.flatnonzero(sizes == largest[forces.member])[::-1]
        combo[forces.member[governs]] = forces.combo[governs]
        small, rule = self.account.negligible(self.table.members, name), _rule(self.kind, key)
        size = SHOWN[rule.unit]
        for i in np.flatnonzero(left & (largest > small)).tolist():
            place = Place((), forces.combos[combo[i]])
            yield self._finding(i, rule, float(largest[i]) / size, float(small[i]) / size, place)
        if ids := tuple(self.table.members[i].id for i in np.flatnonzero(left & (largest <= small)).tolist()):
            self.notes.append(Note(say("account.negligible", component=name, stress=NEGLIGIBLE_STRESS), ids))

    def _finding(self, i: int, rule: Rule, value: float | None, limit: float | None, place: Place) -> Finding:
        return Finding(
            self.table.members[i].id, rule.id, rule.clause, rule.evidence, "unchecked", value, limit, rule.unit,
            None, (BY_HAND,), (), place, rule, i, FIRST_READING,
        )  # fmt: skip


def _is_checklist(pack: Pack, chapter: Chapter) -> bool:
    """A user's list of limits that stands on no code, and claims nothing of strength."""
    if pack.edition in pack_ids() or pack.header.partial:
        return False
    return all(_read_by_each(chapter, rule.require.names()).isdisjoint(FORCES) for rule in chapter.rules)


def _withdrawn(pack: Pack, kind: str) -> frozenset[str]:
    """An office that withdraws a rule has said why its inputs need no verdict, and the report says so too."""
    if not pack.own or not pack.own.base:
        return frozenset()
    ids = {one.name for one in pack.own.overrides if one.action == "withdrawn"}
    base = load_pack(pack.edition).chapters[kind]
    return frozenset().union(*(inputs_read(base, rule) for rule in base.rules if rule.id in ids))


@cache
def _rule(kind: str, key: str) -> Rule:
    """Stands in for the rule that the pack lacks, so that reports and waivers treat its finding like any other."""
    component, name = key.partition("forces.")[2], key.replace(".", "_")
    what: Message | str = say(f"account.{component}") if component else key
    if not component and entry(f"missing.{name}"):
        what = say(f"missing.{name}")
    title = say("account.unjudged", what=what)
    return Rule.model_construct(
        id=f"{kind}.unjudged-{(component or name).lower().replace('_', '-')}",
        clause=CLAUSE,
        evidence="text",
        title=Text.model_construct(en=title.text("en"), fa=title.text("fa")),
        origin=Origin(CLAUSE),
        when={"kind": (kind,)},
        require=parse(BY_HAND),
        unit=_UNITS[COMPONENTS[component]] if component else "",
    )
