"""What a project keeps of an analysis, once its members have their forces."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from bazbin.analysis.results import Results, Step, Sway
from bazbin.analysis.run import analyse
from bazbin.analysis.withholding import withheld
from bazbin.model.analysed import ASSUMED_BAND, BAND
from bazbin.model.building import EARTHQUAKES, Across, Modal, Response, StoreyResults, pushed_axes
from bazbin.model.loading import MASS, MODES
from bazbin.model.structure import Structure

_AS_IN_ETABS = ("structure.no_extent", "structure.no_eccentricity")  # assumptions that widen no band


def analyse_storeys(structure: Structure, modes_only: bool) -> StoreyResults:
    cases = [case.name for case in structure.loading.cases if case.kind in EARTHQUAKES and not modes_only]
    return storey_results(analyse(structure, cases=cases, unit_loads=not modes_only))


def is_assumed(results: Results) -> bool:
    """Whether it rests on something that has not been compared with ETABS."""
    return any(one.key not in _AS_IN_ETABS for one in results.assumptions)


def storey_results(results: Results) -> StoreyResults:
    storeys, modes, items = results.storeys, results.modes, results.unsupported
    z, height, mass, x, y = np.array([one[1:6] for one in storeys], float).reshape(-1, 5).T
    centre = np.stack([x, y], axis=1)
    push = None if withheld(items, MODES) or withheld(items, MASS) else results.flexibility
    lost = {name for item in items if item.members is None for name in item.patterns}
    has_walls = any(area.kind == "wall" and area.section for area in results.structure.areas)
    return StoreyResults(
        tuple(one.story for one in storeys),
        z,
        height,
        mass,
        centre,
        centre + (push.offsets() if push else np.nan),
        "analysis" if np.isfinite(mass).any() else None,
        {name: own * (np.nan if name in lost else 1) for name, own in results.gravity.items()},
        tuple(one for step in results.steps.values() if step.kind in EARTHQUAKES for one in _responses(step)),
        Modal(modes.periods, modes.mass_ratios[:, :2], "analysis") if len(modes.periods) else Modal(),
        push,
        ASSUMED_BAND if has_walls or is_assumed(results) else BAND,
        tuple(dict.fromkeys(item.message for item in items if item.members is None)),
        {pattern.name: pattern.kind for pattern in results.structure.loading.patterns},
    )


def _responses(step: Step) -> Iterator[Response]:
    base = np.abs(step.base[:2])
    if base.max() <= 1e-6 * max(abs(step.base[2]), 1.0):  # a vertical earthquake
        return
    for axis in pushed_axes(base):
        drift, sway = _along(step.drift, axis), _along(step.sway, axis)
        shear = np.abs(step.shears[:, axis])
        yield Response(
            step.name, step.case, step.kind, axis, step.magnitudes, "analysis", drift, sway, shear, float(base[axis])
        )


def _along(sway: Sway, axis: int) -> Across:
    return Across(sway.centre[:, axis], sway.mean[:, axis], sway.max[:, axis])
