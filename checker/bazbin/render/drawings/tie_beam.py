"""A tie beam's section. Its bars are shown half on top and half below."""

from __future__ import annotations

from bazbin.messages import say
from bazbin.model.callouts import callout, drawn
from bazbin.model.column import PlacedBar
from bazbin.model.tie_beam import TieBeam
from bazbin.render.drawings.parts import CELL, HEIGHT, Drawing, draw_bars, section_scale
from bazbin.render.svg import CONCRETE, GREY, INK, Canvas, corners, line


def draw(tie: TieBeam) -> Drawing | None:
    b, h = tie.b, tie.h
    if not b or not h:
        return None
    canvas, scale = Canvas(CELL, HEIGHT), section_scale(b, h)
    canvas.draw([line(corners(scale.origin, b * scale.x, h * scale.y), closed=True)], INK, 0.25, CONCRETE)
    if tie.cover and tie.stirrups and tie.long_bars:
        x, y = b / 2 - tie.cover, h / 2 - tie.cover
        canvas.draw([line(corners(scale.origin, 2 * x * scale.x, 2 * y * scale.y), closed=True)], GREY, 0.25)
        inset = tie.stirrups.bar.diameter + max(tie.long_bars.diameters, default=0) / 2
        bars = [bar for count, bar in tie.long_bars.groups for _ in range(count)]
        for side, row in ((-1, bars[::2]), (1, bars[1::2])):
            shares = [2 * i / (len(row) - 1) - 1 if len(row) > 1 else 0 for i in range(len(row))]
            placed = [PlacedBar(at * (x - inset), side * (y - inset), bar) for at, bar in zip(shares, row, strict=True)]
            draw_bars(canvas, scale, placed)
    if tie.long_bars:
        canvas.write((CELL / 2, scale(0, h / 2)[1] - 1.2), drawn(tie.long_bars))
    captions = [say("figures.ties", ties=callout(tie.stirrups))] if tie.stirrups else []
    captions += [] if tie.long_bars else [say("figures.no_bars")]
    return Drawing(canvas.svg(), 1, f"{b:.0f}×{h:.0f}", tuple(captions), bool(tie.long_bars))
