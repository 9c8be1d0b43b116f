"""Leaner added bars at the supports whose joints the beams' steel overloads."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import product
from typing import Any, NamedTuple

from bazbin.detailing.proposal.beams import FEWEST, BeamDesign
from bazbin.detailing.proposal.climbing import no_worse
from bazbin.detailing.proposal.design import Design, Rungs
from bazbin.detailing.proposal.lines import Line
from bazbin.detailing.proposal.workshop import Workshop
from bazbin.detailing.remedies.strains import UNDECIDED, Strains
from bazbin.model.beam import FACES

_HOPELESS = 1.4  # a joint over this ratio is not saved by rounding
_LEANEST = 0.7  # of the steel that is there
_OPTIONS = 5


class _Node(NamedTuple):
    """One face of a beam line at one support."""

    face: str
    ends: list[tuple[BeamDesign, str]]

    def lean(self) -> list[tuple[int, int]]:
        """Rungs of the count and of the added bars' size that give less steel, the least first."""
        design, end = self.ends[0]
        through, bar, thinner = design.rungs[self.face], design.sizes[self.face], design.added_sizes(self.face)

        def area(count: int, size: int) -> float:
            return (through + FEWEST) * bar.area + (count - through) * thinner[size].area

        count, size = (design.rungs[f"{self.face}.{end}{part}"] for part in ("", ".thinner"))
        now, options = area(count, min(size, len(thinner) - 1)), dict[int, tuple[int, int]]()
        for one in product(range(through, min(count + 1, design.top(self.face)) + 1), range(len(thinner))):
            if _LEANEST * now <= area(*one) < 0.985 * now:
                options.setdefault(round(50 * area(*one) / now), one)  # the fewest bars, of those with like steel
        each = [options[share] for share in sorted(options)]
        return each[:: -max(len(each) // _OPTIONS, 1)][::-1]

    def rungs(self, design: BeamDesign, end: str, option: tuple[int, int]) -> Rungs:
        return design.rungs | {f"{self.face}.{end}": option[0], f"{self.face}.{end}.thinner": option[1]}


def ease_joints(shop: Workshop, lines: Sequence[Line]) -> set[str]:
    """Returns the beams that changed. Where no joint comes to pass, the plainer bars stay."""
    before = shop.joint_strains()
    near = {name for name, own in before.items() if UNDECIDED < _worst(own) < _HOPELESS}
    kept = {name: (design.rungs, design.strains) for name, design in shop.designs.items()}
    changes: dict[str, list[_Node]] = defaultdict(list)
    for face, parity in product(FACES, (0, 1)):  # a span has one end tried at a time
        nodes = [pair for line in lines for pair in _nodes(shop, line, face, parity) if pair[0] in near]
        for joint, node in _leaner(shop, nodes):
            changes[joint].append(node)
    after = shop.joint_strains() if changes else before
    for joint, own in changes.items():
        if len(_failing(after[joint])) >= len(_failing(before[joint])):
            for node in own:
                for design, end in node.ends:
                    old, name = kept[design.member.id][0], f"{node.face}.{end}"
                    design.rungs = node.rungs(design, end, (old[name], old[f"{name}.thinner"]))
    return {name for name, design in shop.designs.items() if design.rungs != kept[name][0]}


def _failing(strains: Strains) -> set[str]:
    return {spot.rule for spot, ratio in strains.items() if ratio > UNDECIDED}


def _worst(strains: Strains) -> float:
    return max(strains.values(), default=0)


def _nodes(shop: Workshop, line: Line, face: str, parity: int) -> Iterator[tuple[str, _Node]]:
    """Every other support of a line that is a joint, with that joint."""
    sides = list(zip([[], *line.spans], [*line.spans, []], strict=True))
    for before, after in sides[parity::2]:
        ends = [(design, "right") for design in before] + [(design, "left") for design in after]
        joint = next(filter(None, (shop.joint_at(design.member, design.piece.own(end)) for design, end in ends)), None)
        if joint and all(design.is_open(f"{face}.mid") for design, _ in ends):
            alike = len({design.rungs[f"{face}.{end}"] for design, end in ends}) == 1
            parts = [ends] if alike else [ends[: len(before)], ends[len(before) :]]
            yield from ((joint, _Node(face, part)) for part in parts)


def _leaner(shop: Workshop, nodes: list[tuple[str, _Node]]) -> Iterator[tuple[str, _Node]]:
    """Gives each node the least steel that strains none of its spans."""
    options = [node.lean() for _, node in nodes]
    trials: list[tuple[Design[Any], list[Rungs]]] = [
        (design, [node.rungs(design, end, one) for one in own])
        for (_, node), own in zip(nodes, options, strict=True)
        for design, end in node.ends
    ]
    found = shop.climber.measure(trials)
    for (joint, node), own in zip(nodes, options, strict=True):
        for i, option in enumerate(own):
            if all(no_worse(design.strains, found[design.member.id][i]) for design, _ in node.ends):
                for design, end in node.ends:
                    design.rungs = node.rungs(design, end, option)
                yield joint, node
                break
