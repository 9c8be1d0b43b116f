"""The unit of a column whose table states none, as in version 9 or with the row of units deleted."""

from __future__ import annotations

from bazbin.errors import refusal
from bazbin.messages import say
from bazbin.readers.e2k.notes import Notes
from bazbin.readers.reading import SoFar
from bazbin.readers.tables.block import Block

_POWERS = {  # of force and of length
    "length": (0, 1), "area": (0, 2), "area_per_length": (0, 1), "force": (1, 0), "moment": (1, 1), "stress": (1, -2),
    "mass": (1, -1),
}  # fmt: skip


def unstated_unit(so_far: SoFar, notes: Notes, block: Block, name: str) -> float:
    """The model's, else that of a project file whose `units` name a length. Never a guess."""
    dimension = block.layout.columns[name].holds
    force, length = _POWERS[dimension]
    for reading in so_far.readings:
        if units := reading.model_units:
            notes.assume(say("tables.model_units", file=block.file))
            return units.sizes["force"] ** force * units.sizes["length"] ** length
    for reading in so_far.readings:
        sizes = {str(key): size for key, size in reading.units.sizes.items()}
        if "length" in sizes and (dimension in sizes or not force):
            notes.assume(say("tables.project_units", file=block.file))
            return sizes.get(dimension, sizes["length"] ** length)
    raise refusal(block.origin(None, name), "tables.no_units", column=block.heading(name))
