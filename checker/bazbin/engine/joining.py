"""A concrete code and a seismic code as one pack. Each record keeps its own clause, which names its book."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from bazbin.engine.pack import Pack
from bazbin.engine.records import Cited, Rule, name_of
from bazbin.engine.soundness import can_both_fire
from bazbin.errors import InputError, Problem
from bazbin.messages import say


@lru_cache(maxsize=32)
def join(first: Pack, second: Pack) -> Pack:
    """It bears the name, digest and amendments of the first."""
    if problems := list(_clashes(first, second)):
        raise InputError(problems)
    concrete, seismic = (second, first) if first.header.joins else (first, second)
    header = {
        "references": second.header.references | first.header.references,
        "ductility": concrete.header.ductility,
    }
    return replace(
        first,
        header=first.header.model_copy(update=header),
        formulas=seismic.formulas + concrete.formulas,  # so that one for all kinds never displaces the concrete code's
        conditions=concrete.conditions + seismic.conditions,
        rules=concrete.rules + seismic.rules,
        manual=concrete.manual + seismic.manual,
        combinations=concrete.combinations,
        parts=(first, second),
    )


def _clashes(first: Pack, second: Pack) -> Iterator[Problem]:
    """Users' packs may give one name to two things, of which one would then be lost."""
    theirs: dict[str, list[Cited]] = {}
    for record in _named(second):
        theirs.setdefault(name_of(record), []).append(record)
    for one in _named(first):
        for other in theirs.get(name_of(one), ()):
            if isinstance(one, Rule) and isinstance(other, Rule):
                clash = can_both_fire(one, other)
            else:
                clash = bool(set(one.kinds) & set(other.kinds)) or not (one.kinds or other.kinds)
            if clash:
                yield Problem(one.origin, say("pack.defined_twice", name=name_of(one), first=str(other.origin)))


def _named(pack: Pack) -> tuple[Cited, ...]:
    return (*pack.rules, *pack.formulas, *pack.conditions)
