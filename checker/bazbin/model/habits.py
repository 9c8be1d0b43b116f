"""How an office likes to detail. These are habits of building, not limits of any code."""

from __future__ import annotations

from typing import Annotated

from pydantic import Field

from bazbin.model.fields import Cover, Part, plain_number, quantity

_Sizes = Annotated[tuple[Annotated[float, plain_number(6, 50)], ...], Field(min_length=1, max_length=12)]  # in mm
_Spacings = Annotated[tuple[Annotated[float, quantity("length", 50, 600)], ...], Field(min_length=1, max_length=40)]


class Habits(Part):
    beam_bars: _Sizes = (12, 14, 16, 18, 20, 22, 25)
    most_sizes: Annotated[int, plain_number(1, 12, whole=True)] = 3  # of those, in one building
    side_bars: _Sizes = (12, 14, 16, 20)
    column_bars: _Sizes = (16, 18, 20, 22, 25, 28)
    wall_bars: _Sizes = (10, 12, 14, 16, 18, 20, 22, 25)
    tie_bars: _Sizes = (10, 12, 14)
    spacings: _Spacings = (50, 60, 75, 100, 125, 150, 200, 250, 300)
    length_step: Annotated[float, quantity("length", 10, 500)] = 50.0
    cover: Cover = 40.0  # of members that have none; more is taken where a rule asks for it
    bar_gap: Annotated[float, quantity("length", 20, 200)] = 35.0  # clear, between a beam's bars
    stock_length: Annotated[float, quantity("length", 6000, 24_000)] = 12_000.0
    grouping: Annotated[float, plain_number(0, 1)] = 0.05  # the share of steel that one type for several may add
