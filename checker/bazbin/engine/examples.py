"""A rule's own examples, run through the real engine on a member that has only the example's facts."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import Any

import numpy as np

from bazbin.engine.findings import Finding
from bazbin.engine.gaps import GapFinder
from bazbin.engine.judging import judge
from bazbin.engine.pack import Chapter
from bazbin.engine.records import Rule
from bazbin.engine.sheet import Sheet
from bazbin.errors import BadValue, suggestion
from bazbin.facts.schema import Fact, Rows, Schema
from bazbin.facts.table import FactBase
from bazbin.model.member import Member
from bazbin.model.project import Project, Settings
from bazbin.model.units import SHOWN, bare_number

EXPECTED = ("expect", "value", "limit", "ratio")
_CLOSE = 5e-3  # examples are worked by hand, to three figures


def run_example(chapter: Chapter, rule: Rule, example: Mapping[str, Any]) -> tuple[Sheet, Finding | None]:
    """An example may state any fact, formula or condition, in the units that reports show."""
    stated = {key: words[0] for key, words in rule.tests.items() if len(words) == 1}
    stated |= {name: value for name, value in example.items() if name not in EXPECTED}
    sheet, yes = stated_sheet(chapter, stated, rule), np.ones(1, dtype=bool)
    return sheet, next(judge(GapFinder(sheet), rule, yes, yes), None)


def stated_sheet(chapter: Chapter, stated: Mapping[str, Any], *rules: Rule) -> Sheet:
    """Of one member that has these values and no others."""
    numbers = {name: _number(chapter, name, value) for name, value in stated.items()}
    schema = _one_row_schema(chapter, numbers)
    member = Member(id="example", kind=schema.kind)
    table = FactBase(Project(Settings(), (member,)), {schema.kind: schema}).tables[schema.kind]
    formulas = {name: formula for name, formula in chapter.formulas.items() if name not in numbers}
    conditions = {name: condition for name, condition in chapter.conditions.items() if name not in numbers}
    return Sheet(Chapter(schema, formulas, conditions, rules), table)


def mismatch(chapter: Chapter, rule: Rule, example: Mapping[str, Any]) -> str | None:
    """How the engine departs from an example. `expect` is pass, fail, unchecked, or exempt for no finding."""
    _, finding = run_example(chapter, rule, example)
    status = finding.status if finding else "exempt"
    if status != example.get("expect"):
        return f"expected {example.get('expect')}, got {status}: {finding}"
    for key in EXPECTED[1:]:
        got = getattr(finding, key, None)
        if key in example and (got is None or not math.isclose(got, bare_number(example[key]), rel_tol=_CLOSE)):
            return f"expected {key} {example[key]}, got {got}"
    return None


def _number(chapter: Chapter, name: str, value: Any) -> float:
    known = [*chapter.definitions, *chapter.schema.facts]
    if name not in known:
        raise BadValue("pack.unknown_name", name=name, kind=chapter.schema.kind, hint=suggestion(name, known))
    word = str(value).lower()
    choices = chapter.choices(name) or (("false", "true") if word in ("false", "true") else ())
    if not choices:
        return math.inf if word == "inf" else bare_number(value) * SHOWN[chapter.unit(name)]
    if word not in (folded := [choice.lower() for choice in choices]):
        raise BadValue("input.not_a_choice", value=word, choices=choices)
    return folded.index(word)


@lru_cache(maxsize=16)
def _unknown_facts(chapter: Chapter) -> dict[str, Fact]:
    facts = chapter.schema.facts
    return {name: replace(fact, compute=lambda *_: [math.nan], needs=()) for name, fact in facts.items()}


def _one_row_schema(chapter: Chapter, numbers: dict[str, float]) -> Schema:
    def constant(name: str) -> Callable[..., list[float]]:
        return lambda *_: [numbers[name]]

    real = chapter.schema
    facts = dict(_unknown_facts(chapter))
    facts |= {name: replace(facts[name], compute=constant(name)) for name in numbers if name in facts}
    facts |= {name: Fact(name, "member", chapter.unit(name), constant(name)) for name in numbers if name not in facts}
    # One row deep in every scope; a stated formula keeps its own, so that gatherers still find it.
    for name in numbers.keys() & chapter.definitions.keys():
        facts[name] = replace(facts[name], scope=chapter.scope(chapter.definitions[name]))
    builders: dict[str, Any] = dict.fromkeys(real.builders, lambda _: Rows(np.zeros(1, np.intp)))
    return Schema(real.kind, real.parents, builders, facts)
