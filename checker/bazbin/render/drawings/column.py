"""A column's section."""

from __future__ import annotations

from bazbin.messages import say
from bazbin.model.callouts import drawn
from bazbin.model.column import Column
from bazbin.render.drawings.parts import CELL, HEIGHT, Drawing, draw_bars, leg_places, section_scale, tie_captions
from bazbin.render.svg import CONCRETE, GREY, INK, Canvas, corners, disc, line


def draw(column: Column) -> Drawing | None:
    b, h = column.diameter or column.b, column.diameter or column.h
    if not b or not h:
        return None
    canvas, scale = Canvas(CELL, HEIGHT), section_scale(b, h)

    def outline(inset: float) -> str:
        if column.diameter:
            return disc(scale.origin, (b / 2 - inset) * scale.x)
        return line(corners(scale.origin, (b - 2 * inset) * scale.x, (h - 2 * inset) * scale.x), closed=True)

    canvas.draw([outline(0)], INK, 0.25, CONCRETE)
    bars, hoop, seat = column.placed_bars() or (), column.hoops.end, column.bar_seat
    if hoop and seat is not None:
        inset = seat - hoop.bar.diameter / 2
        shapes, x, y = [outline(inset)], b / 2 - inset, h / 2 - inset
        if bars and column.faces and not column.diameter:
            on_b, on_h = column.faces.b, column.faces.h
            xs, ys = [bar.x for bar in bars[:on_b]], [bar.y for bar in bars[on_b - 1 : on_b + on_h - 1]]
            shapes += [line([scale(at, -y), scale(at, y)]) for at in leg_places(xs, hoop.legs_each_way[0])]
            shapes += [line([scale(-x, at), scale(x, at)]) for at in leg_places(ys, hoop.legs_each_way[1])]
        canvas.draw(shapes, GREY, 0.25)
    draw_bars(canvas, scale, bars)
    if column.bars:
        canvas.write((CELL / 2, scale(0, h / 2)[1] - 1.2), drawn(column.bars))
    captions = (*tie_captions(column.hoops), *([] if bars else [say("figures.no_bars")]))
    return Drawing(canvas.svg(), 1, f"Ø{b:.0f}" if column.diameter else f"{b:.0f}×{h:.0f}", captions, bool(bars))
