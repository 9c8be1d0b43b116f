"""A wall's section, with local 2 running to the right."""

from __future__ import annotations

from bazbin.facts.wall import layout
from bazbin.messages import say
from bazbin.model.bars import Spaced
from bazbin.model.callouts import callout
from bazbin.model.wall import Wall
from bazbin.render.drawings.parts import BOX, CELL, HEIGHT, Drawing
from bazbin.render.svg import CONCRETE, GREY, INK, Canvas, Scale, disc, line

_CELLS = 3


def draw(wall: Wall) -> Drawing | None:
    legs, solid, cage = wall.outline, layout.concrete(wall), wall.boundary
    if not legs or not solid:
        return None
    left, right = min(box.left for box in solid), max(box.right for box in solid)
    low, high = min(box.low for box in solid), max(box.high for box in solid)
    size = min((_CELLS * CELL - 4) / (high - low), (BOX + 4) / (right - left), BOX / 600)
    origin = _CELLS * CELL / 2 - size * (low + high) / 2, HEIGHT / 2 + size * (left + right) / 2
    canvas, scale = Canvas(_CELLS * CELL, HEIGHT), Scale(size, size, origin)

    def outline(box: layout.Box, inset: float = 0) -> str:
        xs, ys = (box.left + inset, box.right - inset), (box.low + inset, box.high - inset)
        return line([scale(ys[i], xs[j]) for i, j in ((0, 0), (1, 0), (1, 1), (0, 1))], closed=True)

    # The fill hides the inner half of every edge, and so all of those that two rectangles share.
    canvas.draw(map(outline, solid), INK, 0.5)
    canvas.draw(map(outline, solid), CONCRETE, 0.1, CONCRETE)
    if isinstance(cage.ties, Spaced):
        canvas.draw((outline(box, wall.cover or 0) for box in layout.cages(legs, cage)), GREY, 0.2)
    bars = layout.placed_bars(wall) or ()
    canvas.draw((disc(scale(y, x), max(bar.diameter * size / 2, 0.2)) for x, y, bar in bars), fill=INK)
    meshes = (("wall.vertical", wall.vertical), ("wall.horizontal", wall.horizontal))
    captions = [say(key, bars=callout(mesh)) for key, mesh in meshes if mesh]
    if cage.bars and cage.bars.count:
        captions.append(say("wall.boundary", bars=callout(cage.bars)))
    if isinstance(cage.ties, Spaced):
        captions.append(say("figures.ties", ties=callout(cage.ties)))
    if not bars:
        captions.append(say("figures.no_bars"))
    return Drawing(canvas.svg(), _CELLS, size_text(wall), tuple(captions), bool(bars))


def size_text(wall: Wall) -> str:
    return " + ".join(f"{leg.thickness:.0f}×{leg.length:.0f}" for leg in wall.outline or ())
