"""The calculation sheet of one kind of member: a chapter's expressions evaluated over a fact table."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import Any

import numpy as np

from bazbin.engine.arithmetic import GATHER, OPERATIONS
from bazbin.engine.expression import GATHERERS, Node
from bazbin.engine.pack import Chapter
from bazbin.facts.schema import MEMBER, Array
from bazbin.facts.table import Table, Values

Reading = frozenset[Node]  # the `either`s that take their second argument, and the doubts that are cleared
FIRST_READING: Reading = frozenset()
_WORTH_KEEPING = 2000  # rows; the parts of longer expressions would fill the memory


class Sheet:
    def __init__(self, chapter: Chapter, table: Table) -> None:
        self.chapter, self.table = chapter, table
        self._values: dict[tuple[str, Reading], Values] = {}
        self._parts: dict[tuple[Node, Reading], Values] = {}
        self._forks_under: dict[Node, Reading] = {}
        self._numbers: dict[float, Values] = {}
        self._depth = {scope: len(table.schema.chain(scope)) for scope in (MEMBER, *table.schema.parents)}
        self._forks: dict[str, tuple[Node, ...]] = {}

    def values(self, name: str, reading: Reading = FIRST_READING) -> Values:
        key = name, reading.intersection(self.forks_of(name)) if reading else reading
        if (values := self._values.get(key)) is None:
            values = self._values[key] = self._work_out(name, key[1])
        return values

    def evaluate(self, node: Node, reading: Reading = FIRST_READING) -> Values:
        if node.op == "name":
            return self.values(node.text, reading)
        if node.op == "number":
            if node.number not in self._numbers:
                self._numbers[node.number] = Values(MEMBER, np.full(len(self.table), node.number))
            return self._numbers[node.number]
        key = node, self.bearing_on(node, reading) if reading else reading
        if (values := self._parts.get(key)) is None:
            values = self._apply(*key)
            if len(values.array) <= _WORTH_KEEPING:
                self._parts[key] = values
        return values

    def bearing_on(self, node: Node, reading: Reading) -> Reading:
        """The part of a reading that can change an expression, so that readings share all the rest."""
        if not reading:
            return reading
        if node not in self._forks_under:
            self._forks_under[node] = frozenset(self._forks_in(node))
        return reading & self._forks_under[node]

    def _apply(self, node: Node, reading: Reading) -> Values:
        if node.op == "either":
            scope = self.chapter.scope(node)
            return Values(scope, self.over(scope, node.args[node in reading], reading))
        if node.op in GATHERERS:
            scope = node.text or MEMBER
            return Values(scope, self.table.gather(GATHER[node.op], self.evaluate(node.args[0], reading), scope))
        operands, scope = self._operands(node), MEMBER
        args = [self.evaluate(arg, reading) for arg in operands]
        for arg in args:
            if arg.scope != scope and self._depth[arg.scope] > self._depth[scope]:
                scope = arg.scope
        if scope == MEMBER:
            return Values(scope, _quietly(node.op, [arg.array for arg in args]))
        # A number needs no copy for each row. NumPy may take another way to a power of one, so that keeps its rows.
        arrays = [
            np.float64(one.number) if one.op == "number" and node.op != "**" else self.table.spread(arg, scope)
            for one, arg in zip(operands, args, strict=True)
        ]
        return Values(scope, _quietly(node.op, arrays))

    def over(self, scope: str, node: Node, reading: Reading = FIRST_READING) -> Array:
        return self.table.spread(self.evaluate(node, reading), scope)

    def settled(self, node: Node) -> Values:
        """The values on which all readings agree; NaN elsewhere."""
        readings = (reading for reading in self.readings([node]) if all(fork.args for fork in reading))
        first, *others = (self.evaluate(node, reading) for reading in readings)
        agreed = np.logical_and.reduce([other.array == first.array for other in others])
        return Values(first.scope, np.where(agreed, first.array, np.nan)) if others else first

    def readings(self, nodes: Iterable[Node]) -> list[Reading]:
        """Every way to take the `either`s that matter to these expressions."""
        return list(_readings(tuple(dict.fromkeys(fork for node in nodes for fork in self._forks_in(node)))))

    def forks_of(self, name: str) -> tuple[Node, ...]:
        """A name's `either`s; none if they make no difference to these members, which spares most of the work."""
        if name not in self._forks:
            definition = self.chapter.definitions.get(name)
            if not definition and self.table.schema.facts[name].doubt:
                raised = (np.abs(self.values(name).array) > 0).any()
                return self._forks.setdefault(name, (Node("doubt", text=name),) if raised else ())
            nodes = [definition] if definition else [Node("name", text=need) for need in self.chapter.uses(name)]
            forks = self._forks[name] = tuple(dict.fromkeys(fork for node in nodes for fork in self._forks_in(node)))
            if forks and definition:
                first, *others = (self.values(name, reading).array for reading in _readings(forks))
                if all(np.array_equal(first, other, equal_nan=True) for other in others):
                    self._forks[name] = ()
        return self._forks[name]

    def _forks_in(self, expression: Node) -> Iterator[Node]:
        for node in _forking(expression):
            if node.op == "either":
                yield node
            else:
                yield from self.forks_of(node.text)

    def _work_out(self, name: str, reading: Reading) -> Values:
        if name in self.chapter.definitions:
            return self.evaluate(self.chapter.definitions[name], reading)
        fact = self.table.schema.facts[name]
        if fact.doubt and reading:
            return Values(fact.scope, np.zeros(self.table.size(fact.scope)))
        if not fact.needs:
            return self.table.values(name)
        return self.table.compute(fact, lambda need: self.values(need, reading))

    def _operands(self, node: Node) -> tuple[Node, ...]:
        if node.args[-1].op != "word":
            return node.args
        name, word = node.args
        return name, Node("number", number=self.chapter.choices(name.text).index(word.text))


def _quietly(op: str, operands: Sequence[Any]) -> Array:
    with np.errstate(all="ignore"):
        return OPERATIONS[op](*operands)


def _readings(forks: tuple[Node, ...]) -> Iterator[Reading]:
    for seconds in product((False, True), repeat=len(forks)):
        yield frozenset(fork for fork, second in zip(forks, seconds, strict=True) if second)


@lru_cache(maxsize=65536)
def _forking(expression: Node) -> tuple[Node, ...]:
    return tuple(node for node in expression.walk() if node.op in ("either", "name"))
