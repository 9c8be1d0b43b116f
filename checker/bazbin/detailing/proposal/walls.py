"""The choices of a wall: its two meshes, and the cage at each end."""

from __future__ import annotations

import math
from collections.abc import Hashable, Mapping
from typing import Any

from bazbin.detailing.proposal.design import Design
from bazbin.detailing.proposal.weight import Surroundings
from bazbin.detailing.remedies.edits import Edits
from bazbin.model.bars import Bars, Group, Spaced
from bazbin.model.column import PerFace
from bazbin.model.habits import Habits
from bazbin.model.wall import Wall

_CURTAINS = (2, 2)
_PITCHES = (200.0, 150.0, 125.0, 100.0)  # of a cage's bars, along the wall
_CAGE_STEP, _SHORTEST_CAGE = 100, 400
_CAGE = ("boundary.length", "boundary.bars", "boundary.ties")


class WallDesign(Design[Wall]):
    def __init__(self, wall: Wall, habits: Habits, around: Surroundings) -> None:
        super().__init__(wall, habits, around)
        self.offer_cover()
        for mesh in ("vertical", "horizontal"):
            self.offer_size(f"{mesh}.bar", habits.wall_bars, mesh)
            self.offer_spacing(mesh, math.inf, mesh)
        half = int(max(leg.length for leg in wall.outline or ()) / 2)
        lengths = [0.0, *map(float, range(_SHORTEST_CAGE, half + 1, _CAGE_STEP))]
        self.offer("cage", lengths, *_CAGE, strengths=lengths)
        self.offer_size("cage.bar", habits.column_bars, "boundary.bars")
        self.offer("pitch", _PITCHES, "boundary.bars", "boundary.per_face")
        self.offer("across", range(2, 6), "boundary.per_face")
        self.offer_size("tie", habits.tie_bars, "boundary.ties")
        self.offer_spacing("end", 200, "boundary.ties")

    @property
    def place(self) -> Hashable:
        return self.member.label or self.member.id, self.member.outline

    def values(self, chosen: Mapping[str, Any]) -> Edits:
        values = {mesh: Spaced(chosen[f"{mesh}.bar"], chosen[mesh], _CURTAINS) for mesh in ("vertical", "horizontal")}
        return values | {"cover": chosen["cover"], "horizontal_end": "u-bar"} | self._cage(chosen)

    def _cage(self, chosen: Mapping[str, Any]) -> dict[str, Any]:
        stated = self.member.boundary
        length = chosen["cage"] if stated.length is None else stated.length
        if not length and stated.bars and stated.bars.count:
            length = float(_SHORTEST_CAGE)
        if not length:
            return {"boundary.length": 0.0, "boundary.bars": Bars(), "boundary.ties": "none"}
        core = length - 2 * (self.member.cover or chosen["cover"])
        faces = stated.faces or (chosen["across"], max(math.ceil(core / chosen["pitch"]), 1) + 1)
        return {
            "boundary.length": length,
            "boundary.bars": Bars.of([Group(2 * sum(faces) - 4, chosen["cage.bar"])]),
            "boundary.per_face": None if stated.bars else PerFace(b=faces[0], h=faces[1]),
            "boundary.ties": Spaced(chosen["tie"], chosen["end"], faces),
        }
