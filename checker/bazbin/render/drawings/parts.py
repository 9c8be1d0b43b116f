"""What the drawings of all kinds share."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from markupsafe import Markup

from bazbin.messages import Message, say
from bazbin.model.callouts import callout
from bazbin.model.column import PlacedBar
from bazbin.model.member import Ties
from bazbin.render.svg import INK, Canvas, Scale, disc

CELL = 29.0  # the width of one section on the page; six go across it
HEIGHT, BOX = 30.0, 21.0


class Drawing(NamedTuple):
    """Members with equal drawings share one."""

    svg: Markup
    cells: int
    size: str
    captions: tuple[Message, ...]
    reinforced: bool


def section_scale(width: float, depth: float, cell: int = 0) -> Scale:
    """One scale for all ordinary sections, so that they can be compared."""
    size = min(BOX / max(depth, 600), (CELL - 4) / width)
    return Scale(size, size, (CELL * (cell + 0.5), HEIGHT / 2))


def draw_bars(canvas: Canvas, scale: Scale, bars: Sequence[PlacedBar]) -> None:
    canvas.draw((disc(scale(x, y), max(bar.diameter * scale.x / 2, 0.35)) for x, y, bar in bars), fill=INK)


def tie_captions(ties: Ties) -> Iterator[Message]:
    if ties.end and ties.end == ties.mid:
        yield say("figures.ties", ties=callout(ties.end))
        return
    for key, zone in (("figures.ties_end", ties.end), ("figures.ties_mid", ties.mid)):
        if zone:
            yield say(key, ties=callout(zone))


def leg_places(bars: Sequence[float], legs: int) -> list[float]:
    """The inner legs, at bars spread as evenly as they allow."""
    return [bars[round(i * (len(bars) - 1) / (legs - 1))] for i in range(1, legs - 1)] if bars else []
