"""A beam's sections."""

from __future__ import annotations

from collections.abc import Iterator

from bazbin.messages import say
from bazbin.model.beam import FACES, PLACES, Beam
from bazbin.model.callouts import callout, drawn
from bazbin.model.column import PlacedBar
from bazbin.render.drawings.parts import CELL, HEIGHT, Drawing, draw_bars, section_scale, tie_captions
from bazbin.render.svg import CONCRETE, GREY, INK, Canvas, corners, line


def draw(beam: Beam) -> Drawing | None:
    if not beam.b or not beam.h:
        return None
    uniform = len({tuple(beam.bars(place, face) for face in FACES) for place in PLACES}) == 1
    places = PLACES[:1] if uniform else PLACES
    canvas = Canvas(CELL * len(places), HEIGHT)
    placed = [_beam_section(canvas, beam, beam.b, beam.h, place) for place in places]
    captions = [*([] if uniform else [say("figures.three_places")]), *tie_captions(beam.stirrups)]
    if beam.side_bars and beam.side_bars.count:
        captions.append(say("place.each_side", bars=callout(beam.side_bars)))
    captions += [] if all(placed) else [say("figures.no_bars")]
    return Drawing(canvas.svg(), len(places), f"{beam.b:.0f}×{beam.h:.0f}", tuple(captions), any(placed))


def _beam_section(canvas: Canvas, beam: Beam, b: float, h: float, place: str) -> bool:
    """Whether its bars could be placed. A wide flange is drawn cut short."""
    wide = min(beam.flange.width, 1.6 * b) if beam.flange else b
    scale, under = section_scale(wide, h, PLACES.index(place)), h / 2 - (beam.flange.thickness if beam.flange else 0)
    half = [(wide / 2, h / 2), (wide / 2, under), (b / 2, under), (b / 2, -h / 2)]
    outline = [*half, *((-x, y) for x, y in reversed(half))]
    canvas.draw([line((scale(*point) for point in outline), closed=True)], INK, 0.25, CONCRETE)
    bars = [*_face_bars(beam, b, h, place, "top"), *_face_bars(beam, b, h, place, "bottom")]
    stirrup = beam.stirrups.mid if place == "mid" else beam.stirrups.end
    if stirrup and beam.cover is not None:
        x, y = (side / 2 - beam.cover - stirrup.bar.diameter / 2 for side in (b, h))
        legs = stirrup.legs_each_way[0]
        inner = [x * (2 * i / (legs - 1) - 1) for i in range(1, legs - 1)]
        hoop = line(corners(scale.origin, 2 * x * scale.x, 2 * y * scale.x), closed=True)
        canvas.draw([hoop, *(line([scale(at, -y), scale(at, y)]) for at in inner)], GREY, 0.25)
    draw_bars(canvas, scale, [*bars, *_side_bars(beam, b, h, place)])
    for face, level in (("top", scale(0, h / 2)[1] - 1.2), ("bottom", scale(0, -h / 2)[1] + 2.8)):
        if given := beam.bars(place, face):
            canvas.write((scale.origin[0], level), drawn(given))
    return all(beam.layers(place, face) is not None for face in FACES)


def _face_bars(beam: Beam, b: float, h: float, place: str, face: str) -> Iterator[PlacedBar]:
    bars, layers = beam.bars(place, face), beam.layers(place, face)
    if not bars or not layers:
        return
    for groups, layer in zip(bars.layers, layers, strict=True):
        sizes = [bar for count, bar in groups for _ in range(count)]
        row = sizes[::2] + sizes[1::2][::-1]  # the largest at the corners
        reach = b / 2 - (beam.bar_seat(bars) or 0) - layer.diameter / 2
        for i, bar in enumerate(row):
            x = reach * (2 * i / (len(row) - 1) - 1) if len(row) > 1 else 0
            yield PlacedBar(x, (h / 2 - layer.depth) * (1 if face == "top" else -1), bar)


def _side_bars(beam: Beam, b: float, h: float, place: str) -> Iterator[PlacedBar]:
    top, bottom = (beam.layers(place, face) for face in FACES)
    if not beam.side_bars or not top or not bottom:
        return
    high, low = h / 2 - top[-1].depth, bottom[-1].depth - h / 2
    seat = top[0].depth - top[0].diameter / 2
    sizes = [bar for count, bar in beam.side_bars.groups for _ in range(count)]
    for i, bar in enumerate(sizes, start=1):
        for side in (-1, 1):
            yield PlacedBar(side * (b / 2 - seat - bar.diameter / 2), low + (high - low) * i / (len(sizes) + 1), bar)
