"""Drift against its limit, shear and stiffness, over the height."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from bazbin.messages import Message, say
from bazbin.render.analysis.plots import PENS, plot_height, profile
from bazbin.render.assessment.plots import sample
from bazbin.render.documents.storey_table import StoreyTable


class Plot(NamedTuple):
    title: Message
    svg: Markup
    legend: list[tuple[Markup, Message]]


def storey_plots(table: StoreyTable) -> list[Plot]:
    levels = np.append(table.z[:1] - table.height[:1], table.z)
    if not np.isfinite(levels).all():
        return []
    stepped = np.repeat(levels, 2)[1:-1]  # each holds over its storey
    words = [say("building.along_axis", axis="X"), say("building.along_axis", axis="Y"), say("building.limit")]
    drifts = [*table.drift.T, np.fmin(*table.limit.T)]
    plots = []
    for key, unit, series in (
        ("drift", "Δ/h", drifts),
        ("shear", "V (kN)", list(table.shear.T)),
        ("stiffness", "K (kN/mm)", list(table.stiffness.T)),
    ):
        if drawn := [one for one in zip(series, PENS, words, strict=False) if np.isfinite(one[0]).any()]:
            curves = [(np.repeat(values, 2), stepped, pen) for values, pen, _ in drawn]
            svg = profile(curves, levels, unit, (58.0, plot_height(levels)))
            plots.append(Plot(say(f"building.{key}"), svg, [(sample(pen), name) for _, pen, name in drawn]))
    return plots
