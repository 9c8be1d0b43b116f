"""A footing in plan, with its critical section for punching dashed, and cut along x."""

from __future__ import annotations

from bazbin.facts.footing.geometry import perimeter
from bazbin.messages import say
from bazbin.model.callouts import callout
from bazbin.model.footing import Footing
from bazbin.render.drawings.mesh import draw_cut, mesh_captions
from bazbin.render.drawings.parts import CELL, HEIGHT, Drawing
from bazbin.render.svg import CONCRETE, FAINT, GREY, INK, Canvas, Scale, corners, disc, line

_STUB = 4.0  # of the column above the cut, on the page


def draw(footing: Footing) -> Drawing | None:
    x, y, h, column = footing.size.x, footing.size.y, footing.h, footing.column
    if not (x and y and h):
        return None
    canvas, size = Canvas(2 * CELL, HEIGHT), (CELL - 4) / max(x, y, 2 * h)
    plan, cut = (Scale(size, size, (CELL * cell, HEIGHT / 2)) for cell in (0.5, 1.5))
    canvas.draw([line(corners(plan.origin, x * size, y * size), closed=True)], INK, 0.25, CONCRETE)
    if column.complete:
        along, across = (size * (column.diameter or side) for side in column.sides)
        foot = (
            disc(plan.origin, along / 2) if column.diameter else line(corners(plan.origin, along, across), closed=True)
        )
        stub = line(corners((cut.origin[0], cut(0, h / 2)[1] - _STUB / 2), along, _STUB), closed=True)
        canvas.draw([foot, stub], INK, 0.25, FAINT)
    if (section := perimeter(footing)).length > 0:
        canvas.draw((line([plan(*start), plan(*end)]) for start, end in section.sides), GREY, 0.2, dash=0.8)
    draw_cut(canvas, cut, footing, x, h)
    captions = (*mesh_captions(footing), *([say("mesh.band", bars=callout(footing.band))] if footing.band else []))
    return Drawing(canvas.svg(), 2, f"{x:.0f}×{y:.0f}×{h:.0f}", captions, footing.bottom_bars.complete)
