"""A member as drawn against the same member in the analysis model. The scope `difference` holds the gravest."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from bazbin.facts.beam import BEAM
from bazbin.facts.column import COLUMN
from bazbin.facts.coupling import COUPLING
from bazbin.facts.schema import MEMBER, Fact, Rows, Schema
from bazbin.facts.table import Table
from bazbin.facts.wall import WALL
from bazbin.model.modelled import Difference, Modelled, gravest

_UNITS = {"size": "mm", "strength": "MPa", "steel": "mm2"}
_KEYS = (*Modelled.model_fields, "")


def _gravest(table: Table) -> list[Difference | None]:
    return [member.modelled and gravest(member) for member in table.members]


def _rows(table: Table) -> Rows:
    word = np.array([_KEYS.index(one.key if one else "") for one in table.memo(_gravest)], dtype=np.intp)
    return Rows(np.arange(len(table)), tuple(key and f"drawn_{key}" for key in _KEYS), word)


def _mismatch(member: Any) -> str:
    return one.measure if member.modelled and (one := gravest(member)) else "none"


def _add_side(schema: Schema, side: str, measure: str) -> None:
    def values(table: Table, _: object) -> list[float]:
        return [getattr(one, side) if one and one.measure == measure else math.nan for one in table.memo(_gravest)]

    schema.add(Fact(f"{side}_{measure}", "difference", _UNITS[measure], values, inputs=("modelled",)))


for _schema in (BEAM, COLUMN, COUPLING, WALL):
    _schema.scope("difference", MEMBER)(_rows)
    _schema.word("mismatch", ("none", *_UNITS), "modelled", get=_mismatch)
    for _measure in _UNITS:
        _add_side(_schema, "drawn", _measure)
        _add_side(_schema, "modelled", _measure)
