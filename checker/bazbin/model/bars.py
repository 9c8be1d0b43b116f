"""Bars and ties, and the notation that drawings use for them."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

from bazbin.errors import BadValue
from bazbin.model.spelling import number, plain
from bazbin.model.units import DEFAULT_UNITS, Units

# ASTM A615 sizes: diameter (in) and nominal area (in²), which is not quite the circle's.
_US_BARS = {
    2: (0.25, 0.05), 3: (0.375, 0.11), 4: (0.5, 0.2), 5: (0.625, 0.31), 6: (0.75, 0.44), 7: (0.875, 0.6),
    8: (1.0, 0.79), 9: (1.128, 1.0), 10: (1.27, 1.27), 11: (1.41, 1.56), 14: (1.693, 2.25), 18: (2.257, 4.0),
}  # fmt: skip
_DIAMETERS = (2.0, 60.0)
_MOST_BARS = 1000
_WIDEST_SPACING = 2000.0
_BAR = r"-?(?:#(\d{1,2})|(?:HD|FI|PHI|[TDRFΦϕØ⌀∅ф])(\d{1,3}(?:[.,٫]\d{1,6})?))"
_GROUP = re.compile(rf"(\d{{1,4}}){_BAR}", re.IGNORECASE)
_CUT = re.compile(r"(.+?)[,،(]?([LR])=([^()]+)\)?", re.IGNORECASE)
_SHORTEST = {"L": 300.0, "R": 100.0}
LONGEST_BAR = 12_000.0  # as rolled
_SPACED = re.compile(rf"(?:(\d{{1,2}})(?:[X×*](\d{{1,2}}))?)?{_BAR}@(.+?)(?:C/C)?", re.IGNORECASE)


class Bar(NamedTuple):
    diameter: float
    area: float

    @classmethod
    def round(cls, diameter: float) -> Bar:
        return cls(diameter, math.pi * diameter**2 / 4)

    def __str__(self) -> str:
        for size in _US_BARS:
            if self == _us_bar(size):
                return f"#{size}"
        return f"T{self.diameter:.4g}"


class Group(NamedTuple):
    number: int
    bar: Bar


class Cut(NamedTuple):
    """Added bars, and how long they are. docs/members/beams.md says what each of the two measures."""

    layer: int
    number: int
    bar: Bar
    length: float
    from_face: bool = False  # `R=`, their reach from the support's face; else `L=`, the whole bar as it is cut

    def __str__(self) -> str:
        return f"{self.number}{self.bar} {'R' if self.from_face else 'L'}={self.length / 10:.6g}cm"


@dataclass(frozen=True)
class Bars:
    """Longitudinal bars in layers, the outermost first. No layers means no bars, not unknown ones."""

    layers: tuple[tuple[Group, ...], ...] = ()
    measured: tuple[Cut, ...] | None = None  # never empty, so that bars without lengths keep their stored digests

    @property
    def cuts(self) -> tuple[Cut, ...]:
        """Those of them that have a length."""
        return self.measured or ()

    @classmethod
    def of(cls, *layers: list[Group]) -> Bars:
        """Like bars are added up and the largest put first, so that equal steel compares equal."""
        tidy = []
        for layer in layers:
            bars = sorted({bar for count, bar in layer if count}, reverse=True)
            tidy.append(tuple(Group(sum(n for n, other in layer if other == bar), bar) for bar in bars))
        return cls(tuple(layer for layer in tidy if layer))

    def cut(self, cuts: Iterable[Cut]) -> Bars:
        """The same bars, of which these have a length."""
        counts: Counter[Cut] = Counter()
        for cut in cuts:
            counts[cut._replace(number=0, length=round(cut.length, 1))] += cut.number
        tidy = (cut._replace(number=number) for cut, number in counts.items() if number)
        return Bars(self.layers, tuple(sorted(tidy, key=lambda cut: (cut.layer, -cut.length, cut))) or None)

    def plus(self, added: Bars, layer: int = 0) -> Bars:
        """With more bars, whose outermost layer joins this one."""
        counts = self.counts + Counter({(at + layer, bar): n for (at, bar), n in added.counts.items()})
        return Bars.counted(counts, [*self.cuts, *(cut._replace(layer=cut.layer + layer) for cut in added.cuts)])

    @classmethod
    def counted(cls, counts: Counter[tuple[int, Bar]], cuts: Iterable[Cut] = ()) -> Bars:
        """From the number of each bar in each layer. Empty layers close up."""
        used = sorted({at for (at, _), n in counts.items() if n > 0})
        layers = ([Group(n, bar) for (at, bar), n in counts.items() if at == own and n > 0] for own in used)
        return cls.of(*layers).cut(cut._replace(layer=used.index(cut.layer)) for cut in cuts if cut.number)

    @property
    def counts(self) -> Counter[tuple[int, Bar]]:
        """By layer and bar."""
        return Counter({(at, bar): n for at, layer in enumerate(self.layers) for n, bar in layer})

    @property
    def uncut(self) -> Counter[tuple[int, Bar]]:
        """Likewise, of the bars that have no length."""
        counts = self.counts
        for cut in self.cuts:
            counts[cut.layer, cut.bar] -= cut.number
        return +counts

    @cached_property
    def groups(self) -> tuple[Group, ...]:
        return tuple(group for layer in self.layers for group in layer)

    @cached_property
    def count(self) -> int:
        return sum(count for count, _ in self.groups)

    @cached_property
    def area(self) -> float:
        return sum(count * bar.area for count, bar in self.groups)

    @cached_property
    def diameters(self) -> tuple[float, ...]:
        return tuple(sorted({bar.diameter for _, bar in self.groups}))

    def __str__(self) -> str:
        return written(self.uncut, self.cuts)


def written(uncut: Counter[tuple[int, Bar]], cuts: Iterable[Cut] = ()) -> str:
    """In the notation; an empty layer before a filled one is `0`."""
    terms = [(at, f"{n}{bar}") for (at, bar), n in sorted(uncut.items(), reverse=True) if n > 0]
    terms += [(cut.layer, str(cut)) for cut in cuts]
    layers = range(max((at for at, _ in terms), default=0) + 1)
    return " | ".join("+".join(term for at, term in terms if at == layer) or "0" for layer in layers)


@dataclass(frozen=True)
class Spaced:
    """Bars at a spacing: stirrups, ties, a spiral, or the mesh of a wall or slab."""

    bar: Bar
    spacing: float
    legs: tuple[int, int] | None = None  # counted across b (they resist V2), and across h; None if not written

    @property
    def legs_each_way(self) -> tuple[int, int]:
        """With no number written, one closed hoop."""
        return self.legs or (2, 2)

    def __str__(self) -> str:
        legs = "x".join(map(str, dict.fromkeys(self.legs or ())))
        return f"{legs}{self.bar}@{self.spacing:.5g}"


def read_bars(text: str, units: Units = DEFAULT_UNITS) -> Bars:
    """`3T20+2T18` is one layer, `4T20 | 2T20` two, and `0` none. In `3T18+2T20 L=250` the 2T20 are 250 cm long."""
    return _bars(text, units.sizes.get("length"))


@lru_cache(maxsize=4096)
def _bars(text: str, length_unit: float | None) -> Bars:
    squeezed = _squeeze(text)
    if squeezed == "0":
        return Bars()
    counts: Counter[tuple[int, Bar]] = Counter()
    cuts = []
    for at, layer in enumerate(squeezed.split("|")):
        for term in layer.split("+"):
            cut = _CUT.fullmatch(term) if len(term) < 80 else None
            match = _GROUP.fullmatch(cut[1] if cut else term)
            if not match:
                raise BadValue("model.bad_bars", value=text[:60])
            count, bar = int(match[1]), _bar(match[2], match[3])
            counts[at, bar] += count
            if cut:
                letter = cut[2].upper()
                cuts.append(Cut(at, count, bar, _bar_length(letter, cut[3], length_unit), letter == "R"))
    if counts.total() > _MOST_BARS:
        raise BadValue("model.bad_bars", value=text[:60])
    return Bars.counted(counts, cuts)


def _bar_length(letter: str, text: str, length_unit: float | None) -> float:
    """Drawings write m, cm or mm and name none. Unless the file does, just one of them must make it a bar."""
    sizes = (length_unit,) if length_unit else (1.0, 10.0, 1000.0)
    readings = {Units({"length": size}).read(text, "length") for size in sizes}
    possible = sorted(length for length in readings if _SHORTEST[letter] <= length <= LONGEST_BAR)
    if not possible:
        raise BadValue("bar_lengths.odd", value=f"{letter}={text}", low=_SHORTEST[letter], high=LONGEST_BAR)
    if len(possible) > 1:
        raise BadValue("bar_lengths.ambiguous", value=f"{letter}={text}")
    return possible[0]


def read_spaced(text: str, units: Units = DEFAULT_UNITS) -> Spaced:
    """`T10@100`, `4T10@10cm`, or `4x3T10@100` for four legs across b and three across h."""
    return _spaced(text, units.sizes.get("length"))


@lru_cache(maxsize=4096)
def _spaced(text: str, length_unit: float | None) -> Spaced:
    units = Units({"length": length_unit} if length_unit else {})
    match = _SPACED.fullmatch(_squeeze(text))
    if not match or any(legs and not int(legs) for legs in match.group(1, 2)):
        raise BadValue("model.bad_ties", value=text[:60])
    if re.match(r"\d+/\d\d", match[5]):  # drawings write T10@100/200 for the ends and the middle
        raise BadValue("model.two_spacings", value=text[:60])
    bar, spacing = _bar(match[3], match[4]), units.read(match[5], "length")
    if "length" not in units.sizes and match[5][-1].isdigit() and spacing <= _could_be_centimetres(bar):
        raise BadValue("model.ambiguous_spacing", value=text, spacing=spacing)
    if not bar.diameter < spacing <= _WIDEST_SPACING:
        raise BadValue("model.odd_spacing", value=text, spacing=spacing)
    legs = (int(match[1]), int(match[2] or match[1])) if match[1] else None
    return Spaced(bar, spacing, legs)


def _could_be_centimetres(bar: Bar) -> float:
    """The largest bare spacing that is likelier in cm. Only laboratory wire is really set that close."""
    if bar.diameter < 6 or (not bar.diameter.is_integer() and str(bar).startswith("T")):
        return 0
    return 25 if bar.diameter < 8 else 30 if bar.diameter < 9 else 45


def _squeeze(text: str) -> str:
    typed = plain(text)
    if re.search(r"\d\s+\d", typed):  # "3T20 2T18" must not become 3T202T18
        return typed
    return re.sub(r"\s", "", typed)


def _bar(us_size: str | None, diameter: str | None) -> Bar:
    if us_size is not None:
        if int(us_size) not in _US_BARS:
            raise BadValue("model.unknown_bar", size=f"#{us_size}")
        return _us_bar(int(us_size))
    size = number(diameter or "")
    if not _DIAMETERS[0] <= size <= _DIAMETERS[1]:
        raise BadValue("model.unknown_bar", size=f"T{diameter}")
    return Bar.round(size)


def _us_bar(size: int) -> Bar:
    diameter, area = _US_BARS[size]
    return Bar(diameter * 25.4, area * 25.4**2)
