"""The facts of all the members of one kind, worked out when first asked for."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Any, NamedTuple, TypeVar

import numpy as np
from numpy.typing import NDArray

from bazbin.facts.schema import MEMBER, Array, Fact, Index, Rows, Schema
from bazbin.mechanics.materials import Materials, Phi
from bazbin.mechanics.section import Section
from bazbin.mechanics.surface import Surface, surface
from bazbin.messages import Language, say
from bazbin.model.combinations import CodeCombination
from bazbin.model.forces import Forces
from bazbin.model.member import Member
from bazbin.model.project import Note, Project

T = TypeVar("T")
Mask = NDArray[np.bool_]


class Values(NamedTuple):
    scope: str
    array: Array


class Place(NamedTuple):
    """Where along a member, and under which load combination."""

    words: tuple[str, ...] = ()
    combo: str | None = None

    def text(self, lang: Language = "en") -> str:
        said = ("، " if lang == "fa" else ", ").join(say(f"place.{word}").text(lang) for word in self.words)
        return self.joint(lang).join(filter(None, (said, self.combo)))

    def joint(self, lang: Language) -> str:
        """What stands between the words and the names. Words that end in a colon lead into them."""
        if self.words and say(f"place.{self.words[-1]}").text(lang).endswith(":"):
            return " "
        return "، " if lang == "fa" else ", "


class Table:
    """A table belongs to one run: `base.lookup` reaches the facts of other kinds, under the pack of that run."""

    def __init__(self, schema: Schema, base: FactBase) -> None:
        self.schema, self.base, self.project = schema, base, base.project
        self.members: Sequence[Any] = base.by_kind[schema.kind]
        self._rows = {MEMBER: Rows(np.arange(len(self.members)))}
        self._ancestors: dict[tuple[str, str], Index] = {}
        self._memos: dict[Any, Any] = {}

    def __len__(self) -> int:
        return len(self.members)

    @cached_property
    def index(self) -> dict[str, int]:
        return {member.id: i for i, member in enumerate(self.members)}

    @cached_property
    def forces(self) -> Forces:
        return self.project.forces.of(list(self.index))

    @cached_property
    def loaded(self) -> Mask:
        return np.bincount(self.forces.member, minlength=len(self)) > 0

    def memo(self, work: Callable[[Table], T]) -> T:
        """Work that several facts share."""
        if work not in self._memos:
            self._memos[work] = work(self)
        return self._memos[work]

    def rows(self, scope: str) -> Rows:
        if scope not in self._rows:
            self._rows[scope] = self.schema.builders[scope](self)
        return self._rows[scope]

    def size(self, scope: str) -> int:
        return len(self.rows(scope).parent)

    def ancestors(self, scope: str, above: str = MEMBER) -> Index:
        """For each row of a scope, its row in a scope above."""
        if (scope, above) not in self._ancestors:
            rows = np.arange(self.size(scope))
            if scope != above:
                rows = self.ancestors(self.schema.parents[scope], above)[self.rows(scope).parent]
            self._ancestors[scope, above] = rows
        return self._ancestors[scope, above]

    def beneath(self, scope: str, above: str = MEMBER) -> list[Index]:
        """For each row of a scope above, its rows of this one."""
        if ("beneath", scope, above) not in self._memos:
            owners = self.ancestors(scope, above)
            order = np.argsort(owners, kind="stable")
            ends = [0, *np.searchsorted(owners[order], np.arange(1, self.size(above))).tolist(), len(order)]
            self._memos["beneath", scope, above] = [order[start:stop] for start, stop in pairwise(ends)]
        return self._memos["beneath", scope, above]

    def spread(self, values: Values, scope: str) -> Array:
        """Values from a scope above, repeated for each row beneath."""
        return values.array if values.scope == scope else values.array.take(self.ancestors(scope, values.scope), 0)

    def gather(self, pick: np.ufunc, values: Values, scope: str = MEMBER) -> Array:
        """np.maximum, np.minimum or np.add over the rows beneath each row; NaN if any is unknown or there is none."""
        owners = self.ancestors(values.scope, scope)
        gathered = np.full(self.size(scope), np.nan)
        gathered[owners] = 0.0 if pick is np.add else values.array
        with np.errstate(invalid="ignore"):
            pick.at(gathered, owners, values.array)
        return gathered

    def compute(self, fact: Fact, values_of: Callable[[str], Values]) -> Values:
        above = self.schema.chain(fact.scope)
        needs = {name: values_of(name) for name in fact.needs}
        arrays = {name: self.spread(v, fact.scope) if v.scope in above else v.array for name, v in needs.items()}
        with np.errstate(all="ignore"):
            return Values(fact.scope, np.asarray(fact.compute(self, arrays), dtype=float))

    def values(self, name: str) -> Values:
        """A fact that needs no pack."""
        if name not in self._memos:
            self._memos[name] = self.compute(self.schema.facts[name], self.values)
        return self._memos[name]

    def lacking(self, key: str) -> Mask:
        """Which members do not give a project-file key."""
        if ("lacking", key) not in self._memos:
            lacks = self._short_of_forces() if key == "forces" else [member.lacks(key) for member in self.members]
            self._memos["lacking", key] = np.array(lacks, dtype=bool)
        return self._memos["lacking", key]

    def _short_of_forces(self) -> Mask:
        """A table may leave a cell blank, or lack a whole component."""
        blank = self.forces.member[np.isnan(self.forces.values).any(axis=1)]
        return ~self.loaded | (np.bincount(blank, minlength=len(self)) > 0)

    def blank(self, key: str) -> Mask:
        """Which members say nothing at all under a key that holds others."""
        if ("blank", key) not in self._memos:
            self._memos["blank", key] = np.array([member.is_blank(key) for member in self.members], dtype=bool)
        return self._memos["blank", key]

    def places(self, scope: str, rows: Index) -> list[Place]:
        own = self.rows(scope)
        spoken = [s for s in reversed(self.schema.chain(scope)) if self.rows(s).words and s not in own.unspoken]
        codes = [np.asarray(self.rows(s).word)[self.ancestors(scope, s)[rows]] for s in spoken]
        names, combos = own.names or (), rows if own.names else np.full(len(rows), -1)
        if own.force is not None:
            names, combos = self.forces.combos, np.append(self.forces.combo, -1)[own.force[rows]]
        keys = list(zip(*(column.tolist() for column in (*codes, combos)), strict=True))
        places = {
            key: Place(
                tuple(filter(None, (self.rows(s).words[code] for s, code in zip(spoken, key, strict=False)))),
                names[key[-1]] if key[-1] >= 0 else None,
            )
            for key in set(keys)
        }
        return [places[key] for key in keys]

    def assumptions(self) -> Iterator[Note]:
        for message, touched in self.schema.assumptions:
            if ids := tuple(m.id for m, is_touched in zip(self.members, touched(self), strict=True) if is_touched):
                yield Note(message, ids)


class FactBase:
    def __init__(
        self, project: Project, schemas: dict[str, Schema], combinations: Sequence[CodeCombination] = ()
    ) -> None:
        self.project = project
        self.combinations = tuple(combinations)  # the pack's own; the model's are in `project.settings`
        self.by_kind: dict[str, list[Member]] = defaultdict(list)
        for member in project.members:
            self.by_kind[member.kind].append(member)
        # The search for remedies puts a rough one here, to sort its trials.
        self.surface: Callable[[Section, Materials, Phi], Surface] = surface
        self.tables = {kind: Table(schema, self) for kind, schema in schemas.items()}
        # By kind and name. The engine widens this to the facts that need its pack.
        self.lookup: Callable[[str, str], Values] = lambda kind, name: self.tables[kind].values(name)
