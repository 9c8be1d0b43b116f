"""A finding worked by hand: the formulas behind it, cut down to the branches taken, with their numbers."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from bazbin.engine.expression import GATHERERS, Node
from bazbin.engine.findings import Finding
from bazbin.engine.judging import rule_scope
from bazbin.engine.records import Formula
from bazbin.engine.sheet import Sheet


class Step(NamedTuple):
    formula: Formula
    expression: Node
    value: float


@dataclass
class Working:
    steps: list[Step]  # each after those that it uses
    requirement: Node
    # For each name and each gatherer, in N and mm. What lies inside a gatherer has no single number.
    numbers: dict[Node, float]


def work(sheet: Sheet, finding: Finding) -> Working:
    sheet = finding.bound.sheet if finding.bound else sheet
    worker = _Worker(sheet, finding, rule_scope(sheet, finding.variant))
    requirement = worker.taken(finding.variant.require)
    return Working(list(worker.steps.values()), requirement, worker.numbers)


@dataclass
class _Worker:
    sheet: Sheet
    finding: Finding
    scope: str
    steps: dict[str, Step] = field(default_factory=dict)
    numbers: dict[Node, float] = field(default_factory=dict)

    def number(self, node: Node) -> float:
        scope, values = self.sheet.evaluate(node, self.finding.reading)
        return float(values[self.sheet.table.ancestors(self.scope, scope)[self.finding.row]])

    def taken(self, node: Node) -> Node:
        if node.op == "either":
            return self.taken(node.args[node in self.finding.reading])
        if node.op == "given":
            return self.taken(node.args[math.isnan(self.number(node.args[0]))])
        if node.op == "if" and not math.isnan(test := self.number(node.args[0])):
            return self.taken(node.args[1 if test else 2])
        if node.op in ("min", "max"):  # a bound that is infinite is no bound
            idle = math.inf if node.op == "min" else -math.inf
            args = tuple(self.taken(arg) for arg in [arg for arg in node.args if self.number(arg) != idle] or node.args)
            return Node(node.op, args) if len(args) > 1 else args[0]
        if node.op == "between" and (line := self.interpolated(*node.args)):
            return self.taken(line)
        if node.op == "name" or node.op in GATHERERS:
            self.numbers[node] = self.number(node)
            formula = self.sheet.chapter.formulas.get(node.text) if node.op == "name" else None
            if formula and formula.name not in self.steps:
                expression = self.taken(formula.formula)
                self.steps[formula.name] = Step(formula, expression, self.numbers[node])
            return node
        return Node(node.op, tuple(map(self.taken, node.args)), node.text, node.number)

    def interpolated(self, x: Node, x0: Node, x1: Node, y0: Node, y1: Node) -> Node | None:
        """The end that holds, or the straight line between them written out."""
        at, low, high = map(self.number, (x, x0, x1))
        if math.isnan(at) or not low < high:
            return None
        if not low < at < high:
            return y0 if at <= low else y1
        share = Node("/", (Node("-", (x, x0)), Node("-", (x1, x0))))
        return Node("+", (y0, Node("*", (Node("-", (y1, y0)), share))))
