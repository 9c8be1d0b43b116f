"""A drawing of `svg.Canvas` as a PNG, for Word, which shows no SVG without one."""

from __future__ import annotations

import io
import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from math import ceil, dist
from xml.etree.ElementTree import Element

from PIL import Image, ImageDraw, ImageFont

from bazbin.resources import REPORTS

_PIXELS = 2.0  # to a unit of the drawing, a tenth of a millimetre; the picture is then halved, to smooth its lines
Point = tuple[float, float]


def png_bytes(svg: Element) -> bytes:
    *_, width, height = (float(size) * _PIXELS for size in svg.attrib["viewBox"].split())
    image = Image.new("RGB", (round(width), round(height)), "white")
    pen = ImageDraw.Draw(image)
    for part in svg:
        (_path if part.tag.endswith("path") else _text)(pen, part)
    stream = io.BytesIO()
    image.reduce(2).save(stream, "PNG")
    return stream.getvalue()


def _path(pen: ImageDraw.ImageDraw, path: Element) -> None:
    fill, stroke = (None if path.get(key) == "none" else path.get(key) for key in ("fill", "stroke"))
    width = max(1, round(float(path.attrib["stroke-width"]) * _PIXELS))
    dashes = [float(size) * _PIXELS for size in path.get("stroke-dasharray", "").split()]
    for shape in path.attrib["d"].split("M")[1:]:
        numbers = [int(number) * _PIXELS for number in re.findall(r"-?\d+", shape)]
        if "a" in shape:
            x, y, radius = numbers[:3]
            pen.ellipse((x, y - radius, x + 2 * radius, y + radius), fill, stroke, width)
            continue
        points = list(zip(numbers[::2], numbers[1::2], strict=True))
        if shape.endswith("Z"):
            points.append(points[0])
            if fill:
                pen.polygon(points, fill)
        for run in (_dashed(points, *dashes) if dashes else [points]) if stroke else ():
            pen.line(run, stroke, width)


def _dashed(points: list[Point], dash: float, gap: float) -> Iterator[list[Point]]:
    for (x0, y0), (x1, y1) in pairwise(points):
        length = dist((x0, y0), (x1, y1))
        for i in range(ceil(length / (dash + gap))):
            shares = (min((i * (dash + gap) + along) / length, 1) for along in (0, dash))
            yield [(x0 + share * (x1 - x0), y0 + share * (y1 - y0)) for share in shares]


def _text(pen: ImageDraw.ImageDraw, text: Element) -> None:
    x, y, size = (float(text.attrib[key]) * _PIXELS for key in ("x", "y", "font-size"))
    pen.text((x, y), text.text or "", text.get("fill"), _font(size), anchor="ms")


@cache
def _font(size: float) -> ImageFont.FreeTypeFont:
    return ImageFont.truetype(io.BytesIO((REPORTS / "fonts" / "Vazirmatn-Regular.woff2").read_bytes()), size)
