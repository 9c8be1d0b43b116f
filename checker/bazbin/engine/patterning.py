"""Live load on alternate spans, bounded from an analysis that loads every span.

The bound may stop a pass. It fails no member, since stiff columns can keep the real moment well below it.
"""

from __future__ import annotations

from collections.abc import Container
from dataclasses import replace

import numpy as np

from bazbin.facts.beam.stations import M3, V2
from bazbin.model.beam_lines import beam_lines
from bazbin.model.forces import Cases, Forces
from bazbin.model.project import Project

PATTERNED = " [PL]"  # ends the name of such a combination
MOVABLE = ("live", "roof-live")
ON_SIMPLE_SPAN = 0.75  # the share of the live load that ETABS puts there, unless a model changes it
_AT_FACE = 0.02  # of the span
_WORTH = 0.01  # of the span's largest live moment


def patterned_cases(project: Project, cases: Cases, ids: Container[str]) -> tuple[Cases, tuple[str, ...]]:
    """With the live cases that make each span sag most, and the beams among `ids` in which that is more."""
    order = np.lexsort((cases.position, cases.member))
    bounds = np.searchsorted(cases.member[order], np.arange(len(cases.ids) + 1))
    points = {name: order[bounds[i] : bounds[i + 1]] for i, name in enumerate(cases.ids) if name in ids}
    kinds = np.array([case.kind for case in cases.cases])
    values, raised = cases.values.copy(), dict[str, None]()
    for span in (span for line in beam_lines(project.members) for span in line.spans):
        pieces = [piece for piece in span.pieces if len(points.get(piece.beam.id, ()))]
        if not pieces or not span.beam.clear_span or span.beam.cantilever:
            continue
        own = np.concatenate([points[beam.id] for beam, _ in pieces])
        counts = [len(points[beam.id]) for beam, _ in pieces]
        first, last = np.repeat([beam.span_part or (0, 1) for beam, _ in pieces], counts, axis=0).T
        way = np.repeat([-1 if backward else 1 for _, backward in pieces], counts)
        x = 0.5 + way * (first + (last - first) * cases.position[own] - 0.5)
        if x.min() > _AT_FACE or x.max() < 1 - _AT_FACE:
            continue
        for load in (np.flatnonzero(kinds == kind) for kind in MOVABLE if kind in kinds):
            moment, shear = (cases.values[load[:, None], own, part] for part in (M3, V2))
            ends = moment[:, [x.argmin(), x.argmax()]]
            ends = ends * (ends.sum(axis=0) < 0)  # only a hogging end relieves the span
            chord = ends[:, :1] * (1 - x) + ends[:, 1:] * x
            tilt = way * (ends[:, :1] - ends[:, 1:]) / span.beam.clear_span  # its shear, with ETABS's sign
            # Alternate spans are half the load on all of them, and a half that may leave no end moments.
            halved, simple = moment - chord / 2, ON_SIMPLE_SPAN * (moment - chord)
            takes = simple.sum(axis=0) > halved.sum(axis=0)
            most = np.where(takes, simple, halved)
            values[load[:, None], own, M3] = most
            values[load[:, None], own, V2] = np.where(takes, ON_SIMPLE_SPAN * (shear - tilt), shear - tilt / 2)
            if (most - moment).sum(axis=0).max() > _WORTH * np.abs(moment.sum(axis=0)).max():
                raised |= dict.fromkeys(beam.id for beam, _ in pieces)
    return replace(cases, values=values), tuple(raised)


def is_patterned(combination: str | None) -> bool:
    return bool(combination and combination.endswith(PATTERNED))


def unpatterned(forces: Forces) -> Forces:
    rows = ~np.array(list(map(is_patterned, forces.combos)), dtype=bool)[forces.combo]
    if rows.all():
        return forces
    member, combo, position, values = (a[rows] for a in (forces.member, forces.combo, forces.position, forces.values))
    return replace(forces, member=member, combo=combo, position=position, values=values)
