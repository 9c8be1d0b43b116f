"""A coupling beam: its elevation with the diagonal groups, beside its section at the face of the wall."""

from __future__ import annotations

import math
from collections.abc import Iterator

from bazbin.messages import say
from bazbin.model.beam import FACES
from bazbin.model.callouts import callout, drawn
from bazbin.model.column import PlacedBar
from bazbin.model.coupling import Coupling, Diagonals
from bazbin.render.drawings import beam as beam_drawing
from bazbin.render.drawings.parts import BOX, CELL, HEIGHT, Drawing, draw_bars, section_scale, tie_captions
from bazbin.render.svg import CONCRETE, GREY, INK, Canvas, Scale, corners, line

_CELLS = 3  # two for the elevation
_MOST_STIRRUPS = 80


def draw(beam: Coupling) -> Drawing | None:
    group = beam.diagonals
    if not (beam.diagonal and group and beam.b and beam.h and beam.clear_span):
        return beam_drawing.draw(beam)
    canvas = Canvas(CELL * _CELLS, HEIGHT)
    _elevation(canvas, beam, group, beam.h, beam.clear_span)
    _section(canvas, beam, group, beam.b, beam.h, beam.clear_span)
    captions = [say("coupling.each_group", bars=callout(group.bars))] if group.bars else []
    captions += [say("coupling.group_hoops", hoops=callout(group.hoops))] if group.hoops else []
    captions += tie_captions(beam.stirrups)
    return Drawing(canvas.svg(), _CELLS, f"{beam.b:.0f}×{beam.h:.0f}", tuple(captions), group.bars is not None)


def _elevation(canvas: Canvas, beam: Coupling, group: Diagonals, h: float, span: float) -> None:
    """The walls, and the bars within them, are cut short."""
    width, height = 1.5 * span, 1.35 * h
    size = min((BOX + 3) / height, (2 * CELL - 4) / width)
    scale = Scale(size, size, (CELL, HEIGHT / 2 - 1))
    half = [(width / 2, height / 2), (span / 2, height / 2), (span / 2, h / 2)]
    top = [*half, *((-x, y) for x, y in reversed(half))]
    canvas.draw(
        [line([scale(x, side * y) for side in (1, -1) for x, y in top[::side]], closed=True)], INK, 0.25, CONCRETE
    )
    if beam.stirrups.end and beam.stirrups.end == beam.stirrups.mid:
        count, y = min(int(span // beam.stirrups.end.spacing), _MOST_STIRRUPS), h / 2 - (beam.cover or 0)
        places = (span * ((i + 0.5) / count - 0.5) for i in range(count))
        canvas.draw((line([scale(x, -y), scale(x, y)]) for x in places), GREY, 0.1)
    if not beam.angle:
        return
    slope = math.radians(beam.angle)
    length = 0.9 * min(width / math.cos(slope), height / math.sin(slope))
    groups = (corners(scale.origin, length * size, (group.depth or 0) * size, s * beam.angle) for s in (1, -1))
    canvas.draw((line(points[i : i + 2]) for points in groups for i in (0, 2)), INK, 0.35)
    canvas.write((CELL, HEIGHT - 0.6), f"{span:.0f}, {beam.angle:.1f}°")


def _section(canvas: Canvas, beam: Coupling, group: Diagonals, b: float, h: float, span: float) -> None:
    scale = section_scale(b, h, _CELLS - 1)
    canvas.draw([line(corners(scale.origin, b * scale.x, h * scale.x), closed=True)], INK, 0.25, CONCRETE)
    if beam.stirrups.end and beam.cover is not None:
        x, y = b / 2 - beam.cover, h / 2 - beam.cover
        across, up = (_spread(r, n)[1:-1] for r, n in zip((x, y), beam.stirrups.end.legs_each_way, strict=True))
        legs = [
            *(line([scale(at, -y), scale(at, y)]) for at in across),
            *(line([scale(-x, at), scale(x, at)]) for at in up),
        ]
        canvas.draw([line(corners(scale.origin, 2 * x * scale.x, 2 * y * scale.x), closed=True), *legs], GREY, 0.2)
    if beam.angle and group.width and group.depth:
        slope = math.radians(beam.angle)
        rise, depth = span / 2 * math.tan(slope), group.depth / math.cos(slope)
        for centre in (rise, -rise):
            if group.hoops:
                hoop = corners(scale(0, centre), group.width * scale.x, depth * scale.x)
                canvas.draw([line(hoop, closed=True)], GREY, 0.25)
            draw_bars(canvas, scale, list(_group_bars(group, group.width, depth, centre)))
    for face, level in zip(FACES, (scale(0, h / 2)[1] - 1.2, scale(0, -h / 2)[1] + 2.8), strict=True):
        if given := beam.bars("left", face):
            canvas.write((scale.origin[0], level), drawn(given))


def _spread(reach: float, count: int) -> list[float]:
    return [reach * (2 * i / (count - 1) - 1) for i in range(count)] if count > 1 else [0.0]


def _group_bars(group: Diagonals, width: float, depth: float, centre: float) -> Iterator[PlacedBar]:
    if not group.bars or not group.layer_count:
        return
    rows = [[bar for count, bar in layer for _ in range(count)] for layer in group.bars.layers]
    if len(rows) == 1:
        rows = [rows[0][i :: group.layer_count] for i in range(group.layer_count)]
    inset = max(group.bars.diameters) / 2 + (group.hoops.bar.diameter if group.hoops else 0)
    for y, row in zip(_spread(depth / 2 - inset, len(rows)), rows, strict=True):
        for x, bar in zip(_spread(width / 2 - inset, len(row)), row, strict=True):
            yield PlacedBar(x, centre - math.copysign(1, centre) * y, bar)
