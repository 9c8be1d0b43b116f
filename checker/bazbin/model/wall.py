"""A structural wall, one storey of it."""

from __future__ import annotations

from collections.abc import Iterator
from math import inf
from typing import Annotated, Any, Literal

from pydantic import PlainValidator, ValidationInfo, model_validator

from bazbin.messages import say
from bazbin.model.bars import Bars, Spaced, read_spaced
from bazbin.model.column import PerFace
from bazbin.model.fields import (
    Choice,
    Coordinate,
    Count,
    Cover,
    Distance,
    Flag,
    LongBars,
    Name,
    Part,
    SpacedBars,
    Span,
    Thickness,
    choice,
    plain_number,
    quantity,
    units_of,
)
from bazbin.model.member import Fault, Member
from bazbin.model.modelled import Modelled
from bazbin.model.required import Required

Height = Annotated[float, quantity("length", 0, 1_500_000)]


def _ties(value: object, info: ValidationInfo) -> Spaced | str:
    return "none" if choice(value) == "none" else read_spaced(str(value), units_of(info))


class Leg(Part):
    """One rectangle of a flanged wall, in its local axes. Legs overlap where they join."""

    axis: Annotated[int, plain_number(2, 3, whole=True)] = 2  # the local axis that it runs along
    length: Span
    thickness: Thickness
    centre: tuple[Coordinate, Coordinate] = (0.0, 0.0)  # along local 2, and along local 3


class Boundary(Part):
    """The cage at each end of the wall, described like a column: h runs along the wall and b across it."""

    length: Distance | None = None  # from the wall's end, with the cover on both sides of the cage
    width: Thickness | None = None  # the wall's thickness, if not said
    bars: LongBars | None = None
    per_face: PerFace | None = None
    ties: Annotated[Spaced | Literal["none"], PlainValidator(_ties, json_schema_input_type=str)] | None = None
    hoop_length: Span | None = None  # along the wall, of the longest of several hoops that overlap

    @model_validator(mode="before")
    @classmethod
    def _none_is_no_cage(cls, value: Any) -> Any:
        return {"length": 0, "bars": Bars(), "ties": "none"} if choice(value) == "none" else value

    @property
    def complete(self) -> bool:
        return None not in (self.length, self.bars, self.ties)

    @property
    def faces(self) -> tuple[int, int] | None:
        """Bars across the wall and along it; two rows unless `per_face` says otherwise."""
        if self.per_face:
            return self.per_face.b, self.per_face.h
        return (2, self.bars.count // 2) if self.bars is not None and self.bars.count % 2 == 0 else None

    @property
    def rows_in_doubt(self) -> bool:
        """Its ties have more legs along the wall than two rows of bars would use."""
        inner_legs = isinstance(self.ties, Spaced) and self.ties.legs_each_way[0] > 2
        return bool(inner_legs and not self.per_face and self.bars and self.bars.count > 4)


class Wall(Member):
    places = ("bottom", "mid", "top")

    kind: Literal["wall"] = "wall"
    length: Span | None = None  # overall, along local 2: V2 and M3 act in this plane
    thickness: Thickness | None = None
    legs: tuple[Leg, ...] | None = None  # of a flanged wall; they take the place of `length` and `thickness`
    irregular: Flag | None = None  # no set of rectangles describes it, so `length` is not that of a plane wall
    required: Required | None = None
    modelled: Modelled | None = None
    storey_height: Span | None = None
    clear_height: Span | None = None  # between the floors that hold it sideways
    segment_height: Span | None = None  # beside an opening; the clear height, if not said
    wall_height: Height | None = None  # of the whole wall, from its base
    wall_length: Span | None = None  # of the whole pierced wall that this is a segment of
    level: Height | None = None  # of this storey's foot, above the wall's base
    critical_section: Height | None = None  # above the wall's base; the base itself, if not said
    below: Name | None = None  # the storey of this wall that it stands on
    storeys: Count | None = None  # above the critical section
    displacement: Distance | None = None  # the design displacement of the wall's top, in its plane
    dynamic_analysis: Flag | None = None  # the forces come from a linear dynamic analysis
    k_braced: Annotated[float, plain_number(0.5, 2)] | None = None  # effective length factor, out of its plane
    sustained_share: Annotated[float, plain_number(0, 1)] | None = None  # of the factored axial load
    retaining: Flag | None = None  # a cantilever retaining wall, or the wall of a one-storey basement
    ductile_coupled: Flag | None = None  # the system is designed as one of ductile coupled walls
    bar_cover: Cover | None = None  # to the centre of the vertical bars; used where `cover` is unknown
    vertical: SpacedBars | None = None  # the number in front counts the curtains
    horizontal: SpacedBars | None = None
    horizontal_end: Annotated[Literal["hook", "u-bar", "straight"], Choice] | None = None
    boundary: Boundary = Boundary.unstated()

    @property
    def outline(self) -> tuple[Leg, ...] | None:
        if self.legs:
            return self.legs
        if self.irregular or self.length is None or self.thickness is None:
            return None
        return (Leg.model_construct(length=self.length, thickness=self.thickness),)

    def lacks(self, key: str) -> bool:
        if key in ("length", "thickness") and self.legs:
            return False
        if key == "length" and self.irregular:
            return False  # it would not help: `legs` is asked for
        if key == "legs":
            return bool(self.irregular and not self.legs)
        if key == "below":
            return self.below is None and bool(self.level or self.critical_section)
        if key == "boundary.per_face":
            return self.boundary.bars is not None and (self.boundary.faces is None or self.boundary.rows_in_doubt)
        return super().lacks(key)

    def references(self) -> Iterator[tuple[str, str]]:
        if self.below:
            yield "below", self.below

    def faults(self) -> Iterator[Fault]:
        for key, mesh in (("vertical", self.vertical), ("horizontal", self.horizontal)):
            if mesh and (not mesh.legs or mesh.legs[0] != mesh.legs[1] or mesh.legs[0] > 4):
                yield key, say("wall.curtains")
        if self.wall_height is not None:
            for key, height in (("level", self.level), ("critical_section", self.critical_section)):
                if (height or 0) >= self.wall_height:
                    yield ("wall_height" if height is None else key), say("wall.above_top")
        if self.wall_length and any(leg.axis == 2 and leg.length > self.wall_length for leg in self.outline or ()):
            yield "wall_length", say("wall.segment_too_long")
        if self.legs and not any(leg.axis == 2 for leg in self.legs):
            yield "legs", say("wall.no_web")
        if 2 * max(self.cover or 0, self.bar_cover or 0) > min(
            (leg.thickness for leg in self.outline or ()), default=inf
        ):
            yield "thickness", say("wall.cover_too_deep")
        yield from self._misfits(self.boundary)

    def _misfits(self, cage: Boundary) -> Iterator[Fault]:
        legs = self.outline or ()
        if legs and 2 * (cage.length or 0) > max(leg.length for leg in legs):
            yield "boundary.length", say("wall.boundaries_overlap")
        if legs and cage.width and cage.width < min(leg.thickness for leg in legs):
            yield "boundary.width", say("wall.boundary_thinner")
        if cage.width and not cage.length:
            yield "boundary.width", say("wall.width_needs_length")
        if not cage.bars or not cage.bars.count:
            return
        if len(cage.bars.groups) > 1:
            yield "boundary.bars", say("wall.one_bar_size")
        elif cage.per_face and (count := 2 * (cage.per_face.b + cage.per_face.h) - 4) != cage.bars.count:
            yield "boundary.per_face", say("model.per_face_count", count=count, bars=cage.bars.count)
        elif cage.faces:
            width = cage.width or min((leg.thickness for leg in legs), default=None)
            for size, count in zip((width, cage.length), cage.faces, strict=True):
                if size is not None and count > 1 and size < 2 * (self.cover or 0) + count * cage.bars.diameters[0]:
                    yield "boundary.bars", say("model.column_bars_overlap", bars=str(cage.bars))
                    return
