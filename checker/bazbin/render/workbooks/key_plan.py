"""The key plan of the bar schedule, as a picture: a workbook can hold no SVG."""

from __future__ import annotations

import io
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache

from PIL import Image, ImageDraw, ImageFont

from bazbin.messages import say
from bazbin.model.axes import Line
from bazbin.model.beam_lines import Span, beam_lines
from bazbin.model.project import Project
from bazbin.readers.schedule.layout import plan_sheet
from bazbin.render.workbook import FAINT, INK, LINE, Book
from bazbin.resources import REPORTS

_WIDTH, _HEIGHT, _MARGIN = 1900, 1120, 140  # pixels at most; it is shown at half this size
_BUBBLE, _ARROW = 21, 15
_ROW = 20  # pixels

Point = tuple[float, float]


def add_key_plan(book: Book, project: Project) -> None:
    """One plan for the storeys whose beams lie alike."""
    spans: dict[str, list[Span]] = defaultdict(list)
    for line in beam_lines(project.members):
        spans[line.story or ""] += line.spans
    alike: dict[object, list[str]] = defaultdict(list)
    for story, own in spans.items():
        alike[frozenset((_label(span), *(round(v / 200) for end in _ends(span) for v in end)) for span in own)].append(
            story
        )
    sheet = book.sheet(plan_sheet().title[book.lang])
    sheet.hide_gridlines(2)
    sheet.set_default_row(0.75 * _ROW)
    sheet.set_column(0, 0, 140)
    book.put(sheet, 0, 0, say("schedule.plan_lead").text(book.lang), "faint")
    row, breaks = 1, []
    for stories in alike.values():
        title = say("schedule.plan_of", storeys=tuple(stories)).text(book.lang)
        book.put(sheet, row, 0, title, "name")
        picture, height = _picture(spans[stories[0]], project.axes.lines)
        options = {"image_data": picture, "x_scale": 0.5, "y_scale": 0.5, "description": title, "object_position": 2}
        sheet.insert_image(row + 1, 0, "plan.png", options)
        breaks.append(row := row + 3 + height // (2 * _ROW))
    sheet.set_h_pagebreaks(breaks[:-1])


def _label(span: Span) -> str:
    return ", ".join(piece.beam.label or "" for piece in span.pieces[:2]) + "…" * (len(span.pieces) > 2)


def _ends(span: Span) -> tuple[Point, Point]:
    return (span.start or (0, 0, 0))[:2], (span.end or (0, 0, 0))[:2]


@cache
def _font(size: int) -> ImageFont.FreeTypeFont | ImageFont.ImageFont:
    try:
        return ImageFont.truetype(str(REPORTS / "fonts" / "Vazirmatn-Regular.woff2"), size)
    except OSError:  # a FreeType built without WOFF2
        return ImageFont.load_default()


def _picture(spans: Sequence[Span], grid: Sequence[Line]) -> tuple[io.BytesIO, int]:
    xs, ys = zip(*(point for span in spans for point in _ends(span)), strict=True)
    across, up = max(max(xs) - min(xs), 1000), max(max(ys) - min(ys), 1000)
    scale, left, foot = min((_WIDTH - 2 * _MARGIN) / across, (_HEIGHT - 2 * _MARGIN) / up, 0.09), min(xs), min(ys)
    size = round(across * scale) + 2 * _MARGIN, round(up * scale) + 2 * _MARGIN
    image = Image.new("RGB", size, "white")
    draw = ImageDraw.Draw(image)

    def at(point: Point) -> Point:
        return _MARGIN + (point[0] - left) * scale, size[1] - _MARGIN - (point[1] - foot) * scale

    for i, axis in enumerate(grid):
        inset = _BUBBLE + 4 + i % 2 * 2 * _BUBBLE  # close axes keep their bubbles apart
        if ends := sorted(_crossings(at(axis.point), (axis.direction[0], -axis.direction[1]), size, inset), key=sum):
            x, y = ends[0]
            draw.line([ends[0], ends[-1]], LINE, 2)
            draw.ellipse([x - _BUBBLE, y - _BUBBLE, x + _BUBBLE, y + _BUBBLE], "white", FAINT, 2)
            _text(draw, (x, y), axis.label, 24, FAINT)
    for span in spans:
        (x0, y0), (x1, y1) = points = [at(end) for end in _ends(span)]
        draw.line(points, INK, 5)
        for support, (x, y) in zip(span.supports, points, strict=True):
            if support and support.kind not in ("beam", "free"):
                draw.rectangle([x - 10, y - 10, x + 10, y + 10], INK)
        step = _ARROW / max(math.dist(*points), 1)
        x, y, dx, dy = (x0 + x1) / 2, (y0 + y1) / 2, step * (x1 - x0), step * (y1 - y0)
        barbs = [(x - dx + side * dy, y - dy - side * dx) for side in (0.7, -0.7)]
        draw.polygon([(x + dx, y + dy), *barbs], INK)
        _text(draw, (x + 2.8 * dy, y - 2 * dx), _label(span), 26 if scale > 0.03 else 18, "black")
    stream = io.BytesIO()
    image.save(stream, "PNG", compress_level=3)
    return stream, size[1]


def _text(draw: ImageDraw.ImageDraw, centre: Point, text: str, size: int, colour: str) -> None:
    left, top, right, bottom = draw.textbbox((0, 0), text[:30], _font(size))
    draw.text((centre[0] - (left + right) / 2, centre[1] - (top + bottom) / 2), text[:30], colour, _font(size))


def _crossings(point: Point, direction: Point, size: tuple[int, int], inset: float) -> Iterator[Point]:
    """Of a line with a frame that far inside the picture."""
    for axis in (0, 1):
        for edge in (inset, size[axis] - inset) if abs(direction[axis]) > 1e-6 else ():
            run = (edge - point[axis]) / direction[axis]
            found = point[0] + run * direction[0], point[1] + run * direction[1]
            if inset <= found[1 - axis] <= size[1 - axis] - inset:
                yield found
