"""The bar of each face of each beam line: a few sizes for the building, light, and thin enough to be anchored."""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from itertools import combinations

import numpy as np

from bazbin.detailing.proposal.beams import BeamDesign, count_for
from bazbin.detailing.proposal.design import bars_of, with_values
from bazbin.detailing.proposal.lines import Line
from bazbin.detailing.proposal.workshop import Workshop
from bazbin.detailing.remedies.bench import Ask, Search, run_searches
from bazbin.detailing.remedies.strains import UNDECIDED, Strains, ratios_by_place
from bazbin.engine.checking import sheets_for
from bazbin.facts.beam.seats import ENDS
from bazbin.facts.joint.layout import arms
from bazbin.model.bars import Bar, Bars, Group
from bazbin.model.beam import FACES, PLACES

Areas = dict[str, dict[str, float]]  # by face and place
_Face = tuple[str, str]  # a beam's id, and one of its faces
_FLEXURE = "beam.flexure"  # every pack has it
_LEAST_RATIO, _MOST_RATIO = 0.003, 0.03  # of the section, to guess with
_FLUID_DIAMETER, _TIGHT = 18.0, 0.6
_LONG_WEIGHTS = {"left": 1.0, "mid": 0.7, "right": 1.0}  # steel at a support also loads the joint
_PER_BAR, _SECOND_LAYER, _NO_ROOM, _UNANCHORED = 25.0, 0.12, 3.0, 3.0  # mm², and shares of the steel


def choose_sizes(shop: Workshop, lines: Sequence[Line]) -> None:
    designs = [design for line in lines for design in line.designs]
    areas = run_searches(shop.building, {design.member.id: _flexural_areas(design) for design in designs})
    _mark_tight_joints(shop, designs, areas)
    bars, unanchored = bars_of(shop.habits.beam_bars), dict[Bar, Counter[_Face]]()
    for bar in bars:
        for design in designs:
            for face in FACES:
                design.sized(face, bar, dict.fromkeys(PLACES, 0.0))
        unanchored[bar] = _unanchored(shop, designs) if bars[1:] else Counter()
    costs = {
        (line, face): {bar: _cost(line, face, bar, areas, unanchored[bar]) for bar in bars}
        for line in lines
        for face in FACES
    }
    few = min(
        combinations(bars, min(shop.habits.most_sizes, len(bars))),
        key=lambda some: sum(min(own[bar] for bar in some) for own in costs.values()),
    )
    stacks: dict[Hashable, Counter[Bar]] = defaultdict(Counter)
    for (line, face), own in costs.items():
        stacks[line.place, face].update({bar: round(own[bar]) for bar in few})
    for (line, face), own in costs.items():
        best, usual = min(few, key=own.__getitem__), min(few, key=stacks[line.place, face].__getitem__)
        for design in line.designs:
            bar = usual if own[usual] <= (1 + shop.habits.grouping) * own[best] else best
            design.sized(face, bar, areas[design.member.id][face])
    for line in lines:
        line.unify()


def _flexural_areas(design: BeamDesign) -> Search[Areas]:
    """A guess, from two bars of whatever area would bring each place's ratio to 1."""
    beam = design.built()
    section = (beam.b or 0) * (beam.h or 0)
    areas = {face: dict.fromkeys(PLACES, _LEAST_RATIO * section) for face in FACES}
    for _ in range(3):
        found: list[Strains] = yield Ask(
            [with_values(beam, _fluid(design, areas))], strains="upper", only=frozenset({_FLEXURE}), probe=True
        )
        ratios: dict[tuple[str, str], float] = {}
        for spot, ratio in found[0].items():
            if spot.rule == _FLEXURE and ratio > UNDECIDED and spot.words[1:] and spot.words[0] in PLACES:
                key = spot.words[1].removesuffix("_face"), design.piece.own(spot.words[0])
                ratios[key] = max(ratio, ratios.get(key, 0))
        for (face, place), ratio in ratios.items():
            areas[face][place] = min(areas[face][place] * ratio, _MOST_RATIO * section)
        if not ratios:
            break
    return areas


def _fluid(design: BeamDesign, areas: Areas) -> dict[str, Bars]:
    return {
        f"{face}.{design.piece.own(place)}": Bars.of([Group(2, Bar(_FLUID_DIAMETER, area / 2))])
        for face in FACES
        for place, area in areas[face].items()
    }


def _mark_tight_joints(shop: Workshop, designs: Sequence[BeamDesign], areas: Mapping[str, Areas]) -> None:
    """Those that the steel for flexure alone takes much of."""
    fluid = {one.member.id: with_values(one.built(), _fluid(one, areas[one.member.id])) for one in designs}
    project = shop.project()
    sheet = sheets_for(replace(project, members=tuple(fluid.get(m.id, m) for m in project.members)), shop.pack)["joint"]
    tight: set[str] = set()
    for _, scope, worst in ratios_by_place(sheet) if len(sheet.table) else ():
        if scope == "sway":
            tight |= {sheet.table.members[i].id for i in sheet.table.ancestors(scope)[worst > _TIGHT].tolist()}
    for design in designs:
        design.tight = {end for end in ENDS if shop.joint_at(design.member, design.piece.own(end)) in tight}


def _unanchored(shop: Workshop, designs: Sequence[BeamDesign]) -> Counter[_Face]:
    """The faces whose bars, as they are sized, break a rule of anchorage: the beam's own, or a joint's."""
    found: Counter[_Face] = Counter()
    rules = frozenset(rule for rule, keys in shop.climber.keys("beam").items() if "anchorage.length" in keys)
    ended = [one for one in designs if not all(shop.around.seats[one.member.id, e].inner for e in ENDS)]
    for name, (strains,) in shop.climber.measure(
        ((one, [one.rungs | {"confined": 1}]) for one in ended), rules
    ).items():
        spots = (spot for spot, ratio in strains.items() if ratio != UNDECIDED and spot.rule in rules)
        found.update({(name, face) for spot in spots for face in FACES if f"{face}_face" in spot.words})
    sheets = sheets_for(shop.project({one.member.id: one.rungs | {"confined": 1} for one in designs}), shop.pack)
    joints, beams = sheets["joint"], sheets["beam"].table.members
    for _, scope, worst in ratios_by_place(joints) if len(joints.table) else ():
        if scope == "bars":
            rows = np.flatnonzero((worst > 1) & (worst != UNDECIDED))
            own = zip(joints.table.memo(arms).beam[rows // 2].tolist(), (rows % 2).tolist(), strict=True)
            found.update({(beams[beam].id, FACES[face]) for beam, face in own if beam >= 0})
    return found


def _cost(line: Line, face: str, bar: Bar, areas: Mapping[str, Areas], unanchored: Counter[_Face]) -> float:
    cost = 0.0
    for design in line.designs:
        most, own = design.per_layer(bar), 0.0
        for place, area in areas[design.member.id][face].items():
            count = count_for(area, bar)
            layers = math.ceil(count / most)
            crowding = _SECOND_LAYER * (layers > 1) + _NO_ROOM * max(layers - 2, 0)
            own += _LONG_WEIGHTS[place] * count * (bar.area + _PER_BAR) * (1 + crowding)
        cost += own * (1 + _UNANCHORED * min(unanchored[design.member.id, face], 1))
    return cost
