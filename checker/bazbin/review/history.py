"""How a clause came to be as it is. Only the register is read, so no earlier pack need be loaded."""

from __future__ import annotations

from collections.abc import Collection
from itertools import pairwise
from pathlib import Path

from bazbin.engine.pack import Pack
from bazbin.engine.records import Cited, Condition, Formula, Rule, When
from bazbin.resources import RULES
from bazbin.review.register import Change, Register


def changes_behind(register: Register, pack: Pack, record: Cited, levels: Collection[str] = ()) -> list[list[Change]]:
    """For each step that touched the record, oldest first: its changes, the most particular first.

    `levels` narrows them to the ductility levels that a building has.
    """
    pack = next((part for part in pack.parts if any(rule is record for rule in part.rules)), pack)
    if pack.own and not Path(record.origin.file).is_relative_to(RULES):  # the register knows only our own
        return []
    name = record.id if isinstance(record, Rule) else ""
    formulas = _formulas(pack, record)
    scopes = [record.when, {"ductility": tuple(levels)} if levels else {}]
    found: list[list[Change]] = []
    for step in pairwise(register.history(pack.edition)):
        own = [
            change
            for change in register.step(*step)
            if (name in change.rules or formulas.intersection(change.formulas))
            and all(_overlap(change.when, scope) for scope in scopes)
        ]
        own.sort(key=lambda change: (name not in change.rules, len(change.rules)))
        if own and own[0].effect == "new" and name in own[0].rules:  # what befell its formulas before is not its past
            found = [named for earlier in found if (named := [change for change in earlier if name in change.rules])]
        found += [own] if own else []
    return found


def _formulas(pack: Pack, record: Cited) -> set[str]:
    if isinstance(record, Rule):
        return {name for kind in record.kinds for name in pack.chapters[kind].ingredients(record)}
    return {record.name} if isinstance(record, Formula | Condition) else set()


def _overlap(one: When, other: When) -> bool:
    return all(set(one[key]) & set(other[key]) for key in one.keys() & other.keys())
