"""A storey plan whose members are links."""

from __future__ import annotations

import math
from collections.abc import Callable, Container
from typing import NamedTuple

from markupsafe import Markup

from bazbin.render.plan_marks import LAYERS, draw_grid, fitted, label_all, layer_of, marks_of
from bazbin.render.svg import Canvas
from bazbin.render.voice import Voice, printable
from bazbin.web.browsing import Browser

_NARROWEST, _WIDEST = 110.0, 480.0


class Plan(NamedTuple):
    svg: Markup
    key: list[tuple[str, str]]


class _LinkedCanvas(Canvas):
    def tag(self, markup: Markup) -> None:
        self._parts.append(markup)


def storey_plan(
    browser: Browser, story: str, shown: Container[str] | None, link: Callable[[str], str], voice: Voice
) -> Plan | None:
    """Each member is a link. Those outside `shown` are faint."""
    marks = marks_of(
        browser.stories.get(story, ()), browser.result.project, browser.result.member_status, browser.roster
    )
    if not marks:
        return None
    # The page scales it to fit, so a smaller sheet has larger lines and letters.
    width = min(max(14 * math.sqrt(len(marks)), _NARROWEST), _WIDEST)
    points = [point for mark in marks.values() for point in (mark.start, mark.end)]
    scale, height = fitted(marks.values(), points, width, 0.7 * width)
    canvas, axes = _LinkedCanvas(width, height), browser.result.project.axes
    ordered = sorted(marks.items(), key=lambda pair: LAYERS.index(layer_of(pair[1])))
    slabs = sum(layer_of(mark) is LAYERS[0] for mark in marks.values())
    for position, (member, mark) in enumerate(ordered):
        if position == slabs:  # over the slabs, and under all else
            draw_grid(canvas, axes.lines, scale)
        layer, faint = layer_of(mark), shown is not None and member not in shown
        canvas.tag(
            Markup('<a href="{}" data-member="{}" class="{}" tabindex="-1"><title>{}: {}</title>').format(
                link(member), member, layer.__name__.lstrip("_") + " faint" * faint,
                printable(axes.name(member).text(voice.lang)), voice.t(f"document.{mark.status}"),
            )
        )  # fmt: skip
        canvas.tag(Markup('<g class="halo">'))  # the same shape again, wide enough to click
        layer(canvas, "fail", [mark], scale)
        canvas.tag(Markup("</g>"))
        layer(canvas, mark.status, [mark], scale)
        canvas.tag(Markup("</a>"))
    first = sorted(marks, key=lambda name: shown is not None and name not in shown)  # the rest say where those are
    named = [marks[name] for name in first if marks[name].kind != "joint"]
    key, _ = label_all(canvas, named, scale)
    return Plan(canvas.svg(), key)
