"""The changes worth trying for a rule: those to the keys that its facts are read from."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any

from bazbin.detailing.remedies import market
from bazbin.detailing.remedies.bar_moves import cage_moves, group_moves, run_moves
from bazbin.detailing.remedies.edits import Move, value_at
from bazbin.detailing.remedies.spaced_moves import Legs, fresh_options, layer_options, spaced_options
from bazbin.engine.judging import expressions
from bazbin.engine.pack import Chapter
from bazbin.engine.records import Rule
from bazbin.facts.beam.geometry import support_of
from bazbin.model.bars import Bars, Spaced
from bazbin.model.beam import PLACES, Beam, Run
from bazbin.model.column import Column
from bazbin.model.coupling import Coupling
from bazbin.model.joint import Joint
from bazbin.model.member import Member, Ties
from bazbin.model.mesh import AXES, Layer, Mesh
from bazbin.model.project import Project
from bazbin.model.slab import Slab
from bazbin.model.wall import Wall

Family = tuple[str, str]  # a key, and a way to change it
Moves = Iterator[tuple[str, Move]]

SIZES = frozenset({"b", "h", "thickness", "size", "length", "legs"})
_LAPS = ("lap", "top_lap", "bottom_lap")
# The lengths that a detailer is free to choose: the step that they are rounded to, and how many steps up and down.
_LENGTHS = {
    "cover": (5, 14, 0), "bar_cover": (5, 14, 0),
    "layer_gap": (5, 8, 0), "anchorage.length": (10, 80, 0), "boundary.length": (50, 40, 0),
    "stirrups.end_length": (50, 50, 0), "ties.end_length": (50, 50, 0), "stirrups.first": (10, 0, 30),
    "ties.first": (10, 0, 30), "diagonals.anchorage": (50, 40, 0), "diagonals.width": (10, 30, 0),
    "diagonals.depth": (10, 30, 0), "reach": (50, 40, 0),
    **{f"{lap}.length": (50, 40, 0) for lap in _LAPS}, **{f"{lap}.from_face": (50, 40, 30) for lap in _LAPS},
}  # fmt: skip
_ENDINGS = {
    "stirrups.hook": ("135",), "ties.hook": ("135",), "anchorage.hook": ("90",), "hook": ("90",),
    "horizontal_end": ("hook", "u-bar"),
}  # fmt: skip
_ANY_LEGS = (12, 12)


def inputs_of(chapter: Chapter, names: Iterable[str]) -> tuple[str, ...]:
    """The project-file keys behind these names of a rule. A doubt names a key only for when it is unknown."""
    facts = (chapter.schema.facts[name] for name in names if name not in chapter.definitions)
    return tuple(dict.fromkeys(key for fact in facts if not fact.doubt for key in fact.inputs))


def keys_read(chapter: Chapter, rule: Rule) -> tuple[str, ...]:
    """Those behind what it requires. A member is not mended by slipping out of a rule's `when`."""
    own = set(chapter.reach(*(name for node in expressions(rule) for name in node.names())))
    keys = inputs_of(chapter, (name for name in chapter.ingredients(rule) if name in own))
    # More cover shrinks a core or a spacing on paper; it is a remedy only where the section's size plays no part.
    return tuple(key for key in keys if not key.endswith("cover")) if SIZES.intersection(keys) else keys


def moves_for(
    member: Member, keys: Iterable[str], project: Project, spoken: tuple[str, ...] = ()
) -> dict[Family, list[Move]]:
    """By family, the cheapest first. `spoken` is where the member fails."""
    families: dict[Family, list[Move]] = defaultdict(list)
    for key in dict.fromkeys(own for named in keys for own in _own_keys(member, named)):
        for name, move in _moves(member, key, project, spoken):
            families[key, name].append(move)
    return {family: sorted(moves, key=lambda move: move.cost) for family, moves in families.items()}


def _own_keys(member: Member, key: str) -> Iterator[str]:
    """Where this member keeps what a fact's input names."""
    if isinstance(member, Column) and member.spiral and key in ("ties", "ties.end", "ties.mid"):
        yield "spiral"
    elif key in ("ties", "stirrups", "ties.end", "ties.mid", "stirrups.end", "stirrups.mid"):
        yield key.partition(".")[0]
    elif key.endswith("per_face"):
        yield key.replace("per_face", "bars")
    elif isinstance(member, Slab) and key.startswith("columns"):
        parts = ("top_bars", "stirrups", "studs", "reach")
        yield from (f"columns.{number}.{part}" for number in member.columns or () for part in parts)
    elif key == "cover" and member.cover is None:  # an ETABS model gives the cover to the bars' centres
        yield "bar_cover"
    elif key == "bottom_bars":
        yield from (key, "band")
    elif key != "slab_bars":  # a joint only quotes them
        yield key


def _moves(member: Member, key: str, project: Project, spoken: tuple[str, ...]) -> Moves:
    old: Any = value_at(member, key)
    if isinstance(old, Ties):
        yield from _tie_moves(key, old, _most_legs(member, key, project))
    elif isinstance(old, Spaced):
        mesh = key in ("vertical", "horizontal")
        options = spaced_options(old, (2, 2) if mesh else _most_legs(member, key, project), tie=not mesh)
        yield from ((name, Move(cost, {key: new})) for name, cost, new in options)
    elif isinstance(old, Run) and isinstance(member, Beam):
        span = member.clear_span if member.kind == "beam" else None  # a coupling beam's bars have no lengths
        yield from run_moves(
            key, old, frozenset(PLACES).intersection(spoken), _legs(member), gap=member.layer_gap, span=span
        )
    elif isinstance(old, Bars):
        faces = _faces(member) if key in ("bars", "boundary.bars") and old.count else None
        ties = value_at(member, "ties.end" if key == "bars" else "boundary.ties")
        legs = ties.legs_each_way if isinstance(ties, Spaced) else (2, 2)
        yield from cage_moves(key.removesuffix("bars"), old, faces, legs) if faces else group_moves(key, old)
    elif isinstance(old, Mesh):
        yield from _mesh_moves(key, old)
    elif isinstance(old, Layer):
        yield from ((name, Move(cost, {key: new})) for name, cost, new in layer_options(old))
    elif key == "boundary.ties" and old == "none" and value_at(member, "boundary.length"):
        yield from ((name, Move(cost, {key: new})) for name, cost, new in fresh_options(_faces(member)))
    elif isinstance(old, str):
        yield from (("ending", Move(0.3, {key: new})) for new in _ENDINGS.get(key, ()) if new != old)
    elif isinstance(old, float):
        yield from _length_moves(key, old, _longest(member, key, project))


@lru_cache(maxsize=512)
def _tie_moves(key: str, ties: Ties, most_legs: Legs | None) -> tuple[tuple[str, Move], ...]:
    """Each zone alone, and both. One spacing throughout may have no end zones to change."""
    end, mid, moves = ties.end, ties.mid, []
    for name, cost, new in spaced_options(end, most_legs, tie=True) if end else ():
        if end != mid or ties.end_length is not None:
            moves.append((f"end {name}", Move(cost, {f"{key}.end": new})))
        if end and mid:
            like = new if end == mid else _following(mid, end, new)
            extra = 0.05 if end == mid else 0.1 + mid.spacing / like.spacing - 1
            moves.append((f"both {name}", Move(cost + extra, {f"{key}.end": new, f"{key}.mid": like})))
    for name, cost, new in spaced_options(mid, most_legs, tie=True) if mid and mid != end else ():
        if not end or new.spacing >= end.spacing:  # the middle is never left closer than the ends
            moves.append((f"mid {name}", Move(cost, {f"{key}.mid": new})))
    return tuple(moves)


def _following(mid: Spaced, old: Spaced, new: Spaced) -> Spaced:
    """The middle zone, with each thing that changed at the ends."""
    changed = {name: getattr(new, name) for name in ("bar", "legs") if getattr(new, name) != getattr(old, name)}
    return replace(mid, spacing=min(mid.spacing, new.spacing) if new.spacing < old.spacing else mid.spacing, **changed)


def _legs(beam: Beam) -> int:
    return max((zone.legs_each_way[0] for zone in (beam.stirrups.end, beam.stirrups.mid) if zone), default=2)


def _mesh_moves(key: str, mesh: Mesh) -> Moves:
    for axis in AXES:
        for name, cost, new in layer_options(old) if (old := getattr(mesh, axis)) else ():
            yield f"{axis} {name}", Move(cost, {f"{key}.{axis}": new})
            if axis == AXES[0] and mesh.x == mesh.y:
                yield f"both {name}", Move(2 * cost, {f"{key}.{each}": new for each in AXES})


def _length_moves(key: str, old: float, longest: float) -> Moves:
    if key.endswith("lap.spacing"):
        yield from (("closer", Move(0.5 * (old / new - 1), {key: new})) for new in market.SPACINGS if new < old)
    step, up, down = _LENGTHS.get("reach" if key.endswith(".reach") else key, (1, 0, 0))
    if old == 0 and key.endswith(".length"):  # there is no lap, or no boundary
        return
    longer = [step * (math.floor(old / step) + n) for n in range(1, up + 1)]
    shorter = [step * (math.ceil(old / step) - n) for n in range(1, down + 1)]
    trouble = 1.5 if key.endswith("cover") else 0.0  # it moves every bar
    for name, sizes in (("longer", longer), ("shorter", shorter)):
        for new in (size for size in sizes if 0 < size <= longest):
            yield name, Move(trouble + 0.2 * abs(new - old) / max(old, step), {key: float(new)})


def _longest(member: Member, key: str, project: Project) -> float:
    """What the concrete has room for."""
    clear = value_at(member, "clear_span" if isinstance(member, Beam) else "clear_height") or math.inf
    if key == "anchorage.length" and isinstance(member, Beam):
        ends = (support_of(member, end, project) for end in ("left", "right"))
        return min((end.depth for end in ends if end and end.depth), default=math.inf) - (member.cover or 0)
    lap, _, part = key.partition(".")
    if lap in _LAPS:
        return clear - (value_at(member, f"{lap}.{'from_face' if part == 'length' else 'length'}") or 0)
    return math.inf


def _faces(member: Member | None) -> tuple[int, int] | None:
    if isinstance(member, Wall):
        return member.boundary.faces
    return (member.faces.b, member.faces.h) if isinstance(member, Column) and member.faces else None


def _most_legs(member: Member, key: str, project: Project) -> Legs | None:
    """A leg needs a bar to hook round."""
    if isinstance(member, Joint):
        return _faces(project.by_id.get(member.column or ""))
    if isinstance(member, Column | Wall):
        return _faces(member)
    if isinstance(member, Beam) and not (isinstance(member, Coupling) and member.diagonal):
        outer = [
            max(sum(count for count, _ in bars.layers[0]) if bars and bars.layers else 0 for bars in faces)
            for faces in ((member.bars(place, "top"), member.bars(place, "bottom")) for place in PLACES)
        ]
        most = max(outer) or 4
        return most, most
    return _ANY_LEGS if isinstance(member, Coupling | Slab) else None


def idle_legs(member: Member, project: Project) -> int:
    """How many legs of its ties, hoops or stirrups have no bar to hook round."""
    idle = 0
    for key in ("ties.end", "ties.mid", "stirrups.end", "stirrups.mid", "boundary.ties", "hoops"):
        ties = member.get(key)
        if isinstance(ties, Spaced) and (most := _most_legs(member, key, project)):
            idle += sum(max(legs - bars, 0) for legs, bars in zip(ties.legs_each_way, most, strict=True))
    return idle
