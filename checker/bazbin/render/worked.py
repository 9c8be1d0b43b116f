"""One finding as a hand calculation: in symbols, in numbers and as a verdict."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property, partial
from typing import TYPE_CHECKING, NamedTuple

from markupsafe import Markup, escape

from bazbin.engine.expression import Node
from bazbin.engine.findings import Finding, Outcome
from bazbin.engine.pack import Chapter
from bazbin.engine.records import Formula, Note, Text
from bazbin.engine.sheet import Sheet
from bazbin.engine.working import Step, work
from bazbin.messages import Language, Message, say
from bazbin.model.axes import Axes
from bazbin.model.units import SHOWN
from bazbin.render.formula import (
    BROKEN_SIGNS,
    SIGNS,
    Math,
    Typesetter,
    expression_html,
    faithful_digits,
    meaning,
    symbol_html,
)
from bazbin.render.numbers import DIGITS, digits_apart, quantity_text

if TYPE_CHECKING:
    from bazbin.render.workings import Workings

_LINE = 85  # characters, beyond which the numbers take a line of their own


class Line(NamedTuple):
    formula: Formula
    html: Markup


@dataclass(frozen=True)
class Calculation:
    finding: Finding
    steps: list[Line]
    symbols: Markup
    numbers: Markup | None  # None where it would only repeat the verdict
    verdict: str | None  # None for a rule that is true or false, with no limit
    notation: dict[tuple[Markup, Text], bool]  # each symbol with its meaning: whether the requirement itself has it
    sheet: Sheet = field(repr=False, compare=False)

    @property
    def who(self) -> Message:
        return self.sheet.table.project.axes.name(self.finding.member)

    @property
    def where(self) -> tuple[object, ...]:
        return place_words(self.sheet.table.project.axes, self.finding)

    @cached_property
    def workings(self) -> Workings:
        """Worked out only for a calculation that is printed."""
        from bazbin.render.workings import workings  # the terminal's summary needs none

        return workings(self.sheet, self.finding)


def calculation(sheet: Sheet, finding: Finding) -> Calculation:
    chapter, working = sheet.chapter, work(sheet, finding)
    requirement = working.requirement
    digits = max(faithful_digits(chapter, requirement, working.numbers), digits_for(finding))
    verdict = comparison(finding, Outcome(finding.value, finding.limit), finding.status == "pass", digits)
    repeats = verdict and all(side.op in ("name", "number") for side in requirement.args)
    names = [*requirement.names(), *(name for step in working.steps for name in step.expression.names())]
    return Calculation(
        finding,
        [Line(one.formula, Math.both(partial(_step, chapter, one, working.numbers, digits))) for one in working.steps],
        expression_html(chapter, requirement),
        None if repeats else expression_html(chapter, requirement, working.numbers, digits),
        verdict,
        {
            (symbol_html(chapter, name), words): name in requirement.names()
            for name in names
            if (words := meaning(chapter, name))
        },
        sheet,
    )


def digits_for(finding: Finding) -> int:
    return DIGITS if finding.status == "pass" else digits_apart(finding.value, finding.limit)


def comparison(finding: Finding, outcome: Outcome, holds: bool, digits: int) -> str | None:
    """The value against the limit, with the sign that is true of them."""
    op = finding.variant.require.op
    if None in outcome or op not in SIGNS:
        return None
    sign = SIGNS[op] if holds else BROKEN_SIGNS[op]
    return f" {sign} ".join(quantity_text(side, finding.unit, digits) for side in outcome)


def shortfall(finding: Finding) -> str | None:
    """The numbers of an unchecked finding that missed a screen, whose force no rule judges, or that leans."""
    if finding.readings or finding.value is None or finding.limit is None:
        return None
    digits = digits_for(finding)
    missed = comparison(finding, Outcome(finding.value, finding.limit), finding.leaning == "pass", digits)
    return missed or quantity_text(finding.value, finding.unit, digits)


def place_words(axes: Axes, finding: Finding) -> tuple[object, ...]:
    """A beam's end is named by its axes, since left and right mean nothing on a plan."""
    ends = dict(zip(("left", "right"), axes.ends(finding.member) or (), strict=False))
    if len({end.short for end in ends.values()}) < 2:
        return (finding.place,) if finding.place.words or finding.place.combo else ()
    words = (say("axes.end", end=ends[w].words) if w in ends else say(f"place.{w}") for w in finding.place.words)
    return (*words, *filter(None, [finding.place.combo]))


def applies(note: Text | None, sheet: Sheet, finding: Finding) -> bool:
    """Whether a note bears on this finding. Where its condition is unknown, it may."""
    if not isinstance(note, Note):
        return note is not None
    if note.undecided and finding.status != "unchecked":
        return False
    if note.when is None or not all(map(sheet.chapter.can_work_out, note.when.names())):
        return True
    scope, values = sheet.evaluate(note.when, finding.reading)
    return bool((values[sheet.table.ancestors(scope) == sheet.table.index[finding.member]] != 0).any())


def _step(chapter: Chapter, step: Step, numbers: dict[Node, float], digits: int, lang: Language) -> Markup:
    formula, expression = step.formula, step.expression
    parts = [symbol_html(chapter, formula.name).of(lang)]
    if expression.op != "number":
        parts.append(expression_html(chapter, expression).of(lang))
    if expression.args and expression not in numbers and expression.names():
        parts.append(expression_html(chapter, expression, numbers, digits).of(lang))
    parts.append(escape(quantity_text(step.value / SHOWN[formula.unit], formula.unit, digits)))
    if expression.op in (*SIGNS, "and", "or", "not"):
        truth = Typesetter(chapter, html=True, lang=lang).choice("true" if step.value else "false")
        parts[1:] = [*(Markup("({})").format(part) for part in parts[1:-1]), Markup(truth)]
    parts = list(dict.fromkeys(parts))
    if len(parts) == 4 and sum(len(part.striptags()) for part in parts) > _LINE:
        return Markup("{} = {}<br>= {} = {}").format(*parts)
    return Markup(" = ").join(parts)
