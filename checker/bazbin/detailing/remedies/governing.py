"""The few load combinations of a member that are worth trying bars against."""

from __future__ import annotations

import numpy as np

from bazbin.facts.beam.stations import M3, V2, V3, P, T
from bazbin.facts.schema import Array, Index
from bazbin.model.forces import Forces
from bazbin.model.member import Member

FEW_ROWS = 60  # a member with no more keeps them all
_NEARLY = 0.98  # a combination that reaches this share of an extreme stands for it


def extreme_combinations(member: Member, forces: Forces, rows: Index, seismic: Array) -> set[int]:
    """Between them they come near each extreme of its forces. `seismic` is by combination."""
    combo, sizes = forces.combo[rows], _sizes(member, forces, rows, seismic)
    largest = np.zeros((len(forces.combos), sizes.shape[1]))
    np.fmax.at(largest, combo, sizes)
    wanted = largest.max(axis=0)
    reaches = (largest >= _NEARLY * wanted)[:, wanted > 0]
    chosen = {int(combo[0])} if not reaches.size else set()
    while reaches.size:
        chosen.add(best := int(reaches.sum(axis=1).argmax()))
        reaches = reaches[:, ~reaches[best]]
    return chosen


def _sizes(member: Member, forces: Forces, rows: Index, seismic: Array) -> Array:
    values, at, quake = forces.values[rows], forces.position[rows], seismic[forces.combo[rows], None]
    if member.kind != "beam":
        signed = np.hstack([values, -values])
        return np.hstack(
            [signed, signed[:, [P, values.shape[1] + P]] * quake, np.abs(values[:, [V2, V3]]) * (1 - quake)]
        )
    shear = np.abs(values[:, [V2, T]])
    own = np.hstack([values[:, [M3]], -values[:, [M3]], shear, shear * quake])
    thirds = (~(at > 0.25), ~(np.abs(at - 0.5) > 0.25), ~(at < 0.75))  # a row with no place is in each
    return np.hstack([own * there[:, None] for there in thirds])
