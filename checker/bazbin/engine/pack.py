"""A loaded rule pack, and what each name in it means for each kind of member."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from bazbin.engine.expression import GATHERERS, Node
from bazbin.engine.provenance import Chosen, Provenance
from bazbin.engine.records import EVIDENCE, Condition, ConfirmedRule, Evidence, Formula, Header, Manual, Rule, When
from bazbin.errors import BadValue, suggestion
from bazbin.facts.kinds import SCHEMAS
from bazbin.facts.schema import FLAG, MEMBER, Schema
from bazbin.model.combinations import CodeCombination

TRUTHS = ("false", "true")


@dataclass(frozen=True, eq=False)
class Pack:
    header: Header
    formulas: tuple[Formula, ...]
    conditions: tuple[Condition, ...]
    rules: tuple[Rule, ...]
    manual: tuple[Manual, ...]
    sha256: str
    combinations: tuple[CodeCombination, ...] = ()
    own: Provenance | None = None  # of a user's pack; None for one that we ship
    parts: tuple[Pack, ...] = ()  # of a joined pack: the one whose name it bears, and the other
    readings: tuple[Chosen, ...] = ()  # those that a person chose, where a clause has two

    @property
    def id(self) -> str:
        return self.header.id

    @property
    def edition(self) -> str:
        """The id of the shipped pack that it extends, or else its own."""
        return self.own.base.id if self.own and self.own.base else self.id

    @cached_property
    def chapters(self) -> dict[str, Chapter]:
        return {kind: Chapter.of(self, schema) for kind, schema in SCHEMAS.items()}

    @property
    def seismic(self) -> Pack | None:
        """The seismic code that has joined it."""
        return next((part for part in self.parts if part.header.joins), None)

    def standing(self) -> dict[str, Any]:
        """The keys that a JSON output gains where the pack is not a whole code as shipped."""
        partial = {"partial": self.header.partial.model_dump()} if self.header.partial else {}
        joined = {
            "seismic_code" if part.header.joins else "concrete_code": {"id": part.id, "sha256": part.sha256}
            | part.standing()
            for part in self.parts[1:]
        }
        readings = {"readings": [one.to_dict() for one in self.readings]} if self.readings else {}
        return partial | readings | (self.own.to_dict() if self.own else {}) | joined

    def evidence(self, rule: Rule) -> Evidence:
        return min((self.chapters[kind].evidence(rule) for kind in rule.kinds), key=EVIDENCE.index)


@dataclass(eq=False)
class Chapter:
    """The part of a pack that is about one kind of member."""

    schema: Schema
    formulas: dict[str, Formula]
    conditions: dict[str, Condition]
    rules: tuple[Rule, ...]
    _scopes: dict[str, str | None] = field(default_factory=dict)
    _node_scopes: dict[Node, str] = field(default_factory=dict)
    _evidence: dict[str, Evidence | None] = field(default_factory=dict)
    _uses: dict[str, tuple[str, ...]] = field(default_factory=dict)
    _reach: dict[str, tuple[str, ...]] = field(default_factory=dict)

    @classmethod
    def of(cls, pack: Pack, schema: Schema) -> Chapter:
        """A formula of one kind takes the place of one for all kinds."""
        formulas = [f for f in pack.formulas if not f.kinds] + [f for f in pack.formulas if schema.kind in f.kinds]
        return cls(
            schema,
            {formula.name: formula for formula in formulas},
            {condition.name: condition for condition in pack.conditions if schema.kind in condition.kinds},
            tuple(rule for rule in pack.rules if schema.kind in rule.kinds),
        )

    @cached_property
    def definitions(self) -> dict[str, Node]:
        """Formulas and conditions as expressions."""
        definitions = {name: formula.formula for name, formula in self.formulas.items()}
        for name, condition in self.conditions.items():
            terms = (Node("number", number=1.0), *self.terms(condition.tests), *filter(None, [condition.test]))
            definitions[name] = Node("and", terms)
        return definitions

    def terms(self, tests: When) -> Iterator[Node]:
        """Each key of a `when` as an expression."""
        for key, words in tests.items():
            name, choices = Node("name", text=key), self.choices(key)
            values = [Node("number", number=choices.index(word)) for word in words if word in choices]
            yield Node("or", (Node("number"), *(Node("==", (name, value)) for value in values)))

    def choices(self, name: str) -> tuple[str, ...]:
        """The words that a name can be; none for a number."""
        fact = self.schema.facts.get(name)
        if name in self.conditions or (fact and fact.unit == FLAG):
            return TRUTHS
        return fact.choices if fact else ()

    def unit(self, name: str) -> str:
        if name in self.formulas:
            return self.formulas[name].unit
        return FLAG if name in self.conditions else self.schema.facts[name].unit

    def can_work_out(self, name: str) -> bool:
        """False where the pack lacks a formula that the name needs, as a partial pack may."""
        try:
            self._scope_of_name(name)
        except BadValue:
            return False
        return True

    def uses(self, name: str) -> tuple[str, ...]:
        if name not in self._uses:
            definition = self.definitions.get(name)
            self._uses[name] = definition.names() if definition else self.schema.facts[name].needs
        return self._uses[name]

    def reach(self, *names: str) -> tuple[str, ...]:
        """These names and all that they are made from, each after its own ingredients."""
        for name in names:
            if name not in self._reach:
                self._reach[name] = (*self.reach(*self.uses(name)), name)
        return tuple(dict.fromkeys(used for name in names for used in self._reach[name]))

    def ingredients(self, rule: Rule) -> tuple[str, ...]:
        return self.reach(*rule.tests, *(rule.only.names() if rule.only else ()), *rule.require.names())

    def evidence(self, rule: Rule) -> Evidence:
        """A rule is no better known than the formulas and conditions that it stands on."""
        if isinstance(rule, ConfirmedRule):
            return rule.evidence
        names = (*rule.tests, *(rule.only.names() if rule.only else ()), *rule.require.names())
        return min([rule.evidence, *filter(None, map(self._evidence_under, names))], key=EVIDENCE.index)

    def _evidence_under(self, name: str) -> Evidence | None:
        if name not in self._evidence:
            cited = (self.conditions.get(used) or self.formulas.get(used) for used in self.reach(name))
            self._evidence[name] = min((one.evidence for one in cited if one), key=EVIDENCE.index, default=None)
        return self._evidence[name]

    def scope(self, node: Node) -> str:
        """The rows that an expression has values for. Raises BadValue if it cannot be evaluated."""
        if node.op == "name":
            return self._scope_of_name(node.text)
        if node not in self._node_scopes:
            self._node_scopes[node] = self._scope_of_operation(node)
        return self._node_scopes[node]

    def _scope_of_operation(self, node: Node) -> str:
        if node.args and node.args[-1].op == "word":
            name, word = (arg.text for arg in node.args)
            self.scope(node.args[0])
            if word not in self.choices(name):
                raise BadValue("input.not_a_choice", value=word, choices=self.choices(name))
        scope = self.common_scope(*node.args)
        if node.op not in GATHERERS:
            return scope
        if (node.text or MEMBER) not in self.schema.chain(scope):
            raise BadValue("input.not_a_choice", value=node.text, choices=self.schema.chain(scope))
        return node.text or MEMBER

    def common_scope(self, *nodes: Node) -> str:
        scopes = set(map(self.scope, nodes))
        if len(scopes) < 2:
            return scopes.pop() if scopes else MEMBER
        deepest = max(scopes, key=lambda scope: len(self.schema.chain(scope)))
        if not scopes <= set(self.schema.chain(deepest)):
            raise BadValue("pack.unrelated_scopes", scopes=tuple(sorted(scopes)))
        return deepest

    def _scope_of_name(self, name: str) -> str:
        if name not in self._scopes:
            if name not in self.definitions and name not in self.schema.facts:
                hint = suggestion(name, [*self.definitions, *self.schema.facts])
                raise BadValue("pack.unknown_name", name=name, kind=self.schema.kind, hint=hint)
            self._scopes[name] = None
            try:
                for used in self.uses(name):
                    self._scope_of_name(used)
                definition = self.definitions.get(name)
                self._scopes[name] = self.scope(definition) if definition else self.schema.facts[name].scope
            except BadValue:
                del self._scopes[name]
                raise
        scope = self._scopes[name]
        if scope is None:
            raise BadValue("pack.circular", name=name)
        return scope
