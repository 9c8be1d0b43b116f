"""The choices of a column, and of the joint at its head."""

from __future__ import annotations

import math
from collections.abc import Collection, Hashable, Mapping
from typing import Any

from bazbin.detailing.proposal.design import Design, bars_of
from bazbin.detailing.proposal.weight import Surroundings
from bazbin.detailing.remedies.edits import Edits
from bazbin.model.bars import Bars, Group, Spaced
from bazbin.model.column import Column, PerFace
from bazbin.model.habits import Habits
from bazbin.model.joint import Joint

_PITCHES = (250, 200, 150, 125, 100, 80)  # between a column's bars
_LEAST_RATIO = 0.008  # of the section: cages lighter than this are not worth a trial
_STEP = 1.06  # a cage that adds less than this to the last is no new type
_FIRST_LAP = 30  # diameters, to start from
_LEGS = range(2, 13)


class ColumnDesign(Design[Column]):
    trouble = Design.trouble | {"dowels": 0.1}  # type: ignore[operator]

    def __init__(self, column: Column, habits: Habits, around: Surroundings) -> None:
        super().__init__(column, habits, around)
        self.clear, sides = (
            column.clear_height or 0.0,
            (column.diameter or column.b or 0, column.diameter or column.h or 0),
        )
        self.thicker: Bars | None = None  # in the place of the model's
        self.offer_cover()
        self.offer_ties("ties", min(sides), self.clear)
        if not column.diameter:
            self.offer("legs", _LEGS, "ties", "ties.end", "ties.mid")
        if column.bars is None:
            cages = _cages(column, habits)
            self.offer("cage", cages, "bars", strengths=[math.sqrt(bars.area) for bars, _ in cages])
        thickest = (column.bars or self.choices["cage"].ladder[0][0]).diameters[-1]
        self.offer_length("lap", _FIRST_LAP * thickest, self.clear, "lap.length")
        self.offer_spacing("lap_spacing", math.inf, "lap.spacing")
        self.offer("lap_at_mid", (False, True), "lap.from_face")
        self.offer("dowels", (None, True), "dowels")
        self.rungs = self.consistent(self.rungs)

    @property
    def place(self) -> Hashable:
        """The same for columns that could be one type."""
        column = self.member
        return column.b, column.h, column.diameter, column.bars, column.faces, column.cover, column.fc

    def state(self) -> tuple[Hashable, ...]:
        return (self.thicker,)

    def is_open(self, key: str) -> bool:
        return (key == "bars" and self.thicker is not None) or super().is_open(key)

    def cares_for(self, names: Collection[str], keys: Collection[str]) -> bool:
        """Interaction surfaces are dear to work out, and ties hardly move them."""
        return "cage" in self.rungs or "dowels" in keys or not any(name.startswith("pmm_") for name in names)

    def values(self, chosen: Mapping[str, Any]) -> Edits:
        bars, faces = chosen.get("cage") or (self.thicker or self.member.bars, self.member.faces)
        length = self.member.get("lap.length") or chosen["lap"]
        return self.ties("ties", chosen, _legs(chosen.get("legs"), faces)) | {
            "cover": chosen["cover"],
            "bars": bars,
            "per_face": faces if "cage" in chosen else None,
            "lap.length": length,
            "lap.from_face": self.rounded((self.clear - length) / 2) if chosen["lap_at_mid"] else 0.0,
            "lap.spacing": chosen["lap_spacing"],
            "dowels": chosen["dowels"],
        }


class JointDesign(Design[Joint]):
    """Its column's end hoops run on through it, or closer and heavier ones."""

    def __init__(self, joint: Joint, column: Column, habits: Habits, around: Surroundings) -> None:
        super().__init__(joint, habits, around)
        self.faces, ties = None if column.diameter else column.faces, column.hoops.end
        self.offer_size("tie", habits.tie_bars, "hoops")
        self.offer_spacing("end", ties.spacing if ties else math.inf, "hoops")
        self.offer("legs", _LEGS, "hoops", start=max(ties.legs_each_way) - 2 if ties else 0)
        self.raise_to({"tie": sum(bar < ties.bar for bar in self.choices["tie"].ladder) if ties else 0})

    def values(self, chosen: Mapping[str, Any]) -> Edits:
        return {"hoops": Spaced(chosen["tie"], chosen["end"], _legs(chosen["legs"], self.faces))}


def _legs(number: int | None, faces: PerFace | None) -> tuple[int, int] | None:
    return (min(number, faces.b), min(number, faces.h)) if number and faces else None


def _cages(column: Column, habits: Habits) -> list[tuple[Bars, PerFace | None]]:
    """Evenly spaced bars of one size, the lightest first."""
    b, h, ring = column.b or 0, column.h or 0, math.pi * ((column.diameter or 0) - 3 * habits.cover)
    shapes: dict[int, PerFace | None] = {}
    for pitch in _PITCHES:
        if column.diameter:
            shapes[max(2 * round(ring / pitch / 2), 6)] = None
        else:
            on_b, on_h = (max(math.ceil((side - 3 * habits.cover) / pitch) + 1, 2) for side in (b, h))
            faces = column.per_face or PerFace(b=on_b, h=on_h)
            shapes[2 * (faces.b + faces.h) - 4] = faces
    each = [(Bars.of([Group(n, bar)]), faces) for n, faces in shapes.items() for bar in bars_of(habits.column_bars)]
    each.sort(key=lambda cage: cage[0].area)
    least, kept = _LEAST_RATIO * (b * h or math.pi * (column.diameter or 0) ** 2 / 4), []
    for cage in each:
        if cage[0].area >= least:
            kept.append(cage)
            least = _STEP * cage[0].area
    return kept or each[-1:]
