"""A failure as a designer is told of it: what was found, with named values, and what to do, at which axes."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import TYPE_CHECKING

from bazbin.engine.arithmetic import WORST_RATIO
from bazbin.engine.findings import Finding
from bazbin.engine.result import Result
from bazbin.messages import Message, entry, say
from bazbin.model.amounts import amount
from bazbin.model.axes import Axes
from bazbin.model.member import Member
from bazbin.model.modelled import differences, shown
from bazbin.render.formula import meaning
from bazbin.render.numbers import digits_apart, rounded
from bazbin.render.remedies import Remedies

if TYPE_CHECKING:
    from bazbin.detailing.remedies import Remedy

WHOLES = ("model", "building", "storey")  # kinds that are corrected in the analysis, and not on a member's drawing
MATCHES_MODEL = ".matches-model"
_BOUNDS = {"<=": "most", "<": "most", ">=": "least", ">": "least"}
_FORCES = {"kN": "force", "kN.m": "moment"}
_VAGUE = ("remedy.model", "remedy.redesign")  # advice that does not say what is wrong
_OBSTACLES = {
    "remedy.grow": "enlarge", "remedy.breaks_own": "enlarge", "remedy.breaks": "strengthen_with_neighbours",
    "remedy.undecided": "strengthen",
}  # fmt: skip
_ENDS = {
    "remedy.at_left": (0, "remedy.at_end"),
    "remedy.at_left_mid": (0, "remedy.at_end_mid"),
    "remedy.at_right": (1, "remedy.at_end"),
    "remedy.at_mid_right": (1, "remedy.at_end_mid"),
}


def for_the_designer(result: Result, remedies: Remedies) -> Remedies:
    """Ends and neighbours are named by their axes, and advice says what it is about."""
    worded = {}
    for (member, rule), remedy in remedies.items():
        message = remedy.message
        if remedy.sought and not remedy.rechecked:
            message = _advice(result, next(f for f in result.by_member[member] if f.rule == rule), message)
        worded[member, rule] = replace(remedy, message=_on_axes(message, result.project.axes, member))
    return worded


def as_an_order(result: Result, finding: Finding, remedy: Remedy) -> Remedy:
    """A notice says what to do. Why the search found no bars is for the report."""
    kind, key = result.project.by_id[finding.member].kind, remedy.message.key
    if finding.rule == f"{kind}.cover" and set(remedy.changes) != {"cover"} and (values := _values(finding)):
        return replace(remedy, message=say("actions.cover", limit=values["limit"]), changes={}, rechecked=False)
    if key not in _OBSTACLES:
        return remedy
    if finding.unit in _FORCES or "pmm_ratio" in finding.variant.require.names():
        return replace(remedy, message=say(f"actions.{_OBSTACLES[key]}"))
    return replace(remedy, message=say("actions.redesign_or_enlarge", rule=finding.variant.title))


def found(result: Result, finding: Finding) -> Message:
    """«فاصله موجود ۱۵۰ میلی‌متر و حداکثر مجاز ۱۲۰ میلی‌متر است», or the rule's own sentence where it has one."""
    if own := _own(finding, "found"):
        return own
    if finding.rule.endswith(MATCHES_MODEL):
        return against_model(result.project.by_id[finding.member])
    require, kind = finding.variant.require, result.project.by_id[finding.member].kind
    values = _values(finding)
    if not values or require.op not in (*_BOUNDS, "=="):
        return say("actions.not_met")
    chapter, unit, bound = result.sheets[kind].chapter, finding.unit, _BOUNDS.get(require.op, "exactly")
    name = meaning(chapter, require.args[0].text) if require.args[0].op == "name" else None
    if kind in WHOLES:
        what = say(
            "actions.obtained" if kind == "storey" else "actions.in_model" if kind == "model" else "actions.provided"
        )
    elif unit in _FORCES and bound == "most":
        what = say(f"actions.{_FORCES[unit]}")
        bound = "strength" if any(used.startswith("phi") for used in require.args[1].names()) else bound
    elif "pmm_ratio" in require.names():
        what = say("actions.demand")
    elif unit == "mm" and "spacing" in finding.rule:
        what = say("actions.spacing")
    else:
        what = say("axes.plain", name=name) if name and not unit else say("actions.provided")
    return say(f"actions.{bound}", what=what, **values)


def _values(finding: Finding) -> dict[str, Message]:
    value, limit = finding.value, finding.limit
    if value is None or limit is None or not math.isfinite(value + limit):
        return {}
    if not finding.unit and value >= WORST_RATIO:  # it stands for no strength at all
        return {}
    digits = digits_apart(value, limit)
    return {key: amount(rounded(size, digits), finding.unit) for key, size in (("value", value), ("limit", limit))}


def _own(finding: Finding, role: str) -> Message | None:
    """The sentence of reports/messages/actions.yaml for this rule, if it has all that the sentence names."""
    key = f"actions.{finding.rule.replace('.', '_').replace('-', '_')}_{role}"
    words, values = entry(key), _values(finding)
    named = [name for name in ("value", "limit") if words and f"{{{name}}}" in words["en"]]
    return say(key, **{name: values[name] for name in named}) if words and (values or not named) else None


def against_model(member: Member) -> Message:
    def written(key: str) -> object:
        return shown(key.rpartition(".")[2], member.get(key) or "—")

    sentences = tuple(
        say(
            "actions.drawn_against_model",
            what=say(f"place.drawn_{key}"),
            drawn=written(key),
            modelled=written(f"modelled.{key}"),
        )
        for key, *_ in differences(member)
    )
    return say("axes.plain", name=sentences)


def _advice(result: Result, finding: Finding, advice: Message) -> Message:
    if finding.bound:
        return finding.bound.advice
    if own := _own(finding, "do"):
        return own
    kind = result.project.by_id[finding.member].kind
    if kind == "joint":
        from bazbin.render.workings.joints import column_that_would_do, is_shear

        size = is_shear(finding.variant) and column_that_would_do(result.sheets[kind], finding.variant, finding.member)
        if size:
            return say("actions.larger_column", size=size)
    if kind == "model" and advice.key in _VAGUE:
        values = _values(finding)
        if values and (bound := _BOUNDS.get(finding.variant.require.op)):
            return say(f"actions.set_{bound}", rule=finding.variant.title, limit=values["limit"])
        return say("actions.correct_model", rule=finding.variant.title)
    if advice.key in _VAGUE:
        return say("actions.correct_structure" if kind in WHOLES else "actions.redesign", rule=finding.variant.title)
    return advice


def _on_axes(message: Message, axes: Axes, member: str) -> Message:
    end = _ENDS.get(message.key)
    if end and (ends := axes.ends(member)) and ends[0].short != ends[1].short:
        return say(end[1], end=ends[end[0]].words)

    def named(key: str, value: object) -> object:
        if isinstance(value, Message):
            return _on_axes(value, axes, member)
        return axes.name(value) if key == "member" and isinstance(value, str) else value

    return Message(message.key, tuple((key, named(key, value)) for key, value in message.values))
