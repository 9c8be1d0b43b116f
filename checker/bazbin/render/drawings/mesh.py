"""What the drawings of slabs and footings share."""

from __future__ import annotations

from collections.abc import Iterator

from bazbin.messages import Message, say
from bazbin.model.callouts import callout, drawn
from bazbin.model.mesh import AXES, FACES, Plate
from bazbin.render.svg import CONCRETE, INK, Canvas, Scale, corners, disc, line


def draw_cut(canvas: Canvas, scale: Scale, plate: Plate, length: float, h: float) -> None:
    """A cut along x: those bars are lines, and the bars along y dots."""
    canvas.draw([line(corners(scale.origin, length * scale.x, h * scale.y), closed=True)], INK, 0.25, CONCRETE)
    if plate.cover is None:
        return
    half = length / 2 - plate.cover
    for face, side in zip(FACES, (-1, 1), strict=True):
        along, across = (plate.get(f"{face}.{axis}") for axis in AXES)
        outer = side * min(h / 2 - plate.cover, h / 2 - 0.5 / scale.y)
        inner = outer - side * 0.5 / scale.y
        line_at, dots_at = (inner, outer) if plate.outer_axis == "y" else (outer, inner)
        if along and along.runs:
            canvas.draw([line([scale(-half, line_at), scale(half, line_at)])], INK, 0.25)
        if across and across.runs:
            count = int(half / across.mean_spacing)
            canvas.draw(
                (disc(scale(i * across.mean_spacing, dots_at), 0.3) for i in range(-count, count + 1)), fill=INK
            )


def mesh_captions(plate: Plate) -> Iterator[Message]:
    for face, key in zip(FACES, ("mesh.bottom", "mesh.top"), strict=True):
        along, across = (plate.get(f"{face}.{axis}") for axis in AXES)
        if along == across:
            if along and along.runs:
                yield say(key, bars=callout(along))
        else:
            yield say(key, bars=drawn(f"x {along or '?'}, y {across or '?'}"))
    if not plate.bottom_bars.complete:
        yield say("figures.no_bars")
