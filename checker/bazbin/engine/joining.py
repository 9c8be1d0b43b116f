"""A concrete code and a seismic code as one pack. Each record keeps its own clause, which names its book."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from bazbin.engine.extending import worded
from bazbin.engine.pack import Pack
from bazbin.engine.provenance import Provenance
from bazbin.engine.records import Cited, Rule, Text, name_of
from bazbin.engine.soundness import can_both_fire
from bazbin.errors import InputError, Problem
from bazbin.messages import say


@lru_cache(maxsize=32)
def join(first: Pack, second: Pack) -> Pack:
    """It bears the id and digest of the first. Its title, sources, gaps and amendments are those of both."""
    if problems := list(_clashes(first, second)):
        raise InputError(problems)
    concrete, seismic = (second, first) if first.header.joins else (first, second)
    header = {
        "title": worded(say("seismic.titles", first=first.header.title, second=second.header.short_title)),
        "sources": _together(first.header.sources, second.header.sources),
        "partial": _together(first.header.partial, _named_gap(second)),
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
        own=_provenance(first, second),
        parts=(first, second),
    )


def _together(one: Text | None, other: Text | None) -> Text | None:
    if one and other:
        return Text.model_construct(en=f"{one.en} {other.en}", fa=f"{one.fa} {other.fa}")
    return one or other


def _named_gap(pack: Pack) -> Text | None:
    header = pack.header
    return header.partial and worded(say("seismic.of_book", book=header.short_title, words=header.partial))


def _provenance(first: Pack, second: Pack) -> Provenance | None:
    if (theirs := second.own) is None:
        return first.own
    own = first.own or Provenance(first.header, ())
    return Provenance(
        own.base,
        own.layers + theirs.layers,
        own.overrides + theirs.overrides,
        own.confirmations + theirs.confirmations,
        own.private + theirs.private,
        theirs.base,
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
