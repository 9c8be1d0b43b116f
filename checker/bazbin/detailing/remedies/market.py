"""What a site can buy and set out. These are habits of building, not limits of any code."""

from __future__ import annotations

from bazbin.model.bars import Bar, read_bars

_METRIC = tuple(Bar.round(float(size)) for size in (8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40))
_US = tuple(read_bars(f"1#{size}").groups[0].bar for size in (3, 4, 5, 6, 7, 8, 9, 10, 11))
SPACINGS = tuple(sorted(map(float, {*range(50, 190, 10), *range(50, 300, 25), *range(300, 500, 50)}), reverse=True))
EASY_SPACING = 100.0  # closer than this, concrete is hard to place
FIRST_BAR = Bar.round(10.0)  # to start from, where there is no steel at all
THICKEST_TIE = 16.0


def larger(bar: Bar, most: int) -> list[Bar]:
    return [size for size in _series(bar) if size.diameter > bar.diameter][:most]


def smaller(bar: Bar, most: int) -> list[Bar]:
    return [size for size in reversed(_series(bar)) if size.diameter < bar.diameter][:most]


def _series(bar: Bar) -> tuple[Bar, ...]:
    return _US if bar in _US else _METRIC
