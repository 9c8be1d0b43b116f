"""Elastic sections and spans, as under service loads."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
_HALVINGS = 30


def gross_section(b: Array, h: Array, bf: Array, hf: Array) -> tuple[Array, Array]:
    """The moment of inertia of a T, and the depth of its centroid."""
    web, wings = b * h, (bf - b) * hf
    centroid = (web * h + wings * hf) / (2 * (web + wings))
    return (web * h**2 + wings * hf**2) / 3 - (web + wings) * centroid**2, centroid


def cracked_inertia(b: Array, h: Array, bf: Array, hf: Array, depth: Array, area: Array, n: Array) -> Array:
    """Of the transformed section. Bars are by section and layer, from the compression face, where the flange lies."""

    def moment(c: Array, power: int) -> Array:
        arm = c[:, None] - depth
        steel = ((n[:, None] - (arm > 0)) * area * arm**power).sum(axis=1)
        concrete = bf * c ** (power + 1) - (bf - b) * np.maximum(c - hf, 0) ** (power + 1)
        return np.asarray(concrete / (power + 1) + steel)

    low, high = 0 * h, h
    for _ in range(_HALVINGS):
        c = (low + high) / 2
        above = moment(c, 1) > 0
        low, high = np.where(above, low, c), np.where(above, c, high)
    return moment(c, 2)


def sag(moments: Array) -> Array:
    """EI Δ / l² below the chord, from the sagging moment at equal steps along each span."""
    x = np.linspace(0, 1, moments.shape[1])
    influence = np.minimum(x, x[:, None]) * (1 - np.maximum(x, x[:, None]))
    return np.asarray(moments @ influence * x[1])
