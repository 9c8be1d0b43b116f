"""What makes a pack unfit to run, found at load."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import combinations

from bazbin.engine.expression import BY_HAND, CONSTANTS, Node
from bazbin.engine.pack import Chapter, Pack
from bazbin.engine.records import Cited, Condition, Formula, Rule, When, name_of
from bazbin.errors import BadValue, Problem
from bazbin.facts.kinds import SCHEMAS
from bazbin.facts.schema import MEMBER
from bazbin.messages import Message, say

_VERDICTS = ("<=", "<", ">=", ">", "==", "!=", "and", "or", "not")


def faults(pack: Pack) -> Iterator[Problem]:
    named: tuple[Formula | Condition, ...] = (*pack.formulas, *pack.conditions)
    for record in (*named, *pack.rules, *pack.manual):
        for cause in _faults_of(record, pack):
            yield Problem(record.origin, cause, name_of(record))
    seen: dict[tuple[str, str], Cited] = {}
    for record in named:
        for kind in record.kinds or ("",):
            if (first := seen.setdefault((kind, record.name), record)) is not record:
                yield Problem(record.origin, say("pack.defined_twice", name=record.name, first=str(first.origin)))
    variants: dict[str, list[Rule]] = {}
    for rule in pack.rules:
        variants.setdefault(rule.id, []).append(rule)
    for one, other in (pair for rules in variants.values() for pair in combinations(rules, 2)):
        if can_both_fire(one, other):
            yield Problem(other.origin, say("pack.overlap", id=one.id, first=str(one.origin)))


def can_both_fire(one: Cited, other: Cited) -> bool:
    return overlap(one.when, other.when)


def overlap(one: When, other: When) -> bool:
    return all(set(one[key]) & set(other[key]) for key in one.keys() & other.keys())


def _faults_of(record: Cited, pack: Pack) -> Iterator[Message]:
    if isinstance(record, Rule | Condition) and not record.kinds:
        yield say("pack.no_kind")
    for key in record.source:
        if key not in pack.header.references:
            yield say("pack.unknown_source", key=key)
    if isinstance(record, Formula) and record.tests:
        yield say("pack.formula_when")
    # A formula for all kinds need only make sense for the kinds whose rules use it.
    for kind in record.kinds:
        if kind not in SCHEMAS:
            yield say("input.not_a_choice", value=kind, choices=tuple(SCHEMAS))
            continue
        try:
            _check(record, pack.chapters[kind])
        except BadValue as error:
            yield error.cause
    if isinstance(record, Formula | Condition):
        taken = (record.name in SCHEMAS[kind].facts for kind in record.kinds or SCHEMAS if kind in SCHEMAS)
        if record.name in CONSTANTS or any(taken):
            yield say("pack.name_taken", name=record.name)


def _check(record: Cited, chapter: Chapter) -> None:
    for key, words in record.tests.items():
        if chapter.scope(Node("name", text=key)) != MEMBER or not chapter.choices(key):
            raise BadValue("pack.not_a_class", name=key)
        for word in words:
            if word not in chapter.choices(key):
                raise BadValue("input.not_a_choice", value=word, choices=chapter.choices(key))
    if when := getattr(record.note, "when", None):
        chapter.scope(when)
    if isinstance(record, Formula):
        chapter.scope(Node("name", text=record.name))
    elif isinstance(record, Condition) and chapter.scope(Node("name", text=record.name)) != MEMBER:
        raise BadValue("pack.not_a_class", name=record.name)
    elif isinstance(record, Rule):
        chapter.common_scope(record.require, *filter(None, [record.only]))
        require = record.require
        if require.op not in _VERDICTS and require.text != BY_HAND and not chapter.choices(require.text):
            raise BadValue("pack.not_a_verdict")
