"""The building in outline, and curves over its height: shears, displacements, drifts and mode shapes."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from markupsafe import Markup

from bazbin.analysis.arrays import Array
from bazbin.model.structure import Point, Structure
from bazbin.render.analysis.summary import Lateral, fixed
from bazbin.render.assessment.plots import Pen
from bazbin.render.numbers import number_text
from bazbin.render.svg import COLOURS, FAINT, GREY, INK, Canvas, Scale, line, ticks
from bazbin.review.analysis import Analysis

# Dashes tell them apart in black and white too.
PENS = (Pen(INK, 0.35), Pen("#27618f", 0.4, 1.6), Pen(COLOURS["fail"], 0.4, 0.5), Pen(COLOURS["incomplete"], 0.2))
_LEFT, _TOP = 8.5, 4.5
_VIEW = np.array([(0.85, 0.5, 0.0), (-0.2, 0.34, 0.92)]).T  # from the south-east and above
Curve = tuple[Array, Array, Pen]  # values, and the heights that they belong to


def outline(structure: Structure, size: tuple[float, float] = (58.0, 50.0)) -> Markup:
    walls = [area.corners for area in structure.areas if area.section and area.kind == "wall"]
    floors = [area.corners for area in structure.areas if area.section and area.kind == "floor"]
    beams = [frame.ends for frame in structure.frames if frame.section and frame.kind == "beam"]
    upright = [frame.ends for frame in structure.frames if frame.section and frame.kind != "beam"]
    points = np.array([point for shapes in (walls, floors, beams, upright) for shape in shapes for point in shape])
    if not len(points):
        return Markup()
    low, high = (points @ _VIEW).min(axis=0), (points @ _VIEW).max(axis=0)
    zoom = float(((np.array(size) - (10, 2)) / np.maximum(high - low, 1.0)).min())
    middle = zoom * (low + high) / 2
    scale, canvas = Scale(zoom, zoom, (size[0] / 2 + 4 - middle[0], size[1] / 2 + middle[1])), Canvas(*size)

    def drawn(shape: Sequence[Point]) -> str:
        return line((scale(x, y) for x, y in (np.array(shape) @ _VIEW).tolist()), closed=len(shape) > 2)

    canvas.draw(map(drawn, floors), FAINT, 0.08)
    canvas.draw(map(drawn, walls), "#7fa3c4", 0.1)
    canvas.draw(map(drawn, beams), GREY, 0.1)
    canvas.draw(map(drawn, upright), *((INK, 0.16) if len(upright) < 400 else (GREY, 0.05)))
    origin = np.array([1.0, size[1] - 3])
    for name, toward in zip("XYZ", _VIEW * (1, -1) / np.hypot(*_VIEW.T)[:, None], strict=True):
        canvas.draw([line([tuple(origin), tuple(origin + 4 * toward)])], GREY)
        canvas.write(tuple(origin + 5.3 * toward + (0, 0.7)), name, 2, fill=GREY)
    return canvas.svg()


def lateral_plots(analysis: Analysis, group: Sequence[Lateral]) -> list[Markup]:
    """Storey shear, largest displacement and largest drift, with a curve for each step."""
    levels = _levels(analysis)
    stepped = np.repeat(levels, 2)[1:-1]  # a shear or a drift holds over its storey
    pens = list(zip(group, PENS, strict=False))
    shears = [(np.repeat(one.shear, 2), stepped, pen) for one, pen in pens]
    sways = [(np.append(0, one.step.sway.max[:, one.axis]), levels, pen) for one, pen in pens]
    drifts = [(np.repeat(one.step.drift.max[:, one.axis], 2), stepped, pen) for one, pen in pens]
    size = (58.0, plot_height(levels))
    return [profile(own, levels, unit, size) for own, unit in ((shears, "V (kN)"), (sways, "u (mm)"), (drifts, "Δ/h"))]


def mode_plot(analysis: Analysis, mode: int) -> Markup:
    """UX, UY, and the twist times the floors' radius of gyration, scaled so that the largest motion is one."""
    results, levels = analysis.results, _levels(analysis)
    radius = math.sqrt(sum(storey.rotary for storey in results.storeys) / analysis.mass) if analysis.mass > 0 else 0.0
    shape = np.vstack([np.zeros(3), analysis.shapes[mode] * (1, 1, radius)])
    peak = float(shape.flat[np.nanargmax(np.abs(shape))])
    vertical = float(np.abs(results.modes.shapes[mode, :, 2]).max())  # or a floor's bounce would look like sway
    shape /= math.copysign(max(abs(peak), vertical, 1e-300), peak)
    curves = [(shape[:, i], levels, PENS[i]) for i in range(3)]
    return profile(curves, levels, "", (58.0, plot_height(levels) - 6), reach=(-1.1, 1.1))


def _levels(analysis: Analysis) -> Array:
    return np.array([storey.z for storey in analysis.results.structure.storeys]) / 1000


def plot_height(levels: Array) -> float:
    return min(42.0 + len(levels), 70.0)


def profile(
    curves: Sequence[Curve],
    levels: Array,
    unit: str,
    size: tuple[float, float],
    reach: tuple[float, float] | None = None,
) -> Markup:
    low, high = reach or (0.0, 1.08 * max(float(np.fmax.reduce(x, initial=1e-9)) for x, _, _ in curves))
    right, bottom = size[0] - 3, size[1] - (6.5 if unit else 3.5)
    across, up = (right - _LEFT) / (high - low), (bottom - _TOP) / max(float(levels[-1] - levels[0]), 1e-3)
    scale, canvas = Scale(across, up, (_LEFT - low * across, bottom + levels[0] * up)), Canvas(*size)
    marks = ticks(low, high, 5 if reach else 6)
    grid = [[scale(x, levels[0]), scale(x, levels[-1])] for x in marks]
    canvas.draw(map(line, grid + [[scale(low, z), scale(high, z)] for z in levels]), FAINT, 0.1)
    axes = [scale(0, levels[-1]), scale(0, levels[0])], [scale(low, levels[0]), scale(high, levels[0])]
    canvas.draw(map(line, axes), GREY)
    for x in marks:
        canvas.write((scale(x, 0)[0], bottom + 2.8), number_text(x), 2.1, fill=GREY)
    last = math.inf
    for z in levels.tolist():
        if last - (y := scale(0, z)[1]) >= 2.6:
            canvas.write((_LEFT - 0.8, y + 0.7), fixed(z, 2), 2.1, "end", GREY)
            last = y
    canvas.write((_LEFT - 0.8, _TOP - 2.2), "Z (m)", anchor="end")
    canvas.write((right, size[1] - 0.8), unit, anchor="end")
    for values, heights, pen in curves:
        known = np.isfinite(values)
        if known.sum() > 1:
            points = map(scale, values[known].tolist(), heights[known].tolist())
            canvas.draw([line(points)], pen.colour, pen.width, dash=pen.dash)
    return canvas.svg()
