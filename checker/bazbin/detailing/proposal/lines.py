"""A beam line's spans, drawn as one: the same continuous bars along it, and the same added bars across a support."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from itertools import accumulate, pairwise

from bazbin.detailing.proposal.beams import BeamDesign
from bazbin.detailing.proposal.weight import Surroundings
from bazbin.model.beam import FACES, PLACES
from bazbin.model.beam_lines import BeamLine, Span, beam_lines
from bazbin.model.habits import Habits

_SPARE = 1500.0  # of a bar as rolled, for its laps and hooks
_SHORTEST_LAPPED = 2500.0  # a span with room for a lap


class Line:
    def __init__(self, line: BeamLine, habits: Habits, around: Surroundings) -> None:
        lengths = [sum(piece.beam.length or piece.beam.clear_span or 0 for piece in s.pieces) for s in line.spans]
        lapped = {face: set(_lapped(line.spans, lengths, face, habits.stock_length)) for face in FACES}
        self.spans = [
            [
                BeamDesign(piece, habits, around, [face for face in FACES if i in lapped[face]], sum(lengths) - length)
                for piece in span.pieces
            ]
            for i, (span, length) in enumerate(zip(line.spans, lengths, strict=True))
        ]
        self.designs = [design for span in self.spans for design in span]
        for before, after in pairwise(self.spans):
            for face in FACES:
                if _can_share(before[0], after[0], face):
                    for end, span in (("right", before), ("left", after)):
                        for design in span:
                            design.shared.add((face, end))

    @property
    def place(self) -> Hashable:
        """The same for lines that lie above one another and have the same sections."""
        return tuple(
            (
                tuple(round(x / 200) for x in (one.piece.point("left") or ())[:2]) or one.member.id,
                one.member.b,
                one.member.h,
            )
            for one in self.designs
        )

    def unify(self) -> None:
        for span in self.spans:
            for design in span:
                design.raise_to({name: max(one.rungs[name] for one in span) for name in design.rungs})
        for face in FACES:
            designs = [design for design in self.designs if design.is_open(f"{face}.mid")]
            for before, after in pairwise(self.spans):
                _share(before, after, face)
            everywhere = min((one.rungs[f"{face}.{place}"] for one in designs for place in PLACES), default=0)
            through = max([everywhere, *(design.rungs[face] for design in designs)])
            for design in designs:
                design.raise_to({face: through})


def lines_of(habits: Habits, around: Surroundings) -> list[Line]:
    """Of the beams whose size and span are known."""
    members = around.project.members
    beams = [m for m in members if m.kind == "beam" and m.get("b") and m.get("h") and m.get("clear_span")]
    return [Line(line, habits, around) for line in beam_lines(beams)]


def _can_share(one: BeamDesign, other: BeamDesign, face: str) -> bool:
    """As one bar, centred on the support. A cantilever or a short span would stretch its neighbour's, or outrun it."""
    alike = all(
        own.is_open(f"{face}.{place}") and not own.member.cantilever for own in (one, other) for place in PLACES
    )
    level = face == "top" or one.member.h == other.member.h
    return alike and level and max(one.span, other.span) <= 2 * min(one.span, other.span)


def _share(before: list[BeamDesign], after: list[BeamDesign], face: str) -> None:
    ends = [(design, f"{face}.right") for design in before] + [(design, f"{face}.left") for design in after]
    if not all(design.is_open(f"{face}.mid") for design, _ in ends):
        return
    if face == "bottom" and before[0].member.h != after[0].member.h:
        return
    count, reach = (max(design.rungs[name + part] for design, name in ends) for part in ("", ".reach"))
    if any(reach > design.top(f"{name}.reach") for design, name in ends):
        for design, name in ends:
            design.shared.discard((face, name.partition(".")[2]))
    for design, name in ends:
        design.raise_to({name: count} | ({f"{name}.reach": reach} if (face, "right") in before[0].shared else {}))


def _lapped(spans: tuple[Span, ...], lengths: list[float], face: str, stock: float) -> Iterator[int]:
    """The fewest spans to lap in, so that no bar is longer than it is rolled."""
    starts, share = [0.0, *accumulate(lengths)], 0.5 if face == "top" else 0.1
    roomy = [
        i
        for i, span in enumerate(spans)
        if (span.beam.clear_span or 0) >= _SHORTEST_LAPPED and not span.beam.cantilever
    ]
    places, last = {i: starts[i] + share * lengths[i] for i in roomy}, 0.0
    while starts[-1] - last > stock - _SPARE and (ahead := [i for i in places if places[i] > last + _SPARE]):
        number = max((i for i in ahead if places[i] - last <= stock - _SPARE), default=ahead[0])
        last = places[number]
        yield number
