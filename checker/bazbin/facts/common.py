"""Facts that every kind of member has, and those of force rows and ties that several kinds share."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from bazbin.facts.schema import FLAG, Array, Fact, Index, Rows, Schema
from bazbin.facts.table import Table
from bazbin.messages import say
from bazbin.model.bars import Spaced
from bazbin.model.forces import COMPONENTS
from bazbin.model.member import Member, Ties

LEVELS = ("low", "intermediate", "high")


def new_schema(kind: str) -> Schema:
    schema = Schema(kind)
    for name, unit in (("fc", "MPa"), ("fy", "MPa"), ("fyt", "MPa"), ("aggregate", "mm")):
        schema.read(name, unit)
    schema.word("ductility", (*LEVELS, "gravity"), "ductility", get=_own_level)
    schema.word("system_ductility", LEVELS, "ductility")
    schema.word("concrete", ("normal", "sand-lightweight", "lightweight"))
    schema.word("exposure", ("sheltered", "weather", "earth", "corrosive"))
    schema.read("seismic", FLAG, get=lambda member: member.seismic is not False)
    schema.add(Fact("overstrength", "member", "", _overstrength, inputs=("overstrength",)))
    schema.account.feeds("seismic", "ductility")
    schema.account.excuse("label", "id", "kind", "story", "label", "section", "start", "end", "ductility", "seismic")
    schema.account.excuse("where-it-applies", "aggregate", "concrete", "exposure", "epoxy")
    schema.account.excuse("relief", "second_order")
    schema.account.plain(concrete="normal", exposure="sheltered", epoxy=False)
    schema.add(Fact("no_earthquake", "member", FLAG, _no_earthquake))
    return schema


def _own_level(member: Member) -> str | None:
    """Outside the seismic system no level's rules apply, whatever the building's ductility."""
    return "gravity" if member.seismic is False else member.ductility


def _overstrength(table: Table, _: object) -> list[float | None]:
    return [table.project.settings.overstrength] * len(table)


def _no_earthquake(table: Table, _: object) -> Array:
    """It has force rows, and each is of a combination known to hold no earthquake."""
    may = _seismic_rows(table) != 0
    return (table.loaded & (np.bincount(table.forces.member[may], minlength=len(table)) == 0)).astype(float)


def with_unloaded(table: Table, force: Index) -> tuple[Index, Index]:
    """The members and force rows of a demand scope. A member with no forces gets one unknown row, so none passes."""
    unloaded = np.flatnonzero(~table.loaded)
    return np.concatenate([table.forces.member[force], unloaded]), np.concatenate([force, np.full(len(unloaded), -1)])


def upright_rows(table: Table) -> Rows:
    """The force rows of columns or walls, each named by its height."""
    member, force = with_unloaded(table, np.arange(len(table.forces)))
    position = np.append(table.forces.position, np.nan)[force]
    word = np.select([position < 0.25, position > 0.75, ~np.isnan(position)], [1, 3, 2], 0)
    return Rows(member, ("", "bottom", "mid_height", "top"), word, force)


def component(table: Table, scope: str, name: str) -> Array:
    """One force component for each row of a demand scope."""
    return np.append(table.forces.values[:, list(COMPONENTS).index(name)], np.nan)[table.rows(scope).force]


def _seismic_rows(table: Table) -> Array:
    known = table.project.settings.combinations
    flags = np.array([known[name].seismic if name in known else None for name in table.forces.combos], dtype=float)
    return flags[table.forces.combo]


def in_seismic_combination(table: Table, scope: str) -> Array:
    return np.append(_seismic_rows(table), np.nan)[table.rows(scope).force]


def add_ties(
    schema: Schema, key: str, ties: Callable[[Any], Ties], length_key: str, longest_zone: Callable[[Any], float]
) -> None:
    """The facts of the stirrups or ties under `key`. No ordinary end zone is longer than `longest_zone`."""

    def zone(member: Any, name: str) -> Any:
        return getattr(ties(member).along(member.get(length_key)), name)

    def two_zones(member: Any) -> bool:
        return ties(member).mid is not None and ties(member).mid != ties(member).end

    @schema.doubt("member", length_key)
    def length_unsaid(table: Table) -> list[bool]:
        """So the end zones may meet, and leave no place for the middle bars."""
        return [two_zones(m) and m.get(length_key) is None for m in table.members]

    @schema.doubt("member", f"{key}.end_length")
    def zones_may_meet(table: Table) -> list[bool]:
        lengths = ((m, m.get(length_key) or np.inf) for m in table.members)
        return [two_zones(m) and ties(m).end_length is None and n <= 2 * longest_zone(m) for m, n in lengths]

    @schema.fact("member", FLAG)
    def no_mid_zone(table: Table, length_unsaid: Array, zones_may_meet: Array) -> Array:
        """Under the reading that clears a doubt."""
        raised = table.values("length_unsaid").array + table.values("zones_may_meet").array
        return (length_unsaid + zones_may_meet < raised).astype(float)

    def add_size(name: str, get: Callable[[Spaced], float]) -> None:
        def sizes(table: Table, where: str) -> Array:
            return np.array([(z := zone(m, where)) and get(z) for m in table.members], dtype=float)

        def in_middle(table: Table, needs: Mapping[str, Array]) -> Array:
            return np.where(needs["no_mid_zone"] == 1, sizes(table, "end"), sizes(table, "mid"))

        schema.add(Fact(f"{name}_end", "member", "mm", lambda table, _: sizes(table, "end"), (), (f"{key}.end",)))
        schema.add(Fact(f"{name}_mid", "member", "mm", in_middle, ("no_mid_zone",), (f"{key}.mid",)))

    add_size("s", lambda bars: bars.spacing)
    add_size("dt", lambda bars: bars.bar.diameter)
    schema.read("end_length", "mm", f"{key}.end_length", get=lambda member: zone(member, "end_length"))
    schema.read("first_hoop", "mm", f"{key}.first", get=lambda member: ties(member).first)

    def legs_unwritten(table: Table) -> list[bool]:
        return [
            not getattr(member, "diameter", None)
            and any(z and not z.legs for z in (ties(member).end, ties(member).mid))
            for member in table.members
        ]

    schema.assume(say("assumed.two_legs"), legs_unwritten)
