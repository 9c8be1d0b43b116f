"""What a rule asks of the drawings, seen from the facts that it reads. No rule is known here by name."""

from __future__ import annotations

from collections.abc import Iterable
from functools import cached_property

from bazbin.engine.expression import Node
from bazbin.engine.judging import INEQUALITIES, expressions
from bazbin.engine.pack import Chapter
from bazbin.engine.records import Rule

# The keys that drawings settle, and the finer words in which a joint asks for those of its members.
DRAWN = frozenset({
    "top", "bottom", "side_bars", "stirrups", "top_lap", "bottom_lap", "anchorage", "cover", "layer_gap",
    "bars", "per_face", "ties", "lap", "hoops", "vertical", "horizontal", "horizontal_end", "boundary",
    "beam_bars", "beam_bar_places", "column_bars", "column_ties", "frame_joints", "bar_lengths",
    "anchorage_hook", "anchorage_length", "anchorage_side_cover", "anchorage_confined",
})  # fmt: skip
SPACINGS = frozenset({"s", "s_end", "s_mid"})
HOOP_AREAS = frozenset({"Av", "Ab_tie"})
_OPPOSITE = frozenset({"As_opposite", "Mn_opposite"})
_MATERIALS = frozenset({"fc", "fy", "beam_fy"})
_MEASURED_IN = ("mm", "mm2", "%", "deg", "")


def is_drawn(key: str) -> bool:
    return key.partition(".")[0] in DRAWN


class Anatomy:
    def __init__(self, chapter: Chapter, rule: Rule) -> None:
        self.chapter, self.rule = chapter, rule
        self.compares = rule.require.op in INEQUALITIES
        self.at_least = rule.require.op in (">=", ">")
        self.value, self.limit = rule.require.args if self.compares else (rule.require, rule.require)
        self.demand, self.capacity = (self.limit, self.value) if self.at_least else (self.value, self.limit)
        self.required = self.facts(rule.require)
        self.read = self.facts(*expressions(rule))  # with those that say where it applies

    def facts(self, *nodes: Node) -> frozenset[str]:
        names = self.chapter.reach(*(name for node in nodes for name in node.names()))
        return frozenset(name for name in names if name not in self.chapter.definitions)

    def keys(self, facts: Iterable[str]) -> frozenset[str]:
        known = (self.chapter.schema.facts[name] for name in facts)
        return frozenset(key.partition(".")[0] for fact in known if not fact.doubt for key in fact.inputs)

    def _own_steel(self, node: Node) -> bool:
        """Whether it reads the steel of the face that is judged, and not only that of the other."""
        waiting, seen = set(node.names()), set(_OPPOSITE)
        while waiting := waiting - seen:
            seen |= waiting
            waiting = {used for name in waiting for used in self.chapter.uses(name)}
        return "As" in seen

    @cached_property
    def scope(self) -> str:
        return self.chapter.common_scope(*expressions(self.rule))

    @cached_property
    def _of_long_bars(self) -> bool:
        on_a_face = self.chapter.schema.kind == "beam" and "face" in self.chapter.schema.chain(self.scope)
        return self.compares and on_a_face and not self.required & {*SPACINGS, *HOOP_AREAS, "As_side"}

    @cached_property
    def wants_steel(self) -> bool:
        """More steel on a beam's face meets it."""
        by_strength = self.rule.unit in ("kN.m", "mm2", "%") and self._own_steel(self.capacity)
        continuous = "As_continuous" in self.required
        return self._of_long_bars and not continuous and (by_strength or "biaxial_ratio" in self.required)

    @cached_property
    def caps_steel(self) -> bool:
        """Less steel on a beam's face meets it, or perhaps more on the other."""
        by_area = self.rule.unit in ("mm2", "%") and self._own_steel(self.demand)
        by_strain = bool(self.required & {"eps_t", "c"})
        ours = self._of_long_bars and not self.wants_steel and "As_continuous" not in self.required
        return ours and (by_area or by_strain)

    @cached_property
    def wants_hoops(self) -> bool:
        """Closer hoops meet it, and it does not simply bound a length."""
        return bool(self.required & SPACINGS) and not (self.rule.unit == "mm" and self.compares)

    @cached_property
    def measurable(self) -> bool:
        """Its left side can be read from a drawing, so its right side is the requirement."""
        own = self.facts(self.value)
        keys = self.keys(own)
        if not self.compares or self.rule.unit not in _MEASURED_IN or not keys & DRAWN:
            return False
        if self.rule.unit == "mm2":
            return True
        strengths = any(self.chapter.unit(name) in ("kN", "kN.m") for name in own)
        return not (strengths or own & {*_MATERIALS, "eps_t", "c"} or "forces" in keys)

    @cached_property
    def bounds_spacing(self) -> bool:
        own = self.facts(self.value)
        ours = self.measurable and self.rule.unit == "mm" and not self.at_least
        return ours and bool(own & SPACINGS) and "lap_spacing" not in own

    def bounds(self, *names: str) -> bool:
        """Whether its left side is one of these facts, or a formula that only stands in for it."""
        if not self.measurable or self.value.op != "name":
            return False
        stand_in = self.chapter.definitions.get(self.value.text)
        given = stand_in.args[0] if stand_in and stand_in.op == "given" else self.value
        return given.op == "name" and given.text in names
