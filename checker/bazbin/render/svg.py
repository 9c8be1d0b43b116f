"""Small SVG drawings. Sizes are in millimetres on the page, and styles are attributes, which every renderer reads."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass

from markupsafe import Markup, escape

from bazbin.render.voice import is_right_to_left, printable

Point = tuple[float, float]
INK, GREY, FAINT, CONCRETE = "#1c2430", "#667080", "#d5dae1", "#eef0f3"
COLOURS = {"fail": "#b3261e", "incomplete": "#b87400", "pass": "#4c9a6a"}
_PER_MM = 10  # whole numbers of these units are fine enough, and renderers hint text badly at a size of 2


def _n(millimetres: float) -> int:
    return round(millimetres * _PER_MM)


def line(points: Iterable[Point], *, closed: bool = False) -> str:
    return "M" + "L".join(f"{_n(x)} {_n(y)}" for x, y in points) + ("Z" if closed else "")


def disc(centre: Point, radius: float) -> str:
    x, y, r = _n(centre[0]), _n(centre[1]), max(_n(radius), 1)
    return f"M{x - r} {y}a{r} {r} 0 1 0 {2 * r} 0a{r} {r} 0 1 0 {-2 * r} 0Z"


def corners(centre: Point, width: float, height: float, degrees: float = 0) -> list[Point]:
    cos, sin = math.cos(math.radians(degrees)), math.sin(math.radians(degrees))
    offsets = [(i * width / 2, j * height / 2) for i, j in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
    return [(centre[0] + x * cos - y * sin, centre[1] + x * sin + y * cos) for x, y in offsets]


def ticks(low: float, high: float, most: int = 5) -> list[float]:
    """Round values within a range."""
    rough = (high - low) / most or 1.0
    power = 10 ** math.floor(math.log10(rough))
    step = next(size * power for size in (1, 2, 5, 10) if size * power >= rough)
    return [i * step for i in range(math.ceil(low / step), math.floor(high / step) + 1)]


@dataclass(frozen=True)
class Scale:
    """From the building's coordinates, y up, to the page's, y down."""

    x: float
    y: float
    origin: Point  # where (0, 0) falls on the page

    def __call__(self, x: float, y: float) -> Point:
        return self.origin[0] + x * self.x, self.origin[1] - y * self.y


class Canvas:
    def __init__(self, width: float, height: float) -> None:
        self.width, self.height = width, height
        self._parts: list[str] = []

    def draw(
        self, shapes: Iterable[str], stroke: str = "none", width: float = 0.2, fill: str = "none", dash: float = 0
    ) -> None:
        """Shapes of one style make one path, which is far cheaper to lay out than many."""
        if path := "".join(shapes):
            dashes = f' stroke-dasharray="{_n(dash)} {_n(dash * 0.6)}"' if dash else ""
            self._parts.append(
                f'<path d="{escape(path)}" fill="{escape(fill)}" stroke="{escape(stroke)}" '
                f'stroke-width="{width * _PER_MM:g}"{dashes}/>'
            )

    def write(
        self, at: Point, text: str, size: float = 2.2, anchor: str = "middle", fill: str = INK, turn: float = 0
    ) -> None:
        """Latin text or a number: a PDF would lose the joining and order of Persian."""
        if is_right_to_left(text) and not text.isdecimal():
            raise ValueError("right-to-left text belongs in the caption, not in the drawing")
        x, y = _n(at[0]), _n(at[1])
        turned = f' transform="rotate({turn:.0f} {x} {y})"' if round(turn) else ""
        self._parts.append(
            f'<text x="{x}" y="{y}" font-size="{_n(size)}" text-anchor="{escape(anchor)}" fill="{escape(fill)}"'
            f"{turned}>{escape(printable(text))}</text>"
        )

    def svg(self) -> Markup:
        return Markup(
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{self.width:.1f}mm" height="{self.height:.1f}mm" '
            f'viewBox="0 0 {_n(self.width)} {_n(self.height)}" font-family="Vazirmatn, Signs">'
            f"{''.join(self._parts)}</svg>"
        )
