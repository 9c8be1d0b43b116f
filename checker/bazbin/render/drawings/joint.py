"""A joint's hoops, in plan. Its size is its column's, which has a drawing of its own."""

from __future__ import annotations

from bazbin.messages import say
from bazbin.model.callouts import drawn
from bazbin.model.joint import Joint
from bazbin.render.drawings.parts import CELL, HEIGHT, Drawing
from bazbin.render.svg import CONCRETE, GREY, INK, Canvas, corners, line

_SIDE, _HOOP = 18.0, 15.0


def draw(joint: Joint) -> Drawing | None:
    if joint.hoops is None:
        return None
    canvas, (x, y) = Canvas(CELL, HEIGHT), (CELL / 2, HEIGHT / 2)
    canvas.draw([line(corners((x, y), _SIDE, _SIDE), closed=True)], GREY, 0.2, CONCRETE, dash=0.8)
    across_b, across_h = (_inner_legs(count) for count in joint.hoops.legs_each_way)
    shapes = [line(corners((x, y), _HOOP, _HOOP), closed=True)]
    shapes += [line([(x + at, y - _HOOP / 2), (x + at, y + _HOOP / 2)]) for at in across_b]
    shapes += [line([(x - _HOOP / 2, y + at), (x + _HOOP / 2, y + at)]) for at in across_h]
    canvas.draw(shapes, INK, 0.3)
    return Drawing(canvas.svg(), 1, drawn(joint.hoops), (say("joint.schematic"),), True)


def _inner_legs(count: int) -> list[float]:
    return [_HOOP * (i / (count - 1) - 0.5) for i in range(1, count - 1)]
