"""How the storeys move under a unit load on each floor, from which any static earthquake follows."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from bazbin.analysis.arrays import Array
from bazbin.analysis.storeys import Lines, Storeys
from bazbin.analysis.system import System
from bazbin.model.building import Across, Response

_TORQUE = 1e4  # N·mm; beside a unit force, for the check of equilibrium
_AT_ONCE = 12  # loads, since each holds every freedom of the mesh


@dataclass(frozen=True, eq=False)
class Flexibility:
    """Arrays by the load's freedom (X, Y and RZ) and storey. A storey with no mass takes no load."""

    lines: Lines
    sways: Array  # then as `Storeys.sways` gives them
    drifts: Array
    twists: Array  # of the loaded floor itself

    @classmethod
    def of(cls, system: System, storeys: Storeys, mass: Array) -> Flexibility | None:
        """None if a floor cannot carry such a load."""
        count, parts = len(storeys.masses), []
        wanted = [(freedom, storey) for freedom in range(3) for storey in range(count)]
        for start in range(0, len(wanted), _AT_ONCE):
            own = wanted[start : start + _AT_ONCE]
            sizes = np.array([_TORQUE if freedom == 2 else 1.0 for freedom, _ in own])[:, None, None]
            solution = system.solve(sizes * [storeys.unit_load(storey, freedom, mass) for freedom, storey in own])
            if any(solution.faults):
                return None
            motion = solution.motion / sizes
            twists = [(storeys.unit_load(i, 2, mass) * one).sum() for (_, i), one in zip(own, motion, strict=True)]
            parts.append((storeys.sways(motion), storeys.drifts(motion), np.array(twists)))
        if not parts:
            return None
        joined = (np.concatenate(part) for part in zip(*parts, strict=True))
        return cls(storeys.lines, *(part.reshape(3, count, *part.shape[1:]) for part in joined))

    def offsets(self) -> Array:
        """From each centre of mass to the point where a force on that floor alone does not turn it."""
        along_x, along_y, torque = self.twists
        with np.errstate(all="ignore"):
            return np.where(torque[:, None] > 0, np.stack([-along_y, along_x], axis=1) / torque[:, None], np.nan)

    def __call__(self, axis: int, forces: Array, torques: Array) -> Response:
        def across(unit: Array) -> Across:
            found = self.lines.summary(np.tensordot(forces, unit[axis], 1) + np.tensordot(torques, unit[2], 1))
            return Across(found.centre[:, axis], found.mean[:, axis], found.max[:, axis])

        shear = np.cumsum(forces[::-1])[::-1]
        drift, sway = across(self.drifts), across(self.sways)
        return Response("", "", "seismic", axis, False, "analysis", drift, sway, shear, float(forces.sum()))
