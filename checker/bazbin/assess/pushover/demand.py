"""The target displacement, by the N2 method of EN 1998-1 Annex B."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from bazbin.engine.examples import stated_sheet
from bazbin.engine.loading import load_pack, seismic_ids
from bazbin.engine.pack import Chapter, Pack
from bazbin.errors import refusal
from bazbin.facts.schema import Array
from bazbin.model.pushover import Spectrum
from bazbin.model.site import Site

GRAVITY = 9806.65  # mm/s²
_ELASTIC = "Sa_elastic"
_SHORTEST, _LONGEST, _POINTS = 1e-6, 20.0, 100  # a curve between these many points is off by under 0.1 %


class Target(NamedTuple):
    displacement: float  # of the roof
    period: float  # of the equivalent oscillator
    acceleration: float  # Sa, in g
    participation: float  # Γ
    yield_shear: float  # of the idealised curve, in the frame's own terms
    yield_displacement: float


def acceleration(spectrum: Spectrum, period: float) -> float:
    """In g, with no behaviour factor. Constants go into the formulas of the seismic pack that has them."""
    if spectrum.points:
        periods, values = zip(*spectrum.points, strict=True)
        return float(np.interp(period, periods, values))
    constants = spectrum.model_dump(exclude={"points"})
    chapters = (load_pack(code).chapters["building"] for code in seismic_ids())
    return _elastic(next(one for one in chapters if one.formulas.keys() >= constants.keys()), constants, period)


def site_spectrum(site: Site | None, seismic: Pack | None) -> Spectrum | None:
    """The seismic code's as a table; None unless the site tells it."""
    if site is None or seismic is None or not seismic.chapters["building"].can_work_out(_ELASTIC):
        return None
    chapter, stated = seismic.chapters["building"], site.model_dump(exclude_none=True)
    stated = {name: value for name, value in stated.items() if name in chapter.schema.facts}
    sheet = stated_sheet(chapter, stated)
    corners = [float(sheet.values(name).array[0]) if chapter.can_work_out(name) else math.nan for name in ("T0", "Ts")]
    if math.isnan(_elastic(chapter, stated, 1.0) + sum(corners)):
        return None
    periods = sorted({_SHORTEST, *corners, *np.geomspace(corners[1], _LONGEST, _POINTS)[1:].tolist()})
    return Spectrum.model_construct(Ts=corners[1], points=tuple((T, _elastic(chapter, stated, T)) for T in periods))


def _elastic(chapter: Chapter, stated: Mapping[str, object], period: float) -> float:
    return float(stated_sheet(chapter, {**stated, "T_point": period}).values(_ELASTIC).array[0])


def find_target(roof: Array, shear: Array, weights: Array, shape: Array, spectrum: Spectrum) -> Target:
    """The first point of the curve that, idealised up to itself, asks for no more than itself.

    If there is none, the whole curve is idealised, and the target lies beyond it.
    """
    mass, participation = float(weights @ shape) / GRAVITY, float(weights @ shape / (weights @ shape**2))

    def asked(reach: float) -> Target:
        along = np.append(roof[roof < reach], reach)
        forces = np.interp(along, roof, shear)
        strength, energy = float(forces.max()), float(np.diff(along) @ (forces[1:] + forces[:-1]) / 2)
        yielding = 2 * (reach - energy / strength)
        period = 2 * math.pi * math.sqrt(mass * yielding / strength)
        sa = acceleration(spectrum, period)
        elastic = participation * sa * GRAVITY * (period / (2 * math.pi)) ** 2
        ratio = elastic / yielding  # qu
        inelastic = yielding * (1 + (ratio - 1) * spectrum.Ts / period) if ratio > 1 else elastic
        return Target(max(elastic, inelastic), period, sa, participation, strength, yielding)

    enough = next((i for i in range(1, len(roof)) if asked(roof[i]).displacement <= roof[i]), None)
    low, high = (roof[-1], roof[-1]) if enough is None else (roof[enough - 1], roof[enough])
    for _ in range(20):
        middle = (low + high) / 2
        low, high = (low, middle) if asked(middle).displacement <= middle else (middle, high)
    target = asked(float(high))
    if spectrum.points and not spectrum.points[0][0] <= target.period <= spectrum.points[-1][0]:
        raise refusal(None, "pushover.outside_spectrum", period=round(target.period, 3))
    return target
