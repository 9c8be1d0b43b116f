"""Beam facts. Scopes: member > section (left, mid, right) > face (top, bottom) > zone (of stirrups) > demand.

A face also has a cut for each group of its added bars.
"""

from bazbin.facts.beam import (  # noqa: F401  (facts)
    anchorage,
    bars,
    coverage,
    cut_offs,
    deflection,
    geometry,
    spans,
    stirrup_change,
    strength,
    weak_axis,
    web,
)
from bazbin.facts.beam.scopes import BEAM

__all__ = ["BEAM"]
